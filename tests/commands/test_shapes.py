"""Shapes that are fitted to the dots, masks, and animations that are drawn by their changes."""
import struct

from harness import Case, frames_of, not_on_windows, rows_of
from PIL import Image, ImageDraw


def sprite():
    image = Image.new("RGBA", (8, 8))
    image.paste("white", (1, 1, 7, 7))
    image.paste("black", (3, 3, 5, 5))
    return image


class Masks(Case):
    def arrays(self, *words):
        self.conv(*words, "--mask", "--name", "a", "-o", "a.h")
        return [self.dots("decode", "a.h", "--array", name) for name in ("a", "a_mask")]

    def test_the_mask_is_where_the_source_is_opaque(self):
        self.conv(self.save("a.png", sprite()), "--mask", "-o", "a.h")
        self.assertEqual(self.array_bytes("a.h", "a", "a_mask").hex(), "0000001818000000" "007e7e7e7e7e7e00")
        self.conv("a.png", "--mask", "-o", "a.py")
        self.assertEqual(self.call("python3", "-c", "import a; print(a.a_mask.hex())"), b"007e7e7e7e7e7e00\n")

    def test_the_mask_follows_the_picture(self):
        image = Image.new("RGBA", (12, 8))
        image.paste("black", (0, 0, 8, 2))
        image.paste("black", (0, 0, 2, 6))
        self.save("a.png", image)
        for words in ("--rotate 90", "--size 24x24", "--size 6x4", "--crop 6x6+1+1 --flip h", "--trim", "--compress", "--for glcd", "--size 20x20 --fit none"):
            dots, mask = self.arrays("a.png", *words.split())
            self.assertEqual(mask, dots, words)
            for other in ("--invert", "--background=black"):
                self.assertEqual(self.arrays("a.png", *words.split(), other)[1], mask, (words, other))

    def test_where_there_can_be_no_mask(self):
        self.conv(self.save("a.png", sprite()), "--mask", "-f", "bin", "--strict", status=1)
        self.assert_said("--mask cannot be met")
        self.conv("a.png", "--mask", "-p", "1602", status=2)
        self.conv("a.png", self.save("a_mask.png", sprite()), "--mask", status=1)
        self.assert_said("a_mask")


