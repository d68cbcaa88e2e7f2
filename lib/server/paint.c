#include "server/paint.h"

#include "server/paint_cells.h"
#include "server/paint_dots.h"

static bool list_characters(const struct cell_screen *shape, const struct view *view,
                            struct codes *set, lcdkit_error *err)
{
    bool ok = true;
    for (size_t i = 0; ok && i < area_of(shape->columns, shape->rows); i++)
        if (view->cells[i].kind == VIEW_CHARACTER && view->cells[i].value != RIGHT_HALF)
            ok = codes_add(set, view->cells[i].value, err);
    codes_make_set(set);
    return ok;
}

bool paint_view(struct lettering *lettering, const struct view *view, lcdkit_asset **asset,
                lcdkit_error *err)
{
    const struct panel *panel = &lettering->options->panel;
    lcdkit_asset *made = asset_new(lettering->options, PRODUCT_SERVER, err);
    struct sequence *sequence = made ? asset_add_sequence(made, "view", err) : NULL;
    struct frame *frame =
        sequence ? sequence_add(sequence, panel->width, panel->height, err) : NULL;
    struct codes characters = {0};
    const bool ok =
        frame && list_characters(&lettering->shape, view, &characters, err) &&
        (lettering->in_cells ? paint_cells : paint_dots)(lettering, view, &characters, frame, err);
    codes_free(&characters);
    return asset_finish(made, ok, asset, err) == LCDKIT_OK;
}
