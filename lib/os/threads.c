/* For sched_getaffinity(). */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

#include "os/os.h"

/* As much as the main thread has, so that what works on one core works on several. */
enum { STACK_BYTES = 8 << 20 };

struct threads {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    void (*work)(void *context, size_t number);
    void *context;
    size_t count;
    struct member {
        struct threads *threads;
        pthread_t thread;
    } * members;
};

size_t count_cores(void)
{
#if defined(__EMSCRIPTEN__)
    return 1;
#elif defined(_WIN32)
    return (size_t)max32(pthread_num_processors_np(), 1);
#else
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
    return (size_t)max32((int32_t)sysconf(_SC_NPROCESSORS_ONLN), 1);
#endif
}

struct threads *threads_new(void)
{
    struct threads *threads = malloc(sizeof *threads);
    if (threads)
        *threads = (struct threads){.lock = PTHREAD_MUTEX_INITIALIZER,
                                    .changed = PTHREAD_COND_INITIALIZER};
    return threads;
}

static void *run_member(void *context)
{
    const struct member *member = context;
    member->threads->work(member->threads->context,
                          (size_t)(member - member->threads->members) + 1);
    return NULL;
}

size_t threads_start(struct threads *threads, size_t count,
                     void (*work)(void *context, size_t number), void *context)
{
    pthread_attr_t attributes;
    threads->work = work;
    threads->context = context;
    threads->members = calloc(count, sizeof *threads->members);
    if (!threads->members || pthread_attr_init(&attributes) != 0)
        return 0;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    for (; threads->count < count; threads->count++) {
        struct member *member = &threads->members[threads->count];
        member->threads = threads;
        if (pthread_create(&member->thread, &attributes, run_member, member) != 0)
            break;
    }
    pthread_attr_destroy(&attributes);
    return threads->count;
}

void threads_lock(struct threads *threads)
{
    pthread_mutex_lock(&threads->lock);
}

void threads_unlock(struct threads *threads)
{
    pthread_mutex_unlock(&threads->lock);
}

void threads_wait(struct threads *threads)
{
    pthread_cond_wait(&threads->changed, &threads->lock);
}

void threads_wake(struct threads *threads)
{
    pthread_cond_broadcast(&threads->changed);
}

void threads_join(struct threads *threads)
{
    for (size_t i = 0; i < threads->count; i++)
        pthread_join(threads->members[i].thread, NULL);
    pthread_cond_destroy(&threads->changed);
    pthread_mutex_destroy(&threads->lock);
    free(threads->members);
    free(threads);
}
