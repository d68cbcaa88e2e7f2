#include "emit/font_fields.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void overflow_check(struct overflow *overflow, uint32_t code, const char *field, int64_t value,
                    int32_t low, int32_t high)
{
    if ((value >= low && value <= high) || (overflow->glyphs.count && overflow->last_code == code))
        return;
    /* The first glyph explains the fault; the rest are only named, so that all of them fit. */
    char detail[96] = "";
    if (overflow->glyphs.count == 0)
        snprintf(detail, sizeof detail, " with its %s of %" PRId64 " (%d to %d fit)", field, value,
                 low, high);
    character_list_add(&overflow->glyphs, code, detail);
    overflow->last_code = code;
}

bool overflow_report(const struct overflow *overflow, struct emit_job *job, const char *format_name,
                     lcdkit_error *err)
{
    if (overflow->glyphs.count == 0)
        return true;
    job->too_large = true;
    return fail(err, "at %d px, %s cannot hold %s", job->art->font.px, format_name,
                overflow->glyphs.text);
}

void add_ink_bits(struct buffer *bytes, const struct bitmap *dots)
{
    const struct rect box = bitmap_ink(dots);
    uint8_t *out = buffer_extend(bytes, (size_t)divide_up(box.width * box.height, 8));
    for (int32_t i = 0; out && i < box.width * box.height; i++)
        out[i / 8] |= (uint8_t)(bitmap_get(dots, box.x + i % box.width, box.y + i / box.width)
                                << (7 - i % 8));
}

/* Upper half first, so that ASCII stays ASCII. Controls are left alone: libraries act on them. */
static int32_t free_code(const struct byte_codes *codes)
{
    for (int32_t code = 0x80; code <= UINT8_MAX; code++)
        if (!codes->glyphs[code])
            return code;
    for (int32_t code = 0x7F; code > ' '; code--)
        if (!codes->glyphs[code])
            return code;
    return -1;
}

/* A font such as glcdfont.c has all 256 codes. Code 0 is missed least, since it ends a C string. */
static void leave_out_code_zero(struct byte_codes *codes, const struct notes *notes)
{
    note(notes, "this format spans at most 255 codes, so code 0 is left out");
    codes->glyphs[0] = NULL;
    while (!codes->glyphs[codes->first])
        codes->first++;
}

bool byte_codes_assign(const struct artwork *art, const struct notes *notes,
                       struct byte_codes *codes, lcdkit_error *err)
{
    const struct font *font = &art->font;
    struct character_list moved = {0}, left_over = {0};
    *codes = (struct byte_codes){.first = UINT8_MAX};
    const uint8_t euro_code = art->target->euro_code;
    if (euro_code && !font_find(font, euro_code))
        codes->glyphs[euro_code] = font_find(font, U'€');
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        const bool is_placed = euro_code && codes->glyphs[euro_code] == glyph;
        const int32_t code = is_placed                  ? euro_code
                             : glyph->code <= UINT8_MAX ? (int32_t)glyph->code
                                                        : free_code(codes);
        if (code < 0) {
            character_list_add(&left_over, glyph->code, "");
            continue;
        }
        codes->glyphs[code] = glyph;
        codes->first = min32(codes->first, code);
        codes->last = max32(codes->last, code);
        char detail[16];
        snprintf(detail, sizeof detail, " is 0x%02X", (uint8_t)code);
        if (glyph->code > UINT8_MAX && !is_placed)
            character_list_add(&moved, glyph->code, detail);
    }
    if (left_over.count)
        return fail(
            err,
            "this format has one-byte codes, and none is left for %s; choose %zu fewer characters",
            left_over.text, left_over.count);
    if (target_can(art->target, HAS_BYTE_COUNT) && codes->first == 0 && codes->last == UINT8_MAX)
        leave_out_code_zero(codes, notes);
    if (moved.count)
        note(notes, "this format has one-byte codes, so %s", moved.text);
    return true;
}

uint32_t *byte_codes_by_glyph(const struct artwork *art, const struct notes *notes,
                              lcdkit_error *err)
{
    struct byte_codes bytes;
    if (!byte_codes_assign(art, notes, &bytes, err))
        return NULL;
    uint32_t *codes = allocate(art->font.count, sizeof *codes, err);
    for (uint32_t code = 0; codes && code <= UINT8_MAX; code++)
        if (bytes.glyphs[code])
            codes[bytes.glyphs[code] - art->font.glyphs] = code;
    return codes;
}

static void define_string(struct c_file *file, const char *suffix, uint32_t character,
                          const uint8_t *text, size_t size)
{
    c_begin_define(file, suffix);
    buffer_text(&file->declarations, "\"");
    for (size_t i = 0; i < size; i++)
        buffer_printf(&file->declarations, "\\%03o", text[i]);
    buffer_text(&file->declarations, "\" ");
    c_add_character(&file->declarations, font_character(&file->job->art->font, character));
}

