#include "emit/py_file.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"

void py_begin(struct emit_job *job, const char *advice)
{
    buffer_text(&job->out, "# A MicroPython module.\n# " GENERATED_MARK "\n#     ");
    c_add_comment_text(&job->out, buffer_string(&job->art->command));
    buffer_printf(&job->out, "\n%s", advice);
}

void py_assign(struct scope scope, const char *suffix, bool in_capitals)
{
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%.400s%s%.200s", scope.name, *suffix ? "_" : "", suffix);
    for (char *c = name.text; in_capitals && *c; c++)
        *c = ascii_upper(*c);
    names_record(&scope.job->names, name.text, scope.origin);
    buffer_printf(&scope.job->out, "%s = ", name.text);
}

void py_constant(struct scope scope, const char *suffix, size_t value, const char *comment)
{
    py_assign(scope, suffix, true);
    buffer_printf(&scope.job->out, "%zu%s\n", value, comment);
}

void py_bytes(struct buffer *out, const uint8_t *bytes, size_t size, const char *end)
{
    enum { BYTES_A_LINE = 16 };
    for (size_t at = 0; at < size; at++)
        buffer_printf(out, "%s\\x%02x%s", at % BYTES_A_LINE ? "" : "    b\"", bytes[at],
                      at + 1 == size                          ? end
                      : at % BYTES_A_LINE == BYTES_A_LINE - 1 ? "\"\n"
                                                              : "");
}

void py_array(struct scope scope, const char *suffix, const uint8_t *bytes, size_t size,
              size_t parts)
{
    struct buffer *out = &scope.job->out;
    py_assign(scope, suffix, false);
    buffer_text(out, size ? "(\n" : "b\"\"\n");
    for (size_t i = 0; size && i < parts; i++)
        py_bytes(out, bytes + i * (size / parts), size / parts, parts > 1 ? "\",\n" : "\"\n");
    buffer_text(out, size ? ")\n" : "");
}

void py_indexes(struct emit_job *job)
{
    const struct strings *labels = &job->art->index_table.labels;
    const char *name = index_table_name(job);
    buffer_text(&job->out, "\n");
    py_constant((struct scope){job, name, NULL}, "count", labels->count, "");
    for (size_t i = 0; i < labels->count; i++)
        if (*labels->items[i])
            py_constant((struct scope){job, name, job->art->sequences[i].origin}, labels->items[i],
                        i, "");
}

void py_per_language(const struct emit_job *job, const char *member, struct buffer *out)
{
    for (size_t i = 0; i == 0 || i < job->art->index_table.languages.count; i++)
        buffer_printf(out, "%s%s_%s,", i ? " " : "(", language_name(job, i).text, member);
    buffer_text(out, ")");
}

static void add_languages(struct emit_job *job, const char *name)
{
    const struct strings *languages = &job->art->index_table.languages;
    const struct scope scope = {job, name, NULL};
    buffer_text(&job->out, "\n");
    py_constant(scope, "count", languages->count, "");
    for (size_t i = 0; i < languages->count; i++)
        py_constant(scope, language_name(job, i).text + strlen(index_table_name(job)) + 1, i, "");
    py_assign(scope, "table", false);
    py_per_language(job, "table", &job->out);
    buffer_text(&job->out, "\n");
}

/* As in C, these names give way to those of the strings: language, then language2. */
void py_languages(struct emit_job *job)
{
    if (job->art->index_table.languages.count == 0)
        return;
    const size_t names = job->names.count, written = job->out.size;
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%s_language", index_table_name(job));
    for (int32_t attempt = 2;; attempt++) {
        add_languages(job, name.text);
        if (!names_repeat_from(&job->names, names))
            return;
        names_truncate(&job->names, names);
        buffer_truncate(&job->out, written);
        snprintf(name.text, sizeof name.text, "%s_language%d", index_table_name(job), attempt);
    }
}
