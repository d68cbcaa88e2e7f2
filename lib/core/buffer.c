#include "core/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool buffer_reserve(struct buffer *buffer, size_t extra)
{
    if (buffer->failed)
        return false;
    if (buffer->data && extra < buffer->capacity - buffer->size)
        return true;
    const size_t capacity = buffer->size * 2 + extra + 64;
    uint8_t *data = extra < SIZE_MAX / 4 ? realloc(buffer->data, capacity) : NULL;
    if (!data) {
        buffer->failed = true;
        return false;
    }
    buffer->data = data;
    buffer->capacity = capacity;
    return true;
}

uint8_t *buffer_extend(struct buffer *buffer, size_t size)
{
    if (!buffer_reserve(buffer, size))
        return NULL;
    uint8_t *added = memset(buffer->data + buffer->size, 0, size + 1);
    buffer->size += size;
    return added;
}

void buffer_add(struct buffer *buffer, const void *data, size_t size)
{
    if (size == 0 || !buffer_reserve(buffer, size))
        return;
    memcpy(buffer->data + buffer->size, data, size);
    buffer->size += size;
    buffer->data[buffer->size] = 0;
}

void buffer_byte(struct buffer *buffer, uint8_t byte)
{
    buffer_add(buffer, &byte, 1);
}

void buffer_text(struct buffer *buffer, const char *text)
{
    buffer_add(buffer, text, strlen(text));
}

void buffer_vprintf(struct buffer *buffer, const char *format, va_list args)
{
    va_list again;
    va_copy(again, args);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    char *room = length > 0 ? (char *)buffer_extend(buffer, (size_t)length) : NULL;
    if (room)
        vsnprintf(room, (size_t)length + 1, format, args);
}

void buffer_printf(struct buffer *buffer, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    buffer_vprintf(buffer, format, args);
    va_end(args);
}

void buffer_join(struct buffer *buffer, const char *separator, const char *word)
{
    if (buffer->size > 0)
        buffer_text(buffer, separator);
    buffer_text(buffer, word);
}

void buffer_wrap(struct buffer *buffer, const char *text, const char *first, const char *rest,
                 size_t width)
{
    for (const char *prefix = first; *text; prefix = rest) {
        size_t length = strcspn(text, " ");
        while (text[length]) {
            const size_t longer = length + 1 + strcspn(text + length + 1, " ");
            if (strlen(prefix) + longer > width)
                break;
            length = longer;
        }
        buffer_printf(buffer, "%s%.*s\n", prefix, (int)length, text);
        text += length + strspn(text + length, " ");
    }
}

void buffer_truncate(struct buffer *buffer, size_t size)
{
    if (size < buffer->size) {
        buffer->size = size;
        buffer->data[size] = 0;
    }
}

const char *buffer_string(const struct buffer *buffer)
{
    return buffer->data ? (const char *)buffer->data : "";
}

bool buffer_ok(const struct buffer *buffer, lcdkit_error *err)
{
    return !buffer->failed || fail_memory(err);
}

bool buffer_release(struct buffer *buffer, char **text, lcdkit_error *err)
{
    const bool ok = buffer_extend(buffer, 0) != NULL;
    *text = ok ? (char *)buffer->data : NULL;
    if (ok)
        buffer->data = NULL;
    buffer_free(buffer);
    return ok || fail_memory(err);
}

void buffer_free(struct buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct buffer){0};
}

void *list_grow(void *items, size_t count, size_t item_size, lcdkit_error *err)
{
    const bool full = (count & (count - 1)) == 0;
    uint8_t *grown = full ? realloc(items, (count ? count * 2 : 1) * item_size) : items;
    if (!grown) {
        error_set(err, LCDKIT_ERROR_DATA, "out of memory");
        return NULL;
    }
    memset(grown + count * item_size, 0, item_size);
    return grown;
}

bool strings_add(struct strings *list, const char *text, lcdkit_error *err)
{
    char **items = list_grow(list->items, list->count, sizeof *items, err);
    if (!items)
        return false;
    list->items = items;
    items[list->count] = copy_string(text, err);
    if (!items[list->count])
        return false;
    list->count++;
    return true;
}

bool strings_add_all(struct strings *list, const struct strings *more, lcdkit_error *err)
{
    for (size_t i = 0; i < more->count; i++)
        if (!strings_add(list, more->items[i], err))
            return false;
    return true;
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

void strings_sort(struct strings *list)
{
    if (list->count)
        qsort(list->items, list->count, sizeof *list->items, compare_names);
}

void strings_free(struct strings *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i]);
    free(list->items);
    *list = (struct strings){0};
}
