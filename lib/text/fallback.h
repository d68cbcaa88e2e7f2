/* What stands in for a character that cannot be shown. */
#ifndef TEXT_FALLBACK_H
#define TEXT_FALLBACK_H

#include "text/text.h"

/* Whether the panel, as `context` describes it, can show a character. */
typedef bool can_show_fn(const void *context, uint32_t code);

struct substitute {
    uint32_t codes[4];
    size_t count; /* 0 for an accent with no letter */
    int32_t harm; /* to the reader; 0 if it is only another spelling */
};

/* The least harmful substitute of at most `longest` characters; '?' if there is no other. */
struct substitute substitute_for(uint32_t code, size_t longest, can_show_fn *can_show,
                                 const void *context);

bool substitute_add(const struct substitute *substitute, struct codes *text, lcdkit_error *err);

/* The substitutes that one text has needed. Starts zeroed. */
struct fallback_log {
    struct character_list list;
};

/* Each character is logged once in a job's life, so that a stream does not repeat itself. */
bool fallback_record(struct text_job *job, struct fallback_log *log, uint32_t code,
                     const struct substitute *substitute, lcdkit_error *err);
/* Names them after `cause`, in a note or, if the job is strict, an error. */
bool fallback_report(const struct text_job *job, const struct fallback_log *log, const char *cause,
                     lcdkit_error *err);

/* Replaces each character of the job's text that cannot be shown, and reports them. */
bool fallback_replace(struct text_job *job, can_show_fn *can_show, const void *context,
                      const char *cause, lcdkit_error *err);

#endif
