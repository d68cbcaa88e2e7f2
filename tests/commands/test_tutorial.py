"""Follows docs/tutorial.md, and runs the lines of firmware that the comment of a header gives."""
import re

from harness import SOURCE, STRICT, Case, rows_of
from PIL import Image
from test_strings import cell, shown

TUTORIAL = (SOURCE / "docs/tutorial.md").read_text()
PICTURES = SOURCE / "docs/tutorial"
# An HD44780 of two lines behind the methods of the library. delay() prints its CGRAM and its codes.
LIQUID_CRYSTAL = r"""
#include <stdint.h>
#include <stdio.h>
#include <string.h>
class __FlashStringHelper;
static uint8_t ram[64 + 80], at;
struct LiquidCrystal {
    LiquidCrystal(int, int, int, int, int, int) {}
    void begin(int, int) { clear(); }
    void clear() { memset(ram + 64, ' ', 80); at = 64; }
    void createChar(uint8_t slot, uint8_t *rows) { at = slot * 8; for (int i = 0; i < 8; i++) write(rows[i]); }
    void setCursor(uint8_t column, uint8_t row) { at = 64 + row * 40 + column; }
    void write(uint8_t code) { ram[at++] = code; }
    void print(const char *text) { while (*text) write(*text++); }
    void print(const __FlashStringHelper *text) { print((const char *)text); }
};
static void delay(int) { fwrite(ram, 1, 64 + 16, stdout); fwrite(ram + 64 + 40, 1, 16, stdout); }
"""
# A driver that prints each byte, and a slash wherever the position is set.
DRIVER = r"""
#include <stdio.h>
#include "a.h"
#include "lcd_font.h"
#include "lcd_unpack.h"
#define lcd_write(byte) printf("%%02X ", (unsigned char)(byte))
#define lcd_set_position(x, y) printf("/%%d,%%d ", x, y)
#define lcd_set_cursor lcd_set_position
#define lcd_set_cgram_address(address) printf("/%%d ", (int)(address))
#define lcd_draw(x, y, dots, width, height) printf("/%%d,%%d %%dx%%d %%02X ", x, y, width, height, dots[0])
static void put(uint16_t offset, uint8_t byte) { printf("%%d=%%02X ", offset, byte); }
int main(void) {
    int left = 3, left_byte = 3, top = 2, top_page = 2, frame = 1, column = 3, row = 1, slot = 2, glyph = 1, x = 3, y = 2;
    const char *text = "HL";
    %s
}
"""


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", TUTORIAL, re.S)


def cells_of(rows):
    """The CGRAM bytes of each 5x8 cell."""
    bits = [row.replace(".", "0").replace("#", "1") for row in rows]
    return [bytes(int(row[x : x + 5], 2) for row in bits[y : y + 8]) for y in range(0, len(rows), 8) for x in range(0, len(rows[0]), 5)]


