/* The transport to a real adapter, through libftdi1. */
#include <errno.h>
#include <ftdi.h>
#include <stdlib.h>

#include "bus/ftdi/usb.h"
#include "os/os.h"

enum { LATENCY_MS = 2, WARM_PROBE_MS = 100, PATIENCE_MS = 1000, MODE_CHANGE_MS = 25 };
/* A real GPIO command takes about four times what is counted for it; this allows for ten. */
enum { SLOWDOWN = 10 };

struct ftdi_transport {
    struct transport transport;
    struct ftdi_context *ftdi;
    libusb_device *device;
    int32_t queued_ms; /* how long the chip may still be running the last write */
};

static bool lost(const struct ftdi_transport *self, lcdkit_error *err)
{
    return fail_adapter(err,
                        "the adapter was unplugged or stopped answering (%s); check its cable, or "
                        "use --reconnect to wait for it",
                        ftdi_get_error_string(self->ftdi));
}

static bool open_device(struct ftdi_transport *self, lcdkit_error *err)
{
    enum { CLAIM_FAILED = -5, NO_PERMISSION = -8 };
    errno = 0; /* libftdi reads it after calls that need not set it */
    const int result = ftdi_usb_open_dev(self->ftdi, self->device);
    if (result == CLAIM_FAILED)
        return fail_adapter(err, "the adapter is in use by another program; stop that one (another "
                                 "lcdpush, OpenOCD, a serial terminal) and try again");
    if (result == NO_PERMISSION)
        return fail_adapter(err, "no permission to take the adapter from its serial driver; "
                                 "install the udev rule in lcdpush(1) and plug it in again");
    return result == 0 || lost(self, err);
}

/* A failed write may have sent any part, so it is never repeated: the next start resynchronises. */
static bool write_commands(struct transport *transport, const uint8_t *data, size_t size,
                           int32_t run_ms, lcdkit_error *err)
{
    struct ftdi_transport *self = (struct ftdi_transport *)transport;
    const int32_t own_ms = min32(run_ms, 60000) * SLOWDOWN;
    self->ftdi->usb_write_timeout = PATIENCE_MS + self->queued_ms + own_ms;
    /* Small writes pile up in the FIFO, so the longest of late stands for all of them. */
    self->queued_ms = max32(own_ms, self->queued_ms / 2);
    return ftdi_write_data(self->ftdi, data, (int)size) == (int)size || lost(self, err);
}

/* libftdi returns what has come so far, which is often nothing. */
static bool read_until(struct ftdi_transport *self, uint8_t *data, size_t size, int64_t deadline,
                       size_t *got, lcdkit_error *err)
{
    for (*got = 0; *got < size;) {
        const bool last_chance = clock_ms() >= deadline;
        const int count = ftdi_read_data(self->ftdi, data + *got, (int)(size - *got));
        if (count < 0)
            return lost(self, err);
        *got += (size_t)count;
        if (count == 0 && last_chance)
            break;
        sleep_ms(count == 0);
    }
    return true;
}

static bool stopped_answering(lcdkit_error *err)
{
    return fail_adapter(err, "the adapter stopped answering; unplug it and plug it in again");
}

static bool read_replies(struct transport *transport, uint8_t *data, size_t size, lcdkit_error *err)
{
    struct ftdi_transport *self = (struct ftdi_transport *)transport;
    size_t got;
    if (!read_until(self, data, size, clock_ms() + PATIENCE_MS + self->queued_ms, &got, err))
        return false;
    self->queued_ms = 0;
    return got == size || stopped_answering(err);
}

/*
 * An engine that is in step answers the unknown opcode AA with FA AA. Another program may have left
 * half a command, so two idle bytes come first. They could start a read, so the data lines are let
 * go at once.
 */
