#include "dots/picture.h"

#include <math.h>
#include <stdlib.h>

#include "core/bounds.h"
#include "core/path.h"
#include "dots/flatten.h"
#include "dots/mask.h"
#include "dots/paste.h"
#include "dots/tiles.h"
#include "io/files.h"

/* Above this many dots the search would be felt as a pause, so `auto` settles for Floyd. */
enum { MOST_SEARCHED_DOTS = 256 * 256 };
/* Colour costs time, so a larger file is first read without it, in case it is a photograph. */
enum { MOST_PIXELS_IN_COLOUR = 400 * 400 };

static struct need need_of(void *context, int32_t width, int32_t height)
{
    enum {
        FEWEST_SAMPLES = 4, /* along a dot of a drawing: enough to find a stroke of a quarter dot */
        ICON_SAMPLES = 12,  /* the same for a small one, whose edges are fitted to the dots */
        DRAWING_SIDE = 512, /* pixels; from here on, more samples cost more than they give */
        CLOSE_PIXELS_A_DOT =
            12, /* that a decoder must keep of art, so that hairlines keep their ink */
    };
    const struct picture *picture = context;
    const struct picture_options *options = picture->options;
    const struct plan plan = plan_region(
        options, picture->content.width ? picture->content : first_tile(options, width, height));
    const double x = plan.window.width / plan.width, y = plan.window.height / plan.height;
    const bool draws = is_automatic(options) || options->dither == DITHER_OUTLINE;
    const bool close = picture->looks_closely || options->dither == DITHER_OUTLINE;
    return (struct need){
        .step_x = x,
        .step_y = y,
        /* At least two pixels a dot, so that area averaging still has something to average. */
        .reduction = options->tile_width ? 1 : fmin(x, y) / (close ? CLOSE_PIXELS_A_DOT : 2),
        .samples = draws ? clamp32(DRAWING_SIDE / max32(plan.width, plan.height), FEWEST_SAMPLES,
                                   ICON_SAMPLES)
                         : 1,
        .colour = close || (options->dither <= DITHER_NONE &&
                            area_of(width, height) <= MOST_PIXELS_IN_COLOUR),
        .any_size = !options->crop.width && !options->tile_width && !options->trim,
    };
}

static struct picture_frame *new_frame(struct picture *picture, struct placement placement,
                                       lcdkit_error *err)
{
    picture->total_dots += area_of(max32(placement.width, placement.area.width),
                                   max32(placement.height, placement.area.height));
    bool ok = bitmap_check_size(placement.width, placement.height, err);
    if (ok && picture->count >= MAX_FRAMES)
        ok = fail(err, "it makes more frames than the limit of %d", MAX_FRAMES);
    if (ok && picture->total_dots > MAX_OUTPUT_DOTS)
        ok = fail(err, "the frames add up to more than the limit of %d million dots",
                  MAX_OUTPUT_DOTS / 1000000);
    struct picture_frame *frames =
        ok ? list_grow(picture->frames, picture->count, sizeof *frames, err) : NULL;
    if (!frames)
        return NULL;
    picture->frames = frames;
    return &frames[picture->count++];
}

/* Less change than a quarter of a dot cannot show in art, so the drawing of the last frame stays.
 */
static bool looks_as_before(struct picture *picture, const struct decoded *frame,
                            const struct plan *plan)
{
    if (!frame->is_update || picture->options->tile_width || picture->count < 2 ||
        !picture->frames[picture->count - 2].prepared.drawn.pixels)
        return false;
    const double pixels_a_dot =
        plan->window.width * plan->window.height / plan->width / plan->height;
    picture->undrawn_pixels += frame->changed_pixels;
    if ((double)picture->undrawn_pixels * 4 < pixels_a_dot)
        return true;
    picture->undrawn_pixels = 0;
    return false;
}

