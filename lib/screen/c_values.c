#include "screen/c_parts.h"

#include <stdio.h>
#include <string.h>

static bool is_member(const struct screen_value *value)
{
    return *value->name != '\0';
}

size_t values_bytes(const struct screen_file *file)
{
    size_t bytes = sizeof(uint32_t);
    for (size_t i = 0; i < file->values.count; i++) {
        const struct screen_value *value = &file->values.items[i];
        bytes += value->kind == VALUE_NUMBER ? sizeof(int32_t) + value->history
                 : value->kind == VALUE_TEXT ? value->size
                                             : is_member(value);
    }
    return bytes;
}

static void define_about(struct c_writer *writer, const struct screen_value *value,
                         const char *ending, int32_t number)
{
    struct c_name suffix;
    snprintf(suffix.text, sizeof suffix.text, "%s_%s", value->name, ending);
    c_begin_define(&writer->c, suffix.text);
    buffer_printf(&writer->c.declarations, number < 0 ? "(%d)\n" : "%d\n", number);
}

static void define_macros(struct c_writer *writer, const struct screen_value *value)
{
    for (int32_t i = 0; i < (int32_t)value->choices.count; i++) {
        writer->c.origin = value->choice_places.count ? value->choice_places.items[i]
                           : value->place             ? value->place
                                                      : writer->file->path;
        c_define(&writer->c, choice_suffix(value, i).text, i);
    }
    writer->c.origin = value->place;
    if (value->kind == VALUE_CHOICE)
        define_about(writer, value, "choices", value->high + 1);
    if (value->kind == VALUE_NUMBER) {
        define_about(writer, value, "min", value->low);
        define_about(writer, value, "max", value->high);
    }
    writer->c.origin = NULL;
}

static void add_number_member(const struct screen_value *value, struct buffer *out)
{
    buffer_printf(out, "    int32_t %s; /* from ", value->name);
    value_spell(value, value->low, out);
    buffer_text(out, " to ");
    value_spell(value, value->high, out);
    if (value->decimals)
        buffer_printf(out, ", held as %d to %d", value->low, value->high);
    buffer_text(out, " */\n");
    if (value->history)
        buffer_printf(out, "    uint8_t %s_history[%zu]; /* for its graph; all 0 is empty */\n",
                      value->name, value->history);
}

static void add_member(const struct c_writer *writer, const struct screen_value *value,
                       struct buffer *out)
{
    if (value->kind == VALUE_NUMBER)
        add_number_member(value, out);
    else if (value->kind == VALUE_TEXT)
        buffer_printf(out, "    char %s[%zu]; /* UTF-8, of which %d characters are shown */\n",
                      value->name, value->size, value->length);
    else
        write_text(writer, out, "    uint8_t %s; /* such as $NAME_%s */\n", value->name,
                   choice_suffix(value, 0).text);
}

static void add_history(const struct screen_value *value, const uint8_t *history,
                        struct buffer *out)
{
    enum { SAMPLES_A_LINE = 16 };
    const size_t count = history[value->history - 1] ? value->history : 1;
    buffer_text(out, "    {");
    for (size_t i = 0; i < count; i++)
        buffer_printf(out, "%s%d",
                      i == 0               ? ""
                      : i % SAMPLES_A_LINE ? ", "
                                           : ", \\\n     ",
                      history[i]);
    buffer_text(out, "}, \\\n");
}

static void add_example(const struct c_writer *writer, const struct screen_value *value,
                        const struct reading *reading, struct buffer *out)
{
    buffer_text(out, "    ");
    if (value->kind == VALUE_TEXT)
        c_add_string(out, (const uint8_t *)reading->text, strlen(reading->text));
    else if (value->kind == VALUE_CHOICE)
        write_text(writer, out, "$NAME_%s", choice_suffix(value, reading->number).text);
    else
        buffer_printf(out, "%d", reading->number);
    buffer_printf(out, ", /* %s */ \\\n", value->name);
    if (value->history)
        add_history(value, reading->history, out);
}

void declare_values(struct c_writer *writer)
{
    const struct value_list *values = &writer->file->values;
    struct buffer *out = &writer->c.declarations;
    for (size_t i = 0; i < values->count; i++)
        if (is_member(&values->items[i]))
            define_macros(writer, &values->items[i]);
    buffer_text(out, "\ntypedef struct {\n");
    for (size_t i = 0; i < values->count; i++)
        if (is_member(&values->items[i]))
            add_member(writer, &values->items[i], out);
    write_text(writer, out,
               "    uint32_t time_ms; /* the clock of all that moves */\n"
               "} $name_values;\n\n");
    c_begin_define(&writer->c, "EXAMPLE_VALUES");
    buffer_text(out, "{ \\\n");
    for (size_t i = 0; i < values->count; i++)
        if (is_member(&values->items[i]))
            add_example(writer, &values->items[i], &writer->file->examples.items[i], out);
    buffer_text(out, "    0 /* time_ms */ \\\n}\n\n");
}

void define_samplers(struct c_writer *writer)
{
    const struct value_list *values = &writer->file->values;
    for (const struct screen_value *value = values->items; value < values->items + values->count;
         value++) {
        if (value->history == 0)
            continue;
        char signature[160];
        snprintf(signature, sizeof signature,
                 "void $name_add_%s($name_values *values, int32_t sample)", value->name);
        need(writer, "screen/graph");
        write_public(writer, signature);
        write_line(
            writer,
            "lcdkit_keep_sample(values->%s_history, %zu, lcdkit_sample(values->%s, %d, %d));",
            value->name, value->history, value->name, value->low, value->high);
        write_line(writer, "values->%s = sample;", value->name);
        write_line(writer, "}");
    }
}
