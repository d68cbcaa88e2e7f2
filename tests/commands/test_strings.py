"""lcdconv strings, and --for liquidcrystal."""
import random
import re

from font_readers import find_u8g2, read_gfx
from harness import DEJAVU, SAMPLES, STRICT, Case, frames_of
from test_text import FONT, typed

# From the HD44780 data sheet's table of ROM A00, where it differs from ASCII in what is used here.
A00 = {0xDF: "°", 0xE1: "ä", 0xEF: "ö", 0xF5: "ü", 0x7F: "←"}
MENU = "back = Wstecz\n[climate]\nhumidity = Wilgotność %d%%\n[setup]\nlanguage = Język\n"


def cell(character):
    rows = typed([character], 5, 8, 5)
    return bytes(int(row.replace(".", "0").replace("#", "1"), 2) for row in rows)


def shown(codes, cgram):
    """The dots of each cell that an HD44780 shows for these codes."""
    return [
        cgram[code % 8 * 8 :][:8] if code < 16 else cell(A00.get(code, chr(code))) for code in codes
    ]


def arrays(header):
    """The strings and CGRAM sets of a header, without a compiler."""
    found = {
        name: "".join(re.findall(r'"((?:\\.|[^"\\])*)"', body)).encode().decode("unicode_escape").encode("latin1")
        for name, body in re.findall(r"char (\w+)\[\d+\] LCDKIT_FLASH =\s*(\".*?\");\n", header, re.S)
    }
    for name, body in re.findall(r"uint8_t (\w+)\[64\] LCDKIT_FLASH = {(.*?)}", header, re.S):
        found[name] = bytes(int(byte, 16) for byte in re.findall(r"0x(\w\w)", body))
    for name, other in re.findall(r"#define (\w+_cgram) (\w+)", header):
        found[name] = found[other]
    return found


