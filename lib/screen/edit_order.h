/* Changes the order of the lines of a screen file, and keeps what each line takes from 'defaults'.
 */
#ifndef LCDKIT_SCREEN_EDIT_ORDER_H
#define LCDKIT_SCREEN_EDIT_ORDER_H

#include "script/source.h"

/*
 * The lines that move with a command: the comments just above it, and for a screen also its items
 * and the blank lines before it.
 */
struct text_span command_block(const struct script_source *source,
                               const struct source_command *command);
/* The last command of a screen. With no screen, that of the lines before the first screen, or NULL.
 */
const struct source_command *last_of_screen(const struct script_source *source,
                                            const struct source_command *screen);
/*
 * Writes the text to `out`, with the block of a command at another place. The place is the start of
 * a line outside the block, and the text ends with a line end. Sets `line` to the command's new
 * line.
 */
bool write_moved(const struct script_source *source, const struct source_command *command,
                 const char *place, struct buffer *out, size_t *line, lcdkit_error *err);

size_t count_line_ends(struct text_span span);

#endif
