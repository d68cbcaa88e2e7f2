#include "screen/motion.h"

#include <stdlib.h>

#include "firmware/screen/values.h"
#include "screen/conditions.h"
#include "screen/draw.h"

struct screen_motion {
    struct motion motion;
    const struct screen_file *file;
    size_t count;
    struct readings views[]; /* without items for a view that stands still */
};

static const struct screen_motion *screen_of(const struct motion *motion)
{
    return (const struct screen_motion *)motion;
}

/* The clock wraps, as that of the firmware does. */
static struct readings readings_at(const struct motion *motion, size_t view, uint64_t time_ms)
{
    struct readings readings = screen_of(motion)->views[view];
    readings.time_ms += (uint32_t)time_ms;
    return readings;
}

static void measure_item(const struct screen_file *file, const struct item *item,
                         struct readings readings, struct loop *loop)
{
    readings.time_ms = 0;
    const uint32_t first_ms = item_due_ms(file, item, &readings);
    if (first_ms == LCDKIT_NEVER)
        return;
    uint32_t shortest_ms = first_ms;
    readings.time_ms = first_ms;
    int32_t frames = 1;
    for (bool is_last = false; !is_last;) {
        const uint32_t step_ms = item_due_ms(file, item, &readings);
        readings.time_ms += step_ms;
        shortest_ms = step_ms < shortest_ms ? step_ms : shortest_ms;
        /* Of the steps of a text, only the last one stays as long as the first. */
        is_last = item->text ? step_ms >= first_ms : ++frames == item->strokes->frames;
    }
    loop_add(loop, readings.time_ms, shortest_ms);
}

static void measure(const struct motion *motion, size_t view, struct loop *loop)
{
    const struct screen_file *file = screen_of(motion)->file;
    const struct readings *readings = &screen_of(motion)->views[view];
    for (size_t i = 0; readings->items && i < file->item_count; i++)
        if (item_moves(&file->items[i]) && item_is_shown(&file->items[i], readings))
            measure_item(file, &file->items[i], *readings, loop);
}

static uint64_t due_ms(const struct motion *motion, size_t view, uint64_t time_ms)
{
    const struct readings readings = readings_at(motion, view, time_ms);
    return readings.items ? screen_due_ms(screen_of(motion)->file, &readings) : NEVER_MS;
}

static bool draw(const struct motion *motion, size_t view, uint64_t time_ms,
                 struct sequence *sequence, lcdkit_error *err)
{
    const struct readings readings = readings_at(motion, view, time_ms);
    return screen_add_frame(screen_of(motion)->file, &readings, sequence, err);
}

static void release(struct motion *motion)
{
    struct screen_motion *screen = (struct screen_motion *)motion;
    for (size_t i = 0; i < screen->count; i++)
        readings_free(&screen->views[i]);
    free(screen);
}

struct motion *screen_motion_new(const struct screen_file *file, size_t views, lcdkit_error *err)
{
    struct screen_motion *screen = allocate(1, sizeof *screen + views * sizeof *screen->views, err);
    if (!screen)
        return NULL;
    screen->motion = (struct motion){measure, due_ms, draw, release};
    screen->file = file;
    screen->count = views;
    return &screen->motion;
}

bool screen_motion_set_view(struct motion *motion, size_t view, const struct readings *readings,
                            lcdkit_error *err)
{
    struct screen_motion *screen = (struct screen_motion *)motion;
    return screen_due_ms(screen->file, readings) == LCDKIT_NEVER ||
           readings_init(&screen->views[view], &screen->file->values, readings, err);
}
