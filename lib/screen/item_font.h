/* The glyphs of one text item. They come from the code that makes the fonts of strings. */
#ifndef LCDKIT_SCREEN_ITEM_FONT_H
#define LCDKIT_SCREEN_ITEM_FONT_H

#include "screen/compiler.h"
#include "strings/phrase.h"

/*
 * Prepares the job's phrases, and makes a font of just the glyphs that the item can show. The
 * bitmap of each glyph is the part that is stored. End with font_free(), whatever the result.
 */
bool item_font_make(const struct compiler *compiler, struct phrase_job *job, struct font *font,
                    lcdkit_error *err);
/* The enum font_use bits of the item. */
uint32_t item_font_uses(const struct compiler *compiler);

#endif
