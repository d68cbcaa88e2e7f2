/*
 * All that lcdkit asks of the operating system. posix_*.c and windows_*.c each answer for
 * one, and the other files of this folder for both. Paths and text are UTF-8.
 */
#ifndef OS_OS_H
#define OS_OS_H

#include <stdio.h>

#include "core/buffer.h"

/* These fail with errno set, like fopen(). */
FILE *file_open(const char *path, const char *mode);
/* A file with no name, for writing and reading back. */
FILE *file_open_scratch(void);
/* A new file that is to take the place, and the mode, of `target`, if that may be written. */
FILE *file_create_for(const char *path, const char *target);
/* In one step. */
bool file_replace(const char *path, const char *target);
void file_remove(const char *path);
/*
 * On POSIX, file_create_for() makes its file with the first, which returns a descriptor like
 * open(). The second is told when that file has been renamed or removed. Both are weak symbols: a
 * command defines its own, to remove such files when a signal ends it. So the library needs no
 * handler.
 */
int temporary_create(const char *path);
void temporary_forget(const char *path);

/* 0 unless it is a regular file. */
uint64_t stream_size(FILE *stream);
/* Like fwrite(), but a console gets the text in its own encoding. */
bool stream_write(FILE *stream, const void *data, size_t size);
bool stream_is_terminal(FILE *stream);
/* False unless standard input is a console with its own encoding. Stops once past `limit`. */
bool console_read(struct buffer *text, size_t limit);

/* Whether anything has that name. */
bool file_exists(const char *path);

/* Standard input, a pipe or a device: it can be read only once, and that may wait. */
bool file_is_stream(const char *path);
bool is_folder(const char *path);
/* Adds the names in a folder, in no order. Errors name the folder. */
bool folder_list(const char *path, struct strings *names, lcdkit_error *err)
    PRIVATE_API(folder_list);

/* Tells files, and versions of one file, apart. */
struct file_stamp {
    uint64_t device, inode, size, changed_ns;
};
/* False unless `path` leads to a regular file. "-" is standard input. */
bool file_stamp(const char *path, struct file_stamp *stamp);

/* Whether it names a file that the shell holds open, and may be appending to. */
bool file_is_descriptor(const char *path);
/*
 * Appends the absolute name of the file that writing to `path` would make or replace. With
 * `to_compare`, it is in capitals where case does not count.
 */
void file_destination(const char *path, bool to_compare, struct buffer *resolved);

/* The width in characters of the terminal that `path` writes to, or 0 if it is no terminal. */
int32_t terminal_columns(const char *path);

/* For a command: prepares its signals and standard streams, and adds its arguments to `words`. */
bool process_start(int argc, char **argv, struct strings *words, lcdkit_error *err);
uint32_t process_number(void);
bool shell_expands_wildcards(void);

/* Appends the path of a font in the system's own list, if it has one, by its name or its file's. */
bool system_font_find(const char *name, struct buffer *path);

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
/* Threads with one lock and one condition between them. NULL on failure. End with threads_join().
 */
struct threads *threads_new(void);
/* Numbers them from 1, and returns how many could be started. */
size_t threads_start(struct threads *threads, size_t count,
                     void (*work)(void *context, size_t number), void *context);
void threads_lock(struct threads *threads);
void threads_unlock(struct threads *threads);
/* With the lock held, waits for threads_wake(). It may also return without one. */
void threads_wait(struct threads *threads);
void threads_wake(struct threads *threads);
void threads_join(struct threads *threads);

/* A clock that never steps. */
int64_t clock_ns(void) PRIVATE_API(clock_ns);
int64_t clock_ms(void) PRIVATE_API(clock_ms);
/* May return early when a signal arrives. */
void sleep_ms(int64_t ms) PRIVATE_API(sleep_ms);

#endif
