#include "convert/facts.h"

#include "font/metrics.h"
#include "options/options.h"

static void state_product(struct run_facts *facts, enum product product)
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
        [PRODUCT_FIRMWARE] = {"the firmware library", FIRMWARE_GROUPS},
        [PRODUCT_SCREEN] = {"a screen", SCREEN_GROUPS},
        [PRODUCT_SERVER] = {"the server", SERVER_GROUPS},
    };
    facts->product = products[product].name;
    facts->groups = products[product].groups;
    fact_set(facts, OF_TEXT, product == PRODUCT_TEXT);
    fact_set(facts, OF_STRINGS, product == PRODUCT_STRINGS);
    fact_set(facts, OF_FONT, product == PRODUCT_FONT);
    fact_set(facts, OF_HEADER, product == PRODUCT_HEADER);
    fact_set(facts, OF_FIRMWARE, product == PRODUCT_FIRMWARE);
    fact_set(facts, OF_SCREEN, product == PRODUCT_SCREEN);
    fact_set(facts, OF_SERVER, product == PRODUCT_SERVER);
    fact_set(facts, FILLS_BUFFER, product == PRODUCT_FIRMWARE || product == PRODUCT_SCREEN);
}

static void state_destination(struct run_facts *facts)
{
    const lcdkit_options *options = facts->options;
    const struct panel *panel = options_panel(options);
    fact_set(facts, ON_HD44780, panel_can(panel, SHOWS_ONLY_CELLS));
    fact_set(facts, ON_LC7981, panel_can(panel, HAS_TEXT_MODE));
    const bool is_turned = panel && panel->quarter_turns;
    fact_set(facts, IS_TURNED, is_turned);
    fact_set(facts, TURNS_BY_BYTES,
             is_turned && panel_turns_by_bytes(panel, options_buffer_packing(options)));
    fact_set(facts, HAS_FIRMWARE_DRIVER, has_firmware_driver(options));

    const struct target *target = target_at(options->target);
    fact_set(facts, HAS_LIBRARY, target_is_foreign(target));
    fact_set(facts, LIBRARY_DRAWS_DOTS, target_can(target, DRAWS_DOTS));
    fact_set(facts, LIBRARY_PRINTS_CELLS, target_can(target, PRINTS_CELLS));
    fact_set(facts, LIBRARY_NEEDS_CPP, target_can(target, NEEDS_CPP));
    fact_set(facts, LIBRARY_HAS_BUFFER, target->buffer_packing != NULL);
    fact_set(facts, LIBRARY_TAKES_FONTS, target->add_font != NULL);
    fact_set(facts, LIBRARY_FONT_IS_BYTES, target->font_bytes != NULL);

    /* Otherwise it is known when the font has been made. */
    if (target->glyph_box == BOX_ANYWHERE || !fact_holds(facts, OF_FONT))
        fact_set(facts, LIBRARY_MOVES_GLYPHS, false);
    const enum layout layout = options_packing(options).layout;
    fact_set(facts, FIRMWARE_DRAWS_LAYOUT, layout_info(layout)->firmware_draws);
    fact_set(facts, FOR_FIRMWARE_IN_OTHER_LAYOUT,
             target_can(target, TURNS_DOTS) && layout_needs_own_code(layout));
    fact_set(facts, HAS_FROM, options->from != UNSET);

    const bool has_text = fact_holds(facts, OF_TEXT) || fact_holds(facts, OF_STRINGS) ||
                          fact_holds(facts, OF_SCREEN) || fact_holds(facts, OF_SERVER);
    fact_set(facts, IN_CHAR_MODE, options->mode == MODE_CHAR);
    fact_set(facts, MAKES_CELLS, options->mode == MODE_CHAR || wants_cgram_cells(options));
    fact_set(facts, ROM_TEXT, has_text && is_character_display(options));
    fact_set(facts, CAN_USE_ROM,
             (fact_holds(facts, ON_HD44780) || fact_holds(facts, ON_LC7981)) &&
                 options->layout == UNSET && !target_is_foreign(target));
    fact_set(facts, CAN_SPLIT, panel_can(panel, TILES_CHIPS) && !target_is_foreign(target));
    fact_set(facts, MAKES_WHOLE_BITMAPS, !fact_holds(facts, MAKES_CELLS) && !options->split);
    fact_set(facts, LOADS_TALL_GLYPHS,
             options->cgram == CGRAM_RUNTIME && options->panel.cell_height > 8);
    const bool has_size = options->width || options->height;
    fact_set(facts, HAS_WIDTH, has_size ? options->width > 0 : options->has_panel);
    fact_set(facts, HAS_HEIGHT, has_size ? options->height > 0 : options->has_panel);
}

