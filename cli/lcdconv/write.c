#include "lcdconv/lcdconv.h"

bool add_conversion(const struct request *request, lcdkit_output *output, lcdkit_error *err)
{
    lcdkit_asset *asset = NULL;
    const bool ok =
        request->command->convert(request, &asset, err) &&
        lcdkit_output_add(output, asset, request->output ? request->output : "-", err) == LCDKIT_OK;
    lcdkit_asset_free(asset);
    return ok;
}

bool finish_output(const struct request *request, lcdkit_output *output, lcdkit_write_mode mode,
                   lcdkit_error *err)
{
    if (request->depfile && lcdkit_output_add_depfile(output, request->depfile, err) != LCDKIT_OK)
        return false;
    return lcdkit_output_write(output, request->check ? LCDKIT_WRITE_NOTHING : mode, err) ==
           LCDKIT_OK;
}

bool run_conversion(const struct request *request, lcdkit_error *err)
{
    if (request->check && !request->output)
        return fail_usage(err, "--check needs the file to compare with; give -o");
    lcdkit_output *output;
    const bool ok = lcdkit_output_new(&output, err) == LCDKIT_OK &&
                    add_conversion(request, output, err) &&
                    finish_output(request, output, LCDKIT_WRITE_ALL, err);
    lcdkit_output_free(output);
    return ok;
}
