#include "emit/source_part.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "emit/embed.h"

struct number_text number_text(int32_t number)
{
    struct number_text spelled;
    snprintf(spelled.text, sizeof spelled.text, "%d", number);
    return spelled;
}

/* Returns the start of the part's first line. `end` is left before its last newlines. */
static const char *find_part(const char *path, const char *part, const char **end)
{
    char mark[64];
    snprintf(mark, sizeof mark, " --- %s ---", part);
    const char *start = strstr(embedded_text(path), mark);
    start += strcspn(start, "\n") + 1;
    const char *next = strstr(start, " --- ");
    *end = next ? next : start + strlen(start);
    while ((*end)[-1] != '\n')
        --*end;
    while ((*end)[-1] == '\n')
        --*end;
    return start;
}

static void add_word(struct buffer *out, const char *word, size_t length,
                     const struct rename *renames)
{
    for (const struct rename *each = renames; each && each->from; each++) {
        const size_t matched = strlen(each->from);
        if (matched <= length && memcmp(word, each->from, matched) == 0 &&
            (matched == length || (each->match == IS_PREFIX && word[matched] == '_'))) {
            buffer_text(out, each->to);
            buffer_add(out, word + matched, length - matched);
            return;
        }
    }
    buffer_add(out, word, length);
}

void source_part_add(struct buffer *out, const char *path, const char *part,
                     const struct rename *renames)
{
    const char *end;
    bool is_in_comment = false;
    for (const char *at = find_part(path, part, &end); at < end;) {
        size_t length = 0;
        while (is_word_character(at[length]))
            length++;
        if (length == 0) {
            is_in_comment = is_in_comment ? strncmp(at, "*/", 2) != 0 : strncmp(at, "/*", 2) == 0;
            buffer_byte(out, (uint8_t)*at++);
        } else {
            add_word(out, at, length, is_in_comment || at[-1] == '.' ? NULL : renames);
            at += length;
        }
    }
    buffer_text(out, "\n\n");
}

void c_add_support_part(struct c_file *file, const char *path, const char *part)
{
    struct buffer text = {0};
    source_part_add(&text, path, part, NULL);
    c_add_support(file, buffer_string(&text));
    file->declarations.failed |= text.failed;
    buffer_free(&text);
}

void c_add_flash_reader(struct c_file *file)
{
    c_add_support(file, embedded_text("firmware/flash_read.h"));
    buffer_text(&file->declarations, "\n");
}
