#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (ico_recognise(data, size))
        fuzz_decoder(ico_decode, data, size);
    return 0;
}
