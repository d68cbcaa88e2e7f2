#include "font/shaper.h"

#include <hb-ft.h>
#include <hb-ot.h>
#include <stdlib.h>
#include <string.h>

#include FT_MULTIPLE_MASTERS_H
#include FT_TRUETYPE_TABLES_H

#include "os/lazy_load.h"

/* clang-format off */
#define HARFBUZZ(X) \
    X(hb_ft_face_create) X(hb_face_destroy) X(hb_font_create) X(hb_font_destroy) X(hb_font_get_face) \
    X(hb_font_set_var_coords_design) X(hb_font_get_glyph_h_advance) X(hb_buffer_create) \
    X(hb_buffer_destroy) X(hb_buffer_reset) X(hb_buffer_add_codepoints) X(hb_buffer_set_flags) \
    X(hb_buffer_set_segment_properties) X(hb_buffer_get_glyph_infos) \
    X(hb_buffer_get_glyph_positions) X(hb_buffer_allocation_successful) X(hb_shape) \
    X(hb_unicode_funcs_get_default) X(hb_unicode_script) X(hb_ot_tags_from_script_and_language) \
    X(hb_language_from_string) \
    X(hb_ot_layout_table_find_script) X(hb_ot_layout_table_get_lookup_count)
/* clang-format on */

struct shaper {
    FT_Face source;
    struct {
        LAZY_FUNCTIONS(HARFBUZZ)
    } hb;
    hb_font_t *font; /* at one unit to the font unit, so that it serves any size */
    hb_buffer_t *buffer;
};

bool shaper_new(FT_Face font, struct shaper **shaper, lcdkit_error *err)
{
    static const char *const tables[] = {"GSUB", "GPOS", "kern", "morx"};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        FT_ULong length = 0;
        const char *tag = tables[i];
        if (FT_Load_Sfnt_Table(font, FT_MAKE_TAG(tag[0], tag[1], tag[2], tag[3]), 0, NULL, &length))
            continue;
        *shaper = allocate(1, sizeof **shaper, err);
        if (*shaper)
            (*shaper)->source = font;
        return *shaper != NULL;
    }
    return true;
}

void shaper_free(struct shaper *shaper)
{
    if (shaper && shaper->font) {
        shaper->hb.hb_buffer_destroy(shaper->buffer);
        shaper->hb.hb_font_destroy(shaper->font);
    }
    free(shaper);
}

static void copy_variation(struct shaper *shaper)
{
    enum { MOST_AXES = 64 };
    FT_Fixed fixed[MOST_AXES];
    float place[MOST_AXES];
    if (!FT_HAS_MULTIPLE_MASTERS(shaper->source) ||
        FT_Get_Var_Design_Coordinates(shaper->source, MOST_AXES, fixed))
        return;
    FT_MM_Var *axes;
    if (FT_Get_MM_Var(shaper->source, &axes))
        return;
    const uint32_t count = (uint32_t)min_size(axes->num_axis, MOST_AXES);
    for (size_t i = 0; i < count; i++)
        place[i] = (float)fixed[i] / 65536;
    shaper->hb.hb_font_set_var_coords_design(shaper->font, place, count);
    FT_Done_MM_Var(shaper->source->glyph->library, axes);
}

bool shaper_start(struct shaper *shaper, lcdkit_error *err)
{
    if (shaper->font)
        return true;
    if (!lazy_load(&shaper->hb, HARFBUZZ, "harfbuzz", 0))
        return fail(err, "text in this font needs HarfBuzz, which is not installed; install it, or "
                         "use a bitmap font");
    hb_face_t *face = shaper->hb.hb_ft_face_create(shaper->source, NULL);
    shaper->font = shaper->hb.hb_font_create(face);
    shaper->hb.hb_face_destroy(face);
    shaper->buffer = shaper->hb.hb_buffer_create();
    copy_variation(shaper);
    return true;
}

uint32_t shaper_script_of(const struct shaper *shaper, uint32_t code)
{
    const hb_script_t script =
        shaper->hb.hb_unicode_script(shaper->hb.hb_unicode_funcs_get_default(), code);
    return script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED ||
                   script == HB_SCRIPT_UNKNOWN
               ? 0
               : script;
}

