#include "lcdpush/sockets.h"

#include <errno.h>
#include <fcntl.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "core/parse.h"
#include "server/protocol.h"

/* A share holds the update of a whole screen, and takes about a millisecond to carry out. */
enum { SHARE_BYTES = 16384, HOST_BYTES = 256, PORT_BYTES = 8, LAST_PORT = 65535 };

struct address {
    char host[HOST_BYTES], port[PORT_BYTES];
};

static bool parse_address(const char *text, struct address *address, lcdkit_error *err)
{
    const char *colon = strrchr(text, ':'), *host = text, *end = colon ? colon + 1 : text;
    size_t length = colon ? (size_t)(colon - text) : 0;
    const bool has_brackets = length >= 2 && host[0] == '[' && host[length - 1] == ']';
    if (has_brackets) {
        host++;
        length -= 2;
    }
    int32_t port;
    if (length == 0 || length >= HOST_BYTES || (!has_brackets && memchr(host, ':', length)) ||
        !scan_number(&end, 10, &port) || *end || port > LAST_PORT)
        return fail_usage(err,
                          "--listen: '%s' is not HOST:PORT, such as 127.0.0.1:13666 or "
                          "[::1]:13666",
                          text);
    snprintf(address->host, sizeof address->host, "%.*s", (int)length, host);
    snprintf(address->port, sizeof address->port, "%u", (uint16_t)port);
    return true;
}

static void switch_on(int socket, int level, int option)
{
    setsockopt(socket, level, option, &(int){1}, sizeof(int));
}

/* -1 on failure, with errno set. */
static int listen_at(const struct addrinfo *place)
{
    const int listener = socket(place->ai_family, place->ai_socktype, place->ai_protocol);
    if (listener < 0)
        return -1;
    switch_on(listener, SOL_SOCKET, SO_REUSEADDR);
    if (fcntl(listener, F_SETFL, O_NONBLOCK) == 0 &&
        bind(listener, place->ai_addr, place->ai_addrlen) == 0 && listen(listener, SOMAXCONN) == 0)
        return listener;
    const int cause = errno;
    close(listener);
    errno = cause;
    return -1;
}

static bool is_loopback(const struct addrinfo *place)
{
    char host[HOST_BYTES] = "";
    getnameinfo(place->ai_addr, place->ai_addrlen, host, sizeof host, NULL, 0, NI_NUMERICHOST);
    return starts_with_word(host, "127.") || strcmp(host, "::1") == 0;
}

static void announce(const struct sockets *sockets)
{
    struct sockaddr_storage bound = {0};
    socklen_t size = sizeof bound;
    struct address name = {"?", "?"};
    if (getsockname(sockets->listener, (struct sockaddr *)&bound, &size) == 0)
        getnameinfo((struct sockaddr *)&bound, size, name.host, sizeof name.host, name.port,
                    sizeof name.port, NI_NUMERICHOST | NI_NUMERICSERV);
    const bool is_ipv6 = bound.ss_family == AF_INET6;
    note(sockets->server->notes, "listening on %s%s%s:%s", is_ipv6 ? "[" : "", name.host,
         is_ipv6 ? "]" : "", name.port);
}

bool sockets_open(struct sockets *sockets, struct server *server, const char *text,
                  lcdkit_error *err)
{
    struct address address;
    if (!parse_address(text, &address, err))
        return false;
    struct addrinfo *places;
    const int status = getaddrinfo(
        address.host, address.port,
        &(struct addrinfo){.ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV}, &places);
    if (status != 0)
        return fail(err, "cannot listen on %s: %s", text, gai_strerror(status));
    /* LCDproc's clients know only IPv4, so a name that has both kinds of address gets that. */
    const struct addrinfo *place = places;
    while (place->ai_next && place->ai_family != AF_INET)
        place = place->ai_next;
    if (!is_loopback(place))
        note(server->notes,
             "the protocol has no password, so anyone who can reach %s can write on the panel",
             text);
    *sockets = (struct sockets){.server = server, .listener = listen_at(place)};
    const int cause = errno;
    freeaddrinfo(places);
    if (sockets->listener < 0)
        return fail(err, "cannot listen on %s: %s%s", text, strerror(cause),
                    cause == EADDRINUSE ? "; stop the other server, or choose another port" : "");
    announce(sockets);
    return true;
}

