#include "emit/turn.h"

#include <stdlib.h>
#include <string.h>

static bool turn_frames(struct sequence *turned, const struct sequence *upright,
                        int32_t quarter_turns, lcdkit_error *err)
{
    turned->quarter_turns = quarter_turns;
    for (const struct frame *from = upright->frames; from < upright->frames + upright->count;
         from++) {
        struct frame *to = sequence_add(turned, from->dots.width, from->dots.height, err);
        if (!to || !bitmap_turn(&to->dots, &from->dots, quarter_turns, err))
            return false;
        to->delay_ms = from->delay_ms;
    }
    return true;
}

static bool turn_sequence(struct sequence *turned, const struct sequence *upright,
                          int32_t quarter_turns, lcdkit_error *err)
{
    memcpy(turned->name, upright->name, sizeof turned->name);
    turned->is_text = upright->is_text;
    if (upright->origin && !(turned->origin = copy_string(upright->origin, err)))
        return false;
    if (upright->mask && !(turned->mask = allocate(1, sizeof *turned->mask, err)))
        return false;
    return turn_frames(turned, upright, quarter_turns, err) &&
           (!upright->mask || turn_frames(turned->mask, upright->mask, quarter_turns, err));
}

struct sequence *sequences_turn(const struct sequence *upright, size_t count, int32_t quarter_turns,
                                lcdkit_error *err)
{
    struct sequence *turned = allocate(count, sizeof *turned, err);
    for (size_t i = 0; turned && i < count; i++) {
        if (!turn_sequence(&turned[i], &upright[i], quarter_turns, err)) {
            sequences_free(turned, count);
            return NULL;
        }
    }
    return turned;
}

void sequences_free(struct sequence *sequences, size_t count)
{
    for (size_t i = 0; sequences && i < count; i++)
        sequence_free(&sequences[i]);
    free(sequences);
}
