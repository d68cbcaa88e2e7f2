"""'lcdconv firmware': its options, its comment, and files that have its name."""
import re

from advice import follow
from harness import Case


class Options(Case):
    def settings(self, words, **more):
        return dict(re.findall(r"^#define (LCD\w+) (\w+) /\*", self.conv("firmware", *words.split(), **more).decode(), re.M))

    def test_the_buffer_is_that_of_the_library_or_the_layout(self):
        for words, layout, stride, size, is_noted in [
            ("-p wg12232a --for u8g2", "PAGES", 128, 512, False),
            ("-p wg12232a --for gfx", "ROWS_MSB", 16, 512, False),
            ("-p wg128128a,hp=6,stride=32 --for u8g2", "ROWS_MSB", 16, 2048, False),
            ("-p wg12232a --layout rows-lsb", "ROWS_LSB", 16, 512, True),
            ("-p pcd8544", "PAGES", 84, 504, True),
        ]:
            with self.subTest(words):
                settings = self.settings(words)
                self.assertEqual([settings[f"LCD_{name}"] for name in ("LAYOUT", "STRIDE", "SIZE")], [f"LCD_LAYOUT_{layout}", str(stride), str(size)])
                self.assertNotIn("LCDKIT_CHIPS", settings)
                self.assertEqual("holds only the drawing code" in self.said, is_noted)

    def test_of_the_wiring_only_the_bus_applies(self):
        for words, message in [
            ("-p 1602 --wiring bus=i2c", "takes only bus=4 or bus=8"),
            ("-p 1602 --wiring bus=4,rs=d1", "takes only bus=4 or bus=8"),
            ("-p wg12232a --wiring bus=4", "only an HD44780 works on four data lines"),
        ]:
            self.conv("firmware", *words.split(), "-o", "lcd.h", status=2)
            self.assert_said("--wiring", message)
            self.assertFalse((self.dir / "lcd.h").exists())
        self.conv_lines(["defaults --wiring bus=4,rs=d1", "firmware -p 1602 -o a.h", "firmware -p wg12232a -o b.h"])
        self.assertIn(b"LCDKIT_DATA_LINES 4", self.read("a.h"))
        self.assertIn(b"LCDKIT_DATA_LINES 8", self.read("b.h"))

    def test_the_command_in_the_comment_makes_the_same_file(self):
        for words in "-p hd44780:40x4,rom=a02 --wiring bus=4", "-p wg128128a,hp=6 --mode char", "-p ssd1306 --for gfx":
            header = self.conv("firmware", *words.split())
            self.assertEqual(self.call(*re.search(rb"The command was:\n \* +(.*)", header)[1].split()), header)

    def test_check_and_depfile(self):
        words = ["firmware", "-p", "1602", "-o", "lcd.c"]
        self.conv(*words, "--depfile", "lcd.d")
        self.assertIn(b"lcd.c", self.read("lcd.d"))
        self.conv(*words, "--check")
        self.conv(*words, "--check", "--wiring", "bus=4", status=4)


class Comment(Case):
    def comment(self, panel):
        return self.conv("firmware", "-p", panel).decode().split("*/\n")[0].replace("\n * ", " ")

    def test_what_the_wiring_refers_to_follows_it(self):
        table, below = self.comment("wg12232e").rsplit("(see below)", 1)
        self.assertRegex(table, "CL +a clock of 2 kHz")
        self.assertIn("needs a clock of about 2 kHz on CL", below)
        self.assertIn("Pin 19 is the backlight anode", below)
        self.assertIn("Connect no other 128128A", self.comment("wg128128a"))
        self.assertNotIn("--wiring", self.comment("wg12232a"))

    def test_it_proposes_lcdpush_with_the_keys_and_only_where_that_works(self):
        self.assertIn("lcdpush stream -p wh2004a,rom=a02 -d sim", self.comment("wh2004a,rom=a02"))
        self.assertNotIn("lcdpush", self.comment("st7920"))


class SameName(Case):
    def is_library(self, *words):
        return b"lcd_init(" in self.conv(*words)

    def check_pictures_convert(self):
        command = "firmware -p wg12232a"
        converted = self.conv(*command.split())
        note = self.said
        self.assertEqual(converted, self.conv(*follow(command, "firmware => ./firmware", note)))
        self.assertEqual(self.said, "")
        self.assertTrue(self.is_library(*follow(command, "+ --for lcdkit", note)))
        # In a script, the name is looked up beside the script.
        self.write("a.lcd", f"{command} -f bin\n")
        (self.dir / "elsewhere").mkdir()
        self.assertEqual(self.conv("batch", "../a.lcd", cwd=self.dir / "elsewhere"), self.conv("./firmware", "-p", "wg12232a", "-f", "bin"))

    def test_a_picture_still_converts(self):
        self.dot_png("firmware")
        self.check_pictures_convert()
        self.assertIn(b"other[", self.conv("firmware", self.dot_png("other.png")))

    def test_a_folder_of_pictures_still_converts(self):
        (self.dir / "firmware").mkdir()
        self.dot_png("firmware/dot.png")
        self.check_pictures_convert()

    def check_the_command_runs(self):
        self.assertTrue(self.is_library("firmware", "-p", "wg12232a"))
        self.assertEqual(self.said, "")
        self.assertTrue(self.is_library("batch", self.write("a.lcd", "firmware -p wg12232a\n")))

    def test_a_program_is_not_in_the_way(self):
        self.write("firmware", b"\x7fELF\x01\x01\x01" + bytes(9) + b"\x02\x00\x53\x00" + bytes(200))
        self.check_the_command_runs()

    def test_a_source_folder_is_not_in_the_way(self):
        self.write("firmware/main.c", "const unsigned char logo[] = {1, 2, 3, 4, 5, 6, 7, 8};\n")
        (self.dir / "firmware/art").mkdir()
        self.dot_png("firmware/art/dot.png")
        self.check_the_command_runs()
