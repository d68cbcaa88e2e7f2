/* The frames as they are written for a panel with the key rotate. */
#ifndef EMIT_TURN_H
#define EMIT_TURN_H

#include "cells/frame.h"

/* A copy of the sequences and their masks, turned clockwise. NULL on failure. */
struct sequence *sequences_turn(const struct sequence *upright, size_t count, int32_t quarter_turns,
                                lcdkit_error *err);
/* Frees such a copy, or nothing if it is NULL. */
void sequences_free(struct sequence *sequences, size_t count);

#endif
