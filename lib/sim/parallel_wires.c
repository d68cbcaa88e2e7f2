/* The wires from an adapter's 16 pins to the parallel bus of a module. */
#include "sim/wires.h"

enum {
    DATA_LINES = 0xFF,
    RISE_NS = 6000,
    SHORTEST_CLOCK_PHASE_NS = 35000,
    LONGEST_CLOCK_PHASE_NS = 1250000
};

static bool is_high(uint32_t lines, enum signal signal)
{
    return lines & SIGNAL_BIT(signal);
}

static uint32_t signals_on(const struct board *board, uint32_t pins)
{
    uint32_t signals = 0;
    for (int32_t signal = 0; signal < SIGNAL_COUNT; signal++)
        signals |= board->wiring.pins[signal] & pins ? SIGNAL_BIT(signal) : 0;
    return signals;
}

static uint32_t with_faults(const struct board *board, uint32_t lines)
{
    const struct sim_settings *faults = &board->settings;
    if (~lines & faults->shorted)
        lines &= ~faults->shorted;
    return (lines | faults->stuck_high) & ~faults->stuck_low;
}

/* What the adapter, and the ties on unwired inputs, put on the lines. */
static uint32_t adapter_side(const struct board *board)
{
    const uint32_t tied_high = DATA_LINES | (board->panel.mpu80 ? 0 : SIGNAL_BIT(SIGNAL_RES));
    const uint32_t pins =
        ((uint32_t)board->levels | (uint16_t)~board->outputs) ^ board->wiring.inverted;
    uint32_t lines = 0;
    for (int32_t signal = 0; signal < SIGNAL_COUNT; signal++) {
        const uint32_t pin = board->wiring.pins[signal];
        const uint32_t if_idle = !pin ? tied_high : pin & ~board->outputs ? DATA_LINES : 0;
        lines |= SIGNAL_BIT(signal) & (pin & pins ? UINT32_MAX : if_idle);
    }
    return lines;
}

static uint32_t module_side(const struct board *board)
{
    uint32_t lines = UINT32_MAX;
    for (int32_t chip = 0; chip < MAX_CHIPS; chip++)
        if (board_has_chip(board, chip) && port_drives_bus(&board->ports[chip]))
            lines &= ~(uint32_t)DATA_LINES | board->ports[chip].output;
    return lines;
}

static enum signal strobe_of(const struct board *board, int32_t chip)
{
    return chip && !board->panel.shares_strobe ? SIGNAL_E2 : SIGNAL_E1;
}

static struct port_pins pins_of_chip(const struct board *board, int32_t chip, uint32_t lines)
{
    return (struct port_pins){
        .e = is_high(lines, strobe_of(board, chip)),
        .rw = is_high(lines, SIGNAL_RW),
        .rs = is_high(lines, SIGNAL_RS),
        .selected = !is_high(lines, chip ? SIGNAL_CS2 : SIGNAL_CS1),
        .res = is_high(lines, SIGNAL_RES),
        .data = (uint8_t)lines,
        .settled = board->wiring.pins[strobe_of(board, chip)] & board->outputs,
    };
}

/* The faults are in the wires, whatever --wiring says: so they start from the pins in their order.
 */
static void miswire(struct wiring *wiring, const struct sim_settings *faults)
{
    const enum signal first = wiring->four_bit ? SIGNAL_DB4 : SIGNAL_DB0;
    for (enum signal a = first; a < SIGNAL_RS && (faults->swaps[0] || faults->reversed); a++)
        for (enum signal b = a + 1; b < SIGNAL_RS; b++)
            if ((wiring->pins[a] > wiring->pins[b]) != faults->reversed)
                wiring_swap(wiring, a, b);
    for (size_t i = 0; i < sizeof faults->swaps && faults->swaps[i]; i++) {
        const uint32_t pair = faults->swaps[i], upper = pair & (pair - 1);
        wiring_swap(wiring, (enum signal)count_bits(pair - upper - 1),
                    (enum signal)count_bits(upper - 1));
    }
    if (faults->selects_high)
        wiring->inverted |= wiring->pins[SIGNAL_CS1] | wiring->pins[SIGNAL_CS2];
}

static void power_on(struct board *board)
{
    miswire(&board->wiring, &board->settings);
    board->lines = with_faults(board, adapter_side(board)) | board->settings.open;
    uint64_t seed = (uint64_t)board->settings.seed;
    for (int32_t chip = 0; chip < board->panel.chips; chip++)
        port_power_on(&board->ports[chip], pins_of_chip(board, chip, board->lines), &seed);
}

