"""Runs the test groups of a build, and prints a line for each: tests/run.py BUILD [GROUP...]"""
import json
import os
import re
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass
class Result:
    name: str
    counts: Counter[str]
    skips: list[str]
    seconds: float
    output: str


def tally(counts: Counter[str]) -> str:
    return ", ".join(f"{counts[kind]} {kind}" for kind in ("passed", "failed", "skipped"))


def count(output: str, status: int) -> Counter[str]:
    """From the closing line of commands/run.py, of a fuzz replay, or of Criterion."""
    closing = re.search(r"^(\d+) passed, (\d+) failed(?:, (\d+) skipped)?$", output, re.M)
    closing = closing or re.search(r"Passing: (\d+) \| Failing: (\d+)()", output)
    passed, failed, skipped = (int(n or 0) for n in closing.groups()) if closing else (0, 1, 0)
    # A group that ends badly has failed, whatever it counted.
    return Counter(passed=passed, failed=max(failed, status != 0), skipped=skipped)


def run(group: dict[str, Any]) -> Result:
    properties = {each["name"]: each["value"] for each in group["properties"]}
    added = dict(setting.split("=", 1) for setting in properties.get("ENVIRONMENT", []))
    began = time.monotonic()
    done = subprocess.run(
        group["command"],
        cwd=properties["WORKING_DIRECTORY"],
        env={**os.environ, **added},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        check=False,
    )
    output = done.stdout.decode(errors="replace")
    skips = re.findall(r"^skipped \S+: (.*)", output, re.M)
    seconds = time.monotonic() - began
    return Result(group["name"], count(output, done.returncode), skips, seconds, output)


def main(build: str, *wanted: str) -> int:
    listing = json.loads(subprocess.check_output(["ctest", "--show-only=json-v1"], cwd=build))
    groups = [each for each in listing["tests"] if re.search("|".join(wanted), each["name"])]
    # The longest groups of the last run go first, so that no core idles at the end.
    record = Path(build, "test-seconds.json")
    seconds: dict[str, float] = json.loads(record.read_text()) if record.exists() else {}
    groups.sort(key=lambda group: -seconds.get(group["name"], 0))
    total: Counter[str] = Counter()
    skips: Counter[str] = Counter()
    # Some tests wait for a clock or a signal, and others use the cores meanwhile.
    with ThreadPoolExecutor(2 * (os.cpu_count() or 1)) as pool:
        for result in pool.map(run, groups):
            counts = ", ".join(f"{n} {kind}" for kind, n in result.counts.items() if n)
            verdict = "FAIL" if result.counts["failed"] else "ok"
            print(f"{verdict:5}{result.name:20}{result.seconds:6.1f} s  {counts}", flush=True)
            if result.counts["failed"]:
                print(result.output, flush=True)
            total.update(result.counts)
            skips.update(result.skips)
            seconds[result.name] = result.seconds
    record.write_text(json.dumps(seconds))
    print()
    for reason, number in sorted(skips.items()):
        print(f"skipped ({number}): {reason}")
    print(tally(total))
    return int(total["failed"] > 0 or total["passed"] == 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
