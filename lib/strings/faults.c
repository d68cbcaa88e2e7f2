#include "strings/faults.h"

#include <stdarg.h>
#include <stdio.h>

void fault_take(struct faults *faults, const char *place, const lcdkit_error *cause)
{
    lcdkit_error fault = *cause;
    error_prefix(&fault, "%s", place);
    if (faults->count == 0)
        faults->first = fault;
    if (faults->each_fault)
        note(faults->each_fault, "%s", fault.message);
    else if (faults->count > 0)
        note(faults->notes, FAULT_MARK "%s", fault.message);
    faults->count++;
}

void fault_at(struct faults *faults, const char *label, size_t line, const char *format, ...)
{
    lcdkit_error cause, place;
    char text[sizeof cause.message];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    error_set(&cause, LCDKIT_ERROR_DATA, "%s", text);
    error_set(&place, LCDKIT_OK, "%s:%zu", label, line);
    fault_take(faults, place.message, &cause);
}

void warn_about(struct faults *faults, const char *place, const char *format, ...)
{
    lcdkit_error cause;
    char text[sizeof cause.message];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    error_set(&cause, LCDKIT_ERROR_DATA, "%s", text);
    if (faults->strict)
        fault_take(faults, place, &cause);
    else
        note(faults->notes, "%s: %s", place, text);
}

void warn_at(struct faults *faults, const char *label, size_t line, const char *format, ...)
{
    char text[sizeof faults->first.message];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    lcdkit_error place;
    error_set(&place, LCDKIT_OK, "%s:%zu", label, line);
    warn_about(faults, place.message, "%s", text);
}

bool faults_check(const struct faults *faults, lcdkit_error *err)
{
    if (faults->count == 0)
        return true;
    *err = faults->first;
    if (faults->count > 1)
        error_set(
            err, err->status, "%s (the first of %zu faults; the lines with 'fault:' %s the others)",
            faults->first.message, faults->count, faults->has_unnamed ? "name some of" : "name");
    return false;
}
