#include <stdio.h>

#include "strings/cgram_runtime.h"
#include "strings/cgram_sets.h"
#include "strings/phrase_rows.h"

/* The glyphs that are loaded whenever one phrase is shown. */
struct palette {
    const struct repertoire *repertoire;
    const struct string_table *table;
    const struct language *language;
    const struct cell_screen *set; /* NULL if the firmware gives out the slots */
    int32_t slots;
};

static bool find_code(const struct palette *palette, uint32_t character, uint8_t *code)
{
    const struct repertoire *repertoire = palette->repertoire;
    if (rom_find(repertoire->shape.rom, character, code))
        return true;
    if (character < FIRST_USER_CODE && !font_find(&repertoire->font, character))
        return false;
    const cell_pattern pattern = repertoire_pattern(repertoire, character);
    return palette->set ? cgram_set_find(palette->set, palette->slots, pattern, code)
                        : cgram_runtime_find(palette->table, palette->language, pattern, code);
}

static bool palette_has(const void *palette, uint32_t character)
{
    uint8_t code;
    return !is_value_code(character) && find_code(palette, character, &code);
}

static struct measure one_cell(const void *context, uint32_t character)
{
    (void)context;
    (void)character;
    return (struct measure){.right = 1, .advance = 1};
}

static bool report_fallbacks(const struct phrase_job *job, const struct fallback_log *log,
                             lcdkit_error *err)
{
    char cause[200];
    if (job->table->is_runtime && job->table->slots > 0)
        snprintf(cause, sizeof cause,
                 "the language has more glyphs than there are free byte values");
    else
        snprintf(cause, sizeof cause, "the strings need more than %d CGRAM slots (%s%s)",
                 job->table->slots,
                 job->table->slots > 0 && !job->table->lacks_sections
                     ? "each [section] has its own slots, and "
                     : "",
                 job->table->slots > 0 ? "--cgram runtime gives out the slots anew for each screen"
                                       : "--reserve takes all");
    return fallback_report(&job->text, log, cause, err);
}

/* Replaces what the palette lacks, even if that is a fault, so that the phrase can still be drawn.
 */
static bool fall_back(struct phrase_job *job, const struct palette *palette, struct phrase *phrase,
                      lcdkit_error *err)
{
    struct codes kept = {0};
    struct fallback_log log = {0};
    bool ok = true, loses_picture = false;
    phrase_address(job, phrase);
    for (size_t i = 0; ok && i < phrase->text.count; i++) {
        const uint32_t character = phrase->text.items[i];
        const bool is_drawn =
            character != '\n' && !is_invisible(character) && !is_value_code(character);
        struct substitute substitute = {{character}, 1, 0};
        if (is_drawn && !palette_has(palette, character))
            substitute =
                substitute_for(character, LONGEST_SUBSTITUTE, rom_can_show, palette->repertoire);
        loses_picture |= character >= FIRST_USER_CODE && substitute.harm;
        ok = fallback_record(&job->text, &log, character, &substitute, err) &&
             substitute_add(&substitute, &kept, err);
    }
    codes_free(&phrase->text);
    phrase->text = kept;
    lcdkit_error fault;
    if (loses_picture)
        error_set(&fault, LCDKIT_ERROR_DATA,
                  "with the common strings, its screen shows more --glyph pictures than the %d "
                  "CGRAM slots hold; use more sections",
                  job->table->slots);
    if (loses_picture || !report_fallbacks(job, &log, &fault))
        fault_take(job->faults, phrase->place, &fault);
    return ok;
}

/* As the firmware shows it on an empty screen: slots go to the glyphs in order, while any are left.
 */
static uint8_t code_at_run_time(const struct palette *palette, struct cell_screen *cells,
                                uint8_t byte, struct codes *crowded, lcdkit_error *err)
{
    const uint8_t number =
        byte >= FIRST_GLYPH_BYTE ? palette->language->glyph_numbers[byte - FIRST_GLYPH_BYTE] : 0;
    if (number == 0)
        return byte;
    const struct runtime_glyph *glyph = &palette->table->glyphs[number - 1];
    uint8_t code;
    if (cells->glyph_count < palette->slots ||
        cgram_set_find(cells, palette->slots, glyph->pattern, &code))
        return cells_add_glyph(cells, glyph->pattern);
    codes_add(crowded, glyph->character, err);
    return glyph->fallback;
}

static void report_crowded(struct phrase_job *job, const struct phrase *phrase,
                           struct codes *crowded)
{
    struct character_list list = {0};
    codes_make_set(crowded);
    for (size_t i = 0; i < crowded->count; i++)
        character_list_add(&list, crowded->items[i], "");
    lcdkit_error cause, fault;
    error_set(&cause, LCDKIT_OK,
              "this string alone needs more than the %d CGRAM slots, so the firmware shows a "
              "plainer letter for %s",
              job->table->slots, list.text);
    if (list.count && !note_or_fail(&job->notes, job->text.strict, cause.message, &fault))
        fault_take(job->faults, phrase->place, &fault);
}

