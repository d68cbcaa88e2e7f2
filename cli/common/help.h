/* -h and --help. The shell completions read the second. */
#ifndef CLI_COMMON_HELP_H
#define CLI_COMMON_HELP_H

#include "common/command.h"

/* With no `command`, it is about the program, and in full about its default command too. */
void help_write(struct buffer *out, const struct program *program, const struct command *command,
                enum help length);

#endif
