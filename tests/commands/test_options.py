"""An option is used, or it is reported. The options come from --help, which the table makes."""
import io
import os
import re

from harness import DEJAVU, SAMPLES, SYSTEM, TESTS_ALL, Case, needs, noise, not_on_windows
from PIL import Image

PANELS = [None, "wg12232a", "wg128128a", "wg128128a --mode char", "wh2004a", "ssd1306"]
TEXT = "Żółw 171 walks, and it goes on\nAV"
# For each option, a value that is not its default.
VALUES = {
    "format": "hex", "name": "other", "layout": "rows-msb", "for": "glcd", "depfile": "a.d", "mode": "char",
    "size": "40x24", "delay": "3ms", "encoding": "cp1251", "array": "logo", "fit": "stretch", "crop": "30x20+4+4",
    "tile": "16x64", "tile-gap": "2", "rotate": "90", "flip": "h", "background": "black", "dither": "atkinson",
    "threshold": "70", "levels": "on", "gamma": "2.2", "px": "14", "height": "20", "cell": "12x16", "face": "1",
    "weight": "700", "style": "Bold", "font-encoding": "cp1251", "hinting": "none", "spacing": "2",
    "range": "greek", "chars": "Ж", "chars-from": "more.txt", "icons": "zhe=U+416", "file": "more.txt",
    "font": str(DEJAVU), "glyph": "heart=heart.png", "align": "right", "valign": "bottom", "reserve": "7", "cgram": "runtime", "fallback": "en", "scale": "2",
    "language": "sr", "code-page": "cp1251", "from": "rows-lsb",
    "set": "n=3", "time": "1.5",
    "expire": "1", "turn": "1",
    "fps": "500", "device": "sim,chip=ft2232d", "wiring": "rs=!d5", "trace": "other.vcd", "timing": "2",
    "refresh": "1", "snapshot": "glass.pbm", "cursor": "block", "cursor-at": "1,1", "contrast": "9", "backlight": "off",
}
# Options that change nothing in these runs: the option, a pattern for the run, and the reason.
NO_EFFECT = [
    ("size", "^lcdconv strings", "the strings fit into that size"),
    ("strict", "", "nothing is lost in these inputs"),
    ("panel|output|help", "", "they are part of every run here"),
    ("loop|watch|values", "", "the run would not end; test_push.py and test_live.py have them"),
    ("refresh", "screen", "the run ends before it is due; test_live.py waits for it"),
    ("latest", "", "the stream has one frame"),
    ("reconnect", "", "the adapter is never lost"),
    ("skip-missing", "", "the font has every character"),
    ("array", "decode", "the header has only that array"),
    ("language", "DejaVu", "Serbian has no forms of its own for ASCII"),
    ("scroll", "", "the text fits"),
    ("valign", "-p 1602", "the text fills both rows"),
    ("delay|fps|refresh", "stream", "they change only when frames are sent; test_push.py times them"),
    ("background|fit|trim", "stream", "the frame is square and opaque, and has no margins"),
    ("glyph", "stream", "a later screen may still name the picture"),
    ("reset", "", "the simulated panel starts cold, so RES is pulsed in any case"),
    ("font-encoding", "DejaVu", "ASCII is the same in that code page"),
    ("tabular", "DejaVu", "the digits of this font have one width already"),
    ("fixed", "font .*(bin|pbm)", "the built-in font has one width already"),
    ("for|layout", "font -p wh2004a -f pbm", "the built-in font has the size of a CGRAM glyph"),
    ("mode", "font -p wg128128a -f bin", "the built-in font fits the character ROM as it is"),
    ("for", "strings .*pbm", "the built-in font has no kerning, so a library draws the same dots"),
    ("cgram", "pbm", "these strings fit into CGRAM either way, so the glass shows the same"),
    ("encoding", "", "the text is valid UTF-8, which is read as such"),
]


def small_photo(width, height):
    """The matrix has thousands of runs, so its pictures are small. They are still higher than the lower panels."""
    with Image.open(SAMPLES / "photo.jpg") as photo:
        photo.thumbnail((2 * width, 2 * height))
        return photo.resize((width, height))


