"""lcdpush over I2C: on the simulator, over the stand-in libusb, and over the stand-in /dev/i2c-N."""
import json
import random
import re
import signal
import sys
import unittest
from pathlib import Path

from harness import BUILD, SANITIZED, TESTS_ALL, Case, needs, noise, rows_of

LINUX_BUS = "/dev/i2c-77"
OLEDS = {"ssd1306": (128, 64), "ssd1306:128x32": (128, 32), "ssd1306:64x48": (64, 48), "ssd1306:72x40": (72, 40), "sh1106": (128, 64)}
SIZES = {**OLEDS, "wh2004a": (100, 32)}
BACKPACKS = ("ywrobot", "lcm1602", "mjkdz", "lcdxio")
# The chip of an FTDI adapter, or the kind of a Linux adapter.
LINKS = ("ft232h", "ft2232h", "i2c", "short", "smbus", "smbus-bytes")
LUMA = Path(__file__).with_name("luma_draw.py")


class Bench(Case):
    def plug(self, panel, link="i2c", module="", wiring="bus=i2c"):
        for old in self.dir.glob("state*"):
            old.unlink()
        self.panel = panel
        self.bench = {
            "LD_PRELOAD": str(BUILD / "tests/libfake-usb.so"),
            "FAKE_USB_STATE": str(self.dir / "state"),
            "FAKE_USB_DEVICES": f"{link}:A" if link.startswith("ft") else "",
            "FAKE_USB_PANEL": panel,
            "FAKE_USB_WIRING": wiring,
            "FAKE_USB_SIM": f"sim,{module or 'seed=3'}",
            "FAKE_I2C_ADAPTER": link,
            "LCDKIT_PANEL": panel,
            "LCDKIT_WIRING": wiring,
            "LCDKIT_DEVICE": "A" if link.startswith("ft") else LINUX_BUS,
        }

    def picture(self, seed):
        image = noise(seed, *SIZES.get(self.panel) or map(int, self.panel.split(":")[1].split("x")))
        if self.panel == "wh2004a":
            for cell in range(80):
                image.paste(noise(seed % 5 + (cell * cell + seed) % 7, 5, 8), (cell % 20 * 5, cell // 20 * 8))
        return image

    def send(self, *words, status=0, stdin=b"", **more):
        self.output = self.push(*words, status=status, stdin=stdin, env={**self.bench, **more}).decode()
        return json.loads(self.read("state.json")) if (self.dir / "state.json").exists() else None

    def assert_shows(self, image, *words, **more):
        report = self.send(self.save("a.png", image), "--dither", "none", *words, **more)
        self.assertEqual(rows_of(self.read("state.pbm")), rows_of(image))
        self.assertEqual((report["violation"], report["oddities"]), ("", 0))
        return report


class Links(Bench):
    def test_random_sequences_arrive_from_any_state_and_no_later_run_blanks(self):
        for index, panel in enumerate(SIZES):
            for link in LINKS:
                for seed in range(1, 5) if TESTS_ALL else [index % 4 + 1]:
                    chance = random.Random(f"{panel}{link}{seed}")
                    backpack = "" if panel in OLEDS else f",backpack={BACKPACKS[seed - 1]}"
                    with self.subTest(panel=panel, link=link, seed=seed):
                        self.plug(panel, link, f"seed={chance.randrange(1000)}", f"bus=i2c{backpack}")
                        frames = [self.picture(chance.randrange(1000))]
                        for _ in range(chance.randrange(1, 4)):
                            frames.append(self.changed(frames[-1], chance))
                        stream = b"".join(b"P5 %d %d 255\n" % each.size + each.convert("L").tobytes() for each in frames)
                        report = self.send("stream", "--dither", "none", stdin=stream)
                        self.assertEqual((report["violation"], report["oddities"]), ("", 0))
                        self.assertEqual(rows_of(self.read("state.pbm")), rows_of(frames[-1]))
                        if seed == 1:
                            verify = [] if panel.startswith("ssd") or (panel, link) == ("sh1106", "smbus-bytes") else ["--verify"]
                            self.assertEqual(self.assert_shows(self.picture(seed), *verify)["blankings"], 0)

    def changed(self, image, chance):
        if self.panel not in OLEDS:
            return self.picture(chance.randrange(1000))
        image = image.copy()
        for _ in range(chance.choice([1, 3, 30])):
            image.paste(noise(chance.random(), chance.randint(1, 20), chance.randint(1, 12)), tuple(map(chance.randrange, image.size)))
        return image

    def test_the_next_run_recovers_from_kill_9(self):
        for panel in ("ssd1306", "sh1106", "wh2004a"):
            for at in range(60, 2400, 97):
                with self.subTest(panel=panel, at=at):
                    self.plug(panel, "ft232h")
                    self.send(self.save("a.png", self.picture(1)), status=-signal.SIGKILL, FAKE_USB_KILL_AT=str(at))
                    self.send(self.save("a.png", self.picture(2)), "--dither", "none")
                    self.assertEqual(rows_of(self.read("state.pbm")), rows_of(self.picture(2)))

    def test_only_the_usual_addresses_or_the_given_one_are_written(self):
        for panel, module, given, status, written in (
            ("ssd1306", "0x3c", "", 0, "3c "), ("ssd1306", "0x3d", "", 0, "3c 3d "), ("ssd1306", "0x3e", "", 3, "3c 3d "),
            ("ssd1306", "0x3c", ",address=0x3d", 3, "3d "), ("wh2004a", "0x3f", "", 0, "3f "), ("wh2004a", "0x20", "", 3, ""),
            ("wh2004a", "0x20", ",address=0x20", 0, "20 "),
        ):
            self.plug(panel, module=f"address={module}", wiring=f"bus=i2c{given}")
            self.assertEqual(self.send("clear", status=status)["written_to"], written)
            self.assertEqual(self.send("doctor", status=4 if status else 0)["written_to"], written)

    def test_usb_bridges_get_whole_frames_at_the_second_address(self):
        for link in ("cp2112", "hid-ft260"):
            for panel, address in (("ssd1306", "0x3d"), ("ssd1306:128x32", "0x3c"), ("sh1106", "0x3d"), ("wh2004a", "0x3f")):
                with self.subTest(link=link, panel=panel):
                    self.plug(panel, link, f"address={address}")
                    self.assert_shows(self.picture(1), *([] if panel.startswith("ssd") else ["--verify"]))

    def test_on_a_cp2112_a_missing_device_is_no_stuck_line(self):
        self.plug("ssd1306", "cp2112", "address=0x3e")
        self.send("clear", status=3)
        self.assert_said("nothing acknowledges")
        self.assertNotIn("ack=no", self.said, "this adapter would refuse it")
        self.send("doctor", status=4)
        self.assert_shows(self.picture(1), "--wiring", re.search("--wiring '(.*)'", self.said)[1])

    def test_small_oleds_are_driven_as_u8g2_drives_them(self):
        # The first column, the COM pins and the display offset of its u8x8_d_*.c files.
        for panel, column, com, offset in (
            ("ssd1306:64x32", 32, "alternate", 0), ("ssd1306:96x16", 0, "sequential", 0), ("ssd1306:96x40", 0, "sequential", 0),
            ("ssd1306:48x64", 40, "alternate", 0), ("sh1106:72x40", 30, "alternate", 12), ("sh1106:64x32", 32, "alternate", 0),
        ):
            self.plug(panel)
            self.assert_shows(self.picture(1), FAKE_USB_PANEL=f"{panel},column={column},com={com},offset={offset}")

    def test_a_wrong_display_offset_shows(self):
        self.plug("sh1106:72x40")
        self.send(self.save("a.png", self.picture(1)), "--dither", "none", "-p", "sh1106:72x40,offset=0")
        self.assertEqual(rows_of(self.read("state.pbm")), ["." * 72] * 12 + rows_of(self.picture(1))[:28])

    def test_a_device_that_the_kernel_holds_is_left_alone(self):
        self.plug("ssd1306")
        for command in ("clear", "doctor"):
            self.assertEqual(self.send(command, status=3, FAKE_I2C_HELD="0x3c")["bytes"], 0)
            self.assert_said("a driver of the kernel holds the address 0x3c")

    def test_each_failure_has_its_own_message(self):
        for link, module, words, status, phrases in (
            ("i2c", "", ["-d", "/dev/i2c-78"], 3, ["does not exist", "modprobe i2c-dev"]),
            ("denied", "", [], 3, ["no permission", "usermod -aG i2c"]),
            ("mangling", "ack=no", [], 3, ["nothing acknowledges", "0x3c or 0x3d", "ack=no"]),
            ("i2c", "", ["--wiring", "ack=no"], 2, ["always stops at a missing acknowledgement"]),
            ("i2c", "stuck-low=sda", [], 4, ["stuck low"]),
            ("i2c", "", ["-d", "/dev/null"], 2, ["is not an I2C bus"]),
            ("i2c", "", ["--wiring", "address=0x78"], 2, ["8-bit form", "0x3c"]),
            ("i2c", "", ["--verify"], 2, ["cannot be read over I2C"]),
            ("i2c", "", ["-p", "wg12232a"], 2, ["cannot be on I2C"]),
            ("i2c", "", ["-p", "ssd1306:88x48"], 2, ["ssd1306:88x48,column=20,com=alternate"]),
        ):
            self.plug("ssd1306", link, module)
            self.send("clear", *words, status=status)
            self.assert_said(*phrases)

    def test_a_linux_bus_is_never_guessed(self):
        self.plug("ssd1306")
        del self.bench["LCDKIT_DEVICE"]
        self.send("clear", status=3)
        self.assert_said("never guessed")
        self.assertFalse((self.dir / "state").exists())

    def test_a_module_that_never_acknowledges(self):
        for link in ("ft232h", "mangling"):
            self.plug("ssd1306", link, "ack=no", "ack=no")
            self.assert_shows(self.picture(1))

    def test_contrast_backlight_and_off(self):
        for panel in ("ssd1306", "sh1106"):
            self.plug(panel)
            self.assertEqual(self.assert_shows(self.picture(1), "--contrast", "17")["contrast"], 17)
            self.send("off")
            self.assertNotIn("#", "".join(rows_of(self.read("state.pbm"))))
        for backpack in BACKPACKS:
            self.plug("wh2004a", wiring=f"backpack={backpack}")
            self.assertEqual([self.send(*words)["is_lit"] for words in (["clear"], ["clear", "--backlight", "off"], ["clear"], ["off"])], [1, 0, 1, 0])

    def test_reconnect_starts_the_panel_again_and_redraws(self):
        for link in ("i2c", "ft232h"):
            self.plug("ssd1306", link)
            image = self.picture(1)
            env = {**self.bench, "FAKE_USB_GONE": str(self.dir / "gone")}
            process = self.start("lcdpush", self.save("a.png", image), "--watch", "--reconnect", env=env)
            self.wait_for(lambda: (self.dir / "state.pbm").exists() and rows_of(self.read("state.pbm")) == rows_of(image))
            self.write("gone", "")
            said = process.stderr.readline() + process.stderr.readline()
            self.assertIn(b"waiting", said)
            self.assertNotIn(b"--reconnect", said)
            for name in ("state.pbm", "gone"):
                (self.dir / name).unlink()
            self.wait_for(lambda: (self.dir / "state.pbm").exists() and rows_of(self.read("state.pbm")) == rows_of(image))
            process.terminate()
            self.assertEqual(process.wait(), 0)

    @needs("sigrok-cli")
    def test_sigrok_decodes_a_trace_to_the_bytes_of_the_picture(self):
        for link in ("i2c", "ft232h", "ft2232h"):
            self.plug("ssd1306:64x48", link)
            self.assert_shows(self.picture(1), "--trace", "t.vcd")
            decoded = self.call(*"sigrok-cli -I vcd -i t.vcd -P i2c:scl=scl:sda=sda -A i2c=address-write:data-write:warnings".split()).decode()
            sent = " ".join(re.findall(r"write: (\w\w)", decoded))
            self.assertIn(f"3C 00 21 20 5F 22 00 05 3C 40 {self.hex('-p', self.panel, 'a.png')} 3C", sent)


class Doctor(Case):
    def doctor(self, panel, module, status, *words):
        return self.push("doctor", "-p", panel, "--wiring", "bus=i2c", "-d", f"sim,{module}", *words, status=status).decode()

    def test_faults_of_the_wires(self):
        for fault, phrase in (
            ("silent=all", "nothing answers"), ("open=scl", "nothing answers"), ("ack=no", "ack=no"),
            ("address=0x22", "address=0x22"), ("stuck-low=sda", "SDA (d1) is stuck low"), ("stuck-high=sda", "SDA (d1) is stuck high"),
            ("stuck-low=scl", "SCL (d0) is stuck low"), ("stuck-high=scl", "SCL (d0) is stuck high"),
            ("open=d2", "d1 is not joined to d2"), ("short=scl+sda", "a short between the two"),
        ):
            for panel in ("ssd1306", "sh1106", "1602"):
                for chip in ("ft232h", "ft4232h"):
                    self.doctor(panel, f"chip={chip},{fault}", 4)
                    self.assert_said(phrase)

    def test_a_panel_that_is_held_in_reset_shows_nothing(self):
        for words in (["-p", "wg128128a"], ["-p", "wg128128a", "--wiring", "res=none"], ["-p", "ssd1306", "--wiring", "ack=no"]):
            for device, shows in (("sim", True), ("sim,stuck-low=res", False)):
                glass = self.push("pattern", "checker", *words, "-d", device, "--snapshot", "-")
                self.assertEqual("#" in "".join(rows_of(glass)), shows, words)
        for panel in ("wh2004a", "mc122032c6w"):
            self.push("clear", "-p", panel, "-d", "sim,stuck-low=res", status=2)
            self.assert_said("has no res line")

    def test_it_tells_the_two_oleds_apart_from_any_state(self):
        for seed in range(12):
            for named in ("ssd1306", "sh1106"):
                for real in ("ssd1306", "sh1106"):
                    module = f"seed={seed}" + (f",module={real}" if real != named else "")
                    self.doctor(named, module, 0 if named == real else 4)
                    self.assertEqual(f"give -p {real}" in self.said, named != real)

    def test_the_wiring_that_it_prints_works(self):
        for seed in range(6):
            for backpack in ("mjkdz", "lcdxio"):
                module = f"seed={seed},backpack={backpack}"
                self.doctor("1602", module, 4)
                wiring = re.search("--wiring '(.*)'", self.said)[1]
                self.assertEqual(wiring, f"bus=i2c,backpack={backpack}")
                self.push("text", "Hi", "-p", "1602", "-d", f"sim,{module}", "--wiring", wiring, "--verify")
            self.assertIn("hint: the backlight", self.doctor("1602", f"seed={seed},backpack=lcm1602", 0))
            self.assertNotIn("hint", self.doctor("1602", f"seed={seed}", 0))

    def test_the_wiring_guide_warns_of_the_voltages(self):
        self.assertIn(b"up to 5 V, which is too much", self.push("wiring", "-p", "1602", "--wiring", "bus=i2c"))
        self.assertIn(b"at most 3.3 V", self.push("wiring", "-p", "sh1106"))


@needs("/usr/lib/python3/dist-packages/luma/oled", "/usr/lib/python3/dist-packages/luma/lcd")
@unittest.skipIf(SANITIZED, "Python cannot preload a library that was built with a sanitizer")
class Luma(Bench):
    """The models are right if a driver that knows nothing of them draws correctly."""

    def test_oled(self):
        for panel in ("ssd1306", "ssd1306:128x32", "ssd1306:64x48", "ssd1306:64x32", "sh1106"):
            self.plug(panel)
            # luma does not expect a chip that scrolls, or that waits for the arguments of a command.
            self.send("clear")
            self.call(sys.executable, LUMA, "i2c", panel.split(":")[0], self.save("a.png", self.picture(4)), env=self.bench)
            self.assertEqual(rows_of(self.read("state.pbm")), rows_of(self.picture(4)))
            self.assertEqual(json.loads(self.read("state.json"))["violation"], "")

    def test_lcd(self):
        self.plug("wh2004a,rom=a00")
        self.send("clear")
        text = "Hello from luma\nRow 2\nRow 3: 21.5\nRow 4"
        self.call(sys.executable, LUMA, "i2c", "hd44780", text, env=self.bench)
        self.assertEqual(rows_of(self.read("state.pbm")), self.dots("text", "-p", "wh2004a,rom=a00", text))
