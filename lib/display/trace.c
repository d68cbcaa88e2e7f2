#include "display/trace.h"

#include <stdlib.h>

/* The messages of a real I2C bus are drawn at 100 kHz, in quarters of a bit. */
enum { QUARTER_BIT_NS = 2500 };

static void tap_commands(void *context, const uint8_t *commands, size_t size)
{
    struct engine *tracer = context;
    engine_feed(tracer, commands, size);
    buffer_truncate(&tracer->replies, 0);
}

static void put_lines(lcdkit_display *display, int64_t quarters, bool scl, bool sda)
{
    display->traced_ns += quarters * QUARTER_BIT_NS;
    vcd_record(&display->trace, display->traced_ns,
               (scl ? SIGNAL_BIT(LINE_SCL) : 0) | (sda ? SIGNAL_BIT(LINE_SDA) : 0), 0);
}

static void put_byte(lcdkit_display *display, uint8_t byte, bool is_acknowledged)
{
    const uint32_t bits = (uint32_t)byte << 1 | !is_acknowledged;
    for (int32_t i = 8; i >= 0; i--) {
        put_lines(display, 1, false, bits >> i & 1);
        put_lines(display, 1, true, bits >> i & 1);
        put_lines(display, 2, false, bits >> i & 1);
    }
}

static void tap_messages(void *context, const struct i2c_batch *batch)
{
    lcdkit_display *display = context;
    for (size_t i = 0; i < i2c_message_count(batch); i++) {
        const struct i2c_message *message = i2c_message_at(batch, i);
        if (message->size) {
            put_lines(display, 2, true, false);
            put_lines(display, 2, false, false);
            put_byte(display, (uint8_t)(batch->address << 1 | message->is_read),
                     !message->is_refused);
            for (size_t at = 0; !message->is_refused && at < message->size; at++)
                put_byte(display, batch->bytes.data[message->first + at],
                         !message->is_read || at + 1 < message->size);
            put_lines(display, 1, false, false);
            put_lines(display, 1, true, false);
            put_lines(display, 2, true, true);
        }
        if (message->is_refused)
            return;
        display->traced_ns += (int64_t)message->wait_us * 1000;
    }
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
    uint32_t signals =
        display->wiring.bus == BUS_I2C ? SIGNAL_BIT(LINE_SCL) | SIGNAL_BIT(LINE_SDA) : 0;
    for (int32_t signal = 0; signal < SIGNAL_COUNT; signal++)
        signals |= display->wiring.pins[signal] ? SIGNAL_BIT(signal) : 0;
    const bool has_pins = display->sim || display->wiring.bus != BUS_I2C;
    if ((has_pins && !add_tracer(display, err)) ||
        !vcd_open(&display->trace, display->options->push.trace, signals, err))
        return false;
    display->is_tracing = true;
    vcd_record(&display->trace, 0, has_pins ? display->tracer->board.lines : signals, 0);
    display->i2c.tap = has_pins ? NULL : tap_messages;
    display->i2c.tap_context = display;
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
