/*
 * The picture is brought to the size of the dots and made sharp again. Each area is then filled or
 * left blank, the silhouette is closed, and a border that the fills do not show gets a line: dark
 * on its darker side between blank areas, and blank on its lighter side between solid ones.
 */
#include "dots/outline.h"

#include "dots/groups.h"
#include "dots/outline_steps.h"

enum {
    WEAK_EDGE_LEVELS = 24,       /* less is not seen as a border at all */
    PLAIN_EDGE_LEVELS = 43,      /* is a border even in shaded art, and inside a fill */
    STRONG_EDGE_LEVELS = 62,     /* is drawn even if it is short */
    SHARP_EDGE_LEVELS = 110,     /* is drawn even next to another line */
    GLEAM_LEVELS = 22,           /* of lightness: a weak edge with less is only a change of hue */
    BRIGHTEST_GLEAM_LEVELS = 80, /* a larger step is a part of the picture */
    STRIKING_LEVELS = 104,       /* a speck that stands out so much is an eye or a full stop */
    WEAK_RUN_DOTS = 8,           /* that a weak edge must run for; shorter ones are texture */
    SPECK_DOTS = 2,              /* the largest island that the eye takes for noise */
    SHADED_FLAT_PERCENT = 20,    /* art with fewer flat pixels has gradients */
    FEW_COLOURS_PERCENT = 90,    /* in such art even a faint line was drawn on purpose */
    GLOSSY_LEVELS = 16,    /* of colour; on grey things a faint step is more often a real edge */
    FLAT_ART_PERCENT = 97, /* in three colours: it has no shadows */
};

struct drawing {
    struct samples samples;
    bool reduced, shaded;
    uint8_t *ink;
    uint8_t *reason; /* the contrast of the edge that each dot shows; 255 on the silhouette */
};

struct edge {
    int32_t dark, light; /* the samples on its sides */
    int32_t contrast;
};

static bool is_solid(const struct drawing *drawing, int32_t index)
{
    return drawing->samples.all[index].cover == COVER_SOLID;
}

static void close_silhouette(struct drawing *drawing)
{
    const int32_t stride = drawing->samples.stride;
    for (int32_t i = 0; i < sample_count(&drawing->samples); i++) {
        if (is_solid(drawing, i) &&
            !(is_solid(drawing, i - 1) && is_solid(drawing, i + 1) &&
              is_solid(drawing, i - stride) && is_solid(drawing, i + stride))) {
            drawing->ink[i] = 1;
            drawing->reason[i] = UINT8_MAX;
        }
    }
}

/* Orders colours. Of two that are about as light, the stronger looks darker; hue breaks a tie. */
static int32_t tone_of(struct colour colour)
{
    return colour.light * 8 - colourfulness(colour) + (colour.red > 0);
}

/* The edges right of and below sample i are numbered 2i and 2i + 1. */
static struct edge edge_at(const struct drawing *drawing, int32_t number)
{
    const int32_t a = number / 2, b = a + (number % 2 ? drawing->samples.stride : 1);
    if (!is_solid(drawing, a) || !is_solid(drawing, b))
        return (struct edge){0};
    const struct colour first = drawing->samples.all[a].colour,
                        second = drawing->samples.all[b].colour;
    const bool darker = tone_of(first) < tone_of(second);
    return (struct edge){darker ? a : b, darker ? b : a,
                         min32(colour_distance(first, second), UINT8_MAX - 1)};
}

/* A weak edge is drawn only as part of a line: edges that meet, with their dark sides together. */
static bool drop_stray_edges(const struct drawing *drawing, struct edge *edges, int32_t *count,
                             lcdkit_error *err)
{
    const int32_t samples = sample_count(&drawing->samples);
    int32_t *groups = groups_new(samples, err);
    int32_t *lengths = allocate((size_t)samples, sizeof *lengths, err);
    uint8_t *is_dark_side = allocate((size_t)samples, 1, err);
    const bool ok = groups && lengths && is_dark_side;
    if (ok) {
        for (int32_t i = 0; i < *count; i++)
            is_dark_side[edges[i].dark] = 1;
        samples_join_marked(&drawing->samples, is_dark_side, 1, true, groups);
        for (int32_t i = 0; i < samples; i++)
            lengths[group_of(groups, i)] += is_dark_side[i];
        int32_t kept = 0;
        for (int32_t i = 0; i < *count; i++)
            if (edges[i].contrast >= STRONG_EDGE_LEVELS ||
                lengths[group_of(groups, edges[i].dark)] >= WEAK_RUN_DOTS)
                edges[kept++] = edges[i];
        *count = kept;
    }
    free(groups);
    free(lengths);
    free(is_dark_side);
    return ok;
}

/* The strongest first. */
static int compare_edges(const void *a, const void *b)
{
    const struct edge *left = a, *right = b;
    if (left->contrast != right->contrast)
        return right->contrast - left->contrast;
    return left->dark != right->dark ? left->dark - right->dark : left->light - right->light;
}

