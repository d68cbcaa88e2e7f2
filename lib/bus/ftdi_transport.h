/* The transport to a real adapter, through libftdi1. */
#ifndef BUS_FTDI_TRANSPORT_H
#define BUS_FTDI_TRANSPORT_H

#include "bus/adapter.h"
#include "core/buffer.h"

/* Finds the adapter that `device` names (NULL for the default). It is not touched until start(). */
struct transport *ftdi_transport_new(const char *device, const struct notes *notes,
                                     lcdkit_error *err);
/* Appends a heading, and a line with a --device string for each adapter. */
bool ftdi_describe_adapters(struct buffer *out, lcdkit_error *err);
/* Appends the versions of libftdi and libusb. */
void ftdi_describe_libraries(struct buffer *out);

#endif
