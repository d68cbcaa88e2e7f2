"""'lcdpush screen', and what keeps a display going for months."""
import json
import os
import random
import re
import select
import signal

from harness import DEJAVU, SAMPLES, SOURCE, Case, drawn_frames, needs, not_on_windows, rounds

VALUES = """value n -9.9..99.9 --example 1.5
value level 0..100 --example '5 50 95'
value mode off,on,auto
value song text --length 30 --range latin1
"""
DOTS = VALUES + """screen main
text '{n} {mode}'
bar level --at 60,0 --size 40x7
graph level --at 0,8 --size 20x14
box --at 30,9 --size 5x5 --if mode=on
text '{song}' --at 0,24 --size 90x8 --no-wrap --scroll
screen other
menu mode
"""
CELLS = VALUES + """screen main
text '{n} {mode}'
bar level --at 12,0 --size 6x1
graph level --at 0,1 --size 8x2
text * --at 10,1 --if mode=on
text '{song}' --at 0,3 --size 12x1 --no-wrap --scroll
screen other
menu mode
"""


@not_on_windows("there is no lcdpush")
class Live(Case):
    def setUp(self):
        super().setUp()
        self.write("ui.lcd", "defaults -p wg12232a\n" + DOTS)

    def shown(self, lines, *more, file="ui.lcd"):
        return self.glass("screen", file, *more, stdin=lines if isinstance(lines, bytes) else lines.encode())

    def preview(self, *values, file="ui.lcd", more=()):
        """It leaves `said` as it is."""
        said = self.said
        dots = self.dots("screen", file, "--set", "screen=main", *(f"--set={value}" for value in values), *more)
        self.said = said
        return dots

    def begin(self, *words, command=("screen", "ui.lcd"), device="sim"):
        self.process = self.start("lcdpush", *command, "-d", device, *words, stdout=-1)
        self.pending = b""

    def send(self, text):
        self.process.stdin.write(text.encode())

    def read_until(self, pipe, mark):
        while mark not in self.pending:
            self.assertTrue(select.select([pipe], [], [], 20)[0], "it never happened")
            chunk = pipe.read(1 << 16)
            self.assertTrue(chunk, "the run has ended")
            self.pending += chunk
        text, _, self.pending = self.pending.partition(mark)
        return text.decode()

    def next_frame(self):
        return drawn_frames(self.read_until(self.process.stdout, "┘\n".encode()))[0]

    def await_frame(self, frame):
        for _ in range(100):
            if self.next_frame() == frame:
                return
        self.fail("that frame was not shown")

    def await_note(self, phrase):
        frames, self.pending = self.pending, b""
        self.read_until(self.process.stderr, phrase.encode())
        self.pending = frames

    def stop(self):
        self.process.send_signal(signal.SIGTERM)
        self.said = self.process.communicate()[1].decode()
        self.assertEqual(self.process.returncode, 0, self.said)


