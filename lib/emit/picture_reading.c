#include "emit/picture_reading.h"

#include "core/bounds.h"

static bool check_frame(struct picture_reading *reading, int32_t width, int32_t height,
                        lcdkit_error *err)
{
    const struct sequence *frames = &reading->frames;
    if (frames->count &&
        (frames->frames[0].dots.width != width || frames->frames[0].dots.height != height))
        return fail(err, "the pictures in %s differ in size; declare each with a name of its own",
                    reading->array->name);
    if (area_of(width, height) > MAX_OUTPUT_DOTS - reading->total_dots)
        return fail(err, "%s is past the limit of %d million dots in all; choose it with --array",
                    reading->array->name, MAX_OUTPUT_DOTS / 1000000);
    reading->total_dots += area_of(width, height);
    return true;
}

struct bitmap *reading_add_frame(struct picture_reading *reading, int32_t width, int32_t height,
                                 lcdkit_error *err)
{
    struct frame *frame = check_frame(reading, width, height, err)
                              ? sequence_add(&reading->frames, width, height, err)
                              : NULL;
    return frame && bitmap_init(&frame->dots, width, height, err) ? &frame->dots : NULL;
}
