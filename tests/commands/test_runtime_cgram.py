"""--cgram runtime, and the big digits of an HD44780."""
import random
import re

from harness import SAMPLES, STRICT, Case, not_on_windows
from test_strings import cell, shown

ALPHABETS = {"cs": "áčďéěíňóřšťúůýž", "pl": "ąćęłńóśźżĄŁŻ", "ru": "бгджзийлмпфцчшыьэюяБЖЯ"}
# A display, as the data sheet describes it. It prints its CGRAM, its codes and the loads of each screen.
PLAYER = r"""
#include <stdio.h>
#include <string.h>
#include "m.h"
int main(void) {
    m_slots slots = {0};
    uint8_t cgram[64] = {0};
    for (unsigned language, count; scanf("%u %u", &language, &count) == 2;) {
        uint8_t codes[100] = {0}, at = 0;
        m_new_screen(&slots);
        for (unsigned index; count-- > 0 && scanf("%u", &index) == 1;) {
            for (const char *c = m_language_table[language][index]; *c; c++) {
                const uint8_t *glyph;
                codes[at] = m_language_code((uint8_t)language, &slots, (uint8_t)*c, &glyph);
                for (int slot = 0; glyph && slot < 8; slot++)
                    codes[99] |= memcmp(cgram + slot * 8, glyph, 8) == 0;
                if (glyph)
                    memcpy(cgram + (codes[at] & 7) * 8, glyph, 8);
                at++;
            }
        }
        fwrite(cgram, 1, sizeof cgram, stdout);
        fwrite(codes, 1, sizeof codes, stdout);
    }
    return 0;
}
"""
LCD = r"""
#include <stdint.h>
#include <stdio.h>
#include <string.h>
struct Lcd {
    uint8_t ram[64 + 80], at;
    Lcd() : at(64) { memset(ram, ' ', sizeof ram); }
    void createChar(uint8_t slot, uint8_t *rows) { at = slot * 8; for (int i = 0; i < 8; i++) write(rows[i]); }
    void setCursor(uint8_t column, uint8_t row) { at = 64 + row * 20 + column; }
    void write(uint8_t code) { ram[at++] = code; }
};
#include "m.h"
int main() { Lcd lcd; %s; fwrite(lcd.ram, 1, sizeof lcd.ram, stdout); }
"""


class WithLiquidCrystal(Case):
    def ram_after(self, statements):
        self.call("g++", "-std=c++11", *STRICT, self.write("main.cpp", LCD % statements))
        ram = self.call("./a.out")
        return ram[:64], ram[64:]

    def assert_shows(self, statements, rows):
        cgram, codes = self.ram_after(statements)
        self.assertEqual(shown(codes, cgram), [cell(c) for c in "".join(row.ljust(20) for row in rows).ljust(80)])


