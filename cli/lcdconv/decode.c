#include "lcdconv/lcdconv.h"

static bool convert(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    return lcdkit_asset_from_header(request->options, request->effective.operands.items[0], asset,
                                    err) == LCDKIT_OK;
}

const struct command decode_command = {
    .name = "decode",
    .usage = "HEADER",
    .summary = "Turn a C array back into a picture, or show a font.",
    .examples = {"decode logo.h -o logo.pbm", "decode --size 122x32 --layout pages logo.h -f term"},
    .groups = DECODE_GROUPS,
    .operands = OPERAND_PATH,
    .convert = convert,
    .run = run_conversion,
};
