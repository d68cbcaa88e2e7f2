/* Spells the command that stands in the comment of a generated file. */
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "core/string_set.h"
#include "options/option_table.h"
#include "options/option_values.h"
#include "options/options.h"

/* The files of a command. The sets spare most of them a comparison with all the others. */
struct named_paths {
    struct strings all;
    struct string_set names, repeated_names;
};

static size_t label_length(const struct setting *setting)
{
    return setting->option->traits & IS_LABELLED ? strcspn(setting->value, "=") + 1 : 0;
}

static bool list_path(struct named_paths *paths, const char *path)
{
    lcdkit_error ignored;
    const char *name = path_base(path);
    const bool repeats = string_set_has(&paths->names, name);
    return strings_add(&paths->all, path, &ignored) &&
           string_set_add(repeats ? &paths->repeated_names : &paths->names, name, &ignored);
}

static bool list_paths(const lcdkit_options *options, const char *const *operands, size_t count,
                       struct named_paths *paths)
{
    bool ok = true;
    for (size_t i = 0; ok && i < options->setting_count; i++) {
        const struct setting *setting = &options->settings[i];
        const uint32_t traits = setting->option->traits;
        if (traits & IS_PATH && !(traits & (UNRECORDED | FOR_COMMANDS)))
            ok = list_path(paths, setting->value + label_length(setting));
    }
    for (size_t i = 0; ok && i < count; i++)
        ok = list_path(paths, operands[i]);
    return ok;
}

/* Where the shortest end of `path` begins that tells it from `other`. A folder that holds both is
 * never part of it, since that may be the folder of the project. */
static size_t distinct_start(const char *path, const char *other)
{
    size_t shared = 0;
    for (size_t i = 0; path[i] && path[i] == other[i]; i++)
        shared = is_path_separator(path[i]) ? i + 1 : shared;
    size_t start = strlen(path), other_start = strlen(other);
    while (start > shared && other_start > shared && path[start - 1] == other[other_start - 1]) {
        start--;
        other_start--;
    }
    start -= start > shared;
    while (start > shared && !is_path_separator(path[start - 1]))
        start--;
    return start;
}

static const char *distinct_end(const struct named_paths *paths, const char *path)
{
    const char *name = path_base(path);
    size_t start = (size_t)(name - path);
    if (!string_set_has(&paths->repeated_names, name))
        return name;
    for (size_t i = 0; i < paths->all.count; i++)
        if (strcmp(path_base(paths->all.items[i]), name) == 0)
            start = min_size(start, distinct_start(path, paths->all.items[i]));
    return path + start;
}

/* With `paths`, what follows the first `label` characters of `text` is one of them. */
static void add_word(struct buffer *out, const struct named_paths *paths, const char *text,
                     size_t label)
{
    struct buffer word = {0};
    buffer_add(&word, text, label);
    for (const char *c = paths ? distinct_end(paths, text + label) : text + label; *c; c++)
        buffer_byte(&word, paths && is_path_separator(*c) ? '/' : (uint8_t)*c);
    add_shell_word(out, buffer_string(&word));
    out->failed |= word.failed;
    buffer_free(&word);
}

static void add_setting(struct buffer *out, const struct named_paths *paths,
                        const struct setting *setting)
{
    const struct option *option = setting->option;
    if (option->value || same_word(setting->value, "yes"))
        buffer_printf(out, " --%s", option->name);
    if (option->value)
        add_word(out, option->traits & IS_PATH ? paths : NULL, setting->value,
                 label_length(setting));
}

static bool names_cells(const lcdkit_options *options, const struct option *option)
{
    return options->names_cells && (option->parse == as_range || option->parse == as_characters);
}

void options_spell(const lcdkit_options *options, const char *command, const char *const *operands,
                   size_t count, bool operands_are_paths, struct buffer *out)
{
    struct named_paths paths = {0};
    out->failed |= !list_paths(options, operands, operands_are_paths ? count : 0, &paths);
    buffer_printf(out, "lcdconv %s", command);
    const struct option *option;
    for (size_t i = 0; (option = option_at(i)); i++) {
        const struct setting *last = NULL;
        for (size_t at = 0;
             at < options->setting_count && !(option->traits & (UNRECORDED | FOR_COMMANDS)); at++) {
            if (options->settings[at].option != option || names_cells(options, option))
                continue;
            if (last && option->traits & REPEATS)
                add_setting(out, &paths, last);
            last = &options->settings[at];
        }
        if (last)
            add_setting(out, &paths, last);
    }
    for (size_t i = 0; i < options->setting_count; i++)
        if (names_cells(options, options->settings[i].option))
            add_setting(out, &paths, &options->settings[i]);
    for (size_t i = 0; i < count; i++)
        add_word(out, operands_are_paths ? &paths : NULL, operands[i], 0);
    strings_free(&paths.all);
    string_set_free(&paths.names);
    string_set_free(&paths.repeated_names);
}
