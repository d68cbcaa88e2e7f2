"""What the user gave is used, or a note names it."""
from harness import DEJAVU, SAMPLES, Case
from PIL import Image


class Dropped(Case):
    def setUp(self):
        super().setUp()
        for name in "a.png", "b.png":
            self.write(name, (SAMPLES / "heart.png").read_bytes())

    def test_a_glyph_picture_among_others(self):
        self.conv("text", "{a}", "--glyph", "a=a.png", "--glyph", "b=b.png")
        self.assert_said("--glyph b=b.png is not used")
        self.assertNotIn("a.png", self.said)
        self.conv("strings", self.write("s.txt", "x = {a}\ny = A\n"), "--glyph", "a=a.png", "--glyph", "a=b.png")
        self.assert_said("--glyph a=a.png is not used")
        self.conv_lines(["defaults --glyph a=a.png --glyph b=b.png", "text {a}", "text {b}"])
        self.assertEqual(self.said, "")

    def test_the_later_frames_of_a_glyph_or_a_sheet(self):
        frames = [Image.new("L", (5, 8), 255) for _ in range(2)]
        for at, frame in enumerate(frames):
            frame.putpixel((at, at), 0)
        self.save("two.gif", frames[0], save_all=True, append_images=frames[1:], duration=100)
        for words in ["text", "{a}", "--glyph", "a=two.gif"], ["font", "two.gif", "--cell", "5x8", "--chars", "A"]:
            self.conv(*words)
            self.assert_said("only the first of its 2 frames")

    def test_an_icon_whose_code_is_no_character(self):
        self.conv("font", "--icons", "a=U+41,b=U+378")
        self.assert_said("no glyph for", "U+0378")

    def test_digits_as_codes_in_a_list(self):
        self.conv("font", "--range", "65,0-9")
        self.assert_said("control codes 0 to 9")

    def test_each_font_beside_big_digits(self):
        self.conv("font", "-p", "1602", "--scale", 2, "builtin", DEJAVU)
        self.assert_said("DejaVuSans.ttf is not used")

    def test_the_entries_of_a_folder(self):
        for name in "a.png", ".b.png", "._a.png", ".DS_Store", "inner/c.png":
            self.write(f"icons/{name}", self.read("a.png"))
        self.conv("icons")
        self.assert_said("1 folder inside it, such as inner", "1 picture whose name begins with a dot, such as .b.png")
        self.assertEqual(len(self.said.splitlines()), 2)

    def test_the_earlier_value_of_an_option(self):
        self.conv("a.png", "-o", "a.h", "-o", "b.h")
        self.assert_said("--output takes one value, so 'b.h' replaces 'a.h'")
        self.conv_lines(["defaults --size 8x8 --size 9x9", "a.png --rotate 90 --rotate 180"])
        self.assert_said("lines.lcd:1: note: --size takes one", "lines.lcd:2: note: --rotate takes one")
        self.conv_lines(["defaults --size 8x8", "a.png --size 9x9 --size 9x9 --invert --invert=no"])
        self.assertEqual(self.said, "")

    def test_defaults_that_no_command_takes(self):
        self.conv_lines(["defaults --px 9 --flip h -d sim", "a.png", "defaults --invert"])
        self.assert_said("lines.lcd:1: note: --px has no effect", "lines.lcd:3: note: --invert has no effect")
        self.assertEqual(len(self.said.splitlines()), 2)