void define_glyph(struct c_file *file, uint32_t character, bool was_moved, const uint8_t *text,
                  size_t size)
{
    const struct icons *icons = &file->job->art->icons;
    file->origin = ICON_ORIGIN;
    for (size_t i = 0; i < icons->count; i++)
        if (icons->items[i].code == character)
            define_string(file, icons->items[i].label, character, text, size);
    file->origin = NULL;
    char suffix[16];
    snprintf(suffix, sizeof suffix, "U%04X", character);
    if (was_moved && character < FIRST_CLUSTER_CODE)
        define_string(file, suffix, character, text, size);
}

/* As the firmware must write a code, in a string. */
static void define_code(struct c_file *file, uint32_t character, uint32_t code, bool is_utf8)
{
    struct buffer text = {0};
    if (is_utf8 && !file->job->art->font.page)
        utf8_add(&text, code);
    else
        buffer_byte(&text, (uint8_t)code);
    define_glyph(file, character, code != character, text.data, text.size);
    file->declarations.failed |= text.failed;
    buffer_free(&text);
}

void byte_codes_define(struct c_file *file, const struct byte_codes *codes)
{
    const struct artwork *art = file->job->art;
    const bool is_utf8 = target_can(art->target, READS_UTF8) && !art->character_rom;
    for (int32_t code = codes->first; code <= codes->last; code++)
        if (codes->glyphs[code])
            define_code(file, codes->glyphs[code]->code, (uint32_t)code, is_utf8);
    buffer_text(&file->declarations, "\n");
}

uint32_t *wide_codes_assign(const struct artwork *art, const struct notes *notes, lcdkit_error *err)
{
    /* The private use area first, and then round to what lies below it. */
    enum {
        FIRST_FREE = 0xE000,
        LAST_WIDE = 0xFFFD,
        LOWEST_FREE = 0x100,
        SURROGATES = 0xD800,
        END_MARK = 0xFFFF
    };
    const struct font *font = &art->font;
    struct character_list moved = {0}, left_over = {0};
    uint32_t *codes = allocate(font->count, sizeof *codes, err), next = FIRST_FREE;
    for (size_t i = 0; codes && i < font->count; i++) {
        const uint32_t character = codes[i] = font->glyphs[i].code;
        if (character < END_MARK)
            continue;
        while (next != SURROGATES && (next > LAST_WIDE || font_find(font, next)))
            next = next > LAST_WIDE ? LOWEST_FREE : next + 1;
        char detail[24];
        snprintf(detail, sizeof detail, " is U+%04X", next);
        character_list_add(next == SURROGATES ? &left_over : &moved, character,
                           next == SURROGATES ? "" : detail);
        codes[i] = next;
        next += next != SURROGATES;
    }
    if (left_over.count) {
        error_set(
            err, LCDKIT_ERROR_DATA,
            "a %s font has 16-bit codes, and none is left for %s; choose %zu fewer characters",
            art->target->name, left_over.text, left_over.count);
        free(codes);
        return NULL;
    }
    if (moved.count)
        note(notes, "a %s font has 16-bit codes, so %s", art->target->name, moved.text);
    return codes;
}

void wide_codes_define(struct c_file *file, const uint32_t *codes)
{
    const struct font *font = &file->job->art->font;
    for (size_t i = 0; i < font->count; i++)
        define_code(file, font->glyphs[i].code, codes[i], true);
    buffer_text(&file->declarations, "\n");
}

bool add_byte_font(struct c_file *file, font_encoder *encode, const char *placement,
                   lcdkit_error *err)
{
    const struct artwork *art = file->job->art;
    struct byte_codes codes;
    struct buffer bytes = {0};
    const bool ok =
        byte_codes_assign(art, art->notes, &codes, err) && encode(file->job, &codes, &bytes, err);
    if (ok) {
        byte_codes_define(file, &codes);
        c_add_bytes(c_begin_array(file, (struct c_declaration){.dimensions = {bytes.size},
                                                               .placement = placement}),
                    bytes.data, bytes.size, 0, 1);
        c_end_array(file);
    }
    buffer_free(&bytes);
    return ok;
}

void font_file_describe(struct c_file *file, const char *purpose)
{
    const struct font *font = &file->job->art->font;
    c_describe(file, "%s: %s at %d px, %zu glyph%s, %s. The font's own licence covers this data.",
               file->name, font->family, font->px, font->count, plural(font->count), purpose);
    c_define(file, "HEIGHT", font_height(font));
    c_define(file, "ASCENT", font->ascent);
    c_define(file, "LINE_HEIGHT", font->line_height);
    if (!font->page)
        return;
    c_describe(file,
               "Its codes are those of the code page %s, so each character of a text is one byte.",
               font->page->name);
    c_begin_define(file, "CODE_PAGE");
    c_add_string(&file->declarations, (const uint8_t *)font->page->name, strlen(font->page->name));
    buffer_text(&file->declarations, "\n");
}

bool emit_c_font(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    struct c_file file = {.job = job, .name = art->font_name};

    const bool ok = art->target->add_font(&file, err);
    if (ok && art->name_has_found_size)
        note(art->notes,
             "the name %s contains the size that --height found, so it changes when the font or "
             "its characters change; give --name to fix the name",
             art->font_name);
    return c_finish(&file, ok);
}
