/* Finds FTDI adapters, without claiming or resetting any. */
#ifndef BUS_USB_H
#define BUS_USB_H

#include <libusb.h>

#include "bus/adapter.h"
#include "core/buffer.h"

/* What a --device string asks for. */
struct usb_request {
    enum { BY_DEFAULT, BY_SERIAL, BY_ID, BY_ADDRESS } by;
    uint32_t vendor, product; /* a product of 0 is any */
    uint32_t index, bus, address;
    char serial[128];
    int32_t channel;
};

/* NULL asks for the default. */
bool usb_request_parse(const char *text, struct usb_request *request, lcdkit_error *err);

/* The one device that the request means. The caller owns a reference to it. */
bool usb_choose(libusb_context *context, const struct usb_request *request,
                const struct notes *notes, libusb_device **device, const struct adapter **adapter,
                lcdkit_error *err);

/* Appends a table with a --device string for each adapter. */
bool usb_describe(struct buffer *out, lcdkit_error *err);

#define TRY_SIMULATOR "or try the simulator with -d sim"

#endif
