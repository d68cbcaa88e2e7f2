#include "font/charset.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "core/path.h"
#include "font/code_table.h"
#include "font/face_advice.h"
#include "io/encoding.h"
#include "io/files.h"

static bool scan_code(const char **text, int32_t *code)
{
    *text += strspn(*text, " ");
    const bool hex = starts_with_word(*text, "0x") || starts_with_word(*text, "u+");
    *text += hex ? 2 : 0;
    const bool valid = scan_number(text, hex ? 16 : 10, code) && *code <= LAST_CODE_POINT;
    *text += strspn(*text, " ");
    return valid;
}

#define RANGE_NAMES                                                                                \
    "digits|ascii|latin1|latin-ext|greek|cyrillic|hebrew|arabic|thai|kana|cjk|hangul"

static bool scan_name(const char **text, int32_t *first, int32_t *last)
{
    static const int32_t ranges[][2] = {{'0', '9'},       {0x20, 0x7E},     {0x20, 0xFF},
                                        {0x100, 0x17F},   {0x384, 0x3CE},   {0x400, 0x45F},
                                        {0x5D0, 0x5EA},   {0x600, 0x6FF},   {0xE01, 0xE5B},
                                        {0x3041, 0x30FF}, {0x4E00, 0x9FFF}, {0xAC00, 0xD7A3}};
    char name[16];
    int32_t index;
    lcdkit_error ignored;
    const char *start = *text + strspn(*text, " ");
    snprintf(name, sizeof name, "%.*s", (int)strcspn(start, ", "), start);
    if (!parse_choice(name, RANGE_NAMES, &index, &ignored))
        return false;
    *text = start + strlen(name) + strspn(start + strlen(name), " ");
    *first = ranges[index][0];
    *last = ranges[index][1];
    return true;
}

bool charset_parse_ranges(const char *text, struct codes *codes, lcdkit_error *err)
{
    if (same_word(text, "all"))
        return true;
    for (const char *at = text;; at++) {
        int32_t first = 0, last = 0;
        bool valid =
            scan_name(&at, &first, &last) || (scan_code(&at, &first) && (last = first, true));
        if (valid && *at == '-') {
            at++;
            valid = scan_code(&at, &last) && last >= first;
        }
        if (!valid || (*at && *at != ','))
            return fail_usage(err,
                              "'%s' is not a list of code points; write 0x20-0x7e,0xb0, all, or "
                              "any of " RANGE_NAMES
                              ", or give the characters themselves to --chars",
                              text);
        if (codes && codes->count > (size_t)LAST_CODE_POINT * 2)
            return fail(err, "the ranges are far past the limit of %d glyphs", MAX_GLYPHS);
        for (int32_t code = first; codes && code <= last; code++)
            if (!codes_add(codes, (uint32_t)code, err))
                return false;
        if (!*at)
            return true;
    }
}

/* The ohm sign and its like, which composing would replace. The firmware will send them. */
static bool is_replaced_by_composing(uint32_t code)
{
    const utf8proc_property_t *property = utf8proc_get_property((utf8proc_int32_t)code);
    return property->decomp_seqindex != UINT16_MAX && !property->decomp_type && !is_mark(code) &&
           (property->comp_exclusion || canonical_twin(code) != code);
}

static bool compose_as_asked(const struct buffer *utf8, struct codes *codes, lcdkit_error *err)
{
    /* Unicode's bound for one letter. A longer run is a list of the accents themselves. */
    enum { MOST_ACCENTS = 30 };
    size_t start = 0, accents = 0;
    for (size_t at = 0, length; at < utf8->size; at += length) {
        uint32_t code;
        length = utf8_read(utf8->data + at, utf8->size - at, &code);
        const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)code);
        accents =
            category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC ? accents + 1 : 0;
        if (accents <= MOST_ACCENTS && !is_replaced_by_composing(code))
            continue;
        if (!text_compose(&(struct buffer){.data = utf8->data + start, .size = at - start}, codes,
                          err) ||
            !codes_add(codes, code, err))
            return false;
        start = at + length;
    }
    return start == utf8->size ||
           text_compose(&(struct buffer){.data = utf8->data + start, .size = utf8->size - start},
                        codes, err);
}

