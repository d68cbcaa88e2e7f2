#include "decode/c_source.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/encoding.h"
#include "core/parse.h"

struct scanner {
    const char *at;
    size_t line;
    char tag[sizeof(((struct c_array *)NULL)->tag)];
};

static void advance(struct scanner *scanner, size_t count)
{
    for (; count > 0 && *scanner->at; count--)
        scanner->line += *scanner->at++ == '\n';
}

static void skip_line(struct scanner *scanner)
{
    while (*scanner->at && *scanner->at != '\n')
        advance(scanner, *scanner->at == '\\' ? 2 : 1);
}

static void skip_block_comment(struct scanner *scanner)
{
    static const char opening[] = "/* lcdkit: ";
    const char *start = scanner->at;
    advance(scanner, 2);
    while (*scanner->at && strncmp(scanner->at, "*/", 2) != 0)
        advance(scanner, 1);
    const size_t length = (size_t)(scanner->at - start), skipped = strlen(opening);
    if (length > skipped && strncmp(start, opening, skipped) == 0)
        snprintf(scanner->tag, sizeof scanner->tag, "%.*s",
                 (int)min_size(length - skipped, sizeof scanner->tag - 1), start + skipped);
    advance(scanner, 2);
}

/* Returns the first character of the next token, or NUL. */
static char peek(struct scanner *scanner)
{
    for (;;) {
        if (is_space(*scanner->at))
            advance(scanner, 1);
        else if (strncmp(scanner->at, "//", 2) == 0)
            skip_line(scanner);
        else if (strncmp(scanner->at, "/*", 2) == 0)
            skip_block_comment(scanner);
        else
            return *scanner->at;
    }
}

static void read_word(struct scanner *scanner, char *word, size_t size)
{
    size_t length = 0;
    for (; is_word_character(*scanner->at); scanner->at++)
        if (length + 1 < size)
            word[length++] = *scanner->at;
    word[length] = '\0';
}

/* C's integer forms, and Arduino's B0101. */
static bool word_value(const char *word, int32_t *value)
{
    int32_t base = *word == '0' ? 8 : 10;
    if (starts_with_word(word, "0x") || starts_with_word(word, "0b")) {
        base = ascii_lower(word[1]) == 'x' ? 16 : 2;
        word += 2;
    } else if (*word == 'B') {
        base = 2;
        word++;
    }
    return scan_number(&word, base, value) && word[strspn(word, "uUlL")] == '\0';
}

static int32_t read_escape(struct scanner *scanner)
{
    static const char letters[] = "abtnvfr";
    int32_t value = 0;
    if (*scanner->at == 'x') {
        scanner->at++;
        return scan_number(&scanner->at, 16, &value) ? value : INT32_MAX;
    }
    if (*scanner->at < '0' || *scanner->at > '7') {
        const char c = *scanner->at;
        advance(scanner, 1);
        const char *letter = c ? strchr(letters, c) : NULL;
        return letter ? '\a' + (int32_t)(letter - letters) : (uint8_t)c;
    }
    for (int32_t i = 0; i < 3 && *scanner->at >= '0' && *scanner->at <= '7'; i++)
        value = value * 8 + *scanner->at++ - '0';
    return value;
}

static void add_value(struct c_array *array, bool valid, int32_t value, size_t line)
{
    if (valid && value >= INT8_MIN && value <= UINT8_MAX)
        buffer_byte(&array->bytes, (uint8_t)value);
    else if (!array->bad_line)
        array->bad_line = line;
}

/* A string or a character. With no array, it is only passed over. */
static void read_quoted(struct scanner *scanner, struct c_array *array)
{
    const char quote = *scanner->at++;
    while (*scanner->at && *scanner->at != quote && *scanner->at != '\n') {
        const uint8_t c = (uint8_t)*scanner->at++;
        const int32_t value = c == '\\' ? read_escape(scanner) : c;
        if (array)
            add_value(array, true, value, scanner->line);
    }
    if (*scanner->at == quote)
        scanner->at++;
    else if (array)
        add_value(array, false, 0, scanner->line);
}

/* Reads up to the end of the initialiser, and returns whether its braces closed. */
static bool read_values(struct scanner *scanner, struct c_array *array)
{
    int64_t depth = 0;
    bool after_value = false;
    for (char c; (c = peek(scanner)) && c != ';';) {
        /* A sign that follows a value is arithmetic. */
        const bool negative = c == '-' && !after_value && is_digit(scanner->at[1]);
        after_value = true;
        if (c == '"' || c == '\'') {
            read_quoted(scanner, array);
        } else if (negative || is_word_character(c)) {
            char word[40];
            int32_t value = 0;
            scanner->at += negative;
            read_word(scanner, word, sizeof word);
            const bool valid = word_value(word, &value);
            add_value(array, valid, negative ? -value : value, scanner->line);
        } else {
            after_value = false;
            if (!strchr("{},", c))
                add_value(array, false, 0, scanner->line);
            advance(scanner, 1);
            depth += (c == '{') - (c == '}');
            if (c == '}' && depth == 0)
                break;
        }
    }
    return depth == 0;
}

