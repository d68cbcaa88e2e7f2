#include "pack/pack.h"

#include "core/bounds.h"

enum { CGRAM_DOTS = 5 };

/* Where a row of dots begins. */
struct place {
    size_t byte;
    int32_t bit;
};

static int32_t dots_per_byte(struct packing packing)
{
    return layout_info(packing.layout)->takes_hp && packing.hp ? packing.hp : 8;
}

static int32_t cell_height(struct packing packing)
{
    return packing.cell_height ? packing.cell_height : 8;
}

int32_t pack_line_bytes(struct packing packing, int32_t width, int32_t height)
{
    switch (layout_info(packing.layout)->direction) {
    case BY_PAGES:
        return max32(packing.stride, width);
    case BY_COLUMNS:
        return max32(packing.stride, divide_up(height, 8));
    case BY_ROWS:
        return max32(packing.stride, divide_up(width, dots_per_byte(packing)));
    default:
        return cell_height(packing) > 8 ? 16 : 8;
    }
}

size_t pack_size(struct packing packing, int32_t width, int32_t height)
{
    const int32_t line = pack_line_bytes(packing, width, height);
    switch (layout_info(packing.layout)->direction) {
    case BY_PAGES:
        return area_of(line, divide_up(height, 8));
    case BY_COLUMNS:
        return area_of(line, width);
    case BY_ROWS:
        return area_of(line, height);
    default:
        return area_of(line,
                       divide_up(width, CGRAM_DOTS) * divide_up(height, cell_height(packing)));
    }
}

int32_t pack_height(struct packing packing, int32_t width, size_t size)
{
    const enum direction direction = layout_info(packing.layout)->direction;
    const int32_t band = direction == BY_ROWS    ? 1
                         : direction == BY_CELLS ? cell_height(packing)
                                                 : 8;
    const size_t bands = size / pack_size(packing, width, band);
    return (int32_t)min_size(bands, (size_t)(MAX_OUTPUT_SIDE / band)) * band;
}

static struct place row_place(struct packing packing, const struct bitmap *bitmap, int32_t y)
{
    const struct layout_info *info = layout_info(packing.layout);
    const int32_t line = pack_line_bytes(packing, bitmap->width, bitmap->height),
                  bit = info->is_msb_first ? 7 - y % 8 : y % 8;
    if (info->direction == BY_PAGES)
        return (struct place){area_of(line, y / 8), bit};
    if (info->direction == BY_COLUMNS)
        return (struct place){(size_t)(y / 8), bit};
    if (info->direction == BY_ROWS)
        return (struct place){area_of(line, y), 0};
    const int32_t cells_above = y / cell_height(packing) * divide_up(bitmap->width, CGRAM_DOTS);
    return (struct place){area_of(line, cells_above) + (size_t)(y % cell_height(packing)), 0};
}

/* How a walk along one row of dots moves through the bytes. */
struct walk {
    int32_t dots;      /* in each byte */
    int32_t first_bit; /* of the leftmost */
    int32_t bit_step;
    size_t byte_step;
};

static struct walk row_walk(struct packing packing, const struct bitmap *bitmap)
{
    const struct layout_info *info = layout_info(packing.layout);
    const bool is_contiguous = info->direction == BY_PAGES || info->direction == BY_ROWS;
    const size_t step =
        is_contiguous ? 1 : (size_t)pack_line_bytes(packing, bitmap->width, bitmap->height);
    if (layout_is_vertical(packing.layout))
        return (struct walk){1, 0, 0, step};
    const int32_t dots = info->direction == BY_CELLS ? CGRAM_DOTS : dots_per_byte(packing);
    return info->is_msb_first ? (struct walk){dots, dots - 1, -1, step}
                              : (struct walk){dots, 0, 1, step};
}

void pack(const struct bitmap *bitmap, struct packing packing, struct buffer *out)
{
    uint8_t *bytes = buffer_extend(out, pack_size(packing, bitmap->width, bitmap->height));
    const struct walk walk = row_walk(packing, bitmap);
    for (int32_t y = 0; bytes && y < bitmap->height; y++) {
        const uint8_t *dots = bitmap->dots + area_of(bitmap->width, y);
        struct place at = row_place(packing, bitmap, y);
        for (int32_t x = 0; x < bitmap->width; at.byte += walk.byte_step) {
            int32_t byte = 0;
            for (int32_t i = 0; i < walk.dots && x < bitmap->width; i++, x++)
                byte |= dots[x] << (at.bit + walk.first_bit + i * walk.bit_step);
            bytes[at.byte] |= (uint8_t)byte;
        }
    }
}

void unpack(const uint8_t *bytes, struct packing packing, struct bitmap *bitmap)
{
    const struct walk walk = row_walk(packing, bitmap);
    for (int32_t y = 0; y < bitmap->height; y++) {
        uint8_t *dots = bitmap->dots + area_of(bitmap->width, y);
        struct place at = row_place(packing, bitmap, y);
        for (int32_t x = 0; x < bitmap->width; at.byte += walk.byte_step)
            for (int32_t i = 0; i < walk.dots && x < bitmap->width; i++, x++)
                dots[x] = bytes[at.byte] >> (at.bit + walk.first_bit + i * walk.bit_step) & 1;
    }
}
