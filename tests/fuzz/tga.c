#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (tga_recognise(data, size))
        fuzz_decoder(tga_decode, data, size);
    return 0;
}
