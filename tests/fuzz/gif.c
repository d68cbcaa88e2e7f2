#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* A large canvas is valid, and only slow. */
    if (size < 10 || read_little(data + 6, 2) * read_little(data + 8, 2) <= 65536)
        fuzz_decoder(gif_decode, data, size);
    return 0;
}
