#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "emit/formats.h"

const char *index_table_name(const struct emit_job *job)
{
    return *job->art->index_table.name ? job->art->index_table.name : job->default_name;
}

/* menu_en.txt in menu.h gives menu_en, not menu_menu_en. */
struct c_name language_name(const struct emit_job *job, size_t language)
{
    const struct strings *languages = &job->art->index_table.languages;
    const char *prefix = index_table_name(job),
               *own = languages->count ? languages->items[language] : "";
    bool all_have_prefix = languages->count > 0;
    for (size_t i = 0; i < languages->count; i++)
        all_have_prefix &= starts_with_word(languages->items[i], prefix) &&
                           languages->items[i][strlen(prefix)] == '_';
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%s%s%s", prefix, *own ? "_" : "",
             own + (all_have_prefix ? strlen(prefix) + 1 : 0));
    return name;
}

struct c_name name_of(const struct emit_job *job, const struct sequence *sequence)
{
    const struct strings *labels = &job->art->index_table.labels;
    const size_t index = (size_t)(sequence - job->art->sequences);
    struct c_name name;
    if (labels->count)
        snprintf(name.text, sizeof name.text, "%.224s_%s",
                 language_name(job, index / labels->count).text,
                 labels->items[index % labels->count]);
    else
        snprintf(name.text, sizeof name.text, "%s",
                 *sequence->name ? sequence->name : job->default_name);
    return name;
}
