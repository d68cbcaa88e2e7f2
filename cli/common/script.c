#include "common/script.h"

#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "core/bounds.h"
#include "core/parse.h"
#include "core/path.h"
#include "script/script.h"

struct parser {
    const struct request *batch;
    bool timed;
    struct script *script;
    struct script_reader reader;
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
    steps[script->count] = (struct step){.kind = kind, .line = parser->reader.line};
    return &steps[script->count++];
}

/* These act on the whole run, or never end. */
static bool check_allowed(void *context, const struct arguments *arguments, lcdkit_error *err)
{
    (void)context;
    static const char *const barred[] = {"depfile", "check", "watch", "loop"};
    if (arguments->help || arguments->version)
        return fail_usage(err, "--help and --version cannot be used in a script");
    for (size_t i = 0; i < COUNT_OF(barred); i++)
        if (arguments_value(arguments, barred[i]))
            return fail_usage(err, "--%s cannot be used in a script; %s", barred[i],
                              i < 2 ? "give it to 'lcdconv batch' itself" : "use repeat");
    for (size_t i = 0; i < arguments->count; i++)
        if (arguments->options[i].option->groups == GROUP_LIVE)
            return fail_usage(err, "--%s cannot be used in a script; give it to 'lcdpush screen'",
                              arguments->options[i].option->name);
    return true;
}

static void note_at(void *context, const char *place, const char *message)
{
    (void)context;
    report_note((void *)place, message);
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
                    arguments_overlay(&defaults, &parser->reader.defaults, UINT32_MAX, err) &&
                    arguments_overlay(&defaults, outer, UINT32_MAX, err) &&
                    arguments_overlay(&overrides, outer,
                                      parser->timed ? CONNECTION_GROUPS : GROUP_BATCH, err) &&
                    request_prepare(request, &defaults, &overrides, parser->reader.path, err);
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
    request->program = program;
    request->place = script_place(&parser->reader, err);
    if (!request->place ||
        !arguments_parse(words->items + skipped, words->count - skipped, parser->reader.path,
                         program_groups(program), &request->given, err) ||
        !check_allowed(NULL, &request->given, err))
        return false;
    const struct command *named = program_find(program, &request->given);
    if (named && !named->convert)
        return fail_usage(err, "'%s' cannot be used in a script", named->name);
    if (!prepare_command(parser, request, err))
        return false;
    for (size_t i = 0; i < parser->reader.defaults.count; i++)
        if (parser->reader.defaults.options[i].option->groups & request->command->groups)
            script_take_default(&parser->reader, parser->reader.defaults.options[i].option);
    return true;
}

static bool parse_line(struct parser *parser, const struct strings *words, lcdkit_error *err)
{
    const char *first = words->items[0];
    if (strcmp(first, "lcdscreen") == 0 && words->count == 2 && is_digit(*words->items[1]))
        return fail_usage(err, "this is a screen file; %s",
                          parser->timed ? "show it with 'lcdpush screen'"
                                        : "convert it with 'lcdconv screen'");
    static const char *const timing[] = {
        [STEP_WAIT] = "wait", [STEP_REPEAT] = "repeat", [STEP_END] = "end"};
    for (enum step_kind kind = STEP_WAIT; kind <= STEP_END; kind++)
        if (strcmp(first, timing[kind]) == 0)
            return parse_timing(parser, kind, words, err);
    return parse_command(parser, words, err);
}

bool script_parse(const struct request *batch, const char *path, const char *text, bool timed,
                  struct script *script, lcdkit_error *err)
{
    struct parser parser = {
        batch, timed, script,
        .reader = {path, "lcdbatch", .check_defaults = check_allowed, .note = note_at}};
    struct script_reader *reader = &parser.reader;
    if (!script_begin(reader, text, err))
        return false;
    bool ok = true;
    while (ok && script_has_more(reader)) {
        struct strings words = {0};
        ok = script_read(reader, &words, err) &&
             (words.count == 0 || parse_line(&parser, &words, err));
        strings_free(&words);
    }
    script_end(reader);
    if (ok && parser.depth > 0) {
        reader->line = script->steps[parser.open_repeats[parser.depth - 1]].line;
        ok = fail_usage(err, "this 'repeat' has no 'end'");
    }
    /* A script may serve both programs, so an option that only the other one has is in place. */
    if (ok && script->count > 0)
        script_note_untaken(reader, (program_groups(batch->program) & ~(uint32_t)GROUP_FIRMWARE) |
                                        GROUP_ITEM);
    return ok || fail_within(err, "%s:%zu", path_label(path), reader->line);
}

bool script_load(const struct request *batch, bool timed, struct script *script, lcdkit_error *err)
{
    const char *path = batch->effective.operands.items[0];
    report_set_script(path_label(path));
    struct buffer text = {0};
    const bool ok =
        script_read_text(path, arguments_value(&batch->effective, "encoding"), &text, err) &&
        script_parse(batch, path, buffer_string(&text), timed, script, err);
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
