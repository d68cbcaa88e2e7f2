#include "strings/conversions.h"
#include "strings/phrase_rows.h"
#include "strings/printf_check.h"
#include "text/to_frames.h"

/* In a bitmap "%%" is one sign, and a conversion is only letters. */
static bool drop_conversions(struct text_job *job, const struct phrase *phrase, lcdkit_error *err)
{
    struct codes *text = &job->text;
    if (phrase->mark == MARKED_PLAIN)
        return true;
    const bool has_value = has_conversion(text);
    size_t kept = 0;
    for (size_t at = 0; at < text->count; at++) {
        const bool doubled = text->items[at] == '%' && conversion_at(text, at).letter == '%';
        text->items[kept++] = text->items[at];
        at += doubled;
    }
    text->count = kept;
    return !has_value || note_or_fail(job->notes, job->strict,
                                      "a bitmap cannot take a printf value, so the conversion is "
                                      "drawn as it is written; cut the string there, or name a "
                                      "library, such as --for lcdkit or --for u8g2",
                                      err);
}

bool phrases_to_dots(struct phrase_job *job, lcdkit_error *err)
{
    if (!phrases_settle_size(job, err))
        return false;
    for (size_t i = 0; i < string_table_count(job->table); i++) {
        const struct phrase *phrase = string_table_at(job->table, i);
        /* With both sides stated, the bitmap fills its field, and so erases what stood there. */
        const struct field box =
            phrase->field.width && phrase->field.height ? phrase->field : (struct field){0};
        lcdkit_error fault;
        if (!phrase_begin(job, phrase, &fault) || !drop_conversions(&job->text, phrase, &fault) ||
            !text_to_dots(&job->text, box.width, box.height, &job->sequences[i], &fault)) {
            fault_take(job->faults, phrase->place, &fault);
            continue;
        }
        const struct bitmap *dots = &job->sequences[i].frames->dots;
        phrase_check_size(job, phrase, (struct field){dots->width, dots->height}, false);
    }
    return true;
}
