/*
 * A screen file in memory; lcdscreen(5) defines the format. Each item becomes one or two strokes,
 * and a stroke is one call of lib/firmware. draw.c makes those calls for a preview, and c_draw.c
 * writes them as C. Places and sizes are in dots, or on a character display in cells.
 */
#ifndef LCDKIT_SCREEN_SCREEN_FILE_H
#define LCDKIT_SCREEN_SCREEN_FILE_H

#include <stdatomic.h>

#include "convert/asset.h"
#include "core/bounds.h"
#include "screen/blobs.h"
#include "screen/font_pool.h"
#include "screen/values.h"

enum { NO_VALUE = -1, EVERY_SCREEN = -1 };

/* --if. For a text, its value is 0 if it is empty, and otherwise 1. */
struct condition {
    int32_t value;
    int32_t low, high;
    bool is_negated;
};

/* The strings of a text item: `count` for each language in turn, in the codes of its font. */
struct phrase_list {
    struct codes *items;
    size_t count;
    bool varies;  /* between the languages; if not, the table has only the first */
    size_t table; /* a blob of strings; or one string, if that is all */
};

/* A value in a text. */
struct placeholder {
    int32_t value;
    int32_t digits; /* as lcdkit_put_number() takes them */
    struct phrase_list labels;
};

/* The control character that stands for a placeholder. A newline is left out. */
static inline char placeholder_mark(size_t index)
{
    return (char)(index + 1 < '\n' ? index + 1 : index + 2);
}

/* A text that the firmware puts together, or a menu, whose labels are its one placeholder. */
struct item_text {
    size_t languages; /* 1 if it uses no string */
    struct phrase_list templates;
    struct placeholder placeholders[MAX_PLACEHOLDERS];
    size_t placeholder_count;
    uint8_t how[MAX_LANGUAGES]; /* as lcdkit_draw_text() takes it */
    size_t how_blob;            /* if it differs between the languages; or NO_BLOB */
    size_t font;
    int32_t ink_top, ink_bottom; /* the rows of a line that its own glyphs reach */
    int32_t line_pitch;          /* that the font asks for */
    lcdkit_style style;
    size_t style_number;
    bool is_big, scrolls, is_menu, sets_own_width;
    bool has_fixed_value; /* see screen_file_with_texts() */
    int32_t most_lines;   /* for lcdkit_wrap(); 0 if it is not wrapped at run time */
    size_t buffer_bytes;  /* 0 if it is drawn straight from flash */
};

enum stroke_kind {
    STROKE_FILL,
    STROKE_FRAME,
    STROKE_LINE,
    STROKE_PICTURE,
    STROKE_BAR,
    STROKE_GRAPH,
    STROKE_TEXT,
    STROKE_MENU
};

struct stroke {
    enum stroke_kind kind;
    struct rect box;
    uint8_t mode;  /* an enum lcd_mode */
    int32_t value; /* that it shows, or NO_VALUE */
    size_t dots;   /* a blob: the frames of a picture, the blocks of a bar, or a menu's marker */
    /* A picture. */
    int32_t frames;
    size_t frame_bytes;
    size_t ends; /* a blob of times, if the frames follow the clock */
    bool is_compressed;
    /* A bar that grows upwards, or a line that rises to the right. */
    bool is_upright;
    int32_t steps; /* the dots of a bar in one cell; 0 on a graphic panel */
};

struct item {
    const struct item_kind *kind;
    size_t line;
    char *place; /* "file:line" */
    char *operand;
    lcdkit_options *options;
    int32_t screen; /* or EVERY_SCREEN */

    struct condition conditions[MAX_CONDITIONS];
    size_t condition_count;
    struct rect box;
    struct stroke strokes[2];
    size_t stroke_count;
    struct item_text *text; /* or NULL */
    bool is_text;           /* a fixed text is a picture, and has no `text` */
};

struct screen_file {
    atomic_int users; /* the screen object, and each asset that was made from it */
    char *path;
    lcdkit_options *options; /* those that hold for the whole file */
    struct strings inputs;
    struct buffer source;
    const char *const *fixed_texts; /* only during screen_file_with_texts() */
    bool has_faulty_defaults;       /* so the panel or a font may not be the one that was meant */

    struct value_list values;
    struct item *items;
    size_t item_count;
    lcdkit_asset *strings; /* or NULL */

    bool in_cells;
    struct cell_screen shape; /* if it is in cells */
    int32_t width, height;
    struct packing packing; /* of the frame buffer, in the upright view */

    struct blobs blobs;
    struct font_pool fonts;
    struct symbols symbols;
    struct readings examples;
};

static inline size_t language_count(const struct screen_file *file)
{
    return file->values.items[LANGUAGE_VALUE].choices.count;
}

/* The height of a row of the file on a canvas: a cell counts as 8 dots. */
static inline int32_t row_height(const struct screen_file *file)
{
    return file->in_cells ? 8 : 1;
}

static inline bool item_is_on(const struct item *item, int32_t screen)
{
    return item->screen == EVERY_SCREEN || item->screen == screen;
}

static inline bool condition_holds(const struct condition *condition, int32_t number)
{
    return (number >= condition->low && number <= condition->high) != condition->is_negated;
}

static inline size_t cell_count(const struct screen_file *file)
{
    return area_of(file->shape.stride, file->height);
}

static inline struct rect box_on_canvas(const struct screen_file *file, struct rect box)
{
    return (struct rect){box.x, box.y * row_height(file), box.width, box.height * row_height(file)};
}

struct line_ends {
    int16_t x1, y1, x2, y2;
};
struct line_ends line_ends_of(const struct stroke *line);
/* What the highest number of its value stands for: the last frame, or the dots of a full bar. */
int32_t stroke_scale(const struct stroke *stroke);

/* Whether the value decides what the item looks like, or whether it is shown. */
bool item_shows(const struct item *item, int32_t value);
bool item_tests(const struct item *item, int32_t value);
/* Whether it follows the clock. */
bool item_moves(const struct item *item);
/* Makes an item that has a fault draw nothing. */
void item_clear(struct item *item);

/* The same packing for a picture or a glyph, which has no padding. */
struct packing picture_packing(const struct screen_file *file);
/* The panel, as -p spells it. */
const char *screen_file_panel(const struct screen_file *file);
/* The bytes that ui_render() writes. */
size_t screen_file_ram_bytes(const struct screen_file *file);
void item_free(struct item *item);
/* Frees the file if this was its last user. Accepts NULL. */
void screen_file_release(void *file);

#endif
