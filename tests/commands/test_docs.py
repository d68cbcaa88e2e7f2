"""Holds the manual, --help, the completions and the layering to what the code does."""
import graphlib
import io
import re

from harness import BUILD, DEJAVU, QUICK_LINK, SAMPLES, SOURCE, STRICT, Case, drawn_frames, frames_of, needs, rows_of
from PIL import Image, ImageDraw

PROGRAMS = ("lcdconv", "lcdpush")
ENDLESS = ("--watch", "--loop", "cl=c7")


def page(name):
    return (SOURCE / "man" / name).read_text()


def blocks(name, opening=""):
    return [
        re.sub(r"\\\[u(\w+)\]", lambda code: chr(int(code[1], 16)), block).replace("\\&", "").replace("\\e", "\\")
        for block in re.findall(rf"\.Bd -literal{opening}\n(.*?)\.Ed", page(name), re.S)
    ]


def unwrapped(help_text):
    return re.sub(r"\n +\|", "|", help_text)


class Docs(Case):
    def helps(self, program, flag="--help"):
        commands = re.findall(
            r"^  (\w+) ", self.call(program, "-h").decode().split("Commands")[1], re.M
        )
        return {command: self.call(program, command, flag).decode() for command in commands}

    def options(self, text):
        return set(re.findall(r"--[a-z-]+", text.split("Usage")[1]))

    def write_screen_example(self):
        screen, strings, *_ = blocks("lcdscreen.5", " -offset indent")
        self.write("ui.lcd", screen)
        self.write("menu.csv", strings)

    def assert_examples_run(self, lines):
        self.write_screen_example()
        self.sh(
            f"cp -r {SAMPLES}/. {DEJAVU} .; pamscale -width 40 <(jpegtopnm photo.jpg) > frames.pgm; lcdconv logo.png -o logo.h"
        )
        self.assertTrue(lines)
        for line in lines:
            with self.subTest(line):
                limit = (
                    "timeout --preserve-status --foreground 2 "
                    if any(word in line for word in ENDLESS)
                    else ""
                )
                if line.startswith("lcdpush serve"):
                    limit, line = "timeout --preserve-status --foreground 1 ", f"{line} --listen 127.0.0.1:0"
                self.sh(
                    limit + line,
                    status=4 if "stuck" in line else 0,
                    env={"LCDKIT_DEVICE": "sim", "SCREENS": "1"},
                )

    def test_the_short_help_fits_a_screen_and_its_examples_run(self):
        examples = set()
        for program in PROGRAMS:
            self.assertRegex(
                self.call(program, "--version").decode(), rf"^{program} \(lcdkit\) \d+\.\d+\.\d+\n$"
            )
            for text in [self.call(program, "-h").decode(), *self.helps(program, "-h").values()]:
                self.assertTrue(
                    len(text.splitlines()) <= 24 and max(map(len, text.splitlines())) <= 80, text
                )
                self.assertEqual(text.splitlines()[2], "Examples:")
                examples.update(re.findall(rf"^  ({program} .*)", text, re.M))
        self.assert_examples_run(sorted(examples))

    def test_the_long_help_explains_each_option(self):
        for program in PROGRAMS:
            short = self.helps(program, "-h")
            for command, text in self.helps(program).items():
                explained = re.findall(r"^  (?:-\w, )?(--[a-z-]+)(?: \S+)?\n?  +\w+,? .+", unwrapped(text), re.M)
                self.assertEqual(set(explained), self.options(short[command]) - {"--help"})
                self.assertLessEqual(max(map(len, text.splitlines())), 80)
            self.assertIn(b"--levels", self.call(program, "--help"))

    def test_the_examples_of_the_readme_and_the_man_pages_run(self):
        text = "".join(re.findall(r"```sh\n(.*?)```", (SOURCE / "README.md").read_text(), re.S))
        text += "".join(blocks("lcdconv.1") + blocks("lcdpush.1") + blocks("lcdkit-recipes.7"))
        self.assert_examples_run(
            [line for line in text.replace("|\n", "|").splitlines() if "ffmpeg" not in line]
        )
        for program, script in zip(PROGRAMS, blocks("lcdbatch.5", " -offset indent")):
            self.call(
                program, "batch", self.write("example.lcd", script), env={"LCDKIT_DEVICE": "sim"}
            )

    @needs("ffmpeg")
    def test_the_video_recipe(self):
        self.sh("ffmpeg -f lavfi -i testsrc=duration=0.5:size=160x120:rate=10 clip.mp4")
        recipe = next(block for block in blocks("lcdkit-recipes.7") if "ffmpeg" in block)
        self.assertEqual(self.sh(recipe.replace("--latest", "-d sim")).count("┌".encode()), 5)

    def test_the_make_and_platformio_recipes(self):
        rule, _, hook, *_ = blocks("lcdkit-recipes.7", " -offset indent")
        self.sh(f"cp -r {SAMPLES}/. .")
        self.write("Makefile", "all: logo.h\n\tcp logo.h built\n" + rule)
        self.call("make")
        self.write("logo.png", "P1 1 2 1 0")
        self.call("make")
        self.assertIn(b"LOGO_HEIGHT 2", self.read("built"))
        self.sh("touch assets.lcd; make; make -q logo.h; rm logo.h")
        self.call("python3", self.write("assets.py", hook))
        self.assertEqual(self.read("logo.h"), self.read("built"))

    def test_the_firmware_example_draws_its_screen(self):
        commands, program, on_computer, _ = blocks("lcdkit-firmware.3")
        self.write("ui.c", program)
        self.sh(f"cp -r {SAMPLES}/icons .\n{commands}")
        self.assertEqual(self.said, "")
        self.write("quick.h", "#include <poll.h>\n#define poll(fds, count, ms) (void)ms\n")
        strict = f"gcc -std=c99 {' '.join(STRICT)} -include quick.h "
        shown = drawn_frames(self.sh(on_computer.replace("cc ", strict, 1)).decode())

        def picture(*words):
            return Image.open(io.BytesIO(self.conv("-f", "pbm", *words)))

        glass = Image.new("1", (122, 32), 1)
        glass.paste(picture("decode", "icon.h"), (0, 0))
        glass.paste(picture("text", "Größe"), (19, 3))
        pen = ImageDraw.Draw(glass)
        pen.rectangle((0, 17, 47, 22), outline=0)
        pen.rectangle((0, 17, 27, 22), fill=0)
        pen.rectangle((0, 23, 121, 31), fill=0)
        glass.paste(picture("text", "Kalibrieren", "--invert"), (2, 24))
        expected = []
        for number in ("21.5", "-3.5"):
            # The 5 has a gap of one dot after it, which the library keeps and a preview does not.
            glass.paste(picture("text", "--font", "big.h", "--size", "60x", "--align", "right", "--", number), (61, 0))
            expected.append(rows_of(glass))
        self.assertEqual(shown, expected)

    def test_the_screen_example_shows_its_previews(self):
        *_, commands, program = blocks("lcdscreen.5", " -offset indent")
        self.write_screen_example()
        self.write("main.c", program)
        self.sh(f"cp -r {SAMPLES}/icons .\n{commands}")
        self.assertEqual(self.said, "")
        self.call("gcc", "-std=c99", *STRICT, *QUICK_LINK, "-DLCD_HOST", "main.c", "-o", "ui")
        states = ["--set screen=main", "--set temp=-3.5 --set mode=heat --set song=Café"]
        previews = [self.dots("screen", "ui.lcd", *state.split()) for state in states]
        self.assertEqual(frames_of(self.call("./ui")), previews)

    def test_the_firmware_page_has_every_public_name_and_no_private_one(self):
        headers = "".join(path.read_text() for folder in ("", "panel") for path in (SOURCE / "lib/firmware" / folder).glob("*.h"))
        manual = page("lcdkit-firmware.3")
        public = r"\b(?:lcd|LCD)_\w+[^\W_]\b"
        unnamed = {"lcd_layout", "lcd_mode", "lcd_style"}  # tags of enums that no call needs
        self.assertEqual(set(re.findall(public, headers)) - unnamed, set(re.findall(public, manual)))
        self.assertEqual(set(re.findall(r"\blcdkit_\w+", manual, re.I)), {"LCDKIT_FLASH", "LCDKIT_READ_BYTE"})

    def test_help_and_the_man_pages_name_the_same_options_and_values(self):
        helped = ""
        for program in PROGRAMS:
            for command, text in self.helps(program).items():
                self.assertRegex(page(f"{program}.1"), rf"\.It Cm {command}\n")
                helped += unwrapped(text).split("Usage")[1]
        manual = page("lcdconv.1") + page("lcdpush.1")
        entries = dict(re.findall(r"^\.It Fl (?:\w , )?(-[a-z-]+)(?: Cm (\S+))?", manual, re.M))
        offered = dict(re.findall(r"-(-[a-z-]+)(?: ([a-z0-9-]+\|\S+))?", helped))
        self.assertEqual(offered, entries)

    def test_every_value_in_help_is_accepted(self):
        for option, values in re.findall(
            r"(--[a-z-]+) ([a-z0-9-]+\|\S+)",
            unwrapped("".join(self.helps("lcdconv").values())) + self.helps("lcdpush")["clear"],
        ):
            self.conv(
                "batch",
                self.write(
                    "s.lcd",
                    "".join(f"defaults {option} {value}\n" for value in values.split("|"))
                    + "defaults\ntext x",
                ),
            )

    def complete_in_bash(self, *words):
        script = (
            f'source {SOURCE}/packaging/completion.bash; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))\n'
            '_lcdkit "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"'
        )
        return set(self.call("bash", "-c", script, "bash", *words).decode().split())

    def complete_in_zsh(self, *words):
        script = f'compadd() {{ print -- ${{@:2}} }}; _files() {{ }}; f() {{ source {SOURCE}/packaging/_lcdkit }}; words=("$@"); CURRENT=$#; f'
        return set(self.call("zsh", "-fc", script, "zsh", *words).decode().split())

    def assert_completes(self, complete):
        for program in PROGRAMS:
            helps = self.helps(program)
            self.assertEqual(complete(program, ""), set(helps))
            for command, text in helps.items():
                self.assertEqual(complete(program, command, "--"), self.options(text) | {"--help"})
        self.assertEqual(complete("lcdconv", "--flip", ""), {"none", "h", "v", "both"})
        self.assertIn("term", complete("lcdconv", "font", "-f", ""))
        self.assertLessEqual({"pages", "thingpulse"}, complete("lcdconv", "decode", "--from", ""))
        self.assertIn("checker", complete("lcdpush", "pattern", ""))
        self.assertEqual(
            complete("lcdpush", "-p", ""),
            {"wg12232e", "wg12232a", "mc122032c6w", "wg128128a", "wg128128b", "wh2004a"},
        )

    def test_bash_completion(self):
        self.assert_completes(self.complete_in_bash)

    @needs("zsh")
    def test_zsh_completion(self):
        self.assert_completes(self.complete_in_zsh)

    def test_the_readmes_picture_is_the_tools_own(self):
        sample = SAMPLES / "screens/charger.lcd"
        self.assertIn(f"```text\n{sample.read_text()}```", (SOURCE / "README.md").read_text())
        self.conv("screen", sample, "-o", "p.png")
        self.assertEqual(
            self.call("pngtopnm", "p.png"), self.call("pngtopnm", SOURCE / "docs/screen.png")
        )

    def test_the_readmes_icons_are_the_tools_own(self):
        with Image.open(SOURCE / "docs/icons.png") as sheet:
            for i, icon in enumerate(sorted(SAMPLES.glob("icons/*.svg"))):
                shown = sheet.crop((i * 216 + 140, 8, i * 216 + 204, 72)).resize((32, 32), Image.NEAREST)
                self.assertEqual(rows_of(shown), self.dots(icon))
            for i, icon in enumerate(sorted(SAMPLES.glob("icons/line/*.svg"))):
                shown = sheet.crop((i * 216 + 140, 88, i * 216 + 204, 152)).resize((16, 16), Image.NEAREST)
                self.assertEqual(rows_of(shown), self.dots(icon, "--size", "16x16"))

    def test_dependencies_run_one_way(self):
        order = re.findall(r"^\| `(\w+)` \|", (SOURCE / "docs/architecture.md").read_text(), re.M)
        self.assertEqual(
            sorted(order + ["include"]),
            sorted(path.name for path in (SOURCE / "lib").iterdir() if path.is_dir()),
        )
        for path in [*SOURCE.glob("lib/*/*.[ch]"), *SOURCE.glob("lib/bus/*/*.[ch]"), *SOURCE.glob("cli/*/*.[ch]")]:
            folder = path.relative_to(SOURCE).parts[1]
            allowed = (
                order[: order.index(folder) + 1] if folder in order else ["core", "os", "io", "options", "script", "convert", "common", folder]
            )
            text = path.read_text()
            if folder == "lcdpush":
                text = re.sub(r'#include "(display/controls|display/guide|screen/live|server/\w+)\.h"', "", text)
            self.assertLessEqual(set(re.findall(r'^#include "(\w+)/', text, re.M)), set(allowed), path)
        for path in SOURCE.glob("lib/sim/*"):
            self.assertNotRegex(
                path.read_text(), r'#include "(driver/|bus/(mpsse|parallel_link|i2c|cycles))', path
            )

    def test_no_files_depend_on_each_other_in_a_circle(self):
        """By what they include, and by what they call. x.c and x.h count as one."""
        sources = [*SOURCE.glob("lib/*/*.[ch]"), *SOURCE.glob("cli/*/*.[ch]")]
        uses = {f"{path.parent.name}/{path.stem}": set() for path in sources}
        calls, homes = {}, {}
        for path in sources:
            name = f"{path.parent.name}/{path.stem}"
            uses[name].update(re.findall(r'^#include "(\S+)\.h"', path.read_text(), re.M))
        objects = [made for made in BUILD.glob("lib/CMakeFiles/*/*/*.c.o") if (SOURCE / "lib" / made.parent.name / made.stem).exists()]
        for name, symbol, kind in re.findall(r"(\w+/\w+)\.c\.o: (\w+) ([UTDR])", self.call("nm", "-gPA", *objects).decode()):
            if kind == "U":
                calls.setdefault(name, []).append(symbol)
            else:
                homes[symbol] = name
        self.assertGreater(len(homes), 200)
        for name, symbols in calls.items():
            uses[name].update(homes[symbol] for symbol in symbols if symbol in homes)
        graphlib.TopologicalSorter({name: used - {name} for name, used in uses.items()}).prepare()
