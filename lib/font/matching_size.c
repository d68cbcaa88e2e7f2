#include "font/matching_size.h"

#include <stdlib.h>

#include "core/bounds.h"

/* A letter that is a dot too high shows more than one that is a dot too wide. */
enum { HEIGHT_WEIGHT = 4, SMALLEST_PX = 4 };
static const char probes[] = "Hxn0";

static bool measure(const struct face *face, char letter, struct rect *size, lcdkit_error *err)
{
    struct glyph glyph = {.code = (uint32_t)letter};
    const bool ok = face->type->render(face, face->type->find(face, glyph.code), &glyph, err);
    *size = (struct rect){0, 0, glyph.advance, bitmap_ink(&glyph.dots).height};
    bitmap_free(&glyph.dots);
    return ok;
}

/* Stays 0 if nothing can be compared, and is at least 1 otherwise. */
static bool add_misfit(const struct face *model, const struct face *outlines, int32_t *misfit,
                       lcdkit_error *err)
{
    for (const char *letter = probes; *letter; letter++) {
        struct rect wanted, made;
        if (!model->type->find(model, (uint32_t)*letter) ||
            !outlines->type->find(outlines, (uint32_t)*letter))
            continue;
        if (!measure(model, *letter, &wanted, err) || !measure(outlines, *letter, &made, err))
            return false;
        *misfit +=
            1 + HEIGHT_WEIGHT * abs(wanted.height - made.height) + abs(wanted.width - made.width);
    }
    return true;
}

bool find_matching_size(const struct face *model, struct face *outlines, int32_t *px,
                        lcdkit_error *err)
{
    int32_t least = INT32_MAX;
    for (int32_t size = max32(model->px / 2, SMALLEST_PX);
         size <= min32(model->px * 2, MAX_FONT_PX); size++) {
        int32_t misfit = 0;
        outlines->px = size;
        if (!outlines->type->set_size(outlines, size, err) ||
            !add_misfit(model, outlines, &misfit, err))
            return false;
        *px = misfit > 0 && misfit < least ? size : *px;
        least = min32(least, misfit);
    }
    return true;
}
