/* Which layout an array of unknown origin probably has. docs/decoding.md has the method. */
#ifndef LCDKIT_PACK_RANKING_H
#define LCDKIT_PACK_RANKING_H

#include "core/error.h"
#include "pack/layouts.h"

/* One frame or several. With a height of 0, it is one frame, as high as its bytes allow. */
struct packed_dots {
    const uint8_t *bytes;
    size_t size;
    int32_t width, height;
};

struct ranked_layout {
    enum layout layout;
    double roughness;  /* comparable only within one ranking; less is likelier */
    uint32_t checksum; /* equal where two layouts give the same dots */
};

struct layout_ranking {
    size_t count; /* 0 if no layout fits */
    struct ranked_layout items[LAYOUT_COUNT];
};

/* Lists each layout that fits the size, the likeliest first. Of equally smooth pictures, such as
 * mirror images, the more usual layout comes first. Fails only if memory runs out. */
bool rank_layouts(struct packed_dots dots, struct layout_ranking *ranking, lcdkit_error *err);
/* NULL if that layout does not fit. */
const struct ranked_layout *ranking_find(const struct layout_ranking *ranking, enum layout layout);
/* Whether `a` is smoother than `b` at all, and whether by so much that `b` looks scrambled. */
bool is_smoother(const struct ranked_layout *a, const struct ranked_layout *b);
bool is_clearly_smoother(const struct ranked_layout *a, const struct ranked_layout *b);
/* By so much that `b` is in doubt even where the user has named it. */
bool is_far_smoother(const struct ranked_layout *a, const struct ranked_layout *b);

#endif
