"""lcdpush serve beside the real LCDd, and with the real lcdproc and lcdexec."""
import random
import re
import select
import socket
import string
import unittest

from harness import TESTS_ALL, drawn_frames, not_on_windows
from lcdproc_rig import LOOPBACK, lcdproc_package, start_lcdd
from test_serve import SCREEN, ServerCase, recorded_exchanges, widgets

ARGUMENTS = {"string": "nnt", "title": "t", "hbar": "nnn", "vbar": "nnn", "icon": "nni", "scroller": "nnnndnt", "frame": "nnnnnndn", "num": "nn"}
WORDS = {
    "n": ["1", "2", "3", "4", "9", "20", "0", "-1", "x", "2x"] + ["1", "2"] * 6,
    "t": ["a", "{a b}", '"a\\"b"', '""', "a\\ b", '"a', "{a}{b}"],
    "i": ["PLAY", "heart_open", "no"],
    "d": ["h", "v", "m", "x"],
}
OPTIONS = {
    "-priority": ["info", "alert", "hidden", "70", "0", "x"], "-duration": ["8", "x"], "name": ["a"], "-heartbeat": ["on", "x"],
    "-cursor": ["block", "x"], "-cursor_x": ["0", "20", "21"], "-cursor_y": ["4", "5"], "-backlight": ["on", "blink", "open"], "-no": ["1"],
}


def random_command(chance):
    """Sound and faulty commands, apart from those whose replies lcdkit-server(7) lists as different."""
    screen, kind = chance.choice("aaabc"), chance.choice(list(ARGUMENTS))
    option = chance.choice(list(OPTIONS))
    words = chance.choices(
        [
            ["screen_add", screen],
            ["screen_del", screen],
            ["screen_set", screen, option, chance.choice(OPTIONS[option])],
            ["widget_add", screen, kind, kind],
            ["widget_set", screen, kind, *(chance.choice(WORDS[form]) for form in ARGUMENTS[kind])],
            ["widget_del", screen, "absent"],
            [chance.choice(["backlight", "output", "nonsense"]), "on"],
        ],
        [3, 0.3, 4, 5, 14, 1, 1],
    )[0]
    return " ".join(words[:-1] if chance.random() < 0.08 else words)


def random_text_widget(chance):
    x, y = chance.randint(1, 20), chance.randint(1, 4)
    text = "".join(chance.choices(string.ascii_letters + "   ", k=chance.randint(1, 24)))
    if chance.random() < 0.7:
        return f"string {chance.choice([x] * 9 + [0])} {y} {{{text}}}"
    return f"scroller {x} {y} {chance.randint(x, 20)} {chance.randint(y, 4)} {chance.choice('hvm')} 0 {{{text}}}"


@not_on_windows("there is no lcdpush")
@unittest.skipUnless(TESTS_ALL, "downloads Debian's lcdproc; LCDKIT_TEST_ALL=1 runs it, as .ci/run does")
class Peers(ServerCase):
    def lcdd(self):
        with open(self.dir / "lcdd", "wb") as frames:
            process, port = start_lcdd(self.dir, frames)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return self.connect(port)

    def lcdd_text(self):
        """The 20x4 of LCDd, from a frame that it has begun after this call."""

        def frames():
            return re.findall(r"(?:\|.{20}\|\n){4}", self.read("lcdd").decode("latin1"))

        count = len(frames())
        self.wait_for(lambda: len(frames()) > count + 1)
        return [row[1:-1] for row in frames()[-1].splitlines()]

    def test_the_transcript_is_true(self):
        client = self.lcdd()
        exchanges = recorded_exchanges()
        self.assertEqual(client.ask(*(line for line, _ in exchanges)), [reply for _, replies in exchanges for reply in replies])

    def test_random_commands_get_the_same_replies(self):
        chance = random.Random(1)
        lines = ["hello"] + [random_command(chance) for _ in range(1500)]
        # The unknown command after each line shows which line a reply belongs to.
        marked = [each for i, line in enumerate(lines) for each in (line, f"after-{i}")]
        ours, theirs = ("\n".join(client.ask(*marked)).split('"after-') for client in (self.serve("wh2004a"), self.lcdd()))
        for line, our, their in zip(lines, ours, theirs):
            self.assertEqual(our, re.sub(r"(Invalid (coordinates|number)\n)success\n", r"\1", their), line)
        self.assertGreater("".join(ours).count("success"), 400)

    def test_random_screens_have_the_same_text(self):
        clients = self.serve("wh2004a"), self.lcdd()
        chance = random.Random(2)
        for client in clients:
            client.ask("hello")
        for _ in range(25):
            specs = ["title " + "Title"[: chance.randint(1, 5)]] * chance.randint(0, 1)
            specs += [random_text_widget(chance) for _ in range(6)]
            for client in clients:
                client.ask("screen_del s", *SCREEN[1:], "screen_set s -priority foreground", *widgets(*specs))
            # The text driver of LCDd has # for a full block, and spaces at the start must stay.
            text = "\n".join(self.lcdd_text()).replace("#", "█").replace(" ", "\u00a0")
            frames = drawn_frames(self.push("text", "-p", "wh2004a", "-d", "sim", "--no-wrap", text).decode())
            with self.subTest(specs):
                self.wait_for_glass(frames[-1])

    def relay(self, panel, program, *words, until):
        """Runs a real client against our server. Returns its lines, and the replies."""
        ours = self.serve(panel).socket
        with socket.create_server((LOOPBACK, 0)) as door:
            door.settimeout(60)
            process = self.start(lcdproc_package() / "usr/bin" / program, "-f", "-p", door.getsockname()[1], *words)
            theirs = door.accept()[0]
        heard = {ours: b"", theirs: b""}
        with theirs:
            while not until(heard[theirs]):
                ready = select.select(list(heard), [], [], 60)[0]
                data = ready[0].recv(65536)
                self.assertTrue(data, heard)
                heard[ready[0]] += data
                (theirs if ready[0] is ours else ours).sendall(data)
            self.assertIsNone(process.poll())
            if program == "lcdproc":
                self.wait_for(lambda: "#" in "".join(self.shown()))
            process.kill()
        self.assertNotIn(b"huh?", heard[ours])
        return heard[theirs].split(b"\n")[:-1]

    def assert_same_replies(self, lines):
        ours = self.serve("wh2004a").ask(*lines)
        self.assertEqual(ours, self.lcdd().ask(*lines))
        self.assertEqual(set(ours[1:]), {"success"})

    def test_lcdproc(self):
        words = ["-s", LOOPBACK, "-c", self.write("lcdproc.conf", "[lcdproc]\nReportLevel=0\n"), *"CPGLMTOUKNA"]
        for panel in ("wg12232a", "wg128128a", "wg128128a --mode char", "ssd1306", "1602", "wh2004a"):
            lines = self.relay(panel, "lcdproc", *words, until=lambda sent: re.search(rb"screen_add A.*(widget_set.*){3}", sent, re.S))
            self.stop()
        self.assertGreater(len(lines), 100)
        self.assert_same_replies(lines)

    def test_lcdexec(self):
        words = ["-a", LOOPBACK, "-c", lcdproc_package() / "etc/lcdexec.conf"]
        self.assert_same_replies(self.relay("wh2004a", "lcdexec", *words, until=lambda sent: b"Apply" in sent))
