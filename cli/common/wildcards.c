#include "common/wildcards.h"

#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "os/os.h"

static const char *after_character(const char *text)
{
    do
        text++;
    while ((*text & 0xC0) == 0x80);
    return text;
}

/* Windows' own matching also looks at short names, so that *.png would take x.pngx. */
static bool matches(const char *name, const char *pattern)
{
    const char *after_star = NULL, *retry = NULL;
    while (*name) {
        if (*pattern == '*') {
            after_star = ++pattern;
            retry = name;
        } else if (*pattern == '?' || ascii_upper(*pattern) == ascii_upper(*name)) {
            name = *pattern++ == '?' ? after_character(name) : name + 1;
        } else if (after_star) {
            pattern = after_star;
            name = retry = after_character(retry);
        } else {
            return false;
        }
    }
    return pattern[strspn(pattern, "*")] == '\0';
}

bool add_matches(struct strings *paths, const char *pattern, lcdkit_error *err)
{
    const size_t before = paths->count;
    const char *last = path_base(pattern);
    struct strings names = {0};
    struct buffer path = {0};
    path_beside(&path, pattern, ".");
    bool ok = !strpbrk(last, "*?") || !is_folder(buffer_string(&path)) ||
              folder_list(buffer_string(&path), &names, err);
    strings_sort(&names);
    for (size_t i = 0; ok && i < names.count; i++) {
        buffer_truncate(&path, 0);
        buffer_printf(&path, "%.*s%s", (int)(last - pattern), pattern, names.items[i]);
        if (*names.items[i] != '.' && matches(names.items[i], last))
            ok = buffer_ok(&path, err) && strings_add(paths, buffer_string(&path), err);
    }
    strings_free(&names);
    buffer_free(&path);
    return ok && (paths->count > before || strings_add(paths, pattern, err));
}
