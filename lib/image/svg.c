/* SVG through librsvg, drawn at the size of the result. With no base URI, it opens nothing else. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "image/formats.h"
#include "image/svg_blur.h"
#include "image/svg_text.h"
#include "os/lazy_load.h"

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
    X(g_memory_input_stream_new_from_data) X(rsvg_handle_new_from_stream_sync) \
    X(rsvg_handle_set_dpi) X(rsvg_handle_get_intrinsic_dimensions) \
    X(rsvg_handle_get_intrinsic_size_in_pixels) X(rsvg_handle_get_geometry_for_layer) \
    X(rsvg_handle_render_document) X(cairo_image_surface_create_for_data) X(cairo_create) \
    X(cairo_scale) X(cairo_destroy) X(cairo_surface_destroy) X(g_object_unref) X(g_error_free)
/* clang-format on */

enum { CSS_DPI = 96, COMFORTABLE_PIXELS = 4000000 };
/* A prime, so that no size of a result is taken for a whole multiple of it. */
enum { LARGE_SIDE = 16381 };

struct svg {
    struct {
        LAZY_FUNCTIONS(RSVG)
    } lib;
    RsvgHandle *handle;
    GError *error;
    double width, height;
    bool has_picture; /* an embedded one */
};

static bool rsvg_failed(const struct svg *svg, lcdkit_error *err)
{
    const char *cause = svg->error ? svg->error->message : "no cause given";
    return fail(err, "librsvg cannot draw it (%.*s); export it again, or as PNG",
                (int)strcspn(cause, "\n"), cause);
}

/* 0 for a percentage, which is also what a missing side is. */
static double pixels_of(RsvgLength length)
{
    static const double per_unit[] = {[RSVG_UNIT_PX] = 1,
                                      [RSVG_UNIT_EM] = 12,
                                      [RSVG_UNIT_EX] = 6,
                                      [RSVG_UNIT_IN] = CSS_DPI,
                                      [RSVG_UNIT_CM] = CSS_DPI / 2.54,
                                      [RSVG_UNIT_MM] = CSS_DPI / 25.4,
                                      [RSVG_UNIT_PT] = CSS_DPI / 72.0,
                                      [RSVG_UNIT_PC] = CSS_DPI / 6.0};
    return (size_t)length.unit < COUNT_OF(per_unit) ? length.length * per_unit[length.unit] : 0;
}

/* A side that is not stated follows from the view box, or else from how far the drawing reaches. */
static bool find_size(struct svg *svg, lcdkit_error *err)
{
    gboolean has_side, has_box;
    RsvgLength width, height;
    RsvgRectangle box;
    svg->lib.rsvg_handle_set_dpi(svg->handle, CSS_DPI);
    svg->lib.rsvg_handle_get_intrinsic_dimensions(svg->handle, &has_side, &width, &has_side,
                                                  &height, &has_box, &box);
    svg->width = pixels_of(width);
    svg->height = pixels_of(height);
    if (width.unit != RSVG_UNIT_PERCENT && height.unit != RSVG_UNIT_PERCENT) {
        /* This knows the font size that an em stands for. */
        svg->lib.rsvg_handle_get_intrinsic_size_in_pixels(svg->handle, &svg->width, &svg->height);
    } else if (has_box && box.width > 0 && box.height > 0) {
        const double scale = svg->width > 0    ? svg->width / box.width
                             : svg->height > 0 ? svg->height / box.height
                                               : 1;
        svg->width = box.width * scale;
        svg->height = box.height * scale;
    } else {
        const RsvgRectangle viewport = {0, 0, 1, 1};
        if (!svg->lib.rsvg_handle_get_geometry_for_layer(svg->handle, NULL, &viewport, &box, NULL,
                                                         &svg->error))
            return rsvg_failed(svg, err);
        svg->width = svg->width > 0 ? svg->width : ceil(box.x + box.width);
        svg->height = svg->height > 0 ? svg->height : ceil(box.y + box.height);
    }
    return (svg->width > 0 && svg->height > 0 && isfinite(svg->width + svg->height)) ||
           fail(err, "the SVG drawing has no size, so it holds no picture");
}

static struct decoded frame_at_scale(const struct svg *svg, double scale)
{
    return (struct decoded){.width = max32(1, (int32_t)lround(svg->width * scale)),
                            .height = max32(1, (int32_t)lround(svg->height * scale)),
                            .is_drawn = true};
}

static bool is_scaled_freely(struct need need)
{
    return need.any_size && (need.step_x != 1 || need.step_y != 1);
}

/*
 * The size that the frame declares. If the drawing is scaled in any case, only its shape counts,
 * and a large size states that shape better than a few rounded pixels do.
 */
