#include "panel/glass.h"

/* Pitches and gaps are from the datasheets. The colours are an impression, not a measurement. */
#define BLUE                                                                                       \
    .description = "negative blue", .negative = true, .backdrop = 0x1B32B4, .idle_dot = 0x243EC4,  \
    .driven_dot = 0xE8F0FF
#define GREY                                                                                       \
    .description = "grey", .backdrop = 0xB9C2B4, .idle_dot = 0xAFB9AB, .driven_dot = 0x222C44
#define GREEN                                                                                      \
    .description = "yellow-green", .backdrop = 0xAEC53C, .idle_dot = 0xA3BA37,                     \
    .driven_dot = 0x1E3020
#define OLED                                                                                       \
    .description = "OLED", .negative = true, .backdrop = 0x050608, .idle_dot = 0x101216,           \
    .driven_dot = 0xE4F4FF

const struct glass tall_blue = {BLUE, .pitch_x = 440, .pitch_y = 490, .dot_gap = 40};
const struct glass tall_grey = {GREY, .pitch_x = 440, .pitch_y = 490, .dot_gap = 40};
const struct glass square_green = {GREEN, .pitch_x = 375, .pitch_y = 375, .dot_gap = 30};
const struct glass square_blue = {BLUE, .pitch_x = 350, .pitch_y = 350, .dot_gap = 30};
const struct glass grey_cells = {GREY,          .pitch_x = 600,    .pitch_y = 600,
                                 .dot_gap = 50, .cell_gap_x = 550, .cell_gap_y = 550};
const struct glass square_grey = {GREY, .pitch_x = 375, .pitch_y = 375, .dot_gap = 30};
const struct glass white_oled = {OLED, .pitch_x = 170, .pitch_y = 170, .dot_gap = 20};
