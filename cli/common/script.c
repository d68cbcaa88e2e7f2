#include "common/script.h"

#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "core/bounds.h"
#include "core/parse.h"
#include "core/path.h"
#include "io/encoding.h"
#include "io/files.h"
#include "script/words.h"

struct parser {
    const struct request *batch;
    const char *path;
    bool timed;
    struct script *script;
    size_t line;
    bool began;
    struct arguments defaults;         /* the script's own */
    size_t untaken_line[MOST_OPTIONS]; /* by row: of a default that no command has taken, or 0 */
    size_t open_repeats[MAX_REPEAT_DEPTH];
    size_t depth;
};

static struct step *add_step(struct parser *parser, enum step_kind kind, lcdkit_error *err)
{
    struct script *script = parser->script;
    struct step *steps = list_grow(script->steps, script->count, sizeof *steps, err);
    if (!steps)
        return NULL;
    script->steps = steps;
    steps[script->count] = (struct step){.kind = kind, .line = parser->line};
    return &steps[script->count++];
}

static bool parse_version(const struct parser *parser, const struct strings *words,
                          lcdkit_error *err)
{
    if (parser->began || words->count != 2)
        return fail_usage(err, "'lcdbatch 1' can only be the first command");
    return strcmp(words->items[1], "1") == 0 ||
           fail_usage(
               err,
               "this script is version %s, and this lcdkit reads version 1; use a newer lcdkit",
               words->items[1]);
}

/* These act on the whole run, or never end. */
static bool check_allowed(const struct arguments *arguments, lcdkit_error *err)
{
    static const char *const barred[] = {"depfile", "check", "watch", "loop"};
    if (arguments->help || arguments->version)
        return fail_usage(err, "--help and --version cannot be used in a script");
    for (size_t i = 0; i < COUNT_OF(barred); i++)
        if (arguments_value(arguments, barred[i]))
            return fail_usage(err, "--%s cannot be used in a script; %s", barred[i],
                              i < 2 ? "give it to 'lcdconv batch' itself" : "use repeat");
    return true;
}

static size_t row_of(const struct option *option)
{
    return (size_t)(option - option_at(0));
}

static void note_at_line(void *parser, const char *message)
{
    const struct parser *at = parser;
    struct buffer place = {0};
    buffer_printf(&place, "%s:%zu", path_label(at->path), at->line);
    report_note(place.data, message);
    buffer_free(&place);
}

/* A script may serve both programs, so an option that only the other one has is in place. */
static void note_untaken_defaults(struct parser *parser)
{
    const struct option *option;
    for (size_t row = 0; (option = option_at(row)); row++) {
        parser->line = parser->untaken_line[row];
        if (parser->line &&
            option->groups & program_groups(parser->batch->program) & ~(uint32_t)GROUP_FIRMWARE)
            note(&(struct notes){.handler = note_at_line, .context = parser},
                 "--%s has no effect: no command after this 'defaults' takes it; move the line up, "
                 "or leave the option out",
                 option->name);
    }
}

static bool parse_defaults(struct parser *parser, const struct strings *words, lcdkit_error *err)
{
    if (words->count == 1)
        arguments_free(&parser->defaults);
    struct arguments line = {0};
    bool ok =
        arguments_parse(words->items + 1, words->count - 1, parser->path, UINT32_MAX, &line, err) &&
        check_allowed(&line, err);
    if (ok && line.operands.count)
        ok = fail_usage(err, "'defaults' takes only options, and '%s' is not an option",
                        line.operands.items[0]);
    ok = ok && request_check_values(&line, err) &&
         arguments_overlay(&parser->defaults, &line, UINT32_MAX, err);
    if (ok)
        arguments_note_replaced(&line, &(struct notes){.handler = note_at_line, .context = parser});
    for (size_t i = 0; i < line.count; i++)
        parser->untaken_line[row_of(line.options[i].option)] = parser->line;
    arguments_free(&line);
    return ok;
}

static bool parse_repeat(struct parser *parser, struct step *step, const char *rounds,
                         lcdkit_error *err)
{
    if (parser->depth == MAX_REPEAT_DEPTH)
        return fail_usage(err, "repeats are nested past the limit of %d", MAX_REPEAT_DEPTH);
    parser->open_repeats[parser->depth++] = parser->script->count - 1;
    step->amount = FOREVER;
    return !rounds || same_word(rounds, "forever") ||
           parse_int(rounds, 0, INT32_MAX, &step->amount, err);
}

static bool parse_timing(struct parser *parser, enum step_kind kind, const struct strings *words,
                         lcdkit_error *err)
{
    if (!parser->timed)
        return fail_usage(err, "'%s' works only in a script for 'lcdpush batch'", words->items[0]);
    if (words->count > (kind == STEP_END ? 1 : 2) || (kind == STEP_WAIT && words->count < 2))
        return fail_usage(err, "write 'wait TIME', 'repeat [COUNT]' or 'end'");
    struct step *step = add_step(parser, kind, err);
    if (!step)
        return false;
    if (kind == STEP_WAIT)
        return parse_duration(words->items[1], &step->amount, err);
    if (kind == STEP_REPEAT)
        return parse_repeat(parser, step, words->count > 1 ? words->items[1] : NULL, err);
    if (parser->depth == 0)
        return fail_usage(err, "this 'end' has no 'repeat'");
    step->partner = parser->open_repeats[--parser->depth];
    parser->script->steps[step->partner].partner = parser->script->count - 1;
    return true;
}

