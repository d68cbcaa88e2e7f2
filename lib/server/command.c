#include "server/command.h"

#include <string.h>

#include "core/parse.h"

enum { LARGEST_NUMBER = 10000000 };

static char unescaped(char c)
{
    return (char)(c == 'n' ? '\n' : c == 'r' ? '\r' : c == 't' ? '\t' : c);
}

/* A quote may open anywhere in a word, and the word ends where it closes. NULL for a bad word. */
static char *take_word(char *from)
{
    char *to = from;
    char closer = '\0';
    for (; *from && (closer ? *from != closer : !is_space(*from)); from++) {
        if (*from == '\\' && !from[1])
            return NULL;
        if (*from == '\\')
            *to++ = unescaped(*++from);
        else if (!closer && (*from == '"' || *from == '{'))
            closer = *from == '"' ? '"' : '}';
        else
            *to++ = *from;
    }
    if (closer && !*from)
        return NULL;
    char *rest = *from ? from + 1 : from;
    *to = '\0';
    return rest;
}

bool command_split(struct client_command *command, char *line)
{
    command->count = 0;
    while (line) {
        while (is_space(*line))
            line++;
        if (!*line)
            return true;
        if (command->count == MOST_COMMAND_WORDS)
            return false;
        command->words[command->count++] = line;
        line = take_word(line);
    }
    return false;
}

int32_t command_number(const char *word)
{
    const bool is_negative = *word == '-';
    int32_t number = 0;
    for (word += is_negative || *word == '+'; is_digit(*word); word++)
        number = min32(number * 10 + (*word - '0'), LARGEST_NUMBER);
    return is_negative ? -number : number;
}

const char *command_option(const char *word)
{
    return word + (*word == '-');
}

int32_t command_choice(const char *word, const char *const *choices)
{
    for (int32_t i = 0; choices[i]; i++)
        if (strcmp(word, choices[i]) == 0)
            return i;
    return -1;
}

void command_succeed(const struct client_command *command)
{
    client_send(command->server, command->client, "success");
}

void command_refuse(const struct client_command *command, const char *reason)
{
    client_send(command->server, command->client, "huh? %s", reason);
    note(command->server->notes, "a client's %s is refused: %s",
         command->count ? command->words[0] : "line", reason);
}
