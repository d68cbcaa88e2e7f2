/* What the programs say. Messages go to standard error, and results to standard output. */
#ifndef CLI_COMMON_REPORT_H
#define CLI_COMMON_REPORT_H

#include "core/error.h"

void report_set_program(const char *name);
/* From now on, a further fault is printed as "fault:". The page reads each as a plain note. */
void report_mark_faults(void);
/* An lcdkit_note_handler. `place` is "script:line", or NULL. */
void report_note(void *place, const char *message);
void report_error(const lcdkit_error *err);
/* From now on, an error that begins "script:line:" stands alone, as editors expect of those. */
void report_set_script(const char *path);
/* Shows how far long work has come, if standard error is a terminal. It goes when all is done. */
void report_progress(size_t done, size_t total);

/* Writes `text` to standard output. A closed pipe is no failure. */
bool print_text(const char *text, lcdkit_error *err);

#endif
