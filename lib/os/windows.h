/* What the files that answer for Windows share. */
#ifndef OS_WINDOWS_H
#define OS_WINDOWS_H

#define WIN32_LEAN_AND_MEAN
#include <io.h>
#include <stdlib.h>
#include <windows.h>

#include "os/os.h"

static inline HANDLE handle_of(FILE *stream)
{
    return (HANDLE)_get_osfhandle(_fileno(stream)); /* NOLINT(performance-no-int-to-ptr) */
}

/* The caller frees it. NULL if there is no memory. */
static inline wchar_t *widen(const char *text, size_t size)
{
    wchar_t *wide = calloc(size + 1, sizeof *wide);
    if (wide && size)
        MultiByteToWideChar(CP_UTF8, 0, text, (int)size, wide, (int)size);
    return wide;
}

static inline void add_narrowed(struct buffer *out, const wchar_t *wide, size_t length)
{
    const int size = WideCharToMultiByte(CP_UTF8, 0, wide, (int)length, NULL, 0, NULL, NULL);
    char *room = (char *)buffer_extend(out, (size_t)size);
    if (room && size)
        WideCharToMultiByte(CP_UTF8, 0, wide, (int)length, room, size, NULL, NULL);
}

#endif
