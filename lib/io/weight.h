/* Tells which files may take so much memory that no two should be read at once. */
#ifndef LCDKIT_IO_WEIGHT_H
#define LCDKIT_IO_WEIGHT_H

#include "core/base.h"

/* Looks only at the size of the file and at its first bytes. False if it cannot be opened. */
bool file_is_heavy(const char *path);

#endif
