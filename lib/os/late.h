/*
 * Calls into a library that is loaded at its first use. Given a list of its functions,
 *
 *     #define WEBP(X) X(WebPDemux) X(WebPDemuxDelete)
 *
 * LATE_FUNCTIONS(WEBP) is the members of a struct of typed pointers, and late_load() fills one.
 * Where there are no shared libraries, LCDKIT_LINK_ALL makes them point to the linked functions.
 */
#ifndef OS_LATE_H
#define OS_LATE_H

#include "os/os.h"

#define LATE_MEMBER(function) __typeof__(function) *(function);
#define LATE_FUNCTIONS(list) list(LATE_MEMBER)

#ifdef LCDKIT_LINK_ALL
#define LATE_ADDRESS(function) function,
#define late_load(functions, list, name, version)                                                  \
    (*(functions) = (__typeof__(*(functions))){list(LATE_ADDRESS)}, true)
#else
#define LATE_NAME(function) #function " "
#define late_load(functions, list, name, version)                                                  \
    library_load(name, version, list(LATE_NAME), functions)
#endif

#endif
