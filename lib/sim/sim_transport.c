#include "sim/sim_transport.h"

#include <stdlib.h>

/* An injected fault breaks rules by its nature, and finding it is for the doctor. */
static bool check_rules(const struct sim_transport *sim, lcdkit_error *err)
{
    const struct board *board = &sim->engine.board;
    const size_t count = board->violations.count;
    if (count == 0 || sim_has_faults(&board->settings))
        return true;
    return fail_mismatch(
        err, "the simulator saw %zu bus violation%s, which is a fault in lcdkit; first, %s", count,
        plural(count), board->violations.first);
}

static bool start(struct transport *transport, bool only_data, bool *cold, lcdkit_error *err)
{
    (void)only_data, (void)err;
    engine_reset(&((struct sim_transport *)transport)->engine);
    *cold = true;
    return true;
}

static bool check(struct transport *transport, lcdkit_error *err)
{
    const struct sim_transport *sim = (struct sim_transport *)transport;
    const int32_t unplug_at = sim->engine.board.settings.unplug_at;
    return !unplug_at || sim->transfers < unplug_at ||
           fail_adapter(err, "the simulated adapter was unplugged; leave out unplug=, or use "
                             "--reconnect to wait for it");
}

static bool write_commands(struct transport *transport, const uint8_t *data, size_t size,
                           int32_t run_ms, lcdkit_error *err)
{
    (void)run_ms;
    struct sim_transport *sim = (struct sim_transport *)transport;
    sim->transfers++;
    if (!check(transport, err))
        return false;
    engine_feed(&sim->engine, data, size);
    return check_rules(sim, err);
}

static bool read_replies(struct transport *transport, uint8_t *data, size_t size, lcdkit_error *err)
{
    struct sim_transport *sim = (struct sim_transport *)transport;
    return engine_take_replies(&sim->engine, data, size) == size ||
           fail_adapter(err, "the simulated adapter gave too few replies");
}

static bool close_transport(struct transport *transport)
{
    engine_free(&((struct sim_transport *)transport)->engine);
    free(transport);
    return true;
}

static int64_t now(const struct transport *transport)
{
    return ((const struct sim_transport *)transport)->engine.now;
}

struct sim_transport *sim_transport_new(const struct panel *panel, const struct wiring *wiring,
                                        const struct sim_settings *settings, lcdkit_error *err)
{
    struct sim_transport *sim = allocate(1, sizeof *sim, err);
    if (!sim)
        return NULL;
    sim->transport = (struct transport){
        settings->adapter, start, write_commands, read_replies, check, close_transport, now};
    if (board_init(&sim->engine.board, panel, wiring, settings, err))
        return sim;
    close_transport(&sim->transport);
    return NULL;
}

bool sim_transport_finish(struct sim_transport *sim, lcdkit_error *err)
{
    board_finish(&sim->engine.board, sim->engine.now);
    return check_rules(sim, err);
}
