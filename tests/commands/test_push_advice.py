"""What lcdpush proposes is tried: the complaint must go away, and must not be proposed again."""
import re

from harness import Case, noise, rows_of


class Advice(Case):
    def advised(self, pattern, *words, status):
        """The part of the output or the messages that `pattern` captures."""
        text = " ".join((self.push(*words, status=status).decode() + self.said).split())
        self.assertRegex(text, pattern)
        return re.search(pattern, text)[1]

    def assert_quiet(self, phrase, *words, status=0):
        self.assertNotIn(phrase, " ".join((self.push(*words, status=status).decode() + self.said).split()))

    def test_the_guess_for_an_oled_of_unknown_wiring(self):
        for name, width, height, keys in (
            ("ssd1306", 88, 48, "column=20,com=alternate"), ("ssd1306", 128, 8, "column=0,com=sequential"),
            ("sh1106", 96, 64, "column=18,com=alternate"),
        ):
            panel = self.advised(r"guess -p (\S+)", "clear", "-p", f"{name}:{width}x{height}", "-d", "sim", status=2)
            self.assertEqual(panel, f"{name}:{width}x{height},{keys}")
            image = noise(1, width, height)
            self.assertEqual(self.glass(self.save("a.png", image), "--dither", "none", "-p", panel), rows_of(image))

    def test_the_other_oled_keeps_the_size(self):
        for named, real in (("ssd1306", "sh1106"), ("sh1106", "ssd1306")):
            device = ["-d", f"sim,module={real}"]
            panel = self.advised(r"give -p (\S+)", "doctor", "-p", f"{named}:72x40", *device, status=4)
            self.assertEqual(panel, f"{real}:72x40")
            self.assert_quiet("give -p", "doctor", "-p", panel, *device)

    def test_the_wiring_that_the_doctor_proposes_keeps_what_was_given(self):
        for panel, module, given, status in (
            ("1602", "address=0x22", "bus=i2c", 4),
            ("1602", "address=0x22,backpack=mjkdz", "backpack=mjkdz", 4),
            ("1602", "address=0x22,backpack=lcm1602", "address=0x22", 0),
            ("1602", "backpack=ywrobot", "backpack=lcm1602", 0),
            ("ssd1306", "address=0x3c", "address=0x3d", 4),
        ):
            words = ["doctor", "-p", panel, "-d", f"sim,{module}", "--wiring"]
            self.assert_quiet("give --wiring", *words, self.advised("give --wiring '(.*?)'", *words, given, status=status))

    def test_a_module_that_never_acknowledges(self):
        words = ["-p", "ssd1306", "-d", "sim,ack=no"]
        self.push("clear", *words, "--wiring", self.advised(r"add (\S+) to --wiring", "clear", *words, status=3))
        self.push("clear", *words, "--wiring", self.advised("give --wiring '(.*?)'", "doctor", *words, status=4))

    def test_the_seven_bit_address(self):
        words = ["clear", "-p", "ssd1306", "-d", "sim,address=0x3d", "--wiring"]
        self.push(*words, "address=" + self.advised(r"give (0x\w+)", *words, "address=0x7a", status=2))

    def test_adapters_with_few_pins(self):
        for panel in ("1602", "hd44780:40x4"):
            words = ["text", "Hi", "-p", panel, "-d", "sim,chip=ft4232h"]
            self.push(*words, "--wiring", self.advised(r"use --wiring (\S+)", *words, status=2))
        words = ["text", "Hi", "-p", "wg12232a", "-d", "sim,chip=ft2232d"]
        self.push(*words, "--wiring", self.advised(r"tie some off \(.*?(res=none)", *words, status=2))

    def test_four_data_lines(self):
        words = ["doctor", "-p", "1602", "-d", "sim,open=db0+db1+db2+db3"]
        self.push(*words, "--wiring", self.advised(r"give --wiring (bus=4)", *words, status=4))

    def test_reconnect(self):
        words = ["-p", "1602", "-d", "sim,unplug=4"]
        self.assert_quiet("--reconnect", "text", "Hi", *words, self.advised("use (--reconnect)", "text", "Hi", *words, status=3))
        self.assert_said("the adapter is back")
        self.assert_quiet("--reconnect", "text", "Hi", "-p", "1602", "-d", "sim,unplug=5", "--reconnect", status=3)
        self.assert_quiet("--reconnect", "doctor", *words, status=3)

    def test_a_picture_that_is_too_large(self):
        words = [self.dot_png(), "-p", "ssd1306", "-d", "sim"]
        self.advised("give a smaller (--size), or none", *words, "--size", "200x100", status=0)
        for size in ([], ["--size", "100x50"]):
            self.assert_quiet("--size", *words, *size)

    def test_timing(self):
        words = ["doctor", "-p", "wg12232a", "-d", "sim,gpio=25"]
        self.assert_quiet("give --timing", *words, "--timing", self.advised(r"give --timing (\d+)", *words, status=None))
        words = ["doctor", "-p", "wg12232a", "-d", "sim,open=rw"]
        self.assert_quiet("try --timing", *words, "--timing", self.advised(r"try --timing (\d+)", *words, status=4), status=4)

    def test_the_wiring_guide_does_not_propose_what_was_given(self):
        for panel, pattern, option in (
            ("wg12232e", "--wiring '(cs1=.*?)'", "--wiring"), 
            ("wh2004a", r"--wiring (e1=d7,db7=c1)", "--wiring"), ("wg128128a", r"-p (\S+stride=32)", "-p"),
        ):
            value = self.advised(pattern, "wiring", "-p", panel, status=0)
            words = [word for pair in {"-p": panel, option: value}.items() for word in pair]
            self.assert_quiet(value, "wiring", *words)
            self.push("clear", *words, "-d", "sim,selects=high" if "!" in value else "sim", "--verify")
        self.assert_quiet("cl=c7", "wiring", "-p", "wg12232e", "--wiring", self.advised("--wiring (cl=c7)", "wiring", "-p", "wg12232e", status=0))
        self.assert_quiet("add rom=", "wiring", "-p", "wh2004a," + self.advised(r"add (rom=a00)", "wiring", "-p", "wh2004a", status=0))

    def test_the_wiring_guide_says_when_its_table_is_for_another_variant(self):
        self.assertEqual(self.advised(r"another variant, the (\S+)\. Yours may differ in its backlight", "wiring", "-p", "WG12232A-TMI-V#A", status=0), "WG12232A-NGA-N")
        for panel in ("wg12232a", "wg12232a-nga-n", "WH2004A-YGH-CT#"):
            self.assert_quiet("another variant", "wiring", "-p", panel)
