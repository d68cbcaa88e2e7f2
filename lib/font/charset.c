#include "font/charset.h"

#include <string.h>
#include <utf8proc.h>

#include "core/bounds.h"
#include "core/encoding.h"
#include "core/os.h"
#include "core/parse.h"
#include "core/path.h"

static bool scan_code(const char **text, int32_t *code)
{
    *text += strspn(*text, " ");
    const bool hex = starts_with_word(*text, "0x") || starts_with_word(*text, "u+");
    *text += hex ? 2 : 0;
    const bool valid = scan_number(text, hex ? 16 : 10, code) && *code <= LAST_CODE_POINT;
    *text += strspn(*text, " ");
    return valid;
}

bool charset_parse_ranges(const char *text, struct codes *codes, lcdkit_error *err)
{
    if (same_word(text, "all"))
        return true;
    for (const char *at = text;; at++) {
        int32_t first = 0, last = 0;
        bool valid = scan_code(&at, &first);
        last = first;
        if (valid && *at == '-') {
            at++;
            valid = scan_code(&at, &last) && last >= first;
        }
        if (!valid || (*at && *at != ','))
            return fail_usage(err, "'%s' is not a list of code points; write 0x20-0x7e,0xb0 or all",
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

static bool add_named(struct charset *charset, const uint8_t *data, size_t size,
                      const char *encoding, lcdkit_error *err)
{
    struct buffer utf8 = {0};
    struct codes codes = {0};
    bool ok = text_decode(data, size, encoding, &utf8, err) && text_compose(&utf8, &codes, err);
    for (size_t i = 0; ok && i < codes.count; i++) {
        const uint32_t code = codes.items[i] == '\t' ? ' ' : codes.items[i];
        ok = is_control(code) ||
             (codes_add(&charset->order, code, err) && codes_add(&charset->named, code, err));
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

bool charset_collect(const struct charset_options *options, const char *encoding,
                     struct charset *charset, lcdkit_error *err)
{
    if (options->ranges.count + options->texts.count + options->files.count == 0)
        return charset_parse_ranges("0x20-0x7e", &charset->order, err);
    bool ok = true;
    for (size_t i = 0; ok && i < options->ranges.count; i++) {
        charset->everything |= same_word(options->ranges.items[i], "all");
        ok = charset_parse_ranges(options->ranges.items[i], &charset->order, err);
    }
    for (size_t i = 0; ok && i < options->texts.count; i++) {
        const uint8_t *text = (const uint8_t *)options->texts.items[i];
        const size_t size = strlen(options->texts.items[i]);
        ok = add_named(charset, text, size, encoding_of_argument(text, size, encoding), err) ||
             fail_within(err, "--chars");
    }
    for (size_t i = 0; ok && i < options->files.count; i++)
        ok = add_file(charset, options->files.items[i], encoding, err);
    codes_make_set(&charset->named);
    return ok;
}

static bool is_character(uint32_t code)
{
    return !is_control(code) && utf8proc_category((utf8proc_int32_t)code) != UTF8PROC_CATEGORY_CN;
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
        return fail(err, "%s has no glyph for %s; name a fallback font after it%s", label,
                    missing.text, strict ? "" : ", or give --skip-missing");
    if (missing.count)
        note(typeface->notes, "%s has no glyph for %s; left out", label, missing.text);
    return true;
}

bool charset_resolve(const struct charset *charset, const struct typeface *typeface,
                     bool skip_missing, bool strict, struct codes *set, lcdkit_error *err)
{
    struct codes absent = {0};
    bool ok = true;
    for (uint32_t code = 0; ok && charset->everything && code <= LAST_CODE_POINT; code++)
        ok = !typeface_has(typeface, code) || codes_add(set, code, err);
    for (size_t i = 0; ok && i < charset->order.count; i++) {
        const uint32_t code = charset->order.items[i];
        if (typeface_has(typeface, code))
            ok = codes_add(set, code, err);
        else if (is_character(code) || codes_contain(&charset->named, code))
            ok = codes_add(&absent, code, err);
    }
    codes_make_set(set);
    ok = ok && report_missing(charset, typeface, &absent, skip_missing, strict, err);
    codes_free(&absent);
    if (ok && set->count == 0)
        return fail(err, "%s has none of the characters asked for", typeface->faces[0].label);
    if (ok && set->count > MAX_GLYPHS)
        return fail(err, "%zu glyphs are past the limit of %d; choose fewer", set->count,
                    MAX_GLYPHS);
    return ok;
}

void charset_free(struct charset *charset)
{
    codes_free(&charset->order);
    codes_free(&charset->named);
}
