/* Errors and notes. Inside the library, a function that can fail returns false and fills `err`. */
#ifndef CORE_ERROR_H
#define CORE_ERROR_H

#include <lcdkit/error.h>

#include "core/base.h"

/* Both make the message safe for a terminal, whatever the arguments hold. */
void error_set(lcdkit_error *err, lcdkit_status status, const char *format, ...)
    PRIVATE_API(error_set) PRINTF_LIKE(3);
/* Puts "<context>: " before the message. */
void error_prefix(lcdkit_error *err, const char *format, ...) PRIVATE_API(error_prefix)
    PRINTF_LIKE(2);

/* These are false, so that a function can end with `return fail(...)`. */
#define fail(err, ...) (error_set(err, LCDKIT_ERROR_DATA, __VA_ARGS__), false)
#define fail_usage(err, ...) (error_set(err, LCDKIT_ERROR_USAGE, __VA_ARGS__), false)
#define fail_adapter(err, ...) (error_set(err, LCDKIT_ERROR_ADAPTER, __VA_ARGS__), false)
#define fail_mismatch(err, ...) (error_set(err, LCDKIT_ERROR_MISMATCH, __VA_ARGS__), false)
#define fail_memory(err) fail(err, "out of memory")
#define fail_within(err, ...) (error_prefix(err, __VA_ARGS__), false)

static inline lcdkit_status status_of(bool ok, const lcdkit_error *err)
{
    return ok ? LCDKIT_OK : err->status;
}

/* Zeroed memory, or NULL with `err` filled. A count of 0 is allowed. */
void *allocate(size_t count, size_t size, lcdkit_error *err) PRIVATE_API(allocate);
char *copy_string(const char *text, lcdkit_error *err);

/* Where warnings and hints go. With no handler they are dropped. */
struct notes {
    void (*handler)(void *context, const char *message);
    void *context;
    const char *subject; /* put before each note, if not NULL */
};

void note(const struct notes *notes, const char *format, ...) PRIVATE_API(note) PRINTF_LIKE(2);

/* Begins each note that is a further fault, beside the one that the error names. */
#define FAULT_MARK "fault: "

/* For a loss that --strict forbids: an error if `strict`, and otherwise a note. */
bool note_or_fail(const struct notes *notes, bool strict, const char *message, lcdkit_error *err)
    PRIVATE_API(note_or_fail);

#endif
