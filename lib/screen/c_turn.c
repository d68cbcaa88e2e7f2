/* The drawing of a screen into the RAM of a panel that is turned. */
#include "screen/c_parts.h"

/* The strip of the upright view that begins at the row `top` of RAM, and has `rows` of its rows. */
static void write_strip(struct c_writer *writer, int32_t rows, int32_t stride)
{
    const struct screen_file *file = writer->file;
    const char *layout = firmware_layout_name(file->packing);
    const int32_t quarter_turns = file->options->panel.quarter_turns;
    write_line(writer, "lcd_canvas canvas;");
    if (quarter_turns == 2)
        write_line(writer,
                   "lcd_canvas_init(&canvas, buffer, %s, $NAME_WIDTH, (int16_t)(%d - top), %d);",
                   layout, file->height - rows, rows);
    else
        write_line(writer, "lcd_canvas_init(&canvas, buffer, %s, %d, 0, $NAME_HEIGHT);", layout,
                   rows);
    if (quarter_turns == 3)
        write_line(writer, "lcdkit_begin_strip(&canvas, (int16_t)(%d - top), %d);",
                   file->width - rows, stride);
    else
        write_line(writer, "lcdkit_begin_strip(&canvas, %s, %d);", quarter_turns == 1 ? "top" : "0",
                   stride);
    write_line(writer, "canvas.values = values;");
    write_line(writer, "$name_draw(&canvas);");
}

void write_turned_rows(struct c_writer *writer)
{
    const struct artwork *art = writer->c.job->art;
    const struct panel module = panel_unturned(art->panel);
    const struct packing ram = art->packing, unpadded = {.layout = ram.layout, .hp = ram.hp};
    const int32_t rows = layout_is_vertical(ram.layout) ? 8 : 1,
                  stride = pack_line_bytes(ram, module.width, module.height),
                  count = pack_line_bytes(unpadded, module.width, module.height);
    write_line(writer, "const int16_t end = (int16_t)(rows < %d - top ? top + rows : %d);",
               module.height, module.height);
    write_line(writer, "for (; top < end; top = (int16_t)(top + %d), buffer += %d) {", rows,
               stride);
    write_strip(writer, rows, stride);
    if (art->panel->quarter_turns != 3)
        write_line(writer, "lcdkit_reverse_bytes(buffer, %d);", count);
    /* lcdkit_keep_rows() needs bit 0 at the top, so pages-msb gets its order after that. */
    const bool turns_last = rows > 1 && layout_info(ram.layout)->is_msb_first;
    if (firmware_turns_bits(art->panel->quarter_turns, ram.layout) != turns_last)
        write_line(writer, "lcdkit_reverse_each(buffer, %d, %d);", count, ram.hp ? ram.hp : 8);
    if (rows > 1)
        write_line(writer, "lcdkit_keep_rows(buffer, %d, (int16_t)(end - top));", count);
    if (turns_last)
        write_line(writer, "lcdkit_reverse_each(buffer, %d, 8);", count);
    write_line(writer, "}");
}
