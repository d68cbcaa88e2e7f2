#include "common/report.h"
#include "convert/output.h"
#include "io/files.h"
#include "lcdconv/lcdconv.h"
#include "options/rule_check.h"

static bool check_destination(const struct request *request, lcdkit_error *err)
{
    const char *path = request->options->run.output;
    struct run_facts facts = {.options = request->options};
    fact_set(&facts, WRITES_FILE, path && !staged_is_direct(path));
    fact_set(&facts, IN_SCRIPT, request->place != NULL);
    return check_option_rules(&facts, err);
}

bool add_to_output(const struct request *request, const lcdkit_asset *asset, lcdkit_output *output,
                   lcdkit_error *err)
{
    const char *path = request->options->run.output;
    return check_destination(request, err) &&
           lcdkit_output_add(output, asset, path ? path : "-", err) == LCDKIT_OK;
}

bool finish_output(const struct request *request, lcdkit_output *output, lcdkit_write_mode mode,
                   lcdkit_error *err)
{
    struct run_facts facts = {.options = request->options};
    fact_set(&facts, ONLY_CHECKS, request->options->run.check);
    if (!check_option_rules(&facts, err))
        return false;
    if (request->options->run.depfile &&
        lcdkit_output_add_depfile(output, request->options->run.depfile, err) != LCDKIT_OK)
        return false;
    if (request->options->run.check)
        return lcdkit_output_write(output, LCDKIT_WRITE_NOTHING, err) == LCDKIT_OK;
    if (lcdkit_output_write(output, mode, err) != LCDKIT_OK)
        return false;
    output_note_missing_libraries(output, &(struct notes){.handler = report_note});
    return true;
}

bool run_conversion(const struct request *request, lcdkit_error *err)
{

    lcdkit_output *output;
    lcdkit_asset *asset = NULL;
    const bool ok = lcdkit_output_new(&output, err) == LCDKIT_OK &&
                    request->command->convert(request, &asset, err) &&
                    add_to_output(request, asset, output, err) &&
                    finish_output(request, output, LCDKIT_WRITE_ALL, err);
    lcdkit_asset_free(asset);
    lcdkit_output_free(output);
    return ok;
}
