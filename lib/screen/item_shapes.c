/* The items 'box', 'line', 'bar' and 'graph'. */
#include "screen/compiler.h"

#include <stdlib.h>

enum {
    USUAL_BAR_HEIGHT = 8,  /* in dots: one line of the built-in font */
    THINNEST_FRAMED = 4,   /* a thinner bar would have only one row of dots inside its frame */
    THINNEST_WITH_GAP = 7, /* and so would a thinner one with a gap inside the frame */
};

/* The character of a cell of a box or a line, and the plain one that can take its place. */
static uint8_t border_symbol(struct symbols *symbols, struct rect box, int32_t x, int32_t y)
{
    static const uint32_t corners[2][2] = {{U'┌', U'┐'}, {U'└', U'┘'}};
    const bool is_side = x == 0 || x == box.width - 1, is_end = y == 0 || y == box.height - 1;
    if (box.height == 1 || (is_end && !is_side))
        return symbol_of_sign(symbols, '-', '-');
    if (box.width == 1 || (is_side && !is_end))
        return symbol_of_sign(symbols, '|', '!');
    return is_side ? symbol_of_sign(symbols, corners[y > 0][x > 0], '+') : 0;
}

static bool add_cell_box(const struct compiler *compiler, bool is_solid, lcdkit_error *err)
{
    struct symbols *symbols = &compiler->file->symbols;
    const struct rect box = compiler->item->box;
    struct bitmap cells;
    if (!bitmap_init(&cells, box.width, box.height, err))
        return false;
    for (int32_t y = 0; y < box.height; y++)
        for (int32_t x = 0; x < box.width; x++)
            cells.dots[y * box.width + x] =
                is_solid ? symbol_of_sign(symbols, U'█', '#') : border_symbol(symbols, box, x, y);
    const bool ok = add_still(compiler, &cells, box.x, box.y, LCD_DOTS_SET, err);
    bitmap_free(&cells);
    return ok;
}

bool compile_box(struct compiler *compiler, lcdkit_error *err)
{
    const lcdkit_options *options = compiler->item->options;
    const bool inverts = options->picture.invert;
    const struct rect box = compiler->item->box = box_to_the_edge(compiler);
    if (compiler->file->in_cells && inverts)
        return fail_usage(err,
                          "a character display cannot invert its characters; leave out --invert");
    if (compiler->file->in_cells)
        return add_cell_box(compiler, options->item.fill, err);
    add_stroke(compiler, options->item.fill || inverts ? STROKE_FILL : STROKE_FRAME, box)->mode =
        inverts ? LCD_DOTS_INVERT : LCD_DOTS_SET;
    return true;
}

bool compile_line(struct compiler *compiler, lcdkit_error *err)
{
    struct item *item = compiler->item;
    const struct item_point from = item->options->item.at, to = item->options->item.to;
    if (!to.is_given)
        return fail_usage(err, "a line needs its other end; give --to X,Y");
    item->box = (struct rect){min32(from.x, to.x), min32(from.y, to.y), abs(to.x - from.x) + 1,
                              abs(to.y - from.y) + 1};
    const bool is_straight = item->box.width == 1 || item->box.height == 1;
    if (compiler->file->in_cells && !is_straight)
        return fail_usage(err,
                          "on a character display a line cannot slope; give both ends the same "
                          "row or the same column");
    if (compiler->file->in_cells)
        return add_cell_box(compiler, false, err);
    add_stroke(compiler, is_straight ? STROKE_FILL : STROKE_LINE, item->box)->is_upright =
        (from.x < to.x) != (from.y < to.y);
    return true;
}

static bool add_blocks(const struct compiler *compiler, struct stroke *stroke, lcdkit_error *err)
{
    struct screen_file *file = compiler->file;
    stroke->steps = stroke->is_upright ? file->shape.cell_height : CELL_WIDTH;
    if (!file->shape.has_cgram)
        stroke->steps = 1;
    struct buffer bytes = {0};
    uint8_t *blocks = buffer_extend(&bytes, (size_t)stroke->steps + 1);
    if (blocks)
        symbols_of_blocks(&file->symbols, stroke->steps, stroke->is_upright,
                          stroke->kind == STROKE_BAR ? RANK_BAR : RANK_GRAPH, blocks);
    const bool ok = blobs_add(&file->blobs, BLOB_DOTS, &bytes, "blocks", &stroke->dots, err);
    buffer_free(&bytes);
    return ok;
}

bool compile_bar(struct compiler *compiler, lcdkit_error *err)
{
    struct item *item = compiler->item;
    const bool in_cells = compiler->file->in_cells;
    int32_t value;
    if (!find_operand_value(compiler, VALUE_NUMBER, &value, err))
        return false;
    item->box.height = item->box.height ? item->box.height : in_cells ? 1 : USUAL_BAR_HEIGHT;
    const struct rect box = item->box = box_to_the_edge(compiler);
    const int32_t thickness = in_cells ? 0 : min32(box.width, box.height),
                  inset = (thickness >= THINNEST_FRAMED) + (thickness >= THINNEST_WITH_GAP);
    if (inset)
        add_stroke(compiler, STROKE_FRAME, box);
    struct stroke *bar = add_stroke(
        compiler, STROKE_BAR,
        (struct rect){box.x + inset, box.y + inset, box.width - 2 * inset, box.height - 2 * inset});
    bar->value = value;
    bar->is_upright = box.height > box.width;
    return !in_cells || add_blocks(compiler, bar, err);
}

bool compile_graph(struct compiler *compiler, lcdkit_error *err)
{
    int32_t index;
    if (!find_operand_value(compiler, VALUE_NUMBER, &index, err))
        return false;
    const struct rect box = compiler->item->box = box_to_the_edge(compiler);
    struct screen_value *value = &compiler->file->values.items[index];
    struct stroke *graph = add_stroke(compiler, STROKE_GRAPH, box);
    graph->value = index;
    graph->is_upright = true;
    value->history = (size_t)max32((int32_t)value->history, box.width);
    return !compiler->file->in_cells || add_blocks(compiler, graph, err);
}
