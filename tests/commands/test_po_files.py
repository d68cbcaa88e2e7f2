""".po files, compared with what gettext's own tools read and reject."""
import gettext
import io
import random
import re

from harness import Case, needs, rounds
from test_strings import arrays

# In Shift_JIS, BIG5 and GBK, the first letters end in the byte of a backslash, and the next in that of a tilde.
LETTERS = {
    "UTF-8": "üЖ表€", "SHIFT_JIS": "表ソミあｱ", "ISO-8859-2": "łčőß", "BIG5": "功許才中", "CP1251": "ЖукёІ", "GBK": "乗俓皛模",
    "ISO-8859-1": "üéñ°", "KOI8-R": "Жукё", "EUC-JP": "表あア", "EUC-KR": "한글", "CP932": "表ソミ", "CP1250": "łčő€",
    "ISO-8859-7": "αβΩ", "ISO-8859-15": "€œü", "GB18030": "乗模ü", "CP866": "Жук",
}
ASCII = 'abcxn019 #"\\~[]\n'


def header(charset):
    return f'msgid ""\nmsgstr "Content-Type: text/plain; charset={charset}\\n"\n\n'


class Texts(Case):
    def texts(self, name, content, *words, letters="", **more):
        """The strings in UTF-8, as u8g2 takes them, with a font that has each letter."""
        codes = sorted({*range(32, 127), *map(ord, "".join(LETTERS.values()) + "¥‾" + letters)})
        font = self.write("all.hex", "".join(f"{code:04X}:{'18' * 16}\n" for code in codes))
        made = self.conv("strings", "--for", "u8g2", "--font", font, "--range", "ascii", self.write(name, content), "--name", "m", *words, **more)
        return {key[2:]: value.decode() for key, value in arrays(made.decode()).items()}


class Writer:
    """Spells entries in any way that gettext allows."""

    def __init__(self, rng, charset):
        self.rng, self.charset = rng, charset

    def gap(self):
        return self.rng.choice((b" ", b" ", b"\n", b"\n", b"\t", b"", b"\n\n  ", b" \\\n"))

    def joined(self, word):
        at = self.rng.randrange(len(word) * 8)
        return word[:at] + b"\\\n" + word[at:] if at < len(word) else word

    def character(self, character):
        data, way = character.encode(self.charset), self.rng.randrange(8)
        if way == 0:
            return b"".join(self.joined(b"\\%03o" % byte) for byte in data)
        if way == 1:
            return b"".join(self.rng.choice((b'\\x%x""', b'\\x00%02X" "', b'\\%o"\n"')) % byte for byte in data)
        return {"\n": b"\\n", '"': b'\\"', "\\": b"\\\\"}.get(character, data) + {2: b"\\\n", 3: b'"' + self.gap() + b'"'}.get(way, b"")

    def part(self, keyword, text):
        return self.joined(keyword) + self.gap() + b'"' + b"".join(map(self.character, text)) + b'"' + self.gap()

    def text(self):
        return "<" + "".join(self.rng.choices(ASCII + LETTERS[self.charset] * 2, k=self.rng.randrange(9))) + ">"

    def comments(self):
        lines = (b"# a \"remark\"\n", b"#: menu.c:1\n", b'\n#, fuzzy\n#~ msgid "o%d"\n#~ msgstr "x"\n' % self.rng.getrandbits(40),
                 b"# goes \\\non\n", b"#\n", b"# " + LETTERS[self.charset].encode(self.charset) + b"\n")
        flags = (b"#, fuzzy\n", b"#,no-wrap,fuzzy\n", b"#! fuzzy\n", b"#, fuzzyish\n", b"#, no-c-format\n", *[b""] * 8)
        return b"".join(self.rng.sample(lines, self.rng.randrange(3))) + self.rng.choice(flags) + self.rng.choice((b"", b"", b'#| msgid "old"\n'))

    def entry(self, context, source):
        start = self.comments() + self.part(b"msgctxt", context) + self.part(b"msgid", source)
        if self.rng.random() < 0.1:
            return start + self.part(b"msgid_plural", "p") + self.part(b"msgstr [0]", "x") + self.part(b"msgstr[ 1 ]", "y"), False
        return start + self.part(b"msgstr", self.text() if self.rng.random() < 0.9 else ""), True


