/*
 * Puts values into a text in RAM, which must have room for them. The place of each value is a mark:
 * a control character, which these functions replace wherever it stands.
 */
#ifndef LCDKIT_FIRMWARE_SCREEN_SPELL_H
#define LCDKIT_FIRMWARE_SCREEN_SPELL_H

#include "firmware/number.h"
#include "firmware/screen/lines.h"

/* Copies a text from flash. */
LCDKIT_FUNCTION void lcdkit_copy_text(char *text, const char *from);
/* Puts a byte before `at`. */
LCDKIT_FUNCTION void lcdkit_insert(char *at, char byte);

/* A number, with zeros in front up to `digits`, of which a sign takes one; or "--" if it is not
 * valid. */
LCDKIT_FUNCTION void lcdkit_put_number(char *text, char mark, bool is_valid, int32_t value,
                                       uint8_t decimals, uint8_t digits);
/* The label of a choice, from a table in flash; or "--" if there is no such choice. */
LCDKIT_FUNCTION void lcdkit_put_label(char *text, char mark, const char *const *labels,
                                      uint8_t count, uint8_t choice);
/* At most `length` characters of an array that need not end with a NUL. Controls become spaces. */
LCDKIT_FUNCTION void lcdkit_put_text(char *text, char mark, const char *value, uint16_t size,
                                     uint16_t length);
/* Puts `gap` between big digits that would touch. */
LCDKIT_FUNCTION void lcdkit_part_digits(char *text, char gap);

#endif
