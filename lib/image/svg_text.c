#include "image/svg_text.h"

#include <string.h>

#include "core/parse.h"
#include "image/formats.h"
#include "io/encoding.h"

/* Past a prologue of any length, the first element must be the drawing. */
bool svg_recognise(const uint8_t *data, size_t size)
{
    struct buffer start = {0};
    lcdkit_error ignored;
    text_decode_ascii(data, min_size(size, 64), &start, &ignored);
    const char *at = buffer_string(&start);
    if (at[strspn(at, " \t\n")] == '<' || !at[strspn(at, " \t\n")]) {
        buffer_truncate(&start, 0);
        text_decode_ascii(data, min_size(size, 65536), &start, &ignored);
        at = buffer_string(&start);
    }
    for (at += strspn(at, " \t\n"); at && at[0] == '<' && (at[1] == '?' || at[1] == '!');) {
        at = strncmp(at, "<!--", 4) == 0 ? strstr(at, "-->") : at + 1;
        at = at ? strchr(at, '<') : NULL;
    }
    const bool found = at && strncmp(at, "<svg", 4) == 0;
    buffer_free(&start);
    return found;
}

static void decode_base64(const char *text, const char *end, struct buffer *bytes)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    uint32_t bits = 0, count = 0;
    for (; text < end; text++) {
        if (*text == '&') /* Inkscape breaks the lines with &#10; */
            text += strcspn(text, ";\"'");
        const char *digit = text < end ? strchr(digits, *text) : NULL;
        if (!digit)
            continue;
        bits = bits << 6 | (uint32_t)(digit - digits);
        count += 6;
        if (count >= 8)
            buffer_byte(bytes, (uint8_t)(bits >> (count -= 8)));
    }
}

static bool ignore_frame(void *context, const struct decoded *frame, lcdkit_error *err)
{
    (void)context, (void)frame, (void)err;
    return true;
}

static bool check_embedded(const char *uri, const char *end, lcdkit_error *err)
{
    static const struct {
        const char *magic;
        decoder_fn *decode;
    } formats[] = {{"\x89PNG", png_decode},
                   {"\xFF\xD8", jpeg_decode},
                   {"GIF8", gif_decode},
                   {"BM", bmp_decode},
                   {"RIFF", webp_decode}};
    const struct frame_sink sink = {.take = ignore_frame, .notes = &(struct notes){0}};
    const char *comma = memchr(uri, ',', (size_t)(end - uri));
    struct buffer bytes = {0};
    decode_base64(comma ? comma : end, end, &bytes);
    decoder_fn *decode = NULL;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (strncmp(buffer_string(&bytes), formats[i].magic, strlen(formats[i].magic)) == 0)
            decode = formats[i].decode;
    const bool ok = decode ? decode(bytes.data, bytes.size, &sink, err)
                           : starts_with_word(uri, "data:image/svg") ||
                                 fail(err, "it is not PNG, JPEG or GIF; export the drawing as PNG");
    buffer_free(&bytes);
    return ok || fail_within(err, "a picture embedded in it");
}

/* Other elements have links that draw nothing, such as <a>. */
static bool draws_its_link(const char *tag)
{
    const size_t length = strcspn(tag, " \t\n>");
    return length >= 4 &&
           (strncmp(tag + length - 4, "mage", 4) == 0 || strncmp(tag + length - 4, "<use", 4) == 0);
}

bool svg_check_pictures(const char *text, lcdkit_error *err)
{
    const char *tag = "";
    for (const char *at = text; *at; at++) {
        if (strncmp(at, "<!--", 4) == 0 && !(at = strstr(at, "-->")))
            break;
        tag = *at == '<' ? at : tag;
        if (at == text || !strchr(" \t\n:", at[-1]) || strncmp(at, "href", 4) != 0 ||
            !draws_its_link(tag))
            continue;
        at += 4 + strspn(at + 4, " \t\n=");
        const char *uri = at + 1, *end = *at == '"' || *at == '\'' ? strchr(uri, *at) : NULL;
        if (!end)
            break;
        if (starts_with_word(uri, "data:") && !check_embedded(uri, end, err))
            return false;
        if (!starts_with_word(uri, "data:") && *uri != '#' && uri < end)
            return fail(err,
                        "it draws '%.*s', and lcdkit follows no links; embed that in the SVG file, "
                        "or export it as PNG",
                        (int)min_size((size_t)(end - uri), 80), uri);
        at = end;
    }
    return true;
}
