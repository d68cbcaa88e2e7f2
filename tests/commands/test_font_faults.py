"""Colour glyphs beside plain ones, variable fonts, local letter forms, and odd font files."""
from font_readers import read_bdf
from harness import DEJAVU, FONTS, SOURCE, Case, needs, not_on_windows

INTER = FONTS / "truetype/inter-vf/Inter.var.ttf"
UNIFONT = FONTS / "opentype/unifont/unifont.otf"
ADD_COLOUR = """import sys
from fontTools.colorLib.builder import buildCOLR, buildCPAL
from fontTools.ttLib import TTFont, newTable
from fontTools.ttLib.tables._g_l_y_f import Glyph
font = TTFont(sys.argv[1])
font["CPAL"] = buildCPAL([[(1, 0, 0, 1)]])
if sys.argv[2] == "svg":
    del font["CPAL"]
    font["SVG "] = newTable("SVG ")
    font["SVG "].docList = [("<svg/>", font.getGlyphID("H"), font.getGlyphID("H"))]
elif sys.argv[2] == "v0":
    font["COLR"] = buildCOLR({"at": [("O", 0)]})
else:
    font["COLR"] = buildCOLR({"at": {"Format": 10, "Glyph": "O", "Paint": {"Format": 2, "PaletteIndex": 0, "Alpha": 1}}})
    font["glyf"]["at"] = Glyph()
font.save("colour.ttf")
"""


class FontFaults(Case):
    def text(self, font, text, *words, **more):
        return self.dots("text", "--font", font, "--px", 16, text, *words, **more)

    @needs("fonttools")
    def test_one_colour_glyph_changes_no_letter(self):
        for kind in ("svg", "v0", "v1"):
            self.call("/usr/bin/python3", "-c", ADD_COLOUR, DEJAVU, kind)
            self.assertEqual(self.text("colour.ttf", "Hfig"), self.text(DEJAVU, "Hfig"), kind)
            if kind != "svg":
                self.assertNotEqual(self.text("colour.ttf", "@"), self.text(DEJAVU, "@"))
                self.assertIn("#", "".join(self.text("colour.ttf", "@")))

    @needs("fonttools")
    def test_colrv1_paints_are_drawn_where_fonttools_puts_them(self):
        self.call("/usr/bin/python3", SOURCE / "tests/commands/paint_font.py")
        glyphs = read_bdf(self.conv("font", "paints.ttf", "--range", "all", "--px", 100, "--hinting", "none", "-f", "bdf").decode())
        for letter in "ABCDEFGHIJKLMNOP":
            painted, plain = glyphs[ord(letter)][1], glyphs[ord(letter.lower())][1]
            self.assertLess(len(painted ^ plain), len(plain) / 8, letter)
        self.assert_said("no dots in 'Y' (U+0059), 'Z' (U+005A), since the only form is a COLRv1 drawing")

    @needs(str(INTER))
    def test_an_italic_instance_leans(self):
        ink = [row.index("#") for row in self.text(INTER, "l", "--style", "Italic") if "#" in row]
        self.assertGreater(ink[0], ink[-1])

    @needs(str(INTER))
    @not_on_windows("there is no Fontconfig")
    def test_a_weight_of_an_installed_variable_italic(self):
        self.write("fonts.conf", f"<fontconfig><dir>{INTER.parent}</dir><cachedir>{self.dir}</cachedir></fontconfig>")
        style = ["--style", "Italic", "--weight", 700]
        bold = self.text("Inter", "l", *style, env={"FONTCONFIG_FILE": str(self.dir / "fonts.conf")})
        self.assertGreater("".join(bold).count("#"), "".join(self.text(INTER, "l", "--style", "Italic")).count("#"))

    @needs("/usr/share/wine/fonts/vgas1256.fon")
    def test_empty_glyphs_of_a_fon_file(self):
        self.assertIn(b"ENCODING 8204\n", self.conv("font", "/usr/share/wine/fonts/vgas1256.fon", "--range", "all", "-f", "bdf"))

    @needs(str(UNIFONT), "/usr/share/unifont/unifont.hex")
    def test_arabic_in_both_forms_of_unifont(self):
        self.assertEqual(self.text(UNIFONT, "سلام عليكم"), self.text("/usr/share/unifont/unifont.hex", "سلام عليكم"))

    def test_a_soft_hyphen_that_does_not_fit_is_not_drawn(self):
        for width in range(20, 40):
            words = ["--size", f"{width}x", "--strict"]
            self.assertEqual(len(self.dots("text", "aaaa\xadaaaaaaaa", *words)[0]), width)

    def test_serbian_forms(self):
        serbian = self.text(DEJAVU, "б", "--language", "sr")
        self.assertNotEqual(serbian, self.text(DEJAVU, "б", "--language", "ru"))
        self.write("a.po", 'msgid ""\nmsgstr "Language: sr\\n"\n\nmsgid "b"\nmsgstr "б"\n')
        font = ["--font", DEJAVU, "--px", 16]
        for more in ([], ["--for", "u8g2"]):
            stated = self.dots("strings", "a.po", *font, *more)
            self.assertEqual(stated, self.dots("strings", self.write("a.txt", "b = б"), *font, *more, "--language", "sr"))
            self.assertNotEqual(stated, self.dots("strings", "a.txt", *font, *more))
