#include "os/windows.h"

#include <errno.h>
#include <fcntl.h>
#include <shellapi.h>
#include <string.h>
#include <wchar.h>

#include "core/parse.h"
#include "core/path.h"

/* main() gets its arguments in the ANSI code page, where most characters are question marks. */
bool process_start(int argc, char **argv, struct strings *words, lcdkit_error *err)
{
    (void)argv;
    FILE *const streams[] = {stdin, stdout, stderr};
    for (size_t i = 0; i < COUNT_OF(streams); i++) {
        DWORD mode;
        _setmode(_fileno(streams[i]), _O_BINARY);
        if (i > 0 && GetConsoleMode(handle_of(streams[i]), &mode))
            SetConsoleMode(handle_of(streams[i]), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &argc);
    bool ok = wide || fail_memory(err);
    for (int i = 1; ok && i < argc; i++) {
        struct buffer word = {0};
        add_narrowed(&word, wide[i], wcslen(wide[i]));
        ok = buffer_ok(&word, err) && strings_add(words, buffer_string(&word), err);
        buffer_free(&word);
    }
    LocalFree(wide);
    return ok;
}

uint32_t process_number(void)
{
    return GetCurrentProcessId();
}

bool shell_expands_wildcards(void)
{
    return false;
}

/* isatty() is true of NUL too. */
bool stream_is_terminal(FILE *stream)
{
    DWORD mode;
    return GetConsoleMode(handle_of(stream), &mode);
}

int32_t terminal_columns(const char *path)
{
    CONSOLE_SCREEN_BUFFER_INFO info;
    if (!path_is_standard_output(path) || !GetConsoleScreenBufferInfo(handle_of(stdout), &info))
        return 0;
    return info.srWindow.Right - info.srWindow.Left + 1;
}

static bool write_console(HANDLE console, const char *text, size_t size)
{
    enum { MOST_AT_ONCE = 8192 };
    wchar_t *wide = widen(text, size);
    bool ok = wide != NULL;
    DWORD written = 0;
    for (size_t at = 0, length = ok ? wcslen(wide) : 0; ok && at < length; at += written)
        ok = WriteConsoleW(console, wide + at, (DWORD)min_size(length - at, MOST_AT_ONCE), &written,
                           NULL) &&
             written > 0;
    free(wide);
    errno = ok ? errno : EIO;
    return ok;
}

bool stream_write(FILE *stream, const void *data, size_t size)
{
    if (stream_is_terminal(stream))
        return write_console(handle_of(stream), data, size);
    if (fwrite(data, 1, size, stream) == size && fflush(stream) == 0)
        return true;
    /* The C library calls a closed pipe an invalid argument. */
    errno = GetFileType(handle_of(stream)) == FILE_TYPE_PIPE ? EPIPE : errno;
    return false;
}

bool console_read(struct buffer *text, size_t limit)
{
    enum { CTRL_Z = 0x1A };
    wchar_t line[8192];
    if (!stream_is_terminal(stdin))
        return false;
    for (DWORD got; text->size <= limit &&
                    ReadConsoleW(handle_of(stdin), line, COUNT_OF(line), &got, NULL) && got > 0 &&
                    *line != CTRL_Z;)
        add_narrowed(text, line, got);
    return true;
}

/* A collection is listed as "Microsoft YaHei & Microsoft YaHei UI". */
static bool is_among(const char *families, const char *wanted)
{
    for (const char *at = families; *at; at += strspn(at, "&")) {
        char family[MAX_PATH];
        snprintf(family, sizeof family, "%.*s", (int)strcspn(at, "&"), at);
        if (same_name(family, wanted))
            return true;
        at += strcspn(at, "&");
    }
    return false;
}

/* The registry lists each font as "Arial Bold (TrueType)", with its file. */
static bool find_font_under(HKEY root, const char *wanted, struct buffer *path)
{
    HKEY key;
    if (RegOpenKeyExW(root, L"Software\\Microsoft\\Windows NT\\CurrentVersion\\Fonts", 0, KEY_READ,
                      &key))
        return false;
    bool found = false;
    for (DWORD i = 0; !found; i++) {
        wchar_t name[MAX_PATH] = {0}, file[MAX_PATH + 1] = {0}, folder[MAX_PATH] = {0};
        DWORD name_length = COUNT_OF(name), file_size = sizeof file - sizeof *file;
        if (RegEnumValueW(key, i, name, &name_length, NULL, NULL, (BYTE *)file, &file_size) ==
            ERROR_NO_MORE_ITEMS)
            break;
        struct buffer family = {0}, place = {0}, anchor = {0};
        add_narrowed(&family, name, wcscspn(name, L"("));
        add_narrowed(&place, file, wcslen(file));
        found = is_among(buffer_string(&family), wanted) ||
                same_word(path_base(buffer_string(&place)), wanted);
        if (found) {
            add_narrowed(&anchor, folder,
                         GetWindowsDirectoryW(folder, COUNT_OF(folder)) % MAX_PATH);
            buffer_text(&anchor, "\\Fonts\\");
            path_beside(path, buffer_string(&anchor), buffer_string(&place));
        }
        buffer_free(&family);
        buffer_free(&place);
        buffer_free(&anchor);
    }
    RegCloseKey(key);
    return found;
}

bool system_font_find(const char *name, struct buffer *path)
{
    return find_font_under(HKEY_CURRENT_USER, name, path) ||
           find_font_under(HKEY_LOCAL_MACHINE, name, path);
}