static bool needs_clock(const struct board *board)
{
    bool needed = false;
    for (int32_t chip = 0; board->clock_edge >= 0 && chip < board->panel.chips; chip++)
        needed |= board->ports[chip].model->needs_clock(board->ports[chip].chip);
    return needed;
}

static void check_clock(struct board *board, int64_t now, bool edge)
{
    if (board->clock_edge >= 0 && now - board->clock_edge > LONGEST_CLOCK_PHASE_NS) {
        if (needs_clock(board))
            violations_add(
                &board->violations, now,
                "the CL clock had stopped outside power save, which leaves DC on the glass");
        board->clock_edge = -1;
    }
    if (edge && board->clock_edge >= 0 && now - board->clock_edge < SHORTEST_CLOCK_PHASE_NS)
        violations_add(&board->violations, now, "a phase of the CL clock was shorter than %d ns",
                       SHORTEST_CLOCK_PHASE_NS);
    if (edge)
        board->clock_edge = now;
}

static void check_contention(struct board *board, int64_t now)
{
    int32_t drivers = (signals_on(board, board->outputs) & DATA_LINES) != 0;
    for (int32_t chip = 0; chip < MAX_CHIPS; chip++)
        drivers += board_has_chip(board, chip) && board->ports[chip].pins.settled &&
                   port_drives_bus(&board->ports[chip]);
    if (drivers > 1)
        violations_add(&board->violations, now,
                       "there was bus contention: two devices drove the data lines");
}

static void set_pins(struct board *board, int64_t now, uint16_t levels, uint16_t outputs)
{
    if (levels == board->levels && outputs == board->outputs)
        return;
    const uint16_t let_go = board->outputs & ~outputs & ~board->levels;
    board->rising = ((now < board->risen_at ? board->rising : 0) | let_go) & ~outputs;
    board->risen_at = let_go ? now + RISE_NS : board->risen_at;
    board->levels = levels;
    board->outputs = outputs;
    const uint32_t lines = with_faults(board, adapter_side(board)) | board->settings.open;
    check_clock(board, now,
                is_high(lines ^ board->lines, SIGNAL_CL) &&
                    outputs & board->wiring.pins[SIGNAL_CL]);
    board->lines = lines;
    for (int32_t chip = 0; chip < MAX_CHIPS; chip++)
        if (board_has_chip(board, chip))
            port_change(&board->ports[chip], pins_of_chip(board, chip, lines), now);
    check_contention(board, now);
    if (board->vcd)
        vcd_record(board->vcd, now, with_faults(board, lines & module_side(board)), 0);
}

static void toggle_pin(struct board *board, int64_t from, int64_t to, uint16_t pin)
{
    for (int32_t chip = 0; chip < MAX_CHIPS; chip++)
        if (board_has_chip(board, chip) && board->ports[chip].active && board->ports[chip].judged)
            violations_add(&board->violations, from,
                           "a delay toggled ADBUS0 while a strobe was active");
    /* With the strobes idle, only the first edge and the last can matter. */
    set_pins(board, from, board->levels ^ pin, board->outputs);
    if (board->vcd)
        vcd_record(board->vcd, from, board->vcd->levels, signals_on(board, pin));
    set_pins(board, to, board->levels ^ pin, board->outputs);
}

static uint16_t sample(struct board *board, int64_t now)
{
    for (int32_t chip = 0; chip < MAX_CHIPS; chip++)
        if (board_has_chip(board, chip))
            port_check_sample(&board->ports[chip], now);
    uint32_t echo = now < board->risen_at ? signals_on(board, board->rising) & DATA_LINES : 0;
    for (int32_t chip = 0; chip < MAX_CHIPS; chip++)
        if (board_has_chip(board, chip) && port_drives_bus(&board->ports[chip]))
            echo &= board->settings.open;
    const uint32_t lines = with_faults(board, adapter_side(board) & ~echo &
                                                  (module_side(board) | board->settings.open));
    const uint32_t wired = wiring_pins(&board->wiring, UINT32_MAX),
                   own = (uint32_t)board->levels | (uint16_t)~board->outputs;
    return (uint16_t)((own & ~wired) |
                      (wiring_pins(&board->wiring, lines) ^ board->wiring.inverted));
}

static void finish(struct board *board, int64_t now)
{
    check_clock(board, now + LONGEST_CLOCK_PHASE_NS + 1, false);
}

const struct wires parallel_wires = {power_on, set_pins, sample, finish, toggle_pin};
