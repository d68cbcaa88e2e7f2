"""The format of a screen file: what its lines mean, and what a faulty one is told."""
import re

from harness import DEJAVU, FONTS, SOURCE, Case, frames_of, needs

GRAPHIC = "defaults -p wg12232a\n"
STRINGS = "id,en,de\ntitle,Menu,Größe\non,On,An\nfan_on,Runs,Läuft\nreading,At {n} now,{n} Grad\n"
DEVANAGARI = FONTS / "truetype/noto/NotoSansDevanagari-Regular.ttf"
LIMITS = {name: int(number) for name, number in re.findall(r"MAX_(\w+) = (\d+),", (SOURCE / "lib/core/bounds.h").read_text())}

# Lines with one fault each, and a part of its message. The lines with None need a faulty line, and must not be blamed.
FAULTS = [
    ("value a 5..1", "must end above its start"),
    ("text {a} --if a", None),
    ("value b", "a word is missing"),
    ("bar b", None),
    ("value c 0..1 --bogus", "unknown option"),
    ("graph c", None),
    ("value int 0..1", "is a keyword"),
    ("text {int}", None),
    ("value linux 0..1", "may be a macro"),
    ("value 2nd 0..1", "cannot be a name in C"),
    ("value time_ms 0..1", "lcdkit itself declares"),
    ("value n 0..9", None),
    ("value n 0..5", "already declared at ui.lcd:"),
    ("value N 0..9", "'N' and 'n'"),
    ("value l on, off", "off,heat,cool"),
    ("value d 0,5..9,5", "is not a range"),
    ("value e number", "is no kind of value"),
    ("value f on,on", "is there twice"),
    ("value g a-b,a_b", "'a_b' and 'a-b'"),
    ("value h x,choices", "_H_CHOICES, and the header needs"),
    ("value example x,values", "_EXAMPLE_VALUES, and the header needs"),
    ("value i x,y --example z", "its choices are x, y"),
    ("value j 0..1 --length 3", "does not apply to a number or a choice"),
    ("value k text --chars a|b", "put it in quotes"),
    ("text {k}", None),
    ("strings missing.csv", "missing.csv: cannot open it"),
    ("text {title} --if language=de", None),
    ("txt Hello", "did you mean 'text'"),
    ("image missing.png", "missing.png: cannot open it"),
    ("box --at x", "is not X,Y"),
    ("box -p 1602", "give it in a 'defaults' line"),
    ("box --if n>3 \\", "put it in quotes"),
    ("    --fill", None),
    ("box --if n=5..1", "ends below its start"),
    ("bar nn", "did you mean 'n'"),
    ("menu n", "a menu shows a choice"),
    ("text {n:2}", "{n:02} pads it"),
    ("text {n", "write {{"),
    ("text it's", "is never closed"),
    ("screen one two", "one word too many"),
    ("box --if screen=one", None),
    ("defaults -o a.h", "give it on the command line"),
    ("lcdscreen 1", "can only be the first"),
]


def numbered(pattern, count, gap="\n"):
    return gap.join(pattern.format(i) for i in range(count))


