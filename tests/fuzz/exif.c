#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct raster raster;
    lcdkit_error err;
    REQUIRE(raster_init(&raster, 3, 2, WITH_ALPHA | WITH_COLOUR, &err) &&
            raster_orient(&raster, exif_orientation(data, size), &err));
    raster_free(&raster);
    return 0;
}
