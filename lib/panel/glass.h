/* How panels look. */
#ifndef PANEL_GLASS_H
#define PANEL_GLASS_H

#include "core/base.h"

/* Lengths are in micrometres, colours are 0xRRGGBB. */
struct glass {
    const char *description;
    bool negative; /* a driven dot is light */
    uint32_t backdrop, idle_dot, driven_dot;
    int32_t pitch_x, pitch_y;
    int32_t dot_gap;
    int32_t cell_gap_x, cell_gap_y; /* extra room between character cells */
};

extern const struct glass tall_blue, tall_grey, square_green, square_blue, grey_cells, square_grey,
    white_oled;

#endif
