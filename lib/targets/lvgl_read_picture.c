/* Reads the pictures of LVGL 8 and 9: a struct with the size and format, and an array of bytes. */
#include <stdio.h>
#include <string.h>

#include "c_source/structs.h"
#include "core/bounds.h"
#include "image/raster.h"
#include "targets/readers.h"

enum { VERSION_9_MAGIC = 0x19, FLAG_COMPRESSED = 0x08 };
enum { BLUE, GREEN, RED, ALPHA, COLOUR_BYTES };
enum { MOST_COLOURS = 256, MID_GREY = 128 };

#define WAY_OUT "convert the original picture with 'lcdconv image'"

enum { MAGIC, FORMAT, FLAGS, WIDTH, HEIGHT, STRIDE, DATA, FIELD_COUNT };
/* The positions are those of version 9. In version 8, the format is first, and then comes a 0. */
static const struct c_field fields[FIELD_COUNT] = {
    {"header.magic", "0.0"}, {"header.cf", "0.1"},     {"header.flags", "0.2"}, {"header.w", "0.3"},
    {"header.h", "0.4"},     {"header.stride", "0.5"}, {"data", "2"},
};

/* Both versions give these formats the same numbers. */
static const struct colour_format {
    const char *in_version_8, *in_version_9;
    int32_t number, bits;
    bool has_palette;
} formats[] = {
    {"LV_IMG_CF_INDEXED_1BIT", "LV_COLOR_FORMAT_I1", 7, 1, true},
    {"LV_IMG_CF_ALPHA_1BIT", "LV_COLOR_FORMAT_A1", 11, 1, false},
    /* These often hold only black, white and transparent. */
    {"LV_IMG_CF_INDEXED_2BIT", "LV_COLOR_FORMAT_I2", 8, 2, true},
    {"LV_IMG_CF_INDEXED_4BIT", "LV_COLOR_FORMAT_I4", 9, 4, true},
    {"LV_IMG_CF_INDEXED_8BIT", "LV_COLOR_FORMAT_I8", 10, 8, true},
};
static const struct colour_format *const indexed_1_bit = &formats[0];
static const struct colour_format *const alpha_1_bit = &formats[1];

struct picture {
    const struct colour_format *format;
    int32_t width, height, stride;
    const struct c_array *data;
    size_t offset; /* of the palette, or else of the dots */
};

static size_t palette_size(const struct colour_format *format)
{
    return format->has_palette ? (size_t)COLOUR_BYTES << format->bits : 0;
}

/* The colours of a palette that can be seen, and how light each is on white paper. */
struct shades {
    const uint8_t *colours[2];
    int32_t lightness[2];
    size_t count; /* 3 stands for any more than 2 */
    bool has_transparent;
};

static void add_shade(struct shades *shades, const uint8_t *colour)
{
    shades->has_transparent |= colour[ALPHA] == 0;
    if (colour[ALPHA] == 0 || shades->count > 2)
        return;
    for (size_t i = 0; i < shades->count; i++)
        if (memcmp(shades->colours[i], colour, COLOUR_BYTES) == 0)
            return;
    if (shades->count < 2) {
        const int32_t darkness = 255 - luma(colour[RED], colour[GREEN], colour[BLUE]);
        shades->colours[shades->count] = colour;
        shades->lightness[shades->count] = 255 - darkness * colour[ALPHA] / 255;
    }
    shades->count++;
}

/* Of two colours the darker one, or NULL if none is dark. One colour on transparent is a shape. */
static const uint8_t *choose_dark(const struct shades *shades)
{
    if (shades->count == 2)
        return shades->colours[shades->lightness[1] < shades->lightness[0]];
    return shades->has_transparent || shades->lightness[0] < MID_GREY ? shades->colours[0] : NULL;
}

