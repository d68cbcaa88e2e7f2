/* What the owner of a real adapter and panel can tell us. */
#include <math.h>

#include "bus/ftdi_transport.h"
#include "display/display.h"

static bool add_status(lcdkit_display *display, struct buffer *out, lcdkit_error *err)
{
    if (!display->wiring.pins[SIGNAL_RW])
        return true;
    if (!display_read_status(display, err))
        return false;
    buffer_text(out, "status:  ");
    for (size_t i = 0; i < cycles_count(&display->cycles); i++) {
        uint8_t status = cycles_at(&display->cycles, i)->reply;
        if (display->wiring.four_bit)
            status |= cycles_at(&display->cycles, ++i)->reply >> 4;
        buffer_printf(out, " 0x%02X", status);
    }
    buffer_text(out, "\n");
    return true;
}

static bool add_timing(lcdkit_display *display, struct buffer *out, lcdkit_error *err)
{
    double measured;
    if (!display_unless_lost(display, parallel_measure_command(&display->parallel, &measured, err),
                             err))
        return false;
    const double counted = (double)mpsse_command_ns(&display->port.mpsse);
    measured = fmax(round(measured), 1);
    buffer_printf(out, "timing:   %.0f ns a GPIO command (%s), %.0f ns counted, --timing %g\n",
                  measured, display->sim ? "simulated" : "measured", counted,
                  display->link->stretch);
    if (measured < counted)
        note(&display->options->notes,
             "a GPIO command took %.0f ns, under the %.0f ns that lcdpush counts, so strobes may "
             "be too short; give --timing %.0f, and please report it",
             measured, counted, ceil(counted / measured));
    return true;
}

static bool describe(lcdkit_display *display, struct buffer *out, lcdkit_error *err)
{
    const struct panel *panel = display->queue.panel;
    if (!display_check_connected(display, err))
        return false;
    buffer_printf(out, "versions: lcdkit %s, ", lcdkit_version());
    ftdi_describe_libraries(out);
    buffer_printf(
        out, "\nadapter:  %s%s\npanel:    %s (%s)\nwiring:   ", display->sim ? "simulated " : "",
        display->port.transport ? display->port.transport->adapter->name : display->i2c_dev.path,
        panel->name, panel->controller->name);
    const size_t before = out->size;
    wiring_spell(&display->wiring, panel, out);
    buffer_text(out, out->size > before ? "\n" : "the default\n");
    if (display->wiring.bus == BUS_I2C) {
        if (display->i2c.address)
            buffer_printf(out, "address:  0x%02x\n", display->i2c.address);
        return true;
    }
    return add_status(display, out, err) && add_timing(display, out, err);
}

lcdkit_status lcdkit_display_describe(lcdkit_display *display, char **text, lcdkit_error *err)
{
    struct buffer out = {0};
    *text = NULL;
    const bool ok = describe(display, &out, err) && buffer_release(&out, text, err);
    buffer_free(&out);
    return status_of(ok, err);
}