class Strings(Case):
    def made(self, text, *words, panel="hd44780:20x4", **more):
        header = self.conv("strings", "-p", panel, self.write("menu.txt", text), *words, **more)
        return arrays(header.decode())

    def test_the_names_compile_and_a_number_is_printed(self):
        for output, more in (("menu.h", []), ("menu.c", ["menu.c"])):
            self.conv("strings", "-p", "1602", self.write("menu.txt", MENU), "-o", output)
            printed = self.run_c(
                '#include <stdio.h>\n#include "menu.h"\nint main(void) {\n'
                "fwrite(menu_climate_cgram, 1, sizeof menu_setup_cgram, stdout);\n"
                "printf(menu_humidity, MENU_COUNT);\n"
                'printf("%s%s", menu_table[MENU_BACK], menu_language); return 0; }\n',
                *more,
            )
            self.assertEqual(
                shown(printed[64:], printed[:64]), [cell(c) for c in "Wilgotność 3%WsteczJęzyk"]
            )

    def test_every_string_shows_its_text_or_its_named_fallback_under_each_of_its_sets(self):
        letters = "abcdeilnosuz °äöü" * 2 + "ąćęłńóśźżčěřšžůőű"
        fallbacks = separate = 0
        for seed in range(60):
            rng = random.Random(seed)
            reserve, lines, sections, entries = rng.choice((0, 0, 1, 3, 8)), [], [], []
            for number in range(rng.randint(1, 14)):
                if number and rng.random() < 0.3:
                    sections.append(f"s{number}")
                    lines.append(f"[s{number}]")
                text = "".join(rng.choices(letters, k=rng.randint(0, 7))) + rng.choice(("", "%d"))
                lines.append(f'n{number} = "{text}"')
                entries.append((f"menu_n{number}", text, len(lines), sections[-1:]))
            found = self.made("\n".join(lines), "--reserve", reserve)
            sets = {name: found[f"menu_{name}_cgram"] for name in sections} or {"": found["menu_cgram"]}
            separate += len(set(sets.values())) > 1
            for name, text, line, own in entries:
                note = "".join(re.findall(rf"menu.txt:{line}: .*", self.said))
                for letter, plain in re.findall(r"'(.)' \(U\+\w+\) as '(.+?)'", note):
                    text = text.replace(letter, plain)
                    fallbacks += 1
                for section in own or sets:
                    self.assertEqual(shown(found[name], sets[section]), list(map(cell, text)), seed)
                self.assertFalse([code for code in found[name] if code < 16 and code % 8 >= 8 - reserve])
        self.assertGreater(min(fallbacks, separate), 10)

    def test_sections_get_sets_of_their_own_only_when_they_must(self):
        one = self.conv("strings", "-p", "1602", self.write("menu.txt", MENU)).decode()
        self.assertEqual(one.count("_cgram[64]"), 1)
        found = self.made("all = ó\n[a]\nx = ąćęłńśź\n[b]\ny = čěřšžůő", "--strict")
        self.assertEqual(shown(found["menu_all"], found["menu_b_cgram"]), [cell("ó")])
        self.assertNotEqual(found["menu_a_cgram"], found["menu_b_cgram"])
        self.made("x = ąćęłńśź\ny = čěřšžůő", "--strict", status=1)

    def test_a_picture_in_a_string_and_a_string_too_wide(self):
        found = self.made("\nlove = I {heart} you, and all that", "--glyph", f"heart={SAMPLES}/heart.png", panel="1602")
        self.assertEqual(
            shown(found["menu_love"], found["menu_cgram"])[2],
            self.conv(SAMPLES / "heart.png", "--layout", "cgram", "-f", "bin"),
        )
        self.made("\nlong = " + "x" * 17, "--strict", panel="1602", status=1)
        self.assert_said("menu.txt:2:", "16")

    def test_the_file_as_people_save_it(self):
        text = '; note\r\n  a\t=  " żó "  \r\n\r\n[ one ]\r\nb=x = y # z\r\nc =\r\n'
        expected = self.made(text)
        self.assertEqual((expected["menu_b"], expected["menu_c"]), (b"x = y # z", b""))
        self.assertEqual(shown(expected["menu_a"], expected["menu_one_cgram"]), list(map(cell, " żó ")))
        for encoding in ("utf-8-sig", "utf-16"):
            self.assertEqual(self.made(text.encode(encoding)), expected)
        self.assertEqual(self.made(text.replace("ż", "z\u0307").replace("\n", "")), expected)
        self.assertEqual(self.made(text.encode("cp1250"), "--encoding", "cp1250"), expected)

    def test_mistakes_are_named_with_their_line(self):
        for text in ("a = 1\na = 2", "a = 1\nA = 2", "a = 1\ncount = 2", "a = 1\ntable = 2",
                     "a = 1\ncgram = 2", "[s]\ns_cgram = 2", "a = 1\nno value", "a = 1\n[open",
                     "a = 1\nb c = 2", "a = 1\nb = " + "x" * 1001):
            with self.subTest(text[:20]):
                self.made(text, "-o", "out.h", status=1)
                self.assert_said("menu.txt:2:")
                self.assertFalse((self.dir / "out.h").exists())

    def test_languages_share_their_indexes(self):
        self.write("en.txt", "yes = Yes\nno = No")
        self.write("de.txt", "no = Nein\nyes = Ja")
        self.conv("batch", self.write("s.lcd", "strings -p 1602 en.txt de.txt -o ui.h"))
        self.assertEqual(
            self.run_c('#include <stdio.h>\n#include "ui.h"\nint main(void) {\n'
                       'printf("%s %s", ui_en_table[UI_NO], ui_de_table[UI_NO]); return 0; }\n'),
            b"No Nein",
        )
        self.write("de.txt", "yes = Ja")
        self.conv("batch", "s.lcd", status=1)
        self.assert_said("de.txt", "'no'")

    def test_previews_and_decode_show_every_string(self):
        self.write("menu.txt", "a = Język\nb = %2d%%")
        self.assertEqual(
            frames_of(self.conv("strings", "-p", "1602", "menu.txt", "-f", "pbm")),
            [typed(["Język"], 25, 8, 5), typed([" 0%"], 15, 8, 5)],
        )
        self.conv("strings", "-p", "1602", "menu.txt", "-o", "menu.h")
        self.assertEqual(self.dots("decode", "menu.h", "--array", "menu_a"), typed(["Język"], 25, 8, 5))

    def test_rom_codes_for_an_lc7981_and_bitmaps_for_a_graphic_panel(self):
        self.assertEqual(self.made("a = 21°C", "--mode", "char", panel="wg128128a")["menu_a"], b"21\xdfC")
        self.made("a = Język", "-o", "menu.h", "--layout", "rows-msb", panel="ssd1306")
        data = self.array_bytes("menu.h", "menu_a")
        rows = ["".join(f"{byte:08b}" for byte in data[y * 4 :][:4]) for y in range(8)]
        self.assertEqual([row.replace("0", ".").replace("1", "#") for row in rows], typed(["Język"], 32, 8, 6))

    def test_a_font_of_just_the_glyphs_used(self):
        self.write("menu.txt", "a = Жук %d\nb = żó")
        self.write("Adafruit_GFX.h", "#include <stdint.h>\n"
                   "typedef struct { uint16_t o; uint8_t w, h, a; int8_t x, y; } GFXglyph;\n"
                   "typedef struct { uint8_t *b; GFXglyph *g; uint16_t first, last; uint8_t y; } GFXfont;\n")
        self.conv("strings", "--for", "gfx", "menu.txt", "-o", "menu.h")
        bitmap, table, codes = (
            self.array_bytes("menu.h", name) for name in ("menu_font_bitmap", "menu_font_glyphs", "menu_a")
        )
        glyphs = read_gfx(bitmap, table, 0x20)
        self.assertEqual(codes[3:], b" %d\0")
        self.assertEqual([glyphs[code][1] for code in codes[:3] + b"7"], [FONT[ord(c)][1] for c in "Жук7"])
        self.conv("strings", "--for", "u8g2", "--font", DEJAVU, "--px", 12, "menu.txt", "-o", "menu.h")
        self.write("u8g2.h", "#define U8G2_FONT_SECTION(name)\n")
        font = self.array_bytes("menu.h", "menu_font")
        self.assertEqual(self.array_bytes("menu.h", "menu_b"), "żó\0".encode())
        self.assertEqual([bool(find_u8g2(font, ord(c))) for c in "Жż7dQ"], [True] * 3 + [False] * 2)


