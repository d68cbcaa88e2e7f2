#include "common/report.h"
#include "common/script.h"
#include "lcdconv/lcdconv.h"

static bool convert_all(const struct script *script, lcdkit_output *output, lcdkit_error *err)
{
    for (size_t i = 0; i < script->count; i++) {
        const struct request *line = &script->steps[i].request;
        report_progress(i, script->count);
        if (!add_conversion(line, output, err))
            return fail_within(err, "%s", line->place);
    }
    report_progress(script->count, script->count);
    return true;
}

static bool run(const struct request *request, lcdkit_error *err)
{
    struct script script = {0};
    lcdkit_output *output = NULL;
    const bool ok =
        script_load(request, false, &script, err) && lcdkit_output_new(&output, err) == LCDKIT_OK &&
        lcdkit_output_add_input(output, request->effective.operands.items[0], err) == LCDKIT_OK &&
        convert_all(&script, output, err) &&
        finish_output(request, output, LCDKIT_WRITE_CHANGED, err);
    lcdkit_output_free(output);
    script_free(&script);
    return ok;
}

const struct command batch_command = {
    .name = "batch",
    .usage = "SCRIPT",
    .summary = "Run a script of conversions; see lcdbatch(5).",
    .examples = {"batch assets.lcd", "batch assets.lcd --depfile assets.d",
                 "batch assets.lcd --check"},
    .groups = GROUP_PANEL | GROUP_BATCH | GROUP_SCRIPT,
    .operands = OPERAND_PATH,
    .run = run,
};
