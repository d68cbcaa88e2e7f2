/* C++ for Arduino's LiquidCrystal, whose print() tells flash from RAM by the pointer's type. */
#ifndef EMIT_LIQUIDCRYSTAL_H
#define EMIT_LIQUIDCRYSTAL_H

#include "emit/c_file.h"

/* Adds the types and the loader that the rest needs. Fails if the job is for a .c file. */
bool arduino_begin(struct c_file *file, lcdkit_error *err);
/* Defines the file's name as what print() takes for the array NAME_P. */
void arduino_add_text(struct c_file *file);
/* The same for NAME<suffix>_P, an array of pointers to such arrays. */
void arduino_add_table(struct c_file *file, const char *suffix);
/* Defines NAME_load_glyphs(lcd), which loads this many bytes of NAME_cgram. */
void arduino_add_loader(struct c_file *file, int32_t bytes, bool has_frames);

#endif
