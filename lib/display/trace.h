/* --trace: the signals of a run, as a VCD file. */
#ifndef LCDKIT_DISPLAY_TRACE_H
#define LCDKIT_DISPLAY_TRACE_H

#include "display/display.h"

/* Once the transport, if there is one, has been chosen. It does nothing the second time. */
bool trace_open(lcdkit_display *display, lcdkit_error *err);
bool trace_close(lcdkit_display *display, lcdkit_error *err);

#endif
