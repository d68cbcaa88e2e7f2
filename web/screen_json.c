/* Writing JSON. The texts of a screen file may hold tabs and line breaks. */
#include "screen_bridge.h"

#include <string.h>

void json_next(struct buffer *out)
{
    if (out->size && !strchr("[{", out->data[out->size - 1]))
        buffer_text(out, ",");
}

void json_string(struct buffer *out, const char *text)
{
    buffer_text(out, "\"");
    for (const uint8_t *c = (const uint8_t *)text; *c; c++) {
        if (*c < ' ' || *c == '"' || *c == '\\')
            buffer_printf(out, "\\u%04x", *c);
        else
            buffer_byte(out, *c);
    }
    buffer_text(out, "\"");
}

void json_text_member(struct buffer *out, const char *name, const char *text)
{
    json_next(out);
    buffer_printf(out, "\"%s\":", name);
    json_string(out, text);
}

void json_list_member(struct buffer *out, const char *name, const struct strings *list)
{
    json_next(out);
    buffer_printf(out, "\"%s\":[", name);
    for (size_t i = 0; i < list->count; i++) {
        json_next(out);
        json_string(out, list->items[i]);
    }
    buffer_text(out, "]");
}
