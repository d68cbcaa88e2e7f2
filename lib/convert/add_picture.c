#include "convert/add_picture.h"

#include <stdio.h>

/* A solid icon covers less of its box. More is light art on a dark ground. */
enum { MOSTLY_DARK_PERCENT = 70 };

struct picture_options picture_options_for(const lcdkit_options *options)
{
    struct picture_options picture = options->picture;
    const struct panel *panel = &options->panel;
    if (options->has_panel) {
        const struct glass glass = panel_upright_glass(panel);
        picture.viewport = (struct viewport){panel->width, panel->height, false,
                                             (double)glass.pitch_y / glass.pitch_x};
    }
    picture.on_loss = options->strict ? LOSS_FAILS : LOSS_IS_NOTED;
    picture.wants_frames = options->delay_ms != UNSET || options->animate;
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

bool sequence_make_cells(const lcdkit_options *options, struct sequence *sequence,
                         const struct notes *notes, lcdkit_error *err)
{
    struct loss loss = {0};
    for (size_t i = 0; i < sequence->count; i++)
        if (!make_cells(&options->panel, &sequence->frames[i], &loss, err))
            return false;
    return report_loss(options, loss, notes, err);
}

static bool take_masks(struct picture *picture, struct sequence *sequence, lcdkit_error *err)
{
    sequence->mask = allocate(1, sizeof *sequence->mask, err);
    for (size_t i = 0; sequence->mask && i < picture->count; i++) {
        struct bitmap *mask = &picture->frames[i].mask;
        struct frame *frame = sequence_add(sequence->mask, mask->width, mask->height, err);
        if (!frame)
            return false;
        frame->dots = *mask;
        frame->delay_ms = picture->frames[i].delay_ms;
        *mask = (struct bitmap){0};
    }
    return sequence->mask != NULL;
}

static bool take_frames(lcdkit_asset *asset, struct picture *picture, const char *name,
                        lcdkit_error *err)
{
    struct sequence *sequence = asset_add_sequence(asset, name, err);
    struct loss loss = {0};
    const int32_t width = picture->frames[0].dots.width, height = picture->frames[0].dots.height;
    for (size_t i = 0; sequence && i < picture->count; i++) {
        struct bitmap *dots = &picture->frames[i].dots;
        if (dots->width != width || dots->height != height)
            return fail(err, "its frames differ in size; give both sides with --size WxH to bring "
                             "them to one size");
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
    return sequence && (!picture->options->wants_mask || take_masks(picture, sequence, err)) &&
           report_loss(asset->options, loss, picture->notes, err);
}

static void note_plain_result(const struct picture *picture, bool is_dark)
{
    const struct picture_options *options = picture->options;
    struct buffer untried = {0};
    if (options->threshold != THRESHOLD_AUTO)
        buffer_join(&untried, " or ", "--threshold auto");
    if (options->dither != DITHER_FLOYD)
        buffer_join(&untried, " or ", "--dither floyd");
    if (options->background == UNSET)
        buffer_join(&untried, " or ", "--background");
    note(picture->notes, "the result is all %s%s%s", is_dark ? "dark" : "blank",
         untried.size ? "; if that is not meant, try " : "", buffer_string(&untried));
    buffer_free(&untried);
}

static void note_negative(lcdkit_asset *asset, const struct picture *picture, bool is_mostly_dark)
{
    const struct placement *placement = &picture->frames[0].prepared.placement;
    const enum dither asked = picture->options->dither;
    const bool has_white_margins =
        picture->options->background == UNSET && !picture_is_auto_photo(picture) &&
        (placement->area.width < placement->width || placement->area.height < placement->height);
    const bool is_photo = picture->dithered || (asked > DITHER_NONE && asked <= DITHER_BEST);
    const bool is_inverted = picture->options->invert;
    const bool needs_note =
        is_inverted ? is_photo && has_white_margins : is_photo || is_mostly_dark;
    if (!needs_note || !flood_admits(asset_floods(asset), "pictures on negative glass"))
        return;
    const char *margins =
        has_white_margins ? ", and --background black keeps its margins dark" : "";
    if (is_inverted)
        note(picture->notes, "this glass is negative, so the margins of the inverted picture light "
                             "up; --background black keeps them dark");
    else if (is_photo)
        note(picture->notes,
             "this glass is negative, so a photo shows as its negative; --invert "
             "makes it look right%s",
             margins);
    else
        note(picture->notes,
             "this glass is negative, so the dark parts of the picture light up, "
             "and they are most of it; --invert makes it look right%s",
             margins);
}

static void advise(lcdkit_asset *asset, const struct picture *picture)
{
    const struct panel *panel = asset->art.panel;
    const struct placement *placement = &picture->frames[0].prepared.placement;
    size_t driven = 0, total = 0;
    for (size_t i = 0; i < picture->count; i++) {
        driven += bitmap_count(&picture->frames[i].dots);
        total += area_of(picture->frames[i].dots.width, picture->frames[i].dots.height);
    }
    /* A video may well have blank frames. */
    if ((driven == 0 || driven == total) && !fact_holds(&asset->facts, IS_STREAMED))
        note_plain_result(picture, driven > 0);
    else if (panel && panel->glass->negative)
        note_negative(asset, picture, driven * 100 > total * MOSTLY_DARK_PERCENT && driven < total);

    if (placement->area.width > placement->width || placement->area.height > placement->height)
        note(picture->notes,
             "with --fit none, only the middle %dx%d pixels of the picture are kept",
             placement->width, placement->height);
    if (picture->count == 1 && picture->frames[0].prepared.wastes_room)
        note(picture->notes, "its margins take most of the room; with --trim, the rest of the "
                             "picture becomes larger");
    if (picture->frames[0].prepared.hides_white && !picture->options->wants_mask)
        note(picture->notes,
             "its dots are kept as they are, so its white part looks like the background; --dither "
             "outline would show that part, and --mask would record it");
    const int32_t ram_width =
        panel && panel->quarter_turns % 2 ? placement->height : placement->width;
    const int32_t stride = pack_line_bytes(asset->art.packing, ram_width, 1);
    if (panel && asset->art.packing.hp && ram_width == panel_unturned(panel).width && stride % 2)
        note(picture->notes,
             "its rows are %d bytes, but a line in the RAM of an LC7981 always has an even number "
             "of bytes; to copy the picture in one piece, add stride=%d to the panel name",
             stride, stride + 1);
}

/* With several files, an option has an effect if it has one on any of them. */
static void state_methods(struct run_facts *facts, const struct picture *picture)
{
    if (fact_holds(facts, IS_STREAMED))
        return;
    fact_set(facts, HAS_SHADES, picture->has_shades || fact_holds(facts, HAS_SHADES));
    fact_set(facts, HAS_LEVELS, picture->has_levels || fact_holds(facts, HAS_LEVELS));
}

bool asset_add_picture(lcdkit_asset *asset, struct picture *picture, const char *name,
                       lcdkit_error *err)
{
    advise(asset, picture);
    state_methods(&asset->facts, picture);
    return take_frames(asset, picture, name, err);
}

bool asset_add_pixels(lcdkit_asset *asset, struct picture *picture, struct raster *pixels,
                      lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    struct index_table *table = &asset->art.index_table;
    struct decoded frame = {.raster = *pixels, .width = pixels->width, .height = pixels->height};
    bool ok = picture_add(picture, &frame, err) && picture_finish(picture, err) &&
              asset_add_picture(asset, picture, options->name, err);
    picture_free(picture);
    /* No file gives the picture a label, so the table has one row and no index macro. */
    if (ok && options->table) {
        snprintf(table->name, sizeof table->name, "%s", options->name ? options->name : "");
        ok = strings_add(&table->labels, "", err);
    }
    options_spell(options, "image", NULL, 0, false, &asset->art.command);
    return ok;
}
