#include "lcdpush/lcdpush.h"

static bool convert(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    return lcdkit_asset_from_pattern(request->options, "blank", asset, err) == LCDKIT_OK;
}

const struct command clear_command = {
    .name = "clear",
    .usage = "",
    .summary = "Blank the panel.",
    .examples = {"clear -p wg12232a"},
    .groups = CONNECTION_GROUPS,
    .convert = convert,
    .run = run_showing,
};
