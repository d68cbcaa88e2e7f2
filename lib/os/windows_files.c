#include "os/windows.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <string.h>
#include <sys/stat.h>
#include <wchar.h>

#include "core/path.h"

enum {
    LONGEST_PATH = 32768,
    PREFIX_ROOM = 8,
    SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE
};

/* Absolute, and if it is long, in the form that lifts the limit of 260. Empty if it is no name. */
struct wide_path {
    wchar_t text[PREFIX_ROOM + LONGEST_PATH];
};

static const wchar_t *resolve(const char *path, struct wide_path *room)
{
    /* So that a script can name it on any system. */
    path = strcmp(path, "/dev/null") == 0 ? "NUL" : path;
    wchar_t *given = widen(path, strlen(path)), *full = room->text + PREFIX_ROOM;
    const DWORD length = given && *given ? GetFullPathNameW(given, LONGEST_PATH, full, NULL) : 0;
    free(given);
    if (length == 0 || length >= LONGEST_PATH)
        return L"";
    if (length < MAX_PATH - 20 || full[2] == '?' || full[2] == '.')
        return full;
    const wchar_t *prefix = *full == '\\' ? L"\\\\?\\UNC" : L"\\\\?\\";
    return wmemcpy(full + (*full == '\\') - wcslen(prefix), prefix, wcslen(prefix));
}

#define RESOLVED(path) resolve(path, &(struct wide_path){{0}})

static bool fail_with_errno(void)
{
    const DWORD cause = GetLastError();
    errno = cause == ERROR_FILE_NOT_FOUND || cause == ERROR_PATH_NOT_FOUND ? ENOENT
            : cause == ERROR_DISK_FULL                                     ? ENOSPC
            : cause == ERROR_SHARING_VIOLATION                             ? EBUSY
                                                                           : EACCES;
    return false;
}

static bool has_attribute(const char *path, DWORD attribute)
{
    const DWORD attributes = GetFileAttributesW(RESOLVED(path));
    return attributes != INVALID_FILE_ATTRIBUTES && attributes & attribute;
}

static FILE *open_with(const wchar_t *path, int flags, const char *mode)
{
    const int descriptor = _wopen(path, flags | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
    FILE *stream = descriptor < 0 ? NULL : _fdopen(descriptor, mode);
    if (descriptor >= 0 && !stream)
        _close(descriptor);
    return stream;
}

FILE *file_open(const char *path, const char *mode)
{
    FILE *stream =
        open_with(RESOLVED(path), *mode == 'r' ? _O_RDONLY : _O_WRONLY | _O_APPEND, mode);
    if (!stream)
        errno = is_folder(path) ? EISDIR : errno == EINVAL ? ENOENT : errno;
    return stream;
}

/* tmpfile() wants to write in the root of the drive. */
FILE *file_open_scratch(void)
{
    wchar_t folder[MAX_PATH + 1], path[MAX_PATH + 1];
    if (!GetTempPathW(COUNT_OF(folder), folder) || !GetTempFileNameW(folder, L"lcd", 0, path)) {
        fail_with_errno();
        return NULL;
    }
    return open_with(path, _O_RDWR | _O_TEMPORARY, "w+b");
}

FILE *file_create_for(const char *path, const char *target)
{
    if (has_attribute(target, FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_READONLY)) {
        errno = is_folder(target) ? EISDIR : EACCES;
        return NULL;
    }
    return open_with(RESOLVED(path), _O_WRONLY | _O_CREAT | _O_EXCL, "wb");
}

/* A virus scanner or an indexer often holds a new file for a moment. */
bool file_replace(const char *path, const char *target)
{
    enum { TRIES = 20, PAUSE_MS = 25 };
    const wchar_t *from = RESOLVED(path), *to = RESOLVED(target);
    for (int32_t left = TRIES; !MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING); Sleep(PAUSE_MS))
        if (--left == 0 ||
            (GetLastError() != ERROR_ACCESS_DENIED && GetLastError() != ERROR_SHARING_VIOLATION))
            return fail_with_errno();
    return true;
}

void file_remove(const char *path)
{
    DeleteFileW(RESOLVED(path));
}

