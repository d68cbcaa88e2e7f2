#include "emit/c_runtime.h"

#include "emit/c_cells.h"

enum { GLYPH_ROWS = 8 };

const char runtime_call[] =
    "static $name_slots slots = {0};\n"
    "$name_new_screen(&slots); // Before each screen.\n"
    "// Then, for each byte of a string, after printf if it has conversions:\n"
    "const uint8_t *glyph;\n"
    "uint8_t code = $set_code(&slots, byte, &glyph);\n"
    "// If glyph is not NULL, load its 8 bytes of flash into slot code & 7, and\n"
    "// set the cursor again. Then write the code. The byte '\\n' begins a new row.";

static const char read_macro[] =
    "/* If you define LCDKIT_FLASH, define how a byte is read from there too. */\n"
    "#ifndef LCDKIT_READ_BYTE\n"
    "#if defined(__AVR__)\n"
    "#include <avr/pgmspace.h>\n"
    "#define LCDKIT_READ_BYTE(address) pgm_read_byte(address)\n"
    "#elif defined(ESP8266)\n"
    "#include <pgmspace.h>\n"
    "#define LCDKIT_READ_BYTE(address) pgm_read_byte(address)\n"
    "#else\n"
    "#define LCDKIT_READ_BYTE(address) (*(address))\n"
    "#endif\n"
    "#endif\n\n";

/* The state is one array, so that = {0} is free of warnings in C++ too. */
static const char allocator[] =
    "/*\n"
    " * Bytes 0 to 7 hold the number of the glyph in each slot, or 0. Byte 8 has a bit for each "
    "slot\n"
    " * that this screen uses. Byte 9 is the slot that was loaded last, plus one.\n"
    " */\n"
    "typedef struct {\n"
    "    uint8_t state[10];\n"
    "} $name_slots;\n\n"
    "/* Every slot may be used again. The glyphs that are loaded are remembered. */\n"
    "static inline void $name_new_screen($name_slots *slots)\n"
    "{\n"
    "    slots->state[8] = 0;\n"
    "}\n\n"
    "/* The code that shows a glyph: its slot, a slot that it must be loaded into, or its "
    "fallback. */\n"
    "static inline uint8_t $name_find_slot($name_slots *slots, uint8_t number, const uint8_t "
    "**glyph)\n"
    "{\n"
    "    const uint8_t *rows = $name_glyphs[number - 1];\n"
    "    uint8_t slot = 0;\n"
    "    while (slot != $NAME_SLOT_COUNT && slots->state[slot] != number)\n"
    "        slot++;\n"
    "    if (slot == $NAME_SLOT_COUNT) {\n"
    "        uint8_t tries = $NAME_SLOT_COUNT;\n"
    "        for (slot = slots->state[9];; slot++) {\n"
    "            if (tries-- == 0)\n"
    "                return LCDKIT_READ_BYTE(rows + 8);\n"
    "            if (slot == $NAME_SLOT_COUNT)\n"
    "                slot = 0;\n"
    "            if (!(slots->state[8] >> slot & 1))\n"
    "                break;\n"
    "        }\n"
    "        slots->state[slot] = number;\n"
    "        slots->state[9] = (uint8_t)(slot + 1);\n"
    "        *glyph = rows;\n"
    "    }\n"
    "    slots->state[8] = (uint8_t)(slots->state[8] | 1 << slot);\n"
    "    return slot ? slot : 8; /* 8 shows slot 0 too, and cannot end a string */\n"
    "}\n\n";

static void add_glyphs(struct c_file *file, const struct string_table *table)
{
    buffer_text(
        c_data(file),
        "/* The 8 rows of each glyph, and then the ROM code that is shown if no slot is free. */\n"
        "/* lcdkit: version=3,holds=glyphs */\n");
    const size_t count = table->glyph_count ? table->glyph_count : 1;
    struct buffer *out = c_begin_array(
        file, (struct c_declaration){.suffix = "_glyphs", .dimensions = {count, GLYPH_ROWS + 1}});
    for (const struct runtime_glyph *glyph = table->glyphs; glyph < table->glyphs + count;
         glyph++) {
        struct cell_screen slot = {.cell_height = GLYPH_ROWS};
        cells_add_glyph(&slot, glyph->pattern);
        buffer_text(out, "    {");
        for (size_t row = 0; row < GLYPH_ROWS; row++)
            buffer_printf(out, "0x%02X, ", slot.cgram[row]);
        buffer_printf(out, "0x%02X}, ", glyph->fallback);
        c_add_character(out, glyph->character);
    }
    c_end_array(file);
}

void add_runtime_allocator(struct c_file *file)
{
    const struct string_table *table = file->job->art->strings;
    c_add_support(file, read_macro);
    c_define(file, "SLOT_COUNT", table->slots);
    buffer_text(&file->declarations, "\n");
    add_glyphs(file, table);
    c_record_name(file, "_slots");
    c_record_name(file, "_new_screen");
    c_record_name(file, "_find_slot");
    c_add_template(file, allocator);
}

void add_runtime_language(struct c_file *file, const char *prefix, const struct language *language)
{
    size_t count = GLYPH_BYTES;
    while (count > 1 && language->glyph_numbers[count - 1] == 0)
        count--;
    buffer_text(
        c_data(file),
        "/* For each byte from 0x80 on, the number of its glyph, or 0 for a code of the ROM. */\n"
        "/* lcdkit: version=3,holds=numbers */\n");
    c_add_bytes(c_begin_array(file, (struct c_declaration){.suffix = "_glyph_numbers",
                                                           .dimensions = {count}}),
                language->glyph_numbers, count, 0, 1);
    c_end_array(file);
    c_record_name(file, "_code");
    buffer_printf(
        &file->declarations,
        "/* The code to write for one byte. If *glyph is not NULL, load it into slot code & 7 "
        "first. */\n"
        "static inline uint8_t %s_code(%s_slots *slots, uint8_t byte, const uint8_t **glyph)\n"
        "{\n"
        "    const uint8_t index = (uint8_t)(byte - 0x%X);\n"
        "    const uint8_t number = index < %zu ? LCDKIT_READ_BYTE(%s_glyph_numbers + index) : 0;\n"
        "    *glyph = 0;\n"
        "    return number ? %s_find_slot(slots, number, glyph) : byte;\n"
        "}\n\n",
        file->name, prefix, FIRST_GLYPH_BYTE, count, file->name, prefix);
}

void add_runtime_switch(struct c_file *file, const char *prefix)
{
    struct buffer *out = &file->declarations;
    const size_t count = file->job->art->strings->language_count;
    c_record_name(file, "_code");
    buffer_printf(out,
                  "static inline uint8_t %s_code(uint8_t language, %s_slots *slots, uint8_t byte, "
                  "const uint8_t **glyph)\n{\n"
                  "    switch (language) {\n",
                  file->name, prefix);
    for (size_t i = 1; i < count; i++)
        buffer_printf(out, "    case %zu:\n        return %s_code(slots, byte, glyph);\n", i,
                      language_name(file->job, i).text);
    buffer_printf(out, "    default:\n        return %s_code(slots, byte, glyph);\n    }\n}\n\n",
                  language_name(file->job, 0).text);
}
