#include "screen/c_screen.h"

#include "core/parse.h"
#include "screen/c_parts.h"

#define RENDER "void $name_render(const $name_values *values, uint8_t *ram)"
#define RENDER_ROWS                                                                                \
    "void $name_render_rows(const $name_values *values, int16_t top, int16_t rows, uint8_t "       \
    "*buffer)"

static void declare(struct c_writer *writer, const char *contract, const char *signature)
{
    write_text(writer, &writer->c.declarations, "/* %s */\n%s%s;\n", contract,
               writer->c.job->header_name ? "" : "LCDKIT_STATIC ", signature);
}

static void declare_functions(struct c_writer *writer)
{
    const struct screen_file *file = writer->file;
    declare(writer, "Draws the whole screen into $NAME_SIZE bytes.", RENDER);
    if (!file->in_cells)
        declare(writer,
                "Draws only some rows of dots, into a buffer that begins with the row `top`.",
                RENDER_ROWS);
    declare(writer, "The milliseconds after time_ms at which something moves next, or $NAME_NEVER.",
            "uint32_t $name_due_ms(const $name_values *values)");
    for (size_t i = 0; i < file->values.count; i++) {
        struct buffer signature = {0};
        buffer_printf(&signature, "void $name_add_%s($name_values *values, int32_t sample)",
                      file->values.items[i].name);
        if (file->values.items[i].history)
            declare(writer, "Sets the value, and moves its graph on by one column.",
                    buffer_string(&signature));
        writer->code.failed |= signature.failed;
        buffer_free(&signature);
    }
    declare(writer, "This is private.", "void $name_draw(lcd_canvas *canvas)");
}

static void write_upright_rows(struct c_writer *writer)
{
    const struct screen_file *file = writer->file;
    write_line(writer, "lcd_canvas canvas;");
    write_line(writer, "lcd_canvas_init(&canvas, buffer, %s, $NAME_WIDTH, top, rows);",
               firmware_layout_name(file->packing));
    write_line(writer, "lcdkit_begin_rows(&canvas, %d, $NAME_HEIGHT);",
               pack_line_bytes(file->packing, file->width, file->height));
    write_line(writer, "canvas.values = values;");
    write_line(writer, "$name_draw(&canvas);");
}

static void define_rendering_of_dots(struct c_writer *writer)
{
    const int32_t quarter_turns = writer->file->options->panel.quarter_turns;
    need(writer, quarter_turns ? "screen/turned_rows" : "screen/rows");
    write_public(writer, RENDER_ROWS);
    if (quarter_turns)
        write_turned_rows(writer);
    else
        write_upright_rows(writer);
    write_line(writer, "}");
    write_public(writer, RENDER);
    write_line(writer, "$name_render_rows(values, 0, $NAME_%s, ram);",
               quarter_turns % 2 ? "WIDTH" : "HEIGHT");
    write_line(writer, "}");
}

static void define_rendering_of_cells(struct c_writer *writer)
{
    const struct screen_file *file = writer->file;
    const char *codes = file->shape.has_cgram ? "ram + LCDKIT_CGRAM_BYTES" : "ram";
    need(writer, "screen/cells");
    write_public(writer, RENDER);
    write_line(writer, "lcd_canvas canvas;");
    write_line(writer, "lcdkit_begin_cells(&canvas, %s, $NAME_COLUMNS, $NAME_ROWS, %d);", codes,
               file->shape.stride);
    write_line(writer, "canvas.values = values;");
    write_line(writer, "$name_draw(&canvas);");
    write_line(writer, "lcdkit_end_cells(%s, %zu);", codes, cell_count(file));
    if (file->shape.has_cgram)
        write_line(writer, "lcdkit_give_slots(ram, %zu, %s, %zu, %d);", cell_count(file),
                   file->symbols.glyph_count ? "$name_glyphs" : "NULL", file->symbols.glyph_count,
                   file->shape.cell_height);
    write_line(writer, "}");
}

static const char render_both[] = "    uint8_t ram[$NAME_SIZE], old[$NAME_SIZE];\n"
                                  "    $name_render(now, ram);\n"
                                  "    if (before)\n"
                                  "        $name_render(before, old);\n";
static const char show_contract[] = "/* Sends what differs between the two to the panel. With NULL "
                                    "for `before`, it sends all. */\n";

/* LiquidCrystal takes one row that is wired as two lines as two short rows. */
static void define_print(struct c_writer *writer, struct embedding *header)
{
    const struct screen_file *file = writer->file;
    const int32_t halves = file->options->panel.split ? 2 : 1;
    embed(header, "firmware/screen/liquidcrystal.h");
    write_text(writer, header->declarations,
               "#ifdef __cplusplus\n%s"
               "template <class Lcd> void $name_print(Lcd &lcd, const $name_values *now, "
               "const $name_values *before)\n{\n%s"
               "    lcdkit_print_cells(lcd, ram, before ? old : NULL, %d, %d);\n}\n#endif\n\n",
               show_contract, render_both, file->width / halves, file->height * halves);
}

