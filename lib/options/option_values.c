#include "options/option_values.h"

#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "emit/identifier.h"
#include "font/charmap.h"
#include "font/code_table.h"
#include "io/encoding.h"
#include "options/settings.h"
#include "panel/names.h"

_Static_assert(sizeof(enum dither) == sizeof(int32_t), "a choice is stored as an int32_t");

#define PARSER(name)                                                                               \
    bool name(const struct option *option, const char *value, lcdkit_options *options,             \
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
    return parse_choice(value, option->value, field(option, options), err);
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
    if (!parse_size(value, (int32_t)option->high, &size[0], &size[1], err))
        return false;
    memcpy(field(option, options), size, sizeof size);
    return true;
}

/* A size, or one side of it; the other is then 0. */
PARSER(as_sides)
{
    const bool free_width = ascii_lower(*value) == 'x';
    const char *at = value + free_width;
    int32_t sides[2] = {0, 0}, *given = &sides[free_width];
    if (!scan_number(&at, 10, given) || !same_word(at, free_width ? "" : "x") || *given == 0)
        return as_size(option, value, options, err);
    if (*given > option->high)
        return fail_usage(err, "%s is past the limit of %g a side", value, option->high);
    memcpy(field(option, options), sides, sizeof sides);
    return true;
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
    if (parsed.rom_is_guessed)
        note(&options->notes,
             "%.*s: only the part that ends in CT is known to have the Cyrillic ROM that is "
             "assumed; "
             "add rom=a00 (likely for JT) or rom=st7066-0b (likely for ET) after a comma, as "
             "'lcdpush pattern rom' shows",
             (int)strcspn(value, ","), value);
    return true;
}

PARSER(as_name)
{
    return identifier_check(value, err) && as_string(option, value, options, err);
}

PARSER(as_encoding)
{
    if (!encoding_exists(value))
        return fail_usage(
            err, "unknown encoding '%s'; give a name such as cp1252, koi8-r or shift_jis", value);
    return as_string(option, value, options, err);
}

PARSER(as_font_encoding)
{
    struct legacy_charset charset;
    const bool known = legacy_charset_open(&charset, value);
    legacy_charset_close(&charset);
    return known ? as_string(option, value, options, err)
                 : as_encoding(option, value, options, err);
}

PARSER(as_code_page)
{
    struct code_table table;
    if (strlen(value) >= sizeof table.name || !code_table_load(&table, value))
        return fail_usage(err,
                          "'%s' is not a code page with one byte for each character, such as "
                          "cp1251, cp437 or iso-8859-2",
                          value);
    return as_string(option, value, options, err);
}

PARSER(as_language)
{
    enum { SHORTEST = 2, LONGEST = 3 };
    const size_t length = strspn(value, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (length < SHORTEST || length > LONGEST || !strchr("-_@", value[length]))
        return fail_usage(err, "'%s' is not the tag of a language, such as sr, bg or zh-TW", value);
    return as_string(option, value, options, err);
}

PARSER(as_range)
{
    return charset_parse_ranges(value, NULL, err) && as_string(option, value, options, err) &&
           codes_add(&options->charset.sources, FROM_RANGE, err);
}

PARSER(as_characters)
{
    return as_string(option, value, options, err) &&
           codes_add(&options->charset.sources, option->traits & IS_PATH ? FROM_FILE : FROM_TEXT,
                     err);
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
                      option->value, &axes, err))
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
    memcpy(field(option, options), position, sizeof position);
    return true;
}

static bool scan_coordinate(const char **at, int32_t *coordinate)
{
    const bool is_negative = **at == '-';
    *at += is_negative;
    if (!scan_number(at, 10, coordinate) || *coordinate > MAX_SCREEN_SIDE)
        return false;
    *coordinate *= is_negative ? -1 : 1;
    return true;
}

PARSER(as_point)
{
    struct item_point point = {.is_given = true};
    const char *at = value;
    if (!scan_coordinate(&at, &point.x) || *at++ != ',' || !scan_coordinate(&at, &point.y) || *at)
        return fail_usage(err, "'%s' is not X,Y; write two whole numbers up to %d, such as 60,8",
                          value, MAX_SCREEN_SIDE);
    *(struct item_point *)field(option, options) = point;
    return true;
}

PARSER(as_any_text)
{
    (void)err;
    *(const char **)field(option, options) = value;
    return true;
}
