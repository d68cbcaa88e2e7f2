/* The frame of a generated C header, or of a .c file and the header that declares it. */
#ifndef EMIT_C_FILE_H
#define EMIT_C_FILE_H

#include "emit/draw_call.h"
#include "emit/formats.h"

/* Set `job` and `name`, add to it, and end with c_finish(). */
struct c_file {
    struct emit_job *job;
    const char *name;     /* that the next macros and arrays begin with */
    const char *origin;   /* of that name, as names_record() takes it */
    const char *includes; /* lines that the target needs, or NULL */
    bool uses_flash_macro, has_print_support;
    bool hides_data; /* the header of a .c file does not declare the arrays */
    struct c_name largest_array;
    size_t largest_array_bytes; /* on an AVR */
    struct buffer comment, declarations, definitions;
};

/* Adds a paragraph to the opening comment. Whatever it holds stays a comment. */
void c_describe(struct c_file *file, const char *format, ...) PRINTF_LIKE(2);
/* Appends `text` so that it cannot end the comment that it stands in. */
void c_add_comment_text(struct buffer *out, const char *text);

/* The macros and arrays that are written next belong to this sequence. */
void c_begin_sequence(struct c_file *file, const struct sequence *sequence);
/* The macros and arrays that are written next belong to the whole output, under this name. */
void c_begin_shared(struct c_file *file, const char *name);
/* Records the file's name and `suffix` as a name that the caller is about to define. */
void c_record_name(struct c_file *file, const char *suffix);
/* Adds fixed source text, such as types, and keeps generated names away from its words. */
void c_add_support(struct c_file *file, const char *source);

/* #define NAME_SUFFIX value */
void c_define(struct c_file *file, const char *suffix, int64_t value);
void c_begin_define(struct c_file *file, const char *suffix);

/* Where a comment on the next array goes. */
struct buffer *c_data(struct c_file *file);

struct c_declaration {
    const char *type;      /* uint8_t if NULL */
    const char *suffix;    /* after the name, or NULL */
    size_t dimensions[3];  /* those that are 0 are left out */
    const char *placement; /* if NULL, LCDKIT_FLASH; or none for READS_PLAIN_DATA */
    size_t item_bytes;     /* the size of a library's type; 0 for those of C and of lcdkit */
};
/* Opens the initialiser, and returns the buffer to go on in. Close it with c_end_array(). */
struct buffer *c_begin_array(struct c_file *file, struct c_declaration declaration);
void c_end_array(struct c_file *file);
/* A whole array of char, in flash. */
void c_define_string(struct c_file *file, const char *suffix, const struct buffer *bytes);

/* Lines of hexadecimal bytes. A new line begins after every `run` of them, unless that is 0. */
void c_add_bytes(struct buffer *out, const uint8_t *bytes, size_t size, size_t run, int32_t depth);
/* A string literal that holds exactly these bytes. */
void c_add_string(struct buffer *out, const uint8_t *bytes, size_t size);
/* A comment that names a character. */
void c_add_character(struct buffer *out, uint32_t code);

/* The layout in words, for the opening comment. */
void c_describe_layout(struct c_file *file, struct packing packing);

/* Adds the lines of firmware that draw the result to the opening comment. */
void c_describe_call(struct c_file *file, const char *call, struct call_names names);

/* Fails if the name of the file cannot stand in an #include line. */
bool c_check_include(const char *path, lcdkit_error *err);

/* Writes the job's output if `ok`, frees the file, and returns `ok`. */
bool c_finish(struct c_file *file, bool ok);

#endif
