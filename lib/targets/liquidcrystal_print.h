/* The functions that print a string at a position, for Arduino's LiquidCrystal. */
#ifndef LCDKIT_TARGETS_LIQUIDCRYSTAL_PRINT_H
#define LCDKIT_TARGETS_LIQUIDCRYSTAL_PRINT_H

#include "emit/c_file.h"

/* As the members of struct string_wrappers. */
void liquidcrystal_add_printer(struct c_file *file);
void liquidcrystal_add_language_helpers(struct c_file *file);

#endif
