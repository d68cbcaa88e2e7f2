#include "bus/adapter.h"

const struct adapter *adapter_at(size_t index)
{
    /* clang-format off */
    static const struct adapter adapters[] = {
        {"FT232H",   0x0900, 0xFFFF, 1, true,  1024},
        {"FT2232H",  0x0700, 0xFFFF, 2, true,  4096},
        {"FT4232H",  0x0800, 0x00FF, 2, true,  2048},
        {"FT2232D",  0x0500, 0x0FFF, 1, false, 384},
        /* The same engines, in parts for USB-C power and for cars. */
        {"FT232HP",  0x3300, 0xFFFF, 1, true,  1024},
        {"FT233HP",  0x3200, 0xFFFF, 1, true,  1024},
        {"FT2232HP", 0x3000, 0xFFFF, 2, true,  4096},
        {"FT2233HP", 0x2800, 0xFFFF, 2, true,  4096},
        {"FT4232HP", 0x3100, 0x00FF, 2, true,  2048},
        {"FT4233HP", 0x2900, 0x00FF, 2, true,  2048},
        {"FT4232HA", 0x3600, 0x00FF, 2, true,  2048},
    };
    /* clang-format on */
    return index < COUNT_OF(adapters) ? &adapters[index] : NULL;
}
