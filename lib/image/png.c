/*
 * stb_image checks no checksum and inflates without bound. So the chunks are checked here, zlib
 * inflates exactly as much as the header declares, and stb_image is fed the same picture as an
 * uncompressed PNG, made as it reads. It does the rest: filters, interlace, depths and palettes.
 */
#define ZLIB_CONST
#include <string.h>
#include <zlib.h>

#include "core/buffer.h"
#include "image/formats.h"

enum { SIGNATURE_SIZE = 8, CHUNK_OVERHEAD = 12, IHDR_SIZE = 13, PALETTE_SIZE = 768 };
enum { STORED_BLOCK = 65535, STORED_HEADER = 5, ZLIB_HEADER = 2, CHECKSUM = 4 };

struct chunk {
    const uint8_t *type, *data;
    uint32_t size;
};

struct png {
    struct chunk header, palette, transparency, exif, animation;
    struct chunk packed; /* the IDAT chunk being inflated */
    z_stream zlib;
    int zlib_result;
    struct buffer framing; /* what stb_image gets before the next inflated byte */
    size_t framing_sent;
    uint64_t raw_left;
    size_t block_left;
};

static struct chunk chunk_at(const uint8_t *at)
{
    return (struct chunk){.type = at + 4, .data = at + 8, .size = read_big(at, 4)};
}

static bool is_chunk(struct chunk chunk, const char *type)
{
    return memcmp(chunk.type, type, 4) == 0;
}

static bool check_chunks(struct png *png, const uint8_t *data, size_t size, lcdkit_error *err)
{
    if (size >= SIGNATURE_SIZE && memcmp(data, "\x89PNG\r\n\x1A\n", SIGNATURE_SIZE) != 0)
        return fail_damaged(err, "PNG", "its line ends were converted as if it were text");
    for (size_t at = SIGNATURE_SIZE; at + CHUNK_OVERHEAD <= size;) {
        const struct chunk chunk = chunk_at(data + at);
        if (chunk.size > size - at - CHUNK_OVERHEAD)
            break;
        if (crc32(0, chunk.type, chunk.size + 4) != read_big(chunk.data + chunk.size, CHECKSUM))
            return fail_damaged(err, "PNG", "a CRC does not match");
        if (is_chunk(chunk, "CgBI"))
            return fail(err, "this PNG was rewritten for iOS; use the original");
        if ((at == SIGNATURE_SIZE) != (is_chunk(chunk, "IHDR") && chunk.size == IHDR_SIZE))
            return fail_damaged(err, "PNG", "its header is out of place");
        if (at == SIGNATURE_SIZE &&
            !gray_check_size(read_big(chunk.data, 4), read_big(chunk.data + 4, 4), err))
            return false;
        if (is_chunk(chunk, "IEND"))
            return png->packed.type || fail_damaged(err, "PNG", "it has no picture data");

        struct chunk *const kept[] = {&png->header, &png->palette,   &png->transparency,
                                      &png->exif,   &png->animation, &png->packed};
        static const char *const types[] = {"IHDR", "PLTE", "tRNS", "eXIf", "acTL", "IDAT"};
        for (size_t i = 0; i < COUNT_OF(kept); i++)
            if (is_chunk(chunk, types[i]) && !kept[i]->type)
                *kept[i] = chunk;
        at += chunk.size + CHUNK_OVERHEAD;
    }
    return fail_cut_short(err, "PNG");
}

