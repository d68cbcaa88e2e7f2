#include "lcdpush/value_lines.h"

#include <string.h>

#include "core/parse.h"
#include "io/encoding.h"

enum { MOST_QUOTED_BYTES = 40 };

static void take_object(struct value_lines *lines)
{
    if (lines->object.size)
        value_json_read(&lines->receiver, buffer_string(&lines->object));
    buffer_free(&lines->object);
}

/*
 * Printers of JSON put the outer braces on lines of their own. A line that cannot belong between
 * them ends the object, so that a writer that died there does not take later values with it.
 */
static bool gather_object(struct value_lines *lines, const char *line)
{
    if (lines->object.size && *line && !strchr(" \t\"]}", *line))
        take_object(lines);
    if (!lines->object.size && strcmp(line, "{") != 0)
        return false;
    buffer_printf(&lines->object, "%s\n", line);
    if (*line == '}' || lines->object.size > MOST_LINE_BYTES)
        take_object(lines);
    return true;
}

static void take_text(struct value_lines *lines, char *line)
{
    if (gather_object(lines, line))
        return;
    line += strspn(line, " \t");
    char *sign = strchr(line, '=');
    if (*line == '{') {
        value_json_read(&lines->receiver, line);
    } else if (sign && *line != '#') {
        for (char *end = sign; end > line && is_space(end[-1]);)
            *--end = '\0';
        *sign = '\0';
        lines->receiver.take(lines->receiver.context, line, GIVEN_TEXT, sign + 1);
    } else if (*line && *line != '#') {
        note(lines->receiver.notes,
             "the line '%.*s' is skipped; write NAME=VALUE, or a JSON object", MOST_QUOTED_BYTES,
             line);
    }
}

static void take_line(struct value_lines *lines)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    struct buffer *line = &lines->line, text = {0};
    if (line->size && line->data[line->size - 1] == '\r')
        buffer_truncate(line, line->size - 1);
    if (lines->is_overlong)
        note(lines->receiver.notes,
             "a line is skipped, since it is longer than the limit of %d bytes", MOST_LINE_BYTES);
    else if (text_repair(line->data, line->size, NULL, &text))
        note(lines->receiver.notes,
             "a line is not UTF-8, so its bad bytes are replaced; convert the text, "
             "and cut it only between characters");
    const size_t mark_size = strlen(byte_order_mark);
    if (line->failed || text.failed)
        note(lines->receiver.notes, "a line is skipped, since there is no memory for it");
    else if (text.size)
        take_text(lines,
                  (char *)text.data +
                      (strncmp(buffer_string(&text), byte_order_mark, mark_size) ? 0 : mark_size));
    buffer_free(&text);
    buffer_free(line);
    lines->is_overlong = false;
}

void value_lines_feed(struct value_lines *lines, const uint8_t *data, size_t size)
{
    while (size > 0) {
        const uint8_t *newline = memchr(data, '\n', size);
        const size_t length = newline ? (size_t)(newline - data) : size;
        lines->is_overlong |= lines->line.size + length > MOST_LINE_BYTES;
        if (!lines->is_overlong)
            buffer_add(&lines->line, data, length);
        if (!newline)
            return;
        take_line(lines);
        data += length + 1;
        size -= length + 1;
    }
}

void value_lines_end(struct value_lines *lines)
{
    take_line(lines);
    take_object(lines);
}

void value_lines_free(struct value_lines *lines)
{
    buffer_free(&lines->line);
    buffer_free(&lines->object);
    lines->is_overlong = false;
}
