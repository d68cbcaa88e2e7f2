#include "font/bdf_text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "io/encoding.h"

/* The file is taken apart, and put together again in the standard's order. */
struct parts {
    struct buffer name, size, box, properties, glyphs;
    size_t property_count, glyph_count, declared_count;
    enum { HEADER, PROPERTIES, BETWEEN_GLYPHS, GLYPH, ROWS, ENDED } place;
    bool has_ascent, has_descent;
    long left, right, top, bottom; /* of all glyphs */
};

bool is_bdf(const struct buffer *file)
{
    struct buffer start = {0};
    lcdkit_error ignored;
    text_decode_ascii(file->data, min_size(file->size, 256), &start, &ignored);
    const char *text = buffer_string(&start);
    text += strspn(text, " \t\n");
    const bool found = starts_with_word(text, "STARTFONT") || starts_with_word(text, "STARTCHAR ");
    buffer_free(&start);
    return found;
}

static bool has_keyword(const char *line, const char *keyword)
{
    return starts_with_word(line, keyword) && is_space(line[strlen(keyword)]);
}

static void widen_box(struct parts *parts, const char *numbers)
{
    enum { FARTHEST = 4096 };
    long box[4];
    for (size_t i = 0; i < COUNT_OF(box); i++) {
        char *end;
        box[i] = strtol(numbers, &end, 10) % FARTHEST;
        numbers = end;
    }
    parts->left = box[2] < parts->left ? box[2] : parts->left;
    parts->bottom = box[3] < parts->bottom ? box[3] : parts->bottom;
    parts->right = box[0] + box[2] > parts->right ? box[0] + box[2] : parts->right;
    parts->top = box[1] + box[3] > parts->top ? box[1] + box[3] : parts->top;
}

static void end_glyph(struct parts *parts)
{
    buffer_text(&parts->glyphs, parts->place == GLYPH  ? "BITMAP\nENDCHAR\n"
                                : parts->place == ROWS ? "ENDCHAR\n"
                                                       : "");
    parts->place = BETWEEN_GLYPHS;
}

static void take_header_line(struct parts *parts, const char *line)
{
    struct buffer *const fields[] = {&parts->name, &parts->size, &parts->box};
    static const char *const keywords[] = {"FONT", "SIZE", "FONTBOUNDINGBOX"};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (has_keyword(line, keywords[i]) && !fields[i]->size && strchr(line, ' '))
            buffer_text(fields[i], line);
    if (has_keyword(line, "CHARS"))
        parts->declared_count = strtoul(line + strlen("CHARS"), NULL, 10);
    if (has_keyword(line, "STARTPROPERTIES") || has_keyword(line, "ENDPROPERTIES") ||
        has_keyword(line, "CHARS")) {
        parts->place = *line == 'S' ? PROPERTIES : HEADER;
    } else if (parts->place == PROPERTIES || starts_with_word(line, "CHARSET_") ||
               starts_with_word(line, "FONT_")) {
        buffer_text(&parts->properties, line);
        parts->property_count++;
    }
}

static void take_line(struct parts *parts, const char *line)
{
    if (starts_with_word(line, "COMMENT"))
        return;
    if (has_keyword(line, "STARTCHAR")) {
        end_glyph(parts);
        buffer_text(&parts->glyphs, strchr(line, ' ') ? line : "STARTCHAR unnamed\n");
        parts->glyph_count++;
        parts->place = GLYPH;
    } else if (has_keyword(line, "ENDCHAR") || has_keyword(line, "ENDFONT")) {
        end_glyph(parts);
        parts->place = has_keyword(line, "ENDFONT") ? ENDED : BETWEEN_GLYPHS;
    } else if (parts->place <= PROPERTIES) {
        take_header_line(parts, line);
    } else if (parts->place == ROWS || has_keyword(line, "ENCODING") ||
               has_keyword(line, "DWIDTH") || has_keyword(line, "BBX") ||
               has_keyword(line, "BITMAP")) {
        buffer_text(&parts->glyphs, line);
        parts->place = has_keyword(line, "BITMAP") ? ROWS : parts->place;
        if (has_keyword(line, "BBX"))
            widen_box(parts, line + strlen("BBX"));
    }
}

static void put_together(const struct parts *parts, struct buffer *tidy)
{
    buffer_printf(tidy, "STARTFONT 2.1\n%s",
                  parts->name.size ? buffer_string(&parts->name) : "FONT unnamed\n");
    buffer_text(tidy, buffer_string(&parts->size));
    if (!parts->size.size)
        buffer_printf(tidy, "SIZE %ld 72 72\n", parts->top - parts->bottom);
    buffer_text(tidy, buffer_string(&parts->box));
    if (!parts->box.size)
        buffer_printf(tidy, "FONTBOUNDINGBOX %ld %ld %ld %ld\n", parts->right - parts->left,
                      parts->top - parts->bottom, parts->left, parts->bottom);
    if (parts->property_count)
        buffer_printf(tidy, "STARTPROPERTIES %zu\n%sENDPROPERTIES\n", parts->property_count,
                      buffer_string(&parts->properties));
    buffer_printf(tidy, "CHARS %zu\n", parts->glyph_count);
    buffer_add(tidy, parts->glyphs.data, parts->glyphs.size);
    buffer_text(tidy, "ENDFONT\n");
}

bool bdf_tidy(const struct buffer *file, struct buffer *tidy, lcdkit_error *err)
{
    struct buffer text = {0}, line = {0};
    struct parts parts = {0};
    bool ok = text_decode_ascii(file->data, file->size, &text, err);
    /* One space between words and none around them: FreeType reads an indented row as blank. */
    for (const char *at = buffer_string(&text);
         parts.place != ENDED && *(at += strspn(at, " \t\n"));) {
        buffer_truncate(&line, 0);
        while (*at && *at != '\n') {
            const size_t length = strcspn(at, " \t\n");
            buffer_add(&line, at, length);
            at += length + strspn(at + length, " \t");
            buffer_byte(&line, *at && *at != '\n' ? ' ' : '\n');
        }
        take_line(&parts, buffer_string(&line));
    }
    if (ok && parts.place != ENDED &&
        (parts.place != BETWEEN_GLYPHS || parts.glyph_count < parts.declared_count))
        ok = fail(err, "the BDF file is cut short, after %zu glyphs; copy it again",
                  parts.glyph_count);
    put_together(&parts, tidy);
    struct buffer *const all[] = {
        &text, &line, &parts.name, &parts.size, &parts.box, &parts.properties, &parts.glyphs};
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        tidy->failed |= all[i]->failed;
        buffer_free(all[i]);
    }
    return ok;
}

uint32_t bdf_code_of_name(const struct buffer *tidy, const char *name)
{
    char opening[160];
    snprintf(opening, sizeof opening, "\nSTARTCHAR %.100s\nENCODING ", name);
    const char *at = strstr(buffer_string(tidy), opening);
    int32_t code = 0;
    if (at) {
        at += strlen(opening);
        scan_number(&at, 10, &code);
    }
    return (uint32_t)code;
}
