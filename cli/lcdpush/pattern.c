#include "lcdpush/lcdpush.h"

static bool convert(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    return lcdkit_asset_from_pattern(request->options, request->effective.operands.items[0], asset,
                                     err) == LCDKIT_OK;
}

const struct command pattern_command = {
    .name = "pattern",
    .usage = "solid|border|checker|chips|orientation|rom",
    .summary = "Show a test pattern.",
    .examples = {"pattern chips -p wg12232a", "pattern rom -p wh2004a --delay 1"},
    .groups = CONNECTION_GROUPS | GROUP_PLAY,
    .operands = OPERAND_WORD,
    .convert = convert,
    .run = run_showing,
};
