#include "emit/timeline.h"

#include <stdlib.h>

#include "core/bounds.h"

/* Rounds of unrelated lengths may take days to meet again. Few people watch for over a minute. */
enum { LONGEST_JOINT_LOOP_MS = 60000 };

static uint64_t earlier(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static uint64_t later(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

static uint64_t greatest_common_divisor(uint64_t a, uint64_t b)
{
    while (b != 0) {
        const uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* NEVER_MS if it is too large. Neither may be 0. */
static uint64_t least_common_multiple(uint64_t a, uint64_t b)
{
    if (a >= NEVER_MS / b)
        return NEVER_MS;
    return a / greatest_common_divisor(a, b) * b;
}

void loop_add(struct loop *loop, uint64_t round_ms, uint64_t shortest_ms)
{
    if (round_ms == 0)
        return;
    loop->repeat_ms = loop->repeat_ms ? least_common_multiple(loop->repeat_ms, round_ms) : round_ms;
    loop->longest_ms = later(loop->longest_ms, round_ms);
    loop->has_too_short_frames |= shortest_ms < SHORTEST_PICTURE_MS;
}

static uint64_t delay_of(const struct frame *frame)
{
    return (uint64_t)max32(frame->delay_ms, 1);
}

static struct loop loop_of_sequence(const struct sequence *sequence, struct loop others)
{
    uint64_t round_ms = 0, shortest_ms = NEVER_MS;
    for (size_t i = 0; sequence->count > 1 && i < sequence->count; i++) {
        round_ms += delay_of(&sequence->frames[i]);
        shortest_ms = earlier(shortest_ms, delay_of(&sequence->frames[i]));
    }
    loop_add(&others, round_ms, shortest_ms);
    return others;
}

static const struct frame *frame_at(const struct sequence *sequence, uint64_t time_ms,
                                    uint64_t *due_ms)
{
    const uint64_t round_ms = loop_of_sequence(sequence, (struct loop){0}).repeat_ms;
    const struct frame *frame = sequence->frames;
    *due_ms = NEVER_MS;
    if (round_ms == 0)
        return frame;
    for (time_ms %= round_ms; time_ms >= delay_of(frame); frame++)
        time_ms -= delay_of(frame);
    *due_ms = delay_of(frame) - time_ms;
    return frame;
}

uint64_t sequence_due_ms(const struct artwork *art, size_t index, uint64_t time_ms)
{
    if (art->motion)
        return art->motion->due_ms(art->motion, index, time_ms);
    uint64_t due_ms;
    frame_at(&art->sequences[index], time_ms, &due_ms);
    return due_ms;
}

static bool copy_dots(const struct frame *frame, struct bitmap *dots, lcdkit_error *err)
{
    return bitmap_cut(dots, &frame->dots,
                      (struct rect){0, 0, frame->dots.width, frame->dots.height}, err);
}

bool sequence_dots_at(const struct artwork *art, size_t index, uint64_t time_ms,
                      struct bitmap *dots, lcdkit_error *err)
{
    uint64_t due_ms;
    if (!art->motion || sequence_due_ms(art, index, time_ms) == NEVER_MS)
        return copy_dots(frame_at(&art->sequences[index], time_ms, &due_ms), dots, err);
    struct sequence drawn = {0};
    const bool ok = art->motion->draw(art->motion, index, time_ms, &drawn, err) &&
                    copy_dots(drawn.frames, dots, err);
    sequence_free(&drawn);
    return ok;
}

static uint64_t in_whole_ticks(uint64_t time_ms)
{
    return (time_ms + TICK_MS / 2) / TICK_MS * TICK_MS;
}

/* Each start is rounded, and not each delay, so that no error adds up. Something must move. */
static struct moment moment_after(const struct artwork *art, struct moment last)
{
    uint64_t due_ms = NEVER_MS;
    for (size_t i = 0; i < art->count; i++)
        due_ms = earlier(due_ms, sequence_due_ms(art, i, last.time_ms));
    const uint64_t change_ms = last.time_ms + due_ms,
                   soonest_ms = last.start_ms + SHORTEST_PICTURE_MS;
    if (in_whole_ticks(change_ms) < soonest_ms)
        return (struct moment){soonest_ms, soonest_ms};
    return (struct moment){change_ms, in_whole_ticks(change_ms)};
}

static struct loop loop_of_artwork(const struct artwork *art)
{
    struct loop loop = {0};
    for (size_t i = 0; i < art->count; i++) {
        if (art->motion)
            art->motion->measure(art->motion, i, &loop);
        else
            loop = loop_of_sequence(&art->sequences[i], loop);
    }
    return loop;
}

bool timeline_make(struct timeline *timeline, const struct artwork *art, lcdkit_error *err)
{
    const struct loop loop = loop_of_artwork(art);
    const uint64_t length_ms =
        earlier(loop.repeat_ms, later(loop.longest_ms, LONGEST_JOINT_LOOP_MS));
    *timeline = (struct timeline){.end_ms = in_whole_ticks(length_ms)};
    struct moment next = {0};
    bool has_more;
    do {
        struct moment *moments = list_grow(timeline->moments, timeline->count, sizeof next, err);
        if (!moments)
            return false;
        timeline->moments = moments;
        moments[timeline->count++] = next;
        next = length_ms ? moment_after(art, next) : next;
        has_more = next.start_ms + SHORTEST_PICTURE_MS <= timeline->end_ms;
    } while (has_more && timeline->count < MAX_FRAMES);

    if (has_more) {
        timeline->end_ms = next.start_ms;
        note(art->notes,
             "the preview ends after %d frames, which is its limit, and then starts again",
             MAX_FRAMES);
    } else if (length_ms < loop.repeat_ms) {
        note(art->notes,
             "the parts that move take long to come round together, so the preview shows the first "
             "%d s and then jumps to its start",
             (int32_t)(length_ms / 1000));
    }
    if (loop.has_too_short_frames)
        note(art->notes,
             "browsers show each picture of a GIF file for at least %d ms, so the preview skips "
             "some "
             "shorter frames to keep the pace",
             SHORTEST_PICTURE_MS);
    return true;
}
