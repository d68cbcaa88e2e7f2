#include "dots/picture.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/os.h"
#include "core/path.h"
#include "dots/flatten.h"

/* Above this many dots the search would be felt as a pause, so `auto` settles for Floyd. */
enum { MOST_SEARCHED_DOTS = 256 * 256 };

struct picture_options picture_defaults(void)
{
    return (struct picture_options){
        .target.dot_aspect = 1, .background = UNSET, .threshold = UNSET, .gamma = 1.3};
}

static struct orientation orientation_of(const struct picture_options *options)
{
    const int32_t turns = options->quarter_turns;
    return (struct orientation){
        .transpose = turns % 2,
        .mirror_x = (turns == 1 || turns == 2) != options->flip_x,
        .mirror_y = (turns >= 2) != options->flip_y,
    };
}

/* How a region of the source is resampled, before it is turned. */
struct plan {
    struct placement placement;
    struct window window;
    int32_t width, height;
};

static struct plan plan_region(const struct picture_options *options, struct rect region)
{
    const bool turned = orientation_of(options).transpose;
    const struct placement placement =
        place_picture(turned ? region.height : region.width, turned ? region.width : region.height,
                      options->fit, options->target);
    const double width = region.width * (turned ? placement.used_y : placement.used_x);
    const double height = region.height * (turned ? placement.used_x : placement.used_y);
    return (struct plan){
        .placement = placement,
        .window = {region.x + (region.width - width) / 2, region.y + (region.height - height) / 2,
                   width, height},
        .width = turned ? placement.area.height : placement.area.width,
        .height = turned ? placement.area.width : placement.area.height,
    };
}

static struct rect cropped_region(const struct picture_options *options, int32_t width,
                                  int32_t height)
{
    return options->crop.width ? options->crop : (struct rect){0, 0, width, height};
}

/* Leaves at least two pixels a dot, so that area averaging still has something to average. */
static struct need need_of(void *context, int32_t width, int32_t height)
{
    const struct picture_options *options = ((const struct picture *)context)->options;
    if (options->tile_width)
        return (struct need){1, 1, 1, 1, true, false};
    const struct plan plan = plan_region(options, cropped_region(options, width, height));
    const double x = plan.window.width / plan.width, y = plan.window.height / plan.height;
    return (struct need){x, y, fmin(x, y) / 2, 1, false, !options->crop.width};
}

