#include "c_source/c_source.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "io/encoding.h"

enum {
    MOST_FILLED = 8192,
    MOST_NUMBER_BYTES = 4 * MIB,
    MOST_REFERENCE_BYTES = 2048,
    DEEPEST_CONDITION = 32
};

/* What has been read of a declaration, up to its '='. */
struct declaration {
    char name[sizeof(((struct c_array *)NULL)->name)];
    char words[sizeof(((struct c_array *)NULL)->declaration)];
    int32_t dimensions, length, row_length;
};

static bool is_of_bytes(const struct c_array *array)
{
    return !*array->declaration || strstr(array->declaration, "char ") ||
           strstr(array->declaration, "int8_t ");
}

static void add_value(struct c_array *array, bool valid, int32_t value, size_t line)
{
    array->has_non_number |= !valid;
    if (valid && array->numbers.data && array->numbers.size < MOST_NUMBER_BYTES)
        buffer_add(&array->numbers, &value, sizeof value);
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
            scanner_advance(scanner, 2);
            continue;
        }
        const uint8_t c = (uint8_t)*scanner->at++;
        const int32_t value = c == '\\' ? scanner_read_escape(scanner) : c;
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

static const struct c_macro *macro_named(const struct c_source *source, const char *name)
{
    for (size_t i = 0; i < source->macro_count; i++)
        if (strcmp(source->macros[i].name, name) == 0)
            return &source->macros[i];
    return NULL;
}

/* Only one number, or one macro of this file, can be judged. Otherwise it returns false. */
static bool read_condition(struct scanner *scanner, const struct c_source *source,
                           const char *directive, bool *holds)
{
    char word[sizeof source->macros->name];
    scanner->at += strspn(scanner->at, " \t(");
    const bool is_negated = *scanner->at == '!' || strcmp(directive, "ifndef") == 0;
    scanner->at += *scanner->at == '!';
    scanner_read_word(scanner, word, sizeof word);
    scanner->at += strspn(scanner->at, " \t)");
    const struct c_macro *macro = macro_named(source, word);
    const bool asks_if_defined = ends_with(directive, "def");
    int32_t value = macro ? macro->value : 0;
    const bool is_known = macro || asks_if_defined || c_word_value(word, &value);
    *holds = (asks_if_defined ? macro != NULL : value != 0) != is_negated;
    return is_known && strchr("\n/", *scanner->at);
}

/* Follows #if, #else and #endif inside an array. Each level that is switched off sets a bit. */
static bool follow_directive(struct scanner *scanner, const struct c_source *source, uint64_t *off)
{
    char directive[16];
    bool holds = true;
    scanner->at += 1 + strspn(scanner->at + 1, " \t");
    scanner_read_word(scanner, directive, sizeof directive);
    if (strcmp(directive, "else") == 0)
        *off ^= 1;
    else if (strcmp(directive, "endif") == 0)
        *off >>= 1;
    else if (starts_with_word(directive, "if") && *off >> DEEPEST_CONDITION == 0 &&
             read_condition(scanner, source, directive, &holds))
        *off = *off << 1 | !holds;
    else
        return false;
    return true;
}

static void read_number_or_name(struct scanner *scanner, bool negative, struct c_array *array)
{
    char word[sizeof array->name];
    int32_t value = 0;
    scanner->at += negative;
    scanner_read_word(scanner, word, sizeof word);
    const bool valid = c_word_value(word, &value);
    add_value(array, valid, negative ? -value : value, scanner->line);
    if (!valid && array->references.size < MOST_REFERENCE_BYTES)
        buffer_printf(&array->references, " %s ", word);
}

/* Reads up to the end of the initialiser, and returns whether its braces closed. */
static bool read_values(struct scanner *scanner, const struct c_source *source,
                        struct c_array *array)
{
    uint64_t switched_off = 0;
    int64_t depth = 0;
    bool after_value = false;
    const char *opening = scanner->is_python ? "([" : "{",
               *closing = scanner->is_python ? ")]" : "}";
    for (char c; (c = scanner_peek(scanner)) && c != ';';) {
        if (c == '#' && !follow_directive(scanner, source, &switched_off))
            add_value(array, false, 0, scanner->line);
        if (c == '#' || switched_off) {
            scanner_advance(scanner, c != '#');
            continue;
        }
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
            read_number_or_name(scanner, negative, array);
        } else {
            after_value = false;
            if (c != ',' && !strchr(opening, c) && !strchr(closing, c))
                add_value(array, false, 0, scanner->line);
            scanner_advance(scanner, 1);
            depth += (strchr(opening, c) != NULL) - (strchr(closing, c) != NULL);
            if (strchr(closing, c) && depth == 0)
                break;
        }
    }
    return depth == 0;
}

