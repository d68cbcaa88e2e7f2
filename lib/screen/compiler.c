#include "screen/compiler.h"

#include "core/path.h"

struct rect box_to_the_edge(const struct compiler *compiler)
{
    struct rect box = compiler->item->box;
    box.width = box.width ? box.width : max32(compiler->file->width - box.x, 1);
    box.height = box.height ? box.height : max32(compiler->file->height - box.y, 1);
    return box;
}

struct stroke *add_stroke(const struct compiler *compiler, enum stroke_kind kind, struct rect box)
{
    struct item *item = compiler->item;
    struct stroke *stroke = &item->strokes[item->stroke_count++];
    *stroke =
        (struct stroke){kind, box, LCD_DOTS_SET, NO_VALUE, NO_BLOB, .frames = 1, .ends = NO_BLOB};
    return stroke;
}

void add_picture_bytes(const struct screen_file *file, const struct bitmap *dots,
                       struct buffer *out)
{
    if (file->in_cells)
        buffer_add(out, dots->dots, area_of(dots->width, dots->height));
    else
        pack(dots, picture_packing(file), out);
}

bool add_still(const struct compiler *compiler, const struct bitmap *dots, int32_t x, int32_t y,
               uint8_t mode, lcdkit_error *err)
{
    struct screen_file *file = compiler->file;
    const struct rect ink =
        file->in_cells ? (struct rect){0, 0, dots->width, dots->height} : bitmap_ink(dots);
    struct bitmap part;
    if (ink.width == 0)
        return true;
    if (!bitmap_cut(&part, dots, ink, err))
        return false;
    struct stroke *stroke = add_stroke(compiler, STROKE_PICTURE,
                                       (struct rect){x + ink.x, y + ink.y, ink.width, ink.height});
    struct buffer bytes = {0};
    add_picture_bytes(file, &part, &bytes);
    stroke->mode = mode;
    stroke->frame_bytes = bytes.size;
    const char *operand = compiler->item->operand;
    const bool ok = blobs_add(&file->blobs, BLOB_DOTS, &bytes,
                              compiler->item->kind->operand == OPERAND_IS_FILE ? path_base(operand)
                              : *operand                                       ? operand
                                         : compiler->item->kind->name,
                              &stroke->dots, err);
    buffer_free(&bytes);
    bitmap_free(&part);
    return ok;
}

bool find_operand_value(const struct compiler *compiler, enum value_kind kind, int32_t *index,
                        lcdkit_error *err)
{
    const struct item *item = compiler->item;
    if (!value_list_require(&compiler->file->values, item->operand, index, err))
        return false;
    return compiler->file->values.items[*index].kind == kind ||
           fail_usage(err, "a %s shows %s, and %s is not one; declare it like %s", item->kind->name,
                      kind == VALUE_NUMBER ? "a number" : "a choice", item->operand,
                      kind == VALUE_NUMBER ? "0..100" : "off,heat,cool");
}
