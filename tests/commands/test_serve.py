"""lcdpush serve, on real sockets. All that depends on the clock is in tests/unit/server.c."""
import json
import re
import socket
import threading
import time

import test_i2c
from harness import DEJAVU, SOURCE, Case, drawn_frames, not_on_windows, rows_of
from lcdproc_rig import Client, port_of

SCREEN = ["hello", "screen_add s", "screen_set s -heartbeat off"]


def widgets(*specs):
    """The commands for widgets that are given as 'KIND ARGUMENTS'."""
    return [line for i, spec in enumerate(specs) for line in (f"widget_add s w{i} {spec.split()[0]}", f"widget_set s w{i} {spec.split(' ', 1)[1]}")]


def recorded_exchanges():
    """Each command of the transcript, with the replies that LCDd 0.5.9 gave."""
    exchanges = []
    for line in (SOURCE / "tests/commands/lcdd_replies.txt").read_text().splitlines():
        if line.startswith("> "):
            exchanges.append((line[2:], []))
        elif not line.startswith("#"):
            exchanges[-1][1].append(line)
    return exchanges


class ServerCase(Case):
    def serve(self, panel, *words, device="sim"):
        with open(self.dir / "frames", "wb") as frames:
            self.server = self.start("lcdpush", "serve", "--listen", "127.0.0.1:0", "-d", device, "-p", *panel.split(), *words, stdout=frames)
        self.port = port_of(self.server)
        return self.connect(self.port)

    def connect(self, port):
        client = Client(port)
        self.addCleanup(client.close)
        return client

    def shown(self):
        text = self.read("frames").decode(errors="ignore")
        return (drawn_frames(text[: text.rfind("└")]) or [[]])[-1]

    def wait_for_glass(self, rows):
        self.wait_for(lambda: self.shown() == rows)

    def text_glass(self, panel, text, *words):
        return drawn_frames(self.push("text", "-d", "sim", "-p", *panel.split(), "--no-wrap", *words, "--", text).decode())[-1]

    def stop(self, status=0):
        self.server.terminate()
        self.said = self.server.stderr.read().decode()
        self.assertEqual(self.server.wait(), status, self.said)


