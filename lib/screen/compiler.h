/* What the files that compile the items share. */
#ifndef LCDKIT_SCREEN_COMPILER_H
#define LCDKIT_SCREEN_COMPILER_H

#include "screen/screen_file.h"
#include "strings/faults.h"

/* The item in hand. Its errors and notes are given its place. */
struct compiler {
    struct screen_file *file;
    struct faults *faults;
    struct item *item;
    struct notes notes;
};

typedef bool item_compiler(struct compiler *compiler, lcdkit_error *err);

enum item_operand { OPERAND_IS_ABSENT, OPERAND_IS_FILE, OPERAND_IS_VALUE, OPERAND_IS_TEXT };

struct item_kind {
    const char *name;
    enum item_operand operand;
    uint32_t groups;     /* of the options that it takes */
    const char *options; /* further ones, as "a|b|c" */
    item_compiler *compile;
};

item_compiler compile_image, compile_text, compile_menu, compile_bar, compile_graph, compile_box,
    compile_line;

/* The item's box. A side that --size leaves open reaches to the edge of the panel. */
struct rect box_to_the_edge(const struct compiler *compiler);
/* A new stroke of the item, which sets its dots and has no value and no blobs. */
struct stroke *add_stroke(const struct compiler *compiler, enum stroke_kind kind, struct rect box);
/* Adds a stroke for dots or symbols at a place, without their blank margins. Blank dots add none.
 */
bool add_still(const struct compiler *compiler, const struct bitmap *dots, int32_t x, int32_t y,
               uint8_t mode, lcdkit_error *err);
/* Appends dots or symbols as the firmware draws them. */
void add_picture_bytes(const struct screen_file *file, const struct bitmap *dots,
                       struct buffer *out);
/* Finds the value that the item names, which must be of this kind. */
bool find_operand_value(const struct compiler *compiler, enum value_kind kind, int32_t *index,
                        lcdkit_error *err);

#endif