static bool probe(struct ftdi_transport *self, bool only_data, int32_t patience_ms, bool *in_step,
                  lcdkit_error *err)
{
    enum { SET_LOW = 0x80, IDLE = SEND_IMMEDIATE };
    const uint8_t question[] = {IDLE,
                                IDLE,
                                only_data ? SET_LOW : IDLE,
                                only_data ? 0xFF : IDLE,
                                only_data ? 0 : IDLE,
                                0xAA,
                                SEND_IMMEDIATE};
    uint8_t answer[2];
    size_t got;
    if (!write_commands(&self->transport, question, sizeof question, 0, err) ||
        !read_until(self, answer, sizeof answer, clock_ms() + patience_ms, &got, err))
        return false;
    *in_step = got == sizeof answer && answer[0] == 0xFA && answer[1] == 0xAA;
    return true;
}

/* Resetting the bit mode lets every pin float, so it is the last resort. */
static bool start(struct transport *transport, bool only_data, bool *cold, lcdkit_error *err)
{
    struct ftdi_transport *self = (struct ftdi_transport *)transport;
    struct ftdi_context *ftdi = self->ftdi;
    if (!open_device(self, err))
        return false;
    ftdi->usb_read_timeout = ftdi->usb_write_timeout = PATIENCE_MS;
    if (ftdi_set_latency_timer(ftdi, LATENCY_MS) < 0 || ftdi_tcioflush(ftdi) < 0)
        return lost(self, err);
    bool in_step;
    if (!probe(self, only_data, WARM_PROBE_MS, &in_step, err))
        return false;
    *cold = !in_step;
    if (in_step)
        return true;
    if (ftdi_tcioflush(ftdi) < 0 || ftdi_set_bitmode(ftdi, 0, BITMODE_RESET) < 0 ||
        ftdi_set_bitmode(ftdi, 0, BITMODE_MPSSE) < 0 || ftdi_tciflush(ftdi) < 0)
        return lost(self, err);
    sleep_ms(MODE_CHANGE_MS);
    return probe(self, only_data, PATIENCE_MS, &in_step, err) &&
           (in_step || stopped_answering(err));
}

static bool check(struct transport *transport, lcdkit_error *err)
{
    const struct ftdi_transport *self = (struct ftdi_transport *)transport;
    uint8_t nothing;
    return ftdi_read_data(self->ftdi, &nothing, 1) >= 0 || lost(self, err);
}

/* This only releases the interface: the mode and the pin levels stay, and so does the picture. */
static bool close_transport(struct transport *transport)
{
    struct ftdi_transport *self = (struct ftdi_transport *)transport;
    if (self->device)
        libusb_unref_device(self->device);
    const bool released = !self->ftdi || ftdi_usb_close(self->ftdi) == 0;
    if (self->ftdi)
        ftdi_free(self->ftdi);
    free(self);
    return released;
}

static int64_t now(const struct transport *transport)
{
    (void)transport;
    return clock_ns();
}

bool ftdi_describe_adapters(struct buffer *out, lcdkit_error *err)
{
    return usb_describe(out, err);
}

void ftdi_describe_libraries(struct buffer *out)
{
    const struct libusb_version *usb = libusb_get_version();
    buffer_printf(out, "libftdi %s, libusb %d.%d.%d", ftdi_get_library_version().version_str,
                  usb->major, usb->minor, usb->micro);
}

struct transport *ftdi_transport_new(const char *device, const struct notes *notes,
                                     lcdkit_error *err)
{
    struct usb_request request;
    struct ftdi_transport *self =
        usb_request_parse(device, &request, err) ? allocate(1, sizeof *self, err) : NULL;
    if (!self)
        return NULL;
    self->transport =
        (struct transport){NULL, start, write_commands, read_replies, check, close_transport, now};
    self->ftdi = ftdi_new();
    if (!self->ftdi)
        error_set(err, LCDKIT_ERROR_ADAPTER,
                  "USB is not available here, so no adapter was found; run this where the adapter "
                  "is plugged in, " TRY_SIMULATOR);
    if (!self->ftdi || !usb_choose(self->ftdi->usb_ctx, &request, notes, &self->device,
                                   &self->transport.adapter, err)) {
        close_transport(&self->transport);
        return NULL;
    }
    ftdi_set_interface(self->ftdi, request.channel ? INTERFACE_B : INTERFACE_A);
    return &self->transport;
}
