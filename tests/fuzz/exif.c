#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct gray gray;
    lcdkit_error err;
    REQUIRE(gray_init(&gray, 3, 2, true, &err) &&
            gray_orient(&gray, exif_orientation(data, size), &err));
    gray_free(&gray);
    return 0;
}
