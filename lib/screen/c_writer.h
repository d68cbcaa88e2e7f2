/* What the files that write a screen as C share. */
#ifndef LCDKIT_SCREEN_C_WRITER_H
#define LCDKIT_SCREEN_C_WRITER_H

#include "emit/c_firmware.h"
#include "screen/compiler.h"

struct c_writer {
    const struct screen_file *file;
    struct c_file c;
    struct embedding library; /* it stands before the data and the code */
    struct buffer code;
    int32_t depth; /* of the next line of code */
};

/* Appends text in which $name is the name of the header, and $NAME the same in capitals. */
void write_text(const struct c_writer *writer, struct buffer *out, const char *format, ...)
    PRINTF_LIKE(3);
/* The same for a line of code. Braces at its ends change the depth. */
void write_line(struct c_writer *writer, const char *format, ...) PRINTF_LIKE(2);
/* Begins the definition of a function that the header declares. */
void write_public(struct c_writer *writer, const char *signature);
/* Says that the code calls a function of firmware/NAME.h. */
void need(struct c_writer *writer, const char *name);

/* These give parts of lines for write_text(). */
struct c_name blob_name(const struct c_writer *writer, size_t blob);
/* What follows $NAME_ in the macro of a choice. */
struct c_name choice_suffix(const struct screen_value *value, int32_t choice);

#endif