class Runtime(WithLiquidCrystal):
    def test_random_screens_show_their_text_or_listed_fallbacks(self):
        rng, counts = random.Random(20), [0, 0]
        for reserve in (0, 3):
            texts = {code: ["".join(rng.choices(letters + "aeknost " * 3, k=rng.randint(1, 9))) for _ in range(30)] for code, letters in ALPHABETS.items()}
            files = [self.write(f"{code}.txt", "".join(f's{i} = "{text}"\n' for i, text in enumerate(lines))) for code, lines in texts.items()]
            self.conv("strings", "-p", "2004", *files, "--cgram", "runtime", "--reserve", reserve, "-o", "m.h")
            listed = {letter: bytes([int(code, 16)]) for code, letter in re.findall(r"0x(\w\w)}, /\* '(.)'", self.read("m.h").decode())}
            screens = [(rng.randrange(3), rng.sample(range(30), rng.randint(1, 5))) for _ in range(300)]
            self.call("gcc", "-std=c99", *STRICT, self.write("main.c", PLAYER))
            played = self.call("./a.out", stdin=" ".join(f"{language} {len(items)} {' '.join(map(str, items))}" for language, items in screens).encode())
            for number, (language, items) in enumerate(screens):
                record = played[number * 164 :][:164]
                text = "".join(list(texts.values())[language][item] for item in items)
                glyphs = list(dict.fromkeys(cell(c) for c in text if not c.isascii()))
                crowded_out = glyphs[8 - reserve :]
                counts[bool(crowded_out)] += 1
                wanted = [shown(listed[c], b"")[0] if cell(c) in crowded_out else cell(c) for c in text]
                self.assertEqual(shown(record[64 : 64 + len(text)], record[:64]), wanted, text)
                self.assertEqual(record[64 - 8 * reserve : 64], bytes(8 * reserve))
                self.assertEqual(record[163], 0, "a glyph was loaded twice")
        self.assertGreater(min(counts), 100)

    def test_one_call_prints_a_string_at_a_position(self):
        self.write("pl.txt", "a = Żółw %d%%\nb = gęś\n| i {h}\n")
        self.write("cs.txt", "a = Želva %d%%\nb = čáp\n")
        options = "-p", "2004", "--for", "liquidcrystal", "--cgram", "runtime", "--name", "m", "-o", "m.h"
        self.conv("strings", "pl.txt", *options)
        self.assert_shows(
            'm_slots slots = {0}; m_print(lcd, slots, 2, 0, m_a, 5); m_print(lcd, slots, 1, 1, m_b); m_print(lcd, slots, 18, 2, "cut")',
            ["  Żółw 5%", " gęś", " i {h}            cu"],
        )
        self.conv("strings", "pl.txt", "cs.txt", *options)
        self.assert_shows(
            "m_slots slots = {0}; m_language_print(lcd, slots, M_LANGUAGE_CS, 0, 0, M_A, 7); m_pl_print(lcd, slots, 0, 1, m_pl_a, 8)",
            ["Želva 7%", "Żółw 8%"],
        )
        self.conv("strings", "pl.txt", "--glyph", f"h={SAMPLES}/heart.png", *options)
        cgram, codes = self.ram_after("m_slots slots = {0}; m_print(lcd, slots, 0, 0, m_b)")
        self.assertEqual(shown(codes, cgram)[22], self.conv(SAMPLES / "heart.png", "--layout", "cgram", "-f", "bin"))

    def test_rows_are_printed_with_sections_too(self):
        self.conv("strings", self.write("m.txt", "a = gęś\n| %d"), "-p", "2004", "--for", "liquidcrystal", "-o", "m.h")
        self.assert_shows("m_load_glyphs(lcd); m_print(lcd, 1, 2, m_a, 42)", ["", "", " gęś", " 42"])

    def test_sections_that_lose_letters_point_here(self):
        self.conv("strings", "-p", "2004", self.write("m.txt", "a = ąćęłń\nb = óśźż"))
        self.assert_said("--cgram runtime")
        self.conv("strings", "-p", "2004", "m.txt", "--cgram", "runtime", "--strict")
        self.conv("strings", "-p", "2004", self.write("m.txt", "a = ąćęłńóśźż"), "--cgram", "runtime", "--strict", status=1)


class BigDigits(WithLiquidCrystal):
    def test_a_zero_of_two_rows(self):
        half = ["..###########..", ".#############.", *["#####.....#####"] * 6]
        self.assertEqual([row[:15] for row in self.dots("text", "-p", "1602", "--scale", 2, "0")], half + half[::-1])

    def test_every_size_and_rom_has_distinct_characters(self):
        for rom in ("a00", "a02", "cyrillic"):
            for rows in (2, 3, 4):
                glasses = [tuple(self.dots("text", "-p", f"hd44780:20x4,rom={rom}", "--scale", rows, "--strict", stdin=c.encode())) for c in "0123456789:.-"]
                self.assertEqual(len(set(glasses)), 13)
                for glass in glasses[:10]:
                    self.assertEqual(sorted({y // 8 for y, row in enumerate(glass) if "#" in row}), list(range(rows)))

    def test_the_table_for_firmware_draws_what_text_does(self):
        for rows in (2, 3, 4):
            self.conv("font", "-p", "2004", "--scale", rows, "--for", "liquidcrystal", "--name", "m", "-o", "m.h")
            for text in ("12:34", "-5.6", "78 90"):
                cgram, codes = self.ram_after(f'm_load_glyphs(lcd); m_print(lcd, 0, 0, "{text}")')
                screen = self.conv("text", "-p", "2004", "--scale", rows, "-f", "bin", "--", text)
                self.assertEqual(codes, screen[64:])
                self.assertEqual(cgram[:48], screen[:48])

    @not_on_windows("there is no lcdpush")
    def test_a_clock(self):
        glass = self.glass("stream", "--text", "-p", "1602", "--scale", 2, stdin=b"12:59\f13:00\f")
        self.assertEqual(glass, self.dots("text", "-p", "1602", "--scale", 2, "13:00"))

    def test_what_cannot_be_big_is_reported(self):
        self.conv("text", "-p", "1602", "--scale", 3, "1", status=2)
        self.conv("text", "-p", "1602", "--scale", 2, "--strict", "abc", status=1)

    def test_on_a_graphic_panel_each_dot_is_enlarged(self):
        small = self.dots("text", "Ag 1")
        self.assertEqual(self.dots("text", "Ag 1", "--scale", 3), ["".join(dot * 3 for dot in row) for row in small for _ in range(3)])
        self.conv("font", "--px", 16, status=1)
        self.assert_said("--px 8 --scale 2")
