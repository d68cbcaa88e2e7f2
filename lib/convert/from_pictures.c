#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "convert/picture_list.h"
#include "core/bounds.h"
#include "core/parse.h"
#include "core/path.h"
#include "os/os.h"
#include "os/pipeline.h"

struct picture_options picture_options_for(const lcdkit_options *options)
{
    struct picture_options picture = options->picture;
    const struct panel *panel = &options->panel;
    if (options->has_panel)
        picture.viewport = (struct viewport){panel->width, panel->height, false,
                                             (double)panel->glass->pitch_y / panel->glass->pitch_x};
    picture.wants_frames = options->delay_ms != UNSET;
    if (options->width || options->height)
        picture.viewport =
            (struct viewport){options->width, options->height, true, picture.viewport.dot_aspect};
    return picture;
}

/* The worst that fitting frames into CGRAM has cost. */
struct loss {
    int32_t glyphs_needed;
    size_t dots;
};

static bool make_cells(const struct panel *panel, struct frame *frame, struct loss *loss,
                       lcdkit_error *err)
{
    struct bitmap shown;
    int32_t needed;
    frame->cells = cells_of_panel(panel);
    if (!cells_from_picture(&frame->dots, &frame->cells, &needed, err) ||
        !cells_draw(&frame->cells, &shown, err))
        return false;
    size_t differing = 0;
    for (int32_t y = 0; y < shown.height; y++)
        for (int32_t x = 0; x < shown.width; x++)
            differing += bitmap_get(&shown, x, y) != bitmap_get(&frame->dots, x, y);
    if (differing > loss->dots)
        *loss = (struct loss){needed, differing};
    bitmap_free(&frame->dots);
    frame->dots = shown;
    return true;
}

static bool report_loss(const lcdkit_options *options, struct loss loss, const struct notes *notes,
                        lcdkit_error *err)
{
    const int32_t slots = cgram_slots(options->panel.cell_height);
    if (loss.dots && options->strict)
        return fail(err,
                    "it needs %d glyphs and CGRAM holds %d; make it smaller with --size, or drop "
                    "--strict for the closest match",
                    loss.glyphs_needed, slots);
    if (loss.dots)
        note(notes, "it needs %d glyphs and CGRAM holds %d; with the best %d, %zu dots differ",
             loss.glyphs_needed, slots, slots, loss.dots);
    return true;
}

bool asset_take_picture(lcdkit_asset *asset, struct picture *picture, const char *name,
                        const struct notes *notes, lcdkit_error *err)
{
    struct sequence *sequence = asset_add_sequence(asset, name, err);
    struct loss loss = {0};
    const int32_t width = picture->frames[0].dots.width, height = picture->frames[0].dots.height;
    for (size_t i = 0; sequence && i < picture->count; i++) {
        struct bitmap *dots = &picture->frames[i].dots;
        if (dots->width != width || dots->height != height)
            return fail(err, "its frames differ in size; give --size to make them alike");
        struct frame *frame = sequence_add(sequence, dots->width, dots->height, err);
        if (!frame)
            return false;
        frame->dots = *dots;
        frame->delay_ms = picture->frames[i].delay_ms;
        *dots = (struct bitmap){0};
        if (wants_cgram_cells(asset->options) &&
            !make_cells(&asset->options->panel, frame, &loss, err))
            return false;
    }
    return sequence && report_loss(asset->options, loss, notes, err);
}

static void advise(const lcdkit_asset *asset, const struct picture *picture)
{
    const struct panel *panel = asset->art.panel;
    size_t driven = 0, total = 0;
    for (size_t i = 0; i < picture->count; i++) {
        driven += bitmap_count(&picture->frames[i].dots);
        total += area_of(picture->frames[i].dots.width, picture->frames[i].dots.height);
    }
    if (driven == 0 || driven == total)
        note(picture->notes,
             "the result is all %s; if that is not meant, try --threshold auto, --dither floyd or "
             "--background",
             driven ? "dark" : "blank");
    else if (panel && panel->glass->negative && !picture->options->invert &&
             (picture->dithered ||
              (picture->options->dither > DITHER_NONE && picture->options->dither <= DITHER_BEST)))
        note(picture->notes, "this glass is negative, so a photo shows as its negative; --invert "
                             "makes it look right");

    const struct placement *placement = &picture->frames[0].prepared.placement;
    if (placement->area.width > placement->width || placement->area.height > placement->height)
        note(picture->notes, "with --fit none only the middle %dx%d of it is kept",
             placement->width, placement->height);
    if (picture->count == 1 && picture->frames[0].prepared.wastes_room)
        note(picture->notes, "its margins take most of the room; with --trim it comes out larger");
    const int32_t stride = pack_line_bytes(asset->art.packing, placement->width);
    if (panel && asset->art.packing.hp && placement->width == panel->width && stride % 2)
        note(picture->notes,
             "its rows are %d bytes, and an LC7981's lines are always even; for one straight copy "
             "to RAM, add stride=%d to the panel name",
             stride, stride + 1);
}

