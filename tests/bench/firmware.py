"""What the firmware library costs on an ATmega328P, beside u8g2. docs/benchmarks.md holds the method."""
import shutil
from pathlib import Path

from measure import run, table

SOURCE = Path(__file__).resolve().parents[2]
# Flash, RAM and cycles of u8g2 at ab9e48b with its page buffer, for the same screen by the same method.
U8G2 = {"wg12232a": (6374, 398, 377648), "wg128128a": (6306, 411, 1159620)}
TITLES = {"wg12232a": "SED1520, 122×32", "wg128128a": "LC7981, 128×128"}


def cost(program: str, panel: str, avr_cost: Path) -> tuple[int, int, list[list[int]]]:
    """The flash, the RAM, and for each part of the program its cycles and its bytes on the bus."""
    run(f"cd tests/bench/avr; lcdconv batch assets.lcd -p {panel}")
    run(f"cd tests/bench/avr; avr-gcc -mmcu=atmega328p -std=c99 -Os -flto -Wl,--gc-sections {program} board.c -o ../../../a.elf")
    text, data, bss = map(int, run("avr-size a.elf").split()[6:9])
    lines = run(f"{avr_cost} a.elf").decode().splitlines()
    parts = [[int(word) for word in line.split()[1:]] for line in lines if line.startswith("part")]
    return text + data, data + bss + parts[-1][2], [part[:2] for part in parts[1:]]


def share(ours: int, theirs: int) -> str:
    return f"{ours:,} ({100 * ours / theirs:.0f}%)"


def firmware_costs(avr_cost: Path) -> None:
    for folder in ("tests/bench/avr", "samples/icons"):
        shutil.copytree(SOURCE / folder, folder, dirs_exist_ok=True)
    rows = []
    for panel, (their_flash, their_ram, their_cycles) in U8G2.items():
        rows.append([TITLES[panel], "u8g2", f"{their_flash:,}", str(their_ram), f"{their_cycles:,}", "the same"])
        for title, program in (("The calls of the library", "by_hand.c"), ("A screen file", "screen.c")):
            flash, ram, parts = cost(program, panel, avr_cost)
            change = f"{share(parts[1][0], their_cycles)}, {parts[1][1]} bytes" if len(parts) > 1 else ""
            rows.append(["", title, share(flash, their_flash), str(ram), share(parts[0][0], their_cycles), change])
    table("Firmware", ["Panel", "Drawn with", "Flash", "RAM", "Cycles for the picture", "For a new number"], rows)
