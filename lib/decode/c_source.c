#include "decode/c_source.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "io/encoding.h"

enum { MOST_FILLED = 8192 };

struct scanner {
    const char *at;
    size_t line;
    char tag[sizeof(((struct c_array *)NULL)->tag)];
    int32_t width, height; /* from the last comment that gave a size */
    bool is_python;
};

static void advance(struct scanner *scanner, size_t count)
{
    for (; count > 0 && *scanner->at; count--)
        scanner->line += *scanner->at++ == '\n';
}

/* A comment, from `start` up to the scanner, may say what the next array holds. */
static void read_comment(struct scanner *scanner, const char *start)
{
    static const char opening[] = " lcdkit: ";
    const size_t length = (size_t)(scanner->at - start), skipped = strlen(opening);
    if (length > skipped && strncmp(start, opening, skipped) == 0)
        snprintf(scanner->tag, sizeof scanner->tag, "%.*s",
                 (int)min_size(length - skipped, sizeof scanner->tag - 1), start + skipped);
    for (const char *at = start; at < scanner->at; at++) {
        const char *end = at;
        int32_t width, height;
        if (!is_word_character(at[-1]) && scan_number(&end, 10, &width) && *end++ == 'x' &&
            scan_number(&end, 10, &height) &&
            (starts_with_word(end + (*end == ' '), "px") || starts_with_word(end, " pixel"))) {
            scanner->width = width;
            scanner->height = height;
        }
    }
}

static void skip_line_comment(struct scanner *scanner, size_t mark)
{
    const char *start = scanner->at += mark;
    while (*scanner->at && *scanner->at != '\n')
        advance(scanner, *scanner->at == '\\' && !scanner->is_python ? 2 : 1);
    read_comment(scanner, start);
}

static void skip_block_comment(struct scanner *scanner)
{
    const char *start = scanner->at += 2;
    while (*scanner->at && strncmp(scanner->at, "*/", 2) != 0)
        advance(scanner, 1);
    read_comment(scanner, start);
    advance(scanner, 2);
}

