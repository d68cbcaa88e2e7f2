#include "panel/panel.h"

const char *signal_name(enum signal signal)
{
    static const char *const names[SIGNAL_COUNT] = {"db0", "db1", "db2", "db3", "db4", "db5",
                                                    "db6", "db7", "rs",  "e1",  "e2",  "rw",
                                                    "res", "cs1", "cs2", "cl"};
    return names[signal];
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
    return divide_up(panel->width, panel->chips);
}

int32_t panel_line_bytes(const struct panel *panel)
{
    /* The controller takes even values only. */
    return panel->stride ? panel->stride : divide_up(panel->width, panel->hp * 2) * 2;
}

int32_t panel_ram_bytes(const struct panel *panel)
{
    /* The 128x128 module has been driven with 32 bytes a line. */
    return panel->ram ? panel->ram : max32(4096, panel_line_bytes(panel) * panel->height);
}
