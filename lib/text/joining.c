#include "text/joining.h"

#include <fribidi.h>
#include <stdlib.h>
#include <utf8proc.h>

enum { WORD_JOINER = 0x2060, INITIAL_LAM = 0xFEDF, MEDIAL_LAM = 0xFEE0, LAM_ALEF = 0xFEF5 };
enum { JOINS = 1 << 30 }; /* set in a form that touches a neighbour */

bool is_arabic(uint32_t code)
{
    return code >= 0x620 && code <= 0x6FF;
}

/* Thai and Lao are not among these: their marks only stack. */
bool needs_shaping(uint32_t code)
{
    static const uint32_t scripts[][2] = {{0x620, 0x77F},     {0x7C0, 0x7FF},    {0x840, 0xDFF},
                                          {0xF00, 0x109F},    {0x1100, 0x11FF},  {0x1780, 0x18AF},
                                          {0x1900, 0x1C4F},   {0xA800, 0xAADF},  {0xABC0, 0xABFF},
                                          {0x11000, 0x11FFF}, {0x1E900, 0x1E95F}};
    for (size_t i = 0; i < COUNT_OF(scripts) && code >= scripts[i][0]; i++)
        if (code <= scripts[i][1])
            return true;
    return false;
}

static uint32_t *presentation_forms(const struct codes *text, lcdkit_error *err)
{
    const FriBidiStrIndex count = (FriBidiStrIndex)text->count;
    uint32_t *forms = allocate(text->count, sizeof *forms, err);
    FriBidiCharType *types = allocate(text->count, sizeof *types, err);
    FriBidiLevel *levels = allocate(text->count, sizeof *levels, err);
    FriBidiArabicProp *joins = allocate(text->count, sizeof *joins, err);
    const bool ok = forms && types && levels && joins;
    for (size_t i = 0; ok && i < text->count; i++) {
        forms[i] = text->items[i] > LAST_CODE_POINT ? ' ' : text->items[i];
        levels[i] = 1;
    }
    if (ok) {
        fribidi_get_bidi_types(forms, count, types);
        fribidi_get_joining_types(forms, count, joins);
        fribidi_join_arabic(types, count, levels, joins);
        fribidi_shape_arabic(FRIBIDI_FLAG_SHAPE_ARAB_PRES, levels, count, joins, forms);
    }
    for (size_t i = 0; ok && i < text->count; i++)
        forms[i] |= FRIBIDI_JOIN_SHAPE(joins[i]) && FRIBIDI_ARAB_SHAPES(joins[i]) ? JOINS : 0;
    free(types);
    free(levels);
    free(joins);
    if (!ok)
        free(forms);
    return ok ? forms : NULL;
}

/* Lam and alef are always written as one. Gives that, and where the alef is; or 0. */
static uint32_t lam_alef(const struct codes *text, uint32_t form, size_t *at)
{
    static const uint32_t alefs[] = {0x622, 0x623, 0x625, 0x627};
    while (++*at < text->count && is_mark(text->items[*at]))
        continue;
    for (uint32_t i = 0; *at < text->count && i < COUNT_OF(alefs); i++)
        if (text->items[*at] == alefs[i])
            return LAM_ALEF + 2 * i + (form == MEDIAL_LAM);
    return 0;
}

/* Returns whether the letter is now right. */
static bool join_letter(struct codes *text, size_t at, uint32_t joined, can_show_fn *can_show,
                        const void *context)
{
    const uint32_t form = joined & ~(uint32_t)JOINS;
    size_t alef = at;
    const uint32_t ligature =
        form == INITIAL_LAM || form == MEDIAL_LAM ? lam_alef(text, form, &alef) : 0;
    if (ligature && can_show(context, ligature)) {
        text->items[at] = ligature;
        text->items[alef] = WORD_JOINER;
        return true;
    }
    const bool has_form = form != text->items[at] && can_show(context, form);
    text->items[at] = has_form ? form : text->items[at];
    return has_form || !(joined & JOINS);
}

static bool report(const struct text_job *job, struct codes *wrong, lcdkit_error *err)
{
    struct character_list list = {0};
    codes_make_set(wrong);
    for (size_t i = 0; i < wrong->count; i++)
        character_list_add(&list, wrong->items[i], "");
    error_set(err, LCDKIT_ERROR_DATA,
              "the font cannot join or reorder %s as their script needs, so words are misspelt; "
              "give a --font that is made for it, such as one of Noto's",
              list.text);
    return note_or_fail(job->notes, job->strict, err->message, err);
}

bool join_letters(struct text_job *job, can_show_fn *can_show, shapes_fn *shapes,
                  const void *context, lcdkit_error *err)
{
    struct codes *text = &job->text, wrong = {0};
    uint32_t *forms = NULL;
    bool ok = true;
    for (size_t i = 0; ok && i < text->count; i++) {
        const uint32_t code = text->items[i];
        if (!needs_shaping(code) || (shapes && shapes(context, code)))
            continue;
        const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)code);
        if (category > UTF8PROC_CATEGORY_MC || (is_arabic(code) && is_mark(code)))
            continue;
        ok = !is_arabic(code) || forms || (forms = presentation_forms(text, err));
        if (ok && !(is_arabic(code) && join_letter(text, i, forms[i], can_show, context)) &&
            can_show(context, code))
            ok = codes_add(&wrong, code, err);
    }
    ok = ok && (wrong.count == 0 || report(job, &wrong, err));
    free(forms);
    codes_free(&wrong);
    return ok;
}