class Values(Live):
    def test_the_glass_equals_the_preview(self):
        for panel, screen in (("wg12232a", DOTS), ("wg128128a", DOTS), ("ssd1306", DOTS), ("sh1106,rotate=90", DOTS), ("wh2004a", CELLS), ("wg128128a --mode char", CELLS)):
            self.write("ui.lcd", f"defaults -p {panel}\n{screen}")
            for seed in range(rounds(12)):
                draw = random.Random(f"{panel} {seed}")
                last, samples, lines = {}, [], ""
                for _ in range(draw.randint(8, 60)):
                    name, value = draw.choice([
                        ("n", draw.randint(-1200, 10500) / 100), ("level", draw.randint(-5, 105)),
                        ("mode", draw.choice(["off", "on", "auto"])), ("screen", draw.choice(["main"] * 4 + ["other"])),
                        ("song", "".join(draw.choices("aW é%{=ß", k=draw.randint(0, 35)))),
                    ])
                    last[name] = value
                    samples += [value] * (name == "level")
                    lines += draw.choice([f"{name}={value}\n", f"{name} ={value}\r\n", json.dumps({name: value}) + "\n", json.dumps({name: value}, indent=2) + "\n"])
                if len(samples) < 2:
                    lines, samples = lines + "level=3\nlevel=70\n", [*samples, 3, 70]
                last["level"] = " ".join(map(str, samples))
                clock = ("--time", draw.choice(["0", "1.22", "1.62"]))
                # The clock runs while lcdpush reads, so a loaded machine may show a later step.
                preview = self.preview(*(f"{name}={value}" for name, value in last.items()), more=clock)
                self.assertTrue(any(self.shown(lines, *clock) == preview for _ in range(5)), (panel, seed))

    def test_json_of_every_type(self):
        self.assertEqual(
            self.shown('{"mode": true, "level": [1, 2.5e1, 99], "n": 1e-9, "song": 12}'),
            self.preview("mode=on", "level=1 25 99", "n=0", "song=12"),
        )
        self.assertEqual(self.said, "")

    def test_start_values_yield_to_the_input(self):
        self.assertEqual(self.shown("n=2", "--set", "n=7", "--set", "mode=on"), self.preview("n=2", "mode=on"))
        self.push("screen", "ui.lcd", "-d", "sim", "--set", "nn=1", status=2)
        self.assert_said("--set", "'nn'")

    def test_missing_values(self):
        missing = self.preview("n=999", "song=--")
        self.assertEqual(self.shown("n=\n" + '{"song": null}'), missing)
        self.assertEqual(self.said, "")
        self.write("if.lcd", "defaults -p wg12232a\nvalue n 0..9\nbox --if n\nbox --fill --if n=..5")
        self.assertNotIn("#", "".join(self.shown("n=1\nn=", file="if.lcd")))
        self.assertEqual(self.shown("level=10\nlevel=20\nlevel=\nlevel=\nlevel=30"), self.preview("level=10 20 999 30"))

    @needs(DEJAVU)
    def test_a_text_in_any_script_looks_as_if_the_file_held_it(self):
        for panel, item in (("ssd1306", f"--size 128x20 --font {DEJAVU} --px 14 --scroll --no-wrap"), ("wh2004a", "--size 20x1")):
            for text in ("Привет {x} 5%d", "שלום עולם", "مرحبا"):
                head = f"defaults -p {panel}\nvalue song text --length 14 --range ascii\nscreen main\n"
                self.write("live.lcd", head + f"text '{{song}}' {item}")
                self.write("fixed.lcd", head + f"text '{text.replace('{', '{{')}' {item}")
                self.assertEqual(self.shown(f"song=Ж\nsong={text}", file="live.lcd"), self.preview(file="fixed.lcd"), (panel, text))
            self.assertEqual(self.shown("song=Ж\nsong=ok", file="live.lcd"), self.preview("song=ok", file="live.lcd"))

    @needs(DEJAVU)
    def test_a_text_from_the_right_starts_on_the_panel(self):
        self.write("live.lcd", f"defaults -p ssd1306\nvalue song text --length 40\ntext '{{song}}' --font {DEJAVU} --px 14")
        self.assertIn("#", "".join(row[-8:] for row in self.shown("song=שלום", file="live.lcd")))

    def test_bad_input_gets_one_note_and_the_display_goes_on(self):
        bad = {
            b"nonsense \x1b[2J": "is skipped; write NAME=VALUE", b"song=caf\xe9\0": "not UTF-8", b"n=" + b"1" * 70000: "longer than the limit",
            b"n=1000": "outside the range", b"n=abc": "is not one;", b"mode=x": "not a choice", b"nn=1": "'nn'", b"=1": "has no name",
            b'{"n": ': "JSON object is skipped: unexpected", b'{"n": {}}': "member 'n'", b"@contrast=5": "contrast pot", b"@backlight=off": "backpack",
            b"@display=dim": "@display: ", b"@x=1": "is no control", b"song=" + b"x" * 31: "has room for only 30",
        }
        self.write("ui.lcd", "defaults -p wg12232a\n" + DOTS.replace("latin1", "ascii"))
        lines = b"".join(line + b"\n" for line in bad) * 3 + b"{\nn=2\nsong=ok"
        self.assertEqual(self.shown(lines, "--strict", "--set", "level=7 8"), self.preview("n=2", "song=ok", "level=7 8"))
        for phrase in bad.values():
            self.assertEqual(self.said.count(phrase), 1, f"{phrase}: {self.said}")
        self.assert_said("held back")
        self.assertNotIn("\x1b", self.said)

    def test_many_values_make_few_frames(self):
        self.write("values", "".join(f"level={i % 101}\n" for i in range(20000)))
        frames = drawn_frames(self.sh("lcdpush screen ui.lcd -d sim < values").decode())
        self.assertLess(len(frames), 1000)
        self.assertEqual(frames[-1], self.preview("level=" + " ".join(str(i % 101) for i in range(19970, 20000))))

    def test_a_flood_of_different_faults_makes_few_notes(self):
        names = ["".join(chr(97 + int(digit)) for digit in f"{i:03}") for i in range(100)]
        self.write("many.lcd", "defaults -p 1602\ntext A\n" + "".join(f"value v{name} 0..1\n" for name in names))
        self.shown("".join(f"v{name}=5\n" for name in names), file="many.lcd")
        self.assertEqual(len(self.said.splitlines()), 34)
        self.assert_said("held back: 67")

    def test_refusals(self):
        self.write("dot.lcd", f"defaults -p 1602\nimage {self.dot_png()} --size 1x1")
        for words, status, phrase in (
            ("-", 2, "cannot be read twice"), ("ui.lcd --values .", 1, "a folder"), ("ui.lcd --expire x=1", 2, "--expire"),
            ("ui.lcd --expire screen=1", 2, "cannot expire"), ("ui.lcd --expire soon", 2, "--expire"),
            ("dot.lcd --snapshot dot.png", 1, "both an input and an output"),
            ("ui.lcd --values dot.png --snapshot dot.png", 1, "both an input and an output"),
        ):
            self.push("screen", *words.split(), "-d", "sim", status=status)
            self.assert_said(phrase)

    def test_pictures_named_screen_are_still_shown(self):
        self.assertEqual(self.glass(self.dot_png("screen"), "-p", "wg12232a"), self.glass("./screen", "-p", "wg12232a"))

    def test_a_line_of_a_script_shows_its_preview(self):
        self.write("a.lcd", "screen ui.lcd --set n=4\n")
        self.assertEqual(self.glass("batch", "a.lcd"), self.preview("n=4"))
        for script, phrase in (("screen ui.lcd --turn 1", "cannot be used in a script"), ("text A -p 1602\nscreen ui.lcd", "began with")):
            self.push("batch", self.write("a.lcd", script), "-d", "sim", status=2)
            self.assert_said(phrase)

    def test_the_monitor_and_the_recipe_for_python(self):
        for panel in ("wg128128a", "wg12232a", "wh2004a", "ssd1306"):
            self.conv("screen", SAMPLES / f"monitor/{panel}.lcd", "--strict", "-f", "pbm")
            self.sh(f"SCREENS=1 {SAMPLES}/monitor.sh -p {panel} -d sim")
            self.assertEqual(self.said, "")
        recipe = re.search(r"import json.*?(?=\.Ed)", (SOURCE / "man/lcdkit-recipes.7").read_text(), re.S)[0]
        output = self.call("python3", "-c", recipe.replace("sleep(1)", "sleep(0)"), cwd=SAMPLES, env={"LCDKIT_DEVICE": "sim"})
        self.assertEqual((bool(drawn_frames(output.decode())), self.said), (True, ""))