static bool add_named(struct charset *charset, const uint8_t *data, size_t size,
                      const char *encoding, lcdkit_error *err)
{
    struct buffer utf8 = {0};
    struct codes codes = {0};
    bool ok = text_decode(data, size, encoding, &utf8, err) &&
              compose_as_asked(&utf8, &codes, err) &&
              cell_names_add_text(&charset->cell_names, &utf8, &codes, err);
    for (size_t i = 0; ok && i < codes.count; i++) {
        const uint32_t code = codes.items[i] == '\t' ? ' ' : codes.items[i];
        if (!is_control(code))
            ok = codes_add(&charset->order, code, err) && codes_add(&charset->named, code, err);
        else if (code != '\n' && code != '\f')
            ok = codes_add(&charset->unprintable, code, err);
    }
    buffer_free(&utf8);
    codes_free(&codes);
    return ok;
}

static bool add_file(struct charset *charset, const char *path, const char *encoding,
                     lcdkit_error *err)
{
    struct buffer file = {0};
    const bool ok = file_read(path, MAX_TEXT_BYTES, &file, err) &&
                    (add_named(charset, file.data, file.size, encoding, err) ||
                     fail_within(err, "%s", path_label(path)));
    buffer_free(&file);
    return ok;
}

bool charset_is_default(const struct charset_options *options)
{
    return options->ranges.count + options->texts.count + options->files.count +
               options->icons.count ==
           0;
}

bool charset_keep_source(const struct charset_options *options, const struct typeface *typeface,
                         struct charset *charset, lcdkit_error *err)
{
    const struct face *face = typeface->faces;
    if (!face->is_from_source)
        return true;
    if (charset_is_default(options))
        codes_free(&charset->order);
    for (size_t i = 0; i < charset->order.count; i++)
        if (face_find(face, charset->order.items[i]))
            return true;
    bool ok = true;
    for (uint32_t code = 0; ok && code <= LAST_CODE_POINT; code++)
        ok = !face->type->find(face, code) || codes_add(&charset->order, code, err);
    return ok;
}

static bool add_ranges(struct charset *charset, const char *ranges, lcdkit_error *err)
{
    charset->everything |= same_word(ranges, "all");
    const size_t start = charset->order.count;
    if (!charset_parse_ranges(ranges, &charset->order, err))
        return false;
    const size_t added = charset->order.count - start;
    return added == 0 ||
           cell_names_add_codes(&charset->cell_names,
                                &(struct codes){charset->order.items + start, added}, err);
}

static bool add_text(struct charset *charset, const char *text, const char *encoding,
                     lcdkit_error *err)
{
    const uint8_t *data = (const uint8_t *)text;
    const size_t size = strlen(text);
    return add_named(charset, data, size, encoding_of_argument(data, size, encoding), err) ||
           fail_within(err, "--chars");
}

bool charset_collect(const struct charset_options *options, const char *encoding,
                     struct charset *charset, lcdkit_error *err)
{
    if (charset_is_default(options))
        return add_ranges(charset, "0x20-0x7e", err);
    size_t taken[SOURCE_COUNT] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < options->sources.count; i++) {
        const uint32_t source = options->sources.items[i];
        const size_t at = taken[source]++;
        if (source == FROM_RANGE)
            ok = add_ranges(charset, options->ranges.items[at], err);
        else if (source == FROM_TEXT)
            ok = add_text(charset, options->texts.items[at], encoding, err);
        else
            ok = add_file(charset, options->files.items[at], encoding, err);
    }
    codes_make_set(&charset->named);
    codes_make_set(&charset->unprintable);
    return ok;
}

bool charset_fill_page(const struct code_table *page, struct charset *charset, lcdkit_error *err)
{
    return code_table_list(page, &charset->order, err) &&
           cell_names_add_page(&charset->cell_names, page, err);
}

bool charset_follow_sheet(struct charset *charset, lcdkit_error *err)
{
    const struct codes *names = charset->cell_names.chosen;
    if (!names)
        return true;
    codes_free(&charset->order);
    bool ok = true;
    for (size_t i = 0; ok && i < names->count; i++)
        ok = names->items[i] == NO_CHARACTER || codes_add(&charset->order, names->items[i], err);
    return ok;
}

/* 0 unless it is written as U+XXXX. */
static uint32_t code_of_icon(const char *name)
{
    int32_t number;
    return starts_with_word(name, "u+") && scan_code(&name, &number) && !*name ? (uint32_t)number
                                                                               : 0;
}

