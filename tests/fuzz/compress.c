/* The bytes are read as a compressed frame; and as two plain ones, which must come back. */
#include <string.h>

#include "fuzz/fuzz.h"
#include "pack/compress.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 4 || size > LARGEST_COMPRESSED_FRAME)
        return 0;
    struct buffer in = {0}, out = {0};
    lcdkit_error err;
    size_t at = 0;
    const size_t declared = (size_t)(data[0] | data[1] << 8), half = size / 2;
    uint8_t *frame = malloc(declared + 1);
    buffer_add(&in, data, size);
    if (decompress_frame(&in, &at, frame, declared))
        REQUIRE(at <= size);
    free(frame);

    at = 0;
    REQUIRE(compress_frame(data + half, data, half, half % 4 ? 1 : 4, &out, &err));
    REQUIRE(decompress_frame(&out, &at, in.data, half) && at == out.size);
    REQUIRE(memcmp(in.data, data + half, half) == 0);
    buffer_free(&in);
    buffer_free(&out);
    return 0;
}
