#include "image/png_chunks.h"

#include <string.h>
#include <zlib.h>

#include "image/formats.h"

enum { CHUNK_OVERHEAD = 12 };

static struct chunk chunk_at(const uint8_t *at)
{
    return (struct chunk){.type = at + 4, .data = at + 8, .size = read_big(at, 4)};
}

struct chunk chunk_after(struct chunk chunk)
{
    return chunk_at(chunk.data + chunk.size + CHECKSUM_SIZE);
}

bool is_chunk(struct chunk chunk, const char *type)
{
    return memcmp(chunk.type, type, 4) == 0;
}

bool png_find_chunks(struct png_chunks *png, const uint8_t *data, size_t size, lcdkit_error *err)
{
    if (size >= SIGNATURE_SIZE && memcmp(data, "\x89PNG\r\n\x1A\n", SIGNATURE_SIZE) != 0)
        return fail_damaged(err, "PNG", "its line ends were converted as if it were text");
    for (size_t at = SIGNATURE_SIZE; at + CHUNK_OVERHEAD <= size;) {
        const struct chunk chunk = chunk_at(data + at);
        if (chunk.size > size - at - CHUNK_OVERHEAD)
            break;
        if (crc32(0, chunk.type, chunk.size + 4) !=
            read_big(chunk.data + chunk.size, CHECKSUM_SIZE))
            return fail_damaged(err, "PNG", "a CRC does not match");
        if (is_chunk(chunk, "CgBI"))
            return fail(err, "this PNG was rewritten for iOS; use the original");
        if ((at == SIGNATURE_SIZE) != (is_chunk(chunk, "IHDR") && chunk.size == IHDR_SIZE))
            return fail_damaged(err, "PNG", "its header is out of place");
        if (at == SIGNATURE_SIZE && !raster_check_size(read_big(chunk.data + IHDR_WIDTH, 4),
                                                       read_big(chunk.data + IHDR_HEIGHT, 4), err))
            return false;
        if (is_chunk(chunk, "IEND"))
            return png->pixels.type || fail_damaged(err, "PNG", "it has no picture data");

        struct chunk *const kept[] = {&png->header, &png->palette,   &png->transparency,
                                      &png->exif,   &png->animation, &png->pixels};
        static const char *const types[] = {"IHDR", "PLTE", "tRNS", "eXIf", "acTL", "IDAT"};
        for (size_t i = 0; i < COUNT_OF(kept); i++)
            if (is_chunk(chunk, types[i]) && !kept[i]->type)
                *kept[i] = chunk;
        at += chunk.size + CHUNK_OVERHEAD;
    }
    return fail_cut_short(err, "PNG");
}
