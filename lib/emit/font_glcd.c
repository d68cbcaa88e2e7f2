/* The font format of openGLCD, which SSD1306Ascii reads too. */
#include "emit/font_fields.h"

enum { HEADER_SIZE = 6 };

/* The format has no bearings and the reader adds a gap, so a cell is the advance less one. */
static int32_t own_width(const struct font *font, const struct glyph *glyph)
{
    const struct ink ink = glyph_ink(glyph);
    const int32_t overhang = max32(-ink.left, 0);
    return max32(max32(font->cell_width, 1), max32(glyph->advance - 1, ink.right + overhang));
}

static bool add_glyph(const struct font *font, const struct glyph *glyph, int32_t width, bool fixed,
                      struct buffer *out, lcdkit_error *err)
{
    struct bitmap cell;
    if (!font_draw_cell(font, glyph, width, max32(-glyph_ink(glyph).left, 0), &cell, err))
        return false;
    pack(&cell, (struct packing){.layout = LAYOUT_PAGES}, out);
    /* In a proportional font, a partial last page sits in the high bits. */
    const int32_t shift = fixed || out->failed ? 0 : (8 - cell.height % 8) % 8;
    for (size_t i = out->size - (size_t)width; shift && i < out->size; i++)
        out->data[i] = (uint8_t)(out->data[i] << shift);
    bitmap_free(&cell);
    return true;
}

static bool encode(struct emit_job *job, const struct byte_codes *codes, struct buffer *out,
                   lcdkit_error *err)
{
    const struct font *font = &job->art->font;
    const int32_t count = codes->last - codes->first + 1;
    if (count > UINT8_MAX)
        return fail(err, "an openGLCD font spans at most 255 codes; start the range at 1");
    struct overflow overflow = {0};
    int32_t widest = 0;
    bool fixed = true;
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        widest = max32(widest, own_width(font, glyph));
        fixed &= own_width(font, glyph) == own_width(font, font->glyphs);
        overflow_check(&overflow, glyph->code, "width", own_width(font, glyph), 0, UINT8_MAX);
        overflow_check(&overflow, glyph->code, "height", font_height(font), 0, UINT8_MAX);
    }

    const uint8_t header[HEADER_SIZE] = {
        0, 0, (uint8_t)widest, (uint8_t)font_height(font), (uint8_t)codes->first, (uint8_t)count};
    buffer_add(out, header, sizeof header);
    for (int32_t code = codes->first; !fixed && code <= codes->last; code++)
        buffer_byte(out, (uint8_t)(codes->glyphs[code] ? own_width(font, codes->glyphs[code]) : 0));
    for (int32_t code = codes->first; code <= codes->last; code++) {
        const struct glyph *glyph = codes->glyphs[code];
        if (!glyph) {
            buffer_extend(out, fixed ? area_of(widest, divide_up(font_height(font), 8)) : 0);
            continue;
        }
        if (!add_glyph(font, glyph, fixed ? widest : own_width(font, glyph), fixed, out, err))
            return false;
        overflow_check(&overflow, glyph->code, "final offset", (int64_t)out->size, 0, UINT16_MAX);
    }
    if (!fixed && !out->failed) {
        out->data[0] = (uint8_t)(out->size >> 8);
        out->data[1] = (uint8_t)out->size;
    }
    return overflow_report(&overflow, job, "an openGLCD font", err) && buffer_ok(out, err);
}

bool glcd_font_bytes(struct emit_job *job, struct buffer *out, lcdkit_error *err)
{
    struct byte_codes codes;
    return byte_codes_assign(job->art, job->art->notes, &codes, err) &&
           encode(job, &codes, out, err);
}

bool emit_glcd_font(struct emit_job *job, lcdkit_error *err)
{
    struct byte_codes codes;
    struct buffer bytes = {0};
    const bool ok = byte_codes_assign(job->art, job->art->notes, &codes, err) &&
                    encode(job, &codes, &bytes, err);
    struct c_file file = font_file_begin(job, "for openGLCD and SSD1306Ascii");
    file.includes = placement_lines(FOR_GLCD);
    c_describe(&file, "Use it with GLCD.SelectFont(%s).", file.name);
    if (ok) {
        byte_codes_define(&file, &codes);
        struct buffer *out =
            c_begin_array(&file, (struct c_declaration){.dimensions = {bytes.size},
                                                        .placement = "LCDKIT_GLCD_FLASH"});
        c_add_bytes(out, bytes.data, HEADER_SIZE, 0, 1);
        c_add_bytes(out, bytes.data + HEADER_SIZE, bytes.size - HEADER_SIZE, 0, 1);
        c_end_array(&file);
    }
    buffer_free(&bytes);
    return c_finish(&file, ok);
}
