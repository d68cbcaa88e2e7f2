"""'lcdpush wiring': the drawing is traced, and the circuit that it shows is put to work."""
import random
import re

from harness import BUILD, DEJAVU, SOURCE, Case, needs, noise, not_on_windows, rounds, rows_of
from schematic import Schematic, has

DATA = [f"db{bit}" for bit in range(8)]
PINS = [f"{port}{bit}" for port in "dc" for bit in range(8)]
DEFAULT = dict(zip([*DATA, "rs", "e1", "e2", "rw", "res", "cs1", "cs2"], PINS))
# From the datasheets: the pins from pin 1, and the inputs for which 3.3 V is too little.
MODULES = {
    "wg12232e": (["vss", "vdd", "vo", "rs", "cs1", "cs2", "cl", "e1", "rw", *DATA, "res", "a", "k"], "res|cl"),
    "wg12232a": (["vss", "vdd", "vo", "rs", "e1", "e2", "nc", "nc", "rw", *DATA, "res", "nc", "nc"], ".*"),
    "mc122032c6w": (["nc", "vss", "vdd", "vo", "rs", "e1", "e2", *DATA, "rw", "vee", "nc"], ""),
    "wg128128a": ([*DATA, "rs", "rw", "e1", "cs1", "res", "vee", "vdd", "vss", "vo", "nc", "a", "k"], ""),
    "wh2004a": (["vss", "vdd", "vo", "rs", "rw", "e1", *DATA, "a", "k"], ".*"),
}
# The lowest forward voltage of each backlight, and the most current that it takes.
BACKLIGHTS = {"wg12232e": (2.1, 0.032), "wg128128a": (3.5, 0.020), "wh2004a": (3.9, 0.420)}
# The pins of bare controllers beside DB0 to DB7 and the usual supplies, by their names in the drawing.
BARE = {
    "1602": {"e1": "E", "rw": "R/W"},
    "hd44780:40x4": {"e1": "E1", "e2": "E2", "rw": "R/W"},
    "lc7981:240x128": {"e1": "E", "rw": "R/W", "res": "RES", "cs1": "CS1", "vee": "VEE"},
    "sed1520:122x32": {"e1": "E1", "e2": "E2", "rw": "R/W", "res": "RES"},
    "sed1520:122x32,select=cs,mpu=80": {"e1": "E (/RD)", "rw": "R/W (/WR)", "res": "RES", "cs1": "CS1", "cs2": "CS2", "cl": "CL"},
}
# From the datasheets: the A and B pins of a 74HCT245, and the input and output pins of a 74HCT04.
CHANNELS = [(2, 18), (3, 17), (4, 16), (5, 15), (6, 14), (7, 13), (8, 12), (9, 11)]
DIR, OE = 1, 19
GATES = [(1, 2), (3, 4), (5, 6), (9, 8), (11, 10), (13, 12)]
PICTURES = {
    **{name: ["-p", name] for name in MODULES},
    "oled": ["-p", "ssd1306"],
    "oled-pi": ["-p", "ssd1306", "-d", "/dev/i2c-1"],
    "backpack": ["-p", "1602", "--wiring", "bus=i2c"],
    "backpack-pi": ["-p", "1602", "-d", "/dev/i2c-1"],
}


def module_pins(panel):
    if panel in MODULES:
        return {job: ("module", number) for number, job in enumerate(MODULES[panel][0], 1) if job != "nc"}
    names = {job: job.upper() for job in [*DATA, "vss", "vdd", "vo", "a", "k"]} | {"rs": "RS or A0"} | BARE[panel]
    return {job: ("module", name) for job, name in names.items()}


