#include "core/path.h"

#include <string.h>

bool path_is_standard(const char *path)
{
    return strcmp(path, "-") == 0;
}

const char *path_label(const char *path)
{
    return path_is_standard(path) ? "standard input" : path;
}

const char *path_base(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path)
{
    const char *base = path_base(path);
    const char *dot = strrchr(base, '.');
    return dot && dot != base ? dot : base + strlen(base);
}

void path_beside(struct buffer *out, const char *anchor, const char *path)
{
    if (*path != '/' && !path_is_standard(path))
        buffer_add(out, anchor, (size_t)(path_base(anchor) - anchor));
    buffer_text(out, path);
}
