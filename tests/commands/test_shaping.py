"""Text in any script, against hb-shape and fribidi."""
import json
from pathlib import Path

from font_readers import read_bdf
from harness import BUILD, DEJAVU, FONTS, Case, needs

NOTO = FONTS / "truetype/noto"
UNIFONT = Path("/usr/share/unifont/unifont.hex")
SAMPLES = {
    "NotoNaskhArabic": "السَّلَامُ عليكم",
    "NotoSansHebrew": "שָׁלוֹם עולם",
    "NotoSansDevanagari": "किताब क्षत्रिय पूर्व",
    "NotoSansBengali": "কোর্ট বাংলা",
    "NotoSansTamil": "கொண்டு தமிழ்",
    "NotoSansThai": "น้ำที่นี่ ปู่",
    "NotoSans": "AVATAR To office Ю́",
}


def dots_of(rows):
    return {(x, -y) for y, row in enumerate(rows) for x, dot in enumerate(row) if dot == "#"}


def cornered(dots):
    left, bottom = min(x for x, _ in dots), min(y for _, y in dots)
    return {(x - left, y - bottom) for x, y in dots}


class Shaping(Case):
    def text(self, *words, **more):
        return self.dots("text", *words, **more)

    @needs("hb-shape", NOTO / "NotoSansThai-Regular.ttf")
    def test_glyphs_and_places_are_hb_shapes(self):
        """Each glyph is found whole, within two dots of its place from the last, and nothing else is."""
        for name, text in SAMPLES.items():
            with self.subTest(name):
                font = NOTO / f"{name}-Regular.ttf"
                shaped = json.loads(self.call("hb-shape", font, text, "--font-size=2560", "--no-glyph-names", "--output-format=json", "--features=" + "-liga" * (name == "NotoSans")))
                drawn = dots_of(self.text("--font", font, "--px", 40, "--strict", text))
                found, pen, shift = set(), 0, None
                for glyph in shaped:
                    dump = self.call(BUILD / "tests/freetype-dump", font, 40, -glyph["g"], -glyph["g"])
                    _, dots = read_bdf(dump.decode().replace("ENCODING -", "ENCODING "))[glyph["g"]]
                    x, y = round((pen + glyph["dx"]) / 64), round(glyph["dy"] / 64)
                    pen += glyph["ax"]
                    near = [(shift[0] + dx, shift[1] + dy) for dx in (0, -1, 1, -2, 2) for dy in (0, -1, 1)] if shift else [(dx, dy) for dx in range(-9, 9) for dy in range(-60, 0)]
                    for trial in near if dots else ():
                        placed = {(x + a + trial[0], y + b + trial[1]) for a, b in dots}
                        if placed <= drawn:
                            found, shift = found | placed, trial
                            break
                self.assertEqual(len(drawn ^ found), 0)

    @needs("fribidi")
    def test_order_is_fribidis_on_dots_and_on_cells(self):
        for text in ("abc אבג (12.5%) def", "אבג [abc 12], דה?"):
            visual = self.call("fribidi", "--nopad", "--nobreak", stdin=text.encode()).decode().strip()
            for words in ([], ["-p", "hd44780:20x1", "--align", "left"]):
                self.assertEqual(self.text(*words, text), self.text(*words, f"\u202d{visual}\u202c"))
                self.assertNotEqual(self.text(*words, text), self.text(*words, f"\u202d{text}\u202c"))

    def codes(self, size, text, *words):
        screen = self.conv("text", "-p", f"hd44780:{size}", text, *words, "-f", "bin")[64:]
        width = int(size.split("x")[0])
        return [screen[at : at + width].decode("latin-1") for at in range(0, len(screen), width)]

    def test_lines_are_broken_first_and_start_at_the_right(self):
        self.assertEqual(self.codes("6x2", "א 12 ב 3."), ["\0 12 \1", "    .3"])
        self.assertEqual(self.codes("6x1", "א.", "--align", "left"), [".\0    "])
        self.assertEqual(self.codes("3x1", "א 1 2 3", "--no-wrap"), ["1 \0"])

    def test_where_lines_break(self):
        for text, rows in (
            ("ab\xadcd\xadefgh", ["abcd- ", "efgh  "]),
            ("a\xadb abcd\u200bef", ["ab    ", "abcdef"]),
            ("abcd\u200befg", ["abcd  ", "efg   "]),
            ("abc\u3000defg", ["abc   ", "defg  "]),
            ("abc km/h", ["abc   ", "km/h  "]),
            ("ab c\xa0def", ["ab    ", "c def "]),
            ("アアアアアが", ["\xb1" * 5 + " ", "\xb6\xde    "]),
        ):
            self.assertEqual(self.codes("6x2", text), rows, text)

    @needs(UNIFONT)
    def test_chinese_fills_its_lines(self):
        words = "-p", "wg12232a", "--font", UNIFONT, "--strict"
        self.assertEqual(self.text(*words, "错误: 传感器没有连接请检查"), self.text(*words, "错误: 传感器没\n有连接请检查"))
        self.conv("text", "🇩🇪🇫🇷 x")

    @needs(UNIFONT)
    def test_bitmap_fonts_join_arabic_stack_marks_and_own_up(self):
        font = "--font", UNIFONT
        self.assertEqual(self.text(*font, "--strict", "سلام"), self.text(*font, "\ufeb3\ufefc\ufee1"))
        plain, marked = (dots_of(self.text(*font, text)) for text in ("Ю", "Ю́"))
        self.assertLess(cornered(plain), cornered(marked))
        self.assertEqual(len(self.text(*font, "Ю́")[0]), len(self.text(*font, "Ю")[0]))
        self.conv("text", *font, "किताब")
        self.assert_said("misspelt")
        self.conv("text", *font, "किताब", "--strict", status=1)

    def test_tabular_digits_are_not_kerned(self):
        font = FONTS / "truetype/liberation/LiberationSans-Regular.ttf"
        font = font if font.exists() else DEJAVU
        widths = {len(self.text("--font", font, "--px", 24, "--tabular", text)[0]) for text in ("1118", "0008")}
        self.assertEqual(len(widths), 1)

    def test_a_fallback_keeps_the_meaning(self):
        words = "-p", "wg128128a", "--mode", "char", "-f", "bin"
        for text, codes in (("a≠b", b"a!=b"), ("10²", b"10^2"), ("1½", b"1 1/2"), ("∉", b"?"), ("ねこ", b"\xc8\xba")):
            self.assertEqual(self.conv("text", *words, text).rstrip(b" "), codes)
        self.write("f.hex", "0041:" + "ff" * 16)
        self.conv("text", "--font", "f.hex", "AB")
        self.assert_said("as a blank")
