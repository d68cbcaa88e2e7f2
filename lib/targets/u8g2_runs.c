#include "targets/u8g2_runs.h"

#include <stdlib.h>

enum { ENDLESS = INT32_MAX / 2 };

void put_bits(struct bit_writer *writer, int32_t value, int32_t bits)
{
    struct buffer *out = writer->out;
    for (int32_t done = 0, room; out && done < bits; done += room) {
        const int32_t used = (int32_t)((writer->count + (size_t)done) % 8);
        room = min32(8 - used, bits - done);
        if (used == 0)
            buffer_byte(out, 0);
        if (!out->failed)
            out->data[out->size - 1] |= (uint8_t)((value >> done & ((1 << room) - 1)) << used);
    }
    writer->count += (size_t)bits;
}

/* Tries pairs of length `step`, each used any number of times, as the last of every length. */
static void offer_step(struct run_cost *of, struct run_cost *chain, int32_t longest, int32_t step,
                       int32_t pair_bits)
{
    for (int32_t length = step; length <= longest; length++) {
        const struct run_cost *before = &chain[length - step];
        const int32_t fresh = of[length - step].alone + pair_bits;
        const bool repeats = length >= 2 * step && before->alone <= fresh;
        chain[length] = (struct run_cost){.alone = 1 + (repeats ? before->alone : fresh),
                                          .step = (uint16_t)step,
                                          .uses = (uint16_t)(repeats ? before->uses + 1 : 1)};
        if (chain[length].alone <= of[length].alone)
            of[length] = chain[length];
    }
}

static bool find_costs(struct run_costs *costs, int32_t longest, int32_t pair_bits,
                       lcdkit_error *err)
{
    const int32_t most = min32((1 << costs->bits) - 1, longest);
    struct run_cost *of = costs->of = allocate(2 * ((size_t)longest + 1), sizeof *of, err);
    if (!of)
        return false;
    for (int32_t length = 1; length <= longest; length++)
        of[length].alone = ENDLESS;
    for (int32_t step = 1; step <= most; step++)
        offer_step(of, of + longest + 1, longest, step, pair_bits);
    for (int32_t length = 0; length <= longest; length++) {
        of[length].shared = ENDLESS;
        for (int32_t part = min32(most, length); part >= 0; part--) {
            if (of[length - part].alone < of[length].shared) {
                of[length].shared = of[length - part].alone;
                of[length].part = (uint16_t)part;
            }
        }
    }
    return true;
}

bool run_coder_init(struct run_coder *coder, int32_t zero_bits, int32_t one_bits,
                    struct run longest, size_t most_runs, lcdkit_error *err)
{
    *coder = (struct run_coder){.zeros.bits = zero_bits, .ones.bits = one_bits};
    coder->steps = allocate(most_runs + 1, sizeof *coder->steps, err);
    return coder->steps && find_costs(&coder->zeros, longest.zeros, zero_bits + one_bits, err) &&
           find_costs(&coder->ones, longest.ones, zero_bits + one_bits, err);
}

void run_coder_free(struct run_coder *coder)
{
    free(coder->zeros.of);
    free(coder->ones.of);
    free(coder->steps);
}

/* A pair that is used again and again takes the end of one run's zeros, and the start of another's
 * ones. */
static struct run_step best_step(const struct run_coder *coder, const struct run *runs,
                                 size_t count, size_t at)
{
    const struct run_cost *zeros = coder->zeros.of, *ones = coder->ones.of;
    const struct run_step *steps = coder->steps;
    const int32_t pair_bits = coder->zeros.bits + coder->ones.bits;
    const struct run run = runs[at],
                     pair = {at + 1 < count ? runs[at + 1].zeros : UINT16_MAX, run.ones};
    const int32_t joined = zeros[run.zeros].shared + pair_bits + 1 + ones[run.ones].shared,
                  apart = zeros[run.zeros].alone + ones[run.ones].alone;
    struct run_step best = {min32(joined, apart) + steps[at + 1].cost, joined <= apart};
    if (pair.zeros > run.zeros || pair.zeros >> coder->zeros.bits || pair.ones >> coder->ones.bits)
        return best;
    for (size_t last = at + 1;
         last < count && runs[last].zeros == pair.zeros && runs[last].ones >= pair.ones; last++) {
        const int32_t uses = (int32_t)(last - at) + 1;
        const int32_t cost = zeros[run.zeros - pair.zeros].alone + pair_bits + uses +
                             ones[runs[last].ones - pair.ones].alone + steps[last + 1].cost;
        if (cost <= best.cost)
            best = (struct run_step){cost, uses};
        if (runs[last].ones > pair.ones)
            break;
    }
    return best;
}

static void put_pair(const struct run_coder *coder, int32_t zeros, int32_t ones, int32_t uses,
                     struct bit_writer *writer)
{
    put_bits(writer, zeros | ones << coder->zeros.bits, coder->zeros.bits + coder->ones.bits);
    while (uses-- > 0)
        put_bits(writer, uses > 0, 1);
}

static void put_alone(const struct run_coder *coder, const struct run_costs *kind, int32_t length,
                      struct bit_writer *writer)
{
    for (const struct run_cost *cost; length > 0; length -= cost->step * cost->uses) {
        cost = &kind->of[length];
        put_pair(coder, kind == &coder->zeros ? cost->step : 0,
                 kind == &coder->ones ? cost->step : 0, cost->uses, writer);
    }
}

void run_coder_put(const struct run_coder *coder, const struct run *runs, size_t count,
                   struct bit_writer *writer)
{
    coder->steps[count].cost = 0;
    for (size_t at = count; at-- > 0;)
        coder->steps[at] = best_step(coder, runs, count, at);
    if (!writer->out)
        writer->count += (size_t)coder->steps[0].cost;
    for (size_t at = 0; writer->out && at < count; at++) {
        const int32_t uses = coder->steps[at].uses;
        const int32_t zeros =
            uses > 1 ? runs[at + 1].zeros : uses * coder->zeros.of[runs[at].zeros].part;
        const int32_t ones = uses > 1 ? runs[at].ones : uses * coder->ones.of[runs[at].ones].part;
        put_alone(coder, &coder->zeros, runs[at].zeros - zeros, writer);
        if (uses)
            put_pair(coder, zeros, ones, uses, writer);
        at += uses ? (size_t)uses - 1 : 0;
        put_alone(coder, &coder->ones, runs[at].ones - ones, writer);
    }
}
