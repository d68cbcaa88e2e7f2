#include "screen/blobs.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static size_t bucket_of(const void *data, size_t size)
{
    return crc32(0, data, (uInt)size) % BLOB_BUCKETS;
}

size_t blobs_find(const struct blobs *blobs, enum blob_kind kind, const void *data, size_t size)
{
    for (size_t next = blobs->buckets[bucket_of(data, size)]; next;
         next = blobs->items[next - 1].next) {
        const struct blob *blob = &blobs->items[next - 1];
        if (blob->kind == kind && blob->bytes.size == size &&
            memcmp(blob->bytes.data, data, size) == 0)
            return next - 1;
    }
    return NO_BLOB;
}

bool blobs_add(struct blobs *blobs, enum blob_kind kind, const struct buffer *bytes,
               const char *label, size_t *index, lcdkit_error *err)
{
    if (!buffer_ok(bytes, err))
        return false;
    *index = blobs_find(blobs, kind, buffer_string(bytes), bytes->size);
    if (*index != NO_BLOB)
        return true;
    struct blob *items = list_grow(blobs->items, blobs->count, sizeof *items, err);
    if (!items)
        return false;
    blobs->items = items;
    struct blob *blob = &items[ *index = blobs->count++];
    *blob = (struct blob){kind, ++blobs->counts[kind], .label = copy_string(label, err)};
    uint8_t *copy = buffer_extend(&blob->bytes, bytes->size);
    if (!copy || !blob->label)
        return fail_memory(err);
    memcpy(copy, buffer_string(bytes), bytes->size);
    size_t *bucket = &blobs->buckets[bucket_of(copy, bytes->size)];
    blob->next = *bucket;
    *bucket = blobs->count;
    return true;
}

const void *blob_data(const struct blobs *blobs, size_t index)
{
    return index == NO_BLOB ? NULL : blobs->items[index].bytes.data;
}

void blobs_free(struct blobs *blobs)
{
    for (size_t i = 0; i < blobs->count; i++) {
        buffer_free(&blobs->items[i].bytes);
        free(blobs->items[i].label);
    }
    free(blobs->items);
}