/* It needs the driver, which only the file that includes this header has. */
static void define_show(struct c_writer *writer, struct embedding *header)
{
    const struct screen_file *file = writer->file;
    struct buffer *out = header->declarations;
    if (file->in_cells) {
        write_text(
            writer, out,
            "#if defined(LCD_COLUMNS) && LCD_COLUMNS == %d && LCD_ROWS == %d && LCD_STRIDE == %d "
            "&& LCDKIT_SLOT_BYTES == %d\n",
            file->width, file->height, file->shape.stride,
            file->shape.has_cgram ? cgram_slot_bytes(file->shape.cell_height) : 0);
        embed_skip(header, "firmware/panel/driver.h");
        embed(header, "firmware/panel/show_cells.h");
    } else {
        write_text(writer, out,
                   "#if defined(LCDKIT_FIRMWARE_SHOW_H) && LCD_WIDTH == %d && LCD_HEIGHT == %d && "
                   "LCDKIT_LAYOUT_CODE == %d",
                   file->width, file->height, firmware_layout(file->packing));
        if (file->options->panel.quarter_turns)
            write_text(writer, out, " && defined(LCD_ROTATE) && LCD_ROTATE == %d",
                       file->options->panel.quarter_turns * 90);
        write_text(writer, out,
                   "\nstatic void $name_send_place(lcd_canvas *canvas)\n{\n"
                   "    lcdkit_show_place(canvas, $name_draw);\n}\n\n");
    }
    write_text(
        writer, out,
        "%sLCDKIT_STATIC void $name_show(const $name_values *now, const $name_values *before)\n"
        "{\n%s%s}\n#else\n"
        "#define $name_show $name_show_needs_lcd_h_for_the_same_panel_included_first\n#endif\n\n",
        show_contract, file->in_cells ? render_both : "",
        file->in_cells ? "    lcdkit_show_cells(ram, before ? old : NULL);\n"
                       : "    $name_send_changes(now, before, $name_send_place);\n"
                         "    lcdkit_finish();\n");
}

static void declare_all(struct c_writer *writer, struct embedding *header)
{
    const struct screen_file *file = writer->file;
    c_define(&writer->c, file->in_cells ? "COLUMNS" : "WIDTH", file->width);
    c_define(&writer->c, file->in_cells ? "ROWS" : "HEIGHT", file->height);
    const struct panel module = panel_unturned(&file->options->panel);
    c_define(&writer->c, "SIZE",
             (int64_t)(file->in_cells
                           ? screen_file_ram_bytes(file)
                           : pack_size(writer->c.job->art->packing, module.width, module.height)));
    c_begin_define(&writer->c, "NEVER");
    buffer_text(header->declarations, "((uint32_t)0xFFFFFFFF)\n");
    declare_values(writer);
    embed(header, "firmware/types.h");
    declare_functions(writer);
    if (!file->in_cells)
        declare(writer,
                "This is private too. It calls `send` with the place of each box that differs.",
                "void $name_send_changes(const $name_values *now, const $name_values *before, "
                "lcd_canvas_function *send)");
    buffer_text(header->declarations, "\n");
}

static void define_all(struct c_writer *writer)
{
    struct buffer *out = writer->library.definitions;
    buffer_text(out, firmware_pragmas);
    define_drawing(writer);
    if (writer->file->in_cells)
        define_rendering_of_cells(writer);
    else
        define_rendering_of_dots(writer);
    define_due(writer);
    define_samplers(writer);
    if (!writer->file->in_cells)
        define_changes(writer);
    define_data(writer);
    buffer_add(out, writer->code.data, writer->code.size);
    buffer_text(out, firmware_pragmas_end);
    out->failed |= writer->code.failed;
}

bool emit_c_screen(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    const struct screen_file *file = art->source;
    struct c_writer writer = {file, .c = {job, name_of(job, art->sequences), .hides_data = true}};
    if (same_word(writer.c.name, "lcd") || starts_with_word(writer.c.name, "lcdkit"))
        return fail_usage(err,
                          "the firmware library has names that begin with %s; give another "
                          "--name, such as ui",
                          writer.c.name);
    struct embedding header = firmware_begin(&writer.c, &writer.c.declarations);
    declare_all(&writer, &header);
    /* A .c file keeps its part of the library to itself, as a header does. */
    writer.library = header;
    writer.library.declarations = writer.library.definitions = c_data(&writer.c);
    define_all(&writer);
    if (target_can(art->target, PRINTS_CELLS))
        define_print(&writer, &header);
    else
        define_show(&writer, &header);
    const bool has_driver =
        art->panel->controller->firmware_driver &&
        (file->in_cells || art->packing.layout == art->panel->controller->layout);
    describe_screen(&writer, has_driver);
    buffer_free(&writer.code);
    return c_finish(&writer.c, true);
}
