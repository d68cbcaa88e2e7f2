/* Removes the files that are half written when a signal ends a command. */
#ifndef COMMON_TEMPORARIES_H
#define COMMON_TEMPORARIES_H

/*
 * Call it once, at the start. A signal still ends the run, and one that is ignored stays ignored.
 * It does nothing on Windows and in the page.
 */
void temporaries_guard(void);

#endif
