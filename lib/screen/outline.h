/* The lines of a screen file as an editor needs them. It works on a file that has faults too. */
#ifndef LCDKIT_SCREEN_OUTLINE_H
#define LCDKIT_SCREEN_OUTLINE_H

#include "screen/compiler.h"
#include "script/source.h"

/* NULL for a line that is not an item. */
const struct item_kind *command_item_kind(const struct source_command *command);
/* Whether the line takes this option from the defaults. */
bool command_takes(const struct source_command *command, const struct option *option);
/* Gives `defaults`, which starts zeroed, those that are in force at a place of the text. */
bool defaults_at(const struct script_source *source, const char *place, struct arguments *defaults,
                 lcdkit_error *err);
/* The last 'defaults' line that has this option, or NULL. */
const struct source_command *defaults_line_with(const struct script_source *source,
                                                const struct option *option);

#endif
