/* Files that are read whole, and written whole or not at all. */
#ifndef IO_FILES_H
#define IO_FILES_H

#include "os/os.h"

/* Reads all of a file, or of standard input for "-", into an empty buffer. Errors name the file. */
bool file_read(const char *path, size_t limit, struct buffer *contents, lcdkit_error *err)
    PRIVATE_API(file_read);

/* Appends text that is the same for all names of one file, and returns whether the file exists. */
bool file_identity(const char *path, struct buffer *identity);

/*
 * A file that appears whole or not at all: it is written under another name and then renamed.
 * Standard output ("-"), devices and pipes cannot be replaced, and are written directly.
 */
struct staged_file {
    FILE *stream;
    const char *path; /* borrowed */
    struct buffer target;
    struct buffer temporary; /* empty when written directly */
    int failure;             /* the errno of the first failed write */
};

/* Whether writing to `path` would be direct. */
bool staged_is_direct(const char *path);
/* Whatever the result, end with staged_free(). */
bool staged_open(struct staged_file *file, const char *path, lcdkit_error *err)
    PRIVATE_API(staged_open);
void staged_write(struct staged_file *file, const void *data, size_t size)
    PRIVATE_API(staged_write);
/* Reports any failed write. A pipe that its reader has closed is no failure. */
bool staged_close(struct staged_file *file, lcdkit_error *err) PRIVATE_API(staged_close);
/* Puts a closed file in its place. */
bool staged_commit(struct staged_file *file, lcdkit_error *err) PRIVATE_API(staged_commit);
/* Removes what was not committed. */
void staged_free(struct staged_file *file) PRIVATE_API(staged_free);

#endif
