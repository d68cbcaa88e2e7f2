"""Every picture format, against netpbm, ImageMagick or Pillow."""
import io
import struct
import zlib

from harness import (
    DEJAVU,
    MAGICK,
    SAMPLES,
    TESTSETS,
    Case,
    frames_of,
    needs_testsets,
    noise,
    rows_of,
)
from PIL import Image, ImageOps


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def grey_png(width, height, packed):
    return (
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0))
        + chunk(b"IDAT", packed)
        + chunk(b"IEND", b"")
    )


def first_frames(pbm, count):
    """Of `count` conversions of one file."""
    frames = frames_of(pbm)
    return frames[:: len(frames) // count]


class Decoders(Case):
    def assert_reads_as(self, path, reference, tolerance=2):
        """The grey values show through thresholds, here on a black ground so that alpha counts."""
        ground = Image.new("RGBA", reference.size, "black")
        expected = Image.alpha_composite(ground, reference.convert("RGBA")).convert("L").tobytes()
        thresholds = (30, 80, 128, 170, 225)
        made = self.conv_lines(f"'{path}' --threshold {threshold} --background black -f pbm" for threshold in thresholds)
        for threshold, dots in zip(thresholds, first_frames(made, len(thresholds)), strict=True):
            self.assertEqual((len(dots[0]), len(dots)), reference.size, path)
            wrong = sum(
                (dot == "#") != (value < threshold) and abs(value - threshold) > tolerance
                for dot, value in zip("".join(dots), expected)
            )
            self.assertEqual(wrong, 0, f"{path} at {threshold}")

    def by_magick(self, path):
        made = self.call(MAGICK, path, "-print", "%w %h\\n", "-set", "colorspace", "sRGB", "-depth", "8", "RGBA:a.rgba")
        return Image.frombytes("RGBA", tuple(map(int, made.split())), self.read("a.rgba"))

    @needs_testsets
    def test_pngsuite(self):
        paths = sorted((TESTSETS / "pngsuite").glob("*.png"))
        self.assertEqual(len(paths), 161)
        for path in paths:
            with self.subTest(path.name):
                self.assert_reads_as(path, self.by_magick(path))

    @needs_testsets
    def test_bmpsuite(self):
        paths = sorted((TESTSETS / "bmpsuite").glob("*.bmp"))
        self.assertEqual(len(paths), 27)
        for path in paths:
            with self.subTest(path.name):
                self.assert_reads_as(path, self.by_magick(path), tolerance=3)
        self.assertEqual(
            self.hex(TESTSETS / "bmpsuite/pal1.bmp"), self.hex(TESTSETS / "bmpsuite/pal1wb.bmp")
        )

    @needs_testsets
    def test_exif_test_set(self):
        for path in sorted((TESTSETS / "exif").glob("*.jpg")):
            with self.subTest(path.name), Image.open(path) as photo:
                upright = ImageOps.exif_transpose(photo).convert("L").resize((90, 60), Image.BOX)
                dots = self.dots(path, "--size", "90x60", "--dither", "none")
                self.assertLess(
                    sum(a != b for a, b in zip("".join(dots), "".join(rows_of(upright)))), 54
                )
        self.assertTrue(
            self.conv(
                TESTSETS / "exif/Landscape_6.jpg", "--dither", "none", "-f", "pbm"
            ).startswith(b"P4\n1800 1200\n")
        )

    def test_all_exif_orientations(self):
        picture = noise(1, 3, 2).resize((48, 32)).convert("L")
        picture.paste(128, (0, 0, 8, 8))
        for value in range(1, 9):
            exif = Image.Exif()
            exif[0x0112] = value
            for name in ("turned.jpg", "turned.png"):
                self.save(name, picture, exif=exif.tobytes(), quality=95)
                with Image.open(self.dir / name) as saved:
                    self.assert_reads_as(name, ImageOps.exif_transpose(saved))

    def test_formats_as_imagemagick_writes_them(self):
        self.magick(
            "-size 37x23 gradient:red-lightblue -fill yellow -draw 'circle 9,9 9,2' -depth 8 source.png"
        )
        for options in (
            "a.jpg",
            "-interlace JPEG a.jpg",
            "-colorspace Gray a.jpg",
            "a.gif",
            "-interlace GIF a.gif",
            "a.tga",
            "-compress RLE a.tga",
            "-type TrueColor a.psd",
            "a.bmp",
            "-colors 200 -compress RLE BMP3:a.bmp",
            "-colors 9 BMP2:a.bmp",
            "-channel A -evaluate set 50% -alpha on a.bmp",
            "a.pbm",
            "a.pgm",
            "a.ppm",
            "-depth 16 a.ppm",
            "-compress none a.pbm",
            "-compress none a.pgm",
            "-compress none -set comment hello a.ppm",
            "a.xbm",
            "-interlace PNG PNG48:a.png",
        ):
            with self.subTest(options):
                self.magick(f"source.png {options}")
                name = options[options.rindex("a.") :]
                # ImageMagick 6 reads its own TGA files against their origin flag; netpbm follows it.
                reference = (
                    Image.open(io.BytesIO(self.call("tgatoppm", name)))
                    if name == "a.tga"
                    else self.by_magick(name + "[0]")
                )
                self.assert_reads_as(
                    self.write("no-extension", self.read(name)), reference, tolerance=4
                )

    def test_a_png_of_many_strips_with_every_filter(self):
        self.magick(f"{SAMPLES}/photo.jpg -resize 1500x150! -type TrueColor -depth 8 source.ppm")
        for option in ("-nofilter", "-sub", "-up", "-avg", "-paeth", "-paeth -alpha=alpha.pgm"):
            self.sh(
                f"pgmramp -lr 1500 150 > alpha.pgm; pnmtopng -force {option} source.ppm > a.png"
            )
            self.assert_reads_as("a.png", self.by_magick("a.png"))

    def test_cmyk_jpeg(self):
        self.save("a.jpg", Image.linear_gradient("L").resize((32, 32)).convert("CMYK"), quality=95)
        self.assert_reads_as("a.jpg", Image.linear_gradient("L").resize((32, 32)), tolerance=4)
        self.magick("-size 32x32 gradient:red-white -colorspace CMYK -quality 95 b.jpg")
        self.assert_reads_as(
            "b.jpg",
            Image.open(io.BytesIO(self.magick("b.jpg -colorspace sRGB PNG24:-"))),
            tolerance=4,
        )

    def test_rle_bmp_gives_the_same_bytes_as_the_png(self):
        self.magick(f"{self.dot_png()} -type Palette -compress RLE BMP3:rle.bmp")
        self.assertEqual(self.hex("rle.bmp"), "01 00 00 00 00 00 00 00")

    def test_gif_deltas_become_whole_frames(self):
        self.dot_png()
        self.magick(
            r"-delay 7 -size 8x8 xc:white dot.png \( dot.png -fill black -draw 'point 7,7' \) -layers Optimize a.gif"
        )
        self.assertEqual(
            self.conv("a.gif", "-f", "bin"),
            bytes(8) + b"\1" + bytes(7) + b"\1" + bytes(6) + b"\x80",
        )
        self.conv("a.gif", "-o", "a.h")
        self.assertEqual(struct.unpack("3I", self.array_bytes("a.h", "a_delays_ms")), (70, 70, 70))

    def test_every_gif_disposal_method(self):
        for method in ("undefined", "none", "background", "previous"):
            self.magick(
                f"+dither -dispose none -size 12x12 pattern:gray50 -dispose {method} -size 4x4 -page +1+1 xc:black "
                "-page +3+3 xc:white -page +7+2 xc:black -page +0+8 xc:none a.gif"
            )
            expected = self.magick("+dither a.gif -coalesce -background white -alpha remove PBM:-")
            self.assertEqual(
                frames_of(self.conv("a.gif", "-f", "pbm", "--threshold", "128")),
                frames_of(expected),
                method,
            )

    def test_a_cut_file_is_an_error_in_every_format(self):
        for name in (
            "a.png",
            "a.jpg",
            "a.gif",
            "a.bmp",
            "a.pgm",
            "a.xbm",
            "a.tga",
            "-type TrueColor a.psd",
            "-type Palette -compress RLE BMP3:a.bmp",
        ):
            self.magick(f"+dither {SAMPLES}/photo.jpg -resize 40x40 {name}")
            whole = self.read(name[-5:])
            for size in (20, len(whole) // 2, len(whole) - 30):
                with self.subTest(name=name, size=size):
                    self.conv(self.write("cut", whole[:size]), status=1)
                    self.assert_said("cut: ")

    def test_a_damaged_png_is_an_error(self):
        whole = (SAMPLES / "logo.png").read_bytes()
        for at in range(0, len(whole), 5):
            self.conv(
                self.write("a.png", whole[:at] + bytes([whole[at] ^ 4]) + whole[at + 1 :]), status=1
            )
        packed = zlib.compress(bytes(9 * 8))
        self.conv(self.write("a.png", grey_png(8, 8, packed)))
        for wrong in (
            packed[:-1] + b"\7",
            zlib.compress(bytes(9 * 7)),
            zlib.compress(bytes(9 * 9)),
        ):
            self.conv(self.write("a.png", grey_png(8, 8, wrong)), status=1)
            self.assert_said("damaged")

    def test_a_file_that_contradicts_itself_is_an_error(self):
        def bmp(compression, pixels):
            info = struct.pack("<IiiHHI12xII", 40, 2, 1, 1, 8, compression, 1, 0)
            return b"BM" + struct.pack("<III", 0, 0, 58) + info + bytes(4) + pixels

        self.assertEqual(self.dots("-", stdin=bmp(0, bytes(4))), ["##"])
        self.assertEqual(self.dots("-", stdin=bmp(1, b"\2\0\0\1")), ["##"])
        for content, cause in (
            (bmp(0, b"\0\5\0\0"), "not in the palette"),
            (bmp(1, b"\0\0\2\0\0\1"), "outside the picture"),
            (b"P2 2 1 9 0 10 ", "above the maximum"),
            (b"P2 2 1 0 0 0 ", "maximum value"),
            (b"P2 2 1 9 0 x ", "where a number should be"),
            (b"#define a_width 9\n#define a_height 1\nchar a_bits[] = {0};", "has 2 bytes"),
        ):
            with self.subTest(cause):
                self.conv(self.write("in", content), status=1)
                self.assert_said("in: ", cause)

    def test_other_formats_are_named_with_a_way_out(self):
        for content, phrases in (
            (b"\0\0\0\x18ftypheic\0\0\0\0", ("HEIC", "heif-convert")),
            (b"II*\0\x08\0\0\0", ("TIFF", "convert")),
            (b"%PDF-1.4", ("PDF", "pdftoppm")),
            (DEJAVU.read_bytes(), ("font", "lcdconv font")),
            (b"", ("empty",)),
        ):
            self.conv(self.write("a.png", content), status=1)
            self.assert_said("a.png", *phrases)

    def test_an_xbm_named_after_any_file(self):
        for name in ("my-logo.v2.xbm", "logö 2 b.xbm", "1.xbm"):
            self.magick(f"{self.dot_png()} '{name}'")
            self.assertEqual(self.hex(name), "01 00 00 00 00 00 00 00")

    def test_plain_formats_survive_an_editor(self):
        for text in (
            "P1\n# c\n3 2\n1 0 0\n0 0 1\n",
            "P2 3 2 9\n0 9 9 # c\n9 9 0",
            "#define a_width 3\n#define a_height 2\nstatic char a_bits[] = {\n0x01, /* c */ 0x04};\n",
        ):
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be"):
                for form in (
                    text,
                    text.replace("\n", "\r\n"),
                    text.replace("\n", "\r"),
                    text.replace(" ", " \t"),
                    text.replace(" ", " \xa0") if "#define" in text else text,
                    "\n" + text + "\n\n",
                ):
                    self.assertEqual(self.dots("-", stdin=form.encode(encoding)), ["#..", "..#"])
