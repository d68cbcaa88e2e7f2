"""Fonts as people own them: legacy charsets, console fonts, variable fonts and icons."""
import re
import struct
from pathlib import Path

from font_readers import find_u8g2, read_bdf, read_glcd
from harness import BUILD, DEJAVU, FONTS, SOURCE, Case, needs, not_on_windows
from test_fonts import SPLEEN, TERMINUS, TINY_BDF

MISC = FONTS / "X11/misc"
WINE = Path("/usr/share/wine/fonts")
AWESOME = FONTS / "opentype/font-awesome/FontAwesome.otf"
INTER = FONTS / "truetype/inter-vf/Inter-roman.var.ttf"
UNIFONT = FONTS / "opentype/unifont/unifont.otf"
UNIFONT_HEX = Path("/usr/share/unifont/unifont.hex")
EMOJI = FONTS / "truetype/noto/NotoColorEmoji.ttf"
ZENHEI = FONTS / "truetype/wqy/wqy-zenhei.ttc"
LETTER_A = (4, {(1, 2), (0, 1), (1, 1), (2, 1), (0, 0), (2, 0)})


class FontCase(Case):
    def glyphs(self, *words, **more):
        return read_bdf(self.conv("font", *words, "-f", "bdf", **more).decode())


class Charsets(FontCase):
    def bdf(self, registry, encoding, code):
        text = TINY_BDF.replace("ISO10646", registry).replace('"1"', f'"{encoding}"')
        return self.write("f.bdf", text.replace("ENCODING 65", f"ENCODING {code}"))

    def test_a_declared_charset_is_honoured(self):
        for registry, encoding, codec, mask, character in (
            ("JISX0208.1983", "0", "euc_jp", 0x7F7F, "本"),
            ("GB2312.1980", "0", "gb2312", 0x7F7F, "中"),
            ("KSC5601.1987", "1", "euc_kr", 0xFFFF, "한"),
            ("Big5", "0", "big5", 0xFFFF, "中"),
            ("microsoft", "cp1251", "cp1251", 0xFF, "Ж"),
            ("tis620", "0", "tis_620", 0xFF, "ก"),
        ):
            self.bdf(registry, encoding, int.from_bytes(character.encode(codec), "big") & mask)
            self.assertEqual(self.glyphs("f.bdf", "--range", "all"), {ord(character): LETTER_A})
            self.assertEqual(self.said, "")

    def test_the_option_is_for_none_or_a_wrong_one(self):
        for registry in ("ISO8859", "FontSpecific"):
            self.bdf(registry, "1", 0xC6)
            self.assertEqual(list(self.glyphs("f.bdf", "--range", "all", "--font-encoding", "cp1251")), [ord("Ж")])
        self.glyphs("f.bdf", "--range", "all")
        self.assert_said("--font-encoding")
        self.conv("font", "f.bdf", "--font-encoding", "nonsense", status=2)

    @needs("pcf2bdf", MISC / "jiskan16.pcf.gz", WINE / "sserifer.fon")
    def test_real_fonts_pass_the_sweep(self):
        names = ["jiskan16", "gb16st", "hanglm16", "6x13-KOI8-R", "12x24rk", "olcursor"]
        paths = [MISC / f"{name}.pcf.gz" for name in names] + [WINE / "sserifer.fon"]
        self.assertRegex(self.call(SOURCE / "tools/font-sweep", *paths, env={"LCDKIT_BUILD": str(BUILD)}), rb"\d{5} glyphs compared")

    def test_a_font_keeps_the_code_that_was_asked_for(self):
        self.assertEqual(list(self.glyphs(DEJAVU, "--px", 12, "--chars", "\u2126e\u0302\u0301")), [0x1EBF, 0x2126])
        for has, asked in ((0x2126, 0x3A9), (0x3A9, 0x2126)):
            self.assertEqual(self.glyphs(self.bdf("ISO10646", "1", has), "--chars", chr(asked)), {asked: LETTER_A})

    @needs(WINE / "wingding.ttf", WINE / "sserifer.fon")
    def test_symbol_fonts_and_the_sizes_of_a_fon(self):
        symbols = self.glyphs(WINE / "wingding.ttf", "--px", 16, "--range", "0xf021-0xf0ff")
        self.assertEqual(len(symbols), 48)  # by fc-query
        first = min(symbols)
        self.assertEqual(self.glyphs(WINE / "wingding.ttf", "--px", 16, "--range", first & 255), {first & 255: symbols[first]})
        self.conv("font", WINE / "sserifer.fon")
        sizes = re.search(r"sizes (\d+), (\d+), (\d+)", self.said).groups()
        heights = [max(y for _, y in self.glyphs(WINE / "sserifer.fon", "--px", px, "--chars", "Ж")[ord("Ж")][1]) for px in sizes]
        self.assertEqual(heights, sorted(set(heights)))


