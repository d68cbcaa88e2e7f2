/*
 * A controller as its datasheet describes it. The models take nothing from the drivers: each
 * opcode and time is written again here, so that one slip cannot hide in both.
 */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include "cells/cells.h"

struct violations;

/* In nanoseconds. A `write_pulse_80` of 0 means that the chip has no 80 mode. */
struct model_limits {
    int32_t cycle, write_pulse, read_pulse, write_pulse_80, rest;
    int32_t address_setup, data_setup, hold, access;
};

struct model {
    const char *controller; /* its name */
    size_t size;            /* of a chip's state, which starts zeroed */

    /* Learns what the module has around the chip. May be NULL. */
    void (*fit)(void *chip, const struct panel *panel);
    /* Those that return a number return how long the chip is then busy, in nanoseconds. */
    int64_t (*power_on)(void *chip, uint64_t *seed);
    /* Adds the dots that this chip drives. */
    void (*draw)(const void *chip, const struct panel *panel, int32_t index, struct bitmap *glass);

    /* For a chip with a parallel bus. */
    struct model_limits limits;
    bool status_rs;      /* the level of RS that reads the status, which is allowed while busy */
    bool busy_until_end; /* the busy time runs to the end of the next strobe, not its start */
    int64_t (*reset_edge)(void *chip); /* NULL if it has no such pin */
    int64_t (*write)(void *chip, bool rs, uint8_t value);
    uint8_t (*read)(const void *chip, bool rs, bool busy);
    int64_t (*end_read)(void *chip, bool rs);
    /* Whether stopping its clock would leave DC on the glass. NULL if it has an oscillator. */
    bool (*needs_clock)(const void *chip);

    /* For a chip that takes whole messages. `begin_write` says that it has been addressed. */
    void (*begin_write)(void *chip);
    void (*write_byte)(void *chip, uint8_t byte, struct violations *violations, int64_t now);
    uint8_t (*read_byte)(void *chip);
    bool (*got_unlisted_command)(const void *chip);
};

extern const struct model sed1520_model, lc7981_model, hd44780_model, ssd1306_model, sh1106_model;

/* Repeatable garbage, for what a chip holds at power-on. */
static inline uint8_t garbage(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint8_t)(*seed >> 56);
}

#endif
