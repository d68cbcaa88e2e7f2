#include "os/pipeline.h"

#include <stdlib.h>
#include <string.h>

#include "os/os.h"

struct slot {
    bool ready, prepared;
    lcdkit_error err;
};

struct run {
    const struct pipeline *pipeline;
    struct threads *threads; /* whose lock guards all that follows */
    size_t taken, finished;
    bool ended;
    struct slot *slots; /* a ring of `lead` */
};

static bool finish(const struct pipeline *pipeline, size_t index, bool prepared, lcdkit_error *err)
{
    return pipeline->finish ? pipeline->finish(pipeline->context, index, prepared, err) : prepared;
}

/* Called with the lock held. False if there is nothing to take just now. */
static bool prepare_next(struct run *run, size_t worker)
{
    const struct pipeline *pipeline = run->pipeline;
    if (run->taken == pipeline->count || run->taken == run->finished + pipeline->lead)
        return false;
    const size_t index = run->taken++;
    struct slot *slot = &run->slots[index % pipeline->lead];
    threads_unlock(run->threads);
    slot->prepared = pipeline->prepare(pipeline->context, index, worker, &slot->err);
    threads_lock(run->threads);
    slot->ready = true;
    threads_wake(run->threads);
    return true;
}

static void help(void *context, size_t worker)
{
    struct run *run = context;
    threads_lock(run->threads);
    while (!run->ended && run->taken < run->pipeline->count)
        if (!prepare_next(run, worker))
            threads_wait(run->threads);
    threads_unlock(run->threads);
}

static bool lead(struct run *run, bool helps, lcdkit_error *err)
{
    const struct pipeline *pipeline = run->pipeline;
    bool ok = true;
    threads_lock(run->threads);
    while (ok && run->finished < pipeline->count) {
        struct slot *slot = &run->slots[run->finished % pipeline->lead];
        if (!slot->ready) {
            if (!helps || !prepare_next(run, 0))
                threads_wait(run->threads);
            continue;
        }
        threads_unlock(run->threads);
        if (!slot->prepared)
            *err = slot->err;
        ok = finish(pipeline, run->finished, slot->prepared, err);
        threads_lock(run->threads);
        slot->ready = false;
        run->finished++;
        threads_wake(run->threads);
    }
    run->ended = true;
    threads_wake(run->threads);
    threads_unlock(run->threads);
    return ok;
}

bool pipeline_run(const struct pipeline *pipeline, lcdkit_error *err)
{
    const size_t most = min_size(min_size(pipeline->workers, pipeline->count),
                                 pipeline->in_turn ? 2 : MOST_WORKERS),
                 workers = most > 1 ? min_size(most, count_cores()) : 1;
    struct run run = {pipeline,
                      .slots = workers > 1 ? calloc(pipeline->lead, sizeof *run.slots) : NULL};
    run.threads = run.slots ? threads_new() : NULL;
    bool ok = true;
    if (run.threads) {
        const bool alone = threads_start(run.threads, workers - 1, help, &run) == 0;
        ok = lead(&run, alone || !pipeline->in_turn, err);
        threads_join(run.threads);
    }
    for (size_t i = 0; !run.threads && ok && i < pipeline->count; i++)
        ok = finish(pipeline, i, pipeline->prepare(pipeline->context, i, 0, err), err);
    free(run.slots);
    return ok;
}

void hold_note(void *held, const char *message)
{
    buffer_add(&((struct held_notes *)held)->messages, message, strlen(message) + 1);
}

void release_notes(struct held_notes *held, const struct notes *notes)
{
    const char *text = buffer_string(&held->messages);
    for (size_t at = 0; notes && notes->handler && at < held->messages.size;
         at += strlen(text + at) + 1)
        notes->handler(notes->context, text + at);
    buffer_free(&held->messages);
}
