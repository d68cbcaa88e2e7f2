#include "dots/tone.h"
#include "dots/heuristic.h"
#include "dots/ridge.h"

#include <stdlib.h>
#include <string.h>

enum {
    LEVELS = 256,
    SAMPLES_A_SIDE = 384,       /* enough to meet the hairlines of a large drawing */
    LEAST_CONTRAST_LEVELS = 40, /* between ink and paper; less is a stain or a gradient */
    PAPER_NOISE_LEVELS = 12,    /* of a scan or a JPEG file */
    LEAST_PAPER_PERCENT = 30,   /* of the pixels; no one level of a photograph has as many */
    RINGING_ONE_IN = 10,        /* of the strokes' pixels overshoot the true ink */
    NEAR_TONE_ONE_IN = 6,       /* of the contrast: so near to ink or paper counts as that */
    EDGE_ONE_IN = 4,          /* of the contrast, within 3x3 pixels: anti-aliasing, and no shade */
    STRAY_SHADES_ONE_IN = 12, /* of the marked pixels may be shades, as where strokes cross */
    OFF_CENTRE_ONE_IN = 8, /* of the contrast: a smaller move of the threshold only adds jitter */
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
    const int32_t contrast = abs(tones.paper - tones.ink), margin = contrast / NEAR_TONE_ONE_IN;
    struct survey survey = {0};
    for (int32_t y = area.y; y < area.y + area.height; y += step) {
        for (int32_t x = area.x; x < area.x + area.width; x += step) {
            const int32_t value = gray->pixels[y * gray->width + x];
            if (abs(value - tones.paper) <= margin)
                continue;
            survey.marked++;
            if (abs(value - tones.ink) <= margin)
                continue;
            if (local_contrast(gray, x, y) > contrast / EDGE_ONE_IN)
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
    enum {
        FILLS = 3,             /* beside ink and paper; few logos have more */
        FILL_NOISE_LEVELS = 4, /* of a JPEG file, away from edges */
        IN_FILLS_PERCENT = 75, /* the rest are soft edges */
    };
    int64_t covered = 0;
    for (int32_t fill = 0; fill < FILLS; fill++) {
        const int32_t peak = commonest(&shades);
        for (int32_t level = max32(peak - FILL_NOISE_LEVELS, 0);
             level <= min32(peak + FILL_NOISE_LEVELS, LEVELS - 1); level++) {
            covered += shades.counts[level];
            shades.counts[level] = 0;
        }
    }
    return covered * 100 >= shades.total * IN_FILLS_PERCENT;
}

/* Cutting at the middle suits fills that are all plainly dark or plainly light. */
static bool splits_cleanly(const struct survey *survey, struct tones tones)
{
    /* Between these, a fill would look wrong both as ink and as paper. */
    enum { DARK_LEVELS = 100, LIGHT_LEVELS = 200 };
    return min32(tones.paper, tones.ink) < DARK_LEVELS &&
           max32(tones.paper, tones.ink) > LIGHT_LEVELS &&
           count_between(&survey->shades, DARK_LEVELS, LIGHT_LEVELS) * STRAY_SHADES_ONE_IN <=
               survey->marked;
}

static uint8_t find_ink(const struct histogram *histogram, int32_t paper, struct range range)
{
    const bool dark = paper - range.low > range.high - paper;
    const int32_t extreme = dark ? range.low : range.high;
    if (abs(extreme - paper) < LEAST_CONTRAST_LEVELS)
        return (uint8_t)extreme;
    /* Not the very extreme, which is ringing or a speck, unless sampling met no strokes at all. */
    const int32_t faintest = paper + (dark ? -LEAST_CONTRAST_LEVELS : LEAST_CONTRAST_LEVELS);
    const int64_t strokes = count_between(histogram, extreme, faintest);
    return (uint8_t)(strokes ? level_after(histogram, extreme, faintest, strokes / RINGING_ONE_IN)
                             : extreme);
}

struct tones tones_measure(const struct raster *gray, struct rect area)
{
    /* Odd, so that it does not fall in step with a checkerboard. */
    const int32_t step = (min32(area.width, area.height) / SAMPLES_A_SIDE) | 1;
    const struct histogram histogram = histogram_of(gray, area, step);
    const struct range range = range_of(gray, area);
    struct tones tones = {.threshold = HALF_LEVELS, .uniform = range.low == range.high};
    tones.paper = commonest(&histogram);
    tones.ink = find_ink(&histogram, tones.paper, range);

    const int32_t contrast = abs(tones.paper - tones.ink),
                  midway = (tones.paper + tones.ink + 1) / 2;
    const int64_t paper = count_between(&histogram, tones.paper - PAPER_NOISE_LEVELS,
                                        tones.paper + PAPER_NOISE_LEVELS);
    if (contrast < LEAST_CONTRAST_LEVELS || paper * 100 < histogram.total * LEAST_PAPER_PERCENT)
        return tones;

    const struct survey survey = survey_of(gray, area, step, tones);
    tones.two_tones = survey.shades.total * STRAY_SHADES_ONE_IN <= survey.marked;
    tones.line_art = tones.two_tones || (splits_cleanly(&survey, tones) &&
                                         are_flat_fills(survey.shades) && RULE(flat_fills));
    if (tones.two_tones && abs(midway - HALF_LEVELS) > contrast / OFF_CENTRE_ONE_IN &&
        RULE(midway_threshold))
        tones.threshold = (uint8_t)midway;
    return tones;
}

bool tones_have_melted(const struct raster *reduced, struct tones tones)
{
    const struct histogram histogram = whole_histogram(reduced);
    const int32_t margin = (tones.paper - tones.ink) / NEAR_TONE_ONE_IN;
    return count_between(&histogram, tones.ink + margin, tones.paper - margin) * 2 >
           histogram.total;
}

bool keep_thin_lines(struct raster *reduced, struct tones tones, lcdkit_error *err)
{
    /* On bare paper even a very faint line is meant, but not the slope beside a fill. */
    const struct ridge_rule rule = {.side_weight = 3, .least_percent = 8};
    struct coverage coverage = {.stride = reduced->width + 2, .full = 100};
    coverage.values = allocate(area_of(coverage.stride, reduced->height + 2), sizeof(int16_t), err);
    if (!coverage.values)
        return false;
    int16_t of_level[LEVELS];
    for (int32_t level = 0; level < LEVELS; level++)
        of_level[level] =
            (int16_t)max32(0, percent_of(tones.paper - level, tones.paper - tones.ink));
    for (int32_t y = 0; y < reduced->height; y++)
        for (int32_t x = 0; x < reduced->width; x++)
            coverage.values[(y + 1) * coverage.stride + x + 1] =
                of_level[reduced->pixels[y * reduced->width + x]];
    for (int32_t y = 0; y < reduced->height; y++)
        for (int32_t x = 0; x < reduced->width; x++)
            if (is_on_ridge(&coverage, area_of(coverage.stride, y + 1) + (size_t)x + 1, rule))
                reduced->pixels[y * reduced->width + x] = tones.ink;
    free(coverage.values);
    return true;
}

uint8_t find_threshold(const struct raster *gray)
{
    const struct histogram histogram = whole_histogram(gray);
    double sum = 0, dark_sum = 0, dark = 0, best = 0;
    for (int32_t level = 0; level < LEVELS; level++)
        sum += (double)(level * histogram.counts[level]);
    int32_t first = HALF_LEVELS, last = HALF_LEVELS;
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
    enum { BETWEEN_ONE_IN = 20 }; /* of the pixels may lie in the middle third, from resampling */
    const int32_t third = (range.high - range.low) / 3;
    return third > LEAST_CONTRAST_LEVELS &&
           count_between(&histogram, range.low + third, range.high - third) * BETWEEN_ONE_IN <
               histogram.total;
}

bool stretch_levels(struct raster *gray, bool only_if_flat)
{
    enum {
        OUTLIERS_ONE_IN = 200,  /* at each end are specks, and do not count */
        DULL_SPAN_LEVELS = 150, /* a picture that spans more has both dark and light dots already */
        NOISE_SPAN_LEVELS = 16, /* one that spans less would show only its noise */
    };
    const struct histogram histogram = whole_histogram(gray);
    const int32_t low = level_after(&histogram, 0, LEVELS - 1, histogram.total / OUTLIERS_ONE_IN);
    const int32_t high = level_after(&histogram, LEVELS - 1, 0, histogram.total / OUTLIERS_ONE_IN);
    if (high - low < NOISE_SPAN_LEVELS || (only_if_flat && high - low > DULL_SPAN_LEVELS))
        return false;
    for (size_t i = 0; i < area_of(gray->width, gray->height); i++)
        gray->pixels[i] = (uint8_t)clamp32((gray->pixels[i] - low) * 255 / (high - low), 0, 255);
    return true;
}
