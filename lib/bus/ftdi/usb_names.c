#include "bus/ftdi/usb_names.h"

#include "core/parse.h"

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

enum board_kind board_kind_of(const char *maker, const char *product)
{
    if (mentions(maker, instruments, COUNT_OF(instruments)) ||
        mentions(product, instruments, COUNT_OF(instruments)))
        return BOARD_INSTRUMENT;
    return !*product || mentions(product, plain_products, COUNT_OF(plain_products))
               ? BOARD_PLAIN
               : BOARD_UNFAMILIAR;
}
