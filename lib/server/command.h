/* One line of a client, split into words, and the functions that carry out the longer commands. */
#ifndef LCDKIT_SERVER_COMMAND_H
#define LCDKIT_SERVER_COMMAND_H

#include "server/model.h"

/* Enough for a menu item with all its options. */
enum { MOST_COMMAND_WORDS = 64 };

struct client_command {
    struct server *server;
    struct client *client;
    const char *words[MOST_COMMAND_WORDS]; /* the first is the name of the command */
    size_t count;
};

/* Splits `line` in place. False if a quote is not closed, or if there are too many words. */
bool command_split(struct client_command *command, char *line);

/* The number at the start of a word, or 0. It is kept small enough that sums cannot overflow. */
int32_t command_number(const char *word);
/* The name of an option, which a client may write with or without a hyphen. */
const char *command_option(const char *word);
/* The index of `word` in a list that NULL ends, or -1. */
int32_t command_choice(const char *word, const char *const *choices);

void command_succeed(const struct client_command *command);
/* Replies with 'huh?', and gives a note. The wording is that of LCDd, since clients may test it. */
void command_refuse(const struct client_command *command, const char *reason);

#endif
