#include "core/path.h"

#include <string.h>

#include "core/parse.h"

#ifdef _WIN32
enum { IS_WINDOWS = 1 };
#else
enum { IS_WINDOWS = 0 };
#endif

bool is_path_separator(char c)
{
    return c == '/' || (IS_WINDOWS && c == '\\');
}

static size_t drive_length(const char *path)
{
    return IS_WINDOWS && *path && path[1] == ':' ? 2 : 0;
}

bool path_is_standard(const char *path)
{
    return strcmp(path, "-") == 0;
}

bool path_is_standard_output(const char *path)
{
    return path_is_standard(path) || strcmp(path, "/dev/stdout") == 0;
}

const char *path_label(const char *path)
{
    return path_is_standard(path) ? "standard input" : path;
}

const char *path_base(const char *path)
{
    const char *start = path + drive_length(path), *base = path + strlen(path);
    while (base > start && !is_path_separator(base[-1]))
        base--;
    return base;
}

const char *path_extension(const char *path)
{
    const char *base = path_base(path);
    const char *dot = strrchr(base, '.');
    return dot && dot != base ? dot : base + strlen(base);
}

void path_trim_separators(char *path)
{
    for (size_t length = strlen(path);
         length > 1 && is_path_separator(path[length - 1]) && path[length - 2] != ':';)
        path[--length] = '\0';
}

void path_beside(struct buffer *out, const char *anchor, const char *path)
{
    if (!is_path_separator(*path) && !drive_length(path) && !path_is_standard(path))
        buffer_add(out, anchor, (size_t)(path_base(anchor) - anchor));
    buffer_text(out, path);
}

void add_shell_word(struct buffer *out, const char *word)
{
    bool plain = *word != '\0', has_newline = false;
    for (const char *c = word; *c; c++) {
        plain &= is_word_character(*c) || strchr("-+.,:=", *c);
        has_newline |= *c == '\n';
    }
    buffer_text(out, plain ? " " : has_newline ? " $'" : " '");
    for (const char *c = word; *c; c++) {
        if (has_newline && strchr("\n\\'", *c))
            buffer_printf(out, "\\%c", *c == '\n' ? 'n' : *c);
        else if (*c == '\'')
            buffer_text(out, "'\\''");
        else
            buffer_byte(out, (uint8_t)*c);
    }
    buffer_text(out, plain ? "" : "'");
}
