#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H

#include "core/encoding.h"
#include "font/face.h"
#include "font/pixel_grid.h"

struct state {
    FT_Library library;
    FT_Face face;
    struct buffer file;
    FT_Int32 load_flags;
    bool has_code_page;
    uint32_t code_page[256]; /* the character at each code of a font that is not Unicode */
};

static FT_UInt glyph_index(const struct state *state, uint32_t code)
{
    if (state->has_code_page) {
        for (FT_ULong i = 0; i < COUNT_OF(state->code_page); i++)
            if (state->code_page[i] == code)
                return FT_Get_Char_Index(state->face, i);
        return 0;
    }
    const FT_UInt index = FT_Get_Char_Index(state->face, code);
    /* Symbol fonts keep their 8-bit codes in the private use area. */
    if (!index && code < 0x100 && state->face->charmap->encoding == FT_ENCODING_MS_SYMBOL)
        return FT_Get_Char_Index(state->face, 0xF000 + code);
    return index;
}

static bool has(const struct face *face, uint32_t code)
{
    return glyph_index(face->state, code) != 0;
}

static int32_t whole_pixels(FT_Pos fixed)
{
    return (int32_t)((fixed + (fixed < 0 ? -32 : 32)) / 64);
}

static bool copy_dots(FT_Library library, const FT_Bitmap *source, struct bitmap *dots,
                      lcdkit_error *err)
{
    if (!bitmap_init(dots, (int32_t)source->width, (int32_t)source->rows, err))
        return false;
    FT_Bitmap bytes;
    FT_Bitmap_Init(&bytes);
    const bool ok = area_of(dots->width, dots->height) == 0 ||
                    FT_Bitmap_Convert(library, source, &bytes, 1) == 0;
    for (int32_t y = 0; ok && bytes.buffer && y < dots->height; y++)
        for (int32_t x = 0; x < dots->width; x++)
            dots->dots[y * dots->width + x] =
                bytes.buffer[y * bytes.pitch + x] * 2 >= bytes.num_grays;
    FT_Bitmap_Done(library, &bytes);
    return ok || fail_memory(err);
}

static bool render(const struct face *face, struct glyph *glyph, lcdkit_error *err)
{
    const struct state *state = face->state;
    FT_GlyphSlot slot = state->face->glyph;
    FT_Error error = FT_Load_Glyph(state->face, glyph_index(state, glyph->code), state->load_flags);
    if (!error && !bitmap_check_size((int32_t)slot->bitmap.width, (int32_t)slot->bitmap.rows, err))
        return false;
    if (!error)
        error = FT_Render_Glyph(slot, FT_RENDER_MODE_MONO);
    if (error)
        return fail(err,
                    "FreeType cannot draw %s (error 0x%02X); leave it out, or try --hinting none",
                    name_character(glyph->code).text, (unsigned)error);
    glyph->left = slot->bitmap_left;
    glyph->top = slot->bitmap_top;
    glyph->advance = whole_pixels(slot->advance.x);
    return copy_dots(state->library, &slot->bitmap, &glyph->dots, err);
}

static bool set_size(struct face *face, int32_t px, lcdkit_error *err)
{
    FT_Face font = ((struct state *)face->state)->face;
    FT_Int strike = 0;
    while ((size_t)strike < face->size_count && face->sizes[strike] != px)
        strike++;
    if (face->size_count ? FT_Select_Size(font, strike) : FT_Set_Pixel_Sizes(font, 0, (FT_UInt)px))
        return fail(err, "FreeType cannot set it to %d px", px);
    face->ascent = whole_pixels(font->size->metrics.ascender);
    face->descent = -whole_pixels(font->size->metrics.descender);
    face->line_height = whole_pixels(font->size->metrics.height);
    return true;
}

static int32_t kerning(const struct face *face, uint32_t left, uint32_t right)
{
    const struct state *state = face->state;
    FT_Vector shift = {0, 0};
    FT_Get_Kerning(state->face, glyph_index(state, left), glyph_index(state, right),
                   FT_KERNING_UNFITTED, &shift);
    return whole_pixels(shift.x);
}

static void close_face(struct face *face)
{
    struct state *state = face->state;
    FT_Done_FreeType(state->library);
    buffer_free(&state->file);
    free(state);
}

