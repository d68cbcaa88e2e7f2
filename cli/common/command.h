/* A program, its subcommands, and one checked request to run one of them. */
#ifndef CLI_COMMON_COMMAND_H
#define CLI_COMMON_COMMAND_H

#include <lcdkit/lcdkit.h>

#include "options/options.h"
#include "script/arguments.h"

struct request;

enum operand_kind {
    OPERANDS_NONE,
    OPERAND_WORD,
    OPERAND_PATH,
    OPERANDS_PATHS,
    OPERANDS_FONTS,
    OPERANDS_TEXT
};

struct command {
    const char *name;
    const char *usage; /* its operands */
    const char *summary;
    const char *examples[3];
    uint32_t groups;
    enum operand_kind operands;
    /* It is newer than scripts that convert a picture or a folder of its name; they keep working.
     */
    bool yields_to_pictures;
    /* Makes what the command writes or shows. Only commands that have this can be in a script. */
    bool (*convert)(const struct request *request, lcdkit_asset **asset, lcdkit_error *err);
    bool (*run)(const struct request *request, lcdkit_error *err);
};

struct program {
    const char *name;
    const char *summary;
    const struct command *const *commands; /* the first is the default; NULL ends them */
};

struct request {
    const struct program *program;
    const struct command *command;
    struct arguments given;     /* on the command line, or on this line of a script */
    struct arguments effective; /* with the defaults; it also holds the operands */
    lcdkit_options *options;
    char *place; /* "script:line", or NULL */
};

/* Every group that some subcommand takes. */
uint32_t program_groups(const struct program *program);
/* The subcommand that the first operand names, or NULL. */
const struct command *program_find(const struct program *program,
                                   const struct arguments *arguments);

/*
 * Completes a request whose `program`, `given` and `place` are set. `defaults` lie beneath the
 * given options, and `overrides`, if not NULL, above them. Operands that are paths are taken as
 * relative to `anchor`, unless it is NULL. End with request_free(), whatever the result.
 */
bool request_prepare(struct request *request, const struct arguments *defaults,
                     const struct arguments *overrides, const char *anchor, lcdkit_error *err);
/* The files that a request names to read, one by one, then NULL. */
const char *request_input(const struct request *request, size_t index);
/* For a text command: whether its operands are the text. If not, it reads --file or standard input.
 */
bool request_has_text(const struct request *request);
/* Whether it is a text command with neither a text nor a --file. */
bool request_reads_text_from_input(const struct request *request);
void request_free(struct request *request);

/* The conversions that both programs offer. */
bool convert_pictures(const struct request *request, lcdkit_asset **asset, lcdkit_error *err);
bool convert_text(const struct request *request, lcdkit_asset **asset, lcdkit_error *err);
bool convert_screen(const struct request *request, lcdkit_asset **asset, lcdkit_error *err);

/* With no `command`, it is about the program, and in full about its default command too. */
void help_write(struct buffer *out, const struct program *program, const struct command *command,
                enum help length);

int program_main(const struct program *program, int argc, char **argv);

#endif
