/* The commands for screens, and the one for the backlight. Each sends its own replies. */
#ifndef LCDKIT_SERVER_SCREEN_COMMANDS_H
#define LCDKIT_SERVER_SCREEN_COMMANDS_H

#include "server/command.h"

void run_screen_add(const struct client_command *command);
void run_screen_del(const struct client_command *command);
void run_screen_set(const struct client_command *command);
void run_backlight(const struct client_command *command);

#endif
