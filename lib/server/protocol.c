#include "server/protocol.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "server/screen_commands.h"
#include "server/widget_commands.h"

/* Clients accept only the versions that they know, so the greeting is that of the last LCDd. */
static void run_hello(const struct client_command *command)
{
    const struct cell_screen *shape = &command->server->lettering->shape;
    if (command->count > 1)
        command_refuse(command, "extra parameters ignored");
    command->client->has_greeted = true;
    client_send(command->server, command->client,
                "connect LCDproc 0.5.9 protocol 0.3 lcd wid %d hgt %d cellwid %d cellhgt %d",
                shape->columns, shape->rows, shape->cell_width, shape->cell_height);
}

static void run_bye(const struct client_command *command)
{
    command->client->has_left = true;
}

static void run_noop(const struct client_command *command)
{
    client_send(command->server, command->client, "noop complete");
}

static void run_info(const struct client_command *command)
{
    if (command->count > 1)
        command_refuse(command, "Extra arguments ignored...");
    client_send(command->server, command->client, "lcdpush (lcdkit) %s", LCDKIT_VERSION);
}

static void run_sleep(const struct client_command *command)
{
    command_refuse(command, "ignored (not fully implemented)");
}

/* Only a menu would show the name, so it is not kept. */
static void run_client_set(const struct client_command *command)
{
    const char *option = command_option(command->words[1]);
    if (strcmp(option, "name") == 0)
        command_succeed(command);
    else
        for (size_t i = 1; i < command->count; i++)
            client_send(command->server, command->client, "huh? invalid parameter (%.*s)",
                        MOST_ID_BYTES, command_option(command->words[i]));
}

/* No panel has such outputs. */
static void run_output(const struct client_command *command)
{
    const char *word = command->words[1];
    if (is_digit(*command_option(word)) || strcmp(word, "on") == 0 || strcmp(word, "off") == 0)
        command_succeed(command);
    else
        command_refuse(command, "invalid parameter...");
}

static void run_panel_set(const struct client_command *command)
{
    const struct server *server = command->server;
    lcdkit_error err;
    if (!server->set_panel || server->set_panel(server->context, command_option(command->words[1]),
                                                command->words[2], &err))
        command_succeed(command);
    else
        command_refuse(command, err.message);
}

enum { ANY = MOST_COMMAND_WORDS };

/* With no keys, no menu can be opened, so the commands for both only succeed. */
static const struct command_form {
    const char *name;
    size_t fewest, most; /* words after the name */
    void (*run)(const struct client_command *command);
    const char *usage;
} forms[] = {
    {"widget_set", 3, ANY, run_widget_set, "<screenid> <widgetid> <widget-SPECIFIC-data>"},
    {"widget_add", 3, 5, run_widget_add, "<screenid> <widgetid> <widgettype> [-in <id>]"},
    {"widget_del", 2, 2, run_widget_del, "<screenid> <widgetid>"},
    {"screen_add", 1, 1, run_screen_add, "<screenid>"},
    {"screen_del", 1, 1, run_screen_del, "<screenid>"},
    {"screen_set", 1, ANY, run_screen_set,
     "<id> [-name <name>] [-wid <width>] [-hgt <height>] [-priority <prio>] [-duration <int>] "
     "[-timeout <int>] [-heartbeat <type>] [-backlight <type>] [-cursor <type>] "
     "[-cursor_x <xpos>] [-cursor_y <ypos>]"},
    {"hello", 0, ANY, run_hello, ""},
    {"bye", 0, ANY, run_bye, ""},
    {"noop", 0, ANY, run_noop, ""},
    {"info", 0, ANY, run_info, ""},
    {"sleep", 1, 1, run_sleep, "<secs>"},
    {"client_set", 2, 2, run_client_set, "-name <name>"},
    {"backlight", 1, 1, run_backlight, "{on|off|toggle|blink|flash}"},
    {"output", 1, 1, run_output, "{on|off|<num>}"},
    {"panel_set", 2, 2, run_panel_set, "{-contrast <int>|-backlight {on|off}|-display {on|off}}"},
    {"client_add_key", 1, ANY, command_succeed, "[-exclusively|-shared] {<key>}+"},
    {"client_del_key", 1, ANY, command_succeed, "{<key>}+"},
    {"menu_add_item", 3, ANY, command_succeed, "<menuid> <newitemid> <type> [<text>] [<option>]+"},
    {"menu_del_item", 1, 2, command_succeed, "<menuid> <itemid>"},
    {"menu_set_item", 3, ANY, command_succeed, "<menuid> <itemid> {<option>}+"},
    {"menu_goto", 1, 2, command_succeed, "<menuid> [<predecessor_id>]"},
    {"menu_set_main", 1, 1, command_succeed, "<menuid>"},
};

static void run_command(const struct client_command *command)
{
    const char *name = command->words[0];
    const struct command_form *form = forms;
    while (form < forms + COUNT_OF(forms) && strcmp(form->name, name) != 0)
        form++;
    if (form == forms + COUNT_OF(forms)) {
        client_send(command->server, command->client, "huh? Invalid command \"%.*s\"",
                    MOST_ID_BYTES, name);
        note(command->server->notes, "a client has sent an unknown command");
    } else if (!command->client->has_greeted && form->run != run_hello) {
        client_send(command->server, command->client, "huh? Function returned error \"%s\"", name);
        note(command->server->notes, "a client has sent %s before hello", name);
    } else if (command->count - 1 < form->fewest || command->count - 1 > form->most) {
        struct buffer usage = {0};
        buffer_printf(&usage, "Usage: %s %s", name, form->usage);
        command_refuse(command, buffer_string(&usage));
        buffer_free(&usage);
    } else {
        form->run(command);
    }
}

static void run_line(struct server *server, struct client *client)
{
    struct client_command command = {.server = server, .client = client};
    if (client->line.size > 0 && !command_split(&command, (char *)client->line.data)) {
        command.count = 0;
        command_refuse(&command, "Could not parse command");
    }
    if (command.count > 0)
        run_command(&command);
}

void protocol_receive(struct server *server, struct client *client, const uint8_t *data,
                      size_t size)
{
    for (size_t start = 0, end = 0; start < size && !client->has_left; start = ++end) {
        /* Some clients written in C send the NUL of each string too. */
        while (end < size && data[end] != '\n' && data[end] != '\0')
            end++;
        if (!client->skips_line && client->line.size + (end - start) > MOST_LINE_BYTES) {
            client->skips_line = true;
            command_refuse(&(struct client_command){.server = server, .client = client},
                           "The line is too long");
        }
        if (!client->skips_line)
            buffer_add(&client->line, data + start, end - start);
        if (end == size)
            break;
        if (!client->skips_line)
            run_line(server, client);
        client->skips_line = false;
        buffer_truncate(&client->line, 0);
    }
    client->has_left |= client->line.failed || client->unsent.failed;
}
