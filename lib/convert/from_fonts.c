#include <stdio.h>
#include <string.h>

#include "convert/asset.h"
#include "core/parse.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "font/code_table.h"
#include "font/render.h"

/* CGRAM and the LC7981's character ROM have cells of their own. */
static bool choose_cell(lcdkit_asset *asset, struct font_options *font, lcdkit_error *err)
{
    struct artwork *art = &asset->art;
    const lcdkit_options *options = asset->options;
    art->packing.stride = 0;
    if (art->packing.layout == LAYOUT_CGRAM) {
        const int32_t height = max32(art->packing.cell_height, font->cell_height > 8 ? 10 : 8);
        if (font->cell_width > CELL_WIDTH || font->cell_height > height)
            return fail_usage(err, "a CGRAM glyph is 5x8 or 5x10, and --cell %dx%d is larger",
                              font->cell_width, font->cell_height);
        art->packing.cell_height = height;
        font->cell_width = font->cell_width ? font->cell_width : CELL_WIDTH;
        font->cell_height = font->cell_height ? font->cell_height : height;
        font->cell_is_fixed = true;
        font->proportional = false;
        font->scale = 1;
    }
    art->character_rom = options->mode == MODE_CHAR && panel_can(art->panel, HAS_TEXT_MODE);
    font->scale = art->character_rom ? 1 : font->scale;
    if (art->character_rom && !font->cell_width) {
        font->cell_is_fixed = true;
        font->cell_width = options->panel.hp;
        font->cell_height = EXTERNAL_ROM_ROWS;
    }
    return true;
}

static bool add_faces(lcdkit_asset *asset, const char *const *paths, size_t count,
                      struct charset *charset, lcdkit_error *err)
{
    charset->cell_names.is_given = !charset_is_default(&asset->options->charset);
    if (!charset_list_icon_codes(&asset->options->charset, &asset->typeface.icon_codes, err))
        return false;
    for (size_t i = 0; i < count; i++)
        if (!typeface_add(&asset->typeface, paths[i],
                          charset->everything ? NULL : &charset->cell_names, err))
            return false;
    asset->options->names_cells = charset->cell_names.chosen != NULL;
    return charset_follow_sheet(charset, err) &&
           strings_add_all(&asset->inputs, &asset->typeface.files, err) &&
           strings_add_all(&asset->inputs, &asset->options->charset.files, err);
}

/* A font from C source keeps its name, so that the firmware need not change. */
static void choose_name(lcdkit_asset *asset, const char *path)
{
    struct artwork *art = &asset->art;
    char stem[IDENTIFIER_SIZE], scale[16] = "";
    lcdkit_error ignored;
    if (asset->options->font.scale > 1)
        snprintf(scale, sizeof scale, "_x%d", asset->options->font.scale);
    identifier_from_path(path, "font", stem);
    art->name_has_found_size = !asset->options->name && asset->options->font.height;
    if (asset->options->name)
        snprintf(art->font_name, sizeof art->font_name, "%s", asset->options->name);
    else if (asset->typeface.count && asset->typeface.faces->is_from_source &&
             identifier_check(art->font.family, &ignored))
        snprintf(art->font_name, sizeof art->font_name, "%s%s", art->font.family, scale);
    else
        snprintf(art->font_name, sizeof art->font_name, "%s_%d", stem, art->font.px);
}

static bool choose_characters(lcdkit_asset *asset, const char *const *paths, size_t count,
                              struct charset *charset, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    const bool fills_page = options->code_page && charset_is_default(&options->charset);
    if (options->code_page)
        code_table_load(&asset->page, options->code_page);
    return (fills_page ? charset_fill_page(&asset->page, charset, err)
                       : charset_collect(&options->charset, options->encoding, charset, err)) &&
           add_faces(asset, paths, count, charset, err) &&
           charset_add_icons(&options->charset, &asset->typeface, charset, err) &&
           (fills_page || charset_keep_source(&options->charset, &asset->typeface, charset, err));
}

/* A font from C source keeps its own page for its own library, and where codes have one byte. */
static bool apply_code_page(lcdkit_asset *asset, lcdkit_error *err)
{
    struct artwork *art = &asset->art;
    const char *asked = asset->options->code_page, *own = asset->typeface.faces->code_page;
    const struct face *face = asset->typeface.faces;
    const bool keeps = target_can(art->target, HAS_BYTE_CODES) ||
                       (face->states_code_page && face->library == art->target);
    if (!asked && !(*own && keeps && code_table_load(&asset->page, own)))
        return true;
    const struct character_list misses = code_table_misses(&asset->page, &art->font);
    if (misses.count == 0)
        font_use_page(&art->font, &art->icons, &asset->page);
    else if (!asked && face->states_code_page)
        note(art->notes,
             "the code page %s has no code for %s, so the font no longer uses that page", own,
             misses.text);
    return misses.count == 0 || !asked ||
           fail(err,
                "the code page %s has no code for %s; choose other characters, or leave out "
                "--code-page",
                asked, misses.text);
}

/* A font from C source keeps the macro of each icon that stays, unless --icons takes its label. */
static bool keep_icons(lcdkit_asset *asset, lcdkit_error *err)
{
    struct icons *icons = &asset->art.icons;
    const struct icons *own = &asset->typeface.faces->icons;
    const size_t asked = icons->count;
    for (size_t i = 0; i < own->count; i++) {
        bool stays = font_find(&asset->art.font, own->items[i].code) != NULL;
        for (size_t j = 0; j < asked; j++)
            stays &= strcmp(icons->items[j].label, own->items[i].label) != 0;
        if (!stays)
            continue;
        struct icon *items = list_grow(icons->items, icons->count, sizeof *items, err);
        if (!items)
            return false;
        icons->items = items;
        items[icons->count++] = own->items[i];
    }
    return true;
}

