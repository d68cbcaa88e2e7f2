#include "font/code_table.h"

#include <stdio.h>

#include "os/os.h"

enum { NO_CODE = 256 };

/* The character that these bytes are, or 0. */
static uint32_t read_one(struct code_page *page, const uint8_t *bytes, size_t size)
{
    struct buffer utf8 = {0};
    uint32_t character = 0;
    const bool is_one = code_page_read(page, bytes, size, &utf8) == size && utf8.size > 0 &&
                        utf8_read(utf8.data, utf8.size, &character) == utf8.size;
    buffer_free(&utf8);
    return is_one ? character : 0;
}

bool code_table_load(struct code_table *table, const char *name)
{
    struct code_page *page = code_page_open(name);
    bool has_pairs = false;
    snprintf(table->name, sizeof table->name, "%s", name);
    for (size_t code = 0; page && code < COUNT_OF(table->characters); code++) {
        const uint8_t pair[] = {(uint8_t)code, 0xA1};
        table->characters[code] = read_one(page, pair, 1);
        has_pairs |= code > 0 && !table->characters[code] && read_one(page, pair, 2);
    }
    code_page_close(page);
    return page && !has_pairs;
}

bool code_table_list(const struct code_table *table, struct codes *characters, lcdkit_error *err)
{
    bool ok = true;
    for (size_t code = 0; ok && code < COUNT_OF(table->characters); code++) {
        const uint32_t character = table->characters[code];
        ok = (is_control(character) && !is_invisible(character)) ||
             codes_add(characters, character, err);
    }
    return ok;
}

static uint32_t code_of(const struct code_table *table, uint32_t character)
{
    if (character < NO_CODE && (table->characters[character] == character || character == 0))
        return character;
    uint32_t code = 1;
    while (code < NO_CODE && table->characters[code] != character)
        code++;
    return code;
}

struct character_list code_table_misses(const struct code_table *table, const struct font *font)
{
    struct character_list misses = {0};
    for (size_t i = 0; i < font->count; i++)
        if (code_of(table, font->glyphs[i].code) == NO_CODE)
            character_list_add(&misses, font->glyphs[i].code, "");
    return misses;
}

void font_use_page(struct font *font, struct icons *icons, const struct code_table *table)
{
    for (size_t i = 0; i < font->count; i++)
        font->glyphs[i].code = code_of(table, font->glyphs[i].code);
    for (size_t i = 0; i < icons->count; i++)
        icons->items[i].code = code_of(table, icons->items[i].code);
    font->page = table;
    font_sort(font);
}
