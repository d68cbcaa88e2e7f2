/* The doctor, and its report: what the owner of a real adapter and panel can tell us. */
#include "display/display.h"

static bool describe(lcdkit_display *display, struct buffer *out, lcdkit_error *err)
{
    const struct panel *panel = display->queue.panel;
    if (!display_check_connected(display, err))
        return false;
    buffer_printf(out, "versions: lcdkit %s, ", lcdkit_version());
    ftdi_describe_libraries(out);
    buffer_printf(
        out, "\nadapter:  %s%s\npanel:    %s (%s)\nwiring:   ", display->sim ? "simulated " : "",
        display->port.transport ? display->port.transport->adapter->name
                                : display->options->push.device,
        panel->name, panel->controller->name);
    const size_t before = out->size;
    wiring_spell(&display->wiring, panel, out);
    buffer_text(out, out->size > before ? "\n" : "the default\n");
    return display->bus->add_report(display, out, err);
}

lcdkit_status lcdkit_display_describe(lcdkit_display *display, char **text, lcdkit_error *err)
{
    struct buffer out = {0};
    *text = NULL;
    const bool ok = describe(display, &out, err) && buffer_release(&out, text, err);
    buffer_free(&out);
    return status_of(ok, err);
}

lcdkit_status lcdkit_display_diagnose(lcdkit_display *display, lcdkit_error *err)
{
    bool ok = display->bus->diagnose(display, err);
    /* The doctor cannot tell if an oscillator is fitted, and without one DC harms the glass. */
    lcdkit_error second;
    if (display->queue.panel->needs_clock && (ok || err->status == LCDKIT_ERROR_MISMATCH))
        ok = lcdkit_display_switch_off(display, ok ? err : &second) == LCDKIT_OK && ok;
    return status_of(ok, err);
}
