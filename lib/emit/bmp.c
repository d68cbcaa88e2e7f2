/* A 1-bit BMP file in its plainest form. Several frames stand one below the other. */
#include "core/bounds.h"
#include "core/bytes.h"
#include "emit/formats.h"

enum {
    FILE_HEADER_BYTES = 14,
    INFO_HEADER_BYTES = 40, /* BITMAPINFOHEADER */
    COLOURS = 2,
    PIXELS_OFFSET = FILE_HEADER_BYTES + INFO_HEADER_BYTES + COLOURS * 4,
    PIXELS_A_METRE = 3780, /* 96 dpi */
};

static int32_t row_bytes(int32_t width)
{
    return divide_up(width, 32) * 4;
}

static void add_headers(struct buffer *out, int32_t width, int32_t height)
{
    const size_t pixel_bytes = area_of(row_bytes(width), height);
    buffer_text(out, "BM");
    add_little(out, PIXELS_OFFSET + pixel_bytes, 4);
    add_little(out, 0, 4); /* reserved */
    add_little(out, PIXELS_OFFSET, 4);

    add_little(out, INFO_HEADER_BYTES, 4);
    add_little(out, (uint64_t)width, 4);
    add_little(out, (uint64_t)height, 4); /* positive, so the bottom row comes first */
    add_little(out, 1, 2);                /* planes */
    add_little(out, 1, 2);                /* bits a pixel */
    add_little(out, 0, 4);                /* no compression */
    add_little(out, pixel_bytes, 4);
    add_little(out, PIXELS_A_METRE, 4);
    add_little(out, PIXELS_A_METRE, 4);
    add_little(out, COLOURS, 4); /* used */
    add_little(out, COLOURS, 4); /* important */

    /* Black comes first, as most programs write it, since some firmware never reads the palette. */
    add_little(out, 0x000000, 4);
    add_little(out, 0xFFFFFF, 4);
}

static void add_rows(struct buffer *out, const struct bitmap *dots, int32_t width, int32_t height)
{
    for (int32_t y = height - 1; y >= 0; y--) {
        uint8_t *row = buffer_extend(out, (size_t)row_bytes(width));
        for (int32_t x = 0; row && x < width; x++)
            if (!bitmap_get(dots, x, y))
                row[x / 8] |= (uint8_t)(0x80 >> x % 8);
    }
}

bool emit_bmp(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    const size_t frames = artwork_frame_count(art);
    const struct rect tile = largest_frame(art);
    if (frames > (size_t)(MAX_PICTURE_SIDE / tile.height) ||
        frames * area_of(tile.width, tile.height) > MAX_PICTURE_PIXELS)
        return fail(err,
                    "a BMP file holds one picture, and %zu frames one below the other are past its "
                    "limit of %d rows or %d megapixels; write pbm instead",
                    frames, MAX_PICTURE_SIDE, MAX_PICTURE_PIXELS / 1000000);
    if (frames > 1)
        note(art->notes,
             "a BMP file holds one picture, so the %zu frames of %dx%d stand one below the other",
             frames, tile.width, tile.height);
    add_headers(&job->out, tile.width, (int32_t)frames * tile.height);
    for (size_t i = art->count; i-- > 0;)
        for (size_t frame = art->sequences[i].count; frame-- > 0;)
            add_rows(&job->out, &art->sequences[i].frames[frame].dots, tile.width, tile.height);
    return buffer_ok(&job->out, err);
}
