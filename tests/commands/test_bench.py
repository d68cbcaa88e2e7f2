"""Faults of a real bench on the simulator, and the controllers' rarer modes."""
import re

from harness import SAMPLES, SOURCE, Case, drawn_frames, frames_of
from test_text import typed


class Bench(Case):
    def test_active_high_selects_swap_the_halves_and_the_doctor_gives_the_way_out(self):
        words = ["-p", "wg12232e", "-d", "sim,selects=high"]
        right = self.glass("-p", "wg12232e", SAMPLES / "logo.png")
        shown = drawn_frames(self.push(*words, SAMPLES / "logo.png").decode())
        self.assertEqual(shown, [[row[61:] + row[:61] for row in right]])
        self.push("doctor", *words, status=4)
        cure = re.search(r"--wiring '(.*)'", self.said)[1]
        shown = drawn_frames(self.push(*words, "--wiring", cure, SAMPLES / "logo.png").decode())
        self.assertEqual(shown, [right])

    def test_the_doctor_times_the_adapter_and_ends_with_a_report(self):
        for device, ns in (("sim", 50), ("sim,gpio=200", 200), ("sim,gpio=45", 45), ("sim,chip=ft2232d", 250)):
            report = self.push("doctor", "-p", "mc122032c6w", "-d", device).decode()
            self.assertRegex(report, rf"(?s)versions: lcdkit .*libftdi .*adapter: .*wiring: .*status: +0x60 0x60\ntiming: +{ns} ns")
            self.assertEqual("under the 50 ns" in report, ns < 50)
        report = self.push("doctor", "-p", "wh2004a", "-d", "sim,silent=all", status=4).decode()
        self.assertRegex(report, "(?s)status: +0xFF.*result: +no panel")

    def test_off_in_a_script_and_with_the_clock(self):
        self.write("s.lcd", "pattern solid\noff\npattern solid\noff")
        for words in (["wg128128a"], ["wh2004a"], ["wg12232e", "--wiring", "cl=c7"]):
            frames = drawn_frames(self.push("batch", "s.lcd", "-d", "sim", "-p", *words).decode())
            self.assertEqual(["#" in "".join(frame) for frame in frames], [True, False] * 2)

    def test_the_western_rom_and_part_numbers(self):
        codes = self.conv("text", "-p", "hd44780:8x1,rom=st7066-0b", "éü°\\~ñ", "-f", "bin")[64:]
        self.assertEqual(codes, b"\x82\x81\xb2\\~\x9b  ")
        for panel, noted in (("WH2004A-YYH-JT", 1), ("WH2004A-TMI-ET", 1), ("WH2004A-YYH-CT", 0), ("wh2004a", 0), ("WH2004A-TMI-ET,rom=st7066-0b", 0)):
            self.conv("text", "-p", panel, "x")
            self.assertEqual(self.said.count("ends in CT"), noted)

    def test_tall_cells_and_an_external_rom(self):
        words = ["text", "--mode", "char", "-p", "lc7981:48x36,vp=16,rom=external", "é\\\nb"]
        self.assertEqual(self.conv(*words, "-f", "bin"), b"\xe9\\    b     ")
        blank = ["." * 48]
        expected = typed(["é\\"], 48, 8, 8) + blank * 8 + typed(["b"], 48, 8, 8) + blank * 8
        self.assertEqual(self.glass(*words), expected + blank * 4)
        self.conv(*words, "-o", "t.h")
        self.assertEqual(self.dots("decode", "t.h"), expected)
        for panel in ("wg128128a,vp=17", "wg128128a,ram=1k", "wg128128a,ram=lots", "wh2004a,rom=external"):
            self.conv("text", "x", "-p", panel, status=2)

    def test_text_scrolls_in_character_mode_with_its_cursor(self):
        self.write("t.txt", "".join(f"{number} {'abcdefghijklm'[number % 13] * 9}\n" for number in range(60)))
        words = ["text", "--file", "t.txt", "--scroll", "--mode", "char", "-p", "lc7981:128x36,ram=1k", "--delay", "1ms"]
        expected = [frame + ["." * 128] * 4 for frame in frames_of(self.conv(*words, "-f", "pbm"))]
        for frame in expected:
            frame[7] = frame[7][:120] + "#" * 8
        shown = self.push(*words, "-d", "sim", "--verify", "--stats", "--cursor", "line", "--cursor-at", "15,0")
        self.assertEqual(drawn_frames(shown.decode()), expected)
        self.assertLess(int(re.search(r"(\d+) bus cycles", self.said)[1]), 50 * len(expected))

    def test_the_udev_rule_works_without_plugdev(self):
        rules = re.findall("^SUBSYSTEM.*", (SOURCE / "packaging/60-lcdkit.rules").read_text(), re.M)
        self.assertTrue([rule for rule in rules if "uaccess" in rule and "GROUP" not in rule])
