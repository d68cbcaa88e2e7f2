/*
 * A clock that skips the short sleeps. lcdpush waits for a silent adapter in steps of a
 * millisecond, and the tests would spend most of their time there. Longer sleeps, which pace
 * frames, stay real.
 */
#include <stdatomic.h>
#include <stdint.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

enum { NS_IN_SECOND = 1000000000, LONGEST_SKIPPED_NS = 25000000 };

static _Atomic int64_t skipped_ns;

static int read_clock(clockid_t clock, struct timespec *now)
{
    const int result = (int)syscall(SYS_clock_gettime, clock, now);
    if (result == 0 && clock == CLOCK_MONOTONIC) {
        const int64_t ns = now->tv_nsec + skipped_ns;
        now->tv_sec += ns / NS_IN_SECOND;
        now->tv_nsec = ns % NS_IN_SECOND;
    }
    return result;
}

static int sleep_or_skip(const struct timespec *time, struct timespec *left)
{
    if (time->tv_sec > 0 || time->tv_nsec > LONGEST_SKIPPED_NS)
        return (int)syscall(SYS_nanosleep, time, left);
    skipped_ns += time->tv_nsec;
    return 0;
}

#pragma GCC visibility push(default)
extern __typeof__(read_clock) clock_gettime __attribute__((alias("read_clock")));
extern __typeof__(sleep_or_skip) nanosleep __attribute__((alias("sleep_or_skip")));
