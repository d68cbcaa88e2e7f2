/* What the programs need of lcdkit_output beside its public functions. */
#ifndef CONVERT_OUTPUT_H
#define CONVERT_OUTPUT_H

#include <lcdkit/lcdkit.h>

#include "core/error.h"

/* Tells how to write each firmware library that a sketch includes and that is not on the disk. */
void output_note_missing_libraries(const lcdkit_output *output, const struct notes *notes)
    PRIVATE_API(output_note_missing_libraries);

#endif
