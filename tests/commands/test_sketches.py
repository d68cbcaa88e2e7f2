"""The sketches of -f ino: compiled unchanged, with Arduino's real core or with mocks, they show the dots of the preview."""
import re
import shlex
import subprocess

from harness import DEJAVU, QUICK_LINK, SAMPLES, STRICT, frames_of, needs_toolchain, noise
from PIL import Image
from sketch_rig import SketchCase
from test_recipes import MOCKS, glass_cells, glass_dots, in_corner, inked, screen

GRAPHIC_MODULES = ["wg12232e", "wg12232a", "mc122032c6w", "wg128128a"]
OLEDS = ["ssd1306", "sh1106"]
SMALL_OLEDS = [f"ssd1306:{size}" for size in ("128x32", "96x16", "72x40", "64x48")] + ["sh1106:72x40", "sh1106:132x64"]
DELAY_MS = 150


class ShowingCase(SketchCase):
    """A case is the words of a conversion, and those of the preview that its sketch must show."""

    def setUp(self):
        super().setUp()
        still = noise(7, 13, 11)
        self.save("still.png", still)
        self.save("other.png", noise(9, 5, 12))
        self.save("sprite.png", Image.merge("LA", (still.convert("L"), noise(8, 13, 11).convert("L"))))
        frames = [noise(seed, 10, 8).convert("L") for seed in range(3)]
        self.save("moving.gif", frames[0], save_all=True, append_images=frames[1:], duration=DELAY_MS)
        self.write("rows.txt", "a = Hi %d\n| you\nb = other\n")
        self.write("row.txt", "a = gęś\n")
        self.write("ui.lcd", 'value level 0..100 --example 42\ntext "Up {level}" --at 0,0\n')
        self.conv("image", "still.png", "--size", "13x11", "-o", "old.h")
        self.sketches = 0

    def pictures(self):
        size = "--threshold 128 --size"
        return [
            f"image still.png {size} 13x11",
            f"image sprite.png --mask {size} 13x11",
            f"image moving.gif {size} 10x8",
            (f"image still.png other.png --table {size} 13x11", f"image still.png {size} 13x11"),
            "text Hello",
            "decode old.h",
        ]

    def fonts(self, library):
        font = f"--for {library} --px 8" if library == "u8x8" else f"--for {library} --px 11"
        self.write("hello.txt", "a = Hello\n")
        return [(f"font {DEJAVU} --chars Helo {font}", f"strings hello.txt --font {DEJAVU} {font}"), f"strings rows.txt --font {DEJAVU} {font}"]

    def cells(self):
        return ["text gęś", "image moving.gif --size 10x8", "strings row.txt", "strings rows.txt --cgram runtime", "screen ui.lcd"]

    def frames(self, folder, panel, moves):
        """The dots of each picture that the sketch shows."""
        milliseconds = (16 if panel == "wg128128a" else 8) * DELAY_MS * moves  # Its 2 KB take long to send.
        return [inked(rows) for rows in self.sketch_frames(folder, panel, milliseconds)[moves:]]

    def check(self, panel, cases, options="", name=None):
        for case in cases:
            words, previewed = (f"{each} -p {panel} {options}" for each in ((case, case) if isinstance(case, str) else case))
            with self.subTest(words=words, name=name):
                self.sketches += 1
                folder = f"sketch{self.sketches}"
                self.make_sketch(words, folder, name)
                moves = "moving" in words
                wanted = [*map(inked, frames_of(self.conv(*shlex.split(previewed), "-f", "pbm")))][: 3 if moves else 1]
                shown = self.frames(folder, panel, moves)
                self.assertTrue(wanted[0])
                # A library places text by its own rules, and an animation must begin again.
                if "--px" in words:
                    shown, wanted = [*map(in_corner, shown)], [*map(in_corner, wanted)]
                self.assertEqual(shown[:4], wanted + wanted[:moves])


