#include "bus/adapter.h"

const struct adapter *adapter_at(size_t index)
{
    static const struct adapter adapters[] = {
        {.name = "FT232H",
         .release = 0x0900,
         .pins = 0xFFFF,
         .channels = 1,
         .high_speed = true,
         .reply_room = 1024},
        {.name = "FT2232H",
         .release = 0x0700,
         .pins = 0xFFFF,
         .channels = 2,
         .high_speed = true,
         .reply_room = 4096},
        {.name = "FT4232H",
         .release = 0x0800,
         .pins = 0x00FF,
         .channels = 2,
         .high_speed = true,
         .reply_room = 2048},
        {.name = "FT2232D",
         .release = 0x0500,
         .pins = 0x0FFF,
         .channels = 1,
         .high_speed = false,
         .reply_room = 384},
    };
    return index < COUNT_OF(adapters) ? &adapters[index] : NULL;
}
