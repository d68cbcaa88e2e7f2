#include <stdio.h>
#include <string.h>

#include "c_source/c_source.h"
#include "core/parse.h"
#include "image/formats.h"
#include "io/encoding.h"

/* Other headers have such macros too, over bytes in another order. */
static bool has_bits_array(const char *text)
{
    for (const char *at = text; (at = strstr(at, "_bits")); at++)
        if (at[5 + strspn(at + 5, " \t\n")] == '[')
            return true;
    return false;
}

bool xbm_recognise(const uint8_t *data, size_t size)
{
    struct buffer start = {0};
    lcdkit_error ignored;
    text_decode_ascii(data, min_size(size, 8192), &start, &ignored);
    const char *text = buffer_string(&start);
    const bool found = strstr(text, "define") && strstr(text, "_width") &&
                       strstr(text, "_height") && has_bits_array(text) &&
                       !strstr(text, "/* lcdkit: ");
    buffer_free(&start);
    return found;
}

/* For logo_bits: logo_width, or else the first macro that ends in _width. */
static int32_t side_of(const struct c_source *source, const struct c_array *array, const char *side)
{
    char stem[sizeof array->name] = "";
    if (array)
        snprintf(stem, sizeof stem, "%.*s", (int)(strlen(array->name) - strlen("_bits")),
                 array->name);
    const struct c_macro *own = c_source_find_macro(source, stem, side + 1);
    return own ? own->value : c_source_macro(source, side);
}

static bool read_dots(const struct c_source *source, const struct notes *notes,
                      struct raster *raster, lcdkit_error *err)
{
    const struct c_array *array = NULL;
    size_t count = 0;
    for (size_t i = source->array_count; i-- > 0;)
        if (ends_with(source->arrays[i].name, "_bits")) {
            array = &source->arrays[i];
            count++;
        }
    const int32_t width = side_of(source, array, "_width"),
                  height = side_of(source, array, "_height");
    if (array && !c_array_check(array, err))
        return false;
    if (!raster_check_size(width, height, err))
        return false;
    if (!array)
        return fail_cut_short(err, "XBM");
    if (count > 1)
        note(notes, "it holds %zu pictures, and only %s is taken; 'lcdconv decode' takes them all",
             count, array->name);
    c_source_note_left_out(source, notes);
    const int32_t stride = divide_up(width, 8);
    if (array->bytes.size != area_of(stride, height))
        return fail(err, "a %dx%d XBM picture has %zu bytes, but the array has %zu", width, height,
                    area_of(stride, height), array->bytes.size);
    if (!raster_init(raster, width, height, 0, err))
        return false;
    for (int32_t y = 0; y < height; y++)
        for (int32_t x = 0; x < width; x++)
            raster->pixels[y * width + x] =
                array->bytes.data[y * stride + x / 8] >> x % 8 & 1 ? 0 : 255;
    return true;
}

bool xbm_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    struct c_source source = {0};
    struct raster raster = {0};
    const bool ok =
        c_source_parse(data, size, &source, err) && read_dots(&source, sink->notes, &raster, err);
    c_source_free(&source);
    return deliver_still(ok, &raster, sink, err);
}
