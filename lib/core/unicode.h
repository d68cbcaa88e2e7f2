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

/* "'ą' (U+0105)", or the code point alone for a character that cannot be shown. */
struct character_name {
    char text[24];
};
struct character_name name_character(uint32_t code);

/* Characters named in one message. Past the room that a message has, they are only counted. */
struct character_list {
    char text[1700];
    size_t count;
    size_t named;
    size_t length;
};

/* `detail` follows the name, and may be empty. */
void character_list_add(struct character_list *list, uint32_t code, const char *detail);

#endif
