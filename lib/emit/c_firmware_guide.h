/* The opening comment of the firmware library: how the module is wired, and a first program. */
#ifndef LCDKIT_EMIT_C_FIRMWARE_GUIDE_H
#define LCDKIT_EMIT_C_FIRMWARE_GUIDE_H

#include "emit/c_file.h"

void describe_firmware(struct c_file *file);
/* Appends the macros that give the driver its pins on an Arduino, each line after `margin`. */
void add_arduino_pins(const struct artwork *art, const char *margin, struct buffer *out);
/* The name to propose for the library, so that it is not written over the file `header`. */
const char *firmware_library_beside(const char *header);

#endif
