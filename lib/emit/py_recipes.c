#include "emit/py_recipes.h"

#include <string.h>

#include "emit/py_file.h"
#include "emit/py_start.h"
#include "emit/recipe_samples.h"

#define LOAD_GLYPHS                                                                                \
    "cgram = art.$set$frame\n"                                                                     \
    "for slot in range(len(cgram) // 8):\n"                                                        \
    "    lcd.custom_char(slot, cgram[slot * 8 : slot * 8 + 8])\n"

static const char draw_bitmap[] =
    "display.fill(0)\n"
    "picture = framebuf.FrameBuffer(bytearray($data), width, height, art.$NAME_FORMAT)\n"
    "display.blit(picture, x, y)\n"
    "display.show()";
static const char draw_masked_bitmap[] =
    "display.fill(0)\n"
    "# Draw the background here.\n"
    "mask = framebuf.FrameBuffer(bytearray($mask), width, height, art.$NAME_FORMAT)\n"
    "picture = framebuf.FrameBuffer(bytearray($data), width, height, art.$NAME_FORMAT)\n"
    "inverse = framebuf.FrameBuffer(bytearray([1, 0]), 2, 1, framebuf.MONO_VLSB)\n"
    "display.blit(mask, x, y, 1, inverse)\n"
    "display.blit(picture, x, y, 0)\n"
    "display.show()";
static const char draw_with_writer[] =
    "from writer import Writer  # It is part of micropython-font-to-py.\n"
    "display.fill(0)\n"
    "Writer.set_textpos(display, y, x)\n"
    "Writer(display, font, verbose=False).printstring(text)\n"
    "display.show()";
static const char draw_without_writer[] =
    "display.fill(0)\n"
    "for character in text:\n"
    "    rows, height, width = font.get_ch(character)\n"
    "    glyph = framebuf.FrameBuffer(bytearray(rows), width, height, framebuf.MONO_HLSB)\n"
    "    display.blit(glyph, x, y)\n"
    "    x += width\n"
    "display.show()";
static const char draw_screen[] =
    LOAD_GLYPHS "for row in range(art.$NAME_ROWS):\n"
                "    lcd.move_to(0, row)\n"
                "    for column in range(art.$NAME_COLUMNS):\n"
                "        lcd.putchar(chr(art.$name$frame[row * art.$NAME_STRIDE + column]))";
static const char draw_big_digits[] =
    LOAD_GLYPHS "for row in range(len(art.$name[\"0\"])):\n"
                "    lcd.move_to(0, row)\n"
                "    for code in b\" \".join([art.$name[digit][row] for digit in \"12\"]):\n"
                "        lcd.putchar(chr(code))";
static const char draw_cell_font[] = "for slot, character in enumerate(text):\n"
                                     "    lcd.custom_char(slot, art.$name[character])\n"
                                     "    lcd.putchar(chr(slot))";
#define EACH_CODE                                                                                  \
    "for row, codes in enumerate(text.split(b\"\\n\")):\n"                                         \
    "    lcd.move_to(0, row)\n"                                                                    \
    "    for code in codes:\n"
static const char draw_string[] = LOAD_GLYPHS EACH_CODE "        lcd.putchar(chr(code))";
static const char draw_runtime_string[] = "slots = art.$name_slots()\n"
                                          "slots.new_screen()  # Before each screen.\n" EACH_CODE
                                          "        code, rows = slots.code(code)\n"
                                          "        if rows:\n"
                                          "            lcd.custom_char(code & 7, rows)\n"
                                          "        lcd.putchar(chr(code))";

static void begin_dots(const struct emit_job *job, const char *alias, struct buffer *call)
{
    lines_add(call, "", "import framebuf");
    py_add_import(job, alias, call);
    py_start_dots(job->art->panel, call);
    lines_add(call, "", "x, y = 0, 0  # The top left corner.");
}

