#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "core/path.h"
#include "lcdconv/lcdconv.h"
#include "options/options.h"

static bool assign(lcdkit_screen *screen, const char *assignment, lcdkit_error *err)
{
    char *name = copy_string(assignment, err), *sign = name ? strchr(name, '=') : NULL;
    if (sign)
        *sign = '\0';
    const bool ok = sign ? lcdkit_screen_set(screen, name, sign + 1, err) == LCDKIT_OK
                         : name && fail_usage(err, "'%s' is not NAME=VALUE", assignment);
    free(name);
    return ok || fail_within(err, "--set");
}

static bool convert(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    const struct run_options *run = &request->options->run;
    const char *path = request->effective.operands.items[0];
    char time_ms[16];
    snprintf(time_ms, sizeof time_ms, "%d", run->time_ms);
    if (!request->place)
        report_set_script(path_label(path));
    lcdkit_screen *screen = NULL;
    bool ok = lcdkit_screen_load(request->options, path, &screen, err) == LCDKIT_OK &&
              lcdkit_screen_set(screen, "time_ms", time_ms, err) == LCDKIT_OK;
    for (size_t i = 0; ok && i < run->assignments.count; i++)
        ok = assign(screen, run->assignments.items[i], err);
    ok = ok && lcdkit_asset_from_screen(screen, asset, err) == LCDKIT_OK;
    lcdkit_screen_free(screen);
    return ok;
}

const struct command screen_command = {
    .name = "screen",
    .usage = "FILE",
    .summary = "Preview a screen file, or compile it to C; see lcdscreen(5).",
    .examples = {"screen ui.lcd -o ui.png", "screen ui.lcd --set temp=-3.5 -f term",
                 "screen ui.lcd --strict -o ui.h"},
    .groups = SCREEN_GROUPS,
    .operands = OPERAND_PATH,
    .yields_to_pictures = true,
    .convert = convert,
    .run = run_conversion,
};
