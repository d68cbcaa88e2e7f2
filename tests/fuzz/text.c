/* The first byte picks the panel and the options; the rest is text in any encoding. */
#include "convert/asset.h"
#include "fuzz/fuzz.h"

static void check_codes(const lcdkit_asset *asset)
{
    const struct cell_screen *cells = &asset_frame(asset, 0)->cells;
    for (int32_t i = 0; cells->codes && i < cells->stride * cells->rows; i++) {
        const uint8_t code = cells->codes[i];
        REQUIRE(rom_character(cells->rom, code) ||
                (code < 8 && cgram_slot_of(code, cells->cell_height) < cells->glyph_count));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const panels[] = {"wh2004a", "hd44780:8x1,font=5x10", "sed1520:40x16",
                                         "lc7981:48x16"};
    if (size == 0)
        return 0;
    const uint8_t choice = *data++;
    size--;
    lcdkit_options *options;
    lcdkit_stream *stream;
    lcdkit_error err;
    REQUIRE(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    lcdkit_options_on_note(options, fuzz_check_message, NULL);
    lcdkit_options_set(options, "panel", panels[choice & 3], &err);
    lcdkit_options_set(options, "mode", (choice & 3) == 3 ? "char" : "graphic", &err);
    lcdkit_options_set(options, "scroll", choice & 4 ? "yes" : "no", &err);
    lcdkit_options_set(options, "no-wrap", choice & 8 ? "yes" : "no", &err);
    lcdkit_options_set(options, "align", choice & 16 ? "right" : "left", &err);
    if (choice & 32)
        lcdkit_options_set(options, "encoding", "cp1251", &err);
    if (choice & 64 && (choice & 3) != 3)
        lcdkit_options_set(options, "glyph", "heart=" SOURCE_DIR "/samples/heart.png", &err);
    REQUIRE(lcdkit_stream_new(options, LCDKIT_STREAM_TEXT, &stream, &err) == LCDKIT_OK);
    for (bool ended = false; !ended;) {
        lcdkit_asset *asset;
        ended = size == 0;
        REQUIRE(lcdkit_stream_feed(stream, &data, &size, &err) == LCDKIT_OK);
        if (lcdkit_stream_take(stream, &asset, &err) != LCDKIT_OK)
            fuzz_check_message(NULL, err.message);
        if (asset)
            check_codes(asset);
        lcdkit_asset_free(asset);
    }
    lcdkit_stream_free(stream);
    lcdkit_options_free(options);
    return 0;
}
