/* A whole Arduino sketch that shows a result. Its drawing is the recipe of the header's comment. */
#ifndef LCDKIT_EMIT_SKETCH_H
#define LCDKIT_EMIT_SKETCH_H

#include "emit/c_file.h"
#include "emit/sketch_names.h"

/* What a library's `add_start` fills in. The buffers hold templates (emit/draw_call.h). */
struct sketch {
    struct c_file file;     /* for c_describe(): what to install, and what to wire */
    struct buffer includes; /* they stand before the header of the result */
    struct buffer objects;  /* the display's object, or the functions that take its place */
    struct buffer start;    /* the first statements of setup() */
    const char *header;     /* the name of that header */
    struct taken_names taken;
};

/* Writes the sketch for the header that `write_header` writes. */
bool emit_sketch(struct emit_job *job, emitter_fn *write_header, lcdkit_error *err);

/* Whether the module is wired as `name` is, which -p would take. The key rotate does not count. */
bool panel_is_like(const struct panel *panel, const char *name);
/* Fails, and says which library may be used instead. */
bool sketch_lacks_driver(const struct sketch *sketch, lcdkit_error *err);

/* Adds the paragraph on the wires of an OLED. `address` says where a user changes the address. */
void sketch_describe_i2c(struct sketch *sketch, const char *address);
/* Adds a command to the opening comment, with -o and the name of the file that it writes. */
void sketch_describe_command(struct sketch *sketch, const char *command, const char *output);

#endif
