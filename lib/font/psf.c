/* The Linux console's fonts, PSF 1 and 2. */
#include <string.h>

#include "core/bounds.h"
#include "core/bytes.h"
#include "font/face_rows.h"

enum { PSF1_HEADER = 4, PSF1_512 = 1, PSF1_TABLES = 6, PSF2_HEADER = 32, PSF2_TABLE = 1 };
/* In the table, a glyph's characters may be followed by sequences that it also stands for. */
enum { SEQUENCES = 0xFFFE, END_OF_GLYPH = 0xFFFF };

struct psf {
    bool is_version_1, has_table;
    uint64_t start, count, glyph_size, width, height;
};

bool is_psf(const struct buffer *file)
{
    return file->size >= PSF1_HEADER && (memcmp(file->data, "\x36\x04", 2) == 0 ||
                                         memcmp(file->data, "\x72\xB5\x4A\x86", 4) == 0);
}

static bool cut_short(lcdkit_error *err)
{
    return fail(err, "the PSF file is cut short; copy it again");
}

static bool read_header(const struct buffer *file, struct psf *psf, lcdkit_error *err)
{
    const uint8_t *data = file->data;
    if (data[0] == 0x36)
        *psf = (struct psf){
            true,   data[2] & PSF1_TABLES, PSF1_HEADER, data[2] & PSF1_512 ? 512 : 256, data[3], 8,
            data[3]};
    else if (file->size >= PSF2_HEADER)
        *psf = (struct psf){false,
                            data[12] & PSF2_TABLE,
                            read_little(data + 8, 4),
                            read_little(data + 16, 4),
                            read_little(data + 20, 4),
                            read_little(data + 28, 4),
                            read_little(data + 24, 4)};
    else
        return cut_short(err);
    if (psf->width > MAX_FONT_PX || psf->height > MAX_FONT_PX || psf->count > MAX_GLYPHS + 1)
        return fail(err, "it is past the limit of %d px or %d glyphs", MAX_FONT_PX, MAX_GLYPHS);
    if (!psf->width || !psf->height || psf->glyph_size < (psf->width + 7) / 8 * psf->height)
        return fail(err, "the PSF file is damaged (its header is not valid); copy it again");
    return psf->start + psf->count * psf->glyph_size <= file->size || cut_short(err);
}

/* Returns the length of one entry of the table, or 0. */
static size_t read_entry(const struct psf *psf, const uint8_t *at, size_t left, uint32_t *code)
{
    if (left < (psf->is_version_1 ? 2U : 1U))
        return 0;
    if (!psf->is_version_1 && *at < (SEQUENCES & 0xFF))
        return utf8_read(at, left, code);
    *code = psf->is_version_1 ? read_little(at, 2) : 0xFF00U | *at;
    return psf->is_version_1 ? 2 : 1;
}

static bool read_table(const struct psf *psf, struct rows_font *font, lcdkit_error *err)
{
    size_t at = (size_t)(psf->start + psf->count * psf->glyph_size);
    bool in_sequences = false;
    for (uint32_t number = 1, code = 0; number <= psf->count; number += code == END_OF_GLYPH) {
        const size_t length = read_entry(psf, font->bytes.data + at, font->bytes.size - at, &code);
        if (length == 0)
            return fail(
                err, "the PSF file's table of characters is cut short or damaged; copy it again");
        at += length;
        in_sequences = code == SEQUENCES || (in_sequences && code != END_OF_GLYPH);
        if (!in_sequences && code != END_OF_GLYPH && !charmap_add(&font->map, code, number, err))
            return false;
    }
    return true;
}

static bool map_code_page(struct rows_font *font, const struct face_request *request,
                          lcdkit_error *err)
{
    const char *name = request->options->encoding;
    if (!name)
        note(request->notes, "the font does not say which characters its codes are; they are taken "
                             "as the PC's cp437, and --font-encoding names another code page");
    struct legacy_charset charset;
    bool ok = legacy_charset_open(&charset, name ? name : "cp437") ||
              fail(err, "this system does not know its code page");
    for (uint32_t code = 0; ok && code < font->count && (code <= UINT8_MAX || !charset.page);
         code++)
        ok = charmap_add_legacy(&font->map, &charset, code, code + 1, err);
    legacy_charset_close(&charset);
    return ok;
}

bool face_open_psf(struct face *face, struct buffer *file, const struct face_request *request,
                   lcdkit_error *err)
{
    struct psf psf;
    struct rows_font *font =
        read_header(file, &psf, err) ? rows_font_begin(face, "Console", err) : NULL;
    if (!font)
        return false;
    face->takes_code_page = true;
    face->is_monospaced = true;
    font->bytes = *file;
    *file = (struct buffer){0};
    for (uint64_t i = 0; i < psf.count; i++)
        if (!rows_font_add(font, (size_t)(psf.start + i * psf.glyph_size), (int32_t)psf.width, err))
            return false;
    if (psf.has_table && !request->options->encoding ? !read_table(&psf, font, err)
                                                     : !map_code_page(font, request, err))
        return false;
    rows_font_finish(face, (int32_t)psf.height, 0);
    return true;
}
