#include <string.h>

#include "convert/read_strings.h"
#include "strings/conversions.h"
#include "strings/phrase.h"

static bool make_cells(const lcdkit_options *options, struct phrase_job *job, lcdkit_error *err)
{
    const struct cell_screen shape = cells_of_panel(&options->panel);
    const int32_t slots = shape.has_cgram ? cgram_slots(shape.cell_height) : 0;
    if (slots && options->reserve > slots)
        return fail_usage(err, "--reserve: with the 5x10 font CGRAM has only %d slots", slots);
    job->book->slots = max32(slots - options->reserve, 0);
    return phrases_to_cells(job, shape, err);
}

/* The options that choose a font's characters add those that only the firmware prints. */
static bool make_font(lcdkit_asset *asset, struct phrase_job *job, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    const struct charset_options *asked = &options->charset;
    const struct typeface *typeface = &job->text.typeface;
    struct charset charset = {0};
    struct codes extra = {0};
    const bool ok =
        (asked->ranges.count + asked->texts.count + asked->files.count + asked->icons.count == 0 ||
         (charset_collect(asked, options->encoding, &charset, err) &&
          charset_add_icons(asked, typeface, &charset, err) &&
          charset_resolve(&charset, typeface, asked->skip_missing, options->strict, &extra, err) &&
          strings_add_all(&asset->inputs, &asked->files, err))) &&
        phrases_to_font(job, &extra, &asset->art.font, err);
    asset->art.icons = charset.icons;
    charset.icons = (struct icons){0};
    charset_free(&charset);
    codes_free(&extra);
    return ok;
}

static bool check_height(struct phrase_job *job, const struct panel *panel,
                         const struct frame *frame, lcdkit_error *err)
{
    if (frame->dots.height <= panel->height)
        return true;
    error_set(err, LCDKIT_OK, "the strings are %d dots high and the panel %d; use --height %d",
              frame->dots.height, panel->height, panel->height);
    return note_or_fail(&job->notes, job->text.strict, err->message, err);
}

static bool check_width(struct phrase_job *job, const struct panel *panel,
                        const struct frame *frame, lcdkit_error *err)
{
    const bool in_cells = frame->cells.codes != NULL;
    const int32_t width = in_cells ? frame->cells.columns : frame->dots.width,
                  room = in_cells ? cells_of_panel(panel).columns : panel->width;
    error_set(err, LCDKIT_OK, "it is %d %s wide and the panel %d; shorten it", width,
              in_cells ? "characters" : "dots", room);
    return width <= room || note_or_fail(&job->notes, job->text.strict, err->message, err);
}

/* The firmware passes the same values in every language. */
static bool check_conversions(struct phrase_job *job, const struct phrase *phrase,
                              const struct phrase *first, lcdkit_error *err)
{
    struct buffer own = {0}, wanted = {0};
    conversions_spell(&phrase->shown, &own);
    conversions_spell(&first->shown, &wanted);
    error_set(err, LCDKIT_OK, "its printf conversions are '%s', and at %s '%s'; make them alike",
              buffer_string(&own), first->place, buffer_string(&wanted));
    const bool same = strcmp(buffer_string(&own), buffer_string(&wanted)) == 0;
    buffer_free(&own);
    buffer_free(&wanted);
    return same || note_or_fail(&job->notes, job->text.strict, err->message, err);
}

static bool check_results(const struct artwork *art, struct phrase_job *job, lcdkit_error *err)
{
    size_t tallest = 0;
    for (size_t i = 0; i < art->count; i++) {
        if (art->sequences[i].frames->dots.height > art->sequences[tallest].frames->dots.height)
            tallest = i;
        const struct phrase *phrase = phrasebook_at(job->book, i);
        phrase_address(job, phrase);
        if ((art->panel && !check_width(job, art->panel, art->sequences[i].frames, err)) ||
            !check_conversions(job, phrase, phrasebook_at(job->book, i % job->book->phrase_count),
                               err))
            return fail_within(err, "%s", phrase->place);
    }
    phrase_address(job, phrasebook_at(job->book, tallest));
    return !art->panel || check_height(job, art->panel, art->sequences[tallest].frames, err) ||
           fail_within(err, "%s", job->notes.subject);
}

static bool make_strings(lcdkit_asset *asset, const char *const *paths, size_t count,
                         lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    struct artwork *art = &asset->art;
    const bool as_cells = is_character_display(options),
               as_font = !as_cells && target_can(art->target, DRAWS_DOTS);
    if (count == 0)
        return fail_usage(err, "no file of strings is named");

    struct phrase_job job = {.notes = options->notes};
    bool ok = text_job_open(&job.text, options, err) &&
              asset_list_text_inputs(asset, &job.text, NULL, err) &&
              read_strings(asset, paths, count, err);
    job.book = art->book;
    job.sequences = art->sequences;
    ok = ok &&
         (as_cells  ? make_cells(options, &job, err)
          : as_font ? make_font(asset, &job, err)
                    : phrases_to_dots(&job, err)) &&
         check_results(art, &job, err);
    if (ok)
        facts_of_text(&asset->situation, &job.text);
    text_free(&job.text);
    if (!as_cells && !as_font) {
        phrasebook_free(art->book);
        art->book = NULL;
    }
    options_spell(options, "strings", paths, count, true, &art->command);
    return ok;
}

lcdkit_status lcdkit_asset_from_strings(const lcdkit_options *options, const char *const *paths,
                                        size_t count, lcdkit_asset **asset, lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(options, PRODUCT_STRINGS, err);
    return asset_finish(made, made && make_strings(made, paths, count, err), asset, err);
}
