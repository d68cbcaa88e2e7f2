"""The BMP and GIF outputs, as Pillow, ImageMagick and netpbm read them."""
import io
import itertools
import random
import unittest

from harness import TESTS_ALL, Case, frames_of, needs, noise, not_on_windows, rounds, rows_of
from PIL import Image, ImageSequence

SCREEN = """defaults -p ssd1306:32x16
image sign.png --tile 8x8 --delay {blink}
text ABCDEFG --at 0,8 --size 32x8 --no-wrap --scroll --delay 0.1
"""


def pixels_of(data):
    return Image.open(io.BytesIO(data)).convert("RGB").tobytes()


def played(gif):
    """The start of each picture with its pixels, and the length of the loop."""
    time, pictures = 0, []
    for frame in ImageSequence.Iterator(Image.open(io.BytesIO(gif))):
        pictures.append((time, frame.convert("RGB").tobytes()))
        time += frame.info.get("duration", 0)
    return pictures, time


class Bmp(Case):
    def write_noise(self):
        sizes = [(1, 1), (32, 2), (33, 3)] + [(random.Random(seed).randint(2, 99), seed + 2) for seed in range(rounds(24))]
        pictures = [noise(seed, *size) for seed, size in enumerate(sizes)]
        self.conv_lines(f"{self.save(f'{i}.pbm', picture)} -o {i}.bmp" for i, picture in enumerate(pictures))
        return pictures

    def test_the_bytes_are_those_of_pillow(self):
        for i, picture in enumerate(self.write_noise()):
            wanted = bytearray(self.read(self.save("wanted.bmp", picture)))
            wanted[61] = 0  # the reserved byte of white, which Pillow fills
            self.assertEqual(self.read(f"{i}.bmp"), wanted)

    @needs("bmptopnm")
    def test_other_programs_read_it(self):
        wanted = [rows_of(picture) for picture in self.write_noise()]
        names = " ".join(f"{i}.bmp" for i in range(len(wanted)))
        self.assertEqual(frames_of(self.sh(f"for name in {names}; do bmptopnm $name; done")), wanted)
        self.assertEqual(frames_of(self.magick(f"{names} pbm:-")), wanted)

    def test_frames_stand_one_below_the_other(self):
        self.write("a.pbm", "P1 2 2 1 0 0 1")
        self.write("b.pbm", "P1 3 1 0 1 1")
        self.assertEqual(rows_of(self.conv("a.pbm", "b.pbm", "-f", "bmp")), ["#..", ".#.", ".##", "..."])
        self.assert_said("the 2 frames of 3x2 stand one below the other")
        self.conv(self.save("wide.png", noise(1, 200, 200)), "--tile", "1x200", "-o", "x.bmp", status=1)
        self.assert_said("200 frames one below the other are past its limit")

    def test_it_is_turned_for_the_controller(self):
        upright = noise(1, 16, 32)
        turned = self.conv(self.save("a.png", upright), "-p", "ssd1306:32x16,rotate=90", "-f", "bmp")
        self.assertEqual(rows_of(turned), rows_of(upright.transpose(Image.ROTATE_270)))

    def test_fonts_strings_and_screens_are_as_in_pbm(self):
        self.write("a.txt", "[menu]\na = One\nb = Two\n")
        self.write("ui.lcd", "defaults -p 1602\nscreen a\ntext A\nscreen b\ntext B\n")
        commands = ["font --chars AB", "strings a.txt -p 1602", "screen ui.lcd"]
        self.conv_lines(f"{command} -o {i}.{kind}" for i, command in enumerate(commands) for kind in ("pbm", "bmp", "png", "gif"))
        for i in range(len(commands)):
            self.assertEqual(rows_of(self.read(f"{i}.bmp")), sum(frames_of(self.read(f"{i}.pbm")), []))
            self.assertEqual(played(self.read(f"{i}.gif")), ([(0, pixels_of(self.read(f"{i}.png")))], 0))

    def test_an_input_is_not_overwritten(self):
        for name in "a.bmp", "a.gif":
            before = self.read(self.save(name, noise(1, 8, 8)))
            self.conv(name, "-o", f"./{name}", status=1)
            self.assert_said("both an input and an output")
            self.assertEqual(self.read(name), before)


