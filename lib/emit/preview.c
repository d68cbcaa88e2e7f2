#include "emit/preview.h"

struct look look_of(const struct artwork *art, const struct frame *frame)
{
    const struct glass *glass = art->panel ? art->panel->glass : &square_green;
    struct look look = {.glass = *glass};
    if (glass->cell_gap_x && frame->cells.cell_width) {
        look.cell_width = frame->cells.cell_width;
        look.cell_height = frame->cells.cell_height;
    }
    return look;
}
