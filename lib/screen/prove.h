/* The proof that a screen fits. Each finding is a note, or with --strict a fault. */
#ifndef LCDKIT_SCREEN_PROVE_H
#define LCDKIT_SCREEN_PROVE_H

#include "screen/compiler.h"

/* Boxes that leave the panel, texts that overflow their boxes, and texts that cover each other. */
bool prove_fit(const struct screen_file *file, struct faults *faults, lcdkit_error *err);
/* Screens of a character display that need more glyphs than CGRAM holds. */
bool prove_glyphs(const struct screen_file *file, struct faults *faults, lcdkit_error *err);

#endif
