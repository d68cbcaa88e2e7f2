/* C source that may hold the structs and the bytes of LVGL's pictures. */
#include "fuzz/fuzz.h"
#include "targets/readers.h"

static void check_result(bool ok, struct picture_reading *reading, const lcdkit_error *err)
{
    if (!ok)
        fuzz_check_message(NULL, err->message);
    REQUIRE(!ok || reading->frames.count > 0);
    for (size_t i = 0; ok && i < reading->frames.count; i++) {
        const struct bitmap *dots = &reading->frames.frames[i].dots;
        for (size_t at = 0; at < area_of(dots->width, dots->height); at++)
            REQUIRE(dots->dots[at] <= 1);
    }
    sequence_free(&reading->frames);
    reading->frames = (struct sequence){0};
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct c_source source = {.assumes_in_data = true};
    struct picture_reading reading = {.source = &source};
    lcdkit_error err;
    if (c_source_parse(data, size, &source, &err))
        reading.is_used = allocate(source.array_count, sizeof(bool), &err);
    for (size_t i = 0; reading.is_used && i < source.array_count; i++) {
        reading.array = &source.arrays[i];
        const bool ok =
            lvgl_picture_reader.recognise(reading.array)
                ? lvgl_picture_reader.read(&reading, &err)
                : lvgl_picture_reader.read_bytes(&reading, 9, (int32_t)(size % 3), &err);
        check_result(ok, &reading, &err);
    }
    free(reading.is_used);
    c_source_free(&source);
    return 0;
}