class Running(Live):
    def test_a_fifo_has_many_writers_and_may_be_made_anew(self):
        fifo = self.dir / "values"
        os.mkfifo(fifo)
        self.begin("--values", "values")
        with open(fifo, "w") as lasting:
            fifo.write_text("n=3\n")
            print("mode=on", file=lasting, flush=True)
            self.await_frame(self.preview("n=3", "mode=on"))
        for n in (4, 5):
            fifo.write_text(f"n={n}")
            self.await_frame(self.preview(f"n={n}", "mode=on"))
        with open(fifo, "w"):
            fifo.unlink()
            self.write("values", "n=6")
        self.await_frame(self.preview("n=6", "mode=on"))
        self.stop()

    def test_a_file_is_read_whenever_it_is_saved(self):
        self.begin("--values", "values.json")
        self.await_note("does not exist yet")
        self.write("values.json", json.dumps({"level": 10}, indent=1))
        self.await_frame(self.shown("level=10"))
        os.replace(self.dir / self.write("new", "level=90"), self.dir / "values.json")
        self.await_frame(self.preview("level=10 90"))
        self.stop()

    def test_watch_keeps_the_values_and_outlives_a_fault(self):
        self.begin("--watch")
        values = "level=10\nlevel=90\nsong=Жук\nmode=on\n"
        self.send(values)
        self.await_frame(self.shown(values))
        self.write("ui.lcd", "defaults -p wg12232a\nnonsense")
        self.await_note("the old screen stays")
        self.write("ui.lcd", f"defaults -p wg12232a\nvalue first 0..1\n{DOTS}".replace("screen main", f"image {self.dot_png()} --at 110,0\nscreen main"))
        self.await_frame(self.shown(values))
        self.write("dot.png", (SAMPLES / "heart.png").read_bytes())
        self.await_frame(self.shown(values))
        self.stop()

    def test_scrolling_goes_on_while_values_change(self):
        song = "song=A title that is much too long"
        self.begin("--time", "1", "--set", song)
        self.send("n=8\n")
        top = self.preview(song, "n=8")[:24]
        frames = [self.next_frame()]
        while frames[-1][:24] != top and len(frames) < 100:
            frames.append(self.next_frame())
        later = self.next_frame()
        self.assertEqual(later[:24], top)
        self.assertNotEqual(later[24:], frames[-1][24:])
        self.stop()

    def test_a_value_expires_and_comes_back(self):
        self.begin("--expire", "level=0", "--expire", "50ms", "--set", "mode=on")
        missing, alive = self.preview("n=999", "song=--", "mode=on"), self.preview("n=3", "song=--", "mode=on")
        self.assertEqual(self.next_frame(), missing)
        self.send("n=3\n")
        self.assertEqual([self.next_frame(), self.next_frame()], [alive, missing])
        self.stop()

    def test_screens_take_turns(self):
        self.begin("--turn", "30ms")
        main, other = self.preview(), self.preview("screen=other")
        self.await_frame(main)
        self.assertEqual([self.next_frame(), self.next_frame()], [other, main])
        self.stop()

    def test_the_display_stays_off_while_values_change(self):
        self.begin()
        self.next_frame()
        self.send("@display=off\nn=5\n")
        self.assertNotIn("#", "".join(self.next_frame() + self.next_frame()))
        self.send('{"@display": true}\n')
        self.assertEqual(self.next_frame(), self.preview("n=5"))
        self.stop()

    def test_a_control_sends_what_the_option_sends(self):
        self.write("cells.lcd", CELLS)
        for words, control, option in (("ui.lcd -p ssd1306", "@contrast=9", "--contrast=9"), ("cells.lcd -p 2004 --wiring bus=i2c", "@backlight=off", "--backlight=off")):
            plain, by_control, by_option = (
                self.push("screen", *words.split(), "-d", "sim", "--trace", "-", more) for more in ("--time=0", f"--set={control}", option)
            )
            self.assertTrue(plain != by_control and by_control == by_option, control)

    def test_a_control_acts_without_a_new_frame(self):
        def start_up_cycles(line):
            self.begin("-p", "ssd1306", "--stats")
            self.next_frame()
            return int(re.search(rb"start-up: (\d+)", self.process.communicate(line)[1])[1])

        self.assertGreater(start_up_cycles(b"@contrast=9\n"), start_up_cycles(b""))

    def test_reconnect_and_refresh(self):
        self.begin("--reconnect", "--refresh", "5ms", device="sim,unplug=40")
        self.await_note("the adapter is back")  # only refreshes make so many transfers in a short time
        self.send("n=5\n")
        self.await_frame(self.preview("n=5"))
        self.stop()


