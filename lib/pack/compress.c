#include "pack/compress.h"

#include <stdlib.h>

/* The first code of each kind. Code 0 ends a frame. */
enum { LITERAL = 0x01, REPEAT = 0x80, SKIP = 0xC0, LONG_SKIP = 0xE0 };
enum { MOST_LITERAL = 127, MOST_REPEAT = 65, MOST_SKIP = 32, HEADER_BYTES = 3 };

static size_t count_of(uint8_t code)
{
    return code >= LONG_SKIP ? (code - LONG_SKIP + 1U) * MOST_SKIP
           : code >= SKIP    ? code - SKIP + 1U
           : code >= REPEAT  ? code - REPEAT + 2U
                             : code;
}

/* Past the last line it goes on at the top of the next column. */
static size_t next_offset(size_t offset, size_t step, size_t size)
{
    return offset + step < size ? offset + step : offset + step - size + 1;
}

/* A byte in the order of the walk, with the cheapest way from there to the end. */
struct place {
    uint8_t byte, code;
    bool unchanged;
    size_t cost;
};

static void offer(struct place *place, size_t code, size_t bytes)
{
    const size_t cost = bytes + place[count_of((uint8_t)code)].cost;
    if (cost < place->cost) {
        place->cost = cost;
        place->code = (uint8_t)code;
    }
}

/* The rest never costs more from a later place, so only the longest run of a kind is tried. */
static void find_codes(struct place *places, size_t size)
{
    for (size_t at = size, equal = 0, unchanged = 0; at-- > 0;) {
        struct place *place = &places[at];
        equal = place->byte == place[1].byte ? equal + 1 : 1;
        unchanged = place->unchanged ? unchanged + 1 : 0;
        if (unchanged == size - at)
            continue;
        place->cost = SIZE_MAX;
        if (unchanged >= MOST_SKIP)
            offer(place, LONG_SKIP + min_size(unchanged / MOST_SKIP, MOST_SKIP) - 1, 1);
        if (unchanged)
            offer(place, SKIP + min_size(unchanged, MOST_SKIP) - 1, 1);
        if (equal > 1)
            offer(place, REPEAT + min_size(equal, MOST_REPEAT) - 2, 2);
        for (size_t count = min_size(size - at, MOST_LITERAL); count >= LITERAL; count--)
            offer(place, count, 1 + count);
    }
}

static struct place *plan(const uint8_t *frame, const uint8_t *before, size_t size, size_t step,
                          lcdkit_error *err)
{
    struct place *places = allocate(size + 1, sizeof *places, err);
    for (size_t i = 0, at = 0; places && i < size; i++, at = next_offset(at, step, size))
        places[i] = (struct place){frame[at], .unchanged = before && before[at] == frame[at]};
    if (places)
        find_codes(places, size);
    return places;
}

bool compress_frame(const uint8_t *frame, const uint8_t *before, size_t size, size_t line,
                    struct buffer *out, lcdkit_error *err)
{
    if (size > LARGEST_COMPRESSED_FRAME)
        return fail(err,
                    "a frame has %zu bytes, and --compress takes at most %d; give a smaller --size",
                    size, LARGEST_COMPRESSED_FRAME);
    const size_t down_step = line <= UINT8_MAX ? line : 1;
    struct place *along = plan(frame, before, size, 1, err),
                 *down = along ? plan(frame, before, size, down_step, err) : NULL;
    const bool ok = down != NULL;
    if (ok) {
        const struct place *place = down->cost < along->cost ? down : along;
        const uint8_t header[HEADER_BYTES] = {(uint8_t)size, (uint8_t)(size >> 8),
                                              (uint8_t)(place == down ? down_step : 1)};
        buffer_add(out, header, sizeof header);
        for (; place->code; place += count_of(place->code)) {
            buffer_byte(out, place->code);
            const size_t bytes = place->code < REPEAT ? place->code : place->code < SKIP;
            for (size_t i = 0; i < bytes; i++)
                buffer_byte(out, place[i].byte);
        }
        buffer_byte(out, 0);
    }
    free(along);
    free(down);
    return ok;
}

bool decompress_frame(const struct buffer *in, size_t *at, uint8_t *frame, size_t size)
{
    if (in->size - *at <= HEADER_BYTES)
        return false;
    const uint8_t *next = in->data + *at + HEADER_BYTES, *const end = in->data + in->size;
    const size_t step = next[-1];
    if ((size_t)(next[-3] | next[-2] << 8) != size || step == 0 || size % step)
        return false;
    for (size_t done = 0, offset = 0; *next;) {
        const uint8_t code = *next++;
        const size_t count = count_of(code), bytes = code < REPEAT ? count : code < SKIP;
        if ((done += count) > size || (size_t)(end - next) <= bytes)
            return false;
        for (size_t i = 0; i < count; i++, offset = next_offset(offset, step, size))
            if (bytes)
                frame[offset] = next[i % bytes];
        next += bytes;
    }
    *at = (size_t)(next + 1 - in->data);
    return true;
}
