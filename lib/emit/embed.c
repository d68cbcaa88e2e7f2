#include "emit/embed.h"

#include <stdio.h>
#include <string.h>

static const char include_line[] = "#include \"", function_mark[] = "LCDKIT_FUNCTION ";
enum { NAME_SIZE = 64 };

/* The row at the end of the table, if there is no such file. */
static size_t row_of(const char *name)
{
    size_t row = 0;
    while (embedded_files[row].name && strcmp(embedded_files[row].name, name) != 0)
        row++;
    return row;
}

const char *embedded_text(const char *name)
{
    return (const char *)embedded_files[row_of(name)].text;
}

static bool begins_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

static bool is_done(const struct embedding *embedding, const char *name)
{
    return embedding->is_done[row_of(name)] || strcmp(name, "firmware/linkage.h") == 0;
}

/* Gives the first file that the text includes and that has not been added. */
static bool find_missing(const struct embedding *embedding, const char *text, char name[NAME_SIZE])
{
    for (const char *line = text; *line; line = next_line(line)) {
        if (!begins_with(line, include_line))
            continue;
        const char *start = line + strlen(include_line);
        snprintf(name, NAME_SIZE, "%.*s", (int)strcspn(start, "\""), start);
        if (!is_done(embedding, name))
            return true;
    }
    return false;
}

/* Leaves out the #include lines, and the blank lines that then follow each other. */
static void copy_lines(const char *text, const char *end, bool is_static, struct buffer *out)
{
    const char *linkage = is_static ? "LCDKIT_STATIC " : "";
    bool is_in_parameters = false;
    for (const char *line = text; line < end; line = next_line(line)) {
        const bool follows_blank =
            out->size >= 2 && memcmp(out->data + out->size - 2, "\n\n", 2) == 0;
        if (begins_with(line, include_line) || (*line == '\n' && follows_blank))
            continue;
        const char *rest = line;
        if (begins_with(line, function_mark)) {
            buffer_text(out, linkage);
            rest += strlen(function_mark);
        } else if (is_in_parameters && strspn(line, " ") > strlen(function_mark)) {
            /* The further parameters stay under the first one. */
            rest += strlen(function_mark) - strlen(linkage);
        }
        is_in_parameters = rest != line && next_line(line)[-2] == ',';
        buffer_add(out, rest, (size_t)(next_line(line) - rest));
    }
}

/* Static functions go inside the guard of their header, so that two outputs can be used together.
 */
static void add_file(struct embedding *embedding, const char *name)
{
    const bool is_static = embedding->declarations == embedding->definitions;
    const bool is_header = name[strlen(name) - 1] == 'h';
    char source_name[NAME_SIZE];
    snprintf(source_name, sizeof source_name, "%.*sc", (int)strlen(name) - 1, name);
    const char *text = embedded_text(name), *source = is_header ? embedded_text(source_name) : NULL;
    const char *end = text + strlen(text), *guard_end = source ? end - strlen("#endif\n") : end;
    struct buffer *out = is_header ? embedding->declarations : embedding->definitions;
    copy_lines(text, guard_end, is_static, out);
    if (source) {
        copy_lines(source, source + strlen(source), is_static, embedding->definitions);
        buffer_text(embedding->definitions, "\n");
    }
    copy_lines(guard_end, end, is_static, out);
    buffer_text(out, "\n");
    embed_skip(embedding, name);
}

void embed(struct embedding *embedding, const char *name)
{
    while (!is_done(embedding, name)) {
        char next[NAME_SIZE], missing[NAME_SIZE];
        snprintf(next, sizeof next, "%s", name);
        while (find_missing(embedding, embedded_text(next), missing))
            memcpy(next, missing, sizeof next);
        add_file(embedding, next);
    }
}

void embed_skip(struct embedding *embedding, const char *name)
{
    embedding->is_done[row_of(name)] = true;
}
