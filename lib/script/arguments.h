/* The words of a command line, or of a line of a script, sorted into options and operands. */
#ifndef LCDKIT_SCRIPT_ARGUMENTS_H
#define LCDKIT_SCRIPT_ARGUMENTS_H

#include "core/buffer.h"
#include "options/option_table.h"

struct argument {
    const struct option *option;
    char *value;     /* "yes" for a plain switch */
    bool is_default; /* as in struct setting */
};

enum help { HELP_NONE, HELP_SHORT, HELP_FULL };

/* Starts zeroed. */
struct arguments {
    struct argument *options;
    size_t count;
    struct strings operands;
    size_t operands_before_dashes; /* those before a "--", which alone can name a subcommand */
    enum help help;
    bool version;
};

/*
 * This is not getopt_long(), which takes any unambiguous prefix: then each new option could break
 * somebody's script. Paths in values are taken as relative to the file `anchor`, unless it is NULL.
 * Unknown options are matched against those of `groups`.
 */
bool arguments_parse(char *const *words, size_t count, const char *anchor, uint32_t groups,
                     struct arguments *arguments, lcdkit_error *err);
bool arguments_add(struct arguments *arguments, const struct option *option, const char *value,
                   lcdkit_error *err);
/* Adds the options of `from` that are in `groups`, in place of any of the same name. */
bool arguments_overlay(struct arguments *arguments, const struct arguments *from, uint32_t groups,
                       lcdkit_error *err);
/* The same for defaults. A default --size is not for strings, where it may count characters. */
bool arguments_inherit(struct arguments *arguments, const struct arguments *from, uint32_t groups,
                       lcdkit_error *err);

void arguments_make_defaults(struct arguments *arguments);
/* Adds the defaults that the environment sets. */
bool arguments_from_environment(struct arguments *arguments, lcdkit_error *err);
/* The last value of an option, or NULL. */
const char *arguments_value(const struct arguments *arguments, const char *name);
/* The path in an option's value, or NULL if it holds none. */
const char *argument_path(const struct option *option, const char *value);
/* path_beside(), except for a font that is not there, which may be the name of an installed one. */
void add_beside(struct buffer *out, const char *anchor, const char *path, bool is_font);
/* Notes each value that a later value of the same option replaces. A switch may be turned off
 * again. */
void arguments_note_replaced(const struct arguments *arguments, const struct notes *notes);
/* Sets all the options. A bad value that comes from the environment is blamed on its variable. */
bool arguments_apply(const struct arguments *arguments, lcdkit_options *options, lcdkit_error *err);
/* Checks the values of the options without using them. */
bool arguments_check_values(const struct arguments *arguments, lcdkit_error *err);
void arguments_free(struct arguments *arguments);

#endif