bool charset_list_icon_codes(const struct charset_options *options, struct codes *codes,
                             lcdkit_error *err)
{
    for (size_t i = 0; i < options->icons.count; i++) {
        for (struct spec spec = {.rest = options->icons.items[i]}; spec.rest;) {
            if (!spec_next(&spec, err))
                return false;
            const uint32_t code = code_of_icon(spec.value ? spec.value : spec.key);
            bool is_new = code != 0;
            for (size_t at = 0; at < codes->count; at++)
                is_new &= codes->items[at] != code;
            if (is_new && !codes_add(codes, code, err))
                return false;
        }
    }
    return true;
}

static uint32_t find_icon(const struct typeface *typeface, const char *name, lcdkit_error *err)
{
    struct buffer near = {0};
    uint32_t code = code_of_icon(name);
    for (const struct face *face = typeface->faces;
         !code && face < typeface->faces + typeface->count; face++)
        code = face->type->find_named ? face->type->find_named(face, name, &near) : 0;
    if (!code)
        error_set(
            err, LCDKIT_ERROR_DATA, "%s has no glyph named '%s'%s; %s%s", typeface->faces[0].label,
            name, name_other_faces(typeface).text,
            near.size
                ? (typeface->count > 1 ? "they have " : "it has ")
                : "give its code, as in 'wifi=U+F1EB'; '--range all -o all.png' shows them all",
            buffer_string(&near));
    buffer_free(&near);
    return code;
}

/* An item is a glyph's name, or LABEL=NAME. */
static bool add_icon(struct charset *charset, const struct typeface *typeface,
                     const struct spec *item, lcdkit_error *err)
{
    struct icons *icons = &charset->icons;
    struct icon icon = {.code = find_icon(typeface, item->value ? item->value : item->key, err)};
    if (!icon.code)
        return false;
    for (size_t i = 0; item->key[i] && i + 1 < sizeof icon.label; i++)
        icon.label[i] = (char)(is_word_character(item->key[i]) ? ascii_upper(item->key[i]) : '_');
    if (!*icon.label)
        return fail_usage(err, "--icons: the label before '=%s' is empty; write it as my_icon=%s",
                          item->value, item->value);
    for (size_t i = 0; i < icons->count; i++)
        if (strcmp(icons->items[i].label, icon.label) == 0 && icons->items[i].code == icon.code)
            return true;
    struct icon *items = list_grow(icons->items, icons->count, sizeof *items, err);
    if (!items)
        return false;
    icons->items = items;
    items[icons->count++] = icon;
    return codes_add(&charset->order, icon.code, err);
}

bool charset_add_icons(const struct charset_options *options, const struct typeface *typeface,
                       struct charset *charset, lcdkit_error *err)
{
    for (size_t i = 0; i < options->icons.count; i++)
        for (struct spec spec = {.rest = options->icons.items[i]}; spec.rest;)
            if (!spec_next(&spec, err) || !add_icon(charset, typeface, &spec, err))
                return false;
    return true;
}

static bool has_own_glyph(const struct typeface *typeface, uint32_t code)
{
    for (const struct face *face = typeface->faces; face < typeface->faces + typeface->count;
         face++)
        if (face->type->find(face, code))
            return true;
    return false;
}

/* Most fonts have glyphs for these, and for nothing to see. */
static bool is_blank(uint32_t code)
{
    return (code >= '\b' && code <= '\r') || code == 0x1D || is_invisible(code) ||
           utf8proc_category((utf8proc_int32_t)code) == UTF8PROC_CATEGORY_ZS;
}

/* Near neighbours count as one range, since icon fonts are full of small holes. */
static void list_ranges(const struct typeface *typeface, struct buffer *out)
{
    enum { HOLE = 32, MOST_RANGES = 6 };
    uint32_t first = 0, last = 0, count = 0;
    for (uint32_t code = 1; code <= LAST_CODE_POINT + HOLE + 1; code++) {
        if (code <= LAST_CODE_POINT && has_own_glyph(typeface, code) && !is_blank(code)) {
            first = first ? first : code;
            last = code;
        } else if (first && code > last + HOLE) {
            /* The last is always given: icons stand at the top. */
            if (count++ >= MOST_RANGES)
                buffer_truncate(out,
                                (size_t)(strrchr(buffer_string(out), ',') - buffer_string(out)));
            buffer_printf(out, "%s0x%x", out->size ? "," : "", first);
            if (last > first)
                buffer_printf(out, "-0x%x", last);
            first = 0;
        }
    }
    buffer_text(out, count > MOST_RANGES ? " among others" : "");
}

