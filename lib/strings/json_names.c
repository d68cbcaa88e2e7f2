#include "strings/json_names.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "core/string_set.h"
#include "strings/sentence_name.h"

/* A name in small letters, since the macros of a header do not keep the letter case. */
struct folded {
    char text[LONGEST_STRING_NAME + 1];
};

static struct folded fold(const struct string_entry *entry)
{
    struct folded name = {{0}};
    for (size_t i = 0; entry->at.name[i]; i++)
        name.text[i] = (char)ascii_lower(entry->at.name[i]);
    return name;
}

/* The names that several keys of one language give. */
struct clashes {
    struct string_set any, of_plain_keys;
};

static bool add_repeats(const struct string_file *file, bool only_plain, struct string_set *repeats,
                        lcdkit_error *err)
{
    struct string_set seen = {0};
    bool ok = true;
    for (size_t i = 0; ok && file->is_json && i < file->count; i++) {
        const struct folded name = fold(&file->entries[i]);
        if (!only_plain || file->entries[i].has_plain_key)
            ok = string_set_add(string_set_has(&seen, name.text) ? repeats : &seen, name.text, err);
    }
    string_set_free(&seen);
    return ok;
}

/* Of "light" and "Light", the plain key keeps its name. */
static bool needs_checksum(const struct string_entry *entry, const struct clashes *clashes,
                           bool for_header)
{
    return string_set_has(entry->has_plain_key ? &clashes->of_plain_keys : &clashes->any,
                          fold(entry).text) ||
           (for_header &&
            span_is_one_of(span_of(entry->at.name), HEADER_WORDS "|cgram|cgram_bytes"));
}

static void add_checksum(struct faults *faults, const struct string_file *file,
                         struct string_entry *entry)
{
    enum { SUFFIX_LENGTH = sizeof "_123456" - 1 };
    char name[sizeof entry->at.name];
    snprintf(name, sizeof name, "%.*s_%06" PRIx32, LONGEST_STRING_NAME - SUFFIX_LENGTH,
             entry->at.name, entry->key_checksum & NAME_CHECKSUM_MASK);
    const struct string_entry *twin = string_file_find(file, name, 0);
    if (twin)
        fault_at(faults, file->label, entry->at.line,
                 "this key and the one on line %zu both give the name '%s'; rename one of them",
                 twin->at.line, name);
    else
        memcpy(entry->at.name, name, strlen(name) + 1);
}

static bool rename_entries(struct catalogue *catalogue, const struct clashes *clashes,
                           bool for_header, lcdkit_error *err)
{
    struct string_set renamed = {0};
    const struct string_entry *first = NULL;
    bool ok = true;
    for (size_t language = 0; language < catalogue->count; language++) {
        const struct string_file *file = &catalogue->languages[language];
        for (size_t i = 0; ok && file->is_json && i < file->count; i++) {
            struct string_entry *entry = &file->entries[i];
            if (!needs_checksum(entry, clashes, for_header))
                continue;
            add_checksum(catalogue->faults, file, entry);
            first = first ? first : entry;
            ok = string_set_add(&renamed, entry->at.name, err);
        }
    }
    if (ok && first)
        note(catalogue->faults->notes,
             "%s:%zu: this key is named '%s', with a checksum, since another key or the header "
             "would have the same name; this applies to %zu key%s",
             first->label, first->at.line, first->at.name, renamed.count, plural(renamed.count));
    string_set_free(&renamed);
    return ok;
}

bool separate_json_names(struct catalogue *catalogue, bool for_header, lcdkit_error *err)
{
    struct clashes clashes = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < catalogue->count; i++)
        ok = add_repeats(&catalogue->languages[i], false, &clashes.any, err) &&
             add_repeats(&catalogue->languages[i], true, &clashes.of_plain_keys, err);
    ok = ok && rename_entries(catalogue, &clashes, for_header, err);
    string_set_free(&clashes.any);
    string_set_free(&clashes.of_plain_keys);
    return ok;
}
