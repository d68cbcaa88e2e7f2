#include "c_source/c_source.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"

enum { MOST_ARRAYS = MAX_FRAMES * 3, NAME_SIZE = 2 * sizeof(((struct c_macro *)NULL)->name) };

struct c_array *c_source_add_array(struct c_source *source, struct token name,
                                   struct scanner *scanner, lcdkit_error *err)
{
    if (source->array_count >= MOST_ARRAYS) {
        error_set(err, LCDKIT_ERROR_DATA, "it has more arrays than the limit of %d", MOST_ARRAYS);
        return NULL;
    }
    struct c_array *arrays = list_grow(source->arrays, source->array_count, sizeof *arrays, err);
    if (!arrays)
        return NULL;
    source->arrays = arrays;
    struct c_array *array = &arrays[source->array_count++];
    token_spell(name, array->name, sizeof array->name);
    array->line = name.line;
    memcpy(array->tag, scanner->tag, sizeof array->tag);
    scanner->tag[0] = '\0';
    return array;
}

bool c_source_end_array(struct c_source *source, struct scanner *scanner, bool is_closed,
                        lcdkit_error *err)
{
    struct c_array *array = &source->arrays[source->array_count - 1];
    const size_t length = strlen(array->name);
    if (!is_closed)
        return fail(err, "line %zu: an array has no closing brace; is the file cut short?",
                    array->line);
    array->width = scanner->width;
    array->height = scanner->height;
    scanner->width = scanner->height = 0;
    return buffer_ok(&array->bytes, err) && buffer_ok(&array->numbers, err) &&
           buffer_ok(&array->members, err) && buffer_ok(&array->member_texts, err) &&
           buffer_ok(&array->references, err) &&
           (name_table_find(&source->array_names, array->name, length) ||
            name_table_set(&source->array_names, array->name, length, source->array_count, err));
}

/* Returns the length. `lower` has NAME_SIZE bytes. */
static size_t to_lower_case(const char *name, char *lower)
{
    size_t length = 0;
    for (; name[length] && length < NAME_SIZE; length++)
        lower[length] = ascii_lower(name[length]);
    return length;
}

static struct c_macro *macro_named(const struct c_source *source, const char *name)
{
    char lower[NAME_SIZE] = "";
    const size_t length = to_lower_case(name, lower);
    const size_t number = name_table_find(&source->macro_names, lower, length);
    return number ? &source->macros[number - 1] : NULL;
}

bool c_source_add_macro(struct c_source *source, const struct c_macro *macro, lcdkit_error *err)
{
    /* Enough for the two sides of each array, or for a name for each glyph. */
    if (source->macro_count >= (size_t)MAX_GLYPHS * 2)
        return fail(err, "it has more constants than the limit of %d", MAX_GLYPHS * 2);
    struct c_macro *macros = list_grow(source->macros, source->macro_count, sizeof *macros, err);
    if (!macros)
        return false;
    source->macros = macros;
    macros[source->macro_count++] = *macro;
    if (!source->first_width && ends_with(macro->name, "width"))
        source->first_width = macro->value;
    if (!source->first_height && ends_with(macro->name, "height"))
        source->first_height = macro->value;
    char lower[NAME_SIZE] = "";
    const size_t length = to_lower_case(macro->name, lower);
    return name_table_find(&source->macro_names, lower, length) ||
           name_table_set(&source->macro_names, lower, length, source->macro_count, err);
}

void c_source_forget_macro(struct c_source *source, const char *name)
{
    struct c_macro *macro = macro_named(source, name);
    if (!macro)
        return;
    if (ends_with(name, "width") && source->first_width == macro->value)
        source->first_width = 0;
    if (ends_with(name, "height") && source->first_height == macro->value)
        source->first_height = 0;
    macro->value = 0;
}

void c_array_refuse(struct c_array *array, size_t line, const char *format, ...)
{
    if (array->is_unreadable)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(array->fault, sizeof array->fault, format, arguments);
    va_end(arguments);
    array->is_unreadable = true;
    array->bad_line = line ? line : array->line;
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
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%s_%s", stem, suffix);
    return macro_named(source, name);
}

const struct c_array *c_source_find_array(const struct c_source *source, const char *stem,
                                          const char *suffix)
{
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%s%s", stem, suffix);
    const size_t number = name_table_find(&source->array_names, name, strlen(name));
    return number ? &source->arrays[number - 1] : NULL;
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

size_t c_array_be16(const struct c_array *array, size_t index)
{
    return (size_t)c_array_byte(array, index) << 8 | c_array_byte(array, index + 1);
}

bool c_array_refers_to(const struct c_array *array, const char *name)
{
    char word[sizeof array->name + 2];
    snprintf(word, sizeof word, " %s ", name);
    return strstr(buffer_string(&array->references), word);
}

bool c_array_check(const struct c_array *array, lcdkit_error *err)
{
    const char *name = *array->name ? array->name : "the list";
    if (array->is_unreadable)
        return fail(err, "line %zu: %s cannot be read: %s", array->bad_line, name, array->fault);
    if (array->is_table)
        return fail(err, "line %zu: %s points to other arrays, and holds no dots itself",
                    array->line, name);
    return !array->bad_line ||
           fail(err, "line %zu: %s holds a number that is not a byte from 0 to 255",
                array->bad_line, name);
}

void c_source_note_left_out(const struct c_source *source, const struct notes *notes)
{
    if (source->assumed_line)
        note(notes,
             "line %zu: the file does not define %s, so a branch of this condition is left out; if "
             "your build defines it, add '#define %s%s' at the top of the file%s",
             source->assumed_line, source->assumed_name, source->assumed_name,
             source->assumes_in_data ? " 1" : "",
             source->assumes_in_data ? ". C that is written from the picture no longer has this #if"
                                     : "");
    if (source->compound_line)
        note(notes,
             "line %zu: compound literals, such as (uint8_t[]){1, 2}, are left out; to read one, "
             "declare it as an array with a name",
             source->compound_line);
}

void c_array_free(struct c_array *array)
{
    buffer_free(&array->bytes);
    buffer_free(&array->numbers);
    buffer_free(&array->members);
    buffer_free(&array->member_texts);
    buffer_free(&array->references);
}

void c_source_free(struct c_source *source)
{
    for (size_t i = 0; i < source->array_count; i++)
        c_array_free(&source->arrays[i]);
    name_table_free(&source->array_names);
    name_table_free(&source->macro_names);
    buffer_free(&source->generated_comment);
    free(source->arrays);
    free(source->macros);
    *source = (struct c_source){0};
}
