#include <zlib.h>

#include "fuzz/fuzz.h"

/* The CRCs are put right first, or no mutation would get past them. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    uint8_t *file = (uint8_t *)fuzz_string(data, size);
    for (size_t at = 8; at + 12 <= size && read_big(file + at, 4) <= size - at - 12;) {
        const uint32_t length = read_big(file + at, 4),
                       crc = (uint32_t)crc32(0, file + at + 4, length + 4);
        at += 8 + length;
        for (int32_t shift = 24; shift >= 0; shift -= 8)
            file[at++] = (uint8_t)(crc >> shift);
    }
    if (size < 24 || (uint64_t)read_big(file + 16, 4) * read_big(file + 20, 4) <= 1 << 20)
        fuzz_decoder(png_decode, file, size);
    free(file);
    return 0;
}