static bool read_code_page(struct state *state, const char *name)
{
    if (!encoding_exists(name))
        return false;
    for (size_t i = 0; i < COUNT_OF(state->code_page); i++) {
        const uint8_t byte = (uint8_t)i;
        struct buffer utf8 = {0};
        lcdkit_error ignored;
        if (!text_decode(&byte, 1, name, &utf8, &ignored) ||
            !utf8_read(utf8.data, utf8.size, &state->code_page[i]))
            state->code_page[i] = UINT32_MAX;
        buffer_free(&utf8);
    }
    return true;
}

static bool choose_charmap(struct state *state, const struct notes *notes, lcdkit_error *err)
{
    if (state->face->charmap)
        return true;
    if (state->face->num_charmaps == 0 || FT_Set_Charmap(state->face, state->face->charmaps[0]))
        return fail(err, "the font has no character map, so its glyphs cannot be told apart");
    const char *encoding = NULL, *registry = NULL;
    if (FT_Get_BDF_Charset_ID(state->face, &encoding, &registry) == 0 && encoding && registry) {
        char name[64];
        snprintf(name, sizeof name, "%s-%s", registry, encoding);
        state->has_code_page = read_code_page(state, name) || read_code_page(state, encoding);
    }
    if (!state->has_code_page)
        note(notes,
             "the font does not say which characters its codes are; they are taken as Unicode");
    return true;
}

static bool open_file(struct state *state, int32_t index, lcdkit_error *err)
{
    if (FT_Init_FreeType(&state->library))
        return fail_memory(err);
    const FT_Byte *data = state->file.data;
    const FT_Long size = (FT_Long)state->file.size;
    FT_Error error = FT_New_Memory_Face(state->library, data, size, 0, &state->face);
    if (!error && index >= state->face->num_faces)
        return fail_usage(err, "--face %d: the file has only faces 0 to %ld", index,
                          state->face->num_faces - 1);
    if (!error && index > 0)
        error = FT_New_Memory_Face(state->library, data, size, index, &state->face);
    if (error)
        return fail(err,
                    "this is not a whole font that FreeType reads (error 0x%02X); use TTF, OTF, "
                    "TTC, WOFF, BDF, PCF or OTB",
                    (unsigned)error);
    return true;
}

static bool list_sizes(struct face *face, FT_Face font, lcdkit_error *err)
{
    for (FT_Int i = 0; i < font->num_fixed_sizes && face->size_count < COUNT_OF(face->sizes); i++) {
        const FT_Bitmap_Size *size = &font->available_sizes[i];
        face->sizes[face->size_count++] = size->y_ppem ? whole_pixels(size->y_ppem) : size->height;
    }
    return face->size_count > 0 || fail(err, "the font has neither outlines nor bitmaps");
}

bool face_open_freetype(struct face *face, struct buffer *file, int32_t index, enum hinting hinting,
                        const struct notes *notes, lcdkit_error *err)
{
    static const struct face_type type = {has, render, set_size, kerning, close_face};
    static const FT_Int32 load_flags[] = {
        [HINTING_MONO] = FT_LOAD_TARGET_MONO,
        [HINTING_AUTO] = FT_LOAD_TARGET_MONO | FT_LOAD_FORCE_AUTOHINT,
        [HINTING_LIGHT] = FT_LOAD_TARGET_LIGHT,
        [HINTING_NONE] = FT_LOAD_NO_HINTING,
    };
    struct state *state = allocate(1, sizeof *state, err);
    if (!state)
        return false;
    face->type = &type;
    face->state = state;
    state->load_flags = load_flags[hinting];
    state->file = *file;
    *file = (struct buffer){0};
    if (!open_file(state, index, err) || !choose_charmap(state, notes, err))
        return false;

    FT_Face font = state->face;
    const bool styled = font->style_flags && font->style_name;
    snprintf(face->family, sizeof face->family, "%s%s%s",
             font->family_name ? font->family_name : "Unnamed", styled ? " " : "",
             styled ? font->style_name : "");
    if (!FT_IS_SCALABLE(font))
        return list_sizes(face, font, err);
    face->native_px = pixel_grid_size(font);
    return true;
}
