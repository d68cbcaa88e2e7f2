/* The server's TCP connections. No call here ever waits for a client. */
#ifndef CLI_LCDPUSH_SOCKETS_H
#define CLI_LCDPUSH_SOCKETS_H

#include <poll.h>

#include "server/model.h"

enum { SOCKET_COUNT = MOST_CLIENTS + 1 };

struct sockets {
    struct server *server;
    int listener;
    int clients[MOST_CLIENTS]; /* in the order of the server's clients */
    uint64_t arrivals[MOST_CLIENTS], arrival_count;
};

/* Listens at HOST:PORT, and says so in a note. After success, end with sockets_close(). */
bool sockets_open(struct sockets *sockets, struct server *server, const char *address,
                  lcdkit_error *err);
/* Sends what the clients will take of their replies, and lists what to wait for. */
void sockets_send(struct sockets *sockets, struct pollfd waits[SOCKET_COUNT]);
/* After poll(): takes one share of input from each client, and lets a new client in. */
void sockets_receive(struct sockets *sockets, const struct pollfd waits[SOCKET_COUNT]);
void sockets_close(struct sockets *sockets);

#endif
