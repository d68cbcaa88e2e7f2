#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "lcdpush/lcdpush.h"
#include "lcdpush/player.h"
#include "lcdpush/sockets.h"
#include "lcdpush/throttle.h"
#include "os/os.h"
#include "server/paint.h"
#include "server/schedule.h"

#define USUAL_ADDRESS "127.0.0.1:13666"

/* The time that is left to the clients after each frame. No glass follows quicker changes. */
enum { FRAME_GAP_MS = 20 };
enum { CONTROL_COUNT = CONTROL_DISPLAY + 1, MOST_CONTRAST = 255 };

struct service {
    struct player player;
    struct throttle throttle;
    lcdkit_options *options; /* whose notes go through the throttle */
    struct lettering lettering;
    struct server server;
    struct sockets sockets;

    struct view next, shown;
    bool has_shown;
    int64_t next_frame_at;
    int32_t asked[CONTROL_COUNT]; /* by panel_set, and not yet carried out; or UNSET */
    bool allows_light, is_lit;
};

/* The panel may be away at this moment, so the change is only recorded. */
static bool set_panel(void *context, const char *name, const char *value, lcdkit_error *err)
{
    struct service *service = context;
    int32_t control, level;
    const bool ok = parse_choice(name, "contrast|backlight|display", &control, err) &&
                    (control == CONTROL_CONTRAST ? parse_int(value, 0, MOST_CONTRAST, &level, err)
                                                 : parse_choice(value, "off|on", &level, err));
    if (ok)
        service->asked[control] = level;
    return ok;
}

static bool apply_controls(struct service *service, lcdkit_error *err)
{
    for (enum control control = CONTROL_CONTRAST; control <= CONTROL_DISPLAY; control++) {
        int32_t level = service->asked[control];
        if (level == UNSET)
            continue;
        service->asked[control] = UNSET;
        if (control == CONTROL_BACKLIGHT) {
            service->allows_light = level;
            level = service->is_lit = service->allows_light && service->next.is_lit;
        }
        if (!player_control(&service->player, control, level, &service->options->notes, err))
            return false;
    }
    const bool is_lit = service->allows_light && service->next.is_lit;
    if (is_lit == service->is_lit)
        return true;
    service->is_lit = is_lit;
    /* Clients switch the backlight without knowing the panel, so a lack of one gets no note. */
    return player_control(&service->player, CONTROL_BACKLIGHT, is_lit, &(struct notes){0}, err);
}

static size_t cell_count(const struct service *service)
{
    return area_of(service->lettering.shape.columns, service->lettering.shape.rows);
}

static bool has_changed(const struct service *service)
{
    const struct view *next = &service->next, *shown = &service->shown;
    return !service->has_shown || next->cursor != shown->cursor ||
           next->cursor_column != shown->cursor_column || next->cursor_row != shown->cursor_row ||
           memcmp(next->cells, shown->cells, cell_count(service) * sizeof *next->cells) != 0;
}

static bool show_next(struct service *service, lcdkit_error *err)
{
    struct view_cell *cells = service->shown.cells;
    memcpy(cells, service->next.cells, cell_count(service) * sizeof *cells);
    service->shown = service->next;
    service->shown.cells = cells;
    service->has_shown = true;
    lcdkit_asset *asset;
    if (!paint_view(&service->lettering, &service->shown, &asset, err)) {
        note(&service->options->notes, "a screen cannot be drawn: %s", err->message);
        return true;
    }
    const bool ok = player_show(&service->player, asset, 0, 0, err);
    lcdkit_asset_free(asset);
    service->next_frame_at = clock_ms() + FRAME_GAP_MS;
    return ok;
}

static bool serve_round(struct service *service, lcdkit_error *err)
{
    struct pollfd waits[SOCKET_COUNT];
    const int64_t now = clock_ms(), switch_at = schedule_screens(&service->server, now);
    sockets_send(&service->sockets, waits);
    int64_t draw_at = service->next_frame_at;
    if (now >= draw_at) {
        view_compose(&service->next, &service->server, now);
        draw_at = service->next.changes_at;
        if (!apply_controls(service, err) || (has_changed(service) && !show_next(service, err)))
            return false;
    }
    if (!player_poll(&service->player, waits, SOCKET_COUNT, earlier(switch_at, draw_at), err))
        return false;
    sockets_receive(&service->sockets, waits);
    return true;
}

/* Clients give up on a server that does not answer, so they are served while the panel is away. */
static void serve_without_panel(void *context, int32_t ms)
{
    struct service *service = context;
    struct pollfd waits[SOCKET_COUNT];
    for (int64_t now = clock_ms(), end = now + ms; now < end; now = clock_ms()) {
        const int64_t until = earlier(schedule_screens(&service->server, now), end);
        sockets_send(&service->sockets, waits);
        if (poll(waits, SOCKET_COUNT, until > now ? (int)(until - now) : 0) > 0)
            sockets_receive(&service->sockets, waits);
    }
}

static bool prepare(struct service *service, const struct request *request, lcdkit_error *err)
{
    service->options = options_copy(request->options, err);
    if (!service->options || !lettering_open(&service->lettering, service->options, err))
        return false;
    /* The options have been reported, and must not be reported again for each frame. */
    options_make_defaults(service->options);
    lcdkit_options_on_note(service->options, throttle_note, &service->throttle);
    service->server = (struct server){.lettering = &service->lettering,
                                      .notes = &service->options->notes,
                                      .set_panel = set_panel,
                                      .context = service};
    service->player = (struct player){.while_away = serve_without_panel, .context = service};
    for (size_t i = 0; i < CONTROL_COUNT; i++)
        service->asked[i] = UNSET;
    service->allows_light = service->is_lit = service->options->push.backlight == BACKLIGHT_ON;
    service->next.cells = allocate(cell_count(service), sizeof(struct view_cell), err);
    service->shown.cells = allocate(cell_count(service), sizeof(struct view_cell), err);
    return service->next.cells && service->shown.cells;
}

static bool serve(struct service *service, const struct request *request, lcdkit_error *err)
{
    const char *address = request->options->run.listen;
    if (!sockets_open(&service->sockets, &service->server, address ? address : USUAL_ADDRESS, err))
        return false;
    bool ok = player_open(&service->player, request, err);
    while (ok && player_running(&service->player))
        ok = serve_round(service, err);
    throttle_finish(&service->throttle);
    service->player.while_away = NULL;
    sockets_close(&service->sockets);
    return player_close(&service->player, ok, err);
}

static bool run(const struct request *request, lcdkit_error *err)
{
    struct service service = {0};
    const bool ok = prepare(&service, request, err) && serve(&service, request, err);
    free(service.next.cells);
    free(service.shown.cells);
    lettering_close(&service.lettering);
    lcdkit_options_free(service.options);
    return ok;
}

const struct command serve_command = {
    .name = "serve",
    .usage = "",
    .summary = "Show the screens of LCDproc's clients, such as lcdproc and mpdlcd.",
    .examples = {"serve -p wh2004a --reconnect"},
    .groups = CONNECTION_GROUPS | SERVER_GROUPS,
    .yields_to_pictures = true,
    .run = run,
};
