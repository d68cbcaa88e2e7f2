#include "lcdconv/lcdconv.h"

static bool convert(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    const struct strings *paths = &request->effective.operands;
    return lcdkit_asset_from_fonts(request->options, (const char *const *)paths->items,
                                   paths->count, asset, err) == LCDKIT_OK;
}

const struct command font_command = {
    .name = "font",
    .usage = "[FONT...]",
    .summary = "Convert a font file, or else the built-in font.",
    .examples = {"font -p wg12232a DejaVuSans.ttf --height 16 -o sans.h",
                 "font --for u8g2 DejaVuSans.ttf --px 24 --chars '0123456789:' -o big.h",
                 "font --range all -o specimen.png"},
    .groups = FONT_GROUPS,
    .operands = OPERANDS_FONTS,
    .convert = convert,
    .run = run_conversion,
};
