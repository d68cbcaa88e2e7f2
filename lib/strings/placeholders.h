/*
 * Turns templates into the texts that the rest of lcdkit takes. In a template, {{ is a plain brace,
 * and any other brace begins a placeholder: {name}, {2}, or {2=name} for one that has both.
 */
#ifndef LCDKIT_STRINGS_PLACEHOLDERS_H
#define LCDKIT_STRINGS_PLACEHOLDERS_H

#include "strings/string_file.h"

enum placeholder_use {
    FOR_PRINTF,  /* each becomes %s, and all languages take the same values in the same order */
    FOR_BITMAPS, /* each becomes %s, which nothing will fill */
    FOR_SCREENS, /* each becomes the name of a value in braces */
};

/*
 * Rewrites the templates of a catalogue whose languages are matched, and removes each string that
 * has a choice in any language. `glyphs` are the NAME=FILE of --glyph, whose names stay in braces.
 */
bool placeholders_resolve(struct catalogue *catalogue, enum placeholder_use use,
                          const struct strings *glyphs, lcdkit_error *err);

#endif
