#include <string.h>

#include "common/command.h"

bool convert_pictures(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    const struct strings *paths = &request->effective.operands;
    return lcdkit_asset_from_pictures(request->options, (const char *const *)paths->items,
                                      paths->count, asset, err) == LCDKIT_OK;
}

/* Several words are joined by spaces, as echo does. */
bool convert_text(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    const struct strings *words = &request->effective.operands;
    const bool from_file =
        words->count == 0 || (words->count == 1 && strcmp(words->items[0], "-") == 0);
    struct buffer text = {0};
    for (size_t i = 0; i < words->count; i++)
        buffer_printf(&text, "%s%s", i ? " " : "", words->items[i]);
    const bool ok =
        buffer_ok(&text, err) &&
        lcdkit_asset_from_text(request->options, from_file ? NULL : buffer_string(&text), asset,
                               err) == LCDKIT_OK;
    buffer_free(&text);
    return ok;
}
