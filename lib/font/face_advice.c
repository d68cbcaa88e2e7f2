#include "font/face_advice.h"

#include <stdio.h>

struct clause name_other_faces(const struct typeface *typeface)
{
    struct clause clause = {""};
    if (typeface->count == 2)
        snprintf(clause.text, sizeof clause.text, ", nor has %s", typeface->faces[1].label);
    else if (typeface->count > 2)
        snprintf(clause.text, sizeof clause.text, ", nor have the %zu fonts after it",
                 typeface->count - 1);
    return clause;
}

struct clause advise_on_sheet(const struct face *sheet)
{
    struct clause clause;
    snprintf(clause.text, sizeof clause.text,
             "to use the %zu cell%s of the sheet, give --icons with one code for each, as in "
             "--icons first=U+E000%s",
             sheet->drawn_cells, plural(sheet->drawn_cells),
             sheet->drawn_cells > 1 ? ",second=U+E001" : "");
    return clause;
}

static void note_unused(const struct typeface *typeface, const struct face *face, bool is_hidden)
{
    size_t sheets = 0;
    for (size_t i = 0; i < typeface->count; i++)
        sheets += typeface->faces[i].drawn_cells > 0;
    const char *advice =
        is_hidden
            ? "the fonts before it have all that it could give, so name it first, or leave it out"
            : "choose some of its characters with --range, --chars or --icons, or leave it out";
    if (face->drawn_cells && sheets > 1)
        advice =
            "join the sheets into one picture, and name its cells with --icons, --range or --chars";
    note(typeface->notes, "%s supplies no glyph; %s", face->label,
         face->drawn_cells && sheets == 1 ? advise_on_sheet(face).text : advice);
}

void note_unused_faces(const struct typeface *typeface, const struct codes *set)
{
    for (size_t i = 0; typeface->count > 1 && i < typeface->count; i++) {
        const struct face *face = &typeface->faces[i];
        bool is_used = false, has_any = false;
        for (size_t at = 0; !is_used && at < set->count; at++) {
            is_used = typeface_find(typeface, set->items[at], NULL) == face;
            has_any = has_any || face_find(face, set->items[at]);
        }
        if (!is_used)
            note_unused(typeface, face, has_any && i > 0);
    }
}
