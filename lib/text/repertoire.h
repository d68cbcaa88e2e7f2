/* What a character display can show: its ROM, and glyphs for CGRAM. */
#ifndef TEXT_REPERTOIRE_H
#define TEXT_REPERTOIRE_H

#include "text/fallback.h"

/* Set the first two, and end with font_free(). */
struct repertoire {
    struct text_job *job;
    struct cell_screen shape;
    struct font font; /* glyphs for what the ROM lacks */
};

/* Their context is a repertoire. */
can_show_fn rom_can_show, panel_can_show;
/* Why panel_can_show() may be false, for a note. */
const char *repertoire_lack(const struct repertoire *repertoire);

/* Draws the characters that will need CGRAM. */
bool repertoire_render(struct repertoire *repertoire, const struct codes *characters,
                       lcdkit_error *err);
cell_pattern repertoire_pattern(const struct repertoire *repertoire, uint32_t character);

/* A character that wants a CGRAM slot, and what it would cost the reader to go without. */
struct claim {
    uint32_t character;
    struct substitute substitute;
    int64_t harm;
};

/* Counts one use of a character. `claims` must have room for one more. */
void claims_add(const struct repertoire *repertoire, uint32_t character, size_t longest_substitute,
                struct claim *claims, size_t *count);
/* The most deserving first. */
void claims_sort(struct claim *claims, size_t count);
/* If the claim is for a block, its substitute becomes the nearest block of the ROM or of `loaded`.
 */
void claim_nearest_block(const struct repertoire *repertoire, const struct claim *loaded,
                         size_t loaded_count, struct claim *claim);

#endif
