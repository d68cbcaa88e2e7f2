#include "targets/bare_guess.h"

#include <math.h>

#include "targets/letter_shapes.h"

enum {
    MOST_GUESSED_GLYPHS = 256, /* further codes belong to no 8-bit code page */
    FEWEST_LETTERS = 10,       /* from which codes are guessed: the digits */
    MOST_NUMBER_GLYPHS = 20,   /* in a font of the digits and a few signs */
    RUN = 10,                  /* letters that are judged together */
    LONGEST_MOVE = 7,          /* in codes; so many signs lie between 9 and A */
    SHORTEST_SIDE = 3,         /* dots that a letter needs */
    LONGEST_SIDE_RATIO = 11    /* of a stored cell, such as 3 columns of 32 bits */
};

/* These are in the unit of letter_likeness(). */
static const double LEAST_MEAN = 0.32;   /* real fonts have 0.37 (seven segments) to 0.77 */
static const double LEAST_IN_RUN = 0.13; /* letters under wrong codes have about 0 */
static const double LEAST_MARGIN = 0.8;  /* in the sum; as if two more letters were right */
static const double LEAST_GAIN = 1.2;   /* in the sum; two or three letters that are one code off */
static const double LEAST_MOVED = 0.45; /* the mean of a run of letters that stand at other codes */
static const double STRUCTURE_BONUS = 2; /* in the sum, for a header or widths that fit */

struct score {
    size_t letters;
    double sum;
    double turned_sums[VIEW_COUNT]; /* of the glyphs in each view */
    uint32_t stray_code;
};

struct search {
    const struct bare_array *bare;
    const struct bare_filter *filter;
    size_t dots_left;
    struct letter_shapes shapes;
    struct bare_cell cell;

    struct bare_form best;
    struct score best_score;
    double best_total, second_total;
};

bool bare_passes(const struct bare_array *bare, const struct bare_form *form,
                 const struct bare_filter *filter)
{
    return (!filter->width || bare_has_size(bare, form, filter->width, filter->height)) &&
           (!filter->has_layout || bare_has_layout(bare, form, filter->layout));
}

const struct codes *bare_names_for(const struct bare_form *form, const struct cell_names *names)
{
    for (size_t i = 0; names && i < READING_COUNT; i++)
        if (names->readings[i].count == form->count)
            return &names->readings[i];
    return NULL;
}

static void spend(struct search *search, size_t dots)
{
    search->dots_left -= min_size(search->dots_left, dots);
}

/* The letters are left out if the form shows early that it is wrong. */
static struct score score_form(struct search *search, const struct bare_form *form)
{
    struct score score = {0};
    double run[RUN] = {0}, run_sum = 0;
    uint32_t run_codes[RUN] = {0};
    for (size_t i = 0; i < form->count && search->dots_left; i++) {
        const uint32_t code = bare_code(form, i);
        if (!has_letter_shape(code))
            continue;
        spend(search, area_of(form->width, form->height));
        if (bare_is_blank(search->bare, form, i))
            continue;
        const struct bitmap dots = bare_unpack(search->bare, form, i, &search->cell);
        const struct likeness views = letter_likeness(&search->shapes, &dots, code);
        const double likeness = views.in_view[0];
        for (size_t view = 1; view < VIEW_COUNT; view++)
            score.turned_sums[view] += views.in_view[view];
        const size_t slot = score.letters++ % RUN;
        score.sum += likeness;
        run_sum += likeness - run[slot];
        run[slot] = likeness;
        run_codes[slot] = code;
        if (score.letters < RUN || run_sum >= LEAST_IN_RUN * RUN || score.stray_code)
            continue;
        if (score.letters == RUN && run_sum < LEAST_IN_RUN * RUN / 2)
            return (struct score){0};
        score.stray_code = run_codes[score.letters % RUN];
    }
    return score;
}