static struct picture_frame *new_frame(struct picture *picture, const struct plan *plan,
                                       lcdkit_error *err)
{
    const struct placement *placement = &plan->placement;
    picture->total_dots += area_of(max32(placement->width, placement->area.width),
                                   max32(placement->height, placement->area.height));
    bool ok = bitmap_check_size(placement->width, placement->height, err);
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

static struct rect pixels_under(struct window window, const struct raster *gray)
{
    const int32_t x = min32((int32_t)window.x, gray->width - 1),
                  y = min32((int32_t)window.y, gray->height - 1);
    return (struct rect){x, y, clamp32((int32_t)window.width, 1, gray->width - x),
                         clamp32((int32_t)window.height, 1, gray->height - y)};
}

static bool add_region(struct picture *picture, const struct decoded *source, struct rect region,
                       lcdkit_error *err)
{
    const struct picture_options *options = picture->options;
    const struct plan plan = plan_region(options, region);
    struct picture_frame *frame = new_frame(picture, &plan, err);
    if (!frame)
        return false;
    const double across = (double)source->raster.width / source->width,
                 down = (double)source->raster.height / source->height;
    const struct window window = {plan.window.x * across, plan.window.y * down,
                                  plan.window.width * across, plan.window.height * down};
    frame->delay_ms = source->delay_ms;
    frame->placement = plan.placement;
    frame->reduced = window.width > plan.width || window.height > plan.height;
    if (!scale_area(&source->raster, window, plan.width, plan.height, &frame->scaled, err) ||
        !raster_orient(&frame->scaled, orientation_of(options), err))
        return false;

    if (options->dither == DITHER_AUTO && options->threshold == UNSET && !picture->dithered) {
        frame->tones = tones_measure(&source->raster, pixels_under(window, &source->raster));
        const bool crisp = frame->tones.line_art &&
                           !(frame->reduced && tones_have_melted(&frame->scaled, frame->tones));
        const bool blank =
            frame->tones.uniform && (frame->tones.paper == 0 || frame->tones.paper == 255);
        picture->dithered = !crisp && !blank;
    }
    return true;
}

static void make_opaque(struct picture *picture, struct raster *gray)
{
    const int32_t background = picture->options->background;
    if (background == UNSET && raster_is_white_on_clear(gray)) {
        if (!picture->alpha_as_ink)
            note(picture->notes, "it is white on transparent, so its opaque part is taken as ink; "
                                 "--background sets a colour behind it instead");
        picture->alpha_as_ink = true;
        raster_use_alpha_as_ink(gray);
    }
    raster_flatten(gray, (uint8_t)(background == UNSET ? 255 : background));
}

bool picture_add(struct picture *picture, struct decoded *frame, lcdkit_error *err)
{
    const struct picture_options *options = picture->options;
    const struct rect region = cropped_region(options, frame->width, frame->height);
    if (region.x + region.width > frame->width || region.y + region.height > frame->height)
        return fail(err, "--crop %dx%d+%d+%d reaches outside the picture, which is %dx%d",
                    region.width, region.height, region.x, region.y, frame->width, frame->height);
    const int32_t width = options->tile_width ? options->tile_width : region.width;
    const int32_t height = options->tile_width ? options->tile_height : region.height;
    if (region.width % width || region.height % height)
        return fail(err,
                    "%dx%d does not divide into tiles of %dx%d; check the size, or cut the margin "
                    "off with --crop",
                    region.width, region.height, width, height);
    if (area_of(region.width / width, region.height / height) > MAX_FRAMES)
        return fail(err, "it has more tiles of %dx%d than the limit of %d frames", width, height,
                    MAX_FRAMES);

    make_opaque(picture, &frame->raster);
    for (int32_t y = 0; y < region.height; y += height)
        for (int32_t x = 0; x < region.width; x += width)
            if (!add_region(picture, frame,
                            (struct rect){region.x + x, region.y + y, width, height}, err))
                return false;
    return true;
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

static bool add_margins(struct picture_frame *frame, int32_t background, lcdkit_error *err)
{
    const struct placement *placement = &frame->placement;
    const struct rect area = placement->area;
    if (area.width == placement->width && area.height == placement->height)
        return true;
    struct raster whole;
    if (!raster_init(&whole, placement->width, placement->height, 0, err))
        return false;
    memset(whole.pixels, background == UNSET ? 255 : background,
           area_of(whole.width, whole.height));
    const int32_t left = max32(area.x, 0);
    for (int32_t y = max32(area.y, 0); y < min32(area.y + area.height, whole.height); y++)
        memcpy(whole.pixels + y * whole.width + left,
               frame->scaled.pixels + (y - area.y) * area.width + (left - area.x),
               (size_t)min32(area.width, whole.width));
    raster_free(&frame->scaled);
    frame->scaled = whole;
    return true;
}

static bool make_dots(struct picture *picture, struct picture_frame *frame, lcdkit_error *err)
{
    const struct picture_options *options = picture->options;
    const bool crisp = frame->tones.line_art && !picture->dithered;
    if (crisp && frame->reduced && !keep_thin_lines(&frame->scaled, frame->tones, err))
        return false;
    if (!crisp && options->levels == LEVELS_ON)
        stretch_levels(&frame->scaled, false);
    /* Not when moving: levels that follow each frame would flicker. */
    if (options->levels == LEVELS_AUTO && picture->dithered && !picture->moving &&
        stretch_levels(&frame->scaled, true))
        note(picture->notes,
             "it has little contrast, so its levels were stretched; --levels off keeps them");

    uint8_t threshold = crisp ? frame->tones.threshold : 128;
    if (options->threshold != UNSET)
        threshold = options->threshold == THRESHOLD_AUTO ? find_threshold(&frame->scaled)
                                                         : (uint8_t)options->threshold;
    if (!add_margins(frame, options->background, err) ||
        !dither(&frame->scaled, choose_method(picture, &frame->scaled), threshold, options->gamma,
                &frame->dots, err))
        return false;
    raster_free(&frame->scaled);
    if (options->invert)
        bitmap_invert(&frame->dots);
    return true;
}

bool picture_finish(struct picture *picture, lcdkit_error *err)
{
    picture->moving |= picture->count > 1;
    for (size_t i = 0; i < picture->count; i++)
        if (!make_dots(picture, &picture->frames[i], err))
            return false;
    return true;
}

static bool take_frame(void *context, struct decoded *frame, lcdkit_error *err)
{
    return picture_add(context, frame, err);
}

bool picture_decode(struct picture *picture, const uint8_t *data, size_t size, lcdkit_error *err)
{
    const struct frame_sink sink = {take_frame, need_of, picture, picture->notes};
    return image_read(data, size, &sink, err) &&
           (picture->count > 0 || fail(err, "it holds no picture")) && picture_finish(picture, err);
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
        raster_free(&picture->frames[i].scaled);
    }
    free(picture->frames);
    picture->frames = NULL;
    picture->count = picture->total_dots = 0;
}
