#include "emit/recipe_samples.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "emit/string_bytes.h"

static const char greeting[] = "Hello";
enum { MOST_GLYPHS = sizeof greeting - 1 };
/* Room for a value of any length, such as that of %s: one row of the widest character display. */
enum { LONGEST_VALUE_BYTES = 40 };

/* The greeting if the font has its letters, and otherwise its first glyphs that can be seen. */
static size_t choose_glyphs(const struct font *font, const struct glyph *glyphs[MOST_GLYPHS])
{
    size_t count = 0;
    while (count < MOST_GLYPHS && (glyphs[count] = font_find(font, (uint32_t)greeting[count])))
        count++;
    if (count == MOST_GLYPHS)
        return count;
    count = 0;
    for (size_t i = 0; i < font->count && count < MOST_GLYPHS; i++)
        if (font->glyphs[i].code > ' ' && bitmap_count(&font->glyphs[i].dots))
            glyphs[count++] = &font->glyphs[i];
    return count;
}

/* Other characters are escaped, since they could end the comment or begin a placeholder. */
static bool is_plain(uint32_t code)
{
    return code < 0x7F && (is_word_character((int)code) || (code && strchr("+,-.:", (int)code)));
}

void sample_add_c_text(const struct artwork *art, struct buffer *out)
{
    const struct glyph *glyphs[MOST_GLYPHS];
    const size_t count = choose_glyphs(&art->font, glyphs);
    /* The writer of the font reports a failure. */
    lcdkit_error ignored;
    uint32_t *codes = string_glyph_codes(art, &ignored);
    struct buffer bytes = {0};
    for (size_t i = 0; codes && i < count; i++) {
        const uint32_t code = codes[glyphs[i] - art->font.glyphs];
        if (target_can(art->target, READS_UTF8) && !art->font.page)
            utf8_add(&bytes, code);
        else
            buffer_byte(&bytes, (uint8_t)code);
    }
    buffer_text(out, "\"");
    for (size_t i = 0; i < bytes.size; i++)
        buffer_printf(out, is_plain(bytes.data[i]) ? "%c" : "\\%03o", bytes.data[i]);
    buffer_text(out, "\"");
    out->failed |= bytes.failed;
    buffer_free(&bytes);
    free(codes);
}

void sample_add_python_text(const struct font *font, struct buffer *out)
{
    const struct glyph *glyphs[MOST_GLYPHS];
    const size_t count = choose_glyphs(font, glyphs);
    buffer_text(out, "\"");
    for (size_t i = 0; i < count; i++) {
        const uint32_t code = glyphs[i]->code;
        if (is_plain(code))
            buffer_byte(out, (uint8_t)code);
        else
            buffer_printf(out, code > UINT16_MAX ? "\\U%08x" : "\\u%04x", code);
    }
    buffer_text(out, "\"");
}

/* A zero or a question mark, as in conversion_sample(), of the type that the conversion takes. */
static const char *sample_value(const struct conversion *conversion, enum recipe_language language)
{
    static const struct {
        const char *letters, *size; /* NULL for any size */
        const char *spellings[2];
    } samples[] = {
        {"s", NULL, {"\"?\"", "b\"?\""}},
        {"S", NULL, {"PSTR(\"?\")", "b\"?\""}},
        {"c", NULL, {"'?'", "63"}},
        {"p", NULL, {"(void *)0", "0"}},
        {"fFeEgGaA", "L", {"0.0L", "0.0"}},
        {"fFeEgGaA", NULL, {"0.0", "0.0"}},
        {"diuoxX", "l", {"0L", "0"}},
        {"diuoxX", "ll", {"0LL", "0"}},
        {"diuoxX", "j", {"(intmax_t)0", "0"}},
        {"diuoxX", "z", {"(size_t)0", "0"}},
        {"diuoxX", "t", {"(ptrdiff_t)0", "0"}},
    };
    for (size_t i = 0; i < COUNT_OF(samples); i++)
        if (strchr(samples[i].letters, conversion->letter) &&
            (!samples[i].size || strcmp(samples[i].size, conversion->size) == 0))
            return samples[i].spellings[language];
    return "0";
}

/* The sample for the argument with this number, counted from 1; NULL if nothing takes it. */
static const char *sample_argument(const struct phrase *phrase, int32_t wanted,
                                   enum recipe_language language)
{
    int32_t next = 1;
    for (size_t i = 0; i < phrase->value_count; i++) {
        const struct conversion *conversion = &phrase->values[i].conversion;
        const int32_t numbers[] = {conversion->width_argument, conversion->precision_argument,
                                   conversion->value_argument};
        /* A negative precision counts as none. */
        const char *const samples[] = {"0", "-1", sample_value(conversion, language)};
        for (size_t part = 0; part < COUNT_OF(numbers); part++)
            if ((numbers[part] == NEXT_ARGUMENT ? next++ : numbers[part]) == wanted)
                return samples[part];
    }
    return NULL;
}

void sample_add_values(const struct phrase *phrase, enum recipe_language language,
                       struct buffer *out)
{
    const char *sample;
    for (int32_t number = 1; (sample = sample_argument(phrase, number, language)); number++)
        buffer_printf(out, ", %s", sample);
}

size_t sample_value_bytes(const struct phrase *phrase)
{
    size_t bytes = 0;
    for (size_t i = 0; i < phrase->value_count; i++) {
        const int32_t longest = conversion_longest(&phrase->values[i].conversion);
        bytes += longest == UNBOUNDED ? LONGEST_VALUE_BYTES : (size_t)longest;
    }
    return bytes;
}
