/* The opening comment of the firmware library: how the module is wired, and a first program. */
#ifndef LCDKIT_EMIT_C_FIRMWARE_GUIDE_H
#define LCDKIT_EMIT_C_FIRMWARE_GUIDE_H

#include "emit/c_file.h"

void describe_firmware(struct c_file *file);

#endif
