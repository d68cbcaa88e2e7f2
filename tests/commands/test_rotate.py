"""The panel's key rotate. The expected dots are those for an upright panel of that size, turned by Pillow."""
import io

from firmware_programs import write_dots_program
from firmware_rig import LOOK, FirmwareCase, changes
from harness import QUICK_LINK, SAMPLES, STRICT, Case, needs_toolchain, noise, not_on_windows, rounds, rows_of
from PIL import Image

ANGLES = 90, 180, 270


def image_of(rows):
    return Image.frombytes("L", (len(rows[0]), len(rows)), "".join(rows).encode().translate(bytes.maketrans(b"#.", b"\0\xff"))).convert("1")


def turned(rows, angle):
    return rows_of(image_of(rows).rotate(-angle, expand=True))


def upright(size, angle):
    return size if angle == 180 else size[::-1]


class Outputs(Case):
    def source(self, name, rows):
        """Words that convert these dots as they are."""
        return f"{self.save(name, image_of(rows))} --size {len(rows[0])}x{len(rows)}"

    def test_bytes_hold_the_turned_dots(self):
        rows = rows_of(noise(1, 70, 21))
        picture = self.source("a.png", rows)
        ways = ["wg12232a -f bin", "wg12232a -f bin --split", "wg12232a -f hex --compress", "lc7981:100x80,hp=6,stride=20 -f bin"]
        ways += ["st7920 -f xbm --name a", *(f"ssd1306 -f bin --for {name}" for name in ("gfx", "u8g2", "glcd", "lvgl", "lcdkit"))]
        for angle in ANGLES:
            expected = self.source("b.png", turned(rows, angle))
            with_key = [f"{picture} -p {way.replace(' ', f',rotate={angle} ', 1)}" for way in ways]
            self.assertEqual(self.conv_lines(with_key), self.conv_lines(f"{expected} -p {way}" for way in ways), angle)

    def test_text_is_laid_out_upright_and_then_turned(self):
        text = "text 'Up is where the sky is'"
        for angle in ANGLES:
            width, height = upright((122, 32), angle)
            view = self.conv_lines([f"{text} -p t6963:{width}x{height} -f pbm"])
            self.assertEqual(self.conv_lines([f"{text} -p wg12232a,rotate={angle} -f pbm"]), view)
            expected = self.source("b.png", turned(rows_of(view), angle))
            self.assertEqual(self.conv_lines([f"{text} -p wg12232a,rotate={angle} -f bin"]), self.conv_lines([f"{expected} -p wg12232a -f bin"]))

    def test_a_header_holds_the_turned_picture_and_mask_and_decodes_upright(self):
        picture = noise(2, 70, 13).convert("LA")
        picture.putalpha(noise(3, 70, 13).convert("L"))
        self.save("a.png", picture)
        self.save("b.png", picture.rotate(-90, expand=True))
        both = "--mask --name a --dither none"
        self.conv_lines([f"a.png --size 70x13 {both} -p wg12232a,rotate=90 -o a.h", f"b.png --size 13x70 {both} -p wg12232a -o b.h"])
        arrays = [[line for line in self.read(name).decode().splitlines() if line.startswith(("    0x", "#define A_W"))] for name in ("a.h", "b.h")]
        self.assertEqual(*arrays)

        rows = rows_of(noise(4, 70, 66))
        words = self.source("c.png", rows)
        outputs = {"1.h": "90 --split", "2.h": "180 --compress", "3.h": "270 --for u8g2", "4.py": "270", "5.h": "90 --for lcdkit"}
        self.conv_lines(f"{words} -p wg12232a,rotate={more} -o {name}" for name, more in outputs.items())
        self.assertEqual(self.conv_lines(f"decode {name} -f pbm" for name in outputs), self.conv(*words.split(), "-f", "pbm") * len(outputs))

    def test_a_bare_array_of_the_panel_decodes_upright(self):
        rows = rows_of(noise(5, 128, 64))
        ram = self.conv(*self.source("a.png", rows).split(), "-p", "ssd1306", "-f", "bin")
        self.write("a.h", f"const unsigned char a[] = {{{', '.join(map(str, ram))}}};")
        self.assertEqual(self.dots("decode", "a.h", "-p", "ssd1306,rotate=90"), turned(rows, -90))

    def test_the_pitch_of_the_dots_is_swapped(self):
        """The dots of a WG12232A are 0.44 mm wide and 0.49 mm high."""
        self.save("square.png", Image.new("L", (200, 200), 0))
        rows = self.dots("square.png", "-p", "wg12232a,rotate=90")
        self.assertEqual(rows.count("#" * 32), round(32 * 49 / 44))
        width, height = Image.open(io.BytesIO(self.conv("text", "A", "--size", "99x99", "-p", "wg12232a,rotate=90", "-f", "png"))).size
        self.assertAlmostEqual(width / height, 49 / 44, delta=0.06)

    def test_characters_of_a_rom_are_refused(self):
        self.conv("text", "A", "-p", "1602,rotate=180", status=2)
        self.assert_said("cannot turn the characters of its ROM")
        self.conv("text", "A", "-p", "1602,rotate=0", "-o", "a.h")
        self.conv("decode", "a.h", "-p", "ssd1306,rotate=180", "-f", "bin", status=2)
        self.assert_said("cannot be turned")


