#include "common/temporaries.h"

#if defined(_WIN32) || defined(__EMSCRIPTEN__)
void temporaries_guard(void)
{
}
#else
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "os/os.h"

/* The oldest is first, since files are put in place in about the order in which they were made. */
static struct temporary {
    struct temporary *next;
    char path[];
} * first, **end = &first;

/*
 * A handler may not wait for a mutex, so this guards the list. Its holder has all signals blocked
 * and allocates nothing, so it never waits for the thread that a handler has interrupted.
 */
static atomic_flag is_locked = ATOMIC_FLAG_INIT;

static void lock(sigset_t *mask_before)
{
    enum { RETRY_MS = 1, QUICK_TRIES = 100000 };
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, mask_before);
    for (int64_t tries = 0; atomic_flag_test_and_set(&is_locked); tries++)
        if (tries > QUICK_TRIES)
            poll(NULL, 0, RETRY_MS);
}

static void unlock(const sigset_t *mask_before)
{
    atomic_flag_clear(&is_locked);
    pthread_sigmask(SIG_SETMASK, mask_before, NULL);
}

int temporary_create(const char *path)
{
    const size_t size = strlen(path) + 1;
    struct temporary *added = calloc(1, sizeof *added + size);
    if (!added)
        return -1;
    memcpy(added->path, path, size);
    sigset_t mask;
    lock(&mask);
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, 0666), cause = errno;
    if (descriptor >= 0) {
        *end = added;
        end = &added->next;
    }
    unlock(&mask);
    if (descriptor < 0)
        free(added);
    errno = cause;
    return descriptor;
}

void temporary_forget(const char *path)
{
    sigset_t mask;
    lock(&mask);
    struct temporary **link = &first;
    while (*link && strcmp((*link)->path, path) != 0)
        link = &(*link)->next;
    struct temporary *found = *link;
    if (found)
        *link = found->next;
    if (!*link)
        end = link;
    unlock(&mask);
    free(found);
}

/* It keeps the lock, so that no other thread makes a file before the process has ended. */
static void remove_and_end(int number)
{
    sigset_t mask;
    lock(&mask);
    for (const struct temporary *file = first; file; file = file->next)
        unlink(file->path);
    signal(number, SIG_DFL);
    raise(number);
    sigfillset(&mask);
    sigdelset(&mask, number);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}

void temporaries_guard(void)
{
    static const int numbers[] = {SIGINT,  SIGTERM, SIGHUP,  SIGQUIT,
                                  SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU};
    struct sigaction old, action = {.sa_handler = remove_and_end};
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        if (sigaction(numbers[i], NULL, &old) == 0 && old.sa_handler == SIG_DFL)
            sigaction(numbers[i], &action, NULL);
}
#endif
