"""Each layout against a packer that shares nothing with lib/pack."""
import random
import re

from harness import SAMPLES, Case, frames_of, noise, rounds, rows_of
from PIL import Image, ImageDraw

LAYOUTS = ("pages", "pages-msb", "columns", "columns-msb", "rows-lsb", "rows-msb")


def packed(rows, layout):
    lines = rows if layout.startswith("rows") else ["".join(column) for column in zip(*rows)]
    lines = [[line[at : at + 8].ljust(8, ".") for at in range(0, len(line), 8)] for line in lines]
    if layout.startswith("pages"):
        lines = zip(*lines)
    order = 1 if layout.endswith("msb") else -1
    return bytes(int(dots[::order].replace("#", "1").replace(".", "0"), 2) for line in lines for dots in line)


def c_array(data, name="a"):
    return f"const unsigned char {name}[] = {{{', '.join(map(str, data))}}};\n"


class Layouts(Case):
    def test_each_layout_is_written_and_read_back(self):
        writes, reads, written, read = [], [], b"", b""
        for seed in range(rounds(96)):
            rng = random.Random(seed)
            layout, other = LAYOUTS[seed % len(LAYOUTS)], rng.choice(LAYOUTS)
            size = rng.randint(1, 70), rng.randint(1, 40)
            frames = [noise(seed * 3 + i, *size) for i in range(rng.randint(1, 3))]
            self.write(f"{seed}.pbm", b"".join(self.read(self.save("one.pbm", frame)) for frame in frames))
            data, wanted = (b"".join(packed(rows_of(frame), each) for frame in frames) for each in (layout, other))
            self.write(f"foreign{seed}.h", c_array(data))
            writes += [
                f"image {seed}.pbm --layout {layout} -f bin",
                f"image {seed}.pbm --layout {layout} {rng.choice(('', '--compress'))} --name x -o {seed}.h",
            ]
            reads += [
                f"decode {seed}.h --layout {other} -f bin",
                f"decode foreign{seed}.h --size {size[0]}x{size[1]} --from {layout} --layout {other} -f bin",
            ]
            written += data
            read += wanted * 2
        self.assertEqual(self.conv_lines(writes), written)
        self.assertEqual(self.conv_lines(reads), read)

    def test_split_and_rotate_come_before_packing(self):
        picture = noise(1, 122, 32)
        self.save("a.pbm", picture)
        rows = rows_of(picture)
        for layout in ("pages-msb", "columns", "columns-msb"):
            halves = packed([row[:61] for row in rows], layout) + packed([row[61:] for row in rows], layout)
            turned = packed([row[::-1] for row in rows[::-1]], layout)
            for options, expected in (("-p wg12232a --split", halves), ("-p wg12232a,rotate=180", turned)):
                command = f"image a.pbm --layout {layout} {options}"
                self.assertEqual(self.conv_lines([f"{command} -f bin", f"{command} -o a.h"]), expected)
                self.assertEqual(frames_of(self.conv("decode", "a.h")), [rows])

    def test_a_font_is_read_back_in_its_own_layout(self):
        font = ["--chars", "Ag", "--scale", "2"]
        expected = self.dots("font", *font)
        for layout in ("pages-msb", "columns", "columns-msb"):
            self.conv("font", *font, "--layout", layout, "-o", "a.h")
            self.assertEqual(self.dots("decode", "a.h"), expected)
            # Earlier releases would take these words for the layout pages.
            self.assertNotIn(b" Layout pages", self.read("a.h"))

    def test_nothing_offers_to_draw_what_it_cannot(self):
        self.write("a.lcd", "defaults -p ssd1306\ntext 0,0 Hi\n")
        self.write("a.txt", "hello = Hi\n")
        self.conv("text", "Hi", "--layout", "pages-msb", "-f", "py", status=2)
        for layout in ("columns", "columns-msb"):
            for command in ("text Hi", "text Hi --compress", "font", "strings a.txt", "text Hi -p wg12232a,rotate=90"):
                header = self.conv(*command.split(), "--layout", layout, "-f", "c")
                self.assertIn(b"This layout is for your own driver", header)
                self.assertNotIn(b"Draw it", header)
            self.assertIn(b"lcdkit: version=4,", header)
            for command in ("screen a.lcd", "firmware -p ssd1306", "strings a.txt --for lcdkit", "text Hi -f py"):
                self.conv(*command.split(), "--layout", layout, status=2)
                self.assert_said("layout")


def ring(width=40, height=24):
    picture = Image.new("1", (width, height), 1)
    ImageDraw.Draw(picture).ellipse((1, 3, width - 5, height - 2), outline=0, width=3)
    return rows_of(picture)


def ordered_dither(picture):
    levels = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]]
    return [
        "".join(".#"[picture.getpixel((x, y)) < levels[y % 4][x % 4] * 16 + 8] for x in range(picture.width))
        for y in range(picture.height)
    ]


