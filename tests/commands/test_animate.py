"""--animate: several files as the frames of one animation."""
import random
import re

from harness import SAMPLES, Case, drawn_frames, frames_of, noise, not_on_windows, rounds, rows_of
from PIL import Image, ImageDraw


def without_comments(header):
    return re.sub(rb"/\*.*?\*/", b"", header, flags=re.S)


class Animate(Case):
    def frames(self, *names, size=(8, 8)):
        """Writes a different picture under each name, and returns their dots."""
        for name in names:
            (self.dir / name).parent.mkdir(parents=True, exist_ok=True)
        return [rows_of(self.read(self.save(name, noise(name, *size)))) for name in names]

    def animated(self, *words, **more):
        return frames_of(self.conv("--animate", *words, "-f", "pbm", **more))

    def test_the_order_is_that_of_the_numbers(self):
        lines, wanted = [], []
        for seed in range(rounds(20)):
            chance = random.Random(seed)
            numbers = sorted({chance.randrange(10 ** chance.randint(1, 24)) for _ in range(6)})
            form = chance.choice(["{}.png", "frame_{}.png", "v2 ({}).bmp", "f{:03}_delay-0.1s.gif"])
            names = [f"d{seed}/{form.format(number)}" for number in numbers]
            wanted += self.frames(*names) * 2
            lines += [f"d{seed} --animate -f pbm", " ".join(f"'{name}'" for name in sorted(names)) + " --animate -f pbm"]
        self.assertEqual(frames_of(self.conv_lines(lines)), wanted)

    def test_what_keeps_the_order_of_the_command(self):
        a1, a2, a10, b1, b2, shut, wide = self.frames("a1.png", "a2.png", "a10.png", "b1.png", "B2.png", "shut.png", "wide.png")
        self.assertEqual(self.animated("wide.png", "shut.png"), [wide, shut])
        self.assertEqual(self.said, "")
        self.assertEqual(self.animated("b1.png", "B2.png", "b1.png"), [b1, b2, b1])
        self.assertEqual(self.said, "")
        self.assertEqual(self.animated("shut.png", "B2.png", "b1.png", "a1.png", "a10.png", "a2.png"), [shut, b1, b2, a1, a2, a10])
        self.assert_said("shut.png and b1.png are not numbered as one series", "gap between a2.png and a10.png")

    def test_a_gap_gets_a_note_only_where_most_steps_are_equal(self):
        for numbers, gap in (((0, 20, 50, 80, 100), None), ((1, 2, 10), None), ((0, 20, 40, 80, 100), (40, 80)), ((1, 3, 4, 5), (1, 3))):
            names = [f"bat{number}.png" for number in numbers]
            self.assertEqual(self.frames(*names), self.animated(*names))
            self.assertIn("gap between bat%d.png and bat%d.png" % gap, self.said) if gap else self.assertEqual(self.said, "")

    def test_numbered_folders(self):
        wanted = self.frames("1/x.png", "2/x.png", "10/x.png")
        self.assertEqual(self.animated("1/x.png", "10/x.png", "2/x.png"), wanted)

    def test_a_stray_picture_with_a_number_is_no_frame(self):
        wanted = self.frames("w/f1.png", "w/f2.png", "w/f3.png")
        self.frames("w/preview_128x64.png", "w/cover2.png")
        self.assertEqual(self.animated("w"), wanted)
        self.assert_said("left out 2 pictures outside the series")
        wanted = self.frames("v/a1.png", "v/b2.png", "v/c3.png", "v/c4.png")
        self.assertEqual(self.animated("v"), wanted)

    def test_what_else_a_folder_holds(self):
        wanted = self.frames("w/f0.png", "w/f10.png", "w/f20.png")
        for name in ".DS_Store", "._f0.png", "Thumbs.db", "meta.txt", "old/f5.png":
            self.write(f"w/{name}", "no picture")
        self.conv("--animate", "w", "-o", "w/preview.gif")
        self.conv("--animate", "w", "-o", "w/preview.gif", "--check")
        self.assertEqual(self.animated("w/"), wanted)
        self.assert_said("left out 1 picture without a number, such as preview.gif", "2 files", "1 folder")
        self.assertNotIn("gap", self.said)
        self.frames("w/f010.bmp")
        self.assertEqual(len(self.animated("w")), 4)
        self.assert_said("w/f010.bmp and w/f10.png have the same number")
        self.conv("--animate", "w", "-o", "w/f010.bmp", status=1)
        self.assert_said("both an input and an output")
        self.write("w/f30.png", self.read("w/f0.png")[:50])
        self.animated("w", status=1)
        self.assertRegex(self.said, r"lcdconv: (error: )?w/f30.png: [^:]*PNG")

    def test_a_folder_with_few_numbers(self):
        wanted = self.frames("w/empty.png", "w/full.png", "w/half2.png")
        self.assertEqual(self.animated("w"), wanted)
        self.assert_said("in the order of their names")

    def test_it_converts_as_the_frames_of_one_file_do(self):
        (self.dir / "ball").mkdir()
        frames = [Image.new("RGBA", (96, 64)) for _ in range(4)]
        for i, frame in enumerate(frames):
            ImageDraw.Draw(frame).ellipse((10 + 9 * i, 12, 45 + 9 * i, 47), "orange", "navy", 4)
        with Image.open(SAMPLES / "photo.jpg") as photo:
            with_photo = [*frames[:3], photo.resize((96, 64)).convert("RGBA")]
        options = ["--size 24x16 --trim --mask", "--size 32x --compress --delay 40ms", "-p 1602 --size 15x8", "--crop 64x32+8+8 --tile 32x32 --table"]
        for pictures in frames, with_photo:
            for i, picture in enumerate(pictures):
                self.save(f"ball/{i + 8}.png", picture)
            self.save("ball.png", pictures[0], save_all=True, append_images=pictures[1:], duration=100)
            ours, wanted = (self.conv_lines(f"{source} {words}" for words in options) for source in ("ball --animate", "ball.png"))
            self.assertEqual(without_comments(ours).decode(), without_comments(wanted).decode())

    def test_an_animation_among_the_files_keeps_its_delays(self):
        self.frames("1.png", "3.png")
        self.save("2.gif", noise(1, 8, 8).convert("L"), save_all=True, append_images=[noise(2, 8, 8).convert("L")], duration=[30, 70])
        self.assertIn(b"100, 30, 70, 100", self.conv("--animate", "1.png", "2.gif", "3.png"))
        self.assert_said("2.gif: it is an animation itself, and all its 2 frames")

    def test_mixed_sizes(self):
        self.frames("1.png")
        self.frames("2.png", size=(16, 16))
        self.animated("1.png", "2.png", status=1)
        self.assert_said("2.png: it is 16x16 and 1.png is 8x8")
        self.assertEqual(len(self.animated("1.png", "2.png", "--size", "8x8")), 2)
        self.assert_said("each is fitted by itself")
        self.assertEqual(len(self.animated("1.png", "2.png", "--tile", "8x8")), 5)
        self.assertNotIn("16x16", self.said)

    def test_standard_input_can_be_trimmed(self):
        wanted = self.frames("a.png", "b.png")
        self.assertEqual(self.animated("-", "b.png", "--trim", stdin=self.read("a.png")), wanted)

    def test_the_name(self):
        cases = [("walk_09.png walk_10.png", "walk"), ("run-11.png run-12.png", "run"), ("cat2_1.png cat2_2.png", "cat2"),
                 ("eye_open.png eye_out.png", "eye"), ("1.png 2.png", "out"), ("open.png out.png --name eye", "eye")]
        self.frames(*(name for words, _ in cases for name in words.split()[:2]), "spin/1.png", "spin/2.png")
        cases.append(("spin/", "spin"))
        for i in range(len(cases)):
            (self.dir / f"o{i}").mkdir()
        self.conv_lines(f"{words} --animate -o o{i}/out.h" for i, (words, _) in enumerate(cases))
        for i, (_, name) in enumerate(cases):
            self.assertIn(f"#define {name.upper()}_FRAMES 2", self.read(f"o{i}/out.h").decode())

    def test_the_depfile_lists_the_folder_and_the_frames(self):
        self.frames("w/2.png", "w/10.png")
        self.conv("--animate", "w", "-o", "w.h", "--depfile", "w.d")
        self.assertEqual(self.read("w.d").split(b"\n")[:4], [b"w.h: \\", b"  w \\", b"  w/2.png \\", b"  w/10.png"])

    def test_too_many_files(self):
        self.frames("1.png")
        self.conv("batch", self.write("a.lcd", "--animate" + " 1.png" * 10001), status=1)
        self.assert_said("10001 pictures are past the limit of 10000 frames")

    def test_who_is_told_of_the_option(self):
        self.frames(*(f"digits/{i}.png" for i in range(10)), *(f"clip/{i}.png" for i in range(11)), "frames/1.png", "frames/2.png")
        lines = ["digits", "clip --table", "clip", "frames", "frames -o a.gif", "digits -o b.gif"]
        self.conv_lines(lines)
        self.assertEqual(re.findall(r"lcd:(\d).*--animate", self.said), ["3", "4", "5", "6"])

    def test_an_item_of_a_screen(self):
        wanted = self.frames("w/2.png", "w/10.png", size=(32, 16))
        self.write("ui.lcd", "defaults -p ssd1306:32x16\nimage w/ --animate --delay 1\n")
        shown = self.conv_lines(f"screen ui.lcd --time {time} -f pbm" for time in (0.9, 1, 2))
        self.assertEqual(frames_of(shown), [*wanted, wanted[0]])
        self.assertIn(b"/* w */", self.conv("screen", "ui.lcd"))

    @not_on_windows("there is no lcdpush")
    def test_lcdpush_plays_and_watches_a_folder(self):
        words = ["-p", "wg12232a", "-d", "sim", "--animate", "--delay", "1ms", "w"]
        wanted = self.frames("w/9.png", "w/10.png", size=(122, 32))
        self.assertEqual(drawn_frames(self.push(*words).decode()), wanted)
        self.push(*words, "--snapshot", "w/9.png", status=1)
        self.assert_said("both an input and an output")

        def wait_for_glass(dots):
            self.wait_for(lambda: (self.dir / "w/glass.pbm").exists() and rows_of(self.read("w/glass.pbm")) == dots)

        self.start("lcdpush", *words, "--watch", "--snapshot", "w/glass.pbm")
        wait_for_glass(wanted[1])
        wait_for_glass(self.frames("w/11.png", size=(122, 32))[0])
