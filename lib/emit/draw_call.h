/* The lines of firmware that draw a result. They go into the opening comment of the output. */
#ifndef LCDKIT_EMIT_DRAW_CALL_H
#define LCDKIT_EMIT_DRAW_CALL_H

#include "emit/artwork.h"

/* For the calls that use no library. */
#define OWN_DRIVER_REMARK "// The lcd_ functions stand for those of your own driver.\n"
#define OWN_DRIVER_REMARKS                                                                         \
    OWN_DRIVER_REMARK "// On an AVR, read each byte of an array with pgm_read_byte()."

/* What the placeholders of a call stand for. Those that the call lacks may be NULL. */
struct call_names {
    const char *data;   /* $data: the bitmap or the string */
    const char *macros; /* $NAME: what its macros begin with; it is put in capitals */
    const char *font;   /* $font */
    const char *name;   /* $name: what the functions of the header begin with */
    const char *set;    /* $set: what the name of a set of CGRAM glyphs begins with */
    const char *frame;  /* $frame: the index that follows the name of an animation's array */
};

/* Appends the text with its placeholders filled in, and with `margin` before each line. */
void template_add(const char *text, const struct call_names *names, const char *margin,
                  struct buffer *out);
/* The same as whole lines of a comment. The job keeps a copy, if it asks for one. */
void draw_call_add(struct emit_job *job, const char *call, const struct call_names *names,
                   const char *margin, struct buffer *out);

/* "[frame]" for an animation, and otherwise an empty string. */
const char *frame_index(const struct sequence *sequence);

/* The call for pictures or screens that no library draws; NULL if there is no short one. */
const char *plain_draw_call(const struct artwork *art);

#endif
