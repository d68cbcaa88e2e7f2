#include "screen/parse.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "options/option_table.h"
#include "screen/declarations.h"
#include "screen/line_options.h"

/* A file that begins with so many lines of no known kind is taken for something else. */
enum { MOST_FOREIGN_LINES = 3 };

struct parser {
    struct screen_file *file;
    struct faults *faults;
    struct script_reader reader;
    struct arguments file_options;
    int32_t screen; /* that the next items belong to */
    bool has_strings;
    size_t foreign_lines; /* that begin with an unknown word */
};

static void note_at(void *context, const char *place, const char *message)
{
    note(((const struct parser *)context)->faults->notes, "%s: %s", place, message);
}

static bool check_defaults(void *context, const struct arguments *line, lcdkit_error *err)
{
    struct parser *parser = context;
    for (size_t i = 0; i < line->count; i++) {
        const struct argument *it = &line->options[i];
        const char *old = arguments_value(&parser->file_options, it->option->name);
        const bool is_strict = strcmp(it->option->name, "strict") == 0;
        if (!check_default_option(it->option, err))
            return false;
        if (old && !is_strict && strcmp(old, it->value) != 0)
            return fail_usage(err,
                              "--%s holds for the whole file, and is already %s; keep one of them",
                              it->option->name, old);
        if ((is_file_option(it->option) || is_strict) &&
            !arguments_add(&parser->file_options, it->option, it->value, err))
            return false;
    }
    return true;
}

/* The caller's code page is also that of the files that a line names, unless the line has its own.
 */
static bool make_options(struct parser *parser, const struct item_kind *kind,
                         const struct arguments *line, lcdkit_options **options, struct rect *box,
                         lcdkit_error *err)
{
    const char *encoding = parser->file->options->encoding;
    return line_options_make(&parser->reader, kind, line, options, box, err) &&
           (!encoding || (*options)->encoding ||
            options_apply(*options, option_named("encoding"), encoding, true, err));
}

static bool check_operands(const struct arguments *line, const char *word, size_t least,
                           size_t most, const char *example, lcdkit_error *err)
{
    if (line->help != HELP_NONE || line->version)
        return fail_usage(err, "--help and --version do not apply in a file; see lcdscreen(5)");
    if (line->operands.count > most)
        return fail_usage(err, "'%s' is one word too many; write a line like '%s%s'",
                          line->operands.items[most], word, example);
    return line->operands.count >= least ||
           fail_usage(err, "a word is missing; write a line like '%s%s'", word, example);
}

static bool parse_value(struct parser *parser, const struct arguments *line, lcdkit_error *err)
{
    const bool has_choices = line->operands.count > 1 && strchr(line->operands.items[1], ',');
    if (!check_operands(line, "value", 2, 2, has_choices ? " mode off,heat,cool" : " level 0..100",
                        err))
        return false;
    struct screen_value *value = declare_value(&parser->file->values, line->operands.items[0], err);
    if (!value || !(value->place = script_place(&parser->reader, err)))
        return false;
    value->is_faulty = true;
    if (!value_declare(value, line->operands.items[1], err))
        return false;
    const bool is_text = value->kind == VALUE_TEXT;
    value->is_faulty = !make_options(parser, is_text ? &text_value_line : &value_line, line,
                                     &value->options, &(struct rect){0}, err) ||
                       (is_text && !declare_characters(value, &parser->file->inputs, err));
    return !value->is_faulty;
}

static bool parse_screen(struct parser *parser, const struct arguments *line, lcdkit_error *err)
{
    struct screen_value *screens = &parser->file->values.items[SCREEN_VALUE];
    lcdkit_options *none = NULL;
    char *place = script_place(&parser->reader, err);
    bool ok = place && check_operands(line, "screen", 1, 1, " main", err) &&
              make_options(parser, &screen_line, line, &none, &(struct rect){0}, err);
    const char *name = ok ? line->operands.items[0] : "";
    if (ok && (!*name || strlen(name) > MAX_CHOICE_BYTES))
        ok = fail_usage(err, "the name of a screen needs 1 to %d bytes", MAX_CHOICE_BYTES);
    ok = ok && value_add_choice(screens, name, err) &&
         strings_add(&screens->choice_places, place, err);
    parser->screen = ok ? screens->high : parser->screen;
    lcdkit_options_free(none);
    free(place);
    return ok;
}

