"""Fonts that are read from C source, and written for any library."""
import random
import re

from font_readers import read_bdf, read_module, read_thingpulse, read_u8x8
from harness import DEJAVU, SOURCE, Case

ASCENT, DESCENT = 9, 3
# Written by hand from each library's format. 'A' is a corner of three dots, and 'B' is one dot.
CORNER, DOT = {(0, 1), (1, 1), (0, 0)}, {(0, 0)}
GFX = """#define MORE 0
const uint8_t TinyBitmaps[] PROGMEM = {0xE0,
#if (MORE)
  0xFF,
#endif
  0x80};
const GFXglyph TinyGlyphs[] PROGMEM = {{0, 2, 2, 3, 0, -1}, {1, 1, 1, 2, 0, 0}};
const GFXfont Tiny PROGMEM = {(uint8_t *)TinyBitmaps, (GFXglyph *)TinyGlyphs, 0x41, 0x42, 7};
"""
GLCD = "GLCDFONTDECL(Tiny) = {0, 11, 2, 2, 'A', 2, 2, 1, 0xC0, 0x40, 0x80};"
THINGPULSE = "const uint8_t Tiny[] PROGMEM = {3, 2, 0x41, 2, 0, 0, 2, 3, 0, 2, 1, 2, 0x03, 0x01, 0x02};"


def random_glyphs(rng, codes, overhangs):
    glyphs = {}
    for code in codes:
        width, left = rng.randint(1, 12), rng.randint(-2, 0) if overhangs else 0
        dots = {(rng.randrange(left, width), rng.randrange(-DESCENT, ASCENT)) for _ in range(rng.randint(1, 30))}
        glyphs[code] = width + (rng.randint(-1, 2) if overhangs and width > 1 else 1), dots
    return glyphs


def bdf_of(glyphs):
    lines = ["STARTFONT 2.1", "FONT a", "SIZE 12 72 72", "FONTBOUNDINGBOX 16 12 -2 -3", "STARTPROPERTIES 5", "PIXEL_SIZE 12"]
    lines += [f"FONT_ASCENT {ASCENT}", f"FONT_DESCENT {DESCENT}", 'CHARSET_REGISTRY "ISO10646"', 'CHARSET_ENCODING "1"', "ENDPROPERTIES", f"CHARS {len(glyphs)}"]
    for code, (advance, dots) in sorted(glyphs.items()):
        lines += [f"STARTCHAR u{code}", f"ENCODING {code}", "SWIDTH 0 0", f"DWIDTH {advance} 0", "BBX 16 12 -2 -3", "BITMAP"]
        lines += [f"{sum(1 << 13 - x for x, row in dots if row == y):04X}" for y in range(ASCENT - 1, -DESCENT - 1, -1)] + ["ENDCHAR"]
    return "\n".join([*lines, "ENDFONT", ""])


def shapes_of(glyphs):
    """Without their advances, and each against the left edge."""
    return {code: {(x - min(dots)[0], y) for x, y in dots} for code, (_, dots) in glyphs.items() if dots}


class Fonts(Case):
    def glyphs(self, *words):
        return read_bdf(self.conv("font", *words, "-f", "bdf").decode())


