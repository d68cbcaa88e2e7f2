"""Two programs that use every call of the firmware library, and what a panel must show as they run."""
import io
import random

from firmware_rig import LOOK, changes
from harness import noise, rows_of
from PIL import ImageChops
from test_text import typed

DOTS = r"""
#include "lcd.h"
#include "film.h"
#include "letters.h"
#include "packed.h"
#include "tile.h"
""" + LOOK + r"""
static const lcd_font font = LCD_FONT(letters, LETTERS);
static const char label[] LCDKIT_FLASH = "Жé";
static uint8_t copy[TILE_SIZE], band[2 * LCD_BAND_SIZE];

static void scene(lcd_canvas *canvas)
{
    for (int16_t y = -5; y < LCD_HEIGHT; y = (int16_t)(y + 13))
        for (int16_t x = -3; x < LCD_WIDTH; x = (int16_t)(x + 38))
            lcd_bitmap(canvas, x, y, tile, TILE_WIDTH, TILE_HEIGHT);
    canvas->mode = LCD_DOTS_INVERT;
    lcd_text(canvas, 3, 4, &font, label, LCD_TEXT_IN_FLASH);
    lcd_text(canvas, 21, 4, &font, "ю1", LCD_ALIGN_CENTER);
    lcd_number(canvas, 57, 4, &font, -215, 1, LCD_ALIGN_RIGHT);
    lcd_bitmap_compressed(canvas, LCD_WIDTH - 30, LCD_HEIGHT - 9, packed, 0, TILE_WIDTH, TILE_HEIGHT);
    lcd_bitmap_ram(canvas, 40, 6, copy, TILE_WIDTH, TILE_HEIGHT);
    lcd_frame(canvas, 0, 0, LCD_WIDTH, LCD_HEIGHT);
    lcd_line(canvas, -2, -9, 30, 23);
    canvas->mode = LCD_DOTS_SET;
    lcd_bitmap_masked(canvas, 9, 13, tile, tile, TILE_WIDTH, TILE_HEIGHT);
}

static void negative(lcd_canvas *canvas)
{
    scene(canvas);
    canvas->mode = LCD_DOTS_INVERT;
    lcd_fill(canvas, 0, 0, LCD_WIDTH, LCD_HEIGHT);
}

int main(void)
{
    lcd_canvas canvas;
    const uint8_t *next;
    lcd_unpack_to(packed, copy);
    lcd_init(); look();
    lcd_show(scene); look();
    lcd_show_box(negative, LCD_WIDTH / 2 - 4, 9, 9, 3); look();
    lcd_show_box(negative, LCD_WIDTH - 4, LCD_HEIGHT - 3, 50, 50); look();
    lcd_show_box(negative, -9, -9, 12, 11); look();
    lcd_show_box(negative, LCD_WIDTH, 0, 9, 9);
    lcd_show_box(negative, 9, -9, 9, 9);
    lcd_show_box(negative, 9, 9, 0, 9);
    lcd_panel_canvas(&canvas, band, 8, 16);
    lcd_erase(&canvas);
    negative(&canvas);
    lcd_clip(&canvas, 0, 0, LCD_WIDTH, 8);
    lcd_send(&canvas);
    lcd_play(packed); look();
    lcd_clip(&canvas, 10, 14, 13, 3);
    lcd_send(&canvas); look();
    next = lcd_play(film); look();
    lcd_show(scene); look();
    lcd_play(next); look();
    return 0;
}
"""

CELLS = r"""
#include "lcd.h"
#include "data.h"
""" + LOOK + r"""
static const char corner[] LCDKIT_FLASH = "WXYZ\nQ";
static const uint8_t block[] LCDKIT_FLASH = {'K', 'L', 'M', '-', 'N', 'O', 'P', '-'};

int main(void)
{
    char number[LCD_NUMBER_SIZE];
    lcd_init(); look();
    lcd_print(0, 0, TEXT); look();
    lcd_print_flash(LCD_COLUMNS - 3, LCD_ROWS - 1, corner); look();
    lcd_print_block(LCD_COLUMNS / 2 - 1, 0, block, 3, 2, 4); look();
    lcd_print(LCD_COLUMNS, 0, "A");
    lcd_print_code(0, LCD_ROWS, 'A');
    lcd_print(1, 0, lcd_format_number(number, -5, 1, 0)); look();
#ifdef SLOTS
    lcd_load_glyphs(cgram, sizeof cgram);
    for (uint8_t slot = 0; slot < SLOTS; slot++) {
        lcd_print_code(slot, (uint8_t)(slot % LCD_ROWS), (uint8_t)(slot * 8 / SLOTS)); look();
    }
    lcd_load_glyph(0, cgram + sizeof cgram / SLOTS); look();
    lcd_load_glyph_ram(SLOTS - 1, glyph); look();
#endif
    lcd_clear(); look();
    return 0;
}
"""


def dots_of(rows, left=0, top=0):
    return {(left + x, top + y) for y, row in enumerate(rows) for x, dot in enumerate(row) if dot == "#"}


def glass_of(dots, width, height):
    return ["".join(".#"[(x, y) in dots] for x in range(width)) for y in range(height)]


