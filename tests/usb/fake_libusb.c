/*
 * A stand-in for libusb, preloaded under the real libftdi1, with the simulator behind its
 * endpoints. It plays the devices of FAKE_USB_DEVICES; bench.c has the panel and the report.
 *
 *   FAKE_USB_DEVICES   "CHIP:SERIAL ...". A CHIP may end in ! (no permission) or * (in use)
 *   FAKE_USB_MAKER     what they call their maker, and FAKE_USB_PRODUCT themselves
 *   FAKE_USB_FAIL      N: the Nth call that can fail does, once. N+: so do all after it
 *   FAKE_USB_GONE      a path; while it exists, the devices are unplugged
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#pragma GCC visibility push(default)
#include <libusb.h>
#pragma GCC visibility pop

#include "usb/bench.h"

struct libusb_device {
    struct libusb_device_descriptor descriptor;
    char serial[32];
    bool denied, busy;
};

struct libusb_device_handle {
    struct libusb_device *device;
};

static struct libusb_device devices[8];
static size_t device_count;

static bool is_unplugged(void)
{
    const char *path = getenv("FAKE_USB_GONE");
    const bool gone = path && access(path, F_OK) == 0;
    if (gone)
        bench_power_cycle();
    return gone;
}

static bool fails(const char *call)
{
    const char *setting = getenv("FAKE_USB_FAIL");
    const long chosen = setting ? strtol(setting, NULL, 10) : 0;
    const bool chosen_now = ++bench.calls == chosen;
    if (chosen_now)
        bench.failed_call = call;
    return chosen_now || (chosen && bench.calls > chosen && strchr(setting, '+'));
}

#define MAY_FAIL()                                                                                 \
    do {                                                                                           \
        if (fails(__func__) || is_unplugged())                                                     \
            return LIBUSB_ERROR_NO_DEVICE;                                                         \
    } while (0)

static void add_device(const char *text)
{
    static const struct {
        const char *name;
        uint16_t vendor, product, release;
    } chips[] = {
        {"hp232", 0x0403, 0x6045, 0x3300},   {"ha4232", 0x0403, 0x6048, 0x3600},
        {"ft232h", 0x0403, 0x6014, 0x0900},  {"ft2232h", 0x0403, 0x6010, 0x0700},
        {"ft4232h", 0x0403, 0x6011, 0x0800}, {"ft2232d", 0x0403, 0x6010, 0x0500},
        {"ft232r", 0x0403, 0x6001, 0x0600},  {"mouse", 0x1234, 0x0001, 0x0900},
    };
    for (size_t i = 0; i < COUNT_OF(chips) && device_count < COUNT_OF(devices); i++) {
        const size_t length = strlen(chips[i].name);
        if (strncmp(text, chips[i].name, length) != 0)
            continue;
        struct libusb_device *device = &devices[device_count++];
        const char *serial = text + strcspn(text, ": ");
        *device = (struct libusb_device){
            .descriptor = {.idVendor = chips[i].vendor,
                           .idProduct = chips[i].product,
                           .bcdDevice = chips[i].release,
                           .iManufacturer = getenv("FAKE_USB_MAKER") ? 1 : 0,
                           .iProduct = getenv("FAKE_USB_PRODUCT") ? 2 : 0,
                           .iSerialNumber = *serial == ':' ? 3 : 0,
                           .bNumConfigurations = 1},
            .denied = text[length] == '!',
            .busy = text[length] == '*',
        };
        if (*serial == ':')
            snprintf(device->serial, sizeof device->serial, "%.*s", (int)strcspn(serial + 1, " "),
                     serial + 1);
    }
}

int libusb_init(libusb_context **ctx)
{
    if (fails(__func__))
        return LIBUSB_ERROR_OTHER;
    device_count = 0;
    for (const char *text = getenv("FAKE_USB_DEVICES"); text && *text; text += strspn(text, " ")) {
        add_device(text);
        text += strcspn(text, " ");
    }
    *ctx = (libusb_context *)devices;
    bench.held++;
    return 0;
}

void libusb_exit(libusb_context *ctx)
{
    (void)ctx;
    bench.held--;
}

ssize_t libusb_get_device_list(libusb_context *ctx, libusb_device ***list)
{
    (void)ctx;
    if (fails(__func__))
        return LIBUSB_ERROR_IO;
    const size_t count = is_unplugged() ? 0 : device_count;
    *list = calloc(count + 1, sizeof(libusb_device *));
    for (size_t i = 0; i < count; i++)
        (*list)[i] = &devices[i];
    bench.held++;
    return (ssize_t)count;
}

void libusb_free_device_list(libusb_device **list, int unref_devices)
{
    (void)unref_devices;
    free(list);
    bench.held--;
}

libusb_device *libusb_ref_device(libusb_device *dev)
{
    bench.held++;
    return dev;
}

void libusb_unref_device(libusb_device *dev)
{
    (void)dev;
    bench.held--;
}

uint8_t libusb_get_bus_number(libusb_device *dev)
{
    (void)dev;
    return 1;
}

uint8_t libusb_get_device_address(libusb_device *dev)
{
    return (uint8_t)(dev - devices + 8);
}

int libusb_get_device_descriptor(libusb_device *dev, struct libusb_device_descriptor *desc)
{
    MAY_FAIL();
    *desc = dev->descriptor;
    return 0;
}

int libusb_get_config_descriptor(libusb_device *dev, uint8_t config_index,
                                 struct libusb_config_descriptor **config)
{
    (void)config_index;
    static struct libusb_endpoint_descriptor endpoint;
    static const struct libusb_interface_descriptor setting = {.bNumEndpoints = 1,
                                                               .endpoint = &endpoint};
    static const struct libusb_interface interfaces[] = {{&setting, 1}, {&setting, 1}};
    static struct libusb_config_descriptor only = {
        .bNumInterfaces = 2, .bConfigurationValue = 1, .interface = interfaces};
    MAY_FAIL();
    endpoint.wMaxPacketSize = dev->descriptor.bcdDevice == 0x0500 ? 64 : 512;
    *config = &only;
    bench.held++;
    return 0;
}

void libusb_free_config_descriptor(struct libusb_config_descriptor *config)
{
    (void)config;
    bench.held--;
}

int libusb_open(libusb_device *dev, libusb_device_handle **dev_handle)
{
    MAY_FAIL();
    if (dev->denied)
        return LIBUSB_ERROR_ACCESS;
    *dev_handle = malloc(sizeof **dev_handle);
    (*dev_handle)->device = dev;
    bench.held++;
    return 0;
}

void libusb_close(libusb_device_handle *dev_handle)
{
    free(dev_handle);
    bench.held--;
}

int libusb_get_string_descriptor_ascii(libusb_device_handle *dev_handle, uint8_t desc_index,
                                       unsigned char *data, int length)
{
    MAY_FAIL();
    const char *const strings[] = {NULL, getenv("FAKE_USB_MAKER"), getenv("FAKE_USB_PRODUCT"),
                                   dev_handle->device->serial};
    return strings[desc_index] ? snprintf((char *)data, (size_t)length, "%s", strings[desc_index])
                               : LIBUSB_ERROR_INVALID_PARAM;
}

int libusb_detach_kernel_driver(libusb_device_handle *dev_handle, int interface_number)
{
    (void)dev_handle;
    (void)interface_number;
    bench.disturbances++;
    MAY_FAIL();
    return LIBUSB_ERROR_NOT_FOUND;
}

int libusb_get_configuration(libusb_device_handle *dev, int *config)
{
    (void)dev;
    MAY_FAIL();
    *config = 1;
    return 0;
}

int libusb_claim_interface(libusb_device_handle *dev_handle, int interface_number)
{
    MAY_FAIL();
    if (dev_handle->device->busy)
        return LIBUSB_ERROR_BUSY;
    bench_claim(dev_handle->device->descriptor.bcdDevice, dev_handle->device->serial,
                interface_number);
    return 0;
}

int libusb_release_interface(libusb_device_handle *dev_handle, int interface_number)
{
    (void)dev_handle;
    (void)interface_number;
    MAY_FAIL();
    return 0;
}

/* NOLINTBEGIN(readability-non-const-parameter): libusb's signature */
int libusb_control_transfer(libusb_device_handle *dev_handle, uint8_t request_type,
                            uint8_t bRequest, uint16_t wValue, uint16_t wIndex, unsigned char *data,
                            uint16_t wLength, unsigned int timeout)
