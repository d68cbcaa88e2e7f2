/* Which character each code of a character ROM shows. */
#ifndef PANEL_ROM_H
#define PANEL_ROM_H

#include "core/base.h"

/* The LC7981's ROM holds the same characters as A00. */
enum rom_id { ROM_A00, ROM_A02, ROM_CYRILLIC, ROM_ST7066_0B, ROM_EXTERNAL };
#define HD44780_ROM_NAMES "a00|a02|cyrillic|st7066-0b"
#define ROM_NAMES HD44780_ROM_NAMES "|external"

struct rom;

const struct rom *rom_get(enum rom_id id) PRIVATE_API(rom_get);
const char *rom_name(const struct rom *rom);
/* The character at `code`, or 0 where the ROM has none or one with no code point. */
uint32_t rom_character(const struct rom *rom, uint8_t code);
/* The lowest code that is `character`, else one that looks like it. False if there is neither. */
bool rom_find(const struct rom *rom, uint32_t character, uint8_t *code);

#endif