/* Whether the dots already change within one step of the edge, straight across it. */
static bool is_beside_a_line(const struct drawing *drawing, struct edge edge)
{
    const int32_t step = edge.light - edge.dark, before = edge.dark - step,
                  after = edge.light + step;
    return (drawing->reason[before] && drawing->ink[before] != drawing->ink[edge.dark]) ||
           (drawing->reason[after] && drawing->ink[after] != drawing->ink[edge.light]);
}

static bool is_worth_a_line(const struct drawing *drawing, struct edge edge)
{
    const struct sample *all = drawing->samples.all;
    const bool between_fills = drawing->ink[edge.dark];
    if (is_beside_a_line(drawing, edge) && RULE(no_double_lines))
        return edge.contrast >= (between_fills ? STRONG_EDGE_LEVELS : SHARP_EDGE_LEVELS);
    if (edge.contrast >= PLAIN_EDGE_LEVELS || between_fills)
        return edge.contrast >= PLAIN_EDGE_LEVELS;
    const bool is_gleam = drawing->shaded &&
                          all[edge.light].colour.light - all[edge.dark].colour.light < GLEAM_LEVELS;
    return !(is_gleam && RULE(skip_gleams));
}

static void draw_edge(struct drawing *drawing, struct edge edge)
{
    uint8_t *ink = drawing->ink, *reason = drawing->reason;
    if (ink[edge.dark] == ink[edge.light]) {
        const int32_t changed = ink[edge.dark] ? edge.light : edge.dark;
        if (reason[changed] || !is_worth_a_line(drawing, edge))
            return;
        ink[changed] = !ink[changed];
    }
    reason[edge.dark] = (uint8_t)max32(reason[edge.dark], edge.contrast);
    reason[edge.light] = (uint8_t)max32(reason[edge.light], edge.contrast);
}

/* A gleam is a step in one area, and fades out somewhere, so a smooth way leads round it. */
static bool is_rim_of_gleam(const struct drawing *drawing, int32_t *areas, struct edge edge)
{
    const struct sample *dark = &drawing->samples.all[edge.dark],
                        *light = &drawing->samples.all[edge.light];
    const int32_t step = edge.light - edge.dark;
    const bool is_step = sample_is_solid(dark - step) && sample_is_solid(light + step) &&
                         dark[-step].colour.light <= dark->colour.light + SAME_AREA_LEVELS &&
                         light[step].colour.light >= light->colour.light - SAME_AREA_LEVELS;
    return drawing->shaded && edge.contrast < BRIGHTEST_GLEAM_LEVELS && is_step &&
           colourfulness(dark->colour) >= GLOSSY_LEVELS &&
           group_of(areas, edge.dark) == group_of(areas, edge.light) && RULE(gleam_rims);
}

static bool draw_edges(struct drawing *drawing, lcdkit_error *err)
{
    const int32_t most = 2 * sample_count(&drawing->samples);
    int32_t *areas = groups_new(sample_count(&drawing->samples), err);
    struct edge *edges = areas ? allocate((size_t)most, sizeof *edges, err) : NULL;
    if (areas)
        samples_join_areas(&drawing->samples, areas);
    int32_t count = 0;
    for (int32_t i = 0; edges && i < most; i++) {
        edges[count] = edge_at(drawing, i);
        count += edges[count].contrast >= WEAK_EDGE_LEVELS &&
                 !is_rim_of_gleam(drawing, areas, edges[count]);
    }
    const bool ok =
        edges && (!RULE(drop_stray_edges) || drop_stray_edges(drawing, edges, &count, err));
    if (ok)
        qsort(edges, (size_t)count, sizeof *edges, compare_edges);
    for (int32_t i = 0; ok && i < count; i++)
        draw_edge(drawing, edges[i]);
    free(edges);
    free(areas);
    return ok;
}

/* How a sample stands out from the least different of the neighbours that surround its speck. */
static int32_t prominence(const struct drawing *drawing, int32_t index)
{
    const int32_t steps[] = {-1, 1, -drawing->samples.stride, drawing->samples.stride};
    const struct sample *at = &drawing->samples.all[index];
    int32_t sum = 0, count = 0;
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        if (drawing->ink[index + steps[i]] == drawing->ink[index])
            continue;
        sum += is_solid(drawing, index + steps[i])
                   ? colour_distance(at->colour, at[steps[i]].colour)
                   : at->alpha;
        count++;
    }
    return sum / max32(count, 1);
}

/* How plainly a sample of a speck shows in the source: by its colour, or as a clear hole. */
static int32_t plainness(const struct drawing *drawing, int32_t index)
{
    return is_solid(drawing, index) ? prominence(drawing, index)
                                    : UINT8_MAX - drawing->samples.all[index].alpha * 2;
}

