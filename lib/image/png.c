/*
 * stb_image checks no checksum and inflates without bound. So zlib inflates exactly as much as the
 * header declares, and stb_image is fed the same picture as an uncompressed PNG, made as it reads.
 * It does the rest: filters, interlace, depths and palettes. Where it can, the picture goes in
 * strips that stay in the cache, each a PNG of its own.
 */
#define ZLIB_CONST
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "core/buffer.h"
#include "image/formats.h"
#include "image/png_chunks.h"

enum { PALETTE_SIZE = 768, INDEXED = 3, HAS_ALPHA = 4 };
enum { STORED_BLOCK = 65535, STORED_HEADER = 5, ZLIB_HEADER = 2, STRIP_BYTES = 96 * 1024 };

/* Bytes that are handed out a part at a time. */
struct queue {
    struct buffer bytes;
    size_t taken;
};

struct png {
    const uint8_t *signature;
    struct png_chunks chunks;
    struct chunk packed; /* the next IDAT chunk to inflate */
    z_stream zlib;
    int zlib_result;

    struct queue framing;   /* what stb_image gets before the next byte of rows */
    struct queue row_above; /* heads a strip, since the filters of its first row refer to it */
    uint64_t raw_left;
    size_t block_left;
};

static size_t take(struct queue *queue, uint8_t *out, size_t size)
{
    size = min_size(size, queue->bytes.size - queue->taken);
    if (size > 0)
        memcpy(out, queue->bytes.data + queue->taken, size);
    queue->taken += size;
    return size;
}

static void restart(struct queue *queue)
{
    buffer_truncate(&queue->bytes, 0);
    queue->taken = 0;
}

