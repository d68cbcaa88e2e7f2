#include "emit/draw_call.h"

#include <string.h>

#include "emit/identifier.h"

#define LOAD_CGRAM                                                                                 \
    "lcd_set_cgram_address(0);\n"                                                                  \
    "for (int i = 0; i < 64; i++)\n"                                                               \
    "    lcd_write($name_cgram$frame[i]);\n"
#define EACH_CELL                                                                                  \
    "for (int row = 0; row < $NAME_ROWS; row++) {\n"                                               \
    "    lcd_set_cursor(0, row);\n"                                                                \
    "    for (int column = 0; column < $NAME_COLUMNS; column++)\n"

static const char draw_pages[] =
    OWN_DRIVER_REMARKS "\n"
                       "for (int page = 0; page < $NAME_PAGES; page++) {\n"
                       "    lcd_set_position(left, top_page + page);\n"
                       "    for (int i = 0; i < $NAME_WIDTH; i++)\n"
                       "        lcd_write($data[page * $NAME_WIDTH + i]);\n"
                       "}";
static const char draw_rows[] =
    OWN_DRIVER_REMARKS "\n"
                       "for (int row = 0; row < $NAME_HEIGHT; row++) {\n"
                       "    lcd_set_position(left_byte, top + row);\n"
                       "    for (int i = 0; i < $NAME_STRIDE; i++)\n"
                       "        lcd_write($data[row * $NAME_STRIDE + i]);\n"
                       "}";
static const char draw_cell_picture[] = OWN_DRIVER_REMARKS
    "\n" LOAD_CGRAM EACH_CELL "        lcd_write($data[row * $NAME_COLUMNS + column]);\n}";
static const char draw_cell_text[] = OWN_DRIVER_REMARKS
    "\n" LOAD_CGRAM EACH_CELL "        lcd_write($name_lines$frame[row][column]);\n}";
static const char draw_rom_text[] =
    OWN_DRIVER_REMARKS "\n" EACH_CELL "        lcd_write($data[row * $NAME_STRIDE + column]);\n}";
static const char draw_compressed[] =
    "// put(offset, byte) is your function that writes one byte of the picture.\n"
    "const uint8_t *next = $name;\n"
    "next = lcd_unpack(next, put); // Call it again for each further frame.";

const char *plain_draw_call(const struct artwork *art)
{
    const struct cell_screen *cells = &art->sequences->frames->cells;
    if (art->compress)
        return draw_compressed;
    if (cells->codes && !cells->has_cgram)
        return draw_rom_text;
    if (cells->codes)
        return art->sequences->is_text ? draw_cell_text : draw_cell_picture;
    if (art->split || art->packing.layout == LAYOUT_CGRAM)
        return NULL;
    return art->packing.layout == LAYOUT_PAGES ? draw_pages : draw_rows;
}

const char *frame_index(const struct sequence *sequence)
{
    return sequence->count > 1 ? "[frame]" : "";
}

/* Appends what the placeholder at `at` stands for, and returns its length; 0 if there is none. */
static size_t add_placeholder(struct buffer *out, const char *at, const struct call_names *names)
{
    const char *const values[][2] = {{"$data", names->data},
                                     {"$font", names->font},
                                     {"$set", names->set},
                                     {"$name", names->name},
                                     {"$frame", names->frame}};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (strncmp(at, values[i][0], strlen(values[i][0])) == 0) {
            buffer_text(out, values[i][1]);
            return strlen(values[i][0]);
        }
    }
    if (strncmp(at, "$NAME", strlen("$NAME")) != 0)
        return 0;
    add_capitals(out, names->macros);
    return strlen("$NAME");
}

void template_add(const char *text, const struct call_names *names, const char *margin,
                  struct buffer *out)
{
    buffer_text(out, margin);
    for (const char *at = text; *at;) {
        const size_t length = add_placeholder(out, at, names);
        if (*at == '\n')
            buffer_printf(out, "\n%s", margin);
        else if (length == 0)
            buffer_byte(out, (uint8_t)*at);
        at += length ? length : 1;
    }
}

void draw_call_add(struct emit_job *job, const char *call, const struct call_names *names,
                   const char *margin, struct buffer *out)
{
    template_add(call, names, margin, out);
    buffer_text(out, "\n");
    if (job->draw_call)
        template_add(call, names, "", job->draw_call);
}