/* Islands of `ink` or of paper. Ink holds together at corners, so paper cannot. */
static bool remove_specks(struct drawing *drawing, uint8_t ink, lcdkit_error *err)
{
    const int32_t count = sample_count(&drawing->samples);
    int32_t *groups = groups_new(count, err);
    struct island {
        int32_t size, plainness;
    } *islands = allocate((size_t)count, sizeof *islands, err);
    const bool ok = groups && islands;
    if (ok)
        samples_join_marked(&drawing->samples, drawing->ink, ink, ink == 1, groups);
    for (int32_t i = 0; ok && i < count; i++) {
        struct island *island = &islands[group_of(groups, i)];
        if (drawing->ink[i] != ink)
            continue;
        island->size++;
        if (island->size <= SPECK_DOTS)
            island->plainness = max32(island->plainness, plainness(drawing, i));
    }
    for (int32_t i = 0; ok && i < count; i++) {
        const struct island island = islands[group_of(groups, i)];
        const bool is_meant = island.plainness >= STRIKING_LEVELS && RULE(keep_striking_specks);
        if (drawing->ink[i] == ink && island.size <= SPECK_DOTS && !is_meant)
            drawing->ink[i] = !ink;
    }
    free(groups);
    free(islands);
    return ok;
}

/* Art on a dark background is drawn as its negative, and turned back at the end. */
static struct colour negative(struct colour colour)
{
    return (struct colour){(int16_t)(255 - colour.light), (int16_t)-colour.blue,
                           (int16_t)-colour.red};
}

static void make_negative(struct samples *samples, struct background *background)
{
    background->colour = negative(background->colour);
    for (struct sample *at = samples->all; at < samples->all + sample_count(samples); at++) {
        const uint8_t darkest = at->darkest;
        at->colour = negative(at->colour);
        at->darkest = (uint8_t)(255 - at->lightest);
        at->lightest = (uint8_t)(255 - darkest);
    }
}

static bool draw(struct drawing *drawing, struct traits traits, lcdkit_error *err)
{

    struct samples *samples = &drawing->samples;
    const bool plain = traits.background.kind == BACKGROUND_PLAIN;
    drawing->ink = allocate((size_t)sample_count(samples), 2, err);
    if (!drawing->ink)
        return false;
    drawing->reason = drawing->ink + sample_count(samples);
    drawing->shaded = traits.flat < SHADED_FLAT_PERCENT;
    const bool flat = traits.in_three_colours >= FLAT_ART_PERCENT;
    if (traits.background.kind == BACKGROUND_CLEAR &&
        !silhouette_find(samples, flat, drawing->reduced, err))
        return false;
    /* In shaded art, a pale grey part is a shadow. */
    const bool is_flat_grey = plain && traits.coloured == 0 && traits.flat >= DIAGRAM_FLAT_PERCENT;
    if (!sharpen_colours(samples, err) ||
        (plain && !fills_clear_background(samples, traits.background, err)) ||
        !fills_choose(samples, traits.background, is_flat_grey, drawing->ink, err))
        return false;
    if (traits.background.kind != BACKGROUND_NONE && RULE(close_silhouette))
        close_silhouette(drawing);
    if (drawing->reduced && traits.in_few_colours >= FEW_COLOURS_PERCENT && RULE(lines_in_fills) &&
        !draw_lines_in_fills(samples, drawing->ink, drawing->reason, err))
        return false;
    if (RULE(draw_edges) && !draw_edges(drawing, err))
        return false;
    return !RULE(remove_specks) ||
           (remove_specks(drawing, 0, err) && remove_specks(drawing, 1, err));
}

bool outline_draw(const struct raster *source, struct window window, struct traits traits,
                  int32_t width, int32_t height, struct raster *drawn, lcdkit_error *err)
{
    if (area_of(width, height) > MOST_OUTLINED_DOTS)
        return fail(err,
                    "%dx%d is past the limit of %d million dots for --dither outline; give a "
                    "smaller --size",
                    width, height, MOST_OUTLINED_DOTS / 1000000);
    struct drawing drawing = {.reduced = window.width > width || window.height > height};
    const bool dark = traits.background.kind == BACKGROUND_PLAIN &&
                      traits.background.colour.light < HALF_LEVELS && RULE(dark_background);
    bool ok = samples_take(source, window, width, height, &drawing.samples, err);
    if (ok && dark)
        make_negative(&drawing.samples, &traits.background);
    ok = ok && draw(&drawing, traits, err) && raster_init(drawn, width, height, 0, err);
    for (int32_t y = 0; ok && y < height; y++) {
        for (int32_t x = 0; x < width; x++) {
            const int32_t at = sample_index(&drawing.samples, x, y);
            const bool ink =
                drawing.samples.all[at].cover == COVER_FAINT ? (x + y) % 2 == 0 : drawing.ink[at];
            drawn->pixels[y * width + x] = ink != dark ? 0 : 255;
        }
    }
    samples_free(&drawing.samples);
    free(drawing.ink);
    return ok;
}
