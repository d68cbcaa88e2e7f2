#include "targets/bare_size.h"

#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"

enum {
    MOST_LOST_PERCENT = 5,    /* of the dots; real fonts have a few that their drivers cut off */
    LONGEST_DESCRIPTOR = 256, /* values in a struct, with the letters of a name */
    MOST_TABLES_TRIED = 8
};

/* The dots in each place along the side that is packed into elements, summed over all glyphs. */
struct profile {
    const struct bare_array *bare;
    const struct bare_form *form;
    int32_t length, first, end; /* the last two enclose the ink */
    size_t dots[MAX_FONT_PX], total;
};

static void measure(struct profile *profile)
{
    const struct bare_form *form = profile->form;
    const bool by_rows = bare_is_by_rows(form);
    struct bare_cell cell;
    profile->first = profile->length = min32(by_rows ? form->width : form->height, MAX_FONT_PX);
    for (size_t i = 0; i < form->count; i++) {
        const struct bitmap dots = bare_unpack(profile->bare, form, i, &cell);
        for (int32_t along = 0; along < profile->length; along++)
            for (int32_t line = 0; line < (by_rows ? form->height : form->width); line++)
                profile->dots[along] +=
                    bitmap_get(&dots, by_rows ? along : line, by_rows ? line : along);
    }
    for (int32_t along = 0; along < profile->length; along++) {
        profile->total += profile->dots[along];
        profile->first = profile->dots[along] ? min32(profile->first, along) : profile->first;
        profile->end = profile->dots[along] ? along + 1 : profile->end;
    }
}

static size_t dots_outside(const struct profile *profile, int32_t start, int32_t length)
{
    size_t dots = 0;
    for (int32_t along = 0; along < profile->length; along++)
        dots += along < start || along >= start + length ? profile->dots[along] : 0;
    return dots;
}

/* Puts a size at the end of the elements that holds its dots. False if neither does. */
static bool place(const struct profile *profile, int32_t width, int32_t height,
                  struct bare_size *size)
{
    const struct bare_form *form = profile->form;
    if (!bare_has_size(profile->bare, form, width, height))
        return false;
    const bool by_rows = bare_is_by_rows(form);
    const int32_t length = by_rows ? width : height, spare = profile->length - length;
    const bool is_at_end =
        spare < 0 ? bare_is_msb_first(form)
                  : dots_outside(profile, spare, length) < dots_outside(profile, 0, length);
    const int32_t start = is_at_end ? spare : 0;
    const size_t lost = dots_outside(profile, start, length);
    if (lost * 100 > profile->total * MOST_LOST_PERCENT)
        return false;
    size->box = (struct rect){by_rows ? start : 0, by_rows ? 0 : start, width, height};
    size->lost_dots = lost;
    return true;
}

static bool refers_to(const struct c_array *descriptor, const struct c_array *array)
{
    return descriptor->is_table && descriptor->bytes.size <= LONGEST_DESCRIPTOR &&
           c_array_refers_to(descriptor, array->name);
}

/* The struct that points to the array, and has its width and height side by side; or NULL. */
static const struct c_array *find_descriptor(const struct c_source *source,
                                             const struct profile *profile, struct bare_size *size)
{
    for (size_t i = 0; i < source->array_count; i++) {
        const struct c_array *descriptor = &source->arrays[i];
        if (!refers_to(descriptor, profile->bare->array))
            continue;
        for (size_t at = 0; at + 1 < c_array_number_count(descriptor); at++) {
            const int32_t a = clamp32(c_array_number(descriptor, at), 0, MAX_FONT_PX),
                          b = clamp32(c_array_number(descriptor, at + 1), 0, MAX_FONT_PX);
            if (place(profile, a, b, size) || place(profile, b, a, size))
                return descriptor;
        }
    }
    return NULL;
}

