#include "bus/ftdi/usb.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "core/unicode.h"

enum { FTDI_VENDOR = 0x0403, FT232H_PRODUCT = 0x6014 };

/* What the strings of an FT232H say about the board that it is on. */
enum board_kind { BOARD_PLAIN, BOARD_INSTRUMENT, BOARD_UNFAMILIAR };

static const char *const instruments[] = {
    "jtag",      "swd",        "probe",          "debug",  "programmer", "blaster",
    "emulator",  "fpga",       "platform cable", "analy",  "scope",      "logic",
    "discovery", "instrument", "scanaplus",      "sigrok", "openocd",    "digilent",
    "xilinx",    "lattice",    "altera",         "gowin",  "microsemi",  "flashpro",
    "olimex",    "amontec",    "trenz"};
static const char *const plain_products[] = {"single rs232-hs", "ft232h", "um232h", "c232h"};

static bool mentions(const char *text, const char *const *words, size_t count)
{
    for (; *text; text++)
        for (size_t i = 0; i < count; i++)
            if (starts_with_word(text, words[i]))
                return true;
    return false;
}

/* Either string may be empty. */
static enum board_kind board_kind_of(const char *maker, const char *product)
{
    if (mentions(maker, instruments, COUNT_OF(instruments)) ||
        mentions(product, instruments, COUNT_OF(instruments)))
        return BOARD_INSTRUMENT;
    return !*product || mentions(product, plain_products, COUNT_OF(plain_products))
               ? BOARD_PLAIN
               : BOARD_UNFAMILIAR;
}

/* As in libftdi, numbers are C's: a leading 0 is octal. */
static bool scan_id(const char **text, uint32_t *value)
{
    char *end;
    const unsigned long number = strtoul(*text, &end, 0);
    const bool valid = is_digit(**text) && number <= UINT16_MAX && (*end == ':' || !*end);
    *value = (uint32_t)number;
    *text = end + (*end == ':');
    return valid;
}

static bool parse_name(const char *name, struct usb_request *request)
{
    const char *at = name + 2;
    if (!*name || name[1] != ':') {
        request->by = *name ? BY_SERIAL : BY_DEFAULT;
        snprintf(request->serial, sizeof request->serial, "%s", name);
        return true;
    }
    if (*name == 'd') {
        int32_t bus = 0, address = 0;
        const bool valid =
            scan_number(&at, 10, &bus) && *at++ == '/' && scan_number(&at, 10, &address) && !*at;
        *request = (struct usb_request){
            .by = BY_ADDRESS, .bus = (uint32_t)bus, .address = (uint32_t)address};
        return valid;
    }
    if (!strchr("is", *name) || !scan_id(&at, &request->vendor) || !scan_id(&at, &request->product))
        return false;
    request->by = *name == 's' ? BY_SERIAL : BY_ID;
    snprintf(request->serial, sizeof request->serial, "%s", *name == 's' ? at : "");
    return *name == 's' ? *at != '\0' : !*at || (scan_id(&at, &request->index) && !*at);
}

bool usb_request_parse(const char *text, struct usb_request *request, lcdkit_error *err)
{
    *request = (struct usb_request){.vendor = FTDI_VENDOR};
    struct spec spec = {.rest = text ? text : ""};
    if (!spec_next(&spec, err))
        return fail_within(err, "--device");
    if (spec.value || !parse_name(spec.key, request))
        return fail_usage(err,
                          "--device: '%s' is not sim, a serial number, i:0x0403:0x6010[:INDEX], "
                          "s:0x0403:0x6010:SERIAL or d:BUS/ADDRESS",
                          text);
    for (int32_t key; spec.rest;) {
        if (!spec_next_setting(&spec, "channel", &key, err) ||
            !parse_choice(spec.value, "a|b", &request->channel, err)) {
            spec_blame_key(&spec, err);
            return fail_within(err, "--device");
        }
    }
    return true;
}

struct found {
    libusb_device *device;
    struct libusb_device_descriptor descriptor;
    const struct adapter *adapter; /* NULL if it has no MPSSE */
    char serial[128], maker[128], product[128];
    int access; /* libusb's answer to opening it and asking for those */
};

