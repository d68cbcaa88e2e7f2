/* The conversions of printf, as the C library reads them. */
#ifndef LCDKIT_STRINGS_CONVERSIONS_H
#define LCDKIT_STRINGS_CONVERSIONS_H

#include "core/unicode.h"

/* What follows one % sign. */
struct conversion {
    size_t length; /* in characters, with the sign; 1 if no conversion follows it */
    char letter;   /* '%' for a doubled sign; 0 for a stray one */
    char flags[8];
    char size[3];             /* such as "l" */
    char macro[8];            /* the "32" of %<PRIu32> in a .po file; else empty */
    int32_t width, precision; /* -1 where there is none */
    /* The arguments that it takes, from 1: each is 0 if it takes none, or NEXT_ARGUMENT. */
    int32_t width_argument, precision_argument, value_argument;
};
enum { NEXT_ARGUMENT = -1 };

/* `text` has a % sign at `start`. */
struct conversion conversion_at(const struct codes *text, size_t start);
/*
 * The same for a .po file, which may also hold the extensions of gettext and glibc. The size and
 * the letter are then those of standard C, for a microcontroller whose long has 32 bits.
 */
struct conversion gettext_conversion_at(const struct codes *text, size_t start);
/* Appends what printf prints for a zero, or for a question mark. */
void conversion_sample(const struct conversion *conversion, struct buffer *out);
/* The most characters that a value is likely to take, or UNBOUNDED. */
int32_t conversion_longest(const struct conversion *conversion);
enum { UNBOUNDED = 10000 };
/* The characters that it can print, as far as they are known. */
const char *conversion_characters(const struct conversion *conversion);
/* A word for the type of its value, which is the same for conversions that can take each other's.
 */
enum { TYPE_WORD_SIZE = 16 };
void conversion_type(const struct conversion *conversion, char type[TYPE_WORD_SIZE]);

#endif
