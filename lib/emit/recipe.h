/* Puts the parts of a library's `struct recipe` together, as the lines that draw a whole result. */
#ifndef LCDKIT_EMIT_RECIPE_H
#define LCDKIT_EMIT_RECIPE_H

#include "emit/c_file.h"

/*
 * Adds lines to the opening comment that clear the display, run the template `drawing` and show the
 * result. `declarations` come first, and may be NULL. If `sequence` has several frames, the lines
 * play them, with the index in @frame; it may be NULL too.
 */
void recipe_describe(struct c_file *file, const char *declarations, const char *drawing,
                     const struct sequence *sequence, struct call_names names);

/* The same for the first picture, if the recipe has a `bitmap`. */
void recipe_describe_bitmap(struct c_file *file);
/* The same for a few glyphs of the font that has the file's name. Does nothing among strings. */
void recipe_describe_font(struct c_file *file);
/* The same for the first string, which `names.data` names. */
void recipe_describe_string(struct c_file *file, struct call_names names);

#endif
