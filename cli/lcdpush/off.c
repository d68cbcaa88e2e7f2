#include "lcdpush/lcdpush.h"

static bool convert(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    (void)request, (void)err;
    *asset = NULL;
    return true;
}

const struct command off_command = {
    .name = "off",
    .usage = "",
    .summary = "Switch the display off until the next picture.",
    .examples = {"off -p wg12232e"},
    .groups = CONNECTION_GROUPS,
    .convert = convert,
    .run = run_showing,
};
