"""The header of a screen: what it stores, what it sends, the lines in its comment, and other compilers."""
import itertools
import re

from firmware_rig import C99, CPP11, LOOK, WARNINGS, FirmwareCase
from harness import QUICK_LINK, STRICT, frames_of, needs_toolchain, rounds
from random_screens import write_inputs
from test_recipes import MOCKS, glass_cells, glass_dots, inked, lines_of
from test_strings import shown

VALUES = """strings strings.csv
value temp -40.0..125.0 --example 21.5
value level 0..100 --example '10 90 63'
value mode off,heat,cool --example heat
value song text --length 20 --chars 'gęś ' --example gęś
"""
# Between them, they need each part of the firmware library.
DOTS = VALUES + """screen main
image dots.gif --compress
image dots.gif --at 14,0 --frame mode
text {temp}° --at 60,0 --size 60x16 --align right --valign middle
bar level --at 0,17 --size 48x6
graph level --at 50,17 --size 20x6
line --at 72,17 --to 90,22 --if mode=heat
text {song} --at 0,24 --size 100x8 --no-wrap --scroll
screen more
text '{title} {song}' --size 60x32 --invert
menu mode --at 60,0 --size 60x32
"""
CELLS = VALUES + """screen main
text {temp} --size 5x1
bar level --at 6,0 --size 4x1
graph level --at 11,0 --size 2x1
text {song} --at 0,1 --size 10x1 --no-wrap --scroll
image cells.gif --at 14,1
screen more
text {level} --scale 2
menu mode --at 9,0
"""
# The simulator s51 takes commands at the last address: p prints a character, and s stops.
HEX_ON_8051 = """#include "ui.h"
static volatile __xdata __at(0xFFFF) char simulator;
static ui_values now = UI_EXAMPLE_VALUES;
static uint8_t ram[UI_SIZE];
void main(void)
{
    ui_render(&now, ram);
    for (uint16_t i = 0; i < 2 * UI_SIZE; i++) {
        simulator = 'p';
        simulator = "0123456789abcdef"[i % 2 ? ram[i / 2] & 15 : ram[i / 2] >> 4];
    }
    simulator = 's';
}
"""


class HeaderCase(FirmwareCase):
    def setUp(self):
        super().setUp()
        write_inputs(self)
        self.write("dots.lcd", DOTS)
        self.write("cells.lcd", CELLS)

    def header(self, source, *more):
        return self.conv("screen", self.write("ui.lcd", source), "-p", "wg12232a", "-f", "c", *more).decode()


class Flash(HeaderCase):
    def test_equal_pictures_strings_and_fonts_are_stored_once(self):
        header = self.header("value n 0..9\n" + "".join(f"image dots.png --at 0,{y}\ntext {{n}}V --at 20,{y}\ntext fix --at 50,{y}\n" for y in (0, 11)))
        arrays = re.findall(r"^static const .* ui_(\w+?)(?:\[.*\])? LCDKIT_FLASH", header, re.M)
        self.assertEqual(sorted(arrays), ["font_1_bitmap", "font_1_glyphs", "picture_1", "picture_2", "string_1", "style_1"])

    def test_a_font_has_only_the_glyphs_that_can_appear(self):
        """The dash shows a value that is not valid, and the question mark a character that is not declared."""
        for source, glyphs in {
            "value n 0..99\ntext {n}V": "-0123456789V",
            "value n 0..9.9\ntext {n}": "-.0123456789",
            "value m on,no\nmenu m": "no",
            "value t text --chars ab\ntext {t}": " ?ab",
        }.items():
            self.assertIn(f" {len(glyphs)} glyphs in 1 font", self.header(source).replace("\n *", ""))

    def test_code_that_no_item_needs_is_left_out(self):
        self.assertNotRegex(self.header("image dots.png"), "lcdkit_(pen|scale|unpack)|lcd_line")

    @needs_toolchain
    def test_the_costs_in_the_comment_are_those_on_an_avr(self):
        for name, panel in ("dots", "wg12232a"), ("dots", "lc7981:128x64,hp=6"), ("cells", "1602"):
            self.conv("screen", f"{name}.lcd", "-p", panel, "--name", "ui", "-o", "ui.h")
            self.write("main.c", '#include "ui.h"\nui_values values;\nvoid draw(uint8_t *ram) { ui_render(&values, ram); }\n')
            self.call("avr-gcc", "-mmcu=atmega328p", "-c", "main.c")
            symbols = re.findall(r"(\w+) ([rRtTbBC]) (\w+)", self.call("avr-nm", "-S", "main.o").decode())
            sections = dict(re.findall(r"(\.\S+) +(\d+)", self.call("avr-size", "-A", "main.o").decode()))
            comment = self.read("ui.h").decode().replace("\n *", "")
            self.assertIn(f"the data takes {sections['.progmem.data']} bytes of flash", comment)
            self.assertIn(f"ui_values takes {next(int(size, 16) for size, _, name in symbols if name == 'values')} bytes of RAM", comment)


