#include "server/screen_commands.h"

#include <stdio.h>
#include <string.h>

void run_screen_add(const struct client_command *command)
{
    const char *id = command->words[1];
    if (client_screen_find(command->server, command->client, id))
        command_refuse(command, "Screen already exists");
    else if (command->client->screen_count == MOST_CLIENT_SCREENS)
        command_refuse(command, "Too many screens");
    else if (strlen(id) > MOST_ID_BYTES)
        command_refuse(command, "The id is too long");
    else if (!client_screen_add(command->server, command->client, id))
        command_refuse(command, "Out of memory");
    else
        command_succeed(command);
}

void run_screen_del(const struct client_command *command)
{
    struct client_screen *screen =
        client_screen_find(command->server, command->client, command->words[1]);
    if (!screen) {
        command_refuse(command, "Unknown screen id");
        return;
    }
    client_screen_remove(command->server, screen);
    command_succeed(command);
}

static bool set_light(enum light *light, const char *word)
{
    static const char *const names[] = {"open", "on", "off", "blink", "flash", NULL};
    const int32_t index = command_choice(word, names);
    if (index >= 0)
        *light = (enum light)index;
    else if (strcmp(word, "toggle") == 0)
        *light = *light == LIGHT_OFF ? LIGHT_ON : LIGHT_OFF;
    else
        return false;
    return true;
}

void run_backlight(const struct client_command *command)
{
    set_light(&command->client->light, command->words[1]);
    command_succeed(command);
}

/* The setters of the options give the reason for a refusal, or NULL. */
static const char *set_priority(struct client_screen *screen, const char *word)
{
    /* Old clients give a number, and a lower one is more urgent. */
    enum { LAST_FOREGROUND = 64, FIRST_BACKGROUND = 192 };
    static const char *const names[] = {"hidden", "background", "info", "foreground",
                                        "alert",  "input",      NULL};
    const int32_t number = command_number(word), index = command_choice(word, names);
    if (number <= 0 && index < 0)
        return "invalid argument at -priority";
    screen->priority = index >= 0                  ? (enum priority)index
                       : number <= LAST_FOREGROUND ? PRIORITY_FOREGROUND
                       : number < FIRST_BACKGROUND ? PRIORITY_INFO
                                                   : PRIORITY_BACKGROUND;
    return NULL;
}

static void set_cursor(struct client_screen *screen, const char *word)
{
    static const char *const names[] = {[CURSOR_NONE] = "off",
                                        [CURSOR_LINE] = "under",
                                        [CURSOR_BLOCK] = "block",
                                        [CURSOR_BLINK] = "on",
                                        NULL};
    const int32_t index = command_choice(word, names);
    if (index >= 0)
        screen->cursor = (enum cursor)index;
}

static const char *set_cursor_place(int32_t *place, int32_t number, int32_t most)
{
    if (number < 1 || number > most)
        return "Cursor position outside screen";
    *place = number - 1;
    return NULL;
}

enum screen_option {
    SET_NAME,
    SET_WIDTH,
    SET_HEIGHT,
    SET_PRIORITY,
    SET_DURATION,
    SET_TIMEOUT,
    SET_HEARTBEAT,
    SET_BACKLIGHT,
    SET_CURSOR,
    SET_CURSOR_X,
    SET_CURSOR_Y
};
static const char *const option_names[] = {"name",     "wid",      "hgt",       "priority",
                                           "duration", "timeout",  "heartbeat", "backlight",
                                           "cursor",   "cursor_x", "cursor_y",  NULL};

/* As in LCDd, most options pass over a value that makes no sense. */
static const char *set_option(struct client_screen *screen, enum screen_option option,
                              const char *word)
{
    const int32_t number = command_number(word);
    switch (option) {
    case SET_NAME: /* only a menu would show it */
        break;
    case SET_WIDTH:
        screen->width = number > 0 ? number : screen->width;
        break;
    case SET_HEIGHT:
        screen->height = number > 0 ? number : screen->height;
        break;
    case SET_PRIORITY:
        return set_priority(screen, word);
    case SET_DURATION:
        screen->duration = number > 0 ? number : screen->duration;
        break;
    case SET_TIMEOUT:
        screen->life_ms = number > 0 ? (int64_t)number * TICK_MS : screen->life_ms;
        screen->has_new_timeout |= number > 0;
        break;
    case SET_HEARTBEAT:
        if (command_choice(word, (const char *const[]){"on", "off", "open", NULL}) >= 0)
            screen->has_heartbeat = strcmp(word, "off") != 0;
        break;
    case SET_BACKLIGHT:
        return set_light(&screen->light, word) ? NULL : "unknown backlight mode";
    case SET_CURSOR:
        set_cursor(screen, word);
        break;
    case SET_CURSOR_X:
        return set_cursor_place(&screen->cursor_column, number, screen->width);
    case SET_CURSOR_Y:
        return set_cursor_place(&screen->cursor_row, number, screen->height);
    }
    return NULL;
}

/* Each option has a reply of its own. */
void run_screen_set(const struct client_command *command)
{
    struct client_screen *screen =
        client_screen_find(command->server, command->client, command->words[1]);
    if (command->count == 2 || !screen) {
        command_refuse(command,
                       command->count == 2 ? "What do you want to set?" : "Unknown screen id");
        return;
    }
    for (size_t i = 2; i < command->count; i++) {
        const int32_t option = command_choice(command_option(command->words[i]), option_names);
        char lack[sizeof "-heartbeat requires a parameter"];
        const char *reason = lack;
        if (option < 0)
            reason = "invalid parameter";
        else if (++i < command->count)
            reason = set_option(screen, (enum screen_option)option, command->words[i]);
        else
            snprintf(lack, sizeof lack, "-%s requires a parameter", option_names[option]);
        if (reason)
            command_refuse(command, reason);
        else
            command_succeed(command);
    }
}
