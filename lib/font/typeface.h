/* A font and its fallbacks: which one draws each character. */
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
    struct codes icon_codes; /* that --icons gives, in order, until a sheet takes them */
    struct strings files;    /* that were read */
};

/* In a set to render, a glyph that no character has: this + (its face << 16) + its number. */
enum { FIRST_SHAPED_CODE = 0x200000 };

/* Adds a font, by its path or installed name, after those already there. `cell_names` is as in
 * struct face_request. */
bool typeface_add(struct typeface *typeface, const char *path, struct cell_names *cell_names,
                  lcdkit_error *err);
/* The first face that has the character or one that is the same, or NULL. `number` may be NULL. */
const struct face *typeface_find(const struct typeface *typeface, uint32_t code, uint32_t *number);
/* The same in one face; 0 if it has none. */
uint32_t face_find(const struct face *face, uint32_t code);
bool typeface_has(const struct typeface *typeface, uint32_t code);
void typeface_close(struct typeface *typeface);

#endif
