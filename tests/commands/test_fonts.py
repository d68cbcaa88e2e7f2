"""lcdconv font."""
import gzip
import re

from font_readers import find_u8g2, read_bdf, read_gfx, read_glcd, read_indexed
from harness import BUILD, DEJAVU, FONTS, SOURCE, Case, needs, noise, rows_of

BUILTIN = SOURCE / "fonts/lcdkit-5x8.bdf"
SPLEEN = FONTS / "opentype/spleen/spleen-8x16.otf"
TERMINUS = FONTS / "opentype/terminus/terminus-normal.otb"
TERMINUS_PCF = FONTS / "X11/misc/ter-u12n_unicode.pcf.gz"
GFX_STUB = """#include <stdint.h>
typedef struct { uint16_t bitmapOffset; uint8_t width, height, xAdvance; int8_t xOffset, yOffset; } GFXglyph;
typedef struct { uint8_t *bitmap; GFXglyph *glyph; uint16_t first, last; uint8_t yAdvance; } GFXfont;
"""
TINY_BDF = """STARTFONT 2.1
FONT tiny
SIZE 3 72 72
FONTBOUNDINGBOX 3 3 0 0
STARTPROPERTIES 4
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
FONT_ASCENT 3
FONT_DESCENT 0
ENDPROPERTIES
CHARS 1
STARTCHAR A
ENCODING 65
SWIDTH 1000 0
DWIDTH 4 0
BBX 3 3 0 0
BITMAP
40
E0
A0
ENDCHAR
ENDFONT
"""


def extent(glyphs, axis):
    values = [dot[axis] for _, dots in glyphs.values() for dot in dots]
    return max(values) - min(values) + 1


