#include "strings/po_charset.h"

#include <string.h>

#include "core/parse.h"
#include "io/encoding.h"

/* What can be learnt from a file before its charset is known. */
struct survey {
    char charset[40]; /* empty if the header declares none, or only ASCII or UTF-8 */
    size_t line;      /* of the header */
    /* The bytes that show the charset: the file, or its strings if only escapes go beyond ASCII. */
    struct buffer sample;
};

static bool is_ascii(const struct buffer *bytes)
{
    for (size_t i = 0; i < bytes->size; i++)
        if (bytes->data[i] >= 0x80)
            return false;
    return true;
}

static bool survey_file(const struct buffer *bytes, struct survey *survey, lcdkit_error *err)
{
    struct buffer text = {0};
    const bool ok = text_decode_ascii(bytes->data, bytes->size, &text, err),
               is_escaped = is_ascii(bytes);
    const struct notes silent = {0};
    struct faults ignored = {.notes = &silent};
    struct po_reader reader = {&ignored, "", .at = buffer_string(&text)};
    struct po_message message;
    if (!is_escaped)
        buffer_add(&survey->sample, bytes->data, bytes->size);
    while ((is_escaped || !survey->line) && po_next(&reader, &message)) {
        if (po_is_header(&message) &&
            po_header_value(buffer_string(&message.parts[PO_TEXT]), "charset=", survey->charset,
                            sizeof survey->charset))
            survey->line = message.id_line;
        for (size_t part = 0; is_escaped && part < PO_PARTS; part++)
            buffer_printf(&survey->sample, "%s\n", buffer_string(&message.parts[part]));
        po_message_free(&message);
    }
    int32_t index;
    lcdkit_error other;
    /* Editors write these for want of better, so they do not outrank the option. */
    if (parse_choice(survey->charset, "charset|ascii|us-ascii|utf-8|utf8", &index, &other))
        *survey->charset = '\0';
    buffer_free(&text);
    return ok && buffer_ok(&survey->sample, err);
}

/* `encoding` comes in as the option, and goes out as the charset to use, or NULL for UTF-8. */
static bool choose_charset(struct faults *faults, const char *label, const struct buffer *bytes,
                           const struct survey *survey, const char **encoding, lcdkit_error *err)
{
    const char *declared = *survey->charset ? survey->charset : NULL,
               *named = declared ? declared : *encoding;
    size_t characters;
    if (named && is_utf8_rather_than(survey->sample.data, survey->sample.size, named)) {
        if (declared)
            warn_at(faults, label, survey->line,
                    "the header declares the charset %s, but the text is UTF-8 and is read as "
                    "that; write charset=UTF-8",
                    declared);
        *encoding = NULL;
    } else if (declared && is_valid_in(bytes->data, bytes->size, declared, &characters)) {
        *encoding = declared;
    } else if (declared && !*encoding) {
        return fail(err,
                    "its header declares the charset '%s', %s; correct the header, or name the "
                    "right code page, such as --encoding cp1252",
                    declared,
                    encoding_exists(declared) ? "but the text is not valid in it"
                                              : "which is not known");
    }
    return true;
}

/*
 * Shift_JIS and JOHAB have other signs at the codes of the backslash and the tilde. In a .po file
 * those codes keep their meaning until the escapes have been read.
 */
static void restore_ascii(struct code_page *page, char ascii, struct buffer *text)
{
    struct buffer sign = {0};
    code_page_read(page, (const uint8_t *)&ascii, 1, &sign);
    size_t kept = 0;
    for (size_t at = 0; at < text->size;) {
        const bool is_sign = sign.size > 1 && sign.size <= text->size - at &&
                             memcmp(text->data + at, sign.data, sign.size) == 0;
        text->data[kept++] = is_sign ? (uint8_t)ascii : text->data[at];
        at += is_sign ? sign.size : 1;
    }
    buffer_truncate(text, kept);
    buffer_free(&sign);
}

bool po_decode(struct faults *faults, const char *label, const struct buffer *bytes,
               const char *encoding, struct buffer *utf8, struct code_page **page,
               lcdkit_error *err)
{
    *page = NULL;
    if (text_states_encoding(bytes->data, bytes->size))
        return text_decode(bytes->data, bytes->size, NULL, utf8, err);
    struct survey survey = {0};
    const bool ok = survey_file(bytes, &survey, err) &&
                    choose_charset(faults, label, bytes, &survey, &encoding, err) &&
                    text_decode(bytes->data, bytes->size, encoding, utf8, err);
    buffer_free(&survey.sample);
    if (!ok || !encoding)
        return ok;
    *page = code_page_open(encoding);
    if (!*page)
        return fail_memory(err);
    restore_ascii(*page, '\\', utf8);
    restore_ascii(*page, '~', utf8);
    return true;
}
