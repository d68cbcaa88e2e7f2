#include "image/pnm.h"

#include <string.h>

#include "fuzz/fuzz.h"

static bool read_in_steps(const uint8_t *data, size_t size, size_t step, struct pnm_reader *reader)
{
    lcdkit_error err;
    for (size_t at = 0; at < size && !reader->whole; at += step) {
        const uint8_t *piece = data + at;
        size_t length = min_size(step, size - at);
        if (!pnm_feed(reader, &piece, &length, &err))
            return false;
    }
    return pnm_finish(reader, &err) && reader->whole;
}

/* However the bytes arrive, the frame is the same. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_decoder(pnm_decode, data, size);
    struct pnm_reader at_once = {0}, piecemeal = {0};
    const bool whole = read_in_steps(data, size, size, &at_once);
    REQUIRE(read_in_steps(data, size, 1, &piecemeal) == whole);
    REQUIRE(!whole || memcmp(at_once.raster.pixels, piecemeal.raster.pixels, at_once.pixel) == 0);
    pnm_reset(&at_once);
    pnm_reset(&piecemeal);
    return 0;
}
