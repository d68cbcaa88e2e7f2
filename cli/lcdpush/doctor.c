#include <stdlib.h>

#include "common/report.h"
#include "lcdpush/lcdpush.h"
#include "lcdpush/player.h"

/* What the doctor finds is its result, so it goes to standard output. */
static void on_finding(void *report, const char *finding)
{
    buffer_printf(report, "%s\n", finding);
}

static bool run(const struct request *request, lcdkit_error *err)
{
    struct buffer report = {0};
    struct player player = {0};
    lcdkit_options_on_note(request->options, on_finding, &report);
    bool ok = player_open(&player, request, err) &&
              lcdkit_display_diagnose(player.display, err) == LCDKIT_OK;
    lcdkit_error second;
    char *facts = NULL;
    if (player.display && (ok || err->status == LCDKIT_ERROR_MISMATCH))
        ok = lcdkit_display_describe(player.display, &facts, ok ? err : &second) == LCDKIT_OK && ok;
    ok = player_close(&player, ok, err);
    if (!ok)
        drop_reconnect_advice(err);
    buffer_text(&report, ok ? "no fault found\n" : "");
    if (facts)
        buffer_printf(&report, "\nFor a bug report:\n%sresult:   %s\n", facts,
                      ok ? "no fault found" : err->message);
    free(facts);
    ok = print_text(buffer_string(&report), ok ? err : &second) && ok;
    buffer_free(&report);
    return ok;
}

const struct command doctor_command = {
    .name = "doctor",
    .usage = "",
    .summary = "Test the wiring, and name the fault.",
    .examples = {"doctor -p wg12232a", "doctor -p wh2004a -d sim,stuck-low=db3"},
    .groups = GROUP_PANEL | GROUP_WIRING | GROUP_DEVICE,
    .run = run,
};
