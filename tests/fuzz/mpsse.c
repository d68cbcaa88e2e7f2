/* The first byte picks the module and the adapter; the rest is MPSSE commands. */
#include "fuzz/fuzz.h"
#include "panel/names.h"
#include "sim/engine.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const panels[] = {
        "wg12232e", "wg12232e,mpu=80", "wg12232a",     "lc7981:32x16",
        "wh2004a",  "hd44780:40x4",    "hd44780:16x1", "hd44780:8x1,font=5x10",
        "ssd1306",  "ssd1306:72x40",   "sh1106",       "wh2004a"};
    enum { FIRST_ON_I2C = 8 };
    if (size == 0)
        return 0;
    struct panel panel;
    struct wiring wiring;
    struct engine engine = {0};
    struct bitmap glass;
    lcdkit_error err;
    const struct sim_settings settings = {.adapter = adapter_at(data[0] >> 3 & 3),
                                          .seed = data[0] >> 5};
    const bool is_i2c = data[0] >> 7;
    const char *wires = is_i2c ? "bus=i2c" : data[0] & 6 ? NULL : "cl=c7";
    REQUIRE(
        panel_parse(panels[is_i2c ? FIRST_ON_I2C + (data[0] & 3) : data[0] & 7], &panel, &err) &&
        wiring_parse(NULL, wires, &panel, &wiring, &err) &&
        board_init(&engine.board, &panel, &wiring, &settings, &err));
    engine_reset(&engine);
    engine_feed(&engine, data + 1, size - 1);
    REQUIRE(engine.replies.size <= settings.adapter->reply_room &&
            board_draw(&engine.board, &glass, &err));
    bitmap_free(&glass);
    engine_free(&engine);
    return 0;
}