static bool add_region(struct picture *picture, const struct source_region *part,
                       const struct decoded *decoded, lcdkit_error *err)
{
    const struct plan plan = plan_region(picture->options, part->region);
    struct picture_frame *frame = new_frame(picture, plan.placement, err);
    if (!frame)
        return false;
    frame->delay_ms = decoded->delay_ms;
    if (picture->count > 1) {
        frame->prepared.columns = frame[-1].prepared.columns;
        frame->prepared.rows = frame[-1].prepared.rows;
    }
    const bool is_same = looks_as_before(picture, decoded, &plan);
    const bool ok = prepare_frame(picture->options, part, picture->dithered || is_same,
                                  &frame->prepared, err) &&
                    (!is_same || prepared_copy_drawing(&frame->prepared, &frame[-1].prepared, err));
    picture->dithered |= frame->prepared.is_photograph;
    return ok;
}

static bool put_on_paper(struct picture *picture, const struct raster *source, struct raster *gray,
                         lcdkit_error *err)
{
    const bool as_ink = raster_is_white_on_clear(source);
    if (as_ink && !picture->alpha_as_ink)
        note(picture->notes, "it is white on transparent, so its opaque part becomes the dots; "
                             "--background sets a colour behind it instead");
    picture->alpha_as_ink |= as_ink;
    return raster_on_paper(source, as_ink, gray, err);
}

bool picture_add(struct picture *picture, const struct decoded *frame, lcdkit_error *err)
{
    const struct picture_options *options = picture->options;
    const struct raster *source = &frame->raster;
    struct raster flat = {0}, gray = {0};
    struct tiles tiles;
    if (!tiles_of(options, frame->width, frame->height, &tiles, err))
        return false;
    struct rect content = picture->content;
    if (options->trim && !content.width)
        tiles_add_content(tiles, frame, &content);
    if (options->background != UNSET && source->alpha) {
        if (!raster_copy(&flat, source, err))
            return false;
        raster_flatten(&flat, (uint8_t)options->background);
        source = &flat;
    }
    struct source_region part = {
        .source = source,
        .gray = source->alpha ? &gray : source,
        .opacity = opacity_of(&frame->raster),
        .across = (double)source->width / frame->width,
        .down = (double)source->height / frame->height,
        .is_drawn = frame->is_drawn,
        .has_finished_part = frame->has_finished_part,
        .fit = &picture->fit,
        .is_coarse = frame->lacks_colour || (!frame->is_drawn && source->width < frame->width),
    };
    bool ok = !source->alpha || put_on_paper(picture, source, &gray, err);
    for (int32_t i = 0; ok && i < tiles.across * tiles.down; i++) {
        const struct rect tile = tile_at(tiles, i);
        /* Tiles with no delay are unrelated pictures, so each gets a fit of its own. */
        if (options->tile_width && !options->wants_frames)
            picture->fit = (struct grid_fit){0};
        part.region = content.width ? (struct rect){tile.x + content.x, tile.y + content.y,
                                                    content.width, content.height}
                                    : tile;
        ok = add_region(picture, &part, frame, err);
    }
    raster_free(&gray);
    raster_free(&flat);
    return ok;
}

static enum dither choose_method(const struct picture *picture, const struct raster *scaled)
{
    if (picture->options->dither != DITHER_AUTO)
        return picture->options->dither;
    if (!picture->dithered)
        return DITHER_NONE;
    if (picture->moving)
        return DITHER_BAYER;
    return area_of(scaled->width, scaled->height) <= MOST_SEARCHED_DOTS ? DITHER_BEST
                                                                        : DITHER_FLOYD;
}

static bool dither_scaled(struct picture *picture, struct picture_frame *frame, lcdkit_error *err)
{
    const struct picture_options *options = picture->options;
    struct raster *scaled = &frame->prepared.scaled;
    if (options->levels == LEVELS_ON)
        stretch_levels(scaled, false);
    /* Not when moving: levels that follow each frame would flicker. */
    if (options->levels == LEVELS_AUTO && picture->dithered && !picture->moving &&
        RULE(stretch_levels) && stretch_levels(scaled, true))
        note(picture->notes, "it has little contrast, so its levels were stretched; --levels off "
                             "leaves them unchanged");
    const uint8_t threshold = threshold_of(options, scaled);
    const uint8_t margin = (uint8_t)(options->background == UNSET ? 255 : options->background);
    if (!paste_on_margins(scaled, frame->prepared.placement, 1, margin, err))
        return false;
    const enum dither method = choose_method(picture, scaled);
    picture->has_levels = true;
    picture->has_shades |= method != DITHER_NONE;
    return dither(scaled, method, threshold, options->gamma, &frame->dots, err);
}

