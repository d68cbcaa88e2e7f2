/* SVG through librsvg, drawn at the size of the result. With no base URI, it opens nothing else. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "image/formats.h"
#include "image/svg_text.h"
#include "io/encoding.h"
#include "os/late.h"

static bool unavailable(const char *cause, lcdkit_error *err)
{
    return fail(
        err,
        "this is an SVG drawing, and %s; convert it first: rsvg-convert -w 512 FILE -o out.png",
        cause);
}

#ifdef HAVE_SVG
#include <librsvg/rsvg.h>

/* clang-format off */
#define RSVG(X) \
    X(rsvg_handle_new_from_data) X(rsvg_handle_set_dpi) X(rsvg_handle_get_intrinsic_dimensions) \
    X(rsvg_handle_get_intrinsic_size_in_pixels) X(rsvg_handle_get_geometry_for_element) \
    X(rsvg_handle_render_document) X(cairo_image_surface_create_for_data) X(cairo_create) \
    X(cairo_scale) X(cairo_destroy) X(cairo_surface_destroy) X(g_object_unref) X(g_error_free)
/* clang-format on */

enum { CSS_DPI = 96, COMFORTABLE_PIXELS = 4000000 };

struct svg {
    struct {
        LATE_FUNCTIONS(RSVG)
    } lib;
    RsvgHandle *handle;
    GError *error;
    double width, height;
};

static bool rsvg_failed(const struct svg *svg, lcdkit_error *err)
{
    const char *cause = svg->error ? svg->error->message : "no cause given";
    return fail(err, "librsvg cannot draw it (%.*s); export it again, or as PNG",
                (int)strcspn(cause, "\n"), cause);
}

/* Its stated size, or else that of its view box, or else that of what it draws. */
static bool find_size(struct svg *svg, lcdkit_error *err)
{
    gboolean has_box;
    RsvgRectangle box;
    svg->lib.rsvg_handle_set_dpi(svg->handle, CSS_DPI);
    svg->lib.rsvg_handle_get_intrinsic_dimensions(svg->handle, NULL, NULL, NULL, NULL, &has_box,
                                                  &box);
    if (!svg->lib.rsvg_handle_get_intrinsic_size_in_pixels(svg->handle, &svg->width,
                                                           &svg->height)) {
        if (!has_box && !svg->lib.rsvg_handle_get_geometry_for_element(svg->handle, NULL, NULL,
                                                                       &box, &svg->error))
            return rsvg_failed(svg, err);
        svg->width = box.width;
        svg->height = box.height;
    }
    if (svg->width > 0 && svg->height > 0 &&
        fmax(svg->width, svg->height) <= (double)MAX_PICTURE_SIDE)
        return true;
    return fmax(svg->width, svg->height) > (double)MAX_PICTURE_SIDE
               ? fail(err, "%gx%g is past the limit of %d pixels a side", svg->width, svg->height,
                      MAX_PICTURE_SIDE)
               : fail(err, "the SVG drawing has no size, so it holds no picture");
}

static void take_alpha(uint8_t *restrict alpha, const uint32_t *restrict pixels, size_t count)
{
    for (size_t i = 0; i < count; i++)
        alpha[i] = (uint8_t)(pixels[i] >> 24);
}

/* Cairo's pixels are native words, with their colours multiplied by alpha. */
static void take_pixels(const uint32_t *pixels, struct raster *raster)
{
    const size_t count = area_of(raster->width, raster->height);
    take_alpha(raster->alpha, pixels, count);
    for (size_t i = 0; i < count; i++) {
        const uint32_t pixel = pixels[i], alpha = pixel >> 24;
        if ((pixel & 0xFFFFFF) && alpha)
            raster_put(raster, i, (pixel >> 16 & 0xFF) * 255 / alpha,
                       (pixel >> 8 & 0xFF) * 255 / alpha, (pixel & 0xFF) * 255 / alpha);
    }
}

static bool draw(struct svg *svg, struct raster *raster, lcdkit_error *err)
{
    uint32_t *pixels = allocate(area_of(raster->width, raster->height), sizeof *pixels, err);
    if (!pixels)
        return false;
    cairo_surface_t *surface = svg->lib.cairo_image_surface_create_for_data(
        (uint8_t *)pixels, CAIRO_FORMAT_ARGB32, raster->width, raster->height, raster->width * 4);
    cairo_t *cairo = svg->lib.cairo_create(surface);
    svg->lib.cairo_scale(cairo, raster->width / svg->width, raster->height / svg->height);
    const RsvgRectangle viewport = {0, 0, svg->width, svg->height};
    const bool ok =
        svg->lib.rsvg_handle_render_document(svg->handle, cairo, &viewport, &svg->error) ||
        rsvg_failed(svg, err);
    svg->lib.cairo_destroy(cairo);
    svg->lib.cairo_surface_destroy(surface);
    take_pixels(pixels, raster);
    free(pixels);
    return ok;
}

static bool deliver(struct svg *svg, const struct frame_sink *sink, lcdkit_error *err)
{
    struct decoded frame = {.width = max32(1, (int32_t)lround(svg->width)),
                            .height = max32(1, (int32_t)lround(svg->height)),
                            .is_drawn = true};
    const struct need need = sink_need(sink, frame.width, frame.height);
    const double width = fmax(1, frame.width / need.step_x),
                 height = fmax(1, frame.height / need.step_y);
    int32_t samples = need.samples;
    while (samples > 1 && (width * height * samples * samples > (double)COMFORTABLE_PIXELS ||
                           fmax(width, height) * samples >= (double)MAX_PICTURE_SIDE))
        samples--;
    const bool ok = raster_init(&frame.raster, llround(width * samples), llround(height * samples),
                                WITH_ALPHA | WITH_COLOUR, err) &&
                    draw(svg, &frame.raster, err) && sink->take(sink->context, &frame, err);
    raster_free(&frame.raster);
    return ok;
}

static bool read_drawing(const uint8_t *data, size_t size, const struct frame_sink *sink,
                         lcdkit_error *err)
{
    struct svg svg = {0};
    if (!late_load(&svg.lib, RSVG, "rsvg-2", 2))
        return unavailable("librsvg 2.52 or later is not installed", err);
    svg.handle = svg.lib.rsvg_handle_new_from_data(data, size, &svg.error);
    const bool ok =
        (svg.handle || rsvg_failed(&svg, err)) && find_size(&svg, err) && deliver(&svg, sink, err);
    if (svg.handle)
        svg.lib.g_object_unref(svg.handle);
    if (svg.error)
        svg.lib.g_error_free(svg.error);
    return ok;
}
#else
static bool read_drawing(const uint8_t *data, size_t size, const struct frame_sink *sink,
                         lcdkit_error *err)
{
    (void)data, (void)size, (void)sink;
    return unavailable("this lcdkit was built without librsvg", err);
}
#endif

bool svg_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    struct buffer text = {0};
    bool ok =
        text_decode_ascii(data, size, &text, err) && svg_check_pictures(buffer_string(&text), err);
    /* After an editor has saved it as UTF-16, or put a blank line first, its declaration is wrong.
     */
    const char *start = strchr(buffer_string(&text), '<');
    const bool resaved = start && (text_wide_encoding(data, size) || start != buffer_string(&text));
    if (resaved && strncmp(start, "<?xml ", 6) == 0 && strstr(start, "?>"))
        start = strstr(start, "?>") + 2;
    ok = ok && (resaved ? read_drawing((const uint8_t *)start, strlen(start), sink, err)
                        : read_drawing(data, size, sink, err));
    buffer_free(&text);
    return ok;
}