/* Where a few glyphs in a row look more like the letters that are `step` codes on; or 0. */
static uint32_t find_shifted_run(struct search *search, int32_t step)
{
    const struct bare_form *form = &search->best;
    double gain = 0;
    uint32_t start = 0;
    for (size_t i = 0; i < form->count; i++) {
        const uint32_t code = bare_code(form, i), other = code + (uint32_t)step;
        if (!has_letter_shape(code) || !has_letter_shape(other))
            continue;
        const struct bitmap dots = bare_unpack(search->bare, form, i, &search->cell);
        start = gain > 0 ? start : code;
        gain = fmax(gain + letter_likeness(&search->shapes, &dots, other).in_view[0] -
                        letter_likeness(&search->shapes, &dots, code).in_view[0],
                    0);
        if (gain >= LEAST_GAIN)
            return start;
    }
    return 0;
}

/* The mean likeness of the glyphs from `code` on to the letters from `letter` on. */
static double run_likeness(struct search *search, uint32_t code, uint32_t letter)
{
    const struct bare_form *form = &search->best;
    double sum = 0;
    for (uint32_t i = 0; i < RUN; i++) {
        const size_t index = code + i - form->first_code;
        if (index >= form->count || !has_letter_shape(letter + i))
            return 0;
        const struct bitmap dots = bare_unpack(search->bare, form, index, &search->cell);
        sum += letter_likeness(&search->shapes, &dots, letter + i).in_view[0];
    }
    return sum / RUN;
}

static bool has_moved_letters(struct search *search)
{
    /* These runs cover both alphabets. */
    for (const char *start = "AIQaiq"; *start; start++) {
        const uint32_t letter = (uint32_t)*start;
        const double in_place = fmax(run_likeness(search, letter, letter), LEAST_MOVED);
        for (uint32_t code = letter - LONGEST_MOVE; code <= letter + LONGEST_MOVE; code++)
            if (run_likeness(search, code, letter) > in_place)
                return true;
    }
    return false;
}

/*
 * Many fonts in the commonest form, plain columns, have another script in the place of Latin
 * letters. Then the space and the digits confirm the codes.
 */
static bool has_other_script(struct search *search)
{
    const struct bare_form *form = &search->best;
    const bool is_plain = !form->names && !form->header && !form->has_widths && !form->is_swapped &&
                          !bare_is_by_rows(form) && !bare_is_msb_first(form);
    return is_plain && form->first_code <= ' ' && form->first_code + form->count > 'Z' &&
           run_likeness(search, '0', '0') >= LEAST_MEAN && !has_moved_letters(search);
}

static void try_form(struct search *search, const struct bare_form *form)
{
    const struct score score = score_form(search, form);
    if (score.letters < (form->names ? 1 : FEWEST_LETTERS))
        return;
    const double total =
        score.sum + STRUCTURE_BONUS * (form->has_widths + (form->stated_width > 0));
    search->second_total = fmax(search->second_total, fmin(total, search->best_total));
    if (total > search->best_total) {
        search->best = *form;
        search->best_score = score;
        search->best_total = total;
    }
}

/* Whether the element at this place in each glyph may be a code or a width, and not dots. */
static bool may_be_number(const struct bare_array *bare, const struct bare_form *form, size_t place)
{
    const uint32_t first = bare_element(bare->array, form->header + place);
    bool counts_up = true, is_width = true;
    for (size_t i = 0; i < form->count; i++) {
        const uint32_t value = bare_element(bare->array, form->header + i * form->stride + place);
        counts_up &= value == first + i;
        is_width &= value > 0 && value <= (uint32_t)form->width;
    }
    return counts_up || is_width;
}

/* Whether the glyphs beside the digits are their neighbours in ASCII, from '-' or '.' to ':'. */
static bool has_number_signs(struct search *search, const struct bare_form *form)
{
    const uint32_t first = form->first_code, last = bare_code(form, form->count - 1);
    if (first < '-' || first == '/' || last > ':')
        return false;
    spend(search, area_of(form->width, form->height));
    const struct bitmap zero = bare_unpack(search->bare, form, '0' - first, &search->cell);
    const struct rect zero_ink = bitmap_ink(&zero);
    for (uint32_t code = first; code <= last; code++) {
        if (has_letter_shape(code))
            continue;
        const struct bitmap dots = bare_unpack(search->bare, form, code - first, &search->cell);
        if (!looks_like_sign(&dots, code, zero_ink))
            return false;
    }
    return true;
}

