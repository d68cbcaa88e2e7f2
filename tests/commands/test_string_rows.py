"""Strings with sizes, rows and printf conversions, and the calls that draw them."""

from font_readers import find_u8g2, read_glcd
from harness import DEJAVU, FONTS, Case, frames_of, needs
from test_strings import arrays
from test_text import typed

HINDI = FONTS / "truetype/noto/NotoSansDevanagari-Regular.ttf"


def inked(rows):
    """The places of the dots, from the top left corner of their box."""
    dots = {(x, y) for y, row in enumerate(rows) for x, dot in enumerate(row) if dot == "#"}
    left, top = min(x for x, _ in dots), min(y for _, y in dots)
    return {(x - left, y - top) for x, y in dots}


class Strings(Case):
    def codes(self, text, *words, **more):
        return arrays(self.conv("strings", "-p", "2004", self.write("m.txt", text), "--name", "m", *words, **more).decode())

    def preview(self, text, *words):
        return self.dots("strings", self.write("m.txt", text), *words)


class Rows(Strings):
    def test_rows_are_written_or_wrapped(self):
        found = self.codes('a = First\n  | " Second "\nb 10x4 = A longer text, half-wrapped\nc 5x2 = Sil\u00adbent', "--strict")
        self.assertEqual([found[f"m_{name}"] for name in "abc"], [b"First\n Second ", b"A longer\ntext,\nhalf-\nwrapped", b"Sil-\nbent"])
        self.assertEqual(self.preview("a 8x2 = Żółw idzie", "-p", "2004"), typed(["Żółw", "idzie"], 25, 16, 5))

    def test_wrapping_follows_the_rules_of_text(self):
        text = "The quick-brown fox, at 5 km/h, jumps"
        self.assertEqual(inked(self.preview(f"a 12x4 = {text}", "-p", "2004")), inked(self.dots("text", "-p", "hd44780:12x4", text)))
        font = "--font", DEJAVU, "--px", 11
        self.assertEqual(self.preview(f"a 90x48 = {text}", *font), self.dots("text", "--size", "90x48", text, *font))
        self.assertEqual(inked(self.preview(f"a 72x40 = {text}", "--for", "gfx")), inked(self.dots("text", "--size", "72x40", text)))

    def test_what_does_not_fit_is_named_and_kept_whole(self):
        self.assertEqual(self.codes("a 4 = Too wide\nb 5x2 = one two three")["m_b"], b"one\ntwo\nthree")
        self.assert_said("m.txt:1: it is 8 characters wide, but its field has room for 4", "m.txt:2: it takes 3 rows, but its field has 2")

    def test_a_translation_takes_the_size_of_another_language(self):
        self.write("en.txt", "a 5x2 = one two")
        self.assertEqual(self.codes("a = eins zwei", "en.txt")["m_m_a"], b"eins\nzwei")

    def test_decode_shows_rows_and_run_time_glyphs(self):
        for way in ("sections", "runtime"):
            self.codes("a = Żółw\n| idzie\nb = ą", "--cgram", way, "-o", "m.h")
            self.assertEqual(frames_of(self.conv("decode", "m.h")), [typed(["Żółw", "idzie"], 25, 16, 5), typed(["ą"], 5, 8, 5)])


class Printf(Strings):
    def test_languages_must_agree(self):
        self.write("en.txt", "a = %d%% dry, %s")
        for text in ("%d% sucho %s", "%d %s 5%", "%d %s%n", "%s %d", "%ld %s", "%u %s", "%d", "dry", "%2$s %d", "%3$s %1$d", "%*d %s"):
            with self.subTest(text):
                self.codes(f"a = {text}", "en.txt", status=1)
                self.assert_said("m.txt:1")
        for text in ("%3i%% %.4s", "%2$s %1$ d", "%-4d %s"):
            self.assertEqual(self.codes(f"a = {text}", "en.txt")["m_m_a"], text.encode())

    def test_a_percent_sign_in_a_sentence_is_text(self):
        self.write("en.txt", "a = 50% done, % of all")
        self.assertEqual(self.codes("a = 50% fertig, 100%", "en.txt", "--strict")["m_m_a"], b"50% fertig, 100%")
        self.assertEqual(self.said, "")
        self.assertEqual(self.preview("a = Fan 100%%", "-p", "2004"), typed(["Fan 100%%"], 45, 8, 5))
        self.assert_said("two signs")

    def test_previews_show_what_printf_prints(self):
        for conversion in ("%2d", "%02d", "%-3d", "%+d", "% d", "%.3d", "%5.1f", "%06.2f", "%4x", "%#.0f", "%e"):
            shown = "<" + self.call("printf", conversion, "0").decode() + ">"
            self.assertEqual(self.preview(f"a = <{conversion}>", "-p", "2004"), typed([shown], 5 * len(shown), 8, 5), conversion)

    def test_a_value_that_can_overflow_is_named(self):
        for text, overflows in (("a 8 = Temp %d", True), ("a 8 = T %d", False), ("a 8 = Temp %2d", False), ("a = File %s", True), ("a = File %.15s", False)):
            self.codes(text, "--strict")
            self.assertEqual("overflow" in self.said, overflows, text)

    def test_text_at_run_time_needs_its_letters(self):
        self.conv("strings", "--for", "u8g2", self.write("m.txt", "a = File: %s"))
        self.assert_said("m.txt:1", "--range ascii")
        self.conv("strings", "--for", "u8g2", "m.txt", "--range", "ascii")
        self.assertEqual(self.said, "")


class Libraries(Strings):
    def test_openglcd_strings_are_previewed_and_measured_with_its_gaps(self):
        words = "--for", "glcd", "--font", DEJAVU, "--px", 12
        self.conv("strings", *words, self.write("m.txt", "a = fjTyrfT"), "-o", "m.h")
        glyphs, pen, drawn = read_glcd(self.array_bytes("m.h", "m_font"), 0), 0, set()
        for code in b"fjTyrfT":
            drawn |= {(pen + x, -y) for x, y in glyphs[code][1]}
            pen += glyphs[code][0]
        left, top = min(x for x, _ in drawn), min(y for _, y in drawn)
        self.assertEqual(inked(self.preview("a = fjTyrfT", *words)), {(x - left, y - top) for x, y in drawn})
        self.conv("strings", *words, "--strict", self.write("m.txt", f"a {pen} = fjTyrfT"))
        self.conv("strings", *words, "--strict", self.write("m.txt", f"a {pen - 2} = fjTyrfT"), status=1)
        self.conv("strings", *words, self.write("m.txt", "a = مرحبا"))
        self.assert_said("letters that should be joined have gaps")

    @needs(HINDI)
    def test_hindi_is_spelt_as_text_spells_it(self):
        font = "--font", HINDI, "--px", 16
        for word in ("हिन्दी", "क्षत्रिय", "स्थिति"):
            self.assertEqual(inked(self.preview(f"a = {word}", "--for", "u8g2", *font)), inked(self.dots("text", word, *font)))
            self.assertEqual(self.said, "")
        self.write("u8g2.h", "#define U8G2_FONT_SECTION(name)\n")
        self.conv("strings", "--for", "u8g2", *font, self.write("m.txt", "a = स्थिति %d"), "--strict", "-o", "m.h")
        text, data = self.array_bytes("m.h", "m_a").decode(), self.array_bytes("m.h", "m_font")
        self.assertRegex(text, "^[\ue000-\ue0ff]{2} %d\0$")
        self.assertTrue(all(find_u8g2(data, ord(character)) for character in text[:2] + "7"))
