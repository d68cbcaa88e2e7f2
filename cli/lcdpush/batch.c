#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "common/script.h"
#include "core/bounds.h"
#include "lcdpush/lcdpush.h"
#include "lcdpush/player.h"
#include "os/os.h"

/* A script with everything converted, so that no mistake turns up in the middle of the show. */
struct show {
    struct script script;
    lcdkit_asset **assets;            /* one for each step; NULL for those with no picture */
    const struct request *connection; /* the first command, whose options open the adapter */
};

static bool check_same_connection(const struct request *first, const struct request *line,
                                  lcdkit_error *err)
{
    const struct option *option;
    for (size_t i = 0; (option = option_at(i)); i++) {
        const char *wanted = arguments_value(&line->effective, option->name),
                   *open = arguments_value(&first->effective, option->name);
        if (option->groups & CONNECTION_GROUPS && wanted && (!open || strcmp(wanted, open) != 0))
            return fail_usage(err,
                              "--%s cannot change in the middle of a script; set it once, with "
                              "'defaults' at the top",
                              option->name);
    }
    return true;
}

/* A screen file can name a panel of its own. */
static bool check_same_panel(const struct request *first, const struct request *line,
                             lcdkit_error *err)
{
    const struct panel *open = options_panel(first->options),
                       *wanted = options_panel(line->options);
    return !open || !wanted || strcmp(open->name, wanted->name) == 0 ||
           fail_usage(err,
                      "this line is for the panel %s, but the script began with %s; give it the "
                      "same panel",
                      wanted->name, open->name);
}

static bool prepare(struct show *show, const struct request *batch, lcdkit_error *err)
{
    const struct script *script = &show->script;
    show->assets = allocate(script->count, sizeof(lcdkit_asset *), err);
    for (size_t i = 0; show->assets && i < script->count; i++) {
        const struct request *line = &script->steps[i].request;
        report_progress(i, script->count);
        if (script->steps[i].kind != STEP_COMMAND)
            continue;
        show->connection = show->connection ? show->connection : line;
        if (!check_same_connection(show->connection, line, err) ||
            !check_outputs(show->connection, line, err) ||
            !line->command->convert(line, &show->assets[i], err) ||
            !check_same_panel(show->connection, line, err))
            return fail_within(err, "%s", line->place);
    }
    report_progress(script->count, script->count);
    if (show->assets && !show->connection)
        return fail(err, "%s: the script shows nothing", batch->effective.operands.items[0]);
    return show->assets && check_outputs(show->connection, batch, err);
}

static bool play(const struct show *show, struct player *player, lcdkit_error *err)
{
    int32_t rounds_left[MAX_REPEAT_DEPTH + 1] = {0};
    size_t depth = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < show->script.count && player_running(player); i++) {
        const struct step *step = &show->script.steps[i];
        if (step->kind == STEP_COMMAND) {
            ok = player_play(player, show->assets[i], err);
        } else if (step->kind == STEP_WAIT) {
            player->due = (player->due > clock_ms() ? player->due : clock_ms()) + step->amount;
            ok = player_wait_until(player, player->due, err);
        } else if (step->kind == STEP_REPEAT) {
            /* Its end decides whether there is a round, the first one too. */
            rounds_left[++depth] = step->amount;
            i = step->partner - 1;
        } else if (rounds_left[depth] == FOREVER || rounds_left[depth]-- > 0) {
            i = step->partner;
        } else {
            depth--;
        }
    }
    return ok;
}

static bool run(const struct request *request, lcdkit_error *err)
{
    struct show show = {0};
    struct player player = {0};
    bool ok = script_load(request, true, &show.script, err) && prepare(&show, request, err) &&
              player_open(&player, show.connection, err) && play(&show, &player, err);
    ok = player_close(&player, ok, err);
    for (size_t i = 0; show.assets && i < show.script.count; i++)
        lcdkit_asset_free(show.assets[i]);
    free(show.assets);
    script_free(&show.script);
    return ok;
}

const struct command batch_command = {
    .name = "batch",
    .usage = "SCRIPT",
    .summary = "Play a script of pictures and text; see lcdbatch(5).",
    .examples = {"batch -d sim slides.lcd"},
    .groups = CONNECTION_GROUPS | GROUP_SCRIPT,
    .operands = OPERAND_PATH,
    .run = run,
};