static bool must_try_later(void)
{
    return errno == EAGAIN || errno == EINTR;
}

static void send_replies(struct sockets *sockets, size_t index)
{
    struct client *client = &sockets->server->clients[index];
    struct buffer *unsent = &client->unsent;
    if (unsent->size == 0)
        return;
    const ssize_t sent = send(sockets->clients[index], unsent->data, unsent->size, MSG_NOSIGNAL);
    if (sent < 0 && must_try_later())
        return;
    /* If the client has gone, its last commands are still to be read; reading finds the end. */
    const size_t done = sent < 0 ? unsent->size : (size_t)sent;
    memmove(unsent->data, unsent->data + done, unsent->size - done);
    buffer_truncate(unsent, unsent->size - done);
}

static void hang_up(struct sockets *sockets, size_t index)
{
    send_replies(sockets, index);
    close(sockets->clients[index]);
    client_remove(sockets->server, &sockets->server->clients[index]);
}

void sockets_send(struct sockets *sockets, struct pollfd waits[SOCKET_COUNT])
{
    for (size_t i = 0; i < MOST_CLIENTS; i++) {
        const struct client *client = &sockets->server->clients[i];
        send_replies(sockets, i);
        waits[i] = (struct pollfd){.fd = client->is_connected ? sockets->clients[i] : -1,
                                   .events = client->unsent.size ? POLLIN | POLLOUT : POLLIN};
    }
    waits[MOST_CLIENTS] = (struct pollfd){.fd = sockets->listener, .events = POLLIN};
}

static void receive_share(struct sockets *sockets, size_t index)
{
    struct client *client = &sockets->server->clients[index];
    uint8_t share[SHARE_BYTES];
    const ssize_t got = recv(sockets->clients[index], share, sizeof share, 0);
    if (got > 0)
        protocol_receive(sockets->server, client, share, (size_t)got);
    if (client->has_left || got == 0 || (got < 0 && !must_try_later()))
        hang_up(sockets, index);
}

/* A free place, or else that of the oldest client that has not said hello, or else MOST_CLIENTS. */
static size_t find_place(const struct sockets *sockets)
{
    size_t silent = MOST_CLIENTS;
    for (size_t i = 0; i < MOST_CLIENTS; i++) {
        const struct client *client = &sockets->server->clients[i];
        if (!client->is_connected)
            return i;
        if (!client->has_greeted &&
            (silent == MOST_CLIENTS || sockets->arrivals[i] < sockets->arrivals[silent]))
            silent = i;
    }
    return silent;
}

static void let_in(struct sockets *sockets)
{
    static const char refusal[] = "huh? Too many clients\n";
    const int socket = accept(sockets->listener, NULL, NULL);
    if (socket < 0)
        return;
    const size_t place = find_place(sockets);
    if (fcntl(socket, F_SETFL, O_NONBLOCK) != 0 || place == MOST_CLIENTS) {
        note(sockets->server->notes, "a client is turned away; the limit is %d", MOST_CLIENTS);
        send(socket, refusal, sizeof refusal - 1, MSG_NOSIGNAL);
        close(socket);
        return;
    }
    if (sockets->server->clients[place].is_connected)
        hang_up(sockets, place);
    switch_on(socket, IPPROTO_TCP, TCP_NODELAY);
    switch_on(socket, SOL_SOCKET, SO_KEEPALIVE); /* so that a computer that has died is noticed */
    sockets->server->clients[place].is_connected = true;
    sockets->clients[place] = socket;
    sockets->arrivals[place] = sockets->arrival_count++;
}

void sockets_receive(struct sockets *sockets, const struct pollfd waits[SOCKET_COUNT])
{
    for (size_t i = 0; i < MOST_CLIENTS; i++)
        if (waits[i].revents & ~POLLOUT && sockets->server->clients[i].is_connected)
            receive_share(sockets, i);
    if (waits[MOST_CLIENTS].revents)
        let_in(sockets);
}

void sockets_close(struct sockets *sockets)
{
    for (size_t i = 0; i < MOST_CLIENTS; i++)
        if (sockets->server->clients[i].is_connected)
            hang_up(sockets, i);
    close(sockets->listener);
}
