#include "core/parse.h"
#include "emit/formats.h"

/* The name goes between quotes and into a field that hyphens end, so only plain letters pass. */
static void add_field(struct buffer *out, const char *family, bool is_charset)
{
    for (const char *c = family; *c; c++)
        buffer_byte(out, is_word_character(*c) ? (uint8_t)*c : is_charset ? '_' : ' ');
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
    add_field(out, font->family, false);
    buffer_printf(out, "-Medium-R-Normal--%d-%d-72-72-%c-%d-", font->px, font->px * 10,
                  monospaced ? 'M' : 'P',
                  (int32_t)(advances * 10 / max32((int32_t)font->count, 1)));
    add_field(out, font->page ? font->page->name : "ISO10646", true);
    buffer_text(out, font->page ? "-0\n" : "-1\n");
    buffer_printf(out, "SIZE %d 72 72\nFONTBOUNDINGBOX %d %d %d %d\n", font->px, right - left,
                  top - bottom, left, bottom);
    buffer_text(out, "STARTPROPERTIES 6\nFAMILY_NAME \"");
    add_field(out, font->family, false);
    buffer_printf(out, "\"\nPIXEL_SIZE %d\nCHARSET_REGISTRY \"", font->px);
    add_field(out, font->page ? font->page->name : "ISO10646", true);
    buffer_printf(
        out,
        "\"\nCHARSET_ENCODING \"%d\"\nFONT_ASCENT %d\nFONT_DESCENT %d\nENDPROPERTIES\nCHARS %zu\n",
        !font->page, font->ascent, font->descent, font->count);
}

static void add_glyph(struct buffer *out, const struct font *font, const struct glyph *glyph)
{
    const int32_t px = font->px;
    const struct bitmap *dots = &glyph->dots;
    buffer_printf(
        out, "STARTCHAR %s%04X\nENCODING %u\nSWIDTH %d 0\nDWIDTH %d 0\nBBX %d %d %d %d\nBITMAP\n",
        glyph->code > 0xFFFF ? "u" : "uni", font_character(font, glyph->code), glyph->code,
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
        add_glyph(&job->out, font, &font->glyphs[i]);
    buffer_text(&job->out, "ENDFONT\n");
    return buffer_ok(&job->out, err);
}
