/* PNG files, still or animated. */
#include "image/canvas.h"
#include "image/formats.h"
#include "image/png_pixels.h"

/* Where the fields of an fcTL chunk are. */
enum {
    WIDTH = 4,
    HEIGHT = 8,
    X = 12,
    Y = 16,
    DELAY = 20,
    PER_SECOND = 22,
    DISPOSAL = 24,
    BLEND = 25,
    CONTROL_SIZE = 26
};

static int32_t delay_of(const uint8_t *control)
{
    const uint32_t per_second =
        read_big(control + PER_SECOND, 2) ? read_big(control + PER_SECOND, 2) : 100;
    return delay_as_played(
        (int32_t)((read_big(control + DELAY, 2) * 1000 + per_second / 2) / per_second));
}

static bool add_frame(const struct png_chunks *chunks, struct chunk control, struct canvas *canvas,
                      const struct frame_sink *sink, lcdkit_error *err)
{
    struct chunk first = chunk_after(control);
    while (!is_chunk(first, "IDAT") && !is_chunk(first, "fdAT") && !is_chunk(first, "fcTL") &&
           !is_chunk(first, "IEND"))
        first = chunk_after(first);
    if (control.size != CONTROL_SIZE || is_chunk(first, "fcTL") || is_chunk(first, "IEND") ||
        control.data[DISPOSAL] > RESTORE)
        return fail_damaged(err, "PNG", "a frame is incomplete");
    const int64_t width = read_big(control.data + WIDTH, 4),
                  height = read_big(control.data + HEIGHT, 4), x = read_big(control.data + X, 4),
                  y = read_big(control.data + Y, 4);
    if (!width || !height || x + width > canvas->shown.width || y + height > canvas->shown.height)
        return fail_damaged(err, "PNG", "a frame lies outside the picture");

    const struct png_picture picture = {chunks, first, (int32_t)width, (int32_t)height, true};
    struct raster part = {0};
    const bool ok = png_read_pixels(&picture, &part, err) &&
                    canvas_draw(canvas, &part, (int32_t)x, (int32_t)y, control.data[BLEND],
                                (enum disposal)control.data[DISPOSAL], err) &&
                    canvas_deliver(canvas, delay_of(control.data), sink, err);
    raster_free(&part);
    return ok;
}

static bool read_animation(const struct png_picture *whole, const struct frame_sink *sink,
                           lcdkit_error *err)
{
    const struct png_chunks *chunks = whole->chunks;
    size_t frames = 0;
    for (struct chunk chunk = chunks->header; !is_chunk(chunk, "IEND"); chunk = chunk_after(chunk))
        frames += is_chunk(chunk, "fcTL");
    if (!canvas_check_limits(whole->width, whole->height, frames, err))
        return false;
    if (chunks->animation.size < 4 || read_big(chunks->animation.data, 4) != frames)
        return fail_damaged(err, "PNG", "it does not have as many frames as it declares");
    struct canvas canvas = {.orientation = exif_orientation(chunks->exif.data, chunks->exif.size)};
    bool ok = canvas_init(&canvas, whole->width, whole->height, err);
    for (struct chunk chunk = chunks->header; ok && !is_chunk(chunk, "IEND");
         chunk = chunk_after(chunk))
        ok = !is_chunk(chunk, "fcTL") || add_frame(chunks, chunk, &canvas, sink, err);
    canvas_free(&canvas);
    return ok;
}

bool png_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    struct png_chunks chunks = {0};
    if (!png_find_chunks(&chunks, data, size, err))
        return false;
    const uint8_t *header = chunks.header.data;
    struct png_picture picture = {&chunks, chunks.pixels, (int32_t)read_big(header + IHDR_WIDTH, 4),
                                  (int32_t)read_big(header + IHDR_HEIGHT, 4), true};
    if (chunks.animation.type)
        return read_animation(&picture, sink, err);

    picture.wants_colour = sink_need(sink, picture.width, picture.height).colour;
    struct decoded frame = {0};
    bool ok =
        png_read_pixels(&picture, &frame.raster, err) &&
        raster_orient(&frame.raster, exif_orientation(chunks.exif.data, chunks.exif.size), err);
    frame.width = frame.raster.width;
    frame.height = frame.raster.height;
    frame.lacks_colour = header[IHDR_TYPE] & PNG_COLOUR && !frame.raster.blue;
    ok = ok && sink->take(sink->context, &frame, err);
    raster_free(&frame.raster);
    return ok;
}
