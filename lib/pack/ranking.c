/* Each measure here is the same for a picture and for its turned or mirrored copy. */
#include "pack/ranking.h"

#include <math.h>
#include <stdlib.h>
#include <zlib.h>

#include "pack/pack.h"

enum {
    NEIGHBOURHOODS = 256, /* the patterns of the 8 dots around a dot */
    TONE_SIDE = 4,        /* dots; a square of this side averages out an ordered dither */
    ENOUGH_DOTS = 65536,  /* further frames would not change the result */
    NOISE_FLOOR = 30,     /* added to each measure, so that a few dots decide nothing */
    PADDING_WEIGHT = 2    /* dots in the padding are worse than any in the picture */
};
/* Edges for each step of tone. Solid shapes have about 0.1, noise 0.5, and a dither more. */
static const double DITHERED_FROM = 0.7;
/* The weight of tone for a dither, which is about as predictable when it is scrambled. */
static const double TONE_SHARE = 0.6;
/* At this ratio of roughness, about 1 in 100 right pictures of the tuning set looks scrambled. */
static const double CLEARLY_SMOOTHER = 0.93;
/* At this one, only a few XBM files of that set do. */
static const double FAR_SMOOTHER = 0.8;
/* Sums in another order differ by less than this ratio. */
static const double SMOOTHER = 0.999999;

/* Over the frames of an array in one layout. */
struct measures {
    size_t counts[NEIGHBOURHOODS][2]; /* of blank and of driven dots */
    size_t padding[2];                /* the bits that are no dots: 0 and 1 */
    size_t dots, edges;
    size_t tone_squares, tone_steps;
    uint32_t checksum;
};

static void count_neighbourhoods(const struct bitmap *frame, struct measures *measures)
{
    const bool outside = bitmap_count(frame) * 2 > area_of(frame->width, frame->height);
    for (int32_t y = 0; y < frame->height; y++)
        for (int32_t x = 0; x < frame->width; x++) {
            const bool dot = bitmap_get(frame, x, y);
            size_t pattern = 0;
            for (int32_t v = y - 1; v <= y + 1; v++)
                for (int32_t u = x - 1; u <= x + 1; u++)
                    if (u != x || v != y)
                        pattern = pattern * 2 +
                                  (bitmap_holds(frame, u, v) ? bitmap_get(frame, u, v) : outside);
            measures->counts[pattern][dot]++;
            measures->edges += x > 0 && dot != bitmap_get(frame, x - 1, y);
            measures->edges += y > 0 && dot != bitmap_get(frame, x, y - 1);
        }
    measures->dots += area_of(frame->width, frame->height);
}

/* How much the number of driven dots in a square changes when it moves right or down by a dot. */
static void count_tone_steps(const struct bitmap *frame, struct measures *measures)
{
    for (int32_t y = 0; y + TONE_SIDE <= frame->height; y++)
        for (int32_t x = 0; x + TONE_SIDE <= frame->width; x++) {
            int32_t right = 0, down = 0;
            for (int32_t i = 0; i < TONE_SIDE; i++) {
                right += bitmap_get(frame, x + TONE_SIDE, y + i) - bitmap_get(frame, x, y + i);
                down += bitmap_get(frame, x + i, y + TONE_SIDE) - bitmap_get(frame, x + i, y);
            }
            measures->tone_steps += x + TONE_SIDE < frame->width ? (size_t)abs(right) : 0;
            measures->tone_steps += y + TONE_SIDE < frame->height ? (size_t)abs(down) : 0;
            measures->tone_squares++;
        }
}

static bool measure(struct packed_dots dots, struct packing packing, int32_t height,
                    struct measures *measures, lcdkit_error *err)
{
    struct bitmap frame;
    if (!bitmap_init(&frame, dots.width, height, err))
        return false;
    const size_t size = pack_size(packing, dots.width, height), area = area_of(dots.width, height);
    size_t end = 0, driven = 0, ones = 0;
    for (; end + size <= dots.size && end * 8 < ENOUGH_DOTS; end += size) {
        unpack(dots.bytes + end, packing, &frame);
        count_neighbourhoods(&frame, measures);
        count_tone_steps(&frame, measures);
        driven += bitmap_count(&frame);
        measures->checksum = (uint32_t)crc32(measures->checksum, frame.dots, (uInt)area);
    }
    bitmap_free(&frame);
    /* The bytes after the last whole row count as padding. */
    end = dots.height ? end : dots.size;
    for (size_t i = 0; i < end; i++)
        ones += (size_t)count_bits(dots.bytes[i]);
    measures->padding[1] = ones - driven;
    measures->padding[0] = end * 8 - measures->dots - measures->padding[1];
    return true;
}

