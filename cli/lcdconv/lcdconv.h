/* The subcommands of lcdconv, a file each, and how they write. */
#ifndef CLI_LCDCONV_LCDCONV_H
#define CLI_LCDCONV_LCDCONV_H

#include "common/command.h"

extern const struct command image_command, font_command, text_command, strings_command,
    screen_command, firmware_command, decode_command, batch_command, panels_command;

/* Adds an asset under the name that the request gives. */
bool add_to_output(const struct request *request, const lcdkit_asset *asset, lcdkit_output *output,
                   lcdkit_error *err);
/* Adds any depfile, and writes the output or, with --check, compares it. */
bool finish_output(const struct request *request, lcdkit_output *output, lcdkit_write_mode mode,
                   lcdkit_error *err);
/* The `run` of every command that has a `convert`. */
bool run_conversion(const struct request *request, lcdkit_error *err);

#endif
