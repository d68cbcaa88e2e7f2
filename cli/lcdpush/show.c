/* Plays one conversion: once, in a loop, or again whenever one of its files is saved. */
#include <string.h>

#include "common/report.h"
#include "core/path.h"
#include "lcdpush/lcdpush.h"
#include "lcdpush/player.h"
#include "lcdpush/watch.h"
#include "options/rule_check.h"
#include "os/os.h"

enum { WATCH_EVERY_MS = 50 };

static uint64_t version_of_inputs(const struct request *request)
{
    uint64_t version = 0;
    for (size_t i = 0; request_input(request, i); i++)
        version = version_with_input(version, request_input(request, i), request->options->animate);
    return version;
}

/* A file that cannot be read may be half-written, so the last good picture stays. */
static bool reload(const struct request *request, lcdkit_asset **asset)
{
    lcdkit_asset *fresh = NULL;
    lcdkit_error err;
    if (!request->command->convert(request, &fresh, &err)) {
        report_note(NULL, err.message);
        return false;
    }
    lcdkit_asset_free(*asset);
    *asset = fresh;
    return true;
}

static bool keep_playing(struct player *player, struct watch *watch, lcdkit_asset **asset,
                         lcdkit_error *err)
{
    const struct request *request = player->request;
    bool ok = true;
    for (size_t next = 0; ok && player_running(player);) {
        const size_t count = lcdkit_asset_frame_count(*asset);
        if (next == count && request->options->run.loop && count > 1)
            next = 0;
        const int64_t look_at = clock_ms() + WATCH_EVERY_MS;
        if (next < count && player->due <= look_at) {
            ok = player_show(player, *asset, next, lcdkit_asset_frame_delay(*asset, next), err);
            next++;
        } else {
            ok = player_wait_until(player, look_at, err);
        }
        if (request->options->run.watch && watch_was_saved(watch, version_of_inputs(request)) &&
            reload(request, asset)) {
            next = 0;
            player->due = 0;
        }
    }
    return ok;
}

static bool check_watchable(const struct request *request, lcdkit_error *err)
{
    bool watchable = request_input(request, 0) && !request_reads_text_from_input(request);
    for (size_t i = 0; request_input(request, i); i++)
        watchable &= !path_is_standard(request_input(request, i));

    return watchable ||
           fail_usage(err, "--watch needs files to watch, and cannot read standard input twice");
}

/* A panel that has no oscillator keeps lcdpush running, to supply its clock. */
static bool check_playing(const struct player *player, const lcdkit_asset *asset, lcdkit_error *err)
{
    const lcdkit_options *options = player->request->options;
    const bool goes_on =
        options->run.watch || options->run.loop || lcdkit_display_supplies_clock(player->display);
    struct run_facts facts = {.options = options};
    fact_set(&facts, SHOWS_NOTHING, asset == NULL);
    fact_set(&facts, ENDS_AFTER_ONE_FRAME,
             asset && lcdkit_asset_frame_count(asset) == 1 && !goes_on);
    return check_option_rules(&facts, err);
}

bool run_showing(const struct request *request, lcdkit_error *err)
{
    const uint64_t version = request->options->run.watch ? version_of_inputs(request) : 0;
    struct watch watch = {version, version};
    struct player player = {0};
    lcdkit_asset *asset = NULL;
    bool ok = (!request->options->run.watch || check_watchable(request, err)) &&
              request->command->convert(request, &asset, err) &&
              player_open(&player, request, err) && check_playing(&player, asset, err);
    if (ok)
        ok = request->options->run.watch || request->options->run.loop
                 ? keep_playing(&player, &watch, &asset, err)
                 : player_play(&player, asset, err);
    lcdkit_asset_free(asset);
    return player_close(&player, ok, err);
}
