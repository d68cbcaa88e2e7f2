"""Tables, folders, compression, MicroPython, the common panels, and natural slips."""
import os
import random

from harness import SAMPLES, SOURCE, STRICT, Case, frames_of, noise, rows_of
from PIL import ImageDraw

UNPACK = """#include <stdio.h>
#include "firmware/unpack.h"
#include "a.h"
static uint8_t ram[A_SIZE];
int main(void) {
    for (int round = 0; round < 2; round++) {
        const uint8_t *frame = a;
        for (int i = 0; i < A_FRAMES; i++) { frame = lcd_unpack_to(frame, ram); fwrite(ram, 1, sizeof ram, stdout); }
    }
}
"""


class Projects(Case):
    def test_a_folder_becomes_a_table_in_byte_order(self):
        for name, content in (("b.pbm", "P1 1 2 1 1"), ("Z.pbm", "P1 2 1 1 0"), (".hidden.png", ""), ("notes.txt", "")):
            self.write(f"icons/{name}", content)
        self.conv("icons/", "--table", "-o", "icons.h")
        printed = self.run_c(
            '#include <stdio.h>\n#include "icons.h"\nint main(void) {\n'
            'printf("%d %d %d %d %d", ICONS_COUNT, ICONS_B, icons_table[ICONS_Z].width,\n'
            "icons_table[ICONS_B].height, icons_table[1].data[0]); return 0; }\n"
        )
        self.assertEqual(printed, b"2 1 2 2 3")
        self.write("icons/count.pbm", "P1 1 1 1")
        self.conv("icons", "--table", status=1)
        self.assert_said("count.pbm")

    def test_make_notices_a_new_file_in_a_folder(self):
        self.write("icons/a.pbm", "P1 1 1 1")
        self.write("s.lcd", "icons --table -o icons.h")
        self.write("Makefile", "icons.h:\n\tlcdconv batch s.lcd --depfile s.d\n-include s.d\n")
        self.sh("make; touch -d '1 minute ago' icons icons/* s.lcd; touch -d '1 second ago' icons.h; make -q")
        os.utime(self.dir / self.write("icons/old.pbm", "P1 1 1 1"), (1, 1))
        self.call("make")
        self.assertIn(b"ICONS_OLD", self.read("icons.h"))

    def test_the_worked_example_of_the_compressed_format(self):
        self.write("a.pbm", b"P4 48 1\n\x01\x02\xff\xff\xff\xffP4 48 1\n\x01\x02\xff\x07\xff\xff")
        self.assertEqual(
            self.hex("a.pbm", "--layout", "rows-msb", "--compress"),
            "06 00 01 02 01 02 82 FF 00 06 00 01 C2 01 07 00",
        )

    def test_the_firmware_decoder_and_decode_give_back_every_frame(self):
        library = SOURCE / "lib"
        self.call("gcc", "-c", f"-I{library}", *(library / f"firmware/{name}.c" for name in ("unpack", "canvas", "bitmap")))
        for seed in range(12):
            rng = random.Random(seed)
            width, height = rng.choice(((128, 128), (122, 32), (5, 3), (300, 70)))
            picture = noise(seed, width, height)
            frames = []
            for _ in range(5):
                x, y = rng.randrange(width), rng.randrange(height)
                ImageDraw.Draw(picture).rectangle((x, y, x + rng.randrange(99), y + rng.randrange(99)), rng.choice((0, 1)))
                frames.append(self.read(self.save("one.pbm", picture)))
            words = [self.write("a.pbm", b"".join(frames)), "--layout", rng.choice(("pages", "rows-lsb"))]
            self.conv(*words, "--compress", "-o", "a.h")
            self.call("gcc", *STRICT, f"-I{library}", self.write("main.c", UNPACK), "unpack.o", "canvas.o", "bitmap.o")
            self.assertEqual(self.call("./a.out"), self.conv(*words, "-f", "bin") * 2)
            self.assertEqual(frames_of(self.conv("decode", "a.h")), list(map(rows_of, frames)))

    def test_a_python_module_holds_the_bytes_in_framebufs_layout(self):
        picture = noise(1, 13, 9)
        self.save("class.png", picture)
        for panel, layout, value in (("ssd1306", "pages", 0), ("st7920", "rows-msb", 3), ("wg128128a", "rows-lsb", 4)):
            self.conv("-p", panel, "class.png", "--name", "x", "-o", "x.py")
            module = {}
            exec(self.read("x.py"), module)
            self.assertEqual(
                [module[name] for name in ("x", "X_WIDTH", "X_HEIGHT", "X_FORMAT")],
                [self.conv("class.png", "--layout", layout, "-f", "bin"), 13, 9, value],
            )
            self.assertEqual(self.dots("decode", "x.py"), rows_of(picture))
        exec(self.conv("class.png", "-f", "py"), {})

    def test_the_common_panels(self):
        self.write("dot.pgm", b"P5 1 1 255\n\0")
        for panel, size in (("SSD1306", 1024), ("sh1106", 1024), ("st7565", 1024), ("ks0108", 1024), ("pcd8544", 504),
                            ("st7920", 1024), ("t6963", 3840), ("ssd1306:128x32", 512)):
            self.assertEqual(self.conv("-p", panel, "dot.pgm", "--fit", "stretch", "-f", "bin"), b"\xff" * size)
            self.assertEqual(self.hex("-p", panel, "dot.pgm"), "80" if panel in ("st7920", "t6963") else "01")
            is_oled = "1306" in panel or "1106" in panel
            self.push("-p", panel, "-d", "sim", "dot.pgm", status=0 if is_oled else 2)
            self.assertEqual("cannot drive" in self.said, not is_oled)
        for panel, cells in (("1602", 32), ("lcd2004", 80), ("16x2", 32), ("wh1602b", 32)):
            self.assertEqual(self.conv("text", "-p", panel, "a", "-f", "bin")[64:], b"a".ljust(cells))

    def test_slips_get_a_pointer(self):
        self.sh(f"cp {SAMPLES}/logo.png .")
        for command, pointer in (
            ("lcdconv help", "--help"),
            ("lcdconv logo.png logo.h", "-o logo.h"),
            ("lcdconv font --size 16", "--px"),
            ("lcdconv logo.png --width 64", "--size 64x"),
            ("lcdconv font --range 0-9", "--range digits"),
            ("lcdconv logo.png -o logo.rs", "-f bin"),
            ("lcdconv logo.png -p ssd1360", "ssd1306"),
            ("lcdconv logo.png -p 1603", "hd44780"),
            ("lcdpush -p 1602 -d sim Hello", "lcdpush text"),
        ):
            self.sh(command, status=None)
            self.assertIn(self.status, (1, 2))
            self.assert_said(pointer)
        self.conv("font", "DejaVuSans.ttf", "--height", 16)
        self.assert_said("--name")
