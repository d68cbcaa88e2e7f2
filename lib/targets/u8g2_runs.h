/*
 * The cheapest way to write a glyph's runs for u8g2. Its reader takes pairs of a run of zeros and a
 * run of ones, in fields of a fixed size, each followed by one bit for each time that it is used.
 * It does not mind where a run is split, so the best split is a shortest path.
 */
#ifndef TARGETS_U8G2_RUNS_H
#define TARGETS_U8G2_RUNS_H

#include "core/buffer.h"

/* Zeros, and the ones after them. Only a glyph's first can have no zeros, and its last no ones. */
struct run {
    uint16_t zeros, ones;
};

/* With no buffer it only counts. */
struct bit_writer {
    struct buffer *out;
    size_t count;
};

void put_bits(struct bit_writer *writer, int32_t value, int32_t bits);

/* For one size of field, the cheapest way to write each length of one kind of run. */
struct run_costs {
    int32_t bits;
    struct run_cost {
        int32_t alone;  /* in bits, as pairs whose other half is empty */
        int32_t shared; /* the same, when one field's worth of it can go in a pair with the other
                           kind */
        uint16_t part;  /* the length of that */
        uint16_t step, uses; /* the last pair of `alone` */
    } * of;
};

struct run_coder {
    struct run_costs zeros, ones;
    struct run_step {
        int32_t cost; /* from this run to the end */
        int32_t uses; /* of the pair that begins in it; 0 if no pair joins its zeros and ones */
    } * steps;
};

/* For runs up to `longest`, and glyphs of up to `most_runs`. End with run_coder_free(), whatever
 * the result. */
bool run_coder_init(struct run_coder *coder, int32_t zero_bits, int32_t one_bits,
                    struct run longest, size_t most_runs, lcdkit_error *err);
void run_coder_put(const struct run_coder *coder, const struct run *runs, size_t count,
                   struct bit_writer *writer);
void run_coder_free(struct run_coder *coder);

#endif
