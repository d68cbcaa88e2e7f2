#include "strings/po_syntax.h"

#include <string.h>

#include "core/parse.h"
#include "core/utf8.h"

static void refuse(struct po_reader *reader, struct po_message *message, const char *cause)
{
    if (!message->is_faulty)
        fault_at(reader->faults, reader->label, reader->line, "%s", cause);
    message->is_faulty = true;
}

static int32_t digit_value(char c)
{
    if (is_digit(c))
        return c - '0';
    return ascii_lower(c) >= 'a' && ascii_lower(c) <= 'f' ? ascii_lower(c) - 'a' + 10 : INT32_MAX;
}

/* `at` is after the backslash. Returns the byte, or 0 if it is no escape of C. */
static uint8_t read_escape(const char **at)
{
    static const char letters[] = "ntrabfv\\\"", bytes[] = "\n\t\r\a\b\f\v\\\"";
    const char *letter = **at ? strchr(letters, **at) : NULL;
    if (letter) {
        (*at)++;
        return (uint8_t)bytes[letter - letters];
    }
    const int32_t base = **at == 'x' ? 16 : 8, most_digits = base == 16 ? 2 : 3;
    int32_t value = 0;
    *at += base == 16;
    for (int32_t i = 0; i < most_digits && digit_value(**at) < base; i++, (*at)++)
        value = value * base + digit_value(**at);
    return (uint8_t)value;
}

/* On the last line of a long text, before an empty line, the end of the text is not in doubt. */
static void report_open_quote(struct po_reader *reader, struct po_message *message,
                              bool continues_text)
{
    if (continues_text && *reader->at == '\n' && !reader->strict)
        note(reader->faults->notes,
             "%s:%zu: the closing quote is missing, so the text is taken to the end of the line; "
             "add the quote, since msgfmt needs it",
             reader->label, reader->line);
    else
        refuse(reader, message, "the closing quote is missing");
}

/* Any number of quoted strings, up to the end of the line. */
static void read_strings(struct po_reader *reader, struct span line, struct po_message *message,
                         struct buffer *out)
{
    const bool begins_line = line.start[-1] == '\n';
    for (line = span_trimmed(line.start, line.end); line.start < line.end && *line.start != '#';) {
        if (*line.start != '"') {
            refuse(reader, message,
                   "there is text outside the quotes; inside them, write a quote as \\\"");
            return;
        }
        const char *at = line.start + 1;
        while (at < line.end && *at != '"') {
            const bool is_escape = *at == '\\';
            at++;
            const uint8_t byte = is_escape ? read_escape(&at) : (uint8_t)at[-1];
            if (byte == 0)
                refuse(reader, message,
                       "a backslash begins no known escape; write a backslash as \\\\");
            else
                buffer_byte(out, byte);
        }
        if (at >= line.end) {
            report_open_quote(reader, message, begins_line);
            return;
        }
        line = span_trimmed(at + 1, line.end);
    }
}

/* The part that the line's keyword begins, or PO_PARTS. Moves the line past the keyword. */
static enum po_part read_keyword(struct span *line)
{
    static const char *const keywords[] = {"msgctxt", "msgid", "msgid_plural", "msgstr"};
    size_t length = 0;
    while (is_word_character(line->start[length]))
        length++;
    for (enum po_part part = PO_CONTEXT; part < PO_PARTS; part++) {
        if (strlen(keywords[part]) != length || strncmp(line->start, keywords[part], length) != 0)
            continue;
        line->start += length;
        if (part == PO_TEXT && *line->start == '[')
            line->start += strspn(line->start, "[0123456789]");
        return part;
    }
    return PO_PARTS;
}

static void read_comment(struct span line, struct po_message *message)
{
    if (line.start[1] == '~') { /* an obsolete entry takes the comments before it along */
        buffer_truncate(&message->comment, 0);
        buffer_truncate(&message->flags, 0);
    } else if (line.start[1] == '.' || line.start[1] == ',') {
        const struct span text = span_trimmed(line.start + 2, line.end);
        buffer_printf(line.start[1] == '.' ? &message->comment : &message->flags, "%.*s\n",
                      span_length(text), text.start);
    }
}

static void begin_part(struct po_reader *reader, struct po_message *message, enum po_part part)
{
    if (part > PO_ID && !message->has[PO_ID])
        refuse(reader, message, "this line has no msgid before it");
    if (part == PO_TEXT && message->has[PO_TEXT] && !message->has[PO_PLURAL_ID])
        refuse(reader, message, "the entry has a second msgstr; remove one of them");
    message->has[part] = true;
    message->id_line = part == PO_ID ? reader->line : message->id_line;
    message->text_line = part == PO_TEXT ? reader->line : message->text_line;
}

static bool is_utf8(const struct buffer *text)
{
    uint32_t code;
    size_t length = 1;
    for (size_t at = 0; at < text->size && length > 0; at += length)
        length = utf8_read(text->data + at, text->size - at, &code);
    return length > 0;
}

static void check_whole(struct po_reader *reader, struct po_message *message)
{
    const char *cause = NULL;
    for (size_t part = 0; part < PO_PARTS; part++)
        if (!is_utf8(&message->parts[part]))
            cause = "its escapes are not UTF-8; write the letters themselves";
    if (!message->has[PO_TEXT])
        cause = "this entry has no msgstr; add the line msgstr \"\"";
    if (cause && !message->is_faulty)
        fault_at(reader->faults, reader->label, message->id_line ? message->id_line : reader->line,
                 "%s", cause);
    message->is_faulty |= cause != NULL;
}

bool po_next(struct po_reader *reader, struct po_message *message)
{
    *message = (struct po_message){0};
    enum po_part open = PO_PARTS;
    while (*reader->at) {
        const size_t length = strcspn(reader->at, "\n");
        struct span line = span_trimmed(reader->at, reader->at + length);
        const bool is_comment = line.start < line.end && *line.start == '#';
        const enum po_part part = read_keyword(&line);
        const bool begins_next =
            open != PO_PARTS && (is_comment || (part <= PO_ID && part <= open));
        if (begins_next)
            break;
        reader->at += length + (reader->at[length] == '\n');
        reader->line++;
        if (part != PO_PARTS) {
            begin_part(reader, message, part);
            open = part;
        }
        if (is_comment)
            read_comment(line, message);
        else if (open != PO_PARTS && (part != PO_PARTS || *line.start == '"'))
            read_strings(reader, line, message, &message->parts[open]);
        else if (line.start < line.end)
            fault_at(reader->faults, reader->label, reader->line,
                     "this line is not a comment, a keyword or a quoted text, so it cannot be in a "
                     ".po file");
    }
    if (open != PO_PARTS)
        check_whole(reader, message);
    else
        po_message_free(message);
    return open != PO_PARTS;
}

void po_message_free(struct po_message *message)
{
    for (size_t part = 0; part < PO_PARTS; part++)
        buffer_free(&message->parts[part]);
    buffer_free(&message->comment);
    buffer_free(&message->flags);
}