/* A space alone is no font, if more was asked for. */
static bool check_not_empty(const struct charset *charset, const struct typeface *typeface,
                            const struct codes *set, const struct codes *absent, lcdkit_error *err)
{
    if (set->count > 1 || (set->count == 1 && (set->items[0] != ' ' || !absent->count)))
        return true;
    struct character_list missing = {0};
    for (size_t i = 0; i < absent->count; i++)
        character_list_add(&missing, absent->items[i], "");
    if (typeface->count == 1 && typeface->faces->drawn_cells && charset->icons.count)
        return fail(err, "%s has no glyph for %s; %s", typeface->faces->label, missing.text,
                    advise_on_sheet(typeface->faces).text);
    struct buffer ranges = {0};
    list_ranges(typeface, &ranges);
    error_set(err, LCDKIT_ERROR_DATA,
              "%s has none of the characters asked for (%s)%s; %s glyphs are at %s: choose some "
              "of those instead, with --range or --icons%s",
              typeface->faces[0].label, missing.count ? missing.text : "no such characters",
              name_other_faces(typeface).text, typeface->count > 1 ? "their" : "its",
              ranges.size ? buffer_string(&ranges) : "no character's code",
              charset->named.count ? ", or name a fallback font after it" : "");
    buffer_free(&ranges);
    return false;
}

static bool is_character(uint32_t code)
{
    return !is_control(code) && utf8proc_category((utf8proc_int32_t)code) != UTF8PROC_CATEGORY_CN;
}

static bool is_icon(const struct charset *charset, uint32_t code)
{
    for (size_t i = 0; i < charset->icons.count; i++)
        if (charset->icons.items[i].code == code)
            return true;
    return false;
}

static void note_unprintable(const struct charset *charset, const struct codes *set,
                             const struct notes *notes)
{
    struct character_list left_out = {0};
    for (size_t i = 0; i < charset->unprintable.count; i++)
        if (!codes_contain(set, charset->unprintable.items[i]))
            character_list_add(&left_out, charset->unprintable.items[i], "");
    if (left_out.count)
        note(notes,
             "invisible characters get no glyph, so the font leaves out %s; if the firmware prints "
             "one, remove it from the text or give its code to --range",
             left_out.text);
}

static bool report_missing(const struct charset *charset, const struct typeface *typeface,
                           struct codes *absent, bool skip_missing, bool strict, lcdkit_error *err)
{
    struct character_list missing = {0};
    bool named = false;
    codes_make_set(absent);
    for (size_t i = 0; i < absent->count; i++) {
        character_list_add(&missing, absent->items[i], "");
        named |= codes_contain(&charset->named, absent->items[i]);
    }
    const char *label = typeface->faces[0].label;
    if (missing.count && (strict || (named && !skip_missing)))
        return fail(err, "%s has no glyph for %s%s; name a fallback font after it%s", label,
                    missing.text, name_other_faces(typeface).text,
                    strict ? "" : ", or give --skip-missing");
    if (missing.count)
        note(typeface->notes, "%s has no glyph for %s%s; left out", label, missing.text,
             name_other_faces(typeface).text);
    return true;
}

bool charset_resolve(const struct charset *charset, const struct typeface *typeface,
                     bool skip_missing, bool strict, struct codes *set, lcdkit_error *err)
{
    struct codes absent = {0};
    bool ok = true;
    for (uint32_t code = 0; ok && charset->everything && code <= LAST_CODE_POINT; code++)
        ok = !has_own_glyph(typeface, code) || codes_add(set, code, err);
    for (size_t i = 0; ok && i < charset->order.count; i++) {
        const uint32_t code = charset->order.items[i];
        if (typeface_has(typeface, code))
            ok = codes_add(set, code, err);
        else if (is_character(code) || codes_contain(&charset->named, code) ||
                 is_icon(charset, code))
            ok = codes_add(&absent, code, err);
    }
    codes_make_set(set);
    if (ok && charset->notes_unused_faces)
        note_unused_faces(typeface, set);
    ok = ok && check_not_empty(charset, typeface, set, &absent, err) &&
         report_missing(charset, typeface, &absent, skip_missing, strict, err);
    codes_free(&absent);
    if (ok)
        note_unprintable(charset, set, typeface->notes);
    if (ok && set->count > MAX_GLYPHS)
        return fail(err, "%zu glyphs are past the limit of %d; choose fewer", set->count,
                    MAX_GLYPHS);
    return ok;
}

void charset_free(struct charset *charset)
{
    codes_free(&charset->order);
    codes_free(&charset->named);
    codes_free(&charset->unprintable);
    cell_names_free(&charset->cell_names);
    free(charset->icons.items);
}
