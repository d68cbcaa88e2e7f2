#include "strings/po_syntax.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "core/utf8.h"

/* The state within one entry. */
struct parser {
    struct po_reader *reader;
    struct po_message *message;
    enum po_part open;     /* the part that the next string adds to; PO_PARTS before the first */
    struct buffer pending; /* bytes of the file's charset, which may end inside a character */
};

static size_t line_of(const struct po_reader *reader)
{
    return reader->line_ends + 1;
}

/* As in C, a backslash before a line end joins the lines, even inside a keyword or an escape. */
static char peek(struct po_reader *reader)
{
    for (; reader->at[0] == '\\' && reader->at[1] == '\n'; reader->at += 2)
        reader->line_ends++;
    return *reader->at;
}

static char take(struct po_reader *reader)
{
    const char c = peek(reader);
    reader->at += c != '\0';
    reader->line_ends += c == '\n';
    return c;
}

static char peek_after_spaces(struct po_reader *reader)
{
    while (is_space(peek(reader)))
        take(reader);
    return *reader->at;
}

static void refuse(struct parser *parser, const char *cause)
{
    const struct po_reader *reader = parser->reader;
    if (!parser->message->is_faulty)
        fault_at(reader->faults, reader->label, line_of(reader), "%s", cause);
    parser->message->is_faulty = true;
}

static void warn(const struct po_reader *reader, const char *cause)
{
    warn_at(reader->faults, reader->label, line_of(reader), "%s", cause);
}

static void convert_pending(struct parser *parser)
{
    struct buffer *pending = &parser->pending;
    if (pending->size == 0 && !pending->failed)
        return;
    struct buffer *out = &parser->message->parts[parser->open];
    if (!parser->reader->page)
        buffer_add(out, pending->data, pending->size);
    else if (code_page_read(parser->reader->page, pending->data, pending->size, out) <
             pending->size)
        refuse(parser, "its escapes are not valid in the charset of the file; write the letters "
                       "themselves");
    out->failed |= pending->failed;
    buffer_truncate(pending, 0);
}

static int32_t digit_value(char c)
{
    if (is_digit(c))
        return c - '0';
    return ascii_lower(c) >= 'a' && ascii_lower(c) <= 'f' ? ascii_lower(c) - 'a' + 10 : INT32_MAX;
}

/* -1 if there is no digit. */
static int32_t read_digits(struct po_reader *reader, int32_t base, int32_t most_digits)
{
    int32_t value = -1;
    for (int32_t i = 0; i < most_digits && digit_value(peek(reader)) < base; i++)
        value = max32(value, 0) * base + digit_value(take(reader));
    return value;
}

/* In "Zur\xfcck", gettext takes the c as a third digit, which no translator means. */
static int32_t read_hex(struct po_reader *reader)
{
    int32_t value = read_digits(reader, 16, 2);
    const bool is_padded = value == 0;
    while (digit_value(peek(reader)) < 16 && is_padded && value < 16)
        value = value * 16 + digit_value(take(reader));
    if (digit_value(peek(reader)) < 16)
        warn(reader, "the escape \\x ends after two digits here, but msgfmt would also take the "
                     "next character as a digit; put \"\" before that character");
    return value;
}

/* Shift_JIS has a yen sign in place of the backslash. */
static bool has_currency_for_backslash(const struct po_reader *reader)
{
    struct buffer sign = {0};
    if (reader->page)
        code_page_read(reader->page, (const uint8_t *)"\\", 1, &sign);
    const bool is_other = sign.size > 1;
    buffer_free(&sign);
    return is_other;
}

/* Reads what follows a backslash. */
static void read_escape(struct parser *parser)
{
    static const char letters[] = "ntrabfv\\\"", bytes[] = "\n\t\r\a\b\f\v\\\"";
    struct po_reader *reader = parser->reader;
    const char first = peek(reader), *letter = first ? strchr(letters, first) : NULL;
    if (letter || first == 'x')
        take(reader);
    const int32_t value = letter         ? bytes[letter - letters]
                          : first == 'x' ? read_hex(reader)
                                         : read_digits(reader, 8, 3);
    if (value < 0 && has_currency_for_backslash(reader)) {
        warn(reader, "in this charset the currency sign begins an escape; write it twice, since "
                     "msgfmt needs that");
        buffer_text(&parser->pending, first == 'x' ? "\\x" : "\\");
    } else if (value < 0) {
        refuse(parser, "a backslash begins no known escape; write a backslash as \\\\");
    } else if ((uint8_t)value == 0) {
        refuse(parser, "an escape stands for a NUL byte, which would end the text; remove it");
    } else {
        buffer_byte(&parser->pending, (uint8_t)value);
    }
}