/* Each of `dots` has an index into the palette, and becomes 1 if that is the dark colour. */
static bool apply_palette(struct picture_reading *reading, const struct picture *picture,
                          struct bitmap *dots, lcdkit_error *err)
{
    const uint8_t *palette = picture->data->bytes.data + picture->offset;
    const size_t count = area_of(dots->width, dots->height),
                 colours = (size_t)1 << picture->format->bits;
    /* With two colours both count, so that a blank frame agrees with the others. */
    bool is_used[MOST_COLOURS] = {colours == 2, colours == 2}, is_dark[MOST_COLOURS] = {0};
    struct shades shades = {0};
    for (size_t i = 0; i < count; i++)
        is_used[dots->dots[i]] = true;
    for (size_t i = 0; i < colours; i++)
        if (is_used[i])
            add_shade(&shades, palette + i * COLOUR_BYTES);
    if (shades.count > 2)
        return fail(err, "%s is in the format %s (%s), and has more than two colours; " WAY_OUT,
                    reading->array->name, picture->format->in_version_9,
                    picture->format->in_version_8);
    const uint8_t *dark = choose_dark(&shades);
    if (dark && shades.count == 1 && shades.lightness[0] >= MID_GREY && !reading->shape_name)
        reading->shape_name = reading->array->name;
    for (size_t i = 0; dark && i < colours; i++)
        is_dark[i] = memcmp(palette + i * COLOUR_BYTES, dark, COLOUR_BYTES) == 0;
    for (size_t i = 0; i < count; i++)
        dots->dots[i] = is_dark[dots->dots[i]];
    return true;
}

static bool add_frame(struct picture_reading *reading, const struct picture *picture,
                      lcdkit_error *err)
{
    const struct c_array *data = picture->data;
    const int32_t bits = picture->format->bits;
    const size_t start = picture->offset + palette_size(picture->format),
                 size = start + area_of(picture->stride, picture->height);
    if (!c_array_check(data, err))
        return false;
    if (data->bytes.size < size)
        return fail(err,
                    "%s has %zu bytes, where a picture of %dx%d dots in the format %s needs %zu; "
                    "is the array cut short?",
                    data->name, data->bytes.size, picture->width, picture->height,
                    picture->format->in_version_9, size);
    struct bitmap *dots = reading_add_frame(reading, picture->width, picture->height, err);
    if (!dots)
        return false;
    for (int32_t y = 0; y < dots->height; y++) {
        const uint8_t *row = data->bytes.data + start + area_of(picture->stride, y);
        for (int32_t x = 0; x < dots->width; x++)
            dots->dots[y * dots->width + x] =
                (uint8_t)(row[x * bits / 8] >> (8 - bits - x * bits % 8) & ((1 << bits) - 1));
    }
    return !picture->format->has_palette || apply_palette(reading, picture, dots, err);
}

static bool find_format(const struct c_array *array, const struct c_value *values,
                        struct picture *picture, lcdkit_error *err)
{
    const bool is_first = !values[FORMAT].text && !values[FORMAT].number &&
                          !c_value_is(values[MAGIC], "LV_IMAGE_HEADER_MAGIC") &&
                          values[MAGIC].number != VERSION_9_MAGIC;
    const struct c_value value = values[is_first ? MAGIC : FORMAT];
    for (const struct colour_format *each = formats; each < formats + COUNT_OF(formats); each++)
        if (value.number == each->number || c_value_is(value, each->in_version_8) ||
            c_value_is(value, each->in_version_9))
            picture->format = each;
    if (picture->format)
        return true;
    char name[64];
    if (value.text)
        snprintf(name, sizeof name, "%.*s", (int)strlen(value.text + 1) - 1, value.text + 1);
    else
        snprintf(name, sizeof name, "number %d", value.number);
    return fail(err,
                "%s is in LVGL's format %s, and only formats of one bit or of two colours can be "
                "read; " WAY_OUT,
                array->name, name);
}

