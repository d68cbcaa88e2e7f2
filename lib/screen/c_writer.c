#include "screen/c_writer.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "emit/identifier.h"

static void write_list(const struct c_writer *writer, struct buffer *out, const char *format,
                       va_list args)
{
    struct buffer text = {0};
    buffer_vprintf(&text, format, args);
    const struct call_names names = {.name = writer->c.name, .macros = writer->c.name};
    template_add(writer->c.job, buffer_string(&text), &names, "", out);
    out->failed |= text.failed;
    buffer_free(&text);
}

void write_text(const struct c_writer *writer, struct buffer *out, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    write_list(writer, out, format, args);
    va_end(args);
}

void write_line(struct c_writer *writer, const char *format, ...)
{
    writer->depth -= *format == '}';
    buffer_printf(&writer->code, "%*s", 4 * writer->depth, "");
    va_list args;
    va_start(args, format);
    write_list(writer, &writer->code, format, args);
    va_end(args);
    writer->depth += ends_with(format, "{");
    buffer_text(&writer->code, *format == '}' && writer->depth == 0 ? "\n\n" : "\n");
}

void write_public(struct c_writer *writer, const char *signature)
{
    write_line(writer, "%s%s", writer->c.job->header_name ? "" : "LCDKIT_STATIC ", signature);
    write_line(writer, "{");
}

void need(struct c_writer *writer, const char *name)
{
    char path[64];
    snprintf(path, sizeof path, "firmware/%s.h", name);
    embed(&writer->library, path);
}

struct c_name blob_name(const struct c_writer *writer, size_t blob)
{
    static const char *const kinds[] = {[BLOB_DOTS] = "picture",
                                        [BLOB_BYTES] = "table",
                                        [BLOB_ENDS] = "times",
                                        [BLOB_STRING] = "string",
                                        [BLOB_STRINGS] = "strings"};
    struct c_name name = {"NULL"};
    if (blob != NO_BLOB)
        snprintf(name.text, sizeof name.text, "%s_%s_%zu", writer->c.name,
                 kinds[writer->file->blobs.items[blob].kind],
                 writer->file->blobs.items[blob].number);
    return name;
}

struct c_name choice_suffix(const struct screen_value *value, int32_t choice)
{
    char part[IDENTIFIER_SIZE];
    struct c_name suffix;
    identifier_part_from_text(value->choices.items[choice], part);
    snprintf(suffix.text, sizeof suffix.text, "%s_%s", value->name, part);
    for (char *c = suffix.text; *c; c++)
        *c = ascii_upper(*c);
    return suffix;
}
