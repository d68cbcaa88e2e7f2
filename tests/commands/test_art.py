"""Icons, logos, enlarged dots and scans, as `auto` tells them apart."""
import random

from harness import DEJAVU, SAMPLES, SYSTEM, TESTS_ALL, Case, frames_of, needs, noise, rows_of
from PIL import Image, ImageChops, ImageDraw, ImageFont

BOLD = str(DEJAVU.with_name("DejaVuSans-Bold.ttf"))


def ink(rows):
    return "".join(rows).count("#")


def lettering(text, at, size=(488, 128), px=96):
    mask = Image.new("L", size)
    ImageDraw.Draw(mask).text(at, text, 255, ImageFont.truetype(BOLD, px))
    return mask


def share_inked(rows, mask):
    """Of the dots that the mask covers wholly."""
    cover = mask.resize((len(rows[0]), len(rows)), Image.BOX).tobytes()
    under = [dot for dot, value in zip("".join(rows), cover) if value == 255]
    return under.count("#") / len(under)


class Colour(Case):
    def test_dark_letters_on_a_dark_fill_are_readable(self):
        word, fill = lettering("STOP", (100, 5)), Image.new("L", (488, 128))
        fill.paste(255, (30, 20, 90, 108))
        for colour, letters in (("#D32F2F", "black"), ("#504848", "#C02828")):
            badge = Image.new("RGB", (488, 128), "white")
            badge.paste(colour, (4, 4, 484, 124))
            badge.paste(letters, mask=word)
            for name in ("a.png", "a.jpg"):
                rows = self.dots(self.save(name, badge, quality=90), "--size", "122x32")
                self.assertGreater(abs(share_inked(rows, word) - share_inked(rows, fill)), 0.95)

    def test_light_and_dark_words_are_both_solid(self):
        words = lettering("Sun", (0, 5)), lettering("Ray", (240, 5))
        for ground, colours, solid in (("white", ("#222", "#FFD600"), 1), ("#102030", ("white", "#C02020"), 0)):
            logo = Image.new("RGB", (488, 128), ground)
            for word, colour in zip(words, colours):
                logo.paste(colour, mask=word)
            rows = self.dots(self.save("a.png", logo), "--size", "122x32", "--strict")
            self.assertEqual([share_inked(rows, word) for word in words], [solid] * 2)
        self.conv("a.png", "--size", "122x32", "--threshold", "128", "--strict", status=1)
        self.assert_said("a.png", "lost", "--dither outline")

    def test_equally_light_colours_are_parted_by_one_straight_line(self):
        for ground in ((0, 0, 0, 0), "white"):
            for shift in range(4):
                icon = Image.new("RGBA", (128, 128), ground)
                icon.paste("#FFB0B0", (16, 16, 112, 112))
                icon.paste("#80F0A0", (40 + shift, 40, 90, 90))
                rows = self.dots(self.save("a.png", icon), "--size", "32x32")
                self.assertEqual(len(set(rows[12:20])), 1)
                self.assertRegex(rows[15], r"^\.{4}#\.+#+\.*#*\.+#\.{4}$")
                self.assertEqual(rows[4], "...." + "#" * 24 + "....")

    def test_white_beside_a_colour_stays(self):
        icon = Image.new("RGBA", (128, 128))
        icon.paste("white", (16, 16, 112, 80))
        icon.paste("#1565C0", (48, 96, 56, 120))
        self.assertEqual(ink(self.dots(self.save("a.png", icon), "--size", "32x32")), 24 * 16 + 2 * 6)

    def test_faint_parts_are_neither_solid_nor_blank(self):
        for colour in ((40, 40, 40), (240, 240, 240)):
            for scale in (1, 5):
                counts = []
                for bars in range(5):
                    icon = Image.new("RGBA", (16, 16))
                    for bar in range(4):
                        icon.paste((*colour, 255 if bar < bars else 90), (bar * 4, 4, bar * 4 + 3, 14))
                    self.save("a.png", icon.resize((16 * scale, 16 * scale), Image.NEAREST))
                    counts.append(ink(self.dots("a.png", "--size", "16x16")))
                self.assertEqual(counts, [60, 75, 90, 105, 120])

    def test_a_photograph_is_dithered_whatever_its_format(self):
        with Image.open(SAMPLES / "photo.jpg") as photo:
            for side in (64, 300, 900):
                for name in ("a.png", "a.jpg"):
                    self.save(name, photo.convert("RGB").resize((side, side), Image.BICUBIC))
                    words = name, "--size", "64x64", "--levels", "off"
                    self.assertEqual(self.dots(*words), self.dots(*words, "--dither", "best"))

    def test_an_unevenly_lit_page(self):
        text = Image.new("L", (240, 128))
        draw = ImageDraw.Draw(text)
        draw.fontmode = "1"
        draw.text((2, 0), "The quick brown fox jumps over it\n" * 7, 255, ImageFont.truetype(str(DEJAVU), 14))
        light = Image.linear_gradient("L").rotate(90).resize(text.size).point(lambda v: 80 + v * 2 // 3)
        self.save("a.png", ImageChops.multiply(light, text.point(lambda v: 255 - v * 2 // 3)))
        for words in ([], ["--dither", "local"]):
            self.assertEqual(self.dots("a.png", *words), rows_of(ImageChops.invert(text)))


class Grids(Case):
    def test_an_enlarged_screen_comes_back(self):
        for seed, factor in enumerate((2, 2.5, 3, 3.5, 4, 5, 6, 7, 8)):
            screen = noise(seed, 122, 32)
            size = int(122 * factor), int(32 * factor)
            self.save("a.png", screen.resize(size, Image.NEAREST))
            self.assertEqual(self.dots("a.png", "-p", "wg12232a"), rows_of(screen), factor)
            doubled = self.dots("a.png", "--size", "250x66")
            self.assertEqual([row[3:-3] for row in doubled[1:-1]], rows_of(screen.resize((244, 64))), factor)

    def test_smoothed_and_compressed_enlargements(self):
        screen = noise(1, 122, 32)
        for name, method in (("a.png", Image.BICUBIC), ("a.png", Image.BILINEAR), ("a.jpg", Image.NEAREST)):
            for factor in (4, 6):
                self.save(name, screen.convert("RGB").resize((122 * factor, 32 * factor), method))
                self.assertEqual(self.dots(name, "-p", "wg12232a"), rows_of(screen), (name, method, factor))

    def test_a_screenshot_of_a_panel_comes_back(self):
        for panel in ("wg12232a", "mc122032c6w"):
            self.conv(SAMPLES / "logo.png", "-p", panel, "-o", "shot.png")
            self.assertEqual(self.dots("shot.png", "-p", panel), self.dots(SAMPLES / "logo.png"))

    def test_a_drawing_is_not_stretched_by_a_few_percent(self):
        rows = self.dots(SAMPLES / "logo.png", "--size", "128x64")
        self.assertEqual([row[3:-3] for row in rows[16:48]], self.dots(SAMPLES / "logo.png"))

    @needs("qrencode", "zbarimg")
    def test_qr_codes_scan_wherever_their_modules_fit(self):
        texts = {}
        for version in range(1, 11):
            text = random.Random(version).randbytes(6).hex()
            for scale in range(1, 11) if TESTS_ALL else (1, 4, 9):
                self.call("qrencode", "-v", version, "-s", scale, "-t", "SVG" if scale == 9 and not SYSTEM else "PNG", "-o", "q", text)
                for panel, rows in (("wg12232a", 32), ("lc7981:240x64", 64), ("wg128128a", 128)):
                    with self.subTest(version=version, scale=scale, panel=panel):
                        fits = 17 + 4 * version <= rows
                        self.conv("q", "-p", panel, "--strict", "-o", "q.pbm", status=int(not fits))
                        if not fits:
                            self.assert_said("QR code", "larger --size or panel")
                            continue
                        with Image.open(self.dir / "q.pbm") as dots:
                            texts[self.save(f"{version}-{scale}-{rows}.pbm", dots.resize((dots.width * 4, dots.height * 4)))] = text
        scanned = self.call("zbarimg", "-q", "--raw", "-Sdisable", "-Sqrcode.enable", *texts)
        self.assertEqual(scanned.decode().split(), list(texts.values()))


class Framing(Case):
    def test_margins_are_noted_and_can_be_trimmed(self):
        word = lettering("ACME", (270, 350), (800, 800), 90)
        for name in ("m.png", "m.jpg"):
            self.conv(self.save(name, ImageChops.invert(word), quality=95), "-p", "wg12232a")
            self.assert_said("--trim")
            rows = self.dots(name, "-p", "wg12232a", "--trim")
            self.assertEqual(self.said, "")
            self.assertTrue(all("#" in "".join(row[edge] for row in rows) for edge in (slice(2), slice(-2, None))))

    def test_frames_are_trimmed_alike(self):
        self.write("a.pbm", "P1 10 5 " + "00000 00000 01000 00000 00000 00010 " + "00000 " * 4)
        self.assertEqual(frames_of(self.conv("a.pbm", "--tile", "5x5", "--trim", "-f", "pbm")), [["#..", "..."], ["...", "..#"]])

    def test_one_side_of_a_size(self):
        self.save("a.png", Image.new("1", (400, 200)))
        for words, size in ((["--size", "64x"], (64, 32)), (["--size", "x50"], (100, 50)), (["--size", "x22", "-p", "wg12232a"], (49, 22))):
            rows = self.dots("a.png", *words)
            self.assertEqual((len(rows[0]), len(rows)), size)
        self.assertEqual(len(self.dots("text", "--size", "30x", "one two")), 16)
        for wrong in ("x", "0x", "x0", "64"):
            self.conv("a.png", "--size", wrong, status=2)

    def test_gaps_between_and_around_tiles(self):
        tiles = [noise(seed, 6, 5) for seed in range(4)]
        for before, after in ((0, 0), (0, 2), (2, 2)):
            sheet = Image.new("1", (14 + before + after, 12 + before + after))
            for i, tile in enumerate(tiles):
                sheet.paste(tile, (before + i % 2 * 8, before + i // 2 * 7))
            made = self.conv(self.save("a.png", sheet), "--tile", "6x5", "--tile-gap", 2, "-f", "pbm")
            self.assertEqual(frames_of(made), [rows_of(tile) for tile in tiles])
        self.conv("a.png", "--tile-gap", 2, status=2)
