#include "os/os.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/path.h"

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

FILE *file_open(const char *path, const char *mode)
{
    return fopen(path, mode);
}

FILE *file_open_scratch(void)
{
    return tmpfile();
}

__attribute__((weak)) int temporary_create(const char *path)
{
    return open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
}

__attribute__((weak)) void temporary_forget(const char *path)
{
    (void)path;
}

FILE *file_create_for(const char *path, const char *target)
{
    struct stat old;
    const bool exists = stat(target, &old) == 0;
    if (exists && S_ISDIR(old.st_mode)) {
        errno = EISDIR;
        return NULL;
    }
    if (exists ? access(target, W_OK) != 0 : errno != ENOENT)
        return NULL;
    const int descriptor = temporary_create(path);
    FILE *stream = descriptor < 0 ? NULL : fdopen(descriptor, "wb");
    if (descriptor >= 0 && !stream) {
        close(descriptor);
        file_remove(path);
        errno = ENOMEM;
    }
    /* Only root may give a file away, and some file systems have no modes: neither is a failure. */
    if (stream && exists && fchown(fileno(stream), old.st_uid, old.st_gid) != 0)
        old.st_mode &= 0777;
    if (stream && exists)
        fchmod(fileno(stream), old.st_mode & 07777);
    return stream;
}

bool file_replace(const char *path, const char *target)
{
    if (rename(path, target) != 0)
        return false;
    temporary_forget(path);
    return true;
}

void file_remove(const char *path)
{
    remove(path);
    temporary_forget(path);
}

uint64_t stream_size(FILE *stream)
{
    struct stat status;
    return fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode) ? (uint64_t)status.st_size
                                                                          : 0;
}

bool file_is_descriptor(const char *path)
{
    return strcmp(path, "/dev/stderr") == 0 || strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0 ||
           strncmp(path, "/proc/self/fd/", strlen("/proc/self/fd/")) == 0;
}

bool file_stamp(const char *path, struct file_stamp *stamp)
{
    struct stat status;
    const int result = path_is_standard(path) ? fstat(STDIN_FILENO, &status) : stat(path, &status);
    if (result != 0 || !S_ISREG(status.st_mode))
        return false;
    *stamp = (struct file_stamp){
        .device = (uint64_t)status.st_dev,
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

void file_destination(const char *path, bool to_compare, struct buffer *resolved)
{
    (void)to_compare;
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
