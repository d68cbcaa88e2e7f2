"""The dots of each item, against the other commands and against a few lines of Python."""
import itertools

from harness import DEJAVU, Case, frames_of, needs
from random_screens import write_inputs
from test_recipes import inked

VALUES = "value n -20..20\nvalue m one,two,three,four\nvalue t text --length 30 --range ascii\n"


def block(x, y, width, height):
    return {*itertools.product(range(x, x + width), range(y, y + height))}


def frame(x, y, width, height):
    return block(x, y, width, height) - block(x + 1, y + 1, width - 2, height - 2)


def moved(dots, right, down):
    return {(x + right, y + down) for x, y in dots}


class Items(Case):
    def check(self, cases, panel="ssd1306"):
        """Each case is the items, the options for their preview, and the dots or the command that gives them."""
        lines = []
        for index, (items, options, expected) in enumerate(cases):
            file = self.write(f"{index}.lcd", VALUES + items)
            lines += [f"screen {file} -p {panel} {options}", *[expected] * isinstance(expected, str)]
        frames = iter(frames_of(self.conv_lines(f"{line} -f pbm -o -" for line in lines)))
        for items, options, expected in cases:
            dots, expected = inked(next(frames)), inked(next(frames)) if isinstance(expected, str) else expected
            with self.subTest(f"{items} {options}"):
                self.assertEqual((sorted(dots - expected)[:5], sorted(expected - dots)[:5]), ([], []))

    def test_boxes_and_lines(self):
        self.check([
            ("box --at 3,5 --size 10x12", "", frame(3, 5, 10, 12)),
            ("box --at=-2,60 --size 10x12", "", frame(-2, 60, 10, 12) & block(0, 0, 128, 64)),
            ("box --size 1x1\nbox --at 4,0 --size 2x1", "", {(0, 0), (4, 0), (5, 0)}),
            ("box --size 9x9 --fill\nbox --at 5,5 --size 9x9 --invert", "", block(0, 0, 9, 9) ^ block(5, 5, 9, 9)),
            ("line --at 9,3 --to 2,3\nline --at 1,9 --to 1,4", "", block(2, 3, 8, 1) | block(1, 4, 1, 6)),
            ("line --at 9,0 --to 0,9", "", {(x, 9 - x) for x in range(10)}),
            ("line --at 15,5 --to 0,0", "", {(x, round(x / 3)) for x in range(16)}),
        ])

    def test_bars_and_graphs(self):
        self.check([
            *(("bar n --size 40x3", f"--set n={n}", block(0, 0, n + 20, 3)) for n in (-20, -19, 0, 20)),
            ("bar n --size 42x5", "--set n=-10", frame(0, 0, 42, 5) | block(1, 1, 10, 3)),
            ("bar n --size 8x44", "--set n=-10", frame(0, 0, 8, 44) | block(2, 32, 4, 10)),
            ("graph n --size 6x41", "--set 'n=-20 20 0 5'", block(2, 40, 1, 1) | block(3, 0, 1, 41) | block(4, 20, 1, 21) | block(5, 15, 1, 26)),
            ("graph n --size 2x41", "--set 'n=0 0 20 -20'", block(0, 0, 1, 41) | block(1, 40, 1, 1)),
        ])

    def test_a_number_out_of_range_does_not_look_like_a_reading(self):
        write_inputs(self)
        self.check([
            ("text {n}V", "--set n=21", f"text --file {self.write('dashes.txt', '--V')}"),
            ("bar n --size 6x3", "--set n=21", {(x, y) for x in (0, 2, 4) for y in range(3)}),
            ("graph n --size 3x41", "--set 'n=20 21 -21'", block(0, 0, 1, 41)),
            ("image dots.gif --frame n", "--set n=21", set()),
        ])
        self.write("a.lcd", VALUES + "text {n}V\nbar n --at 5,0 --size 3x1")
        self.assertEqual(self.conv("screen", "a.lcd", "-p", "1602", "--set", "n=21", "-f", "bin")[64:72], b"--V  ---")

    @needs(DEJAVU)
    def test_a_fixed_text_is_that_of_the_text_command(self):
        looks = ["", "--invert --align center", f"--font {DEJAVU} --px 13 --valign bottom --align right", "--scale 2 --valign middle"]
        self.check([(f"text '{text}' --size 90x50 {look}", "", f"text '{text}' --size 90x50 {look}") for text in ("Hé AV jumps over it", "שלום 12") for look in looks])

    def test_a_text_with_values_is_that_of_the_text_command(self):
        texts = {"{t}": "the quick brown fox jumps", "{n} is {m} more than that": "-12 is three more than that", "{n:04}": "-012"}
        values = "--set n=-12 --set m=three --set 't=the quick brown fox jumps'"
        looks = [f"--align {align} --valign {valign}" for align, valign in (("left", "top"), ("center", "middle"), ("right", "bottom"))]
        looks += ["--invert", "--scale 2 --align right"]
        boxed = [f"--size 125x{64 if 'scale' in look else 41} {look}" for look in looks]
        self.check([
            (f"text '{source}' {look}", values, f"text {look} --file {self.write(f'{len(text)}.txt', text)}") for source, text in texts.items() for look in boxed
        ])

    def test_characters_are_those_of_the_text_command(self):
        cases = [("text '{n} gęś'", "'12 gęś'"), ("text {n}:{n} --scale 2", "12:12 --scale 2"), ("text '{t}' --size 20x4 --align center", "'the quick brown fox jumps' --align center")]
        self.check([(item, "--set n=12 --set 't=the quick brown fox jumps'", f"text {words} -p wh2004a") for item, words in cases], "wh2004a")

    def test_a_picture_is_that_of_the_image_command(self):
        write_inputs(self)
        frames = [inked(rows) for rows in frames_of(self.conv("image", "dots.gif", "-f", "pbm"))]
        times = {0: 0, 69: 0, 70: 1, 1069: 1, 1070: 2, 1339: 3, 1340: 0}
        self.check([
            *((f"image dots.png {look}", "", f"image dots.png {look}") for look in ("", "--invert", "--size 40x30", "--compress")),
            *((f"image dots.gif --at 3,5 {look}", f"--time {ms}ms", moved(frames[at], 3, 5)) for ms, at in times.items() for look in ("", "--compress")),
            *((f"box --fill --size 5x5\nimage dots.gif --frame m {look}", "--set m=three", frames[2] | block(0, 0, 5, 5)) for look in ("", "--compress")),
        ])

    def test_a_mask_clears_what_is_under_the_picture(self):
        write_inputs(self)
        _, dots, clear, _ = (inked(rows) for rows in frames_of(self.conv("image", "dots.gif", "--threshold", "128", "-f", "pbm")))
        self.check([(f"box --fill --size 13x11\nimage dots_sprite.png --mask --threshold 128 {look}", "", dots | clear) for look in ("", "--compress")])

    def test_a_menu_keeps_the_chosen_row_in_view(self):
        self.write("a.lcd", VALUES + "menu m --size 8x2")
        shown = self.conv_lines(f"screen a.lcd -p hd44780:8x2 --set m={choice} -f bin -o -" for choice in ("one", "three", "four"))
        self.assertEqual([shown[at + 64 : at + 80] for at in (0, 80, 160)], [b">one     two    ", b">three   four   ", b" three  >four   "])

    def test_text_scrolls_as_that_of_the_text_command(self):
        frames = frames_of(self.conv("text", "Hello, world", "--size", "40x8", "--scroll", "--no-wrap", "-f", "pbm"))
        times = [0, *range(1080, 1000 + 80 * len(frames), 80)]
        self.check([("text {t} --size 40x8 --scroll --no-wrap", f"--set 't=Hello, world' --time {ms}ms", inked(rows)) for ms, rows in zip(times, frames)])
