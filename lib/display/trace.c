/* --trace: the signals of a run, as a VCD file. */
#include <stdlib.h>

#include "display/display.h"

static void tap_commands(void *context, const uint8_t *commands, size_t size)
{
    struct engine *tracer = context;
    engine_feed(tracer, commands, size);
    buffer_truncate(&tracer->replies, 0);
}

/* Beside the simulator the tracer is its twin, so reads show too. Otherwise it has no panel. */
static bool add_tracer(lcdkit_display *display, lcdkit_error *err)
{
    struct sim_settings settings = display->sim_settings;
    if (!display->sim)
        settings = (struct sim_settings){.adapter = display->port.transport->adapter,
                                         .silent_chips = UINT32_MAX};
    display->tracer = allocate(1, sizeof *display->tracer, err);
    if (!display->tracer || !board_init(&display->tracer->board, display->queue.panel,
                                        &display->wiring, &settings, err))
        return false;
    display->tracer->board.vcd = &display->trace;
    display->port.tap = tap_commands;
    display->port.tap_context = display->tracer;
    return true;
}

bool trace_open(lcdkit_display *display, lcdkit_error *err)
{
    if (!display->options->push.trace || display->is_tracing)
        return true;
    uint32_t signals = display->bus->lines;
    for (int32_t signal = 0; signal < SIGNAL_COUNT; signal++)
        signals |= display->wiring.pins[signal] ? SIGNAL_BIT(signal) : 0;
    const bool has_pins = display->sim || !display->bus->tap;
    if ((has_pins && !add_tracer(display, err)) ||
        !vcd_open(&display->trace, display->options->push.trace, signals, err))
        return false;
    display->is_tracing = true;
    vcd_record(&display->trace, 0, has_pins ? display->tracer->board.lines : signals, 0);
    if (!has_pins)
        display->bus->tap(display);
    return true;
}

bool trace_close(lcdkit_display *display, lcdkit_error *err)
{
    const bool ok = !display->is_tracing || vcd_close(&display->trace, err);
    if (display->tracer)
        engine_free(display->tracer);
    free(display->tracer);
    return ok;
}
