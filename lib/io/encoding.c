#include "io/encoding.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "os/os.h"

static const char byte_order_mark[] = "\xEF\xBB\xBF";
enum { MARK_SIZE = sizeof byte_order_mark - 1, REPLACEMENT_CHARACTER = 0xFFFD };

static bool begins(const uint8_t *data, size_t size, const char *mark, size_t length)
{
    return size >= length && memcmp(data, mark, length) == 0;
}

/* Without a mark, the zero bytes of spaces, digits and Latin letters give UTF-16 away. */
static const char *unmarked_utf16(const uint8_t *data, size_t size)
{
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i + 1 < min_size(size, 4096); i += 2) {
        if (!data[i] && !data[i + 1])
            return NULL;
        zeros[0] += !data[i];
        zeros[1] += !data[i + 1];
    }
    /* One stray NUL in other text must not turn all of it into ideographs. */
    const size_t enough = 1 + min_size(size, 4096) / 32;
    if (size % 2 == 0 && zeros[1] > enough && zeros[0] * 8 < zeros[1])
        return "UTF-16LE";
    if (size % 2 == 0 && zeros[0] > enough && zeros[1] * 8 < zeros[0])
        return "UTF-16BE";
    return NULL;
}

const char *text_wide_encoding(const uint8_t *data, size_t size)
{
    if (begins(data, size, "\xFF\xFE\0\0", 4))
        return "UTF-32LE";
    if (begins(data, size, "\0\0\xFE\xFF", 4))
        return "UTF-32BE";
    if (begins(data, size, "\xFF\xFE", 2))
        return "UTF-16LE";
    if (begins(data, size, "\xFE\xFF", 2))
        return "UTF-16BE";
    return unmarked_utf16(data, size);
}

bool text_states_encoding(const uint8_t *data, size_t size)
{
    return text_wide_encoding(data, size) || begins(data, size, byte_order_mark, MARK_SIZE);
}

bool encoding_exists(const char *encoding)
{
    struct code_page *page = code_page_open(encoding);
    code_page_close(page);
    return page != NULL;
}

const char *encoding_of_argument(const uint8_t *data, size_t size, const char *encoding)
{
    uint32_t code;
    for (size_t i = 0, length; i < size; i += length) {
        length = utf8_read(data + i, size - i, &code);
        if (length == 0)
            return encoding;
    }
    return NULL;
}

bool is_valid_in(const uint8_t *data, size_t size, const char *encoding, size_t *characters)
{
    struct code_page *page = code_page_open(encoding);
    struct buffer utf8 = {0};
    const bool is_valid = page && code_page_read(page, data, size, &utf8) == size;
    *characters = 0;
    for (size_t i = 0; i < utf8.size; i++)
        *characters += (utf8.data[i] & 0xC0) != 0x80;
    code_page_close(page);
    buffer_free(&utf8);
    return is_valid;
}

bool is_utf8_rather_than(const uint8_t *data, size_t size, const char *encoding)
{
    /*
     * A word or two of a code page can be valid UTF-8 by chance, as about one Chinese character of
     * GBK in seven is. It then reads as characters of two bytes, often as phonetic signs.
     */
    enum {
        CHARACTERS_BEYOND_CHANCE = 8,
        FIRST_PHONETIC_SIGN = 0x250,
        FIRST_ACCENT = 0x300,
        FIRST_RARE_ACCENT = 0x340,
        FIRST_GREEK_LETTER = 0x386
    };
    size_t beyond_ascii = 0, characters;
    bool has_long = false, has_common = false;
    for (size_t i = 0, length; i < size; i += length) {
        uint32_t code;
        length = utf8_read(data + i, size - i, &code);
        if (length == 0 || code == 0)
            return false;
        const bool is_rare = (code >= FIRST_PHONETIC_SIGN && code < FIRST_ACCENT) ||
                             (code >= FIRST_RARE_ACCENT && code < FIRST_GREEK_LETTER);
        beyond_ascii += length > 1;
        has_long |= length > 2;
        has_common |= length > 1 && !is_rare;
    }
    if (beyond_ascii == 0)
        return false;
    return has_long || beyond_ascii >= CHARACTERS_BEYOND_CHANCE ||
           !is_valid_in(data, size, encoding, &characters) || (has_common && characters == size);
}

static bool convert(const uint8_t *data, size_t size, const char *encoding, struct buffer *utf8,
                    lcdkit_error *err)
{
    struct code_page *page = code_page_open(encoding);
    if (!page)
        return fail_usage(err,
                          "unknown encoding '%s'; give a name such as cp1252, koi8-r or shift_jis",
                          encoding);
    const size_t valid = code_page_read(page, data, size, utf8);
    code_page_close(page);
    if (valid < size)
        return fail(err, "byte %zu is not valid %s, so the text is damaged or in another encoding",
                    valid + 1, encoding);
    return buffer_ok(utf8, err);
}

static void add_with_plain_line_ends(struct buffer *out, const uint8_t *data, size_t size)
{
    size_t start = begins(data, size, byte_order_mark, MARK_SIZE) ? MARK_SIZE : 0;
    for (size_t i = start; i < size; i++) {
        if (data[i] != '\r')
            continue;
        buffer_add(out, data + start, i - start);
        if (i + 1 == size || data[i + 1] != '\n')
            buffer_byte(out, '\n');
        start = i + 1;
    }
    if (start < size)
        buffer_add(out, data + start, size - start);
}