class Shapes(Case):
    @not_on_windows("lcdconv.exe has no librsvg")
    def test_an_icon_on_the_grid_is_unchanged(self):
        self.write("a.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 6 4"><path d="M0 0h3v1H1v3H0zM3 2h3v2H3z"/></svg>')
        self.assertEqual(self.dots("a.svg"), ["###...", "#.....", "#..###", "#..###"])

    def test_equal_bars_of_a_large_png_get_equal_widths(self):
        for paper in ("#00000000", "white"):
            image = Image.new("RGBA", (480, 480), paper)
            for top in (120, 220, 320):
                image.paste("black", (60, top, 420, top + 40))
            column = "".join(row[8] for row in self.dots(self.save("a.png", image), "--size", "16x16"))
            self.assertRegex(column, r"^\.+#(\.+)#\1#\.+$")

    def test_hairlines_are_one_dot_wide_on_any_paper(self):
        box = ["." * 32] * 2 + [".." + "#" * 28 + ".."] + ["..#" + "." * 26 + "#.."] * 10
        box += box[2::-1]
        for paper, pen, words in (("white", "black", []), ("#00000000", "#840000", []), ("white", "red", ["--dither=outline"]), ("black", "white", ["--invert"])):
            image = Image.new("RGBA", (960, 480), paper)
            ImageDraw.Draw(image).rectangle((75, 75, 885, 405), outline=pen)
            self.assertEqual(self.dots(self.save("a.png", image), "--size", "32x16", *words), box, (paper, pen))

    @not_on_windows("lcdconv.exe has no librsvg")
    def test_a_schematic_keeps_its_wires_beside_a_solid_part(self):
        self.write("a.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 5"><path d="M1 1h3v3H1z"/><path d="M6 2.5h32" stroke="#009600" stroke-width="0.05"/></svg>')
        self.assertEqual(self.dots("a.svg")[2], ".###.." + "#" * 32 + "..")

    def test_dark_art_on_negative_glass_gets_a_hint(self):
        image = Image.new("1", (128, 64))
        ImageDraw.Draw(image).text((9, 9), "Hello", 1)
        self.conv(self.save("a.png", image), "-p", "ssd1306")
        self.assert_said("--invert")
        for words in (["-p", "ssd1306", "--invert"], ["-p", "st7565"]):
            self.conv("a.png", *words)
            self.assertNotIn("--invert", self.said)


def line_icon(path, pen, more=""):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="black" stroke-width="{pen}" stroke-linecap="round" stroke-linejoin="round"><path d="{path}"/>{more}</svg>'


def trimmed(rows):
    image = Image.frombytes("L", (len(rows[0]), len(rows)), bytes(dot == "#" for dot in "".join(rows)))
    left, top, right, bottom = image.getbbox()
    return [row[left:right] for row in rows[top:bottom]]


@not_on_windows("lcdconv.exe has no librsvg")
class SmallParts(Case):
    def icons(self, texts, side=16):
        lines = [f"image {self.write(f'{i}.svg', text)} --size {side}x{side} -f pbm" for i, text in enumerate(texts)]
        return frames_of(self.conv_lines(lines))

    def test_an_exclamation_mark_keeps_its_dot(self):
        ring = '<circle cx="12" cy="12" r="10"/>'
        texts = [line_icon("M12 7v5M12 16h.01", pen, ring) for pen in (0.75, 1, 1.5, 2)]
        texts.append(line_icon("M12 7v5M12 16h.01", 1, ring.replace("/>", ' stroke="red"/>')))
        for side in (12, 16, 20):
            for text, rows in zip(texts, self.icons(texts, side)):
                column = "".join("#" if "#" in row[side // 2 - 1 : side // 2 + 1] else "." for row in rows)
                self.assertRegex(column, r"^\.*#+\.+#+\.+#+\.+#+\.*$", (side, text))

    def test_many_dots_all_stay(self):
        path = "".join(f"M{x} {y}h.01" for x in range(3, 24, 4) for y in range(4, 24, 5))
        (rows,) = self.icons([line_icon(path, 1)])
        self.assertEqual("".join(rows).count("#"), 6 * 4)

    def test_a_dot_that_is_cut_out_of_a_fill_stays(self):
        (rows,) = self.icons([line_icon("", 0, '<rect width="24" height="24" fill="black"/><circle cx="7.6" cy="16.4" r="0.5" fill="white"/><path d="M14 4h6v6h-6z" fill="white"/>')])
        self.assertEqual("".join(rows[8:]).count("."), 1)

    def test_a_dot_with_no_room_gets_a_note(self):
        self.write("a.svg", line_icon("M2 10h20M2 14h20M2 6h20M2 18h20M12 12h.01M7 8h.01M7 16h.01", 1))
        self.conv("a.svg", "--size", "8x8")
        self.assert_said("a small dot", "larger --size")
        self.conv("a.svg", "--size", "24x24", "--strict")

    def test_an_arrowhead_is_a_tip_and_two_barbs(self):
        arrow = "M12 19V6M9 9l3-3 3 3"
        texts = [line_icon("", 2, f'<path d="{arrow}" transform="rotate({90 * i} 12 12)"/>') for i in range(4)]
        for turns, rows in enumerate(self.icons(texts)):
            for _ in range(turns):
                rows = ["".join(column) for column in zip(*rows)][::-1]
            self.assertEqual(trimmed(rows)[:4], ["..#..", ".###.", "#.#.#", "..#.."], turns)

    def test_a_diagonal_arrowhead_has_straight_barbs(self):
        (rows,) = self.icons([line_icon("M6 18L18 6M14 6h4v4", 2)])
        self.assertEqual([row[-4:] for row in trimmed(rows)[:4]], ["####", "..##", ".#.#", "#..#"])

    def test_a_plus_sign_is_no_arrow(self):
        for rows in self.icons([line_icon(f"M12 {12 - arm}v{2 * arm}M{12 - arm} 12h{2 * arm}", 2) for arm in (3, 4, 5)]):
            rows = trimmed(rows)
            self.assertEqual("".join(rows).count("#"), len(rows) + len(rows[0]) - 1, rows)


class Animations(Case):
    def test_small_changes_add_up(self):
        frames = [Image.new("L", (64, 64), 255)]
        frames[0].paste(0, (0, 0, 64, 9))
        for i in range(64):
            frames.append(frames[-1].copy())
            frames[-1].putpixel((32 + i % 8, 32 + i // 8), 0)
        self.save("a.png", frames[0], save_all=True, append_images=frames[1:], duration=50)
        made = frames_of(self.conv("a.png", "--size", "8x8", "-f", "pbm"))
        self.assertEqual([len(made), made[1][4], made[-1][4]], [65, "........", "....#..."])

    def test_exif_orientation(self):
        first = Image.new("L", (3, 2), 255)
        first.putpixel((0, 0), 0)
        exif = Image.Exif()
        exif[0x112] = 6
        self.save("a.png", first, save_all=True, append_images=[Image.new("L", (3, 2))], exif=exif)
        self.assertEqual(self.dots("a.png"), rows_of(first.transpose(Image.ROTATE_270)))

    def test_an_icon_file_gives_its_deepest_picture(self):
        self.save("deep.png", Image.new("RGBA", (32, 32), "black"))
        deep = self.read("deep.png")
        plain = struct.pack("<IiiHH", 40, 32, 64, 1, 1) + bytes(28) + b"\xff\xff\xff\0" + b"\xff" * 128 + bytes(128)
        entries = struct.pack("<BBHHHII", 32, 32, 2, 1, 1, len(plain), 38) + struct.pack("<BBHHHII", 32, 32, 0, 1, 32, len(deep), 38 + len(plain))
        self.assertEqual(self.dots(self.write("a.ico", struct.pack("<HHH", 0, 1, 2) + entries + plain + deep)), ["#" * 32] * 32)
