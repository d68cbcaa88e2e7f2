"""The built lcdpush, through the real libftdi1, over the stand-in libusb."""
import json
import os
import signal

from harness import BUILD, Case, noise, rows_of

SIZES = {
    "wg12232e": (122, 32),
    "wg12232a": (122, 32),
    "mc122032c6w": (122, 32),
    "wg128128a": (128, 128),
    "wh2004a": (100, 32),
}
FOUR_BIT = "bus=4,rs=d1,e1=d3,rw=none"
STROBES = 0x0600


class Usb(Case):
    def plug(self, devices="ft232h:A", panel="wg12232a", wiring=None):
        for old in self.dir.glob("state*"):
            old.unlink()
        self.panel = panel
        self.usb = {
            "LD_PRELOAD": str(BUILD / "tests/libfake-usb.so"),
            "FAKE_USB_STATE": str(self.dir / "state"),
            "FAKE_USB_GONE": str(self.dir / "gone"),
            "FAKE_USB_DEVICES": devices,
            "FAKE_USB_PANEL": panel,
            "LCDKIT_PANEL": panel,
        }
        if wiring:
            self.usb.update(FAKE_USB_WIRING=wiring, LCDKIT_WIRING=wiring)

    def picture(self, seed):
        width, height = SIZES[self.panel]
        image = noise(seed, width, height)
        if self.panel == "wh2004a":
            for cell in range(80):
                image.paste(noise(seed + cell * cell % 7, 5, 8), (cell % 20 * 5, cell // 20 * 8))
        self.save("a.png", image)
        return rows_of(image)

    def report(self):
        return json.loads(self.read("state.json"))

    def send(self, *words, status=0, **settings):
        self.output = self.push(*words, status=status, env={**self.usb, **settings})
        return self.report() if self.status >= 0 else None

    def assert_shows(self, seed, *words):
        expected = self.picture(seed)
        report = self.send("a.png", *words)
        self.assertEqual(rows_of(self.read("state.pbm")), expected)
        self.assertEqual((report["held"], self.output), (0, b""))
        return report

    def test_every_module_on_every_chip_twice_without_blanking(self):
        cases = [(chip, panel, None) for chip in ("ft232h", "ft2232h") for panel in SIZES]
        cases += [
            ("ft2232d", "wg12232e", "rw=none,res=none,cs1=c2,cs2=c3"),
            ("ft2232d", "wg12232a", "res=none"),
            ("ft2232d", "mc122032c6w", None),
            ("ft2232d", "wg128128a", "cs1=none,res=c2"),
            ("ft2232d", "wh2004a", None),
            ("ft4232h", "wh2004a", FOUR_BIT),
        ]
        for chip, panel, wiring in cases:
            for channel in "ab" if chip in ("ft2232h", "ft4232h") else "a":
                with self.subTest(chip=chip, panel=panel, channel=channel):
                    self.plug(f"mouse {chip}:X1", panel, wiring)
                    words = ["-d", f"X1,channel={channel}"] + (
                        [] if "rw=none" in (wiring or "") else ["--verify"]
                    )
                    first, second = self.assert_shows(1, *words), self.assert_shows(2, *words)
                    self.assertEqual(
                        (first["violation"], first["mode_resets"], first["channel"]),
                        ("", 1, "ab".index(channel)),
                    )
                    self.assertEqual(
                        (second["violation"], second["mode_resets"], second["blankings"]),
                        ("", 0, 0),
                    )

    def test_the_bench_does_notice_a_blanked_glass(self):
        self.plug()
        self.assert_shows(1)
        self.assertEqual(self.send("clear")["blankings"], 1)

    def test_device_strings(self):
        self.plug("ft232r ft2232h:P ft232h! ft2232h:Q ft2232d")
        for device, serial in (
            ("Q", "Q"),
            ("i:0x0403:0x6010", "P"),
            ("i:0x0403:0x6010:1", "Q"),
            ("s:0x0403:0x6010:P", "P"),
            ("d:001/011", "Q"),
        ):
            self.assertEqual(self.assert_shows(1, "-d", device)["serial"], serial)
        for device in ("i:0x0403", "d:1", "x:1", "P,channel=c"):
            self.push("clear", "-d", device, status=2, env=self.usb)

    def test_failures_say_what_to_do_and_touch_nothing(self):
        for devices, words, phrases in (
            ("", [], ["no FTDI adapter", "-d sim"]),
            ("ft232h!", [], ["no permission", "udev", 'ATTR{idProduct}=="6014"']),
            ("ft232h!:A", ["-d", "A"], ["udev"]),
            ("ft232h*", [], ["in use by another program"]),
            ("ft232r", [], ["MPSSE", "FT232H, FT2232H, FT4232H or FT2232D"]),
            ("ft232r:A", ["-d", "A"], ["MPSSE"]),
            ("ft2232h", [], ["JTAG", "lcdpush list"]),
            ("ft232h:A ft232h:B", [], ["2 adapters"]),
            ("ft232h:A", ["-d", "A,channel=b"], ["channel A only"]),
            ("ft232h:A", ["-d", "i:0403:6014"], ["0x"]),
        ):
            self.plug(devices)
            report = self.send("clear", *words, status=3)
            self.assert_said(*phrases)
            self.assertEqual(
                (report["held"], report["mode_resets"], report["disturbances"]),
                (0, 0, "*" in devices),
            )

    def test_a_wiring_that_the_chip_cannot_serve_moves_no_pin(self):
        for chip, panel, words, phrase in (
            ("ft4232h", "wh2004a", [], FOUR_BIT),
            ("ft2232d", "wg12232a", [], "no pin c4"),
            ("ft2232d", "wh2004a", ["--wiring", "bus=4,e1=d1"], "toggles"),
        ):
            self.plug(f"{chip}:A", panel)
            self.assertEqual(self.send("clear", "-d", "A", *words, status=2)["disturbances"], 0)
            self.assert_said(phrase)

    def test_list_disturbs_nothing_and_its_strings_work(self):
        self.plug("mouse ft2232h:P ft232r:R ft232h!")
        report = self.send("list")
        self.assertEqual((report["disturbances"], report["held"]), (0, 0))
        lines = self.output.decode().splitlines()[1:]
        self.assertEqual(
            [line.split()[:2] for line in lines[:4]],
            [
                ["d:001/009", "FT2232H"],
                ["d:001/009,channel=b", "FT2232H"],
                ["d:001/010", "other"],
                ["d:001/011", "FT232H"],
            ],
        )
        self.assertIn("no permission", lines[3])
        self.assertEqual(self.assert_shows(1, "-d", lines[1].split()[0])["channel"], 1)

    def test_each_usb_call_fails_in_turn(self):
        # libftdi carries on by itself when one of these fails and the next call works.
        forgiven = {
            "libusb_detach_kernel_driver",
            "libusb_get_device_descriptor",
            "libusb_get_config_descriptor",
        }
        for panel, wiring in (("wg12232a", None), ("wh2004a", FOUR_BIT)):
            self.plug("ft232h:A", panel, wiring)
            self.assert_shows(0)
            warm = self.read("state")
            calls = self.assert_shows(0, "-d", "A")["calls"]
            self.assertGreater(calls, 20)
            for failure in [
                f"{number}{more}" for number in range(1, calls + 1) for more in ("", "+")
            ]:
                with self.subTest(panel=panel, failure=failure):
                    self.write("state", warm)
                    expected = self.picture(1)
                    report = self.send("a.png", "-d", "A", status=None, FAKE_USB_FAIL=failure)
                    self.assertEqual(report["held"], 0)
                    if (
                        self.status == 0
                        and report["failed_call"] in forgiven
                        and "+" not in failure
                    ):
                        self.assertEqual(rows_of(self.read("state.pbm")), expected)
                    else:
                        self.assertEqual(self.status, 3, report["failed_call"])
                        self.assertRegex(self.said, r"^lcdpush: .*adapter.*\n$")
                    self.assert_shows(2)

    def test_each_usb_call_of_a_cold_start_fails_in_turn(self):
        # The number of reads in the first probe depends on the clock, so this goes on to the end.
        for number in range(1, 1000, 2):
            self.plug()
            self.picture(1)
            report = self.send("a.png", status=None, FAKE_USB_FAIL=f"{number}+")
            if not report["failed_call"]:
                break
            self.assertEqual((self.status, report["held"]), (3, 0))
            self.assert_shows(2)
        self.assertEqual(self.status, 0)

    def test_the_next_run_recovers_from_kill_9(self):
        for panel, wiring in (("wg12232e", None), ("wg128128a", None), ("wh2004a", FOUR_BIT)):
            self.plug("ft232h", panel, wiring)
            self.assert_shows(0)
            for count in range(3000, 3090, 7):
                self.picture(count)
                self.send("a.png", status=-signal.SIGKILL, FAKE_USB_KILL_AT=str(count))
                self.assertLessEqual(self.assert_shows(count + 1)["contention_ns"], 100)

    def test_no_command_lies_across_two_usb_packets(self):
        for panel in SIZES:
            self.plug("ft232h", panel)
            self.assertEqual(self.assert_shows(1)["split_commands"], 0)

    def test_a_probe_is_never_guessed(self):
        for maker, product in (("Digilent", "Digilent USB Device"), ("Acme", "JTAG cable"), ("", "Analog Discovery 2")):
            self.plug()
            report = self.send("clear", status=3, FAKE_USB_MAKER=maker, FAKE_USB_PRODUCT=product)
            self.assert_said(product, "-d")
            self.assertEqual((report["disturbances"], report["bytes"], report["held"]), (0, 0, 0))
            self.send("clear", "-d", "A", FAKE_USB_MAKER=maker, FAKE_USB_PRODUCT=product)
            self.assertEqual(self.said, "")
        for product in ("Single RS232-HS", "FT232H", "UM232H", "C232HM-DDHSL-0"):
            self.send("clear", FAKE_USB_MAKER="FTDI", FAKE_USB_PRODUCT=product)
            self.assertEqual(self.said, "")
        self.send("clear", FAKE_USB_PRODUCT="Widget\x1b[2J")
        self.assert_said("note", "Widget\\x1B")

    def test_newer_chips_and_the_ft2232ds_sleep_pin(self):
        for chip, panel, wiring in (("hp232", "wg12232a", None), ("ha4232", "wh2004a", FOUR_BIT), ("ft2232d", "wh2004a", "e1=d7,db7=c1")):
            self.plug(f"{chip}:A", panel, wiring)
            self.assertEqual((self.assert_shows(1, "-d", "A")["violation"], self.said), ("", ""))
        self.plug("ft2232d:A", "wh2004a")
        self.assert_shows(1, "-d", "A")
        self.assert_said("SLEEP#", "e1=d7,db7=c1")

    def test_res_is_pulsed_when_asked_and_by_the_doctor(self):
        self.plug()
        self.assert_shows(1)
        self.assertEqual(self.assert_shows(2)["resets"], 0)
        self.assertEqual(self.assert_shows(3, "--reset")["resets"], 1)
        self.assertEqual(self.send("doctor")["resets"], 1)

    def test_off_and_scrolling_leave_the_next_run_right(self):
        self.write("long.txt", "".join(f"line {number}\n" for number in range(20)))
        for panel in SIZES:
            self.plug("ft232h", panel)
            self.send("text", "--file", "long.txt", "--scroll", "--delay", "1ms", "--verify")
            self.assertEqual(self.assert_shows(1, "--verify")["violation"], "")
            self.assertEqual(self.send("off")["violation"], "")
            self.assertNotIn("#", "".join(rows_of(self.read("state.pbm"))))
            self.assert_shows(2)

    def stream(self, *words):
        """Starts a stream, and returns once lcdpush has taken its first frame."""
        process = self.start("lcdpush", "stream", *words, env=self.usb)
        expected = self.picture(1)
        process.stdin.write(self.conv("a.png", "-f", "pbm"))
        # More blanks than a pipe and one read hold, so this returns only after the frame is done.
        process.stdin.write(b" " * 300000)
        return process, expected

    def test_signals_end_a_stream_with_the_strobes_idle(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            self.plug()
            process, expected = self.stream()
            process.send_signal(number)
            self.assertEqual(process.wait(60), 0)
            report = self.report()
            self.assertEqual(
                (report["levels"] & STROBES, report["outputs"] & STROBES, report["violation"]),
                (0, STROBES, ""),
            )
            self.assertEqual(rows_of(self.read("state.pbm")), expected)

    def test_an_unplugged_adapter_is_noticed_while_idle(self):
        self.plug()
        process, _ = self.stream()
        self.write("gone", "")
        self.assertEqual(process.wait(60), 3)
        self.assertIn(b"unplugged", process.stderr.read())

    def test_reconnect_starts_the_panel_again_and_redraws(self):
        self.plug()
        process, expected = self.stream("--reconnect")
        self.write("gone", "")
        self.assertIn(b"unplugged", process.stderr.readline())
        self.assertIn(b"waiting", process.stderr.readline())
        (self.dir / "gone").unlink()
        self.assertIn(b"back", process.stderr.readline())
        process.stdin.close()
        self.assertEqual(process.wait(60), 0)
        self.assertEqual(
            (rows_of(self.read("state.pbm")), self.report()["mode_resets"]), (expected, 2)
        )

    def test_the_clock_runs_until_stopped_and_ends_in_power_save(self):
        self.plug("ft232h", "wg12232e", "cl=c7")
        process, _ = self.stream()
        process.stdin.close()
        self.assertIn(b"supplying the panel's clock", process.stderr.readline())
        self.assertIsNone(process.poll())
        process.terminate()
        self.assertEqual(process.wait(60), 0)
        report = self.report()
        self.assertEqual(report["violation"], "")
        self.assertGreater(report["clock_edges"], 90)
        self.assertNotIn("#", "".join(rows_of(self.read("state.pbm"))))

    def test_with_the_clock_every_signal_ends_in_power_save(self):
        for name in ("QUIT", "USR1", "ALRM", "XCPU", "ABRT", "RTMIN"):
            self.plug("ft232h", "wg12232e", "cl=c7")
            process, _ = self.stream()
            number = getattr(signal, f"SIG{name}")
            process.send_signal(number)
            self.assertEqual(process.wait(60), -number)
            self.assertNotIn("#", "".join(rows_of(self.read("state.pbm"))))

    def test_a_suspended_run_is_in_power_save_and_redraws(self):
        self.plug("ft232h", "wg12232e", "cl=c7")
        process, expected = self.stream()
        process.send_signal(signal.SIGTSTP)
        self.assertTrue(os.WIFSTOPPED(os.waitpid(process.pid, os.WUNTRACED)[1]))
        self.assertNotIn("#", "".join(rows_of(self.read("state.pbm"))))
        process.send_signal(signal.SIGCONT)
        self.wait_for(lambda: rows_of(self.read("state.pbm")) == expected)

    def test_the_doctor_and_a_trace_work_on_a_real_device(self):
        self.plug()
        self.assertEqual(self.send("doctor", "--trace", "t.vcd")["violation"], "")
        self.assertIn(b"no fault found", self.output)
        self.assertGreater(self.read("t.vcd").count(b"\n1J\n"), 1000)
