#include "sim/vcd.h"

#include <inttypes.h>
#include <string.h>

#include "sim/settings.h"

enum { TICK_NS = 10, TAIL_NS = 1000 };

static void put(struct vcd *vcd, const char *text)
{
    staged_write(&vcd->file, text, strlen(text));
}

static void put_time(struct vcd *vcd, int64_t now)
{
    char line[32];
    snprintf(line, sizeof line, "#%" PRId64 "\n", now / TICK_NS);
    put(vcd, line);
}

bool vcd_open(struct vcd *vcd, const char *path, uint32_t signals, lcdkit_error *err)
{
    *vcd = (struct vcd){.signals = signals, .time = -1};
    if (!staged_open(&vcd->file, path, err)) {
        staged_free(&vcd->file);
        return false;
    }
    put(vcd, "$timescale 10 ns $end\n$scope module lcd $end\n");
    for (int32_t signal = 0; signal <= LINE_SDA; signal++) {
        const char *name = signal == LINE_SCL   ? "scl"
                           : signal == LINE_SDA ? "sda"
                                                : signal_name((enum signal)signal);
        char line[48];
        snprintf(line, sizeof line, "$var wire 1 %c %s $end\n", 'A' + signal, name);
        put(vcd, signals & SIGNAL_BIT(signal) ? line : "");
    }
    put(vcd, "$upscope $end\n$enddefinitions $end\n");
    return true;
}

void vcd_record(struct vcd *vcd, int64_t now, uint32_t levels, uint32_t unknown)
{
    const uint32_t changed =
        vcd->signals &
        (vcd->time < 0 ? UINT32_MAX : (levels ^ vcd->levels) | (unknown ^ vcd->unknown));
    if (!changed)
        return;
    if (now != vcd->time)
        put_time(vcd, now);
    for (int32_t signal = 0; signal <= LINE_SDA; signal++) {
        const char line[] = {"01xx"[(levels >> signal & 1) | (unknown >> signal & 1) << 1],
                             (char)('A' + signal), '\n', '\0'};
        put(vcd, changed & SIGNAL_BIT(signal) ? line : "");
    }
    vcd->time = now;
    vcd->levels = levels;
    vcd->unknown = unknown;
}

bool vcd_close(struct vcd *vcd, lcdkit_error *err)
{
    put_time(vcd, vcd->time + TAIL_NS);
    const bool ok =
        staged_close(&vcd->file, err) && (vcd->time <= 0 || staged_commit(&vcd->file, err));
    staged_free(&vcd->file);
    return ok;
}
