"""The benchmark: lcdkit and its peers in one run. docs/benchmarks.md holds the method."""
import io
import os
import re
import struct
import sys
import tempfile
import zlib
from pathlib import Path

import numpy as np
import skimage
from firmware import firmware_costs
from i2c import i2c
from icons import icon_scores
from measure import figure, mebibytes, milliseconds, run, table
from PIL import Image, ImageDraw
from scipy.ndimage import gaussian_filter
from screens import live_screen
from server import server
from shapes import FINE_PIXELS, shape_scores

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "commands"))
from harness import BUILD, DEJAVU, FONTS, SAMPLES, noise
from test_cores import chunk
from test_safety import past_the_limits

DATA = Path(skimage.__file__).parent / "data"
PHOTOS = ["astronaut.png", "camera.png", "chelsea.png", "coffee.png", "coins.png", "rocket.jpg"]
UNIFONT = FONTS / "opentype/unifont/unifont.otf"
PILLOW = """import sys
from PIL import Image
image = Image.open(sys.argv[1])
image.draft("L", (256, 256))
image = image.convert("L")
image.thumbnail((128, 128), Image.BOX)
image.convert("1").save("out.xbm")
"""


def psnr(source: Image.Image, pbm: bytes) -> float:
    blurred = [
        gaussian_filter(np.asarray(image.convert("L"), float), 1.5)
        for image in (source, Image.open(io.BytesIO(pbm)))
    ]
    return float(10 * np.log10(255**2 / np.mean((blurred[0] - blurred[1]) ** 2)))


def quality() -> None:
    commands = {
        f"lcdconv `{method}`": f"lcdconv grey.pgm --gamma 1 --dither {method} -f pbm"
        for method in ("best", "floyd")
    }
    commands["netpbm `pgmtopbm -floyd`"] = "pgmtopbm -floyd -randomseed 1 grey.pgm"
    commands['Pillow `convert("1")`'] = "cat pillow.pbm"
    scores: dict[str, list[float]] = {name: [] for name in commands}
    for photo in PHOTOS:
        grey = Image.open(DATA / photo).convert("L").resize((128, 128), Image.BOX)
        grey.save("grey.pgm")
        grey.convert("1").save("pillow.pbm")
        for name, command in commands.items():
            scores[name].append(psnr(grey, run(command)))
    table(
        "Quality",
        ["Dither", "Blurred PSNR"],
        [[name, f"{np.mean(values):.1f} dB"] for name, values in scores.items()],
    )


def icons() -> None:
    rows = []
    for title, folder, side in (
        ("Tango, 32×32", "Tango/32x32", 32),
        ("Silk, 16×16", "silk", 16),
        ("Oxygen, 128×128 to 32×32", "oxygen/base/128x128", 32),
        ("GNOME, 256×256 to 32×32", "gnome/256x256", 32),
    ):
        found = Path("/usr/share/icons", folder).rglob("*.png")
        paths = sorted(path for path in found if not path.is_symlink())
        cells = []
        for options in ("", "--dither best"):
            command = f"lcdconv --size {side}x{side} -f pbm {options}"
            scores = [
                icon_scores(Image.open(path), Image.open(io.BytesIO(run(f"{command} '{path}'"))))
                for path in paths
            ]
            cells.append("{:.1f} / {:.3f} / {:.3f}".format(*np.nanmean(scores, axis=0)))
        rows.append([title, str(len(paths)), *cells])
    table("Icons", ["Set", "Icons", "Default", "`--dither best`"], rows)


