#include "decode/tag.h"

#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "panel/panel.h"

static bool read_tag_item(struct spec *spec, struct tag *tag, lcdkit_error *err)
{
    enum { VERSION, HOLDS, SIZE, LAYOUT, ROM, HP, STRIDE, CELL, SKIP, CHIP, FRAMES };
    int32_t key, layout = 0;
    if (!spec_next_setting(spec, "version|holds|size|layout|rom|hp|stride|cell|skip|chip|frames",
                           &key, err))
        return false;
    const char *value = spec->value;
    switch (key) {
    case VERSION:
        return strcmp(value, "1") == 0 || fail(err, "it is version %s, from a newer lcdkit", value);
    case HOLDS:
        return parse_choice(value, "dots|cgram|codes", &tag->holds, err);
    case SIZE:
        return parse_size(value, MAX_OUTPUT_SIDE, &tag->width, &tag->height, err);
    case LAYOUT:
        if (!parse_choice(value, LAYOUT_NAMES, &layout, err))
            return false;
        tag->packing.layout = (enum layout)layout;
        return true;
    case ROM:
        return parse_choice(value, ROM_NAMES, &tag->rom, err);
    case HP:
        return parse_int(value, CELL_WIDTH, 8, &tag->packing.hp, err);
    case STRIDE:
        return parse_int(value, 1, MAX_OUTPUT_SIDE, &tag->packing.stride, err);
    case CELL:
        return parse_int(value, 8, 10, &tag->packing.cell_height, err);
    case FRAMES:
        return parse_int(value, 1, MAX_FRAMES, &tag->frames, err);
    default:
        return parse_int(value, 0, 2, key == SKIP ? &tag->skip : &tag->chip, err);
    }
}

bool tag_read(const struct c_array *array, struct tag *tag, lcdkit_error *err)
{
    *tag = (struct tag){.frames = 1};
    for (struct spec spec = {.rest = array->tag}; spec.rest;) {
        if (!read_tag_item(&spec, tag, err)) {
            spec_blame_key(&spec, err);
            return fail(err, "the 'lcdkit:' comment on %s cannot be read: %s", array->name,
                        err->message);
        }
    }
    const bool whole =
        tag->holds == HOLDS_CGRAM ||
        (tag->width && (tag->holds == HOLDS_DOTS || (tag->packing.hp && tag->packing.cell_height &&
                                                     tag->packing.stride >= tag->width)));
    return whole || fail(err, "the 'lcdkit:' comment on %s is incomplete", array->name);
}

size_t tag_frame_size(const struct tag *tag)
{
    if (tag->holds == HOLDS_CODES)
        return area_of(tag->packing.stride, tag->height);
    return (size_t)tag->skip + pack_size(tag->packing, tag->width, tag->height);
}
