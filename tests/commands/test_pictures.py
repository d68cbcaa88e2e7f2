"""Fitting, tone and dithering."""
import re

from harness import DEJAVU, SAMPLES, Case, frames_of, noise, rows_of
from PIL import Image, ImageDraw, ImageFilter, ImageFont


def ink_share(rows):
    return "".join(rows).count("#") / len("".join(rows))


def ink_size(rows):
    columns = [x for row in rows for x, dot in enumerate(row) if dot == "#"]
    return max(columns) - min(columns) + 1, sum("#" in row for row in rows)


class Pictures(Case):
    def test_bit_order_and_polarity(self):
        self.dot_png()
        self.assertEqual(self.hex("dot.png", "-p", "wg12232a"), "01" + " 00" * 7)
        self.assertEqual(self.hex("dot.png", "-p", "wg12232e", "--invert"), "FE" + " FF" * 7)
        self.assertEqual(self.hex("dot.png", "-p", "wg128128a"), "01" + " 00" * 7)
        self.assertEqual(self.hex("dot.png", "--for", "gfx"), "80" + " 00" * 7)
        self.assertEqual(self.hex("dot.png", "--for", "u8g2"), "01" + " 00" * 7)
        self.assertEqual(self.hex("dot.png", "--for", "glcd"), "08 08 01" + " 00" * 7)

    def test_partial_pages_and_rows_are_padded_with_zeros(self):
        self.save("h12.png", Image.new("1", (8, 12)))
        self.assertEqual(self.conv("h12.png", "-f", "bin"), b"\xff" * 8 + b"\x0f" * 8)
        self.assert_said("all dark")
        self.assertEqual(self.conv("h12.png", "-f", "bin", "--invert"), bytes(16))
        self.assert_said("all blank")
        self.save("w17.png", Image.new("1", (17, 13)))
        self.assertEqual(
            self.conv("w17.png", "-f", "bin", "--layout", "rows-msb"), b"\xff\xff\x80" * 13
        )
        self.assertEqual(
            self.conv("w17.png", "-f", "bin", "-p", "wg128128a,hp=6"), b"\x3f\x3f\x1f" * 13
        )
        self.assertEqual(
            self.conv("w17.png", "-f", "bin", "-p", "wg128128a,stride=32"),
            (b"\xff\xff\x01" + bytes(29)) * 13,
        )

    def test_alpha(self):
        for colour in ("black", "white"):
            self.magick(
                f"-size 8x8 xc:none -fill {colour} +antialias -draw 'rectangle 2,2 5,5' PNG32:a.png"
            )
            self.assertEqual(self.hex("a.png"), "00 00 3C 3C 3C 3C 00 00")
            self.assertEqual("its opaque part becomes the dots" in self.said, colour == "white")
        self.assertEqual(self.hex("a.png", "--background", "#000000"), "FF FF C3 C3 C3 C3 FF FF")

    def test_gamma_sets_the_share_of_light_dots(self):
        self.save("grey.png", Image.new("L", (64, 64), 128))
        for method in ("auto", "floyd", "bayer", "best"):
            for options, gamma in ((["--gamma", "1"], 1), ([], 1.3), (["--gamma", "2.2"], 2.2)):
                self.assertAlmostEqual(
                    1 - ink_share(self.dots("grey.png", "--dither", method, *options)),
                    (128 / 255) ** gamma,
                    delta=0.012,
                )

    def test_floyd_follows_the_worked_example(self):
        # Ink 0.4 a pixel. Row 0: .400 .575 .214; row 1: .445 .527 .233.
        self.write("a.pgm", "P2 3 2 5 3 3 3 3 3 3")
        self.assertEqual(self.dots("a.pgm", "--dither", "floyd", "--gamma", "1"), [".#.", ".#."])

    def test_threshold(self):
        self.write("a.pgm", "P2 4 1 255 127 128 180 220")
        self.assertEqual(self.dots("a.pgm", "--dither", "none"), ["#..."])
        self.assertEqual(self.dots("a.pgm", "--threshold", "200"), ["###."])
        self.assertEqual(self.dots("a.pgm", "--threshold", "auto"), ["##.."])

    def test_pure_areas_get_no_stray_dots(self):
        picture = Image.linear_gradient("L").resize((96, 96))
        picture.paste(0, (10, 50, 40, 90))
        picture.paste(255, (50, 5, 90, 45))
        self.save("a.png", picture)
        for method in ("auto", "floyd", "atkinson", "bayer", "best"):
            rows = self.dots("a.png", "--dither", method)
            self.assertEqual(ink_share([row[10:40] for row in rows[50:90]]), 1)
            self.assertEqual(ink_share([row[50:90] for row in rows[5:45]]), 0)
            self.assertTrue(0.3 < ink_share([row[41:] for row in rows[46:54]]) < 0.7)

    def test_auto_keeps_anti_aliased_text_crisp(self):
        for size, ink, paper in ((11, 0, 255), (30, 0, 255), (30, 255, 0), (30, 170, 250)):
            picture = Image.new("L", (122, 32), paper)
            ImageDraw.Draw(picture).text(
                (2, 0), "Sag 21", ink, ImageFont.truetype(str(DEJAVU), size)
            )
            middle = (ink + paper + 1) // 2
            self.assertEqual(
                self.dots(self.save("a.png", picture)),
                rows_of(picture.point(lambda v, m=middle: 255 * (v >= m))),
            )

    def test_auto_on_coloured_logos(self):
        def disc(colour, name):
            picture = Image.new("RGB", (400, 400), "white")
            ImageDraw.Draw(picture).ellipse((10, 10, 390, 390), fill=colour)
            ImageDraw.Draw(picture).rectangle((150, 100, 250, 300), fill="black")
            return [
                row[10:30]
                for row in self.dots(self.save(name, picture, quality=60), "--size", "100x100")[
                    40:60
                ]
            ]

        # A dark fill is solid, JPEG noise or not. A light one under a dark mark is outlined.
        self.assertEqual([ink_share(disc("#d02020", name)) for name in ("a.png", "a.jpg")], [1, 1])
        self.assertEqual(ink_share(disc("orange", "a.png")), 0)
        self.assertEqual(self.dots("a.png", "--size", "100x100")[50][:8].count("#"), 1)

    def test_best_is_repeatable_and_closer_than_floyd(self):
        with Image.open(SAMPLES / "photo.jpg") as photo:
            source = photo.resize((128, 128), Image.BOX)
        self.save("a.png", source)

        def error(method):
            self.conv("a.png", "--dither", method, "--gamma", "1", "-o", "a.pbm")
            with Image.open(self.dir / "a.pbm") as dots:
                blurred = [
                    image.filter(ImageFilter.GaussianBlur(1.5)).tobytes()
                    for image in (dots.convert("L"), source)
                ]
            return sum((a - b) ** 2 for a, b in zip(*blurred))

        self.assertLess(error("best") * 1.5, error("floyd"))
        self.assertEqual(
            self.hex("a.png", "--dither", "best"), self.hex("a.png", "--dither", "best")
        )

    def test_a_flat_photo_gets_its_levels_stretched(self):
        self.save(
            "a.png", Image.linear_gradient("L").resize((64, 64)).point(lambda v: 100 + v // 5)
        )
        rows = self.dots("a.png")
        self.assert_said("levels")
        self.assertTrue(ink_share(rows[:4]) > 0.9 and ink_share(rows[-4:]) < 0.1)
        self.assertLess(ink_share(self.dots("a.png", "--levels", "off")[:4]), 0.8)

    def test_levels_on_applies_to_any_dither(self):
        self.write("a.pgm", "P2 4 1 255 20 40 80 100")
        self.assertEqual(self.dots("a.pgm", "--dither", "none"), ["####"])
        self.assertEqual(self.dots("a.pgm", "--dither", "none", "--levels", "on"), ["##.."])

    def test_a_grey_background_shows_through(self):
        self.save("a.png", Image.new("LA", (2, 1)))
        for grey, expected in ((127, ["##"]), (128, [".."])):
            self.assertEqual(self.dots("a.png", "--dither", "none", "--background", grey), expected)

    def test_a_photo_on_negative_glass_gets_a_hint(self):
        for words, hinted in (
            (["photo.jpg"], True),
            (["photo.jpg", "--invert"], False),
            (["logo.png"], False),
        ):
            self.conv("-p", "wg128128a", *words, cwd=SAMPLES)
            self.assertEqual("--invert" in self.said, hinted)

    def test_the_margins_of_an_inverted_photo_stay_blank(self):
        def margins(*words):
            return {dot for row in self.dots("-p", "ssd1306", "--invert", *words) for dot in row[:32] + row[96:]}

        photo = SAMPLES / "photo.jpg"
        self.assertEqual([margins(photo), margins(photo, "--background=white")], [{"."}, {"#"}])
        self.assertEqual(margins(photo, "--dither=bayer"), {"#"})
        self.assert_said("--background black keeps them dark")
        self.assertEqual((margins(photo, "--dither=bayer", "--background=black"), self.said), ({"."}, ""))
        self.assertEqual(margins(self.save("paper.png", Image.new("1", (99, 99), 1))), {"#"})

    def test_the_advice_for_dark_art_keeps_its_margins_dark(self):
        art = Image.new("1", (240, 128))
        art.paste(1, (100, 50, 140, 70))
        self.conv("-p", "ssd1306", self.save("a.png", art))
        self.assert_said("--invert makes it look right, and --background black keeps")
        self.assertEqual({row[0] for row in self.dots("-p", "ssd1306", "a.png", "--invert", "--background", "black")}, {"."})

    def test_fits(self):
        self.save("small.png", Image.new("1", (20, 10)))
        self.save("large.png", Image.new("1", (400, 200)))
        for words, size, ink in (
            (["small.png"], (20, 10), (20, 10)),
            (["large.png"], (122, 32), (64, 32)),
            (["small.png", "--fit", "contain"], (122, 32), (64, 32)),
            (["large.png", "--fit", "cover"], (122, 32), (122, 32)),
            (["small.png", "--fit", "stretch"], (122, 32), (122, 32)),
            (["small.png", "--size", "30x30"], (30, 30), (30, 15)),
            (["small.png", "--size", "30x6", "--fit", "none"], (30, 6), (20, 6)),
        ):
            rows = self.dots("-p", "mc122032c6w", *words)
            self.assertEqual(((len(rows[0]), len(rows)), ink_size(rows)), (size, ink), words)
        self.assertEqual(len(self.dots("large.png")), 200)

    def test_a_circle_stays_round_on_tall_dots(self):
        self.magick("-size 400x400 xc:white -draw 'circle 199.5,199.5 199.5,0' a.png")
        width, height = ink_size(self.dots("a.png", "-p", "wg12232a"))
        self.assertAlmostEqual(width * 0.44, height * 0.49, delta=0.44)

    def test_pixel_art_is_enlarged_sharply(self):
        art = noise(2, 8, 8)
        rows = self.dots(self.save("a.png", art), "-p", "wg12232a", "--fit", "contain")
        self.assertEqual([row[45:77] for row in rows], rows_of(art.resize((32, 32), Image.NEAREST)))

    def test_thin_lines_survive_reduction(self):
        picture = Image.new("L", (512, 512), 255)
        ImageDraw.Draw(picture).rectangle((43, 47, 470, 463), outline=0, width=1)
        ImageDraw.Draw(picture).rectangle((200, 200, 299, 299), fill=0)
        rows = self.dots(self.save("a.png", picture), "--size", "128x128")
        self.assertTrue(all(row.count("#") == 2 for row in rows[14:48]))
        self.assertTrue(all(row.count("#") == 2 + 25 for row in rows[50:75]))
        self.assertGreater(rows[11].count("#"), 104)

    def test_crop_rotate_and_flip_match_pillow(self):
        picture = noise(3, 23, 17)
        self.save("a.png", picture)
        part = picture.crop((3, 2, 14, 9))
        for turn in (0, 90, 180, 270):
            for flip, methods in (
                ("none", []),
                ("h", [Image.FLIP_LEFT_RIGHT]),
                ("v", [Image.FLIP_TOP_BOTTOM]),
            ):
                expected = part.rotate(-turn, expand=True)
                for method in methods:
                    expected = expected.transpose(method)
                self.assertEqual(
                    self.dots("a.png", "--crop", "11x7+3+2", "--rotate", turn, "--flip", flip),
                    rows_of(expected),
                )
        self.conv("a.png", "--crop", "24x1", status=1)
        self.assert_said("23x17")

    def test_a_sprite_sheet_becomes_frames(self):
        sheet = noise(4, 20, 14)
        tiles = [rows_of(sheet.crop((x, y, x + 10, y + 7))) for y in (0, 7) for x in (0, 10)]
        self.assertEqual(
            frames_of(self.conv(self.save("a.png", sheet), "--tile", "10x7", "-f", "pbm")), tiles
        )
        self.conv("a.png", "--tile", "8x7", status=1)
        self.assert_said("does not divide")

    def test_hd44780_cells_share_glyphs_and_use_the_rom(self):
        self.write("a.pbm", "P1 25 8 " + "00000 11111 10000 00001 10000 " * 8)
        self.assertEqual(
            self.conv("a.pbm", "-p", "wh2004a", "-f", "bin"),
            b"\x10" * 8 + b"\x01" * 8 + bytes(48) + b" \xff\0\1\0",
        )
        # A02 has no solid block.
        self.assertEqual(
            self.conv("a.pbm", "-p", "wh2004a,rom=a02", "-f", "bin")[64:], b" \0\1\2\1"
        )

    def test_hd44780_gets_the_best_8_glyphs_and_an_honest_count(self):
        # Eight shapes, each with a stray dot in one copy: the best answer drops just those dots.
        picture = Image.new("1", (100, 32), 1)
        for cell in range(80):
            picture.paste(noise(cell % 8, 5, 8), (cell % 20 * 5, cell // 20 * 8))
        clean = rows_of(picture)
        for cell in range(8):
            picture.putpixel((cell * 5, 0), 0 if picture.getpixel((cell * 5, 0)) else 255)
        self.assertEqual(self.dots(self.save("a.png", picture), "-p", "wh2004a"), clean)
        self.assertRegex(self.said, r"16 glyphs.* 8 dots differ")
        self.conv("a.png", "-p", "wh2004a", "--strict", status=1)

    def test_the_png_preview_has_the_modules_pitch_colours_and_gaps(self):
        def preview(panel):
            self.conv(
                "-p", panel, "--fit", "stretch", self.dot_png(), "--threshold", "128", "-o", "p.png"
            )
            with Image.open(self.dir / "p.png") as image:
                return image.convert("RGB")

        def runs(image, y):
            row = bytes(
                image.getpixel((x, y)) == image.getpixel((0, 0)) for x in range(image.width)
            )
            return [len(run) for run in re.findall(b"\1+", row)[1:-1]]

        tall = preview("wg12232a")
        self.assertAlmostEqual(
            (tall.width - 54) / (tall.height - 54), 122 * 0.44 / (32 * 0.49), delta=0.02
        )
        self.assertEqual(runs(tall, 30), [1] * 121)
        self.assertEqual(runs(preview("wh2004a"), 30)[:10], [1, 1, 1, 1, 9] * 2)
        blue = preview("wg12232e")
        self.assertGreater(blue.getpixel((0, 0))[2], 3 * blue.getpixel((0, 0))[0])
        self.assertGreater(sum(blue.getpixel((30, 30))), 600)
        self.assertLess(sum(tall.getpixel((30, 30))), 200)

    def test_the_png_preview_sets_frames_out_in_reading_order(self):
        self.write("a.pbm", "P1 8 2 " + "11 11 00 11 " * 2)
        self.conv("a.pbm", "-p", "mc122032c6w", "--tile", "2x2", "-o", "p.png")
        with Image.open(self.dir / "p.png") as image:
            darkest, _ = image.convert("L").getextrema()
            driven = image.convert("L").point(lambda v: 255 * (v == darkest))
        quarters = driven.resize((2, 2), Image.BOX).tobytes()
        self.assertEqual([value > 0 for value in quarters], [True, True, False, True])
