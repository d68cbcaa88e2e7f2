/* What lcdkit_asset holds, and what the from_*.c files that make one share. */
#ifndef CONVERT_ASSET_H
#define CONVERT_ASSET_H

#include "convert/facts.h"
#include "core/floods.h"
#include "options/options.h"

struct lcdkit_asset {
    lcdkit_options *options;
    struct run_facts facts;
    struct artwork art;
    struct typeface typeface; /* of a font, kept to find a size that fits if this one does not */
    struct code_table page;   /* that the font points to, if it has one */
    struct strings inputs;
    struct floods floods;
    enum format default_format;
    const char *likeliest_from; /* for foreign arrays: the likeliest value of --from; else NULL */
    bool may_be_frames; /* it holds several still pictures, and no note has named --animate */
    bool is_draft;      /* strings: go on after faults, to draw as many previews as possible */
};

/* Checks that the options agree with each other, and settles the layout. NULL on failure. */
lcdkit_asset *asset_new(const lcdkit_options *options, enum product product, lcdkit_error *err)
    PRIVATE_API(asset_new);
/* Ends a public constructor: hands the asset over if `ok`, and frees it if not. */
lcdkit_status asset_finish(lcdkit_asset *asset, bool ok, lcdkit_asset **result, lcdkit_error *err)
    PRIVATE_API(asset_finish);

/* What limits the asset's similar notes; NULL with --strict, which gives them all. */
static inline struct floods *asset_floods(lcdkit_asset *asset)
{
    return asset->options->strict ? NULL : &asset->floods;
}

/* A new empty sequence at the end, or NULL. With no `name` it is named after the output file. */
struct sequence *asset_add_sequence(lcdkit_asset *asset, const char *name, lcdkit_error *err)
    PRIVATE_API(asset_add_sequence);
/* NULL past the end. */
const struct frame *asset_frame(const lcdkit_asset *asset, size_t index) PRIVATE_API(asset_frame);

/* Whether the path is a picture file, or a folder that has one. */
bool path_holds_pictures(const char *path);

/* Gives the asset its string table, its labels, its languages, and an empty sequence for each
 * phrase. The placeholders of JSON become names in braces, as a screen has them. */
bool asset_read_strings(lcdkit_asset *asset, const char *const *paths, size_t count,
                        lcdkit_error *err);
/* Reads files of strings, and converts them. After a fault, the previews that could be drawn are
 * still there. */
bool asset_add_strings(lcdkit_asset *asset, const char *const *paths, size_t count,
                       lcdkit_error *err);
/* Makes the font of the asset, from a font and its fallbacks. */
bool asset_add_font(lcdkit_asset *asset, const char *const *paths, size_t count, lcdkit_error *err);

/* Adds the job's fonts and pictures to the inputs, and `path` unless it is NULL. */
bool asset_list_text_inputs(lcdkit_asset *asset, const struct text_job *job, const char *path,
                            lcdkit_error *err);
/* Prepares a job for the text options. End with text_free(), whatever the result. */
bool text_job_open(struct text_job *job, const lcdkit_options *options, lcdkit_error *err);
/* Lays out text in any encoding as a new sequence. */
bool asset_add_text(lcdkit_asset *asset, struct text_job *job, const struct buffer *text,
                    const char *encoding, const char *name, lcdkit_error *err);

#endif
