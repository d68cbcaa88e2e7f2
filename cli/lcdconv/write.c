#include "lcdconv/lcdconv.h"

bool add_conversion(const struct request *request, lcdkit_output *output, lcdkit_error *err)
{
    lcdkit_asset *asset = NULL;
    const bool ok =
        request->command->convert(request, &asset, err) &&
        lcdkit_output_add(output, asset,
                          request->options->run.output ? request->options->run.output : "-",
                          err) == LCDKIT_OK;
    lcdkit_asset_free(asset);
    return ok;
}

bool finish_output(const struct request *request, lcdkit_output *output, lcdkit_write_mode mode,
                   lcdkit_error *err)
{
    if (request->options->run.depfile &&
        lcdkit_output_add_depfile(output, request->options->run.depfile, err) != LCDKIT_OK)
        return false;
    return lcdkit_output_write(output, request->options->run.check ? LCDKIT_WRITE_NOTHING : mode,
                               err) == LCDKIT_OK;
}

bool run_conversion(const struct request *request, lcdkit_error *err)
{
    if (request->options->run.check && !request->options->run.output)
        return fail_usage(err, "--check needs the file to compare with; give -o");
    lcdkit_output *output;
    const bool ok = lcdkit_output_new(&output, err) == LCDKIT_OK &&
                    add_conversion(request, output, err) &&
                    finish_output(request, output, LCDKIT_WRITE_ALL, err);
    lcdkit_output_free(output);
    return ok;
}
