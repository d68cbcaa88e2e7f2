/* 'lcdpush wiring' beyond lcdkit_wiring_describe(). It is not exported. */
#ifndef DISPLAY_GUIDE_H
#define DISPLAY_GUIDE_H

#include <lcdkit/push.h>
#include <stdbool.h>

enum guide_form { GUIDE_TABLE, GUIDE_DRAWING };

/* Makes the table, or the drawing as SVG. Release it with free(). A hook-up that cannot be built
 * has a table that says so, and no drawing. */
bool guide_make(const lcdkit_options *options, enum guide_form form, char **text,
                lcdkit_error *err);
/* Whether this --device, which may be NULL, tells what the module is connected to. */
bool guide_uses_device(const char *device);

#endif
