/*
 * Calls into a library that is loaded at its first use. Given a list of its functions,
 *
 *     #define WEBP(X) X(WebPDemux) X(WebPDemuxDelete)
 *
 * LAZY_FUNCTIONS(WEBP) is the members of a struct of typed pointers, and lazy_load() fills one.
 * Where there are no shared libraries, LCDKIT_LINK_ALL makes them point to the linked functions.
 */
#ifndef OS_LAZY_LOAD_H
#define OS_LAZY_LOAD_H

#include "os/os.h"

#define LAZY_MEMBER(function) __typeof__(function) *(function);
#define LAZY_FUNCTIONS(list) list(LAZY_MEMBER)

#ifdef LCDKIT_LINK_ALL
#define LAZY_ADDRESS(function) function,
#define lazy_load(functions, list, name, version)                                                  \
    (*(functions) = (__typeof__(*(functions))){list(LAZY_ADDRESS)}, true)
#else
#define LAZY_NAME(function) #function " "
#define lazy_load(functions, list, name, version)                                                  \
    library_load(name, version, list(LAZY_NAME), functions)
#endif

#endif
