/* A gettext .po file. */
#include "strings/formats.h"

#include <stdio.h>
#include <string.h>
#include <zlib.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "core/string_set.h"
#include "strings/po_syntax.h"

/* Whether the file begins with a whole entry, however that is spread over lines. */
static bool begins_with_entry(const char *text)
{
    const struct notes silent = {0};
    struct faults faults = {.notes = &silent};
    struct po_reader reader = {&faults, "", .at = text};
    struct po_message message;
    if (!strstr(text, "msg") || !po_next(&reader, &message))
        return false;
    const bool is_whole = message.has[PO_ID] && message.has[PO_TEXT];
    po_message_free(&message);
    return is_whole && faults.count == 0;
}

bool is_po(const struct buffer *bytes)
{
    for (const char *line = buffer_string(bytes); *line; line += strcspn(line, "\r\n")) {
        line += strspn(line, " \t\r\n\xEF\xBB\xBF");
        if (strncmp(line, "msgid", strlen("msgid")) == 0 &&
            line[strlen("msgid") + strspn(line + strlen("msgid"), " \t\r\n")] == '"')
            return true;
    }
    return begins_with_entry(buffer_string(bytes));
}

/* Finds `word` at the start of a word of the text, and returns what follows it, or NULL. */
static const char *after_word(const struct buffer *text, const char *word)
{
    const char *const start = buffer_string(text);
    for (const char *at = strstr(start, word); at; at = strstr(at + 1, word))
        if (at == start || is_space(at[-1]) || at[-1] == ',')
            return at + strlen(word);
    return NULL;
}

static int32_t side_in(const struct buffer *comment, const char *key)
{
    const char *digits = after_word(comment, key);
    int32_t side;
    return digits && scan_number(&digits, 10, &side) && side <= MAX_OUTPUT_SIDE ? side : 0;
}

/* The name that the programmer has given: the context, or a word in capitals that begins the
 * comment. */