static void state_picture_options(struct run_facts *facts)
{
    const struct picture_options *picture = &facts->options->picture;
    fact_set(facts, HAS_TILES, picture->tile_width > 0);
    fact_set(facts, HAS_TILE_GAP, picture->tile_gap > 0);
    const bool draws_itself = picture->dither == DITHER_OUTLINE || picture->dither == DITHER_LOCAL;
    const bool is_cut = picture->dither == DITHER_NONE ||
                        (picture->dither == DITHER_AUTO && !is_automatic(picture));
    fact_set(facts, DRAWS_ITSELF, draws_itself);
    /* Otherwise it is known when the pictures have been read. */
    if (draws_itself || is_cut)
        fact_set(facts, HAS_SHADES, false);
}

static void state_font_options(struct run_facts *facts)
{
    const lcdkit_options *options = facts->options;
    const struct font_options *font = &options->font;
    const bool strings_with_font = fact_holds(facts, OF_STRINGS) &&
                                   target_takes_strings(target_at(options->target)) &&
                                   !fact_holds(facts, ROM_TEXT);
    fact_set(facts, MAKES_FONT, fact_holds(facts, OF_FONT) || strings_with_font);
    fact_set(facts, IN_TILES,
             fact_holds(facts, MAKES_FONT) && target_at(options->target)->glyph_box == BOX_TILES);
    fact_set(facts, READS_CHARACTERS, options->charset.texts.count || options->charset.files.count);
    fact_set(facts, IS_PROPORTIONAL, font->proportional);
    fact_set(facts, HAS_SPACING, font->spacing != 0);
    fact_set(facts, IS_SCALED, font->scale > 1);
    fact_set(facts, BIG_DIGITS,
             wants_big_digits(options) &&
                 (fact_holds(facts, OF_TEXT) || fact_holds(facts, OF_FONT)));
    fact_set(facts, BIG_DIGITS_FIT, font->scale <= min32(LARGEST_BIG, options->panel.rows));
    fact_set(facts, HAS_EQUAL_WIDTHS, font->fixed || (font->cell_width && !font->proportional));
}

/* The cell that the controller gives each glyph; all zero if glyphs may have any size. */
static struct rect panel_cell(const struct run_facts *facts)
{
    const lcdkit_options *options = facts->options;
    if (fact_holds(facts, ROM_TEXT) && options->panel.rom) {
        const struct cell_screen shape = cells_of_panel(&options->panel);
        return (struct rect){0, 0, shape.cell_width, shape.cell_height};
    }
    if (!fact_holds(facts, OF_FONT))
        return (struct rect){0};
    const struct packing packing = options_packing(options);
    if (packing.layout == LAYOUT_CGRAM)
        return (struct rect){0, 0, CELL_WIDTH,
                             max32(packing.cell_height, options->font.cell_height > 8 ? 10 : 8)};
    if (options->mode == MODE_CHAR)
        return (struct rect){0, 0, options->panel.hp, EXTERNAL_ROM_ROWS};
    return (struct rect){0};
}

static void state_cells(struct run_facts *facts)
{
    const lcdkit_options *options = facts->options;
    const struct font_options *font = &options->font;
    const struct rect cell = panel_cell(facts);
    /* The letters of an outline font are lower than its em size, so a somewhat larger one can fit.
     */
    const bool px_fits =
        options->text.fonts.count ? font->px <= cell.height * 3 / 2 : font->px == cell.height;
    fact_set(facts, IN_PANEL_CELLS, cell.height > 0);
    fact_set(facts, ASKS_OTHER_PX, cell.height > 0 && !px_fits);
    fact_set(facts, ASKS_OTHER_HEIGHT, cell.height > 0 && font->height > cell.height);
    fact_set(facts, ASKS_OTHER_CELL,
             font->cell_width != cell.width || font->cell_height != cell.height);
    fact_set(facts, RAW_FONT_IS_ROM,
             fact_holds(facts, OF_FONT) && fact_holds(facts, ON_LC7981) &&
                 !fact_holds(facts, HAS_LIBRARY) &&
                 options_packing(options).layout == LAYOUT_ROWS_LSB);
}

struct run_facts facts_of_request(const lcdkit_options *options, enum product product)
{
    struct run_facts facts = {.options = options};
    if (product == PRODUCT_GLASS) {
        facts.only_refuses = true;
        return facts;
    }
    state_product(&facts, product);
    state_destination(&facts);
    state_picture_options(&facts);
    state_font_options(&facts);
    state_cells(&facts);
    return facts;
}

