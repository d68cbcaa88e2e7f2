#include "pack/pack.h"

enum { CGRAM_DOTS = 5 };

/* Where a row of dots begins. */
struct place {
    size_t byte;
    int32_t bit;
};

static int32_t dots_per_byte(struct packing packing)
{
    return packing.layout == LAYOUT_ROWS_LSB && packing.hp ? packing.hp : 8;
}

static int32_t cell_height(struct packing packing)
{
    return packing.cell_height ? packing.cell_height : 8;
}

const char *layout_name(enum layout layout)
{
    static const char *const names[] = {"pages", "rows-lsb", "rows-msb", "cgram"};
    return names[layout];
}

int32_t pack_line_bytes(struct packing packing, int32_t width)
{
    if (packing.layout == LAYOUT_PAGES)
        return max32(packing.stride, width);
    if (packing.layout == LAYOUT_CGRAM)
        return cell_height(packing) > 8 ? 16 : 8;
    return max32(packing.stride, divide_up(width, dots_per_byte(packing)));
}

size_t pack_size(struct packing packing, int32_t width, int32_t height)
{
    int32_t lines = height;
    if (packing.layout == LAYOUT_PAGES)
        lines = divide_up(height, 8);
    if (packing.layout == LAYOUT_CGRAM)
        lines = divide_up(width, CGRAM_DOTS) * divide_up(height, cell_height(packing));
    return area_of(pack_line_bytes(packing, width), lines);
}

static struct place row_place(struct packing packing, int32_t width, int32_t y)
{
    const int32_t line = pack_line_bytes(packing, width);
    if (packing.layout == LAYOUT_PAGES)
        return (struct place){area_of(line, y / 8), y % 8};
    if (packing.layout != LAYOUT_CGRAM)
        return (struct place){area_of(line, y), 0};
    const int32_t cells_above = y / cell_height(packing) * divide_up(width, CGRAM_DOTS);
    return (struct place){area_of(line, cells_above) + (size_t)(y % cell_height(packing)), 0};
}

/* How a walk along one row of dots moves through the bytes. */
struct walk {
    int32_t dots;      /* in each byte */
    int32_t first_bit; /* of the leftmost */
    int32_t bit_step;
    size_t byte_step;
};

static struct walk row_walk(struct packing packing)
{
    if (packing.layout == LAYOUT_PAGES)
        return (struct walk){1, 0, 0, 1};
    if (packing.layout == LAYOUT_ROWS_LSB)
        return (struct walk){dots_per_byte(packing), 0, 1, 1};
    if (packing.layout == LAYOUT_ROWS_MSB)
        return (struct walk){8, 7, -1, 1};
    return (struct walk){CGRAM_DOTS, CGRAM_DOTS - 1, -1, (size_t)pack_line_bytes(packing, 0)};
}

void pack(const struct bitmap *bitmap, struct packing packing, struct buffer *out)
{
    uint8_t *bytes = buffer_extend(out, pack_size(packing, bitmap->width, bitmap->height));
    const struct walk walk = row_walk(packing);
    for (int32_t y = 0; bytes && y < bitmap->height; y++) {
        const uint8_t *dots = bitmap->dots + area_of(bitmap->width, y);
        struct place at = row_place(packing, bitmap->width, y);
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
    const struct walk walk = row_walk(packing);
    for (int32_t y = 0; y < bitmap->height; y++) {
        uint8_t *dots = bitmap->dots + area_of(bitmap->width, y);
        struct place at = row_place(packing, bitmap->width, y);
        for (int32_t x = 0; x < bitmap->width; at.byte += walk.byte_step)
            for (int32_t i = 0; i < walk.dots && x < bitmap->width; i++, x++)
                dots[x] = bytes[at.byte] >> (at.bit + walk.first_bit + i * walk.bit_step) & 1;
    }
}
