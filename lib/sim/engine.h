/* A simulated MPSSE engine: command bytes in, pin changes on a board and replies out. */
#ifndef SIM_ENGINE_H
#define SIM_ENGINE_H

#include "sim/board.h"

/* Starts zeroed; board_init() its board, then engine_reset(). End with engine_free(). */
struct engine {
    struct board board;
    int64_t now; /* in nanoseconds */
    struct buffer replies;

    uint8_t command[3]; /* the one being received, which may span two transfers */
    size_t received;
    size_t data_left; /* of a shift command */
    uint32_t divisor;
    bool divide_by_5, three_phase;
};

/* What a change of bit mode does: every pin floats, and the modes are the defaults. */
void engine_reset(struct engine *engine);
void engine_feed(struct engine *engine, const uint8_t *data, size_t size);
/* Takes up to `size` bytes of replies, and returns how many there were. */
size_t engine_take_replies(struct engine *engine, uint8_t *data, size_t size);
void engine_free(struct engine *engine);

#endif