class Scrambled(Case):
    def proposals(self, cases):
        """For each C source with its options, the layouts that a note on scrambling names."""
        self.conv_lines(f"decode {self.write(f'{i}.h', source)} {options} -f bin" for i, (source, options) in enumerate(cases))
        notes = dict(re.findall(r"lines.lcd:(\d+):.* looks? scrambled, try(.*)", self.said))
        return [re.findall(r"--from ([a-z-]+)", notes.get(str(i + 1), "")) for i in range(len(cases))]

    def test_the_right_layout_is_named_and_only_where_it_is_not_taken(self):
        with Image.open(SAMPLES / "photo.jpg") as photo:
            grey = photo.convert("L").resize((64, 48))
        for name, rows in ("ring", ring()), ("diffused", rows_of(grey.convert("1"))), ("ordered", ordered_dither(grey)):
            pairs = [(true, taken) for true in LAYOUTS for taken in (true, "rows-msb" if true == "pages" else "pages")]
            cases = [(c_array(packed(rows, true)), f"--size {len(rows[0])}x{len(rows)} --layout {taken}") for true, taken in pairs]
            named = [layouts[:1] for layouts in self.proposals(cases)]
            self.assertEqual(named, [[] if true == taken else [true] for true, taken in pairs], name)

    def test_a_layout_that_from_names_is_doubted_only_on_strong_evidence(self):
        chance = random.Random(1)
        speckled = ["".join(chance.choice("#.") if chance.random() < 0.4 else dot for dot in row) for row in ring()]
        cases = [
            (c_array(packed(rows, "columns")), f"--size {len(rows[0])}x{len(rows)} {option} pages")
            for rows, option in ((speckled, "--layout"), (speckled, "--from"), (ring(), "--from"))
        ]
        self.assertEqual([layouts[:1] for layouts in self.proposals(cases)], [["columns"], [], ["columns"]])

    def test_raw_bytes_are_read_as_one_array(self):
        for name, layout in ("a.bin", "rows-lsb"), ("ram.dump", "pages"), ("-", "columns-msb"):
            data = packed(ring(), layout)
            self.assertEqual(self.dots("decode", self.write(name, data), "--size", "40x24", "--from", layout, stdin=data), ring())
            self.assertEqual(self.said, "")
        self.assertEqual(self.dots("decode", self.write("b.bin", b"AB"), "--size", "8x", "--from", "rows-msb"), [".#.....#", ".#....#."])
        for words, said in (["a.bin"], "give --size WxH"), (["a.bin", "--size", "40x32"], "has 120 bytes"), ([self.dot_png(), "--size", "8x"], "leave out 'decode'"):
            self.conv("decode", *words, status=1)
            self.assert_said(said)

    def test_what_is_no_evidence_gets_no_note(self):
        right, wrong = (packed(ring(), layout) for layout in ("pages", "rows-msb"))
        cases = [
            (c_array(noise(1, 40, 24).tobytes()), "--size 40x24"),
            (c_array([1, 2, 4, 8, 16, 63, 64, 128]), "--size 8x8"),
            (c_array([1, 0, 2, 0]), "--size 4x"),
            ("".join(c_array(right, f"a{i}") for i in range(4)) + c_array(wrong), "--size 40x24"),
        ]
        self.assertEqual(self.proposals(cases), [[]] * len(cases))

    def test_no_layout_is_named_where_from_would_change_more_than_the_layout(self):
        wrong = packed(ring(), "columns")
        cases = [
            (c_array(wrong), "-p ssd1306:40x24,rotate=180"),
            (c_array(wrong), "-p lc7981:42x24,hp=6 --size 40x"),
            (c_array(b"\0\0" + wrong), "--for glcd --size 40x"),
        ]
        self.assertEqual(self.proposals(cases), [[]] * len(cases))

    def test_a_file_gets_one_note(self):
        self.conv("decode", self.write("a.h", "".join(c_array(packed(ring(), "columns"), name) for name in "abc")), "--size", "40x")
        self.assertRegex(self.said, r"^[^\n]*a and 2 more arrays are read in the layout pages; if these pictures look scrambled, try --from columns[^\n]*\n$")

    def test_a_square_and_its_transpose_are_both_named(self):
        self.assertEqual(self.proposals([(c_array(packed(ring(32, 32), "columns")), "--size 32x32")]), [["rows-lsb", "columns"]])

    def test_dots_in_the_padding_tell_mirror_images_apart(self):
        rows = ["#....", "##...", "#.#..", "#..#.", "#####", "#...#", "#...#", "##.##", "#.#.#"]
        for layout in ("rows-msb", "rows-lsb"):
            self.conv("decode", self.write("a.h", c_array(packed([f"{row}#" for row in rows], layout))), "--size", "6x9", status=1)
            self.assert_said(f"--from {layout} is the likeliest layout that fits")

    def test_a_file_that_states_only_the_size(self):
        for layout, advice in ("columns-msb", "if this picture looks scrambled, try --from columns-msb"), ("rows-msb", "so rows-msb is taken"):
            self.conv("decode", self.write("a.h", "// 40x24px\n" + c_array(packed(ring(), layout))))
            self.assert_said(advice)