@needs("msgfmt", "msgconv")
class AgainstGettext(Texts):
    def test_every_spelling_in_every_charset(self):
        for seed in range(rounds(32)):
            rng = random.Random(seed)
            charset = list(LETTERS)[seed % len(LETTERS)]
            writer = Writer(rng, charset)
            fields = f"Language: de\nContent-Type: text/plain; charset={charset}\n"
            content, singular = writer.part(b"msgid", "") + writer.part(b"msgstr", fields), []
            for number in range(40):
                entry, is_singular = writer.entry(f"n{number}", writer.text())
                content += entry
                singular += [f"n{number}"] * is_singular
            with self.subTest(seed=seed, charset=charset):
                found = self.texts("de.po", content)
                self.assertNotIn("msgfmt", self.said)
                self.sh("msgconv -t UTF-8 de.po -o utf8.po; msgattrib --clear-fuzzy --empty --no-obsolete utf8.po | msgen - | msgfmt - -o de.mo")
                catalogue = gettext.GNUTranslations(io.BytesIO(self.read("de.mo")))._catalog
                wanted = {key.split("\4")[0]: text for key, text in catalogue.items() if "\4" in key}
                self.assertEqual(list(found), singular)
                self.assertEqual(found, wanted)

    def test_what_msgfmt_rejects_is_reported(self):
        # Those of one group can take each other's values.
        groups = [("%d", "%i", "%-3d", "%Id", "%'d"), ("%u", "%x", "%04X", "%o"), ("%s", "%.4s", "%-8s"), ("%f", "%5.1f", "%lf", "%g"), ("%ld", "%li"),
                  ("%lu",), ("%c",), ("%lld", "%qd"), ("%zu", "%Zu"), ("%hd",), ("%hhd",), ("%Lf", "%llf"), ("%p",), ("%*d", "%d %d", "%.*d"), ("%<PRIu32>", "%08<PRIx32>"),
                  ("%<PRId16>",), ("%<PRIuLEAST32>",), ("%jd", "%<PRIdMAX>"), ("%%", "")]
        rng, entries = random.Random(1), []
        for number in range(rounds(2000)):
            chosen = rng.choices(groups, k=rng.randrange(4))
            source, text = ([rng.choice(group) for group in chosen] for _ in range(2))
            source = [each.replace("%I", "%") for each in source]  # gettext allows it only in a msgstr
            change = rng.randrange(8)
            if change == 0 and text:
                text[rng.randrange(len(text))] = rng.choice(rng.choice(groups))
            if change == 1:
                text.insert(rng.randint(0, len(text)), rng.choice(("%d", "%", "%y", "% d", "%1$d", "%<PRIu33>", "%n", "\\n")))
            if change == 2:
                text = [each.replace("%", f"%{at + 1}$", each != "%%") for at, each in enumerate(text)]
            if change in (2, 3):
                text = rng.sample(text, max(len(text) - rng.randrange(2), 0))
            flag = rng.choice(("c-format",) * 4 + ("possible-c-format", "no-c-format", "fuzzy, c-format"))
            entries.append(f'#, {flag}\nmsgctxt "n{number}" msgid "{"=".join(source)}." msgstr "{"=".join(text)}"\n')
        self.write("de.po", header("UTF-8") + "".join(entries))
        self.call("msgfmt", "--check-format", "de.po", "-o", "de.mo", status=1)
        rejected = set(re.findall(r"de\.po:(\d+):", self.said))
        self.conv("strings", "-p", "2004", "de.po", "--strict", status=1)
        reported = set(re.findall(r"de\.po:(\d+): (?!a macro)", self.said))
        self.assertGreater(min(len(rejected), len(entries) - len(rejected)), len(entries) // 10)
        self.assertEqual([entries[(int(line) - 5) // 2] for line in rejected ^ reported], [])


class Forms(Texts):
    def test_valid_forms(self):
        for content in ('msgid "a" msgstr "b"', 'domain "x"\nmsgid "a"\nmsgstr "b"', 'msgid\n"a"\nmsgstr "\\\nb"', 'domain "x" msgctxt "a" msgid "z" msgstr "\\x0062"',
                        '#, fuzzy\ndomain "x"\nmsgid "a" msgstr "b"', '# C:\\menus\\\nmsgid "a" # why\nmsgstr "b"'):
            self.assertEqual(list(self.texts("de.po", content, "--strict").values()), ["b"], content)

    def test_escapes_are_bytes_of_the_charset(self):
        self.assertEqual(self.texts("ja.po", header("Shift_JIS") + 'msgid "A"\nmsgstr "a\\nb\\225\\\\"', "--strict"), {"a": "a\nb表"})
        self.assertEqual(self.texts("pl.po", header("ISO-8859-2") + 'msgid "A"\nmsgstr "\\263\\350"', "--strict"), {"a": "łč"})

    def test_a_macro_of_inttypes_becomes_a_conversion(self):
        found = self.texts("de.po", '#, c-format\nmsgid "%<PRIu32> %<PRId8>"\nmsgstr "%5<PRIu32>, %I<PRIi8>"', "--strict")
        self.assertEqual(list(found.values()), ["%5lu, %i"])
        self.assert_said("de.po:3", "cast")

    def test_a_slip_is_a_note_and_with_strict_an_error(self):
        for content, text, said in (
            ('#, c-format\nmsgid "Fan %d"\nmsgstr "Luefter %.4s"', "Luefter %.4s", "de.po:3: its printf conversions take %s, and those of its msgid take %d"),
            (header("ISO-8859-1") + 'msgid "A"\nmsgstr "Zurück"', "Zurück", "de.po:1: the header declares the charset ISO-8859-1, but the text is UTF-8"),
            (header("ISO-8859-1") + 'msgid "A"\nmsgstr "Zur\\303\\274ck"', "Zurück", "write charset=UTF-8"),
            (header("Shift_JIS") + 'msgid "A"\nmsgstr "\\ 5"', "¥ 5", "currency sign"),
            ('msgid "A"\nmsgstr "Zur\\xc3\\xbcck"', "Zurück", "two digits"),
            ('msgid "A"\nmsgstr [0] "b"', "b", "no msgid_plural"),
            ('msgid "A\\n"\nmsgstr "b"', "b", "ends with \\n"),
            ('#. c=99999\nmsgid "A"\nmsgstr "b"', "b", "the size after c="),
            ('#. ONE\nmsgid "A"\nmsgstr "b"\n#. TWO\nmsgid "A"\nmsgstr "b"', "b", "de.po:5: an earlier entry"),
        ):
            with self.subTest(content):
                self.assertEqual(set(self.texts("de.po", content).values()), {text})
                self.assert_said(said)
                self.texts("de.po", content, "--strict", status=1)
                self.assert_said(said)

    def test_what_is_not_used_or_not_checked_is_named(self):
        self.assertEqual(self.texts("de.po", '#, fuzzy\nmsgid "A"\nmsgstr "b"'), {"a": "A"})
        self.assert_said("1 of the 1")
        self.texts("de.po", '#, python-brace-format\nmsgid "{a}"\nmsgstr "{b}"')
        self.assert_said("de.po:2", "python-brace-format")
