"""'lcdconv screen' on the command line, in batch scripts, and in builds."""
import os
import re

from harness import BUILD, DEJAVU, SOURCE, Case, frames_of, needs, not_on_windows

SCREEN = """lcdscreen 1
defaults -p wg12232a
strings words.csv
value n 0..99 --example 7
value t text --length 2 --chars-from chars.txt
screen one
image 'my dot.pbm'
text '{title} {n}{g}{t}' --at 8,0 --glyph g=glyph.pbm
screen two
text --file body.txt --font a.ttf --px 9
"""
INPUTS = {
    "ui.lcd": SCREEN, "words.csv": "id,en,de\ntitle,Menu,Menü\n", "chars.txt": "ab", "my dot.pbm": "P1 2 1 1 0",
    "glyph.pbm": "P1 2 1 1 1", "body.txt": "Hi", "a.ttf": DEJAVU.read_bytes(),
}


class Command(Case):
    def setUp(self):
        super().setUp()
        for name, content in INPUTS.items():
            self.write(f"art/{name}", content)

    def frames(self, *words, **more):
        return frames_of(self.conv("screen", *words, "-f", "pbm", **more))

    def test_a_preview_shows_all_screens_and_languages_until_a_value_is_set(self):
        frames = self.frames("art/ui.lcd")
        self.assertEqual(self.said, "")
        lines = [f"screen art/ui.lcd --set screen={screen} --set language={code} -f pbm" for screen in ("one", "two") for code in ("en", "de")]
        self.assertEqual(frames_of(self.conv_lines(lines)), frames)
        self.assertNotEqual(frames[0], frames[1])
        self.assertEqual(self.frames("-", stdin=SCREEN.encode(), cwd=self.dir / "art"), frames)

    def test_a_value_that_cannot_be_shown(self):
        for words, status, part in [
            ("n", 2, "is not NAME=VALUE"), ("m=1", 2, "no value is named 'm'"), ("n=x", 2, "is not one"), ("screen=x", 2, "one, two"),
            ("n=100", 0, "outside the range 0..99"), ("n=100 --strict", 1, "outside the range"), ("t=aba", 0, "room for only 2"),
        ]:
            self.conv("screen", "art/ui.lcd", "-f", "bin", "--set", *words.split(), status=status)
            self.assert_said(part)

    def test_the_clock_chooses_the_frame(self):
        self.write("two.pbm", "P1 2 1 1 0")
        self.write("a.lcd", "defaults -p wg12232a\nimage two.pbm --tile 1x1 --delay 1\n")
        frames = frames_of(self.conv_lines(f"screen a.lcd --time {time} -f pbm" for time in ("0", "999ms", "1.5", "2")))
        self.assertEqual("".join(frame[0][0] for frame in frames), "##.#")

    def test_the_command_outranks_the_file_and_the_file_outranks_defaults(self):
        self.write("bare.lcd", "text a\n")
        lines = ["screen art/ui.lcd -p ssd1306 --set n=1", "screen art/ui.lcd --set n=1", "screen bare.lcd"]
        frames = frames_of(self.conv_lines(["defaults -p wg128128a -f pbm", *lines]))
        self.assertEqual([len(frame) for frame in frames], [64, 32, 128])

    def test_a_batch_script_lists_and_checks_what_its_screens_read(self):
        self.write("all.lcd", "screen art/ui.lcd -o ui.h\n")
        self.conv("batch", "all.lcd", "--depfile", "ui.d")
        listed = re.split(r"(?<!\\)\s+", self.read("ui.d").decode().replace("\\\n", " "))
        self.assertLessEqual({"art/" + name.replace(" ", "\\ ") for name in INPUTS}, set(listed))
        self.conv("batch", "all.lcd", "--check")
        self.write("art/body.txt", "Ho")
        self.conv("screen", "art/ui.lcd", "-o", "ui.h", "--check", status=4)
        self.conv("screen", "art/ui.lcd", "-f", "c", "-o", "art/words.csv", status=1)
        self.assert_said("both an input and an output")

    def test_a_faulty_screen_stops_a_whole_script(self):
        self.write("bad.lcd", "defaults -p 1602\nbar n\n")
        self.conv("batch", self.write("all.lcd", "defaults --at 1,1\ntext a -o a.h\nscreen bad.lcd -o b.h\n"), status=2)
        self.assert_said("all.lcd:3: bad.lcd:2: no value", "all.lcd:1: note: --at has no effect")
        self.assertEqual(list(self.dir.glob("*.h")), [])
        self.conv("batch", "art/ui.lcd", status=2)
        self.assert_said("convert it with 'lcdconv screen'")

    def test_pictures_with_the_name_of_the_command_still_convert(self):
        self.write("screen/a.pbm", "P1 1 1 1")
        self.assertEqual(self.hex("screen"), "01")
        self.assertEqual(self.hex("screen", "art/glyph.pbm"), "01 01 01")
        self.assertEqual(len(self.frames("art/ui.lcd")), 4)

    def test_decode_says_what_it_cannot_read(self):
        self.conv_lines(["screen art/ui.lcd -o ui.h", "screen art/ui.lcd -o split.c", "firmware -p 1602 -o lcd.h"])
        for name, part in ("ui.h", "lcdconv screen"), ("split.c", "lcdconv screen"), ("lcd.h", "holds no pictures"):
            self.assertEqual(self.conv("decode", name, "--size", "1x8", status=1), b"")
            self.assert_said(part)

    @not_on_windows("the shell completes only the native program")
    def test_the_shell_completes_the_command_and_its_options(self):
        script = f"source {SOURCE}/packaging/completion.bash; COMP_WORDS=(lcdconv screen --); COMP_CWORD=2; _lcdkit lcdconv -- screen; echo ${{COMPREPLY[@]}}"
        offered = set(self.sh(script).decode().split())
        self.assertEqual(offered & {"--set", "--time", "--widest", "--at", "--if"}, {"--set", "--time", "--widest"})

    @needs("cmake", "ninja")
    @not_on_windows("CMake runs the native program")
    def test_cmake_follows_the_files_that_a_screen_names(self):
        self.write("art/wide.lcd", (SCREEN + "text .. --at 50,20\n").replace("\n", "\r\n").encode("utf-16"))
        self.write("art/all.lcd", "screen -p ssd1306 ui.lcd -o batch.h\n")
        self.write(
            "CMakeLists.txt",
            f"cmake_minimum_required(VERSION 3.18)\nproject(a NONE)\ninclude({SOURCE}/cmake/AddHeader.cmake)\n"
            "function(target_include_directories)\nendfunction()\nfunction(target_sources)\nadd_custom_target(${ARGV0} ALL DEPENDS ${ARGV2})\nendfunction()\n"
            "lcdkit_add_header(a ui.h screen art/ui.lcd)\nlcdkit_add_header(b wide.h screen art/wide.lcd)\nlcdkit_add_header(c batch art/all.lcd)\n",
        )
        self.sh(f"cmake -B b -G Ninja -DLCDKIT_LCDCONV={BUILD}/lcdconv; ninja -C b")
        for output, own in ("lcdkit/a/ui.h", {"ui.lcd"}), ("lcdkit/b/wide.h", {"wide.lcd"}), (self.dir / "art/batch.h", {"ui.lcd", "all.lcd"}):
            inputs = self.call("ninja", "-C", "b", "-t", "query", output).decode().split("outputs:")[0].splitlines()[2:]
            self.assertEqual({os.path.basename(path) for path in inputs if path.strip()}, set(INPUTS) - {"ui.lcd"} | own | {"lcdconv"})
