/* The transport to a real adapter, through libftdi1. */
#ifndef BUS_FTDI_TRANSPORT_H
#define BUS_FTDI_TRANSPORT_H

#include "bus/adapter.h"
#include "core/buffer.h"

/* Finds the adapter that `device` names (NULL for the default). It is not touched until start(). */
struct transport *ftdi_transport_new(const char *device, const struct notes *notes,
                                     lcdkit_error *err);
/* Appends the versions of libftdi and libusb. */
void ftdi_describe_libraries(struct buffer *out);

#endif
