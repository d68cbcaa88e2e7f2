#include "lcdpush/throttle.h"

#include <inttypes.h>
#include <string.h>

#include "common/report.h"
#include "core/parse.h"
#include "os/os.h"

/* The pause doubles, so a fault that stays ends up as 24 lines a day. */
enum { FIRST_QUIET_MS = 60 * 1000, LONGEST_QUIET_MS = 60 * 60 * 1000 };

static uint64_t hash_of_kind(const char *message)
{
    uint64_t hash = 1;
    bool is_in_name = false;
    for (const char *c = message; *c; c++) {
        const char *quote_end = *c == '\'' && !is_in_name ? strchr(c + 1, '\'') : NULL;
        is_in_name = is_word_character(*c) && (is_in_name || !is_digit(*c));
        if (quote_end)
            c = quote_end;
        else if (is_in_name)
            hash = hash * 1000003 + (uint8_t)*c;
    }
    return hash;
}

static struct note_kind *find_kind(struct throttle *throttle, uint64_t hash, int64_t now)
{
    struct note_kind *unused = NULL;
    for (struct note_kind *kind = throttle->kinds; kind < throttle->kinds + THROTTLE_KINDS;
         kind++) {
        if (kind->quiet_ms && kind->hash == hash)
            return kind;
        if (!unused && (!kind->quiet_ms || now - kind->quiet_until > LONGEST_QUIET_MS))
            unused = kind;
    }
    if (!unused)
        return &throttle->others;
    throttle->others.held += unused->held;
    *unused = (struct note_kind){.hash = hash};
    return unused;
}

void throttle_note(void *context, const char *message)
{
    const int64_t now = clock_ms();
    struct note_kind *kind = find_kind(context, hash_of_kind(message), now);
    if (kind->quiet_ms && now < kind->quiet_until) {
        kind->held++;
        return;
    }
    if (kind->held)
        note(&(struct notes){.handler = report_note},
             "%s (%" PRIu64 " similar notes were held back)", message, kind->held);
    else
        report_note(NULL, message);
    kind->quiet_ms = clamp32(2 * kind->quiet_ms, FIRST_QUIET_MS, LONGEST_QUIET_MS);
    kind->quiet_until = now + kind->quiet_ms;
    kind->held = 0;
}

void throttle_finish(const struct throttle *throttle)
{
    uint64_t held = throttle->others.held;
    for (size_t i = 0; i < THROTTLE_KINDS; i++)
        held += throttle->kinds[i].held;
    if (held)
        note(&(struct notes){.handler = report_note},
             "repeated notes that were held back: %" PRIu64, held);
}
