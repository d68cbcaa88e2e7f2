#include "lcdpush/value_json.h"

#ifdef HAVE_JSON

#include <jansson.h>
#include <math.h>

#include "core/buffer.h"

/* A value takes no exponent, and has fewer decimals than these. */
static bool add_number(struct buffer *out, const json_t *json)
{
    const double number = json_number_value(json), size = fabs(number);
    if (size == 0 || (size >= 1e-4 && size < 1e15))
        buffer_printf(out, "%.15g", number);
    else
        buffer_printf(out, "%.*f", size < 1 ? 12 : 0, number);
    return json_is_number(json);
}

static bool spell(const json_t *json, struct buffer *out)
{
    if (json_is_string(json))
        buffer_text(out, json_string_value(json));
    else if (json_is_integer(json))
        buffer_printf(out, "%" JSON_INTEGER_FORMAT, json_integer_value(json));
    else if (json_is_boolean(json))
        buffer_text(out, json_is_true(json) ? "true" : "false");
    else if (json_is_real(json))
        add_number(out, json);
    bool ok = !json_is_object(json);
    for (size_t i = 0; ok && i < json_array_size(json); i++) {
        buffer_text(out, i ? " " : "");
        ok = add_number(out, json_array_get(json, i));
    }
    return ok && !out->failed;
}

void value_json_read(const struct value_receiver *receiver, const char *text)
{
    json_error_t error;
    json_t *object = json_loads(text, 0, &error);
    if (!object) {
        note(receiver->notes, "a JSON object is skipped: %s", error.text);
        return;
    }
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        const char *name = json_object_iter_key(at);
        const json_t *json = json_object_iter_value(at);
        struct buffer value = {0};
        if (spell(json, &value))
            receiver->take(receiver->context, name,
                           json_is_true(json)    ? GIVEN_TRUE
                           : json_is_false(json) ? GIVEN_FALSE
                           : json_is_null(json)  ? GIVEN_NULL
                                                 : GIVEN_TEXT,
                           buffer_string(&value));
        else
            note(receiver->notes,
                 "the member '%s' is skipped; give a string, a number, an array of numbers, true, "
                 "false or null",
                 name);
        buffer_free(&value);
    }
    json_decref(object);
}

#else

void value_json_read(const struct value_receiver *receiver, const char *text)
{
    (void)text;
    note(receiver->notes,
         "a JSON object is skipped, since lcdpush was built without Jansson; write "
         "NAME=VALUE lines, or install libjansson-dev and build it again");
}

#endif