class Matrix(Case):
    def setUp(self):
        super().setUp()
        self.write("heart.png", (SAMPLES / "heart.png").read_bytes())
        framed = Image.new("RGBA", (48, 64))
        framed.paste(small_photo(42, 56).point(lambda value: 30 + value * 3 // 4), (2, 3))
        self.save("photo.png", framed)
        self.write("menu.txt", "a = Żółw 17\nb = Привет\n")
        self.write("more.txt", "Ж")
        self.helps = {}

    def options_of(self, *command):
        """The name of each option, and whether it takes a value."""
        if command not in self.helps:
            self.helps[command] = self.call(*command, "--help").decode().split("Usage")[1]
        return re.findall(r"^  (?:-\w, )?--([a-z-]+)( \S)?", self.helps[command], re.M)

    def outcome(self, words, stdin):
        """All that a run makes, without the comments that spell its options."""
        before = set(os.listdir(self.dir))
        made = self.call(*words, status=None, stdin=stdin)
        if made.startswith(b"/*"):
            made = re.sub(rb"/\*.*?\*/|_[0-9A-F]{8}_H", b"", made, flags=re.S)
        files = {name: self.read(name) for name in set(os.listdir(self.dir)) - before}
        for name in files:
            (self.dir / name).unlink()
        return self.status, made, files, re.findall(r"^frames.*", self.said, re.M)

    def check_each_option(self, words, stdin=b""):
        plain = self.outcome(words, stdin)
        if self.status:
            self.assertEqual(self.status, 2, f"{words}: {self.said}")
            return
        run = " ".join(words)
        excused = {name for names, where, _ in NO_EFFECT if re.search(where, run) for name in names.split("|")}
        for name, takes_value in self.options_of(*words[:2]):
            if f"--{name} " in run + " " or name in excused:
                continue
            with self.subTest(f"{run} --{name}"):
                changed = self.outcome([*words, f"--{name}", *([VALUES[name]] if takes_value else [])], stdin) != plain
                self.assertIn(self.status, (0, 1, 2), self.said)
                self.assertTrue(changed or f"--{name}" in self.said, "it is neither used nor reported")
                if f"--{name} has no effect" in self.said and self.status == 0:
                    self.assertFalse(changed, self.said)

    def check_lcdconv(self, *words):
        """The quick loop gives each panel one of the formats, and CI gives it all."""
        forms = ("c", "bin", "pbm")
        for index, panel in enumerate(PANELS):
            for form in forms if TESTS_ALL else [forms[index % len(forms)]]:
                self.check_each_option(["lcdconv", *words, *(f"-p {panel}".split() if panel else []), "-f", form])

    def test_image(self):
        self.check_lcdconv("image", "photo.png")

    def test_text(self):
        self.check_lcdconv("text", TEXT)

    def test_font(self):
        self.check_lcdconv("font")

    def test_font_for_libraries(self):
        for library in ("gfx", "u8g2", "glcd", "u8x8", "thingpulse", "lvgl"):
            self.check_each_option(["lcdconv", "font", str(DEJAVU), "--for", library])

    def test_a_library_is_reported_only_if_it_leaves_the_specimen_unchanged(self):
        for library in ("glcd", "thingpulse"):
            for font, is_moved in (("builtin", False), (DEJAVU, True)):
                plain = self.conv("font", font, "-f", "pbm")
                self.assertEqual(self.conv("font", font, "-f", "pbm", "--for", library) != plain, is_moved)
                self.assertEqual("--for has no effect" in self.said, not is_moved)

    def test_strings(self):
        self.check_lcdconv("strings", "menu.txt")
        self.check_each_option(["lcdconv", "strings", "menu.txt", "--for", "u8g2"])

    def test_firmware(self):
        for panel in PANELS:
            self.check_each_option(["lcdconv", "firmware", *(f"-p {panel}".split() if panel else [])])

    def test_screen(self):
        self.write("ui.lcd", "value n 0..99\ntext {n}\nimage heart.png --at 0,1 --size 2x1\n")
        for panel, form in ("wg12232a", "c"), ("wg12232a", "pbm"), ("wh2004a", "bin"):
            self.check_each_option(["lcdconv", "screen", "ui.lcd", "-p", panel, "-f", form])

    def test_decode(self):
        self.conv(SAMPLES / "logo.png", "-o", "logo.h")
        self.check_lcdconv("decode", "logo.h")

    def check_lcdpush(self, *words, stdin=b""):
        """The quick loop takes one panel for each bus, of which one has dots and one characters."""
        panels = ("wg12232a", "1602 --wiring bus=i2c", "wg128128a", "wh2004a", "sh1106")
        for panel in panels if TESTS_ALL else panels[:2]:
            self.check_each_option(["lcdpush", *words, "-p", *panel.split(), "-d", "sim", "--trace", "t.vcd"], stdin)

    @not_on_windows("there is no lcdpush")
    def test_lcdpush_image(self):
        self.check_lcdpush("image", "photo.png")

    @not_on_windows("there is no lcdpush")
    def test_lcdpush_text(self):
        self.check_lcdpush("text", TEXT)

    @not_on_windows("there is no lcdpush")
    def test_lcdpush_without_input(self):
        for words in (["pattern", "border"], ["clear"], ["off"], ["doctor"], ["wiring"]):
            self.check_lcdpush(*words)

    @not_on_windows("there is no lcdpush")
    def test_lcdpush_screen(self):
        self.write("ui.lcd", "value n 0..999\nvalue m 0..9\ntext '{n} {m} and on and on and on and on' --no-wrap --scroll")
        self.check_lcdpush("screen", "ui.lcd")

    @not_on_windows("there is no lcdpush")
    def test_lcdpush_stream(self):
        frame = io.BytesIO()
        small_photo(64, 64).point(lambda value: value * 4 // 5).save(frame, "PPM")
        self.check_lcdpush("stream", stdin=frame.getvalue())

    @not_on_windows("there is no lcdpush")
    def test_lcdpush_stream_of_text(self):
        self.check_lcdpush("stream", "--text", stdin=TEXT.encode())


class Cases(Case):
    def assert_unmet(self, option, *words):
        self.conv(*words)
        self.assert_said(f"{option} cannot be met")
        self.conv(*words, "--strict", status=1)
        self.assert_said(f"{option} cannot be met")

    def test_strict_fails_only_if_the_result_is_not_what_was_asked(self):
        self.assert_unmet("--px", "text", "-p", "2004", "--px", "32", "12:34")
        self.assert_unmet("--cell", "font", "--cell", "12x16")
        self.conv("font", "-p", "wg12232a", "--split", "--strict")
        self.assert_said("--split has no effect")
        self.conv("strings", "-p", "ssd1306", self.write("a.txt", "a = A"), "--icons", "a=U+41", "--strict")
        self.assert_said("--icons has no effect", "--for")

    def test_defaults_cause_no_notes(self):
        self.write("s.lcd", "defaults --px 32 --name a --strict\ntext -p 2004 12:34 -o a.png\n")
        self.conv("batch", "s.lcd")
        self.assertEqual(self.said, "")
        self.write("s.lcd", "text -p 2004 --px 32 12:34 -o a.png\n")
        self.conv("batch", "s.lcd")
        self.assert_said("s.lcd:1", "--px")
        if SYSTEM != "windows":
            self.push("wiring", "-p", "1602", env={"LCDKIT_DEVICE": "sim"})
            self.assertEqual(self.said, "")

    @needs("qrencode")
    @not_on_windows("there is no lcdpush")
    def test_strict_does_not_depend_on_the_way_in(self):
        frame = self.sh("qrencode -s 4 -o - lcdkit | pngtopnm | ppmtopgm | tee q.pgm")
        for words in (["q.pgm"], ["stream"]):
            self.push(*words, "-p", "wg12232a", "-d", "sim", "--size", "16x16", "--strict", stdin=frame, status=1)
            self.assert_said("QR code")
        self.push(self.save("a.png", noise(1, 200, 40)), "-p", "wg12232a", "-d", "sim", "--size", "200x40", "--strict", status=1)
        self.assert_said("200x40")

    def test_strings_that_are_higher_than_the_panel(self):
        self.conv("strings", "-p", "ssd1306:128x32", "--font", DEJAVU, "--px", "40", "--strict", self.write("a.txt", "a = Hg"), status=1)
        self.assert_said("a.txt:1", "--height 32")

    def test_a_default_never_blames_an_option_that_was_not_given(self):
        self.magick("-size 1600x1600 xc:white -fill black -draw 'rectangle 100,100 900,900' -fill '#ffe600' -draw 'circle 1150,1150 1150,950' big.png")
        self.assertEqual(self.dots("big.png")[500][100:901], "#" * 801)

    def test_check_never_passes_on_nothing(self):
        self.conv(self.dot_png(), "--check", "-o", "-", status=2)
        self.conv("batch", self.write("s.lcd", "dot.png\n"), "--check", status=2)
        self.conv("batch", self.write("s.lcd", "dot.png -o a.h\ndot.png\n"))
        self.conv("batch", "s.lcd", "--check")
        self.assert_said("s.lcd:2", "--check has no effect")

    def test_a_header_for_no_library_names_the_options_for_one(self):
        comment = " ".join(self.conv("-p", "ssd1306", SAMPLES / "logo.png").decode().split("*/")[0].replace("*", "").split())
        for advice in ("--for gfx", "--for u8g2", "--size 128x64"):
            self.assertIn(advice, comment)

    def test_decoded_codes_take_the_layout_that_is_asked_for(self):
        self.conv("text", "-p", "1602", "Hi", "-o", "a.h")
        self.conv("decode", "a.h", "-o", "a.pbm")
        self.assertEqual(self.hex("decode", "a.h", "--for", "gfx"), self.hex("a.pbm", "--for", "gfx"))
