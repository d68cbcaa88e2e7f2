#include "strings/phrase.h"

#include <stdlib.h>

#include "strings/conversions.h"
#include "text/joining.h"
#include "text/layout.h"

void phrase_address(struct phrase_job *job, const struct phrase *phrase)
{
    job->notes.subject = phrase->place;
    job->text.notes = &job->notes;
    codes_free(&job->text.reported);
}

bool phrase_begin(struct phrase_job *job, const struct phrase *phrase, lcdkit_error *err)
{
    struct buffer source = {0};
    buffer_text(&source, phrase->source);
    phrase_address(job, phrase);
    const bool ok = buffer_ok(&source, err) && text_set(&job->text, &source, err);
    buffer_free(&source);
    const struct codes *text = &job->text.text;
    for (size_t i = 0; i < text->count; i++)
        text->items[i] = text->items[i] == '\n' ? ' ' : text->items[i];
    return ok;
}

/* A conversion flows as the number that it will be, and so stays in one piece. */
static struct flow *flow_with_numbers(const struct codes *text, struct codes *masked,
                                      lcdkit_error *err)
{
    size_t conversion_end = 0;
    for (size_t at = 0; at < text->count; at++) {
        if (at >= conversion_end)
            conversion_end = at + conversion_length(text, at);
        const size_t left = conversion_end - at;
        const bool is_sign =
            text->items[at] == '%' && (left == 1 || (left == 2 && text->items[at + 1] == '%'));
        if (!codes_add(masked, left && !is_sign ? '0' : text->items[at], err))
            return NULL;
    }
    return flow_of(masked, err);
}

static bool arrange(struct text_job *job, can_show_fn *can_show, const void *context,
                    const char *cause, struct phrase *phrase, lcdkit_error *err)
{
    const struct codes *text = &job->text;
    struct codes masked = {0};
    struct flow *flows = join_letters(job, can_show, NULL, context, err) &&
                                 fallback_replace(job, can_show, context, cause, err)
                             ? flow_with_numbers(text, &masked, err)
                             : NULL;
    struct placed *order = flows ? allocate(text->count, sizeof *order, err) : NULL;
    bool ok = order != NULL;
    for (size_t i = 0; ok && i < text->count; i++)
        order[i].index = (uint32_t)i;
    if (ok)
        layout_reorder(order, text->count, flows);
    for (size_t i = 0, reached = 0; ok && i < text->count; i++) {
        const size_t at = order[i].index;
        const uint32_t code = text->items[at];
        if (code != masked.items[at] && at < reached)
            ok = fail(err, "from right to left its printf conversions change places, and would get "
                           "each other's values; cut it into strings with one each");
        reached = code != masked.items[at] ? at : reached;
        const bool turns = flows[at].level % 2 && can_show(context, mirrored(code));
        ok = ok &&
             (is_invisible(code) || codes_add(&phrase->shown, turns ? mirrored(code) : code, err));
    }
    free(order);
    free(flows);
    codes_free(&masked);
    return ok;
}

bool phrases_arrange(struct phrase_job *job, can_show_fn *can_show, const void *context,
                     const char *cause, lcdkit_error *err)
{
    for (size_t i = 0; i < phrasebook_count(job->book); i++) {
        struct phrase *phrase = phrasebook_at(job->book, i);
        if (!phrase_begin(job, phrase, err) ||
            !arrange(&job->text, can_show, context, cause, phrase, err))
            return fail_within(err, "%s", phrase->place);
    }
    return true;
}
