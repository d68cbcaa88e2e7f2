/* The subcommands of lcdpush, a file each. */
#ifndef CLI_LCDPUSH_LCDPUSH_H
#define CLI_LCDPUSH_LCDPUSH_H

#include "common/command.h"

extern const struct command image_command, text_command, stream_command, screen_command,
    serve_command, batch_command, clear_command, off_command, pattern_command, doctor_command,
    wiring_command, list_command;

/* The `run` of every command that has a `convert`: plays it, and with --watch, again and again. */
bool run_showing(const struct request *request, lcdkit_error *err);

#endif
