/* What lcdpush may change while a display is open. None of this is exported. */
#ifndef LCDKIT_DISPLAY_CONTROLS_H
#define LCDKIT_DISPLAY_CONTROLS_H

#include <lcdkit/push.h>

enum control {
    CONTROL_CONTRAST,  /* 0 to 255 */
    CONTROL_BACKLIGHT, /* 0 or 1 */
    CONTROL_DISPLAY    /* 0 or 1. While it is 0, the newest frame is kept, and is not sent */
};

/*
 * The setting lasts through later frames and reconnections. A control that the panel lacks is
 * LCDKIT_ERROR_USAGE, and changes nothing.
 */
lcdkit_status display_control(lcdkit_display *display, enum control control, int32_t level,
                              lcdkit_error *err);
/* The time until the next refresh is due, or `most_ms` if that is less. */
int32_t display_rest_ms(const lcdkit_display *display, int32_t most_ms);

#endif
