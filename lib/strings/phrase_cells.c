#include <stdio.h>

#include "strings/cgram_sets.h"
#include "strings/conversions.h"
#include "strings/phrase.h"

/* The glyphs that one phrase may count on. */
struct palette {
    const struct repertoire *repertoire;
    const struct cell_screen *set;
    int32_t slots;
};

static bool find_code(const struct palette *palette, uint32_t character, uint8_t *code)
{
    return rom_find(palette->set->rom, character, code) ||
           cgram_set_find(palette->set, palette->slots,
                          repertoire_pattern(palette->repertoire, character), code);
}

static bool fall_back(struct phrase_job *job, const struct palette *palette, struct phrase *phrase,
                      lcdkit_error *err)
{
    struct codes kept = {0};
    struct fallback_log log = {0};
    bool ok = true;
    phrase_address(job, phrase);
    for (size_t i = 0; ok && i < phrase->shown.count; i++) {
        const uint32_t character = phrase->shown.items[i];
        struct substitute substitute = {{character}, 1, 0};
        uint8_t code;
        if (!find_code(palette, character, &code))
            substitute =
                substitute_for(character, LONGEST_SUBSTITUTE, rom_can_show, palette->repertoire);
        if (character >= FIRST_USER_CODE && substitute.harm)
            ok = fail(err,
                      "with the common strings, its screen shows more --glyph pictures than the %d "
                      "CGRAM slots hold; use more sections",
                      job->book->slots);
        ok = ok && fallback_record(&job->text, &log, character, &substitute, err) &&
             substitute_add(&substitute, &kept, err);
    }
    codes_free(&phrase->shown);
    phrase->shown = kept;
    char cause[128];
    snprintf(cause, sizeof cause,
             "the strings need more than %d CGRAM slots (each [section] has its own)",
             job->book->slots);
    return ok && fallback_report(&job->text, &log, cause, err);
}

static bool add_preview(const struct palette *palette, const struct codes *filled,
                        struct sequence *sequence, lcdkit_error *err)
{
    struct cell_screen cells = *palette->set;
    cells.rows = 1;
    cells.stride = cells.columns = max32((int32_t)filled->count, 1);
    struct frame *frame =
        sequence_add(sequence, cells.columns * cells.cell_width, cells.cell_height, err);
    if (!frame || !cells_init(&cells, err))
        return false;
    frame->cells = cells;
    for (size_t i = 0; i < filled->count; i++)
        find_code(palette, filled->items[i], &cells.codes[i]);
    return cells_draw(&cells, &frame->dots, err);
}

static bool encode(struct phrase_job *job, const struct palette *palette, struct phrase *phrase,
                   struct sequence *sequence, lcdkit_error *err)
{
    struct codes filled = {0};
    const bool ok = fall_back(job, palette, phrase, err) &&
                    conversions_fill(&phrase->shown, &filled, err) &&
                    add_preview(palette, &filled, sequence, err);
    for (size_t i = 0; ok && i < phrase->shown.count; i++) {
        uint8_t code = ' ';
        find_code(palette, phrase->shown.items[i], &code);
        buffer_byte(&phrase->codes, code_in_string(code));
    }
    codes_free(&filled);
    return (ok && buffer_ok(&phrase->codes, err)) || fail_within(err, "%s", phrase->place);
}

bool phrases_to_cells(struct phrase_job *job, struct cell_screen shape, lcdkit_error *err)
{
    const struct phrasebook *book = job->book;
    struct repertoire repertoire = {.job = &job->text, .shape = shape};
    struct codes all = {0};
    struct sequence *sequence = job->sequences;
    bool ok = phrases_arrange(job, panel_can_show, &repertoire, repertoire_lack(&repertoire), err);
    for (size_t i = 0; ok && i < phrasebook_count(book); i++)
        ok = codes_add_all(&all, &phrasebook_at(book, i)->shown, err);
    ok = ok && repertoire_render(&repertoire, &all, err);
    for (struct language *language = book->languages;
         ok && language < book->languages + book->language_count; language++) {
        int32_t common = 0;
        ok = cgram_sets_choose(&repertoire, book, language, &common, err);
        for (struct phrase *phrase = language->phrases;
             ok && phrase < language->phrases + book->phrase_count; phrase++) {
            const struct palette palette = {&repertoire,
                                            &language->sets[language->set_of[phrase->section]],
                                            phrase->section ? book->slots : common};
            ok = encode(job, &palette, phrase, sequence++, err);
        }
    }
    codes_free(&all);
    font_free(&repertoire.font);
    return ok;
}
