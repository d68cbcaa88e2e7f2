#include "lcdpush/value_source.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/bounds.h"
#include "core/path.h"
#include "io/files.h"
#include "os/os.h"

enum {
    MOST_READING_MS = 20, /* a writer that is quicker than we read must not hold up the frames */
    MOST_RESTLESS_LOOKS = 2,
    FIFO_LOOK_MS = 1000 /* at whether it has been made anew */
};

static int open_without_waiting(const char *path)
{
    return open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
}

static void close_descriptor(struct value_source *source)
{
    if (source->descriptor >= 0 && !path_is_standard(source->path))
        close(source->descriptor);
    source->descriptor = -1;
}

/* The old one is closed last, or the FIFO would have no reader meanwhile, and lose what it holds.
 */
static bool open_fifo(struct value_source *source, lcdkit_error *err)
{
    const int descriptor = open_without_waiting(source->path);
    const bool ok =
        descriptor >= 0 || fail(err, "%s: cannot open it: %s", source->path, strerror(errno));
    close_descriptor(source);
    source->descriptor = descriptor;
    source->kind = ok ? SOURCE_FIFO : SOURCE_FILE;
    return ok;
}

bool value_source_open(struct value_source *source, const char *path, lcdkit_error *err)
{
    struct stat status;
    source->path = path;
    source->descriptor = -1;
    if (path_is_standard(path)) {
        source->descriptor = STDIN_FILENO;
    } else if (stat(path, &status) != 0) {
        if (errno != ENOENT)
            return fail(err, "%s: cannot open it: %s", path, strerror(errno));
        note(source->lines.receiver.notes, "%s does not exist yet; waiting for it", path);
        return true;
    } else if (S_ISDIR(status.st_mode)) {
        return fail(err, "%s: it is a folder; give --values a file or a FIFO", path);
    } else if (S_ISFIFO(status.st_mode) && !file_is_descriptor(path)) {
        return open_fifo(source, err);
    } else if ((source->descriptor = open_without_waiting(path)) < 0) {
        return fail(err, "%s: cannot open it: %s", path, strerror(errno));
    } else if (S_ISREG(status.st_mode) && !file_is_descriptor(path)) {
        close_descriptor(source);
        source->watch.seen = version_with_file(0, path);
        return true;
    }
    source->kind = SOURCE_STREAM;
    source->look_at = INT64_MAX;
    return true;
}

/* Says whether all writers have gone. */
static bool read_waiting(struct value_source *source, bool *is_at_end, lcdkit_error *err)
{
    const int64_t deadline = clock_ms() + MOST_READING_MS;
    struct pollfd input = {.fd = source->descriptor, .events = POLLIN};
    /* A FIFO is asked once more: poll() misses the end of a writer that came before we opened it.
     */
    for (bool asks_again = false; asks_again || poll(&input, 1, 0) > 0;) {
        uint8_t chunk[1 << 14];
        const ssize_t got = read(source->descriptor, chunk, sizeof chunk);
        if (got < 0)
            return errno == EINTR || errno == EAGAIN ||
                   fail(err, "%s: cannot read it: %s", path_label(source->path), strerror(errno));
        value_lines_feed(&source->lines, chunk, (size_t)got);
        *is_at_end = got == 0;
        if (*is_at_end)
            value_lines_end(&source->lines);
        if (*is_at_end || clock_ms() >= deadline)
            break;
        asks_again = source->kind == SOURCE_FIFO;
    }
    return true;
}

static bool is_still_there(const struct value_source *source)
{
    struct stat named, held;
    return stat(source->path, &named) == 0 && fstat(source->descriptor, &held) == 0 &&
           named.st_dev == held.st_dev && named.st_ino == held.st_ino;
}

static bool read_fifo(struct value_source *source, lcdkit_error *err)
{
    bool is_at_end = false;
    const bool ok = read_waiting(source, &is_at_end, err);
    source->look_at = clock_ms() + FIFO_LOOK_MS;
    if (ok && is_still_there(source))
        return !is_at_end || open_fifo(source, err);
    close_descriptor(source);
    source->kind = SOURCE_FILE;
    source->look_at = 0;
    return ok;
}

/* A file that never stands still is read too, but its last line may then be half-written. */
static bool read_file(struct value_source *source, lcdkit_error *err)
{
    struct stat status;
    if (clock_ms() < source->look_at)
        return true;
    source->look_at = clock_ms() + LOOK_EVERY_MS;
    if (stat(source->path, &status) != 0)
        return true;
    if (S_ISFIFO(status.st_mode))
        return open_fifo(source, err);
    const bool is_whole = watch_was_saved(&source->watch, version_with_file(0, source->path));
    source->restless_looks =
        source->watch.seen == source->watch.shown ? 0 : source->restless_looks + 1;
    if (!S_ISREG(status.st_mode) || (!is_whole && source->restless_looks < MOST_RESTLESS_LOOKS))
        return true;
    source->restless_looks = 0;
    struct buffer bytes = {0};
    const bool ok = file_read(source->path, MAX_TEXT_BYTES, &bytes, err);
    if (ok)
        value_lines_feed(&source->lines, bytes.data, bytes.size);
    if (is_whole)
        value_lines_end(&source->lines);
    value_lines_free(&source->lines);
    buffer_free(&bytes);
    return ok;
}

bool value_source_read(struct value_source *source, lcdkit_error *err)
{
    if (source->kind == SOURCE_STREAM)
        return read_waiting(source, &source->has_ended, err);
    lcdkit_error cause;
    if (!(source->kind == SOURCE_FIFO ? read_fifo : read_file)(source, &cause))
        note(source->lines.receiver.notes, "%s", cause.message);
    return true;
}

void value_source_close(struct value_source *source)
{
    if (source->path)
        close_descriptor(source);
    value_lines_free(&source->lines);
}
