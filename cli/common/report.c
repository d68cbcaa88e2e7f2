#include "common/report.h"

#include <string.h>

#include "core/parse.h"
#include "io/files.h"

enum { PROGRESS_AFTER_MS = 300, PROGRESS_EVERY_MS = 100 };

static const char *program_name = "lcdkit";
static lcdkit_error script_prefix;
static bool progress_shown, marks_faults;

void report_set_program(const char *name)
{
    program_name = name;
}

void report_mark_faults(void)
{
    marks_faults = true;
}

void report_set_script(const char *path)
{
    error_set(&script_prefix, LCDKIT_OK, "%s:", path);
}

static void erase_progress(void)
{
    if (progress_shown)
        fputs("\r\033[K", stderr);
    progress_shown = false;
}

static void print_line(const char *who, const char *gap, const char *message)
{
    char line[2 * sizeof script_prefix.message + 16];
    snprintf(line, sizeof line, "%s%s%s\n", who, gap, message);
    erase_progress();
    stream_write(stderr, line, strlen(line));
}

void report_note(void *place, const char *message)
{
    lcdkit_error line;
    error_set(&line, LCDKIT_OK, "%s", place ? (const char *)place : program_name);
    const bool is_fault = strncmp(message, FAULT_MARK, strlen(FAULT_MARK)) == 0;
    print_line(line.message, is_fault && marks_faults ? ": " FAULT_MARK : ": note: ",
               is_fault ? message + strlen(FAULT_MARK) : message);
}

void report_error(const lcdkit_error *err)
{
    const size_t length = strlen(script_prefix.message);
    if (length > 0 && strncmp(err->message, script_prefix.message, length) == 0 &&
        is_digit(err->message[length]))
        print_line("", "", err->message);
    else
        print_line(program_name, ": ", err->message);
}

void report_progress(size_t done, size_t total)
{
    static int64_t due;
    if (done == 0)
        due = clock_ms() + PROGRESS_AFTER_MS;
    if (done == total) {
        erase_progress();
    } else if (clock_ms() >= due && stream_is_terminal(stderr)) {
        fprintf(stderr, "\r%s: %zu of %zu", program_name, done, total);
        progress_shown = true;
        due = clock_ms() + PROGRESS_EVERY_MS;
    }
}

bool print_text(const char *text, lcdkit_error *err)
{
    struct staged_file out;
    bool ok = staged_open(&out, "-", err);
    if (ok) {
        staged_write(&out, text, strlen(text));
        ok = staged_close(&out, err);
    }
    staged_free(&out);
    return ok;
}
