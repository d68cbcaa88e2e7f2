/* What the unit tests share. */
#ifndef TESTS_SUPPORT_SUPPORT_H
#define TESTS_SUPPORT_SUPPORT_H

#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bitmap.h"
#include "panel/panel.h"

/* Both expect a variable `err` in scope. */
#define assert_ok(call) cr_assert(call, "%s", err.message)
#define assert_fails(call, words)                                                                  \
    do {                                                                                           \
        cr_assert_not(call);                                                                       \
        cr_assert(strstr(err.message, words), "\"%s\" lacks \"%s\"", err.message, words);          \
    } while (0)

/* A repeatable number from 0 to `bound` - 1. */
int32_t random_below(uint64_t *state, int32_t bound);
struct bitmap random_bitmap(uint64_t *state, int32_t width, int32_t height);
/* From rows such as "#.#|.#.". */
struct bitmap bitmap_from_text(const char *rows);
void assert_same_dots(const struct bitmap *actual, const struct bitmap *expected);
void assert_bytes(const struct buffer *actual, const char *expected_hex);
struct panel panel_named(const char *name);

#endif
