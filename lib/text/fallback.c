#include "text/fallback.h"

#include <stdio.h>
#include <utf8proc.h>

#include "core/parse.h"

enum { FIRST_HIRAGANA = 0x3041, LAST_HIRAGANA = 0x3096, TO_KATAKANA = 0x60 };
enum harm { SAME = 0, MARK_BELOW_LOST = 2, MARK_LOST = 3, CASE_CHANGED = 6, LOST = 40 };

/* Each is a character, then its plain spelling. Unicode's decompositions give the rest. */
/* clang-format off */
static const uint_least32_t *const spellings[] = {
    U"łl", U"ŁL", U"đd", U"ĐD", U"ÐD", U"ðd", U"øo", U"ØO", U"ħh", U"ĦH", U"ıi", U"ŧt", U"ŦT",
    U"ßss", U"æae", U"ÆAE", U"œoe", U"ŒOE", U"þth", U"ÞTh", U"ґг", U"ҐГ", U"єe", U"ЄE", U"ςσ",
    U"‘'", U"’'", U"‚,", U"“\"", U"”\"", U"„\"", U"«\"", U"»\"", U"‹<", U"›>", U"′'", U"″\"",
    U"–-", U"—-", U"−-", U"‐-", U"•*", U"·.", U"×x", U"÷/", U"⁄/", U"€EUR", U"←<", U"→>", U"↑^",
    U"↓v", U"≤<=", U"≥>=", U"©(c)", U"®(R)", U"¡!", U"¿?",
    U"≠!=", U"¹^1", U"²^2", U"³^3",
};
/* Characters of other alphabets that have the very same shape, and marks as ROMs spell them. */
static const uint_least32_t *const twins[] = {
    U"АA", U"ВB", U"ЕE", U"КK", U"МM", U"НH", U"ОO", U"РP", U"СC", U"ТT", U"ХX", U"ІI", U"ЈJ",
    U"ЅS", U"аa", U"еe", U"оo", U"рp", U"сc", U"уy", U"хx", U"іi", U"јj", U"ѕs", U"ΑA", U"ΒB",
    U"ΕE", U"ΖZ", U"ΗH", U"ΙI", U"ΚK", U"ΜM", U"ΝN", U"ΟO", U"ΡP", U"ΤT", U"ΥY", U"ΧX", U"οo",
    U"ΓГ", U"ΠП", U"ΦФ", U"κк",
};
/* clang-format on */

struct search {
    can_show_fn *can_show;
    const void *context;
    size_t longest;
};

/* The built-in font has its katakana only in the half-width forms of the ROMs. */
static uint32_t half_width(uint32_t code)
{
    enum { FIRST_HALF_WIDTH = 0xFF61, LAST_HALF_WIDTH = 0xFF9F };
    for (uint32_t half = FIRST_HALF_WIDTH; code >> 8 == 0x30 && half <= LAST_HALF_WIDTH; half++) {
        utf8proc_int32_t full = 0;
        utf8proc_decompose_char((utf8proc_int32_t)half, &full, 1,
                                UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, NULL);
        if ((uint32_t)full == code)
            return half;
    }
    return code;
}

static bool append(const struct search *search, struct substitute *substitute, uint32_t code)
{
    code = search->can_show(search->context, code) ? code : half_width(code);
    for (size_t i = 0; i < COUNT_OF(twins) && !search->can_show(search->context, code); i++)
        if (twins[i][0] == code)
            code = twins[i][1];
    if (substitute->count == search->longest || !search->can_show(search->context, code))
        return false;
    substitute->codes[substitute->count++] = code;
    return true;
}

static bool by_spelling(const struct search *search, uint32_t code, struct substitute *substitute)
{
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (spellings[i][0] != code)
            continue;
        substitute->harm += MARK_LOST;
        for (const uint_least32_t *letter = spellings[i] + 1; *letter; letter++)
            if (!append(search, substitute, *letter))
                return false;
        return true;
    }
    return false;
}