static bool parse_strings(struct parser *parser, const struct arguments *line, lcdkit_error *err)
{
    if (parser->has_strings)
        return fail_usage(err,
                          "there is a 'strings' line already; name all the files in that line");
    parser->has_strings = true;
    struct strings paths = {0};
    lcdkit_options *options = NULL;
    bool ok = check_operands(line, "strings", 1, SIZE_MAX, " en.txt de.txt", err) &&
              make_options(parser, &strings_line, line, &options, &(struct rect){0}, err);
    for (size_t i = 0; ok && i < line->operands.count; i++) {
        struct buffer path = {0};
        path_beside(&path, parser->reader.path, line->operands.items[i]);
        ok = buffer_ok(&path, err) && strings_add(&paths, buffer_string(&path), err);
        buffer_free(&path);
    }
    if (ok && parser->faults->strict)
        ok = lcdkit_options_set(options, "strict", NULL, err) == LCDKIT_OK;
    if (ok)
        options->notes = *parser->faults->notes;
    ok = ok && declare_strings(parser->file, options, &paths, err);
    lcdkit_options_free(options);
    strings_free(&paths);
    return ok;
}

/* Several words of a text are joined by spaces, as on the command line. */
static bool take_operand(const struct parser *parser, const struct arguments *line,
                         struct item *item, lcdkit_error *err)
{
    static const char *const examples[] = {[OPERAND_IS_ABSENT] = " --at 0,8",
                                           [OPERAND_IS_FILE] = " logo.png",
                                           [OPERAND_IS_VALUE] = " NAME_OF_A_VALUE",
                                           [OPERAND_IS_TEXT] = " Hello"};
    const enum item_operand kind = item->kind->operand;
    const size_t least = kind != OPERAND_IS_ABSENT && !item->options->file;
    if (!check_operands(line, item->kind->name, least, kind == OPERAND_IS_TEXT ? SIZE_MAX : least,
                        examples[kind], err))
        return false;
    struct buffer operand = {0};
    if (kind == OPERAND_IS_FILE)
        path_beside(&operand, parser->reader.path, line->operands.items[0]);
    for (size_t i = 0; kind != OPERAND_IS_FILE && i < line->operands.count; i++)
        buffer_printf(&operand, "%s%s", i ? " " : "", line->operands.items[i]);
    const bool ok =
        buffer_ok(&operand, err) && (item->operand = copy_string(buffer_string(&operand), err));
    buffer_free(&operand);
    return ok;
}

static bool parse_item(struct parser *parser, const struct item_kind *kind,
                       const struct arguments *line, lcdkit_error *err)
{
    struct screen_file *file = parser->file;
    struct item *items = list_grow(file->items, file->item_count, sizeof *items, err);
    if (!items)
        return false;
    file->items = items;
    struct item item = {kind, parser->reader.line, script_place(&parser->reader, err),
                        .screen = parser->screen};
    if (!item.place || !make_options(parser, kind, line, &item.options, &item.box, err) ||
        !take_operand(parser, line, &item, err)) {
        item_free(&item);
        return false;
    }
    item.box.x = item.options->item.at.x;
    item.box.y = item.options->item.at.y;
    items[file->item_count++] = item;
    return true;
}

static bool parse_line(struct parser *parser, const struct strings *words, lcdkit_error *err)
{
    enum { LINE_GROUPS = GROUP_ITEM | PICTURE_GROUPS | TEXT_GROUPS | STRINGS_GROUPS };
    const char *word = words->items[0];
    bool (*parse_other)(struct parser *, const struct arguments *, lcdkit_error *) =
        strcmp(word, "value") == 0     ? parse_value
        : strcmp(word, "screen") == 0  ? parse_screen
        : strcmp(word, "strings") == 0 ? parse_strings
                                       : NULL;
    const struct item_kind *kind = parse_other ? NULL : item_kind_named(word, err);
    struct arguments line = {0};
    parser->foreign_lines += !parse_other && !kind;
    const bool ok = (parse_other || kind) &&
                    arguments_parse(words->items + 1, words->count - 1, parser->reader.path,
                                    LINE_GROUPS, &line, err) &&
                    (kind ? parse_item(parser, kind, &line, err) : parse_other(parser, &line, err));
    arguments_free(&line);
    return ok;
}

