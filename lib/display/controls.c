#include "display/controls.h"

#include "display/display.h"
#include "os/os.h"

static bool check_control(const lcdkit_display *display, enum control control, lcdkit_error *err)
{
    if (control == CONTROL_CONTRAST && !panel_can(display->queue.panel, DRIVES_OLED))
        return fail_usage(err, "only an OLED takes its contrast as a command; on this module, turn "
                               "the contrast pot");
    return control != CONTROL_BACKLIGHT || display->wiring.has_backpack ||
           fail_usage(err, "only an I2C backpack can switch the backlight");
}

/* Returns whether that is a change. */
static bool keep_level(lcdkit_display *display, enum control control, int32_t level)
{
    struct push_options *push = &display->options->push;
    int32_t old = !display->stays_off;
    if (control == CONTROL_CONTRAST) {
        old = display->queue.contrast;
        display->queue.contrast = level;
    } else if (control == CONTROL_BACKLIGHT) {
        old = push->backlight == BACKLIGHT_ON;
        push->backlight = level ? BACKLIGHT_ON : BACKLIGHT_OFF;
        display->bus->set_backlight(display, level != 0);
    } else {
        display->stays_off = !level;
    }
    return level != old;
}

lcdkit_status display_control(lcdkit_display *display, enum control control, int32_t level,
                              lcdkit_error *err)
{
    if (!check_control(display, control, err))
        return err->status;
    if (!keep_level(display, control, level))
        return LCDKIT_OK;
    if (display->stays_off)
        return lcdkit_display_switch_off(display, err);
    /* The start sets every register, and does not blank the glass. */
    display->started = false;
    return status_of(display->wanted.bytes.size == 0 || display_update(display, err), err);
}

int32_t display_rest_ms(const lcdkit_display *display, int32_t most_ms)
{
    const int32_t refresh_ms = display->options->push.refresh_ms;
    const int64_t left_ms = display->started_at + refresh_ms - clock_ms();
    if (!display->started || !refresh_ms || left_ms > most_ms)
        return most_ms;
    return left_ms > 0 ? (int32_t)left_ms : 0;
}