static void begin_cells(const struct emit_job *job, struct buffer *call)
{
    py_add_import(job, "art", call);
    py_start_cells(job->art->panel, call);
    lines_add(call, "", "lcd.clear()");
}

/* Ends the call with `drawing`, for each frame if `sequence` has several, and frees it. */
static void finish(struct emit_job *job, struct buffer *call, const char *drawing,
                   const struct sequence *sequence, struct call_names names)
{
    const bool moves = sequence && sequence->count > 1;
    if (moves)
        lines_add(call, "", "from time import sleep_ms\nfor frame in range(art.$NAME_FRAMES):");
    lines_add(call, moves ? "    " : "", drawing);
    if (moves)
        lines_add(call, "", "    sleep_ms(art.$name_delays_ms[frame])");
    names.frame = moves ? "[frame]" : "";
    names.macros = names.name;
    buffer_text(&job->out, "# Draw it with this main.py:\n");
    draw_call_add(job, buffer_string(call), &names, "#     ", &job->out);
    job->out.failed |= call->failed;
    buffer_free(call);
}

void py_describe_bitmap(struct emit_job *job)
{
    const struct sequence *first = job->art->sequences;
    struct call_names names = {
        .name = name_of(job, first), .data = "art.$name$frame", .mask = "art.$name_mask$frame"};
    struct buffer call = {0};
    begin_dots(job, "art", &call);
    if (job->art->index_table.labels.count && first->count == 1 && !first->mask) {
        buffer_printf(&call, "\ndata, width, height = art.%s_table[0]", language_name(job, 0).text);
        names.data = "data";
    } else {
        lines_add(&call, "", "width, height = art.$NAME_WIDTH, art.$NAME_HEIGHT");
    }
    finish(job, &call, first->mask ? draw_masked_bitmap : draw_bitmap, first, names);
}

static void add_text(const struct emit_job *job, struct buffer *call)
{
    lines_add(call, "", "text = ");
    sample_add_python_text(&job->art->font, call);
}

void py_describe_font(struct emit_job *job, bool uses_writer)
{
    struct buffer call = {0};
    begin_dots(job, "font", &call);
    add_text(job, &call);
    finish(job, &call, uses_writer ? draw_with_writer : draw_without_writer, NULL,
           (struct call_names){0});
}

void py_describe_screen(struct emit_job *job)
{
    const struct sequence *first = job->art->sequences;
    struct buffer call = {0};
    begin_cells(job, &call);
    finish(job, &call, draw_screen, first,
           (struct call_names){.name = name_of(job, first), .set = "$name_cgram"});
}

void py_describe_cell_font(struct emit_job *job)
{
    struct buffer call = {0};
    begin_cells(job, &call);
    add_text(job, &call);
    finish(job, &call, draw_cell_font, NULL, (struct call_names){.name = job->art->font_name});
}

void py_describe_big_digits(struct emit_job *job)
{
    struct buffer call = {0};
    begin_cells(job, &call);
    finish(job, &call, draw_big_digits, NULL,
           (struct call_names){.name = name_of(job, job->art->sequences), .set = "$name_cgram"});
}

void py_describe_string(struct emit_job *job, const char *cgram)
{
    const struct string_table *table = job->art->strings;
    const struct phrase *phrase = string_table_at(table, 0);
    struct buffer call = {0}, values = {0};
    begin_cells(job, &call);
    lines_add(&call, "", "text = art.$data");
    sample_add_values(phrase, IN_PYTHON, &values);
    if (phrase->is_format)
        buffer_printf(&call, " %% (%s%s)", values.size ? buffer_string(&values) + strlen(", ") : "",
                      phrase->value_count == 1 ? "," : "");
    call.failed |= values.failed;
    buffer_free(&values);
    finish(job, &call, table->is_runtime ? draw_runtime_string : draw_string, NULL,
           (struct call_names){.data = name_of(job, job->art->sequences),
                               .name = index_table_name(job),
                               .set = cgram});
}
