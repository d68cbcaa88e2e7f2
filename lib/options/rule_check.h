/* The one check of options against what they are used for. An option is used, or it is reported. */
#ifndef LCDKIT_OPTIONS_RULE_CHECK_H
#define LCDKIT_OPTIONS_RULE_CHECK_H

#include "options/facts.h"
#include "options/settings.h"

enum truth { TRUTH_UNKNOWN, TRUTH_HOLDS, TRUTH_FAILS };

/* Start with `options` set. It holds no memory of its own, so it may be copied. */
struct run_facts {
    const lcdkit_options *options;
    const char *product; /* such as "pictures"; NULL if options of any group are in place */
    uint32_t groups;     /* the options that the product takes */
    bool only_refuses;
    enum truth truth[FACT_COUNT];
    bool is_reported[MOST_OPTIONS]; /* by row */
};

static inline void fact_set(struct run_facts *facts, enum fact fact, bool holds)
{
    facts->truth[fact] = holds ? TRUTH_HOLDS : TRUTH_FAILS;
}

static inline bool fact_holds(const struct run_facts *facts, enum fact fact)
{
    return facts->truth[fact] == TRUTH_HOLDS;
}

/*
 * Applies each rule whose facts have all been stated. Call it again when more are known: an option
 * is reported only once. Options that are defaults can be refused, but cause no notes.
 */
bool check_option_rules(struct run_facts *facts, lcdkit_error *err) PRIVATE_API(check_option_rules);

#endif
