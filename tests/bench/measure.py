"""Times shell commands, and prints Markdown tables."""
import statistics
import subprocess
import time
from pathlib import Path


def run(command: str, check: bool = True) -> bytes:
    return subprocess.run(
        ["bash", "-c", command], check=check, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ).stdout


def milliseconds(*commands: str, rounds: int = 11, check: bool = True) -> list[float]:
    """The median wall time of each command. They take turns, so that drift hits all alike."""
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(rounds):
        for command, samples in zip(commands, times):
            # A shell is started only for a pipeline or a redirection, which needs one.
            words = (
                ["bash", "-c", command]
                if any(mark in command for mark in "|<>;'")
                else command.split()
            )
            began = time.perf_counter()
            subprocess.run(words, check=check, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            samples.append((time.perf_counter() - began) * 1000)
    return [statistics.median(samples) for samples in times]


def mebibytes(command: str, check: bool = True) -> float:
    """The peak resident memory of the largest process in the command."""
    subprocess.run(
        ["/usr/bin/time", "-f", "%M", "-o", "peak", "bash", "-c", command],
        check=check,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    return int(Path("peak").read_text().split()[-1]) / 1024


def table(title: str, heads: list[str], rows: list[list[str]]) -> None:
    print(f"\n## {title}\n")
    for row in [heads, ["---"] * len(heads), *rows]:
        print("| " + " | ".join(row) + " |", flush=True)
