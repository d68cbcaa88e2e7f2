#include "hookup/host.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"

/* The chip of "i:0x0403:0x6010" and the like. An FT2232D has the product number of an FT2232H. */
static const char *chip_of_usb_name(const char *name)
{
    enum { FTDI_VENDOR = 0x0403 };
    static const struct {
        unsigned long product;
        const char *chip;
    } chips[] = {{0x6014, "ft232h"}, {0x6010, "ft2232h"}, {0x6011, "ft4232h"}};
    char *rest = NULL;
    if (!(starts_with_word(name, "i:") || starts_with_word(name, "s:")) ||
        strtoul(name + 2, &rest, 0) != FTDI_VENDOR || *rest != ':')
        return "";
    for (size_t i = 0; i < COUNT_OF(chips); i++)
        if (strtoul(rest + 1, NULL, 0) == chips[i].product)
            return chips[i].chip;
    return "";
}

struct host host_of_device(const char *device)
{
    if (is_device_file(device))
        return (struct host){.is_raspberry_pi = strcmp(device, RASPBERRY_PI_BUS) == 0,
                             .is_named = true};
    lcdkit_error ignored;
    int32_t chip = -1, channel = 0;
    for (struct spec spec = {.rest = device}; spec.rest && spec_next(&spec, &ignored);) {
        int32_t index;
        if (spec.value && starts_with_word(spec.key, "channel")) {
            channel = parse_choice(spec.value, "a|b", &index, &ignored) ? index : 0;
            continue;
        }
        const char *name = spec.value ? spec.value : chip_of_usb_name(spec.key);
        if (parse_choice(name, ADAPTER_NAMES, &index, &ignored))
            chip = index;
    }
    /* Of the chips with two channels, the FT2232H has all the pins that the others have. */
    if (chip < 0 && channel)
        parse_choice("ft2232h", ADAPTER_NAMES, &chip, &ignored);
    return (struct host){.adapter = adapter_at((size_t)max32(chip, 0)),
                         .is_channel_b = channel,
                         .is_named = chip >= 0};
}

const char *host_name(struct host host)
{
    if (host.adapter)
        return host.adapter->name;
    return host.is_raspberry_pi ? "Raspberry Pi" : "Linux board";
}

bool host_is(struct host host, const char *family)
{
    return host.adapter && strncmp(host.adapter->name, family, strlen(family)) == 0;
}
