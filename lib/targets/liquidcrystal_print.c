#include "targets/liquidcrystal_print.h"

static const char support[] =
    "#ifndef LCDKIT_LIQUIDCRYSTAL_PRINT\n"
    "#define LCDKIT_LIQUIDCRYSTAL_PRINT\n"
    "#include <stdio.h>\n\n"
    "/* From the column Split on, a one-row module is wired as a second row. */\n"
    "template <uint8_t Columns, uint8_t Rows, uint8_t Split> struct lcdkit_printer {\n"
    "    template <class Lcd, class Code>\n"
    "    static void put(Lcd &lcd, Code code_of, uint8_t left, uint8_t row, const char *text, bool "
    "in_flash)\n"
    "    {\n"
    "        bool has_cursor = false;\n"
    "        for (uint8_t column = left; row < Rows; text++) {\n"
    "            const uint8_t byte = (uint8_t)(in_flash ? lcdkit_read_flash(text) : *text);\n"
    "            if (byte == '\\0')\n"
    "                break;\n"
    "            if (byte == '\\n') {\n"
    "                row++;\n"
    "                column = left;\n"
    "                has_cursor = false;\n"
    "            } else if (column < Columns) {\n"
    "                const uint8_t *glyph = 0;\n"
    "                const uint8_t code = code_of(byte, &glyph);\n"
    "                if (glyph) {\n"
    "                    uint8_t rows[8];\n"
    "                    for (uint8_t &dots : rows)\n"
    "                        dots = lcdkit_read_flash(glyph++);\n"
    "                    lcd.createChar((uint8_t)(code & 7), rows);\n"
    "                }\n"
    "                if (glyph || !has_cursor || column == Split)\n"
    "                    lcd.setCursor((uint8_t)(column % Split), (uint8_t)(row + column / "
    "Split));\n"
    "                has_cursor = true;\n"
    "                lcd.write(code);\n"
    "                column++;\n"
    "            }\n"
    "        }\n"
    "    }\n\n"
    "    template <class Lcd, class Code>\n"
    "    static void print(Lcd &lcd, Code code_of, uint8_t column, uint8_t row, const char *text)\n"
    "    {\n"
    "        put(lcd, code_of, column, row, text, false);\n"
    "    }\n\n"
    "    template <class Lcd, class Code>\n"
    "    static void print(Lcd &lcd, Code code_of, uint8_t column, uint8_t row, const "
    "__FlashStringHelper *text)\n"
    "    {\n"
    "        put(lcd, code_of, column, row, reinterpret_cast<const char *>(text), true);\n"
    "    }\n\n"
    "    template <class Lcd, class Code, class First, class... Rest>\n"
    "    static void print(Lcd &lcd, Code code_of, uint8_t column, uint8_t row, const "
    "__FlashStringHelper *format, First first, Rest... rest)\n"
    "    {\n"
    "        char text[LCDKIT_PRINT_BYTES];\n"
    "#if defined(__AVR__) || defined(ESP8266)\n"
    "        snprintf_P(text, sizeof text, reinterpret_cast<const char *>(format), first, "
    "rest...);\n"
    "#else\n"
    "        snprintf(text, sizeof text, reinterpret_cast<const char *>(format), first, rest...);\n"
    "#endif\n"
    "        put(lcd, code_of, column, row, text, false);\n"
    "    }\n"
    "};\n"
    "#endif\n\n";

static const char buffer_size[] = "/* The stack that a string with values takes. It has room for a "
                                  "whole display, and for long values. */\n"
                                  "#ifndef LCDKIT_PRINT_BYTES\n"
                                  "#define LCDKIT_PRINT_BYTES 128\n"
                                  "#endif\n";

/* The statement that prints. `code` and `text` are expressions. */
static void add_call(struct c_file *file, const char *captures, const struct buffer *code,
                     const char *text)
{
    const struct panel *panel = file->job->art->panel;
    buffer_printf(&file->declarations,
                  "{\n    lcdkit_printer<%d, %d, %d>::print(\n"
                  "        lcd, [%s](uint8_t byte, const uint8_t **%s) { return %s; },\n"
                  "        column, row, %s, values...);\n}\n\n",
                  panel->columns, panel->rows, panel->split ? panel->columns / 2 : panel->columns,
                  captures, *captures ? "glyph" : "", buffer_string(code), text);
    file->declarations.failed |= code->failed;
}

void liquidcrystal_add_printer(struct c_file *file, const char *prefix)
{
    const bool is_runtime = file->job->art->strings->is_runtime;
    if (!file->has_print_support) {
        c_add_support(file, buffer_size);
        c_add_support(file, support);
    }
    file->has_print_support = true;
    c_record_name(file, "_print");
    buffer_printf(
        &file->declarations,
        "/* Prints a string from flash or RAM at a position. Any values go to its conversions. */\n"
        "template <class Lcd, class Text, class... Values>\n"
        "static void %s_print(Lcd &lcd, %s%suint8_t column, uint8_t row, Text text, Values... "
        "values)\n",
        file->name, is_runtime ? prefix : "", is_runtime ? "_slots &slots, " : "");
    struct buffer code = {0};
    if (is_runtime)
        buffer_printf(&code, "%s_code(&slots, byte, glyph)", file->name);
    else
        buffer_text(&code, "byte");
    add_call(file, is_runtime ? "&slots" : "", &code, "text");
    buffer_free(&code);
}

void liquidcrystal_add_language_helpers(struct c_file *file, const char *prefix, const char *tables)
{
    c_record_name(file, "_text");
    buffer_printf(
        &file->declarations,
        "static inline const __FlashStringHelper *%s_text(uint8_t language, unsigned index)\n{\n"
        "    return lcdkit_text_table{lcdkit_read_flash(%s + language)}[index];\n}\n\n",
        file->name, tables);
    if (!file->job->art->strings->is_runtime)
        return;
    c_record_name(file, "_print");
    buffer_printf(&file->declarations,
                  "template <class Lcd, class... Values>\n"
                  "static void %s_print(Lcd &lcd, %s_slots &slots, uint8_t language, uint8_t "
                  "column, uint8_t row, unsigned index, Values... values)\n",
                  file->name, prefix);
    struct buffer code = {0}, text = {0};
    buffer_printf(&code, "%s_code(language, &slots, byte, glyph)", file->name);
    buffer_printf(&text, "%s_text(language, index)", file->name);
    add_call(file, "&slots, language", &code, buffer_string(&text));
    file->declarations.failed |= text.failed;
    buffer_free(&code);
    buffer_free(&text);
}
