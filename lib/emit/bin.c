#include "emit/formats.h"
#include "pack/compress.h"

struct rect chip_area(const struct artwork *art, const struct bitmap *dots, int32_t chip)
{
    const int32_t first = chip < 0 ? dots->width : min32(dots->width, panel_chip_width(art->panel));
    return chip == 1 ? (struct rect){first, 0, dots->width - first, dots->height}
                     : (struct rect){0, 0, first, dots->height};
}

bool frame_bytes(const struct artwork *art, const struct bitmap *dots, int32_t chip,
                 struct buffer *out, lcdkit_error *err)
{
    const struct bitmap_format *format = &art->target->bitmaps;
    if (format->add_prefix && !format->add_prefix(dots, out, err))
        return false;
    if (chip < 0) {
        pack(dots, art->packing, out);
        return true;
    }
    struct bitmap part;
    if (!bitmap_cut(&part, dots, chip_area(art, dots, chip), err))
        return false;
    pack(&part, art->packing, out);
    bitmap_free(&part);
    return true;
}

bool whole_frame_bytes(const struct artwork *art, const struct frame *frame, struct buffer *out,
                       lcdkit_error *err)
{
    const struct cell_screen *cells = &frame->cells;
    if (cells->codes) {
        buffer_add(out, cells->cgram, cells->has_cgram ? CGRAM_BYTES : 0);
        buffer_add(out, cells->codes, area_of(cells->stride, cells->rows));
        return true;
    }
    if (art->split)
        return frame_bytes(art, &frame->dots, 0, out, err) &&
               frame_bytes(art, &frame->dots, 1, out, err);
    return frame_bytes(art, &frame->dots, -1, out, err);
}

bool sequence_bytes(const struct artwork *art, const struct sequence *sequence, struct buffer *out,
                    lcdkit_error *err)
{
    struct buffer plain = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < sequence->count; i++)
        ok = whole_frame_bytes(art, &sequence->frames[i], art->compress ? &plain : out, err);
    ok = ok && buffer_ok(&plain, err);
    const size_t size = sequence->count ? plain.size / sequence->count : 0,
                 line = (size_t)pack_line_bytes(art->packing, sequence->frames[0].dots.width,
                                                sequence->frames[0].dots.height);
    for (size_t at = 0; ok && at < plain.size; at += size)
        ok = compress_frame(plain.data + at, at ? plain.data + at - size : NULL, size, line, out,
                            err);
    buffer_free(&plain);
    return ok && buffer_ok(out, err);
}

bool emit_bin(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;

    if (art->font.count)
        return art->target->font_bytes(job, &job->out, err);
    if (art->target->bitmaps.raw_note && !job->is_side_view)
        note(art->notes, "%s", art->target->bitmaps.raw_note);
    for (const struct sequence *sequence = art->sequences; sequence < art->sequences + art->count;
         sequence++)
        if (!sequence_bytes(art, sequence, &job->out, err))
            return false;
    return true;
}