class Files(FontCase):
    def test_psf(self):
        rows, blank = b"\x40\xe0\xa0", bytes(3)
        expected = {code: (8, LETTER_A[1]) for code in (65, 0x410)}
        table = struct.pack("<7H", 0xFFFF, 65, 0x410, 0xFFFE, 66, 0x301, 0xFFFF) + b"\xff\xff" * 254
        first = b"\x36\x04\x02\x03" + blank + rows + blank * 254 + table
        second = b"\x72\xb5\x4a\x86" + struct.pack("<7I", 0, 32, 1, 2, 3, 3, 8) + blank + rows
        second += b"\xff" + "AА".encode() + b"\xfe" + "B\u0301".encode() + b"\xff"
        for content in (first, second):
            self.assertEqual(self.glyphs(self.write("f", content), "--range", "all"), expected)
            self.conv("font", self.write("f", content[:-1]), status=1)
            self.assert_said("cut short")
        self.write("f", b"\x36\x04\x00\x03" + blank * 0x8E + rows + blank * 0x71)
        self.assertEqual(self.glyphs("f", "--chars", "Ä"), {0xC4: expected[65]})
        self.assert_said("cp437")
        self.assertEqual(self.glyphs("f", "--chars", "О", "--font-encoding", "cp866"), {0x41E: expected[65]})

    @needs(UNIFONT_HEX, UNIFONT)
    def test_unifonts_hex_has_the_glyphs_of_its_otf(self):
        words = "--range", "ascii,cyrillic", "--chars", "温"
        self.assertEqual(self.glyphs(UNIFONT_HEX, *words), self.glyphs(UNIFONT, *words))
        self.conv("font", self.write("f.hex", "0041:" + "00" * 16 + "\n0042:123\n"), status=1)
        self.assert_said("line 2")

    def test_bdf_as_people_write_it(self):
        for text in (
            TINY_BDF.replace("CHARS 1\n", "").replace("ENDFONT\n", ""),
            TINY_BDF.replace("CHARS 1", "CHARS 0").replace("STARTPROPERTIES 4", "STARTPROPERTIES 9"),
            re.sub(r"(FONT |SIZE|FONTBOUNDINGBOX|SWIDTH|ENDPROP).*\n", "", TINY_BDF.replace("STARTFONT 2.1", "STARTFONT\t2.1")),
            TINY_BDF[TINY_BDF.index("STARTCHAR") :].replace("BITMAP", "COMMENT x\nBITMAP"),
        ):
            self.assertEqual(self.glyphs(self.write("f", text), "--range", "all"), {65: LETTER_A})
        self.conv("font", self.write("f", TINY_BDF.replace("CHARS 1", "CHARS 2")[:-8]), status=1)
        self.assert_said("cut short")

    @needs(INTER, "fonttools")
    def test_variable_fonts(self):
        self.sh(f"fonttools subset {INTER} --text=HIl --output-file=few.ttf; fonttools varLib.instancer few.ttf wght=800 -o fixed.ttf")
        words = "--px", 40, "--chars", "HIl", "--hinting", "none"
        heavy = self.glyphs(INTER, *words, "--weight", 800)
        self.assertEqual(heavy, self.glyphs("fixed.ttf", *words))
        self.assertEqual(heavy, self.glyphs(INTER, *words, "--style", "extra bold"))
        for words, cause in (([INTER, "--style", "Fat"], "Semi"), ([INTER, "--weight", 50], "100 to 900"), ([DEJAVU, "--weight", 700], "does not vary"), (["--weight", 700], "only one")):
            self.conv("font", *words, status=1)
            self.assert_said(cause)

    @not_on_windows("lcdconv.exe has no Fontconfig")
    def test_installed_fonts_by_name(self):
        bold = DEJAVU.with_name("DejaVuSans-Bold.ttf")
        for words, path in ((["dejavu sans"], DEJAVU), (["DejaVuSans.ttf"], DEJAVU), (["DejaVu Sans Bold"], bold), (["DejaVu Sans", "--weight", 700], bold), (["DejaVu Sans", "--style", "bold"], bold)):
            self.assertEqual(self.glyphs(*words, "--px", 12), self.glyphs(path, "--px", 12))
        self.conv("batch", self.write("sub/s.lcd", "text --font 'DejaVu Sans' --px 9 a -o a.h"), "--depfile", "d")
        self.assertIn(bytes(DEJAVU), self.read("d"))
        for words, near in ((["DejaVu Sanz"], "DejaVu Sans"), (["DejaVuSans.otf"], "DejaVuSans.ttf"), (["DejaVu Sans", "--weight", 900], "Bold"), (["sans-serif"], "no installed")):
            self.conv("font", *words, status=1)
            self.assert_said(near)

    def test_a_pixel_font_is_not_hinted(self):
        self.assertEqual(self.glyphs(SPLEEN.with_name("spleen-6x12.otf")), self.glyphs(MISC / "spleen-6x12.pcf.gz"))

    @needs(UNIFONT, EMOJI)
    def test_fallbacks_keep_their_pixels_and_emoji_are_outlined(self):
        self.assertEqual(self.glyphs("builtin", UNIFONT, "--chars", "温"), self.glyphs(UNIFONT, "--chars", "温"))
        self.conv("font", "builtin", UNIFONT, "--chars", "温")
        self.assert_said("unifont.otf", "16 px")
        advance, dots = self.glyphs(DEJAVU, EMOJI, "--px", 24, "--chars", "🙂")[0x1F642]
        self.assertTrue(22 <= advance <= 27 and 60 < len(dots) < 200, (advance, len(dots)))

    @needs(ZENHEI)
    def test_a_glyph_does_not_come_out_blank(self):
        self.assertTrue(self.glyphs(ZENHEI, "--px", 12, "--chars", "-")[45][1])


