/* Copies the files of lib/firmware into generated source. The build has made them into a table. */
#ifndef LCDKIT_EMIT_EMBED_H
#define LCDKIT_EMIT_EMBED_H

#include "core/buffer.h"

struct embedded_file {
    const char *name; /* as an #include line gives it, such as "firmware/canvas.h" */
    const uint8_t *text;
};
/* Ended by a row of NULL. */
extern const struct embedded_file embedded_files[];

/* The file as it is, or NULL if there is none of that name. */
const char *embedded_text(const char *name);

enum { MOST_EMBEDDED_FILES = 128 };

/* Set the first two. If they are one buffer, the functions are made static. */
struct embedding {
    struct buffer *declarations, *definitions;
    bool is_done[MOST_EMBEDDED_FILES];
};

/*
 * Adds a file after all that it includes from its folder, and with a header its .c file. No file is
 * added twice.
 */
void embed(struct embedding *embedding, const char *name);
/* Counts a file as added, since the caller adds it in another way. */
void embed_skip(struct embedding *embedding, const char *name);

#endif