/* The size of the filtered rows, or 0 for a colour type and depth that PNG does not have. */
static uint64_t raw_size(const uint8_t *header)
{
    static const struct {
        uint8_t channels, depths;
    } types[] = {[0] = {1, 31}, [2] = {3, 24}, [3] = {1, 15}, [4] = {2, 24}, [6] = {4, 24}};
    static const struct {
        uint8_t x, y, step_x, step_y;
    } passes[] = {{0, 0, 1, 1}, {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8},
                  {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
    const uint8_t depth = header[8], type = header[9], interlaced = header[12];
    if (type >= COUNT_OF(types) || count_bits(depth) != 1 || !(types[type].depths & depth))
        return 0;
    uint64_t total = 0;
    for (size_t i = interlaced ? 1 : 0; i < (interlaced ? COUNT_OF(passes) : 1); i++) {
        const int32_t width =
            divide_up((int32_t)read_big(header, 4) - passes[i].x, passes[i].step_x);
        const int32_t rows =
            divide_up((int32_t)read_big(header + 4, 4) - passes[i].y, passes[i].step_y);
        if (width > 0)
            total += area_of(1 + divide_up(width * depth * types[type].channels, 8), rows);
    }
    return total;
}

static void begin_chunk(struct buffer *out, const char *type, uint64_t size)
{
    for (int32_t shift = 24; shift >= 0; shift -= 8)
        buffer_byte(out, (uint8_t)(size >> shift));
    buffer_text(out, type);
}

static void copy_chunk(struct buffer *out, const char *type, struct chunk chunk, size_t size)
{
    begin_chunk(out, type, size);
    buffer_add(out, chunk.data, min_size(chunk.size, size));
    buffer_extend(out, size - min_size(chunk.size, size) + CHECKSUM);
}

static void frame_start(struct png *png, const uint8_t *signature)
{
    struct buffer *out = &png->framing;
    const uint8_t type = png->header.data[9];
    const bool indexed = type == 3, has_alpha = type & 4;
    buffer_add(out, signature, SIGNATURE_SIZE);
    copy_chunk(out, "IHDR", png->header, IHDR_SIZE);
    /* Padded, since stb_image reads unset memory for an index past the palette. */
    if (indexed && png->palette.type)
        copy_chunk(out, "PLTE", png->palette, PALETTE_SIZE);
    if (png->transparency.type && !has_alpha)
        copy_chunk(out, "tRNS", png->transparency, min_size(png->transparency.size, 256));
    const uint64_t blocks = (png->raw_left + STORED_BLOCK - 1) / STORED_BLOCK;
    begin_chunk(out, "IDAT", ZLIB_HEADER + blocks * STORED_HEADER + png->raw_left + CHECKSUM);
    buffer_add(out, "\x78\x01", ZLIB_HEADER);
}

static void frame_block(struct png *png)
{
    const size_t size = (size_t)(png->raw_left < STORED_BLOCK ? png->raw_left : STORED_BLOCK);
    png->block_left = size;
    png->raw_left -= size;
    const uint8_t header[] = {png->raw_left == 0, (uint8_t)size, (uint8_t)(size >> 8),
                              (uint8_t)~size, (uint8_t)(~size >> 8)};
    buffer_add(&png->framing, header, sizeof header);
}

static void frame_end(struct png *png)
{
    buffer_extend(&png->framing, CHECKSUM + CHECKSUM);
    copy_chunk(&png->framing, "IEND", (struct chunk){0}, 0);
}

static size_t inflate_into(struct png *png, uint8_t *out, size_t size)
{
    png->zlib.next_out = out;
    png->zlib.avail_out = (uInt)size;
    while (png->zlib.avail_out > 0 && png->zlib_result == Z_OK) {
        while (png->zlib.avail_in == 0 && is_chunk(png->packed, "IDAT")) {
            png->zlib.next_in = png->packed.data;
            png->zlib.avail_in = png->packed.size;
            png->packed = chunk_at(png->packed.data + png->packed.size + CHECKSUM);
        }
        png->zlib_result = inflate(&png->zlib, Z_NO_FLUSH);
    }
    return size - png->zlib.avail_out;
}

static size_t read_uncompressed(void *context, uint8_t *out, size_t size)
{
    struct png *png = context;
    size_t done = 0;
    while (done < size) {
        size_t got = min_size(png->framing.size - png->framing_sent, size - done);
        if (got > 0) {
            memcpy(out + done, png->framing.data + png->framing_sent, got);
            png->framing_sent += got;
        } else if (png->block_left > 0) {
            got = inflate_into(png, out + done, min_size(png->block_left, size - done));
            png->block_left -= got;
            if (png->block_left == 0)
                (png->raw_left > 0 ? frame_block : frame_end)(png);
        }
        if (got == 0)
            break;
        done += got;
    }
    return done;
}

static bool load(struct png *png, const uint8_t *data, struct gray *gray, lcdkit_error *err)
{
    png->raw_left = raw_size(png->header.data);
    if (png->raw_left == 0)
        return fail_damaged(err, "PNG", "no such colour type and depth");
    if (inflateInit(&png->zlib) != Z_OK)
        return fail_memory(err);
    frame_start(png, data);
    frame_block(png);
    bool ok = stb_load((struct byte_source){read_uncompressed, png}, gray, err);
    uint8_t extra;
    if (ok && inflate_into(png, &extra, 1) > 0)
        ok = fail_damaged(err, "PNG", "it inflates past the limit of its declared size");
    else if (ok ? png->zlib_result != Z_STREAM_END : png->zlib_result != Z_OK)
        ok = fail_damaged(err, "PNG", "its picture data is incomplete or wrong");
    inflateEnd(&png->zlib);
    buffer_free(&png->framing);
    return ok;
}

bool png_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    struct png png = {0};
    struct gray gray = {0};
    const bool ok = check_chunks(&png, data, size, err) && load(&png, data, &gray, err) &&
                    gray_orient(&gray, exif_orientation(png.exif.data, png.exif.size), err);
    if (ok && png.animation.type)
        note(sink->notes, "only the first picture of an animated PNG is read; for all of them, "
                          "save it as GIF");
    return deliver_still(ok, &gray, sink, err);
}
