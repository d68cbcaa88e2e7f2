#include "lcdpush/player.h"

#include <inttypes.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/report.h"
#include "core/parse.h"
#include "core/path.h"
#include "io/files.h"
#include "lcdpush/signals.h"
#include "options/rule_check.h"

enum {
    IDLE_MS = 50,
    LONGEST_REST_MS = 1000, /* so long can a lost adapter go unnoticed */
    CLOCKED_IDLE_MS = 5,
    RETRY_MS = 250,
    SNAPSHOT_EVERY_MS = 200,
    MOST_LAG_MS = 100
};

bool player_running(const struct player *player)
{
    return !signals_ask_to_stop() && !player->output_closed;
}

static bool write_glass(const struct player *player, const char *path, lcdkit_error *err)
{
    lcdkit_asset *glass = NULL;
    lcdkit_output *output = NULL;
    const bool ok = lcdkit_display_capture(player->display, &glass, err) == LCDKIT_OK &&
                    (!glass || (lcdkit_output_new(&output, err) == LCDKIT_OK &&
                                lcdkit_output_add(output, glass, path, err) == LCDKIT_OK &&
                                lcdkit_output_write(output, LCDKIT_WRITE_ALL, err) == LCDKIT_OK));
    lcdkit_output_free(output);
    lcdkit_asset_free(glass);
    return ok;
}

/* On a terminal each frame replaces the last; elsewhere they follow each other. */
static bool draw_glass(struct player *player, lcdkit_error *err)
{
    const char *snapshot = player->request->options->run.snapshot,
               *trace = arguments_value(&player->request->effective, "trace");
    player->snapshot_stale = snapshot != NULL;
    if ((snapshot && path_is_standard(snapshot)) || (trace && path_is_standard(trace)))
        return true;
    lcdkit_asset *glass;
    uint8_t *text = NULL;
    size_t size;
    bool ok = lcdkit_display_capture(player->display, &glass, err) == LCDKIT_OK &&
              (!glass || lcdkit_asset_encode(glass, "term", &text, &size, err) == LCDKIT_OK);
    if (ok && text && isatty(STDOUT_FILENO)) {
        if (player->lines_drawn)
            printf("\033[%zuA", player->lines_drawn);
        player->lines_drawn = 0;
        for (size_t i = 0; i < size; i++)
            player->lines_drawn += text[i] == '\n';
        ok = write_glass(player, "-", err);
    } else if (ok && text) {
        ok = print_text((const char *)text, err);
        player->output_closed = ferror(stdout);
    }
    free(text);
    lcdkit_asset_free(glass);
    return ok;
}

/* The simulated adapter is unplugged only once, even if that happens while it is being opened. */
static bool plug_simulator_in(const struct request *request, lcdkit_error *err)
{
    const char *device = request->options->push.device;
    if (!device || !starts_with_word(device, "sim,"))
        return true;
    struct buffer others = {0};
    bool ok = true;
    for (struct spec spec = {.rest = device}; ok && spec.rest;) {
        ok = spec_next(&spec, err);
        if (!ok || same_word(spec.key, "unplug"))
            continue;
        buffer_join(&others, ",", spec.key);
        if (spec.value)
            buffer_printf(&others, "=%s", spec.value);
    }
    ok = ok && buffer_ok(&others, err) &&
         lcdkit_options_set(request->options, "device", buffer_string(&others), err) == LCDKIT_OK;
    buffer_free(&others);
    return ok;
}

static lcdkit_status reconnect(struct player *player, lcdkit_error *err)
{
    if (!player->display) {
        if (!plug_simulator_in(player->request, err))
            return err->status;
        options_make_defaults(player->request->options); /* the first try has reported them */
        return lcdkit_display_open(player->request->options, &player->display, err);
    }
    const lcdkit_status status = lcdkit_display_reconnect(player->display, err);
    return status == LCDKIT_OK && player->is_off ? lcdkit_display_switch_off(player->display, err)
                                                 : status;
}

void drop_reconnect_advice(lcdkit_error *err)
{
    char *advice = strstr(err->message, ", or use --reconnect");
    if (advice)
        *advice = '\0';
}