class Faults(Case):
    def convert(self, text, *words, **more):
        return self.conv("screen", self.write("ui.lcd", text), *words, **more)

    def test_one_run_names_each_fault_and_nothing_else(self):
        self.write("ui.png", "old")
        self.convert(GRAPHIC + "".join(f"{line}\n" for line, _ in FAULTS), "-o", "ui.png", status=2)
        said = re.findall(r"^(?:lcdconv: fault: )?ui\.lcd:(\d+): (.*)", self.said, re.M)
        expected = {number: part for number, (_, part) in enumerate(FAULTS, 2) if part}
        self.assertEqual(sorted(int(number) for number, _ in said), list(expected), self.said)
        self.assertEqual(len(self.said.splitlines()), len(expected), self.said)
        for number, message in said:
            self.assertIn(expected[int(number)], message)
        self.assertEqual(self.read("ui.png"), b"old")

    def test_a_fault_that_spoils_the_whole_file_is_told_once(self):
        for text, status, part in [
            ("defaults -p wg1223\ntext a\ntext b", 2, "ui.lcd:1: --panel"),
            ("lcdscreen 2\nknob a\ndial b", 2, "use a newer lcdkit"),
            ("lcdbatch 1\na.png -o a.h", 2, "lcdconv batch"),
            (GRAPHIC + "screen a\ntext x\nscreen a\ntext y", 2, "ui.lcd:4: the screen 'a' is there twice"),
            (GRAPHIC + "screen a\ntext x\nscreen A\ntext y", 2, "ui.lcd:4: in C, 'A' and 'a' (ui.lcd:2)"),
            ("text a", 2, "no panel is named"),
            ("# nothing\n", 1, "has no items"),
        ]:
            with self.subTest(text):
                self.convert(text, "-f", "bin", status=status)
                self.assert_said(part)
                self.assertEqual(len(self.said.splitlines()), 1, self.said)
        self.convert("Some other file.\n" * 100, status=2)
        self.assertEqual(len(self.said.splitlines()), 3)

    def test_each_limit_is_reached_and_not_passed(self):
        makers = {
            "SCREEN_ITEMS": lambda n: "box --size 2x2\n" * n,
            "SCREEN_VALUES": lambda n: numbered("value v{} 0..1", n),
            "SCREEN_SIDE": lambda n: f"box --size {n}x2",
            "SCREEN_NUMBER": lambda n: f"value a -{n}..{n}\nbar a",
            "DECIMALS": lambda n: f"value a 0..0.{'1' * n}\ntext {{a}}",
            "CHOICES": lambda n: "value a " + numbered("c{}", n, ",") + "\nmenu a",
            "CHOICE_BYTES": lambda n: f"value a b,{'c' * n}",
            "TEXT_VALUE_LENGTH": lambda n: f"value a text --length {n}",
            "PLACEHOLDERS": lambda n: numbered("value v{} 0..1", n) + "\ntext " + numbered("{{v{}}}", n, ""),
            "CONDITIONS": lambda n: "value a 0..1\nbox" + " --if a" * n,
        }
        self.conv_lines(f"screen {self.write(name, GRAPHIC + make(LIMITS[name]) + chr(10) + 'box' * (name != 'SCREEN_ITEMS'))}" for name, make in makers.items())
        for name, make in [*makers.items(), ("CHOICES", lambda n: numbered("screen s{}", n + 5))]:
            with self.subTest(name):
                self.convert(GRAPHIC + make(LIMITS[name] + 1) + "\nbox", status=None)
                self.assertIn(self.status, (1, 2))
                self.assertRegex(self.said, rf"^ui\.lcd:\d+: .*\b({LIMITS[name]}|9 digits)\b.*\n$")

    def test_a_name_of_both_a_value_and_a_string_gets_a_note(self):
        self.write("a.txt", "title = Menu\n")
        self.convert(GRAPHIC + "strings a.txt\nvalue title 0..1\ntext {title}")
        self.assertEqual(self.said.count("ui.lcd:4: a value and a string are both named 'title'"), 1)

    def test_the_users_words_stay_text(self):
        self.convert(GRAPHIC + "text {\x1b[2J}\nvalue \x1b 0..1", status=2)
        self.assertNotIn("\x1b", self.said)
        odd = "*/ ??/ %s $name \\\" /*"
        self.write("$name %s.pbm", "P1 1 1 1")
        self.convert(GRAPHIC + f"value t text --length 30 --example '{odd}'\nvalue c 'a{odd},b'\nscreen 'c{odd}'\n"
                     f"text '{odd}'\ntext '{{t}}{{c}}{odd}' --scroll\nmenu c\nimage '$name %s.pbm' --if 'c=a{odd}'", "-o", "ui.h")
        self.write("main.c", '#include <stdio.h>\n#include "ui.h"\nint main(void) { ui_values v = UI_EXAMPLE_VALUES; return fputs(v.t, stdout) < 0; }\n')
        self.assertEqual(self.sh("gcc -std=c99 -Wall -Werror main.c && ./a.out").decode(), odd)


