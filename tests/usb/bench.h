/*
 * The adapter and panel behind the stand-ins. They outlive the process, as hardware does.
 *
 *   FAKE_USB_STATE    a path. The state is kept there, the glass in PATH.pbm, a report in PATH.json
 *   FAKE_USB_PANEL    what is wired up, with FAKE_USB_WIRING
 *   FAKE_USB_SIM      its garbage and its faults, as in -d sim,seed=5
 *   FAKE_USB_KILL_AT  N: the process gets SIGKILL after N bytes of commands
 */
#ifndef TESTS_USB_BENCH_H
#define TESTS_USB_BENCH_H

#include "sim/engine.h"

struct bench {
    struct engine engine;
    bool ready, in_mpsse_mode;
    char serial[32];
    int32_t channel;
    long calls, held, disturbances, mode_resets, blankings, bytes, clock_edges;
    long resets, split_commands, contention_ns, round_trips;
    uint32_t oddities;
    bool written_to[128]; /* the addresses on /dev/i2c-N */
    const char *failed_call;
};

extern struct bench bench;

void bench_claim(uint16_t release, const char *serial, int32_t channel);
void bench_set_mode(int32_t mode);
void bench_write(const uint8_t *data, size_t size);
/* For a test that looks while the process runs, or after a signal has ended it. */
void bench_save_glass(void);
/* Counts a blanking if the glass has gone dark since the last look. */
void bench_watch_glass(void);
void bench_power_cycle(void);

#endif
