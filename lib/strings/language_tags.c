#include "strings/language_tags.h"

#include "core/parse.h"
#include "core/path.h"

/* ISO 639-1, without the codes that are also likely texts, such as No and Hi. */
static const char language_codes[] =
    "aa|ab|ae|af|ak|ar|av|ay|az|ba|bg|bi|bm|bn|bo|br|bs|ca|ce|ch|co|cr|cs|cu|cv|cy|da|de|dv|dz|"
    "ee|el|en|eo|es|et|eu|fa|ff|fi|fj|fo|fr|fy|ga|gd|gl|gn|gu|gv|ha|ho|hr|ht|hu|hy|hz|ia|ie|ig|"
    "ii|ik|it|iu|ja|jv|ka|kg|ki|kj|kk|kl|km|kn|ko|kr|ks|ku|kv|kw|ky|la|lb|lg|li|ln|lt|lu|lv|mg|"
    "mh|mi|mk|ml|mn|mr|ms|mt|na|nb|nd|ne|ng|nl|nn|nr|nv|ny|oc|oj|om|os|pa|pi|pl|ps|pt|qu|rm|rn|"
    "ro|ru|rw|sa|sc|sd|se|sg|si|sk|sl|sm|sn|sq|sr|ss|st|su|sv|sw|ta|te|tg|th|ti|tk|tl|tn|tr|ts|"
    "tt|tw|ty|ug|uk|ur|uz|ve|vi|vo|wa|wo|xh|yi|yo|za|zh|zu";

static const char wordlike_codes[] = "am|an|as|be|he|hi|id|io|is|lo|my|no|or|so|to";
/* The languages without a code of two letters into which programs are often translated. */
static const char longer_codes[] = "ast|ceb|ckb|fil|gsw|haw|kab|nds|yue";
static const char scripts[] = "arab|cyrl|deva|hans|hant|latn";

bool is_clear_language_code(struct span word)
{
    return span_is_one_of(word, language_codes);
}

static bool is_tag_separator(char c)
{
    return c == '-' || c == '_' || c == '.';
}

static struct span first_part(const char *start, const char *end)
{
    const char *at = start;
    while (at < end && !is_tag_separator(*at))
        at++;
    return (struct span){start, at};
}

/* Such as BR, or 419 for Latin America. */
static bool is_region(struct span part)
{
    return span_is_name(part) && span_length(part) == (is_digit(*part.start) ? 3 : 2);
}

bool is_language_tag(struct span word)
{
    struct span part = first_part(word.start, word.end);
    if (!is_clear_language_code(part) && !span_is_one_of(part, wordlike_codes) &&
        !span_is_one_of(part, longer_codes))
        return false;
    if (part.end < word.end && span_is_one_of(first_part(part.end + 1, word.end), scripts))
        part = first_part(part.end + 1, word.end);
    return part.end == word.end || is_region((struct span){part.end + 1, word.end});
}

bool is_clear_language_tag(struct span word)
{
    return is_language_tag(word) && !span_is_one_of(word, wordlike_codes);
}

/* The longest tag that ends the name, or an empty span. */
static struct span tag_at_end(struct span name)
{
    for (const char *at = name.start; at < name.end; at++)
        if (is_tag_separator(*at) && is_language_tag((struct span){at + 1, name.end}))
            return (struct span){at + 1, name.end};
    return (struct span){name.end, name.end};
}

static struct span folder_of(const char *path)
{
    const char *const end = path_base(path) > path ? path_base(path) - 1 : path;
    const char *start = end;
    while (start > path && !is_path_separator(start[-1]))
        start--;
    return (struct span){start, end};
}

struct span language_of_file(const char *path, struct span declared)
{
    const struct span name = {path_base(path), path_extension(path)};
    const struct span ending = tag_at_end(name), folder = folder_of(path);
    if (is_language_tag(name))
        return name;
    if (declared.start < declared.end)
        return declared;
    return is_language_tag(folder) && !is_clear_language_tag(ending) ? folder : ending;
}
