#include "fuzz/fuzz.h"
#include "lcdpush/screen_state.h"
#include "lcdpush/value_lines.h"

/* Loading takes most of the time, so only some inputs do it twice. Odd, to reach both panels. */
enum { RELOAD_EVERY = 7 };

static void draw(struct screen_state *state)
{
    lcdkit_asset *asset = NULL;
    lcdkit_error err;
    int64_t moves_at;
    state->now += 400;
    REQUIRE(screen_state_advance(state) > state->now);
    REQUIRE(screen_state_draw(state, &asset, &moves_at, &err) && moves_at > state->now);
    lcdkit_asset_free(asset);
}

/* The input comes in two pieces. Its size chooses between a graphic and a character panel. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct notes notes = {.handler = fuzz_check_message};
    lcdkit_options *options;
    lcdkit_error err;
    struct screen_state state;
    REQUIRE(lcdkit_options_new(&options, &err) == LCDKIT_OK &&
            lcdkit_options_set(options, "panel", size % 2 ? "wg12232a" : "wh2004a", &err) ==
                LCDKIT_OK &&
            screen_state_load(&state, options, SCREEN_PATH, notes, 1, &err));
    struct value_lines lines = {.receiver = {screen_state_take, &state, &notes}};
    value_lines_feed(&lines, data, size / 2);
    draw(&state);
    value_lines_feed(&lines, data + size / 2, size - size / 2);
    value_lines_end(&lines);
    draw(&state);
    if (size % RELOAD_EVERY == 0) {
        REQUIRE(screen_state_reload(&state, options, &err));
        draw(&state);
    }
    value_lines_free(&lines);
    screen_state_free(&state);
    lcdkit_options_free(options);
    return 0;
}