static bool by_decomposition(const struct search *search, uint32_t code,
                             struct substitute *substitute)
{
    enum { FIRST_CLASS_ABOVE = 228, NEGATION = 0x338 };
    utf8proc_int32_t parts[8];
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        (utf8proc_int32_t)code, parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, NULL);
    if (count < 1 || count > (utf8proc_ssize_t)COUNT_OF(parts))
        return false;
    /* A spacing accent decomposes to a space and a mark, and would vanish. */
    if (count > 1 && parts[0] == ' ')
        return false;
    /* A stroke through a sign says "not", and is no accent to drop. */
    if (parts[count - 1] == NEGATION)
        return false;
    for (utf8proc_ssize_t i = 0; i < count; i++) {
        const int32_t class = utf8proc_get_property(parts[i])->combining_class;
        if (append(search, substitute, (uint32_t)parts[i]))
            substitute->harm += !class && parts[i] != ' ' &&
                                utf8proc_get_property((utf8proc_int32_t)code)->decomp_type;
        else if (class || is_mark((uint32_t)parts[i]))
            substitute->harm += class < FIRST_CLASS_ABOVE ? MARK_BELOW_LOST : MARK_LOST;
        else if (!by_spelling(search, (uint32_t)parts[i], substitute))
            return false;
    }
    return substitute->count > 0 || search->longest > 1;
}

struct substitute substitute_for(uint32_t code, size_t longest, can_show_fn *can_show,
                                 const void *context)
{
    const struct search search = {can_show, context, longest};
    struct substitute found = {.harm = SAME};
    if (by_spelling(&search, code, &found))
        return found;
    found = (struct substitute){.harm = SAME};
    if (code <= LAST_CODE_POINT && by_decomposition(&search, code, &found))
        return found;
    found = (struct substitute){.harm = MARK_BELOW_LOST};
    if (code >= FIRST_HIRAGANA && code <= LAST_HIRAGANA &&
        by_decomposition(&search, code + TO_KATAKANA, &found))
        return found;
    found = (struct substitute){.harm = CASE_CHANGED};
    if (code <= LAST_CODE_POINT &&
        by_decomposition(&search, (uint32_t)utf8proc_toupper((utf8proc_int32_t)code), &found))
        return found;
    return (struct substitute){{can_show(context, '?') ? '?' : ' '}, 1, LOST};
}

bool substitute_add(const struct substitute *substitute, struct codes *text, lcdkit_error *err)
{
    /* 1½ must not read as 11/2. */
    const bool joins_number = substitute->harm && substitute->count &&
                              is_digit((int)substitute->codes[0]) && text->count &&
                              is_digit((int)text->items[text->count - 1]);
    bool ok = !joins_number || codes_add(text, ' ', err);
    for (size_t part = 0; ok && part < substitute->count; part++)
        ok = codes_add(text, substitute->codes[part], err);
    return ok;
}

bool fallback_record(struct text_job *job, struct fallback_log *log, uint32_t code,
                     const struct substitute *substitute, lcdkit_error *err)
{
    if (substitute->harm == SAME || codes_contain(&job->reported, code))
        return true;
    const bool is_blank = substitute->count == 1 && substitute->codes[0] == ' ';
    struct buffer detail = {0};
    buffer_text(&detail, !substitute->count ? " as nothing" : is_blank ? " as a blank" : " as '");
    for (size_t i = 0; !is_blank && i < substitute->count; i++)
        utf8_add(&detail, substitute->codes[i]);
    buffer_text(&detail, substitute->count && !is_blank ? "'" : "");
    character_list_add(&log->list, code, buffer_string(&detail));
    buffer_free(&detail);
    /* Far more than a message can name; remembering without end would take quadratic time. */
    enum { MOST_REMEMBERED = 4096 };
    return job->reported.count == MOST_REMEMBERED || codes_insert(&job->reported, code, err);
}

bool fallback_report(const struct text_job *job, const struct fallback_log *log, const char *cause,
                     lcdkit_error *err)
{
    if (log->list.count && job->strict)
        return fail(err, "%s, and --strict forbids showing %s", cause, log->list.text);
    if (log->list.count)
        note(job->notes, "%s; showing %s", cause, log->list.text);
    return true;
}

bool fallback_replace(struct text_job *job, can_show_fn *can_show, const void *context,
                      const char *cause, lcdkit_error *err)
{
    struct codes replaced = {0};
    struct fallback_log log = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < job->text.count; i++) {
        const uint32_t code = job->text.items[i];
        struct substitute substitute = {{code}, 1, SAME};
        if (code != '\n' && code != ' ' && !is_invisible(code) && !is_value_code(code) &&
            !can_show(context, code))
            substitute = substitute_for(code, COUNT_OF(substitute.codes), can_show, context);
        ok = fallback_record(job, &log, code, &substitute, err) &&
             substitute_add(&substitute, &replaced, err);
    }
    codes_free(&job->text);
    job->text = replaced;
    return ok && fallback_report(job, &log, cause, err);
}
