#include "emit/draw_call.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "emit/formats.h"
#include "emit/identifier.h"

const char *frame_index(const struct sequence *sequence)
{
    return sequence->count > 1 ? "[@frame]" : "";
}

void lines_add(struct buffer *out, const char *indent, const char *lines)
{
    for (const char *at = lines; at && *at;) {
        const size_t length = strcspn(at, "\n");
        buffer_printf(out, "%s%s%.*s", out->size ? "\n" : "", indent, (int)length, at);
        at += length + (at[length] == '\n');
    }
}

void lines_indent(struct buffer *out, const char *indent, const struct buffer *lines)
{
    for (const char *at = buffer_string(lines); *at;) {
        const size_t length = strcspn(at, "\n");
        buffer_printf(out, "%s%.*s\n", length ? indent : "", (int)length, at);
        at += length + (at[length] == '\n');
    }
    out->failed |= lines->failed;
}

/* Every other name of a header has an underscore, which a template's own names must not have. */
static bool is_taken(const struct emit_job *job, const char *word)
{
    for (size_t i = 0; i < job->sequence_names.count; i++)
        if (strcmp(job->sequence_names.items[i], word) == 0)
            return true;
    return strcmp(job->art->font_name, word) == 0;
}

/* Appends the template's own name that begins at `at`, and returns its length there. */
static size_t add_own_name(const struct emit_job *job, const char *at, struct buffer *out)
{
    size_t length = 0;
    while (is_word_character(at[length]))
        length++;
    char word[IDENTIFIER_SIZE];
    snprintf(word, sizeof word, "%.*s", (int)length, at);
    for (int32_t number = 2; is_taken(job, word); number++)
        snprintf(word, sizeof word, "%.*s%d", (int)length, at, number);
    buffer_text(out, word);
    return length;
}

/* What the placeholder at `at` stands for, and its length; NULL if there is none. */
static const char *find_value(const char *at, const struct call_names *names, size_t *length)
{
    const char *const values[][2] = {
        {"$data", names->data},     {"$mask", names->mask}, {"$width", names->width},
        {"$height", names->height}, {"$text", names->text}, {"$font", names->font},
        {"$set", names->set},       {"$name", names->name}, {"$frame", names->frame}};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        *length = strlen(values[i][0]);
        if (strncmp(at, values[i][0], *length) == 0)
            return values[i][1];
    }
    return NULL;
}

void template_add(const struct emit_job *job, const char *text, const struct call_names *names,
                  const char *margin, struct buffer *out)
{
    enum { DEEPEST = 4 }; /* such as $text, which holds $data, which holds $frame */
    const char *rests[DEEPEST];
    size_t depth = 0, length = 0;
    buffer_text(out, margin);
    for (const char *at = text; *at || depth > 0;) {
        const char *value = *at == '$' && depth < DEEPEST ? find_value(at, names, &length) : NULL;
        if (value) {
            rests[depth++] = at + length;
            at = value;
        } else if (*at == '\0') {
            at = rests[--depth];
        } else if (strncmp(at, "$NAME", strlen("$NAME")) == 0) {
            add_capitals(out, names->macros);
            at += strlen("$NAME");
        } else if (*at == '@') {
            at += 1 + add_own_name(job, at + 1, out);
        } else {
            buffer_byte(out, (uint8_t)*at);
            buffer_text(out, *at++ == '\n' ? margin : "");
        }
    }
}

static void add_to_program(const struct emit_job *job, const char *call, struct call_names names)
{
    const char **values[] = {&names.data, &names.macros, &names.font, &names.name, &names.set};
    struct c_name renamed[COUNT_OF(values)];
    for (size_t i = 0; job->lines->prefix && i < COUNT_OF(values); i++) {
        /* Any other value begins with a placeholder, or with a name of the template. */
        if (*values[i] && is_word_character(**values[i])) {
            snprintf(renamed[i].text, sizeof renamed[i].text, "%s%s", job->lines->prefix,
                     *values[i]);
            *values[i] = renamed[i].text;
        }
    }
    template_add(job, call, &names, "", names.repeats ? &job->lines->again : &job->lines->once);
}

void draw_call_add(struct emit_job *job, const char *call, const struct call_names *names,
                   const char *margin, struct buffer *out)
{
    template_add(job, call, names, margin, out);
    buffer_text(out, "\n");
    if (job->lines)
        add_to_program(job, call, *names);
}

void firmware_lines_free(struct firmware_lines *lines)
{
    buffer_free(&lines->globals);
    buffer_free(&lines->once);
    buffer_free(&lines->again);
}

void add_panel_word(const struct artwork *art, struct buffer *out)
{
    static const char option[] = " --panel ";
    const char *given = strstr(buffer_string(&art->command), option);
    if (!given) {
        buffer_text(out, art->panel->name);
        return;
    }
    bool is_quoted = false;
    for (const char *c = given + strlen(option); *c && (is_quoted || *c != ' '); c++) {
        is_quoted ^= *c == '\'';
        /* Other characters of a part number could end the comment or begin a placeholder. */
        const bool is_safe = is_word_character(*c) || strchr("'#+,-.:= ", *c);
        buffer_byte(out, is_safe ? (uint8_t)*c : '-');
    }
}
