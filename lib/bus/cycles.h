/* What a driver asks of the bus, with no notion of pins or USB. */
#ifndef BUS_CYCLES_H
#define BUS_CYCLES_H

#include "core/buffer.h"

enum cycle_kind {
    CYCLE_WRITE,
    CYCLE_READ,
    CYCLE_WAIT,  /* only lets `busy_us` pass */
    CYCLE_SENSE, /* drives the data lines with the strobes idle, and reads the adapter's own pins */
    CYCLE_LISTEN, /* a read with no strobe, which a sound panel does not answer */
};

/* Which part of the panel a read checks, for messages. */
enum place_kind { PLACE_DOT, PLACE_CELL, PLACE_GLYPH, PLACE_STATUS };

struct cycle {
    enum cycle_kind kind;
    uint8_t chips; /* a bit for each */
    bool rs;
    uint8_t value;   /* to write, or to expect */
    uint8_t checked; /* the bits of a read that must match */
    uint8_t reply;   /* filled in by the bus */
    int32_t busy_us; /* the controller needs this long afterwards */
    struct {
        enum place_kind kind;
        int32_t x, y;
    } place;
};

/* The least times of a bus cycle, in nanoseconds. */
struct bus_timing {
    int32_t cycle, pulse, rest;
    int32_t address_setup, data_setup, hold;
    int32_t read_access;
};

/* A list that, like a buffer, is checked for failure once at the end. Starts zeroed. */
struct cycles {
    struct buffer memory;
};

static inline void cycles_add(struct cycles *cycles, struct cycle cycle)
{
    buffer_add(&cycles->memory, &cycle, sizeof cycle);
}

static inline size_t cycles_count(const struct cycles *cycles)
{
    return cycles->memory.size / sizeof(struct cycle);
}

static inline struct cycle *cycles_at(const struct cycles *cycles, size_t index)
{
    return (struct cycle *)(void *)cycles->memory.data + index;
}

static inline void cycles_truncate(struct cycles *cycles, size_t count)
{
    buffer_truncate(&cycles->memory, count * sizeof(struct cycle));
}

/* Drops the cycles from `first` on, which were only a trial, and returns how many they were. */
static inline size_t cycles_take_back(struct cycles *cycles, size_t first)
{
    const size_t count = cycles_count(cycles) - first;
    cycles_truncate(cycles, first);
    return count;
}

#endif
