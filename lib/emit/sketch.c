#include "emit/sketch.h"

#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "emit/form.h"
#include "panel/names.h"

/* Of an Uno's 32 KB, the boot loader takes 512 bytes, and the smallest of these sketches 2 KB. */
enum { UNO_DATA_BYTES = 32768 - 512 - 2048 };

bool panel_is_like(const struct panel *panel, const char *name)
{
    const struct panel own = panel_unturned(panel);
    struct panel other;
    lcdkit_error ignored;
    return panel_parse(name, &other, &ignored) && own.controller == other.controller &&
           own.width == other.width && own.height == other.height &&
           own.first_column == other.first_column && own.row_offset == other.row_offset &&
           own.has_sequential_rows == other.has_sequential_rows && own.mpu80 == other.mpu80 &&
           own.shares_strobe == other.shares_strobe && own.hp == other.hp &&
           own.stride == other.stride && own.mirrored[0] == other.mirrored[0] &&
           own.mirrored[1] == other.mirrored[1];
}

bool sketch_lacks_driver(const struct sketch *sketch, lcdkit_error *err)
{
    const struct artwork *art = sketch->file.job->art;
    const bool has_own =
        art->panel->controller->firmware_driver || panel_can(art->panel, DRIVES_OLED);
    return fail_usage(err, "lcdkit knows no driver of %s for %s, so it cannot write a sketch; %s",
                      art->target->name, art->panel->name,
                      has_own
                          ? "leave out --for, and the sketch needs no library"
                          : "write a .h file, and use the lines in its comment with your driver");
}

void sketch_describe_i2c(struct sketch *sketch, const char *address)
{
    c_describe(&sketch->file,
               "Wire SDA and SCL of the module to those of the board. On an Uno or a Nano, SDA is "
               "A4 and SCL is A5. Most modules have the I2C address 0x3C. If the panel stays dark, "
               "%s.",
               address);
}

void sketch_describe_command(struct sketch *sketch, const char *command, const char *output)
{
    struct buffer line = {0}, *out = &sketch->file.comment;
    buffer_printf(&line, "%s -o", command);
    add_shell_word(&line, output);
    buffer_text(out, " *     ");
    c_add_comment_text(out, buffer_string(&line));
    buffer_text(out, "\n *\n");
    out->failed |= line.failed;
    buffer_free(&line);
}

/* NAME.h for NAME.ino. A sketch that has no file takes the name of its data. */
static void name_header(const struct emit_job *job, struct buffer *name)
{
    const struct artwork *art = job->art;
    const char *base = job->path ? path_base(job->path) : "";
    if (*path_extension(base))
        buffer_add(name, base, (size_t)(path_extension(base) - base));
    else if (art->index_table.labels.count)
        buffer_text(name, index_table_name(job));
    else
        buffer_text(name, art->count ? name_of(job, art->sequences) : art->font_name);
    buffer_text(name, ".h");
}

static bool begin(struct sketch *sketch, lcdkit_error *err)
{
    const struct artwork *art = sketch->file.job->art;
    if (art->count == 0 && art->font.count == 0)
        return fail_usage(err, "the firmware library alone has nothing to show; write it to a .h "
                               "file, and make the sketch from a picture, a text or a screen");
    if (!art->target->add_start)
        return fail_usage(err,
                          "%s needs a display driver that only your project has, so lcdkit cannot "
                          "write a sketch; write a .h file, and use the lines in its comment",
                          art->target->name);
    if (!art->panel)
        return fail_usage(err, "a sketch must know which panel it starts; name yours with -p, such "
                               "as -p ssd1306");
    c_describe(&sketch->file,
               "An Arduino sketch for %s (%s). lcdkit wrote it, and it is yours to change. It "
               "needs %s in its folder, which this command writes:",
               art->panel->name, art->panel->controller->name, sketch->header);
    sketch_describe_command(sketch, buffer_string(&art->command), sketch->header);
    return c_check_include(sketch->header, err) && art->target->add_start(sketch, err);
}

static void add_template(struct emit_job *job, const char *indent, const struct buffer *lines)
{
    struct buffer filled = {.failed = lines->failed};
    template_add(job, buffer_string(lines), &(struct call_names){0}, "", &filled);
    lines_indent(&job->out, indent, &filled);
    buffer_free(&filled);
}

static struct written_header header_of(const struct sketch *sketch, const char *text)
{
    return (struct written_header){sketch->header, text, &sketch->file.job->names};
}

