#include "dots/scan.h"

#include <math.h>
#include <stdlib.h>

enum { BLOCKS = 8, SAMPLES_A_SIDE = 48, SMALLEST_SCAN = 64 };

/* Shares are in percent of the block. */
struct block {
    int32_t paper; /* its lightness */
    int32_t paper_share, ink_share;
};

static struct block measure_block(const struct raster *gray, struct rect area)
{
    int32_t counts[256] = {0}, total = 0;
    for (int32_t y = area.y; y < area.y + area.height; y += divide_up(area.height, SAMPLES_A_SIDE))
        for (int32_t x = area.x; x < area.x + area.width;
             x += divide_up(area.width, SAMPLES_A_SIDE), total++)
            counts[gray->pixels[area_of(gray->width, y) + (size_t)x]]++;
    struct block block = {.paper = 255};
    for (int32_t lighter = counts[255]; lighter * 3 < total;)
        lighter += counts[--block.paper];
    for (int32_t level = 0; level < 256; level++) {
        block.paper_share += abs(level - block.paper) <= 6 + block.paper / 14 ? counts[level] : 0;
        block.ink_share += level * 10 < block.paper * 7 ? counts[level] : 0;
    }
    block.paper_share = block.paper_share * 100 / max32(total, 1);
    block.ink_share = block.ink_share * 100 / max32(total, 1);
    return block;
}

/* Nearly every block is mostly paper, whose light changes slowly; and many have a little ink. */
bool is_uneven_scan(const struct raster *gray, struct rect area)
{
    if (max32(area.width, area.height) < SMALLEST_SCAN ||
        min32(area.width, area.height) < SMALLEST_SCAN / 2)
        return false;
    const int32_t width = area.width / BLOCKS, height = area.height / BLOCKS;
    struct block blocks[BLOCKS * BLOCKS];
    int32_t papery = 0, inked = 0, jumps = 0, darkest = 255, lightest = 0;
    for (int32_t i = 0; i < BLOCKS * BLOCKS; i++) {
        const struct block block = blocks[i] =
            measure_block(gray, (struct rect){area.x + i % BLOCKS * width,
                                              area.y + i / BLOCKS * height, width, height});
        papery += block.paper_share >= 50;
        inked += block.ink_share >= 2;
        jumps += (i % BLOCKS && abs(block.paper - blocks[i - 1].paper) > 45) ||
                 (i >= BLOCKS && abs(block.paper - blocks[i - BLOCKS].paper) > 45);
        darkest = min32(darkest, block.paper);
        lightest = max32(lightest, block.paper);
    }
    return papery * 10 >= BLOCKS * BLOCKS * 9 && inked * 3 >= BLOCKS * BLOCKS && jumps <= 2 &&
           lightest - darkest >= 40 && lightest >= 140;
}

struct sums {
    int64_t values, squares;
};

static struct sums plus(struct sums a, struct sums b, int32_t sign)
{
    return (struct sums){a.values + sign * b.values, a.squares + sign * b.squares};
}

bool threshold_locally(struct raster *gray, lcdkit_error *err)
{
    enum { BLACK = 2 };
    const int32_t width = gray->width, height = gray->height, stride = width + 1;
    const int32_t reach = max32(7, min32(width, height) / 16);
    /* At (x, y), the sums over all that lies above and to the left. */
    struct sums *table = allocate(area_of(stride, height + 1), sizeof *table, err);
    if (!table)
        return false;
    for (int32_t y = 0; y < height; y++) {
        struct sums row = {0};
        for (int32_t x = 0; x < width; x++) {
            const int64_t value = gray->pixels[y * width + x];
            row = plus(row, (struct sums){value, value * value}, 1);
            table[(y + 1) * stride + x + 1] = plus(table[y * stride + x + 1], row, 1);
        }
    }
    for (int32_t y = 0; y < height; y++) {
        const int32_t top = max32(y - reach, 0), bottom = min32(y + reach + 1, height);
        for (int32_t x = 0; x < width; x++) {
            const int32_t left = max32(x - reach, 0), right = min32(x + reach + 1, width);
            const struct sums sums =
                plus(plus(table[bottom * stride + right], table[bottom * stride + left], -1),
                     plus(table[top * stride + right], table[top * stride + left], -1), -1);
            const double count = (bottom - top) * (right - left),
                         mean = (double)sums.values / count;
            const double deviation = sqrt(fmax(0, (double)sums.squares / count - mean * mean));
            uint8_t *pixel = &gray->pixels[y * width + x];
            *pixel = *pixel <= BLACK || *pixel < mean * (1 + 0.2 * (deviation / 128 - 1)) ? 0 : 255;
        }
    }
    free(table);
    return true;
}