static bool read_array(struct scanner *scanner, const char *name, struct c_source *source,
                       lcdkit_error *err)
{
    if (source->array_count >= (size_t)MAX_FRAMES * 3)
        return fail(err, "it has more arrays than the limit of %d", MAX_FRAMES * 3);
    struct c_array *arrays = list_grow(source->arrays, source->array_count, sizeof *arrays, err);
    if (!arrays)
        return false;
    source->arrays = arrays;
    struct c_array *array = &arrays[source->array_count++];
    snprintf(array->name, sizeof array->name, "%s", name);
    memcpy(array->tag, scanner->tag, sizeof array->tag);
    scanner->tag[0] = '\0';
    if (!read_values(scanner, array))
        return fail(err, "line %zu: an array has no closing brace; is the file cut short?",
                    scanner->line);
    return buffer_ok(&array->bytes, err);
}

/* ImageMagick and GIMP use the file's name for an XBM's macros, hyphens, spaces and all. */
static bool read_definition(struct scanner *scanner, struct c_macro *macro)
{
    char word[sizeof macro->name];
    for (bool named = false;; named = true) {
        scanner->at += strspn(scanner->at, " \t");
        const char *start = scanner->at;
        const size_t length = strcspn(start, " \t\n/\\");
        if (length == 0)
            return false;
        const size_t kept = min_size(length, sizeof word - 1);
        snprintf(word, sizeof word, "%.*s", (int)kept, start + length - kept);
        scanner->at += length;
        if (named && word_value(word, &macro->value) &&
            strchr("\n/", scanner->at[strspn(scanner->at, " \t")]))
            return true;
        memcpy(macro->name, word, sizeof word);
    }
}

static bool read_directive(struct scanner *scanner, struct c_source *source, lcdkit_error *err)
{
    char directive[16];
    struct c_macro macro = {0};
    scanner->at += 1 + strspn(scanner->at + 1, " \t");
    read_word(scanner, directive, sizeof directive);
    const bool defines = strcmp(directive, "define") == 0 && read_definition(scanner, &macro);
    /* A comment may begin on this line and end on another. */
    while (*scanner->at && *scanner->at != '\n' && strncmp(scanner->at, "/*", 2) != 0)
        advance(scanner, *scanner->at == '\\' ? 2 : 1);
    if (!defines || source->macro_count >= MAX_FRAMES)
        return true;
    struct c_macro *macros = list_grow(source->macros, source->macro_count, sizeof *macros, err);
    if (!macros)
        return false;
    source->macros = macros;
    macros[source->macro_count++] = macro;
    return true;
}

static bool read_declarations(struct scanner *scanner, struct c_source *source, lcdkit_error *err)
{
    char word[sizeof source->arrays->name] = "", name[sizeof word] = "";
    bool ok = true;
    for (char c; ok && (c = peek(scanner));) {
        if (c == '#') {
            ok = read_directive(scanner, source, err);
        } else if (c == '"' || c == '\'') {
            read_quoted(scanner, NULL);
        } else if (is_word_character(c)) {
            read_word(scanner, word, sizeof word);
        } else {
            advance(scanner, 1);
            if (c == '[' && !*name)
                memcpy(name, word, sizeof name);
            if (c == '=' && (peek(scanner) == '{' || peek(scanner) == '"'))
                ok = read_array(scanner, *name ? name : word, source, err);
            if (c == '=' || c == ';')
                *name = '\0';
        }
    }
    return ok;
}

bool c_source_parse(const uint8_t *data, size_t size, struct c_source *source, lcdkit_error *err)
{
    struct buffer text = {0};
    bool ok = text_decode_ascii(data, size, &text, err);
    struct scanner scanner = {.at = buffer_string(&text), .line = 1};
    if (ok && strlen(scanner.at) != text.size)
        ok = fail(err, "this is binary data, not C source");
    if (ok && (is_digit(peek(&scanner)) || peek(&scanner) == '{'))
        ok = read_array(&scanner, "", source, err);
    ok = ok && read_declarations(&scanner, source, err);
    buffer_free(&text);
    return ok;
}

int32_t c_source_macro(const struct c_source *source, const char *suffix)
{
    for (size_t i = 0; i < source->macro_count; i++) {
        const char *name = source->macros[i].name;
        if (strlen(name) >= strlen(suffix) && !strcmp(name + strlen(name) - strlen(suffix), suffix))
            return source->macros[i].value;
    }
    return 0;
}

bool c_array_check(const struct c_array *array, lcdkit_error *err)
{
    if (array->bad_line)
        return fail(err,
                    "line %zu: the array holds something other than plain numbers from 0 to 255; "
                    "macros, arithmetic and wider types cannot be read",
                    array->bad_line);
    return true;
}

void c_source_free(struct c_source *source)
{
    for (size_t i = 0; i < source->array_count; i++)
        buffer_free(&source->arrays[i].bytes);
    free(source->arrays);
    free(source->macros);
    *source = (struct c_source){0};
}