class Reading(Fonts):
    def test_each_librarys_format(self):
        for source in (GFX, GLCD, THINGPULSE):
            self.assertEqual(self.glyphs(self.write("a.h", source)), {65: (3, CORNER), 66: (2, DOT)})
        self.write("a.c", 'const uint8_t tiny[21] U8X8_FONT_SECTION("tiny") = "AB\\1\\1\\300@\\0\\0\\0\\0\\0\\0" "\\200\\0\\0\\0\\0\\0\\0\\0";')
        self.assertEqual(self.glyphs("a.c"), {65: (8, CORNER), 66: (8, DOT)})

    def test_a_font_that_is_written_and_read_back_is_the_same(self):
        rng = random.Random(22)
        targets = ["--for gfx", "--for u8g2", "--for glcd", "--for thingpulse", "--for u8x8", "--layout pages", "--layout rows-msb", "-p wg128128a,hp=6", "--for lvgl"]
        for target in targets * 6:
            holds_overhangs = not re.search("glcd|thingpulse|u8x8", target)
            codes = {*rng.sample(range(0x21, 0x7F), rng.randint(1, 20)), *rng.sample([0xE9, 0x105, 0x416, 0x20AC, 0x1F600], rng.randint(0, 5))}
            glyphs, output = random_glyphs(rng, codes, holds_overhangs), rng.choice(["a.h", "b.c"])
            self.conv("font", self.write("a.bdf", bdf_of(glyphs)), "--range", "all", *target.split(), "-o", output)
            for name in {output, output[0] + ".h"}:
                back = self.glyphs(name)
                with self.subTest(f"{target} {name}"):
                    self.assertEqual(*((shapes_of(back), shapes_of(glyphs)) if "u8x8" in target else (back, glyphs)))

    def test_fonts_for_character_cells(self):
        for panel in ("1602", "wg128128a --mode char"):
            self.conv("font", "-p", *panel.split(), "--chars", "AЖ", "-o", "a.h")
            self.assertEqual(shapes_of(self.glyphs("a.h")), shapes_of(self.glyphs("--chars", "AЖ")))

    def test_a_bare_array_of_columns(self):
        columns = self.conv("font", "--cell", "5x8", "-f", "bin")
        self.write("a.c", "static const unsigned char font[] PROGMEM = {%s};" % ",".join(map(str, columns)))
        for more in ([], ["--cell", "5x8"]):
            self.assertEqual(self.glyphs("a.c", *more), self.glyphs())
        self.glyphs("a.c")
        self.assert_said("95 glyphs of 5x8")
        self.write("a.c", "char digits[][3] = {{3, 1, 0}, {2, 0, 0}};")
        self.conv("font", "a.c", status=1)
        self.assert_said("--cell")
        self.assertEqual(shapes_of(self.glyphs("a.c", "--cell", "3x2")), {32: CORNER, 33: DOT})

    def test_a_font_of_256_codes_loses_only_code_zero(self):
        self.write("a.c", "char font[] = {%s};" % ",".join(f"{code | 1}, {code | 128}" for code in range(256)))
        whole = shapes_of(self.glyphs("a.c", "--cell", "2x8"))
        self.assertEqual(len(whole), 256)
        for library, first_and_count in (("glcd", slice(4, 6)), ("thingpulse", slice(2, 4))):
            self.conv("font", "a.c", "--cell", "2x8", "--for", library, "--name", "b", "-o", "b.h")
            self.assert_said("code 0 is left out")
            self.assertNotIn("unused codes", self.said)
            self.assertEqual(self.array_bytes("b.h", "b")[first_and_count], bytes([1, 255]))
            self.assertEqual(sorted(map(sorted, shapes_of(self.glyphs("b.h")).values())), sorted(sorted(whole[code]) for code in range(1, 256)))

    def test_several_fonts_in_one_file(self):
        self.conv("font", self.write("a.h", GLCD + THINGPULSE.replace("Tiny", "Other").replace("0x41", "0x61")), status=1)
        self.assert_said("--array", "Tiny, Other")
        self.assertEqual(list(self.glyphs("a.h", "--array", "Other")), [97, 98])
        self.assertEqual(self.dots("text", "--font", "a.h", "--array", "Tiny", "AB"), ["##..", "#..#"])

    def test_damage_is_an_error(self):
        for source in (GFX.replace("{1, 1, 1", "{9, 1, 1"), GFX.replace("0x42", "0x43"), GFX.replace("(MORE)", "A || B"), THINGPULSE.replace(", 0x02}", "}")):
            self.conv("font", self.write("a.h", source), status=1)
            self.assert_said("a.h: ")

    def test_letters_are_added_and_the_old_ones_stay(self):
        self.conv("font", DEJAVU, "--px", 17, "--for", "gfx", "--name", "Sans", "-o", "old.h")
        self.write("old.h", re.sub(r"/\*.*?\*/|#define .*", "", self.read("old.h").decode(), flags=re.M).split("*/")[1])
        self.conv("font", "old.h", DEJAVU, "--chars", "ąčę", "--for", "gfx", "-o", "new.h")
        self.assertIn(b"GFXfont Sans ", self.read("new.h"))
        self.assertEqual(self.glyphs("new.h"), self.glyphs(DEJAVU, "--px", 17, "--range", "ascii", "--chars", "ąčę"))

    def test_decode_shows_a_specimen(self):
        self.assertEqual(self.dots("decode", self.write("a.h", GFX)), ["........", ".##.....", ".#...#..", "........"])
        self.conv("font", "--fixed", "-o", "own.h")
        self.assertEqual(self.dots("decode", "own.h"), self.dots("font", "--fixed"))

    def test_the_font_headers_of_earlier_releases(self):
        headers = sorted((SOURCE / "tests/stored/fonts").glob("*.inc"))
        self.assertTrue(headers)
        for header in headers:
            self.assertEqual(shapes_of(self.glyphs(header)), shapes_of(self.glyphs("--chars", "HgЖ")), header)


