/* The row of the parallel bus. */
#include <math.h>

#include "display/display.h"
#include "hookup/parallel.h"
#include "hookup/table.h"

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

static bool add_report(lcdkit_display *display, struct buffer *out, lcdkit_error *err)
{
    double measured;
    if (!add_status(display, out, err) ||
        !display_unless_lost(display, parallel_measure_command(&display->parallel, &measured, err),
                             err))
        return false;
    const double counted = (double)mpsse_command_ns(&display->port.mpsse);
    measured = fmax(round(measured), 1);
    buffer_printf(out, "timing:   %.0f ns a GPIO command (%s), %.0f ns counted, --timing %g\n",
                  measured, display->sim ? "simulated" : "measured", counted,
                  display->link->stretch);
    if (measured * display->link->stretch < counted)
        note(&display->options->notes,
             "a GPIO command took %.0f ns, under the %.0f ns that lcdpush counts, so strobes may "
             "be too short; give --timing %.0f, and please report it",
             measured, counted, ceil(counted / measured));
    return true;
}

static struct link *make_link(lcdkit_display *display, struct link link)
{
    link.type = &parallel_link_type;
    display->parallel = (struct parallel_link){link, &display->port, display->driver->timing,
                                               .always_resets = display->options->push.reset};
    return &display->parallel.link;
}

const struct bus parallel_bus = {.make_link = make_link,
                                 .build_hookup = parallel_hookup_build,
                                 .add_table = table_of_pins,
                                 .diagnose = diagnose_parallel,
                                 .add_report = add_report};