/* Returns the first character of the next token, or NUL. */
static char peek(struct scanner *scanner)
{
    for (;;) {
        if (is_space(*scanner->at) || strncmp(scanner->at, "\\\n", 2) == 0)
            advance(scanner, 1);
        else if (strncmp(scanner->at, "//", 2) == 0)
            skip_line_comment(scanner, 2);
        else if (*scanner->at == '#' && scanner->is_python)
            skip_line_comment(scanner, 1);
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
        /* Python takes two digits, and C all that there are. */
        char digits[12];
        snprintf(digits, scanner->is_python ? 3 : sizeof digits, "%.11s", ++scanner->at);
        const char *end = digits;
        const bool valid = scan_number(&end, 16, &value);
        scanner->at += end - digits;
        return valid ? value : INT32_MAX;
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
        if (strncmp(scanner->at, "\\\n", 2) == 0) {
            advance(scanner, 2);
            continue;
        }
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

static bool at_bytes_literal(const struct scanner *scanner)
{
    return scanner->at[0] == 'b' && (scanner->at[1] == '"' || scanner->at[1] == '\'');
}

/* Reads up to the end of the initialiser, and returns whether its braces closed. */
static bool read_values(struct scanner *scanner, struct c_array *array)
{
    int64_t depth = 0;
    bool after_value = false;
    const char *opening = scanner->is_python ? "([" : "{",
               *closing = scanner->is_python ? ")]" : "}";
    for (char c; (c = peek(scanner)) && c != ';';) {
        if (scanner->is_python && at_bytes_literal(scanner))
            c = *++scanner->at;
        else if (scanner->is_python && depth == 0 && c != '[' && c != '(')
            break;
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
            if (c != ',' && !strchr(opening, c) && !strchr(closing, c))
                add_value(array, false, 0, scanner->line);
            advance(scanner, 1);
            depth += (strchr(opening, c) != NULL) - (strchr(closing, c) != NULL);
            if (strchr(closing, c) && depth == 0)
                break;
        }
    }
    return depth == 0;
}

static bool read_array(struct scanner *scanner, const char *name, size_t length,
                       struct c_source *source, lcdkit_error *err)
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
    array->width = scanner->width;
    array->height = scanner->height;
    scanner->width = scanner->height = 0;
    /* C fills the rest of an array that has a length with zeros. */
    if (length > array->bytes.size && length <= MOST_FILLED)
        buffer_extend(&array->bytes, length - array->bytes.size);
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

static bool add_macro(struct c_source *source, struct c_macro macro, lcdkit_error *err)
{
    if (source->macro_count >= MAX_FRAMES)
        return true;
    struct c_macro *macros = list_grow(source->macros, source->macro_count, sizeof *macros, err);
    if (!macros)
        return false;
    source->macros = macros;
    macros[source->macro_count++] = macro;
    return true;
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
    return !defines || add_macro(source, macro, err);
}

/* What follows `name =`: an array, a number, or something to pass over. */
static bool read_value(struct scanner *scanner, const char *name, size_t length,
                       struct c_source *source, lcdkit_error *err)
{
    char word[40];
    struct c_macro macro = {0};
    while (is_word_character(peek(scanner)) && !at_bytes_literal(scanner)) {
        read_word(scanner, word, sizeof word);
        if (strcmp(word, "const") == 0 && *scanner->at == '(') {
            scanner->at++;
        } else if (strncmp(word, "byte", 4) != 0 && strcmp(word, "memoryview") != 0) {
            snprintf(macro.name, sizeof macro.name, "%s", name);
            return !word_value(word, &macro.value) || add_macro(source, macro, err);
        }
    }
    const char c = peek(scanner);
    const bool is_array =
        scanner->is_python ? c == '(' || c == '[' || c == 'b' : c == '{' || c == '"';
    return !is_array || read_array(scanner, name, length, source, err);
}

static bool read_declarations(struct scanner *scanner, struct c_source *source, lcdkit_error *err)
{
    char word[sizeof source->arrays->name] = "", name[sizeof word] = "";
    int32_t length = 0, dimensions = 0;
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
            if (c == '[' && !scanner->is_python && dimensions++ == 0)
                memcpy(name, word, sizeof name);
            if (c == '[') {
                peek(scanner);
                read_word(scanner, word, sizeof word);
                length = peek(scanner) == ']' && dimensions == 1 && word_value(word, &length)
                             ? length
                             : 0;
            }
            /* A string's own NUL is not data, so only a list is filled. */
            if (c == '=')
                ok = read_value(scanner, dimensions ? name : word,
                                peek(scanner) == '{' ? (size_t)length : 0, source, err);
            if (c == '=' || c == ';')
                length = dimensions = 0;
        }
    }
    return ok;
}

static bool is_python(const char *text)
{
    return !strstr(text, "};") && (strstr(text, "bytearray(") || strstr(text, "bytes(") ||
                                   strstr(text, "b\"\\x") || strstr(text, "b'\\x"));
}

bool c_source_parse(const uint8_t *data, size_t size, struct c_source *source, lcdkit_error *err)
{
    struct buffer text = {0};
    bool ok = text_decode_ascii(data, size, &text, err);
    struct scanner scanner = {.at = buffer_string(&text), .line = 1};
    source->is_python = scanner.is_python = is_python(scanner.at);
    if (ok && strstr(scanner.at, "bytes_per_pixel"))
        ok = fail(err, "this is GIMP's C export, which holds colours and not dots; export the "
                       "picture as PNG and convert that");
    if (ok && strlen(scanner.at) != text.size)
        ok = fail(err, "this is binary data, not C source");
    if (ok && (is_digit(peek(&scanner)) || peek(&scanner) == '{'))
        ok = read_array(&scanner, "", 0, source, err);
    ok = ok && read_declarations(&scanner, source, err);
    buffer_free(&text);
    return ok;
}

int32_t c_source_macro(const struct c_source *source, const char *suffix)
{
    for (size_t i = 0; i < source->macro_count; i++)
        if (ends_with(source->macros[i].name, suffix))
            return source->macros[i].value;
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
