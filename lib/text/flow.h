/* What Unicode's rules say of each character: where it may be parted, and which way it runs. */
#ifndef TEXT_FLOW_H
#define TEXT_FLOW_H

#include "core/unicode.h"

struct flow {
    uint8_t level; /* of embedding; odd runs right to left */
    bool in_rtl_paragraph;
    bool continues; /* it belongs to the letter before it */
    bool may_start_line;
};

/* One for each character, and one more, or NULL. Release them with free(). */
struct flow *flow_of(const struct codes *text, lcdkit_error *err);

/* A space at which a line may end. */
bool is_breaking_space(uint32_t code);
/* The bracket that faces the other way, or else `code`. */
uint32_t mirrored(uint32_t code);

enum { SOFT_HYPHEN = 0xAD };

#endif