static bool read_array(struct scanner *scanner, const struct declaration *declaration,
                       struct c_source *source, lcdkit_error *err)
{
    if (source->array_count >= (size_t)MAX_FRAMES * 3)
        return fail(err, "it has more arrays than the limit of %d", MAX_FRAMES * 3);
    struct c_array *arrays = list_grow(source->arrays, source->array_count, sizeof *arrays, err);
    if (!arrays)
        return false;
    source->arrays = arrays;
    struct c_array *array = &arrays[source->array_count++];
    memcpy(array->name, declaration->name, sizeof array->name);
    memcpy(array->declaration, declaration->words, sizeof array->declaration);
    array->row_length = declaration->row_length;
    if (!is_of_bytes(array))
        buffer_reserve(&array->numbers, 1);
    /* A string's own NUL is not data, so only a list is filled. */
    const size_t length = scanner_peek(scanner) == '{' ? (size_t)declaration->length : 0;
    memcpy(array->tag, scanner->tag, sizeof array->tag);
    scanner->tag[0] = '\0';
    if (!read_values(scanner, source, array))
        return fail(err, "line %zu: an array has no closing brace; is the file cut short?",
                    scanner->line);
    array->width = scanner->width;
    array->height = scanner->height;
    scanner->width = scanner->height = 0;
    /* C fills the rest of an array that has a length with zeros. */
    if (length > array->bytes.size && length <= MOST_FILLED)
        buffer_extend(&array->bytes, length - array->bytes.size);
    return buffer_ok(&array->bytes, err) && buffer_ok(&array->numbers, err) &&
           buffer_ok(&array->references, err);
}

static bool read_macro_text(struct scanner *scanner, struct c_macro *macro)
{
    struct c_array text = {0};
    read_quoted(scanner, &text);
    const bool fits = !text.bad_line && text.bytes.size > 0 && text.bytes.size < sizeof macro->text;
    if (fits)
        memcpy(macro->text, text.bytes.data, text.bytes.size);
    macro->value = 0;
    buffer_free(&text.bytes);
    return fits;
}

/* ImageMagick and GIMP use the file's name for an XBM's macros, hyphens, spaces and all. */
static bool read_definition(struct scanner *scanner, struct c_macro *macro)
{
    char word[sizeof macro->name];
    for (int32_t words = 0;; words++) {
        const bool named = words > 0;
        scanner->at += strspn(scanner->at, " \t");
        if (named && *scanner->at == '"')
            return read_macro_text(scanner, macro);
        const char *start = scanner->at;
        const size_t length = strcspn(start, " \t\n/\\");
        if (length == 0) {
            macro->value = 0;
            return words == 1; /* it is defined as nothing */
        }
        const size_t kept = min_size(length, sizeof word - 1);
        snprintf(word, sizeof word, "%.*s", (int)kept, start + length - kept);
        scanner->at += length;
        if (named && c_word_value(word, &macro->value) &&
            strchr("\n/", scanner->at[strspn(scanner->at, " \t")]))
            return true;
        memcpy(macro->name, word, sizeof word);
    }
}

static bool add_macro(struct c_source *source, struct c_macro macro, lcdkit_error *err)
{
    if (source->macro_count >= MAX_GLYPHS)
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
    scanner_read_word(scanner, directive, sizeof directive);
    const bool defines = strcmp(directive, "define") == 0 && read_definition(scanner, &macro);
    /* A comment may begin on this line and end on another. */
    while (*scanner->at && *scanner->at != '\n' && strncmp(scanner->at, "/*", 2) != 0)
        scanner_advance(scanner, *scanner->at == '\\' ? 2 : 1);
    return !defines || add_macro(source, macro, err);
}

/* What follows `name =`: an array, a number, or something to pass over. */
static bool read_value(struct scanner *scanner, const struct declaration *declaration,
                       struct c_source *source, lcdkit_error *err)
{
    char word[40];
    struct c_macro macro = {0};
    while (is_word_character(scanner_peek(scanner)) && !at_bytes_literal(scanner)) {
        scanner_read_word(scanner, word, sizeof word);
        if (strcmp(word, "const") == 0 && *scanner->at == '(') {
            scanner->at++;
        } else if (strncmp(word, "byte", 4) != 0 && strcmp(word, "memoryview") != 0) {
            snprintf(macro.name, sizeof macro.name, "%s", declaration->name);
            return !c_word_value(word, &macro.value) || add_macro(source, macro, err);
        }
    }
    const char c = scanner_peek(scanner);
    const bool is_array =
        scanner->is_python ? c == '(' || c == '[' || c == 'b' : c == '{' || c == '"';
    return !is_array || read_array(scanner, declaration, source, err);
}