class Writing(Fonts):
    def setUp(self):
        super().setUp()
        self.source = random_glyphs(random.Random(1), [*range(0x21, 0x7F), 0xE9], overhangs=True)
        self.font = [self.write("a.bdf", bdf_of(self.source)), "--range", "all"]

    def test_the_library_draws_the_dots_of_the_preview(self):
        for library, reader in (("u8x8", read_u8x8), ("thingpulse", read_thingpulse)):
            previewed = self.glyphs(*self.font, "--for", library)
            drawn = reader(self.conv("font", *self.font, "--for", library, "-f", "bin"), ASCENT)
            self.assertEqual({code: glyph for code, glyph in drawn.items() if glyph[1]}, previewed)
            self.assertEqual(shapes_of(previewed), shapes_of(self.source))

    def test_a_module_for_the_writer_class(self):
        module = self.conv("font", *self.font, "-p", "ssd1306", "-f", "py")
        self.assert_said("made wider")
        drawn = read_module(module, map(chr, self.source))
        self.assertEqual(shapes_of(drawn), shapes_of(self.source))
        for code, (advance, dots) in self.source.items():
            if min(dots)[0] >= 0 and max(dots)[0] < advance:
                self.assertEqual(drawn[code], (advance, dots))
        self.assertEqual(list(read_module(module, "Ж").values()), [drawn[ord("?")]])

    def test_thingpulse_strings_are_utf8_for_its_lookup(self):
        self.conv("strings", self.write("s.txt", "a = é€ą"), "--font", DEJAVU, "--px", 12, "--for", "thingpulse", "-o", "s.h")
        self.assertEqual(self.array_bytes("s.h", "s_a"), "é\x80\x81\0".encode())

    def test_a_code_page(self):
        letters = self.glyphs("--chars", "AЖё")
        self.assertEqual(self.glyphs("--chars", "AЖё", "--code-page", "cp1251"), {chr(code).encode("cp1251")[0]: glyph for code, glyph in letters.items()})
        self.assertEqual(len(self.glyphs(DEJAVU, "--px", 12, "--code-page", "cp1251")), 95 + 127)
        for library in ("none", "gfx", "u8g2", "glcd", "thingpulse", "lvgl"):
            self.conv("font", "--chars", "AЖё", "--code-page", "cp866", "--for", library, "-o", "a.h")
            self.assertEqual(self.glyphs("a.h"), letters, library)
        self.conv("font", "a.h", "--for", "gfx", "-o", "b.h")
        self.assertIn(b'_CODE_PAGE "cp866"', self.read("b.h"))
        self.conv("font", "--chars", "ą", "--code-page", "cp1251", status=1)
        self.assert_said("no code for 'ą'")
        for page in ("utf-8", "shift_jis", "nonsense"):
            self.conv("font", "--code-page", page, status=2)


