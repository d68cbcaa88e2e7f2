/* Finds the pictures that C source keeps in the structs of a library. */
#ifndef LCDKIT_TARGETS_SOURCE_PICTURES_H
#define LCDKIT_TARGETS_SOURCE_PICTURES_H

#include "emit/picture_reading.h"

/* The reader of the library whose picture the array describes, or NULL. */
const struct picture_reader *picture_reader_of(const struct c_array *array);
/* The first array that has such a reader, or NULL. */
const struct c_array *source_first_picture(const struct c_source *source);

#endif