/* Passes a result on; but with --reconnect, a lost adapter is waited for. */
static bool survive(struct player *player, lcdkit_status status, lcdkit_error *err)
{
    if (status != LCDKIT_ERROR_ADAPTER || !player->request->options->run.reconnect)
        return status == LCDKIT_OK;
    drop_reconnect_advice(err);
    report_error(err);
    report_note(NULL, "waiting for the adapter and the panel");
    while (status == LCDKIT_ERROR_ADAPTER && player_running(player)) {
        if (player->while_away)
            player->while_away(player->context, RETRY_MS);
        else
            sleep_ms(RETRY_MS);
        if (signals_ask_to_suspend())
            signals_suspend();
        status = reconnect(player, err);
    }
    if (status == LCDKIT_OK)
        report_note(NULL, "the adapter is back");
    player->lines_drawn = 0;
    return status == LCDKIT_OK;
}

bool player_open(struct player *player, const struct request *request, lcdkit_error *err)
{
    const char *device = arguments_value(&request->effective, "device");
    const bool simulated = device && (same_word(device, "sim") || starts_with_word(device, "sim,"));
    struct run_facts facts = {.options = request->options};
    fact_set(&facts, IS_SIMULATED, simulated);
    fact_set(&facts, RUNS_STREAM, request->command->groups & GROUP_STREAM);
    /* Tiles, and text that scrolls, are several frames from one, and --delay still times those. */
    const lcdkit_options *options = request->options;
    fact_set(&facts, HAS_FRAME_RATE,
             options->run.fps > 0 && !options->text.scroll && !options->picture.tile_width);
    if (!check_option_rules(&facts, err))
        return false;
    player->request = request;
    signals_catch_stops();
    if (!check_outputs(request, request, err) ||
        !survive(player, lcdkit_display_open(request->options, &player->display, err), err))
        return false;
    if (lcdkit_display_supplies_clock(player->display))
        signals_catch_all();
    return true;
}

/* The clock stops with this process, so the panel must be in power save meanwhile. */
static bool suspend(struct player *player, lcdkit_error *err)
{
    if (!survive(player, lcdkit_display_switch_off(player->display, err), err))
        return false;
    signals_suspend();
    return !player_running(player) || survive(player, reconnect(player, err), err);
}

bool player_poll(struct player *player, struct pollfd *inputs, size_t count, int64_t time,
                 lcdkit_error *err)
{
    for (size_t i = 0; i < count; i++)
        inputs[i].revents = 0;
    if ((signals_ask_to_suspend() && !suspend(player, err)) ||
        !survive(player, lcdkit_display_keep_alive(player->display, err), err))
        return false;
    const int64_t now = clock_ms();
    /* A run that goes on for hours keeps its snapshot current, unless that goes down a pipe. */
    const char *snapshot = player->request->options->run.snapshot;
    if (player->snapshot_stale && time > now && !staged_is_direct(snapshot)) {
        if (now >= player->snapshot_due) {
            player->snapshot_stale = false;
            player->snapshot_due = now + SNAPSHOT_EVERY_MS;
            return write_glass(player, snapshot, err);
        }
        time = time < player->snapshot_due ? time : player->snapshot_due;
    }
    const int32_t rest_ms = lcdkit_display_supplies_clock(player->display)
                                ? CLOCKED_IDLE_MS
                                : display_rest_ms(player->display, LONGEST_REST_MS);
    if (player_running(player))
        poll(inputs, (nfds_t)count,
             time < now             ? 0
             : time - now < rest_ms ? (int)(time - now)
                                    : rest_ms);
    return true;
}

/* One round of upkeep, then a short wait for `input` unless that is NULL. */
static bool idle(struct player *player, int64_t most_ms, struct pollfd *input, lcdkit_error *err)
{
    return player_poll(player, input, input != NULL,
                       clock_ms() + (most_ms < IDLE_MS ? most_ms : IDLE_MS), err);
}

