"""lcdpush on the simulator."""
import os
import re
import subprocess

from harness import SAMPLES, Case, drawn_frames, needs, noise, rows_of
from PIL import Image

SIM = ["-p", "wg12232a", "-d", "sim"]


def pbm(image):
    return b"P4\n%d %d\n" % image.size + bytes(255 - byte for byte in image.tobytes())


class Push(Case):
    def frames(self, *words, **more):
        return drawn_frames(self.push(*words, **more).decode())

    def test_a_small_picture_is_centred_and_clear_blanks(self):
        expected = Image.new("1", (122, 32), 1)
        expected.paste(noise(1, 20, 10), (51, 11))
        self.assertEqual(
            self.frames(*SIM, self.save("a.png", noise(1, 20, 10))), [rows_of(expected)]
        )
        for panel in ("wg12232e", "wg128128a", "wh2004a"):
            self.assertNotIn("#", "".join(self.glass("clear", "-p", panel)))

    def test_the_glass_equals_lcdconvs_preview(self):
        for panel in ("wg12232e", "wg128128a,hp=7", "wh2004a"):
            self.push("-p", panel, "-d", "sim", SAMPLES / "photo.jpg", "--snapshot", "glass.png")
            self.assertEqual(
                self.read("glass.png"), self.conv("-p", panel, SAMPLES / "photo.jpg", "-f", "png")
            )

    def test_bad_wiring_is_refused(self):
        for panel, wiring, phrase in (
            ("wg12232a", "e1=c0", "c0 is used twice"),
            ("wg12232a", "cs1=c5", "e1 and e2"),
            ("wg12232a", "e2=none", "needs a pin"),
            ("wg12232a", "bus=4", "HD44780"),
            ("wh2004a", "bus=4,e1=d0", "toggles"),
            ("wh2004a", "rs=c8", "not one of"),
        ):
            self.push("clear", "-p", panel, "-d", "sim", "--wiring", wiring, status=2)
            self.assert_said(phrase)
        self.push("clear", *SIM, "--wiring", "rw=none", "--verify", status=2)

    def test_a_wrong_value_in_a_list_is_named_by_its_key(self):
        for option, value, phrase in (
            ("-p", "wg128128a,stride=32,hp=9", "wg128128a: hp: '9' is not"),
            ("-p", "wg128128a,hp=6,pitch=9", "wg128128a: 'pitch' is not"),
            ("--wiring", "e1=c5,rs=c8", "--wiring: rs: 'c8' is not"),
            ("--wiring", "bus=5", "--wiring: bus: '5' is not"),
            ("-d", "sim,chip=ft232h,seed=x", "--device: seed: 'x' is not"),
            ("-d", "FT1234,channel=c", "--device: channel: 'c' is not"),
        ):
            self.push("clear", *SIM, option, value, status=2)
            self.assert_said(phrase)
        self.write("a.h", "/* lcdkit: version=1,size=8 */\nchar a[] = {0};")
        self.conv("decode", "a.h", status=1)
        self.assert_said("cannot be read: size: '8'")

    def test_a_picture_larger_than_the_panel_gets_a_note(self):
        picture = noise(1, 126, 32)
        self.assertEqual(
            self.frames(*SIM, self.save("a.png", picture), "--size", "126x32"),
            [rows_of(picture.crop((2, 0, 124, 32)))],
        )
        self.assert_said("only the middle")

    def test_a_stream_shows_every_frame_and_skips_none(self):
        images = [noise(seed // 2, 122, 32) for seed in range(40)]
        self.assertEqual(
            self.frames("stream", *SIM, stdin=b"".join(map(pbm, images))),
            [rows_of(image) for image in images],
        )
        self.assertEqual(
            len(
                self.frames(
                    "stream", *SIM, "--fps", 200, stdin=b"P2 1 1 9 0\nP3 1 1 9 9 9 9\nP1 1 1 1"
                )
            ),
            3,
        )

    def test_a_frame_shows_before_the_next_begins(self):
        process = self.start("lcdpush", "stream", *SIM, stdout=subprocess.PIPE)
        for seed in range(3):
            process.stdin.write(pbm(noise(seed, 122, 32)))
            lines = b"".join(process.stdout.readline() for _ in range(18))
            self.assertEqual(drawn_frames(lines.decode()), [rows_of(noise(seed, 122, 32))])

    def test_latest_drops_stale_frames(self):
        images = [noise(seed, 122, 32) for seed in range(100)]
        self.write("frames.pbm", b"".join(map(pbm, images)))
        shown = drawn_frames(
            self.sh("lcdpush stream -p wg12232a -d sim --latest < frames.pbm").decode()
        )
        self.assertEqual(shown, [rows_of(images[-1])])

    def test_a_broken_stream_names_the_frame(self):
        for tail in (b"P4\n8 8\nabc", b"GIF89a"):
            self.assertEqual(
                len(self.frames("stream", *SIM, stdin=pbm(noise(1, 8, 8)) + tail, status=1)), 1
            )
            self.assert_said("frame 2")

    def test_a_stream_of_text(self):
        expected = [
            self.dots("text", "-p", "wg12232a", text) for text in ("one", "two\n2", "three")
        ]
        for text in (
            "one\ftwo\n2\fthree",
            "one\n\f\ntwo\n2\n\f\nthree\n\f\n",
            "one\r\n\f\r\ntwo\r\n2\fthree\f",
        ):
            self.assertEqual(self.frames("stream", "--text", *SIM, stdin=text.encode()), expected)
        self.push(
            "stream",
            "--text",
            *SIM,
            stdin=b"".join(b"x\n" * count + b"\f" for count in range(5, 30)),
        )
        self.assertEqual(self.said.count("\n"), 1)

    def test_the_dither_holds_still_where_the_picture_does(self):
        first = Image.linear_gradient("L").resize((122, 32))
        second = first.copy()
        second.paste(40, (0, 0, 10, 10))
        shown = self.frames(
            "stream",
            *SIM,
            stdin=b"".join(b"P5 122 32 255\n" + image.tobytes() for image in (first, second)),
        )
        self.assertNotEqual(shown[0], shown[1])
        self.assertEqual([row[10:] for row in shown[0]], [row[10:] for row in shown[1]])

    def test_animations_and_slide_shows_play_every_frame(self):
        images = [noise(seed, 122, 32) for seed in range(4)]
        self.save(
            "a.gif",
            images[0].convert("L"),
            save_all=True,
            append_images=[image.convert("L") for image in images[1:3]],
            duration=20,
        )
        self.assertEqual(
            self.frames(*SIM, "a.gif", self.save("b.png", images[3]), "--delay", "10ms"),
            [rows_of(image) for image in images],
        )
        looped = self.sh("lcdpush -p wg12232a -d sim a.gif --loop | head -n 90")
        self.assertEqual(drawn_frames(looped.decode()), [rows_of(images[i % 3]) for i in range(5)])

    def test_watch_follows_saves_and_renames_and_survives_half_a_file(self):
        def wait_for_picture(seed):
            self.wait_for(
                lambda: (self.dir / "glass.pbm").exists()
                and rows_of(self.read("glass.pbm")) == rows_of(noise(seed, 122, 32))
            )

        process = self.start(
            "lcdpush",
            *SIM,
            self.save("a.png", noise(1, 122, 32)),
            "--watch",
            "--snapshot",
            "glass.pbm",
        )
        wait_for_picture(1)
        self.write("a.png", self.read("a.png")[:100])
        self.assertIn(b"a.png", process.stderr.readline())
        wait_for_picture(1)
        self.save("a.png", noise(2, 122, 32))
        wait_for_picture(2)
        os.rename(self.dir / self.save("b.png", noise(3, 122, 32)), self.dir / "a.png")
        wait_for_picture(3)
        process.terminate()
        self.assertEqual(process.wait(60), 0)

    def test_stats_and_refresh(self):
        self.write("a.lcd", "clear\nwait 30ms\nclear\n")
        cycles = []
        for words in ([], ["--refresh", "1ms"]):
            self.push("batch", "a.lcd", *SIM, "--stats", *words)
            cycles.append(int(re.search(r"frames: 2, (\d+) bus cycles", self.said)[1]))
        self.assertEqual(cycles[0], 2 * 4 * (2 + 61) + 1)
        self.assertGreaterEqual(cycles[1], 2 * cycles[0])

    def test_verify_says_where_it_differs(self):
        self.push(
            "pattern", "solid", "-p", "wg12232a", "-d", "sim,stuck-low=db6", "--verify", status=4
        )
        self.assert_said("chip 1 at x 0, y 0", "wrote 0xFF and read 0xBF")
        self.push("clear", "-p", "wg12232a", "-d", "sim,silent=2", "--verify", status=4)
        self.assert_said("244 of 488", "chip 2 at x 61")

    def test_the_doctor(self):
        self.assertRegex(self.push("doctor", *SIM), rb"(?s)cannot see contrast.*no fault found")
        self.push("doctor", "-p", "wh2004a", "-d", "sim,short=db1+db2", status=4)
        self.assert_said("DB1 and DB2", "I2C switch")

    def test_the_simulator_can_be_unplugged(self):
        words = [SAMPLES / "logo.png", "-p", "wg12232a", "-d", "sim,unplug=4"]
        self.push(*words, status=3)
        self.assertEqual(self.frames(*words, "--reconnect"), [self.dots(SAMPLES / "logo.png")])
        while_opening = [*words[:-1], "sim,unplug=2,seed=3", "--reconnect"]
        self.assertEqual(self.frames(*while_opening), [self.dots(SAMPLES / "logo.png")])

    def test_patterns(self):
        for panel, width, height in (
            ("wg12232a", 122, 32),
            ("wg128128a", 128, 128),
            ("wh2004a", 100, 32),
        ):
            self.assertEqual(
                self.glass("pattern", "border", "-p", panel),
                ["#" * width] + ["#" + "." * (width - 2) + "#"] * (height - 2) + ["#" * width],
            )
            self.assertEqual(
                self.glass("pattern", "checker", "-p", panel),
                ["#." * (width // 2), ".#" * (width // 2)] * (height // 2),
            )
            mark = self.glass("pattern", "orientation", "-p", panel)
            self.assertTrue(mark != mark[::-1] and mark != [row[::-1] for row in mark])
        self.assertEqual(
            self.glass("pattern", "chips", "-p", "hd44780:40x4"),
            self.dots("text", "-p", "hd44780:40x4", "CHIP 1\n\nCHIP 2"),
        )
        halves = self.glass("pattern", "chips", "-p", "wg12232a")
        self.assertNotEqual([row[:61] for row in halves], [row[61:] for row in halves])
        last_page = self.glass("pattern", "rom", "-p", "wh2004a,rom=a02", "--delay", 0)
        self.assert_said("ðñòó is rom=a02")
        self.assertEqual(
            last_page,
            self.dots("text", "-p", "wh2004a,rom=a02", "E0 àáâãäåæçèéêëìíîï\nF0 ðñòóôõö÷øùúûüýþÿ"),
        )
        self.push("pattern", "rom", *SIM, status=2)

    def test_the_wiring_guide_follows_the_wiring_in_force(self):
        guide = self.push(
            "wiring", "-p", "wh2004a", "--wiring", "bus=4,rs=d1,e1=!d2,rw=none"
        ).decode()
        for line in (
            r"4 +RS +rs +U1 pin 18; U1 pin 2 to d1 \(ADBUS1\)",
            r"5 +R/W +rw +ground",
            r"6 +E +e1 +U1 .* to d2 \(ADBUS2\), inverted",
            r"7 +DB0 +db0 +leave open",
            "74HCT245",
        ):
            self.assertRegex(guide, line)
        self.assertRegex(self.push("wiring", "-p", "lc7981:240x128").decode(), r"cs1 +U1 .* to c5")

    @needs("sigrok-cli")
    def test_sigrok_decodes_a_trace_to_the_bytes_sent(self):
        for panel, strobe in (("lc7981:64x16", "e1"), ("sed1520:40x8", "e1")):
            size = tuple(map(int, panel.split(":")[1].split("x")))
            self.push(
                self.save("a.png", noise(1, *size)), "-p", panel, "-d", "sim", "--trace", "a.vcd"
            )
            decoder = f"parallel:clk={strobe}:clock_edge=falling:" + ":".join(
                f"d{bit}=db{bit}" for bit in range(8)
            )
            # Some builds of sigrok-cli crash as they exit, so only its output counts.
            output = self.call(
                "sigrok-cli", "-i", "a.vcd", "-P", decoder, "-A", "parallel=items", status=None
            )
            decoded = bytes(int(line.split()[-1], 16) for line in output.decode().splitlines())
            # The decoder reports a byte when the next one begins, so the last is missing.
            self.assertIn(self.conv("a.png", "-p", panel, "-f", "bin")[:-1], decoded)
