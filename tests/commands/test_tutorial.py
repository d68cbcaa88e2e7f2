"""Follows docs/tutorial.md."""
import re

from harness import SOURCE, Case, rows_of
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
