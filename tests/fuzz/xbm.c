#include "fuzz/fuzz.h"
#include "image/read.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    image_is_picture(data, size);
    fuzz_decoder(xbm_decode, data, size);
    return 0;
}