/* For a library with wider codes, the glyphs of a code page move to their places in Unicode. */
static void note_lost_page(const lcdkit_asset *asset)
{
    const struct face *face = asset->typeface.faces;
    if (face->states_code_page && !asset->art.font.page && face->library != asset->art.target &&
        !target_can(asset->art.target, HAS_BYTE_CODES))
        note(asset->art.notes,
             "the source has the codes of %s, and the result has those of Unicode; --code-page %s "
             "keeps them",
             face->code_page, face->code_page);
}

static void note_growth(const lcdkit_asset *asset)
{
    const struct face *face = asset->typeface.faces;
    const int32_t growth =
        asset->art.font.ascent - face->ascent * max32(asset->options->font.scale, 1);
    if (face->is_from_source && asset->typeface.count > 1 && growth > 0)
        note(asset->art.notes,
             "the added glyphs reach %d dot%s higher than those of %s; a library that places text "
             "by its top will draw it that much lower",
             growth, plural((size_t)growth), face->label);
}

static void note_digits_as_codes(const lcdkit_options *options)
{
    lcdkit_error ignored;
    for (size_t i = 0; i < options->charset.ranges.count; i++)
        for (struct spec item = {.rest = options->charset.ranges.items[i]};
             item.rest && spec_next(&item, &ignored);)
            if (strcmp(item.key, "0-9") == 0)
                note(&options->notes,
                     "--range 0-9 is the control codes 0 to 9; for the digits give "
                     "--range digits, or --chars 0123456789");
}

bool asset_add_font(lcdkit_asset *asset, const char *const *paths, size_t count, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    struct charset charset = {.notes_unused_faces = true};
    struct codes set = {0};
    asset->typeface = (struct typeface){.options = options_font(options), .notes = &options->notes};
    note_digits_as_codes(options);
    bool ok = choose_cell(asset, &asset->typeface.options, err) &&
              choose_characters(asset, paths, count, &charset, err) &&
              charset_resolve(&charset, &asset->typeface, options->charset.skip_missing,
                              options->strict, &set, err) &&
              typeface_render(&asset->typeface, &set, &asset->art.font, err) &&
              font_fit_boxes(&asset->art.font, asset->art.target->glyph_box, err);
    asset->art.icons = charset.icons;
    charset.icons = (struct icons){0};
    ok = ok && keep_icons(asset, err) && apply_code_page(asset, err);
    if (ok) {
        note_growth(asset);
        fact_set(&asset->facts, LIBRARY_MOVES_GLYPHS, asset->art.font.was_fitted);
        facts_of_typeface(&asset->facts, &asset->typeface);
    }
    charset_free(&charset);
    codes_free(&set);
    /* The caller's strings may go before the asset does. */
    for (size_t i = 0; i < asset->typeface.count; i++)
        asset->typeface.faces[i].label = "the font";
    choose_name(asset, paths[0]);
    return ok;
}

/* One screen of all the big characters, with a blank column after each. */
static bool make_big_digits(lcdkit_asset *asset, const char *const *paths, size_t count,
                            lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    for (size_t i = 0; i < count; i++)
        if (strcmp(paths[i], BUILTIN_FONT) != 0)
            note(&options->notes,
                 "%s is not used: on an HD44780, --scale builds the digits from pieces of its own",
                 path_label(paths[i]));
    struct cell_screen cells = cells_of_panel(&options->panel);
    const struct big_font font = asset->art.big_font = big_font_load(options->font.scale, &cells);
    cells.rows = font.rows;
    cells.columns = 0;
    for (const char *c = BIG_CHARACTERS; *c; c++)
        cells.columns += big_width((uint32_t)*c) + 1;
    cells.stride = cells.columns;
    struct sequence *sequence =
        asset_add_sequence(asset, options->name ? options->name : "big_digits", err);
    struct frame *frame = sequence ? sequence_add(sequence, cells.columns * cells.cell_width,
                                                  cells.rows * cells.cell_height, err)
                                   : NULL;
    if (!frame)
        return false;
    frame->cells = cells;
    if (!cells_init(&frame->cells, err))
        return false;
    uint8_t *left = frame->cells.codes;
    for (const char *c = BIG_CHARACTERS; *c; c++) {
        for (int32_t row = 0; row < font.rows; row++)
            for (int32_t column = 0; column < big_width((uint32_t)*c); column++)
                left[row * cells.stride + column] = big_code(&font, (uint32_t)*c, column, row);
        left += big_width((uint32_t)*c) + 1;
    }
    return cells_draw(&frame->cells, &frame->dots, err);
}

lcdkit_status lcdkit_asset_from_fonts(const lcdkit_options *options, const char *const *paths,
                                      size_t count, lcdkit_asset **asset, lcdkit_error *err)
{
    static const char *const builtin[] = {BUILTIN_FONT};
    lcdkit_asset *made = asset_new(options, PRODUCT_FONT, err);
    if (!made)
        return asset_finish(made, false, asset, err);
    const bool is_big = wants_big_digits(options);
    if (count == 0 && !is_big) {
        paths = builtin;
        count = 1;
    }
    const bool ok =
        is_big ? make_big_digits(made, paths, count, err) : asset_add_font(made, paths, count, err);
    options_spell(made->options, "font", paths, count, true, &made->art.command);
    if (ok && !is_big)
        note_lost_page(made);
    return asset_finish(made, ok, asset, err);
}
