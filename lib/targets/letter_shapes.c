#include "targets/letter_shapes.h"

#include <math.h>

#include "font/builtin.h"
#include "pack/pack.h"

bool has_letter_shape(uint32_t code)
{
    return (code >= '0' && code <= '9') || (code >= 'A' && code <= 'Z') ||
           (code >= 'a' && code <= 'z');
}

/* Two lines of equal length are cut into `dots` and into `parts`. How much these two share. */
static int32_t overlap(int32_t dot, int32_t dots, int32_t part, int32_t parts)
{
    return max32(min32((dot + 1) * parts, (part + 1) * dots) - max32(dot * parts, part * dots), 0);
}

/* With a mean of 0 and a length of 1, bold and thin letters compare alike. */
static void normalise(struct shape *shape)
{
    double sum = 0, squares = 0;
    for (size_t i = 0; i < SHAPE_PARTS; i++)
        sum += shape->parts[i];
    for (size_t i = 0; i < SHAPE_PARTS; i++) {
        shape->parts[i] -= sum / SHAPE_PARTS;
        squares += shape->parts[i] * shape->parts[i];
    }
    for (size_t i = 0; squares > 0 && i < SHAPE_PARTS; i++)
        shape->parts[i] /= sqrt(squares);
}

static struct shape shape_of(const struct bitmap *dots, struct rect ink)
{
    struct shape shape = {{0}};
    for (int32_t y = 0; y < ink.height; y++) {
        int32_t row[SHAPE_COLUMNS] = {0};
        for (int32_t x = 0; x < ink.width; x++)
            if (bitmap_get(dots, ink.x + x, ink.y + y))
                for (int32_t column = 0; column < SHAPE_COLUMNS; column++)
                    row[column] += overlap(x, ink.width, column, SHAPE_COLUMNS);
        for (int32_t i = 0; i < SHAPE_PARTS; i++)
            shape.parts[i] +=
                row[i % SHAPE_COLUMNS] * overlap(y, ink.height, i / SHAPE_COLUMNS, SHAPE_ROWS);
    }
    normalise(&shape);
    return shape;
}

/* The share of the rows and columns that have ink. A wrong line length leaves blank stripes. */
static double unbroken_share(const struct bitmap *dots, struct rect ink)
{
    int32_t rows = 0, columns = 0;
    for (int32_t y = 0; y < ink.height; y++) {
        int32_t x = 0;
        while (x < ink.width && !bitmap_get(dots, ink.x + x, ink.y + y))
            x++;
        rows += x < ink.width;
    }
    for (int32_t x = 0; x < ink.width; x++) {
        int32_t y = 0;
        while (y < ink.height && !bitmap_get(dots, ink.x + x, ink.y + y))
            y++;
        columns += y < ink.height;
    }
    return ink.width ? (double)(rows * columns) / (ink.width * ink.height) : 0;
}

static struct shape builtin_shape(uint32_t code)
{
    uint8_t room[BUILTIN_WIDTH * BUILTIN_HEIGHT];
    struct bitmap dots = {BUILTIN_WIDTH, BUILTIN_HEIGHT, room};
    unpack(builtin_find(code)->rows, (struct packing){.layout = LAYOUT_CGRAM}, &dots);
    return shape_of(&dots, bitmap_ink(&dots));
}

static struct shape square_shape(size_t digit)
{
    enum { WIDTH = 5, HEIGHT = 9 };
    static const struct rect segments[] = {{0, 0, 5, 1}, {4, 0, 1, 5}, {4, 4, 1, 5}, {0, 8, 5, 1},
                                           {0, 4, 1, 5}, {0, 0, 1, 5}, {0, 4, 5, 1}};
    static const char *const lit[] = {"abcdef", "bc",     "abdeg", "abcdg",   "bcfg",
                                      "acdfg",  "acdefg", "abc",   "abcdefg", "abcdfg"};
    uint8_t room[WIDTH * HEIGHT] = {0};
    struct bitmap dots = {WIDTH, HEIGHT, room};
    for (const char *name = lit[digit]; *name; name++)
        bitmap_fill(&dots, segments[*name - 'a'], true);
    return shape_of(&dots, bitmap_ink(&dots));
}

