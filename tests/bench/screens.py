"""What 'lcdpush screen' costs, with the screens of samples/monitor on the simulator."""
import re
import statistics
import subprocess
import time
from pathlib import Path

from measure import figure, mebibytes, table

SCREENS = Path(__file__).resolve().parents[2] / "samples/monitor"
PANELS = ("wg128128a", "wg12232a", "wh2004a", "ssd1306")
IDLE_SECONDS = 5
LATENCY_ROUNDS = 101


def command(panel: str) -> list[str]:
    return ["lcdpush", "screen", str(SCREENS / f"{panel}.lcd"), "-d", "sim"]


def processor_ns(pid: int) -> int:
    return int(Path(f"/proc/{pid}/schedstat").read_text().split()[0])


def idle_share(*options: str) -> str:
    with subprocess.Popen([*command("ssd1306"), *options], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as lcdpush:
        time.sleep(1)
        before = processor_ns(lcdpush.pid)
        time.sleep(IDLE_SECONDS)
        return f"{figure((processor_ns(lcdpush.pid) - before) / IDLE_SECONDS / 1e7)}%"


def memory(updates: int) -> str:
    lines = ("cpu={}\n", '{{"memory": {}}}\n', "host=machine {}\n", "disk=1{}\n")
    Path("values.txt").write_text("".join(lines[i % 4].format(i % 101) for i in range(updates)))
    return f"{mebibytes(' '.join(command('ssd1306')) + ' < values.txt'):.1f} MiB"


def change_minutes(panel: str, rounds: int) -> tuple[list[float], list[float]]:
    """The milliseconds until each frame is printed, and the totals of --stats."""
    times = []
    pipe = subprocess.PIPE
    with subprocess.Popen([*command(panel), "--stats"], stdin=pipe, stdout=pipe, stderr=pipe) as lcdpush:
        assert lcdpush.stdin and lcdpush.stdout
        for i in range(rounds + 1):
            start = time.perf_counter()
            if i:
                lcdpush.stdin.write(b"minute=%d\n" % (7 + i % 2))
                lcdpush.stdin.flush()
            while not lcdpush.stdout.readline().startswith("└".encode()):
                assert lcdpush.poll() is None
            times.append((time.perf_counter() - start) * 1000)
        stats = re.search(rb"(\d+) bus cycles, ([\d.]+) us bus time, (\d+) USB", lcdpush.communicate()[1])
    assert stats
    return times[1:], [float(total) for total in stats.groups()]


def live_screen() -> None:
    rows = [
        ["Share of a core when idle", idle_share()],
        ["The same with `--watch`", idle_share("--watch")],
        *([f"Memory after {updates:,} updates", memory(updates)] for updates in (1000, 1000000)),
    ]
    table("A live screen", ["Work", "Result"], rows)
    rows = []
    for panel in PANELS:
        cycles, bus_us, usb = (after - before for before, after in zip(change_minutes(panel, 0)[1], change_minutes(panel, 1)[1]))
        host_ms = statistics.median(change_minutes(panel, LATENCY_ROUNDS)[0])
        rows.append([panel, f"{cycles:,.0f}", f"{usb:,.0f}", f"{figure(bus_us / 1000)} ms", f"{figure(host_ms)} ms"])
    table("One changed digit", ["Panel", "Bus bytes", "USB bytes", "Bus time, counted", "Host time, from the line to the last command"], rows)
