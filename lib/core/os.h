/* All that the library asks of the operating system. The os_*.c files answer for POSIX. */
#ifndef CORE_OS_H
#define CORE_OS_H

#include <stdio.h>

#include "core/buffer.h"

/* Reads all of a file, or of standard input for "-", into an empty buffer. Errors name the file. */
bool file_read(const char *path, size_t limit, struct buffer *contents, lcdkit_error *err);

/* Whether anything has that name. */
bool file_exists(const char *path);

/* Standard input, a pipe or a device: it can be read only once, and that may wait. */
bool file_is_stream(const char *path);
bool is_folder(const char *path);
/* Adds the names in a folder, in no order. Errors name the folder. */
bool folder_list(const char *path, struct strings *names, lcdkit_error *err);

/* Tells files, and versions of one file, apart. */
struct file_stamp {
    uint64_t device, inode, size, changed_ns;
};
/* False unless `path` leads to a regular file. "-" is standard input. */
bool file_stamp(const char *path, struct file_stamp *stamp);

/* Appends text that is the same for all names of one file, and returns whether the file exists. */
bool file_identity(const char *path, struct buffer *identity);

/* The width in characters of the terminal that `path` writes to, or 0 if it is no terminal. */
int32_t terminal_columns(const char *path);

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

/* A converter from an encoding, by its iconv name, to UTF-8. NULL if there is none. */
struct code_page *code_page_open(const char *name);
/* Appends the text, and returns how many of its bytes were valid. */
size_t code_page_read(struct code_page *page, const uint8_t *data, size_t size,
                      struct buffer *utf8);
/* Accepts NULL. */
void code_page_close(struct code_page *page);

/*
 * Loads a shared library that few runs need, and that would slow the start of all. It stays loaded.
 * Sets each of `functions` from the name that stands in its place in `names`, which spaces part.
 */
bool library_load(const char *name, int32_t version, const char *names, void *functions);

/* Like malloc(), for memory that is about to be written all over: in huge pages where there are
 * any, since a fault for each small one costs more than decoding. */
void *memory_to_fill(size_t size);

/* The cores that this process may use. */
size_t count_cores(void);
/* Threads with one lock and one condition between them. NULL on failure. End with crew_join(). */
struct crew *crew_new(void);
/* Numbers them from 1, and returns how many could be started. */
size_t crew_start(struct crew *crew, size_t count, void (*work)(void *context, size_t number),
                  void *context);
void crew_lock(struct crew *crew);
void crew_unlock(struct crew *crew);
/* With the lock held, waits for crew_wake(). It may also return without one. */
void crew_wait(struct crew *crew);
void crew_wake(struct crew *crew);
void crew_join(struct crew *crew);

/* A clock that never steps. */
int64_t clock_ns(void) PRIVATE_API(clock_ns);
int64_t clock_ms(void) PRIVATE_API(clock_ms);
/* May return early when a signal arrives. */
void sleep_ms(int64_t ms) PRIVATE_API(sleep_ms);

#endif
