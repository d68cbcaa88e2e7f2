#include "display/self_test.h"

const char *timing_advice(const lcdkit_display *display)
{
    return display->link->stretch < 4 ? ", or if the wires are sound, try --timing 4" : "";
}

void collect_findings(const lcdkit_display *display, struct findings *chips)
{
    for (size_t i = 0; i < cycles_count(&display->cycles); i++) {
        const struct cycle *cycle = cycles_at(&display->cycles, i);
        if (cycle->kind != CYCLE_READ)
            continue;
        chips[cycle->chips - 1].ever_low |=
            (uint8_t)~cycle->reply & wiring_data_lines(&display->wiring);
        chips[cycle->chips - 1].wrong += cycle_differs(cycle);
    }
}

/* A walking one and then a walking zero, so that what RAM held before cannot pass for either. */
bool walk_bits(lcdkit_display *display, struct findings *chips, lcdkit_error *err)
{
    lcdkit_asset *blank;
    if (lcdkit_asset_from_pattern(display->options, "blank", &blank, err) != LCDKIT_OK)
        return false;
    struct ram *ram = &display->wanted;
    bool ok = ram_from_frame(display->queue.panel, asset_frame(blank, 0), ram, err);
    lcdkit_asset_free(blank);
    for (int32_t round = 0; ok && round < 2; round++) {
        for (size_t i = 0; i < ram->bytes.size; i++)
            ram->bytes.data[i] = (uint8_t)(round ? ~(1U << i % 8) : 1U << i % 8);
        display->started = false;
        ok = display_update(display, err) && display_read_back(display, err);
        collect_findings(display, chips);
    }
    return ok;
}

bool prove_lines(lcdkit_display *display, bool *proven, lcdkit_error *err)
{
    display->started = false;
    if (!display_start(display, err))
        return false;
    cycles_truncate(&display->cycles, 0);
    display->driver->prove(&display->queue);
    struct findings chips[MAX_CHIPS] = {{0}};
    const bool ok = display_run(display, NULL, err);
    collect_findings(display, chips);
    *proven = chips[0].wrong + chips[1].wrong == 0;
    return ok;
}
