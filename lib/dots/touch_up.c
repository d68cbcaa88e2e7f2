#include "dots/touch_up.h"

#include <stdlib.h>

enum {
    MOST_MENDED_FAULTS =
        12, /* with more, the shape is too fine for this size, and mending makes noise */
    MOST_HARM_LEVELS = 235,     /* of coverage: a dot that is all ink or all paper stays so */
    SQUARE_CORNER_LEVELS = 225, /* of coverage: a corner that is so full is meant to be square */
};

/* One dot, or a short row or column of dots of one colour. */
struct change {
    int32_t x, y, step_x, step_y, length;
    int32_t harm, faults;
};

static void apply(struct fitted_dots *dots, struct change change, bool ink)
{
    for (int32_t i = 0; i < change.length; i++)
        set_dot(dots, change.x + i * change.step_x, change.y + i * change.step_y, ink);
}

/* How far the change goes against the coverage; -1 if it cannot be made. */
static int32_t harm_of(const struct fitted_dots *dots, struct change change, int32_t threshold)
{
    const bool was_ink = dots->ink[fitted_index(dots, change.x, change.y)];
    int32_t harm = 0;
    for (int32_t i = 0; i < change.length; i++) {
        const int32_t x = change.x + i * change.step_x, y = change.y + i * change.step_y;
        if (x >= dots->width || y >= dots->height || dots->ink[fitted_index(dots, x, y)] != was_ink)
            return -1;
        const int32_t coverage = dots->coverage[fitted_index(dots, x, y)];
        if ((was_ink ? coverage : 255 - coverage) > MOST_HARM_LEVELS)
            return -1;
        harm += abs(coverage - threshold) + 1;
    }
    return harm;
}

static void try_change(const struct topology *topology, struct fitted_dots *dots,
                       struct change change, int32_t threshold, int32_t faults, struct change *best)
{
    const int32_t index = fitted_index(dots, change.x, change.y);
    const bool was_ink = dots->ink[index];
    change.harm = harm_of(dots, change, threshold);
    if (change.harm < 0 || (best->length && change.harm >= best->harm))
        return;
    const bool is_mirrored =
        dots->fits[ACROSS]->mirror != NO_MIRROR || dots->fits[DOWN]->mirror != NO_MIRROR;
    if (change.length == 1 && !is_mirrored && is_simple_dot(dots, index))
        return;
    apply(dots, change, !was_ink);
    change.faults = topology_faults(topology, dots);
    apply(dots, change, was_ink);
    if (change.faults < faults)
        *best = change;
}

/* The least harmful change of this length that removes a fault. It has no length if there is none.
 */
static struct change find_change(const struct topology *topology, struct fitted_dots *dots,
                                 int32_t threshold, int32_t faults, int32_t length)
{
    struct change best = {0};
    for (int32_t y = 0; y < dots->height; y++) {
        for (int32_t x = 0; x < dots->width; x++) {
            try_change(topology, dots, (struct change){x, y, 1, 0, length, 0, 0}, threshold, faults,
                       &best);
            if (length > 1)
                try_change(topology, dots, (struct change){x, y, 0, 1, length, 0, 0}, threshold,
                           faults, &best);
        }
    }
    return best;
}

int32_t mend_topology(const struct topology *topology, struct fitted_dots *dots, int32_t threshold,
                      int32_t *harm)
{
    enum { LONGEST_CHANGE_DOTS = 2 };
    int32_t faults = topology_faults(topology, dots);
    for (int32_t length = 1;
         faults > 0 && faults <= MOST_MENDED_FAULTS && length <= LONGEST_CHANGE_DOTS;) {
        const struct change change = find_change(topology, dots, threshold, faults, length);
        if (change.length == 0) {
            length++;
            continue;
        }
        apply(dots, change, !dots->ink[fitted_index(dots, change.x, change.y)]);
        *harm += change.harm;
        faults = change.faults;
        length = 1;
    }
    return faults;
}

/* The dot has ink on two sides that meet, and nothing in the corner between them or on the other
 * sides. */
static bool is_step_corner(const struct fitted_dots *dots, int32_t index)
{
    const uint8_t *at = dots->ink + index;
    const int32_t stride = dots->stride;
    if (!*at || at[-1] == at[1] || at[-stride] == at[stride])
        return false;
    const int32_t across = at[1] ? 1 : -1, down = at[stride] ? stride : -stride;
    return !at[across + down] && !at[-across - down] && (at[across - down] || at[down - across]);
}

void thin_staircases(struct fitted_dots *dots)
{
    /* The least covered go first, so that the line stays where the stroke is. */
    enum { STEP_LEVELS = 8 };
    for (int32_t limit = 0; limit <= SQUARE_CORNER_LEVELS + STEP_LEVELS;) {
        int32_t least_left = UINT8_MAX;
        for (int32_t y = 0; y < dots->height; y++) {
            for (int32_t x = 0; x < dots->width; x++) {
                const int32_t index = fitted_index(dots, x, y);
                if (!is_step_corner(dots, index))
                    continue;
                if (dots->coverage[index] <= limit)
                    set_dot(dots, x, y, false);
                else
                    least_left = min32(least_left, dots->coverage[index]);
            }
        }
        limit = divide_up(least_left, STEP_LEVELS) * STEP_LEVELS;
    }
}

static int32_t count_ink_around(const struct fitted_dots *dots, struct dot dot)
{
    int32_t count = 0;
    for (int32_t dy = -1; dy <= 1; dy++)
        for (int32_t dx = -1; dx <= 1; dx++)
            count += (dx || dy) && dots->ink[fitted_index(dots, dot.x + dx, dot.y + dy)];
    return count;
}

static void draw_lone_dot(const struct landmark *landmark, struct fitted_dots *dots)
{
    enum { NEIGHBOURS = 8 };
    struct dot near[NEAR_DOTS];
    const size_t count = dots_near(dots, landmark->position, near);
    if (count == 0 || dots->ink[fitted_index(dots, near[0].x, near[0].y)] == landmark->is_ink)
        return;
    for (size_t i = 0; i < count; i++) {
        if (count_ink_around(dots, near[i]) == (landmark->is_ink ? 0 : NEIGHBOURS)) {
            set_dot(dots, near[i].x, near[i].y, landmark->is_ink);
            return;
        }
    }
}

void draw_lone_dots(const struct topology *topology, struct fitted_dots *dots)
{
    for (size_t i = 0; i < topology->count; i++)
        if (topology->landmarks[i].is_lone_dot)
            draw_lone_dot(&topology->landmarks[i], dots);
}
