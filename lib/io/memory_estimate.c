#include "io/memory_estimate.h"

#include <string.h>

#include "core/bounds.h"
#include "core/bytes.h"
#include "io/gzip.h"
#include "os/os.h"

/* A light file takes about 150 MB at most, so the work of all cores stays near 1 GB. */
enum {
    HEAVY_PIXELS = 13000000, /* WebP takes 12 bytes for each; a camera's 12 megapixels are light */
    HEAVY_BYTES = 4 * MIB,   /* librsvg takes up to 35 bytes for each byte of text */
    BEST_GZIP_RATIO = 1000,
    HEAD_BYTES = 32,
};

static uint64_t webp_pixels(const uint8_t *head)
{
    if (head[15] == 'X')
        return (uint64_t)(read_little(head + 24, 3) + 1) * (read_little(head + 27, 3) + 1);
    if (head[15] == 'L')
        return (uint64_t)((read_little(head + 21, 4) & 0x3FFF) + 1) *
               ((read_little(head + 21, 4) >> 14 & 0x3FFF) + 1);
    return (uint64_t)(read_little(head + 26, 2) & 0x3FFF) * (read_little(head + 28, 2) & 0x3FFF);
}

/* Walks the segments up to the frame header. */
static uint64_t jpeg_pixels(FILE *stream)
{
    enum { FIRST_FRAME = 0xC0, LAST_FRAME = 0xC2, MOST_SEGMENTS = 200 };
    uint8_t segment[9];
    long at = 2;
    for (int32_t i = 0; i < MOST_SEGMENTS && fseek(stream, at, SEEK_SET) == 0 &&
                        fread(segment, sizeof segment, 1, stream) == 1 && segment[0] == 0xFF;
         i++) {
        if (segment[1] >= FIRST_FRAME && segment[1] <= LAST_FRAME)
            return (uint64_t)read_big(segment + 5, 2) * read_big(segment + 7, 2);
        at += 2 + (long)read_big(segment + 2, 2);
    }
    return 0;
}

/* 0 for a format in which the size of the file tells more. */
static uint64_t declared_pixels(FILE *stream, const uint8_t *head)
{
    if (memcmp(head, "\x89PNG", 4) == 0)
        return (uint64_t)read_big(head + 16, 4) * read_big(head + 20, 4);
    if (memcmp(head, "GIF8", 4) == 0)
        return (uint64_t)read_little(head + 6, 2) * read_little(head + 8, 2);
    if (memcmp(head + 8, "WEBP", 4) == 0)
        return webp_pixels(head);
    return memcmp(head, "\xFF\xD8", 2) == 0 ? jpeg_pixels(stream) : 0;
}

bool file_needs_much_memory(const char *path)
{
    FILE *stream = file_is_stream(path) ? NULL : file_open(path, "rb");
    if (!stream)
        return false;
    uint8_t head[HEAD_BYTES] = {0};
    const size_t length = fread(head, 1, sizeof head, stream);
    const uint64_t pixels = declared_pixels(stream, head);
    const uint64_t bytes = stream_size(stream) * (is_gzip(head, length) ? BEST_GZIP_RATIO : 1);
    fclose(stream);
    return pixels ? pixels > HEAVY_PIXELS : bytes > HEAVY_BYTES;
}
