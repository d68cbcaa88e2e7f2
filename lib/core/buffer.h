/* Growing memory: a buffer of bytes or text, and a list of any one type. */
#ifndef CORE_BUFFER_H
#define CORE_BUFFER_H

#include <stdarg.h>

#include "core/error.h"

/*
 * Starts zeroed. A failed allocation is remembered and later additions do nothing, so a writer
 * checks once, at the end, with buffer_ok(). A NUL always follows the contents.
 */
struct buffer {
    uint8_t *data;
    size_t size;
    size_t capacity;
    bool failed;
};

/* Makes room for `extra` bytes and a NUL after the contents, without touching it. */
bool buffer_reserve(struct buffer *buffer, size_t extra);
/* Adds `size` zero bytes and returns them, or NULL. */
uint8_t *buffer_extend(struct buffer *buffer, size_t size) PRIVATE_API(buffer_extend);
void buffer_add(struct buffer *buffer, const void *data, size_t size) PRIVATE_API(buffer_add);
void buffer_byte(struct buffer *buffer, uint8_t byte) PRIVATE_API(buffer_byte);
void buffer_text(struct buffer *buffer, const char *text) PRIVATE_API(buffer_text);
void buffer_printf(struct buffer *buffer, const char *format, ...) PRIVATE_API(buffer_printf)
    PRINTF_LIKE(2);
void buffer_vprintf(struct buffer *buffer, const char *format, va_list args);
/* Adds `word` to a list in prose, after `separator` unless it is the first. */
void buffer_join(struct buffer *buffer, const char *separator, const char *word)
    PRIVATE_API(buffer_join);
/* Adds `text` broken at spaces to `width` columns, with `first` or `rest` before each line. */
void buffer_wrap(struct buffer *buffer, const char *text, const char *first, const char *rest,
                 size_t width) PRIVATE_API(buffer_wrap);
void buffer_truncate(struct buffer *buffer, size_t size) PRIVATE_API(buffer_truncate);
/* The contents as a string; never NULL. */
const char *buffer_string(const struct buffer *buffer) PRIVATE_API(buffer_string);
bool buffer_ok(const struct buffer *buffer, lcdkit_error *err) PRIVATE_API(buffer_ok);
/* Hands the contents to a caller who will free() them, and leaves the buffer empty. */
bool buffer_release(struct buffer *buffer, char **text, lcdkit_error *err)
    PRIVATE_API(buffer_release);
void buffer_free(struct buffer *buffer) PRIVATE_API(buffer_free);

/*
 * Makes room for one more item after `count`, and zeroes it. Returns the list, which may have
 * moved, or NULL with the old list intact. The capacity follows from the count, so `items` must
 * come from this function alone.
 */
void *list_grow(void *items, size_t count, size_t item_size, lcdkit_error *err);

/* A list of strings that it owns. Starts zeroed. */
struct strings {
    char **items;
    size_t count;
};

bool strings_add(struct strings *list, const char *text, lcdkit_error *err);
bool strings_add_all(struct strings *list, const struct strings *more, lcdkit_error *err);
/* In byte order. */
void strings_sort(struct strings *list) PRIVATE_API(strings_sort);
void strings_free(struct strings *list) PRIVATE_API(strings_free);

#endif
