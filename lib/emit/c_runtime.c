#include "emit/c_runtime.h"

#include "emit/c_cells.h"
#include "emit/identifier.h"
#include "emit/source_part.h"

enum { GLYPH_ROWS = 8 };

static const char source[] = "firmware/assets/cgram_slots.h";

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
    c_define(file, "SLOT_COUNT", table->slots);
    buffer_text(&file->declarations, "\n");
    add_glyphs(file, table);
    c_record_name(file, "_slots");
    c_record_name(file, "_new_screen");
    c_record_name(file, "_find_slot");
    struct buffer capitals = {0};
    add_capitals(&capitals, file->name);
    source_part_add(&file->declarations, source, "allocator",
                    (const struct rename[]){{"allstrings", file->name, IS_PREFIX},
                                            {"ALLSTRINGS", buffer_string(&capitals), IS_PREFIX},
                                            {0}});
    file->declarations.failed |= capitals.failed;
    buffer_free(&capitals);
}

void add_runtime_language(struct c_file *file, const struct language *language)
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
    const struct number_text first = number_text(FIRST_GLYPH_BYTE),
                             numbers = number_text((int32_t)count);
    source_part_add(&file->declarations, source, "language",
                    (const struct rename[]){{"standin", file->name, IS_PREFIX},
                                            {"allstrings", index_table_name(file->job), IS_PREFIX},
                                            {"FIRST_GLYPH_BYTE", first.text, IS_WORD},
                                            {"NUMBER_COUNT", numbers.text, IS_WORD},
                                            {0}});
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
