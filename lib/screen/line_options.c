#include "screen/line_options.h"

#include <string.h>

#include "core/parse.h"

#define ITEM "at|if|strict"
#define BOX ITEM "|size"

static const struct item_kind items[] = {
    {"image", OPERAND_IS_FILE, GROUP_PICTURE, BOX "|compress|mask|frame", compile_image},
    {"text", OPERAND_IS_TEXT, GROUP_TEXT | GROUP_FONT, BOX, compile_text},
    {"bar", OPERAND_IS_VALUE, 0, BOX, compile_bar},
    {"graph", OPERAND_IS_VALUE, 0, BOX, compile_graph},
    {"menu", OPERAND_IS_VALUE, GROUP_FONT, BOX "|font|glyph|align|invert", compile_menu},
    {"box", OPERAND_IS_ABSENT, 0, BOX "|fill|invert", compile_box},
    {"line", OPERAND_IS_ABSENT, 0, ITEM "|to", compile_line},
};

const struct item_kind value_line = {"a number or a choice", .options = "example"};
const struct item_kind text_value_line = {
    "a text value", .options = "example|length|range|chars|chars-from|encoding"};
const struct item_kind strings_line = {"strings", .options = "fallback|encoding"};
const struct item_kind screen_line = {"screen", .options = ""};

const struct item_kind *item_kind_named(const char *word, lcdkit_error *err)
{
    static const char *const others[] = {"value", "strings", "screen", "defaults", "lcdscreen"};
    struct nearest nearest = {.word = word};
    for (size_t i = 0; i < COUNT_OF(items); i++) {
        if (strcmp(items[i].name, word) == 0)
            return &items[i];
        nearest_offer(&nearest, items[i].name);
    }
    for (size_t i = 0; i < COUNT_OF(others); i++)
        nearest_offer(&nearest, others[i]);
    if (strcmp(word, "lcdbatch") == 0)
        error_set(err, LCDKIT_ERROR_USAGE, "this is a batch script; run it with 'lcdconv batch'");
    else if (nearest.best)
        error_set(err, LCDKIT_ERROR_USAGE, "no line begins with '%s'; did you mean '%s'?", word,
                  nearest.best);
    else
        error_set(err, LCDKIT_ERROR_USAGE,
                  "no line begins with '%s'; write value, strings, screen, defaults, or one of the "
                  "items image, text, bar, graph, menu, box and line",
                  word);
    return NULL;
}

static bool is_among(const struct option *option, const char *names)
{
    int32_t index;
    lcdkit_error ignored;
    return parse_choice(option->name, names, &index, &ignored);
}

bool is_file_option(const struct option *option)
{
    return is_among(option, "panel|mode|layout|for|name");
}

bool kind_takes(const struct item_kind *kind, const struct option *option)
{
    return !is_file_option(option) &&
           (option->groups & kind->groups || is_among(option, kind->options));
}

bool check_default_option(const struct option *option, lcdkit_error *err)
{
    bool is_taken = is_file_option(option) || kind_takes(&text_value_line, option) ||
                    kind_takes(&strings_line, option);
    for (size_t i = 0; i < COUNT_OF(items); i++)
        is_taken |= kind_takes(&items[i], option);
    return is_taken || fail_usage(err, "no line of a screen file takes --%s; %s", option->name,
                                  option->groups & SCREEN_GROUPS ? "give it on the command line"
                                                                 : "leave it out");
}

static bool check_taken(const struct item_kind *kind, const struct option *option,
                        lcdkit_error *err)
{
    if (kind_takes(kind, option))
        return true;
    if (is_file_option(option))
        return fail_usage(err, "--%s holds for the whole file; give it in a 'defaults' line",
                          option->name);
    const char *quote = strchr(kind->name, ' ') ? "" : "'";
    return fail_usage(err, "--%s does not apply to %s%s%s; lcdscreen(5) lists the options that do",
                      option->name, quote, kind->name, quote);
}

static bool take_size(const char *size, struct rect *box, lcdkit_error *err)
{
    lcdkit_options *trial;
    const bool ok = lcdkit_options_new(&trial, err) == LCDKIT_OK &&
                    lcdkit_options_set(trial, "size", size, err) == LCDKIT_OK;
    box->width = ok ? trial->width : 0;
    box->height = ok ? trial->height : 0;
    lcdkit_options_free(trial);
    return ok &&
           (max32(box->width, box->height) <= MAX_SCREEN_SIDE ||
            fail_usage(err, "--size: %s is past the limit of %d a side", size, MAX_SCREEN_SIDE));
}

static bool apply(const struct argument *argument, bool is_default, lcdkit_options *options,
                  struct rect *box, lcdkit_error *err)
{
    if (strcmp(argument->option->name, "size") == 0)
        return take_size(argument->value, box, err);
    return options_apply(options, argument->option, argument->value, is_default, err);
}

bool line_options_make(struct script_reader *reader, const struct item_kind *kind,
                       const struct arguments *line, lcdkit_options **options, struct rect *box,
                       lcdkit_error *err)
{
    bool ok = lcdkit_options_new(options, err) == LCDKIT_OK;
    for (size_t i = 0; ok && i < reader->defaults.count; i++) {
        const struct argument *argument = &reader->defaults.options[i];
        if (!kind_takes(kind, argument->option))
            continue;
        script_take_default(reader, argument->option);
        ok = arguments_value(line, argument->option->name) ||
             apply(argument, true, *options, box, err);
    }
    for (size_t i = 0; ok && i < line->count; i++)
        ok = check_taken(kind, line->options[i].option, err) &&
             apply(&line->options[i], false, *options, box, err);
    const struct notes notes = script_notes(reader);
    if (ok)
        arguments_note_replaced(line, &notes);
    return ok;
}
