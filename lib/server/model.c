#include "server/model.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_DURATION_TICKS = 32, LONGEST_REPLY_BYTES = 512 };

void client_send(const struct server *server, struct client *client, const char *format, ...)
{
    if (client->unsent.size >= MOST_UNSENT_BYTES) {
        note(server->notes, "a client does not read its replies, so further replies are dropped");
        return;
    }
    char line[LONGEST_REPLY_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    /* A word that is sent back must not break the line, or steer the terminal of a person. */
    for (const char *c = line; *c; c++)
        buffer_byte(&client->unsent, (uint8_t)*c < ' ' || *c == 0x7F ? '?' : (uint8_t)*c);
    buffer_byte(&client->unsent, '\n');
}

/* Removes the widget that `link` points to. */
/* NOLINTNEXTLINE(misc-no-recursion): MOST_FRAME_DEPTH bounds it */
static void unlink_widget(struct client *client, struct widget **link)
{
    struct widget *widget = *link;
    *link = widget->next;
    while (widget->children)
        unlink_widget(client, &widget->children);
    codes_free(&widget->text);
    codes_free(&widget->end_text);
    free(widget->id);
    free(widget);
    client->widget_count--;
}

/* NOLINTNEXTLINE(misc-no-recursion): MOST_FRAME_DEPTH bounds it */
static struct widget **link_to_widget(struct widget **link, const char *id)
{
    for (; *link; link = &(*link)->next) {
        struct widget **found =
            strcmp((*link)->id, id) == 0 ? link : link_to_widget(&(*link)->children, id);
        if (found)
            return found;
    }
    return NULL;
}

struct widget *widget_find(struct client_screen *screen, const char *id)
{
    struct widget **link = link_to_widget(&screen->widgets, id);
    return link ? *link : NULL;
}

struct widget *widget_add(struct client_screen *screen, struct widget *frame, const char *id,
                          enum widget_kind kind)
{
    lcdkit_error err;
    struct widget *widget = allocate(1, sizeof *widget, &err);
    if (!widget || !(widget->id = copy_string(id, &err))) {
        free(widget);
        return NULL;
    }
    widget->kind = kind;
    widget->depth = frame ? frame->depth + 1 : 0;
    struct widget **end = frame ? &frame->children : &screen->widgets;
    while (*end)
        end = &(*end)->next;
    screen->client->widget_count++;
    return *end = widget;
}

bool widget_remove(struct client_screen *screen, const char *id)
{
    struct widget **link = link_to_widget(&screen->widgets, id);
    if (link)
        unlink_widget(screen->client, link);
    return link != NULL;
}

struct client_screen *client_screen_find(const struct server *server, const struct client *client,
                                         const char *id)
{
    struct client_screen *screen = server->screens;
    while (screen && (screen->client != client || strcmp(screen->id, id) != 0))
        screen = screen->next;
    return screen;
}

struct client_screen *client_screen_add(struct server *server, struct client *client,
                                        const char *id)
{
    lcdkit_error err;
    char *copy = copy_string(id, &err);
    struct client_screen *screen = copy ? allocate(1, sizeof *screen, &err) : NULL;
    if (!screen) {
        free(copy);
        return NULL;
    }
    *screen = (struct client_screen){.client = client,
                                     .id = copy,
                                     .priority = PRIORITY_INFO,
                                     .width = server->lettering->shape.columns,
                                     .height = server->lettering->shape.rows,
                                     .duration = USUAL_DURATION_TICKS,
                                     .life_ms = NEVER,
                                     .has_heartbeat = true};
    struct client_screen **end = &server->screens;
    while (*end)
        end = &(*end)->next;
    client->screen_count++;
    return *end = screen;
}

void client_screen_remove(struct server *server, struct client_screen *screen)
{
    if (server->shown == screen) {
        client_send(server, screen->client, "ignore %s", screen->id);
        server->shown = NULL;
    }
    struct client_screen **link = &server->screens;
    while (*link != screen)
        link = &(*link)->next;
    *link = screen->next;
    while (screen->widgets)
        unlink_widget(screen->client, &screen->widgets);
    screen->client->screen_count--;
    free(screen->id);
    free(screen);
}

void client_remove(struct server *server, struct client *client)
{
    for (struct client_screen *screen = server->screens, *next; screen; screen = next) {
        next = screen->next;
        if (screen->client == client)
            client_screen_remove(server, screen);
    }
    buffer_free(&client->line);
    buffer_free(&client->unsent);
    *client = (struct client){0};
}

void server_free(struct server *server)
{
    for (size_t i = 0; i < MOST_CLIENTS; i++)
        client_remove(server, &server->clients[i]);
}
