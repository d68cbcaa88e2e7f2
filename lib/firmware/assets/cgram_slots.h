/* The code of --cgram runtime. emit/source_part.h says how its parts get into a header. */
#include <stdint.h>

#include "firmware/flash_read.h"

/* Stand-ins for what the header defines. */
enum { ALLSTRINGS_SLOT_COUNT = 8, FIRST_GLYPH_BYTE = 0x80, NUMBER_COUNT = 4 };
extern const uint8_t allstrings_glyphs[4][9], standin_glyph_numbers[NUMBER_COUNT];

/* The state is one array, so that = {0} is free of warnings in C++ too. */
/* --- allocator --- */
/*
 * Bytes 0 to 7 hold the number of the glyph in each slot, or 0. Byte 8 has a bit for each slot
 * that this screen uses. Byte 9 is the slot that was loaded last, plus one.
 */
typedef struct {
    uint8_t state[10];
} allstrings_slots;

/* Every slot may be used again. The glyphs that are loaded are remembered. */
static inline void allstrings_new_screen(allstrings_slots *slots)
{
    slots->state[8] = 0;
}

/* The code that shows a glyph: its slot, a slot that it must be loaded into, or its fallback. */
static inline uint8_t allstrings_find_slot(allstrings_slots *slots, uint8_t number,
                                           const uint8_t **glyph)
{
    const uint8_t *rows = allstrings_glyphs[number - 1];
    uint8_t slot = 0;
    while (slot != ALLSTRINGS_SLOT_COUNT && slots->state[slot] != number)
        slot++;
    if (slot == ALLSTRINGS_SLOT_COUNT) {
        uint8_t tries = ALLSTRINGS_SLOT_COUNT;
        for (slot = slots->state[9];; slot++) {
            if (tries-- == 0)
                return LCDKIT_READ_BYTE(rows + 8);
            if (slot == ALLSTRINGS_SLOT_COUNT)
                slot = 0;
            if (!(slots->state[8] >> slot & 1))
                break;
        }
        slots->state[slot] = number;
        slots->state[9] = (uint8_t)(slot + 1);
        *glyph = rows;
    }
    slots->state[8] = (uint8_t)(slots->state[8] | 1 << slot);
    return slot ? slot : 8; /* 8 shows slot 0 too, and cannot end a string */
}

/* --- language --- */
/* The code to write for one byte. If *glyph is not NULL, load it into slot code & 7 first. */
static inline uint8_t standin_code(allstrings_slots *slots, uint8_t byte, const uint8_t **glyph)
{
    const uint8_t index = (uint8_t)(byte - FIRST_GLYPH_BYTE);
    const uint8_t number =
        index < NUMBER_COUNT ? LCDKIT_READ_BYTE(standin_glyph_numbers + index) : 0;
    *glyph = 0;
    return number ? allstrings_find_slot(slots, number, glyph) : byte;
}
