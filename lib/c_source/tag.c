#include "c_source/tag.h"

#include <stdio.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "panel/panel.h"

enum { LONGEST_PREFIX_BYTES = 8 }; /* a palette of two colours */

static bool read_tag_item(struct spec *spec, struct tag *tag, lcdkit_error *err)
{
    enum { VERSION, HOLDS, SIZE, LAYOUT, ROM, HP, STRIDE, CELL, SKIP, CHIP, FRAMES, ROTATE };
    int32_t key, layout = 0;
    if (!spec_next_setting(spec,
                           "version|holds|size|layout|rom|hp|stride|cell|skip|chip|frames|rotate",
                           &key, err))
        return false;
    const char *value = spec->value;
    switch (key) {
    case VERSION:
        return (strlen(value) == 1 && strchr("1234", *value)) ||
               fail(err, "it is version %s, from a newer lcdkit", value);
    case HOLDS:
        return parse_choice(value, "dots|cgram|codes|changes|string|glyphs|numbers", &tag->holds,
                            err);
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
        return parse_int(value, 8, 16, &tag->packing.cell_height, err);
    case FRAMES:
        return parse_int(value, 1, MAX_FRAMES, &tag->frames, err);
    case ROTATE:
        return parse_choice(value, "0|90|180|270", &tag->quarter_turns, err);
    case SKIP:
        return parse_int(value, 0, LONGEST_PREFIX_BYTES, &tag->skip, err);
    default:
        return parse_int(value, 0, 2, &tag->chip, err);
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
    if (tag->holds == HOLDS_STRING && tag->packing.hp && tag->packing.cell_height)
        return true;
    const bool whole =
        tag->holds == HOLDS_CGRAM || tag->holds == HOLDS_GLYPHS || tag->holds == HOLDS_NUMBERS ||
        (tag->width && tag->holds != HOLDS_STRING &&
         (tag->holds != HOLDS_CODES ||
          (tag->packing.hp && tag->packing.cell_height && tag->packing.stride >= tag->width)));
    return whole || fail(err, "the 'lcdkit:' comment on %s is incomplete", array->name);
}

bool source_has_tags(const struct c_source *source)
{
    bool tagged = false;
    for (size_t i = 0; i < source->array_count; i++)
        tagged |= source->arrays[i].tag[0] != '\0';
    return tagged;
}

size_t tag_frame_size(const struct tag *tag)
{
    if (tag->holds == HOLDS_CODES)
        return area_of(tag->packing.stride, tag->height);
    return (size_t)tag->skip + pack_size(tag->packing, tag->width, tag->height);
}

/* For logo_bits: logo_bits_width, or else logo_width. -1 if there is neither. */
static int32_t side_by_macro(const struct c_source *source, const struct c_array *array,
                             const char *side)
{
    const char *last = strrchr(array->name, '_');
    const size_t stems[] = {strlen(array->name), last ? (size_t)(last - array->name) : 0};
    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        char name[sizeof array->name + 8];
        snprintf(name, sizeof name, "%.*s", (int)stems[i], array->name);
        const struct c_macro *macro = c_source_find_macro(source, name, side);
        if (macro)
            return macro->value;
    }
    return -1;
}

enum stated tag_infer(const struct c_source *source, const struct c_array *array, struct tag *tag)
{
    const uint8_t *bytes = array->bytes.data;
    int32_t width = side_by_macro(source, array, "width"),
            height = side_by_macro(source, array, "height");
    const bool has_prefix =
        array->bytes.size > 2 && array->bytes.size == 2 + area_of(bytes[0], divide_up(bytes[1], 8));
    if (has_prefix && !array->width &&
        (width < 0 || height < 0 || (width == bytes[0] && height == bytes[1]))) {
        *tag = (struct tag){
            .width = bytes[0], .height = bytes[1], .skip = 2, .packing.layout = LAYOUT_PAGES};
        return STATES_LAYOUT;
    }
    /* Its own macros come first, then a comment, which may be about the panel, then any macro. */
    if (array->width && (width < 0 || (width == array->width && height < 0))) {
        width = array->width;
        height = array->height;
    }
    /* Marlin's screens have one width for all of their frames, and no height. */
    const bool is_shared = source->array_count == 1 || !source->first_height;
    if (width < 0 && is_shared)
        width = source->first_width ? source->first_width : array->branch_width;
    height = height >= 0 ? height : is_shared ? source->first_height : 0;
    if (width < 1 || height < 0 || max32(width, height) > MAX_OUTPUT_SIDE)
        return STATES_NOTHING;
    const bool is_xbm = ends_with(array->name, "_bits");
    *tag = (struct tag){.width = width,
                        .height = height,
                        .packing.layout = is_xbm ? LAYOUT_ROWS_LSB : LAYOUT_ROWS_MSB};
    return is_xbm ? STATES_LAYOUT : STATES_SIZE;
}

bool tag_find_height(const struct c_array *array, struct tag *tag)
{
    /* Beside its plain bitmap, Marlin may keep a packed copy, and tables of pointers. */
    if (array->bytes.size == 0 || ends_with(array->name, "_rle") || array->is_table)
        return false;
    const size_t size = array->bytes.size - min_size((size_t)tag->skip, array->bytes.size);
    tag->height = max32(pack_height(tag->packing, tag->width, size), 1);
    tag->has_found_height = true;
    return true;
}
