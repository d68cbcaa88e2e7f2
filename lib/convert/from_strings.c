#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "convert/asset.h"
#include "core/bounds.h"
#include "core/parse.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "io/files.h"
#include "strings/json_names.h"
#include "strings/languages.h"
#include "strings/phrase.h"
#include "strings/placeholders.h"
#include "strings/printf_check.h"
#include "strings/readers.h"

static bool load(lcdkit_asset *asset, const char *path, struct catalogue *catalogue,
                 lcdkit_error *err)
{
    struct buffer bytes = {0};
    const bool ok =
        strings_add(&asset->inputs, path, err) &&
        file_read(path, MAX_STRING_FILE_BYTES, &bytes, err) &&
        catalogue_read(catalogue, path_label(path), &bytes, asset->options->encoding, err);
    buffer_free(&bytes);
    return ok;
}

/* Tried in this order, until the names differ: app_en.arb, en.txt, en/menu.txt,
 * en/LC_MESSAGES/menu.po. */
enum naming { BY_JSON_TAG, BY_FILE, BY_FOLDER, BY_HEADER, NAMINGS };

static void name_language(const struct string_file *file, enum naming naming,
                          char name[IDENTIFIER_SIZE])
{
    const char *path = strcmp(file->label, path_label("-")) == 0 ? "-" : file->label;
    size_t length = strlen(path);
    if (naming == BY_FOLDER && path_base(path) > path)
        length = (size_t)(path_base(path) - path) - 1;
    char word[1024];
    const size_t kept = min_size(length, sizeof word - 1);
    snprintf(word, sizeof word, "%.*s", (int)kept, path + length - kept);
    const bool takes_tag = naming == BY_HEADER || (naming == BY_JSON_TAG && file->is_json);
    if (file->is_column || (takes_tag && *file->language))
        identifier_part_from_text(file->language, name);
    else
        identifier_part_from_path(word, name);
}

static bool name_languages(const struct catalogue *catalogue, enum naming naming,
                           struct strings *names, lcdkit_error *err)
{
    strings_free(names);
    for (size_t i = 0; i < catalogue->count; i++) {
        char name[IDENTIFIER_SIZE];
        name_language(&catalogue->languages[i], naming, name);
        for (size_t other = 0; other < i; other++)
            if (strcmp(names->items[other], name) == 0)
                return fail(err, "%s: its language would be named '%s', like one of %s; rename one",
                            catalogue->languages[i].label, name, catalogue->languages[other].label);
        if (!strings_add(names, name, err))
            return false;
    }
    return true;
}

/* By its name in the header, by what its file calls it, or as en stands for firmware_en. */
static bool find_fallback(const char *wanted, const struct catalogue *catalogue,
                          const struct strings *names, const struct string_file **fallback,
                          lcdkit_error *err)
{
    char name[IDENTIFIER_SIZE], ending[IDENTIFIER_SIZE + 1];
    identifier_part_from_path(wanted, name);
    snprintf(ending, sizeof ending, "_%s", name);
    struct buffer list = {0};
    for (size_t i = 0; i < catalogue->count; i++) {
        const bool is_exact = strcmp(names->items[i], name) == 0;
        const bool is_near = same_word(catalogue->languages[i].language, wanted) ||
                             ends_with(names->items[i], ending);
        if (is_exact || (is_near && !*fallback))
            *fallback = &catalogue->languages[i];
        buffer_join(&list, ", ", names->items[i]);
    }
    if (!*fallback)
        error_set(err, LCDKIT_ERROR_USAGE,
                  "--fallback: no language is named '%s'; the languages are %s", wanted,
                  buffer_string(&list));
    buffer_free(&list);
    return *fallback != NULL;
}

static char *place_of(const char *label, size_t line, const char *column, const char *key,
                      lcdkit_error *err)
{
    struct buffer text = {0};
    char *place = NULL;
    buffer_printf(&text, "%s:%zu", label, line);
    if (column)
        buffer_printf(&text, ": column %s", column);
    if (key)
        buffer_printf(&text, ": %s", key);
    buffer_release(&text, &place, err);
    buffer_free(&text);
    return place;
}

static bool add_labels(lcdkit_asset *asset, const struct string_file *first, lcdkit_error *err)
{
    struct string_table *table = asset->art.strings;
    bool ok = true;
    for (size_t i = 0; ok && i < first->count; i++)
        ok = strings_add(&asset->art.index_table.labels, first->entries[i].at.name, err);
    for (size_t i = 0; ok && i < first->section_count; i++) {
        char *place = place_of(first->label, first->sections[i].line, NULL, NULL, err);
        ok = place && strings_add(&table->sections, first->sections[i].name, err) &&
             strings_add(&table->section_places, place, err);
        free(place);
    }
    return ok;
}

static bool add_phrase(lcdkit_asset *asset, const struct catalogue *catalogue,
                       const struct string_file *file, const struct string_entry *entry,
                       struct phrase *phrase, lcdkit_error *err)
{
    /* The languages of a sheet share their lines, and JSON may have all its keys on one line. */
    const char *column = file->is_column && catalogue->count > 1 ? file->language : NULL;
    const char *key = file->is_json ? entry->at.name : NULL;
    *phrase =
        (struct phrase){.section = entry->section, .field = entry->field, .mark = entry->mark};
    snprintf(phrase->language, sizeof phrase->language, "%.23s",
             file->is_column ? "" : file->language);
    phrase->place = place_of(entry->label, entry->at.line, column, key, err);
    phrase->source = copy_string(buffer_string(&entry->text), err);
    struct sequence *sequence = asset_add_sequence(asset, NULL, err);
    if (!phrase->place || !phrase->source || !sequence)
        return false;
    sequence->origin = copy_string(phrase->place, err);
    return sequence->origin != NULL;
}