@not_on_windows("there is no lcdpush")
class Pushing(Case):
    def test_the_bus_carries_the_turned_picture_and_the_snapshot_is_upright(self):
        panels = [("wg12232a", (122, 32)), ("ssd1306:96x16", (96, 16)), ("lc7981:50x21,hp=6", (50, 21)), ("sh1106", (128, 64))]
        for panel, size in panels[: rounds(8)]:
            for angle in ANGLES:
                with self.subTest(f"{panel} {angle}"):
                    # Odd margins show whether it is centred before the turn.
                    view = Image.new("1", upright(size, angle), 1)
                    picture = noise(angle, view.width - 3, view.height - 1)
                    view.paste(picture, (1, 0))
                    words = self.save("a.png", picture), "--size", f"{picture.width}x{picture.height}"
                    self.assertEqual(self.glass(*words, "-p", f"{panel},rotate={angle}", "--trace", "a.vcd"), rows_of(view))
                    self.glass(self.save("b.png", view.rotate(-angle, expand=True)), "--size", "%dx%d" % size, "-p", panel, "--trace", "b.vcd")
                    self.assertTrue(self.read("a.vcd") == self.read("b.vcd"))

    def test_a_stream_takes_the_preview(self):
        preview = self.conv("text", "Up", "-p", "wg12232a,rotate=270", "-f", "pbm")
        self.assertEqual(self.glass("stream", "-p", "wg12232a,rotate=270", "--verify", stdin=preview), rows_of(preview))

    def test_a_live_screen(self):
        words = "screen", self.write("ui.lcd", SCREEN), "-p", "wg12232a,rotate=90"
        self.assertEqual(self.glass(*words, stdin=b"level=7\n"), self.dots(*words, "--set", "level=7"))

    def test_patterns(self):
        rows = self.glass("pattern", "chips", "-p", "wg12232a,rotate=90")
        self.assertEqual([y for y, row in enumerate(rows) if "." not in row], [0, 60, 61, 121])
        self.push("pattern", "rom", "-p", "wg128128a,rotate=180", "-d", "sim", status=2)
        self.assert_said("cannot be turned")

    def test_the_option_leads_to_the_key(self):
        self.push("text", "-p", "ssd1306", "--rotate", "180", "Hi", "-d", "sim", status=2)
        self.assert_said("-p ssd1306,rotate=180")


SCREEN = f"""lcdscreen 1
value level 0..100 --example 60
image '{SAMPLES / "heart.png"}' --at 1,2 --size 13x11
text '{{level}}' --at 3,14 --size 24x8 --align right
bar level --at 2,23 --size 27x6
line --at 0,0 --to 31,30
"""


