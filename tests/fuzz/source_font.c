/* C source that may hold a font of any library. */
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_source_font(data, size);
    return 0;
}