class Gif(Case):
    def animation(self, name, seeds, delays):
        """Writes an animated PNG, and gives the PNG preview of each of its frames."""
        frames = [noise(seed, 9, 5).convert("L") for seed in seeds]
        self.save(name, frames[0], save_all=True, append_images=frames[1:], duration=delays)
        self.conv_lines(f"{self.save(f'{i}.pgm', frame)} -o {i}.png" for i, frame in enumerate(frames))
        return [pixels_of(self.read(f"{i}.png")) for i in range(len(frames))]

    def test_frames_and_delays_without_drift(self):
        delays = [random.Random(seed).choice([20, 24, 33, 125, 1004]) for seed in range(rounds(80))]
        wanted = self.animation("a.png", range(len(delays)), delays)
        self.conv("a.png", "-o", "a.gif")
        self.assertEqual(self.said, "")
        starts = [(time + 5) // 10 * 10 for time in itertools.accumulate([0] + delays)]
        self.assertEqual(played(self.read("a.gif")), (list(zip(starts, wanted)), starts[-1]))
        self.assertEqual(Image.open(io.BytesIO(self.read("a.gif"))).info["loop"], 0)
        self.assertEqual(self.magick("a.gif -coalesce -depth 8 rgb:-"), b"".join(wanted))

    def test_quick_frames_are_skipped_to_keep_the_pace(self):
        wanted = self.animation("a.png", range(8), 50)
        pictures = played(self.conv("a.png", "--delay", "5ms", "-f", "gif"))
        self.assertEqual(pictures, ([(0, wanted[0]), (20, wanted[4])], 40))
        self.assert_said("skips some shorter frames")

    def test_equal_frames_are_joined_and_long_ones_split(self):
        self.write("a.pbm", "P1 4 1 1 1 1 0")
        pictures, length = played(self.conv("a.pbm", "--tile", "1x1", "-f", "gif"))
        self.assertEqual(([start for start, _ in pictures], length), ([0, 300], 400))
        pictures, length = played(self.conv("a.pbm", "--tile", "1x1", "--delay", "500", "-f", "gif"))
        changes = [next(group)[0] for _, group in itertools.groupby(pictures, lambda picture: picture[1])]
        self.assertEqual((changes, length), ([0, 1500000], 2000000))

    def test_several_animations_play_side_by_side(self):
        self.animation("a.png", [1, 2], 100)
        self.animation("b.png", [3, 4], 150)
        pictures, length = played(self.conv("a.png", "b.png", "-f", "gif"))
        self.assertEqual(([start for start, _ in pictures], length), ([0, 100, 150, 200, 300, 400, 450, 500], 600))

    def test_text_has_the_delays_of_its_header(self):
        words = ["text", "-p", "hd44780:8x1", "--no-wrap", "--scroll", "0123456789"]
        delays = self.conv(*words, "-f", "py").decode().split("delays")[-1].split("(")[1].split(")")[0]
        starts = list(itertools.accumulate([0] + [int(delay) for delay in delays.split(",")]))
        pictures, length = played(self.conv(*words, "-f", "gif"))
        self.assertEqual([start for start, _ in pictures] + [length], starts)

    def test_decode_keeps_the_delays(self):
        delays = [40, 1250, 60000]
        self.animation("a.png", range(3), delays)
        forms = ["-o 0.h", "--compress -o 1.c", "-p wg12232a --split -o 2.h", "--for lvgl -o 3.h", "--for glcd -o 4.h", "-p 1602 -o 5.h"]
        forms += ["-p 1602 --for liquidcrystal -o 6.h", "-o 7.py", "--compress -o 8.py"]
        names = [form.split()[-1] for form in forms]
        self.conv_lines(f"a.png --name my_walk {form}" for form in forms)
        self.conv_lines(f"decode {name} {output}" for name in names for output in (f"-o {name}.gif", f"--name other -o {name}.h"))
        self.assertEqual(self.said, "")
        for name in names:
            pictures, length = played(self.read(f"{name}.gif"))
            self.assertEqual([start for start, _ in pictures] + [length], [0, 40, 1290, 61290], name)
            self.assertIn(b" 40, 1250, 60000,\n", self.read(f"{name}.h"), name)
        self.conv("a.png", "--delay", "0", "-o", "zero.h")
        self.assertIn(b"delays_ms = (0, 0, 0)", self.conv("decode", "zero.h", "-f", "py"))

    def test_decode_names_the_delays_that_it_cannot_use(self):
        self.animation("a.png", range(2), [40, 50])
        module = self.conv("a.png", "-f", "py").decode()
        for wrong in "(40, 50, 60)", "(40, -1)", "(40, 86400001)", "(40, SLOW)":
            self.write("a.py", module.replace("(40, 50)", wrong))
            self.assertIn(b"delays_ms = (100, 100)", self.conv("decode", "a.py", "-f", "py"))
            self.assert_said("a_delays_ms is left out")

    def write_screen(self, blink, more=""):
        self.save("sign.png", noise(1, 16, 8))
        self.write("ui.lcd", SCREEN.format(blink=blink) + more)

    def test_a_screen_is_its_preview_at_each_time(self):
        # The text has 6 steps and rests twice for 1 s, so its round is 2.6 s. That of the sign is 1.3 s.
        self.write_screen(0.65, "screen a\nscreen b\nimage sign.png --tile 8x8 --at 8,0 --delay 1.3\n")
        pictures, length = played(self.conv("screen", "ui.lcd", "--time", "0.4", "-f", "gif"))
        self.assertEqual((length, self.said), (2600, ""))
        ends = [start for start, _ in pictures[1:]] + [length]
        wanted = [(time, pixels) for (start, pixels), end in zip(pictures, ends) for time in (start, end - 1)]
        self.conv_lines(f"screen ui.lcd --time {time + 400}ms -o {time}.png" for time, _ in wanted)
        for time, pixels in wanted:
            self.assertTrue(pixels_of(self.read(f"{time}.png")) == pixels, time)

    def test_a_loop_that_is_too_long_is_cut(self):
        self.write_screen(7.01)
        gif = Image.open(io.BytesIO(self.conv("screen", "ui.lcd", "-f", "gif")))
        self.assertEqual(sum(frame.info["duration"] for frame in ImageSequence.Iterator(gif)), 60000)
        self.assert_said("shows the first 60 s")

    @not_on_windows("there is no lcdpush")
    def test_a_snapshot(self):
        self.push("text", "-p", "1602", "-d", "sim", "Hi", "--snapshot", "glass.gif")
        self.assertEqual(pixels_of(self.read("glass.gif")), pixels_of(self.conv("text", "-p", "1602", "Hi", "-f", "png")))

    @unittest.skipUnless(TESTS_ALL, "it draws 10,000 screens; LCDKIT_TEST_ALL=1 runs it")
    def test_the_limits_of_frames_and_of_pixels(self):
        self.save("a.png", noise(1, 100, 100))
        self.write("ui.lcd", "defaults -p ssd1306\nimage a.png --tile 1x1 --delay 40ms\nimage a.png --at 1,0 --tile 1x1 --delay 60ms\n")
        gif = Image.open(io.BytesIO(self.conv("screen", "ui.lcd", "-f", "gif")))
        self.assert_said("ends after 10000 frames", "its dots are drawn smaller")
        self.assertLessEqual(gif.width * gif.height * 10000, 4096e6)
