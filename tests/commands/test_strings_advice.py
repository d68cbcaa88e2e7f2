"""Each option that a message about strings proposes is applied, and the message must go away."""
import re

from harness import DEJAVU, Case
from test_po_files import header

LONG = "m 96x16 = The quick brown fox jumps over the lazy dog and runs far away"


class Advice(Case):
    def follow(self, complaint, proposal, *words, without=(), status=0):
        """`proposal` is a pattern for the options in the message. `without` are words that they replace."""
        self.conv("strings", *words, *without, status=status)
        message = next(line for line in self.said.splitlines() if complaint in line)
        proposed = re.search(proposal, message)[0].split()
        self.assertNotIn(" ".join(proposed), " ".join(map(str, (*words, *without))))
        self.conv("strings", *words, *proposed)
        self.assertNotIn(complaint, self.said)

    def proposes_nothing(self, complaint, *words, status=0):
        self.conv("strings", *words, status=status)
        self.assert_said(complaint)
        self.assertNotIn("--", self.said)

    def test_height(self):
        outlines = "-p", "ssd1306", "--font", DEJAVU
        for text, library in (("m 120x12 = Ägy", "u8g2"), ("m 120x22 = Ägy\n| Two", "gfx"), ("m = Ägy\n| 2\n| 3\n| 4\n| 5", "none")):
            for size in (("--px", 20), ("--height", 20)):
                self.follow("dots high", r"--height \d+", *outlines, "--for", library, self.write("m.txt", text), without=size)
        self.proposes_nothing("dots high", "-p", "wg12232a", "--for", "u8g2", self.write("m.txt", LONG))
        self.proposes_nothing("dots high", *outlines, "--for", "u8g2", "--height", 8, "m.txt")

    def test_fallback(self):
        sheet = "-p", "1602", self.write("m.csv", "name,EN,DE,FR\na,,Eins,\nb,Two,Zwei,Deux")
        self.follow("is empty", r"--fallback \w+", *sheet)
        self.proposes_nothing("is empty in the language fr, and in the fallback language too", *sheet, "--fallback", "EN")
        files = "-p", "1602", self.write("en.txt", "a = One"), self.write("de.txt", "a = Eins\nb = Zwei")
        self.follow("is missing", r"--fallback \w+", *files, status=1)
        self.proposes_nothing("is missing", *files, "--fallback", "en", status=1)

    def test_encoding(self):
        for complaint, name, content in (
            ("not UTF-8", "m.txt", "a = Zurück".encode("cp1252")),
            ("not known", "de.po", (header("elvish") + 'msgid "a" msgstr "ü"').encode("cp1252")),
            ("not valid in it", "de.po", (header("EUC-JP") + 'msgid "a" msgstr "ü"').encode("cp1252")),
            ("NUL byte", "m.txt", ("a=" + "Ж" * 70).encode("utf-16le")),
        ):
            self.follow(complaint, r"--encoding \S+", "-p", "1602", self.write(name, content), status=1)
        self.proposes_nothing("not UTF-8", "-p", "1602", self.write("m.txt", b"\xef\xbb\xbfa = \xfc"), status=1)
        self.proposes_nothing("not valid cp1252", "-p", "1602", self.write("m.txt", b"a = \x81"), "--encoding", "cp1252", status=1)
        self.proposes_nothing("NUL byte", "-p", "1602", self.write("m.txt", b"a\0\0\0"), "--encoding", "utf-16le", status=1)

    def test_encoding_leaves_utf8_alone(self):
        words = "strings", "--for", "u8g2", self.write("m.txt", "a = Привет"), "-f", "pbm"
        self.assertEqual(self.conv(*words, "--encoding", "cp1251"), self.conv(*words))

    def test_values_and_glyphs(self):
        self.follow("printf value", r"--for \w+", "-p", "ssd1306", self.write("m.txt", "a = %d"))
        self.follow("holds only the letters", r"--range \w+", "--for", "u8g2", self.write("m.txt", "a = %s"))
        self.follow("CGRAM slots", r"--cgram \w+", "-p", "1602", self.write("m.txt", "a = ąćęłńśź\nb = čěřšžůő"))
        self.conv("strings", "-p", "wg128128a", "--mode", "char", "m.txt")
        self.assertNotIn("--reserve", self.said)


class Avr(Case):
    def test_what_its_printf_lacks_is_named(self):
        lacking = {"%5.1f": "prints ?", "%g": "prints ?", "%*d": "stops at a *", "%.*s": "stops at a *", "%lld": "the sizes", "%zu": "the sizes"}
        conversions = [*lacking, "%ld", "%hhu", "%-5.3s", "%S", "%d%%f"]
        self.conv("strings", "-p", "2004", "--strict", self.write("m.txt", "".join(f"n{at} = {each}\n" for at, each in enumerate(conversions))))
        notes = dict(re.findall(r"m\.txt:(\d+): by default the printf of avr-libc (.*)", self.said))
        self.assertEqual(list(notes), list("123456"))
        for note, wanted in zip(notes.values(), lacking.values()):
            self.assertIn(wanted, note)
