/* The values that a screen file declares, and what they read at one moment. */
#ifndef LCDKIT_SCREEN_VALUES_H
#define LCDKIT_SCREEN_VALUES_H

#include <lcdkit/lcdkit.h>

#include "core/unicode.h"

enum value_kind { VALUE_NUMBER, VALUE_CHOICE, VALUE_TEXT };
/* Every file has these two. Without strings, the language has one choice and no name. */
enum { SCREEN_VALUE, LANGUAGE_VALUE, FIRST_OWN_VALUE };

struct screen_value {
    char name[64];
    char *place;             /* "file:line", or NULL */
    lcdkit_options *options; /* of its line, or NULL */
    bool is_faulty;          /* its line has a fault, so the items that need it are passed over */
    enum value_kind kind;
    int32_t low, high; /* a number as an integer; or the first and the last choice */
    int32_t decimals;
    struct strings choices;
    struct strings choice_places; /* if they have lines of their own */
    struct codes characters;      /* the set that a text may hold; empty for all */
    int32_t length;               /* of a text, in characters */
    size_t size;                  /* of a text in bytes, with its NUL */
    size_t history;               /* the bytes of its samples; 0 if it has no graph */
};

struct value_list {
    struct screen_value *items;
    size_t count;
};

/* A new value at the end, or NULL. It moves when the next one is added. */
struct screen_value *value_list_add(struct value_list *list, const char *name, lcdkit_error *err);
/* Fails with no message, for a fault that follows from one that has been reported. */
static inline bool fail_as_told(lcdkit_error *err)
{
    *err = (lcdkit_error){.status = LCDKIT_OK};
    return false;
}
/* The index of a value, or -1. */
int32_t value_list_find(const struct value_list *list, const char *name);
/* The same, but a name that is unknown is an error that names the likeliest value. */
bool value_list_require(const struct value_list *list, const char *name, int32_t *index,
                        lcdkit_error *err);
void value_list_free(struct value_list *list);

/* Makes the value what the second word of its line says: LOW..HIGH, a list of choices, or "text".
 */
bool value_declare(struct screen_value *value, const char *type, lcdkit_error *err);
bool value_add_choice(struct screen_value *value, const char *choice, lcdkit_error *err);
/* Reads a number in the value's decimals, which may be out of its range; or a choice. */
bool value_parse(const struct screen_value *value, const char *text, int32_t *number,
                 lcdkit_error *err);
/* Appends the number or the choice as value_parse() reads it. */
void value_spell(const struct screen_value *value, int32_t number, struct buffer *out);

static inline bool value_is_valid(const struct screen_value *value, int32_t number)
{
    return number >= value->low && number <= value->high;
}

struct reading {
    int32_t number; /* for a text, whether it is not empty */
    char *text;     /* `size` bytes */
    uint8_t *history;
    bool is_set;     /* since the start, or since its example */
    bool is_missing; /* only in a live screen */
};

/* The host's form of ui_values. */
struct readings {
    struct reading *items;
    size_t count;
    uint32_t time_ms;
};

/* Copies `from`; or if that is NULL, gives each value its first state. End with readings_free(). */
bool readings_init(struct readings *readings, const struct value_list *values,
                   const struct readings *from, lcdkit_error *err);
/*
 * Sets a value from its spelling. Several numbers with spaces between them replace a history. What
 * cannot be shown as it is gets a note or, if `strict`, is an error. After a failure nothing has
 * changed.
 */
bool reading_set(struct reading *reading, const struct screen_value *value, const char *text,
                 const struct notes *notes, bool strict, lcdkit_error *err);
/* Appends NAME=VALUE. */
void reading_spell(const struct reading *reading, const struct screen_value *value,
                   struct buffer *out);
void readings_free(struct readings *readings);

#endif
