/* Scripts whose letters change with their neighbours, where no font says how. */
#ifndef TEXT_JOINING_H
#define TEXT_JOINING_H

#include "text/fallback.h"

/* Whether the font that draws a character has its own rules for that script. */
typedef bool shapes_fn(const void *context, uint32_t code);

/*
 * Gives the Arabic letters of the job's text their presentation forms. Letters that still cannot be
 * shown rightly are named in a note or, if the job is strict, an error. `shapes` may be NULL.
 */
bool join_letters(struct text_job *job, can_show_fn *can_show, shapes_fn *shapes,
                  const void *context, lcdkit_error *err);

/* Whether the character's script is misspelt without a font's rules. */
bool needs_shaping(uint32_t code);

/* Whether it is of the Arabic letters that have presentation forms. */
bool is_arabic(uint32_t code);

#endif
