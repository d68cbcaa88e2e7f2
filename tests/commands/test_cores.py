"""One core or several, quick code or plain: the same bytes, notes and first error."""
import random
import struct
import zlib

from harness import DEJAVU, FONTS, SAMPLES, Case, needs
from PIL import Image, ImageFilter


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def grey_png(size, packed, piece=8192):
    header = chunk(b"IHDR", struct.pack(">IIBBBBB", *size, 8, 0, 0, 0, 0))
    pieces = b"".join(chunk(b"IDAT", packed[at : at + piece]) for at in range(0, len(packed), piece))
    return b"\x89PNG\r\n\x1a\n" + header + pieces + chunk(b"IEND", b"")


class Cores(Case):
    def both_ways(self, *words, **more):
        alone = self.call("taskset", "-c", "0", "lcdconv", *words, **more), self.said
        for _ in range(3):
            self.assertEqual((self.conv(*words, **more), self.said), alone)
        return alone[0]

    def test_batches_and_many_files(self):
        names = [self.write(f"p{number}.pgm", b"P5 9 9 255\n" + bytes([number % 3 * 127] * 81)) for number in range(40)]
        names[1::8] = [SAMPLES / "photo.jpg"] * 5
        lines = [f"-p wg128128a {name} -f pbm" for name in names]
        lines[3::8] = [f"text --font {DEJAVU} 'سلام, κόσμε {number}' -f pbm" for number in range(5)]
        self.both_ways("batch", self.write("s.lcd", "\n".join(lines)))
        self.assertGreater(self.said.count("note"), 20)
        names = list(dict.fromkeys(names))
        self.both_ways(*names, "-f", "pbm")
        lines[20], lines[21] = "missing.png", "-p wh2004a --strict s.lcd"
        self.both_ways("batch", self.write("s.lcd", "\n".join(lines)), status=1)
        self.assertRegex(self.said, r"s.lcd:21: missing.png[^\n]*\n$")
        self.both_ways(*names[:9], "one.png", "two.png", *names[9:], status=1)
        self.assertRegex(self.said, r"one.png[^\n]*\n$")

    def test_many_outputs_are_written_or_none(self):
        lines = "".join(f"text {number} -o {number}.h\n" for number in range(50))
        self.both_ways("batch", self.write("s.lcd", lines + "text a -o no/a.h\ntext b -o no/b.h"), status=1)
        self.assert_said("no/a.h")
        self.assertEqual([path.name for path in self.dir.iterdir()], ["s.lcd"])
        self.conv("batch", self.write("s.lcd", lines))
        self.assertEqual(len(list(self.dir.iterdir())), 51)

    def test_a_stream_is_read_in_its_turn_and_not_after_a_failure(self):
        self.write("s.lcd", "text -p 1602 -f bin\n" * 9)
        self.assertEqual(self.both_ways("batch", "s.lcd", stdin=b"x").index(b"x"), 64)
        self.sh("mkfifo pipe.png")
        self.conv("missing.png", "pipe.png", status=1)
        self.conv("batch", self.write("s.lcd", "missing.png\npipe.png"), status=1)

    def test_many_glyphs(self):
        for hinting in ("mono", "auto"):
            self.both_ways("font", DEJAVU, "--px", 13, "--range", "all", "--hinting", hinting, "-f", "bdf")

    @needs(str(FONTS / "truetype/inter-vf/Inter.var.ttf"))
    def test_many_glyphs_of_a_variable_font(self):
        for style in (["--weight", 830], ["--style", "Bold"]):
            self.both_ways("font", FONTS / "truetype/inter-vf/Inter.var.ttf", "--px", 13, "--range", "all", *style, "-f", "bdf")

    def test_large_pngs_equal_what_stb_image_reads(self):
        grain = Image.frombytes("RGBA", (1501, 1403), random.Random(1).randbytes(1501 * 1403 * 4)).filter(ImageFilter.BoxBlur(2))
        for mode in ("L", "LA", "RGB", "RGBA"):
            words = ["--dither", "bayer", "-f", "pbm"]
            self.assertEqual(
                self.both_ways(self.save("a.png", grain.convert(mode), compress_level=1), *words),
                self.conv(self.save("a.tga", grain.convert(mode)), *words),
            )

    def test_large_pngs_are_checked_as_strictly(self):
        size = (2000, 1200)
        rows = (b"\x01" + bytes(range(250)) * 8) * size[1]
        packed = zlib.compress(rows)
        good = self.conv(self.write("a.png", grey_png(size, packed)), "--threshold", 128)
        for piece in (1, 3):
            self.assertEqual(self.conv(self.write("a.png", grey_png(size, packed, piece)), "--threshold", 128), good)
        for damaged in (
            packed[:-1] + bytes([packed[-1] ^ 1]),
            packed[:-2],
            b"\x88\x1c" + packed[2:],
            zlib.compress(rows + b"\0"),
            zlib.compress(rows[:-1]),
            zlib.compress(rows[:-2001] + b"\x05" + rows[-2000:]),
        ):
            self.both_ways(self.write("a.png", grey_png(size, damaged)), status=1)
            self.assert_said("damaged")
