#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 22 || (uint64_t)read_big(data + 14, 4) * read_big(data + 18, 4) <= 1 << 18)
        fuzz_decoder(psd_decode, data, size);
    return 0;
}