class Streams(Live):
    def test_a_bad_byte_does_not_end_a_stream(self):
        for bad, more in ((b"caf\xe9", ()), (b"caf\0", ()), (b"caf\x81", ("--encoding", "cp1252"))):
            words = ("stream", "--text", "-p", "2004", "-d", "sim", *more)
            frames = self.push(*words, stdin=b"ok\f" + bad + b"\fnext\f")
            self.assert_said("frame 2", "bad bytes are replaced")
            self.assertEqual(frames, self.push(*words, stdin="ok\fcaf\ufffd\fnext\f".encode()))
            self.push(*words, "--strict", stdin=bad, status=1)
        self.push("stream", "--text", "-p", "2004", "-d", "sim", "--encoding", "cp1252", stdin=b"caf\xe9")
        self.assertEqual(self.said, "")

    def test_scrolling_does_not_hold_up_the_latest_screen(self):
        words = ("-p", "1602", "--no-wrap", "--scroll")
        text = "        {}\nA title that is too long"
        self.begin(*words, "--delay", "3600", command=("stream", "--text", "--latest"))
        for clock in ("12:00", "12:01"):
            self.send(text.format(clock) + "\f")
            still = self.push("text", "-p", "1602", "-d", "sim", "--no-wrap", text.format(clock))
            self.assertEqual([self.next_frame()], drawn_frames(still.decode()))
        self.stop()

    def test_the_latest_screen_scrolls_on_from_the_same_place(self):
        words = ("-p", "1602", "--no-wrap", "--scroll", "--delay", "40ms")
        text = " " * 60 + "\nA title that is much too long for a row"
        self.begin(*words, command=("stream", "--text", "--latest"))
        self.send(text + "x" * 30 + "\f")
        first = self.next_frame()
        self.assertNotEqual(self.next_frame(), first)
        self.send(text + "y" * 30 + "\f")
        self.assertNotIn(first, [self.next_frame() for _ in range(3)])
        self.stop()

    def test_a_block_without_a_slot_becomes_the_nearest_that_is_loaded(self):
        letters = "ЖЖЩЩЮЮЯЯЦЦДДЛЛ"
        for wanted, nearest in (("▁▂▂", "▂▂▂"), ("▇▂▂", "█▂▂"), ("▍▌▌", "▌▌▌")):
            self.assertEqual(*(self.conv("text", "-p", "2004", letters + blocks, "-f", "pbm") for blocks in (wanted, nearest)))
        self.write("ui.lcd", "defaults -p 2004\nvalue song text\ntext '{song}'")
        self.assertEqual(self.shown(f"song={letters}ФФ▇▁"), self.shown(f"song={letters}ФФ█"))
