"""What a release offered keeps working. Each folder of tests/stored was made by one release."""
import hashlib
import re

from harness import BUILD, QUICK_LINK, SOURCE, STRICT, Case, frames_of
from PIL import Image

STORED = SOURCE / "tests/stored"
# An earlier release refused these because it lacked the feature.
NO_LONGER_REFUSED = ["lcdpush clear -p ssd1306 -d sim"]


def records(name):
    """The lines of that file of every release, each with its folder."""
    found = [
        (path.parent, line)
        for path in sorted(STORED.glob(f"*/{name}"))
        for line in path.read_text().splitlines()
        if line and not line.startswith("#")
    ]
    assert found
    return found


class Release(Case):
    def setUp(self):
        super().setUp()
        self.sh(f"cp -r {STORED}/. .")

    def in_release(self, folder, command, **more):
        return self.sh(command, cwd=self.dir / folder.name, **more)

    def test_every_command_takes_its_options_and_their_values(self):
        for folder, line in records("options.txt"):
            command, options = line.split(": ")
            with self.subTest(command):
                program = command.split()[0]
                offered = self.sh(f"{command} --help").decode().split("Usage")[1]
                for option in options.split():
                    name, _, values = option.partition("=")
                    self.assertRegex(offered, rf" {name}[ ,]")
                    lines = [f"defaults {name} {value}\n" for value in values.split("|") if values]
                    self.write("s.lcd", "".join(lines) + "defaults\ntext -p wh2004a x")
                    self.call(program, "batch", "s.lcd", env={"LCDKIT_DEVICE": "sim"})

    def test_exit_statuses(self):
        for folder, line in records("statuses.txt"):
            with self.subTest(line):
                self.in_release(folder, line[2:], status=0 if line[2:] in NO_LONGER_REFUSED else int(line[0]))

    def test_programs_compile_against_the_headers_and_link(self):
        for path in STORED.glob("*/api.inc"):
            source = path.read_text()
            self.assertRegex(source, r"lcdkit_\w+\(")
            self.call("gcc", "-std=c11", *STRICT, f"-I{SOURCE}/lib/include", "-fsyntax-only", "-xc", path)
            exported = self.sh(f"nm -D --defined-only -j {BUILD}/lib/*.so").decode().split()
            self.assertLessEqual(set(re.findall(r"(lcdkit_\w+)\((?!void \*context)", source)), set(exported))

    def test_generated_names(self):
        for folder, line in records("names.txt"):
            command, names = line.split(" => ")
            with self.subTest(command):
                code = re.sub(r"/\*.*?\*/", "", self.in_release(folder, command).decode(), flags=re.S)
                self.assertLessEqual(set(names.split()), set(re.findall(r"\w+", code)))

    def test_the_bytes_that_stay_for_good(self):
        for folder, line in records("bytes.txt"):
            digest, command = line.split(" ", 1)
            with self.subTest(command):
                made = self.in_release(folder, command)
                self.assertEqual(hashlib.sha256(made).hexdigest()[:16], digest)

    def test_stored_headers_and_scripts_keep_opening(self):
        pictures = sorted(STORED.glob("*/*.pbm"))
        self.assertTrue(pictures)
        for picture in pictures:
            self.assertEqual(self.conv("decode", picture.with_suffix(".inc")), picture.read_bytes())
        self.sh("rm */*.inc */*.pbm; for script in */script.lcd; do lcdconv batch $script; done")
        for picture in pictures:
            remade = picture.relative_to(STORED).with_suffix(".inc")
            self.assertEqual(self.conv("decode", remade), picture.read_bytes())

    def test_stored_screen_files_keep_their_dots(self):
        for folder, line in records("previews.txt"):
            words, picture = line.split(" => ")
            with self.subTest(words):
                made = self.in_release(folder, f"lcdconv screen {words} --strict -f pbm")
                self.assertEqual(frames_of(made), [(folder / picture).read_text().split()])

    def test_a_stored_program_shows_those_dots_with_the_stored_header_and_with_a_new_one(self):
        programs = sorted(STORED.glob("*/program.inc"))
        self.assertTrue(programs)
        for program in programs:
            folder = program.parent
            pictures = [line.split(" => ")[1] for each, line in records("previews.txt") if each == folder]
            panel = re.search(r"^defaults (-p \S+)", (folder / "ui.lcd").read_text(), re.M)[1]
            self.in_release(folder, f"lcdconv firmware {panel} -o lcd.h")
            for making in ("cp ui.inc ui.h", "lcdconv screen ui.lcd -o ui.h"):
                with self.subTest(folder.name, making=making):
                    compiling = f"gcc -std=c99 {' '.join(STRICT + QUICK_LINK)} -DLCD_HOST -xc program.inc -o program"
                    shown = frames_of(self.in_release(folder, f"{making}; {compiling}; ./program"))
                    self.assertEqual(shown, [(folder / picture).read_text().split() for picture in pictures])

    def test_finished_art_keeps_the_dots_of_the_first_release(self):
        sprite = Image.new("RGBA", (8, 8))
        sprite.paste("white", (1, 1, 7, 7))
        sprite.paste("black", (3, 3, 5, 5))
        self.assertEqual(self.hex(self.save("sprite.png", sprite)), "00 00 00 18 18 00 00 00")
        self.assert_said("--dither outline")
