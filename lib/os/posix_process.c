#include "os/os.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/path.h"

bool process_start(int argc, char **argv, struct strings *words, lcdkit_error *err)
{
    /* As errors from write(), these leave time to remove a half-written file. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    bool ok = true;
    for (int i = 1; ok && i < argc; i++)
        ok = strings_add(words, argv[i], err);
    return ok;
}

uint32_t process_number(void)
{
    return (uint32_t)getpid();
}

bool shell_expands_wildcards(void)
{
    return true;
}

bool stream_write(FILE *stream, const void *data, size_t size)
{
    return fwrite(data, 1, size, stream) == size;
}

bool console_read(struct buffer *text, size_t limit)
{
    (void)text, (void)limit;
    return false;
}

bool system_font_find(const char *name, struct buffer *path)
{
    (void)name, (void)path;
    return false;
}

bool stream_is_terminal(FILE *stream)
{
#ifdef __EMSCRIPTEN__
    /* There, isatty() is true of pipes too. */
    (void)stream;
    return false;
#else
    return isatty(fileno(stream));
#endif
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
    if (path_is_standard_output(path))
        return stream_is_terminal(stdout) ? descriptor_columns(STDOUT_FILENO) : 0;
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
