"""Each layout against a packer that shares nothing with lib/pack."""
import random

from harness import Case, frames_of, noise, rounds, rows_of

LAYOUTS = ("pages", "pages-msb", "columns", "columns-msb", "rows-lsb", "rows-msb")
FOR_OWN_DRIVER = ("pages-msb", "columns", "columns-msb")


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
        for layout in FOR_OWN_DRIVER:
            halves = packed([row[:61] for row in rows], layout) + packed([row[61:] for row in rows], layout)
            turned = packed([row[::-1] for row in rows[::-1]], layout)
            for options, expected in (("-p wg12232a --split", halves), ("-p wg12232a,rotate=180", turned)):
                command = f"image a.pbm --layout {layout} {options}"
                self.assertEqual(self.conv_lines([f"{command} -f bin", f"{command} -o a.h"]), expected)
                self.assertEqual(frames_of(self.conv("decode", "a.h")), [rows])

    def test_a_font_is_read_back_in_its_own_layout(self):
        font = ["--chars", "Ag", "--scale", "2"]
        expected = self.dots("font", *font)
        for layout in FOR_OWN_DRIVER:
            self.conv("font", *font, "--layout", layout, "-o", "a.h")
            self.assertEqual(self.dots("decode", "a.h"), expected)
            # Earlier releases would take these words for the layout pages.
            self.assertNotIn(b" Layout pages", self.read("a.h"))

    def test_nothing_offers_to_draw_what_it_cannot(self):
        self.write("a.lcd", "defaults -p ssd1306\ntext 0,0 Hi\n")
        self.write("a.txt", "hello = Hi\n")
        for layout in FOR_OWN_DRIVER:
            for command in ("text Hi", "text Hi --compress", "font", "strings a.txt", "text Hi -p wg12232a,rotate=90"):
                header = self.conv(*command.split(), "--layout", layout, "-f", "c")
                self.assertIn(b"This layout is for your own driver", header)
                self.assertNotIn(b"Draw it", header)
            self.assertIn(b"lcdkit: version=4,", header)
            for command in ("screen a.lcd", "firmware -p ssd1306", "strings a.txt --for lcdkit", "text Hi -f py"):
                self.conv(*command.split(), "--layout", layout, status=2)
                self.assert_said("layout")
