#include "screen/c_parts.h"

#include "core/parse.h"
#include "core/path.h"

static struct call_names names_of(const struct c_writer *writer)
{
    const bool is_on_its_side = writer->c.job->art->panel->quarter_turns % 2 != 0;
    return (struct call_names){.name = writer->c.name,
                               .macros = writer->c.name,
                               .width = is_on_its_side ? "$NAME_HEIGHT" : "$NAME_WIDTH",
                               .height = is_on_its_side ? "$NAME_WIDTH" : "$NAME_HEIGHT"};
}

/* One assignment for each value, as a comment. */
static void add_assignments(const struct c_writer *writer, struct buffer *out)
{
    const struct value_list *values = &writer->file->values;
    buffer_text(out, "// Set the values here. For example:");
    for (size_t i = 0; i < values->count; i++) {
        const struct screen_value *value = &values->items[i];
        const int32_t example = writer->file->examples.items[i].number;
        if (!*value->name)
            continue;
        if (value->kind == VALUE_TEXT)
            buffer_printf(out, "\n//     strcpy(@now.%s, \"?\"); // At most %zu bytes.",
                          value->name, value->size - 1);
        else if (value->kind == VALUE_CHOICE)
            buffer_printf(out, "\n//     @now.%s = $NAME_%s;", value->name,
                          choice_suffix(value, example).text);
        else if (value->history)
            buffer_printf(out,
                          "\n//     $name_add_%s(&@now, %d); // Its graph moves on by one column.",
                          value->name, example);
        else
            buffer_printf(out, "\n//     @now.%s = %d;", value->name, example);
        if (value->kind == VALUE_NUMBER && value->decimals) {
            buffer_text(out, value->history ? " It is shown as " : " // It is shown as ");
            value_spell(value, example, out);
            buffer_text(out, ".");
        }
    }
}

/* The parts of a sketch that shows the example values, and then whatever changes or moves. */
static void add_sketch_lines(struct c_writer *writer)
{
    const struct emit_job *job = writer->c.job;
    const struct recipe recipe = recipe_of(job->art);
    const struct call_names names = names_of(writer);
    struct buffer globals = {0}, once = {0}, again = {0};
    buffer_text(&globals, "static $name_values @now = $NAME_EXAMPLE_VALUES;\n"
                          "static $name_values @shown; // What the panel has.");
    if (!recipe.screen_changes) {
        buffer_text(&globals, "\n\nstatic void @show()\n{");
        lines_add(&globals, "    ", recipe.screen);
        buffer_text(&globals, "\n}");
    }
    buffer_printf(&once, "%s\n@shown = @now;", recipe.screen_changes ? recipe.screen : "@show();");
    add_assignments(writer, &again);
    buffer_printf(&again,
                  "\n\nconst bool @moves = millis() - @now.time_ms >= $name_due_ms(&@now);\n"
                  "if (@moves || memcmp(&@now, &@shown, sizeof @now) != 0) {\n"
                  "    @now.time_ms = millis();\n    %s\n    @shown = @now;\n}",
                  recipe.screen_changes ? recipe.screen_changes : "@show();");
    template_add(job, buffer_string(&globals), &names, "", &job->lines->globals);
    template_add(job, buffer_string(&once), &names, "", &job->lines->once);
    template_add(job, buffer_string(&again), &names, "", &job->lines->again);
    job->lines->once.failed |= globals.failed || once.failed || again.failed;
    buffer_free(&globals);
    buffer_free(&once);
    buffer_free(&again);
}

static void describe_use(struct c_writer *writer, bool has_show)
{
    const struct artwork *art = writer->c.job->art;
    const struct recipe recipe = recipe_of(art);
    const bool is_foreign = target_is_foreign(art->target);
    struct buffer lines = {0};
    if (is_foreign)
        lines_add(&lines, "", recipe.remark);
    else if (has_show)
        recipe.add_remark(writer->c.job, &lines);
    if (has_show && !is_foreign)
        lines_add(&lines, "", "// That file must be included before this one.");
    lines_add(&lines, "", "$name_values @now = $NAME_EXAMPLE_VALUES;");
    lines_add(&lines, "",
              is_foreign ? recipe.screen
              : has_show ? "$name_show(&@now, NULL);\n"
                           "$name_values @before = @now;\n"
                           "// Change the values in @now here.\n"
                           "$name_show(&@now, &@before);"
                         : "static uint8_t @buffer[$NAME_SIZE];\n"
                           "$name_render(&@now, @buffer);\n"
                           "// Send @buffer to the panel here, with your own driver.");
    c_describe_call(&writer->c, buffer_string(&lines), names_of(writer));
    writer->c.comment.failed |= lines.failed;
    buffer_free(&lines);
}

static void describe_cost(struct c_writer *writer)
{
    const struct screen_file *file = writer->file;
    size_t picture_bytes = 0, glyphs = 0, text_bytes = 0;
    for (size_t i = 0; i < file->blobs.count; i++)
        picture_bytes +=
            file->blobs.items[i].kind == BLOB_DOTS ? file->blobs.items[i].bytes.size : 0;
    for (size_t i = 0; i < file->fonts.count; i++)
        glyphs += file->fonts.items[i].font.count;
    for (const struct item *item = file->items; item < file->items + file->item_count; item++)
        if (item->text && item->text->buffer_bytes > text_bytes)
            text_bytes = item->text->buffer_bytes;
    c_describe(
        &writer->c,
        "On an AVR, the data takes %zu bytes of flash. Of these, %zu are pictures and fixed "
        "texts, and the others are strings and %zu glyph%s in %zu font%s. The drawing code comes "
        "on top of that. One %s_values takes %zu bytes of RAM, and the longest text takes "
        "%zu bytes of the stack while it is drawn.",
        writer->c.job->flash_bytes, picture_bytes, glyphs, plural(glyphs), file->fonts.count,
        plural(file->fonts.count), writer->c.name, values_bytes(file), text_bytes);
}

void describe_screen(struct c_writer *writer, bool has_show)
{
    const struct screen_file *file = writer->file;
    const struct panel *panel = &file->options->panel;
    c_describe(&writer->c, "The screens of %s, for %s (%s). lcdscreen(5) is the manual.",
               path_base(path_label(file->path)), panel->name, panel->controller->name);
    if (writer->c.job->art->is_for_sketch)
        add_sketch_lines(writer);
    else
        describe_use(writer, has_show);
    if (file->in_cells)
        c_describe(&writer->c, "%s_render() writes %s%d rows of %d character codes.",
                   writer->c.name, file->shape.has_cgram ? "the 64 bytes of CGRAM, and then " : "",
                   file->height, file->shape.stride);
    else
        c_describe_layout(&writer->c, writer->c.job->art->packing);
    if (panel->quarter_turns)
        c_describe(&writer->c,
                   "The screens are %dx%d dots in the upright view. The functions turn them "
                   "clockwise by %d degrees, so a buffer and its rows are those of the "
                   "controller's RAM. Neither your driver nor your library must turn them again.",
                   panel->width, panel->height, panel->quarter_turns * 90);
    describe_cost(writer);
}
