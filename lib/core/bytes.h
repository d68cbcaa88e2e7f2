/* Numbers in the bytes of a file. */
#ifndef CORE_BYTES_H
#define CORE_BYTES_H

#include "core/buffer.h"

static inline uint32_t read_big(const uint8_t *data, size_t size)
{
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | data[i];
    return value;
}

static inline uint32_t read_little(const uint8_t *data, size_t size)
{
    uint32_t value = 0;
    while (size-- > 0)
        value = value << 8 | data[size];
    return value;
}

static inline void add_big(struct buffer *out, uint64_t value, int32_t size)
{
    while (size-- > 0)
        buffer_byte(out, (uint8_t)(value >> size * 8));
}

static inline void add_little(struct buffer *out, uint64_t value, int32_t size)
{
    for (int32_t i = 0; i < size; i++)
        buffer_byte(out, (uint8_t)(value >> i * 8));
}

#endif