/*
 * Most signs are not recognised, so they must lie between known glyphs. After the ten digits
 * alone, for example, a font may have any signs in any order.
 */
static bool has_likely_codes(struct search *search, const struct bare_form *form)
{
    const struct bare_array *bare = search->bare;
    const uint32_t code = form->first_code;
    const size_t last = code + form->count - 1;
    if (form->stated_width)
        return code == form->stated_code;
    if (code == 0 || code == 1 || code == ' ')
        return last >= '9' && bare_is_blank(bare, form, ' ' - code);
    const bool is_for_numbers = code <= '0' && last >= '9' && form->count <= MOST_NUMBER_GLYPHS;
    const bool is_whole = is_for_numbers
                              ? search->filter->takes_any_signs || has_number_signs(search, form)
                          : code == '!' ? last >= 'Z' && !bare_is_blank(bare, form, 0)
                          : code == '0' ? last >= 'Z'
                                        : code == 'A' && (last == 'Z' || last >= 'z');
    /* There is no blank space to show that all elements are dots. */
    return is_whole && (form->has_widths || !may_be_number(bare, form, 0)) &&
           !may_be_number(bare, form, form->stride - 1);
}

static void visit(void *context, const struct bare_form *stored)
{
    struct search *search = context;
    struct bare_form form = *stored;
    const int32_t shorter = min32(form.width, form.height), longer = max32(form.width, form.height);
    spend(search, form.count);
    if (shorter < SHORTEST_SIDE || longer > shorter * LONGEST_SIDE_RATIO || !search->dots_left ||
        !bare_passes(search->bare, &form, search->filter))
        return;
    form.names = bare_names_for(&form, search->filter->names);
    if (form.names)
        try_form(search, &form);
    if (search->filter->names || form.count > MOST_GUESSED_GLYPHS)
        return;
    for (form.first_code = 0; form.first_code <= 'a'; form.first_code++)
        if (has_likely_codes(search, &form))
            try_form(search, &form);
}

struct bare_guess bare_guess(const struct bare_array *bare, const struct bare_filter *filter,
                             size_t *dots_left)
{
    if (!*dots_left)
        return (struct bare_guess){0};
    struct search search = {bare, filter, .dots_left = *dots_left};
    letter_shapes_init(&search.shapes);
    spend(&search, sizeof search.cell);
    bare_each_form(bare, visit, &search);
    *dots_left = search.dots_left;
    struct score score = search.best_score;
    const bool lacks_letters = score.stray_code || score.sum < LEAST_MEAN * (double)score.letters;
    const bool is_other_script = lacks_letters && has_other_script(&search);
    for (int32_t step = -1; step <= 1 && !score.stray_code && !search.best.names; step += 2)
        score.stray_code = find_shifted_run(&search, step);
    score.stray_code = is_other_script ? 0 : score.stray_code;
    struct bare_guess guess = {search.best, score.letters, .stray_code = score.stray_code};
    guess.has_letters =
        is_other_script || (score.letters && score.sum >= LEAST_MEAN * (double)score.letters);
    /* A form that is not tried here may be the right one, and the mirror image of the best. */
    double turned_sum = 0;
    for (size_t view = 1; view < VIEW_COUNT; view++)
        turned_sum = fmax(turned_sum, score.turned_sums[view]);
    guess.is_turned = guess.has_letters && turned_sum - score.sum >= LEAST_MARGIN;
    guess.is_clear = guess.has_letters && !score.stray_code && search.dots_left &&
                     score.sum - turned_sum >= LEAST_MARGIN &&
                     search.best_total - search.second_total >= LEAST_MARGIN;
    return guess;
}
