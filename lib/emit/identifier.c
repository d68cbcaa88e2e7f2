#include "emit/identifier.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "core/unicode.h"

static const char keywords[] =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await "
    "co_return co_yield compl concept const const_cast consteval constexpr constinit continue "
    "decltype default defined delete do double dynamic_cast else enum explicit export extern false "
    "float for friend goto if inline int linux long main mutable namespace new noexcept not not_eq "
    "nullptr operator or or_eq private protected public register reinterpret_cast requires "
    "restrict return short signed sizeof static static_assert static_cast std struct switch "
    "template this thread_local throw true try typedef typeid typename typeof union unix unsigned "
    "using virtual void volatile while xor xor_eq NULL ";

/* Python's keywords that C lacks, and the names that the comment of a generated module uses. */
static const char python_keywords[] =
    " False None True as async await bytes bytearray def del elif except finally framebuf from "
    "global import in is lambda nonlocal pass print raise with ";

/* Likely names for an icon that the C library or Arduino has already taken. */
static const char library_names[] =
    " abort abs access alarm assert basename bit boolean byte ceil clock close cos delay div errno "
    "exit exp floor free gamma index init j0 j1 kill link log loop map max micros millis min nan "
    "nice open pause pipe pow printf puts raise rand random read remove rename rewind round select "
    "setup signal sin sleep sq sqrt stdin stdout sync system tan time times tone trunc unlink wait "
    "word write y0 y1 yield ";

/* Moves past the one of `choices`, such as "A|B", that the text begins with. */
static bool skip_choice(const char **text, const char *choices)
{
    while (*choices) {
        const size_t length = strcspn(choices, "|");
        if (strncmp(*text, choices, length) == 0) {
            *text += length;
            return true;
        }
        choices += length + (choices[length] == '|');
    }
    return false;
}

/* What follows the stem of a name of <stdint.h>, as "_MAX" follows "INT_FAST8"; else NULL. */
static const char *after_integer_stem(const char *name)
{
    if (skip_choice(&name, "SIZE|PTRDIFF|SIG_ATOMIC|WCHAR|WINT|size|ptrdiff|wchar"))
        return name;
    if (!skip_choice(&name, "UINT|INT|uint|int"))
        return NULL;
    if (skip_choice(&name, "PTR|MAX|ptr|max"))
        return name;
    skip_choice(&name, "_LEAST|_FAST|_least|_fast");
    return skip_choice(&name, "8|16|32|64") ? name : NULL;
}

bool identifier_is_standard(const char *name)
{
    const char *end = after_integer_stem(name);
    const char *const ends = name[0] == ascii_upper(name[0]) ? " _MIN _MAX _C " : " _t ";
    return has_word(keywords, name) || (end && has_word(ends, end));
}

bool identifier_is_integer_width(const char *name)
{
    const char *end = after_integer_stem(name);
    return end && strcmp(end, "_WIDTH") == 0;
}

bool identifier_is_python_keyword(const char *name)
{
    return has_word(python_keywords, name);
}

/* The macros are the name in capitals, and must not be those of <stdint.h> or our own. */
static bool is_reserved(const char *name)
{
    const size_t length = strlen(name);
    return is_digit(*name) || *name == '_' || has_word(keywords, name) ||
           same_word(name, "lcdkit_flash") || same_word(name, "size") ||
           (length > 2 && strcmp(name + length - 2, "_t") == 0 && strstr(name, "int")) ||
           strcmp(name, "size_t") == 0 || strcmp(name, "wchar_t") == 0;
}

static void make_identifier(const char *text, size_t size, const char *kind,
                            char name[IDENTIFIER_SIZE])
{
    char plain[IDENTIFIER_SIZE - 16] = "";
    size_t used = 0;
    for (size_t at = 0, length; at < size && used + sizeof "_u10ffff" < sizeof plain;
         at += length) {
        uint32_t code;
        length = utf8_read((const uint8_t *)text + at, size - at, &code);
        if (length == 0) {
            code = (uint8_t)text[at];
            length = 1;
        }
        if (code > 0x7F)
            used += (size_t)snprintf(plain + used, sizeof plain - used, "u%04x", code);
        else if (is_word_character((int)code) && code != '_')
            plain[used++] = ascii_lower((char)code);
        else if (used > 0 && plain[used - 1] != '_')
            plain[used++] = '_';
    }
    plain[used > 0 && plain[used - 1] == '_' ? used - 1 : used] = '\0';
    const bool prefixed =
        !*plain || (kind && (is_reserved(plain) || has_word(library_names, plain)));
    snprintf(name, IDENTIFIER_SIZE, "%.14s%s%s",
             !prefixed ? ""
             : kind    ? kind
                       : "unnamed",
             prefixed && *plain ? "_" : "", plain);
}

void identifier_from_path(const char *path, const char *kind, char name[IDENTIFIER_SIZE])
{
    const char *base = path_base(path);
    size_t length = (size_t)(path_extension(base) - base);
    if (same_word(base + length, ".gz") && memchr(base, '.', length))
        while (base[--length] != '.')
            continue;
    make_identifier(base, length, kind, name);
}

void identifier_part_from_path(const char *path, char name[IDENTIFIER_SIZE])
{
    identifier_from_path(path, NULL, name);
}

void identifier_part_from_text(const char *text, char name[IDENTIFIER_SIZE])
{
    make_identifier(text, strlen(text), NULL, name);
}

bool identifier_has_code_from(const char *name, const char *text)
{
    for (size_t left = strlen(text); left > 0; left--, text++) {
        uint32_t code;
        if (utf8_read((const uint8_t *)text, left, &code) < 2)
            continue;
        char spelling[sizeof "uffffffff"];
        snprintf(spelling, sizeof spelling, "u%04x", code);
        if (strstr(name, spelling))
            return true;
    }
    return false;
}

bool identifier_check(const char *name, lcdkit_error *err)
{
    size_t length = 0;
    while (is_word_character(name[length]))
        length++;
    if (length > 0 && length < IDENTIFIER_SIZE && !name[length] && !is_reserved(name))
        return true;
    char suggestion[IDENTIFIER_SIZE];
    make_identifier(name, strlen(name), "image", suggestion);
    return fail_usage(err, "'%s' cannot be a name in C; try %s", name, suggestion);
}

void add_capitals(struct buffer *out, const char *name)
{
    for (; *name; name++)
        buffer_byte(out, (uint8_t)ascii_upper(*name));
}
