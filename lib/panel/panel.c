#include "panel/panel.h"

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

const char *signal_name(enum signal signal)
{
    static const char *const names[SIGNAL_COUNT] = {"db0", "db1", "db2", "db3", "db4", "db5",
                                                    "db6", "db7", "rs",  "e1",  "e2",  "rw",
                                                    "res", "cs1", "cs2", "cl"};
    return names[signal];
}

static bool is_on_its_side(const struct panel *panel)
{
    return panel->quarter_turns % 2 != 0;
}

static int32_t unturned_width(const struct panel *panel)
{
    return is_on_its_side(panel) ? panel->height : panel->width;
}

static int32_t unturned_height(const struct panel *panel)
{
    return is_on_its_side(panel) ? panel->width : panel->height;
}

struct panel panel_unturned(const struct panel *panel)
{
    struct panel unturned = *panel;
    unturned.width = unturned_width(panel);
    unturned.height = unturned_height(panel);
    unturned.quarter_turns = 0;
    return unturned;
}

struct glass panel_upright_glass(const struct panel *panel)
{
    struct glass glass = *panel->glass;
    if (is_on_its_side(panel)) {
        glass.pitch_x = panel->glass->pitch_y;
        glass.pitch_y = panel->glass->pitch_x;
    }
    return glass;
}

struct packing panel_upright_packing(const struct panel *panel, struct packing ram)
{
    if (!is_on_its_side(panel))
        return ram;
    return (struct packing){.layout =
                                layout_is_vertical(ram.layout) ? LAYOUT_ROWS_LSB : LAYOUT_PAGES};
}

bool panel_turns_by_bytes(const struct panel *panel, struct packing ram)
{
    if (layout_is_vertical(ram.layout))
        return unturned_height(panel) % 8 == 0;
    const int32_t dots_in_byte = ram.hp ? ram.hp : 8;
    return unturned_width(panel) % dots_in_byte == 0 &&
           (dots_in_byte == 8 || !is_on_its_side(panel));
}

uint32_t panel_signals(const struct panel *panel)
{
    uint32_t signals = 0xFF | SIGNAL_BIT(SIGNAL_RS) | SIGNAL_BIT(SIGNAL_E1) | SIGNAL_BIT(SIGNAL_RW);
    if (panel->has_reset)
        signals |= SIGNAL_BIT(SIGNAL_RES);
    if (panel->shares_strobe)
        signals |= SIGNAL_BIT(SIGNAL_CS1);
    if (panel->chips == 2)
        signals |= SIGNAL_BIT(panel->shares_strobe ? SIGNAL_CS2 : SIGNAL_E2);
    if (panel->needs_clock)
        signals |= SIGNAL_BIT(SIGNAL_CL);
    return signals;
}

int32_t panel_chip_width(const struct panel *panel)
{
    return divide_up(unturned_width(panel), panel->chips);
}

int32_t panel_line_bytes(const struct panel *panel)
{
    /* The controller takes even values only. */
    return panel->stride ? panel->stride : divide_up(unturned_width(panel), panel->hp * 2) * 2;
}

int32_t panel_ram_bytes(const struct panel *panel)
{
    /* The 128x128 module has been driven with 32 bytes a line. */
    return panel->ram ? panel->ram : max32(4096, panel_line_bytes(panel) * unturned_height(panel));
}