bool player_wait_until(struct player *player, int64_t time, lcdkit_error *err)
{
    do {
        if (!idle(player, time - clock_ms(), NULL, err))
            return false;
    } while (player_running(player) && clock_ms() < time);
    return true;
}

bool player_wait_for_input(struct player *player, lcdkit_error *err)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    for (int64_t wait_ms = 0; player_running(player) && !input.revents; wait_ms = IDLE_MS)
        if (!idle(player, wait_ms, &input, err))
            return false;
    return true;
}

bool player_show(struct player *player, const lcdkit_asset *asset, size_t frame, int32_t ms,
                 lcdkit_error *err)
{
    if (player->due && !player_wait_until(player, player->due, err))
        return false;
    if (!player_running(player))
        return true;
    /* Counting from when it was due keeps the pace; after a stall, it does not rush to catch up. */
    const int64_t now = clock_ms();
    player->due = (now - player->due > MOST_LAG_MS ? now : player->due) + ms;
    player->is_off = !asset;
    const bool ok = survive(player,
                            asset ? lcdkit_display_show(player->display, asset, frame, err)
                                  : lcdkit_display_switch_off(player->display, err),
                            err);
    lcdkit_error second;
    /* A glass that failed to verify is worth seeing too. */
    return (!ok && err->status != LCDKIT_ERROR_MISMATCH)
               ? false
               : draw_glass(player, ok ? err : &second) && ok;
}

bool player_play(struct player *player, const lcdkit_asset *asset, lcdkit_error *err)
{
    if (!asset)
        return player_show(player, NULL, 0, 0, err);
    const size_t count = lcdkit_asset_frame_count(asset);
    for (size_t i = 0; i < count && player_running(player); i++)
        if (!player_show(player, asset, i, lcdkit_asset_frame_delay(asset, i), err))
            return false;
    return true;
}

bool player_control(struct player *player, enum control control, int32_t level,
                    const struct notes *notes, lcdkit_error *err)
{
    const lcdkit_status status = display_control(player->display, control, level, err);
    if (status != LCDKIT_ERROR_USAGE)
        return survive(player, status, err) &&
               (control != CONTROL_DISPLAY || draw_glass(player, err));
    note(notes, "%s", err->message);
    return true;
}

static void print_stats(const lcdkit_display *display)
{
    const uint64_t frames = lcdkit_display_count(display, LCDKIT_COUNT_FRAMES);
    fprintf(stderr,
            "frames: %" PRIu64 ", %" PRIu64 " bus cycles, %.1f us bus time, %" PRIu64
            " USB bytes\n",
            frames, lcdkit_display_count(display, LCDKIT_COUNT_FRAME_CYCLES),
            (double)lcdkit_display_count(display, LCDKIT_COUNT_FRAME_NS) / 1000,
            lcdkit_display_count(display, LCDKIT_COUNT_FRAME_BYTES));
    fprintf(stderr, "start-up: %" PRIu64 " bus cycles, %.1f us bus time\n",
            lcdkit_display_count(display, LCDKIT_COUNT_START_CYCLES),
            (double)lcdkit_display_count(display, LCDKIT_COUNT_START_NS) / 1000);
}

bool player_close(struct player *player, bool ok, lcdkit_error *err)
{
    if (!player->display)
        return ok;
    const bool shows = player->request->command->groups & GROUP_SHOW;
    if (ok && shows && lcdkit_display_supplies_clock(player->display) && player_running(player)) {
        report_note(NULL, "supplying the panel's clock; stop with Ctrl-C, which blanks the panel");
        ok = player_wait_until(player, INT64_MAX, err);
    }
    lcdkit_error second;
    if (player->snapshot_stale)
        ok = write_glass(player, player->request->options->run.snapshot, ok ? err : &second) && ok;
    if (player->request->options->run.stats)
        print_stats(player->display);
    const bool is_closed = lcdkit_display_close(player->display, ok ? err : &second) == LCDKIT_OK;
    /* Nothing is left to show, so --reconnect does not wait here. */
    if (ok && !is_closed)
        drop_reconnect_advice(err);
    return is_closed && ok;
}