static struct span given_name(const struct po_message *message)
{
    const char *context = buffer_string(&message->parts[PO_CONTEXT]),
               *comment = buffer_string(&message->comment);
    const struct span whole = {context, context + strlen(context)};
    if (span_is_name(whole))
        return whole;
    const struct span word = {comment,
                              comment + strspn(comment, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_")};
    const bool is_name = span_length(word) > 1 && span_is_name(word) && !is_digit(*word.start) &&
                         is_space(*word.end);
    return is_name ? word : (struct span){comment, comment};
}

/*
 * The words of the msgid. Unless they give back the msgid exactly, a checksum follows, so that the
 * name is unique and yet depends on no other entry.
 */
static void add_name_from_id(const struct po_message *message, bool has_prefix, struct buffer *name)
{
    enum { LONGEST_WORDS = 40, CHECKSUM_MASK = 0xFFFFFF };
    const struct buffer *id = &message->parts[PO_ID], *context = &message->parts[PO_CONTEXT];
    struct buffer words = {0}, again = {0};
    for (const char *c = buffer_string(id); *c && words.size < LONGEST_WORDS; c++) {
        if (is_word_character(*c) && *c != '_')
            buffer_byte(&words, (uint8_t)ascii_lower(*c));
        else if (words.size && words.data[words.size - 1] != '_')
            buffer_byte(&words, '_');
    }
    buffer_truncate(&words, words.size - (words.size && words.data[words.size - 1] == '_'));
    for (const char *c = buffer_string(&words); *c; c++)
        buffer_byte(&again, (uint8_t)(again.size == 0 ? ascii_upper(*c) : *c == '_' ? ' ' : *c));
    /* A translator cannot rename an entry, so the plainest clashes with the header are avoided. */
    int32_t index;
    lcdkit_error ignored;
    const bool is_common = parse_choice(
        buffer_string(&words), "count|table|font|code|slots|print|glyphs", &index, &ignored);
    buffer_text(name, words.size ? buffer_string(&words) : "text");
    if (is_common || (context->size && !has_prefix) ||
        strcmp(buffer_string(&again), buffer_string(id)) != 0) {
        const uLong of_context =
            crc32(0, (const Bytef *)buffer_string(context), (uInt)context->size + 1);
        buffer_printf(name, "_%06lx",
                      crc32(of_context, (const Bytef *)buffer_string(id), (uInt)id->size) &
                          CHECKSUM_MASK);
    }
    name->failed |= words.failed || again.failed;
    buffer_free(&words);
    buffer_free(&again);
}

static void copy_in_small_letters(struct span span, char name[LONGEST_STRING_NAME + 1])
{
    snprintf(name, LONGEST_STRING_NAME + 1, "%.*s", span_length(span), span.start);
    for (char *c = name; *c; c++)
        *c = ascii_lower(*c);
}

/* A context such as "menu" may stand on many entries, and is then only the start of their names. */
static bool find_shared_names(struct po_reader reader, struct string_set *shared, lcdkit_error *err)
{
    const struct notes silent = {0};
    struct faults ignored = {.notes = &silent};
    reader.faults = &ignored;
    struct string_set seen = {0};
    struct po_message message;
    bool ok = true;
    while (ok && po_next(&reader, &message)) {
        char name[LONGEST_STRING_NAME + 1];
        copy_in_small_letters(given_name(&message), name);
        ok = string_set_add(string_set_has(&seen, name) ? shared : &seen, name, err);
        po_message_free(&message);
    }
    string_set_free(&seen);
    return ok;
}

static bool add_message(struct catalogue *catalogue, struct string_file *file,
                        const struct po_message *message, const struct string_set *shared,
                        lcdkit_error *err)
{
    const struct span given = given_name(message);
    char small[LONGEST_STRING_NAME + 1];
    copy_in_small_letters(given, small);
    struct buffer name = {0};
    buffer_add(&name, given.start, (size_t)span_length(given));
    if (!*small || string_set_has(shared, small)) {
        buffer_text(&name, *small ? "_" : "");
        add_name_from_id(message, given.start == buffer_string(&message->parts[PO_CONTEXT]), &name);
    }
    struct string_entry entry = {
        .at.line = message->text_line,
        .field = {side_in(&message->comment, "c="), side_in(&message->comment, "r=")},
        .is_untranslated = message->parts[PO_TEXT].size == 0 || po_has_flag(message, "fuzzy"),
    };
    if (po_has_flag(message, "c-format"))
        entry.mark = MARKED_FORMAT;
    if (po_has_flag(message, "no-c-format"))
        entry.mark = MARKED_PLAIN;
    const struct buffer *text = &message->parts[entry.is_untranslated ? PO_ID : PO_TEXT];
    buffer_text(&entry.text, buffer_string(text));
    entry.text.failed |= text->failed || name.failed;
    const char *start = buffer_string(&name);
    const bool ok =
        catalogue_add_entry(catalogue, file, (struct span){start, start + name.size}, entry, err);
    buffer_free(&name);
    return ok;
}

static void read_header(const struct po_message *message, struct string_file *file)
{
    const char *fields = buffer_string(&message->parts[PO_TEXT]);
    if (!po_header_value(fields, "\nLanguage:", file->language, sizeof file->language) &&
        starts_with_word(fields, "Language:"))
        po_header_value(fields, ":", file->language, sizeof file->language);
}

bool read_po(struct catalogue *catalogue, const char *label, const char *text,
             struct code_page *page, lcdkit_error *err)
{
    struct string_file *file = catalogue_add_language(catalogue, label, err);
    struct string_set shared = {0};
    struct po_reader reader = {catalogue->faults, label, .at = text, .page = page};
    struct po_message message;
    bool ok = file && find_shared_names(reader, &shared, err);
    if (ok)
        file->is_gettext = true;
    while (ok && po_next(&reader, &message)) {
        if (po_is_header(&message))
            read_header(&message, file);
        else if (!message.is_faulty && message.has[PO_PLURAL_ID])
            warn_at(catalogue->faults, label, message.id_line,
                    "the plural entry '%.80s' is left out, since the header cannot choose a form "
                    "by a number; give each form an entry of its own",
                    buffer_string(&message.parts[PO_ID]));
        else if (!message.is_faulty)
            ok = add_message(catalogue, file, &message, &shared, err);
        po_message_free(&message);
    }
    string_set_free(&shared);
    return ok;
}