@not_on_windows("there is no lcdpush")
class Serve(ServerCase):
    def test_the_replies_are_those_recorded_from_lcdd(self):
        client = self.serve("wh2004a")
        for command, replies in recorded_exchanges():
            self.assertEqual(client.ask(command), replies, command)

    def test_each_panel_shows_utf8_and_latin1_as_the_text_command_does(self):
        for panel, grid in (
            ("wh2004a", "wid 20 hgt 4 cellwid 5 cellhgt 8"),
            ("1602 --wiring bus=i2c", "wid 16 hgt 2 cellwid 5 cellhgt 8"),
            ("wg128128a --mode char", "wid 16 hgt 16 cellwid 8 cellhgt 8"),
            ("lc7981:240x64", "wid 40 hgt 8 cellwid 6 cellhgt 8"),
            ("ssd1306:64x48,rotate=90", "wid 8 hgt 8 cellwid 6 cellhgt 8"),
            ("sed1520:120x32", "wid 20 hgt 4 cellwid 6 cellhgt 8"),
        ):
            with self.subTest(panel):
                client = self.serve(panel)
                replies = client.ask(*SCREEN, *widgets("string 1 1 {Żółw Я}", "string 1 2 x"), b"widget_set s w1 1 2 Gr\xf6\xdfe")
                self.assertIn(grid, replies[0])
                self.wait_for_glass(self.text_glass(panel, "Żółw Я\nGröße"))
                self.stop()

    def test_on_a_graphic_panel_bars_are_dots_and_the_font_decides_the_grid(self):
        client = self.serve("ssd1306", "--snapshot", "glass.pbm")
        client.ask(*SCREEN, *widgets("hbar 1 1 13", "vbar 1 8 11"))
        # 21 cells of 6 dots leave one dot at each side.
        self.wait_for_glass([f".{'#' * dots:.<127}" for dots in [13] * 7 + [0] * 46 + [5] * 11])
        self.stop()
        self.assertEqual(rows_of(self.read("glass.pbm")), self.shown())
        self.assertIn("wid 10 hgt 4 cellwid 12 cellhgt 16", self.serve("sh1106", "--scale", "2").ask("hello")[0])
        self.assertIn("wid 16 hgt 4 cellwid 8 cellhgt 16", self.serve("sh1106", "--font", DEJAVU, "--cell", "8x16").ask("hello")[0])

    def test_big_digits_are_those_of_the_text_command(self):
        self.serve("wh2004a").ask(*SCREEN, *widgets("num 1 2", "num 4 10", "num 5 8"))
        self.wait_for_glass(self.text_glass("wh2004a", "2:8", "--scale", "4"))

    def test_the_cursor_comes_and_goes(self):
        for panel in ("wh2004a", "wg128128a --mode char"):
            client = self.serve(panel)
            client.ask(*SCREEN, *widgets("string 1 1 a"))
            plain = self.text_glass(panel, "a")
            self.wait_for_glass(plain)
            client.ask("screen_set s -cursor under -cursor_x 3 -cursor_y 2")
            self.wait_for_glass(self.text_glass(panel, "a", "--cursor", "line", "--cursor-at", "2,1"))
            client.ask("screen_set s -cursor off")
            self.wait_for_glass(plain)
            self.stop()

    def test_the_display_stays_off_after_the_client_that_said_so_has_left(self):
        client = self.serve("wh2004a")
        client.ask(*SCREEN, *widgets("string 1 1 a"))
        self.wait_for_glass(self.text_glass("wh2004a", "a"))
        night = self.connect(self.port)
        replies = night.ask("hello", "panel_set -display off", "panel_set -contrast 9", "panel_set -contrast 256")
        self.assertEqual([reply[:4] for reply in replies[1:]], ["succ", "succ", "huh?"])
        night.close()
        self.wait_for(lambda: "#" not in "".join(self.shown()))
        client.ask("widget_set s w0 1 1 b")
        expected = self.text_glass("wh2004a", "b")
        self.assertNotIn("#", "".join(self.shown()))
        client.ask("panel_set -display on")
        self.wait_for_glass(expected)
        self.stop()
        self.assert_said("contrast pot")

    def test_refreshing_finds_a_lost_adapter_and_the_picture_comes_back(self):
        client = self.serve("wh2004a", "--reconnect", "--refresh", "20ms", device="sim,unplug=30")
        client.ask(*SCREEN, *widgets("string 1 1 a"))
        while b"waiting for the adapter" not in (line := self.server.stderr.readline()):
            self.assertTrue(line)
        self.assertEqual(client.ask("widget_set s w0 1 1 back"), ["success"])
        self.wait_for_glass(self.text_glass("wh2004a", "back"))

    def test_clients_are_served_while_there_is_no_panel(self):
        client = self.serve("ssd1306", "--reconnect", device=self.dir / "i2c-1")
        client.ask(*SCREEN)
        self.assertEqual(client.next_event(), "listen s")
        self.stop(status=3)
        self.assert_said("waiting for the adapter")

    def test_clients_that_are_silent_deaf_or_endless_hold_up_nobody(self):
        self.serve("wh2004a")
        silent = [self.connect(self.port) for _ in range(40)]
        silent[-1].socket.sendall(b"hel")
        endless, done = self.connect(self.port), threading.Event()

        def talk():
            while not done.is_set():
                endless.send(*["screen_set"] * 1000)

        endless.send("hello")
        talker = threading.Thread(target=talk)
        talker.start()
        self.addCleanup(talker.join)
        self.addCleanup(done.set)
        while b"does not read its replies" not in (line := self.server.stderr.readline()):
            self.assertTrue(line)
        self.connect(self.port).ask(*SCREEN, *widgets("string 1 1 alive"))
        self.wait_for_glass(self.text_glass("wh2004a", "alive"))
        self.assertEqual(silent[0].read(), "")

    def test_the_limit_on_clients(self):
        clients = [self.serve("1602")] + [self.connect(self.port) for _ in range(31)]
        for client in clients:
            client.ask("hello")
        self.assertEqual(self.connect(self.port).read(), "huh? Too many clients")
        clients[0].send("bye")
        self.assertEqual(clients[0].read(), "")
        self.assertIn("connect", self.connect(self.port).ask("hello")[0])

    def test_notes_are_held_back_and_have_no_control_codes(self):
        client = self.serve("wh2004a")
        red = "\x1b[31m\x9b\x07"
        replies = client.ask(*SCREEN, *widgets(f"string 1 1 a{red}b"), *[f"{red}{i}" for i in range(100)], f"panel_set {red} 1")
        self.wait_for_glass(self.text_glass("wh2004a", "ab"))
        self.stop()
        self.assertFalse(re.search("[\x1b\x07\x9b]", self.said + self.read("frames").decode()))
        self.assertNotIn("\x1b", "".join(replies))
        self.assertEqual(self.said.count("unknown command"), 1)
        self.assert_said("held back: 99")
        self.assertNotIn("password", self.said)

    def test_addresses(self):
        words = ["serve", "-p", "1602", "-d", "sim", "--listen"]
        for address in ("13666", ":1", "127.0.0.1:", "127.0.0.1:65536", "::1:5", "127.0.0.1:5x"):
            self.push(*words, address, status=2)
            self.assert_said("HOST:PORT")
        with socket.create_server(("127.0.0.1", 0)) as taken:
            self.push(*words, f"127.0.0.1:{taken.getsockname()[1]}", status=1)
            self.assert_said("another port")
            # The port is taken, so this server never listens beyond the loopback.
            self.push(*words, f"0.0.0.0:{taken.getsockname()[1]}", status=1)
            self.assert_said("no password")

    def test_a_picture_of_the_same_name_is_still_shown(self):
        self.assertEqual(self.glass(self.dot_png("serve"), "-p", "wg12232a"), self.glass("./serve", "-p", "wg12232a"))
        self.assertIn("connect", self.serve("wg12232a").ask("hello")[0])


@not_on_windows("there is no lcdpush")
class Controls(test_i2c.Bench):
    def state_after(self, panel, *lines):
        self.plug(panel)
        server = self.start("lcdpush", "serve", "--listen", "127.0.0.1:0", env=self.bench)
        client = Client(port_of(server))
        self.addCleanup(client.close)
        client.ask(*SCREEN)
        # After the pause that follows the first frame, a command takes effect in the round of its reply.
        time.sleep(0.025)
        client.ask(*lines)
        server.terminate()
        self.assertEqual(server.wait(), 0)
        return json.loads(self.read("state.json"))

    def test_backlight_and_contrast_reach_the_panel(self):
        for lines, is_lit in (
            (["backlight off"], 0),
            (["backlight off", "screen_set s -backlight on"], 1),
            (["panel_set -backlight off", "screen_set s -backlight on"], 0),
        ):
            self.assertEqual(self.state_after("wh2004a", *lines)["is_lit"], is_lit, lines)
        self.assertEqual(self.state_after("ssd1306", "panel_set -contrast 17")["contrast"], 17)
