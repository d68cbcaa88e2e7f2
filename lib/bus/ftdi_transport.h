/* The transport to a real adapter, through libftdi1. */
#ifndef BUS_FTDI_TRANSPORT_H
#define BUS_FTDI_TRANSPORT_H

#include "bus/adapter.h"

/* Finds the adapter that `device` names (NULL for the default). It is not touched until start(). */
struct transport *ftdi_transport_new(const char *device, lcdkit_error *err);

#endif