/* From weakest to strongest: the environment, 'defaults', the options of batch, the line's own. */
static bool prepare_command(const struct parser *parser, struct request *request, lcdkit_error *err)
{
    const struct arguments *outer = &parser->batch->given;
    struct arguments defaults = {0}, overrides = {0};
    /* But one adapter plays a whole script, and whoever runs it knows best which. */
    const bool ok = arguments_from_environment(&defaults, err) &&
                    arguments_overlay(&defaults, &parser->defaults, UINT32_MAX, err) &&
                    arguments_overlay(&defaults, outer, UINT32_MAX, err) &&
                    arguments_overlay(&overrides, outer,
                                      parser->timed ? CONNECTION_GROUPS : GROUP_BATCH, err) &&
                    request_prepare(request, &defaults, &overrides, parser->path, err);
    arguments_free(&defaults);
    arguments_free(&overrides);
    return ok;
}

static bool parse_command(struct parser *parser, const struct strings *words, lcdkit_error *err)
{
    const struct program *program = parser->batch->program;
    const char *first = words->items[0];
    const size_t skipped = strcmp(first, program->name) == 0;
    if (!skipped && (strcmp(first, "lcdconv") == 0 || strcmp(first, "lcdpush") == 0))
        return fail_usage(err, "this line is for %s; run the script with '%s batch'", first, first);
    struct step *step = add_step(parser, STEP_COMMAND, err);
    if (!step)
        return false;
    struct request *request = &step->request;
    struct buffer place = {0};
    buffer_printf(&place, "%s:%zu", path_label(parser->path), parser->line);
    request->program = program;
    if (!buffer_release(&place, &request->place, err) ||
        !arguments_parse(words->items + skipped, words->count - skipped, parser->path,
                         program_groups(program), &request->given, err) ||
        !check_allowed(&request->given, err))
        return false;
    const struct command *named = program_find(program, &request->given);
    if (named && !named->convert)
        return fail_usage(err, "'%s' cannot be used in a script", named->name);
    if (!prepare_command(parser, request, err))
        return false;
    for (size_t i = 0; i < parser->defaults.count; i++)
        if (parser->defaults.options[i].option->groups & request->command->groups)
            parser->untaken_line[row_of(parser->defaults.options[i].option)] = 0;
    return true;
}

static bool parse_line(struct parser *parser, const struct strings *words, lcdkit_error *err)
{
    const char *first = words->items[0];
    if (strcmp(first, "lcdbatch") == 0)
        return parse_version(parser, words, err);
    if (strcmp(first, "defaults") == 0)
        return parse_defaults(parser, words, err);
    static const char *const timing[] = {
        [STEP_WAIT] = "wait", [STEP_REPEAT] = "repeat", [STEP_END] = "end"};
    for (enum step_kind kind = STEP_WAIT; kind <= STEP_END; kind++)
        if (strcmp(first, timing[kind]) == 0)
            return parse_timing(parser, kind, words, err);
    return parse_command(parser, words, err);
}

static bool check_length(const char *text, lcdkit_error *err)
{
    size_t lines = 0;
    for (const char *at = text; *at; at++)
        lines += *at == '\n' || !at[1];
    return lines <= MAX_SCRIPT_LINES ||
           fail(err, "it has more lines than the limit of %d", MAX_SCRIPT_LINES);
}

bool script_parse(const struct request *batch, const char *path, const char *text, bool timed,
                  struct script *script, lcdkit_error *err)
{
    if (!check_length(text, err))
        return fail_within(err, "%s", path_label(path));
    struct parser parser = {.batch = batch, .path = path, .timed = timed, .script = script};
    struct word_reader reader = {.at = text, .line = 1};
    bool ok = true;
    while (ok && *reader.at) {
        struct strings words = {0};
        ok = words_read(&reader, &words, err);
        parser.line = reader.command_line;
        ok = ok && (words.count == 0 || parse_line(&parser, &words, err));
        parser.began = true;
        strings_free(&words);
    }
    arguments_free(&parser.defaults);
    if (ok && parser.depth > 0) {
        parser.line = script->steps[parser.open_repeats[parser.depth - 1]].line;
        ok = fail_usage(err, "this 'repeat' has no 'end'");
    }
    if (ok && script->count > 0)
        note_untaken_defaults(&parser);
    return ok || fail_within(err, "%s:%zu", path_label(path), parser.line);
}

bool script_load(const struct request *batch, bool timed, struct script *script, lcdkit_error *err)
{
    const char *path = batch->effective.operands.items[0];
    report_set_script(path_label(path));
    struct buffer file = {0}, text = {0};
    const bool ok = file_read(path, MAX_SCRIPT_BYTES, &file, err) &&
                    (text_decode(file.data, file.size,
                                 arguments_value(&batch->effective, "encoding"), &text, err) ||
                     fail_within(err, "%s", path_label(path))) &&
                    script_parse(batch, path, buffer_string(&text), timed, script, err);
    buffer_free(&file);
    buffer_free(&text);
    /* Most likely a failed export, and --check must not pass on nothing. */
    return ok &&
           (script->count > 0 || fail(err, "%s: the script has no commands", path_label(path)));
}

void script_free(struct script *script)
{
    for (size_t i = 0; i < script->count; i++)
        request_free(&script->steps[i].request);
    free(script->steps);
    *script = (struct script){0};
}
