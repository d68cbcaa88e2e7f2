"""SVG, WebP, icons and animations, and files that bend their format's rules."""
import base64
import io
import struct

from harness import SAMPLES, Case, frames_of, needs, noise, rows_of, not_on_windows
from PIL import Image
from test_decoders import grey_png

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" {}>{}</svg>'
STEPS = SVG.format('viewBox="0 0 24 24"', '<path d="M2 2h8v1H2zM4 6h1v12H4zM10 10h9v9h-9z"/>')


def gif(width, height, *images, end=b";"):
    """Each image is (x, y, width, height, code size, indexes); 0 is black and 1 white."""
    data = b"GIF89a" + struct.pack("<HH", width, height) + b"\x80\0\0\0\0\0\xff\xff\xff"
    for *area, size, indexes in images:
        clear = 1 << size
        codes = [code for index in indexes for code in (clear, index)] + [clear + 1]
        bits = sum(code << i * (size + 1) for i, code in enumerate(codes))
        packed = bits.to_bytes((len(codes) * (size + 1) + 7) // 8, "little")
        data += b"," + struct.pack("<4H", *area) + bytes([0, size, len(packed)]) + packed + b"\0"
    return data + end


def psd(channels, resources=b"", layers=b""):
    head = b"8BPS" + struct.pack(">H6xHIIHH", 1, len(channels), 1, len(channels[0]), 8, 3)
    sections = b"".join(struct.pack(">I", len(each)) + each for each in (b"", resources, layers))
    return head + sections + b"\0\0" + b"".join(channels)


@not_on_windows("lcdconv.exe has no librsvg")
class Svg(Case):
    def test_an_icon_lands_on_the_dots_at_any_whole_scale(self):
        self.write("a.svg", STEPS)
        for scale in (1, 2, 3):
            expected = Image.new("1", (24 * scale, 24 * scale), 1)
            for box in ((2, 2, 10, 3), (4, 6, 5, 18), (10, 10, 19, 19)):
                expected.paste(0, tuple(scale * side for side in box))
            size = ["--size", f"{24 * scale}x"] if scale > 1 else ["-p", "wg12232a"]
            self.assertEqual(self.dots("a.svg", *size), rows_of(expected))

    @needs("rsvg-convert")
    def test_it_is_drawn_at_the_final_size(self):
        self.write("a.svg", SVG.format('width="10" height="10"', '<circle cx="5" cy="5" r="4"/>'))
        self.sh("rsvg-convert -w 100 a.svg -o a.png")
        self.assertEqual(self.dots("a.svg", "--size", "100x100", "--dither", "none"), self.dots("a.png", "--dither", "none"))

    def test_as_editors_save_it(self):
        expected = self.dots("-", stdin=STEPS.encode())
        prologue = '<?xml version="1.0" encoding="UTF-8"?>\r\n<!-- <b> -->\r\n<!DOCTYPE svg>\r\n'
        for text in (prologue + STEPS, "\n " + prologue + STEPS):
            for encoding in ("utf-8", "utf-8-sig", "utf-16"):
                self.assertEqual(self.dots("-", stdin=text.encode(encoding)), expected)

    def test_links_limits_and_damage(self):
        self.dot_png()
        bomb = base64.b64encode(grey_png(20000, 20000, b"")).decode()
        box = 'width="8" height="8"'
        for text, cause in (
            (SVG.format(box, f'<image {box} href="dot.png"/>'), "does not follow links"),
            (SVG.format(box, f'<image {box} xlink:href="http://127.0.0.1:9/a.png"/>'), "not follow links"),
            (SVG.format(box, f'<image {box} href="data:image/png;base64,{bomb}"/>'), "128 mega"),
            (SVG.format('width="99999" height="9"', ""), "32768"),
            (SVG.format('width="30000" height="30000"', ""), "limit"),
            (STEPS[:-9], "librsvg"),
        ):
            self.conv(self.write("a.svg", text), status=1)
            self.assert_said("a.svg: ", cause)
        dot = base64.b64encode(self.read("dot.png")).decode()
        self.write("a.svg", SVG.format(box, f'<a href="x"><image {box} href="data:image/png;base64,{dot}"/></a>'))
        self.assertEqual(self.dots("a.svg"), self.dots("dot.png"))

    def test_other_runs_do_not_load_it(self):
        self.conv(self.dot_png(), env={"LD_DEBUG": "files"})
        self.assertNotRegex(self.said, "rsvg|webp")


class Formats(Case):
    def test_animations(self):
        frames = [noise(1, 16, 8).convert("RGBA") for _ in range(3)]
        frames[1].paste("black", (3, 2, 9, 6))
        frames[2].paste((0, 0, 0, 0), (8, 0, 16, 8))
        white = Image.new("RGBA", (16, 8), "white")
        expected = [rows_of(Image.alpha_composite(white, frame)) for frame in frames]
        for name, more in (("a.webp", {"lossless": True}), *(("a.png", {"disposal": how}) for how in (0, 1))):
            self.save(name, frames[0], save_all=True, append_images=frames[1:], duration=[40, 50, 60], **more)
            self.assertEqual(frames_of(self.conv(name, "-f", "pbm", "--dither", "none")), expected)
            self.assertIn(b"40, 50, 60,", self.conv(name))
            self.conv(self.write("cut", self.read(name)[:-20]), status=1)

    def test_a_still_webp(self):
        picture = noise(2, 5, 4).resize((80, 64))
        for lossless in (True, False):
            self.save("a.webp", picture.convert("RGB"), lossless=lossless)
            self.assertEqual(self.dots("a.webp"), rows_of(picture))

    def test_an_icon_gives_the_size_that_is_asked_for_or_its_largest(self):
        sizes = {side: noise(side, side, side).convert("RGBA") for side in (48, 32, 16)}
        for kind in ("png", "bmp"):
            self.save("a.ico", sizes[48], append_images=list(sizes.values())[1:], sizes=[each.size for each in sizes.values()], bitmap_format=kind)
            for side, words in ((48, []), (16, ["--size", "16x16"]), (32, ["-p", "wg12232a"])):
                self.assertEqual(self.dots("a.ico", *words), rows_of(sizes[side]))
        self.magick("-size 8x2 xc:none -fill black -draw 'point 1,0' -fill white -draw 'point 2,1' -type PaletteMatte b.ico")
        self.assertEqual(self.dots("b.ico", "--dither", "none"), [".#......", "........"])
        self.conv(self.write("cut", self.read("a.ico")[:-9]), status=1)

    def test_tga_directions_and_colour_maps(self):
        def tga(kind, colours, descriptor, body):
            return struct.pack("<BBBHHB4xHHBB", 0, kind == 1, kind, *colours, 2, 2, 8, descriptor) + body

        for descriptor, rows in ((0x20, ["#.", ".."]), (0x30, [".#", ".."]), (0x10, ["..", ".#"])):
            self.assertEqual(self.dots("-", stdin=tga(3, (0, 0, 0), descriptor, b"\0\xff\xff\xff")), rows)
        mapped = tga(1, (5, 2, 24), 0x20, b"\0\0\0\xff\xff\xff" + bytes([5, 6, 6, 5]))
        self.assertEqual(self.dots("-", stdin=mapped), ["#.", ".#"])

    def test_psd(self):
        self.magick(f"{SAMPLES}/photo.jpg -resize 40x40 -type TrueColor -depth 8 a.png")
        for options in ("-depth 16 -compress RLE", "-depth 16 -compress none", "-compress RLE", "-type Grayscale"):
            self.magick(f"a.png -type TrueColor {options} a.psd")
            self.assertEqual(self.dots("a.psd", "--dither", "none"), self.dots("a.png", "--dither", "none"))
        channels = [b"\0\0"] * 3 + [b"\xff\0"]
        self.assertEqual(self.dots("-", stdin=psd(channels)), ["##"])
        self.assertEqual(self.dots("-", stdin=psd(channels, layers=b"\0\0\0\2\xff\xff")), ["#."])
        self.conv("-", stdin=psd(channels, b"8BIM\x04\x21\0\0\0\0\0\6\0\0\0\1\0\0"), status=1)
        self.assert_said("no merged picture")

    def test_padding_in_a_jpeg(self):
        whole = (SAMPLES / "photo.jpg").read_bytes()
        self.assertEqual(self.dots("-", stdin=whole[:-2] + bytes(64) + whole[-2:]), self.dots("-", stdin=whole))
        self.conv("-", stdin=whole[:-2] + bytes(64) + whole[-2:])
        self.assert_said("stray bytes")

    def test_unusual_gifs(self):
        for content, rows, said in (
            (gif(2, 1, (0, 0, 2, 1, 2, [0, 1]), end=b""), ["#."], "no end mark"),
            (gif(2, 1, (1, 0, 2, 2, 2, [0, 1, 1, 1])), [".#"], "overhangs"),
            (gif(2, 2, (0, 0, 2, 2, 11, [0, 1, 1, 0])), ["#.", ".#"], ""),
            (gif(3, 1, (0, 0, 2, 1, 2, [0, 1]), (2, 0, 1, 1, 2, [0])), ["#.#"], "one picture"),
        ):
            self.assertEqual(frames_of(self.conv(self.write("a.gif", content), "-f", "pbm")), [rows])
            self.assert_said(said)
        self.assertEqual(len(frames_of(self.conv("a.gif", "-f", "pbm", "--delay", "1"))), 2)

    def test_the_png_paths_agree(self):
        """Interlacing sends the same pixels through stb_image."""
        self.magick(f"{SAMPLES}/photo.jpg -resize 333x200! ( +clone -colorspace Gray -flop ) -alpha off -compose CopyOpacity -composite a.miff".replace("(", "\\(").replace(")", "\\)"))
        for kind in (0, 2, 4, 6):
            made = []
            for how in ("none", "PNG"):
                grey = "" if kind & 2 else "-colorspace Gray"
                self.magick(f"a.miff {grey} -depth 8 -define png:color-type={kind} -define png:bit-depth=8 -interlace {how} a.png")
                self.assertEqual(Image.open(io.BytesIO(self.read("a.png"))).info.get("interlace", 0), how == "PNG")
                made.append(self.hex("a.png", "--dither", "floyd"))
            self.assertEqual(*made)


class Decode(Case):
    def test_a_header_is_not_taken_for_xbm(self):
        self.write("a.h", "#define a_width 8\n#define a_height 1\nconst uint8_t a_data[] = {0xC0};")
        self.conv("a.h", status=1)
        self.assert_said("lcdconv decode")
        self.assertEqual(self.dots("decode", "a.h"), ["##......"])
        self.assert_said("rows-msb is taken")

    def test_what_a_file_states_is_used(self):
        rows = ["##......", ".......#"]
        for source, words in (
            ("#define a_width 8\n#define a_height 2\nchar a_bits[] = {0x03, 0x80};", []),
            ("GLCDBMAPDECL(a) = {8, 2, 1, 1, 0, 0, 0, 0, 0, 2};", []),
            ("// 'a', 8x2px\nconst unsigned char a [] PROGMEM = {0xc0, 0x01};", []),
            ("// 'a', 8x2px\nchar a[] = {1, 1, 0, 0, 0, 0, 0, 2};", ["--layout", "pages"]),
            ("char a[8] = {1, 1}, b[] = {0};".replace("1, 1", "1, 1, 0, 0, 0, 0, 0, 2"), ["--size", "8x2", "--array", "a"]),
            ('# it\'s 8x2 px\na = bytearray(b"\\xc0"\n    b\'\\x01\')\nfb = FrameBuffer(a, 8, 2)', []),
            ("WIDTH = const(8)\nHEIGHT = 2\n_data =\\\nb'\\xc0'\\\nb'\\x01'\n", []),
            ("a = bytes([0xC0, 1])", ["--size", "8x2", "--layout", "rows-msb"]),
        ):
            with self.subTest(source):
                self.assertEqual(self.dots("decode", self.write("a.h", source), *words), rows)

    def test_a_short_initialiser_is_filled_with_zeros(self):
        self.write("a.h", "char a[8] = {1, 2};")
        self.assertEqual(self.dots("decode", "a.h", "--size", "8x2"), ["#.......", ".#......"])

    def test_gimps_colour_export_is_named(self):
        self.write("a.c", 'static const struct { unsigned bytes_per_pixel; char pixel_data[4]; } g = {1, 1, 3, "abc"};')
        self.conv("decode", "a.c", "--size", "1x8", status=1)
        self.assert_said("GIMP", "PNG")