static const char *advice_on_detail(const struct picture_options *options)
{
#define LOST "fine detail is lost at this size; "
    if (options->crop.width)
        return LOST "cut away more of the picture, or give a larger --size";
    if (options->trim)
        return LOST "cut away the unimportant parts with --crop, or give a larger --size";
    return LOST "cut away the unimportant parts with --trim or --crop, or give a larger --size";
#undef LOST
}

static bool report_loss(const struct picture *picture, enum lost lost, lcdkit_error *err)
{
    const struct picture_options *options = picture->options;
    if (lost == LOST_NOTHING || options->on_loss == LOSS_IS_IGNORED)
        return true;
    const bool is_cut = options->dither != DITHER_OUTLINE && !is_automatic(options);
    const char *const advice[] = {
        [LOST_DOT] = "a small dot has no room at this size, so it is lost or joins its neighbour; "
                     "give a larger --size",
        [LOST_BORDERS] =
            is_cut ? "some visible parts are lost at this threshold; --dither outline keeps them"
                   : "some visible parts are lost; try a larger --size, or --dither best to shade "
                     "them",
        [LOST_DETAIL] = advice_on_detail(options),
        [LOST_CODE] = "this QR code has more modules than fit, so it will not scan; encode less or "
                      "with less error correction, or give a larger --size or panel",
    };
    return note_or_fail(picture->notes, options->on_loss == LOSS_FAILS, advice[lost], err);
}

/* An outline or a thin line may lie just outside the opaque part, and must not be masked away. */
static bool finish_mask(const struct picture *picture, struct picture_frame *frame, bool is_drawn,
                        lcdkit_error *err)
{
    const struct prepared *prepared = &frame->prepared;
    if (!picture->options->wants_mask)
        return true;
    if (is_drawn && prepared->is_own_mask)
        return dither(&prepared->drawn, DITHER_NONE, HALF_LEVELS, 1, &frame->mask, err);
    const bool has_clear_paper = picture->options->background == UNSET;
    return mask_finish(&prepared->mask, has_clear_paper ? &frame->dots : NULL, &frame->mask, err);
}

bool picture_is_auto_photo(const struct picture *picture)
{
    return picture->dithered && picture->options->dither == DITHER_AUTO;
}

/*
 * The margins of a drawing are more of its paper. A photo has no paper, so they stay blank. The
 * dots of a dither that is named never change between releases, so it is left out of this.
 */
static void invert_frame(const struct picture *picture, struct picture_frame *frame)
{
    struct bitmap *dots = &frame->dots;
    const struct rect area = frame->prepared.placement.area;
    const bool skips_margins =
        picture_is_auto_photo(picture) && picture->options->background == UNSET;
    bitmap_invert(dots);
    for (int32_t y = 0; skips_margins && y < dots->height; y++)
        for (int32_t x = 0; x < dots->width; x++)
            if (x < area.x || x >= area.x + area.width || y < area.y || y >= area.y + area.height)
                bitmap_set(dots, x, y, false);
}

bool picture_finish(struct picture *picture, lcdkit_error *err)
{
    enum lost worst = LOST_NOTHING;
    picture->moving |= picture->count > 1;
    for (size_t i = 0; i < picture->count; i++) {
        struct picture_frame *frame = &picture->frames[i];
        const bool is_drawn = frame->prepared.drawn.pixels && !picture->dithered;
        if (is_drawn
                ? !dither(&frame->prepared.drawn, DITHER_NONE, HALF_LEVELS, 1, &frame->dots, err)
                : !dither_scaled(picture, frame, err))
            return false;
        if (!finish_mask(picture, frame, is_drawn, err))
            return false;
        /* What a drawing lost does not count if shades have taken its place. */
        if (!picture->dithered || frame->prepared.lost == LOST_CODE)
            worst = frame->prepared.lost > worst ? frame->prepared.lost : worst;
        prepared_free(&frame->prepared);
        if (picture->options->invert)
            invert_frame(picture, frame);
    }
    return report_loss(picture, worst, err);
}

