#include "strings/po_check.h"

#include <string.h>

#include "core/parse.h"
#include "strings/printf_check.h"

static bool is_c_format(const struct po_message *message)
{
    return (po_has_flag(message, "c-format") || po_has_flag(message, "possible-c-format")) &&
           !po_has_flag(message, "no-c-format");
}

/* Accents are not composed, so that the text can be written back as it was. */
static bool add_codes(const struct buffer *utf8, struct codes *codes, lcdkit_error *err)
{
    bool ok = buffer_ok(utf8, err);
    for (size_t at = 0, length = 1; ok && length > 0 && at < utf8->size; at += length) {
        uint32_t code = 0;
        length = utf8_read(utf8->data + at, utf8->size - at, &code);
        ok = codes_add(codes, code, err);
    }
    return ok;
}

static void check_line_ends(const struct po_reader *reader, const struct po_message *message)
{
    const char *id = buffer_string(&message->parts[PO_ID]),
               *text = buffer_string(&message->parts[PO_TEXT]);
    const bool start_differs = (*id == '\n') != (*text == '\n');
    if (*id && (start_differs || ends_with(id, "\n") != ends_with(text, "\n")))
        warn_at(reader->faults, reader->label, message->text_line,
                "only one of the msgid and the msgstr %s with \\n; make them alike, since msgfmt "
                "needs that",
                start_differs ? "begins" : "ends");
}

bool po_check_translation(const struct po_reader *reader, const struct po_message *message,
                          lcdkit_error *err)
{
    check_line_ends(reader, message);
    if (!is_c_format(message))
        return true;
    struct codes id = {0}, text = {0};
    const bool ok = add_codes(&message->parts[PO_ID], &id, err) &&
                    add_codes(&message->parts[PO_TEXT], &text, err);
    lcdkit_error cause;
    if (ok && !printf_check_translation(&id, &text, &cause))
        warn_at(reader->faults, reader->label, message->text_line, "%s", cause.message);
    codes_free(&id);
    codes_free(&text);
    return ok;
}

struct span po_foreign_format(const struct po_message *message)
{
    static const char gaps[] = ", \t\n", ending[] = "-format";
    const char *at = buffer_string(&message->flags);
    for (; *at && !is_c_format(message); at += strspn(at, gaps)) {
        const size_t length = strcspn(at, gaps);
        if (length > strlen(ending) && starts_with_word(at + length - strlen(ending), ending) &&
            !starts_with_word(at, "no-") && !starts_with_word(at, "impossible-"))
            return (struct span){at, at + length};
        at += length;
    }
    return (struct span){at, at};
}

/* The flag I asks glibc for the digits of the locale, which a display does not have. */
static void add_standard_spelling(const uint32_t *spelling, const struct conversion *conversion,
                                  struct buffer *out)
{
    for (size_t i = 0; i + 1 < conversion->length && !strchr("<hlLzjtqZ", (int)spelling[i]); i++)
        if (spelling[i] != 'I')
            buffer_byte(out, (uint8_t)spelling[i]);
    buffer_printf(out, "%s%c", conversion->size, conversion->letter);
}

bool po_expand(const struct po_reader *reader, const struct po_message *message, enum po_part part,
               struct buffer *out, lcdkit_error *err)
{
    struct codes text = {0};
    const bool ok = add_codes(&message->parts[part], &text, err), is_format = is_c_format(message);
    bool assumes_long = false;
    for (size_t at = 0; ok && at < text.count;) {
        const struct conversion conversion = is_format && text.items[at] == '%'
                                                 ? gettext_conversion_at(&text, at)
                                                 : (struct conversion){.length = 1};
        if (conversion.letter)
            add_standard_spelling(text.items + at, &conversion, out);
        else
            utf8_add(out, text.items[at]);
        assumes_long |= *conversion.macro && strcmp(conversion.size, "l") == 0;
        at += conversion.length;
    }
    if (assumes_long)
        note(reader->faults->notes,
             "%s:%zu: a macro such as %%<PRIu32> is stored with the size l, as in %%lu; where a "
             "long has another size than the value, cast the value to a long",
             reader->label, message->text_line);
    codes_free(&text);
    return ok;
}
