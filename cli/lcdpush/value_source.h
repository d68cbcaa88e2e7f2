/* Where the lines of values come from: a stream that ends, a FIFO, or a file that is saved. */
#ifndef CLI_LCDPUSH_VALUE_SOURCE_H
#define CLI_LCDPUSH_VALUE_SOURCE_H

#include "lcdpush/value_lines.h"
#include "lcdpush/watch.h"

/* Between two looks at a file. Two looks are still too short a time to be felt. */
enum { LOOK_EVERY_MS = 100 };

enum source_kind { SOURCE_FILE, SOURCE_FIFO, SOURCE_STREAM };

/* Starts zeroed, with the receiver of `lines` set. */
struct value_source {
    struct value_lines lines;
    const char *path;
    enum source_kind kind;
    int descriptor;  /* to wait for; -1 for a file */
    int64_t look_at; /* when to call value_source_read() in any case, in clock_ms() */
    bool has_ended;

    struct watch watch;
    int32_t restless_looks; /* in a row, at which the file had changed again */
};

/* "-" is standard input. A file that is not there yet is waited for. */
bool value_source_open(struct value_source *source, const char *path, lcdkit_error *err);
/* Hands on the values that have arrived, and never waits. Only a stream can fail. */
bool value_source_read(struct value_source *source, lcdkit_error *err);
void value_source_close(struct value_source *source);

#endif
