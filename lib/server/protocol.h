/* LCDproc's client protocol: bytes in, changes of the model and replies out. It does no I/O. */
#ifndef LCDKIT_SERVER_PROTOCOL_H
#define LCDKIT_SERVER_PROTOCOL_H

#include "server/model.h"

/*
 * Takes bytes from a client, cut anywhere, and carries out each line that they complete. The
 * replies wait in the client's `unsent`. After 'bye', `has_left` is set and nothing more is read.
 */
void protocol_receive(struct server *server, struct client *client, const uint8_t *data,
                      size_t size);

#endif
