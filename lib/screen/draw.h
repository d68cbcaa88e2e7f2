/*
 * Draws a screen on the computer. It makes the same calls of lib/firmware, in the same order, as
 * the code that c_draw.c writes.
 */
#ifndef LCDKIT_SCREEN_DRAW_H
#define LCDKIT_SCREEN_DRAW_H

#include "screen/screen_file.h"

/* Fills screen_file_ram_bytes() bytes, as ui_render() does on a panel that is not turned. */
void screen_render(const struct screen_file *file, const struct readings *readings, uint8_t *ram);
/* On a character display: the codes, in which a glyph still has its own byte and no slot. */
void screen_draw_cells(const struct screen_file *file, const struct readings *readings,
                       uint8_t *codes);
/* Whether the item draws nothing in a part of the panel. The part must not be empty. */
bool item_is_blank_in(const struct screen_file *file, const struct item *item,
                      const struct readings *readings, struct rect part);
/* The milliseconds until something moves, or UINT32_MAX, as ui_due_ms() gives them. */
uint32_t screen_due_ms(const struct screen_file *file, const struct readings *readings);
/* The same for one item that follows the clock. */
uint32_t item_due_ms(const struct screen_file *file, const struct item *item,
                     const struct readings *readings);
/* Adds the picture to a sequence. */
bool screen_add_frame(const struct screen_file *file, const struct readings *readings,
                      struct sequence *sequence, lcdkit_error *err);

/* The text of an item with its values put in; of a menu, the chosen label. It may be in `buffer`.
 */
const char *item_spell(const struct screen_file *file, const struct item *item,
                       const struct readings *readings, char buffer[MAX_ITEM_TEXT_BYTES]);

#endif
