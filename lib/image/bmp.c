/*
 * BMP is read here and not by stb_image, which lacks run-length coding, misreads OS/2 palettes
 * and colour tables in true-colour files, and takes a cut file for a whole one.
 */
#include <stdlib.h>

#include "image/formats.h"

enum { FILE_HEADER = 14, OS2_HEADER = 12, INFO_HEADER = 40, LARGEST_HEADER = 124 };
enum compression { PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS = 6 };
enum { RED, GREEN, BLUE, ALPHA, CHANNELS };

struct bmp {
    int64_t width, height;
    bool top_down, has_mask;
    uint32_t depth, compression;
    uint32_t masks[CHANNELS];
    uint8_t palette[256][BLUE + 1];
    uint32_t colours;
    const uint8_t *pixels;
    size_t size;
};

static void read_palette(struct bmp *bmp, const uint8_t *table, size_t entry_size)
{
    const size_t stored = (size_t)(bmp->pixels - table) / entry_size;
    const uint32_t most = 1U << bmp->depth;
    bmp->colours =
        (uint32_t)min_size(stored, bmp->colours && bmp->colours < most ? bmp->colours : most);
    for (uint32_t i = 0; i < bmp->colours; i++, table += entry_size)
        for (size_t part = RED; part <= BLUE; part++)
            bmp->palette[i][part] = table[BLUE - part];
}

static bool read_masks(struct bmp *bmp, const uint8_t *info, uint32_t header, lcdkit_error *err)
{
    if (bmp->compression == PLAIN) {
        const uint32_t bits = bmp->depth == 16 ? 5 : 8;
        for (uint32_t i = RED; i <= BLUE; i++)
            bmp->masks[i] = ((1U << bits) - 1) << (BLUE - i) * bits;
        bmp->masks[ALPHA] = bmp->depth == 32 ? 0xFF000000 : 0;
        return true;
    }
    const size_t count = header >= 56 || bmp->compression == ALPHA_BIT_FIELDS ? 4 : 3;
    if ((size_t)(bmp->pixels - info) < INFO_HEADER + count * 4)
        return fail_damaged(err, "BMP", "its colour masks are missing");
    for (size_t i = 0; i < count; i++)
        bmp->masks[i] = read_little(info + INFO_HEADER + i * 4, 4);
    return true;
}

static bool is_supported(const struct bmp *bmp)
{
    const uint32_t depth = bmp->depth;
    switch (bmp->compression) {
    case PLAIN:
        return depth == 24 || (depth <= 32 && count_bits(depth) == 1);
    case RLE8:
        return depth == 8;
    case RLE4:
        return depth == 4;
    case BIT_FIELDS:
    case ALPHA_BIT_FIELDS:
        return depth == 16 || depth == 32;
    default:
        return false;
    }
}

/* `offset` leads from the info header to the pixels. */
static bool read_header(struct bmp *bmp, const uint8_t *info, size_t size, uint64_t offset,
                        lcdkit_error *err)
{
    const uint32_t header = read_little(info, 4);
    if ((header != OS2_HEADER && header < INFO_HEADER) || header > LARGEST_HEADER ||
        offset < header)
        return fail_damaged(err, "BMP", "its header is not valid");
    if (offset > size)
        return fail_cut_short(err, "BMP");
    bmp->pixels = info + offset;
    bmp->size = size - (size_t)offset;

    if (header == OS2_HEADER) {
        bmp->width = read_little(info + 4, 2);
        bmp->height = read_little(info + 6, 2);
        bmp->depth = read_little(info + 10, 2);
    } else {
        bmp->width = (int32_t)read_little(info + 4, 4);
        bmp->height = (int32_t)read_little(info + 8, 4);
        bmp->depth = read_little(info + 14, 2);
        bmp->compression = read_little(info + 16, 4);
        bmp->colours = read_little(info + 32, 4);
    }
    bmp->top_down = bmp->height < 0;
    bmp->height = llabs(bmp->height) / (1 + bmp->has_mask);
    if (!raster_check_size(bmp->width, bmp->height, err))
        return false;
    if (!is_supported(bmp))
        return fail(
            err, "a BMP with %u bits a pixel and compression %u cannot be read; export it as PNG",
            bmp->depth, bmp->compression);
    if (bmp->depth > 8)
        return read_masks(bmp, info, header, err);
    read_palette(bmp, info + header, header == OS2_HEADER ? 3 : 4);
    return true;
}

static size_t pixel_index(const struct bmp *bmp, int64_t x, int64_t row)
{
    return (size_t)((bmp->top_down ? row : bmp->height - 1 - row) * bmp->width + x);
}

static uint32_t packed_index(const uint8_t *bytes, size_t position, uint32_t depth)
{
    const size_t bit = position * depth;
    return (uint32_t)bytes[bit / 8] >> (8 - depth - bit % 8) & ((1U << depth) - 1);
}

static bool put_indexed(const struct bmp *bmp, struct raster *raster, size_t at, uint32_t index,
                        lcdkit_error *err)
{
    if (index >= bmp->colours)
        return fail_damaged(err, "BMP", "a pixel's colour is not in the palette");
    const uint8_t *colour = bmp->palette[index];
    raster_put(raster, at, colour[RED], colour[GREEN], colour[BLUE]);
    return true;
}

static uint32_t channel(uint32_t pixel, uint32_t mask)
{
    return mask ? (uint32_t)(((uint64_t)(pixel & mask) * 255 + mask / 2) / mask) : 0;
}

