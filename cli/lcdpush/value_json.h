/* The members of a JSON object as values. */
#ifndef CLI_LCDPUSH_VALUE_JSON_H
#define CLI_LCDPUSH_VALUE_JSON_H

#include "core/error.h"

/* A number comes as its spelling, and an array of numbers with spaces between them. */
enum given_kind { GIVEN_TEXT, GIVEN_TRUE, GIVEN_FALSE, GIVEN_NULL };

struct value_receiver {
    /* The strings may hold control characters. */
    void (*take)(void *context, const char *name, enum given_kind kind, const char *text);
    void *context;
    const struct notes *notes; /* about what is skipped or repaired */
};

/* Hands on the members in their order. In a build without Jansson, it only gives a note. */
void value_json_read(const struct value_receiver *receiver, const char *text);

#endif
