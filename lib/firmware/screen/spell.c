#include "firmware/screen/spell.h"

LCDKIT_FUNCTION void lcdkit_copy_text(char *text, const char *from)
{
    for (const uint8_t *byte = (const uint8_t *)from;; byte++)
        if ((*text++ = (char)LCDKIT_READ_BYTE(byte)) == '\0')
            return;
}

LCDKIT_FUNCTION void lcdkit_insert(char *at, char byte)
{
    for (char moved; byte != '\0'; byte = moved) {
        moved = *at;
        *at++ = byte;
    }
    *at = '\0';
}

/* Removes the first mark, and returns its place; NULL if there is none. */
static char *lcdkit_take_mark(char *text, char mark)
{
    for (; *text != mark; text++)
        if (*text == '\0')
            return NULL;
    for (char *at = text; *at != '\0'; at++)
        at[0] = at[1];
    return text;
}

LCDKIT_FUNCTION void lcdkit_put_number(char *text, char mark, bool is_valid, int32_t value,
                                       uint8_t decimals, uint8_t digits)
{
    char buffer[LCD_NUMBER_SIZE];
    const char *number = "--";
    if (is_valid)
        number = lcd_format_number(buffer, value, decimals,
                                   value < 0 && digits > 0 ? (uint8_t)(digits - 1) : digits);
    while ((text = lcdkit_take_mark(text, mark)) != NULL)
        for (const char *byte = number; *byte != '\0'; byte++)
            lcdkit_insert(text++, *byte);
}

LCDKIT_FUNCTION void lcdkit_put_label(char *text, char mark, const char *const *labels,
                                      uint8_t count, uint8_t choice)
{
    if (choice >= count) {
        lcdkit_put_number(text, mark, false, 0, 0, 0);
        return;
    }
    const uint8_t *label = (const uint8_t *)lcdkit_string(labels, choice);
    while ((text = lcdkit_take_mark(text, mark)) != NULL)
        for (const uint8_t *byte = label; LCDKIT_READ_BYTE(byte) != 0; byte++)
            lcdkit_insert(text++, (char)LCDKIT_READ_BYTE(byte));
}

LCDKIT_FUNCTION void lcdkit_put_text(char *text, char mark, const char *value, uint16_t size,
                                     uint16_t length)
{
    while ((text = lcdkit_take_mark(text, mark)) != NULL) {
        uint16_t left = length;
        for (const char *at = value; at != value + size && *at != '\0'; at++) {
            const uint8_t byte = (uint8_t)*at;
            if ((byte & 0xC0) != 0x80 && left-- == 0)
                break;
            lcdkit_insert(text++, (char)(byte < ' ' ? ' ' : byte));
        }
    }
}

static bool lcdkit_is_wide(char byte)
{
    return byte == '-' || (byte >= '0' && byte <= '9');
}

LCDKIT_FUNCTION void lcdkit_part_digits(char *text, char gap)
{
    for (; *text != '\0'; text++)
        if (lcdkit_is_wide(text[0]) && lcdkit_is_wide(text[1]))
            lcdkit_insert(text + 1, gap);
}