static struct cell_screen shape_for(const struct palette *palette, const struct codes *filled)
{
    struct cell_screen cells = palette->set ? *palette->set : palette->repertoire->shape;
    cells.rows = cells.columns = 1;
    for (size_t i = 0, start = 0; i < filled->count; i++) {
        if (filled->items[i] == '\n') {
            cells.rows++;
            start = i + 1;
        }
        cells.columns = max32(cells.columns, (int32_t)(i + 1 - start));
    }
    cells.stride = cells.columns;
    return cells;
}

static bool add_preview(const struct palette *palette, const struct codes *filled,
                        struct sequence *sequence, struct codes *crowded, lcdkit_error *err)
{
    const struct cell_screen shape = shape_for(palette, filled);
    struct frame *frame = sequence_add(sequence, shape.columns * shape.cell_width,
                                       shape.rows * shape.cell_height, err);
    if (!frame)
        return false;
    struct cell_screen *cells = &frame->cells;
    *cells = shape;
    if (!cells_init(cells, err))
        return false;
    uint8_t *row = cells->codes, *cell = row;
    for (size_t i = 0; i < filled->count; i++) {
        if (filled->items[i] == '\n') {
            row += cells->stride;
            cell = row;
            continue;
        }
        find_code(palette, filled->items[i], cell);
        if (!palette->set)
            *cell = code_at_run_time(palette, cells, *cell, crowded, err);
        cell++;
    }
    return cells_draw(cells, &frame->dots, err);
}

static bool encode(struct phrase_job *job, const struct palette *palette, struct phrase *phrase,
                   struct sequence *sequence, lcdkit_error *err)
{
    const struct ruler ruler = {palette_has, one_cell, palette, 1, 1, true};
    struct codes filled = {0}, crowded = {0};
    const bool ok = fall_back(job, palette, phrase, err) && phrase_arrange(phrase, &ruler, err) &&
                    phrase_fill(phrase, &filled, err) &&
                    add_preview(palette, &filled, sequence, &crowded, err);
    for (size_t i = 0; ok && i < phrase->shown.count; i++) {
        const uint32_t character = phrase->shown.items[i];
        uint8_t code = '\n';
        if (phrase_spell(phrase, character, &phrase->codes))
            continue;
        if (character != '\n')
            find_code(palette, character, &code);
        buffer_byte(&phrase->codes, code_in_string(code));
    }
    if (ok) {
        report_crowded(job, phrase, &crowded);
        phrase_check_fit(job, phrase, &ruler);
    }
    codes_free(&filled);
    codes_free(&crowded);
    return (ok && buffer_ok(&phrase->codes, err)) || fail_within(err, "%s", phrase->place);
}

static bool encode_language(struct phrase_job *job, const struct repertoire *repertoire,
                            size_t index, lcdkit_error *err)
{
    struct string_table *table = job->table;
    struct language *language = &table->languages[index];
    int32_t common = 0;
    bool ok = table->is_runtime ? cgram_runtime_choose(repertoire, table, language, err)
                                : cgram_sets_choose(repertoire, table, language, &common, err);
    for (size_t i = 0; ok && i < table->phrase_count; i++) {
        struct phrase *phrase = &language->phrases[i];
        struct palette palette = {repertoire, table, language, NULL, table->slots};
        if (!table->is_runtime) {
            palette.set = &language->sets[language->set_of[phrase->section]];
            palette.slots = phrase->section ? table->slots : common;
        }
        ok = encode(job, &palette, phrase, &job->sequences[index * table->phrase_count + i], err);
    }
    return ok;
}

bool phrases_to_cells(struct phrase_job *job, struct cell_screen shape, lcdkit_error *err)
{
    const struct string_table *table = job->table;
    struct repertoire repertoire = {.job = &job->text, .shape = shape};
    const struct alphabet alphabet = {panel_can_show, NULL, &repertoire,
                                      repertoire_lack(&repertoire)};
    const struct ruler unwrapped = {.can_show = panel_can_show, .context = &repertoire};
    struct codes all = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < string_table_count(table); i++) {
        struct phrase *phrase = string_table_at(table, i);
        phrase_prepare(job, phrase, &alphabet);
        lcdkit_error fault;
        if (!phrase_arrange(phrase, &unwrapped, &fault)) {
            fault_take(job->faults, phrase->place, &fault);
            codes_free(&phrase->text);
        }
        ok = codes_add_all(&all, &phrase->shown, err);
    }
    ok = ok && repertoire_render(&repertoire, &all, err);
    for (size_t i = 0; ok && i < table->language_count; i++)
        ok = encode_language(job, &repertoire, i, err);
    codes_free(&all);
    font_free(&repertoire.font);
    return ok;
}
