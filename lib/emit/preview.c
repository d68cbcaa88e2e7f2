#include "emit/preview.h"

struct look look_of(const struct artwork *art, const struct frame *frame)
{
    struct look look = {.glass = art->panel ? panel_upright_glass(art->panel) : square_green};
    if (look.glass.cell_gap_x && frame->cells.cell_width) {
        look.cell_width = frame->cells.cell_width;
        look.cell_height = frame->cells.cell_height;
    }
    return look;
}
