/* Unifont's .hex files: a line for each glyph, as CODE:ROWS. */
#include <string.h>

#include "core/parse.h"
#include "font/face_rows.h"
#include "io/encoding.h"

enum { HEIGHT = 16, ASCENT = 14, DIGITS_A_COLUMN = HEIGHT / 4, WIDEST = 32 };
static const char hex_digits[] = "0123456789ABCDEFabcdef";

static const char *skip_filler(const char *at, size_t *line)
{
    while (is_space(*at) || *at == '#') {
        *line += *at == '\n';
        at += *at == '#' ? strcspn(at, "\n") : 1;
    }
    return at;
}

bool is_hex_font(const struct buffer *file)
{
    struct buffer start = {0};
    lcdkit_error ignored;
    size_t line = 1;
    text_decode_ascii(file->data, min_size(file->size, 4096), &start, &ignored);
    const char *at = skip_filler(buffer_string(&start), &line);
    const size_t digits = strspn(at, hex_digits);
    const bool found =
        digits >= 2 && digits <= 8 && at[digits] == ':' && strspn(at + digits + 1, hex_digits) >= 8;
    buffer_free(&start);
    return found;
}

static bool read_glyph(const char **text, size_t line, struct rows_font *font, lcdkit_error *err)
{
    int32_t code;
    const bool has_code = scan_number(text, 16, &code) && code <= LAST_CODE_POINT && **text == ':';
    const size_t digits = has_code ? strspn(++*text, hex_digits) : 0,
                 width = digits / DIGITS_A_COLUMN;
    if (digits == 0 || digits % (8 * DIGITS_A_COLUMN) || width > WIDEST ||
        ((*text)[digits] && !is_space((*text)[digits])))
        return fail(
            err,
            "line %zu is not a code point, a colon, and 16 rows of 8 to %d dots in hexadecimal",
            line, WIDEST);
    if (font->count > LAST_CODE_POINT)
        return fail(err, "it has more glyphs than the limit of %d", LAST_CODE_POINT + 1);
    const size_t offset = font->bytes.size;
    for (const char *const end = *text + digits; *text < end; *text += 2) {
        const char pair[] = {(*text)[0], (*text)[1], '\0'}, *at = pair;
        int32_t byte = 0;
        scan_number(&at, 16, &byte);
        buffer_byte(&font->bytes, (uint8_t)byte);
    }
    return rows_font_add(font, offset, (int32_t)width, err) &&
           charmap_add(&font->map, (uint32_t)code, (uint32_t)font->count, err);
}

bool face_open_hex(struct face *face, struct buffer *file, const struct face_request *request,
                   lcdkit_error *err)
{
    (void)request;
    struct buffer text = {0};
    struct rows_font *font = rows_font_begin(face, "Unifont hex", err);
    bool ok = font && text_decode_ascii(file->data, file->size, &text, err);
    size_t line = 1;
    for (const char *at = buffer_string(&text); ok && *(at = skip_filler(at, &line));)
        ok = read_glyph(&at, line, font, err);
    buffer_free(&text);
    ok = ok && buffer_ok(&font->bytes, err);
    if (ok)
        rows_font_finish(face, HEIGHT, ASCENT);
    return ok;
}
