#include "core/parse.h"
#include "emit/formats.h"

/* The name goes between quotes and into a field that hyphens end, so only plain letters pass. */
static void add_family(struct buffer *out, const char *family)
{
    for (const char *c = family; *c; c++)
        buffer_byte(out, is_word_character(*c) ? (uint8_t)*c : ' ');
}

static void add_header(struct buffer *out, const struct font *font)
{
    int32_t left = 0, right = 0, top = font->ascent, bottom = -font->descent;
    int64_t advances = 0;
    bool monospaced = true;
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        left = min32(left, glyph->left);
        right = max32(right, glyph->left + glyph->dots.width);
        top = max32(top, glyph->top);
        bottom = min32(bottom, glyph->top - glyph->dots.height);
        advances += glyph->advance;
        monospaced &= glyph->advance == font->glyphs[0].advance;
    }
    buffer_text(out, "STARTFONT 2.1\nFONT -lcdkit-");
    add_family(out, font->family);
    buffer_printf(out, "-Medium-R-Normal--%d-%d-72-72-%c-%d-ISO10646-1\n", font->px, font->px * 10,
                  monospaced ? 'M' : 'P',
                  (int32_t)(advances * 10 / max32((int32_t)font->count, 1)));
    buffer_printf(out, "SIZE %d 72 72\nFONTBOUNDINGBOX %d %d %d %d\n", font->px, right - left,
                  top - bottom, left, bottom);
    buffer_text(out, "STARTPROPERTIES 6\nFAMILY_NAME \"");
    add_family(out, font->family);
    buffer_printf(out,
                  "\"\nPIXEL_SIZE %d\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n"
                  "FONT_ASCENT %d\nFONT_DESCENT %d\nENDPROPERTIES\nCHARS %zu\n",
                  font->px, font->ascent, font->descent, font->count);
}

static void add_glyph(struct buffer *out, const struct glyph *glyph, int32_t px)
{
    const struct bitmap *dots = &glyph->dots;
    buffer_printf(
        out, "STARTCHAR %s%04X\nENCODING %u\nSWIDTH %d 0\nDWIDTH %d 0\nBBX %d %d %d %d\nBITMAP\n",
        glyph->code > 0xFFFF ? "u" : "uni", glyph->code, glyph->code,
        glyph->advance * 1000 / max32(px, 1), glyph->advance, dots->width, dots->height,
        glyph->left, glyph->top - dots->height);
    struct buffer bytes = {0};
    pack(dots, (struct packing){.layout = LAYOUT_ROWS_MSB}, &bytes);
    for (size_t i = 0; i < bytes.size; i++)
        buffer_printf(out, (i + 1) % (size_t)divide_up(dots->width, 8) ? "%02X" : "%02X\n",
                      bytes.data[i]);
    buffer_text(out, "ENDCHAR\n");
    out->failed |= bytes.failed;
    buffer_free(&bytes);
}

bool emit_bdf(struct emit_job *job, lcdkit_error *err)
{
    const struct font *font = &job->art->font;
    add_header(&job->out, font);
    for (size_t i = 0; i < font->count; i++)
        add_glyph(&job->out, &font->glyphs[i], font->px);
    buffer_text(&job->out, "ENDFONT\n");
    return buffer_ok(&job->out, err);
}