static bool decode(const uint8_t *data, size_t size, const char *encoding, struct buffer *out,
                   lcdkit_error *err)
{
    struct buffer converted = {0};
    if (encoding && size > 0) {
        if (!convert(data, size, encoding, &converted, err)) {
            buffer_free(&converted);
            return false;
        }
        data = converted.data;
        size = converted.size;
    }
    add_with_plain_line_ends(out, data, size);
    buffer_free(&converted);
    return buffer_ok(out, err);
}

/* If the encoding `is_settled`, --encoding cannot help. */
static bool check_utf8(const struct buffer *text, size_t start, bool is_settled, lcdkit_error *err)
{
    size_t line = 1;
    for (size_t i = start; i < text->size;) {
        uint32_t code;
        const size_t length = utf8_read(text->data + i, text->size - i, &code);
        if (length == 0)
            return fail(err, "line %zu is not UTF-8 (byte 0x%02X); %s", line, text->data[i],
                        is_settled
                            ? "the file begins with the mark of UTF-8, so type that line again"
                            : "if it is in a legacy code page, name that with --encoding, "
                              "such as --encoding cp1252");
        if (code == 0)
            return fail(err, "line %zu holds a NUL byte, so this is not plain text; %s", line,
                        is_settled ? "save it as UTF-8"
                                   : "if it is UTF-16, give --encoding utf-16le");
        line += code == '\n';
        i += length;
    }
    return true;
}

bool text_decode(const uint8_t *data, size_t size, const char *encoding, struct buffer *utf8,
                 lcdkit_error *err)
{
    const size_t start = utf8->size;
    const bool is_settled = encoding || text_states_encoding(data, size);
    if (text_states_encoding(data, size))
        encoding = text_wide_encoding(data, size);
    else if (encoding && is_utf8_rather_than(data, size, encoding))
        encoding = NULL;
    return decode(data, size, encoding, utf8, err) && check_utf8(utf8, start, is_settled, err);
}

static bool repair_utf8(const uint8_t *data, size_t size, struct buffer *utf8)
{
    bool is_repaired = false;
    for (size_t i = 0; i < size;) {
        uint32_t code;
        const size_t length = utf8_read(data + i, size - i, &code);
        const bool is_valid = length > 0 && code != 0;
        utf8_add(utf8, is_valid ? code : REPLACEMENT_CHARACTER);
        is_repaired |= !is_valid;
        i += is_valid ? length : 1;
    }
    return is_repaired;
}

bool text_repair(const uint8_t *data, size_t size, const char *encoding, struct buffer *utf8)
{
    struct code_page *page = encoding ? code_page_open(encoding) : NULL;
    if (!page)
        return repair_utf8(data, size, utf8);
    /* A NUL marks the place of each bad byte. */
    struct buffer converted = {0};
    for (size_t i = 0; i < size; i++) {
        i += code_page_read(page, data + i, size - i, &converted);
        if (i < size)
            buffer_byte(&converted, 0);
    }
    code_page_close(page);
    const bool is_repaired = repair_utf8(converted.data, converted.size, utf8);
    utf8->failed |= converted.failed;
    buffer_free(&converted);
    return is_repaired;
}

bool text_decode_ascii(const uint8_t *data, size_t size, struct buffer *text, lcdkit_error *err)
{
    size_t kept = text->size;
    if (!decode(data, size, text_wide_encoding(data, size), text, err))
        return false;
    for (size_t i = kept; i < text->size; i++) {
        const bool no_break = text->data[i] == 0xC2 && text->data[i + 1] == 0xA0;
        text->data[kept++] = no_break ? ' ' : text->data[i];
        i += no_break;
    }
    buffer_truncate(text, kept);
    return true;
}

/* Sorting marks takes quadratic time, so a run is held to Unicode's own bound for safe streams. */
static bool check_mark_runs(const struct buffer *utf8, lcdkit_error *err)
{
    enum { LONGEST_RUN = 30 };
    size_t run = 0;
    for (size_t i = 0, length = 1; i < utf8->size && length > 0; i += length) {
        uint32_t code;
        length = utf8_read(utf8->data + i, utf8->size - i, &code);
        const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)code);
        run = category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC ? run + 1 : 0;
        if (run > LONGEST_RUN)
            return fail(err, "a letter has more accents than the limit of %d", LONGEST_RUN);
    }
    return true;
}

bool text_compose(const struct buffer *utf8, struct codes *codes, lcdkit_error *err)
{
    if (utf8->size == 0)
        return true;
    if (!check_mark_runs(utf8, err))
        return false;
    uint8_t *composed = NULL;
    const utf8proc_ssize_t size = utf8proc_map(utf8->data, (utf8proc_ssize_t)utf8->size, &composed,
                                               UTF8PROC_STABLE | UTF8PROC_COMPOSE);
    if (size < 0)
        return fail(err, "cannot read the text: %s", utf8proc_errmsg(size));
    bool ok = true;
    for (size_t i = 0; ok && i < (size_t)size;) {
        uint32_t code;
        i += utf8_read(composed + i, (size_t)size - i, &code);
        ok = codes_add(codes, code, err);
    }
    free(composed);
    return ok;
}
