#include <stdlib.h>
#include <string.h>

#include "common/command.h"
#include "common/report.h"
#include "common/wildcards.h"
#include "convert/asset.h"
#include "core/parse.h"
#include "core/path.h"
#include "os/os.h"

uint32_t program_groups(const struct program *program)
{
    uint32_t groups = 0;
    for (const struct command *const *command = program->commands; *command; command++)
        groups |= (*command)->groups;
    return groups;
}

const struct command *program_find(const struct program *program, const struct arguments *arguments)
{
    for (const struct command *const *command = program->commands;
         arguments->operands_before_dashes && *command; command++)
        if (strcmp((*command)->name, arguments->operands.items[0]) == 0)
            return *command;
    return NULL;
}

/* A first word that is no file and is close to a subcommand was meant as one. */
static bool check_not_mistyped(const struct request *request, lcdkit_error *err)
{
    const char *word = request->given.operands.items[0];
    struct nearest nearest = {.word = word};
    for (const struct command *const *command = request->program->commands; *command; command++)
        nearest_offer(&nearest, (*command)->name);
    for (size_t i = 0; request->place && i < 4; i++)
        nearest_offer(&nearest, (const char *const[]){"defaults", "wait", "repeat", "end"}[i]);
    if (strpbrk(word, "./") || file_exists(request->effective.operands.items[0]))
        return true;
    if (strcmp(word, "help") == 0 || strcmp(word, "version") == 0)
        return fail_usage(err, "'%s' is neither a file nor a command; did you mean '%s --%s'?",
                          word, request->program->name, word);
    return !nearest.best ||
           fail_usage(err, "'%s' is neither a file nor a command; did you mean '%s'?", word,
                      nearest.best);
}

static bool does_not_apply(const struct request *request, const struct option *option,
                           lcdkit_error *err)
{
    const uint32_t groups = request->command->groups;
    const char *way_out = "its --help lists the options that apply";
    if (groups & GROUP_FONT && strcmp(option->name, "size") == 0)
        way_out = "a font's size is --px N, or --height N for the rows that it may take";
    if (groups & GROUP_PICTURE && strcmp(option->name, "height") == 0)
        way_out = "for a picture 32 dots high give --size x32";
    if (groups & GROUP_PANEL && strcmp(option->name, "rotate") == 0)
        way_out = "for a module that is mounted upside down or on its side, add the key rotate to "
                  "the panel, as in -p ssd1306,rotate=180";
    return fail_usage(err, "--%s does not apply to '%s %s'; %s", option->name,
                      request->program->name, request->command->name, way_out);
}

static bool take_operands(struct request *request, size_t first, const char *anchor,
                          lcdkit_error *err)
{
    const struct command *command = request->command;
    const struct strings *given = &request->given.operands;
    const enum operand_kind kind = command->operands;
    const size_t count = given->count - first, most = kind == OPERANDS_NONE  ? 0
                                                      : kind <= OPERAND_PATH ? 1
                                                                             : SIZE_MAX;
    if (count > most)
        return fail_usage(err, "'%s' is one operand too many for '%s'", given->items[first + most],
                          command->name);
    if (count == 0 && kind >= OPERAND_WORD && kind <= OPERANDS_PATHS)
        return fail_usage(err, "'%s' needs %s; see '%s %s --help'", command->name, command->usage,
                          request->program->name, command->name);
    bool ok = true;
    for (size_t i = first; ok && i < given->count; i++) {
        const char *word = given->items[i];
        const bool is_path = kind == OPERAND_PATH || kind == OPERANDS_PATHS ||
                             (kind == OPERANDS_FONTS && strcmp(word, "builtin") != 0);
        struct buffer operand = {0};
        add_beside(&operand, is_path && anchor ? anchor : "", word, kind == OPERANDS_FONTS);
        /* Not in a script, which means the same on every system. */
        const bool expands =
            is_path && kind != OPERAND_PATH && !anchor && !shell_expands_wildcards();
        ok = buffer_ok(&operand, err) &&
             (expands ? add_matches(&request->effective.operands, buffer_string(&operand), err)
                      : strings_add(&request->effective.operands, buffer_string(&operand), err));
        buffer_free(&operand);
    }
    return ok;
}

