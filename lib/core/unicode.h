/* Code points, and how they are shown in messages. */
#ifndef CORE_UNICODE_H
#define CORE_UNICODE_H

#include "core/buffer.h"
#include "core/utf8.h"

enum { LAST_CODE_POINT = 0x10FFFF };

/* A list of code points. Starts zeroed. */
struct codes {
    uint32_t *items;
    size_t count;
};

bool codes_add(struct codes *codes, uint32_t code, lcdkit_error *err);
bool codes_add_all(struct codes *codes, const struct codes *more, lcdkit_error *err);
/* Sorts, and drops repeats. */
void codes_make_set(struct codes *codes);
/* Whether a set made by codes_make_set() holds `code`. */
bool codes_contain(const struct codes *set, uint32_t code);
/* The place of `code` in such a set, or the set's count if it is not there. */
size_t codes_index(const struct codes *set, uint32_t code);
/* Adds `code`, which must not be there yet, to such a set. */
bool codes_insert(struct codes *set, uint32_t code, lcdkit_error *err);
void codes_free(struct codes *codes);

void utf8_add(struct buffer *buffer, uint32_t code);

/* An accent or the like, which takes no room of its own. */
bool is_mark(uint32_t code);
/* A letter, a digit, a mark or a sign. */
bool should_have_ink(uint32_t code);
/* A joiner, a soft hyphen, a direction mark or the like, which only steers the layout. */
bool is_invisible(uint32_t code);
/* Another single character that Unicode calls the same, or else `code`. */
uint32_t canonical_twin(uint32_t code);

/* "'ą' (U+0105)", or the code point alone for a character that cannot be shown. */
struct character_name {
    char text[24];
};
struct character_name name_character(uint32_t code);

/* Characters in one message: the first few are named, runs as ranges, and the rest counted. */
struct character_list {
    char text[1024];
    size_t count;
    size_t items, named;
    size_t item_start, length; /* of the last item in `text`, and of all that are named */
    uint32_t first, last;      /* of that item */
    bool can_grow;
};

/* `detail` follows the name, and may be empty. */
void character_list_add(struct character_list *list, uint32_t code, const char *detail);

#endif
