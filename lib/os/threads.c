/* For sched_getaffinity(). */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

#include "os/os.h"

enum { STACK_BYTES = 4 << 20 };

struct crew {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    void (*work)(void *context, size_t number);
    void *context;
    size_t count;
    struct member {
        struct crew *crew;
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

struct crew *crew_new(void)
{
    struct crew *crew = malloc(sizeof *crew);
    if (crew)
        *crew =
            (struct crew){.lock = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};
    return crew;
}

static void *run_member(void *context)
{
    const struct member *member = context;
    member->crew->work(member->crew->context, (size_t)(member - member->crew->members) + 1);
    return NULL;
}

size_t crew_start(struct crew *crew, size_t count, void (*work)(void *context, size_t number),
                  void *context)
{
    pthread_attr_t attributes;
    crew->work = work;
    crew->context = context;
    crew->members = calloc(count, sizeof *crew->members);
    if (!crew->members || pthread_attr_init(&attributes) != 0)
        return 0;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    for (; crew->count < count; crew->count++) {
        struct member *member = &crew->members[crew->count];
        member->crew = crew;
        if (pthread_create(&member->thread, &attributes, run_member, member) != 0)
            break;
    }
    pthread_attr_destroy(&attributes);
    return crew->count;
}

void crew_lock(struct crew *crew)
{
    pthread_mutex_lock(&crew->lock);
}

void crew_unlock(struct crew *crew)
{
    pthread_mutex_unlock(&crew->lock);
}

void crew_wait(struct crew *crew)
{
    pthread_cond_wait(&crew->changed, &crew->lock);
}

void crew_wake(struct crew *crew)
{
    pthread_cond_broadcast(&crew->changed);
}

void crew_join(struct crew *crew)
{
    for (size_t i = 0; i < crew->count; i++)
        pthread_join(crew->members[i].thread, NULL);
    pthread_cond_destroy(&crew->changed);
    pthread_mutex_destroy(&crew->lock);
    free(crew->members);
    free(crew);
}
