/* The COLRv1 paints of a font. The last byte chooses one capital, so that a run stays short. */
#include "font/face.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct notes notes = {.handler = fuzz_check_message};
    const struct face_request request = {.options = &(struct font_options){0}, .notes = &notes};
    struct buffer file = {0};
    struct face face = {.px = 16};
    lcdkit_error err;
    buffer_add(&file, data, size);
    if (size > 0 && face_open_freetype(&face, &file, &request, &err) &&
        face.type->set_size(&face, face.px, &err)) {
        struct glyph glyph = {.code = 'A' + data[size - 1] % 26};
        if (!face.type->render(&face, face.type->find(&face, glyph.code), &glyph, &err))
            fuzz_check_message(NULL, err.message);
        bitmap_free(&glyph.dots);
    }
    if (face.type)
        face.type->close(&face);
    buffer_free(&file);
    return 0;
}
