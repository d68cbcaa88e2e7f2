/* Text as people save it, brought to one form. */
#ifndef IO_ENCODING_H
#define IO_ENCODING_H

#include "core/unicode.h"

/*
 * Appends `data` to `utf8` as UTF-8 with LF line ends and no byte-order mark. UTF-8, UTF-16 and
 * UTF-32 are recognised. For any other text, `encoding` must name an iconv code page.
 */
bool text_decode(const uint8_t *data, size_t size, const char *encoding, struct buffer *utf8,
                 lcdkit_error *err);

/*
 * text_decode() for source code and the like. Only its ASCII matters, so any code page passes, and
 * the no-break spaces of code copied from a web page become plain ones.
 */
bool text_decode_ascii(const uint8_t *data, size_t size, struct buffer *text, lcdkit_error *err);

/*
 * Appends `data`, which is in the code page `encoding` or else in UTF-8, as UTF-8. Each NUL and
 * each byte that is not valid becomes U+FFFD. Returns whether there was any.
 */
bool text_repair(const uint8_t *data, size_t size, const char *encoding, struct buffer *utf8);

/* The iconv name of the UTF-16 or UTF-32 form that `data` is in, or NULL. */
const char *text_wide_encoding(const uint8_t *data, size_t size);

/* Whether it has a byte-order mark, or is UTF-16. That outranks any encoding that is named. */
bool text_states_encoding(const uint8_t *data, size_t size);

bool encoding_exists(const char *encoding);

/* Whether the encoding exists and has all of `data`. Counts the characters that are valid. */
bool is_valid_in(const uint8_t *data, size_t size, const char *encoding, size_t *characters);

/* Whether `data` is UTF-8 with more than ASCII in it, and is unlikely to be so by chance. */
bool is_utf8_rather_than(const uint8_t *data, size_t size, const char *encoding);

/* Text typed as an argument is UTF-8 whenever it can be, though the files are in a code page. */
const char *encoding_of_argument(const uint8_t *data, size_t size, const char *encoding);

/* Appends the characters of valid UTF-8, with accents composed (NFC). */
bool text_compose(const struct buffer *utf8, struct codes *codes, lcdkit_error *err);

#endif