static bool report_lost_parts(const struct picture *picture, bool strict, lcdkit_error *err)
{
    enum lost lost = LOST_NOTHING;
    for (size_t i = 0; i < picture->count; i++)
        lost = picture->frames[i].prepared.lost > lost ? picture->frames[i].prepared.lost : lost;
    const bool cut = picture->options->dither != DITHER_OUTLINE && !is_automatic(picture->options);
    const char *const advice[] = {
        [LOST_BORDERS] =
            cut ? "some visible parts are lost at this threshold; --dither outline keeps them"
                : "some visible parts are lost; try a larger --size, or --dither best to shade "
                  "them",
        [LOST_DETAIL] = "fine detail is lost at this size; keep what matters with --trim or "
                        "--crop, or give a larger --size",
        [LOST_CODE] = "this QR code has more modules than fit, so it will not scan; encode less or "
                      "with less error correction, or give a larger --size or panel",
    };
    return !lost || note_or_fail(picture->notes, strict, advice[lost], err);
}

/* A file that is converted on any core, and added to the asset in its turn. */
struct loaded {
    struct picture picture;
    struct held_notes notes;
};

struct loading {
    lcdkit_asset *asset;
    struct picture_options options;
    struct picture_list list;
    struct loaded *files;
    size_t frames, dots;
};

static bool load(const struct loading *loading, size_t index, lcdkit_error *err)
{
    const char *path = loading->list.paths.items[index];
    struct loaded *file = &loading->files[index];
    const struct notes notes = {hold_note, &file->notes, path_label(path)};
    file->picture = (struct picture){.options = &loading->options, .notes = &notes};
    const bool ok = picture_load(&file->picture, path, err);
    file->picture.notes = NULL;
    return ok;
}

/* A stream must not be read out of turn, nor after a failure. */
static bool load_file(void *context, size_t index, size_t worker, lcdkit_error *err)
{
    (void)worker;
    const struct loading *loading = context;
    return file_is_stream(loading->list.paths.items[index]) || load(loading, index, err);
}

static bool add_file(void *context, size_t index, bool loaded, lcdkit_error *err)
{
    struct loading *loading = context;
    lcdkit_asset *asset = loading->asset;
    const char *path = loading->list.paths.items[index];
    struct picture *picture = &loading->files[index].picture;
    struct notes notes = asset->options->notes;
    notes.subject = path_label(path);
    loaded = loaded && (picture->count > 0 || load(loading, index, err));
    release_notes(&loading->files[index].notes, &notes);
    if (!loaded || !strings_add(&asset->inputs, path, err))
        return false;
    picture->notes = &notes;
    advise(asset, picture);
    const bool ok =
        report_lost_parts(picture, asset->options->strict, err) &&
        asset_take_picture(asset, picture, loading->list.names.items[index], &notes, err);
    picture->notes = NULL;
    picture_free(picture);
    if (!ok)
        return fail_within(err, "%s", notes.subject);
    asset->art.sequences[index].origin = copy_string(notes.subject, err);
    if (!asset->art.sequences[index].origin)
        return false;
    loading->frames += asset->art.sequences[index].count;
    loading->dots += asset->art.sequences[index].total_dots;
    return (loading->frames <= MAX_FRAMES && loading->dots <= MAX_OUTPUT_DOTS) ||
           fail(err, "%s: together the pictures are past the limit of %d frames or %d million dots",
                path, MAX_FRAMES, MAX_OUTPUT_DOTS / 1000000);
}

static bool add_files(lcdkit_asset *asset, const char *const *operands, size_t count,
                      lcdkit_error *err)
{
    struct loading loading = {asset, picture_options_for(asset->options), .files = NULL};
    const struct strings *paths = &loading.list.paths;
    bool ok = picture_list_make(asset, operands, count, &loading.list, err) &&
              (loading.files = allocate(paths->count, sizeof *loading.files, err));
    const struct pipeline pipeline = {paths->count, 2 * MOST_WORKERS, MOST_WORKERS,
                                      load_file,    add_file,         .context = &loading};
    ok = ok && pipeline_run(&pipeline, err);
    for (size_t i = 0; loading.files && i < paths->count; i++) {
        picture_free(&loading.files[i].picture);
        release_notes(&loading.files[i].notes, NULL);
    }
    free(loading.files);
    strings_free(&loading.list.paths);
    strings_free(&loading.list.names);
    return ok;
}

lcdkit_status lcdkit_asset_from_pictures(const lcdkit_options *options, const char *const *paths,
                                         size_t count, lcdkit_asset **asset, lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(options, PRODUCT_PICTURES, err);
    return asset_finish(made, made && add_files(made, paths, count, err), asset, err);
}

static bool add_pixels(lcdkit_asset *asset, const uint8_t *pixels, int32_t width, int32_t height,
                       lcdkit_error *err)
{
    const struct picture_options options = picture_options_for(asset->options);
    struct picture picture = {.options = &options, .notes = asset->art.notes};
    struct decoded frame = {.width = width, .height = height};
    const bool ok = raster_from_channels(&frame.raster, pixels, width, height, 1, err) &&
                    picture_add(&picture, &frame, err) && picture_finish(&picture, err) &&
                    asset_take_picture(asset, &picture, asset->options->name, picture.notes, err);
    raster_free(&frame.raster);
    picture_free(&picture);
    options_spell(asset->options, "image", NULL, 0, false, &asset->art.command);
    return ok;
}

lcdkit_status lcdkit_asset_from_pixels(const lcdkit_options *options, const uint8_t *pixels,
                                       int32_t width, int32_t height, lcdkit_asset **asset,
                                       lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(options, PRODUCT_PICTURES, err);
    return asset_finish(made, made && add_pixels(made, pixels, width, height, err), asset, err);
}