class Outputs(FontCase):
    @needs(AWESOME)
    def test_icons_get_macros_in_every_output(self):
        for words, home, wifi in (([], "\uf015".encode(), "\uf1eb".encode()), (["--for", "u8g2"], "\uf015".encode(), "\uf1eb".encode()), (["--for", "gfx"], b"\x80", b"\x81"), (["--for", "glcd"], b"\x80", b"\x81"), (["-p", "wh2004a"], b"\x08", b"\x09")):
            header = self.conv("font", AWESOME, "--icons", "home,wifi=U+F1EB", "--name", "fa", *words)
            self.write("a.h", b"\n".join(re.findall(rb"#define FA_.*", header)))
            self.assertEqual(self.run_c('#include <stdio.h>\n#include "a.h"\nint main(void) { return fputs(FA_HOME FA_WIFI, stdout) < 0; }'), home + wifi)
        self.conv("font", AWESOME, "--icons", "hone", status=1)
        self.assert_said("home")
        self.conv("font", AWESOME, "--icons", "height=home", status=2)
        self.conv("font", AWESOME, status=1)
        self.assert_said("0xf000-0xf2ee")

    def test_u8g2_moves_a_code_past_16_bits(self):
        words = DEJAVU, "--px", 12, "--chars", "a😀\uFFFD"
        font = self.conv("font", *words, "--for", "u8g2", "-f", "bin")
        self.assertEqual([find_u8g2(font, code) for code in (97, 0xFFFD, 0xE000)], list(self.glyphs(*words).values()))
        self.assertIn(rb'_U1F600 "\356\200\200"', self.conv("font", *words, "--for", "u8g2"))

    def test_a_fixed_u8g2_glyph_has_its_whole_cell(self):
        font = self.conv("font", "--cell", "6x8", "--chars", " 1", "--for", "u8g2", "-f", "bin")
        for record in (font[23:], font[23 + font[24] :]):
            fields = int.from_bytes(record[2:5], "little")
            self.assertEqual((fields % 2 ** font[4], (fields >> font[4]) % 2 ** font[5]), (6, 8))

    @needs(UNIFONT_HEX)
    def test_u8g2_is_smaller_than_bdfconvs(self):
        """'bdfconv -f 1 -b 0' makes 935,942 bytes of these glyphs."""
        font = self.conv("font", UNIFONT_HEX, "--range", "cjk", "--for", "u8g2", "-f", "bin")
        self.assertLess(len(font), 0.92 * 935942)
        for code, glyph in self.glyphs(UNIFONT_HEX, "--range", "0x6e00-0x6eff").items():
            self.assertEqual(find_u8g2(font, code), glyph)

    def test_glcd_keeps_widths_and_does_not_pad(self):
        def font(*words):
            return self.conv("font", *words, "--for", "glcd", "-f", "bin")

        for words, width in ((["--cell", "6x8"], 6), (["--fixed"], 6), ([DEJAVU, "--px", 16, "--tabular"], 10)):
            glyphs = read_glcd(font(*words), 0)
            self.assertEqual({glyphs[digit][0] for digit in b"0123456789"}, {width})
        for more in ([], ["--fixed"]):
            words = TERMINUS, "--px", 32, "--chars", "0123456789°", *more
            self.assertLess(len(font(*words)), 850)
            self.assertEqual(read_glcd(font(*words), 26), self.glyphs(*words))

    def test_a_note_names_few_characters(self):
        self.conv("font", "--range", "0x20-0x2fff")
        self.assertRegex(self.said, r"\) to .* and \d+ more; left out")
        self.assertLess(len(self.said), 450)