bool shaper_knows(const struct shaper *shaper, uint32_t code)
{
    const uint32_t script = shaper_script_of(shaper, code);
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
    unsigned count = COUNT_OF(tags), index;
    shaper->hb.hb_ot_tags_from_script_and_language((hb_script_t)script, HB_LANGUAGE_INVALID, &count,
                                                   tags, NULL, NULL);
    hb_face_t *face = shaper->hb.hb_font_get_face(shaper->font);
    /* Unifont lists scripts, and has no rules for any. */
    count = shaper->hb.hb_ot_layout_table_get_lookup_count(face, HB_OT_TAG_GSUB) ? count : 0;
    bool known = script == 0;
    for (size_t i = 0; !known && i < count; i++)
        known = shaper->hb.hb_ot_layout_table_find_script(face, HB_OT_TAG_GSUB, tags[i], &index);
    return known;
}

static void run_harfbuzz(struct shaper *shaper, const struct shaping_run *run, bool ligatures)
{
    const hb_segment_properties_t properties = {
        .direction = run->right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR,
        .script = run->script ? (hb_script_t)run->script : HB_SCRIPT_LATIN,
        .language = run->language ? shaper->hb.hb_language_from_string(run->language, -1)
                                  : HB_LANGUAGE_INVALID};
    const hb_feature_t features[] = {
        {HB_TAG('k', 'e', 'r', 'n'), run->kerns, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
        {HB_TAG('l', 'i', 'g', 'a'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
        {HB_TAG('c', 'l', 'i', 'g'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
        {HB_TAG('c', 'a', 'l', 't'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
    };
    shaper->hb.hb_buffer_reset(shaper->buffer);
    shaper->hb.hb_buffer_set_flags(shaper->buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    shaper->hb.hb_buffer_add_codepoints(shaper->buffer, run->text, (int)run->text_length,
                                        (unsigned)run->start, (int)(run->end - run->start));
    shaper->hb.hb_buffer_set_segment_properties(shaper->buffer, &properties);
    shaper->hb.hb_shape(shaper->font, shaper->buffer, features, ligatures ? 1 : COUNT_OF(features));
}

uint32_t shaper_ligature(struct shaper *shaper, const char *letters)
{
    uint32_t text[64];
    const size_t length = min_size(strlen(letters), COUNT_OF(text));
    lcdkit_error ignored;
    if (!shaper_start(shaper, &ignored))
        return 0;
    for (size_t i = 0; i < length; i++)
        text[i] = letters[i] == '-' ? '_' : (uint8_t)letters[i];
    run_harfbuzz(shaper, &(struct shaping_run){.text = text, .text_length = length, .end = length},
                 true);
    unsigned count;
    const hb_glyph_info_t *glyphs = shaper->hb.hb_buffer_get_glyph_infos(shaper->buffer, &count);
    return count == 1 ? glyphs->codepoint : 0;
}

static uint32_t lone_glyph(struct shaper *shaper, uint32_t code, const char *language)
{
    const struct shaping_run run = {
        &code, 1, 0, 1, shaper_script_of(shaper, code), .language = language};
    run_harfbuzz(shaper, &run, false);
    unsigned count;
    const hb_glyph_info_t *glyphs = shaper->hb.hb_buffer_get_glyph_infos(shaper->buffer, &count);
    return count == 1 ? glyphs->codepoint : 0;
}

uint32_t shaper_local_form(struct shaper *shaper, uint32_t code, const char *language)
{
    const uint32_t local = lone_glyph(shaper, code, language);
    return local == lone_glyph(shaper, code, NULL) ? 0 : local;
}

bool shaper_shape(struct shaper *shaper, const struct shaping_run *run, struct buffer *glyphs,
                  lcdkit_error *err)
{
    /* In these alphabets a ligature is only an ornament, and at a panel's sizes it is a blot. */
    const bool plain = !run->script || run->script == HB_SCRIPT_LATIN ||
                       run->script == HB_SCRIPT_GREEK || run->script == HB_SCRIPT_CYRILLIC;
    run_harfbuzz(shaper, run, !plain || run->is_emoji);
    unsigned count;
    const hb_glyph_info_t *infos = shaper->hb.hb_buffer_get_glyph_infos(shaper->buffer, &count);
    const hb_glyph_position_t *places =
        shaper->hb.hb_buffer_get_glyph_positions(shaper->buffer, NULL);
    for (size_t i = 0; i < count; i++) {
        const struct shaped_glyph glyph = {
            infos[i].codepoint,
            infos[i].cluster,
            places[i].x_offset,
            places[i].y_offset,
            places[i].x_advance,
            shaper->hb.hb_font_get_glyph_h_advance(shaper->font, infos[i].codepoint)};
        buffer_add(glyphs, &glyph, sizeof glyph);
    }
    return shaper->hb.hb_buffer_allocation_successful(shaper->buffer) ? buffer_ok(glyphs, err)
                                                                      : fail_memory(err);
}
