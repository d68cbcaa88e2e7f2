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
    FORMAT_PY,
    FORMAT_BMP,
    FORMAT_GIF,
    FORMAT_INO
};
#define FORMAT_NAMES "c|bin|hex|xbm|pbm|bdf|png|term|py|bmp|gif|ino"

/* What holds for the files of a format. */
enum format_trait {
    FORMAT_IS_BINARY = 1 << 0,
    FORMAT_IS_SOURCE = 1 << 1, /* code in a programming language */
    FORMAT_IS_RAW = 1 << 2,    /* the bytes of the data, and nothing else */
    FORMAT_HAS_NAMES = 1 << 3,
    FORMAT_IS_VIEW = 1 << 4,    /* it can show any result, with all its frames, as dots */
    FORMAT_IS_UPRIGHT = 1 << 5, /* whatever the panel's key rotate says */
    FORMAT_HAS_TIMES = 1 << 6,  /* the delays of an animation */
    FORMAT_IS_C = 1 << 7,       /* C, or a sketch that includes that C */
    FORMAT_IS_EDITED = 1 << 8,  /* people change the file, so it is never replaced */
};

bool format_has(enum format format, enum format_trait trait);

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

#endif
