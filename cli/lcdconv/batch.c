#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "common/script.h"

#include "io/memory_estimate.h"
#include "lcdconv/lcdconv.h"
#include "os/os.h"
#include "os/pipeline.h"

/* A line is converted on any core, and joins the output in its turn. */
struct line {
    lcdkit_asset *asset;
    struct held_notes notes;
};

struct batch {
    const struct script *script;
    struct line *lines;
    lcdkit_output *output;
};

/* A folder may hold large pictures, and its pictures are read on all cores in any case. */
static bool must_wait_for_turn(const struct request *request)
{
    if (request_reads_text_from_input(request))
        return true;
    const bool reads_pictures = request->command->groups & GROUP_PICTURE;
    for (size_t i = 0; request_input(request, i); i++) {
        const char *path = request_input(request, i);
        if (file_is_stream(path) ||
            (reads_pictures && (is_folder(path) || file_needs_much_memory(path))))
            return true;
    }
    return false;
}

/* A stream must not be read out of turn or after a failure, nor a large picture beside another. */
static bool convert_line(void *context, size_t index, size_t worker, lcdkit_error *err)
{
    (void)worker;
    const struct batch *batch = context;
    const struct request *request = &batch->script->steps[index].request;
    struct line *line = &batch->lines[index];
    lcdkit_options_on_note(request->options, hold_note, &line->notes);
    return must_wait_for_turn(request) || request->command->convert(request, &line->asset, err);
}

static bool add_line(void *context, size_t index, bool converted, lcdkit_error *err)
{
    const struct batch *batch = context;
    const struct request *request = &batch->script->steps[index].request;
    struct line *line = &batch->lines[index];
    report_progress(index, batch->script->count);
    const bool ok = converted &&
                    (line->asset || request->command->convert(request, &line->asset, err)) &&
                    add_to_output(request, line->asset, batch->output, err);
    release_notes(&line->notes, &(struct notes){.handler = report_note, .context = request->place});
    lcdkit_asset_free(line->asset);
    line->asset = NULL;
    return ok || fail_within(err, "%s", request->place);
}

static bool convert_all(const struct script *script, lcdkit_output *output, lcdkit_error *err)
{
    struct batch batch = {script, allocate(script->count, sizeof *batch.lines, err), output};
    const struct pipeline pipeline = {script->count, 4 * MOST_WORKERS, MOST_WORKERS,
                                      convert_line,  add_line,         .context = &batch};
    const bool ok = batch.lines && pipeline_run(&pipeline, err);
    report_progress(script->count, script->count);
    for (size_t i = 0; batch.lines && i < script->count; i++) {
        lcdkit_asset_free(batch.lines[i].asset);
        release_notes(&batch.lines[i].notes, NULL);
    }
    free(batch.lines);
    return ok;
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
