"""Random screens on many panels: the compiled header draws what the preview shows, whatever its values are."""
import re

from firmware_rig import C99, CPP11, WARNINGS
from harness import DEJAVU, QUICK_LINK, SOURCE, TESTS_ALL, Case, needs, rounds
from random_screens import FIRST_SEED, Panel, RandomScreen, settings, write_inputs

PANELS = [
    Panel("-p wg12232a", (122, 32)),
    Panel("-p wh2004a", (20, 4), (5, 8), True),
    Panel("-p lc7981:100x43,hp=6,stride=20", (100, 43)),
    Panel("-p ssd1306", (128, 64)),
    Panel("-p sed1520:99x20", (99, 20)),
    Panel("-p lc7981:128x40,hp=7", (128, 40)),
    Panel("-p lc7981:96x40,hp=6,vp=10,stride=20 --mode char", (16, 4), (6, 10)),
    Panel("-p hd44780:16x1", (16, 1), (5, 8), True),
    Panel("-p hd44780:40x4,rom=a00", (40, 4), (5, 8), True),
    Panel("-p hd44780:16x1,font=5x10", (16, 1), (5, 10), True),
    Panel("-p ssd1306 --for u8g2", (128, 64)),
    Panel("-p ssd1306:128x32 --for gfx", (128, 32), shows=False),
    Panel("-p wg12232a --layout rows-lsb", (122, 32), shows=False),
    Panel("-p lc7981:100x43 --layout pages", (100, 43), shows=False),
    Panel("-p sed1520:99x20 --layout pages-msb", (99, 20), shows=False),
]
SCREENS, STATES, STEPS = 6 if TESTS_ALL else 3, 4 if TESTS_ALL else 2, rounds(160)
SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"] if TESTS_ALL else []


def c_string(text):
    return '"' + "".join(f"\\{byte:03o}" for byte in text.encode()) + '"'


def member(screen, name, value):
    place = f"offsetof({name}_values, {value.name})"
    if value.letters:
        return f"{{TEXT, {place}, 0, sizeof values.{value.name}, {c_string(value.letters)}, NULL}}"
    add = f"add_{name}_{value.name}" if value.name in screen.graphed else "NULL"
    return f"{{{'CHOICE' if value.choices else 'NUMBER'}, {place}, {value.low}, {value.high}, NULL, {add}}}"


def assignments(name, readings, time_ms):
    lines = [f"values = example; values.time_ms = {time_ms}U;"]
    for value, series in readings.items():
        if value.letters:
            lines.append(f"strcpy(values.{value.name}, {c_string(series[0])});")
        elif len(series) == 1:
            lines.append(f"values.{value.name} = {series[0]};")
        else:
            samples = f"static const int32_t samples[] = {{{', '.join(map(str, series))}}};"
            lines.append(f"{{ {samples} for (int i = 0; i < {len(series)}; i++) {name}_add_{value.name}(&values, samples[i]); }}")
    return " ".join(lines)


def program_of(screen, name, states, header):
    """A function that keeps the frame of each state, and then goes on at random."""
    values, has_bands = f"(const {name}_values *)", not screen.panel.cell
    adders = "".join(
        f"static void add_{name}_{value}(void *v, int32_t n) {{ {name}_add_{value}(({name}_values *)v, n); }}\n" for value in screen.graphed
    )
    show = f"{name}_show({values}a, {values}b);" if screen.panel.shows else "(void)a; (void)b;"
    rows = f"static void rows_{name}(const void *v, int16_t top, int16_t n, uint8_t *to) {{ {name}_render_rows({values}v, top, n, to); }}"
    frames = "\n".join(f"{assignments(name, *state)} keep_frame(&subject, &values);" for state in states)
    return f"""#include "{name}.h"
{adders}{rows * has_bands}
static void render_{name}(const void *v, uint8_t *ram) {{ {name}_render({values}v, ram); }}
static uint32_t due_{name}(const void *v) {{ return {name}_due_ms({values}v); }}
static void show_{name}(const void *a, const void *b) {{ {show} }}
static void run_{name}(void)
{{
static const {name}_values example = {name.upper()}_EXAMPLE_VALUES;
{name}_values values;
static const struct member members[] = {{{", ".join(member(screen, name, value) for value in screen.values)}}};
static const struct subject subject = {{sizeof values, offsetof({name}_values, time_ms), {name.upper()}_SIZE, members, {len(screen.values)},
    render_{name}, due_{name}, show_{name}, {f"rows_{name}" if has_bands else "NULL"}, {screen.panel.size[1]}, {8 if re.search("Layout '?pages", header) else 1}}};
{frames}
walk(&subject, &values, {STEPS});
}}
"""


