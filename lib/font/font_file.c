#include "font/font_file.h"

#define ZLIB_CONST
#include <string.h>
#include <zlib.h>

#include "core/bounds.h"
#include "core/path.h"
#include "font/bdf_text.h"
#include "io/files.h"

/* With no `out` this only checks, so that the limit is enforced before memory is taken. */
static bool gunzip(const struct buffer *packed, struct buffer *out, lcdkit_error *err)
{
    enum { GZIP_WINDOW = MAX_WBITS + 16 };
    z_stream zlib = {.next_in = packed->data, .avail_in = (uInt)packed->size};
    int result = inflateInit2(&zlib, GZIP_WINDOW);
    while (result == Z_OK && zlib.total_out <= MAX_FILE_BYTES) {
        uint8_t chunk[1 << 16];
        zlib.next_out = chunk;
        zlib.avail_out = sizeof chunk;
        result = inflate(&zlib, Z_NO_FLUSH);
        if (out)
            buffer_add(out, chunk, sizeof chunk - zlib.avail_out);
    }
    inflateEnd(&zlib);
    if (zlib.total_out > MAX_FILE_BYTES)
        return fail(err, "it unpacks to more than the limit of %d MiB", MAX_FILE_BYTES / MIB);
    return result == Z_STREAM_END ||
           fail(err, "the gzip file is cut short or damaged; copy it again");
}

static bool replace(struct buffer *contents, struct buffer *replacement, lcdkit_error *err)
{
    buffer_free(contents);
    *contents = *replacement;
    *replacement = (struct buffer){0};
    return buffer_ok(contents, err);
}

bool font_file_read(const char *path, struct buffer *contents, lcdkit_error *err)
{
    if (!file_read(path, MAX_FILE_BYTES, contents, err))
        return false;
    struct buffer next = {0};
    bool ok = contents->size > 0 || fail(err, "it is empty");
    if (ok && contents->size > 2 && memcmp(contents->data, "\x1F\x8B", 2) == 0)
        ok = gunzip(contents, NULL, err) && gunzip(contents, &next, err) &&
             replace(contents, &next, err);
    if (ok && is_bdf(contents))
        ok = bdf_tidy(contents, &next, err) && replace(contents, &next, err);
    buffer_free(&next);
    if (!ok)
        buffer_free(contents);
    return ok || fail_within(err, "%s", path_label(path));
}