static bool apply_options(struct request *request, const struct arguments *arguments,
                          lcdkit_error *err)
{
    if (lcdkit_options_new(&request->options, err) != LCDKIT_OK)
        return false;
    lcdkit_options_on_note(request->options, report_note, request->place);
    return arguments_apply(arguments, request->options, err);
}

/* No release that took this word for a picture knew --for lcdkit or --listen, so those ask for the
 * command. */
static bool means_pictures(const struct request *request, const char *anchor)
{
    const char *library = arguments_value(&request->given, "for");
    const struct strings *words = &request->given.operands;
    bool are_pictures =
        (!library || !same_word(library, "lcdkit")) && !arguments_value(&request->given, "listen");
    for (size_t i = 0; are_pictures && i < words->count; i++) {
        struct buffer path = {0};
        path_beside(&path, anchor ? anchor : "", words->items[i]);
        are_pictures = path_holds_pictures(buffer_string(&path));
        buffer_free(&path);
    }
    if (are_pictures)
        note(&(struct notes){.handler = report_note, .context = request->place},
             "'%s' is a command, but here it is also the name of pictures, so they are converted; "
             "write ./%s for them%s",
             words->items[0], words->items[0],
             program_groups(request->program) & GROUP_OUTPUT
                 ? ", or add --for lcdkit for the command"
                 : "");
    return are_pictures;
}

bool request_prepare(struct request *request, const struct arguments *defaults,
                     const struct arguments *overrides, const char *anchor, lcdkit_error *err)
{
    const struct command *named = program_find(request->program, &request->given);
    if (named && named->yields_to_pictures && means_pictures(request, anchor))
        named = NULL;
    const struct command *command = request->command =
        named ? named : request->program->commands[0];
    if (!take_operands(request, named != NULL, anchor, err) ||
        (!named && !check_not_mistyped(request, err)))
        return false;
    for (size_t i = 0; i < request->given.count; i++) {
        const struct option *option = request->given.options[i].option;
        if (!(option->groups & command->groups))
            return does_not_apply(request, option, err);
    }
    arguments_note_replaced(&request->given,
                            &(struct notes){.handler = report_note, .context = request->place});
    struct arguments *effective = &request->effective;
    if (!arguments_inherit(effective, defaults, command->groups, err))
        return false;
    arguments_make_defaults(effective);
    return arguments_overlay(effective, &request->given, command->groups, err) &&
           (!overrides || arguments_overlay(effective, overrides, command->groups, err)) &&
           apply_options(request, effective, err);
}

const char *request_input(const struct request *request, size_t index)
{
    const struct arguments *arguments = &request->effective;
    const enum operand_kind kind = request->command->operands;
    const size_t operands = kind == OPERAND_PATH || kind == OPERANDS_PATHS || kind == OPERANDS_FONTS
                                ? arguments->operands.count
                                : 0;
    if (index < operands)
        return arguments->operands.items[index];
    index -= operands;
    for (size_t i = 0; i < arguments->count; i++) {
        const struct argument *argument = &arguments->options[i];
        const char *path = argument->option->groups & CONNECTION_GROUPS
                               ? NULL
                               : argument_path(argument->option, argument->value);
        if (path && index-- == 0)
            return path;
    }
    return NULL;
}

bool request_has_text(const struct request *request)
{
    const struct strings *words = &request->effective.operands;
    return words->count > 1 || (words->count == 1 && !path_is_standard(words->items[0]));
}

bool request_reads_text_from_input(const struct request *request)
{
    return request->command->operands == OPERANDS_TEXT && !request_has_text(request) &&
           !request->options->file;
}

void request_free(struct request *request)
{
    arguments_free(&request->given);
    arguments_free(&request->effective);
    lcdkit_options_free(request->options);
    free(request->place);
}
