/* A case in which an option does not apply. The rows of the option table list theirs. */
#ifndef LCDKIT_OPTIONS_RULE_H
#define LCDKIT_OPTIONS_RULE_H

#include "options/facts.h"

enum outcome {
    REFUSED, /* a usage error, even for a default */
    IGNORED, /* a note that the option has no effect */
    UNMET,   /* the same, but the dots are not those asked for, so --strict makes it an error */
};

enum { MOST_CONDITIONS = 5 };
#define NOT(fact) (-(fact))

struct rule {
    enum outcome outcome;
    int when[MOST_CONDITIONS]; /* facts, or NOT() them; the rule holds if all do */
    /* The cause, and what would work. A note puts the name of the option before it. */
    const char *reason;
};

#endif
