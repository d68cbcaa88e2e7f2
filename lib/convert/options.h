/* What lcdkit_options holds, once its strings have been checked and parsed. */
#ifndef CONVERT_OPTIONS_H
#define CONVERT_OPTIONS_H

#include <lcdkit/lcdkit.h>

#include "convert/option.h"
#include "dots/picture.h"
#include "emit/emit.h"
#include "font/charset.h"
#include "text/text.h"

enum mode { MODE_GRAPHIC, MODE_CHAR };

struct push_options {
    const char *device, *wiring, *trace;
    double timing;
    bool verify;
    int32_t refresh_ms;
    enum cursor cursor;
    int32_t cursor_column, cursor_row; /* UNSET to follow the text */
};

/* The values of the options that are FOR_COMMANDS. */
struct run_options {
    const char *output, *depfile, *snapshot;
    bool check, stats, reconnect, loop, watch, latest, text;
    double fps;
};

/* One call of lcdkit_options_set(). The strings in the other fields point into these. */
struct setting {
    const struct option *option;
    char *value;
};

struct lcdkit_options {
    struct setting *settings;
    size_t setting_count;
    struct notes notes;

    bool has_panel;
    struct panel panel;
    int32_t width, height;  /* --size, or 0 */
    int32_t format, layout; /* their enums, or UNSET */
    enum consumer consumer;
    enum mode mode;
    const char *name, *encoding, *file, *array;
    int32_t delay_ms; /* or UNSET */
    bool split, strict;

    struct picture_options picture;
    struct font_options font;
    struct charset_options charset;
    struct text_options text;
    struct push_options push;
    struct run_options run;
};

/* lcdkit_options_set() for any row, those that are FOR_COMMANDS too. */
bool options_apply(lcdkit_options *options, const struct option *option, const char *value,
                   lcdkit_error *err);
/* NULL on failure. */
lcdkit_options *options_copy(const lcdkit_options *options, lcdkit_error *err)
    PRIVATE_API(options_copy);

/* NULL if none is named. */
static inline const struct panel *options_panel(const lcdkit_options *options)
{
    return options->has_panel ? &options->panel : NULL;
}

/* The panel, or a usage error that says how to name one. */
const struct panel *options_require_panel(const lcdkit_options *options, lcdkit_error *err)
    PRIVATE_API(options_require_panel);

/*
 * Appends the lcdconv command that gives the same bytes: the options in a fixed order, then the
 * operands. Paths lose their folders, so that it reads the same on every machine.
 */
void options_spell(const lcdkit_options *options, const char *command, const char *const *operands,
                   size_t count, bool operands_are_paths, struct buffer *out);

#endif
