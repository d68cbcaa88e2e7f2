#include "server/widget_commands.h"

#include <string.h>

#include "core/parse.h"
#include "server/icons.h"

/* The words of widget_set after the two ids. The first `places` of them are never negative. */
static const struct widget_form {
    const char *name;
    size_t fewest, most, places;
} forms[] = {
    [WIDGET_STRING] = {"string", 3, 3, 2},     [WIDGET_TITLE] = {"title", 1, 1, 0},
    [WIDGET_HBAR] = {"hbar", 3, 3, 2},         [WIDGET_VBAR] = {"vbar", 3, 3, 2},
    [WIDGET_PBAR] = {"pbar", 4, 6, 2},         [WIDGET_ICON] = {"icon", 3, 3, 2},
    [WIDGET_SCROLLER] = {"scroller", 7, 7, 4}, [WIDGET_FRAME] = {"frame", 8, 8, 6},
    [WIDGET_NUM] = {"num", 2, 2, 1},
};

/* The static functions of this file give the reason for a refusal, or NULL. */
static void reply(const struct client_command *command, const char *reason)
{
    if (reason)
        command_refuse(command, reason);
    else
        command_succeed(command);
}

static struct client_screen *screen_of(const struct client_command *command)
{
    return client_screen_find(command->server, command->client, command->words[1]);
}

static const char *add(const struct client_command *command)
{
    struct client_screen *screen = screen_of(command);
    if (!screen)
        return "Invalid screen id";
    size_t kind = 0;
    while (kind < COUNT_OF(forms) && strcmp(forms[kind].name, command->words[3]) != 0)
        kind++;
    if (kind == COUNT_OF(forms))
        return "Invalid widget type";
    struct widget *frame = NULL;
    if (command->count > 4 && strcmp(command_option(command->words[4]), "in") == 0) {
        if (command->count < 6)
            return "Specify a frame to place widget in";
        frame = widget_find(screen, command->words[5]);
        if (!frame || frame->kind != WIDGET_FRAME)
            return "Error finding frame";
        if (frame->depth == MOST_FRAME_DEPTH)
            return "Too many frames inside each other";
    }
    /* A second widget of the same id could never be set, so it is not kept. */
    const char *id = command->words[2];
    if (widget_find(screen, id))
        return NULL;
    if (command->client->widget_count == MOST_CLIENT_WIDGETS)
        return "Too many widgets";
    if (strlen(id) > MOST_ID_BYTES)
        return "The id is too long";
    return widget_add(screen, frame, id, (enum widget_kind)kind) ? NULL : "Out of memory";
}

void run_widget_add(const struct client_command *command)
{
    reply(command, add(command));
}

void run_widget_del(const struct client_command *command)
{
    struct client_screen *screen = screen_of(command);
    reply(command, !screen                                     ? "Invalid screen id"
                   : !widget_remove(screen, command->words[2]) ? "Invalid widget id"
                                                               : NULL);
}

static const char *set_text(const struct client_command *command, struct codes *cells,
                            const char *text)
{
    lcdkit_error err;
    if (lettering_convert(command->server->lettering, text, cells, &err))
        return NULL;
    note(command->server->notes, "%s", err.message);
    return "The text cannot be shown";
}

static const char *set_motion(struct widget *widget, const char *const *words,
                              const char *directions)
{
    if (!words[0][0] || !strchr(directions, words[0][0]))
        return "Invalid direction";
    widget->direction = words[0][0];
    widget->speed = command_number(words[1]);
    return NULL;
}

static const char *set_pbar(const struct client_command *command, struct widget *widget,
                            const char *const *words, size_t count)
{
    widget->value = command_number(words[3]);
    const bool has_labels = count > 4;
    const char *reason = set_text(command, &widget->text, has_labels ? words[4] : "[");
    return reason ? reason
                  : set_text(command, &widget->end_text,
                             count > 5    ? words[5]
                             : has_labels ? ""
                                          : "]");
}

static const char *set_content(const struct client_command *command, struct widget *widget,
                               const char *const *words, size_t count)
{
    const char *reason = NULL;
    switch (widget->kind) {
    case WIDGET_STRING:
    case WIDGET_TITLE:
        return set_text(command, &widget->text, words[count - 1]);
    case WIDGET_HBAR:
    case WIDGET_VBAR:
        widget->value = command_number(words[2]);
        break;
    case WIDGET_PBAR:
        return set_pbar(command, widget, words, count);
    case WIDGET_ICON:
        return server_icon_find(words[2], &widget->value) ? NULL : "Invalid icon name";
    case WIDGET_SCROLLER:
        reason = set_motion(widget, words + 4, "hvm");
        return reason ? reason : set_text(command, &widget->text, words[6]);
    case WIDGET_FRAME:
        reason = set_motion(widget, words + 6, "hv");
        widget->inner_width = reason ? widget->inner_width : command_number(words[4]);
        widget->inner_height = reason ? widget->inner_height : command_number(words[5]);
        break;
    case WIDGET_NUM:
        if (!is_digit(words[1][0]))
            return "Invalid number";
        widget->value = command_number(words[1]);
        break;
    }
    return reason;
}

static struct rect box_of(enum widget_kind kind, const char *const *words)
{
    const size_t places = forms[kind].places;
    struct rect box = {places > 0 ? command_number(words[0]) - 1 : 0,
                       places > 1 ? command_number(words[1]) - 1 : 0, 0, 0};
    if (places > 2) {
        box.width = command_number(words[2]) - box.x;
        box.height = command_number(words[3]) - box.y;
    } else if (kind == WIDGET_PBAR) {
        box.width = command_number(words[2]);
    }
    return box;
}

static const char *set(const struct client_command *command)
{
    struct client_screen *screen = screen_of(command);
    if (!screen)
        return "Unknown screen id";
    struct widget *widget = widget_find(screen, command->words[2]);
    if (!widget)
        return "Unknown widget id";
    const struct widget_form *form = &forms[widget->kind];
    const char *const *words = command->words + 3;
    const size_t count = command->count - 3;
    if (count < form->fewest || count > form->most)
        return "Wrong number of arguments";
    for (size_t i = 0; i < form->places; i++)
        if (!is_digit(words[i][0]))
            return "Invalid coordinates";
    const char *reason = set_content(command, widget, words, count);
    if (!reason) {
        widget->box = box_of(widget->kind, words);
        widget->is_set = true;
    }
    return reason;
}

void run_widget_set(const struct client_command *command)
{
    reply(command, set(command));
}
