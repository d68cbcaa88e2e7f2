/* Takes the place of the transport where libftdi1 is absent. Linux I2C and the simulator remain. */
#include "bus/adapter.h"

struct transport *ftdi_transport_new(const char *device, const struct notes *notes,
                                     lcdkit_error *err)
{
    (void)device, (void)notes;
    error_set(err, LCDKIT_ERROR_ADAPTER,
              "this lcdpush was built without libftdi1, so it cannot use an FTDI adapter; install "
              "libftdi1-dev and build it again, or try the simulator with -d sim");
    return NULL;
}

bool ftdi_describe_adapters(struct buffer *out, lcdkit_error *err)
{
    (void)err;
    buffer_text(out, "--device\n");
    return true;
}

void ftdi_describe_libraries(struct buffer *out)
{
    buffer_text(out, "without libftdi");
}
