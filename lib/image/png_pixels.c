/*
 * The common kinds, of 8 bits a channel and not interlaced, are decoded as they are inflated.
 * stb_image does the rest. It checks no checksum and inflates without bound, so it is given a
 * file only once that has been inflated here.
 */
#include "image/png_pixels.h"

#define ZLIB_CONST
#include <stdlib.h>
#include <zlib.h>

#include "image/formats.h"
#include "image/png_filter.h"

enum { PALETTE_SIZE = 768, SEQUENCE_SIZE = 4, STRIP_BYTES = 64 * 1024 };

static const struct {
    uint8_t channels, depths;
} types[] = {[0] = {1, 31}, [2] = {3, 24}, [3] = {1, 15}, [4] = {2, 24}, [6] = {4, 24}};

/* The size of all the filtered rows, or 0 for a colour type and depth that PNG does not have. */
static uint64_t filtered_size(const struct png_picture *picture)
{
    static const struct {
        uint8_t x, y, step_x, step_y;
    } passes[] = {{0, 0, 1, 1}, {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8},
                  {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
    const uint8_t *header = picture->chunks->header.data;
    const uint8_t depth = header[IHDR_DEPTH], type = header[IHDR_TYPE],
                  interlaced = header[IHDR_INTERLACE];
    if (type >= COUNT_OF(types) || count_bits(depth) != 1 || !(types[type].depths & depth) ||
        header[IHDR_METHODS] || header[IHDR_METHODS + 1])
        return 0;
    uint64_t total = 0;
    for (size_t i = interlaced ? 1 : 0; i < (interlaced ? COUNT_OF(passes) : 1); i++) {
        const int32_t width = divide_up(picture->width - passes[i].x, passes[i].step_x);
        const int32_t rows = divide_up(picture->height - passes[i].y, passes[i].step_y);
        if (width > 0)
            total += area_of(1 + divide_up(width * depth * types[type].channels, 8), rows);
    }
    return total;
}

/* The compressed bytes of the chunk at `next`, which moves on. `type` is NULL after the last. */
static struct chunk take_packed(const struct png_picture *picture, struct chunk *next)
{
    struct chunk chunk = *next;
    const uint32_t skipped = is_chunk(chunk, "fdAT") ? SEQUENCE_SIZE : 0;
    if (!is_chunk(chunk, (const char *)picture->first.type) || chunk.size < skipped)
        return (struct chunk){0};
    *next = chunk_after(chunk);
    return (struct chunk){chunk.type, chunk.data + skipped, chunk.size - skipped};
}

struct inflater {
    const struct png_picture *picture;
    struct chunk next;
    z_stream zlib;
    int result;
};

/* Whether there were as many bytes. */
static bool inflate_into(struct inflater *in, uint8_t *out, size_t size)
{
    in->zlib.next_out = out;
    in->zlib.avail_out = (uInt)size;
    while (in->zlib.avail_out > 0 && in->result == Z_OK) {
        for (struct chunk packed;
             in->zlib.avail_in == 0 && (packed = take_packed(in->picture, &in->next)).type;) {
            in->zlib.next_in = packed.data;
            in->zlib.avail_in = packed.size;
        }
        in->result = inflate(&in->zlib, Z_NO_FLUSH);
    }
    return in->zlib.avail_out == 0;
}

static bool bad_data(lcdkit_error *err)
{
    return fail_damaged(err, "PNG", "its picture data is incomplete or wrong");
}

static bool check_end(struct inflater *in, lcdkit_error *err)
{
    uint8_t extra;
    if (inflate_into(in, &extra, 1))
        return fail_damaged(err, "PNG", "it inflates past the limit of its declared size");
    return in->result == Z_STREAM_END || bad_data(err);
}

static bool read_rows(struct inflater *in, int32_t channels, struct raster *raster,
                      lcdkit_error *err)
{
    const size_t size = area_of(raster->width, channels), room = size + FILTER_SLACK + FILTER_SLACK;
    const int32_t strip_rows = clamp32(STRIP_BYTES / (int32_t)size, 1, raster->height);
    uint8_t *rows = allocate(2, room, err), *strip = allocate((size_t)strip_rows, room, err);
    bool ok = rows && strip;
    for (int32_t y = 0; ok && y < raster->height; y++) {
        uint8_t *row = rows + (size_t)(y % 2) * room + FILTER_SLACK;
        const uint8_t *above = rows + (size_t)(1 - y % 2) * room + FILTER_SLACK;
        ok = ((y % strip_rows ||
               inflate_into(in, strip,
                            (size_t)min32(strip_rows, raster->height - y) * (size + 1))) &&
              png_unfilter(strip + (size_t)(y % strip_rows) * (size + 1), above, row, size,
                           (size_t)channels)) ||
             bad_data(err);
        raster_put_rows(raster, y, 1, row, channels);
    }
    free(rows);
    free(strip);
    return ok && check_end(in, err);
}

/* stb_image does not look at the CRC. */
static void add_chunk(struct buffer *file, const char *type, struct chunk chunk, size_t size)
{
    add_big(file, size, 4);
    buffer_text(file, type);
    buffer_add(file, chunk.data, min_size(chunk.size, size));
    buffer_extend(file, size - min_size(chunk.size, size) + CHECKSUM_SIZE);
}

static bool read_with_stb(struct inflater *in, struct raster *raster, lcdkit_error *err)
{
    const struct png_picture *picture = in->picture;
    const struct png_chunks *chunks = picture->chunks;
    const uint8_t *header = chunks->header.data;
    uint8_t unwanted[STRIP_BYTES / 4];
    for (uint64_t left = filtered_size(picture), step; left > 0; left -= step)
        if (!inflate_into(in, unwanted,
                          (size_t)(step = left < sizeof unwanted ? left : sizeof unwanted)))
            return bad_data(err);
    if (!check_end(in, err))
        return false;

    struct buffer file = {0};
    buffer_add(&file, chunks->header.type - 4 - SIGNATURE_SIZE, SIGNATURE_SIZE + 8);
    add_big(&file, (uint64_t)picture->width, 4);
    add_big(&file, (uint64_t)picture->height, 4);
    buffer_add(&file, header + IHDR_DEPTH, IHDR_SIZE - IHDR_DEPTH + CHECKSUM_SIZE);
    /* Padded, since stb_image reads unset memory for an index past the palette. */
    if (header[IHDR_TYPE] & PNG_PALETTE && chunks->palette.type)
        add_chunk(&file, "PLTE", chunks->palette, PALETTE_SIZE);
    if (chunks->transparency.type && !(header[IHDR_TYPE] & PNG_ALPHA))
        add_chunk(&file, "tRNS", chunks->transparency, min_size(chunks->transparency.size, 256));
    for (struct chunk next = picture->first, packed; (packed = take_packed(picture, &next)).type;)
        if (packed.size > 0)
            add_chunk(&file, "IDAT", packed, packed.size);
    add_chunk(&file, "IEND", (struct chunk){0}, 0);
    const bool ok = buffer_ok(&file, err) && stb_load(file.data, file.size, raster, err);
    buffer_free(&file);
    return ok;
}

bool png_read_pixels(const struct png_picture *picture, struct raster *raster, lcdkit_error *err)
{
    const uint8_t *header = picture->chunks->header.data;
    if (filtered_size(picture) == 0)
        return fail_damaged(err, "PNG", "no such colour type and depth");
    struct inflater in = {.picture = picture, .next = picture->first};
    if (inflateInit(&in.zlib) != Z_OK)
        return fail_memory(err);
    const int32_t channels = types[header[IHDR_TYPE]].channels;
    const uint32_t extras =
        extras_of_channels(channels) & (picture->wants_colour ? ~0U : WITH_ALPHA);
    const bool common = header[IHDR_DEPTH] == 8 && !(header[IHDR_TYPE] & PNG_PALETTE) &&
                        !header[IHDR_INTERLACE] && !picture->chunks->transparency.type;
    const bool ok = common ? raster_init(raster, picture->width, picture->height, extras, err) &&
                                 read_rows(&in, channels, raster, err)
                           : read_with_stb(&in, raster, err);
    inflateEnd(&in.zlib);
    return ok;
}
