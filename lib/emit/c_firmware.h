/* The firmware library for one panel, as 'lcdconv firmware' writes it. */
#ifndef LCDKIT_EMIT_C_FIRMWARE_H
#define LCDKIT_EMIT_C_FIRMWARE_H

#include "emit/c_file.h"
#include "emit/embed.h"

emitter_fn emit_c_firmware;

/* The enum lcd_layout of firmware/types.h for a layout that it draws, and its name there. */
uint8_t firmware_layout(struct packing packing);
const char *firmware_layout_name(struct packing packing);
/* Begins to embed firmware code in a file. */
struct embedding firmware_begin(struct c_file *file, struct buffer *definitions);
/* These stand before and after the definitions of such code. */
extern const char firmware_pragmas[], firmware_pragmas_end[];

/* Whether a byte of the upright view has its dots in the opposite order of a byte of RAM. */
bool firmware_turns_bits(int32_t quarter_turns, enum layout ram);

#endif
