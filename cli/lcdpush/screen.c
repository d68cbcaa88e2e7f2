/* Shows a screen file, and follows its values, its clock and its files. */
#include <string.h>

#include "common/report.h"
#include "core/path.h"
#include "lcdpush/lcdpush.h"
#include "lcdpush/player.h"
#include "lcdpush/screen_state.h"
#include "lcdpush/throttle.h"
#include "lcdpush/value_source.h"
#include "options/option_table.h"
#include "options/rule_check.h"
#include "os/os.h"

struct session {
    const struct request *request;
    lcdkit_options *options; /* as they were given, before the file named the panel */
    struct player player;
    struct throttle throttle;
    struct notes notes; /* through the throttle */
    struct screen_state state;
    struct value_source source;
    struct watch watch;
    int64_t look_at, moves_at;
};

/* The display is opened for the panel that the file has settled on. */
static bool adopt_panel(const struct request *request, const struct screen_file *file,
                        lcdkit_error *err)
{
    return options_apply(request->options, option_named("panel"), screen_file_panel(file), true,
                         err);
}

static uint64_t version_of_inputs(const struct screen_file *file)
{
    uint64_t version = 0;
    for (size_t i = 0; i < file->inputs.count; i++)
        version = version_with_input(version, file->inputs.items[i], true);
    return version;
}

static void follow_files(struct session *session)
{
    struct screen_state *state = &session->state;
    if (state->now < session->look_at)
        return;
    session->look_at = state->now + LOOK_EVERY_MS;
    lcdkit_error cause;
    /* If the file now names other files, the version changes once more, and it is loaded again. */
    if (watch_was_saved(&session->watch, version_of_inputs(state->live.file)) &&
        !screen_state_reload(state, session->options, &cause))
        note(&(struct notes){.handler = report_note}, "%s; the old screen stays", cause.message);
}

static bool apply_control(struct session *session, enum control control, lcdkit_error *err)
{
    const int32_t level = session->state.controls[control];
    session->state.controls[control] = UNSET;
    return level == UNSET || player_control(&session->player, control, level, &session->notes, err);
}

/* A display goes off before the new frame, and comes on after it. */
static bool show_changes(struct session *session, lcdkit_error *err)
{
    struct screen_state *state = &session->state;
    lcdkit_asset *asset = NULL;
    bool ok =
        (state->controls[CONTROL_DISPLAY] != 0 || apply_control(session, CONTROL_DISPLAY, err)) &&
        apply_control(session, CONTROL_CONTRAST, err) &&
        apply_control(session, CONTROL_BACKLIGHT, err);
    session->player.due = 0;
    if (ok && (state->has_changed || state->now >= session->moves_at))
        ok = screen_state_draw(state, &asset, &session->moves_at, err) &&
             player_show(&session->player, asset, 0, 0, err);
    lcdkit_asset_free(asset);
    return ok && apply_control(session, CONTROL_DISPLAY, err);
}

/* All that has arrived is read before a frame is drawn, so a slow bus only skips frames. */
static bool play(struct session *session, lcdkit_error *err)
{
    struct screen_state *state = &session->state;
    struct value_source *source = &session->source;
    state->turned_at = clock_ms();
    while (player_running(&session->player)) {
        state->now = clock_ms();
        follow_files(session);
        if (!value_source_read(source, err))
            return false;
        const int64_t changes_at = screen_state_advance(state);
        if (!show_changes(session, err))
            return false;
        if (source->has_ended)
            break;
        struct pollfd input = {.fd = source->descriptor, .events = POLLIN};
        if (!player_poll(&session->player, &input, 1,
                         earlier(earlier(changes_at, session->moves_at),
                                 earlier(session->look_at, source->look_at)),
                         err))
            return false;
    }
    return true;
}

static bool check_inputs(const struct request *request, const struct screen_file *file,
                         lcdkit_error *err)
{
    struct run_facts facts = {.options = request->options};
    fact_set(&facts, HAS_SEVERAL_SCREENS, file->values.items[SCREEN_VALUE].high > 0);
    bool ok = check_option_rules(&facts, err);
    for (size_t i = 0; ok && i < file->inputs.count; i++)
        ok = check_outputs_spare(request, file->inputs.items[i], err);
    return ok;
}

static bool prepare(struct session *session, lcdkit_error *err)
{
    const struct request *request = session->request;
    const struct run_options *run = &request->options->run;
    const char *path = request->effective.operands.items[0],
               *values = run->values ? run->values : "-";
    if (path_is_standard(path) && (run->watch || path_is_standard(values)))
        return fail_usage(err, "standard input cannot be read twice; save the screen as a file");
    report_set_script(path_label(path));
    session->notes = (struct notes){.handler = throttle_note, .context = &session->throttle};
    session->source.lines.receiver =
        (struct value_receiver){screen_state_take, &session->state, &session->notes};
    if (!(session->options = options_copy(request->options, err)) ||
        !screen_state_load(&session->state, session->options, path, session->notes, clock_ms(),
                           err))
        return false;
    const struct screen_file *file = session->state.live.file;
    session->watch.seen = session->watch.shown = version_of_inputs(file);
    session->look_at = run->watch ? 0 : INT64_MAX;
    return check_inputs(request, file, err) && adopt_panel(request, file, err) &&
           value_source_open(&session->source, values, err);
}

static bool run(const struct request *request, lcdkit_error *err)
{
    struct session session = {.request = request};
    bool ok =
        prepare(&session, err) && player_open(&session.player, request, err) && play(&session, err);
    throttle_finish(&session.throttle);
    ok = player_close(&session.player, ok, err);
    value_source_close(&session.source);
    screen_state_free(&session.state);
    lcdkit_options_free(session.options);
    return ok;
}

/* A line of a script shows what the same line previews in lcdconv. */
static bool convert(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    return convert_screen(request, asset, err) &&
           check_inputs(request, (*asset)->art.source, err) &&
           adopt_panel(request, (*asset)->art.source, err);
}

const struct command screen_command = {
    .name = "screen",
    .usage = "FILE",
    .summary = "Show a screen file with live values; see lcdscreen(5).",
    .examples = {"screen ui.lcd -d sim --set temp=-3.5 < /dev/null"},
    .groups = CONNECTION_GROUPS | GROUP_SCREEN | GROUP_WATCH | GROUP_LIVE,
    .operands = OPERAND_PATH,
    .yields_to_pictures = true,
    .convert = convert,
    .run = run,
};
