#include "screen/c_parts.h"

#include "core/parse.h"
#include "core/path.h"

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
    const bool is_on_its_side = art->panel->quarter_turns % 2 != 0;
    c_describe_call(&writer->c, buffer_string(&lines),
                    (struct call_names){.name = writer->c.name,
                                        .macros = writer->c.name,
                                        .width = is_on_its_side ? "$NAME_HEIGHT" : "$NAME_WIDTH",
                                        .height = is_on_its_side ? "$NAME_WIDTH" : "$NAME_HEIGHT"});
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
