#include "dots/tone.h"

#include <stdlib.h>
#include <string.h>

enum {
    LEVELS = 256,
    MIDDLE = 128,
    LEAST_CONTRAST = 40, /* between ink and paper */
    PAPER_NOISE = 12,    /* of a scan or a JPEG file */
    SAMPLES_A_SIDE = 384,
};

struct histogram {
    int64_t counts[LEVELS];
    int64_t total;
};

static struct histogram histogram_of(const struct raster *gray, struct rect area, int32_t step)
{
    struct histogram histogram = {0};
    for (int32_t y = area.y; y < area.y + area.height; y += step)
        for (int32_t x = area.x; x < area.x + area.width; x += step, histogram.total++)
            histogram.counts[gray->pixels[y * gray->width + x]]++;
    return histogram;
}

static struct histogram whole_histogram(const struct raster *gray)
{
    return histogram_of(gray, (struct rect){0, 0, gray->width, gray->height}, 1);
}

static int64_t count_between(const struct histogram *histogram, int32_t a, int32_t b)
{
    int64_t count = 0;
    for (int32_t level = max32(min32(a, b), 0); level <= min32(max32(a, b), LEVELS - 1); level++)
        count += histogram->counts[level];
    return count;
}

/* Of equals, the lightest. */
static uint8_t commonest(const struct histogram *histogram)
{
    int32_t peak = 0;
    for (int32_t level = 0; level < LEVELS; level++)
        peak = histogram->counts[level] >= histogram->counts[peak] ? level : peak;
    return (uint8_t)peak;
}

/* Walks in from `from` towards `to` until more than `skipped` pixels have been passed. */
static int32_t level_after(const struct histogram *histogram, int32_t from, int32_t to,
                           int64_t skipped)
{
    int32_t level = from;
    while (level != to && (skipped -= histogram->counts[level]) >= 0)
        level += to > from ? 1 : -1;
    return level;
}

struct range {
    uint8_t low, high;
};

static struct range range_of(const struct raster *gray, struct rect area)
{
    uint8_t low = 255, high = 0;
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        const uint8_t *row = gray->pixels + area_of(gray->width, y) + area.x;
        for (int32_t x = 0; x < area.width; x++) {
            low = row[x] < low ? row[x] : low;
            high = row[x] > high ? row[x] : high;
        }
    }
    return (struct range){low, high};
}

static int32_t local_contrast(const struct raster *gray, int32_t x, int32_t y)
{
    const int32_t left = max32(x - 1, 0), top = max32(y - 1, 0);
    const struct range range =
        range_of(gray, (struct rect){left, top, min32(x + 2, gray->width) - left,
                                     min32(y + 2, gray->height) - top});
    return range.high - range.low;
}

/* Counts over the pixels that are not paper. Greys on an edge are anti-aliasing, not shading. */
struct survey {
    int64_t marked;
    struct histogram shades; /* those away from edges that are not ink either */
};

static struct survey survey_of(const struct raster *gray, struct rect area, int32_t step,
                               struct tones tones)
{
    const int32_t contrast = abs(tones.paper - tones.ink), margin = contrast / 6;
    struct survey survey = {0};
    for (int32_t y = area.y; y < area.y + area.height; y += step) {
        for (int32_t x = area.x; x < area.x + area.width; x += step) {
            const int32_t value = gray->pixels[y * gray->width + x];
            if (abs(value - tones.paper) <= margin)
                continue;
            survey.marked++;
            if (abs(value - tones.ink) <= margin)
                continue;
            if (local_contrast(gray, x, y) > contrast / 4)
                continue;
            survey.shades.counts[value]++;
            survey.shades.total++;
        }
    }
    return survey;
}

/* Whether the shades are a few fills, as in a coloured logo, and not the spread of a lit object. */
static bool are_flat_fills(struct histogram shades)
{
    enum { FILLS = 3, FILL_NOISE = 4 };
    int64_t covered = 0;
    for (int32_t fill = 0; fill < FILLS; fill++) {
        const int32_t peak = commonest(&shades);
        for (int32_t level = max32(peak - FILL_NOISE, 0);
             level <= min32(peak + FILL_NOISE, LEVELS - 1); level++) {
            covered += shades.counts[level];
            shades.counts[level] = 0;
        }
    }
    return covered * 4 >= shades.total * 3;
}

/* Cutting at the middle suits fills that are all plainly dark or plainly light. */
static bool splits_cleanly(const struct survey *survey, struct tones tones)
{
    enum { DARK = 100, LIGHT = 200 };
    return min32(tones.paper, tones.ink) < DARK && max32(tones.paper, tones.ink) > LIGHT &&
           count_between(&survey->shades, DARK, LIGHT) * 12 <= survey->marked;
}

static uint8_t find_ink(const struct histogram *histogram, int32_t paper, struct range range)
{
    const bool dark = paper - range.low > range.high - paper;
    const int32_t extreme = dark ? range.low : range.high;
    if (abs(extreme - paper) < LEAST_CONTRAST)
        return (uint8_t)extreme;
    /* Not the very extreme, which is ringing or a speck, unless sampling met no strokes at all. */
    const int32_t faintest = paper + (dark ? -LEAST_CONTRAST : LEAST_CONTRAST);
    const int64_t strokes = count_between(histogram, extreme, faintest);
    return (uint8_t)(strokes ? level_after(histogram, extreme, faintest, strokes / 10) : extreme);
}

