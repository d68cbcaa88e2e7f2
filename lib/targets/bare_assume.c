#include "targets/bare_assume.h"

#include <math.h>
#include <string.h>

#include "core/bounds.h"
#include "pack/ranking.h"
#include "targets/letter_shapes.h"

enum {
    CODE_COUNT = 256,     /* of an 8-bit code page */
    RUN = 10,             /* glyphs that are judged together: the digits */
    FEWEST_GLYPHS = 2,    /* with dots; one alone passes for a letter or a width too easily */
    MOST_PERCENT = 75,    /* of the glyphs; a few, such as a comma, differ from the letters */
    NARROWEST_LETTER = 3, /* dots */
    WIDEST_IN_ONE_PAGE = 8,
    WIDEST_MARK = 4, /* columns of a bold exclamation mark */
    LOWEST_LETTER = 5,
    FEWEST_LETTERS = 3 /* that are judged; one or two may just be drawn in another way */
};

/* These are means of letter_likeness(). */
static const double LEAST_IN_PLACE = 0.32; /* seven segments have 0.34, and icons up to 0.3 */
static const double LEAST_IN_ORDER = 0.45; /* among so many more runs, icons reach 0.4 */
static const double LEAST_ANY = 0.7;       /* most letters have more, and most icons less */
/* A gain over the assumed layout, times the root of the number of glyphs. Icons have up to 0.26. */
static const double LEAST_GAIN = 0.35;
static const double LEAST_GAIN_WITH_SPACE = 0.7; /* random glyphs stay below it */

static size_t glyph_bytes(int32_t width, int32_t height)
{
    return area_of(width, divide_up(height, 8));
}

bool bare_fits_cell(const struct c_array *array, int32_t width, int32_t height)
{
    const size_t size = glyph_bytes(width, height);
    return is_bare_data(array) && !array->bad_line && size > 0 && size <= LARGEST_BARE_GLYPH &&
           array->bytes.size % size == 0 && array->bytes.size / size <= MAX_GLYPHS;
}

/* How often a dot differs from the one to its left, in the first `height` rows. */
static size_t count_edges(const struct bare_array *bare, const struct bare_form *form,
                          int32_t height)
{
    struct bare_cell cell;
    size_t edges = 0;
    for (size_t i = 0; i < form->count; i++) {
        const struct bitmap dots = bare_unpack(bare, form, i, &cell);
        for (int32_t y = 0; y < height; y++)
            for (int32_t x = 1; x < form->width; x++)
                edges += bitmap_get(&dots, x, y) != bitmap_get(&dots, x - 1, y);
    }
    return edges;
}

struct bare_form bare_assume_form(const struct bare_array *bare, int32_t width, int32_t height)
{
    const size_t size = glyph_bytes(width, height);
    struct bare_form pages = {.stride = size,
                              .count = bare->count / size,
                              .layout = LAYOUT_PAGES,
                              .width = width,
                              .height = divide_up(height, 8) * 8,
                              .assumed_height = height};
    if (pages.count > CODE_COUNT || !bare_find_space(bare, &pages))
        pages.first_code = pages.count > CODE_COUNT - ' ' ? 0 : ' ';
    struct bare_form columns = pages;
    columns.layout = LAYOUT_COLUMNS;
    const bool is_by_columns =
        height > 8 && count_edges(bare, &columns, height) < count_edges(bare, &pages, height);
    return is_by_columns ? columns : pages;
}

bool bare_has_space(const struct bare_array *bare, struct bare_form form)
{
    return form.count <= CODE_COUNT && bare_find_space(bare, &form);
}

/* The right width makes the exclamation mark one narrow stroke, at the left or near the middle. */
static bool has_exclamation_mark(const struct c_array *array, const struct bare_form *form)
{
    const uint8_t *columns = array->bytes.data + ('!' - form->first_code) * form->stride;
    int32_t start = 0, end = form->width;
    while (start < end && !columns[start])
        start++;
    while (end > start && !columns[end - 1])
        end--;
    const bool is_one_stroke = !memchr(columns + start, 0, (size_t)(end - start));
    return is_one_stroke && end - start <= WIDEST_MARK && start <= form->width / 2 + 1 &&
           end < form->width;
}

