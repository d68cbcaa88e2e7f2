#include "server/schedule.h"

/* The oldest screen of the highest priority; NULL if all are hidden. */
static struct client_screen *most_urgent(const struct server *server)
{
    struct client_screen *best = NULL;
    for (struct client_screen *screen = server->screens; screen; screen = screen->next)
        if (screen->priority > (best ? best->priority : PRIORITY_HIDDEN))
            best = screen;
    return best;
}

/* The screen whose turn comes after this one. It is the same screen if it has no rival. */
static struct client_screen *successor(const struct server *server, struct client_screen *shown)
{
    if (shown->priority != PRIORITY_INFO && shown->priority != PRIORITY_FOREGROUND)
        return shown;
    struct client_screen *screen = shown;
    do
        screen = screen->next ? screen->next : server->screens;
    while (screen->priority != shown->priority);
    return screen;
}

static void switch_to(struct server *server, struct client_screen *screen, int64_t now)
{
    if (screen == server->shown)
        return;
    if (server->shown)
        client_send(server, server->shown->client, "ignore %s", server->shown->id);
    if (screen)
        client_send(server, screen->client, "listen %s", screen->id);
    server->shown = screen;
    server->shown_at = now;
}

static int64_t end_of_turn(const struct server *server)
{
    return server->shown_at + (int64_t)server->shown->duration * TICK_MS;
}

int64_t schedule_screens(struct server *server, int64_t now)
{
    /* A timeout runs only while its screen is shown, and from the first call that sees it. */
    struct client_screen *shown = server->shown;
    if (shown && shown->life_ms != NEVER && !shown->has_new_timeout)
        shown->life_ms -= now - server->counted_until;
    server->counted_until = now;
    if (shown && shown->life_ms <= 0)
        client_screen_remove(server, shown);

    struct client_screen *urgent = most_urgent(server);
    if (!server->shown || !urgent || urgent->priority > server->shown->priority)
        switch_to(server, urgent, now);
    else if (now >= end_of_turn(server))
        switch_to(server, successor(server, server->shown), now);

    shown = server->shown;
    if (!shown)
        return NEVER;
    shown->has_new_timeout = false;
    const int64_t turn_ends = successor(server, shown) == shown ? NEVER : end_of_turn(server),
                  life_ends = shown->life_ms == NEVER ? NEVER : now + shown->life_ms;
    return turn_ends < life_ends ? turn_ends : life_ends;
}
