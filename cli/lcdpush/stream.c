#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "lcdpush/lcdpush.h"
#include "lcdpush/player.h"
#include "os/os.h"

/* With --latest, a source that is quicker than we read must not keep every frame from showing. */
enum { MOST_SKIPPING_MS = 50 };

struct feed {
    struct player player;
    lcdkit_stream *stream;
    double fraction_ms; /* of the frame period, carried so that the rate comes out right */
    bool ended;
};

static bool show_whole_frame(struct feed *feed, lcdkit_error *err)
{
    lcdkit_asset *asset;
    if (lcdkit_stream_take(feed->stream, &asset, err) != LCDKIT_OK)
        return fail_within(err, "standard input");
    const double fps = feed->player.request->options->run.fps;
    bool ok = true;
    if (asset && lcdkit_asset_frame_count(asset) > 1) {
        ok = player_play(&feed->player, asset, err);
    } else if (asset) {
        const double period =
            feed->fraction_ms + (fps > 0 ? 1000 / fps : lcdkit_asset_frame_delay(asset, 0));
        feed->fraction_ms = period - (int32_t)period;
        ok = player_show(&feed->player, asset, 0, (int32_t)period, err);
    }
    lcdkit_asset_free(asset);
    return ok;
}

static bool read_chunk(struct feed *feed, lcdkit_error *err)
{
    uint8_t chunk[1 << 16];
    const ssize_t got = read(STDIN_FILENO, chunk, sizeof chunk);
    if (got < 0)
        return errno == EINTR || errno == EAGAIN ||
               fail(err, "standard input: cannot read it: %s", strerror(errno));
    feed->ended = got == 0;
    const uint8_t *data = chunk;
    size_t size = (size_t)got;
    do {
        if (lcdkit_stream_feed(feed->stream, &data, &size, err) != LCDKIT_OK)
            return fail_within(err, "standard input");
        if (!feed->player.request->options->run.latest && !show_whole_frame(feed, err))
            return false;
    } while (size > 0 && player_running(&feed->player));
    return true;
}

static bool has_input(void)
{
    return poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, 0) > 0;
}

/* The wait comes before the reading, so that the frame shown is the newest there is. */
static bool skip_to_latest(struct feed *feed, lcdkit_error *err)
{
    bool ok = player_wait_until(&feed->player, feed->player.due, err);
    const int64_t deadline = clock_ms() + MOST_SKIPPING_MS;
    while (ok && !feed->ended && has_input() && clock_ms() < deadline)
        ok = read_chunk(feed, err);
    return ok && show_whole_frame(feed, err);
}

static bool run(const struct request *request, lcdkit_error *err)
{

    struct feed feed = {0};
    bool ok =
        lcdkit_stream_new(request->options,
                          request->options->run.text ? LCDKIT_STREAM_TEXT : LCDKIT_STREAM_PICTURES,
                          &feed.stream, err) == LCDKIT_OK &&
        player_open(&feed.player, request, err);
    while (ok && !feed.ended && player_running(&feed.player)) {
        ok = player_wait_for_input(&feed.player, err);
        if (ok && player_running(&feed.player))
            ok = request->options->run.latest ? skip_to_latest(&feed, err) : read_chunk(&feed, err);
    }
    lcdkit_stream_free(feed.stream);
    return player_close(&feed.player, ok, err);
}

const struct command stream_command = {
    .name = "stream",
    .usage = "",
    .summary = "Show PNM frames, or screens of text, from standard input.",
    .examples = {"stream -p wg128128a --fps 10 < frames.pgm"},
    .groups = CONNECTION_GROUPS | GROUP_STREAM | GROUP_PICTURE | GROUP_TEXT | GROUP_FONT,
    .run = run,
};