static size_t row_size(const struct bmp *bmp, uint32_t depth)
{
    return ((size_t)bmp->width * depth + 31) / 32 * 4;
}

static bool read_rows(const struct bmp *bmp, struct raster *raster, lcdkit_error *err)
{
    const size_t stride = row_size(bmp, bmp->depth), step = bmp->depth / 8;
    if (bmp->size / stride < (size_t)bmp->height)
        return fail_cut_short(err, "BMP");
    if (!raster_init(raster, bmp->width, bmp->height,
                     WITH_COLOUR | (bmp->masks[ALPHA] ? WITH_ALPHA : 0), err))
        return false;
    for (int64_t row = 0; row < bmp->height; row++) {
        const uint8_t *bytes = bmp->pixels + (size_t)row * stride;
        for (size_t x = 0, at = pixel_index(bmp, 0, row); x < (size_t)bmp->width; x++, at++) {
            if (bmp->depth <= 8) {
                if (!put_indexed(bmp, raster, at, packed_index(bytes, x, bmp->depth), err))
                    return false;
                continue;
            }
            const uint32_t pixel = read_little(bytes + x * step, step);
            raster_put(raster, at, channel(pixel, bmp->masks[RED]),
                       channel(pixel, bmp->masks[GREEN]), channel(pixel, bmp->masks[BLUE]));
            if (raster->alpha)
                raster->alpha[at] = (uint8_t)channel(pixel, bmp->masks[ALPHA]);
        }
    }
    raster_drop_unused_alpha(raster);
    return true;
}

/* Pixels that the runs jump over stay clear. */
static bool read_runs(const struct bmp *bmp, struct raster *raster, lcdkit_error *err)
{
    enum { END_OF_LINE, END_OF_PICTURE, JUMP };
    if (!raster_init(raster, bmp->width, bmp->height, WITH_COLOUR | WITH_ALPHA, err))
        return false;
    int64_t x = 0, row = 0;
    for (size_t at = 0; at + 2 <= bmp->size;) {
        const uint8_t repeats = bmp->pixels[at], code = bmp->pixels[at + 1];
        const size_t operand = repeats || code < JUMP ? 0
                               : code == JUMP         ? 2
                                                      : (code * bmp->depth + 15) / 16 * 2;
        const uint8_t *literal = bmp->pixels + at + 2;
        at += 2 + operand;
        if (at > bmp->size)
            break;
        if (!repeats && code == END_OF_PICTURE)
            return true;
        if (!repeats && code <= JUMP) {
            x = code == JUMP ? x + literal[0] : 0;
            row += code == JUMP ? literal[1] : 1;
            continue;
        }
        if (row >= bmp->height)
            return fail_damaged(err, "BMP", "a run lies outside the picture");
        /* Some writers encode the row padding too. */
        for (size_t i = 0; i < (repeats ? repeats : code) && x < bmp->width; i++, x++) {
            const uint32_t index = repeats ? packed_index(&code, i % (8 / bmp->depth), bmp->depth)
                                           : packed_index(literal, i, bmp->depth);
            if (!put_indexed(bmp, raster, pixel_index(bmp, x, row), index, err))
                return false;
            raster->alpha[pixel_index(bmp, x, row)] = 255;
        }
    }
    return row >= bmp->height || fail_cut_short(err, "BMP");
}

bool bmp_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    struct bmp bmp = {0};
    struct raster raster = {0};
    if (size < FILE_HEADER + OS2_HEADER)
        return fail_cut_short(err, "BMP");
    const uint32_t offset = read_little(data + 10, 4);
    bool ok = read_header(&bmp, data + FILE_HEADER, size - FILE_HEADER,
                          offset - min_size(offset, FILE_HEADER), err);
    if (ok)
        ok = (bmp.compression == RLE4 || bmp.compression == RLE8 ? read_runs
                                                                 : read_rows)(&bmp, &raster, err);
    return deliver_still(ok, &raster, sink, err);
}

bool bmp_read_icon(const uint8_t *data, size_t size, struct raster *raster, lcdkit_error *err)
{
    if (size < INFO_HEADER)
        return fail_cut_short(err, "ICO");
    const uint32_t depth = read_little(data + 14, 2), listed = read_little(data + 32, 4);
    const uint64_t entries = read_little(data + 16, 4) == BIT_FIELDS ? 3
                             : listed || depth > 8                   ? listed
                                                                     : 1U << depth;
    struct bmp bmp = {.has_mask = true};
    if (!read_header(&bmp, data, size, read_little(data, 4) + entries * 4, err))
        return false;
    if (bmp.compression == RLE4 || bmp.compression == RLE8)
        return fail_damaged(err, "ICO", "an icon cannot be run-length coded");
    if (!read_rows(&bmp, raster, err))
        return false;
    if (raster->alpha)
        return true;

    const size_t mask_at = row_size(&bmp, bmp.depth) * (size_t)bmp.height,
                 stride = row_size(&bmp, 1);
    if (bmp.size - mask_at < stride * (size_t)bmp.height)
        return fail_cut_short(err, "ICO");
    raster->alpha = allocate(area_of(raster->width, raster->height), 1, err);
    for (int32_t row = 0; raster->alpha && row < raster->height; row++)
        for (int32_t x = 0; x < raster->width; x++)
            raster->alpha[pixel_index(&bmp, x, row)] =
                packed_index(bmp.pixels + mask_at + stride * (size_t)row, (size_t)x, 1) ? 0 : 255;
    return raster->alpha != NULL;
}
