/* Lines of values: NAME=VALUE, or JSON objects. lcdpush(1) defines them. This does no I/O. */
#ifndef CLI_LCDPUSH_VALUE_LINES_H
#define CLI_LCDPUSH_VALUE_LINES_H

#include "core/buffer.h"
#include "lcdpush/value_json.h"

/* Of a line, or of an object of several lines. The longest text value, as JSON escapes, fits. */
enum { MOST_LINE_BYTES = 65536 };

/* Set the receiver, and end with value_lines_free(). */
struct value_lines {
    struct value_receiver receiver;
    struct buffer line;
    struct buffer object; /* that goes over several lines, so far */
    bool is_overlong;
};

/* Hands on the values of each whole line, and keeps the rest. */
void value_lines_feed(struct value_lines *lines, const uint8_t *data, size_t size);
/* Takes the rest as a line. More may be fed afterwards. */
void value_lines_end(struct value_lines *lines);
/* Drops the rest. More may be fed afterwards. */
void value_lines_free(struct value_lines *lines);

#endif
