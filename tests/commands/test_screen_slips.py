"""The mistakes of someone who writes a first screen file. Each message leads to the way out."""
from harness import SAMPLES, Case


class Slips(Case):
    def test_a_choice_that_misses_its_string_by_one_letter(self):
        self.write("s.csv", "key,en,pl\nstrength,Strength,Moc\nlevel1,Low,Niski\nok,Yes,Tak\n")
        for choices, notes in (("strenght,volume", 1), ("strength,volume", 0), ("level1,level2", 0), ("on,off", 0)):
            self.write("ui.lcd", f"strings s.csv\nvalue entry {choices}\nmenu entry\n")
            self.conv("screen", "-p", "wg12232a", "ui.lcd")
            self.assertEqual(self.said.count("ui.lcd:2: the choice 'strenght' has no string"), notes)
            self.assertEqual(self.said.count("note"), notes)

    def test_the_clock_as_a_condition(self):
        self.write("ui.lcd", "text Hot --if time_ms=0..500\n")
        self.conv("screen", "-p", "wg12232a", "ui.lcd", status=2)
        self.assertRegex(self.said, "ui.lcd:1: .*declare a value of your own")

    def test_a_size_in_dots_on_a_character_display(self):
        self.write("ui.lcd", f"image '{SAMPLES}/heart.png' --size 16x16\n")
        self.conv("screen", "-p", "1602", "ui.lcd", status=2)
        self.assertRegex(self.said, "ui.lcd:1: .*counts characters.* 16x2")

    def test_a_screen_file_without_the_command(self):
        self.write("ui.lcd", "text Hello\n")
        self.conv("-p", "wg12232a", "ui.lcd", status=1)
        self.assertIn("use 'lcdconv screen'", self.said)