void facts_of_typeface(struct run_facts *facts, const struct typeface *typeface)
{
    bool has_code_page = false, has_outlines = false, has_shaping = false, has_bare = false;
    for (const struct face *face = typeface->faces; face < typeface->faces + typeface->count;
         face++) {
        has_code_page |= face->takes_code_page;
        has_bare |= face->is_bare_array;
        has_shaping |= face->shaper != NULL;
        has_outlines |= face->size_count == 0 && !face->is_colour;
    }
    const struct face *first = typeface->faces;
    fact_set(facts, FONT_IS_SOURCE, first->is_from_source);
    fact_set(facts, FONT_IS_BARE_ARRAY, has_bare);
    fact_set(facts, FONT_HAS_FACES, first->takes_index);
    fact_set(facts, FONT_HAS_CODE_PAGE, has_code_page);
    fact_set(facts, FONT_HAS_OUTLINES, has_outlines);
    fact_set(facts, FONT_HAS_SHAPING, has_shaping);
    fact_set(facts, FONT_IS_MONOSPACED, typeface->count == 1 && first->is_monospaced);

    /* Bitmap fonts come in steps of size, and a step is rarely more than half. */
    const struct font_options *asked = &facts->options->font;
    const bool is_small =
        first->size_count && first->px && !asked->px && metrics_room(asked) * 2 >= first->px * 3;
    fact_set(facts, FONT_IS_SMALL, is_small);
}

/* A rule reports a text that uses no picture at all, but a rule cannot name one among several. */
static void note_unused_pictures(const struct text_job *job)
{
    for (size_t i = 0; i < job->glyph_count; i++)
        if (!job->glyphs[i].is_used)
            note(job->notes,
                 "--glyph %s is not used; give it a name that no other picture has, and write that "
                 "name in braces in the text",
                 job->glyphs[i].definition);
}

void facts_of_text(struct run_facts *facts, const struct text_job *job)
{
    facts_of_typeface(facts, &job->typeface);
    if (fact_holds(facts, IS_STREAMED))
        return;
    fact_set(facts, USES_FONT, job->typeface.faces->px > 0);
    fact_set(facts, USES_GLYPH_PICTURES, job->has_used_glyph);
    fact_set(facts, HAS_BIG_DIGIT, job->has_big_digit);
    if (job->has_used_glyph && options_were_given(facts->options, "glyph"))
        note_unused_pictures(job);
}

void facts_of_frames(struct run_facts *facts, const struct artwork *art)
{
    const bool is_animation = art->count == 1 && art->sequences->count > 1;
    if (!fact_holds(facts, IS_STREAMED))
        fact_set(facts, HAS_ONE_FRAME, artwork_frame_count(art) == 1);
    fact_set(facts, IS_ANIMATION, is_animation);
    fact_set(facts, DELAY_MAKES_FRAMES,
             is_animation && art->sequences->frames->delay_ms == 0 &&
                 facts->groups == PICTURE_GROUPS && !fact_holds(facts, HAS_TILES) &&
                 !facts->options->animate);
}

/* Fonts and character codes have forms of their own. */
static bool fits_python(const struct artwork *art)
{
    if (art->font.count || art->strings || (art->count && art->sequences->frames->cells.codes))
        return true;
    return !art->split && !target_prefix_bytes(art->target) &&
           layout_info(art->packing.layout)->framebuf.name && art->packing.hp % 8 == 0 &&
           !art->packing.stride;
}

void facts_of_output(struct run_facts *facts, const struct emit_job *job, enum format format)
{
    const struct artwork *art = job->art;
    fact_set(facts, HOLDS_FONT, art->font.count > 0 && !art->strings);
    fact_set(facts, HAS_GLYPHS, art->font.count > 0);
    fact_set(facts, HOLDS_STRING_CODES, art->strings != NULL);
    fact_set(facts, FITS_FRAMEBUF, fits_python(art));
    const bool is_source = format_has(format, FORMAT_IS_SOURCE);
    const bool is_raw = format_has(format, FORMAT_IS_RAW);
    fact_set(facts, TO_SOURCE, is_source);
    fact_set(facts, TO_BYTES, is_source || is_raw);
    fact_set(facts, KEEPS_TIMES, format_has(format, FORMAT_HAS_TIMES));
    fact_set(facts, TO_XBM, format == FORMAT_XBM);
    fact_set(facts, TO_C, format_has(format, FORMAT_IS_C));
    fact_set(facts, TO_C_AND_HEADER, job->header_name != NULL);
    fact_set(facts, TO_PYTHON, format == FORMAT_PY);
    fact_set(facts, TO_RAW, is_raw);
    fact_set(facts, WRITER_TURNS, turner_of(art, format) == TURNER_WRITER);
    fact_set(facts, FIRMWARE_TURNS, turner_of(art, format) == TURNER_FIRMWARE);
    fact_set(facts, TO_BDF, format == FORMAT_BDF);
    fact_set(facts, TO_PREVIEW, format_has(format, FORMAT_IS_VIEW));
}
