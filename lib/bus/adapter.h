/* The FTDI chips, and the interface through which any of them, or the simulator, is reached. */
#ifndef BUS_ADAPTER_H
#define BUS_ADAPTER_H

#include "core/buffer.h"

struct adapter {
    const char *name;
    uint16_t release; /* bcdDevice, the only thing that tells an FT2232D from an FT2232H */
    uint16_t pins;    /* bits 0-7 are ADBUS, 8-15 ACBUS */
    int32_t channels; /* that have MPSSE */
    bool high_speed;
    size_t reply_room; /* of the FIFO towards the host */
};

#define ADAPTER_NAMES                                                                              \
    "ft232h|ft2232h|ft4232h|ft2232d|ft232hp|ft233hp|ft2232hp|ft2233hp|ft4232hp|ft4233hp|ft4232ha"
/* In the order of ADAPTER_NAMES, then NULL. */
const struct adapter *adapter_at(size_t index);

/* Each implementation keeps this as the first member of its own state. */
struct transport {
    const struct adapter *adapter;
    /* Brings the MPSSE engine into step. `cold` says that it had to be reset for that.
     * ADBUS may be let float if it has `only_data`. */
    bool (*start)(struct transport *transport, bool only_data, bool *cold, lcdkit_error *err);
    /* `run_ms` is the least time that the commands take. */
    bool (*write)(struct transport *transport, const uint8_t *data, size_t size, int32_t run_ms,
                  lcdkit_error *err);
    bool (*read)(struct transport *transport, uint8_t *data, size_t size, lcdkit_error *err);
    /* Fails if the adapter has gone. Sends no commands. */
    bool (*check)(struct transport *transport, lcdkit_error *err);
    /* Always frees it. False if the adapter had gone by then. */
    bool (*close)(struct transport *transport);
    /* The time in nanoseconds, real or simulated. */
    int64_t (*now)(const struct transport *transport);
};

/* Finds the real adapter that `device` names (NULL for the default), but does not yet touch it. */
struct transport *ftdi_transport_new(const char *device, const struct notes *notes,
                                     lcdkit_error *err);
/* Appends a heading, and a line with a --device string for each adapter. */
bool ftdi_describe_adapters(struct buffer *out, lcdkit_error *err);
/* Appends the versions of libftdi and libusb. */
void ftdi_describe_libraries(struct buffer *out);

#endif