static bool identify(libusb_device *device, struct found *found, lcdkit_error *err)
{
    *found = (struct found){.device = device};
    if (libusb_get_device_descriptor(device, &found->descriptor) < 0)
        return fail_adapter(err, "a USB device did not answer when it was asked for its "
                                 "description; unplug the adapter and plug it in again");
    for (size_t i = 0; adapter_at(i); i++)
        if (adapter_at(i)->release == found->descriptor.bcdDevice)
            found->adapter = adapter_at(i);
    return true;
}

static void read_string(libusb_device_handle *handle, uint8_t index, char *text,
                        struct found *found)
{
    if (index && found->access >= 0)
        found->access = libusb_get_string_descriptor_ascii(handle, index, (unsigned char *)text,
                                                           sizeof found->serial);
}

static void try_access(struct found *found, bool wants_strings)
{
    libusb_device_handle *handle;
    found->access = libusb_open(found->device, &handle);
    if (found->access < 0)
        return;
    if (wants_strings) {
        read_string(handle, found->descriptor.iSerialNumber, found->serial, found);
        read_string(handle, found->descriptor.iManufacturer, found->maker, found);
        read_string(handle, found->descriptor.iProduct, found->product, found);
    }
    libusb_close(handle);
}

static bool access_failed(const struct found *found, lcdkit_error *err)
{
    if (found->access != LIBUSB_ERROR_ACCESS)
        return fail_adapter(
            err, "the adapter does not answer (libusb error %d); unplug it and plug it in again",
            found->access);
    return fail_adapter(err,
                        "no permission to open the adapter; put the udev rule SUBSYSTEM==\"usb\", "
                        "ATTR{idVendor}==\"%04x\", ATTR{idProduct}==\"%04x\", "
                        "TAG+=\"uaccess\" in "
                        "/etc/udev/rules.d/60-lcdkit.rules and plug it in again",
                        found->descriptor.idVendor, found->descriptor.idProduct);
}

static bool lacks_mpsse(lcdkit_error *err)
{
    return fail_adapter(err, "that FTDI chip has no MPSSE engine that lcdkit can use; it needs an "
                             "FT232H, FT2232H, FT4232H or FT2232D, " TRY_SIMULATOR);
}

/* What a walk over the bus has turned up. */
struct search {
    const struct usb_request *request;
    struct found match, unreadable;
    uint32_t matches, others, others_with_mpsse;
};

static bool is_match(struct search *search, struct found *found)
{
    const struct usb_request *request = search->request;
    const struct libusb_device_descriptor *descriptor = &found->descriptor;
    if (request->by == BY_ADDRESS)
        return descriptor->idVendor == FTDI_VENDOR &&
               libusb_get_bus_number(found->device) == request->bus &&
               libusb_get_device_address(found->device) == request->address;
    if (descriptor->idVendor != request->vendor ||
        (request->product && descriptor->idProduct != request->product))
        return false;
    if (request->by == BY_DEFAULT)
        return descriptor->idProduct == FT232H_PRODUCT;
    if (request->by == BY_ID)
        return true;
    try_access(found, true);
    if (found->access < 0)
        search->unreadable = *found;
    return found->access >= 0 && strcmp(found->serial, request->serial) == 0;
}

static bool explain_no_match(const struct search *search, lcdkit_error *err)
{
    const struct usb_request *request = search->request;
    if (search->unreadable.device)
        return access_failed(&search->unreadable, err);
    if (request->by != BY_DEFAULT)
        return fail_adapter(err,
                            "no adapter matches --device%s; 'lcdpush list' shows those that are "
                            "plugged in, " TRY_SIMULATOR,
                            request->vendor == 0403 ? " (its numbers need 0x in front)" : "");
    if (search->others_with_mpsse)
        return fail_adapter(
            err, "no FT232H is plugged in, and another adapter is never guessed, since it may be a "
                 "JTAG probe; name it with -d as 'lcdpush list' shows, " TRY_SIMULATOR);
    return search->others
               ? lacks_mpsse(err)
               : fail_adapter(err,
                              "no FTDI adapter is plugged in; connect an FT232H, " TRY_SIMULATOR);
}

/* Unasked, lcdpush must not drive the pins of a probe that is attached to somebody's board. */
static bool check_guess(const struct found *found, const struct notes *notes, lcdkit_error *err)
{
    const enum board_kind kind = board_kind_of(found->maker, found->product);
    const char *gap = *found->maker && *found->product ? " " : "";
    if (kind == BOARD_UNFAMILIAR)
        note(notes,
             "using the FT232H that calls itself '%s%s%s'; name it with -d, and this note will not "
             "appear",
             found->maker, gap, found->product);
    return kind != BOARD_INSTRUMENT ||
           fail_adapter(
               err,
               "the only FT232H calls itself '%s%s%s', which sounds like a JTAG probe or an "
               "instrument, so it was left alone; "
               "if the panel is on it, name it with -d as 'lcdpush list' shows, " TRY_SIMULATOR,
               found->maker, gap, found->product);
}

