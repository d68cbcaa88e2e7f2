/* The output formats. Each has a file of its own and a row in emit.c. */
#ifndef EMIT_EMIT_H
#define EMIT_EMIT_H

#include "emit/artwork.h"

enum format {
    FORMAT_C,
    FORMAT_BIN,
    FORMAT_HEX,
    FORMAT_XBM,
    FORMAT_PBM,
    FORMAT_BDF,
    FORMAT_PNG,
    FORMAT_TERM,
    FORMAT_PY
};
#define FORMAT_NAMES "c|bin|hex|xbm|pbm|bdf|png|term|py"

/* Who turns the dots of an output. */
enum turner {
    TURNER_NOBODY,   /* the panel is not turned, or the output shows the upright view */
    TURNER_WRITER,   /* the output holds the turned dots */
    TURNER_FIRMWARE, /* it is code that turns, or upright data for such code */
};

enum turner turner_of(const struct artwork *art, enum format format);

/* The format must be able to hold the artwork; the rules of --format see to that. */
bool emit(struct emit_job *job, enum format format, lcdkit_error *err);
/* False if the extension, such as ".h", stands for no format. */
bool format_of_extension(const char *extension, enum format *format);
bool format_is_binary(enum format format);

#endif