class Screens(FirmwareCase):
    def expected_ram(self, panel, more, angle):
        view = self.dots("screen", "ui.lcd", "-p", f"{panel},rotate={angle}")
        self.save("b.png", image_of(turned(view, angle)))
        return self.conv("b.png", "--fit", "none", "-p", panel, *more.split(), "-f", "bin")

    def test_render_fills_the_ram_of_the_panel(self):
        cases = [(panel, more, angle) for panel, more in (("wg12232a", ""), ("lc7981:48x37,stride=8", ""), ("st7920:40x33", ""), ("ssd1306", "--layout pages-msb")) for angle in ANGLES]
        cases += [("lc7981:42x33,hp=7", "", 180), ("ssd1306", "--for gfx", 90)]
        self.write("ui.lcd", SCREEN)
        program, body, expected = "#include <stdio.h>\n#include <string.h>\n", "", b""
        for i, (panel, more, angle) in enumerate(cases):
            words = f"screen ui.lcd -p {panel},rotate={angle} {more}"
            ram = self.expected_ram(panel, more, angle)
            self.assertEqual(self.conv_lines([f"{words} --name s{i} -o s{i}.h", f"{words} -f bin"]), ram, words)
            height = {"wg12232a": 32, "ssd1306": 64}.get(panel) or int(panel.split("x")[1][:2])
            line = len(ram) * 8 // height
            program += f'#include "s{i}.h"\n'
            body += f"""{{ const s{i}_values now = S{i}_EXAMPLE_VALUES; uint8_t ram[S{i}_SIZE];
                memset(ram, 255, sizeof ram); s{i}_render(&now, ram); fwrite(ram, 1, sizeof ram, stdout);
                s{i}_render_rows(&now, 8, 16, ram); fwrite(ram, 1, {2 * line}, stdout);
                s{i}_render_rows(&now, 24, 99, ram); fwrite(ram, 1, {len(ram) - 3 * line}, stdout); }}\n"""
            expected += ram + ram[line:]
        self.write("main.c", f"{program}int main(void) {{ {body} return 0; }}\n")
        self.call("gcc", "-std=c99", *STRICT, "-Wconversion", *QUICK_LINK, "main.c")
        self.assertEqual(self.call("./a.out").hex(), expected.hex())

    def write_program(self, panel):
        self.write("ui.lcd", SCREEN)
        self.conv_lines([f"defaults -p {panel}", "firmware -o lcd.h", "screen ui.lcd -o ui.h"])
        body = "ui_values now = UI_EXAMPLE_VALUES, old = now; lcd_init(); ui_show(&now, NULL); look(); now.level = 7; ui_show(&now, &old); look();"
        self.write("main.c", f'#include "lcd.h"\n#include "ui.h"\n{LOOK}int main(void) {{ {body} return 0; }}\n')
        return [self.dots("screen", "ui.lcd", "-p", panel, "--set", f"level={level}") for level in (60, 7)]

    def test_show_needs_the_library_with_the_same_turn(self):
        views = self.write_program("wg12232a,rotate=90")
        self.assertEqual(changes(self.on_host("main.c")), views)
        self.conv("firmware", "-p", "wg12232a,rotate=270", "-o", "lcd.h")
        self.call("gcc", *STRICT, "-fsyntax-only", "main.c", status=1)
        self.assert_said("ui_show_needs_lcd_h_for_the_same_panel")

    @needs_toolchain
    def test_show_on_an_avr(self):
        for panel in "wg12232a", "wg128128a":
            for angle in ANGLES:
                with self.subTest(f"{panel} {angle}"):
                    views = self.write_program(f"{panel},rotate={angle}")
                    self.assertEqual(self.on_avr(panel, "main.c")[-2:], [turned(view, angle) for view in views])


class Library(FirmwareCase):
    def write_program(self, panel, size, byte, angle, output="lcd.h"):
        return write_dots_program(self, f"{panel},rotate={angle}", upright(size, angle), upright(byte, angle), f"-o {output}", "--for lcdkit")

    def test_a_computer_shows_the_upright_view(self):
        views = self.write_program("lc7981:64x80", (64, 80), (8, 1), 90)
        self.assertEqual(changes(self.on_host("main.c")), views)

    def test_a_turned_picture_cannot_be_turned_again(self):
        self.conv_lines(["defaults -p wg12232a,rotate=180", "firmware -o lcd.h", "text A -o a.h"])
        for first, second in ("a.h", "lcd.h"), ("lcd.h", "a.h"):
            self.call("gcc", "-E", self.write("main.c", f'#include "{first}"\n#include "{second}"\n'), status=1)
            self.assert_said("convert them with --for lcdkit")

    @needs_toolchain
    def test_the_drivers_turn_every_call(self):
        panels = [("wg12232a", (122, 32), (1, 8)), ("sed1520:99x32,adc=left", (99, 32), (1, 8)), ("lc7981:72x83,stride=12", (72, 83), (8, 1))]
        cases = [(*panel, angle) for panel in panels for angle in ANGLES] + [("lc7981:102x40,hp=6", (102, 40), (6, 1), 180)]
        for index, (panel, size, byte, angle) in enumerate(cases):
            with self.subTest(f"{panel} {angle}"):
                sources = ["lcd.c"] * (index % 2)
                views = self.write_program(panel, size, byte, angle, *sources)
                self.assertEqual(self.on_avr(panel, "main.c", *sources)[1:], [turned(view, angle) for view in views])
