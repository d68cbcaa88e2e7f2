/* A script as it is written: where each command, option and operand stands in the text. */
#ifndef LCDKIT_SCRIPT_SOURCE_H
#define LCDKIT_SCRIPT_SOURCE_H

#include "script/arguments.h"
#include "script/words.h"

/* An option with its value, or an operand. */
struct source_argument {
    const struct option *option; /* NULL for an operand */
    const char *value;           /* as in struct argument, but a path is left as it is written */
    size_t first, last;          /* its words */
    size_t prefix;               /* the bytes of its last word before the value, as in --at=0,8 */
};

struct source_command {
    size_t line, last_line;
    struct text_span lines; /* whole, with the comment and the line end that follow the words */
    struct strings words;
    struct text_span *spans;           /* of the words */
    struct source_argument *arguments; /* without the options that are not known */
    size_t argument_count;
    size_t dashes;  /* the word "--", or 0 */
    bool is_broken; /* it has only the words before a fault in its quoting */
};

struct script_source {
    struct text_span text;
    struct source_command *commands; /* each has at least one word */
    size_t count;
};

/*
 * `text` is UTF-8 with LF line ends, and must outlast the result. Faults in it are no failure. End
 * with script_source_free(), whatever the result.
 */
bool script_source_read(struct script_source *source, const char *text, lcdkit_error *err);
/* The command that begins in this line, or NULL. */
const struct source_command *source_at_line(const struct script_source *source, size_t line);
void script_source_free(struct script_source *source);

bool command_is(const struct source_command *command, const char *word);
/* One use of an option, counted from 0; or with no option, one operand. NULL past the last. */
const struct source_argument *command_argument(const struct source_command *command,
                                               const struct option *option, size_t index);
/* Changes the defaults that are in force as this command does. */
bool command_apply_defaults(const struct source_command *command, struct arguments *defaults,
                            lcdkit_error *err);

#endif