static void read_string(struct parser *parser, bool begins_line)
{
    struct po_reader *reader = parser->reader;
    size_t last_spaces = 0;
    take(reader);
    while (peek(reader) && !strchr("\"\n", *reader->at)) {
        const char c = take(reader);
        last_spaces = is_space(c) ? last_spaces + 1 : 0;
        if (c == '\\') {
            read_escape(parser);
        } else if ((uint8_t)c < 0x80) {
            buffer_byte(&parser->pending, (uint8_t)c);
        } else {
            convert_pending(parser);
            buffer_byte(&parser->message->parts[parser->open], (uint8_t)c);
        }
    }
    if (*reader->at == '"') {
        take(reader);
    } else if (begins_line && strncmp(reader->at, "\n\n", 2) == 0) {
        /* On the last line of a long text, before an empty line, its end is not in doubt. */
        buffer_truncate(&parser->pending,
                        parser->pending.size - min_size(last_spaces, parser->pending.size));
        warn(reader, "the closing quote is missing, so the text is taken to the end of the line; "
                     "add the quote, since msgfmt needs it");
    } else {
        refuse(parser, "the closing quote is missing");
    }
}

static void forget_comments(struct po_message *message)
{
    buffer_truncate(&message->comment, 0);
    buffer_truncate(&message->flags, 0);
}

/* A comment may end in a backslash by chance, as a path does, so it never swallows an entry. */
static void read_rest_of_line(struct po_reader *reader, struct buffer *out)
{
    for (bool goes_on = true; goes_on;) {
        const size_t length = strcspn(reader->at, "\n");
        const char *end = reader->at + length;
        goes_on = length > 0 && end[-1] == '\\' && *end && end[1] != '#' &&
                  strncmp(end + 1, "msg", strlen("msg")) != 0;
        if (out)
            buffer_add(out, reader->at, length - goes_on);
        reader->at = end + goes_on;
        reader->line_ends += goes_on;
    }
}

static bool is_flag_comment(const char *comment)
{
    return comment[1] == ',' || comment[1] == '!';
}

static void read_comment(struct parser *parser, bool begins_line)
{
    struct po_reader *reader = parser->reader;
    struct buffer *out = NULL;
    if (parser->open == PO_PARTS && is_flag_comment(reader->at))
        out = &parser->message->flags;
    else if (begins_line && reader->at[1] == '.')
        out = &parser->message->comment;
    else if (begins_line && reader->at[1] == '~')
        forget_comments(parser->message); /* they belong to the obsolete entry */
    if (out)
        reader->at += 2 + strspn(reader->at + 2, " \t");
    read_rest_of_line(reader, out);
    if (out)
        buffer_byte(out, '\n');
}

/* Reads the [0] after msgstr, if there is one. */
static bool read_index(struct po_reader *reader)
{
    struct po_reader ahead = *reader;
    if (peek_after_spaces(&ahead) != '[')
        return false;
    take(&ahead);
    while (is_digit(peek_after_spaces(&ahead)))
        take(&ahead);
    if (take(&ahead) != ']')
        return false;
    *reader = ahead;
    return true;
}

static void begin_part(struct parser *parser, enum po_part part)
{
    struct po_reader *reader = parser->reader;
    struct po_message *message = parser->message;
    convert_pending(parser);
    if (part > PO_ID && !message->has[PO_ID])
        refuse(parser, "this line has no msgid before it");
    if (part == PO_TEXT && message->has[PO_TEXT] && !message->has[PO_PLURAL_ID])
        refuse(parser, "the entry has a second msgstr; remove one of them");
    if (part == PO_TEXT && read_index(reader) && !message->has[PO_PLURAL_ID] && !message->is_faulty)
        warn(reader, "the msgstr has an index, but the entry has no msgid_plural; remove the "
                     "index, since msgfmt refuses it");
    message->has[part] = true;
    message->id_line = part == PO_ID ? line_of(reader) : message->id_line;
    message->text_line = part == PO_TEXT ? line_of(reader) : message->text_line;
    parser->open = part;
}