@needs_toolchain
class WithNoLibrary(ShowingCase):
    def test_a_screen_and_a_whole_picture_on_each_panel(self):
        others = ["sed1520:122x32,select=cs,mpu=80", "lc7981:240x128,hp=6", "ssd1306:100x20,column=9"]
        for panel in (*GRAPHIC_MODULES, *OLEDS, *SMALL_OLEDS, *others):
            self.check(panel, ["screen ui.lcd", f"image {SAMPLES}/photo.jpg"])
        for panel in ("hd44780:16x1", "hd44780:40x4"):
            self.check(panel, ["screen ui.lcd", "text 'Hello world'"])
        self.check("wg128128a", ["screen ui.lcd", "text Hello"], "--mode char")

    def test_each_kind_of_result(self):
        packed = ["image moving.gif --threshold 128 --size 10x8 --compress", "text Hello --compress"]
        for panel in ("wg12232a", "wg128128a", *OLEDS):
            self.check(panel, [*self.pictures(), *self.fonts("lcdkit"), *packed, "strings row.txt"])
        self.check("wh2004a", self.cells())

    def test_the_sample_screens_fit_an_uno(self):
        for index, file in enumerate(sorted([*SAMPLES.glob("screens/*.lcd"), *SAMPLES.glob("monitor/*.lcd")])):
            with self.subTest(file=file.name):
                self.make_sketch(f"screen {file}", f"ui{index}")
                panel = re.search(r"defaults -p (\S+)", file.read_text())[1]
                self.assertEqual(self.sketch_glass(f"ui{index}", panel), frames_of(self.conv("screen", file, "-f", "pbm"))[0])

    def test_a_turned_panel(self):
        cases = [("wg128128a", "screen ui.lcd"), ("wg128128a", "text Hello --for lcdkit"), ("ssd1306", "screen ui.lcd"), ("ssd1306", "text Hello")]
        for index, (panel, words) in enumerate(cases):
            with self.subTest(panel=panel, words=words):
                words += f" -p {panel},rotate=90"
                self.make_sketch(words, f"turned{index}")
                upright = self.dots(*words.split())
                self.assertEqual(self.sketch_glass(f"turned{index}", panel), ["".join(column) for column in zip(*upright[::-1])])

    def test_the_clock_runs_and_a_value_that_is_set_is_shown(self):
        self.write("ui.lcd", self.read("ui.lcd").decode() + "image moving.gif --at 60,0 --size 10x8 --threshold 128\n")
        for panel in ("wg12232a", "ssd1306"):
            sketch = self.make_sketch(f"screen ui.lcd -p {panel}", panel, "ui")
            self.write(f"{panel}/ui.ino", sketch.replace("//     now.level = 42;", "now.level = 7;"))
            first, *later = self.sketch_frames(panel, panel, 8 * DELAY_MS)
            self.assertEqual(first, self.dots("screen", "ui.lcd", "-p", panel))
            wanted = [self.dots("screen", "ui.lcd", "-p", panel, "--set", "level=7", "--time", f"{frame * DELAY_MS}ms") for frame in range(3)]
            self.assertEqual({*map(tuple, later)}, {*map(tuple, wanted)})

    def test_a_picture_may_have_any_name(self):
        picture, font = self.pictures()[0], self.fonts("lcdkit")[0]
        for panel in ("wg12232a", "ssd1306"):
            own = re.sub(r"//.*|/\*(?s:.*?)\*/|#.*", "", self.conv(*picture.split(), "-p", panel, "-f", "ino").decode())
            words = {*re.findall(r"(?<![.\w])[a-z][A-Za-z0-9]*\b", own)} - {"const", "for", "if", "int", "sizeof", "static", "void"}
            for name in sorted(words | {"lcd", "lcd_bitmap", "square", "Wire", "Serial"}):
                self.check(panel, [picture], f"--name {name}", name)
            for name in ("lcd", "lcd_font", "font", "setup"):
                self.check(panel, [font], f"--name {name}", name)
        for name in ("lcd", "row", "frame", "loop"):
            self.check("1602", self.cells()[:2], f"--name {name}", name)
        self.save("lcd.png", noise(1, 13, 11))
        self.save("my_lcd.png", noise(2, 13, 11))
        self.check("wg12232a", ["image lcd.png my_lcd.png --size 13x11"])


