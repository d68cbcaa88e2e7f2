"""The proof that a screen fits: each rule, and random screens against a look at their dots."""
import itertools
import re

from harness import DEJAVU, Case, frames_of, needs, noise, rounds
from random_screens import FIRST_SEED, Panel, RandomScreen, settings, write_inputs

DOTS, CELLS = "defaults -p wg12232a\n", "defaults -p wh2004a,rom=a00\n"
NUMBER = "value n -40.0..125.0\n"
LABELS = "value m one,two\nstrings labels.csv\n"


class ProofCase(Case):
    def notes_of(self, sources):
        """For each source, its notes without the name of the file."""
        self.conv_lines(f"screen {self.write(f's{i}.lcd', source)} -o s{i}.bin --set screen=main" for i, source in enumerate(sources))
        notes = [[] for _ in sources]
        for index, note in re.findall(r"\bs(\d+)\.lcd:(\d+: .*)", self.said):
            notes[int(index)].append(note)
        return notes

    def check_notes(self, cases):
        """Each source gives just one note, which begins so; or none for None."""
        for (source, start), notes in zip(cases.items(), self.notes_of(cases)):
            with self.subTest(source):
                self.assertEqual([note[: len(start or note)] for note in notes], [start] if start else [])


class Rules(ProofCase):
    """A character of the built-in font takes 6 dots, of which the last is blank."""

    def setUp(self):
        super().setUp()
        self.write("labels.csv", 'key,en\none,"a\nb"\ntwo,long\n')
        self.write("words.csv", "key,en,de\nstop,Stop,Anhalten\ngo,Go,Los\n")

    def test_a_text_that_is_too_wide(self):
        self.check_notes({
            DOTS + NUMBER + "text {n} --size 29x8": None,
            DOTS + NUMBER + "text {n} --size 28x8": "3: with n=125.0, the text is 29 dots wide, but its box has room for 28",
            CELLS + "value n -10..50\ntext {n} --size 2x1": "3: with n=-10, the text is 3 characters wide",
            CELLS + "value n -10..50\ntext {n} --size 2x1 --if n=0..": None,
            CELLS + "value n 0..5\ntext {n:03} --size 2x1": "3: with n=5, the text is 3 characters wide",
            CELLS + "value m a,long,b\ntext {m} --size 3x1": "3: with m=long, the text is 4",
            CELLS + "value m a,long,b\ntext {m} --size 3x1 --if m=b": None,
            CELLS + "value t text --length 4 --range ascii\ntext {t} --size 3x1": "3: with t='WWWW', the text is 4",
            CELLS + "value t text --length 4 --range ascii\ntext {t} --size 3x1 --scroll --no-wrap": None,
            CELLS + "strings words.csv\ntext {stop} --size 7x1": "3: with language=de, the text is 8",
            CELLS + "strings words.csv\ntext {stop} --size 7x1 --if language=en": None,
            CELLS + "strings words.csv\nvalue m go,stop\nmenu m --size 9x2": None,
            CELLS + "strings words.csv\nvalue m go,stop\nmenu m --size 8x2": "4: with m=stop and language=de, the label is 8",
        })

    def test_a_text_that_is_too_high(self):
        self.check_notes({
            DOTS + NUMBER + "text {n} --size 40x7": None,
            DOTS + NUMBER + "text {n} --size 40x6": "3: with n=125.0, the text is 7 dots high, but its box has room for 6",
            CELLS + "value t text --length 8 --range ascii\ntext {t} --size 4x2": None,
            CELLS + "value t text --length 9 --range ascii\ntext {t} --size 4x2": "3: with t='WWWWWWWWW', the text is 3 rows high",
            CELLS + "value t text --length 20 --range ascii\ntext {t} --size 4x2": "3: with t='WWWWWWWWWWWWWWWWWWWW', the text is more than 3 rows high",
            CELLS + "value t text --length 9 --range ascii\ntext {t} --size 4x2 --scroll": None,
        })

    def test_a_text_that_is_too_long_to_scroll(self):
        self.check_notes({
            DOTS + "value t text --length 600 --chars W\ntext {t} --scale 4 --scroll --no-wrap": None,
            DOTS + "value t text --length 700 --chars W\ntext {t} --scale 4 --scroll --no-wrap": "3: the text can be past the limit of 16000 dots",
            CELLS + "value t text --length 120 --chars W\ntext {t} --size 2x1 --scroll": None,
            CELLS + "value t text --length 130 --chars W\ntext {t} --size 2x1 --scroll": "3: the text can be past the limit of 60 lines",
        })

    def test_a_label_has_one_line(self):
        self.check_notes({CELLS + LABELS + "text {m} --size 4x1": None, CELLS + LABELS + "text {m} --size 3x2": "4: with m=two, the text is 4"})

    def test_a_box_that_leaves_the_panel(self):
        self.check_notes({
            DOTS + "box --size 122x32": None,
            DOTS + "box --at 1,0 --size 122x32": "2: the box of 122x32 at 1,0 leaves the panel of 122x32 by 1 dot at the right",
            DOTS + "box --at 0,2 --size 122x32": "2: the box of 122x32 at 0,2 leaves the panel of 122x32 by 2 dots at the bottom",
            DOTS + "line --at -1,0 --to 3,3": "2: the box of 5x4 at -1,0 leaves the panel of 122x32 by 1 dot at the left",
            CELLS + "text a --at 0,-1": "2: the box of 1x1 at 0,-1 leaves the panel of 20x4 by 1 row at the top",
            CELLS + NUMBER + "text {n} --at 16,0": "3: with n=125.0, the box of 5x1",
        })

    def test_texts_that_cover_each_other(self):
        first = CELLS + NUMBER + "text {n} --size 20x1"
        self.check_notes({
            first + "\ntext a --at 5,0": None,
            first + "\ntext a --at 4,0": "4: with n=125.0, this text and the text of line 3 can cover each other",
            first + " --align right\ntext a --at 14,0": None,
            first + " --align right\ntext a --at 15,0": "4: with n=125.0, this text",
            first + " --if n=..0\ntext a --if n=0.1..": None,
            first + " --if n=..0\ntext a --if n=0..": "4: with n=-40.0, this text",
            first + "\nbar n": None,
            CELLS + NUMBER + "text 'T:     C'\ntext {n} --at 2,0": None,
            CELLS + NUMBER + "text {n} --at 2,0\ntext 'T:     C'": None,
            CELLS + NUMBER + "text 'T:    C'\ntext {n} --at 2,0": "4: with n=125.0, this text",
            DOTS + NUMBER + "text 'T:     C'\ntext {n} --at 12,0": None,
            DOTS + NUMBER + "text 'T:     C'\ntext {n} --at 14,0": "4: with n=125.0, this text",
            DOTS + NUMBER + "text 'T:     C' --invert\ntext {n} --at 12,0": "4: with n=125.0, this text",
            CELLS + "screen main\ntext a\nscreen other\ntext b": None,
            CELLS + "text a\nscreen main\ntext b": "4: this text and the text of line 2",
            CELLS + "strings words.csv\ntext {stop}\ntext a --at 7,0": "4: with language=de, this text",
            DOTS + "text H\ntext H --at 5,0\ntext H --at 0,7": None,
            DOTS + "text H\ntext H --at 4,6": "3: this text and the text of line 2",
        })

    def test_an_item_that_is_never_shown(self):
        self.check_notes({DOTS + NUMBER + "box --if n=..3 --if n=3..": None, DOTS + NUMBER + "box --if n=..3 --if n=4..": "3: no value in range"})

    def test_more_glyphs_than_cgram_holds(self):
        """The ROM has none of these letters."""
        frames = [noise(0, 5, 8).convert("L").resize((10, 8), 0).point(lambda _: 255), noise(1, 10, 8).convert("L")]
        self.save("blink.gif", frames[0], save_all=True, append_images=frames[1:], duration=[600000, 20])
        seven, eight = CELLS + "text ąćęłńśź --at 0,3\n", CELLS + "text ąćęłńśźż --at 0,3\n"
        note = "2: the screen main can need 9 glyphs, but CGRAM holds 8"
        self.check_notes({
            eight: None,
            eight + "text Ж": note,
            eight + "value n 0..4\nbar n --size 1x1": note,
            eight + "value n 0..4\nbar n --size 1x1 --if n=0": None,
            seven + "value n 0..1\ntext Ж --if n=0\ntext Я --if n=1": None,
            eight + "value t text --chars a\ntext Ж --if t": note,
            eight + "value t text --length 1 --chars ąЖ\ntext {t}": note,
            seven + "value t text --length 1 --chars ЖЯ\ntext {t}": None,
            seven + "value t text --length 1 --chars ЖЯ\nvalue u text --length 1 --chars ЖЯ\ntext {t}{u}": note,
            eight + "".join(f"value {v} 0..99999\n" for v in "abcdef") + "text Ж" + "".join(f" --if {v}=77" for v in "abcdef"): note,
            seven + "image blink.gif --threshold 128": note,
            seven + "value n 0..7\ngraph n --size 2x1\ntext Ж --at 5,0 --if n=7 \n": note,
            seven + "value n 0..7\ngraph n --size 1x1": None,
        })

    def test_strict_makes_each_note_an_error(self):
        items = ["text {n} --size 2x1", "box --size 21x1", "text a\ntext b", "text ąćęłńśźżЖ", "box --if n=0 --if n=1"]
        for item in items:
            self.conv("screen", self.write("a.lcd", CELLS + NUMBER + item), "--strict", "-o", "a.h", status=1)
            self.assertRegex(self.said, r"a\.lcd:[34]: ")
        self.assertFalse((self.dir / "a.h").exists())

    def test_widest_shows_the_widest_values(self):
        self.write("a.lcd", CELLS + "value n -10..5\nvalue m a,long,b\nvalue t text --length 3 --range ascii\ntext {n}{m}{t}")
        shown = self.conv_lines(f"screen a.lcd {more} -f bin -o -" for more in ("", "--widest", "--widest --set m=b"))
        self.assertEqual([shown[at + 64 : at + 144].strip() for at in range(0, 432, 144)], [b"0a", b"-10longWWW", b"-10bWWW"])


