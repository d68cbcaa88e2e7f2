/* Tells which files may take so much memory that no two should be read at once. */
#ifndef LCDKIT_IO_MEMORY_ESTIMATE_H
#define LCDKIT_IO_MEMORY_ESTIMATE_H

#include "core/base.h"

/* Looks only at the size of the file and at its first bytes. False if it cannot be opened. */
bool file_needs_much_memory(const char *path);

#endif
