#include "convert/facts.h"

#include "font/metrics.h"
#include "options/options.h"

static void state_product(struct situation *situation, enum product product)
{
    static const struct {
        const char *name;
        uint32_t groups;
    } products[] = {
        [PRODUCT_PICTURES] = {"pictures", PICTURE_GROUPS},
        [PRODUCT_TEXT] = {"text", TEXT_GROUPS},
        [PRODUCT_STRINGS] = {"strings", STRINGS_GROUPS},
        [PRODUCT_FONT] = {"a font", FONT_GROUPS},
        [PRODUCT_HEADER] = {"decoding", DECODE_GROUPS},
        [PRODUCT_PATTERN] = {"a test pattern", PATTERN_GROUPS},
    };
    situation->product = products[product].name;
    situation->groups = products[product].groups;
    situation_state(situation, OF_PICTURES, product == PRODUCT_PICTURES);
    situation_state(situation, OF_TEXT, product == PRODUCT_TEXT);
    situation_state(situation, OF_STRINGS, product == PRODUCT_STRINGS);
    situation_state(situation, OF_FONT, product == PRODUCT_FONT);
    situation_state(situation, OF_HEADER, product == PRODUCT_HEADER);
}

static void state_destination(struct situation *situation)
{
    const lcdkit_options *options = situation->options;
    const struct panel *panel = options_panel(options);
    situation_state(situation, ON_HD44780, panel_can(panel, SHOWS_ONLY_CELLS));
    situation_state(situation, ON_SED1520, panel_can(panel, TILES_CHIPS));
    situation_state(situation, ON_LC7981, panel_can(panel, HAS_TEXT_MODE));

    const struct target *target = target_at(options->target);
    situation_state(situation, HAS_LAYOUT, options->layout != UNSET);
    situation_state(situation, HAS_LIBRARY, options->target != 0);
    situation_state(situation, LIBRARY_DRAWS_DOTS, target_can(target, DRAWS_DOTS));
    situation_state(situation, LIBRARY_PRINTS_CELLS, target_can(target, PRINTS_CELLS));
    situation_state(situation, LIBRARY_NEEDS_CPP, target_can(target, NEEDS_CPP));
    situation_state(situation, LIBRARY_TAKES_FONTS, target->add_font != NULL);
    situation_state(situation, LIBRARY_FONT_IS_BYTES, target->font_bytes != NULL);

    situation_state(situation, LIBRARY_DRAWS_TILES, target->glyph_box == BOX_TILES);
    /* Otherwise it is known when the font has been made. */
    if (target->glyph_box == BOX_ANYWHERE || !situation_holds(situation, OF_FONT))
        situation_state(situation, LIBRARY_MOVES_GLYPHS, false);
    situation_state(situation, HAS_FROM, options->from != UNSET);

    const bool has_text =
        situation_holds(situation, OF_TEXT) || situation_holds(situation, OF_STRINGS);
    situation_state(situation, IN_CHAR_MODE, options->mode == MODE_CHAR);
    situation_state(situation, MAKES_CELLS,
                    options->mode == MODE_CHAR || wants_cgram_cells(options));
    situation_state(situation, ROM_TEXT, has_text && is_character_display(options));
    situation_state(situation, IS_SPLIT, options->split);
    situation_state(situation, LOADS_TALL_GLYPHS,
                    options->cgram == CGRAM_RUNTIME && options->panel.cell_height > 8);
    const bool has_size = options->width || options->height;
    situation_state(situation, HAS_WIDTH, has_size ? options->width > 0 : options->has_panel);
    situation_state(situation, HAS_HEIGHT, has_size ? options->height > 0 : options->has_panel);
}