class Fonts(Case):
    def glyphs(self, *words, **more):
        return read_bdf(self.conv("font", *words, "-f", "bdf", **more).decode())

    def freetype(self, font, px, first=0x20, last=0x7E):
        return read_bdf(self.call(BUILD / "tests/freetype-dump", font, px, first, last).decode())

    def macro(self, name):
        return int(re.search(rf"#define F_{name} (\d+)", self.read("f.h").decode())[1])

    def test_glyphs_are_freetypes_own(self):
        for font, px in (
            (DEJAVU, 9),
            (DEJAVU, 16),
            (DEJAVU, 41),
            (SPLEEN, 16),
            (TERMINUS, 12),
            (TERMINUS_PCF, 12),
        ):
            self.assertEqual(
                self.glyphs(font, "--px", px, "--range", "0x20-0x17f"),
                self.freetype(font, px, 0x20, 0x17F),
            )
        self.assertNotEqual(
            self.glyphs(DEJAVU, "--px", 12, "--hinting", "none"), self.glyphs(DEJAVU, "--px", 12)
        )

    def test_a_bdf_font_comes_through_unchanged_however_it_was_saved(self):
        text = BUILTIN.read_text()
        self.assertEqual(self.glyphs("--range", "all"), read_bdf(text))
        for content in (
            text.encode(),
            gzip.compress(text.encode()),
            text.replace("\n", "\r\n").encode("utf-16"),
            text.encode("utf-8-sig"),
            text.replace("\n", " \n  ").encode(),
            text.replace("\n", "\n\n").replace(" ", "\t").encode(),
        ):
            self.assertEqual(
                self.glyphs(self.write("f", content), "--range", "all"), read_bdf(text)
            )
        for content in (
            text[:5000].encode(),
            gzip.compress(text.encode())[:-9],
            DEJAVU.read_bytes()[:300],
            b"hello",
        ):
            self.conv("font", self.write("f", content), status=1)

    def test_a_bdf_font_in_a_code_page_is_mapped_to_unicode(self):
        self.write(
            "f.bdf",
            TINY_BDF.replace("ISO10646", "KOI8")
            .replace('"1"', '"R"')
            .replace("ENCODING 65", "ENCODING 246"),
        )
        self.assertEqual(list(self.glyphs("f.bdf", "--range", "all")), [ord("Ж")])

    @needs("fonttools")
    def test_woff_and_collections(self):
        from fontTools.ttLib import TTCollection, TTFont

        bold = DEJAVU.with_name("DejaVuSans-Bold.ttf")
        collection = TTCollection()
        collection.fonts = [TTFont(DEJAVU), TTFont(bold)]
        collection.save(self.dir / "f.ttc")
        collection.fonts[0].flavor = "woff"
        collection.fonts[0].save(self.dir / "f.woff")
        self.assertEqual(self.glyphs("f.woff", "--px", 14), self.freetype(DEJAVU, 14))
        self.assertEqual(self.glyphs("f.ttc", "--px", 14, "--face", 1), self.freetype(bold, 14))
        self.conv("font", "f.ttc", "--face", 2, status=2)

    def test_the_built_in_font_covers_its_alphabets(self):
        letters = (
            "ąćęłńóśźżčďěňřšťůžĺľŕőűăâîșțđāēģīķļņūėįųõğışİ"
            "абвгдеёжзийклмнопрстуфхцчшщъыьэюяґєії"
            "αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋ"
        )
        self.glyphs(
            "--range",
            "0x20-0x7e,0xa0-0xff",
            "--chars",
            letters + letters.upper() + "←↑→↓▁▂▃▄▅▆▇█€…",
            "--strict",
        )
        shapes = [frozenset(dots) for _, dots in self.glyphs().values()]
        self.assertEqual(len(set(shapes)), 95)

    def test_height_gives_the_largest_size_that_fits(self):
        self.assertEqual(extent(self.freetype(DEJAVU, 16), 1), 17)
        for rows in (8, 16, 24):
            largest = max(px for px in range(4, 30) if extent(self.freetype(DEJAVU, px), 1) <= rows)
            self.assertEqual(self.glyphs(DEJAVU, "--height", rows), self.freetype(DEJAVU, largest))
        self.assertEqual(self.glyphs(TERMINUS, "--height", 13), self.freetype(TERMINUS, 12))

    def test_a_pixel_font_gets_its_native_size(self):
        letter = self.glyphs(SPLEEN, "--chars", "H")
        self.assertEqual((extent(letter, 0), extent(letter, 1), self.said), (7, 10, ""))
        self.conv("font", SPLEEN, "--px", 18)
        self.assert_said("--px 16")

    def test_a_bitmap_font_lists_its_sizes(self):
        for words in (["--px", 13], []):
            self.conv("font", TERMINUS, *words, status=1)
            self.assert_said("12, 14, 16")
        self.assertEqual(
            len(
                self.conv("font", TERMINUS_PCF, "--chars", "A", "--layout", "rows-msb", "-f", "bin")
            ),
            12,
        )

    def test_characters_are_held_once_and_missing_ones_are_named(self):
        expected = sorted(set(map(ord, "Grüße 21°C Ж")))
        self.assertEqual(
            list(self.glyphs(DEJAVU, "--px", 12, "--chars", "Gru\u0308ße 21°C Ж")), expected
        )
        self.write("list.txt", "Grüße\t21°C\r\nЖ\r\n".encode("utf-16"))
        self.assertEqual(
            list(self.glyphs(DEJAVU, "--px", 12, "--chars-from", "list.txt")), expected
        )
        for words in (
            ["--chars", "a一"],
            ["--range", "0x4e00"],
            ["--range", "0x61,U+4E00", "--strict"],
        ):
            self.conv("font", DEJAVU, "--px", 12, *words, status=1)
            self.assert_said("'一' (U+4E00)")
        self.assertEqual(
            list(self.glyphs(DEJAVU, "--px", 12, "--chars", "a一", "--skip-missing")), [97]
        )
        self.assert_said("U+4E00")

    def test_fallbacks_are_tried_in_order(self):
        both = self.glyphs(DEJAVU, "builtin", "--px", 12, "--chars", "Aｱ")
        self.assertEqual(
            both, {65: self.freetype(DEJAVU, 12)[65], 0xFF71: read_bdf(BUILTIN.read_text())[0xFF71]}
        )

    def test_spacing_options(self):
        plain = self.freetype(DEJAVU, 14)
        self.assertEqual(
            self.glyphs(DEJAVU, "--px", 14, "--spacing", 2),
            {code: (advance + 2, dots) for code, (advance, dots) in plain.items()},
        )
        fixed = self.glyphs(DEJAVU, "--px", 14, "--fixed")
        self.assertEqual(len({advance for advance, _ in fixed.values()}), 1)
        self.assertEqual(
            [len(dots) for _, dots in fixed.values()], [len(dots) for _, dots in plain.values()]
        )
        self.assertEqual(self.glyphs("--proportional", "--chars", "!")[33][0], 2)
        self.write(
            "f.bdf",
            BUILTIN.read_text().replace("49\nSWIDTH 720 0\nDWIDTH 6", "49\nSWIDTH 720 0\nDWIDTH 3"),
        )
        self.assertEqual(
            [self.glyphs("f.bdf", *words)[49][0] for words in ([], ["--tabular"])], [3, 6]
        )

    def test_a_cell_never_clips_silently(self):
        self.conv("font", DEJAVU, "--px", 16, "--cell", "8x20", "--chars", "iW", status=1)
        self.assert_said("'W' (U+0057)", "needs a cell of")
        self.assertNotIn("'i'", self.said)
        self.assertEqual(len(self.conv("font", DEJAVU, "--cell", "8x16", "-f", "bin")), 95 * 16)
        self.conv("font", TERMINUS_PCF, "-p", "wh2004a", status=1)
        self.conv("font", DEJAVU, "--px", 16, "-p", "wg128128a", "-f", "bin", status=1)
        self.assert_said("would clip", "'0' (U+0030) to '9' (U+0039)")

    def test_a_glyph_sheet(self):
        sheet = noise(3, 10, 16)
        cells = [rows_of(sheet.crop((x, y, x + 5, y + 8))) for y in (0, 8) for x in (0, 5)]
        expected = [
            bytes(int(row.replace("#", "1").replace(".", "0"), 2) for row in cell) for cell in cells
        ]
        self.save("sheet.png", sheet)
        self.assertEqual(
            self.conv(
                "font",
                "sheet.png",
                "--cell",
                "5x8",
                "--chars",
                "badc",
                "-p",
                "wh2004a",
                "-f",
                "bin",
            ),
            expected[1] + expected[0] + expected[3] + expected[2],
        )
        self.conv("font", "sheet.png", status=2)
        self.conv("font", "sheet.png", "--cell", "4x8", status=1)

    def test_a_character_that_names_two_cells_gets_the_first(self):
        self.write("sheet.pbm", "P1 3 5 100 010 001 110 011")
        self.assertEqual(
            self.hex("font", "sheet.pbm", "--cell", "3x1", "--chars", "cacba"),
            "00 01 00 01 01 00 01 00 00",
        )

    def test_a_sheet_of_light_glyphs_on_black_with_cells_to_spare(self):
        self.write("sheet.pbm", "P1 2 4 01 11 11 10")
        self.assertEqual(self.hex("font", "sheet.pbm", "--cell", "2x2", "--chars", "a"), "01 00")
        self.assert_said("mostly dark", "first 1 of its 2 cells")

    def test_cgram_and_the_external_rom(self):
        self.write("f.bdf", TINY_BDF)
        self.assertEqual(
            self.hex("font", "f.bdf", "--chars", "A", "-p", "wh2004a"), "08 1C 14 00 00 00 00 00"
        )
        self.assertEqual(
            self.hex("font", "f.bdf", "--chars", "A", "-p", "hd44780:8x1,font=5x10"),
            "08 1C 14" + " 00" * 13,
        )
        rom = bytes(65 * 16) + b"\2\7\5" + bytes(4096 - 65 * 16 - 3)
        self.assertEqual(
            self.conv("font", "f.bdf", "--chars", "A", "-p", "wg128128a", "-f", "bin"), rom
        )
        self.conv(
            "font",
            "f.bdf",
            "--chars",
            "A",
            "-p",
            "wg128128a",
            "--mode",
            "char",
            "--name",
            "f",
            "-o",
            "f.h",
        )
        self.assertEqual(self.array_bytes("f.h", "f"), rom)
        self.conv("font", "--range", "0x5b-0x5e", "-p", "wh2004a", "--name", "f", "-o", "f.h")
        self.assertEqual(
            self.array_bytes("f.h", "f"),
            self.conv("font", "--chars", "^]\\[", "-p", "wh2004a", "-f", "bin"),
        )

    def test_the_indexed_format_reads_back(self):
        for px, panel, hp in (
            (13, "wg12232a", None),
            (13, "wg128128a,hp=6", 6),
            (110, "wg12232a", None),
        ):
            self.conv(
                "font",
                DEJAVU,
                "--px",
                px,
                "--range",
                "0x20-0x7e,0x410-0x42f",
                "-p",
                panel,
                "--name",
                "f",
                "-o",
                "f.h",
            )
            arrays = [
                self.array_bytes("f.h", f"f_{part}") for part in ("bitmap", "glyphs", "ranges")
            ]
            self.assertEqual(
                read_indexed(*arrays, self.macro("HEIGHT"), self.macro("ASCENT"), hp),
                {**self.freetype(DEJAVU, px), **self.freetype(DEJAVU, px, 0x410, 0x42F)},
            )

    def test_gfx_reads_back_and_moves_wide_codes(self):
        self.write("Adafruit_GFX.h", GFX_STUB)
        self.conv(
            "font",
            DEJAVU,
            "--px",
            15,
            "--range",
            "0x20-0x7e",
            "--chars",
            "üЖ",
            "--for",
            "gfx",
            "--name",
            "f",
            "-o",
            "f.h",
        )
        self.assert_said("'Ж' (U+0416) is 0x80")
        self.assertIn(b'#define F_U0416 "\\200"', self.read("f.h"))
        self.assertEqual(self.array_bytes("f.h", "f.first", "f.last"), b"\x20\0\xfc\0")
        wide = self.freetype(DEJAVU, 15, 0xFC, 0x416)
        self.assertEqual(
            read_gfx(
                self.array_bytes("f.h", "f_bitmap"), self.array_bytes("f.h", "f_glyphs"), 0x20
            ),
            {**self.freetype(DEJAVU, 15), 0xFC: wide[0xFC], 0x80: wide[0x416]},
        )
        self.conv("font", DEJAVU, "--px", 9, "--range", "0x20-0x17f", "--for", "gfx", status=1)
        self.assert_said("none is left")

    def test_u8g2_test_vector_and_size(self):
        theirs = bytes.fromhex(
            "01 00 02 02 02 02 01 01 04 03 03 00 00 03 00 03 00 00 00 00 00 00 08 41 06 3F 97 46 0A 00 00 00 04 FF FF 00 00"
        )
        ours = self.conv("font", self.write("f.bdf", TINY_BDF), "--chars", "A", "--for", "u8g2", "-f", "bin")
        self.assertEqual((find_u8g2(ours, 65), ours[4:21]), (find_u8g2(theirs, 65), theirs[4:21]))
        self.assertLessEqual(len(ours), len(theirs))
        # What 'bdfconv -f 1 -b 0' makes of the same glyphs.
        for px, size in ((9, 933), (16, 1557), (40, 3862)):
            self.assertLessEqual(
                len(self.conv("font", DEJAVU, "--px", px, "--for", "u8g2", "-f", "bin")), size
            )

    def test_u8g2_reads_back_through_its_jump_table(self):
        self.write("u8g2.h", "#define U8G2_FONT_SECTION(name)\n#define U8X8_PROGMEM\n")
        self.conv(
            "font",
            DEJAVU,
            "--px",
            17,
            "--range",
            "0x20-0x4ff",
            "--for",
            "u8g2",
            "--name",
            "f",
            "-o",
            "f.h",
        )
        font, expected = self.array_bytes("f.h", "f"), self.freetype(DEJAVU, 17, 0x20, 0x4FF)
        self.assertEqual({code: find_u8g2(font, code) for code in expected}, expected)
        self.assertIsNone(find_u8g2(font, 0x500))
        header = self.conv(self.dot_png(), "--for", "u8g2")
        self.assertRegex(header, rb"(?s)drawXBMP.*const uint8_t dot\[8\] U8X8_PROGMEM")

    def test_glcd_reads_back_fixed_and_proportional(self):
        self.conv(
            "font",
            TERMINUS,
            "--px",
            12,
            "--range",
            "0x41-0x5a",
            "--for",
            "glcd",
            "--name",
            "f",
            "-o",
            "f.h",
        )
        font = self.array_bytes("f.h", "f")
        self.assertEqual(font[:6], bytes([0, 0, 5, 12, 65, 26]))
        self.assertEqual(
            read_glcd(font, self.macro("ASCENT")), self.freetype(TERMINUS, 12, 0x41, 0x5A)
        )
        self.conv("font", DEJAVU, "--px", 12, "--for", "glcd", "--name", "f", "-o", "f.h")
        self.assertNotEqual(self.macro("HEIGHT") % 8, 0)
        glyphs = read_glcd(self.array_bytes("f.h", "f"), self.macro("ASCENT"))
        for code, (advance, dots) in self.freetype(DEJAVU, 12).items():
            overhang = max([0] + [-x for x, _ in dots])
            self.assertEqual(glyphs[code][1], {(x + overhang, y) for x, y in dots})
            self.assertEqual(glyphs[code][0], max([advance] + [x + overhang + 2 for x, _ in dots]))

    def test_an_overflowing_field_is_named_with_a_size_that_fits(self):
        bold = DEJAVU.with_name("DejaVuSans-Bold.ttf")
        for words, px, phrases in (
            ([DEJAVU, "--chars", "0", "--for", "gfx"], 176, ["'0' (U+0030)", "yOffset"]),
            ([bold, "--for", "gfx"], 125, ["bitmapOffset", "subset"]),
            ([DEJAVU, "--for", "u8g2"], 80, ["'@' (U+0040)", "record length"]),
            ([DEJAVU, "--chars", "W", "--for", "glcd"], 300, ["'W'", "width"]),
            ([DEJAVU, "--chars", "W"], 300, ["'W'", "width"]),
        ):
            self.conv("font", *words, "--px", px, "-o", "f.h", status=1)
            self.assert_said(*phrases)
            self.assertFalse((self.dir / "f.h").exists())
            self.conv("font", *words, "--px", re.search(r"--px (\d+) fits", self.said)[1])
        self.conv("font", DEJAVU, "--for", "u8g2", "--px", 61)

    def test_the_specimen_holds_every_dot(self):
        total = sum(len(dots) for _, dots in self.freetype(DEJAVU, 12).values())
        self.assertEqual("".join(self.dots("font", DEJAVU, "--px", 12)).count("#"), total)
        self.assertTrue(self.conv("font", "-f", "png").startswith(b"\x89PNG"))
