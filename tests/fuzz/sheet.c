/* A spreadsheet that was saved as text. */
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_catalogue("a.csv", data, size);
    return 0;
}