def dot_count(frame):
    return "".join(frame).count("#")


@needs(DEJAVU)
class RandomTexts(ProofCase):
    """A text is cut if it has more dots when it does not wrap and has all the room that it wants."""

    def make(self, seed):
        panel = Panel("-p hd44780:40x4", (40, 4), (5, 8), True) if seed % 3 == 0 else Panel("-p lc7981:640x100", (640, 100))
        screen = RandomScreen(f"{FIRST_SEED} {seed}", panel)
        screen.own_values = [value._replace(high=min(value.high, 6), letters="Wij .-1") if value.letters else value for value in screen.own_values]
        screen.values[:7] = screen.own_values
        style = screen.style(screen.has_strings).replace("--invert", "") + screen.maybe(0.5, "--valign middle", "--valign bottom")
        item = f"text '{screen.template()}{{temp}}' {style}"
        size = [screen.random.randint(*span) for span in ([(4, 24), (1, 4)] if panel.cell else [(30, 200), (6, 60)])]
        box = screen.random.choice(["--size {}x{}", "--size {}x{}", "--size {}x{} --no-wrap", "--size {}x", ""]).format(*size)
        head = "\n".join([f"defaults {panel.options}", *screen.head(), item])
        return screen, f"{head} {box}\n", "{} --no-wrap --size {}x{}\n".format(head, *panel.size)

    def test_a_text_is_cut_if_and_only_if_there_is_a_note(self):
        write_inputs(self)
        cases = [self.make(seed) for seed in range(rounds(100))]
        trials = []
        for index, ((screen, _, roomy), notes) in enumerate(zip(cases, self.notes_of([source for _, source, _ in cases]))):
            self.write(f"roomy{index}.lcd", roomy)
            cuts = [note for note in notes if "is cut" in note]
            for note in cuts[:1]:
                causes = re.findall(r"\w+=(?:'[^']*'|[^ ,]+)", note)
                # Whether dots are lost at the bottom depends on the letters, and a box can leave the panel with no dot in that part.
                if " wide, " in note:
                    trials.append((index, " ".join(f"--set {cause}" for cause in causes), True))
            for _ in range(0 if cuts else 5):
                trials.append((index, settings({value: [screen.reading(value)] for value in screen.values}), False))
        frames = frames_of(self.conv_lines(f"screen {stem}{index}.lcd {words} -f pbm -o -" for index, words, _ in trials for stem in ("s", "roomy")))
        self.assertEqual({is_cut for *_, is_cut in trials}, {False, True})
        for (index, words, is_cut), boxed, roomy in zip(trials, frames[::2], frames[1::2]):
            with self.subTest(words, screen=cases[index][1]):
                self.assertEqual(dot_count(boxed) < dot_count(roomy), is_cut)


