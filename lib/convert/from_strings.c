
#include "convert/read_strings.h"
#include "strings/phrase.h"
#include "strings/printf_check.h"

static bool make_cells(const lcdkit_options *options, struct phrase_job *job, lcdkit_error *err)
{
    const struct cell_screen shape = cells_of_panel(&options->panel);
    const int32_t slots = shape.has_cgram ? cgram_slots(shape.cell_height) : 0;
    if (slots && options->reserve > slots)
        return fail_usage(err, "--reserve: with the 5x10 font CGRAM has only %d slots", slots);
    job->table->slots = max32(slots - options->reserve, 0);
    job->table->is_runtime = shape.has_cgram && options->cgram == CGRAM_RUNTIME;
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
        (charset_is_default(asked) ||
         (charset_collect(asked, options->encoding, &charset, err) &&
          charset_add_icons(asked, typeface, &charset, err) &&
          charset_resolve(&charset, typeface, asked->skip_missing, options->strict, &extra, err) &&
          strings_add_all(&asset->inputs, &asked->files, err))) &&
        phrases_to_font(job, &extra, asset->art.target->glyph_box, &asset->art.font, err);
    asset->art.icons = charset.icons;
    charset.icons = (struct icons){0};
    charset_free(&charset);
    codes_free(&extra);
    return ok;
}

bool asset_add_strings(lcdkit_asset *asset, const char *const *paths, size_t count,
                       lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    struct artwork *art = &asset->art;
    const bool as_cells = is_character_display(options),
               as_font = !as_cells && target_can(art->target, DRAWS_DOTS);
    if (count == 0)
        return fail_usage(err, "no file of strings is named");

    struct faults faults = {.notes = art->notes};
    struct phrase_job job = {.notes = options->notes,
                             .faults = &faults,
                             .language = options->font.language,
                             .panel = art->panel};
    bool ok = text_job_open(&job.text, options, err) &&
              asset_list_text_inputs(asset, &job.text, NULL, err) &&
              read_strings(asset, paths, count, err);
    job.table = art->strings;
    job.sequences = art->sequences;
    if (as_cells || as_font)
        ok = ok && printf_check(art->strings, &faults, err) &&
             (as_cells ? make_cells(options, &job, err) : make_font(asset, &job, err));
    else
        ok = ok && phrases_to_dots(&job, err);
    if (job.paged_count)
        note(art->notes,
             "%s: its field is higher than the panel, so the firmware must show it in pages; this "
             "applies to %zu string%s",
             job.first_paged, job.paged_count, plural(job.paged_count));
    ok = faults_check(&faults, err) && ok;
    if (ok)
        facts_of_text(&asset->facts, &job.text);
    text_free(&job.text);
    if (!as_cells && !as_font) {
        string_table_free(art->strings);
        art->strings = NULL;
    }
    options_spell(options, "strings", paths, count, true, &art->command);
    return ok;
}

lcdkit_status lcdkit_asset_from_strings(const lcdkit_options *options, const char *const *paths,
                                        size_t count, lcdkit_asset **asset, lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(options, PRODUCT_STRINGS, err);
    return asset_finish(made, made && asset_add_strings(made, paths, count, err), asset, err);
}
