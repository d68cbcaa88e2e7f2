#include "lcdconv/lcdconv.h"

static bool convert(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    const struct strings *paths = &request->effective.operands;
    return lcdkit_asset_from_strings(request->options, (const char *const *)paths->items,
                                     paths->count, asset, err) == LCDKIT_OK;
}

const struct command strings_command = {
    .name = "strings",
    .usage = "FILE...",
    .summary = "Turn 'name = text', .po, .csv or .json files into strings.",
    .examples = {"strings -p 1602 --for liquidcrystal pl.txt -o menu.h",
                 "strings -p wh2004a --reserve 2 pl.txt ru.txt -o menu.h",
                 "strings -p ssd1306 --font DejaVuSans.ttf pl.txt -f term"},
    .groups = STRINGS_GROUPS,
    .operands = OPERANDS_PATHS,
    .convert = convert,
    .run = run_conversion,
};
