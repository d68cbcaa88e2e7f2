/* What lcdkit_options holds, once its strings have been checked and parsed. */
#ifndef OPTIONS_SETTINGS_H
#define OPTIONS_SETTINGS_H

#include <lcdkit/lcdkit.h>

#include "dots/picture.h"
#include "emit/emit.h"
#include "font/charset.h"
#include "options/option.h"
#include "targets/list.h"
#include "text/text.h"

#define FROM_NAMES LAYOUT_NAMES GRAPHICS_TARGETS(TARGET_CHOICE)

enum mode { MODE_GRAPHIC, MODE_CHAR };
enum backlight { BACKLIGHT_ON, BACKLIGHT_OFF };
enum cgram { CGRAM_SECTIONS, CGRAM_RUNTIME };

struct push_options {
    const char *device, *wiring, *trace;
    double timing;
    bool reset, verify;
    int32_t refresh_ms;
    int32_t contrast; /* or UNSET */
    enum backlight backlight;
    enum cursor cursor;
    int32_t cursor_column, cursor_row; /* UNSET to follow the text */
};

/* The values of the options that are FOR_COMMANDS. */
struct run_options {
    const char *output, *depfile, *snapshot, *listen;
    bool check, stats, reconnect, loop, watch, latest, text;
    double fps;
    struct strings assignments; /* --set */
    int32_t time_ms, turn_ms;
    const char *values;
    struct strings expiries;
};

struct item_point {
    int32_t x, y;
    bool is_given;
};

/* What only the lines of a screen file can give. */
struct item_options {
    struct item_point at, to;
    struct strings conditions;
    const char *frame, *example;
    int32_t length; /* or 0 */
    bool fill;
};

/* One call of lcdkit_options_set(). The strings in the other fields point into these. */
struct setting {
    const struct option *option;
    char *value;
    bool is_default; /* the user did not give it for this conversion, so it causes no notes */
};

struct lcdkit_options {
    struct setting *settings;
    size_t setting_count;
    struct notes notes;

    bool has_panel;
    struct panel panel;
    int32_t width, height;  /* --size, or 0 */
    int32_t format, layout; /* their enums, or UNSET */
    int32_t target;         /* in TARGET_NAMES */
    enum mode mode;
    const char *name, *encoding, *file, *fallback, *code_page;
    int32_t from;     /* in FROM_NAMES, or UNSET */
    int32_t delay_ms; /* or UNSET */
    int32_t reserve;
    enum cgram cgram;
    bool split, table, animate, compress, strict, widest;
    bool names_cells; /* the font is a sheet, so the order of --range and --chars matters */

    struct picture_options picture;
    struct font_options font;
    struct charset_options charset;
    struct text_options text;
    struct push_options push;
    struct run_options run;
    struct item_options item;
};

#endif
