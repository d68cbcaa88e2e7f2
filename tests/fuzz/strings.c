/* The first byte picks the panel and the options; the rest is a file of strings. */
#include <lcdkit/lcdkit.h>
#include <stdio.h>

#include "convert/asset.h"
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const settings[][2] = {
        {"panel", "wh2004a"}, {"panel", "hd44780:8x1,font=5x10"},
        {"panel", "ssd1306"}, {"for", "gfx"},
        {"for", "u8g2"},      {"for", "glcd"},
        {"panel", "1602"},    {"panel", "lc7981:48x16"}};
    if (size == 0)
        return 0;
    FILE *file = tmpfile();
    REQUIRE(file && fwrite(data + 1, 1, size - 1, file) == size - 1 && fflush(file) == 0);
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));

    lcdkit_options *options;
    lcdkit_asset *asset = NULL;
    lcdkit_error err;
    REQUIRE(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    lcdkit_options_on_note(options, fuzz_check_message, NULL);
    lcdkit_options_set(options, settings[*data & 7][0], settings[*data & 7][1], &err);
    if (*data & 8)
        lcdkit_options_set(options, "reserve", "3", &err);
    if (*data & 16)
        lcdkit_options_set(options, "mode", "char", &err);
    if (*data & 32)
        lcdkit_options_set(options, "for", "liquidcrystal", &err);
    if (*data & 64)
        lcdkit_options_set(options, "cgram", "runtime", &err);
    uint8_t *header = NULL;
    if (lcdkit_asset_from_strings(options, &(const char *){path}, 1, &asset, &err) != LCDKIT_OK ||
        lcdkit_asset_encode(asset, "c", &header, &size, &err) != LCDKIT_OK)
        fuzz_check_message(NULL, err.message);
    free(header);
    lcdkit_asset_free(asset);

    /* The page goes on after faults. */
    asset = asset_new(options, PRODUCT_STRINGS, &err);
    if (asset) {
        asset->is_draft = true;
        asset_add_strings(asset, &(const char *){path}, 1, &err);
    }
    lcdkit_asset_free(asset);
    lcdkit_options_free(options);
    fclose(file);
    return 0;
}
