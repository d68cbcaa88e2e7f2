#include "convert/read_strings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "io/encoding.h"
#include "io/files.h"
#include "strings/string_file.h"

static bool load(lcdkit_asset *asset, const char *path, struct string_file *file, lcdkit_error *err)
{
    struct buffer bytes = {0}, utf8 = {0};
    file->label = path_label(path);
    const bool ok = strings_add(&asset->inputs, path, err) &&
                    file_read(path, MAX_TEXT_BYTES, &bytes, err) &&
                    (text_decode(bytes.data, bytes.size, asset->options->encoding, &utf8, err) ||
                     fail_within(err, "%s", file->label)) &&
                    (strlen(buffer_string(&utf8)) == utf8.size ||
                     fail(err, "%s: this is binary data, not a file of strings", file->label)) &&
                    string_file_parse(file, &utf8, err);
    buffer_free(&bytes);
    buffer_free(&utf8);
    return ok;
}

/* After their files, or if two of those are alike, as in en/menu.txt, after their folders. */
static bool name_languages(struct strings *names, const char *const *paths, size_t count,
                           bool by_folder, lcdkit_error *err)
{
    strings_free(names);
    for (size_t i = 0; i < count; i++) {
        char path[1024], name[IDENTIFIER_SIZE];
        const size_t length = by_folder && path_base(paths[i]) > paths[i]
                                  ? (size_t)(path_base(paths[i]) - paths[i]) - 1
                                  : strlen(paths[i]);
        const size_t kept = min_size(length, sizeof path - 1);
        snprintf(path, sizeof path, "%.*s", (int)kept, paths[i] + length - kept);
        identifier_part_from_path(path, name);
        for (size_t other = 0; other < i; other++)
            if (strcmp(names->items[other], name) == 0)
                return fail(err,
                            "%s: its language would be named '%s', like that of %s; rename one",
                            path_label(paths[i]), name, path_label(paths[other]));
        if (!strings_add(names, name, err))
            return false;
    }
    return true;
}

static bool make_index_table(lcdkit_asset *asset, const struct string_file *first,
                             const char *const *paths, size_t count, lcdkit_error *err)
{
    struct index_table *index_table = &asset->art.index_table;
    if (asset->options->name)
        snprintf(index_table->name, sizeof index_table->name, "%s", asset->options->name);
    else if (count == 1 && !path_is_standard(paths[0]))
        identifier_from_path(paths[0], "text", index_table->name);
    bool ok = count == 1 || name_languages(&index_table->languages, paths, count, false, err) ||
              name_languages(&index_table->languages, paths, count, true, err);
    for (size_t i = 0; ok && i < first->count; i++)
        ok = strings_add(&index_table->labels, first->entries[i].at.name, err);
    for (size_t i = 0; ok && i < first->section_count; i++) {
        struct buffer place = {0};
        buffer_printf(&place, "%s:%zu", first->label, first->sections[i].line);
        ok = strings_add(&asset->art.book->sections, first->sections[i].name, err) &&
             strings_add(&asset->art.book->section_places, buffer_string(&place), err);
        buffer_free(&place);
    }
    return ok;
}

static bool add_language(lcdkit_asset *asset, struct string_file *file, lcdkit_error *err)
{
    struct phrasebook *book = asset->art.book;
    if (asset->art.count + file->count > MAX_FRAMES)
        return fail(err, "%s: together the languages are past the limit of %d strings", file->label,
                    MAX_FRAMES);
    struct phrase *phrases = book->languages[book->language_count++].phrases =
        allocate(file->count, sizeof *phrases, err);
    bool ok = phrases != NULL;
    for (size_t i = 0; ok && i < file->count; i++) {
        struct buffer place = {0};
        buffer_printf(&place, "%s:%zu", file->label, file->entries[i].at.line);
        phrases[i].section = file->entries[i].section;
        ok = buffer_release(&place, &phrases[i].place, err) &&
             (phrases[i].source = copy_string(buffer_string(&file->entries[i].text), err)) &&
             asset_add_sequence(asset, NULL, err) &&
             (asset->art.sequences[asset->art.count - 1].origin =
                  copy_string(phrases[i].place, err));
    }
    return ok;
}

bool read_strings(lcdkit_asset *asset, const char *const *paths, size_t count, lcdkit_error *err)
{
    struct string_file first = {0};
    struct phrasebook *book = asset->art.book = allocate(1, sizeof *book, err);
    bool ok = book && (book->languages = allocate(count, sizeof *book->languages, err)) &&
              load(asset, paths[0], &first, err) &&
              make_index_table(asset, &first, paths, count, err);
    if (ok)
        book->phrase_count = first.count;
    ok = ok && add_language(asset, &first, err);
    for (size_t i = 1; ok && i < count; i++) {
        struct string_file other = {0};
        ok = load(asset, paths[i], &other, err) && string_file_match(&other, &first, err) &&
             add_language(asset, &other, err);
        string_file_free(&other);
    }
    string_file_free(&first);
    return ok;
}