@needs(DEJAVU)
class RandomScreens(Case):
    def check_box(self, screen, glasses):
        """No dot of any picture lies outside the box that all items have."""
        width, height = map(int, re.match(rb"P4\n(\d+) (\d+)\n", glasses).groups())
        head, line_bits = len(f"P4\n{width} {height}\n"), (width + 7) // 8 * 8
        size, seen = head + line_bits // 8 * height, 0
        for at in range(0, len(glasses), size):
            seen |= int.from_bytes(glasses[at + head : at + size], "big")
        x, y, columns, rows = (number * unit for number, unit in zip(screen.box, 2 * (screen.panel.cell or (1, 1))))
        line = (1 << columns) - 1 << line_bits - x - columns
        self.assertEqual(seen & ~sum(line << (height - 1 - row) * line_bits for row in range(y, y + rows)), 0)

    def check_panel(self, number, panel):
        width, height = panel.size
        box = (width // 4, height // 4, width // 2, (height + 1) // 2)
        screens = {f"ui{i}": RandomScreen(f"{FIRST_SEED} {number} {i}", panel, None if i else box) for i in range(SCREENS)}
        lines, states = [f"firmware {panel.options.replace('--for u8g2', '')} -o lcd.h"] * panel.shows, {}
        for name, screen in screens.items():
            self.write(f"{name}.lcd", screen.source())
            states[name] = [screen.state() for _ in range(STATES)]
            lines.append(f"screen {name}.lcd -o {name}.h")
            lines += [f"screen {name}.lcd {settings(*state)} -o {name}_{i}.bin" for i, state in enumerate(states[name])]
        self.conv_lines(lines)
        source = '#include "lcd.h"\n' if panel.shows else '#include "ui0.h"\n'
        source += '#include "walk.h"\n'
        source += "".join(program_of(screen, name, states[name], self.read(f"{name}.h").decode()) for name, screen in screens.items())
        runs = "".join(f'if (strcmp(argv[argc - 1], "{name}") == 0) run_{name}();\n' for name in screens)
        self.write("main.c", f"{source}int main(int argc, char **argv)\n{{\n{'lcd_init();' * panel.shows}\n{runs}return 0;\n}}\n")
        flags = [*WARNINGS, *QUICK_LINK, "-I.", f"-I{SOURCE}/tests/screens", *["-DLCD_HOST"] * panel.shows]
        if TESTS_ALL:
            self.call("gcc", *CPP11, *flags, "-fsyntax-only", "main.c")
        self.call("gcc", *C99, *flags, *SANITIZERS, "main.c", "-o", "walk")
        for name, screen in screens.items():
            with self.subTest(panel.options, screen=self.read(f"{name}.lcd").decode()):
                self.write("frames.bin", b"")
                glasses = self.call("./walk", name)
                self.assertTrue(self.read("frames.bin") == b"".join(self.read(f"{name}_{i}.bin") for i in range(STATES)), "the preview differs")
                if screen.box and panel.shows:
                    self.check_box(screen, glasses)

    def test_previews_bands_changes_and_due_times_agree(self):
        write_inputs(self)
        for number, panel in enumerate(PANELS if TESTS_ALL else PANELS[:2]):
            with self.subTest(panel.options):
                self.check_panel(number, panel)
