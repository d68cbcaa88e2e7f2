#include "core/numbered.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"

#define DIGITS "0123456789"

/* A path without the shared folder and without its extension. */
struct stem {
    const char *text, *end;
    const char *number; /* its first digit, or `end` */
};

static const char *next_digit(const char *text, const char *end)
{
    while (text < end && !is_digit(*text))
        text++;
    return text;
}

static struct stem stem_of(const char *text)
{
    const char *end = path_extension(text);
    return (struct stem){text, end, next_digit(text, end)};
}

bool name_has_number(const char *name)
{
    const struct stem stem = stem_of(name);
    return stem.number < stem.end;
}

static size_t shared_folder_length(const struct strings *paths)
{
    const char *first = paths->count ? paths->items[0] : "";
    size_t length = strlen(first);
    for (size_t i = 1; i < paths->count; i++) {
        size_t same = 0;
        while (same < length && first[same] == paths->items[i][same])
            same++;
        length = same;
    }
    while (length > 0 && !is_path_separator(first[length - 1]))
        length--;
    return length;
}

static int compare_sizes(size_t a, size_t b)
{
    return (a > b) - (a < b);
}

/* 0 for one series. Both must have a number. */
static int compare_series(struct stem a, struct stem b)
{
    const size_t length = (size_t)(a.number - a.text);
    int order = compare_sizes(length, (size_t)(b.number - b.text));
    for (size_t i = 0; order == 0 && i < length; i++)
        order = ascii_lower(a.text[i]) - ascii_lower(b.text[i]);
    return order;
}

static bool are_of_one_series(struct stem a, struct stem b)
{
    return a.number < a.end && b.number < b.end && compare_series(a, b) == 0;
}

/* Moves both to the first numbers that differ, and compares those. 0 if either runs out first. */
static int find_difference(struct stem *a, struct stem *b)
{
    while (a->number < a->end && b->number < b->end) {
        const char *x = a->number + strspn(a->number, "0"), *y = b->number + strspn(b->number, "0");
        const size_t x_length = strspn(x, DIGITS), y_length = strspn(y, DIGITS);
        const int order =
            x_length == y_length ? memcmp(x, y, x_length) : compare_sizes(x_length, y_length);
        if (order != 0)
            return order;
        a->number = next_digit(x + x_length, a->end);
        b->number = next_digit(y + y_length, b->end);
    }
    return 0;
}

struct entry {
    char *path;
    struct stem stem;
    size_t place; /* in the list; later that of the first path of its series */
};

static int by_series(const void *left, const void *right)
{
    const struct entry *a = left, *b = right;
    int order = (a->stem.number < a->stem.end) - (b->stem.number < b->stem.end);
    order = order ? order : compare_series(a->stem, b->stem);
    return order ? order : compare_sizes(a->place, b->place);
}

static int by_numbers(const void *left, const void *right)
{
    struct entry a = *(const struct entry *)left, b = *(const struct entry *)right;
    int order = compare_sizes(a.place, b.place);
    order = order ? order : find_difference(&a.stem, &b.stem);
    order = order ? order : (a.stem.number < a.stem.end) - (b.stem.number < b.stem.end);
    return order ? order : strcmp(a.path, b.path);
}

bool sort_by_numbers(struct strings *paths, lcdkit_error *err)
{
    struct entry *entries = allocate(paths->count, sizeof *entries, err);
    if (!entries)
        return false;
    const size_t shared = shared_folder_length(paths);
    for (size_t i = 0; i < paths->count; i++)
        entries[i] = (struct entry){paths->items[i], stem_of(paths->items[i] + shared), i};
    qsort(entries, paths->count, sizeof *entries, by_series);
    for (size_t i = 1; i < paths->count; i++)
        if (are_of_one_series(entries[i - 1].stem, entries[i].stem))
            entries[i].place = entries[i - 1].place;
    qsort(entries, paths->count, sizeof *entries, by_numbers);
    for (size_t i = 0; i < paths->count; i++)
        paths->items[i] = entries[i].path;
    free(entries);
    return true;
}

bool is_in_series(const struct strings *paths, size_t index)
{
    char *const *items = paths->items;
    const struct stem own = stem_of(path_base(items[index]));
    return (index > 0 && are_of_one_series(own, stem_of(path_base(items[index - 1])))) ||
           (index + 1 < paths->count &&
            are_of_one_series(own, stem_of(path_base(items[index + 1]))));
}

/* From one number to the next; 0 if they are too large to tell. */
static int32_t step_between(const char *from, const char *to)
{
    int32_t low, high;
    return scan_number(&from, 10, &low) && scan_number(&to, 10, &high) ? abs(high - low) : 0;
}

struct numbering numbering_of(const struct strings *paths)
{
    struct numbering numbering = {0};
    const size_t shared = shared_folder_length(paths);
    int32_t smallest_step = 0;
    size_t first_step = 0, steps = 0, smallest_steps = 0;
    for (size_t i = 0; i < paths->count; i++)
        numbering.has_numbers |= name_has_number(paths->items[i] + shared);
    for (size_t i = 1; i < paths->count; i++) {
        struct stem a = stem_of(paths->items[i - 1] + shared),
                    b = stem_of(paths->items[i] + shared);
        if (!are_of_one_series(a, b)) {
            numbering.new_series = numbering.new_series ? numbering.new_series : i;
        } else if (find_difference(&a, &b) == 0) {
            numbering.repeat = numbering.repeat ? numbering.repeat : i;
        } else {
            const int32_t step = step_between(a.number, b.number);
            steps++;
            if (step > 0 && step <= smallest_step)
                smallest_steps = step < smallest_step ? 1 : smallest_steps + 1;
            if (step > 0 && smallest_step == 0) {
                smallest_steps = 1;
                smallest_step = step;
                first_step = i;
            } else if (step > 0 && step < smallest_step) {
                smallest_step = step;
                numbering.gap = first_step;
            } else if (step > smallest_step && !numbering.gap) {
                numbering.gap = i;
            }
        }
    }
    numbering.is_mostly_even = 2 * smallest_steps > steps;
    return numbering;
}