def shapes() -> None:
    run("npm install --prefix sets lucide-static@1.94.0 @mdi/svg@7.4.47")
    rows = []
    for title, folder in (("Lucide", "lucide-static/icons"), ("Material Design", "@mdi/svg/svg")):
        paths = sorted(Path("sets/node_modules", folder).glob("*.svg"))
        for side in (16, 20):
            scores: dict[str, list[tuple[float, ...]]] = {"": [], "--dither none": []}
            for path in paths[5 :: len(paths) // 200][:200]:
                drawn = run(f"rsvg-convert -b white -w {side * FINE_PIXELS} {path}")
                fine = np.asarray(Image.open(io.BytesIO(drawn)).convert("L")) < 128
                for options, found in scores.items():
                    made = run(f"lcdconv --size {side}x{side} -f pbm {options} {path}")
                    found.append(shape_scores(fine, ~np.asarray(Image.open(io.BytesIO(made)))))
            cells = [" / ".join(f"{mean:.3f}" for mean in np.nanmean(found, axis=0)) for found in scores.values()]
            rows.append([f"{title}, {side}×{side}", *cells])
    table("Shapes", ["Set", "Default", "`--dither none`"], rows)
    run("mkdir svg; cp $(ls sets/node_modules/lucide-static/icons/*.svg | head -500) svg")
    fitted, cut = milliseconds(*(f"lcdconv svg --size 16x16 -o out.h {more}" for more in ("", "--dither none")))
    table("Their speed", ["Work", "Default", "`--dither none`", "Ratio"], [["500 Lucide icons at 16×16", f"{figure(fitted)} ms", f"{figure(cut)} ms", f"{figure(fitted / cut)} ×"]])


def animation() -> None:
    Path("slow.png").write_bytes(creeping_apng(10000))
    time = milliseconds("lcdconv -p ssd1306 slow.png -o out.bin", rounds=1)[0]
    table("Animations", ["Work", "Time"], [["An APNG of 10,000 frames of 640×480, in which each frame stores one pixel", f"{figure(time / 1000)} s"]])


def creeping_apng(count: int) -> bytes:
    """A ring, over which a dotted line grows."""
    ring = Image.new("L", (640, 480), 255)
    ImageDraw.Draw(ring).ellipse((100, 50, 500, 430), outline=0, width=20)
    rows = b"".join(b"\0" + bytes(row) for row in np.asarray(ring))
    parts = [(b"IHDR", struct.pack(">IIBBBBB", 640, 480, 8, 0, 0, 0, 0)), (b"acTL", struct.pack(">II", count, 0))]
    parts += [(b"fcTL", struct.pack(">5IHHBB", 0, 640, 480, 0, 0, 1, 10, 0, 0)), (b"IDAT", zlib.compress(rows))]
    for number in range(1, count):
        parts.append((b"fcTL", struct.pack(">5IHHBB", 2 * number - 1, 1, 1, number % 640, number // 640 * 9, 1, 10, 0, 0)))
        parts.append((b"fdAT", struct.pack(">I", 2 * number) + zlib.compress(bytes([0, number % 2 * 255]))))
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunk(*part) for part in [*parts, (b"IEND", b"")])


def make_pictures() -> None:
    astronaut = Image.open(DATA / "astronaut.png").convert("RGB")
    astronaut.save("512.png")
    Image.open(DATA / "logo.png").resize((32, 32), Image.BOX).save("icon.png")
    grain = np.random.default_rng(1).normal(0, 3, (3000, 4000, 3))
    large = Image.fromarray(
        np.clip(np.asarray(astronaut.resize((4000, 3000), Image.BICUBIC)) + grain, 0, 255).astype(
            np.uint8
        )
    )
    large.save("12mp.jpg", quality=90)
    large.save("12mp.png")
    large.resize((1265, 949), Image.BOX).save("1mp.png")
    Path("pillow.py").write_text(PILLOW)


def speed() -> None:
    rows = []
    for title, path in (
        ("32×32 PNG to a header", "icon.png"),
        ("512×512 PNG", "512.png"),
        ("12 MP JPEG", "12mp.jpg"),
        ("12 MP PNG", "12mp.png"),
    ):
        default = f"lcdconv -p wg128128a {path} -o out.h"
        floyd = f"{default} --dither floyd"
        reader = "jpegtopnm" if path.endswith("jpg") else "pngtopam -mix -background white"
        scale = "" if path == "icon.png" else "| pamscale -xyfit 128 128"
        times = milliseconds(
            floyd,
            default,
            f"{reader} {path} | ppmtopgm {scale} | pgmtopbm -floyd | pbmtoxbm > out.xbm",
            f"{sys.executable} pillow.py {path}",
            f"vipsthumbnail {path} --size 128x128 -o out.v",
            rounds=11 if "12mp" in path else 31,
        )
        rows.append(
            [
                title,
                *(f"{figure(time)} ms" for time in times),
                f"{figure(min(times[2:]) / times[0])} ×",
                f"{figure(times[1] / times[0])} ×",
                f"{max(mebibytes(floyd), mebibytes(default)):.0f} MiB",
            ]
        )
    heads = ["Work", "`floyd`", "Default", "netpbm", "Pillow", "vips", "Quickest peer ÷ `floyd`"]
    table("Pictures", [*heads, "Default ÷ `floyd`", "Memory"], rows)


def fonts() -> None:
    ours = f"lcdconv font {UNIFONT} --px 16 --range 0x4e00-0x9fff --for u8g2 -o out.h"
    times = milliseconds(
        ours, f"otf2bdf -r 72 -p 16 -l 19968_40959 {UNIFONT} -o out.bdf", rounds=5, check=False
    )
    assert (
        Path("out.bdf").read_bytes().count(b"STARTCHAR") == 20992
        and "20992 glyphs" in Path("out.h").read_text()
    )
    table(
        "Fonts",
        ["Work", "lcdconv to u8g2", "otf2bdf to BDF", "Ratio", "lcdconv memory"],
        [
            [
                "Unifont's 20,992 CJK glyphs",
                *(f"{figure(time)} ms" for time in times),
                f"{figure(times[0] / times[1])} ×",
                f"{mebibytes(ours):.0f} MiB",
            ]
        ],
    )


def compression() -> None:
    frames = []
    for number in range(30):
        frame = Image.new("1", (128, 128), 1)
        draw = ImageDraw.Draw(frame)
        draw.rectangle((0, 0, 127, 127), outline=0)
        draw.text((10, 8), "Updating firmware", fill=0)
        draw.arc((48, 32, 79, 63), number * 24, number * 24 + 270, fill=0, width=3)
        draw.rectangle((8, 80, 119, 91), outline=0)
        draw.rectangle((10, 82, 10 + number * 107 // 29, 89), fill=0)
        draw.text((52, 100), f"{number * 100 // 29}%", fill=0)
        frames.append(frame)
    rows = []
    for title, pictures in (
        ("A status screen: text, spinner, bar and percentage", frames),
        ("Noise", [noise(seed, 128, 128) for seed in range(30)]),
    ):
        Path("a.pbm").write_bytes(b"".join(b"P4 128 128\n" + each.tobytes() for each in pictures))
        plain, packed = (len(run(f"lcdconv -p wg128128a a.pbm -f bin {more}")) for more in ("", "--compress"))
        rows.append([title, f"{plain:,}", f"{packed:,}", f"{figure(plain / packed)} ×"])
    table("Compression", ["30 frames of 128×128", "Bytes", "Compressed", "Ratio"], rows)
    Path("use.c").write_text(
        '#include "lcd.h"\nconst uint8_t *unpack(const uint8_t *frame, uint8_t *ram) { return lcd_unpack_to(frame, ram); }\n'
    )
    sizes = run("lcdconv firmware -p wg128128a -o lcd.h; avr-gcc -mmcu=atmega328p -Os -c use.c; avr-size use.o")
    print(f"\nThe decoder takes {int(sizes.split()[6])} bytes of an ATmega328P's flash, with avr-gcc -Os.")


def allocator() -> None:
    """The code and the RAM of the allocator, without the glyphs and their numbers."""
    run(f"lcdconv strings -p 2004 {SAMPLES}/pl.txt --cgram runtime --name menu -o menu.h")
    Path("use.c").write_text(
        '#include "menu.h"\nstatic menu_slots slots;\nvoid start(void) { menu_new_screen(&slots); }\n'
        "uint8_t code(uint8_t byte, const uint8_t **glyph) { return menu_code(&slots, byte, glyph); }\n"
    )
    listing = run("avr-gcc -mmcu=atmega328p -Os -c use.c; avr-size -A use.o").decode()
    sizes = {line.split()[0]: int(line.split()[1]) for line in listing.splitlines() if line.startswith(".")}
    table("CGRAM at run time", ["Code in flash", "RAM"], [[f"{sizes['.text']} bytes", f"{sizes['.data'] + sizes['.bss']} bytes"]])


def firmware() -> None:
    firmware_costs(BUILD / "tests/avr-cost")


def bus_time(stats: str) -> str:
    """The time is counted and not measured, so it has one more digit."""
    return figure(float(re.findall(r"([\d.]+) us", stats)[0]), digits=3) + " µs"


def live() -> None:
    rows = []
    for panel in ("wg12232a", "wg128128a"):
        stats = run(f"lcdpush pattern checker -p {panel} -d sim --stats 2>&1 >/dev/null").decode()
        rows.append(
            [f"Full frame on {panel}, counted", bus_time(stats)]
        )
    stats = run(f"lcdpush text -p wh2004a {'x' * 80} -d sim --stats 2>&1 >/dev/null").decode()
    rows.append(
        [
            "Full screen of ROM characters on wh2004a, counted",
            bus_time(stats),
        ]
    )
    host, bus = map(float, run(f"{BUILD}/tests/frame-cost").split())
    rows.append(
        [
            "Host time for a 128×128 frame of noise",
            f"{figure(host)} µs, {figure(100 * host / bus)}% of its bus time",
        ]
    )
    for count in (1000, 100000):
        with open("frames.pbm", "wb") as frames:
            for number in range(count):
                frames.write(b"P4 128 128\n" + number.to_bytes(4, "big") + bytes(2044))
        rows.append(
            [
                f"Memory after {count:,} frames",
                f"{mebibytes('lcdpush stream -p wg128128a -d sim --snapshot - < frames.pbm'):.1f} MiB",
            ]
        )
    table("Live display", ["Work", "Result"], rows)


def icon_script(count: int) -> str:
    """Its outputs are removed before each run, so that every one is written."""
    os.makedirs("icons", exist_ok=True)
    for number in range(count):
        Path(f"icons/{number}.png").write_bytes(Path("icon.png").read_bytes())
    Path(f"{count}.lcd").write_text(
        "".join(f"-p wg12232a icons/{number}.png -o made/{number}.h\n" for number in range(count))
    )
    return f"lcdconv batch {count}.lcd"


def fresh(*commands: str, rounds: int = 5) -> list[float]:
    times = []
    for command in commands * rounds:
        run("rm -rf made; mkdir made")
        times += milliseconds(command, rounds=1)
    return [float(np.median(times[at :: len(commands)])) for at in range(len(commands))]


def batches() -> None:
    batch = icon_script(500)
    small, alone = fresh(f"taskset -c 0,1 {batch}", f"taskset -c 0 {batch}", rounds=21)
    large, separate = fresh(icon_script(5000), "for n in {0..499}; do lcdconv -p wg12232a icons/$n.png -o made/$n.h; done")
    table(
        "Batches",
        ["Work", "Time", "Against the batch of 500"],
        [
            [title, f"{figure(time)} ms", f"{figure(time / small)} ×"]
            for title, time in (
                ("500 icons in a batch, on two cores", small),
                ("The same on one core", alone),
                ("500 separate runs", separate),
                ("5,000 icons in a batch", large),
            )
        ],
    )


def screen_file(items: int) -> str:
    screens = [
        f"screen s{i}\nimage {SAMPLES}/icons/battery.svg --size 16x16\nbar t --at 0,17 --size 48x6\n"
        f"text '{{t}}°' --at 60,0 --size 62x16 --font {DEJAVU} --height 15\n"
        f"text 'Page {i}' --at 0,24\ntext '{{mode}}' --at 80,24\n"
        for i in range(items // 5)
    ]
    return "defaults -p wg12232a\nvalue t -40.0..125.0\nvalue mode off,on\n" + "".join(screens)


def growth() -> None:
    for count in (50, 500):
        Path(f"items{count}.lcd").write_text(screen_file(count))
    for count in (1000, 10000):
        Path(f"{count}.pbm").write_bytes(run(f"lcdconv {SAMPLES}/logo.png -f pbm") * count)
        Path(f"{count}.txt").write_text("Größe żółć and a word or two.\n" * (count * 5 // 2))
        Path(f"arabic{count}.txt").write_text("السلام عليكم 2026 AVATAR ورحمة الله " * (count * 3 // 2))
    for rows in (50, 500):
        Path(f"sheet{rows}.pbm").write_bytes(b"P4 800 %d " % (rows * 8) + b"\x18" * (rows * 800))
    for count in (5000, 50000):
        Path(f"text{count}.lcd").write_text(
            "text -p wh2004a -f bin 'One line of a script'\n" * count
        )
    for count in (1200, 12000):
        Path(f"arrays{count}.h").write_text(
            "".join(
                f"#define a{i}_width 8\n#define a{i}_height 2\nchar a{i}_bits[] = {{1, 2}};\n"
                for i in range(count)
            )
        )
    jobs = {
        "Pixels, 1.2 million": ("lcdconv -p wg128128a 1mp.png", "lcdconv -p wg128128a 12mp.png"),
        "Frames, 1,000": ("lcdconv 1000.pbm", "lcdconv 10000.pbm"),
        "Glyphs, 2,099": tuple(
            f"lcdconv font {UNIFONT} --px 16 --range 0x4e00-{0x4E00 + count - 1}"
            for count in (2099, 20990)
        ),
        "Cells of a sheet, 5,000": tuple(
            f"lcdconv font sheet{rows}.pbm --cell 8x8 --range 0x20000-{0x20000 + rows * 100 - 1}"
            for rows in (50, 500)
        ),
        "Text, 90 kB": tuple(
            f"lcdconv text -p wg128128a --font {DEJAVU} --px 12 --file {count}.txt"
            for count in (1000, 10000)
        ),
        "Arabic and Latin in one paragraph, 83 kB": tuple(
            f"lcdconv text -p wg128128a --font {DEJAVU} --px 12 --file arabic{count}.txt"
            for count in (1000, 10000)
        ),
        "Arrays to decode, 1,200": ("lcdconv decode arrays1200.h", "lcdconv decode arrays12000.h"),
        "Items of a screen file, 50": ("lcdconv screen items50.lcd -f c", "lcdconv screen items500.lcd -f c"),
        "Script lines, 5,000": tuple(f"lcdconv batch text{count}.lcd" for count in (5000, 50000)),
    }
    rows = []
    for title, pair in jobs.items():
        times, peaks = milliseconds(*pair, rounds=5), [mebibytes(command) for command in pair]
        rows.append(
            [
                title,
                f"{figure(times[0])} ms, {peaks[0]:.0f} MiB",
                f"{figure(times[1])} ms, {peaks[1]:.0f} MiB",
                f"{figure(times[1] / times[0])} ×",
                f"{figure(peaks[1] / peaks[0])} ×",
            ]
        )
    table("Ten times the job", ["Job", "As given", "Ten times as much", "Time", "Memory"], rows)


def refusals() -> None:
    times, peaks = [], []
    for content, command, _ in past_the_limits():
        Path("in").write_bytes(content)
        times += milliseconds(command + ";", rounds=3, check=False)
        peaks.append(mebibytes(command, check=False))
    table(
        "Refusals",
        ["Inputs past a limit", "Slowest", "Most memory"],
        [[str(len(times)), f"{figure(max(times))} ms", f"{max(peaks):.0f} MiB"]],
    )


def main() -> None:
    os.environ["PATH"] = f"{BUILD}:{os.environ['PATH']}"
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        make_pictures()
        for part in (quality, icons, shapes, animation, speed, fonts, compression, allocator, firmware, live, live_screen, i2c, server, batches, growth, refusals):
            if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
                part()


main()
