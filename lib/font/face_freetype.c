/* Opens what FreeType reads. */
#include <stdlib.h>
#include <string.h>

#include "font/freetype.h"
#include "font/shaper.h"

#include FT_FONT_FORMATS_H
#include FT_MULTIPLE_MASTERS_H

static void close_face(struct face *face)
{
    struct freetype *state = face->state;
    shaper_free(face->shaper);
    FT_Done_FreeType(state->library);
    buffer_free(&state->file);
    buffer_free(&state->colr);
    charmap_free(&state->legacy);
    free(state);
}

static bool open_index(struct freetype *state, FT_Long index, FT_Face *font, lcdkit_error *err)
{
    const FT_Error error = FT_New_Memory_Face(state->library, state->file.data,
                                              (FT_Long)state->file.size, index, font);
    return !error ||
           fail(err,
                "this file is damaged, or is not a font that lcdkit reads (FreeType error 0x%02X); "
                "use TTF, OTF, TTC, WOFF, BDF, PCF, OTB, FON, PSF, Unifont's .hex or C source",
                (unsigned)error);
}

static bool open_file(struct freetype *state, int32_t index, lcdkit_error *err)
{
    if (FT_Init_FreeType(&state->library))
        return fail_memory(err);
    if (!open_index(state, 0, &state->face, err))
        return false;
    if ((index & UINT16_MAX) >= state->face->num_faces)
        return fail_usage(err, "--face %d: the file has only faces 0 to %ld", index,
                          state->face->num_faces - 1);
    return index == 0 || open_index(state, index, &state->face, err);
}

/* The twin borrows the file. A bitmap font is not worth reading twice. */
static bool copy_face(const struct face *face, struct face *twin)
{
    enum { MOST_AXES = 64 };
    const struct freetype *state = face->state;
    lcdkit_error err;
    struct freetype *own = face->size_count ? NULL : allocate(1, sizeof *own, &err);
    if (!own)
        return false;
    *twin = *face;
    twin->state = own;
    twin->shaper = NULL;
    own->hinting = state->hinting;
    FT_Fixed axes[MOST_AXES];
    const bool ok = !FT_Init_FreeType(&own->library) &&
                    !FT_New_Memory_Face(own->library, state->file.data, (FT_Long)state->file.size,
                                        state->face->face_index, &own->face) &&
                    (!FT_IS_VARIATION(state->face) ||
                     (!FT_Get_Var_Design_Coordinates(state->face, MOST_AXES, axes) &&
                      !FT_Set_Var_Design_Coordinates(own->face, MOST_AXES, axes))) &&
                    freetype_set_size(twin, face->px, &err);
    if (!ok) {
        close_face(twin);
        *twin = (struct face){0};
    }
    return ok;
}

static void list_sizes(struct face *face, FT_Face font)
{
    for (FT_Int i = 0; i < font->num_fixed_sizes && face->size_count < COUNT_OF(face->sizes); i++) {
        const FT_Bitmap_Size *size = &font->available_sizes[i];
        face->sizes[face->size_count++] = size->y_ppem ? whole_pixels(size->y_ppem) : size->height;
    }
}

static bool add_other_faces_as_sizes(struct face *face, lcdkit_error *err)
{
    struct freetype *state = face->state;
    state->strikes[0] = state->face;
    face->defaults_to_first_size = true;
    for (FT_Long i = 1; i < state->face->num_faces && face->size_count < COUNT_OF(face->sizes);
         i++) {
        FT_Face *font = &state->strikes[face->size_count];
        if (!open_index(state, i, font, err))
            return false;
        FT_Set_Charmap(*font, (*font)->charmaps[0]);
        list_sizes(face, *font);
    }
    return true;
}

static void name_family(struct face *face, FT_Face font, int32_t weight)
{
    const bool styled =
        font->style_name && (font->style_flags & (FT_STYLE_FLAG_BOLD | FT_STYLE_FLAG_ITALIC) ||
                             FT_IS_NAMED_INSTANCE(font));
    const size_t length = (size_t)snprintf(face->family, sizeof face->family - 8, "%s%s%s",
                                           font->family_name ? font->family_name : "Unnamed",
                                           styled ? " " : "", styled ? font->style_name : "");
    if (weight && FT_HAS_MULTIPLE_MASTERS(font))
        snprintf(face->family + min_size(length, sizeof face->family - 9), 8, " %d",
                 weight % 10000);
}

bool face_open_freetype(struct face *face, struct buffer *file, const struct face_request *request,
                        lcdkit_error *err)
{
    static const struct face_type type = {
        freetype_find, freetype_render,        freetype_set_size, freetype_find_named,
        copy_face,     freetype_explain_blank, close_face};
    struct freetype *state = allocate(1, sizeof *state, err);
    if (!state)
        return false;
    face->type = &type;
    face->state = state;
    face->takes_index = !request->is_installed;
    face->takes_code_page = true;
    state->hinting = request->options->hinting;
    state->file = *file;
    *file = (struct buffer){0};
    if (!open_file(state, request->index, err) || !freetype_choose_style(state, request, err) ||
        !freetype_choose_charmap(face, request, err))
        return false;

    FT_Face font = state->face;
    name_family(face, font, request->options->weight);
    face->is_colour = FT_HAS_COLOR(font) && !freetype_has_plain_letters(font);
    if (FT_IS_SCALABLE(font) || face->is_colour) {
        face->native_px = face->is_colour ? 0 : pixel_grid_size(font);
        return state->is_legacy || face->is_symbol || shaper_new(font, &face->shaper, err);
    }
    list_sizes(face, font);
    if (face->size_count == 0)
        return fail(err, "the font has neither outlines nor bitmaps");
    return request->index || strcmp(FT_Get_Font_Format(font), "Windows FNT") != 0 ||
           add_other_faces_as_sizes(face, err);
}