static void state_picture_options(struct situation *situation)
{
    const struct picture_options *picture = &situation->options->picture;
    situation_state(situation, HAS_TILES, picture->tile_width > 0);
    situation_state(situation, HAS_TILE_GAP, picture->tile_gap > 0);
    const bool draws_itself = picture->dither == DITHER_OUTLINE || picture->dither == DITHER_LOCAL;
    const bool is_cut = picture->dither == DITHER_NONE ||
                        (picture->dither == DITHER_AUTO && !is_automatic(picture));
    situation_state(situation, DRAWS_ITSELF, draws_itself);
    situation_state(situation, NEVER_SHADES, draws_itself || is_cut);
}

static void state_font_options(struct situation *situation)
{
    const lcdkit_options *options = situation->options;
    const struct font_options *font = &options->font;
    const bool strings_with_font = situation_holds(situation, OF_STRINGS) &&
                                   situation_holds(situation, LIBRARY_DRAWS_DOTS) &&
                                   !situation_holds(situation, ROM_TEXT);
    situation_state(situation, MAKES_FONT,
                    situation_holds(situation, OF_FONT) || strings_with_font);
    situation_state(situation, READS_CHARACTERS,
                    options->charset.texts.count || options->charset.files.count);
    situation_state(situation, IS_PROPORTIONAL, font->proportional);
    situation_state(situation, HAS_SPACING, font->spacing != 0);
    situation_state(situation, IS_SCALED, font->scale > 1);
    situation_state(situation, BIG_DIGITS,
                    wants_big_digits(options) && (situation_holds(situation, OF_TEXT) ||
                                                  situation_holds(situation, OF_FONT)));
    situation_state(situation, BIG_DIGITS_FIT,
                    font->scale <= min32(LARGEST_BIG, options->panel.rows));
    situation_state(situation, HAS_EQUAL_WIDTHS,
                    font->fixed || (font->cell_width && !font->proportional));
}

/* The cell that the controller gives each glyph; all zero if glyphs may have any size. */
static struct rect panel_cell(const struct situation *situation)
{
    const lcdkit_options *options = situation->options;
    if (situation_holds(situation, ROM_TEXT) && options->panel.rom) {
        const struct cell_screen shape = cells_of_panel(&options->panel);
        return (struct rect){0, 0, shape.cell_width, shape.cell_height};
    }
    if (!situation_holds(situation, OF_FONT))
        return (struct rect){0};
    const struct packing packing = options_packing(options);
    if (packing.layout == LAYOUT_CGRAM)
        return (struct rect){0, 0, CELL_WIDTH,
                             max32(packing.cell_height, options->font.cell_height > 8 ? 10 : 8)};
    if (options->mode == MODE_CHAR)
        return (struct rect){0, 0, options->panel.hp, EXTERNAL_ROM_ROWS};
    return (struct rect){0};
}

static void state_cells(struct situation *situation)
{
    const lcdkit_options *options = situation->options;
    const struct font_options *font = &options->font;
    const struct rect cell = panel_cell(situation);
    /* The letters of an outline font are lower than its em size, so a somewhat larger one can fit.
     */
    const bool px_fits =
        options->text.fonts.count ? font->px <= cell.height * 3 / 2 : font->px == cell.height;
    situation_state(situation, IN_PANEL_CELLS, cell.height > 0);
    situation_state(situation, ASKS_OTHER_PX, cell.height > 0 && !px_fits);
    situation_state(situation, ASKS_OTHER_HEIGHT, cell.height > 0 && font->height > cell.height);
    situation_state(situation, ASKS_OTHER_CELL,
                    font->cell_width != cell.width || font->cell_height != cell.height);
    situation_state(situation, RAW_FONT_IS_ROM,
                    situation_holds(situation, OF_FONT) && situation_holds(situation, ON_LC7981) &&
                        !situation_holds(situation, HAS_LIBRARY) &&
                        options_packing(options).layout == LAYOUT_ROWS_LSB);
}

struct situation facts_of_request(const lcdkit_options *options, enum product product)
{
    struct situation situation = {.options = options};
    if (product == PRODUCT_GLASS) {
        situation.only_refuses = true;
        return situation;
    }
    state_product(&situation, product);
    state_destination(&situation);
    state_picture_options(&situation);
    state_font_options(&situation);
    state_cells(&situation);
    return situation;
}

