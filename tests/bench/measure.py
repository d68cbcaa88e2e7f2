"""Times shell commands, and prints Markdown tables."""
import json
import shlex
import statistics
import subprocess
from pathlib import Path


def run(command: str, check: bool = True) -> bytes:
    return subprocess.run(
        ["bash", "-c", command], check=check, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ).stdout


def one_time(command: str, check: bool) -> float:
    # A shell is started only for a pipeline or a redirection, which needs one.
    if any(mark in command for mark in "|<>;'"):
        command = shlex.join(["bash", "-c", command])
    words = ["hyperfine", "--shell=none", "--runs=1", "--export-json=time.json", command]
    words += [] if check else ["--ignore-failure"]
    subprocess.run(words, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return float(json.loads(Path("time.json").read_text())["results"][0]["mean"]) * 1000


def milliseconds(*commands: str, rounds: int = 11, check: bool = True) -> list[float]:
    """The median wall time of each command. They take turns, so that drift hits all alike."""
    turns = [[one_time(command, check) for command in commands] for _ in range(rounds)]
    return [statistics.median(times) for times in zip(*turns)]


def mebibytes(command: str, check: bool = True) -> float:
    """The peak resident memory of the largest process in the command."""
    subprocess.run(
        ["/usr/bin/time", "-f", "%M", "-o", "peak", "bash", "-c", command],
        check=check,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    return int(Path("peak").read_text().split()[-1]) / 1024


def figure(value: float, digits: int = 2) -> str:
    """Rounds to significant digits. Times vary too much between runs to have more than two."""
    rounded = f"{value:.{digits - 1}e}"
    decimals = max(digits - 1 - int(rounded.split("e")[1]), 0)
    return f"{float(rounded):,.{decimals}f}"


def table(title: str, heads: list[str], rows: list[list[str]]) -> None:
    print(f"\n## {title}\n")
    for row in [heads, ["---"] * len(heads), *rows]:
        print("| " + " | ".join(row) + " |", flush=True)