/* The bits that an adaptive coder needs for so many zeros and ones. */
static double code_length(const size_t counts[2])
{
    const double total = (double)(counts[0] + counts[1]);
    double bits = total > 0 ? 1 + log2(total) / 2 : 0;
    for (size_t i = 0; i < 2; i++)
        bits += counts[i] ? (double)counts[i] * log2(total / (double)counts[i]) : 0;
    return bits;
}

static bool looks_dithered(const struct measures *measures)
{
    return (double)measures->edges * (double)measures->tone_squares >
           DITHERED_FROM * (double)(measures->tone_steps + NOISE_FLOOR) * (double)measures->dots;
}

static double roughness_of(const struct measures *measures, bool is_dithered)
{
    double bits = NOISE_FLOOR;
    for (size_t i = 0; i < NEIGHBOURHOODS; i++)
        bits += code_length(measures->counts[i]);
    /* Padding costs little if it is all 0, or all 1 as in an inverted array. */
    bits += PADDING_WEIGHT * code_length(measures->padding);
    const double tone = (double)(measures->tone_steps + NOISE_FLOOR);
    return is_dithered ? pow(bits, 1 - TONE_SHARE) * pow(tone, TONE_SHARE) : bits;
}

/* The height of a frame in that layout, or 0 if the layout does not fit. */
static int32_t fitting_height(struct packed_dots dots, struct packing packing)
{
    if (dots.width < 1)
        return 0;
    const int32_t height = dots.height ? dots.height : pack_height(packing, dots.width, dots.size);
    const size_t size = pack_size(packing, dots.width, height);
    lcdkit_error ignored;
    const bool fits = size > 0 && size <= dots.size && (!dots.height || dots.size % size == 0) &&
                      bitmap_check_size(dots.width, height, &ignored);
    return fits ? height : 0;
}

static int compare_layouts(const void *first, const void *second)
{
    const struct ranked_layout *a = first, *b = second;
    if (is_smoother(a, b) || is_smoother(b, a))
        return is_smoother(a, b) ? -1 : 1;
    return layout_info(a->layout)->rarity - layout_info(b->layout)->rarity;
}

bool rank_layouts(struct packed_dots dots, struct layout_ranking *ranking, lcdkit_error *err)
{
    ranking->count = 0;
    struct measures *measures = allocate(LAYOUT_COUNT, sizeof *measures, err);
    bool ok = measures != NULL, is_dithered = false;
    for (int32_t i = 0; ok && i < LAYOUT_COUNT; i++) {
        const struct packing packing = {.layout = (enum layout)i};
        const int32_t height = fitting_height(dots, packing);
        if (height == 0)
            continue;
        ok = measure(dots, packing, height, &measures[i], err);
        is_dithered |= looks_dithered(&measures[i]);
        ranking->items[ranking->count++] =
            (struct ranked_layout){packing.layout, .checksum = measures[i].checksum};
    }
    for (size_t i = 0; ok && i < ranking->count; i++)
        ranking->items[i].roughness =
            roughness_of(&measures[ranking->items[i].layout], is_dithered);
    free(measures);
    qsort(ranking->items, ranking->count, sizeof *ranking->items, compare_layouts);
    return ok;
}

const struct ranked_layout *ranking_find(const struct layout_ranking *ranking, enum layout layout)
{
    for (size_t i = 0; i < ranking->count; i++)
        if (ranking->items[i].layout == layout)
            return &ranking->items[i];
    return NULL;
}

bool is_smoother(const struct ranked_layout *a, const struct ranked_layout *b)
{
    return a->roughness < b->roughness * SMOOTHER;
}

bool is_clearly_smoother(const struct ranked_layout *a, const struct ranked_layout *b)
{
    return a->roughness < b->roughness * CLEARLY_SMOOTHER;
}

bool is_far_smoother(const struct ranked_layout *a, const struct ranked_layout *b)
{
    return a->roughness < b->roughness * FAR_SMOOTHER;
}