class RandomGlyphs(ProofCase):
    LETTERS = "ąćęłńśźżЖЯЮЩФЦЧШ"

    def make(self, seed):
        """A screen, and the most letters that it shows for any values. Each letter needs a glyph."""
        pick = RandomScreen(f"{FIRST_SEED} {seed}", None).random
        sets = ["".join(pick.sample(self.LETTERS, 3)) for _ in "tu"]
        lines = [f"value {name} 0..4" for name in "abc"] + [f"value {name} text --length 1 --chars {each}" for name, each in zip("tu", sets)]
        items = [("".join(pick.sample(self.LETTERS, 2)), {name: pick.randrange(5) for name in pick.sample("abc", pick.randint(1, 3))}) for _ in range(18)]
        for index, (text, conditions) in enumerate(items):
            lines.append(f"text {text} --at {index % 10 * 2},{index // 10} " + " ".join(f"--if {name}={number}" for name, number in conditions.items()))
        states = [dict(zip("abc", numbers)) for numbers in itertools.product(range(5), repeat=3)]
        fixed = {"".join(text for text, conditions in items if conditions.items() <= state.items()) for state in states}
        most = max(len({*letters, *typed}) for letters in fixed for typed in itertools.product(*sets))
        return CELLS + "\n".join([*lines, "text {t}{u} --at 0,3"]), most

    def test_the_search_finds_what_trying_all_values_finds(self):
        cases = [self.make(seed) for seed in range(rounds(80))]
        found = [any("CGRAM holds 8" in note for note in notes) for notes in self.notes_of([source for source, _ in cases])]
        self.assertEqual(found, [most > 8 for _, most in cases])
        self.assertEqual({*found}, {False, True})
