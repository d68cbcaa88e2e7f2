/* What to watch out for in a parallel hook-up, and why it has its parts. */
#ifndef HOOKUP_PARALLEL_WARNINGS_H
#define HOOKUP_PARALLEL_WARNINGS_H

#include "hookup/hookup.h"
#include "hookup/parallel_plan.h"

/* Fills in the warnings, the caveat, and any obstacle. */
void parallel_add_warnings(struct hookup *hookup, const struct parallel_plan *plan);

#endif
