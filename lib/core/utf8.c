#include "core/utf8.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

size_t utf8_read(const uint8_t *text, size_t size, uint32_t *code)
{
    utf8proc_int32_t value = 0;
    const utf8proc_ssize_t length = utf8proc_iterate(text, (utf8proc_ssize_t)size, &value);
    *code = (uint32_t)value;
    return length > 0 ? (size_t)length : 0;
}

bool is_control(uint32_t code)
{
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)code);
    return category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF ||
           category == UTF8PROC_CATEGORY_ZL || category == UTF8PROC_CATEGORY_ZP ||
           category == UTF8PROC_CATEGORY_CS;
}

void make_printable(const char *text, char *out, size_t size)
{
    const uint8_t *in = (const uint8_t *)text;
    size_t left = strlen(text), used = 0;
    while (left > 0 && used + sizeof "\\xNN" <= size) {
        uint32_t code;
        size_t length = utf8_read(in, left, &code);
        if (length == 0 || is_control(code)) {
            used += (size_t)snprintf(out + used, size - used, "\\x%02X", *in);
            length = 1;
        } else {
            memcpy(out + used, in, length);
            used += length;
        }
        in += length;
        left -= length;
    }
    out[used] = '\0';
}