void facts_of_typeface(struct situation *situation, const struct typeface *typeface)
{
    bool has_code_page = false, has_outlines = false, has_shaping = false;
    for (const struct face *face = typeface->faces; face < typeface->faces + typeface->count;
         face++) {
        has_code_page |= face->takes_code_page;
        has_shaping |= face->shaper != NULL;
        has_outlines |= face->size_count == 0 && !face->is_colour;
    }
    const struct face *first = typeface->faces;
    situation_state(situation, FONT_IS_SOURCE, first->is_from_source);
    situation_state(situation, FONT_HAS_FACES, first->takes_index);
    situation_state(situation, FONT_HAS_CODE_PAGE, has_code_page);
    situation_state(situation, FONT_HAS_OUTLINES, has_outlines);
    situation_state(situation, FONT_HAS_SHAPING, has_shaping);
    situation_state(situation, FONT_IS_MONOSPACED, typeface->count == 1 && first->is_monospaced);

    /* Bitmap fonts come in steps of size, and a step is rarely more than half. */
    const struct font_options *asked = &situation->options->font;
    const bool is_small =
        first->size_count && first->px && !asked->px && metrics_room(asked) * 2 >= first->px * 3;
    situation_state(situation, FONT_IS_SMALL, is_small);
}

void facts_of_text(struct situation *situation, const struct text_job *job)
{
    facts_of_typeface(situation, &job->typeface);
    if (situation_holds(situation, IS_STREAMED))
        return;
    situation_state(situation, USES_FONT, job->typeface.faces->px > 0);
    situation_state(situation, USES_GLYPH_PICTURES, job->has_used_glyph);
    situation_state(situation, HAS_BIG_DIGIT, job->has_big_digit);
}

void facts_of_frames(struct situation *situation, const struct artwork *art)
{
    const bool is_animation = art->count == 1 && art->sequences->count > 1;
    situation_state(situation, IS_ANIMATION, is_animation);
    situation_state(situation, DELAY_MAKES_FRAMES,
                    is_animation && art->sequences->frames->delay_ms == 0 &&
                        situation_holds(situation, OF_PICTURES) &&
                        !situation_holds(situation, HAS_TILES));
}

/* Fonts and character codes have forms of their own. */
static bool fits_python(const struct artwork *art)
{
    if (art->font.count || art->book || (art->count && art->sequences->frames->cells.codes))
        return true;
    return !art->split && !art->target->has_size_prefix && art->packing.layout != LAYOUT_CGRAM &&
           art->packing.hp % 8 == 0 && !art->packing.stride;
}

void facts_of_output(struct situation *situation, const struct emit_job *job, enum format format)
{
    const struct artwork *art = job->art;
    situation_state(situation, HOLDS_FONT, art->font.count > 0 && !art->book);
    situation_state(situation, HAS_GLYPHS, art->font.count > 0);
    situation_state(situation, HOLDS_STRING_CODES, art->book != NULL);
    situation_state(situation, FITS_FRAMEBUF, fits_python(art));
    const bool is_source = format == FORMAT_C || format == FORMAT_PY;
    const bool is_raw = format == FORMAT_BIN || format == FORMAT_HEX;
    situation_state(situation, TO_SOURCE, is_source);
    situation_state(situation, TO_BYTES, is_source || is_raw);
    situation_state(situation, TO_XBM, format == FORMAT_XBM);
    situation_state(situation, TO_C, format == FORMAT_C);
    situation_state(situation, TO_C_AND_HEADER, job->header_name != NULL);
    situation_state(situation, TO_PYTHON, format == FORMAT_PY);
    situation_state(situation, TO_RAW, is_raw);
    situation_state(situation, TO_BDF, format == FORMAT_BDF);
    situation_state(situation, TO_PREVIEW,
                    format == FORMAT_PNG || format == FORMAT_TERM || format == FORMAT_PBM);
}