/* Marks what a line with a fault was to declare, so that the lines that need it add no faults. */
static void mark_faulty(struct parser *parser, const struct strings *words)
{
    struct value_list *values = &parser->file->values;
    const char *word = words->count ? words->items[0] : "";
    lcdkit_error ignored;
    if (strcmp(word, "defaults") == 0)
        parser->file->has_faulty_defaults = true;
    if (strcmp(word, "screen") == 0)
        values->items[SCREEN_VALUE].is_faulty = true;
    if (strcmp(word, "strings") == 0)
        values->items[LANGUAGE_VALUE].is_faulty = true;
    if (strcmp(word, "value") == 0 && words->count > 1 &&
        value_list_find(values, words->items[1]) < 0) {
        struct screen_value *value = value_list_add(values, words->items[1], &ignored);
        if (value)
            value->is_faulty = true;
        if (value)
            value->place = script_place(&parser->reader, &ignored);
    }
}

/* Whether the lines after this faulty one would only give more faults of the same cause. */
static bool is_hopeless(const struct parser *parser, const struct strings *words,
                        size_t command_count)
{
    const char *word = words->count ? words->items[0] : "";
    if (command_count == 1)
        return strcmp(word, "lcdscreen") == 0 || strcmp(word, "lcdbatch") == 0;
    if (strcmp(word, "value") == 0)
        return parser->file->values.count == FIRST_OWN_VALUE + MAX_SCREEN_VALUES;
    if (strcmp(word, "screen") == 0)
        return parser->file->values.items[SCREEN_VALUE].choices.count == MAX_CHOICES;
    return command_count == MOST_FOREIGN_LINES && parser->foreign_lines == command_count;
}

static bool parse_lines(struct parser *parser, lcdkit_error *err)
{
    struct script_reader *reader = &parser->reader;
    for (size_t command_count = 1; script_has_more(reader); command_count++) {
        struct strings words = {0};
        lcdkit_error fault;
        const bool ok = script_read(reader, &words, &fault) &&
                        (words.count == 0 || parse_line(parser, &words, &fault));
        const bool gives_up = !ok && is_hopeless(parser, &words, command_count);
        if (!ok) {
            lcdkit_error place;
            error_set(&place, LCDKIT_OK, "%s:%zu", path_label(reader->path), reader->line);
            fault_take(parser->faults, place.message, &fault);
            mark_faulty(parser, &words);
        }
        strings_free(&words);
        if (gives_up)
            return faults_check(parser->faults, err);
        if (parser->file->item_count > MAX_SCREEN_ITEMS)
            return fail(err, "%s:%zu: the file has more items than the limit of %d",
                        path_label(reader->path), reader->line, MAX_SCREEN_ITEMS);
        for (size_t i = 0; i < parser->file_options.count; i++)
            script_take_default(reader, parser->file_options.options[i].option);
    }
    if (parser->faults->count == 0)
        script_note_untaken(reader, UINT32_MAX);
    return true;
}

/* The file's own options outrank the caller's defaults, and yield to what the caller gave. */
static bool settle_options(const struct parser *parser, const lcdkit_options *given,
                           lcdkit_error *err)
{
    lcdkit_options *options = parser->file->options;
    const bool has_own_packing =
        options_were_given(given, "for") || options_were_given(given, "layout");
    for (size_t i = 0; i < parser->file_options.count; i++) {
        const struct argument *it = &parser->file_options.options[i];
        const char *name = it->option->name;
        const bool is_packing = strcmp(name, "for") == 0 || strcmp(name, "layout") == 0;
        if (!options_were_given(given, name) && !(is_packing && has_own_packing) &&
            !options_apply(options, it->option, it->value, true, err))
            return false;
    }
    return true;
}

bool screen_file_parse(struct screen_file *file, const lcdkit_options *given, struct faults *faults,
                       lcdkit_error *err)
{
    struct parser parser = {file, faults, .screen = EVERY_SCREEN};
    parser.reader =
        (struct script_reader){file->path, "lcdscreen", &parser, check_defaults, .note = note_at};
    const bool ok =
        (file->source.size || script_read_text(file->path, given->encoding, &file->source, err)) &&
        strings_add(&file->inputs, file->path, err) &&
        value_list_add(&file->values, "screen", err) && value_list_add(&file->values, "", err) &&
        script_begin(&parser.reader, buffer_string(&file->source), err) &&
        parse_lines(&parser, err) && settle_options(&parser, given, err) &&
        declare_implicit(&file->values, err);
    script_end(&parser.reader);
    arguments_free(&parser.file_options);
    return ok;
}
