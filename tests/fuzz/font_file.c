/* The font parsers that are our own: PSF, .hex, and the tidying of BDF. */
#include "font/bdf_text.h"
#include "font/face.h"
#include "fuzz/fuzz.h"

static void draw_some(const struct face *face)
{
    for (uint32_t code = 0; code < 0x100; code++) {
        struct glyph glyph = {.code = code};
        lcdkit_error err;
        const uint32_t number = face->type->find(face, code);
        REQUIRE(!number || face->type->render(face, number, &glyph, &err));
        bitmap_free(&glyph.dots);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct notes notes = {.handler = fuzz_check_message};
    const struct face_request request = {.options = &(struct font_options){0}, .notes = &notes};
    struct buffer file = {0}, tidy = {0};
    struct face face = {0};
    lcdkit_error err;
    buffer_add(&file, data, size);
    if (size > 0 && is_bdf(&file)) {
        bdf_tidy(&file, &tidy, &err);
        bdf_code_of_name(&tidy, "A");
    } else if (size > 0 && (is_psf(&file) || is_hex_font(&file))) {
        if ((is_psf(&file) ? face_open_psf : face_open_hex)(&face, &file, &request, &err))
            draw_some(&face);
        else
            fuzz_check_message(NULL, err.message);
    }
    if (face.type)
        face.type->close(&face);
    buffer_free(&file);
    buffer_free(&tidy);
    return 0;
}
