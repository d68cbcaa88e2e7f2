#include "c_source/structs.h"

#include <stdio.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"

static uint32_t keep_text(struct c_array *array, const char *text)
{
    const size_t offset = array->member_texts.size;
    buffer_add(&array->member_texts, text, strlen(text) + 1);
    return (uint32_t)offset;
}

void c_struct_add(struct c_source *source, struct c_array *array, struct c_member member,
                  const char *path, const char *text)
{
    const size_t size = sizeof member + strlen(path) + (text ? strlen(text) : 0) + 2;
    array->lacks_members |= size > MAX_C_MEMBER_BYTES - source->member_bytes;
    if (array->lacks_members)
        return;
    source->member_bytes += size;
    member.element = (uint32_t)array->struct_count;
    member.path = keep_text(array, path);
    if (text && strcmp(text, " NULL ") != 0 && strcmp(text, " nullptr ") != 0)
        member.text = keep_text(array, text);
    buffer_add(&array->members, &member, sizeof member);
}

/* Passes one step of a path, and returns whether it was the `length` bytes at `step`. */
static bool pass_step(const char **path, const char *step, size_t length)
{
    const size_t own = strcspn(*path, ".");
    const bool is_same = own == length && memcmp(*path, step, length) == 0;
    *path += own + ((*path)[own] == '.');
    return is_same;
}

/* Each step may be given by name or by position, as in .header = {7, 0, 0, 16, 16}. */
static bool leads_to(const char *path, struct c_field field)
{
    while (*path) {
        const size_t length = strcspn(path, ".");
        const bool by_name = pass_step(&field.name, path, length),
                   by_position = pass_step(&field.position, path, length);
        if (!by_name && !by_position)
            return false;
        path += length + (path[length] == '.');
    }
    return !*field.name;
}

bool c_struct_next(struct c_struct_cursor *cursor, const struct c_field *fields, size_t count,
                   struct c_value *values, lcdkit_error *err)
{
    const struct c_array *array = cursor->array;
    const char *texts = buffer_string(&array->member_texts);
    if (array->lacks_members)
        return fail(err, "line %zu: the structs of the file need more than the limit of %d MiB",
                    array->line, MAX_C_MEMBER_BYTES / MIB);
    for (size_t i = 0; i < count; i++)
        values[i] = (struct c_value){.name = fields[i].name};
    for (; cursor->member < array->members.size / sizeof(struct c_member); cursor->member++) {
        struct c_member member;
        memcpy(&member, array->members.data + cursor->member * sizeof member, sizeof member);
        if (member.element != cursor->element)
            break;
        const char *path = texts + member.path;
        if (strchr(path, '?'))
            return fail(err,
                        "line %zu: it is not certain which members the values of %s belong to; "
                        "give each struct its braces, and each value its name, as in .name = 1",
                        array->line, array->name);
        size_t i = 0;
        while (i < count && !leads_to(path, fields[i]))
            i++;
        /* A value that may or may not be there moves those that follow it by position. */
        const char *last_step = strrchr(path, '.') ? strrchr(path, '.') + 1 : path;
        if (array->is_doubted &&
            (is_digit(*last_step) || (i < count && (member.is_doubted || array->has_other_twin))))
            return c_array_check(array, err);
        if (i < count)
            values[i] = (struct c_value){fields[i].name, member.number,
                                         member.text ? texts + member.text : NULL};
    }
    cursor->element++;
    return true;
}

bool c_value_check(const struct c_array *owner, struct c_value value, int32_t low, int32_t high,
                   lcdkit_error *err)
{
    if (value.text)
        return fail(err, "line %zu: .%s of %s is%.*s, which cannot be evaluated; write the number",
                    owner->line, value.name, owner->name, (int)min_size(strlen(value.text) - 1, 80),
                    value.text);
    return (value.number >= low && value.number <= high) ||
           fail(err, "line %zu: .%s of %s is %d, but it must be from %d to %d", owner->line,
                value.name, owner->name, value.number, low, high);
}

bool c_value_is(struct c_value value, const char *word)
{
    const size_t length = strlen(word);
    return value.text && strncmp(value.text + 1, word, length) == 0 &&
           strcmp(value.text + 1 + length, " ") == 0;
}

const struct c_array *c_value_follow(const struct c_source *source, const struct c_array *owner,
                                     struct c_value value, lcdkit_error *err)
{
    const char *at = value.text ? value.text : "";
    const char *cast_end = strstr(at, " *  ) ");
    if (cast_end && strncmp(at, " ( ", 3) == 0)
        at = cast_end + strlen(" *  ) ");
    at += strspn(at, " &");
    const size_t length = strcspn(at, " ");
    const bool is_start = strcmp(at + length, " ") == 0 || strcmp(at + length, "  [  0  ] ") == 0;
    const size_t number = name_table_find(&source->array_names, at, length);
    if (is_start && number)
        return &source->arrays[number - 1];
    if (is_start)
        error_set(err, LCDKIT_ERROR_DATA,
                  "line %zu: %s points to %.*s, which is not in this file; put both into one file",
                  owner->line, owner->name, (int)min_size(length, 80), at);
    else
        error_set(err, LCDKIT_ERROR_DATA, "line %zu: .%s of %s is not the name of an array",
                  owner->line, value.name, owner->name);
    return NULL;
}