static bool take_frame(void *context, const struct decoded *frame, lcdkit_error *err)
{
    return picture_add(context, frame, err);
}

static bool measure_frame(void *context, const struct decoded *frame, lcdkit_error *err)
{
    struct picture *picture = context;
    struct tiles tiles;
    if (frame->is_update && frame->changed_pixels == 0)
        return true;
    if (!tiles_of(picture->options, frame->width, frame->height, &tiles, err))
        return false;
    tiles_add_content(tiles, frame, &picture->content);
    return true;
}

/* All of it, and a drawing at a size that shows where its margins end. */
static struct need need_to_measure(void *context, int32_t width, int32_t height)
{
    (void)context;
    const double side = 1024; /* pixels; a margin is then found to a tenth of a percent */
    const double step = max32(width, height) / side;
    return (struct need){step, step, 1, 1, true, false};
}

/* Reads it again with its colour and detail. If it is a photograph after all, nothing changes. */
static bool look_closer(struct picture *picture, struct frame_source source, lcdkit_error *err)
{
    const struct notes silent = {0};
    struct picture closer = {.options = picture->options,
                             .notes = &silent,
                             .looks_closely = true,
                             .content = picture->content};
    const struct frame_sink sink = {take_frame, need_of, &closer, &silent, false};
    const bool ok =
        source.read(source.context, &sink, err) &&
        (closer.count == picture->count || fail(err, "it changed while it was read; try again"));
    if (ok && !(closer.dithered && picture->dithered)) {
        struct picture_frame *const coarse = picture->frames;
        picture->frames = closer.frames;
        picture->dithered = closer.dithered;
        closer.frames = coarse;
    }
    picture_free(&closer);
    return ok;
}

bool picture_read(struct picture *picture, struct frame_source source, lcdkit_error *err)
{
    const bool wants_frames = picture->options->wants_frames;
    const struct frame_sink measure = {measure_frame, need_to_measure, picture, &(struct notes){0},
                                       wants_frames};
    const struct frame_sink sink = {take_frame, need_of, picture, picture->notes, wants_frames};
    if ((picture->options->trim && !source.read(source.context, &measure, err)) ||
        !source.read(source.context, &sink, err))
        return false;
    if (picture->count == 0)
        return fail(err, "it holds no picture");
    return (!picture->frames[0].prepared.wants_closer_look || look_closer(picture, source, err)) &&
           picture_finish(picture, err);
}

struct file_bytes {
    const uint8_t *data;
    size_t size;
};

static bool read_bytes(void *context, const struct frame_sink *sink, lcdkit_error *err)
{
    const struct file_bytes *file = context;
    return image_read(file->data, file->size, sink, err);
}

bool picture_decode(struct picture *picture, const uint8_t *data, size_t size, lcdkit_error *err)
{
    struct file_bytes file = {data, size};
    return picture_read(picture, (struct frame_source){read_bytes, &file}, err);
}

bool picture_load(struct picture *picture, const char *path, lcdkit_error *err)
{
    struct buffer file = {0};
    if (!file_read(path, MAX_FILE_BYTES, &file, err))
        return false;
    const bool ok = picture_decode(picture, file.data, file.size, err);
    buffer_free(&file);
    return ok || fail_within(err, "%s", path_label(path));
}

void picture_free(struct picture *picture)
{
    for (size_t i = 0; i < picture->count; i++) {
        bitmap_free(&picture->frames[i].dots);
        bitmap_free(&picture->frames[i].mask);
        prepared_free(&picture->frames[i].prepared);
    }
    free(picture->frames);
    picture->frames = NULL;
    picture->count = picture->total_dots = 0;
}
