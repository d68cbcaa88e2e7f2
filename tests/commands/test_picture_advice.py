"""Where a message about a picture proposes an option, that option ends the complaint."""
from harness import Case
from PIL import Image


def stripes():
    image = Image.new("L", (256, 256), 255)
    for x in range(8, 248, 6):
        image.paste(0, (x, 8, x + 2, 248))
    return image


class PictureAdvice(Case):
    def follow(self, words, complaint, proposed, *remedy, status=0):
        self.conv(*words, status=status)
        self.assert_said(complaint, proposed)
        self.conv(*words, *remedy)
        self.assertNotIn(complaint, self.said)

    def test_white_on_transparent(self):
        image = Image.new("RGBA", (8, 8))
        image.paste("white", (2, 2, 6, 6))
        self.follow([self.save("a.png", image)], "white on transparent", "--background", "--background", "black")

    def test_little_contrast(self):
        image = Image.radial_gradient("L").point(lambda level: 100 + level // 5)
        self.follow([self.save("a.png", image), "--size", "32x32"], "little contrast", "--levels off", "--levels", "off")

    def test_parts_lost_at_a_threshold(self):
        image = Image.new("RGB", (128, 128), "white")
        image.paste("black", (8, 8, 40, 120))
        image.paste("#FFD600", (64, 8, 120, 120))
        self.conv(self.save("a.png", image), "--size", "32x32", "--dither", "none")
        self.assert_said("parts are lost", "--dither outline")
        self.conv("a.png", "--size", "32x32", "--dither", "outline", "--strict")

    def test_parts_lost_in_an_outline(self):
        image = Image.new("RGBA", (32, 32), "black")
        for i in range(100):
            image.putpixel((2 + i % 10 * 3, 2 + i // 10 * 3), (0, 0, 0, 96))
        self.follow([self.save("a.png", image), "--dither", "outline"], "parts are lost", "--dither best", "--dither", "best")

    def test_fine_detail(self):
        words = [self.save("a.png", stripes()), "--size", "24x24", "--dither", "outline"]
        self.follow(words, "is lost", "--crop", "--crop", "24x24+8+8")
        self.follow(words, "is lost", "larger --size", "--size", "256x256")
        for given in (["--trim"], ["--crop", "200x200+8+8"]):
            self.conv(*words, *given)
            self.assert_said("fine detail")
            self.assertNotIn(given[0], self.said)

    def test_tiles_that_do_not_divide(self):
        words = [self.save("a.png", Image.new("1", (19, 8))), "--tile", "8x8"]
        self.follow(words, "does not divide", "--crop", "--crop", "16x8", status=1)
        self.follow(words, "does not divide", "--tile-gap", "--tile-gap", "3", status=1)
        for given in (["--tile-gap", "2"], ["--crop", "18x8"]):
            self.conv(*words, *given, status=1)
            self.assertNotIn(given[0], self.said)

    def test_too_many_dots_for_an_outline(self):
        words = [self.save("a.png", Image.new("1", (8, 8))), "--dither", "outline", "--size", "4000x4000"]
        self.follow(words, "past the limit", "smaller --size", "--size", "16x16", status=1)

    def test_a_gif_of_untimed_parts(self):
        head = b"GIF89a\2\0\1\0\x80\0\0" + b"\0\0\0\xff\xff\xff"
        parts = [b"," + bytes([left, 0, 0, 0, 1, 0, 1, 0, 0]) + b"\2\2\x44\1\0" for left in (0, 1)]
        self.follow([self.write("a.gif", head + b"".join(parts) + b";")], "no delays", "--delay", "--delay", "100")
