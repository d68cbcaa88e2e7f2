/* Which part of the stored cells of a bare array is the glyph, and how wide each glyph is. */
#ifndef LCDKIT_TARGETS_BARE_SIZE_H
#define LCDKIT_TARGETS_BARE_SIZE_H

#include "targets/bare_form.h"

struct bare_size {
    struct rect box;              /* in the stored cell; it has no width if the size does not fit */
    bool is_stated;               /* by a header or a struct, so the library adds no gap */
    size_t lost_dots;             /* that lie outside the box */
    const struct c_array *widths; /* a table with the width of each glyph, or NULL */
};

/* `width` and `height` are the user's, or 0. Otherwise the source or the dots decide. */
struct bare_size bare_find_size(const struct c_source *source, const struct bare_array *bare,
                                const struct bare_form *form, int32_t width, int32_t height);

#endif
