/* The item 'image'. It goes through the conversion of 'lcdconv image'. */
#include "screen/compiler.h"

#include "core/path.h"
#include "os/os.h"
#include "pack/compress.h"

/* A frame's dots; or on a character display, its cells as symbols. */
static bool frame_picture(struct screen_file *file, const struct frame *frame,
                          struct bitmap *picture, lcdkit_error *err)
{
    const struct cell_screen *cells = &frame->cells;
    if (!file->in_cells)
        return bitmap_cut(picture, &frame->dots,
                          (struct rect){0, 0, frame->dots.width, frame->dots.height}, err);
    if (!bitmap_init(picture, cells->columns, cells->rows, err))
        return false;
    for (size_t i = 0; i < area_of(cells->columns, cells->rows); i++)
        picture->dots[i] = symbol_of_cell(&file->symbols, cells, cells->codes[i]);
    return true;
}

static bool compress(const struct screen_file *file, const struct stroke *stroke,
                     struct buffer *bytes, lcdkit_error *err)
{
    const size_t size = stroke->frame_bytes,
                 line = (size_t)pack_line_bytes(picture_packing(file), stroke->box.width,
                                                stroke->box.height);
    struct buffer packed = {0};
    bool ok = buffer_ok(bytes, err);
    for (size_t at = 0; ok && at < bytes->size; at += size)
        ok = compress_frame(bytes->data + at, at ? bytes->data + at - size : NULL, size, line,
                            &packed, err);
    buffer_free(bytes);
    *bytes = packed;
    return ok;
}

static bool add_frames(const struct compiler *compiler, const struct sequence *sequence,
                       struct stroke *stroke, lcdkit_error *err)
{
    struct screen_file *file = compiler->file;
    struct buffer bytes = {0};
    bool ok = true;
    for (int32_t i = 0; ok && i < stroke->frames; i++) {
        struct bitmap picture = {0};
        ok = frame_picture(file, &sequence->frames[i], &picture, err);
        if (ok)
            add_picture_bytes(file, &picture, &bytes);
        bitmap_free(&picture);
    }
    stroke->frame_bytes = bytes.size / (size_t)stroke->frames;
    ok = ok && (!stroke->is_compressed || compress(file, stroke, &bytes, err)) &&
         blobs_add(&file->blobs, BLOB_DOTS, &bytes, path_base(compiler->item->operand),
                   &stroke->dots, err);
    buffer_free(&bytes);
    return ok;
}

static bool add_times(const struct compiler *compiler, const struct sequence *sequence,
                      size_t *blob, lcdkit_error *err)
{
    struct buffer ends = {0};
    uint64_t sum = 0;
    for (size_t i = 0; i < sequence->count; i++) {
        sum += (uint64_t)max32(sequence->frames[i].delay_ms, 1);
        const uint32_t end = (uint32_t)sum;
        buffer_add(&ends, &end, sizeof end);
    }
    const bool ok =
        (sum < UINT32_MAX || fail(err, "the animation lasts longer than the limit of 49 days")) &&
        blobs_add(&compiler->file->blobs, BLOB_ENDS, &ends, path_base(compiler->item->operand),
                  blob, err);
    buffer_free(&ends);
    return ok;
}

/* A number with more states than there are frames is scaled to them. */
static bool follow_value(const struct compiler *compiler, struct stroke *stroke, lcdkit_error *err)
{
    const struct value_list *values = &compiler->file->values;
    if (!value_list_require(values, compiler->item->options->item.frame, &stroke->value, err))
        return false;
    const struct screen_value *value = &values->items[stroke->value];
    const int32_t states = value->high - value->low + 1;
    if (value->kind == VALUE_TEXT)
        return fail_usage(err, "%s is a text; name a number or a choice", value->name);
    if (stroke->frames == 1)
        return fail(err, "the picture has only one frame; cut a sheet into frames with --tile WxH");
    if (value->kind == VALUE_CHOICE && states > stroke->frames)
        return fail(err, "%s has %d choices, and the picture has %d frames; add frames",
                    value->name, states, stroke->frames);
    if (states < stroke->frames)
        note(&compiler->notes, "%s has %d states, so only the first %d of the %d frames are stored",
             value->name, states, states, stroke->frames);
    stroke->frames = min32(stroke->frames, states);
    return true;
}