struct bare_filter bare_assume_size(const struct bare_array *bare,
                                    const struct font_options *options)
{
    const struct c_array *array = bare->array;
    const struct bare_filter given = {options->cell_width, options->cell_height, .names = NULL};
    const bool fits = bare_fits_cell(array, given.width, given.height);
    if (fits && bare_has_space(bare, bare_assume_form(bare, given.width, given.height)))
        return given;
    for (int32_t width = NARROWEST_LETTER; width <= WIDEST_IN_ONE_PAGE; width++) {
        if ((array->row_length && array->row_length != width) || !bare_fits_cell(array, width, 8))
            continue;
        const struct bare_form form = bare_assume_form(bare, width, 8);
        if (bare_has_space(bare, form) && has_exclamation_mark(array, &form))
            return (struct bare_filter){width, 8, .names = NULL};
    }
    return fits && !options->cell_is_fixed ? given : (struct bare_filter){0};
}

struct inspection {
    const struct bare_array *bare;
    const struct bare_form *assumed;
    const struct bare_filter *filter;
    struct letter_shapes shapes;
    struct bare_cell cell;
    bool has_numbers, has_letters;
    double assumed_likeness; /* to any letters */
};

struct placed_letters {
    size_t count;
    bool are_alike; /* to the characters of their codes */
};

static struct placed_letters find_placed_letters(const struct bare_array *bare,
                                                 const struct bare_form *form)
{
    struct letter_shapes shapes;
    struct bare_cell cell;
    size_t count = 0;
    double sum = 0;
    letter_shapes_init(&shapes);
    for (size_t i = 0; i < form->count; i++) {
        if (!has_letter_shape(bare_code(form, i)) || bare_is_blank(bare, form, i))
            continue;
        const struct bitmap dots = bare_unpack(bare, form, i, &cell);
        sum += letter_likeness(&shapes, &dots, bare_code(form, i)).in_view[0];
        count++;
    }
    return (struct placed_letters){count, sum >= LEAST_IN_PLACE * (double)count};
}

static bool has_letters_in_place(const struct bare_array *bare, const struct bare_form *form)
{
    const struct placed_letters letters = find_placed_letters(bare, form);
    return letters.count >= RUN / 2 && letters.are_alike;
}

bool bare_has_unlike_letters(const struct bare_array *bare, const struct bare_form *form)
{
    const struct placed_letters letters = find_placed_letters(bare, form);
    return letters.count >= FEWEST_LETTERS && !letters.are_alike;
}

/* How much the glyphs of a form look like letters, whatever their codes are. */
struct lettering {
    size_t inked;       /* glyphs that have dots */
    size_t on_one_line; /* the most that are no wider than high, and end in the same row */
    double any;         /* the mean likeness to the letter that each is most like */
    double digits;      /* that of the best run to the digits, among the first glyphs */
    double run;         /* that of the best run to any part of the alphabet */
};

static struct lettering measure_lettering(struct inspection *inspection,
                                          const struct bare_form *form)
{
    struct lettering found = {0};
    double recent[RUN][SHAPE_CODES] = {{0}};
    size_t feet[MAX_FONT_PX + 1] = {0};
    for (size_t i = 0; i < min_size(form->count, CODE_COUNT); i++) {
        const struct bitmap dots = bare_unpack(inspection->bare, form, i, &inspection->cell);
        const struct rect ink = bitmap_ink(&dots);
        found.any += likeness_to_each(&inspection->shapes, &dots, recent[i % RUN]);
        found.inked += ink.width > 0;
        size_t *on_line = &feet[min32(ink.y + ink.height, MAX_FONT_PX)];
        *on_line += ink.width > 0 && ink.width <= ink.height;
        found.on_one_line = *on_line > found.on_one_line ? *on_line : found.on_one_line;
        for (size_t code = '9'; code < SHAPE_CODES; code++) {
            double run = 0;
            for (size_t back = 0; back < RUN; back++)
                run += recent[(i + RUN - back) % RUN][code - back] / RUN;
            found.run = fmax(found.run, run);
            if (code == '9' && i <= '9' - ' ')
                found.digits = fmax(found.digits, run);
        }
    }
    found.any = found.inked ? found.any / (double)found.inked : 0;
    return found;
}