class Meaning(Case):
    def assert_same(self, pairs, head=GRAPHIC):
        """Each pair is the lines of a file with its options, and plainer lines that must give the same dots."""
        lines = []
        for i, (text, options, plain) in enumerate(pairs):
            lines.append(f"screen {self.write(f'{i}a.lcd', head + text)} {options} -o {i}a.pbm")
            lines.append(f"screen {self.write(f'{i}b.lcd', head + plain)} -o {i}b.pbm")
        self.conv_lines(lines)
        for i, pair in enumerate(pairs):
            with self.subTest(pair):
                frames = frames_of(self.read(f"{i}a.pbm"))
                self.assertEqual(frames, frames_of(self.read(f"{i}b.pbm")))
                self.assertIn("#", "".join(frames[0]))

    def test_files_as_editors_save_them(self):
        text = GRAPHIC + "# Größe\nvalue a x,ö --example ö\ntext 'Größe {a}' \\\n  --at 3,4\n"
        forms = [text.encode(), text.encode("utf-8-sig"), text.replace("\n", "\r\n").encode("utf-16"), text.encode("utf-16-be"),
                 text.replace("\n", "\r").encode(), text.replace("\n", " \t\r\n").replace(" -", "\t-").rstrip().encode()]
        lines = [f"screen {self.write(f'{i}.lcd', form)} -f pbm" for i, form in enumerate(forms)]
        lines.append(f"screen {self.write('old.lcd', text.encode('cp1252'))} --encoding cp1252 -f pbm")
        frames = frames_of(self.conv_lines(lines))
        self.assertEqual(frames, [frames[0]] * len(lines))

    def test_values_strings_and_labels(self):
        self.write("a.csv", STRINGS)
        self.write("en.txt", "title = Menu\n")
        self.write("de.txt", "title = Größe\n")
        self.write("de.po", 'msgid ""\nmsgstr "Language: de\\n"\n\nmsgctxt "title"\nmsgid "Menu"\nmsgstr "Größe"\n')
        self.write("old.txt", "title = Größe".encode("cp1252"))
        self.write("g.pbm", "P1 3 3 111 101 111")
        csv = "value n 0..99\nvalue fan off,on\nvalue pump off,on\nstrings a.csv\n"
        pairs = [
            ("value m 0..59\ntext {m:02}", "--set m=7", "text 07"),
            ("value t -9.9..9.9\ntext {t}", "--set t=-0.5", "text -- -0.5"),
            ("value t 5..9\nvalue c p,q\nvalue s text --length 2\ntext {t}{c}{s}", "", "text 5p"),
            ("value t -99..9\ntext {t}", "--widest", "text -- -99"),
            ("value n 0..9\ntext '{{{n}} 5% %d'", "", "text '{{0} 5% %d'"),
            ("value n 0..9\ntext {g}{n} --glyph g=g.pbm", "", "text {g}0 --glyph g=g.pbm"),
            (csv + "text {title}", "--set language=de", "text Größe"),
            (csv + "text {reading}", "--set language=de --set n=12", "text '12 Grad'"),
            (csv + "text {fan}{pump}", "--set language=de --set fan=on --set pump=on", "text LäuftAn"),
            ("strings en.txt de.txt\ntext {title}", "--set language=de", "text Größe"),
            ("strings old.txt\ntext {title}", "--encoding cp1252", "text Größe"),
            ("text --file old.txt", "--encoding cp1252", "text 'title = Größe'"),
            ("strings de.po\ntext {title}", "--set language=de", "text Größe"),
            ("value n 0..9\ntext a --if n=3..\ntext b --if n=..2", "--set n=3", "text a"),
            ("value n 0..9\ndefaults --at 5,1 --if n\ntext a\ndefaults\ntext b", "", "text b"),
            ("defaults --at 5,1\ntext a", "", "text a --at 5,1"),
            ("text x --at 9,0\nscreen a\ntext a\nscreen b\ntext b", "--set screen=b", "text x --at 9,0\ntext b"),
        ]
        self.assert_same(pairs)
        self.assert_same(pairs, "defaults -p wh2004a\n")

    @needs(DEVANAGARI)
    def test_shaped_text_is_the_same_fixed_and_translated(self):
        for font, word in (DEJAVU, "سلام"), (DEVANAGARI, "किताब"):
            self.write("a.txt", f"word = {word}\n")
            head = GRAPHIC + f"defaults --font {font} --px 14 --size 60x24 --align center\n"
            self.assert_same([("strings a.txt\ntext {word}", "", f"text {word}")], head)
