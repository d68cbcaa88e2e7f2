/* What the clients of the server have set up: their screens, and the widgets on those. */
#ifndef LCDKIT_SERVER_MODEL_H
#define LCDKIT_SERVER_MODEL_H

#include "server/lettering.h"

/* lcdpush(1) states these limits. Those for screens and widgets are for each client. */
enum {
    MOST_CLIENTS = 32,
    MOST_CLIENT_SCREENS = 64,
    MOST_CLIENT_WIDGETS = 1024,
    MOST_FRAME_DEPTH = 8,
    MOST_LINE_BYTES = 8192,
    MOST_ID_BYTES = 255,
    MOST_UNSENT_BYTES = 65536,
};

/* The protocol counts time in eighths of a second. */
enum { TICK_MS = 125 };
#define NEVER INT64_MAX

enum widget_kind {
    WIDGET_STRING,
    WIDGET_TITLE,
    WIDGET_HBAR,
    WIDGET_VBAR,
    WIDGET_PBAR,
    WIDGET_ICON,
    WIDGET_SCROLLER,
    WIDGET_FRAME,
    WIDGET_NUM
};

struct widget {
    struct widget *next;
    struct widget *children; /* of a frame */
    int32_t depth;           /* the number of frames around it */
    char *id;
    enum widget_kind kind;
    bool is_set;
    struct rect box; /* in cells, counted from 0 */
    int32_t value;   /* the dots of a bar, the thousandths of a pbar, an icon, or a digit */
    int32_t inner_width, inner_height; /* of a frame */
    char direction;                    /* h, v or m */
    int32_t speed;                     /* ticks for a step; if negative, steps in a tick */
    struct codes text, end_text;       /* a code for each cell; a pbar has a label at each end */
};

enum priority {
    PRIORITY_HIDDEN,
    PRIORITY_BACKGROUND,
    PRIORITY_INFO,
    PRIORITY_FOREGROUND,
    PRIORITY_ALERT,
    PRIORITY_INPUT
};

/* With LIGHT_OPEN, a screen leaves the choice to its client. */
enum light { LIGHT_OPEN, LIGHT_ON, LIGHT_OFF, LIGHT_BLINK, LIGHT_FLASH };

struct client_screen {
    struct client_screen *next;
    struct client *client;
    char *id;
    struct widget *widgets;
    enum priority priority;
    int32_t width, height; /* in cells; more than the panel has makes it scroll */
    int32_t duration;      /* in ticks */
    int64_t life_ms;       /* how much longer it may be shown, or NEVER */
    bool has_new_timeout, has_heartbeat;
    enum light light;
    enum cursor cursor;
    int32_t cursor_column, cursor_row;
};

struct client {
    bool is_connected, has_greeted, has_left;
    enum light light;
    size_t screen_count, widget_count;
    struct buffer line; /* received, and not yet ended */
    bool skips_line;    /* it is too long */
    struct buffer unsent;
};

/* Changes one setting of the panel for the rest of the run. */
typedef bool panel_setter(void *context, const char *name, const char *value, lcdkit_error *err);

/* Starts zeroed, with the first group set. End with server_free(). */
struct server {
    struct lettering *lettering;
    const struct notes *notes;
    panel_setter *set_panel; /* may be NULL */
    void *context;

    struct client clients[MOST_CLIENTS];
    struct client_screen *screens;   /* of all clients, the oldest first */
    struct client_screen *shown;     /* or NULL */
    int64_t shown_at, counted_until; /* in milliseconds */
};

/* Queues one line for the client. It is dropped if the client has too much still to read. */
void client_send(const struct server *server, struct client *client, const char *format, ...)
    PRINTF_LIKE(3);
/* Removes its screens, and leaves its place free. */
void client_remove(struct server *server, struct client *client);
void server_free(struct server *server);

/* The functions that find or add something give NULL if they cannot. They check no limit. */
struct client_screen *client_screen_find(const struct server *server, const struct client *client,
                                         const char *id);
struct client_screen *client_screen_add(struct server *server, struct client *client,
                                        const char *id);
/* If the screen is being shown, its client is told that this has ended. */
void client_screen_remove(struct server *server, struct client_screen *screen);

struct widget *widget_find(struct client_screen *screen, const char *id);
/* `frame` may be NULL. */
struct widget *widget_add(struct client_screen *screen, struct widget *frame, const char *id,
                          enum widget_kind kind);
/* A frame takes its widgets with it. False if there is no such widget. */
bool widget_remove(struct client_screen *screen, const char *id);

#endif
