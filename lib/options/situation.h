/* The one check of options against what they are used for. An option is used, or it is reported. */
#ifndef LCDKIT_OPTIONS_SITUATION_H
#define LCDKIT_OPTIONS_SITUATION_H

#include "options/facts.h"
#include "options/settings.h"

enum truth { TRUTH_UNKNOWN, TRUTH_HOLDS, TRUTH_FAILS };

/* Start with `options` set. It holds no memory of its own, so it may be copied. */
struct situation {
    const lcdkit_options *options;
    const char *product; /* such as "pictures"; NULL if options of any group are in place */
    uint32_t groups;     /* the options that the product takes */
    bool only_refuses;
    enum truth facts[FACT_COUNT];
    bool is_reported[MOST_OPTIONS]; /* by row */
};

static inline void situation_state(struct situation *situation, enum fact fact, bool holds)
{
    situation->facts[fact] = holds ? TRUTH_HOLDS : TRUTH_FAILS;
}

static inline bool situation_holds(const struct situation *situation, enum fact fact)
{
    return situation->facts[fact] == TRUTH_HOLDS;
}

/*
 * Applies each rule whose facts have all been stated. Call it again when more are known: an option
 * is reported only once. Options that are defaults can be refused, but cause no notes.
 */
bool situation_check(struct situation *situation, lcdkit_error *err) PRIVATE_API(situation_check);

#endif
