#include "core/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/utf8.h"

enum { MESSAGE_SIZE = sizeof(((lcdkit_error *)NULL)->message) };

void error_set(lcdkit_error *err, lcdkit_status status, const char *format, ...)
{
    char raw[MESSAGE_SIZE];
    va_list args;
    va_start(args, format);
    vsnprintf(raw, sizeof raw, format, args);
    va_end(args);
    err->status = status;
    make_printable(raw, err->message, sizeof err->message);
}

void error_prefix(lcdkit_error *err, const char *format, ...)
{
    /* Half the room, so that a very long name cannot push the cause out. */
    char context[MESSAGE_SIZE / 2];
    va_list args;
    va_start(args, format);
    vsnprintf(context, sizeof context, format, args);
    va_end(args);
    error_set(err, err->status, "%s: %s", context, err->message);
}

void *allocate(size_t count, size_t size, lcdkit_error *err)
{
    void *memory = calloc(count ? count : 1, size);
    if (!memory)
        error_set(err, LCDKIT_ERROR_DATA, "out of memory");
    return memory;
}

char *copy_string(const char *text, lcdkit_error *err)
{
    const size_t size = strlen(text) + 1;
    char *copy = allocate(size, 1, err);
    return copy ? memcpy(copy, text, size) : NULL;
}

void note(const struct notes *notes, const char *format, ...)
{
    if (!notes->handler)
        return;
    char raw[MESSAGE_SIZE];
    va_list args;
    va_start(args, format);
    vsnprintf(raw, sizeof raw, format, args);
    va_end(args);

    lcdkit_error text;
    error_set(&text, LCDKIT_OK, "%s", raw);
    if (notes->subject)
        error_prefix(&text, "%s", notes->subject);
    notes->handler(notes->context, text.message);
}

bool note_or_fail(const struct notes *notes, bool strict, const char *message, lcdkit_error *err)
{
    if (strict)
        return fail(err, "%s", message);
    note(notes, "%s", message);
    return true;
}