static bool check_match(struct search *search, const struct notes *notes, lcdkit_error *err)
{
    const struct usb_request *request = search->request;
    struct found *match = &search->match;
    if (!match->device)
        return explain_no_match(search, err);
    if (search->matches > 1 && request->by != BY_ID)
        return fail_adapter(err, "%u adapters match; choose one with -d as 'lcdpush list' shows",
                            search->matches);
    if (!match->adapter)
        return lacks_mpsse(err);
    if (request->channel >= match->adapter->channels)
        return fail_adapter(err, "an %s has MPSSE on channel A only; drop channel=b",
                            match->adapter->name);
    try_access(match, request->by == BY_DEFAULT);
    if (match->access < 0)
        return access_failed(match, err);
    return request->by != BY_DEFAULT || check_guess(match, notes, err);
}

static bool list_devices(libusb_context *context, libusb_device ***devices, lcdkit_error *err)
{
    return libusb_get_device_list(context, devices) >= 0 ||
           fail_adapter(
               err,
               "cannot list the USB devices, so no adapter was found; try again, " TRY_SIMULATOR);
}

bool usb_choose(libusb_context *context, const struct usb_request *request,
                const struct notes *notes, libusb_device **device, const struct adapter **adapter,
                lcdkit_error *err)
{
    libusb_device **devices;
    if (!list_devices(context, &devices, err))
        return false;
    struct search search = {.request = request};
    bool ok = true;
    for (size_t i = 0; ok && devices[i]; i++) {
        struct found found;
        ok = identify(devices[i], &found, err);
        if (ok && is_match(&search, &found)) {
            if (search.matches++ == request->index)
                search.match = found;
        } else if (found.descriptor.idVendor == FTDI_VENDOR) {
            search.others++;
            search.others_with_mpsse += found.adapter != NULL;
        }
    }
    ok = ok && check_match(&search, notes, err);
    if (ok) {
        *device = libusb_ref_device(search.match.device);
        *adapter = search.match.adapter;
    }
    libusb_free_device_list(devices, 1);
    return ok;
}

static void describe_device(struct found *found, struct buffer *out)
{
    try_access(found, true);
    char serial[sizeof found->serial], product[sizeof found->product];
    make_printable(found->product, product, sizeof product);
    make_printable(found->serial, serial, sizeof serial);
    const char *remark = !found->adapter ? "no MPSSE: cannot be used"
                         : found->access == LIBUSB_ERROR_ACCESS
                             ? "no permission: see the udev rule in lcdpush(1)"
                             : product;
    for (int32_t channel = 0; channel < (found->adapter ? found->adapter->channels : 1);
         channel++) {
        char device[48];
        snprintf(device, sizeof device, "d:%03d/%03d%s", libusb_get_bus_number(found->device),
                 libusb_get_device_address(found->device), channel ? ",channel=b" : "");
        buffer_printf(out, "%-21s%-9s%04x:%04x  %s%s%s\n", device,
                      found->adapter ? found->adapter->name : "other", found->descriptor.idVendor,
                      found->descriptor.idProduct, *serial ? serial : "-", *remark ? "  " : "",
                      remark);
    }
}

bool usb_describe(struct buffer *out, lcdkit_error *err)
{
    buffer_printf(out, "%-21s%-9s%-11s%s\n", "--device", "CHIP", "USB ID",
                  "SERIAL (also works as --device)");
    libusb_context *context;
    libusb_device **devices;
    /* A machine with no USB at all still has the simulator. */
    const bool has_usb = libusb_init(&context) == 0;
    bool ok = !has_usb || list_devices(context, &devices, err);
    if (has_usb && ok) {
        for (size_t i = 0; ok && devices[i]; i++) {
            struct found found;
            ok = identify(devices[i], &found, err);
            if (ok && found.descriptor.idVendor == FTDI_VENDOR)
                describe_device(&found, out);
        }
        libusb_free_device_list(devices, 1);
    }
    if (has_usb)
        libusb_exit(context);

    return ok;
}
