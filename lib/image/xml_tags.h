/* Walks the tags and attributes of XML text. It checks nothing, since librsvg does that. */
#ifndef LCDKIT_IMAGE_XML_TAGS_H
#define LCDKIT_IMAGE_XML_TAGS_H

#include "core/base.h"

/* Part of the text. */
struct slice {
    const char *start;
    size_t length;
};

struct xml_tag {
    struct slice name;            /* without its namespace prefix */
    const char *attributes, *end; /* `end` is just after the '>' */
    bool opens, closes;           /* <a/> does both */
};

struct xml_attribute {
    struct slice whole, name, value; /* `name` is without its prefix, `value` without its quotes */
};

/* Finds the first tag from `*at` on, and moves past it. Comments and declarations are skipped. */
bool xml_next_tag(const char **at, struct xml_tag *tag);
/* Start with `*at` at the tag's `attributes`. */
bool xml_next_attribute(const char **at, const struct xml_tag *tag,
                        struct xml_attribute *attribute);

bool slice_is(struct slice slice, const char *text);
/* The first place of `text` in the slice, or NULL. */
const char *slice_find(struct slice slice, const char *text);

#endif