/* `header` is the text of the header. Its macros must make way before the library is included. */
static void add_includes(const struct sketch *sketch, const char *header, const char *prefix)
{
    struct emit_job *job = sketch->file.job;
    const bool is_header_first =
        prefix && sketch_find_clash(sketch->taken, header_of(sketch, header)) == CLASHES_IN_MACROS;
    if (!is_header_first)
        add_template(job, "", &sketch->includes);
    if (prefix)
        sketch_add_renamed(sketch->taken, header_of(sketch, header), prefix, &job->out);
    else
        buffer_printf(&job->out, "#include \"%s\"\n", sketch->header);
    form_add_check(job->art, sketch->header, &job->out);
    if (is_header_first)
        add_template(job, "", &sketch->includes);
    buffer_text(&job->out, "\n");
}

static void add_sketch(const struct sketch *sketch, const char *header,
                       const struct firmware_lines *lines)
{
    struct emit_job *job = sketch->file.job;
    struct buffer *out = &job->out;
    const struct buffer *comment = &sketch->file.comment;
    buffer_text(out, "/*\n");
    out->failed |= comment->failed;
    buffer_add(out, comment->data, comment->size - min_size(comment->size, strlen(" *\n")));
    buffer_text(out, " */\n");
    add_includes(sketch, header, lines->prefix);
    add_template(job, "", &sketch->objects);
    buffer_text(out, sketch->objects.size ? "\n" : "");
    lines_indent(out, "", &lines->globals);
    buffer_text(out, lines->globals.size ? "\nvoid setup()\n{\n" : "void setup()\n{\n");
    add_template(job, "    ", &sketch->start);
    lines_indent(out, "    ", &lines->once);
    buffer_text(out, "}\n\nvoid loop()\n{\n");
    lines_indent(out, "    ", &lines->again);
    buffer_text(out, "}\n");
}

/* Only a header that has been written tells its names, so the lines are made a second time. */
static bool write_with_prefix(struct emit_job *job, emitter_fn *write_header, const char *prefix,
                              lcdkit_error *err)
{
    const struct artwork *given = job->art;
    struct artwork quiet = *given;
    quiet.notes = &(struct notes){0};
    firmware_lines_free(job->lines);
    job->lines->prefix = prefix;
    names_truncate(&job->names, 0);
    buffer_free(&job->out);
    job->flash_bytes = 0;
    job->art = &quiet;
    const bool ok = write_header(job, err);
    job->art = given;
    return ok;
}

static bool write_sketch(struct sketch *sketch, emitter_fn *write_header, lcdkit_error *err)
{
    struct emit_job *job = sketch->file.job;
    struct firmware_lines lines = {0};
    job->lines = &lines;
    bool ok = begin(sketch, err) && write_header(job, err);
    const struct c_name prefix = sketch_choose_prefix(&job->names);
    /* The names of a screen all have an ending, and it refuses those of the firmware library. */
    if (ok && !job->art->write_c &&
        sketch_find_clash(sketch->taken, header_of(sketch, buffer_string(&job->out))) !=
            CLASHES_NOT)
        ok = write_with_prefix(job, write_header, prefix.text, err);
    job->lines = NULL;
    if (ok && lines.once.size == 0 && lines.again.size == 0)
        ok = fail_usage(err, "lcdkit has no code that draws the data in this form, so it cannot "
                             "write a sketch; write a .h file, whose comment says how to use it");
    if (ok && job->flash_bytes > UNO_DATA_BYTES)
        note(job->art->notes,
             "the data has %zu bytes, so the sketch may not fit the flash of an Uno or a Nano; use "
             "a larger board, such as an ESP32, or convert less",
             job->flash_bytes);
    struct buffer header = job->out;
    job->out = (struct buffer){.failed = header.failed};
    if (ok)
        add_sketch(sketch, buffer_string(&header), &lines);
    buffer_free(&header);
    firmware_lines_free(&lines);
    return ok;
}

bool emit_sketch(struct emit_job *job, emitter_fn *write_header, lcdkit_error *err)
{
    const struct artwork *given = job->art;
    struct artwork art = *given;
    struct buffer header = {0};
    art.is_for_sketch = true;
    job->art = &art;
    name_header(job, &header);
    struct sketch sketch = {.file = {.job = job}, .header = buffer_string(&header)};
    const bool ok = buffer_ok(&header, err) && write_sketch(&sketch, write_header, err);
    job->art = given;
    buffer_free(&sketch.file.comment);
    buffer_free(&sketch.includes);
    buffer_free(&sketch.objects);
    buffer_free(&sketch.start);
    buffer_free(&header);
    return ok;
}
