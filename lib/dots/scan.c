#include "dots/scan.h"
#include "dots/heuristic.h"

#include <math.h>
#include <stdlib.h>

enum {
    BLOCKS = 8,                /* a side: the light is about even within each */
    SAMPLES_A_SIDE = 48,       /* of a block: enough to meet thin strokes */
    SMALLEST_SCAN_PIXELS = 64, /* the longer side; a smaller picture is an icon */
    PAPER_NOISE_LEVELS = 6,    /* of a sensor in the dark */
    PAPER_NOISE_ONE_IN = 14, /* of the paper's level, more: its grain, and the slope of the light */
    INK_PERCENT = 70,        /* of the paper's level: pencil is still darker */
    MOSTLY_PAPER_PERCENT = 50,  /* of a block: even bold print covers less */
    SOME_INK_PERCENT = 2,       /* of a block: one thin stroke across it */
    PAPER_BLOCKS_PERCENT = 90,  /* the rest may be a picture, or the table under the sheet */
    INKED_BLOCKS_ONE_IN = 3,    /* a sky with one bird has fewer */
    JUMP_LEVELS = 45,           /* between neighbouring blocks: an object, and not the light */
    MOST_JUMPS = 2,             /* the corner of the sheet */
    UNEVEN_LEVELS = 40,         /* across the sheet: with less, one threshold does as well */
    DIMMEST_PAPER_LEVELS = 140, /* where it is lightest; a dimmer picture is a night scene */
};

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
    /* The paper is the level that a third of the block is lighter than. */
    struct block block = {.paper = 255};
    for (int32_t lighter = counts[255]; lighter * 3 < total;)
        lighter += counts[--block.paper];
    for (int32_t level = 0; level < 256; level++) {
        block.paper_share +=
            abs(level - block.paper) <= PAPER_NOISE_LEVELS + block.paper / PAPER_NOISE_ONE_IN
                ? counts[level]
                : 0;
        block.ink_share += level * 100 < block.paper * INK_PERCENT ? counts[level] : 0;
    }
    block.paper_share = percent_of(block.paper_share, total);
    block.ink_share = percent_of(block.ink_share, total);
    return block;
}

/* Nearly every block is mostly paper, whose light changes slowly; and many have a little ink. */
bool is_uneven_scan(const struct raster *gray, struct rect area)
{
    if (max32(area.width, area.height) < SMALLEST_SCAN_PIXELS ||
        min32(area.width, area.height) < SMALLEST_SCAN_PIXELS / 2)
        return false;
    const int32_t width = area.width / BLOCKS, height = area.height / BLOCKS;
    struct block blocks[BLOCKS * BLOCKS];
    int32_t papery = 0, inked = 0, jumps = 0, darkest = 255, lightest = 0;
    for (int32_t i = 0; i < BLOCKS * BLOCKS; i++) {
        const struct block block = blocks[i] =
            measure_block(gray, (struct rect){area.x + i % BLOCKS * width,
                                              area.y + i / BLOCKS * height, width, height});
        papery += block.paper_share >= MOSTLY_PAPER_PERCENT;
        inked += block.ink_share >= SOME_INK_PERCENT;
        jumps += (i % BLOCKS && abs(block.paper - blocks[i - 1].paper) > JUMP_LEVELS) ||
                 (i >= BLOCKS && abs(block.paper - blocks[i - BLOCKS].paper) > JUMP_LEVELS);
        darkest = min32(darkest, block.paper);
        lightest = max32(lightest, block.paper);
    }
    return papery * 100 >= BLOCKS * BLOCKS * PAPER_BLOCKS_PERCENT &&
           inked * INKED_BLOCKS_ONE_IN >= BLOCKS * BLOCKS && jumps <= MOST_JUMPS &&
           lightest - darkest >= UNEVEN_LEVELS && lightest >= DIMMEST_PAPER_LEVELS;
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
    enum {
        BLACK_LEVELS = 2,     /* is ink even inside a black area, where the mean is black too */
        LEAST_REACH_DOTS = 7, /* the window must hold a whole letter */
        REACH_ONE_IN = 16,    /* of the shorter side, so that it grows with the letters */
    };
    const double sauvola_k = 0.2, sauvola_range = 128; /* the usual values for printed text */
    const int32_t width = gray->width, height = gray->height, stride = width + 1;
    const int32_t reach = max32(LEAST_REACH_DOTS, min32(width, height) / REACH_ONE_IN);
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
            const double threshold = mean * (1 + sauvola_k * (deviation / sauvola_range - 1));
            *pixel = *pixel <= BLACK_LEVELS || *pixel < threshold ? 0 : 255;
        }
    }
    free(table);
    return true;
}
