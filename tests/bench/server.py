"""lcdpush serve beside LCDd. Each has a 20x4 that it prints, and a free port of 127.0.0.1."""
import os
import random
import re
import select
import statistics
import subprocess
import sys
import time
from pathlib import Path

from measure import figure, table

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "commands"))
from lcdproc_rig import Client, port_of, start_lcdd

IDLE_SECONDS = 5


class Server:
    def __init__(self, process: "subprocess.Popen[bytes]", port: int) -> None:
        assert process.stdout
        self.process, self.glass, self.client = process, process.stdout.fileno(), Client(port)
        self.client.ask("hello", "screen_add s", "screen_set s -heartbeat off", "widget_add s w string")

    def printed(self, seconds: float) -> bytes:
        return os.read(self.glass, 1 << 20) if select.select([self.glass], [], [], seconds)[0] else b""

    def rest(self, seconds: float) -> None:
        time.sleep(seconds)
        while self.printed(0):
            pass

    def idle_share(self) -> str:
        def busy_ns() -> int:
            return int(Path(f"/proc/{self.process.pid}/schedstat").read_text().split()[0])

        self.rest(0.5)
        before = busy_ns()
        self.rest(IDLE_SECONDS)
        return f"{figure((busy_ns() - before) / IDLE_SECONDS / 1e7)}%"

    def delay(self, prints_every_frame: bool) -> str:
        """A frame is printed after its last bus command, so this is an upper bound."""
        chance, times = random.Random(1), []
        for number in range(1000, 1031):
            self.rest(0.03 + chance.random() / 8)
            began, seen = time.perf_counter(), b""
            self.client.send(f"widget_set s w 1 1 {number}")
            while (str(number) if prints_every_frame else "┘").encode() not in seen:
                seen += self.printed(60)
            times.append((time.perf_counter() - began) * 1000)
        return f"{figure(statistics.median(times))} ms; at most {figure(max(times))} ms"

    def memory_after(self, updates: int) -> str:
        for start in range(0, updates, 1000):
            self.client.send(*(f"widget_set s w 1 1 {{Größe {i}}}" for i in range(start, start + 1000)))
            self.client.ask()
            self.rest(0)
        resident = re.findall(r"VmRSS:\s*(\d+)", Path(f"/proc/{self.process.pid}/status").read_text())
        return f"{int(resident[0]):,} KiB"


def server() -> None:
    words = "lcdpush serve --listen 127.0.0.1:0 -p wh2004a -d sim".split()
    process = subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    lcdd, port = start_lcdd(".", subprocess.PIPE)
    try:
        ours, theirs = Server(process, port_of(process)), Server(lcdd, port)
        rows = [
            ["Share of a core, with a still screen", ours.idle_share(), theirs.idle_share()],
            ["From a line to the glass", ours.delay(False), theirs.delay(True)],
        ]
        for each in ours, theirs:
            each.client.ask("screen_set s -heartbeat on")
        rows.insert(1, ["The same with the heartbeat", ours.idle_share(), theirs.idle_share()])
        rows.append(["Memory after 10,000 updates", ours.memory_after(10_000), "not measured"])
        rows.append(["Memory after a million more", ours.memory_after(1_000_000), "not measured"])
        rows.append(["Memory after a second million", ours.memory_after(1_000_000), "not measured"])
    finally:
        process.kill()
        lcdd.kill()
    table("The server", ["Measure", "lcdpush serve", "LCDd 0.5.9"], rows)
