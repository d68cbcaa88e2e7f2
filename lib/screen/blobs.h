/* The arrays that a screen puts into flash. Equal ones are stored once. */
#ifndef LCDKIT_SCREEN_BLOBS_H
#define LCDKIT_SCREEN_BLOBS_H

#include "core/buffer.h"

#define NO_BLOB SIZE_MAX

enum blob_kind {
    BLOB_DOTS,    /* on a character display, symbols */
    BLOB_BYTES,   /* any other bytes */
    BLOB_ENDS,    /* uint32_t times */
    BLOB_STRING,  /* without its NUL */
    BLOB_STRINGS, /* pointers to the bytes of strings that are here */
    BLOB_KINDS
};

struct blob {
    enum blob_kind kind;
    size_t number; /* among those of its kind, from 1 */
    struct buffer bytes;
    char *label; /* says what it is, in a comment */
    size_t next; /* 1 more than the index of the next blob with the same hash, or 0 */
};

enum { BLOB_BUCKETS = 1024 };

/* Starts zeroed. */
struct blobs {
    struct blob *items;
    size_t count;
    size_t counts[BLOB_KINDS];
    size_t buckets[BLOB_BUCKETS];
};

/* Gives the index of the blob with these bytes, which are copied if they are new. */
bool blobs_add(struct blobs *blobs, enum blob_kind kind, const struct buffer *bytes,
               const char *label, size_t *index, lcdkit_error *err);
/* NO_BLOB if there is none. */
size_t blobs_find(const struct blobs *blobs, enum blob_kind kind, const void *data, size_t size);
/* Its bytes, which never move; NULL for NO_BLOB. */
const void *blob_data(const struct blobs *blobs, size_t index);
void blobs_free(struct blobs *blobs);

#endif
