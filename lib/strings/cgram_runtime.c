#include "strings/cgram_runtime.h"

#include <stdlib.h>

#include "strings/cgram_sets.h"

bool cgram_runtime_find(const struct string_table *table, const struct language *language,
                        cell_pattern pattern, uint8_t *byte)
{
    for (size_t i = 0; i < GLYPH_BYTES; i++) {
        const uint8_t number = language->glyph_numbers[i];
        if (number && table->glyphs[number - 1].pattern == pattern) {
            *byte = (uint8_t)(FIRST_GLYPH_BYTE + i);
            return true;
        }
    }
    return false;
}

/* At run time a letter keeps its one cell, so of a spelling such as "ae" only the start is left. */
static uint8_t fallback_of(const struct repertoire *repertoire, const struct claim *claim)
{
    uint8_t code = '?';
    if (claim->substitute.count > 0)
        rom_find(repertoire->shape.rom, claim->substitute.codes[0], &code);
    return code;
}

/* All languages share the numbers, so a slot stays valid when the language changes. 0 if none is
 * left. */
static uint8_t number_of(const struct repertoire *repertoire, struct string_table *table,
                         const struct claim *claim)
{
    const cell_pattern pattern = repertoire_pattern(repertoire, claim->character);
    for (size_t i = 0; i < table->glyph_count; i++)
        if (table->glyphs[i].pattern == pattern)
            return (uint8_t)(i + 1);
    if (table->glyph_count == MOST_RUNTIME_GLYPHS)
        return 0;
    table->glyphs[table->glyph_count++] =
        (struct runtime_glyph){pattern, claim->character, fallback_of(repertoire, claim)};
    return (uint8_t)table->glyph_count;
}

static void mark_rom_code(const struct repertoire *repertoire, uint32_t character,
                          bool is_taken[GLYPH_BYTES])
{
    uint8_t code;
    if (rom_find(repertoire->shape.rom, character, &code) && code >= FIRST_GLYPH_BYTE)
        is_taken[code - FIRST_GLYPH_BYTE] = true;
}

/* The first free byte, or GLYPH_BYTES. Codes that are blank in the ROM go first, as no text needs
 * them. */
static size_t free_byte(const struct rom *rom, const bool is_taken[GLYPH_BYTES])
{
    size_t first = GLYPH_BYTES;
    for (size_t i = 0; i < GLYPH_BYTES; i++) {
        if (is_taken[i])
            continue;
        if (rom_character(rom, (uint8_t)(FIRST_GLYPH_BYTE + i)) == 0)
            return i;
        first = min_size(first, i);
    }
    return first;
}

bool cgram_runtime_choose(const struct repertoire *repertoire, struct string_table *table,
                          struct language *language, lcdkit_error *err)
{
    struct claim *claims =
        allocate(repertoire->font.count + repertoire->job->glyph_count + 1, sizeof *claims, err);
    if (!claims)
        return false;
    size_t count = 0;
    bool is_taken[GLYPH_BYTES] = {false};
    for (const struct phrase *phrase = language->phrases;
         phrase < language->phrases + table->phrase_count; phrase++) {
        for (size_t i = 0; i < phrase->shown.count; i++) {
            mark_rom_code(repertoire, phrase->shown.items[i], is_taken);
            claims_add(repertoire, phrase->shown.items[i], LONGEST_SUBSTITUTE, claims, &count);
        }
    }
    for (const struct claim *claim = claims; claim < claims + count; claim++)
        for (size_t i = 0; i < claim->substitute.count; i++)
            mark_rom_code(repertoire, claim->substitute.codes[i], is_taken);
    claims_sort(claims, count);
    for (const struct claim *claim = claims;
         claim < claims + count && claim->harm > 0 && table->slots > 0; claim++) {
        const size_t index = free_byte(repertoire->shape.rom, is_taken);
        uint8_t byte;
        if (index == GLYPH_BYTES ||
            cgram_runtime_find(table, language, repertoire_pattern(repertoire, claim->character),
                               &byte))
            continue;
        language->glyph_numbers[index] = number_of(repertoire, table, claim);
        is_taken[index] = language->glyph_numbers[index] != 0;
    }
    free(claims);
    return true;
}
