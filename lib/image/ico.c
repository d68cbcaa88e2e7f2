/* Windows icons and cursors, which hold one picture in several sizes. */
#include <math.h>
#include <string.h>

#include "image/formats.h"

enum { TYPE = 2, COUNT = 4, HEADER_SIZE = 6 };
enum { WIDTH = 0, HEIGHT = 1, SIZE = 8, OFFSET = 12, ENTRY_SIZE = 16 };

struct entry {
    int32_t width, height;
    size_t offset, size;
};

static struct entry entry_at(const uint8_t *data, size_t index)
{
    const uint8_t *entry = data + HEADER_SIZE + index * ENTRY_SIZE;
    return (struct entry){entry[WIDTH] ? entry[WIDTH] : 256, entry[HEIGHT] ? entry[HEIGHT] : 256,
                          read_little(entry + OFFSET, 4), read_little(entry + SIZE, 4)};
}

bool ico_recognise(const uint8_t *data, size_t size)
{
    return size >= HEADER_SIZE + ENTRY_SIZE && read_little(data, 2) == 0 &&
           (read_little(data + TYPE, 2) == 1 || read_little(data + TYPE, 2) == 2) &&
           read_little(data + COUNT, 2) > 0 &&
           entry_at(data, 0).offset >= HEADER_SIZE + read_little(data + COUNT, 2) * ENTRY_SIZE;
}

/* The picture itself is asked, since the directory often says 0. A PNG counts as full colour. */
static uint32_t bits_of(const uint8_t *data, struct entry entry)
{
    enum { BMP_BITS = 14, FULL_COLOUR_BITS = 32 };
    if (entry.size < BMP_BITS + 2)
        return 0;
    return memcmp(data + entry.offset, "\x89PNG", 4) == 0
               ? FULL_COLOUR_BITS
               : read_little(data + entry.offset + BMP_BITS, 2);
}

/* The largest, or one that was drawn for this very size. Of equals, the one with most colours. */
static struct entry choose(const uint8_t *data, size_t count, const struct frame_sink *sink)
{
    struct entry best = entry_at(data, 0), exact = {0};
    for (size_t i = 1; i < count; i++) {
        const struct entry entry = entry_at(data, i);
        if (entry.width > best.width ||
            (entry.width == best.width && bits_of(data, entry) > bits_of(data, best)))
            best = entry;
    }
    const struct need need = sink_need(sink, best.width, best.height);
    const long side = lround(best.width / fmax(need.step_x, need.step_y));
    for (size_t i = 0; i < count; i++) {
        const struct entry entry = entry_at(data, i);
        if (need.any_size && entry.width == side && bits_of(data, entry) > bits_of(data, exact))
            exact = entry;
    }
    return exact.size ? exact : best;
}

bool ico_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    const size_t count = read_little(data + COUNT, 2);
    if (size < HEADER_SIZE + count * ENTRY_SIZE)
        return fail_cut_short(err, "ICO");
    for (size_t i = 0; i < count; i++)
        if (entry_at(data, i).offset > size ||
            entry_at(data, i).size > size - entry_at(data, i).offset)
            return fail_cut_short(err, "ICO");
    const struct entry entry = choose(data, count, sink);
    if (entry.size > 4 && memcmp(data + entry.offset, "\x89PNG", 4) == 0)
        return png_decode(data + entry.offset, entry.size, sink, err);
    struct raster raster = {0};
    return deliver_still(bmp_read_icon(data + entry.offset, entry.size, &raster, err), &raster,
                         sink, err);
}
