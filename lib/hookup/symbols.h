/* The symbols of the parts of a hook-up, and where their pins end. Lengths are in CSS pixels. */
#ifndef HOOKUP_SYMBOLS_H
#define HOOKUP_SYMBOLS_H

#include "hookup/hookup.h"

enum { PAGE_WIDTH = 1100, PAGE_MARGIN = 30, ROW_PITCH = 24 };
/* From the middle of a line of text down to its baseline. */
enum { BASELINE = 4 };

struct schematic {
    const struct hookup *hookup;
    struct buffer *out;
    int32_t top; /* the y of row 0 */
};

int32_t row_y(const struct schematic *schematic, int32_t row);
/* Where a wire meets the pin. */
int32_t pin_x(const struct pin *pin);
void draw_part(const struct schematic *schematic, const struct part *part);

#endif
