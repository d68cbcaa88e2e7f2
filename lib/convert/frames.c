/* What a program can ask about the frames of an asset. */
#include <stdlib.h>

#include "convert/asset.h"
#include "emit/formats.h"
#include "emit/string_bytes.h"

/* The sequence that holds a frame, or NULL. `index` becomes the frame's place in it. */
static const struct sequence *sequence_of(const lcdkit_asset *asset, size_t *index)
{
    for (size_t i = 0; i < asset->art.count; i++) {
        if (*index < asset->art.sequences[i].count)
            return &asset->art.sequences[i];
        *index -= asset->art.sequences[i].count;
    }
    return NULL;
}

const struct frame *asset_frame(const lcdkit_asset *asset, size_t index)
{
    const struct sequence *sequence = sequence_of(asset, &index);
    return sequence ? &sequence->frames[index] : NULL;
}

size_t lcdkit_asset_frame_count(const lcdkit_asset *asset)
{
    return artwork_frame_count(&asset->art);
}

int32_t lcdkit_asset_frame_delay(const lcdkit_asset *asset, size_t frame)
{
    const struct frame *found = asset_frame(asset, frame);
    return found ? found->delay_ms : 0;
}

const char *lcdkit_asset_frame_name(const lcdkit_asset *asset, size_t frame)
{
    const struct sequence *sequence = sequence_of(asset, &frame);
    const struct strings *labels = &asset->art.index_table.labels;
    if (!sequence)
        return NULL;
    if (*sequence->name || labels->count == 0)
        return sequence->name;
    return labels->items[(size_t)(sequence - asset->art.sequences) % labels->count];
}

bool lcdkit_asset_frame_size(const lcdkit_asset *asset, size_t frame, int32_t *width,
                             int32_t *height)
{
    const struct frame *found = asset_frame(asset, frame);
    const struct bitmap dots = found ? found->dots : (struct bitmap){0};
    const bool is_on_its_side = artwork_quarter_turns(&asset->art) % 2 != 0;
    *width = is_on_its_side ? dots.height : dots.width;
    *height = is_on_its_side ? dots.width : dots.height;
    return found != NULL;
}

static bool add_dots(const struct artwork *art, const struct bitmap *dots, struct buffer *out,
                     lcdkit_error *err)
{
    struct frame turned = {0};
    const bool ok = bitmap_turn(&turned.dots, dots, artwork_quarter_turns(art), err) &&
                    whole_frame_bytes(art, &turned, out, err);
    bitmap_free(&turned.dots);
    return ok;
}

static bool add_bytes(const lcdkit_asset *asset, size_t index, struct buffer *out,
                      lcdkit_error *err)
{
    const struct artwork *art = &asset->art;
    const struct frame *frame = asset_frame(asset, index);
    if (!frame)
        return fail_usage(err, "the asset has no frame %zu; it has %zu", index,
                          lcdkit_asset_frame_count(asset));
    if (!art->strings && frame->cells.codes) {
        buffer_add(out, frame->cells.codes, area_of(frame->cells.stride, frame->cells.rows));
        return true;
    }
    if (!art->strings)
        return add_dots(art, &frame->dots, out, err);
    uint32_t *glyph_codes = art->font.count ? string_glyph_codes(art, err) : NULL;
    if (art->font.count && !glyph_codes)
        return false;
    string_bytes(art, string_table_at(art->strings, index), glyph_codes, out);
    free(glyph_codes);
    return true;
}

lcdkit_status lcdkit_asset_frame_bytes(const lcdkit_asset *asset, size_t frame, uint8_t **data,
                                       size_t *size, lcdkit_error *err)
{
    struct buffer bytes = {0};
    char *released = NULL;
    bool ok = add_bytes(asset, frame, &bytes, err);
    const size_t length = bytes.size;
    ok = ok && buffer_release(&bytes, &released, err);
    buffer_free(&bytes);
    *data = (uint8_t *)released;
    *size = ok ? length : 0;
    return status_of(ok, err);
}

const uint8_t *lcdkit_asset_frame_cgram(const lcdkit_asset *asset, size_t frame)
{
    const struct frame *found = asset_frame(asset, frame);
    return found && found->cells.codes && found->cells.has_cgram ? found->cells.cgram : NULL;
}
