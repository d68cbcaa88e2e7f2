/* --style and --weight: a variable font's instances and axis, or the faces of a collection. */
#include <stdlib.h>

#include "core/parse.h"
#include "font/freetype.h"

#include FT_MULTIPLE_MASTERS_H
#include FT_TRUETYPE_TABLES_H

enum { INSTANCE_SHIFT = 16, ONE = 1 << 16, MOST_STYLES = 256 };

/* Makes that face the font's if it has the style, and otherwise lists what it has. */
static bool try_style(struct freetype *state, FT_Long index, const char *style,
                      struct buffer *others)
{
    FT_Face other;
    if (FT_New_Memory_Face(state->library, state->file.data, (FT_Long)state->file.size, index,
                           &other))
        return false;
    const char *name = other->style_name ? other->style_name : "Regular";
    if (same_name(name, style)) {
        state->face = other;
        return true;
    }
    buffer_join(others, ", ", name);
    FT_Done_Face(other);
    return false;
}

static bool open_style(struct freetype *state, const char *style, lcdkit_error *err)
{
    const FT_Long own = state->face->face_index % ONE,
                  instances = state->face->style_flags >> INSTANCE_SHIFT;
    const FT_Long count = instances ? instances : state->face->num_faces;
    struct buffer others = {0};
    bool found = false;
    for (FT_Long i = 0; !found && i < count && i < MOST_STYLES; i++)
        found = try_style(state, instances ? (i + 1) << INSTANCE_SHIFT | own : (own + i) % count,
                          style, &others);
    if (!found)
        error_set(err, LCDKIT_ERROR_DATA, "it has no style '%s', only %s", style,
                  buffer_string(&others));
    buffer_free(&others);
    return found;
}

static bool check_fixed_weight(FT_Face font, int32_t weight, lcdkit_error *err)
{
    const TT_OS2 *os2 = FT_Get_Sfnt_Table(font, FT_SFNT_OS2);
    const int32_t own = os2                                      ? os2->usWeightClass
                        : font->style_flags & FT_STYLE_FLAG_BOLD ? 700
                                                                 : 400;
    return own == weight || fail(err,
                                 "its weight is %d and does not vary; give the file of weight %d, "
                                 "or the installed family's name",
                                 own, weight);
}

static bool set_weight(struct freetype *state, const struct face_request *request,
                       lcdkit_error *err)
{
    const FT_Fixed weight = (FT_Fixed)request->options->weight * ONE;
    FT_MM_Var *axes = NULL;
    FT_UInt at = 0;
    FT_Get_MM_Var(state->face, &axes);
    while (axes && at < axes->num_axis && axes->axis[at].tag != FT_MAKE_TAG('w', 'g', 'h', 't'))
        at++;
    FT_Fixed *place = NULL;
    bool ok;
    if (!axes || at == axes->num_axis) {
        ok = request->is_fallback || request->is_installed ||
             check_fixed_weight(state->face, request->options->weight, err);
    } else if (!request->is_fallback &&
               (weight < axes->axis[at].minimum || weight > axes->axis[at].maximum)) {
        ok = fail(err, "its weights run from %ld to %ld", axes->axis[at].minimum / ONE,
                  axes->axis[at].maximum / ONE);
    } else if ((ok = (place = allocate(axes->num_axis, sizeof *place, err)) != NULL)) {
        FT_Get_Var_Design_Coordinates(state->face, axes->num_axis, place);
        place[at] = weight;
        ok = !FT_Set_Var_Design_Coordinates(state->face, axes->num_axis, place) ||
             fail(err, "FreeType cannot set its weight");
    }
    free(place);
    FT_Done_MM_Var(state->library, axes);
    return ok;
}

/* FreeType 2.12 reads a negative place on an axis, such as a slant, as a large positive one. */
static void mend_negative_places(const struct freetype *state)
{
    enum { MOST_AXES = 64 };
    FT_MM_Var *axes = NULL;
    const FT_Long instance = state->face->face_index >> INSTANCE_SHIFT;
    if (instance == 0 || FT_Get_MM_Var(state->face, &axes))
        return;
    FT_Fixed place[MOST_AXES];
    bool is_wrong = false;
    for (FT_UInt i = 0; instance <= (FT_Long)axes->num_namedstyles && i < axes->num_axis &&
                        axes->num_axis <= MOST_AXES;
         i++) {
        place[i] = (int32_t)axes->namedstyle[instance - 1].coords[i];
        is_wrong |= place[i] != axes->namedstyle[instance - 1].coords[i];
    }
    if (is_wrong)
        FT_Set_Var_Design_Coordinates(state->face, axes->num_axis, place);
    FT_Done_MM_Var(state->library, axes);
}

bool freetype_choose_style(struct freetype *state, const struct face_request *request,
                           lcdkit_error *err)
{
    const struct font_options *options = request->options;
    if (options->style && !request->is_installed && !open_style(state, options->style, err) &&
        !request->is_fallback)
        return false;
    mend_negative_places(state);
    return !options->weight || set_weight(state, request, err);
}