static bool shows_letters(struct inspection *inspection, const struct bare_form *form)
{
    const struct lettering found = measure_lettering(inspection, form);
    const double gain = (found.any - inspection->assumed_likeness) * sqrt((double)found.inked);
    const bool is_text = found.inked >= FEWEST_GLYPHS && found.any >= LEAST_ANY &&
                         found.on_one_line * 100 >= found.inked * MOST_PERCENT;
    if (found.digits >= LEAST_IN_PLACE || found.run >= LEAST_IN_ORDER)
        return true;
    /* A space confirms the codes, and the glyphs of another script pass for text too. */
    if (bare_has_space(inspection->bare, *inspection->assumed))
        return gain >= LEAST_GAIN_WITH_SPACE;
    return is_text || gain >= LEAST_GAIN;
}

/* Whether the first element of most glyphs is where their dots end, with or without a gap. */
static bool shows_widths(struct inspection *inspection, const struct bare_form *form)
{
    size_t inked = 0, fitting = 0;
    for (size_t i = 0; i < form->count; i++) {
        const struct bitmap dots = bare_unpack(inspection->bare, form, i, &inspection->cell);
        const struct rect ink = bitmap_ink(&dots);
        const int32_t gap = bare_width(inspection->bare, form, i) - ink.x - ink.width;
        inked += ink.width > 0;
        fitting += ink.width > 0 && (gap == 0 || gap == 1);
    }
    return fitting >= FEWEST_GLYPHS && fitting * 100 >= inked * MOST_PERCENT;
}

/* Small values are common in icons too, so the width and the height must be side by side. */
static bool header_has_size(const struct inspection *inspection, const struct bare_form *form)
{
    const struct c_array *array = inspection->bare->array;
    /* Otherwise, two equal columns of an arrow would be the size of a square cell. */
    if (inspection->filter->width == inspection->filter->height)
        return false;
    for (size_t i = 0; i + 1 < form->header; i++)
        if (c_array_byte(array, i) == inspection->filter->width &&
            c_array_byte(array, i + 1) == inspection->filter->height)
            return true;
    return false;
}

static void inspect(void *context, const struct bare_form *form)
{
    struct inspection *inspection = context;
    const struct bare_filter *filter = inspection->filter;
    const bool has_size = bare_passes(inspection->bare, form, filter);
    /* The user may have counted the width as a column. */
    const bool has_stride = form->stride == inspection->assumed->stride && !form->header &&
                            form->layout == inspection->assumed->layout &&
                            form->height == inspection->assumed->height;
    if (form->has_widths && (has_size || has_stride))
        inspection->has_numbers |= shows_widths(inspection, form);
    if (has_size && form->header)
        inspection->has_numbers |= form->stated_width || header_has_size(inspection, form);
    if (has_size && !form->header && !form->has_widths && filter->width >= NARROWEST_LETTER &&
        filter->height >= LOWEST_LETTER)
        inspection->has_letters |= shows_letters(inspection, form);
}

bool bare_find_doubt(const struct bare_array *bare, const struct bare_form *assumed,
                     const struct bare_filter *filter, enum bare_doubt *doubt, lcdkit_error *err)
{
    struct inspection inspection = {bare, assumed, filter, .has_numbers = false};
    letter_shapes_init(&inspection.shapes);
    inspection.assumed_likeness = measure_lettering(&inspection, assumed).any;
    *doubt = BARE_NO_DOUBT;
    bare_each_form(bare, inspect, &inspection);
    struct layout_ranking ranking;
    const struct packed_dots dots = {bare->low_first.data, bare->count, filter->width,
                                     filter->height};
    if (!rank_layouts(dots, &ranking, err))
        return false;
    const struct ranked_layout *own = ranking_find(&ranking, assumed->layout);
    if (inspection.has_numbers)
        *doubt = BARE_SHOWS_NUMBERS;
    else if (own && is_clearly_smoother(&ranking.items[0], own))
        *doubt = BARE_SHOWS_LAYOUT;
    else if (inspection.has_letters && !has_letters_in_place(bare, assumed))
        *doubt = BARE_SHOWS_LETTERS;
    return true;
}
