"""What the writers of headers and modules complain of. Each piece of advice is followed, and must help."""
import re

from harness import DEJAVU, Case, needs_toolchain, noise


class OutputAdvice(Case):
    def assert_quiet(self, *words):
        self.conv(*words)
        self.assertEqual(self.said, "")

    def proposal(self, pattern):
        self.assertRegex(self.said, pattern)
        return re.search(pattern, self.said)[1].split()

    def frames(self, count):
        return self.save("film.png", noise(1, 128, 64 * count)), "--tile", "128x64", "--layout", "pages"

    def test_an_array_that_is_too_large_for_an_avr(self):
        self.conv(*self.frames(32))
        self.assert_said("the array film has 32768 bytes", "at most 32767", "fewer or smaller frames")
        self.assert_quiet(*self.frames(32), "-f", "bin")
        self.assert_quiet(*self.frames(31))
        self.conv("font", "--scale", "9", "--for", "u8x8")
        self.assert_said("at most 32767", "fewer characters")
        self.assert_quiet("font", "--scale", "9", "--for", "u8x8", "--range", "digits")

    @needs_toolchain
    def test_the_limit_is_that_of_avr_gcc(self):
        for width, height, status in ((8 * 151, 217, 0), (8 * 128, 256, 1)):
            self.conv(self.save("a.png", noise(1, width, height)), "--layout", "rows-msb", "-o", "a.c")
            self.assertEqual("AVR" in self.said, bool(status))
            self.call("avr-gcc", "-mmcu=atmega2560", "-c", "a.c", status=status)

    def test_a_name_that_is_not_ascii_stays_and_gets_a_note(self):
        self.dot_png("лого.png")
        self.write("меню.txt", "a = A\n")
        self.write("шрифт.bdf", self.conv("font", "-f", "bdf"))
        self.assertIn(b" u043bu043eu0433u043e[8]", self.conv("лого.png"))
        for words in (["лого.png"], ["лого.png", "-f", "py"], ["font", "шрифт.bdf"], ["strings", "-p", "1602", "меню.txt"]):
            self.conv(*words)
            self.assert_quiet(*words, *self.proposal("give (--name)"), "logo")
        self.assert_quiet("лого.png", "-f", "bin")
        self.assert_quiet(self.dot_png("menu043b.png"))

    def test_a_name_that_the_option_cannot_change(self):
        self.write("art/лого.png", self.read(self.dot_png()))
        for words in (["art"], ["art", "dot.png", "--name", "a"], ["art", "--table", "--name", "a"]):
            self.conv(*words)
            self.assert_said("лого.png", "u043bu043eu0433u043e", "rename this file")
            self.assertNotIn("--name", self.said)
        self.conv("strings", "-p", "1602", self.write("m.csv", "name,en,Рус\na,A,B\n"))
        self.assert_said("column Рус", "u0420u0443u0441", "the heading of its column")
        self.assert_quiet("strings", "-p", "1602", self.write("m.csv", "name,en,ru\na,A,B\n"))

    def test_clashes(self):
        self.conv("strings", "-p", "1602", self.write("m.txt", "count = A\n"), status=1)
        self.assertRegex(self.said, "M_COUNT clashes.*; rename it\n")
        for words, name in ((["strings", "-p", "1602", self.write("lcdkit.txt", "flash = A\n")], []), (["font", "--for", "gfx"], ["--name", "GFXfont"])):
            self.conv(*words, *name, status=1)
            self.assert_quiet(*words, *self.proposal("another (--name)"), "other")
        self.conv("font", "--chars", "A", "--icons", "height=U+0042", status=2)
        self.assert_said("a label of its own")
        self.assert_quiet("font", "--chars", "A", "--icons", "my_icon=U+0042")
        self.conv(self.dot_png(), "--name", "size", status=2)
        self.assert_quiet("dot.png", "--name", *self.proposal(r"try (\w+)"))

    def test_several_pictures_as_xbm(self):
        files = self.dot_png(), self.dot_png("b.png")
        self.conv(*files, "-o", "a.xbm", status=1)
        self.assert_quiet(*files, *self.proposal(r"write a \.h file with (--layout [\w-]+)"), "-o", "a.h")
        self.conv(*files, "--for", "u8g2", "-o", "a.xbm", status=1)
        self.assert_said("write a .h file, which")

    def test_limits_of_libraries(self):
        self.conv(self.dot_png(), "--for", "glcd", "--size", "256x8", status=1)
        self.conv("dot.png", "--for", "glcd", *self.proposal("a smaller (--size)"), "255x8")
        self.conv("text", "-p", "4004", "--for", "liquidcrystal", "a\nb\nc", status=2)
        self.assert_quiet("text", *self.proposal(r"use (-p \S+)"), "--for", "liquidcrystal", "a\nb")

    def test_fonts(self):
        for words, pattern, value in (
            (["--cell", "6x8", "--for", "glcd", "--chars", "Wÿ"], r"with (--spacing \d)", []),
            (["--height", "12", "--chars", "A"], "give (--name)", ["a"]),
            (["--px", "12", "--chars", "iW", "-f", "bin"], "; (--cell) sets", ["16x16"]),
        ):
            self.conv("font", DEJAVU, *words)
            self.assert_quiet("font", DEJAVU, *words, *self.proposal(pattern), *value)
        rom = "font", DEJAVU, "-p", "wg128128a", "--chars", "W", "-f", "bin"
        self.conv(*rom, "--px", "12", status=1)
        self.assert_quiet(*rom, *self.proposal(r"give (--cell \w+) and no other size"))


class WholeScreens(Case):
    def test_a_bmp_file_that_is_smaller_than_the_panel_gets_a_note(self):
        words = (self.dot_png(), "-p", "ssd1306:96x16", "-o", "b.bmp")
        self.conv(*words)
        self.assert_said("has 8x8 dots", "give --size 96x16")
        self.conv(*words, "--size", "96x16")
        self.assertEqual((self.said, self.read("b.bmp")[18:26]), ("", bytes([96, 0, 0, 0, 16, 0, 0, 0])))

    def test_a_folder_gets_only_a_few_notes_about_invert(self):
        for i in "abcdefgh":
            self.write(f"dark/{i}.pbm", "P1 4 2 1111 1110")
        self.conv("dark", "-p", "ssd1306")
        self.assertEqual(self.said.count("glass is negative"), 5)
        self.assert_said("left out 3 more notes")
