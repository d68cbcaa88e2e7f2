/* The tests of a panel's RAM and data lines, on any bus. They overwrite the picture. */
#ifndef LCDKIT_DISPLAY_SELF_TEST_H
#define LCDKIT_DISPLAY_SELF_TEST_H

#include "display/display.h"

/* What one chip has answered. */
struct findings {
    uint8_t ever_low;
    size_t wrong;
    bool rs_matters;
    bool ignores_writes; /* for certain */
};

/* Ends a message with the advice to slow the bus down, unless that has been done already. */
const char *timing_advice(const lcdkit_display *display);
/* Adds the replies in the display's cycles to the findings of each chip. */
void collect_findings(const lcdkit_display *display, struct findings *chips);
/* Fills RAM with patterns, and reads them back. */
bool walk_bits(lcdkit_display *display, struct findings *chips, lcdkit_error *err);
/* Whether the chip works out the right values, which it does only if no data wires are crossed. */
bool prove_lines(lcdkit_display *display, bool *proven, lcdkit_error *err);

#endif