/* NOLINTEND(readability-non-const-parameter) */
{
    enum { RESET = 0, SET_BIT_MODE = 0x0B, FLUSH_TO_CHIP = 1 };
    (void)dev_handle, (void)request_type, (void)data, (void)wLength, (void)timeout;
    MAY_FAIL();
    if ((bRequest == RESET || bRequest == SET_BIT_MODE) && wIndex != bench.channel + 1)
        return LIBUSB_ERROR_PIPE;
    if (bRequest == RESET && wValue != FLUSH_TO_CHIP)
        buffer_truncate(&bench.engine.replies, 0);
    if (bRequest == SET_BIT_MODE)
        bench_set_mode(wValue >> 8);
    return 0;
}

int libusb_bulk_transfer(libusb_device_handle *dev_handle, unsigned char endpoint,
                         unsigned char *data, int length, int *actual_length, unsigned int timeout)
{
    (void)timeout;
    const bool in = endpoint & 0x80;
    if (fails(__func__) || is_unplugged()) {
        /* An odd count, so that a command is left half received. */
        if (!in && !is_unplugged())
            bench_write(data, (size_t)length / 2 | 1);
        return LIBUSB_ERROR_NO_DEVICE;
    }
    if (endpoint != (in ? 0x81 : 0x02) + 2 * bench.channel)
        return LIBUSB_ERROR_PIPE;
    *actual_length = length;
    static bool was_out;
    bench.round_trips += in && was_out;
    was_out = !in;
    if (!in) {
        bench_write(data, (size_t)length);
        if (bench.engine.board.wiring.pins[SIGNAL_CL] || getenv("FAKE_USB_GONE"))
            bench_save_glass();
        return 0;
    }
    /* Each packet begins with two status bytes, and every other one has nothing more. */
    const size_t room = dev_handle->device->descriptor.bcdDevice == 0x0500 ? 62 : 510;
    static bool late;
    late = !late;
    data[0] = 0x32;
    data[1] = 0x60;
    *actual_length = 2 + (int)engine_take_replies(&bench.engine, data + 2, late ? 0 : room);
    return 0;
}
