/* For lcdconv-ablate: the rule that LCDKIT_RULE_OFF names is switched off. */
#include <stdlib.h>
#include <string.h>

#include "dots/heuristic.h"

bool rule_is_on(const char *name)
{
    const char *off = getenv("LCDKIT_RULE_OFF");
    return !off || strcmp(off, name) != 0;
}
