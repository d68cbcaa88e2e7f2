#include "glass.h"

#include <stdio.h>

#include "pack/pack.h"

bool complain(const char *cause)
{
    fprintf(stderr, "%s\n", cause);
    return false;
}

bool add_glass(const struct board *board, struct buffer *pbm)
{
    struct bitmap glass;
    lcdkit_error err;
    if (!board_draw(board, &glass, &err))
        return complain(err.message);
    buffer_printf(pbm, "P4\n%d %d\n", glass.width, glass.height);
    pack(&glass, (struct packing){.layout = LAYOUT_ROWS_MSB}, pbm);
    bitmap_free(&glass);
    return true;
}