def voltages(drawing, driven):
    """Of each pin, when those of `driven` are outputs. None where it floats. Fails if two outputs differ."""
    net = drawing.net
    rails = {rail: volts for rail, volts in (("GND", 0), ("+5 V", 5), ("+3.3 V", 3.3)) if rail in net}
    levels = {}
    for _ in range(8):
        outputs = [*rails.items(), *driven.items()]
        for chip in drawing.parts("74HCT245"):
            direction = levels.get(net[chip, DIR])
            if direction is not None and levels.get(net[chip, OE]) == 0:
                for source, sink in CHANNELS if direction else [pair[::-1] for pair in CHANNELS]:
                    if net[chip, source] in levels:
                        outputs.append(((chip, sink), 5 if levels[net[chip, source]] else 0))
        for chip in drawing.parts("74HCT04"):
            outputs += [((chip, y), 0 if levels[net[chip, a]] else 5) for a, y in GATES if net[chip, a] in levels]
        levels = {}
        for pin, volts in outputs:
            assert levels.setdefault(net[pin], volts) == volts, f"{pin} drives against another output"
        strong = dict(levels)
        for resistor in drawing.parts(r"4\.7k|330 ohms"):
            for a, b in (0, 1), (1, 0):
                if net[resistor, a] in strong:
                    levels.setdefault(net[resistor, b], strong[net[resistor, a]])
    return {pin: levels.get(own) for pin, own in net.items()}


def random_wiring(chance, panel):
    """A legal --wiring, the adapter's pin for each signal, and the inverted signals."""
    signals = [job for job in module_pins(panel) if job in [*DEFAULT, "cl"]]
    is_narrow = re.match("wh|1602|hd", panel) and chance.random() < 0.5
    optional = ["res", "cl", *([] if "mpu=80" in panel else ["rw"]), *([] if "cs2" in signals else ["cs1"])]
    absent = [job for job in signals if job in optional and chance.random() < 0.4]
    wired = [job for job in signals if job not in absent + (DATA[:4] if is_narrow else [])]
    while True:
        pins = dict(zip(wired, chance.sample(PINS, len(wired))))
        if all(pin != "d0" or job in ["rs", *DATA] for job, pin in pins.items()):
            break
    share = chance.choice([0, 0, 0.2, 1])
    inverted = {job for job in wired if chance.random() < share and not (job in DATA and "rw" in pins)}
    keys = [f"{job}={'!' * (job in inverted)}{pin}" for job, pin in pins.items()] + [f"{job}=none" for job in absent]
    return ",".join(keys + ["bus=4"] * bool(is_narrow)), pins, inverted


