/* The commands for widgets. Each sends its own reply. */
#ifndef LCDKIT_SERVER_WIDGET_COMMANDS_H
#define LCDKIT_SERVER_WIDGET_COMMANDS_H

#include "server/command.h"

void run_widget_add(const struct client_command *command);
void run_widget_del(const struct client_command *command);
void run_widget_set(const struct client_command *command);

#endif
