#include "lcdconv/lcdconv.h"

static bool convert(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    return lcdkit_asset_from_firmware(request->options, asset, err) == LCDKIT_OK;
}

const struct command firmware_command = {
    .name = "firmware",
    .usage = "",
    .summary = "Write a panel's driver and drawing code; see lcdkit-firmware(3).",
    .examples = {"firmware -p wg12232a -o lcd.h", "firmware -p wh2004a --wiring bus=4 -o lcd.c",
                 "firmware -p ssd1306 --for u8g2 -o lcd.h"},
    .groups = FIRMWARE_GROUPS,
    .yields_to_pictures = true,
    .convert = convert,
    .run = run_conversion,
};