def box_of(left, top, width, height, byte=(1, 1)):
    """The dots of all bytes that hold a part of the box."""
    columns = range(left // byte[0] * byte[0], -(-(left + width) // byte[0]) * byte[0])
    return {(x, y) for x in columns for y in range(top // byte[1] * byte[1], -(-(top + height) // byte[1]) * byte[1])}


def pbm_of(*pictures):
    file = io.BytesIO()
    for picture in pictures:
        picture.save(file, "PPM")
    return file.getvalue()


def scene_of(tile, width, height):
    dots = set().union(*(dots_of(tile, x, y) for x in range(-3, width, 38) for y in range(-5, height, 13)))
    dots ^= dots_of(typed(["Жéю1-21.5"], 54, 8, 6), 3, 4)
    dots ^= dots_of(tile, width - 30, height - 9) ^ dots_of(tile, 40, 6)
    dots ^= box_of(0, 0, width, height) - box_of(1, 1, width - 2, height - 2)
    dots ^= {(x, x - 7) for x in range(31)}
    return dots | dots_of(tile, 9, 13)


def write_dots_program(case, panel, size, byte, firmware="-o lcd.h", layout=""):
    """Writes main.c and its headers, and returns the pictures after lcd_init(). `byte` is the size of one byte in dots."""
    width, height = size
    tile, first = noise(1, 37, 11), noise(2, width, height)
    change = (2 * byte[0], 8, 8 * byte[0], 16)
    second = first.copy()
    second.paste(ImageChops.invert(first.crop(change).convert("L")), change)
    case.write("tile.pbm", pbm_of(tile))
    case.write("film.pbm", pbm_of(first, second))
    case.write("main.c", DOTS)
    assets = ["tile.pbm --size 37x11 -o tile.h", "tile.pbm --size 37x11 --compress --name packed -o packed.h", "film.pbm --compress -o film.h"]
    assets.append("font --fixed --chars Жéю0123456789.- --name letters -o letters.h")
    case.conv_lines([f"defaults -p {panel}", f"firmware {firmware}", *(f"{line} {layout}" for line in assets)])

    scene = scene_of(rows_of(tile), width, height)
    shown, flipped = [scene], set()
    for box in (width // 2 - 4, 9, 9, 3), (width - 4, height - 3, 50, 50), (-9, -9, 12, 11), (10, 14, 13, 3):
        flipped |= box_of(*box, byte)
        shown.append(scene ^ flipped)
    changed = box_of(change[0], 8, change[2] - change[0], 8)
    shown += [dots_of(rows_of(first)), scene, scene - changed | dots_of(rows_of(second)) & changed]
    return [glass_of(dots, width, height) for dots in shown]


class Cells:
    """A character display that keeps each picture that it has shown."""

    def __init__(self, size, cell):
        self.size, self.cell = size, cell
        self.codes, self.glyphs, self.shown = {}, [], []

    def dots(self, code):
        if isinstance(code, str):
            return typed([code], 5, 8, 5)
        return [f"{row:05b}".replace("1", "#") for row in self.glyphs[code][: self.cell[1]]]

    def show(self, column=0, row=0, lines=()):
        for y, line in enumerate(lines, row):
            self.codes.update({(x, y): code for x, code in enumerate(line, column)})
        on_panel = [(x, y, code) for (x, y), code in self.codes.items() if x < self.size[0] // self.cell[0] and y < self.size[1] // self.cell[1]]
        dots = set().union(*(dots_of(self.dots(code), x * self.cell[0], y * self.cell[1]) for x, y, code in on_panel))
        self.shown.append(glass_of(dots, *self.size))


def write_cells_program(case, panel, size, cell, slots, firmware="-o lcd.h"):
    """As write_dots_program(). `cell` is the size of one character in dots, and `slots` is the number of glyphs in CGRAM."""
    columns, rows = size[0] // cell[0], size[1] // cell[1]
    chance = random.Random(panel)
    lines = ["".join(chance.choices("ABCDEFGH0123456789", k=columns + 2)) for _ in range(rows + 1)]
    data = '#define TEXT "' + "\\n".join(lines) + '"\n'
    cells = Cells(size, cell)
    cells.show(0, 0, lines)
    cells.show(columns - 3, rows - 1, ["WXYZ", "Q"])
    cells.show(columns // 2 - 1, 0, ["KLM", "NOP"])
    cells.show(1, 0, ["-0.5"])
    if slots:
        *cells.glyphs, other = [chance.choices(range(32), k=64 // slots) for _ in range(slots + 1)]
        data += f"#define SLOTS {slots}\nstatic const uint8_t glyph[] = {{{str(other)[1:-1]}}};\n"
        data += f"static const uint8_t cgram[] LCDKIT_FLASH = {{{str(sum(cells.glyphs, []))[1:-1]}}};\n"
        for slot in range(slots):
            cells.show(slot, slot % rows, [[slot]])
        for slot, glyph in (0, cells.glyphs[1]), (slots - 1, other):
            cells.glyphs[slot] = glyph
            cells.show()
    case.write("data.h", data)
    case.write("main.c", CELLS)
    case.conv("firmware", "-p", panel, *firmware.split())
    return changes([*cells.shown, glass_of(set(), *size)])