/* A name such as font_6x13 counts only if it cuts off no dot. */
static bool place_by_name(const struct profile *profile, struct bare_size *size)
{
    const char *at = profile->bare->array->name;
    while (*(at += strcspn(at, "0123456789"))) {
        int32_t width = 0, height = 0;
        for (; *at >= '0' && *at <= '9'; at++)
            width = min32(width * 10 + *at - '0', MAX_FONT_PX);
        if (ascii_upper(*at) != 'X')
            continue;
        for (at++; *at >= '0' && *at <= '9'; at++)
            height = min32(height * 10 + *at - '0', MAX_FONT_PX);
        struct bare_size named = {0};
        if (place(profile, width, height, &named) && !named.lost_dots) {
            *size = named;
            return true;
        }
    }
    return false;
}

/* Rows are cut to their dots, but one blank column beside those is the gap between letters. */
static struct rect box_by_dots(const struct profile *profile)
{
    const struct bare_form *form = profile->form;
    const int32_t before = profile->first, after = profile->length - profile->end;
    if (!bare_is_by_rows(form) || !profile->total || max32(before, after) <= 1)
        return (struct rect){0, 0, form->width, form->height};
    if (before > after)
        return (struct rect){before, 0, form->width - before, form->height};
    return (struct rect){0, 0, profile->end + (before == 0), form->height};
}

static bool holds_widths(const struct profile *profile, const struct c_array *table,
                         struct rect box)
{
    struct bare_cell cell;
    size_t too_narrow = 0;
    for (size_t i = 0; i < profile->form->count; i++) {
        const struct bitmap dots = bare_unpack(profile->bare, profile->form, i, &cell);
        const struct rect ink = bitmap_ink(&dots);
        if (bare_element(table, i) > (uint32_t)box.width * 2)
            return false;
        too_narrow += ink.x + ink.width - box.x > (int32_t)bare_element(table, i) + 1;
    }
    return too_narrow * 100 <= profile->form->count * MOST_LOST_PERCENT;
}

/* If the font has a struct, only a table that the struct points to counts. */
static const struct c_array *find_widths(const struct c_source *source,
                                         const struct profile *profile,
                                         const struct c_array *descriptor, struct rect box)
{
    for (size_t i = 0, tried = 0; i < source->array_count && tried < MOST_TABLES_TRIED; i++) {
        const struct c_array *table = &source->arrays[i];
        if (table == profile->bare->array || !is_bare_data(table) ||
            table->bytes.size != profile->form->count ||
            !(descriptor ? refers_to(descriptor, table)
                         : strstr(table->name, "idth") || strstr(table->name, "IDTH")))
            continue;
        tried++;
        if (holds_widths(profile, table, box))
            return table;
    }
    return NULL;
}

struct bare_size bare_find_size(const struct c_source *source, const struct bare_array *bare,
                                const struct bare_form *form, int32_t width, int32_t height)
{
    struct profile profile = {bare, form, .length = 0};
    struct bare_size size = {0};
    measure(&profile);
    if (form->assumed_height)
        return (struct bare_size){{0, 0, form->width, form->assumed_height},
                                  .lost_dots = dots_outside(&profile, 0, form->assumed_height)};
    const struct c_array *descriptor = find_descriptor(source, &profile, &size);
    const bool is_stated =
        descriptor || place(&profile, form->stated_width, form->stated_height, &size);
    /* A driver sends whole pages, also where a font is called 5x7 and has descenders. */
    const bool keeps_pages =
        !bare_is_by_rows(form) && (is_stated ? size.lost_dots > 0 : form->height == 8);
    if (keeps_pages || (!is_stated && !place_by_name(&profile, &size)))
        size = (struct bare_size){.box = box_by_dots(&profile)};
    if (width && !place(&profile, width, height, &size))
        return (struct bare_size){0};
    size.is_stated = is_stated;
    size.widths = form->has_widths ? NULL : find_widths(source, &profile, descriptor, size.box);
    return size;
}
