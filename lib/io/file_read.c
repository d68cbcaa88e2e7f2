#include "io/files.h"

#include <errno.h>
#include <string.h>

#include "core/bounds.h"
#include "core/path.h"

/* A pipe's length is unknown, so past this much it waits on disk: an endless one costs no RAM. */
enum { PIPE_MEMORY = 16 * MIB, CHUNK = 64 * 1024 };

static bool too_large(size_t limit, lcdkit_error *err)
{
    return fail(err, "larger than the limit of %zu MiB", limit / MIB);
}

static bool read_failed(lcdkit_error *err)
{
    return fail(err, "cannot read it: %s", strerror(errno));
}

static bool read_known(FILE *stream, size_t size, struct buffer *contents, lcdkit_error *err)
{
    if (!contents->data && (contents->data = memory_to_fill(size + 1)))
        contents->capacity = size + 1;
    if (!buffer_reserve(contents, size))
        return fail_memory(err);
    contents->size += fread(contents->data + contents->size, 1, size, stream);
    contents->data[contents->size] = 0;
    return !ferror(stream) || read_failed(err);
}

static bool spool_rest(FILE *stream, size_t limit, struct buffer *contents, lcdkit_error *err)
{
    FILE *spool = file_open_scratch();
    if (!spool)
        return fail(err, "cannot make a temporary file for it: %s", strerror(errno));
    uint8_t chunk[CHUNK];
    size_t total = 0;
    bool ok = true;
    for (size_t got; ok && (got = fread(chunk, 1, sizeof chunk, stream)) > 0; total += got) {
        if (contents->size + total + got > limit)
            ok = too_large(limit, err);
        else if (fwrite(chunk, 1, got, spool) != got)
            ok = fail(err, "cannot keep it in a temporary file: %s", strerror(errno));
    }
    if (ok && (ferror(stream) || fseek(spool, 0, SEEK_SET) != 0))
        ok = read_failed(err);
    ok = ok && read_known(spool, total, contents, err);
    fclose(spool);
    return ok;
}

static bool read_stream(FILE *stream, size_t limit, struct buffer *contents, lcdkit_error *err)
{
    const uint64_t size = stream_size(stream);
    if (size > limit)
        return too_large(limit, err);
    /* One more, to meet the end in the same read. */
    for (size_t step = size ? (size_t)size + 1 : CHUNK; !feof(stream); step = CHUNK) {
        if (contents->size >= PIPE_MEMORY)
            return spool_rest(stream, limit, contents, err);
        if (!read_known(stream, step, contents, err))
            return false;
        if (contents->size > limit)
            return too_large(limit, err);
    }
    return true;
}

bool file_read(const char *path, size_t limit, struct buffer *contents, lcdkit_error *err)
{
    FILE *stream = path_is_standard(path) ? stdin : file_open(path, "rb");
    if (!stream)
        return fail(err, "%s: cannot open it: %s", path, strerror(errno));
    const bool ok =
        stream == stdin && console_read(contents, limit)
            ? buffer_ok(contents, err) && (contents->size <= limit || too_large(limit, err))
            : read_stream(stream, limit, contents, err);
    if (stream != stdin)
        fclose(stream);
    if (!ok)
        buffer_free(contents);
    return ok || fail_within(err, "%s", path_label(path));
}
