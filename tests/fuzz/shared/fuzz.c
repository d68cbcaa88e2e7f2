#include "fuzz/fuzz.h"

#include <string.h>

#include "core/unicode.h"
#include "dots/picture.h"
#include "strings/languages.h"
#include "strings/placeholders.h"
#include "strings/readers.h"
#include "targets/source_fonts.h"

void fuzz_check_message(void *context, const char *message)
{
    (void)context;
    REQUIRE(*message);
    for (size_t left = strlen(message), length; left > 0; left -= length, message += length) {
        uint32_t code;
        length = utf8_read((const uint8_t *)message, left, &code);
        REQUIRE(length > 0 && !is_control(code));
    }
}

static bool take_frame(void *context, const struct decoded *frame, lcdkit_error *err)
{
    struct picture *picture = context;
    return area_of(frame->width, frame->height) > 4096 || picture->count > 3 ||
           picture_add(picture, frame, err);
}

void fuzz_decoder(decoder_fn *decode, const uint8_t *data, size_t size)
{
    const struct notes notes = {.handler = fuzz_check_message};
    struct picture_options options = picture_defaults();
    options.viewport = (struct viewport){12, 8, size % 2, 1.1};
    options.fit = (enum fit)(size % 5);
    options.quarter_turns = (int32_t)(size / 5 % 4);
    options.trim = size % 7 == 0;
    struct picture picture = {.options = &options, .notes = &notes};
    const struct frame_sink sink = {.take = take_frame, .context = &picture, .notes = &notes};
    lcdkit_error err = {0};
    if (!decode(data, size, &sink, &err) || !picture_finish(&picture, &err))
        fuzz_check_message(NULL, err.message);
    picture_free(&picture);
}

char *fuzz_string(const uint8_t *data, size_t size)
{
    char *text = calloc(size + 1, 1);
    REQUIRE(text);
    return memcpy(text, data, size);
}

void fuzz_catalogue(const char *name, const uint8_t *data, size_t size)
{
    const struct notes notes = {.handler = fuzz_check_message};
    struct faults faults = {.notes = &notes};
    struct catalogue catalogue = {.faults = &faults};
    struct buffer bytes = {0};
    struct strings names = {0};
    lcdkit_error err;
    buffer_add(&bytes, data, size);
    bool ok = catalogue_read(&catalogue, name, &bytes, NULL, &err) && faults_check(&faults, &err);
    for (size_t i = 0; ok && i < catalogue.count; i++)
        ok = strings_add(&names, "xx", &err);
    if (!ok || !languages_match(&catalogue, catalogue.languages, &names, &err) ||
        !placeholders_resolve(&catalogue, (enum placeholder_use)(size % 3), &names, &err))
        fuzz_check_message(NULL, err.message);
    catalogue_free(&catalogue);
    strings_free(&names);
    buffer_free(&bytes);
}

void fuzz_source_font(const uint8_t *data, size_t size)
{
    const struct font_options options = {.cell_width = size % 5 ? 0 : 3,
                                         .cell_height = size % 5 ? 0 : 9,
                                         .has_layout = size % 3 == 0,
                                         .layout = (enum layout)(size / 3 % LAYOUT_COUNT)};
    /* With these, a bare array of three glyphs is read whatever its dots are. */
    uint32_t codes[] = {'0', '1', 'T'};
    struct cell_names names = {.readings = {{codes, COUNT_OF(codes)}}, .is_given = size % 2 == 0};
    const struct notes notes = {.handler = fuzz_check_message};
    struct c_source source = {0};
    struct face face = {.label = "a.h"};
    lcdkit_error err;
    const bool ok =
        c_source_parse(data, size, &source, &err) &&
        source_font_open(&face, &source,
                         &(struct face_request){&options, &notes, .cell_names = &names}, &err);
    if (!ok)
        fuzz_check_message(NULL, err.message);
    for (uint32_t code = 0; ok && code <= UINT8_MAX; code++) {
        struct glyph glyph = {.code = code};
        const uint32_t number = face.type->find(&face, code);
        REQUIRE(!number || face.type->render(&face, number, &glyph, &err));
        bitmap_free(&glyph.dots);
    }
    if (face.type)
        face.type->close(&face);
    c_source_free(&source);
}
