/* Opening a display, finding its adapter again, and closing it. */
#include <stdlib.h>

#include "bus/ftdi_transport.h"
#include "bus/usb.h"
#include "display/display.h"

static void tap_commands(void *context, const uint8_t *commands, size_t size)
{
    struct engine *tracer = context;
    engine_feed(tracer, commands, size);
    buffer_truncate(&tracer->replies, 0);
}

/* Beside the simulator the tracer is its twin, so reads show too. Otherwise it has no panel. */
static bool open_trace(lcdkit_display *display, lcdkit_error *err)
{
    struct sim_settings settings = display->sim_settings;
    if (!display->sim)
        settings = (struct sim_settings){.adapter = display->parallel.transport->adapter,
                                         .silent_chips = UINT32_MAX};
    uint32_t signals = 0;
    for (int32_t signal = 0; signal < SIGNAL_COUNT; signal++)
        signals |= display->wiring.pins[signal] ? SIGNAL_BIT(signal) : 0;

    display->tracer = allocate(1, sizeof *display->tracer, err);
    if (!display->tracer ||
        !board_init(&display->tracer->board, display->queue.panel, &display->wiring, &settings,
                    err) ||
        !vcd_open(&display->trace, display->options->push.trace, signals, err))
        return false;
    display->tracer->board.vcd = &display->trace;
    vcd_record(&display->trace, 0, display->tracer->board.lines, 0);
    display->parallel.tap = tap_commands;
    display->parallel.tap_context = display->tracer;
    return true;
}

static bool disconnect(lcdkit_display *display)
{
    const bool released = !display->parallel.transport ||
                          display->parallel.transport->close(display->parallel.transport);
    display->parallel.transport = NULL;
    display->sim = NULL;
    display->started = display->lost = false;
    return released;
}

static bool connect(lcdkit_display *display, lcdkit_error *err)
{
    const struct push_options *push = &display->options->push;
    struct parallel_link *bus = &display->parallel;
    if (sim_is_named(push->device)) {
        display->sim = sim_transport_new(bus->panel, bus->wiring, &display->sim_settings, err);
        bus->transport = display->sim ? &display->sim->transport : NULL;
    } else {
        bus->transport = ftdi_transport_new(push->device, &display->options->notes, err);
    }
    const uint64_t before = bus->totals.ns;
    const bool ok =
        bus->transport && wiring_check(bus->wiring, bus->panel, bus->transport->adapter, err) &&
        (!push->trace || display->tracer || open_trace(display, err)) && parallel_start(bus, err);
    display->start_totals.ns += bus->totals.ns - before;
    if (!ok)
        disconnect(display);
    else if (!bus->transport->adapter->high_speed && !display->sim && !bus->panel->mpu80 &&
             bus->wiring->pins[SIGNAL_E1] == FT2232D_SLEEP_PIN && bus->was_cold)
        note(&display->options->notes, "on an FT2232D, " SLEEP_PIN_ADVICE);
    return ok;
}

static bool check_options(lcdkit_display *display, const struct panel *panel, lcdkit_error *err)
{
    struct situation *situation = &display->situation;
    *situation = (struct situation){.options = display->options};
    situation_state(situation, ASKS_FOR_CURSOR, display->options->push.cursor != CURSOR_NONE);
    situation_state(situation, PANEL_HAS_CURSOR, panel->rom != NULL);
    situation_state(situation, BUS_CAN_READ, display->wiring.pins[SIGNAL_RW] != 0);
    situation_state(situation, BUS_HAS_RESET, display->wiring.pins[SIGNAL_RES] != 0);
    return situation_check(situation, err);
}

static bool check_cursor(const struct panel *panel, const struct push_options *push,
                         lcdkit_error *err)
{
    if (push->cursor == CURSOR_NONE)
        return true;

    const struct cell_screen shape = cells_of_panel(panel);
    return (push->cursor_column < shape.columns && push->cursor_row < shape.rows) ||
           fail_usage(err, "--cursor-at: the panel has %d columns and %d rows, counted from 0",
                      shape.columns, shape.rows);
}

const struct panel *require_driven_panel(const lcdkit_options *options, lcdkit_error *err)
{
    const struct panel *panel = options_require_panel(options, err);
    if (!panel || driver_for(panel))
        return panel;
    error_set(err, LCDKIT_ERROR_USAGE,
              "lcdpush cannot drive the %s; 'lcdconv -p %s' converts for it, and with -f term or "
              "-o preview.png shows what it will look like",
              panel->controller->name, panel->name);
    return NULL;
}

static bool set_up(lcdkit_display *display, const lcdkit_options *options, lcdkit_error *err)
{
    display->options = options_copy(options, err);
    const struct panel *panel =
        display->options ? require_driven_panel(display->options, err) : NULL;
    if (!panel)
        return false;
    const struct push_options *push = &display->options->push;
    if (!wiring_parse(push->wiring, panel, &display->wiring, err) ||
        !check_options(display, panel, err) || !check_cursor(panel, push, err) ||
        (sim_is_named(push->device) &&
         !sim_settings_parse(push->device, &display->sim_settings, err)))
        return false;
    display->driver = driver_for(panel);
    display->queue = (struct queue){panel, display->wiring.four_bit, &display->cycles};
    display->parallel = (struct parallel_link){.panel = panel,
                                               .wiring = &display->wiring,
                                               .timing = display->driver->timing,
                                               .stretch = push->timing,
                                               .always_resets = push->reset};

    return true;
}

lcdkit_status lcdkit_display_open(const lcdkit_options *options, lcdkit_display **display,
                                  lcdkit_error *err)
{
    lcdkit_display *made = allocate(1, sizeof *made, err);
    const bool ok = made && set_up(made, options, err) && connect(made, err);
    lcdkit_error ignored;
    if (!ok)
        lcdkit_display_close(made, &ignored);
    *display = ok ? made : NULL;
    return status_of(ok, err);
}

lcdkit_status lcdkit_display_reconnect(lcdkit_display *display, lcdkit_error *err)
{
    disconnect(display);
    display->sim_settings.unplug_at = 0;
    return status_of(connect(display, err) &&
                         (display->wanted.bytes.size == 0 || display_update(display, err)),
                     err);
}

static bool come_to_rest(lcdkit_display *display, lcdkit_error *err)
{
    return (lcdkit_display_supplies_clock(display)
                ? lcdkit_display_switch_off(display, err) == LCDKIT_OK
                : parallel_drain(&display->parallel, err)) &&
           (!display->sim || sim_transport_finish(display->sim, err));
}

lcdkit_status lcdkit_display_close(lcdkit_display *display, lcdkit_error *err)
{
    if (!display)
        return LCDKIT_OK;
    bool ok = !display->parallel.transport || display->lost || come_to_rest(display, err);
    if (!disconnect(display) && ok)
        ok = fail_adapter(err, "the adapter was unplugged as it was being closed; check its cable");
    lcdkit_error second;
    if (display->parallel.tap)
        ok = vcd_close(&display->trace, ok ? err : &second) && ok;
    if (display->tracer)
        engine_free(display->tracer);
    free(display->tracer);
    parallel_free(&display->parallel);
    buffer_free(&display->cycles.memory);
    buffer_free(&display->wanted.bytes);
    buffer_free(&display->shown.bytes);
    lcdkit_options_free(display->options);
    free(display);
    return status_of(ok, err);
}

lcdkit_status lcdkit_adapters_describe(char **text, lcdkit_error *err)
{
    struct buffer out = {0};
    *text = NULL;
    const bool ok = usb_describe(&out, err) && buffer_release(&out, text, err);
    buffer_free(&out);
    return status_of(ok, err);
}