static bool add_sequence(const struct compiler *compiler, const struct sequence *sequence,
                         const struct stroke *model, lcdkit_error *err)
{
    if (model->frames > 1 || model->is_compressed) {
        struct stroke *stroke = add_stroke(compiler, STROKE_PICTURE, model->box);
        *stroke = *model;
        return add_frames(compiler, sequence, stroke, err);
    }
    struct bitmap picture = {0};
    const bool ok = frame_picture(compiler->file, sequence->frames, &picture, err) &&
                    add_still(compiler, &picture, model->box.x, model->box.y, model->mode, err);
    bitmap_free(&picture);
    return ok;
}

static bool add_strokes(const struct compiler *compiler, const struct sequence *sequence,
                        lcdkit_error *err)
{
    struct item *item = compiler->item;
    const struct frame *first = sequence->frames;
    item->box.width = compiler->file->in_cells ? first->cells.columns : first->dots.width;
    item->box.height = compiler->file->in_cells ? first->cells.rows : first->dots.height;
    struct stroke model = {STROKE_PICTURE,  item->box,
                           LCD_DOTS_CLEAR,  NO_VALUE,
                           NO_BLOB,         .frames = (int32_t)sequence->count,
                           .ends = NO_BLOB, .is_compressed = item->options->compress};
    if (max32(item->box.width, item->box.height) > MAX_SCREEN_SIDE)
        return fail(err, "the picture is past the limit of %d a side", MAX_SCREEN_SIDE);
    if (item->options->item.frame && !follow_value(compiler, &model, err))
        return fail_within(err, "--frame");
    if (model.value == NO_VALUE && model.frames > 1 &&
        !add_times(compiler, sequence, &model.ends, err))
        return false;
    if (sequence->mask && !add_sequence(compiler, sequence->mask, &model, err))
        return false;
    model.mode = LCD_DOTS_SET;
    return add_sequence(compiler, sequence, &model, err);
}

/* On a character display --size counts cells, and the conversion takes dots. */
static bool size_in_dots(const struct compiler *compiler, lcdkit_error *err)
{
    const struct cell_screen dot = {.cell_width = 1, .cell_height = 1};
    const struct cell_screen *shape = compiler->file->in_cells ? &compiler->file->shape : &dot;
    const struct rect box = compiler->item->box;
    struct buffer size = {0};
    if (box.width)
        buffer_printf(&size, "%d", box.width * shape->cell_width);
    buffer_text(&size, "x");
    if (box.height)
        buffer_printf(&size, "%d", box.height * shape->cell_height);
    const bool ok =
        (!box.width && !box.height) ||
        lcdkit_options_set(compiler->item->options, "size", buffer_string(&size), err) == LCDKIT_OK;
    buffer_free(&size);
    return ok;
}

bool compile_image(struct compiler *compiler, lcdkit_error *err)
{
    struct screen_file *file = compiler->file;
    const struct item *item = compiler->item;
    if (file->in_cells && !file->shape.has_cgram)
        return fail_usage(err, "in character mode the LC7981 shows only its ROM; a picture needs "
                               "--mode graphic");
    if (file->in_cells && (item->box.width > file->width || item->box.height > file->height))
        return fail_usage(
            err,
            "here a size counts characters and not dots, and the panel has only %dx%d; "
            "give the picture a size such as 2x1",
            file->width, file->height);
    if (is_folder(item->operand) && !item->options->animate)
        return fail_usage(err,
                          "%s is a folder; name one picture, or give --animate to make its "
                          "pictures the frames of one animation",
                          item->operand);
    if (is_folder(item->operand))
        path_trim_separators(item->operand);
    lcdkit_asset *asset = NULL;
    const char *const paths[] = {item->operand};
    bool ok = size_in_dots(compiler, err) &&
              lcdkit_asset_from_pictures(item->options, paths, 1, &asset, err) == LCDKIT_OK;
    if (ok) {
        fact_set(&asset->facts, TO_SOURCE, true);
        fact_set(&asset->facts, KEEPS_TIMES, true);
        fact_set(&asset->facts, IS_ANIMATION,
                 fact_holds(&asset->facts, IS_ANIMATION) && !item->options->item.frame);
    }
    ok = ok && check_option_rules(&asset->facts, err) &&
         strings_add_all(&file->inputs, &asset->inputs, err) &&
         add_strokes(compiler, asset->art.sequences, err);
    lcdkit_asset_free(asset);
    return ok;
}
