#include "image/xml_tags.h"

#include <string.h>

#define SPACES " \t\r\n"

bool slice_is(struct slice slice, const char *text)
{
    return slice.length == strlen(text) && memcmp(slice.start, text, slice.length) == 0;
}

const char *slice_find(struct slice slice, const char *text)
{
    const size_t length = strlen(text);
    for (size_t at = 0; at + length <= slice.length; at++)
        if (slice.start[at] == *text && memcmp(slice.start + at, text, length) == 0)
            return slice.start + at;
    return NULL;
}

static struct slice local_name(const char *start, size_t length)
{
    const char *colon = memchr(start, ':', length);
    return colon ? (struct slice){colon + 1, length - (size_t)(colon + 1 - start)}
                 : (struct slice){start, length};
}

/* Where a comment, a CDATA section or a declaration ends; NULL if it does not. */
static const char *skip_markup(const char *at)
{
    if (strncmp(at, "<!--", 4) == 0)
        return strstr(at, "-->");
    if (strncmp(at, "<![CDATA[", 9) == 0)
        return strstr(at, "]]>");
    return at + 1;
}

bool xml_next_tag(const char **at, struct xml_tag *tag)
{
    const char *start = strchr(*at, '<');
    while (start && (start[1] == '!' || start[1] == '?')) {
        start = skip_markup(start);
        start = start ? strchr(start, '<') : NULL;
    }
    if (!start)
        return false;
    const bool is_end_tag = start[1] == '/';
    const char *name = start + 1 + is_end_tag, *end = name + strcspn(name, SPACES "/>");
    *tag = (struct xml_tag){local_name(name, (size_t)(end - name)), .attributes = end,
                            .opens = !is_end_tag};
    for (end += strcspn(end, "\"'>"); *end == '"' || *end == '\''; end += strcspn(end, "\"'>")) {
        const char *closing = strchr(end + 1, *end);
        end = closing ? closing + 1 : end + strlen(end);
    }
    tag->closes = is_end_tag || end[-1] == '/';
    *at = tag->end = *end ? end + 1 : end;
    return true;
}

bool xml_next_attribute(const char **at, const struct xml_tag *tag, struct xml_attribute *attribute)
{
    const char *name = *at + strspn(*at, SPACES), *name_end = name + strcspn(name, SPACES "=>");
    const char *quote = name_end + strspn(name_end, SPACES "=");
    const char *closing =
        quote < tag->end && (*quote == '"' || *quote == '\'') ? strchr(quote + 1, *quote) : NULL;
    if (!closing)
        return false;
    *at = closing + 1;
    *attribute = (struct xml_attribute){{name, (size_t)(*at - name)},
                                        local_name(name, (size_t)(name_end - name)),
                                        {quote + 1, (size_t)(closing - quote - 1)}};
    return true;
}
