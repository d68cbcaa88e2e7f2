#include "convert/option_table.h"

#include <string.h>

#include "core/bounds.h"
#include "core/encoding.h"
#include "core/parse.h"
#include "emit/identifier.h"
#include "panel/names.h"

_Static_assert(sizeof(enum dither) == sizeof(int32_t), "a choice is stored as an int32_t");

#define PARSER(name)                                                                               \
    static bool name(const struct option *option, const char *value, lcdkit_options *options,      \
                     lcdkit_error *err)

static void *field(const struct option *option, lcdkit_options *options)
{
    return (char *)options + option->offset;
}

PARSER(as_switch)
{
    int32_t on;
    if (!parse_choice(value, "no|yes", &on, err))
        return false;
    *(bool *)field(option, options) = on;
    return true;
}

PARSER(as_choice)
{
    return parse_choice(value, option->choices, field(option, options), err);
}

PARSER(as_int)
{
    return parse_int(value, (int32_t)option->low, (int32_t)option->high, field(option, options),
                     err);
}

PARSER(as_font_size)
{
    int32_t px;
    if (parse_int(value, MAX_FONT_PX + 1, INT32_MAX, &px, err))
        return fail_usage(err, "%d is past the limit of %d px", px, MAX_FONT_PX);
    return parse_int(value, 1, MAX_FONT_PX, field(option, options), err);
}

PARSER(as_real)
{
    return parse_real(value, option->low, option->high, field(option, options), err);
}

/* The height is the field after the width. */
PARSER(as_size)
{
    int32_t size[2];
    return parse_size(value, (int32_t)option->high, &size[0], &size[1], err) &&
           memcpy(field(option, options), size, sizeof size);
}

PARSER(as_duration)
{
    return parse_duration(value, field(option, options), err);
}

PARSER(as_string)
{
    if (!*value)
        return fail_usage(err, "the value is empty");
    if (option->traits & REPEATS)
        return strings_add(field(option, options), value, err);
    *(const char **)field(option, options) = value;
    return true;
}

PARSER(as_panel)
{
    struct panel *panel = field(option, options), parsed;
    if (!panel_parse(value, &parsed, err))
        return false;
    *panel = parsed;
    options->has_panel = true;
    return true;
}

PARSER(as_name)
{
    return identifier_check(value, err) && as_string(option, value, options, err);
}

PARSER(as_encoding)
{
    if (!encoding_exists(value))
        return fail_usage(err, "unknown encoding '%s'; 'iconv -l' lists them", value);
    return as_string(option, value, options, err);
}

PARSER(as_range)
{
    return charset_parse_ranges(value, NULL, err) && as_string(option, value, options, err);
}

PARSER(as_glyph)
{
    const size_t length = strcspn(value, "={}");
    if (length == 0 || value[length] != '=' || !value[length + 1])
        return fail_usage(err, "'%s' is not NAME=PICTURE, such as heart=heart.png", value);
    return as_string(option, value, options, err);
}

PARSER(as_align)
{
    return as_choice(option, same_word(value, "centre") ? "center" : value, options, err);
}

PARSER(as_crop)
{
    struct rect crop = {0};
    const char *at = value;
    bool valid =
        scan_number(&at, 10, &crop.width) && *at++ == 'x' && scan_number(&at, 10, &crop.height);
    if (valid && *at)
        valid = *at++ == '+' && scan_number(&at, 10, &crop.x) && *at++ == '+' &&
                scan_number(&at, 10, &crop.y) && !*at;
    if (!valid || min32(crop.width, crop.height) < 1 ||
        max32(max32(crop.x, crop.y), max32(crop.width, crop.height)) > MAX_PICTURE_SIDE)
        return fail_usage(err, "'%s' is not an area; write WxH+X+Y, such as 64x32+10+0", value);
    *(struct rect *)field(option, options) = crop;
    return true;
}

PARSER(as_flip)
{
    int32_t axes;
    if (!parse_choice(same_word(value, "horizontal") ? "h"
                      : same_word(value, "vertical") ? "v"
                                                     : value,
                      option->choices, &axes, err))
        return false;
    options->picture.flip_x = axes & 1;
    options->picture.flip_y = axes & 2;
    return true;
}

