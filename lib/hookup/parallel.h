/* The hook-up of a module's parallel bus to an FTDI adapter. */
#ifndef HOOKUP_PARALLEL_H
#define HOOKUP_PARALLEL_H

#include "hookup/hookup.h"

/* Completes a new hook-up. */
void parallel_hookup_build(struct hookup *hookup);

#endif