@not_on_windows("there is no lcdpush")
class Wiring(Case):
    def draw(self, *words):
        self.push("wiring", *words, "-o", "w.svg")
        drawing = Schematic(self.read("w.svg"))
        self.assertEqual(drawing.untidy(), [])
        listed = [[text.text for text in item] for item in drawing.all("g") if has(item, "item")]
        self.assertEqual(
            {reference: value for count, value, _, references in listed for reference in references.split(", ")},
            {part: value for part, value in drawing.values.items() if part not in ("host", "module")},
        )
        self.assertTrue(all(count == f"{references.count(',') + 1} x" for count, _, _, references in listed))
        return drawing

    def assert_supplied(self, drawing, panel):
        pins = module_pins(panel)
        self.assertLessEqual({("host", "5V"), pins["vdd"]}, drawing.on("+5 V"))
        self.assertLessEqual({("host", "GND"), pins["vss"], pins.get("k", "GND")}, drawing.on("GND"))
        self.assertIn(("RV1", 0), drawing.on("+5 V"))
        self.assertEqual(drawing.on(("RV1", 1)), {("RV1", 1), pins["vo"]})
        self.assertEqual(drawing.on(("RV1", 2)), {("RV1", 2), pins["vee"]} if "vee" in pins else drawing.on("GND"))
        for value, supply, ground in ("74HCT245", 20, 10), ("74HCT04", 14, 7), ("2 kHz clock", "VCC", "GND"):
            for chip in drawing.parts(value):
                self.assertTrue((chip, supply) in drawing.on("+5 V") and (chip, ground) in drawing.on("GND"))
        self.assertEqual(drawing.between("+5 V", "GND"), ["100 nF"] * (1 + len(drawing.parts("74HCT.*|.*clock"))))
        if "a" in pins:
            (resistor,) = drawing.between("+5 V", pins["a"])
            self.assertEqual(len(drawing.on(pins["a"])), 2)
            if panel in BACKLIGHTS:
                volts, most = BACKLIGHTS[panel]
                self.assertTrue(most / 2 < (5 - volts) / float(resistor.split()[0]) <= most)
        for number, job in enumerate(MODULES[panel][0] if panel in MODULES else [], 1):
            self.assertTrue(job != "nc" or ("module", number) in drawing.crossed)

    def assert_works(self, drawing, panel, wired, inverted):
        """In a write each line reaches its input and no other, in a read each comes back, and at rest nothing happens."""
        pins, is_80 = module_pins(panel), "mpu=80" in panel
        inverters = inverted - {"cs1", "cs2"}
        needs_5_v = MODULES[panel][1] if panel in MODULES else ".*"
        direction = "e1" if is_80 else "rw"
        self.assertEqual({pin for part, pin in drawing.points if part == "host" and pin in PINS}, set(wired.values()))

        def driving(highs, signals):
            return {("host", wired[job]): 3.3 * ((job in highs) != (job in inverters)) for job in signals}

        for job in wired.keys() - {direction}:
            highs = {job, direction} if is_80 else {job}
            volts = voltages(drawing, driving(highs, wired))
            self.assertEqual({job: bool(volts[pins[job]]) for job in wired}, {job: job in highs for job in wired})
            self.assertEqual(volts[pins[job]], 5 if re.fullmatch(needs_5_v, job) or job in inverters else 3.3)
            self.assertEqual([pin for pin in drawing.points if pin[0] in drawing.parts("74HCT.*") and volts[pin] is None], [])
        data = wired.keys() & DATA
        for job in data if "rw" in wired else []:
            replies = {pins[line]: 5 * (line == job) for line in data}
            volts = voltages(drawing, driving({"rw"}, wired.keys() - data) | replies)
            self.assertEqual({line: volts["host", wired[line]] for line in data}, {line: 5 * (line == job) for line in data})
            self.assertEqual([pin for pin in drawing.points if pin[0] in drawing.parts("74HCT.*") and volts[pin] is None], [])
            if needs_5_v == ".*":
                self.assertEqual([drawing.values[part] for part, _ in drawing.on(("host", wired[job])) if part != "host"], ["330 ohms"])

        at_rest = voltages(drawing, {})
        resting = {"e1", "rw"} if is_80 else {"e1", "e2", "rw" if needs_5_v == ".*" else ""}
        for job in resting & wired.keys():
            self.assertEqual(at_rest[pins[job]] and True, is_80, job)
        for job in pins.keys() & DEFAULT.keys() - wired.keys():
            self.assertEqual(at_rest[pins[job]], None if job in DATA else 5 if job == "res" and not is_80 else 0)
        if "cl" in pins and "cl" not in wired:
            self.assertIn((*drawing.parts("2 kHz clock"), "OUT"), drawing.on(pins["cl"]))

    def assert_table_agrees(self, drawing, panel, table):
        """Joins what the table says to join, and compares the nets."""
        pins, net = module_pins(panel), drawing.net
        rails = {"ground": "GND", "+5 V": "+5 V", "+3.3 V": "+3.3 V"}
        told = set()

        def node(words):
            if found := re.fullmatch(r"(U\d) pin (\d+)", words):
                return found[1], int(found[2])
            if words.startswith("the module's "):
                return next(pin for pin, name in drawing.names.items() if pin[0] == "module" and name == words[13:])
            return rails.get(words) or ("host", words.split()[0])

        def assert_joined(a, b):
            self.assertEqual(net[a], net[b], (a, b))
            told.update((a, b))

        _, pin_rows, part_rows, *_ = table.split("\n\n")
        for number, job, path in re.findall(r"^ +(\S+)  .{8}(\w+) +(.*)", pin_rows, re.M):
            self.assertIn(number, ("?", str(pins[job][1])))
            if path == "leave open" or "outside" in path:
                self.assertEqual(pins[job] in drawing.crossed, path == "leave open")
                continue
            for i, wire in enumerate(path.split("; ")):
                start, end = wire.split(" to ") if i else (None, wire)
                start, _, resistor = start.partition(" through ") if i else (None, None, None)
                if resistor:
                    assert_joined(node(start), (resistor, 1))
                assert_joined((resistor, 0) if resistor else node(start) if i else pins[job], node(end))
        for part, value, lines in re.findall(r"^([URC]V?\d+) +(.{13})(.*(?:\n  .*)*)", part_rows, re.M):
            self.assertEqual(drawing.values[part], value.strip())
            for line in re.split(r"\n +", re.sub(r" \((?!/RD).*?\)", "", lines)):
                start, _, end = line.partition(" to ")
                if part[0] != "U":
                    end, _, wiper = end.partition("; wiper to ")
                    for index, words in enumerate([start, wiper, end] if wiper else [start, end]):
                        assert_joined((part, index), node(words))
                    continue
                for pin in [int(n) for n in re.findall(r"\d+", start)] or [start]:
                    if not end:
                        self.assertIn((part, pin), drawing.crossed)
                    elif re.fullmatch(r"R\d+", end):
                        assert_joined((part, pin), (end, 0 if net[end, 1] == net["GND"] else 1))
                    else:
                        assert_joined((part, pin), node(end))
        self.assertEqual([pin for pin in drawing.points.keys() - told - drawing.crossed if pin[0] not in ("host", "module")], [])

    def check(self, panel, wiring=None, wired=None, inverted=frozenset()):
        words = ["-p", panel, *(["--wiring", wiring] if wiring else [])]
        with self.subTest(" ".join(words)):
            drawing = self.draw(*words)
            self.assert_supplied(drawing, panel)
            self.assert_works(drawing, panel, wired or {job: DEFAULT[job] for job in DEFAULT.keys() & module_pins(panel)}, inverted)
            self.assert_table_agrees(drawing, panel, self.push("wiring", *words).decode())

    def test_the_default_wiring_of_each_panel(self):
        self.assertEqual(set(re.findall(r"^([a-z]\w+)", self.conv("panels").decode().split("\n\n")[0], re.M)), set(MODULES))
        for panel in [*MODULES, *BARE]:
            self.check(panel)

    def test_random_wirings(self):
        panels = [*MODULES, *BARE]
        for seed in range(rounds(80)):
            panel = panels[seed % len(panels)]
            self.check(panel, *random_wiring(random.Random(seed), panel))

    def test_a_narrow_bus_that_only_writes_needs_one_buffer(self):
        drawing = self.draw("-p", "hd44780:40x4", "--wiring", "bus=4,rw=none")
        self.assertEqual((drawing.parts("74HCT245"), drawing.parts("330 ohms")), (["U1"], []))

    def test_the_backlight_of_another_variant_gets_no_value(self):
        self.assertEqual(self.draw("-p", "WH2004A-TMI-ET").between("+5 V", ("module", 15)), ["? ohms"])

    def test_i2c(self):
        for panel, volts, name in ("ssd1306", "+3.3 V", "3.3V"), ("1602", "+5 V", "5V"):
            drawing = self.draw("-p", panel, "--wiring", "bus=i2c")
            self.assertEqual(drawing.on(("module", "SDA")), {("module", "SDA"), ("host", "d1"), ("host", "d2"), ("R1", 0)})
            self.assertEqual(drawing.on(("module", "SCL")), {("module", "SCL"), ("host", "d0"), ("R2", 0)})
            self.assertEqual(drawing.on(volts), {volts, ("module", "VCC"), ("host", name), ("R1", 1), ("R2", 1)})
            self.assertEqual(drawing.on("GND"), {"GND", ("module", "GND"), ("host", "GND")})

    def test_i2c_on_a_raspberry_pi(self):
        drawing = self.draw("-p", "sh1106", "-d", "/dev/i2c-1")
        for name, number in ("VCC", 1), ("SDA", 3), ("SCL", 5), ("GND", 6):
            self.assertEqual(drawing.on(("module", name)) - {"GND", "+3.3 V"}, {("module", name), ("host", number)})
        drawing = self.draw("-p", "2004", "-d", "/dev/i2c-1")
        for net in (
            {("host", 1), ("U1", "LV"), "+3.3 V"}, {("host", 2), ("U1", "HV"), ("module", "VCC"), "+5 V"},
            {("host", 3), ("U1", "LV1")}, {("U1", "HV1"), ("module", "SDA")},
            {("host", 5), ("U1", "LV2")}, {("U1", "HV2"), ("module", "SCL")},
            {("host", 6), ("U1", "GND"), ("module", "GND"), "GND"},
        ):
            self.assertEqual(drawing.on(next(iter(net))), net)
        self.assertNotIn(b"FTDI", self.read("w.svg"))
        self.assertEqual(
            self.push("wiring", "-p", "2004", "--wiring", "bus=i2c").decode().split("\n\n")[1],
            "PIN  FT232H            RASPBERRY PI (-d /dev/i2c-1)\n"
            "GND  ground            ground (pin 6)\n"
            "VCC  5 V               5 V (pin 2)\n"
            "SDA  d1 joined to d2   GPIO 2 (pin 3), through a level shifter\n"
            "SCL  d0                GPIO 3 (pin 5), through a level shifter",
        )

    def test_the_guide_for_a_raspberry_pi_is_whole_and_has_no_adapter(self):
        words = ["wiring", "-p", "wh2004a", "-d", "/dev/i2c-1"]
        table = self.push(*words).decode()
        self.assertNotRegex(table, "FTDI|FT232H")
        self.assertIn("backpack", table.splitlines()[0])
        self.assertEqual(
            table.split("\n\n")[2].splitlines()[1:],
            ["LV   3.3 V (pin 1)", "HV   5 V (pin 2)", "LV1  GPIO 2 (pin 3)", "HV1  the module's SDA"]
            + ["LV2  GPIO 3 (pin 5)", "HV2  the module's SCL", "GND  ground (pin 6)"],
        )
        self.push(*words, "-o", "w.svg")
        for advice in (b"Pin 1 is", b"raspi-config", b"contrast pot"):
            self.assertIn(advice, self.read("w.svg"))

    def test_another_bus_of_linux_has_no_pin_numbers(self):
        drawing = self.draw("-p", "sh1106", "-d", "/dev/i2c-<b>&\x01")
        self.assertEqual({pin for part, pin in drawing.points if part == "host"}, {"3.3V", "GND", "SDA", "SCL"})

    def test_the_device_names_the_chip(self):
        for device, chip, port in (
            ("i:0x0403:0x6010,channel=b", "FT2232H", "BCBUS3"), ("s:0x403:0x6014:X", "FT232H", "ACBUS3"),
            ("sim,chip=ft2232h", "FT2232H", "ACBUS3"),
        ):
            self.assertEqual((self.draw("-p", "wh2004a", "-d", device).values["host"], self.said), (chip, ""))
            table = self.push("wiring", "-p", "wh2004a", "-d", device).decode()
            self.assertIn(f"c3 ({port})", table)
            self.assertEqual("c3 is an output of the serial port" in table, chip == "FT2232H")

    def test_what_cannot_be_built_is_not_drawn(self):
        self.write("old.svg", "old")
        for words, cause in (
            (["-d", "i:0x0403:0x6011"], "an FT4232H has no pin c0"), (["--wiring", "db3=!d3"], "an inverter in a data line"),
        ):
            self.push("wiring", "-p", "wh2004a", *words, "-o", "old.svg", status=2)
            self.assert_said(cause)
            self.assertIn(f"Do not build this: {cause}", self.push("wiring", "-p", "wh2004a", *words).decode())
        self.assertEqual(([path.name for path in self.dir.iterdir()], self.read("old.svg")), (["old.svg"], b"old"))
        self.draw("-p", "wh2004a", "--wiring", "db3=!d3,rw=none")

    def test_the_name_of_the_output_chooses_its_form(self):
        words = ["wiring", "-p", "WG12232A-<b>&"]
        table = self.push(*words)
        self.assertEqual((self.push(*words, "-o", "-"), self.push(*words, "-o", "a.txt"), self.read("a.txt")), (table, b"", table))
        self.push(*words, "-o", "a.SVG")
        self.assertTrue(any("another variant" in text.text for text in Schematic(self.read("a.SVG")).all("text")))
        for name in "a.png", "a":
            self.push(*words, "-o", name, status=2)
            self.assert_said(f"{name}: ", ".svg for the drawing")
        self.push(*words, "-o", "no/a.svg", status=1)
        self.assertEqual(sorted(path.name for path in self.dir.iterdir()), ["a.SVG", "a.txt"])

    @needs(DEJAVU, DEJAVU.with_stem("DejaVuSans-Bold"))
    def test_no_text_touches_anything(self):
        everything = ",".join(f"{job}=!{pin}" for job, pin in zip([*DATA, "rs", "e1", "res", "cs1", "cs2", "cl"], PINS))
        cases = [["-p", "wg12232e-x", "--wiring", everything + ",rw=none"], ["-p", "1602", "--wiring", "bus=4"]]
        for words in [*cases, *PICTURES.values(), *(["-p", panel] for panel in BARE)][: rounds(17)]:
            self.assertEqual(self.draw(*words).unreadable(), [], words)

    def test_a_simulated_panel_that_is_wired_by_the_drawing_shows_the_picture(self):
        image = noise(1, 122, 32)
        self.save("a.png", image)
        wiring = "rs=d0,db0=c7,db5=c0,e2=d5,e1=!c6,rw=c4,res=c3"
        drawing, pins = self.draw("-p", "wg12232a", "--wiring", wiring), module_pins("wg12232a")
        used = [pin for pin in drawing.points if pin[0] == "host" and pin[1] in PINS]
        low, traced = voltages(drawing, dict.fromkeys(used, 0)), []
        for pin in used:
            high = voltages(drawing, dict.fromkeys(used, 0) | {pin: 3.3})
            job = next(job for job in ["rw", *DEFAULT] if job in pins and high[pins[job]] not in (None, low[pins[job]]))
            traced.append(f"{job}={'!' * bool(low[pins[job]])}{pin[1]}")
        bench = {
            "LD_PRELOAD": str(BUILD / "tests/libfake-usb.so"), "FAKE_USB_STATE": str(self.dir / "state"),
            "FAKE_USB_DEVICES": "ft232h:A", "FAKE_USB_PANEL": "wg12232a", "FAKE_USB_WIRING": ",".join(traced),
        }
        self.push("a.png", "-p", "wg12232a", "--wiring", wiring, "--verify", env=bench)
        self.assertEqual(rows_of(self.read("state.pbm")), rows_of(image))

    def test_the_manual_shows_todays_drawings(self):
        folder = SOURCE / "docs/wiring"
        self.assertEqual({path.stem for path in folder.iterdir()}, set(PICTURES))
        for name, words in PICTURES.items():
            self.assertIn(f"(wiring/{name}.svg)", (SOURCE / "docs/wiring.md").read_text())
            self.push("wiring", *words, "-o", "w.svg")
            remedy = f"run: lcdpush wiring {' '.join(words)} -o docs/wiring/{name}.svg"
            self.assertTrue(self.read("w.svg") == (folder / f"{name}.svg").read_bytes(), remedy)
