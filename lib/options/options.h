/* Setting, copying and spelling out options. */
#ifndef OPTIONS_OPTIONS_H
#define OPTIONS_OPTIONS_H

#include "options/settings.h"

/* lcdkit_options_set() for any row, those that are FOR_COMMANDS too. */
bool options_apply(lcdkit_options *options, const struct option *option, const char *value,
                   bool is_default, lcdkit_error *err);
/* Whether the user gave the option for this conversion, and not as a default. */
bool options_were_given(const lcdkit_options *options, const char *name);
/* Whether the user has left this option to a default, or to nothing. */
bool options_is_default(const lcdkit_options *options, const struct option *option);
/* Marks all settings so far as defaults. */
void options_make_defaults(lcdkit_options *options);
/* NULL on failure. */
lcdkit_options *options_copy(const lcdkit_options *options, lcdkit_error *err)
    PRIVATE_API(options_copy);

/* NULL if none is named. */
static inline const struct panel *options_panel(const lcdkit_options *options)
{
    return options->has_panel ? &options->panel : NULL;
}

/* Whether text is the codes of a character ROM. */
static inline bool is_character_display(const lcdkit_options *options)
{
    return options->mode == MODE_CHAR || panel_can(options_panel(options), SHOWS_ONLY_CELLS);
}

/* Whether frames are to be the cells of an HD44780, and not bare dots. */
static inline bool wants_cgram_cells(const lcdkit_options *options)
{
    return panel_can(options_panel(options), SHOWS_ONLY_CELLS) && options->layout == UNSET &&
           !target_can(target_at(options->target), DRAWS_DOTS);
}

static inline bool wants_big_digits(const lcdkit_options *options)
{
    return options->font.scale > 1 && wants_cgram_cells(options);
}

/* How dots lie in bytes: the way of the library, or else of --layout, or else of the panel. */
struct packing options_packing(const lcdkit_options *options);

/* The same for a frame buffer of the whole panel, which a library may keep in another layout. */
struct packing options_buffer_packing(const lcdkit_options *options);

/* Whether the firmware library has a driver for the panel, in the layout of that buffer. */
static inline bool has_firmware_driver(const lcdkit_options *options)
{
    return options->has_panel && options->panel.controller->firmware_driver &&
           !target_can(target_at(options->target), DRAWS_DOTS) &&
           options_buffer_packing(options).layout == options->panel.controller->layout;
}

/* The panel, or a usage error that says how to name one. */
const struct panel *options_require_panel(const lcdkit_options *options, lcdkit_error *err)
    PRIVATE_API(options_require_panel);

/*
 * Appends the lcdconv command that gives the same bytes: the options in a fixed order, then the
 * operands. Only the names of the cells of a sheet keep their own order.
 * Paths lose their folders, so that it reads the same on every machine. Files of one name keep
 * the folders that tell them apart.
 */
void options_spell(const lcdkit_options *options, const char *command, const char *const *operands,
                   size_t count, bool operands_are_paths, struct buffer *out);

/* Those of an array that is decoded: what --from says, or else the same as for the output. */
const struct target *options_input_target(const lcdkit_options *options);
struct packing options_input_packing(const lcdkit_options *options);
/* The options for fonts, with the layout that --from gives a bare array. */
struct font_options options_font(const lcdkit_options *options);

#endif
