#include "text/flow.h"

#include <fribidi.h>
#include <stdlib.h>
#include <unilbrk.h>
#include <utf8proc.h>

enum { OBJECT = 0xFFFC, FIRST_COMBINING = 0x300, FIRST_RTL = 0x590, VIRAMA_CLASS = 9 };

bool is_breaking_space(uint32_t code)
{
    return code == ' ' || code == 0x3000 || (code >= 0x2000 && code <= 0x200A && code != 0x2007);
}

uint32_t mirrored(uint32_t code)
{
    FriBidiChar other;
    return code <= LAST_CODE_POINT && fribidi_get_mirror_char(code, &other) ? other : code;
}

static void find_letters(const uint32_t *text, size_t count, struct flow *flows)
{
    utf8proc_int32_t state = 0;
    for (size_t i = 1; i < count; i++) {
        const utf8proc_int32_t before = (utf8proc_int32_t)text[i - 1],
                               code = (utf8proc_int32_t)text[i];
        /* A virama binds two consonants. */
        flows[i].continues = !utf8proc_grapheme_break_stateful(before, code, &state) ||
                             (utf8proc_get_property(before)->combining_class == VIRAMA_CLASS &&
                              utf8proc_category(code) == UTF8PROC_CATEGORY_LO);
        flows[i].continues &= before != '\n';
    }
}

static bool is_latin(uint32_t code)
{
    return (code < FIRST_COMBINING && code != SOFT_HYPHEN) || code == OBJECT;
}

/* Within Latin text only spaces and hyphens count, so that km/h and the like stay whole. */
static bool find_breaks(const uint32_t *text, size_t count, bool all_latin, struct flow *flows,
                        lcdkit_error *err)
{
    char *before = all_latin ? NULL : allocate(count, 1, err);
    if (before)
        u32_possible_linebreaks(text, count, "UTF-8", before);
    for (size_t i = 1; i < count; i++) {
        const bool by_hyphen =
            text[i - 1] == '-' && i > 1 && text[i - 2] != ' ' && text[i - 2] != '\n';
        const bool may = is_latin(text[i - 1]) && is_latin(text[i])
                             ? text[i - 1] == ' ' || by_hyphen
                             : before && before[i] == UC_BREAK_POSSIBLE;
        flows[i].may_start_line = may && !flows[i].continues;
    }
    free(before);
    return all_latin || before;
}

static bool find_levels(const uint32_t *text, size_t count, struct flow *flows, lcdkit_error *err)
{
    FriBidiCharType *types = allocate(count, sizeof *types, err);
    FriBidiBracketType *brackets = allocate(count, sizeof *brackets, err);
    FriBidiLevel *levels = allocate(count, sizeof *levels, err);
    bool ok = types && brackets && levels;
    for (size_t start = 0, end = 0; ok && start < count; start = ++end) {
        while (end < count && text[end] != '\n')
            end++;
        const FriBidiStrIndex length = (FriBidiStrIndex)(end - start);
        FriBidiParType direction = FRIBIDI_PAR_ON;
        fribidi_get_bidi_types(text + start, length, types);
        fribidi_get_bracket_types(text + start, length, types, brackets);
        ok = fribidi_get_par_embedding_levels_ex(types, brackets, length, &direction, levels) ||
             fail_memory(err);
        for (size_t i = start; ok && i < end; i++) {
            flows[i].level = (uint8_t)levels[i - start];
            flows[i].in_rtl_paragraph = FRIBIDI_IS_RTL(direction);
        }
    }
    free(types);
    free(brackets);
    free(levels);
    return ok;
}

struct flow *flow_of(const struct codes *text, lcdkit_error *err)
{
    struct flow *flows = allocate(text->count + 1, sizeof *flows, err);
    uint32_t *plain = allocate(text->count, sizeof *plain, err);
    bool ok = flows && plain, all_latin = true, any_rtl = false;
    for (size_t i = 0; ok && i < text->count; i++) {
        plain[i] = text->items[i] > LAST_CODE_POINT ? OBJECT : text->items[i];
        all_latin &= is_latin(plain[i]);
        any_rtl |= plain[i] >= FIRST_RTL && FRIBIDI_IS_RTL(fribidi_get_bidi_type(plain[i]));
    }
    if (ok && !all_latin)
        find_letters(plain, text->count, flows);
    ok = ok && (!any_rtl || find_levels(plain, text->count, flows, err));
    ok = ok && find_breaks(plain, text->count, all_latin, flows, err);
    free(plain);
    if (!ok)
        free(flows);
    return ok ? flows : NULL;
}