static bool choose_frame(const struct svg *svg, const struct frame_sink *sink,
                         struct decoded *frame, lcdkit_error *err)
{
    const double longest = fmax(svg->width, svg->height);
    const bool is_huge = longest > (double)MAX_PICTURE_SIDE;
    const struct decoded large = frame_at_scale(svg, (double)LARGE_SIDE / longest);
    *frame = is_huge ? large : frame_at_scale(svg, 1);
    const bool is_whole = frame->width == svg->width && frame->height == svg->height;
    if (!is_whole && is_scaled_freely(sink_need(sink, frame->width, frame->height))) {
        *frame = large;
        return true;
    }
    return !is_huge ||
           fail(err, "%gx%g is past the limit of %d pixels a side; %s", svg->width, svg->height,
                MAX_PICTURE_SIDE,
                sink_need(sink, frame->width, frame->height).any_size
                    ? "let --size or -p scale it down"
                    : "it must be scaled down as a whole, so leave out --crop, --tile and --trim");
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

/* Makes a new picture, which the caller frees even after a failure. */
static bool draw(struct svg *svg, int64_t width, int64_t height, struct raster *raster,
                 lcdkit_error *err)
{
    if (!raster_init(raster, width, height, WITH_ALPHA | WITH_COLOUR, err))
        return false;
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

/*
 * Draws with one pixel for each of the drawing's own, or else for each dot. `plain` gets no pixels
 * if there are too many of both.
 */
static bool draw_plainly(struct svg *svg, double width, double height, struct raster *plain,
                         lcdkit_error *err)
{
    const double sizes[][2] = {{round(svg->width), round(svg->height)},
                               {round(width), round(height)}};
    const bool is_enlarged = sizes[0][0] < sizes[1][0] && fmin(sizes[0][0], sizes[0][1]) >= 1;
    for (size_t i = is_enlarged ? 0 : 1; i < COUNT_OF(sizes) && !svg_is_finished(plain); i++) {
        if (sizes[i][0] * sizes[i][1] > (double)COMFORTABLE_PIXELS ||
            fmax(sizes[i][0], sizes[i][1]) > (double)MAX_PICTURE_SIDE)
            break;
        raster_free(plain);
        if (!draw(svg, (int64_t)sizes[i][0], (int64_t)sizes[i][1], plain, err))
            return false;
    }
    return true;
}

static int32_t choose_samples(struct need need, double width, double height)
{
    int32_t samples = need.samples;
    while (samples > 1 && (width * height * samples * samples > (double)COMFORTABLE_PIXELS ||
                           fmax(width, height) * samples >= (double)MAX_PICTURE_SIDE))
        samples--;
    return samples;
}

static bool deliver(struct svg *svg, const struct frame_sink *sink, lcdkit_error *err)
{
    struct decoded frame;
    if (!choose_frame(svg, sink, &frame, err))
        return false;
    const struct need need = sink_need(sink, frame.width, frame.height);
    const double width = fmax(1, frame.width / need.step_x),
                 height = fmax(1, frame.height / need.step_y);
    const int32_t samples = choose_samples(need, width, height);
    struct raster plain = {0};
    bool ok = !svg->has_picture || draw_plainly(svg, width, height, &plain, err);
    /* Finished art goes on as a picture file would, unless options count in other pixels. */
    if (ok && svg_is_finished(&plain) &&
        (need.any_size || (plain.width == frame.width && plain.height == frame.height)))
        return deliver_still(true, &plain, sink, err);
    ok = ok && draw(svg, llround(width * samples), llround(height * samples), &frame.raster, err);
    frame.has_finished_part = ok && plain.pixels && svg_undo_blur(&plain, &frame.raster);
    raster_free(&plain);
    ok = ok && sink->take(sink->context, &frame, err);
    raster_free(&frame.raster);
    return ok;
}

/* The XML parser's limit on size goes together with its guard against entities that explode. */
static RsvgHandleFlags flags_for(const struct buffer *text)
{
    enum { NEAR_PARSER_LIMIT_BYTES = 9000000, LONGEST_ENTITY_BYTES = 200 };
    bool is_harmless = text->size > NEAR_PARSER_LIMIT_BYTES;
    for (const char *at = buffer_string(text); is_harmless && (at = strstr(at, "<!ENTITY")); at++) {
        const size_t length = strcspn(at + 1, "<>&%");
        is_harmless =
            length <= LONGEST_ENTITY_BYTES && at[length + 1] == '>' && strchr("\"'", at[length]);
    }
    return is_harmless ? RSVG_HANDLE_FLAG_UNLIMITED : RSVG_HANDLE_FLAGS_NONE;
}

static bool read_drawing(const struct buffer *text, const struct frame_sink *sink,
                         lcdkit_error *err)
{
    struct svg svg = {.has_picture = strstr(buffer_string(text), "data:image/") != NULL};
    if (!lazy_load(&svg.lib, RSVG, "rsvg-2", 2))
        return unavailable("librsvg 2.52 or later is not installed", err);
    GInputStream *stream =
        svg.lib.g_memory_input_stream_new_from_data(text->data, (gssize)text->size, NULL);
    svg.handle =
        svg.lib.rsvg_handle_new_from_stream_sync(stream, NULL, flags_for(text), NULL, &svg.error);
    svg.lib.g_object_unref(stream);
    const bool ok =
        (svg.handle || rsvg_failed(&svg, err)) && find_size(&svg, err) && deliver(&svg, sink, err);
    if (svg.handle)
        svg.lib.g_object_unref(svg.handle);
    if (svg.error)
        svg.lib.g_error_free(svg.error);
    return ok;
}
#else
static bool read_drawing(const struct buffer *text, const struct frame_sink *sink,
                         lcdkit_error *err)
{
    (void)text, (void)sink;
    return unavailable("this lcdkit was built without librsvg", err);
}
#endif

bool svg_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    struct buffer text = {0};
    const bool ok =
        svg_prepare(data, size, sink->notes, &text, err) && read_drawing(&text, sink, err);
    buffer_free(&text);
    return ok;
}
