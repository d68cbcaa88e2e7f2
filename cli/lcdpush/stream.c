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
    /* With --latest, a text that scrolls is played between the readings. */
    lcdkit_asset *scrolling;
    size_t next_frame;
};

static bool is_scrolling(const struct feed *feed)
{
    return feed->scrolling && feed->next_frame < lcdkit_asset_frame_count(feed->scrolling);
}

static bool scroll_one_step(struct feed *feed, lcdkit_error *err)
{
    const size_t frame = feed->next_frame++;
    return player_show(&feed->player, feed->scrolling, frame,
                       lcdkit_asset_frame_delay(feed->scrolling, frame), err);
}

/* Takes `asset`. If it scrolls as far as the one before, it goes on from the same place. */
static bool replace_scrolling(struct feed *feed, lcdkit_asset *asset, lcdkit_error *err)
{
    struct player *player = &feed->player;
    const int64_t step_due = player->due;
    const bool goes_on =
        feed->scrolling && (is_scrolling(feed) || clock_ms() < step_due) &&
        lcdkit_asset_frame_count(asset) == lcdkit_asset_frame_count(feed->scrolling);
    lcdkit_asset_free(feed->scrolling);
    feed->scrolling = asset;
    feed->next_frame = goes_on ? feed->next_frame - 1 : 0;
    player->due = 0;
    const bool ok = scroll_one_step(feed, err);
    player->due = goes_on ? step_due : player->due;
    return ok;
}

static bool show_whole_frame(struct feed *feed, lcdkit_error *err)
{
    lcdkit_asset *asset;
    if (lcdkit_stream_take(feed->stream, &asset, err) != LCDKIT_OK)
        return fail_within(err, "standard input");
    const double fps = feed->player.request->options->run.fps;
    if (asset && lcdkit_asset_frame_count(asset) > 1 && feed->player.request->options->run.latest)
        return replace_scrolling(feed, asset, err);
    if (asset && feed->scrolling) {
        lcdkit_asset_free(feed->scrolling);
        feed->scrolling = NULL;
        feed->player.due = 0;
    }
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
    bool ok = feed->scrolling || player_wait_until(&feed->player, feed->player.due, err);
    const int64_t deadline = clock_ms() + MOST_SKIPPING_MS;
    while (ok && !feed->ended && has_input() && clock_ms() < deadline)
        ok = read_chunk(feed, err);
    return ok && show_whole_frame(feed, err);
}

/* A new screen of text need not wait for the next step. */
static bool scroll_or_skip(struct feed *feed, lcdkit_error *err)
{
    struct pollfd input = {.fd = feed->ended ? -1 : STDIN_FILENO, .events = POLLIN};
    return player_poll(&feed->player, &input, 1, feed->player.due, err) &&
           (!input.revents || skip_to_latest(feed, err)) &&
           (!is_scrolling(feed) || clock_ms() < feed->player.due || scroll_one_step(feed, err));
}

static bool run(const struct request *request, lcdkit_error *err)
{

    struct feed feed = {0};
    bool ok =
        lcdkit_stream_new(request->options,
                          request->options->run.text ? LCDKIT_STREAM_TEXT : LCDKIT_STREAM_PICTURES,
                          &feed.stream, err) == LCDKIT_OK &&
        player_open(&feed.player, request, err);
    while (ok && (!feed.ended || is_scrolling(&feed)) && player_running(&feed.player)) {
        if (is_scrolling(&feed)) {
            ok = scroll_or_skip(&feed, err);
            continue;
        }
        ok = player_wait_for_input(&feed.player, err);
        if (ok && player_running(&feed.player))
            ok = request->options->run.latest ? skip_to_latest(&feed, err) : read_chunk(&feed, err);
    }
    lcdkit_asset_free(feed.scrolling);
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
