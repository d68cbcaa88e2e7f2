/* Which screen is shown: priorities, turns and timeouts. */
#ifndef LCDKIT_SERVER_SCHEDULE_H
#define LCDKIT_SERVER_SCHEDULE_H

#include "server/model.h"

/*
 * Chooses the screen for the time `now`, in milliseconds, and sends 'listen' and 'ignore'. Returns
 * when it must be called again if no command comes, or NEVER.
 */
int64_t schedule_screens(struct server *server, int64_t now);

#endif