/* The other flags say nothing of the bytes. */
static bool check_not_compressed(const struct c_array *array, struct c_value flags,
                                 lcdkit_error *err)
{
    if (flags.text ? strstr(flags.text, " LV_IMAGE_FLAGS_COMPRESSED ") != NULL
                   : flags.number & FLAG_COMPRESSED)
        return fail(err,
                    "%s is compressed (LV_IMAGE_FLAGS_COMPRESSED); make it again with "
                    "LVGLImage.py --compress NONE, or " WAY_OUT,
                    array->name);
    return (flags.text && strstr(flags.text, " LV_IMAGE_FLAGS_")) ||
           c_value_check(array, flags, 0, UINT16_MAX, err);
}

static bool read_struct(struct picture_reading *reading, const struct c_value *values,
                        lcdkit_error *err)
{
    const struct c_array *array = reading->array;
    struct picture picture = {.width = values[WIDTH].number, .height = values[HEIGHT].number};
    picture.data = c_value_follow(reading->source, array, values[DATA], err);
    if (!picture.data)
        return false;
    reading->is_used[picture.data - reading->source->arrays] = true;
    if (!find_format(array, values, &picture, err) ||
        !check_not_compressed(array, values[FLAGS], err) ||
        !c_value_check(array, values[WIDTH], 1, MAX_OUTPUT_SIDE, err) ||
        !c_value_check(array, values[HEIGHT], 1, MAX_OUTPUT_SIDE, err))
        return false;
    const int32_t row_bytes = divide_up(picture.width * picture.format->bits, 8);
    const bool has_stride = values[STRIDE].number || values[STRIDE].text;
    picture.stride = has_stride ? values[STRIDE].number : row_bytes;
    return (!has_stride || c_value_check(array, values[STRIDE], row_bytes, UINT16_MAX, err)) &&
           add_frame(reading, &picture, err);
}

static bool recognise(const struct c_array *array)
{
    return array->struct_count && (strstr(array->declaration, "lv_img_dsc_t ") ||
                                   strstr(array->declaration, "lv_image_dsc_t "));
}

/* An array of structs is an animation. */
static bool read_picture(struct picture_reading *reading, lcdkit_error *err)
{
    for (struct c_struct_cursor cursor = {.array = reading->array};
         cursor.element < reading->array->struct_count;) {
        struct c_value values[FIELD_COUNT];
        if (!c_struct_next(&cursor, fields, FIELD_COUNT, values, err) ||
            !read_struct(reading, values, err))
            return false;
    }
    return true;
}

/* Only the length can show that there is no palette, or that there are several frames. */
static bool read_bytes(struct picture_reading *reading, int32_t width, int32_t height,
                       lcdkit_error *err)
{
    const struct c_array *data = reading->array;
    struct picture picture = {indexed_1_bit, width, height, divide_up(width, 8), data, 0};
    if (!c_array_check(data, err))
        return false;
    if (height && data->bytes.size == area_of(picture.stride, height))
        picture.format = alpha_1_bit;
    const size_t start = palette_size(picture.format),
                 rows = (data->bytes.size - min_size(start, data->bytes.size)) /
                        (size_t)picture.stride;
    if (!height)
        picture.height = clamp32((int32_t)min_size(rows, MAX_OUTPUT_SIDE), 1, MAX_OUTPUT_SIDE);
    const size_t size = start + area_of(picture.stride, picture.height);
    if (size == 0 || data->bytes.size < size || data->bytes.size % size)
        return fail(err,
                    "%s has %zu bytes, where a palette of two colours and %dx%d dots need %zu; "
                    "check the size",
                    *data->name ? data->name : "the list", data->bytes.size, width, picture.height,
                    size);
    for (; picture.offset < data->bytes.size; picture.offset += size)
        if (!add_frame(reading, &picture, err))
            return false;
    return true;
}

const struct picture_reader lvgl_picture_reader = {recognise, read_picture, read_bytes};