class Python(Case):
    def module(self, *words):
        names = {}
        exec(self.conv(*words, "--name", "a", "-f", "py"), names)
        return names

    def test_screens_of_codes(self):
        words = ["text", "-p", "1602", "Zażółć"]
        module = self.module(*words)
        self.assertEqual(module["a_cgram"] + module["a"], self.conv(*words, "-f", "bin"))
        self.conv(*words, "-o", "a.py")
        self.assertEqual(self.dots("decode", "a.py"), self.dots(*words))

    def test_glyphs_and_big_digits(self):
        self.assertEqual(self.module("font", "-p", "1602", "--chars", "Ж")["a"], {"Ж": self.conv("font", "-p", "1602", "--chars", "Ж", "-f", "bin")})
        module, screen = self.module("font", "-p", "1602", "--scale", 2), self.conv("text", "-p", "1602", "--scale", 2, "7", "-f", "bin")
        self.assertEqual((module["a_cgram"], module["a"]["7"]), (screen[:64], (screen[64:67], screen[80:83])))

    def test_strings_equal_those_in_c(self):
        words = ["strings", "-p", "2004", self.write("pl.txt", "[main]\none = Żółw"), self.write("de.txt", "[main]\none = Ärger")]
        module = self.module(*words)
        self.conv(*words, "--name", "a", "-o", "a.h")
        self.assertEqual(module["a_language_table"][module["A_LANGUAGE_PL"]][module["A_ONE"]] + b"\0", self.array_bytes("a.h", "a_pl_one"))
        self.assertEqual(module["a_pl_main_cgram"].ljust(64, b"\0"), self.array_bytes("a.h", "a_pl_main_cgram"))

    def test_cgram_is_given_out_at_run_time(self):
        letters = "ąćęłńóśźż"
        module = self.module("strings", "-p", "2004,rom=a00", self.write("pl.txt", f"one = {letters}ą"), "--cgram", "runtime")
        glyphs, slots = self.module("font", "-p", "2004", "--chars", letters)["a"], module["a_slots"]()
        made = [slots.code(byte) for byte in module["a_one"]]
        self.assertEqual(made, [(slot or 8, glyphs[letters[slot]]) for slot in range(8)] + [(ord("z"), None), (8, None)])
        slots.new_screen()
        self.assertEqual(slots.code(module["a_one"][8]), (8, glyphs["ż"]))


class Pictures(Case):
    MARLIN = "#define CUSTOM_BOOTSCREEN_BMPWIDTH 10\nconst unsigned char custom_start_bmp[] PROGMEM = {B10000000,B01000000,\nB01000000,B00000000};\n"

    def test_a_missing_height_follows_from_the_length(self):
        packed = "const unsigned char custom_start_bmp_rle[4] PROGMEM = {1, 2, 3, 4};"
        self.assertEqual(self.conv("decode", self.write("a.h", self.MARLIN + packed)), b"P4\n10 2\n\x80\x40\x40\x00")
        self.assertEqual(self.dots("decode", self.write("a.h", "{1, 2, 3, 4, 0}"), "--size", "2x", "--layout", "pages")[:3], ["#.", ".#", ".."])
        self.assert_said("1 byte after its last whole row")

    def test_one_layout_becomes_another(self):
        self.write("a.h", "{0x01, 0x02, 0x80}")
        self.assertEqual(self.hex("decode", "a.h", "--size", "3x8", "--from", "pages", "--for", "gfx"), "80 40 00 00 00 00 00 20")
        self.assertEqual(self.said, "")
        self.assertEqual(self.hex("decode", self.write("m.h", self.MARLIN), "--from", "gfx", "-p", "ssd1306"), "01 02 00 00 00 00 00 00 00 01")
        self.conv("decode", "a.h", "--size", "8x3", "--for", "gfx", "-f", "c")
        self.assert_said("only copied", "--from")
