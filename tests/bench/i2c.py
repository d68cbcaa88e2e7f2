"""What lcdpush and luma put on the I2C bus, counted on the same simulated panel."""
import json
import random
import sys
from pathlib import Path

from measure import run, table
from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
LUMA = f"{sys.executable} {ROOT}/tests/commands/luma_draw.py"


def count(panel: str, command: str, what: str) -> int:
    """Runs a command on a panel that lcdpush has cleared, and returns a figure of the stand-in's report."""
    bench = (
        f"env LD_PRELOAD={ROOT}/build/tests/libfake-usb.so FAKE_USB_STATE=state FAKE_USB_DEVICES=ft232h:A "
        f"FAKE_USB_PANEL={panel} FAKE_USB_WIRING=bus=i2c LCDKIT_PANEL={panel}"
    )
    run(f"rm -f state; {bench} lcdpush clear -d /dev/i2c-77; {bench} {command}")
    return int(json.loads(Path("state.json").read_text())[what])


def cost_of_last(panel: str, command: str, things: list[str], what: str = "bytes") -> int:
    """What the last of the things adds to a run that shows the others."""
    return count(panel, f"{command} {' '.join(things)}", what) - count(panel, f"{command} {' '.join(things[:-1])}", what)


def i2c() -> None:
    picture = Image.frombytes("1", (128, 64), random.Random(1).randbytes(1024))
    picture.save("one.pbm")
    picture.point(lambda level: 255 - level).save("other.pbm")
    picture.putpixel((70, 30), 0 if picture.getpixel((70, 30)) else 255)
    picture.save("dot.pbm")
    rows = []
    for panel in ("ssd1306", "sh1106"):
        for title, link, device, last, what in (
            ("bytes for a full frame", "i2c", "/dev/i2c-77", "other.pbm", "bytes"),
            ("bytes for one changed dot", "i2c", "/dev/i2c-77", "dot.pbm", "bytes"),
            ("USB round trips for a full frame on an FT232H", "ftdi", "A", "other.pbm", "round_trips"),
        ):
            commands = (f"lcdpush -d {device} --delay 1ms", f"{LUMA} {link} {panel}")
            rows.append([f"{panel.upper()}: {title}", *(f"{cost_of_last(panel, each, ['one.pbm', last], what):,}" for each in commands)])
    ours = []
    for text in ("c", "c" * 11):
        Path("screens").write_text(f"a\fb\f{text}\f")
        ours.append(count("wh2004a", "lcdpush stream --text -d /dev/i2c-77 < screens", "bytes"))
    theirs = [count("wh2004a", f"{LUMA} i2c hd44780 a b {text}", "bytes") for text in ("c", "c" * 11)]
    rows.append(["Backpack: bytes for one more character", *(f"{(more - few) / 10:g}" for few, more in (ours, theirs))])
    table("I²C", ["Work", "lcdpush", "luma"], rows)
