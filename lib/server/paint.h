/* A view as an asset that a display can show. */
#ifndef LCDKIT_SERVER_PAINT_H
#define LCDKIT_SERVER_PAINT_H

#include "server/view.h"

/* Release the asset with lcdkit_asset_free(). On failure it is NULL. */
bool paint_view(struct lettering *lettering, const struct view *view, lcdkit_asset **asset,
                lcdkit_error *err);

#endif