static void subtract(struct shape *shape, const struct shape *mean)
{
    for (size_t i = 0; i < SHAPE_PARTS; i++)
        shape->parts[i] -= mean->parts[i];
}

void letter_shapes_init(struct letter_shapes *shapes)
{
    enum { LETTER_COUNT = 10 + 2 * 26 };
    struct shape mean = {{0}};
    *shapes = (struct letter_shapes){0};
    for (uint32_t code = '0'; code <= 'z'; code++) {
        if (has_letter_shape(code))
            shapes->of[code] = builtin_shape(code);
        for (size_t i = 0; i < SHAPE_PARTS; i++)
            mean.parts[i] += shapes->of[code].parts[i] / LETTER_COUNT;
    }
    /* What all letters have in common tells none from another. */
    for (uint32_t code = '0'; code <= 'z'; code++)
        subtract(&shapes->of[code], &mean);
    for (size_t digit = 0; digit <= 9; digit++) {
        shapes->of_square_digit[digit] = square_shape(digit);
        subtract(&shapes->of_square_digit[digit], &mean);
    }
}

static double correlation(const struct shape *a, const struct shape *b, size_t view)
{
    double sum = 0;
    for (size_t y = 0; y < SHAPE_ROWS; y++)
        for (size_t x = 0; x < SHAPE_COLUMNS; x++) {
            const size_t row = view & UPSIDE_DOWN ? SHAPE_ROWS - 1 - y : y,
                         column = view & MIRRORED ? SHAPE_COLUMNS - 1 - x : x;
            sum += a->parts[row * SHAPE_COLUMNS + column] * b->parts[y * SHAPE_COLUMNS + x];
        }
    return sum;
}

struct likeness letter_likeness(const struct letter_shapes *shapes, const struct bitmap *dots,
                                uint32_t code)
{
    const struct rect ink = bitmap_ink(dots);
    const struct shape shape = shape_of(dots, ink);
    const double share = unbroken_share(dots, ink);
    struct likeness likeness;
    const struct shape *usual = &shapes->of[code],
                       *square = code <= '9' ? &shapes->of_square_digit[code - '0'] : usual;
    for (size_t view = 0; view < VIEW_COUNT; view++)
        likeness.in_view[view] =
            share * fmax(correlation(&shape, usual, view), correlation(&shape, square, view));
    return likeness;
}

double likeness_to_each(const struct letter_shapes *shapes, const struct bitmap *dots,
                        double likenesses[SHAPE_CODES])
{
    const struct rect ink = bitmap_ink(dots);
    const struct shape shape = shape_of(dots, ink);
    const double share = unbroken_share(dots, ink);
    double highest = 0;
    for (uint32_t code = 0; code < SHAPE_CODES; code++) {
        likenesses[code] =
            has_letter_shape(code) ? share * correlation(&shape, &shapes->of[code], 0) : 0;
        highest = fmax(highest, likenesses[code]);
    }
    return highest;
}

static bool has_dots_in(const struct bitmap *dots, int32_t y, int32_t start, int32_t end)
{
    while (start < end && !bitmap_get(dots, start, y))
        start++;
    return start < end;
}

bool looks_like_sign(const struct bitmap *dots, uint32_t code, struct rect zero)
{
    const struct rect ink = bitmap_ink(dots);
    const int32_t middle = ink.x + ink.width / 2, foot = ink.y + ink.height;
    const bool is_small = ink.height * 2 <= zero.height, is_flat = ink.width >= ink.height * 2,
               is_low = (foot - zero.y) * 4 > zero.height * 3;
    /* A font that has no use for the slash leaves its place blank. */
    if (!ink.width)
        return code == '/';
    switch (code) {
    case '-':
        return is_small && is_flat && !is_low;
    case '.':
        return is_small && is_low && ink.width <= ink.height * 2;
    case '/':
        return !is_small && !has_dots_in(dots, ink.y, ink.x, middle) &&
               !has_dots_in(dots, foot - 1, middle + 1, dots->width);
    case ':':
        return ink.width < ink.height && !has_dots_in(dots, ink.y + ink.height / 2, 0, dots->width);
    default:
        return false;
    }
}
