#include "convert/asset.h"

#include <stdio.h>
#include <stdlib.h>

#include "emit/timeline.h"

enum { FRAME_MS = 100, SLIDE_MS = 2000 };

const char *lcdkit_version(void)
{
    return LCDKIT_VERSION;
}

lcdkit_asset *asset_new(const lcdkit_options *options, enum product product, lcdkit_error *err)
{
    lcdkit_options *copy = options_copy(options, err);
    lcdkit_asset *asset = copy ? allocate(1, sizeof *asset, err) : NULL;
    if (!asset) {
        lcdkit_options_free(copy);
        return NULL;
    }
    asset->options = copy;
    asset->art = (struct artwork){
        .panel = options_panel(copy),
        .packing = options_packing(copy),
        .target = target_at(copy->target),
        .split = copy->split,
        .compress = copy->compress,
        .notes = &copy->notes,
    };
    asset->facts = facts_of_request(copy, product);
    if (check_option_rules(&asset->facts, err))
        return asset;
    lcdkit_asset_free(asset);
    return NULL;
}

/* Each frame gets the option's delay, or else its own, or else the usual one. */
static void settle_delays(lcdkit_asset *asset)
{
    const struct artwork *art = &asset->art;
    for (struct sequence *sequence = art->sequences; sequence < art->sequences + art->count;
         sequence++) {
        for (struct frame *frame = sequence->frames; frame < sequence->frames + sequence->count;
             frame++) {
            /* In a slide show the option times the stills, and an animation keeps its own pace. */
            const bool still = sequence->count == 1;
            if (asset->options->delay_ms != UNSET && (still || art->count == 1))
                frame->delay_ms = asset->options->delay_ms;
            else if (still)
                frame->delay_ms = art->count > 1 ? SLIDE_MS : 0;
            else if (frame->delay_ms == 0 && !sequence->has_stated_delays)
                frame->delay_ms = FRAME_MS;
        }
    }
}

static bool check_can_turn(const struct artwork *art, lcdkit_error *err)
{
    for (size_t i = 0; artwork_quarter_turns(art) && i < art->count; i++)
        if (art->sequences[i].count && art->sequences[i].frames->cells.codes)
            return fail_usage(err, "the result is character codes, and the characters of a ROM "
                                   "cannot be turned; leave out the panel's key rotate");
    return true;
}

lcdkit_status asset_finish(lcdkit_asset *asset, bool ok, lcdkit_asset **result, lcdkit_error *err)
{
    if (ok)
        floods_report(&asset->floods, asset->art.notes);
    ok = ok && check_can_turn(&asset->art, err);
    if (ok)
        facts_of_frames(&asset->facts, &asset->art);
    ok = ok && buffer_ok(&asset->art.command, err) && check_option_rules(&asset->facts, err);
    if (ok)
        settle_delays(asset);
    else
        lcdkit_asset_free(asset);
    *result = ok ? asset : NULL;
    return status_of(ok, err);
}

void lcdkit_asset_free(lcdkit_asset *asset)
{
    if (!asset)
        return;
    for (size_t i = 0; i < asset->art.count; i++)
        sequence_free(&asset->art.sequences[i]);
    if (asset->art.motion)
        asset->art.motion->release(asset->art.motion);
    if (asset->art.source)
        asset->art.release_source(asset->art.source);
    string_table_free(asset->art.strings);
    free(asset->art.sequences);
    strings_free(&asset->art.index_table.labels);
    strings_free(&asset->art.index_table.languages);
    font_free(&asset->art.font);
    free(asset->art.icons.items);
    buffer_free(&asset->art.command);
    typeface_close(&asset->typeface);
    strings_free(&asset->inputs);
    lcdkit_options_free(asset->options);
    free(asset);
}

struct sequence *asset_add_sequence(lcdkit_asset *asset, const char *name, lcdkit_error *err)
{
    struct artwork *art = &asset->art;
    struct sequence *sequences = list_grow(art->sequences, art->count, sizeof *sequences, err);
    if (!sequences)
        return NULL;
    art->sequences = sequences;
    snprintf(sequences[art->count].name, sizeof sequences->name, "%s", name ? name : "");
    return &sequences[art->count++];
}