@needs_toolchain
class WithMocks(ShowingCase):
    def run_on_mock(self, folder):
        """What the mock shows at each delay of loop(), and then at the end."""
        (sketch,) = (self.dir / folder).glob("*.ino")
        flags = ["-std=c++11", *STRICT, *QUICK_LINK, "-fno-rtti", "-fno-exceptions", "-fno-pie", "-no-pie", f"-I{MOCKS}/arduino", f"-I{MOCKS}"]
        self.call("g++", *flags, "-include", "core.h", "-x", "c++", sketch)
        return [bytes.fromhex(word.split(":")[0]) for word in self.call("./a.out").decode().splitlines()[-1].split()]

    def frames(self, folder, panel, moves):
        return [*map(glass_dots, self.run_on_mock(folder))]

    def check_library(self, library, panel, names, has_screens=False):
        self.check(panel, self.pictures() + ["screen ui.lcd"] * has_screens, f"--for {library}")
        self.check(panel, self.fonts(library))
        for name in (*names, "setup", "loop", "x", "frame"):
            self.check(panel, self.pictures()[2:3], f"--for {library} --name {name}", name)

    def test_gfx(self):
        self.check_library("gfx", "ssd1306", ["display", "Wire"], has_screens=True)
        self.check("sh1106", ["text Hello"], "--for gfx")

    def test_u8g2(self):
        self.check_library("u8g2", "ssd1306", ["u8g2"], has_screens=True)

    def test_u8x8(self):
        self.check_library("u8x8", "ssd1306", ["u8x8"])

    def test_thingpulse(self):
        self.check_library("thingpulse", "ssd1306", ["display"])

    def test_glcd(self):
        self.check_library("glcd", "ks0108:128x64", ["display", "GLCD"])

    def test_liquidcrystal(self):
        cases = [("text gęś --name lcd", "gęś"), ("text gęś --name setup", "gęś"), ("strings row.txt", "gęś"), ("screen ui.lcd", "Up 42")]
        for index, (words, text) in enumerate(cases):
            with self.subTest(words=words):
                self.make_sketch(f"{words} -p 1602 --for liquidcrystal", f"cells{index}")
                self.assertEqual([*map(glass_cells, self.run_on_mock(f"cells{index}"))], [screen(text)])


