/* A record of the signals as a Value Change Dump, for PulseView and GTKWave. */
#ifndef SIM_VCD_H
#define SIM_VCD_H

#include "io/files.h"

struct vcd {
    struct staged_file file;
    uint32_t signals, levels, unknown;
    int64_t time; /* of the last change, or -1 */
};

/* `signals` is a set of SIGNAL_BITs. If this succeeds, end with vcd_close(). */
bool vcd_open(struct vcd *vcd, const char *path, uint32_t signals, lcdkit_error *err);
/* Lines in `unknown` are toggling faster than is worth recording. */
void vcd_record(struct vcd *vcd, int64_t now, uint32_t levels, uint32_t unknown);
/* Puts the file in its place, unless nothing was recorded. */
bool vcd_close(struct vcd *vcd, lcdkit_error *err);

#endif
