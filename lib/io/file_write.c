#include "io/files.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

#include "core/path.h"

bool staged_is_direct(const char *path)
{
    return path_is_standard_output(path) || file_is_stream(path) || file_is_descriptor(path);
}

bool file_identity(const char *path, struct buffer *identity)
{
    struct file_stamp stamp;
    const bool exists = file_stamp(path, &stamp);
    if (exists)
        buffer_printf(identity, "%" PRIu64 ":%" PRIu64, stamp.device, stamp.inode);
    else
        file_destination(path, true, identity);
    return exists;
}

static bool write_failed(const struct staged_file *file, int cause, lcdkit_error *err)
{
    const char *name = path_is_standard(file->path) ? "standard output" : file->path;
    if (cause == ENOENT)
        return fail(err, "%s: cannot write it: its folder does not exist", name);
    return fail(err, "%s: cannot write it: %s", name, strerror(cause));
}

/* Returns NULL with errno set, like fopen(). */
static FILE *open_temporary(struct staged_file *file)
{
    const char *target = buffer_string(&file->target), *base = path_base(target);
    /* Cut between characters, so that the name stays valid. */
    size_t kept = min_size(strlen(base), 100);
    while (kept > 0 && (base[kept] & 0xC0) == 0x80)
        kept--;
    for (int32_t attempt = 0;; attempt++) {
        buffer_printf(&file->temporary, "%.*s.%.*s.%" PRIu32 "-%d.tmp", (int)(base - target),
                      target, (int)kept, base, process_number(), attempt);
        FILE *stream = file_create_for(buffer_string(&file->temporary), target);
        if (!stream)
            buffer_truncate(&file->temporary, 0);
        if (stream || errno != EEXIST)
            return stream;
    }
}

bool staged_open(struct staged_file *file, const char *path, lcdkit_error *err)
{
    *file = (struct staged_file){.path = path};
    if (path_is_standard_output(path)) {
        file->stream = stdout;
    } else if (staged_is_direct(path)) {
        file->stream = file_open(path, "ab");
    } else {
        file_destination(path, false, &file->target);
        if (!buffer_ok(&file->target, err))
            return false;
        file->stream = open_temporary(file);
    }
    return file->stream || write_failed(file, errno, err);
}

void staged_write(struct staged_file *file, const void *data, size_t size)
{
    if (size > 0 && !file->failure && !stream_write(file->stream, data, size))
        file->failure = errno;
}

bool staged_close(struct staged_file *file, lcdkit_error *err)
{
    const int result = file->stream == stdout ? fflush(stdout) : fclose(file->stream);
    if (result != 0 && !file->failure)
        file->failure = errno;
    file->stream = NULL;
    return !file->failure || file->failure == EPIPE || write_failed(file, file->failure, err);
}

bool staged_commit(struct staged_file *file, lcdkit_error *err)
{
    if (file->temporary.size > 0 &&
        !file_replace(buffer_string(&file->temporary), buffer_string(&file->target)))
        return write_failed(file, errno, err);
    buffer_truncate(&file->temporary, 0);
    return true;
}

void staged_free(struct staged_file *file)
{
    if (file->stream && file->stream != stdout)
        fclose(file->stream);
    if (file->temporary.size > 0)
        file_remove(buffer_string(&file->temporary));
    buffer_free(&file->temporary);
    buffer_free(&file->target);
    file->stream = NULL;
}
