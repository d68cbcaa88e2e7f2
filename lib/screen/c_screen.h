/* A screen file as C. The files c_*.c write its parts. */
#ifndef LCDKIT_SCREEN_C_SCREEN_H
#define LCDKIT_SCREEN_C_SCREEN_H

#include "emit/artwork.h"

/* The artwork's `source` is the struct screen_file. */
emitter_fn emit_c_screen;

#endif
