/* A JSON text as a tree that knows the line of each value. */
#ifndef LCDKIT_STRINGS_JSON_TREE_H
#define LCDKIT_STRINGS_JSON_TREE_H

#include "core/buffer.h"

enum node_kind { NODE_OBJECT, NODE_ARRAY, NODE_STRING, NODE_NUMBER, NODE_BOOLEAN, NODE_NULL };

struct json_node {
    enum node_kind kind;
    char *key;   /* in an array, the index from 0; empty for the root */
    char *text;  /* of a string, or a number as it is written; else empty */
    size_t line; /* of the key, if there is one */
    size_t size; /* the number of nodes, with all those inside it */
};

/* The nodes in the order of the file, so the root comes first. End with json_tree_free(). */
struct json_tree {
    struct json_node *nodes;
    size_t count;
};

/* `text` is valid UTF-8 with LF line ends. It may have comments, as browsers allow. */
bool json_tree_parse(const char *label, const char *text, struct json_tree *tree,
                     lcdkit_error *err);
void json_tree_free(struct json_tree *tree);

/* What follows the node and all inside it. Its first child, if it has any, is `node + 1`. */
static inline const struct json_node *node_end(const struct json_node *node)
{
    return node + node->size;
}

/* The member of this key, in any letter case, if it is of this kind; else NULL. */
const struct json_node *node_member(const struct json_node *object, const char *key,
                                    enum node_kind kind);

#endif