PARSER(as_background)
{
    int32_t *gray = field(option, options), rgb;
    const char *digits = value + 1;
    if (same_word(value, "white") || same_word(value, "black"))
        *gray = same_word(value, "white") ? 255 : 0;
    else if (*value == '#' && strlen(digits) == 6 && scan_number(&digits, 16, &rgb) && !*digits)
        *gray = luma((uint32_t)rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    else if (!parse_int(value, 0, 255, gray, err))
        return fail_usage(err, "'%s' is not white, black, a grey from 0 to 255 or #RRGGBB", value);
    return true;
}

PARSER(as_threshold)
{
    if (!same_word(value, "auto"))
        return parse_int(value, 0, 255, field(option, options), err) ||
               fail_usage(err, "'%s' is neither auto nor a number from 0 to 255", value);
    options->picture.threshold = THRESHOLD_AUTO;
    return true;
}

PARSER(as_position)
{
    int32_t position[2];
    const char *at = value;
    if (!scan_number(&at, 10, &position[0]) || *at++ != ',' ||
        !scan_number(&at, 10, &position[1]) || *at)
        return fail_usage(err, "'%s' is not COLUMN,ROW, counted from 0", value);
    return memcpy(field(option, options), position, sizeof position);
}

#define AT(member) .offset = offsetof(lcdkit_options, member)

static const struct option table[] = {
    {"panel", as_panel, AT(panel)},
    {"format", as_choice, AT(format), .choices = FORMAT_NAMES, .traits = UNRECORDED},
    {"name", as_name, AT(name)},
    {"layout", as_choice, AT(layout), .choices = LAYOUT_NAMES},
    {"for", as_choice, AT(consumer), .choices = CONSUMER_NAMES},
    {"split", as_switch, AT(split)},
    {"mode", as_choice, AT(mode), .choices = "graphic|char"},
    {"strict", as_switch, AT(strict), .traits = UNRECORDED},
    {"size", as_size, AT(width), .high = MAX_OUTPUT_SIDE},
    {"delay", as_duration, AT(delay_ms)},
    {"encoding", as_encoding, AT(encoding)},
    {"array", as_string, AT(array)},

    {"fit", as_choice, AT(picture.fit), .choices = FIT_NAMES},
    {"crop", as_crop, AT(picture.crop)},
    {"tile", as_size, AT(picture.tile_width), .high = MAX_PICTURE_SIDE},
    {"rotate", as_choice, AT(picture.quarter_turns), .choices = "0|90|180|270"},
    {"flip", as_flip, .choices = "none|h|v|both"},
    {"invert", as_switch, AT(picture.invert)},
    {"background", as_background, AT(picture.background)},
    {"dither", as_choice, AT(picture.dither), .choices = DITHER_NAMES},
    {"threshold", as_threshold, AT(picture.threshold)},
    {"levels", as_choice, AT(picture.levels), .choices = LEVELS_NAMES},
    {"gamma", as_real, AT(picture.gamma), .low = 0.1, .high = 10},

    {"px", as_font_size, AT(font.px)},
    {"height", as_font_size, AT(font.height)},
    {"cell", as_size, AT(font.cell_width), .high = MAX_FONT_PX},
    {"face", as_int, AT(font.face_index), .high = INT16_MAX},
    {"hinting", as_choice, AT(font.hinting), .choices = HINTING_NAMES},
    {"spacing", as_int, AT(font.spacing), .low = -64, .high = 64},
    {"fixed", as_switch, AT(font.fixed)},
    {"proportional", as_switch, AT(font.proportional)},
    {"tabular", as_switch, AT(font.tabular)},
    {"range", as_range, AT(charset.ranges), .traits = REPEATS},
    {"chars", as_string, AT(charset.texts), .traits = REPEATS},
    {"chars-from", as_string, AT(charset.files), .traits = REPEATS | IS_PATH},
    {"skip-missing", as_switch, AT(charset.skip_missing)},

    {"file", as_string, AT(file), .traits = IS_PATH},
    {"font", as_string, AT(text.fonts), .traits = REPEATS | IS_PATH},
    {"glyph", as_glyph, AT(text.glyphs), .traits = REPEATS | IS_PATH},
    {"align", as_align, AT(text.align), .choices = "left|center|right"},
    {"valign", as_choice, AT(text.valign), .choices = "top|middle|bottom"},
    {"no-wrap", as_switch, AT(text.no_wrap)},
    {"scroll", as_switch, AT(text.scroll)},

    {"device", as_string, AT(push.device), .traits = UNRECORDED},
    {"wiring", as_string, AT(push.wiring), .traits = UNRECORDED},
    {"trace", as_string, AT(push.trace), .traits = UNRECORDED},
    {"timing", as_real, AT(push.timing), .low = 1, .high = 100, .traits = UNRECORDED},
    {"verify", as_switch, AT(push.verify), .traits = UNRECORDED},
    {"refresh", as_duration, AT(push.refresh_ms), .traits = UNRECORDED},
    {"cursor", as_choice, AT(push.cursor), .choices = CURSOR_NAMES, .traits = UNRECORDED},
    {"cursor-at", as_position, AT(push.cursor_column), .traits = UNRECORDED},
};

const struct option *option_at(size_t index)
{
    return index < COUNT_OF(table) ? &table[index] : NULL;
}

bool option_is_switch(const struct option *option)
{
    return option->parse == as_switch;
}
