#include "convert/facts.h"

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

    const bool has_text =
        situation_holds(situation, OF_TEXT) || situation_holds(situation, OF_STRINGS);
    situation_state(situation, IN_CHAR_MODE, options->mode == MODE_CHAR);
    situation_state(situation, MAKES_CELLS,
                    options->mode == MODE_CHAR || wants_cgram_cells(options));
    situation_state(situation, ROM_TEXT, has_text && is_character_display(options));
    situation_state(situation, IS_SPLIT, options->split);
}

static void state_picture_options(struct situation *situation)
{
    const struct picture_options *picture = &situation->options->picture;
    situation_state(situation, HAS_TILES, picture->tile_width > 0);
    situation_state(situation, HAS_TILE_GAP, picture->tile_gap > 0);
}

static void state_font_options(struct situation *situation)
{
    const struct font_options *font = &situation->options->font;
    situation_state(situation, IS_PROPORTIONAL, font->proportional);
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
    return situation;
}

static bool fits_framebuf(const struct artwork *art)
{
    for (size_t i = 0; i < art->count; i++)
        if (art->sequences[i].frames[0].cells.codes)
            return false;
    return !art->split && !art->target->has_size_prefix && art->packing.layout != LAYOUT_CGRAM &&
           art->packing.hp % 8 == 0 && !art->packing.stride;
}

void facts_of_output(struct situation *situation, const struct emit_job *job, enum format format)
{
    const struct artwork *art = job->art;
    situation_state(situation, HOLDS_FONT, art->font.count > 0 && !art->book);
    situation_state(situation, HOLDS_STRING_CODES, art->book != NULL);
    situation_state(situation, FITS_FRAMEBUF, fits_framebuf(art));
    situation_state(situation, TO_C, format == FORMAT_C);
    situation_state(situation, TO_C_AND_HEADER, job->header_name != NULL);
    situation_state(situation, TO_PYTHON, format == FORMAT_PY);
    situation_state(situation, TO_RAW, format == FORMAT_BIN || format == FORMAT_HEX);
    situation_state(situation, TO_BDF, format == FORMAT_BDF);
    situation_state(situation, TO_PREVIEW,
                    format == FORMAT_PNG || format == FORMAT_TERM || format == FORMAT_PBM);
}
