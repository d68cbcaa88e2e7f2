#include "image/canvas.h"

#include <string.h>

#include "core/bounds.h"

bool canvas_check_limits(int64_t width, int64_t height, size_t frames, lcdkit_error *err)
{
    if (!raster_check_size(width, height, err))
        return false;
    if (frames > MAX_FRAMES)
        return fail(err, "it has more frames than the limit of %d", MAX_FRAMES);
    if ((int64_t)frames * width * height / 1000000 > MAX_ANIMATION_MEGAPIXELS)
        return fail(err, "its frames add up to more than the limit of %d megapixels",
                    MAX_ANIMATION_MEGAPIXELS);
    return true;
}

bool canvas_init(struct canvas *canvas, int64_t width, int64_t height, lcdkit_error *err)
{
    return raster_init(&canvas->shown, width, height, WITH_ALPHA | WITH_COLOUR, err);
}

/* As in browsers, clearing makes it transparent, whatever background the file names. */
static void dispose(struct canvas *canvas)
{
    const struct rect area = canvas->area;
    canvas->changed_pixels += canvas->disposal == KEEP ? 0 : area_of(area.width, area.height);
    if (canvas->disposal == RESTORE) {
        raster_free(&canvas->shown);
        canvas->shown = canvas->saved;
        canvas->saved = (struct raster){0};
    }
    for (int32_t y = area.y; canvas->disposal == CLEAR && area.width && y < area.y + area.height;
         y++)
        memset(canvas->shown.alpha + area_of(canvas->shown.width, y) + area.x, 0,
               (size_t)area.width);
}

/* Returns whether the pixel has changed. */
static bool blend(struct raster *shown, size_t to, const struct raster *part, size_t from,
                  bool over)
{
    const int32_t above = (part->alpha ? part->alpha[from] : 255) * 255;
    const int32_t below = over ? shown->alpha[to] * (255 - above / 255) : 0;
    uint8_t before[PLANES];
    for (size_t i = 0; i < PLANES; i++)
        before[i] = shown->planes[i][to];
    for (size_t i = 0; above > 0 && i < PLANES; i++) {
        const int32_t value = part->planes[i] ? part->planes[i][from] : NEUTRAL;
        uint8_t *pixel = &shown->planes[i][to];
        *pixel = (uint8_t)(below ? (value * above + *pixel * below + (above + below) / 2) /
                                       (above + below)
                                 : value);
    }
    shown->alpha[to] = (uint8_t)((above + below + 127) / 255);
    bool has_changed = false;
    for (size_t i = 0; i < PLANES; i++)
        has_changed |= before[i] != shown->planes[i][to];
    return has_changed;
}

bool canvas_draw(struct canvas *canvas, const struct raster *part, int32_t x, int32_t y, bool over,
                 enum disposal disposal, lcdkit_error *err)
{
    struct raster *shown = &canvas->shown;
    dispose(canvas);
    if (disposal == RESTORE && !raster_copy(&canvas->saved, shown, err))
        return false;
    canvas->disposal = disposal;
    canvas->area = (struct rect){x, y, clamp32(shown->width - x, 0, part->width),
                                 clamp32(shown->height - y, 0, part->height)};
    for (int32_t row = 0; row < canvas->area.height; row++)
        for (size_t i = 0; i < (size_t)canvas->area.width; i++)
            canvas->changed_pixels += blend(shown, area_of(shown->width, y + row) + (size_t)x + i,
                                            part, area_of(part->width, row) + i, over);
    return true;
}

bool canvas_deliver(struct canvas *canvas, int32_t delay_ms, const struct frame_sink *sink,
                    lcdkit_error *err)
{
    const struct orientation orientation = canvas->orientation;
    struct raster turned = {0};
    const bool is_turned = orientation.transpose || orientation.mirror_x || orientation.mirror_y;
    bool ok = !is_turned || (raster_copy(&turned, &canvas->shown, err) &&
                             raster_orient(&turned, orientation, err));
    const struct raster *shown = is_turned ? &turned : &canvas->shown;
    const struct decoded frame = {*shown,
                                  shown->width,
                                  shown->height,
                                  .is_update = canvas->frames > 0,
                                  .changed_pixels = canvas->changed_pixels,
                                  .delay_ms = delay_ms};
    ok = ok && sink->take(sink->context, &frame, err);
    canvas->frames++;
    canvas->changed_pixels = 0;
    raster_free(&turned);
    return ok;
}

void canvas_free(struct canvas *canvas)
{
    raster_free(&canvas->shown);
    raster_free(&canvas->saved);
}