class LiquidCrystal(Case):
    MOCK = r"""
#include <stdint.h>
#include <stdio.h>
#include <string.h>
class __FlashStringHelper;
struct Lcd {
    uint8_t ram[64 + 80], at;
    Lcd() : at(64) { memset(ram, ' ', sizeof ram); }
    void createChar(uint8_t slot, uint8_t *rows) { at = slot * 8; for (int i = 0; i < 8; i++) write(rows[i]); }
    void setCursor(uint8_t column, uint8_t row) { at = 64 + row * 40 + column; }
    void write(uint8_t code) { ram[at++] = code; }
    void print(const __FlashStringHelper *text) { for (const char *c = (const char *)text; *c; c++) write(*c); }
};
#include "x.h"
int main() { Lcd lcd; %s; fwrite(lcd.ram, 1, sizeof lcd.ram, stdout); }
"""

    def after(self, statements, *words):
        self.conv(*words, "--for", "liquidcrystal", "--name", "x", "-o", "x.h")
        self.call("g++", "-std=c++11", *STRICT, self.write("main.cpp", self.MOCK % statements))
        ram = self.call("./a.out")
        return shown(ram[64:], ram[:64])

    def test_two_lines_show_text_strings_and_pictures(self):
        two_lines = "x_load_glyphs(lcd); lcd.print(x)"
        ram = self.after(two_lines, "text", "-p", "lcd2004", "żó\nb\nc\nd")
        self.assertEqual(ram, list(map(cell, "".join(row.ljust(20) for row in ("żó", "c", "b", "d")))))
        ram = self.after(
            "x_setup_load_glyphs(lcd); lcd.print(x_language); lcd.print(x_table[X_BACK])",
            "strings", "-p", "1602", self.write("menu.txt", MENU),
        )
        self.assertEqual(ram[:11], list(map(cell, "JęzykWstecz")))
        ram = self.after(two_lines, "-p", "1602", SAMPLES / "heart.png")
        self.assertEqual(ram[0], self.conv(SAMPLES / "heart.png", "--layout", "cgram", "-f", "bin"))

    def test_what_it_cannot_show_is_refused(self):
        for words in (["-p", "wg12232a"], ["-p", "1602", "-o", "x.c"]):
            self.conv("text", "x", "--for", "liquidcrystal", *words, status=2)
