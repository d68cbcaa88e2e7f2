#include "screen/declarations.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "emit/identifier.h"

/* In characters: one row of the usual character displays. */
enum { USUAL_TEXT_LENGTH = 20 };

static bool is_plain_name(const char *name)
{
    size_t length = 0;
    while (is_word_character(name[length]))
        length++;
    return length > 0 && length <= MAX_CHOICE_BYTES && !name[length] && !is_digit(*name) &&
           *name != '_' && !strstr(name, "__");
}

/* A member may be named like a function, but not like a macro. Most macros are in capitals. */
static bool clashes_in_c(const char *name)
{
    int32_t index;
    lcdkit_error ignored;
    bool has_small_letter = false;
    for (const char *c = name; *c; c++)
        has_small_letter |= *c != ascii_upper(*c);
    return identifier_is_standard(name) || (!has_small_letter && name[1]) ||
           parse_choice(name, "errno|stdin|stdout|stderr|i386|linux|unix|bool", &index, &ignored);
}

struct screen_value *declare_value(struct value_list *values, const char *name, lcdkit_error *err)
{
    const int32_t old = value_list_find(values, name);
    bool ok = true;
    if (!is_plain_name(name))
        ok =
            fail_usage(err,
                       "'%s' cannot be a name in C; begin with a letter, and use up to %d letters, "
                       "digits and single underscores of ASCII",
                       name, MAX_CHOICE_BYTES);
    else if (clashes_in_c(name))
        ok =
            fail_usage(err,
                       "in C, '%s' is a keyword or may be a macro; choose another name, with small "
                       "letters",
                       name);
    else if (old >= FIRST_OWN_VALUE)
        ok = fail_usage(err, "the value %s is already declared at %s; rename one of them", name,
                        values->items[old].place);
    else if (old >= 0 || strcmp(name, "language") == 0 || strcmp(name, "time_ms") == 0)
        ok = fail_usage(err, "lcdkit itself declares the value %s; choose another name", name);
    return ok ? value_list_add(values, name, err) : NULL;
}

static size_t utf8_length(uint32_t code)
{
    return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

bool declare_characters(struct screen_value *value, struct strings *inputs, lcdkit_error *err)
{
    const lcdkit_options *options = value->options;
    struct charset charset = {0};
    const bool ok =
        charset_collect(&options->charset, options->encoding, &charset, err) &&
        (charset.everything || codes_add_all(&value->characters, &charset.order, err)) &&
        strings_add_all(inputs, &options->charset.files, err);
    charset_free(&charset);
    codes_make_set(&value->characters);
    const struct codes *set = &value->characters;
    value->length = options->item.length ? options->item.length : USUAL_TEXT_LENGTH;
    value->size = (size_t)value->length *
                      utf8_length(set->count ? set->items[set->count - 1] : LAST_CODE_POINT) +
                  1;
    return ok;
}

/* menu_en.txt and menu_de.txt give en and de. */
static size_t shared_prefix(const struct strings *names)
{
    size_t prefix = 0;
    for (size_t at = 0; names->count > 1 && names->items[0][at]; at++) {
        for (size_t i = 0; i < names->count; i++)
            if (names->items[i][at] != names->items[0][at] || !names->items[i][at + 1])
                return prefix;
        prefix = names->items[0][at] == '_' ? at + 1 : prefix;
    }
    return prefix;
}

bool declare_strings(struct screen_file *file, const lcdkit_options *options,
                     const struct strings *paths, lcdkit_error *err)
{
    lcdkit_asset *asset = asset_new(options, PRODUCT_STRINGS, err);
    if (!asset ||
        !asset_read_strings(asset, (const char *const *)paths->items, paths->count, err) ||
        !check_option_rules(&asset->facts, err)) {
        lcdkit_asset_free(asset);
        return false;
    }
    file->strings = asset;
    struct screen_value *language = &file->values.items[LANGUAGE_VALUE];
    const struct strings *names = &asset->art.index_table.languages;
    snprintf(language->name, sizeof language->name, "language");
    bool ok = strings_add_all(&file->inputs, &asset->inputs, err);
    for (size_t i = 0; ok && i < names->count; i++)
        ok = value_add_choice(language, names->items[i] + shared_prefix(names), err);
    return ok;
}

bool declare_implicit(struct value_list *values, lcdkit_error *err)
{
    struct screen_value *screen = &values->items[SCREEN_VALUE],
                        *language = &values->items[LANGUAGE_VALUE];
    return (screen->choices.count || value_add_choice(screen, "main", err)) &&
           (language->choices.count || value_add_choice(language, "", err));
}
