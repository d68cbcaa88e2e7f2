/* The lines of firmware that draw a result. They go into the opening comment of the output. */
#ifndef LCDKIT_EMIT_DRAW_CALL_H
#define LCDKIT_EMIT_DRAW_CALL_H

#include "emit/artwork.h"

/*
 * What the placeholders of a template stand for. Those that it lacks may be NULL. A value may hold
 * other placeholders.
 *
 * A template writes each name of its own, such as a variable or the display's object, as @name.
 * That gives `name`, or `name2` if the header uses the first for a picture or a font.
 */
struct call_names {
    const char *data;           /* $data: the bitmap or the string */
    const char *mask;           /* $mask: the bitmap's mask */
    const char *width, *height; /* $width, $height: the bitmap's size in dots */
    const char *text;           /* $text: what is printed */
    const char *macros;         /* $NAME: what its macros begin with; it is put in capitals */
    const char *font;           /* $font */
    const char *name;           /* $name: what the functions of the header begin with */
    const char *set;   /* $set: what the name of a language or of its CGRAM glyphs begins with */
    const char *frame; /* $frame: the index that follows the name of an animation's array */
    bool repeats;      /* the lines play an animation once, so a whole program repeats them */
};

/* The same lines with their placeholders filled in, in the parts that a whole program needs. */
struct firmware_lines {
    struct buffer globals; /* what stands outside any function */
    struct buffer once;
    struct buffer again; /* what is repeated for ever */
    const char *prefix;  /* what the program puts before each name of the header; or NULL */
};

void firmware_lines_free(struct firmware_lines *lines);

/* Appends `lines` to a template, on a new line and each after `indent`. NULL adds nothing. */
void lines_add(struct buffer *out, const char *indent, const char *lines);

/* Appends whole lines that are filled in. Each gets `indent`, unless it is empty. */
void lines_indent(struct buffer *out, const char *indent, const struct buffer *lines);

/* Appends the text with its placeholders filled in, and with `margin` before each line. */
void template_add(const struct emit_job *job, const char *text, const struct call_names *names,
                  const char *margin, struct buffer *out);
/* The same as whole lines of a comment. If the job asks for `lines`, it gets a copy there. */
void draw_call_add(struct emit_job *job, const char *call, const struct call_names *names,
                   const char *margin, struct buffer *out);

/* Appends the panel with its keys, as the recorded command has it. It is the first option there. */
void add_panel_word(const struct artwork *art, struct buffer *out);

/* "[@frame]" for an animation, and otherwise an empty string. */
const char *frame_index(const struct sequence *sequence);

#endif