class Changes(HeaderCase):
    def test_only_the_boxes_of_changed_values_are_sent(self):
        """The glass is filled before each step. So the bytes that are sent are those that then differ."""
        steps = {
            "(void)0": [],
            "now.temp++": [(60, 0, 60, 16)],
            "now.time_ms = 69": [],
            "now.time_ms = 70": [(0, 0, 13, 16)],
            "now.song[19] = 'g'": [],
            "now.song[0] = 0": [(0, 24, 100, 8)],
            "now.mode = DOTS_MODE_OFF": [(14, 0, 13, 16), (72, 16, 19, 8)],
            "dots_add_level(&now, now.level)": [(50, 16, 20, 8)],
            "now.screen = DOTS_SCREEN_MORE": [(0, 0, 122, 32)],
            "now.temp++, now.time_ms += 5000": [],
        }
        self.conv_lines(["firmware -p wg12232a -o lcd.h", "screen dots.lcd -p wg12232a -o dots.h"])
        body = "".join(
            f"before = now; {step};\n" + "".join(f"memset(lcdkit_host_ram, {byte}, LCD_SIZE); dots_show(&now, &before);\n" for byte in (0, 255))
            for step in steps
        )
        self.write("main.c", f'#include "lcd.h"\n#include "dots.h"\nint main(void) {{ dots_values now = DOTS_EXAMPLE_VALUES, before;\n{body}return 0; }}\n')
        frames = [*map(inked, self.on_host("main.c"))]
        for (step, boxes), on_blank, on_full in zip(steps.items(), frames[::2], frames[1::2], strict=True):
            sent = {(x, y) for x in range(122) for y in range(32)} - (on_full - on_blank)
            expected = {(left + x, top + y) for left, top, width, height in boxes for x in range(width) for y in range(height)}
            self.assertEqual(len(sent ^ expected), 0, step)

    def test_the_next_redraw_is_due_when_something_moves(self):
        self.write("ui.lcd", "value on 0..1\nimage dots.gif --if on")
        self.conv("screen", "ui.lcd", "-p", "wg12232a", "-o", "ui.h")
        cases = {(1, 0): 70, (1, 70): 1000, (1, 1339): 1, (0, 5): 2**32 - 1, (1, 2**32 - 1): 1, (0, 2**32 - 1): 2**32 - 1}
        body = "".join(f'now.on = {on}; now.time_ms = {ms}U; printf("%u ", ui_due_ms(&now));\n' for on, ms in cases)
        printed = self.run_c(f'#include <stdio.h>\n#include "ui.h"\nint main(void) {{ ui_values now = UI_EXAMPLE_VALUES;\n{body}return 0; }}\n')
        self.assertEqual([*map(int, printed.split())], [*cases.values()])


class Recipes(HeaderCase):
    def test_the_plain_lines_show_the_preview_with_the_code_in_files_of_its_own(self):
        for name, panel in [("dots", "wg12232a"), ("cells", "1602")][: rounds(2)]:
            preview = self.conv_lines([
                f"firmware -p {panel} -o lcd.c",
                f"screen {name}.lcd -p {panel} -o ui.c --name ui",
                f"screen {name}.lcd -p {panel} -o other.h --name other",
                f"screen {name}.lcd -p {panel} --set screen=main -f pbm -o -",
            ])
            first, second = (lines_of(self.read(file).decode()) for file in ("ui.h", "other.h"))
            self.write("main.c", f'#include "lcd.h"\n#include "ui.h"\n#include "other.h"\nint main(void)\n{{\nlcd_init();\n{{{first}}}\nlcd_init();\n{{{second}}}\nreturn 0;\n}}\n')
            self.assertEqual(self.on_host("main.c", "ui.c", "lcd.c"), frames_of(preview) * 4)

    def run_lines(self, library, words, *objects, defines=()):
        """The glass after the lines in the comment, for each way to make the display's object."""
        self.conv("screen", *words.split(), "--for", library, "-o", "ui.h")
        lines = lines_of(self.read("ui.h").decode())
        found = re.match(r"// (\w+) is your", lines)
        name = found[1] if found else "display"
        runs = "".join(f'{{ Display {name}; {each}; {{\n{lines}}} print_glass(); puts(""); }}\n' for each in objects or [""])
        self.write("main.cpp", f'#include "{library}.h"\n#include "ui.h"\nint main()\n{{\n{runs}}}\n')
        self.call("gcc", "-std=c++11", *STRICT, *QUICK_LINK, "-fno-rtti", "-fno-exceptions", "-fno-pie", "-no-pie", f"-I{MOCKS}", *defines, "main.cpp")
        return [bytes.fromhex(line) for line in self.call("./a.out").decode().splitlines()]

    def preview(self):
        return inked(self.dots("screen", "dots.lcd", "-p", "ssd1306", "--set", "screen=main"))

    def test_gfx(self):
        self.assertEqual([*map(glass_dots, self.run_lines("gfx", "dots.lcd -p ssd1306"))], [self.preview()])

    def test_lvgl(self):
        for version in [8, 9][: rounds(2)]:
            glasses = self.run_lines("lvgl", "dots.lcd -p ssd1306", defines=[f"-DLVGL_VERSION_MAJOR={version}"])
            self.assertEqual([*map(glass_dots, glasses)], [self.preview()])

    def test_u8g2_with_each_size_of_buffer(self):
        glasses = self.run_lines("u8g2", "dots.lcd -p ssd1306", *(f"u8g2.buffer_pages = {pages}" for pages in (1, 2, 8)))
        self.assertEqual([*map(glass_dots, glasses)], [self.preview()] * 3)

    def test_liquidcrystal(self):
        self.write("cells.lcd", CELLS.replace(" --scale 2", "").replace("--at 9,0", ""))
        for panel in ["1602", "hd44780:16x1"][: rounds(2)]:
            ram = self.conv("screen", "cells.lcd", "-p", panel, "--set", "screen=main", "-f", "bin")
            (glass,) = self.run_lines("liquidcrystal", f"cells.lcd -p {panel}")
            self.assertEqual(glass_cells(glass) if panel == "1602" else shown(glass[64:72] + glass[104:112], glass[:64]), shown(ram[64:], ram[:64]))


