#include "core/os.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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
    FILE *spool = tmpfile();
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
    struct stat status;
    size_t step = CHUNK;
    if (fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0) {
        if ((uint64_t)status.st_size > limit)
            return too_large(limit, err);
        step = (size_t)status.st_size + 1; /* one more, to meet the end in the same read */
    }
    for (; !feof(stream); step = CHUNK) {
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
    FILE *stream = path_is_standard(path) ? stdin : fopen(path, "rb");
    if (!stream)
        return fail(err, "%s: cannot open it: %s", path, strerror(errno));
    const bool ok = read_stream(stream, limit, contents, err);
    if (stream != stdin)
        fclose(stream);
    if (!ok)
        buffer_free(contents);
    return ok || fail_within(err, "%s", path_label(path));
}

bool file_stamp(const char *path, struct file_stamp *stamp)
{
    struct stat status;
    const int result = path_is_standard(path) ? fstat(STDIN_FILENO, &status) : stat(path, &status);
    if (result != 0 || !S_ISREG(status.st_mode))
        return false;
    *stamp = (struct file_stamp){
        .device = status.st_dev,
        .inode = status.st_ino,
        .size = (uint64_t)status.st_size,
        .changed_ns =
            (uint64_t)status.st_ctim.tv_sec * 1000000000 + (uint64_t)status.st_ctim.tv_nsec,
    };
    return true;
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool file_is_stream(const char *path)
{
    struct stat status;
    return path_is_standard(path) ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

bool is_folder(const char *path)
{
    struct stat status;
    return !path_is_standard(path) && stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool folder_list(const char *path, struct strings *names, lcdkit_error *err)
{
    DIR *folder = opendir(path);
    if (!folder)
        return fail(err, "%s: cannot open it: %s", path, strerror(errno));
    bool ok = true;
    for (const struct dirent *entry; ok && (errno = 0, entry = readdir(folder));)
        ok = strings_add(names, entry->d_name, err);
    ok = ok && (!errno || fail(err, "%s: cannot read it: %s", path, strerror(errno)));
    closedir(folder);
    return ok;
}
