/* Gathers the faults of a file, so that one run reports all of them. */
#ifndef LCDKIT_STRINGS_FAULTS_H
#define LCDKIT_STRINGS_FAULTS_H

#include "core/floods.h"

/* Start with `notes` set. The first fault becomes the error, and each later one a note. */
struct faults {
    const struct notes *notes;
    const struct notes *each_fault; /* if set, it gets every fault, and `notes` gets none */
    struct floods *floods;          /* or NULL, to give every note */
    bool strict;
    size_t count;
    bool has_unnamed; /* some faults were only counted */
    lcdkit_error first;
};

void fault_at(struct faults *faults, const char *label, size_t line, const char *format, ...)
    PRINTF_LIKE(4);
/* For what may be a mistake, and still leaves a result: a fault if `strict`, and else a note. */
void warn_at(struct faults *faults, const char *label, size_t line, const char *format, ...)
    PRINTF_LIKE(4);
/* The same for a place that is already spelled, such as "file:line". */
void warn_about(struct faults *faults, const char *place, const char *format, ...) PRINTF_LIKE(3);
/* Takes the error of a step that failed. `place`, such as "file:line", is put before it. */
void fault_take(struct faults *faults, const char *place, const lcdkit_error *cause);
/* Fails if there was any fault. */
bool faults_check(const struct faults *faults, lcdkit_error *err);

#endif
