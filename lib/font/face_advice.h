/* What to tell the user about the part that each of several fonts plays. */
#ifndef FONT_FACE_ADVICE_H
#define FONT_FACE_ADVICE_H

#include "font/typeface.h"

struct clause {
    char text[200];
};

/* Goes on from "a.ttf has no ...", as in ", nor has b.ttf". Empty if there is only one face. */
struct clause name_other_faces(const struct typeface *typeface);
/* How to make the cells of a sheet icons. */
struct clause advise_on_sheet(const struct face *sheet);
/* Of several faces, names each that supplies none of the characters. */
void note_unused_faces(const struct typeface *typeface, const struct codes *set);

#endif