@needs_toolchain
class Compilers(HeaderCase):
    def programs(self):
        for name, panel in ("dots", "wg12232a"), ("cells", "1602"):
            self.conv_lines([f"firmware -p {panel} -o lcd.h", f"screen {name}.lcd -p {panel} --name ui -o ui.h"])
            body = "ui_show(&now, NULL); before = now; ui_add_level(&now, 5); ui_show(&now, &before);"
            self.write("main.c", f'#include "lcd.h"\n#include "ui.h"\nstatic ui_values now = UI_EXAMPLE_VALUES, before;\nint main(void) {{ {body} return ui_due_ms(&now) == 0; }}\n')
            yield name

    def test_avr_gcc_and_clang(self):
        for _ in self.programs():
            for language in C99, CPP11:
                self.call("avr-gcc", "-mmcu=atmega328p", "-Os", *WARNINGS, *language, "-c", "main.c")
                self.call("clang", *WARNINGS, *language, "-fsyntax-only", "main.c")

    def test_a_simulated_avr_shows_the_preview(self):
        """There an int has 16 bits, and flash is apart from RAM."""
        steps = {
            "": "",
            "now.temp = -400; now.time_ms = 4000000070UL;": "--set temp=-40 --set time_ms=4000000070",
            "now.screen = UI_SCREEN_MORE; now.language = UI_LANGUAGE_DE;": "--set screen=more --set language=de",
        }
        for name, panel in ("dots", "wg12232a"), ("dots", "lc7981:128x32,hp=6"), ("cells", "1602"):
            words = f"screen {name}.lcd -p {panel}"
            previews = [f"{words} --set screen=main {more} -f pbm -o -" for more in itertools.accumulate(f"{each} " for each in steps.values())]
            expected = frames_of(self.conv_lines([f"firmware -p {panel} -o lcd.h", f"{words} --name ui -o ui.h", *previews]))
            body = "".join(f"before = now; {step} ui_show(&now, {'&before' if step else 'NULL'}); look();\n" for step in steps)
            self.write("main.c", f'#include "lcd.h"\n#include "ui.h"\n{LOOK}int main(void) {{ static ui_values now = UI_EXAMPLE_VALUES, before; lcd_init();\n{body}return 0; }}\n')
            self.assertEqual([glass for glass in self.on_avr(panel, "main.c") if glass in expected], expected)

    def test_sdcc(self):
        """It only compiles: the internal RAM of an 8051 is too small for screens such as these."""
        for _ in self.programs():
            self.call("sdcc", "-mmcs51", "--model-large", "--std-c99", "--Werror", "-c", "main.c")

    def test_a_simulated_8051_draws_a_small_screen(self):
        self.write("ui.lcd", "value n 0..100 --example 63\ntext {n}V\nbar n --at 0,1\n")
        self.write("main.c", HEX_ON_8051)
        for panel in "wg12232a", "1602":
            ram = self.conv_lines(f"screen ui.lcd -p {panel} {output}" for output in ("-o ui.h", "-f bin -o -"))
            self.call("sdcc", "-mmcs51", "--model-large", "--std-c99", "--Werror", "main.c")
            printed = self.call("timeout", "20", "s51", "-t", "8052", "-I", "if=xram[0xffff]", "-e", "run", "-e", "quit", "main.ihx")
            self.assertIn(ram.hex().encode(), printed)