def pictured_screen(index):
    """In screens.png a dot takes 5 pixels, and so does the gap between two cells."""
    with Image.open(PICTURES / "screens.png") as image:
        rows = rows_of(image)
    return ["".join(rows[120 * index + 13 + 5 * (y + y // 8)][13 + 5 * (x + x // 5)] for x in range(80)) for y in range(16)]


def pixels(path):
    with Image.open(path) as image:
        return image.size, image.convert("RGB").tobytes()


class Tutorial(Case):
    def test_its_commands_make_its_pictures_and_a_sketch_that_shows_them(self):
        self.write("logo.svg", (SOURCE / re.search(r"copy `(\S+)`", TUTORIAL)[1]).read_bytes())
        self.write("menu.csv", blocks("csv")[0])
        self.sh("".join(blocks("sh")))
        self.assertEqual(set(self.said.splitlines()), set(blocks("text")[0].splitlines()))
        for name in ("logo-preview.png", "menu-preview.png"):
            self.assertEqual(pixels(self.dir / name), pixels(PICTURES / name))

        self.write("LiquidCrystal.h", LIQUID_CRYSTAL)
        self.call("g++", "-std=c++11", "-Wall", "-Werror", "-I.", self.write("main.cpp", blocks("cpp")[0] + "int main() { setup(); loop(); }"))
        ram = self.call("./a.out")
        screens = [shown(ram[at + 64 : at + 96], ram[at : at + 64]) for at in range(0, len(ram), 96)]
        logo = self.dots("--size", "20x16", "-p", "1602", "logo.svg")
        logo_cells = cells_of(logo)
        self.assertEqual(
            screens,
            [
                [*logo_cells[:4], *map(cell, " Greenhouse "), *logo_cells[4:], *map(cell, " " * 12)],
                [*map(cell, "Heat: 21°C      Humidity: 64%   ")],
                [*map(cell, "Temperatura 21°CWilgotność: 64% ")],
            ],
        )
        rom_degree = cells_of(self.dots("text", "-p", "1602", "°"))[0]
        pictured = [cells_of(pictured_screen(index)) for index in range(3)]
        self.assertEqual([[cell("°") if each == rom_degree else each for each in screen] for screen in pictured], screens)


class DrawCalls(Case):
    """The expected bytes are worked out by hand from the layouts of lcdkit-formats(7)."""

    def sent(self, *words):
        self.conv(*words, "--name", "a", "-o", "a.h")
        call = re.search(r"Draw it like this:\n(.*?) \*\n", self.read("a.h").decode(), re.S)[1]
        firmware = SOURCE / "tests/firmware/release_1_2_0"
        self.write("main.c", DRIVER % re.sub(r"^ \*", "", call, flags=re.M))
        self.call("gcc", *STRICT, "-Wno-unused", f"-I{firmware}", "main.c", firmware / "lcd_font.c", firmware / "lcd_unpack.c")
        return self.call("./a.out").decode().strip()

    def test_pictures(self):
        self.write("tall.pbm", "P1 2 9 " + "10 " * 8 + "01")
        self.write("wide.pbm", "P1 9 2 100000000 000000001")
        self.assertEqual(self.sent("tall.pbm", "-p", "ssd1306"), "/3,2 FF 00 /3,3 00 01")
        self.assertEqual(self.sent("wide.pbm", "-p", "wg128128a"), "/3,2 01 00 /3,3 00 01")
        self.assertEqual(self.sent("wide.pbm", "-p", "st7920"), "/3,2 80 00 /3,3 00 80")
        self.assertEqual(self.sent("wide.pbm", "-p", "st7920", "--tile", "9x1"), "/3,2 00 80")
        self.assertEqual(sorted(self.sent("wide.pbm", "-p", "st7920", "--compress").split()), ["0=80", "1=00", "2=00", "3=80"])

    def test_characters(self):
        empty_cgram = "/0 " + "00 " * 64
        self.assertEqual(self.sent("text", "-p", "hd44780:2x2", "AB\nC"), empty_cgram + "/0,0 41 42 /0,1 43 20")
        self.assertEqual(self.sent("text", "-p", "lc7981:16x16", "--mode", "char", "AB\nC"), "/0,0 41 42 /0,1 43 20")
        self.assertEqual(self.sent("strings", "-p", "1602", self.write("m.txt", "b = AB")), empty_cgram + "/3,1 41 42")
        self.write("glyph.pbm", "P1 10 8 " + "00000 10001 " * 8)
        self.assertEqual(self.sent("glyph.pbm", "-p", "1602"), "/0 " + "11 " * 8 + "00 " * 56 + "/0,0 20 00")

    def test_fonts(self):
        self.assertEqual(self.sent("font", "-p", "1602", "--chars", "HL"), "/16 10 10 10 10 10 10 1F 00")
        self.assertRegex(self.sent("font", "--chars", "HL"), r"^/3,2 [56]x8 7F /9,2 [56]x8 7F$")