/* The name is the last word before any dimension, apart from a macro that places the data. */
static void read_declared_word(struct scanner *scanner, struct declaration *declaration)
{
    char word[sizeof declaration->name];
    scanner_read_word(scanner, word, sizeof word);
    if (declaration->dimensions == 0 &&
        (scanner->is_python || (strcmp(word, "PROGMEM") != 0 && strcmp(word, "LCDKIT_FLASH") != 0)))
        memcpy(declaration->name, word, sizeof word);
    const size_t used = strlen(declaration->words);
    if (!scanner->is_python)
        snprintf(declaration->words + used, sizeof declaration->words - used, "%.31s ", word);
}

static void read_dimension(struct scanner *scanner, struct declaration *declaration)
{
    char word[40];
    int32_t size = 0;
    scanner_peek(scanner);
    scanner_read_word(scanner, word, sizeof word);
    if (scanner_peek(scanner) != ']' || !c_word_value(word, &size))
        size = 0;
    const bool is_first = declaration->dimensions++ == 0;
    declaration->length = is_first ? size : 0;
    declaration->row_length = is_first ? 0 : size;
}

static bool read_declarations(struct scanner *scanner, struct c_source *source, lcdkit_error *err)
{
    struct declaration declaration = {.dimensions = 0};
    bool ok = true;
    for (char c; ok && (c = scanner_peek(scanner));) {
        if (c == '#') {
            ok = read_directive(scanner, source, err);
        } else if (c == '"' || c == '\'') {
            read_quoted(scanner, NULL);
        } else if (is_word_character(c)) {
            read_declared_word(scanner, &declaration);
        } else {
            scanner_advance(scanner, 1);
            if (c == '[' && !scanner->is_python)
                read_dimension(scanner, &declaration);
            if (c == '=')
                ok = read_value(scanner, &declaration, source, err);
            if (c == '=' || c == ';' || c == '{')
                declaration = (struct declaration){.dimensions = 0};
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
    struct scanner scanner = {
        .at = buffer_string(&text), .line = 1, .generated_comment = &source->generated_comment};
    source->is_python = scanner.is_python = is_python(scanner.at);
    source->is_our_module = source->is_python && strstr(scanner.at, "# Generated by lcdkit;");
    if (ok && strstr(scanner.at, "bytes_per_pixel"))
        ok = fail(err, "this is GIMP's C export, which holds colours and not dots; export the "
                       "picture as PNG and convert that");
    if (ok && strlen(scanner.at) != text.size)
        ok = fail(err, "this is binary data, not C source");
    if (ok && (is_digit(scanner_peek(&scanner)) || scanner_peek(&scanner) == '{'))
        ok = read_array(&scanner, &(struct declaration){.dimensions = 0}, source, err);
    ok = ok && read_declarations(&scanner, source, err);
    buffer_free(&text);
    return ok;
}

int32_t c_source_macro(const struct c_source *source, const char *suffix)
{
    for (size_t i = 0; i < source->macro_count; i++)
        if (source->macros[i].value && ends_with(source->macros[i].name, suffix))
            return source->macros[i].value;
    return 0;
}

const struct c_macro *c_source_find_macro(const struct c_source *source, const char *stem,
                                          const char *suffix)
{
    char name[2 * sizeof source->macros->name];
    snprintf(name, sizeof name, "%s_%s", stem, suffix);
    for (size_t i = 0; i < source->macro_count; i++)
        if (same_word(source->macros[i].name, name))
            return &source->macros[i];
    return NULL;
}

const struct c_array *c_source_find_array(const struct c_source *source, const char *stem,
                                          const char *suffix)
{
    const size_t length = strlen(stem);
    for (size_t i = 0; i < source->array_count; i++)
        if (strncmp(source->arrays[i].name, stem, length) == 0 &&
            strcmp(source->arrays[i].name + length, suffix) == 0)
            return &source->arrays[i];
    return NULL;
}

int32_t c_array_number(const struct c_array *array, size_t index)
{
    int32_t value = 0;
    if (index < c_array_number_count(array))
        memcpy(&value, array->numbers.data + index * sizeof value, sizeof value);
    return value;
}

uint8_t c_array_byte(const struct c_array *array, size_t index)
{
    return index < array->bytes.size ? array->bytes.data[index] : 0;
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
    for (size_t i = 0; i < source->array_count; i++) {
        buffer_free(&source->arrays[i].bytes);
        buffer_free(&source->arrays[i].numbers);
        buffer_free(&source->arrays[i].references);
    }
    buffer_free(&source->generated_comment);
    free(source->arrays);
    free(source->macros);
    *source = (struct c_source){0};
}
