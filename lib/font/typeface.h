/* A font and its fallbacks: which one draws each character, and at what size. */
#ifndef FONT_TYPEFACE_H
#define FONT_TYPEFACE_H

#include "font/face.h"

/* The name that stands for the built-in font wherever a font file can be given. */
#define BUILTIN_FONT "builtin"

/* Start with `options` and `notes` set, and end with typeface_close(). */
struct typeface {
    struct font_options options;
    const struct notes *notes;
    struct face *faces;
    size_t count;
};

/* Adds a font after those already there. `sheet_order` is for face_open_sheet(). */
bool typeface_add(struct typeface *typeface, const char *path, const struct codes *sheet_order,
                  lcdkit_error *err);
bool typeface_has(const struct typeface *typeface, uint32_t code);
/* Chooses the size and renders a set of characters, all of which the typeface must have. */
bool typeface_render(struct typeface *typeface, const struct codes *set, struct font *font,
                     lcdkit_error *err);
/* The change of advance between two characters, at the size last rendered. */
int32_t typeface_kerning(const struct typeface *typeface, uint32_t left, uint32_t right);
void typeface_close(struct typeface *typeface);

#endif
