#include "strings/readers.h"

#include "io/encoding.h"
#include "strings/read_lines.h"

bool catalogue_read(struct catalogue *catalogue, const char *label, const struct buffer *bytes,
                    const char *encoding, lcdkit_error *err)
{
    const size_t entries = catalogue->total_entries, faults = catalogue->faults->count;
    struct buffer utf8 = {0};
    const bool ok = (text_decode(bytes->data, bytes->size, encoding, &utf8, err) ||
                     fail_within(err, "%s", label)) &&
                    read_lines(catalogue, label, buffer_string(&utf8), err);
    buffer_free(&utf8);
    return ok && (catalogue->total_entries > entries || catalogue->faults->count > faults ||
                  fail(err, "%s: it has no strings; write lines such as 'back = Go back'", label));
}
