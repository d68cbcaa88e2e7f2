/* Reading UTF-8, and making it safe to print. Nothing here allocates or fails. */
#ifndef CORE_UTF8_H
#define CORE_UTF8_H

#include "core/base.h"

/* Reads one character and returns its length in bytes, or 0 if it is not valid UTF-8. */
size_t utf8_read(const uint8_t *text, size_t size, uint32_t *code);

/* Controls, line separators and direction marks: what can change the text around it. */
bool is_control(uint32_t code);

/* Copies `text`, with controls and bytes that are not UTF-8 spelled as \xNN. Cuts to fit. */
void make_printable(const char *text, char *out, size_t size) PRIVATE_API(make_printable);

#endif
