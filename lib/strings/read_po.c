/* A gettext .po file. */
#include "strings/formats.h"

#include <stdio.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "core/string_set.h"
#include "strings/po_check.h"
#include "strings/sentence_name.h"

struct po_file {
    struct catalogue *catalogue;
    struct string_file *language;
    struct po_reader reader;
    struct string_set shared_names; /* in small letters */
    struct string_set ids;          /* of the entries so far, with their domains and contexts */
    bool has_foreign_format;
};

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

bool is_po(const char *text)
{
    for (const char *line = text; *line; line += strcspn(line, "\r\n")) {
        line += strspn(line, " \t\r\n\xEF\xBB\xBF");
        if (strncmp(line, "msgid", strlen("msgid")) == 0 &&
            line[strlen("msgid") + strspn(line + strlen("msgid"), " \t\r\n")] == '"')
            return true;
    }
    return begins_with_entry(text);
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

static int32_t side_in(const struct po_reader *reader, const struct po_message *message,
                       const char *key)
{
    const char *digits = after_word(&message->comment, key);
    int32_t side;
    if (!digits || !is_digit(*digits))
        return 0;
    if (scan_number(&digits, 10, &side) && side <= MAX_OUTPUT_SIDE)
        return side;
    warn_at(reader->faults, reader->label, message->id_line,
            "the size after %s in the comment is left out; write a number up to %d", key,
            MAX_OUTPUT_SIDE);
    return 0;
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

static bool check_unique(struct po_file *po, const struct po_message *message, lcdkit_error *err)
{
    struct buffer key = {0};
    buffer_printf(&key, "%zu %d %s\4%s", po->reader.domain, message->has[PO_CONTEXT],
                  buffer_string(&message->parts[PO_CONTEXT]),
                  buffer_string(&message->parts[PO_ID]));
    if (string_set_has(&po->ids, buffer_string(&key)))
        warn_at(po->reader.faults, po->reader.label, message->id_line,
                "an earlier entry has the same msgid; remove one of them, or give each a msgctxt");
    const bool ok = buffer_ok(&key, err) && string_set_add(&po->ids, buffer_string(&key), err);
    buffer_free(&key);
    return ok;
}

static void note_foreign_format(struct po_file *po, const struct po_message *message)
{
    const struct span flag = po_foreign_format(message);
    if (flag.start == flag.end || po->has_foreign_format)
        return;
    po->has_foreign_format = true;
    note(po->reader.faults->notes,
         "%s:%zu: entries with the flag %.*s are not compared with their msgid; check them with "
         "msgfmt --check-format",
         po->reader.label, message->id_line, span_length(flag), flag.start);
}

static void add_name(const struct po_file *po, const struct po_message *message,
                     struct buffer *name)
{
    const struct span given = given_name(message);
    char small[LONGEST_STRING_NAME + 1];
    copy_in_small_letters(given, small);
    buffer_add(name, given.start, (size_t)span_length(given));
    if (!*small || string_set_has(&po->shared_names, small)) {
        buffer_text(name, *small ? "_" : "");
        const char *context = buffer_string(&message->parts[PO_CONTEXT]);
        add_sentence_name(name, buffer_string(&message->parts[PO_ID]), context,
                          *context && given.start != context);
    }
}

static bool add_message(struct po_file *po, const struct po_message *message, lcdkit_error *err)
{
    const bool is_empty = message->parts[PO_TEXT].size == 0,
               is_fuzzy = !is_empty && po_has_flag(message, "fuzzy");
    struct string_entry entry = {.at.line = message->text_line,
                                 .is_untranslated = is_empty || is_fuzzy};
    entry.field.width = side_in(&po->reader, message, "c=");
    entry.field.height = side_in(&po->reader, message, "r=");
    if (po_has_flag(message, "c-format"))
        entry.mark = MARKED_FORMAT;
    if (po_has_flag(message, "no-c-format"))
        entry.mark = MARKED_PLAIN;
    po->language->has_fuzzy |= is_fuzzy;
    if (!entry.is_untranslated)
        note_foreign_format(po, message);

    struct buffer name = {0};
    add_name(po, message, &name);
    const char *const start = buffer_string(&name);
    bool ok =
        buffer_ok(&name, err) &&
        (entry.is_untranslated || po_check_translation(&po->reader, message, err)) &&
        po_expand(&po->reader, message, entry.is_untranslated ? PO_ID : PO_TEXT, &entry.text, err);
    if (ok)
        ok = catalogue_add_entry(po->catalogue, po->language,
                                 (struct span){start, start + name.size}, entry, err);
    else
        buffer_free(&entry.text);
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

static bool read_message(struct po_file *po, const struct po_message *message, lcdkit_error *err)
{
    if (po_is_header(message))
        read_header(message, po->language);
    if (message->is_faulty)
        return true;
    if (!check_unique(po, message, err))
        return false;
    if (message->has[PO_PLURAL_ID])
        warn_at(po->reader.faults, po->reader.label, message->id_line,
                "the plural entry '%.80s' is left out, since the header cannot choose a form by a "
                "number; give each form an entry of its own",
                buffer_string(&message->parts[PO_ID]));
    return po_is_header(message) || message->has[PO_PLURAL_ID] || add_message(po, message, err);
}

bool read_po(struct catalogue *catalogue, const struct strings_source *source, lcdkit_error *err)
{
    struct po_file po = {
        catalogue, catalogue_add_language(catalogue, source->label, err),
        .reader = {catalogue->faults, source->label, source->text, .page = source->page}};
    struct po_message message;
    bool ok = po.language && find_shared_names(po.reader, &po.shared_names, err);
    if (ok)
        po.language->is_gettext = true;
    while (ok && po_next(&po.reader, &message)) {
        ok = read_message(&po, &message, err);
        po_message_free(&message);
    }
    string_set_free(&po.shared_names);
    string_set_free(&po.ids);
    return ok;
}