static bool stamp_of(HANDLE handle, struct file_stamp *stamp)
{
    BY_HANDLE_FILE_INFORMATION info;
    if (GetFileType(handle) != FILE_TYPE_DISK || !GetFileInformationByHandle(handle, &info) ||
        info.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY)
        return false;
    *stamp = (struct file_stamp){
        .device = info.dwVolumeSerialNumber,
        .inode = (uint64_t)info.nFileIndexHigh << 32 | info.nFileIndexLow,
        .size = (uint64_t)info.nFileSizeHigh << 32 | info.nFileSizeLow,
        .changed_ns = ((uint64_t)info.ftLastWriteTime.dwHighDateTime << 32 |
                       info.ftLastWriteTime.dwLowDateTime) *
                      100,
    };
    return true;
}

uint64_t stream_size(FILE *stream)
{
    struct file_stamp stamp;
    return stamp_of(handle_of(stream), &stamp) ? stamp.size : 0;
}

static HANDLE open_to_ask(const wchar_t *path)
{
    return CreateFileW(path, 0, SHARE_ALL, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
}

bool file_stamp(const char *path, struct file_stamp *stamp)
{
    if (path_is_standard(path))
        return stamp_of(handle_of(stdin), stamp);
    /* Opening a named pipe would use up its connection. */
    HANDLE handle = file_is_stream(path) ? INVALID_HANDLE_VALUE : open_to_ask(RESOLVED(path));
    if (handle == INVALID_HANDLE_VALUE)
        return false;
    const bool ok = stamp_of(handle, stamp);
    CloseHandle(handle);
    return ok;
}

bool file_exists(const char *path)
{
    return GetFileAttributesW(RESOLVED(path)) != INVALID_FILE_ATTRIBUTES;
}

bool file_is_stream(const char *path)
{
    const wchar_t *full = RESOLVED(path);
    return path_is_standard(path) ||
           (wcsncmp(full, L"\\\\.\\", 4) == 0 && !(full[4] && full[5] == ':'));
}

bool file_is_descriptor(const char *path)
{
    (void)path;
    return false;
}

bool is_folder(const char *path)
{
    return !path_is_standard(path) && has_attribute(path, FILE_ATTRIBUTE_DIRECTORY);
}

bool folder_list(const char *path, struct strings *names, lcdkit_error *err)
{
    struct buffer name = {0};
    WIN32_FIND_DATAW entry;
    buffer_printf(&name, "%s/*", path);
    HANDLE search = FindFirstFileW(RESOLVED(buffer_string(&name)), &entry);
    bool ok = true;
    for (bool more = search != INVALID_HANDLE_VALUE; ok && more;
         more = FindNextFileW(search, &entry)) {
        buffer_truncate(&name, 0);
        add_narrowed(&name, entry.cFileName, wcslen(entry.cFileName));
        ok = buffer_ok(&name, err) && strings_add(names, buffer_string(&name), err);
    }
    ok = ok && (GetLastError() == ERROR_NO_MORE_FILES || fail_with_errno() ||
                fail(err, "%s: cannot read it: %s", path, strerror(errno)));
    FindClose(search);
    buffer_free(&name);
    return ok;
}

/* Through links, junctions and short names. False if there is no such file. */
static bool add_final_name(const char *path, struct buffer *out)
{
    struct wide_path final;
    HANDLE handle = open_to_ask(RESOLVED(path));
    if (handle == INVALID_HANDLE_VALUE)
        return false;
    const DWORD length = GetFinalPathNameByHandleW(handle, final.text, LONGEST_PATH, 0);
    CloseHandle(handle);
    if (length == 0 || length >= LONGEST_PATH)
        return false;
    add_narrowed(out, final.text, length);
    return true;
}

void file_destination(const char *path, bool to_compare, struct buffer *resolved)
{
    struct buffer full = {0}, folder = {0}, name = {0};
    const wchar_t *absolute = RESOLVED(path);
    add_narrowed(&full, absolute, wcslen(absolute));
    path_beside(&folder, buffer_string(&full), "");
    if (!add_final_name(path, &name)) {
        const bool in_folder = add_final_name(buffer_string(&folder), &name);
        buffer_text(&name, in_folder && name.size && name.data[name.size - 1] != '\\' ? "\\" : "");
        buffer_text(&name, in_folder ? path_base(buffer_string(&full)) : buffer_string(&full));
    }
    wchar_t *wide = widen(buffer_string(&name), name.size);
    if (wide && to_compare)
        LCMapStringW(LOCALE_INVARIANT, LCMAP_UPPERCASE, wide, (int)wcslen(wide), wide,
                     (int)wcslen(wide));
    if (wide)
        add_narrowed(resolved, wide, wcslen(wide));
    resolved->failed |= !wide || full.failed || folder.failed || name.failed;
    free(wide);
    buffer_free(&full);
    buffer_free(&folder);
    buffer_free(&name);
}