/* All domains go into one header, so the name is not kept. */
static bool skip_domain_name(struct po_reader *reader)
{
    struct po_reader ahead = *reader;
    if (peek_after_spaces(&ahead) != '"')
        return false;
    take(&ahead);
    while (peek(&ahead) && !strchr("\"\n", *ahead.at))
        take(&ahead);
    if (take(&ahead) != '"')
        return false;
    *reader = ahead;
    reader->domain++;
    return true;
}

static void skip_stray_text(struct parser *parser, bool begins_line)
{
    struct po_reader *reader = parser->reader;
    if (begins_line || parser->open == PO_PARTS)
        fault_at(reader->faults, reader->label, line_of(reader),
                 "this line is not a comment, a keyword or a quoted text, so it cannot be in a "
                 ".po file");
    else
        refuse(parser, "there is text outside the quotes; inside them, write a quote as \\\"");
    read_rest_of_line(reader, NULL);
}

/* False, with nothing read, if the keyword belongs to the next entry. */
static bool read_keyword(struct parser *parser, bool begins_line)
{
    static const char *const keywords[] = {"msgctxt", "msgid", "msgid_plural", "msgstr"};
    struct po_reader ahead = *parser->reader;
    char word[16] = "";
    for (size_t i = 0; i + 1 < sizeof word && is_word_character(peek(&ahead)); i++)
        word[i] = take(&ahead);
    enum po_part part = PO_CONTEXT;
    while (part < PO_PARTS && strcmp(word, keywords[part]) != 0)
        part++;
    const bool is_domain = strcmp(word, "domain") == 0 && skip_domain_name(&ahead);
    if (parser->open != PO_PARTS && (is_domain || (part <= PO_ID && part <= parser->open)))
        return false;
    *parser->reader = ahead;
    if (is_domain)
        forget_comments(parser->message);
    else if (part != PO_PARTS)
        begin_part(parser, part);
    else
        skip_stray_text(parser, begins_line);
    return true;
}

/* False at the end of the entry. */
static bool read_token(struct parser *parser)
{
    struct po_reader *reader = parser->reader;
    const char first = peek_after_spaces(reader);
    const bool begins_line = line_of(reader) != reader->token_line,
               is_open = parser->open != PO_PARTS;
    if (!first || (first == '#' && is_open &&
                   (begins_line || (parser->open == PO_TEXT && is_flag_comment(reader->at)))))
        return false;
    if (first == '#')
        read_comment(parser, begins_line);
    else if (first == '"' && is_open)
        read_string(parser, begins_line);
    else if (!read_keyword(parser, begins_line))
        return false;
    reader->token_line = line_of(reader);
    return true;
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
        fault_at(reader->faults, reader->label,
                 message->id_line ? message->id_line : reader->token_line, "%s", cause);
    message->is_faulty |= cause != NULL;
}

bool po_next(struct po_reader *reader, struct po_message *message)
{
    *message = (struct po_message){0};
    struct parser parser = {reader, message, .open = PO_PARTS};
    while (read_token(&parser))
        continue;
    convert_pending(&parser);
    buffer_free(&parser.pending);
    if (parser.open != PO_PARTS)
        check_whole(reader, message);
    else
        po_message_free(message);
    return parser.open != PO_PARTS;
}

bool po_has_flag(const struct po_message *message, const char *flag)
{
    static const char gaps[] = ", \t\n";
    for (const char *at = buffer_string(&message->flags); *at; at += strspn(at, gaps)) {
        const size_t length = strcspn(at, gaps);
        if (length == strlen(flag) && strncmp(at, flag, length) == 0)
            return true;
        at += length;
    }
    return false;
}

bool po_is_header(const struct po_message *message)
{
    return message->parts[PO_ID].size == 0 && !message->has[PO_CONTEXT];
}

bool po_header_value(const char *text, const char *key, char *value, size_t size)
{
    const char *at = strstr(text, key);
    if (!at)
        return false;
    at += strlen(key);
    at += strspn(at, " ");
    snprintf(value, size, "%.*s", (int)strcspn(at, " \t;\"\\\r\n"), at);
    return *value != '\0';
}

void po_message_free(struct po_message *message)
{
    for (size_t part = 0; part < PO_PARTS; part++)
        buffer_free(&message->parts[part]);
    buffer_free(&message->comment);
    buffer_free(&message->flags);
}
