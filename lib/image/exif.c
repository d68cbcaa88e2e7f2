#include "image/formats.h"

enum { HEADER_SIZE = 8, ENTRY_SIZE = 12, VALUE_OFFSET = 8, TAG_ORIENTATION = 0x0112 };

struct orientation exif_orientation(const uint8_t *data, size_t size)
{
    static const struct orientation by_value[] = {
        [2] = {.mirror_x = true},
        [3] = {.mirror_x = true, .mirror_y = true},
        [4] = {.mirror_y = true},
        [5] = {.transpose = true},
        [6] = {.transpose = true, .mirror_x = true},
        [7] = {.transpose = true, .mirror_x = true, .mirror_y = true},
        [8] = {.transpose = true, .mirror_y = true},
    };
    const struct orientation upright = by_value[1];
    if (size < HEADER_SIZE || (data[0] != 'I' && data[0] != 'M'))
        return upright;
    uint32_t (*const read)(const uint8_t *, size_t) = data[0] == 'I' ? read_little : read_big;

    size_t at = read(data + 4, 4);
    if (at > size - 2)
        return upright;
    uint32_t entries = read(data + at, 2);
    for (at += 2; entries > 0 && size - at >= ENTRY_SIZE; entries--, at += ENTRY_SIZE) {
        const uint32_t value = read(data + at + VALUE_OFFSET, 2);
        if (read(data + at, 2) == TAG_ORIENTATION && value < COUNT_OF(by_value))
            return by_value[value];
    }
    return upright;
}