/* The size of this many filtered rows, or 0 for a colour type and depth that PNG does not have. */
static uint64_t raw_size(const uint8_t *header, int32_t height)
{
    static const struct {
        uint8_t channels, depths;
    } types[] = {[0] = {1, 31}, [2] = {3, 24}, [3] = {1, 15}, [4] = {2, 24}, [6] = {4, 24}};
    static const struct {
        uint8_t x, y, step_x, step_y;
    } passes[] = {{0, 0, 1, 1}, {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8},
                  {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
    const uint8_t depth = header[IHDR_DEPTH], type = header[IHDR_TYPE],
                  interlaced = header[IHDR_INTERLACE];
    if (type >= COUNT_OF(types) || count_bits(depth) != 1 || !(types[type].depths & depth))
        return 0;
    uint64_t total = 0;
    for (size_t i = interlaced ? 1 : 0; i < (interlaced ? COUNT_OF(passes) : 1); i++) {
        const int32_t width =
            divide_up((int32_t)read_big(header + IHDR_WIDTH, 4) - passes[i].x, passes[i].step_x);
        const int32_t rows = divide_up(height - passes[i].y, passes[i].step_y);
        if (width > 0)
            total += area_of(1 + divide_up(width * depth * types[type].channels, 8), rows);
    }
    return total;
}

static void add_word(struct buffer *out, uint64_t value)
{
    for (int32_t shift = 24; shift >= 0; shift -= 8)
        buffer_byte(out, (uint8_t)(value >> shift));
}

static void begin_chunk(struct buffer *out, const char *type, uint64_t size)
{
    add_word(out, size);
    buffer_text(out, type);
}

static void copy_chunk(struct buffer *out, const char *type, struct chunk chunk, size_t size)
{
    begin_chunk(out, type, size);
    buffer_add(out, chunk.data, min_size(chunk.size, size));
    buffer_extend(out, size - min_size(chunk.size, size) + CHECKSUM_SIZE);
}

static void frame_block(struct png *png)
{
    const size_t size = (size_t)(png->raw_left < STORED_BLOCK ? png->raw_left : STORED_BLOCK);
    png->block_left = size;
    png->raw_left -= size;
    const uint8_t header[] = {png->raw_left == 0, (uint8_t)size, (uint8_t)(size >> 8),
                              (uint8_t)~size, (uint8_t)(~size >> 8)};
    buffer_add(&png->framing.bytes, header, sizeof header);
}

static void frame_start(struct png *png, int32_t height)
{
    const struct png_chunks *chunks = &png->chunks;
    const uint8_t *header = chunks->header.data;
    struct buffer *out = &png->framing.bytes;
    restart(&png->framing);
    buffer_add(out, png->signature, SIGNATURE_SIZE);
    begin_chunk(out, "IHDR", IHDR_SIZE);
    buffer_add(out, header, IHDR_HEIGHT);
    add_word(out, (uint64_t)height);
    buffer_add(out, header + IHDR_DEPTH, IHDR_SIZE - IHDR_DEPTH + CHECKSUM_SIZE);
    /* Padded, since stb_image reads unset memory for an index past the palette. */
    if (header[IHDR_TYPE] == INDEXED && chunks->palette.type)
        copy_chunk(out, "PLTE", chunks->palette, PALETTE_SIZE);
    if (chunks->transparency.type && !(header[IHDR_TYPE] & HAS_ALPHA))
        copy_chunk(out, "tRNS", chunks->transparency, min_size(chunks->transparency.size, 256));

    png->raw_left = raw_size(header, height);
    const uint64_t blocks = (png->raw_left + STORED_BLOCK - 1) / STORED_BLOCK;
    begin_chunk(out, "IDAT", ZLIB_HEADER + blocks * STORED_HEADER + png->raw_left + CHECKSUM_SIZE);
    buffer_add(out, "\x78\x01", ZLIB_HEADER);
    frame_block(png);
}

static void frame_end(struct png *png)
{
    buffer_extend(&png->framing.bytes, CHECKSUM_SIZE + CHECKSUM_SIZE);
    copy_chunk(&png->framing.bytes, "IEND", (struct chunk){0}, 0);
}

static size_t inflate_into(struct png *png, uint8_t *out, size_t size)
{
    png->zlib.next_out = out;
    png->zlib.avail_out = (uInt)size;
    while (png->zlib.avail_out > 0 && png->zlib_result == Z_OK) {
        while (png->zlib.avail_in == 0 && is_chunk(png->packed, "IDAT")) {
            png->zlib.next_in = png->packed.data;
            png->zlib.avail_in = png->packed.size;
            png->packed = chunk_after(png->packed);
        }
        png->zlib_result = inflate(&png->zlib, Z_NO_FLUSH);
    }
    return size - png->zlib.avail_out;
}

static size_t read_rows(struct png *png, uint8_t *out, size_t size)
{
    size = min_size(size, png->block_left);
    size_t got = take(&png->row_above, out, size);
    got += inflate_into(png, out + got, size - got);
    png->block_left -= got;
    if (got > 0 && png->block_left == 0)
        (png->raw_left > 0 ? frame_block : frame_end)(png);
    return got;
}

static size_t read_uncompressed(void *context, uint8_t *out, size_t size)
{
    struct png *png = context;
    size_t done = 0;
    for (size_t got = 1; got > 0 && done < size; done += got) {
        got = take(&png->framing, out + done, size - done);
        got = got ? got : read_rows(png, out + done, size - done);
    }
    return done;
}

/* Strips need a decoded row to be the very bytes that were filtered. */
static int32_t strip_height(const struct png_chunks *chunks, int32_t height)
{
    const uint8_t *header = chunks->header.data;
    if (header[IHDR_DEPTH] != 8 || header[IHDR_TYPE] == INDEXED || header[IHDR_INTERLACE] ||
        chunks->transparency.type)
        return height;
    return max32(16, STRIP_BYTES / max32((int32_t)raw_size(header, 1), 1));
}

static bool load_strip(struct png *png, int32_t y, int32_t rows, int32_t height,
                       struct raster *raster, lcdkit_error *err)
{
    enum { NO_FILTER = 0 };
    const int32_t above = y > 0;
    struct stb_pixels strip;
    frame_start(png, above + rows);
    if (!buffer_ok(&png->row_above.bytes, err) ||
        !stb_load((struct byte_source){read_uncompressed, png}, &strip, err))
        return false;
    const bool ok =
        above || raster_init(raster, strip.width, height, extras_of_channels(strip.channels), err);
    const size_t row_bytes = area_of(strip.width, strip.channels);
    if (ok)
        raster_put_rows(raster, y, rows, strip.data + (size_t)above * row_bytes, strip.channels);
    restart(&png->row_above);
    buffer_byte(&png->row_above.bytes, NO_FILTER);
    buffer_add(&png->row_above.bytes, strip.data + (size_t)(strip.height - 1) * row_bytes,
               row_bytes);
    free(strip.data);
    return ok;
}

static bool load(struct png *png, struct raster *raster, lcdkit_error *err)
{
    const uint8_t *header = png->chunks.header.data;
    const int32_t height = (int32_t)read_big(header + IHDR_HEIGHT, 4),
                  step = strip_height(&png->chunks, height);
    if (raw_size(header, height) == 0)
        return fail_damaged(err, "PNG", "no such colour type and depth");
    if (inflateInit(&png->zlib) != Z_OK)
        return fail_memory(err);
    png->packed = png->chunks.pixels;
    bool ok = true;
    for (int32_t y = 0; ok && y < height; y += step)
        ok = load_strip(png, y, min32(step, height - y), height, raster, err);
    uint8_t extra;
    if (ok && inflate_into(png, &extra, 1) > 0)
        ok = fail_damaged(err, "PNG", "it inflates past the limit of its declared size");
    else if (ok ? png->zlib_result != Z_STREAM_END : png->zlib_result != Z_OK)
        ok = fail_damaged(err, "PNG", "its picture data is incomplete or wrong");
    inflateEnd(&png->zlib);
    buffer_free(&png->framing.bytes);
    buffer_free(&png->row_above.bytes);
    return ok;
}

bool png_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    struct png png = {.signature = data};
    struct raster raster = {0};
    const bool ok =
        png_find_chunks(&png.chunks, data, size, err) && load(&png, &raster, err) &&
        raster_orient(&raster, exif_orientation(png.chunks.exif.data, png.chunks.exif.size), err);
    if (ok && png.chunks.animation.type)
        note(sink->notes,
             "only the first picture of an animated PNG is read; for all of them, save it as GIF");
    return deliver_still(ok, &raster, sink, err);
}