struct tones tones_measure(const struct raster *gray, struct rect area)
{
    /* Odd, so that it does not fall in step with a checkerboard. */
    const int32_t step = (min32(area.width, area.height) / SAMPLES_A_SIDE) | 1;
    const struct histogram histogram = histogram_of(gray, area, step);
    const struct range range = range_of(gray, area);
    struct tones tones = {.threshold = MIDDLE, .uniform = range.low == range.high};
    tones.paper = commonest(&histogram);
    tones.ink = find_ink(&histogram, tones.paper, range);

    const int32_t contrast = abs(tones.paper - tones.ink),
                  midway = (tones.paper + tones.ink + 1) / 2;
    const int64_t paper =
        count_between(&histogram, tones.paper - PAPER_NOISE, tones.paper + PAPER_NOISE);
    if (contrast < LEAST_CONTRAST || paper * 10 < histogram.total * 3)
        return tones;

    const struct survey survey = survey_of(gray, area, step, tones);
    tones.two_tones = survey.shades.total * 12 <= survey.marked;
    tones.line_art =
        tones.two_tones || (splits_cleanly(&survey, tones) && are_flat_fills(survey.shades));
    if (tones.two_tones && abs(midway - MIDDLE) > contrast / 8)
        tones.threshold = (uint8_t)midway;
    return tones;
}

bool tones_have_melted(const struct raster *reduced, struct tones tones)
{
    const struct histogram histogram = whole_histogram(reduced);
    const int32_t margin = (tones.paper - tones.ink) / 6;
    return count_between(&histogram, tones.ink + margin, tones.paper - margin) * 2 >
           histogram.total;
}

/* How much of a dot the ink covers, in percent. Outside the picture there is paper. */
static int32_t coverage(const struct raster *gray, int32_t x, int32_t y, struct tones tones)
{
    if (x < 0 || y < 0 || x >= gray->width || y >= gray->height)
        return 0;
    return max32(0, (tones.paper - gray->pixels[y * gray->width + x]) * 100 /
                        (tones.paper - tones.ink));
}

static bool is_faint_ridge(const struct raster *gray, int32_t x, int32_t y, int32_t dx, int32_t dy,
                           struct tones tones)
{
    enum { FAINTEST = 8 };
    const int32_t here = coverage(gray, x, y, tones);
    const int32_t before = coverage(gray, x - dx, y - dy, tones),
                  after = coverage(gray, x + dx, y + dy, tones);
    /* A stroke may straddle two dots; the first of two equal ones stands for it. */
    if (here <= before || here < after ||
        here + max32(before, after) - 3 * min32(before, after) < FAINTEST)
        return false;
    /* Along its length it must go on, or it is a speck or the corner of something solid. */
    int32_t ahead = 0, behind = 0;
    for (int32_t side = -1; side <= 1; side++) {
        ahead = max32(ahead, coverage(gray, x + dy + side * dx, y + dx + side * dy, tones));
        behind = max32(behind, coverage(gray, x - dy + side * dx, y - dx + side * dy, tones));
    }
    return min32(ahead, behind) * 3 >= here ||
           (max32(ahead, behind) * 2 >= here && max32(ahead, behind) < 50);
}

bool keep_thin_lines(struct raster *reduced, struct tones tones, lcdkit_error *err)
{
    struct raster kept;
    if (!raster_init(&kept, reduced->width, reduced->height, 0, err))
        return false;
    for (int32_t y = 0; y < kept.height; y++) {
        for (int32_t x = 0; x < kept.width; x++) {
            const bool ridge = is_faint_ridge(reduced, x, y, 1, 0, tones) ||
                               is_faint_ridge(reduced, x, y, 0, 1, tones);
            kept.pixels[y * kept.width + x] =
                ridge ? tones.ink : reduced->pixels[y * kept.width + x];
        }
    }
    raster_free(reduced);
    *reduced = kept;
    return true;
}

uint8_t find_threshold(const struct raster *gray)
{
    const struct histogram histogram = whole_histogram(gray);
    double sum = 0, dark_sum = 0, dark = 0, best = 0;
    for (int32_t level = 0; level < LEVELS; level++)
        sum += (double)(level * histogram.counts[level]);
    int32_t first = MIDDLE, last = MIDDLE;
    for (int32_t level = 1; level < LEVELS; level++) {
        dark += (double)histogram.counts[level - 1];
        dark_sum += (double)((level - 1) * histogram.counts[level - 1]);
        const double light = (double)histogram.total - dark;
        if (dark == 0 || light == 0)
            continue;
        const double distance = (sum - dark_sum) / light - dark_sum / dark;
        const double spread = dark * light * distance * distance;
        if (spread > best)
            first = level;
        if (spread >= best) {
            last = level;
            best = spread;
        }
    }
    return (uint8_t)((first + last) / 2);
}

bool has_two_levels(const struct raster *gray)
{
    const struct histogram histogram = whole_histogram(gray);
    const struct range range = range_of(gray, (struct rect){0, 0, gray->width, gray->height});
    const int32_t third = (range.high - range.low) / 3;
    return third > LEAST_CONTRAST &&
           count_between(&histogram, range.low + third, range.high - third) * 20 < histogram.total;
}

bool stretch_levels(struct raster *gray, bool only_if_flat)
{
    enum { FLAT_SPAN = 150, NOISE_SPAN = 16 };
    const struct histogram histogram = whole_histogram(gray);
    const int32_t low = level_after(&histogram, 0, LEVELS - 1, histogram.total / 200);
    const int32_t high = level_after(&histogram, LEVELS - 1, 0, histogram.total / 200);
    if (high - low < NOISE_SPAN || (only_if_flat && high - low > FLAT_SPAN))
        return false;
    for (size_t i = 0; i < area_of(gray->width, gray->height); i++)
        gray->pixels[i] = (uint8_t)clamp32((gray->pixels[i] - low) * 255 / (high - low), 0, 255);
    return true;
}
