#include "core/os.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/path.h"

static bool is_standard_output(const char *path)
{
    return path_is_standard(path) || strcmp(path, "/dev/stdout") == 0;
}

/* These may lead to a regular file, but one that the shell holds open and may be appending to. */
static bool names_a_descriptor(const char *path)
{
    return is_standard_output(path) || strcmp(path, "/dev/stderr") == 0 ||
           strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0 ||
           strncmp(path, "/proc/self/fd/", strlen("/proc/self/fd/")) == 0;
}

bool staged_is_direct(const char *path)
{
    struct stat status;
    return names_a_descriptor(path) ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

static int32_t descriptor_columns(int descriptor)
{
    struct winsize size;
    if (!isatty(descriptor))
        return 0;
    return ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
}

int32_t terminal_columns(const char *path)
{
    if (is_standard_output(path))
        return descriptor_columns(STDOUT_FILENO);
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISCHR(status.st_mode))
        return 0;
    const int descriptor = open(path, O_WRONLY | O_NOCTTY | O_NONBLOCK);
    if (descriptor < 0)
        return 0;
    const int32_t columns = descriptor_columns(descriptor);
    close(descriptor);
    return columns;
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static void follow_links(struct buffer *path)
{
    enum { MOST_LINKS = 40 };
    for (int32_t i = 0; i < MOST_LINKS; i++) {
        char link[PATH_MAX];
        const ssize_t length = readlink(buffer_string(path), link, sizeof link - 1);
        if (length <= 0)
            return;
        link[length] = '\0';
        const char *name = buffer_string(path);
        buffer_truncate(path, *link == '/' ? 0 : (size_t)(path_base(name) - name));
        buffer_text(path, link);
    }
}

/* The one absolute name of the file that writing to `path` would make or replace. */
static void file_destination(const char *path, struct buffer *resolved)
{
    struct buffer name = {0}, folder = {0};
    buffer_text(&name, path);
    follow_links(&name);
    path_beside(&folder, buffer_string(&name), ".");
    char real[PATH_MAX];
    if (realpath(buffer_string(&folder), real))
        buffer_printf(resolved, "%s/%s", real, path_base(buffer_string(&name)));
    else
        buffer_text(resolved, buffer_string(&name));
    resolved->failed |= name.failed || folder.failed;
    buffer_free(&name);
    buffer_free(&folder);
}

bool file_identity(const char *path, struct buffer *identity)
{
    struct file_stamp stamp;
    const bool exists = file_stamp(path, &stamp);
    if (exists)
        buffer_printf(identity, "%" PRIu64 ":%" PRIu64, stamp.device, stamp.inode);
    else
        file_destination(path, identity);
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
    const char *target = buffer_string(&file->target);
    struct stat old;
    const bool exists = stat(target, &old) == 0;
    if (exists && S_ISDIR(old.st_mode)) {
        errno = EISDIR;
        return NULL;
    }
    if (exists ? access(target, W_OK) != 0 : errno != ENOENT)
        return NULL;

    const char *base = path_base(target);
    FILE *stream = NULL;
    for (int32_t attempt = 0; !stream; attempt++) {
        buffer_printf(&file->temporary, "%.*s.%.100s.%ld-%d.tmp", (int)(base - target), target,
                      base, (long)getpid(), attempt);
        stream = fopen(buffer_string(&file->temporary), "wbx");
        if (!stream)
            buffer_truncate(&file->temporary, 0);
        if (!stream && errno != EEXIST)
            return NULL;
    }
    /* Only root may give a file away, and some file systems have no modes: neither is a failure. */
    if (exists && fchown(fileno(stream), old.st_uid, old.st_gid) != 0)
        old.st_mode &= 0777;
    if (exists)
        fchmod(fileno(stream), old.st_mode & 07777);
    return stream;
}

bool staged_open(struct staged_file *file, const char *path, lcdkit_error *err)
{
    *file = (struct staged_file){.path = path};
    if (is_standard_output(path)) {
        file->stream = stdout;
    } else if (staged_is_direct(path)) {
        file->stream = fopen(path, "ab");
    } else {
        file_destination(path, &file->target);
        if (!buffer_ok(&file->target, err))
            return false;
        file->stream = open_temporary(file);
    }
    return file->stream || write_failed(file, errno, err);
}

void staged_write(struct staged_file *file, const void *data, size_t size)
{
    if (size > 0 && !file->failure && fwrite(data, 1, size, file->stream) != size)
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
        rename(buffer_string(&file->temporary), buffer_string(&file->target)) != 0)
        return write_failed(file, errno, err);
    buffer_truncate(&file->temporary, 0);
    return true;
}

void staged_free(struct staged_file *file)
{
    if (file->stream && file->stream != stdout)
        fclose(file->stream);
    if (file->temporary.size > 0)
        remove(buffer_string(&file->temporary));
    buffer_free(&file->temporary);
    buffer_free(&file->target);
    file->stream = NULL;
}