class Writing(SketchCase):
    def test_each_refusal_names_a_way_out_that_works(self):
        picture = f"image {self.dot_png()}"
        for words, advice, mended in (
            (picture, "name yours with -p", f"{picture} -p ssd1306"),
            (f"{picture} -p st7920:128x64", "give --for u8g2", f"{picture} -p st7920:128x64 --for u8g2"),
            (f"{picture} -p st7920:128x64 --for u8x8", "give --for u8g2", f"{picture} -p st7920:128x64 --for u8g2"),
            (f"{picture} -p wg12232a --for gfx", "leave out --for", f"{picture} -p wg12232a"),
            (f"{picture} -p wg12232e --for u8g2", "leave out --for", f"{picture} -p wg12232e"),
            (f"{picture} -p sh1106,column=0 --for gfx", "leave out --for", f"{picture} -p sh1106,column=0"),
            (f"{picture} -p wg12232a --split", "leave out --split", f"{picture} -p wg12232a"),
            (f"{picture} -p ssd1306 --layout rows-msb", "leave out --layout", f"{picture} -p ssd1306"),
            (f"{picture} -p wg12232a --layout rows-msb", "leave out --layout", f"{picture} -p wg12232a"),
            (f"{picture} -p wg128128a,rotate=90", "give --for lcdkit", f"{picture} -p wg128128a,rotate=90 --for lcdkit"),
            (f"{picture} -p ssd1306,rotate=90 --compress", "leave out --compress", f"{picture} -p ssd1306,rotate=90"),
            ("font -p ssd1306 --code-page cp1251", "leave out --code-page", "font -p ssd1306"),
            (f"{picture} -p ssd1306 --for lvgl", "write a .h file", None),
            (f"{picture} -p ks0108:64x64 --for u8g2", "write a .h file", None),
            ("firmware -p 1602", "write it to a .h file", None),
        ):
            with self.subTest(words=words):
                self.conv(*words.split(), "-o", "a.ino", status=2)
                self.assert_said(advice)
                self.assertFalse((self.dir / "a.ino").exists())
                self.conv(*(mended or words).split(), "-f", "ino" if mended else "c")

    def test_u8g2_draws_a_large_panel_by_pages_and_copies_its_text_for_each(self):
        words = ["strings", self.write("rows.txt", "a = Hi\n| you\n"), "--for", "u8g2", "-f", "ino", "-p"]
        self.assertRegex(self.conv(*words, "wg128128a").decode(), r"(?s)U8G2_LC7981_128X128_1_6800 .*do \{.*strcpy_P.*nextPage")
        self.assertRegex(self.conv(*words, "st7920:128x64").decode(), r"(?s)U8G2_ST7920_128X64_F_SW_SPI .*sendBuffer")

    def test_a_sketch_that_was_changed_is_kept(self):
        words = ["text", "Hello", "-p", "1602", "-o", "a.ino"]
        self.conv(*words)
        self.conv(*words)
        changed = self.read("a.ino").replace(b"LCD_PIN_RS 10", b"LCD_PIN_RS 13")
        self.write("a.ino", changed)
        self.conv(*words, status=1)
        self.assert_said("a.ino: this sketch may hold your changes")
        self.assertEqual(self.read("a.ino"), changed)

    def test_a_sketch_refuses_a_header_of_another_form(self):
        def check(words):
            self.sh(f"lcdconv {words} -o a.h")
            return subprocess.run(["cpp", "-I.", "a.ino"], cwd=self.dir, capture_output=True, text=True)

        self.write("Wire.h", "")
        others = ["ssd1306 --for gfx", "ssd1306 --layout rows-msb", "sh1106", "ssd1306:128x32", "ssd1306,rotate=180"]
        for words in ("screen ui.lcd", "image a.png --size x8"):
            self.write("ui.lcd", "text Hi\n")
            self.save("a.png", noise(1, 8, 8))
            self.write("a.ino", self.conv(*words.split(), "-p", "ssd1306", "-f", "ino", "--name", "a"))
            self.write("ui.lcd", "value n 0..9\ntext 'Now {n}'\n")
            self.save("a.png", noise(2, 16, 8))
            self.assertEqual(check(f"{words} -p ssd1306").returncode, 0)
            for other in others:
                with self.subTest(words=words, other=other):
                    self.assertIn('#error "a.h is for another panel', check(f"{words} -p {other}").stderr)

    def test_a_missing_firmware_library_gets_a_note(self):
        (self.dir / "my app").mkdir()
        words = ["text", "Hello", "-p", "1602", "-o", "my app/a.ino"]
        self.conv(*words)
        self.sh(self.said.split("write it with: ")[1])
        self.assertTrue((self.dir / "my app/lcd.h").exists())
        script = self.write("all.lcd", "defaults -p 1602\ntext Hi -o b.ino\nfirmware -o lcd.h\n")
        for quiet in (["text", "Hi", "-p", "ssd1306", "-o", "c.ino"], [*words[:4], "-f", "ino"], words, ["batch", script]):
            self.conv(*quiet)
            self.assertNotIn("firmware library", self.said)

    def test_the_commands_of_the_comment_write_the_headers(self):
        self.conv("image", self.dot_png("it's.png"), "-p", "wg12232a", "-o", "my sketch.ino")
        sketch = self.read("my sketch.ino").decode()
        self.sh("\n".join(re.findall(r"^ \*     (lcdconv .*)", sketch, re.M)))
        self.assertEqual(re.findall(r'#include "(.*)"', sketch), ["lcd.h", "my sketch.h"])
        self.assertEqual(sorted(file.name for file in self.dir.glob("*.h")), ["lcd.h", "my sketch.h"])
        self.conv("text", "Hello", "-p", "1602", "-o", 'a"b.ino', status=2)
        self.assert_said("cannot stand in an #include line")

    def test_files_of_one_name_keep_the_folders_that_tell_them_apart(self):
        for index, names in enumerate((["de/ui.txt", "ru/ui.txt"], ["ui.txt", "ru/ui.txt"], ["de/ui.txt", "xde/ui.txt", "en.txt"])):
            project = self.dir / f"project{index}"
            for name in names:
                (project / name).parent.mkdir(parents=True, exist_ok=True)
                (project / name).write_text("a = Hi\n")
            header = self.conv("strings", "-p", "1602", *(project / name for name in names), "-f", "c")
            self.assertEqual(shlex.split(re.search(r"lcdconv strings .*", header.decode())[0])[4:], names)
        for folder in "ab":
            (self.dir / folder).mkdir()
            self.write(f"{folder}/used.txt", folder)
        header = self.conv("font", "--chars-from", self.dir / "a/used.txt", "--chars-from", self.dir / "b/used.txt", "-f", "c")
        self.assertIn(b"--chars-from 'a/used.txt' --chars-from 'b/used.txt'", header)

    def test_data_that_is_too_large_for_an_uno_gets_a_note(self):
        frames = [noise(seed, 128, 64).convert("L") for seed in range(30)]
        for count, is_noted in ((20, False), (30, True)):
            self.save("long.gif", frames[0], save_all=True, append_images=frames[1:count], duration=100)
            self.conv("image", "long.gif", "-p", "ssd1306", "-f", "ino")
            self.assertEqual("may not fit the flash of an Uno" in self.said, is_noted)
        for options, is_noted in (("--size 128x120 --compress", True), ("--size 128x128 --compress", False), ("--size 128x120", False)):
            self.conv("image", "long.gif", "-p", "wg128128a", *options.split(), "-f", "ino")
            self.assertEqual("bytes of RAM, which is too much for an Uno" in self.said, is_noted)
