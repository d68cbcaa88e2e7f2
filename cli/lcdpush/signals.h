/* Signals, turned into requests that are looked at between frames. */
#ifndef CLI_LCDPUSH_SIGNALS_H
#define CLI_LCDPUSH_SIGNALS_H

#include <stdbool.h>

/* From here on, SIGINT, SIGTERM and SIGHUP only ask to stop. */
void signals_catch_stops(void);
/* And every other signal that would end or suspend the run waits for it too. */
void signals_catch_all(void);

bool signals_ask_to_stop(void);
bool signals_ask_to_suspend(void);
/* Returns when the run is continued. */
void signals_suspend(void);
/* If one of those other signals asked to stop, ends as it would have. */
void signals_deliver(void);

#endif
