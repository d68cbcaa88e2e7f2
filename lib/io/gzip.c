#include "io/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include "core/bounds.h"

enum { GZIP_WINDOW = MAX_WBITS + 16, CHUNK_BYTES = 1 << 16 };

bool is_gzip(const uint8_t *data, size_t size)
{
    return size > 2 && data[0] == 0x1F && data[1] == 0x8B;
}

/* Stops once past `limit`, and returns zlib's last result. With no `out` it only checks. */
static int unpack(const uint8_t *data, size_t size, size_t limit, struct buffer *out)
{
    z_stream zlib = {.next_in = data, .avail_in = (uInt)size};
    int result = inflateInit2(&zlib, GZIP_WINDOW);
    while (result == Z_OK && zlib.total_out <= limit) {
        uint8_t chunk[CHUNK_BYTES];
        zlib.next_out = chunk;
        zlib.avail_out = sizeof chunk;
        result = inflate(&zlib, Z_NO_FLUSH);
        if (out)
            buffer_add(out, chunk, sizeof chunk - zlib.avail_out);
    }
    inflateEnd(&zlib);
    return zlib.total_out > limit ? Z_OK : result;
}

bool gunzip(const uint8_t *data, size_t size, struct buffer *out, lcdkit_error *err)
{
    /* A first pass enforces the limit before any memory is taken. */
    const int result = unpack(data, size, MAX_FILE_BYTES, NULL);
    if (result == Z_OK)
        return fail(err, "it unpacks to more than the limit of %d MiB", MAX_FILE_BYTES / MIB);
    if (result != Z_STREAM_END)
        return fail(err, "the gzip file is cut short or damaged; copy it again");
    unpack(data, size, MAX_FILE_BYTES, out);
    return buffer_ok(out, err);
}

void gunzip_start(const uint8_t *data, size_t size, struct buffer *out)
{
    unpack(data, size, CHUNK_BYTES - 1, out);
}