static bool make_string_table(lcdkit_asset *asset, const struct catalogue *catalogue,
                              lcdkit_error *err)
{
    struct string_table *table = asset->art.strings = allocate(1, sizeof *table, err);
    if (!table)
        return false;
    table->languages = allocate(catalogue->count, sizeof *table->languages, err);
    table->phrase_count = catalogue->languages->count;
    table->lacks_sections = true;
    bool ok = table->languages && add_labels(asset, catalogue->languages, err);
    for (size_t i = 0; ok && i < catalogue->count; i++) {
        struct language *language = &table->languages[table->language_count++];
        language->phrases = allocate(table->phrase_count, sizeof *language->phrases, err);
        ok = language->phrases != NULL;
        const struct string_file *file = &catalogue->languages[i];
        table->lacks_sections &= !can_have_sections(file);
        for (size_t at = 0; ok && at < table->phrase_count; at++)
            ok =
                add_phrase(asset, catalogue, file, &file->entries[at], &language->phrases[at], err);
    }
    return ok;
}

static bool match(lcdkit_asset *asset, struct catalogue *catalogue, lcdkit_error *err)
{
    struct strings *names = &asset->art.index_table.languages;
    bool is_named = false;
    for (enum naming naming = BY_JSON_TAG; naming < NAMINGS && !is_named; naming++)
        is_named = name_languages(catalogue, naming, names, err);
    const struct string_file *fallback = NULL;
    const char *wanted = catalogue->count > 1 ? asset->options->fallback : NULL;
    const bool ok = is_named &&
                    (!wanted || find_fallback(wanted, catalogue, names, &fallback, err)) &&
                    languages_match(catalogue, fallback, names, err);
    fact_set(&asset->facts, HAS_LANGUAGES, catalogue->count > 1);
    return ok;
}

static bool read_files(lcdkit_asset *asset, const char *const *paths, size_t count,
                       enum placeholder_use use, lcdkit_error *err)
{
    struct index_table *index_table = &asset->art.index_table;
    if (asset->options->name)
        snprintf(index_table->name, sizeof index_table->name, "%s", asset->options->name);
    else if (count == 1 && !path_is_standard(paths[0]))
        identifier_from_path(paths[0], "text", index_table->name);

    struct faults faults = {
        .notes = asset->art.notes, .floods = asset_floods(asset), .strict = asset->options->strict};
    struct catalogue catalogue = {.faults = &faults};
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++)
        ok = load(asset, paths[i], &catalogue, err);
    ok = ok && separate_json_names(&catalogue, use != FOR_SCREENS, err);
    /* A line that was left out would be reported again, as a missing string. */
    const bool goes_on = asset->is_draft && catalogue.total_entries > 0;
    ok = ok && (goes_on || faults_check(&faults, err)) && match(asset, &catalogue, err) &&
         placeholders_resolve(&catalogue, use, &asset->options->text.glyphs, err) &&
         (goes_on || faults_check(&faults, err)) && make_string_table(asset, &catalogue, err);
    floods_report(&asset->floods, asset->art.notes);
    catalogue_free(&catalogue);
    return ok;
}

bool asset_read_strings(lcdkit_asset *asset, const char *const *paths, size_t count,
                        lcdkit_error *err)
{
    return read_files(asset, paths, count, FOR_SCREENS, err);
}

static bool make_cells(lcdkit_asset *asset, struct phrase_job *job, lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    const struct cell_screen shape = cells_of_panel(&options->panel);
    const int32_t slots = shape.has_cgram ? cgram_slots(shape.cell_height) : 0;
    fact_set(&asset->facts, RESERVES_TOO_MANY, slots && options->reserve > slots);
    if (!check_option_rules(&asset->facts, err))
        return false;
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

static void give_default_size(struct string_table *table, struct field size)
{
    for (size_t i = 0; i < string_table_count(table); i++) {
        struct field *field = &string_table_at(table, i)->field;
        if (!field->width && !field->height)
            *field = size;
    }
}

bool asset_add_strings(lcdkit_asset *asset, const char *const *paths, size_t count,
                       lcdkit_error *err)
{
    const lcdkit_options *options = asset->options;
    struct artwork *art = &asset->art;
    const bool as_cells = is_character_display(options),
               as_font = !as_cells && target_takes_strings(art->target);
    if (count == 0)
        return fail_usage(err, "no file of strings is named");

    struct faults faults = {.notes = art->notes, .floods = asset_floods(asset)};
    struct phrase_job job = {.notes = options->notes,
                             .faults = &faults,
                             .language = options->font.language,
                             .panel = art->panel,
                             .asked_height = options->font.height,
                             .is_sized_by_px = options->font.px != 0,
                             .takes_size = true};
    bool ok = text_job_open(&job.text, options, err) &&
              asset_list_text_inputs(asset, &job.text, NULL, err) &&
              read_files(asset, paths, count, as_cells || as_font ? FOR_PRINTF : FOR_BITMAPS, err);
    if (art->index_table.languages.count == 1)
        strings_free(&art->index_table.languages);
    if (ok)
        give_default_size(art->strings, (struct field){options->width, options->height});
    job.table = art->strings;
    job.sequences = art->sequences;
    if (as_cells || as_font)
        ok = ok && printf_check(art->strings, &faults, err) &&
             (as_cells ? make_cells(asset, &job, err) : make_font(asset, &job, err));
    else
        ok = ok && phrases_to_dots(&job, err);
    floods_report(&asset->floods, art->notes);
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
