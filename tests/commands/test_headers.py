"""Generated C, the other output formats, and the way back."""
import re

from harness import DEJAVU, SAMPLES, SOURCE, SYSTEM, Case, drawn_frames, frames_of, noise, rows_of

HOSTILE = [
    "a*/b",
    "a/*b",
    "tail\\",
    "a\\ b",
    "x??/",
    "line\nbreak",
    "\x1b[2Jx",
    "a\u202eb",
    "*\\\n/",
    "/* lcdkit: size=1x1 */".replace(" ", ""),
]


class Headers(Case):
    def test_every_kind_compiles_holds_the_bin_bytes_and_decodes(self):
        self.save("a.png", noise(1, 70, 22))
        self.save("small.png", noise(2, 10, 16))
        for words, arrays in (
            (["a.png"], ["x"]),
            (["a.png", "-p", "wg12232a", "--split"], ["x_chip1", "x_chip2"]),
            (["a.png", "-p", "wg128128a,hp=6,stride=24"], ["x"]),
            (["a.png", "--layout", "cgram"], ["x"]),
            (["a.png", "--for", "gfx", "--tile", "35x11"], ["x"]),
            (["a.png", "--for", "glcd"], ["x"]),
            (["small.png", "-p", "wh2004a"], ["x_cgram", "x"]),
            (["small.png", "-p", "hd44780:8x1,font=5x10", "--crop", "10x10"], ["x_cgram", "x"]),
            (["text", "-p", "wg128128a,hp=6", "--mode", "char", "Hi"], ["x"]),
        ):
            with self.subTest(words):
                self.conv(*words, "--name", "x", "-o", "x.h")
                self.assertEqual(self.array_bytes("x.h", *arrays), self.conv(*words, "-f", "bin"))
                self.assertEqual(self.conv("decode", "x.h"), self.conv(*words, "-f", "pbm"))

    def test_macros_and_flash_override(self):
        self.conv("-p", "wg12232a", SAMPLES / "logo.png", "-o", "logo.h")
        self.assertEqual(
            self.run_c(
                '#include <stdio.h>\n#define LCDKIT_FLASH __attribute__((aligned(256)))\n#include "logo.h"\n#include "logo.h"\n'
                'int main(void) { printf("%d %d %d %d %d", LOGO_WIDTH, LOGO_HEIGHT, LOGO_PAGES, LOGO_SIZE, (int)__alignof__(logo)); }\n'
            ),
            b"122 32 4 488 256",
        )
        self.write("pgmspace.h", "#define PROGMEM in_flash\n")
        self.assertIn(b"logo[488] in_flash", self.call("gcc", "-E", "-I.", "-DESP8266", "logo.h"))

    def test_the_same_input_gives_the_same_bytes_from_anywhere(self):
        header = self.conv("-p", "wg12232a", "--invert", SAMPLES / "logo.png")
        self.assertEqual(
            self.conv(
                "logo.png", "--invert", cwd=SAMPLES, env={"LCDKIT_PANEL": "wg12232a", "TZ": "UTC+9"}
            ),
            header,
        )
        self.assertNotIn(str(SAMPLES).encode(), header)
        command = re.search(rb"\* +(lcdconv .*)", header)[1].decode()
        self.assertEqual(self.sh(command, cwd=SAMPLES), header)
        self.assertIn(b"A 1 is a driven dot", header.replace(b"\n *", b""))
        self.assertIn(b" * #.......\n", self.conv(self.dot_png()))

    def test_any_file_name_gives_a_name_of_its_own(self):
        names = [
            "1.png",
            "my-logo.v2.png",
            "int.png",
            "é.png",
            "è.png",
            "class.png",
            "clock.png",
            "_.png",
            "uint8_t.png",
            "main.png",
            "size.png",
            "x" * 200 + ".png",
        ]
        includes = "".join(f"#include <{name}.h>\n" for name in ("stdio", "stdlib", "time", "math"))
        for number, name in enumerate(names):
            self.conv(self.dot_png(name), "-o", f"{number}.h")
            includes += f'#include "{number}.h"\n'
        self.write("other.c", includes)
        self.run_c(
            includes
            + "int main(void) { return image_1[0] + my_logo_v2[0] + image_int[0] + u00e9[0] - 4; }\n",
            "other.c",
        )
        self.conv(*names, self.dot_png("My Logo.v2.png"), "-o", "all.h")
        self.assertEqual(
            self.array_bytes("all.h", "my_logo_v2", "my_logo_v2_2"), (b"\1" + bytes(7)) * 2
        )
        self.assertEqual(len(frames_of(self.conv("decode", "all.h"))), 13)

    def test_two_different_headers_of_one_name_do_not_hide_each_other(self):
        self.conv(self.dot_png(), "-o", "a.h")
        self.conv("dot.png", "--invert", "-o", "b.h")
        self.call(
            "gcc",
            "-fsyntax-only",
            self.write("both.c", '#include "a.h"\n#include "b.h"\n'),
            status=1,
        )

    def test_a_c_file_comes_with_its_header(self):
        self.conv(self.dot_png(), "-o", "x.c")
        self.conv("font", "-o", "f.c")
        self.assertIn(b"extern const uint8_t dot[8]", self.read("x.h"))
        source = '#include "x.h"\n#include "f.h"\nint main(void) { return dot[0] + builtin_8_glyphs[0].advance - 7; }\n'
        self.run_c(source, "x.c", "f.c")
        self.call("gcc", "-c", "x.c", "f.c")
        self.run_c(source, "-x", "none", "x.o", "f.o")
        self.conv("dot.png", "-o", "x.c")
        self.write("x.h", "int mine;\n")
        self.conv("dot.png", "-o", "x.c", status=1)
        self.assertEqual(self.read("x.h"), b"int mine;\n")

    def test_two_sizes_of_a_font_link_from_two_files(self):
        for px in (8, 12):
            self.conv("font", DEJAVU, "--px", px, "-o", f"{px}.h")
        self.write("other.c", '#include "8.h"\n#include "12.h"\n')
        self.run_c(
            '#include "8.h"\n#include "12.h"\nint main(void) { return DEJAVUSANS_8_HEIGHT >= DEJAVUSANS_12_HEIGHT; }\n',
            "other.c",
        )

    def test_users_text_stays_text(self):
        font = (SOURCE / "fonts/lcdkit-5x8.bdf").read_text()
        for text in HOSTILE:
            with self.subTest(text):
                name = re.sub(r'[\0-\x1f/\\*?:"<>|]' if SYSTEM else "/", "_", text)
                self.conv(self.dot_png(name), "--name", "a", "-o", "a.h")
                self.conv(
                    "text", "-p", "hd44780:40x2,rom=a02", "--name", "b", "-o", "b.h", "--", text
                )
                self.write("f.bdf", font.replace('"Lcdkit"', '"' + text.replace("\n", " ") + '"'))
                self.conv("font", "f.bdf", "--chars", text + "[\\]^", "--name", "c", "-o", "c.h")
                self.run_c(
                    '#include "a.h"\n#include "b.h"\n#include "c.h"\nint main(void) { return a[0] - 1; }\n',
                    "-trigraphs",
                )
                self.assertEqual(self.conv("decode", "a.h"), self.conv(name, "-f", "pbm"))
                self.assertRegex(
                    self.conv("font", "f.bdf", "-f", "bdf"), rb'\nFAMILY_NAME "[\w ]*"\n'
                )
                self.conv("missing" + text, status=1)
                self.assertRegex(self.said, "^[^\x00-\x1f\u202e]*\n$")
                self.conv(name, "--name", text, status=2)
        self.conv(self.dot_png(), "-o", 'a"b.c', status=2)

    def test_xbm_hex_and_term_read_back_in_other_programs(self):
        picture = noise(5, 17, 14)
        self.conv(self.save("a.png", picture), "-o", "a.xbm")
        self.assertEqual(rows_of(self.call("xbmtopbm", "a.xbm")), rows_of(picture))
        self.assertEqual(rows_of(self.magick("a.xbm PBM:-")), rows_of(picture))
        self.assertEqual(len(self.array_bytes("a.xbm", "a_bits")), 3 * 14)
        self.assertEqual(
            drawn_frames(self.conv("a.png", "-f", "term").decode()), [rows_of(picture)]
        )
        self.conv(self.save("b.png", noise(6, 801, 700)), "-o", "b.hex")
        self.call("objcopy", "-I", "ihex", "-O", "binary", "b.hex", "b.bin")
        self.assertEqual(self.read("b.bin"), self.conv("b.png", "-f", "bin"))

    def test_decode_reads_anyones_array(self):
        expected = ["#.......", "......#.", "........", "########"]
        for source in (
            "const unsigned char logo [] PROGMEM = {\n// 'logo', 8x4px\n0x80, 0x02, 0x00, 0xff\n};",
            "#include <x.h>\nint n = 3;\nstatic char a[2][2] = {{-128, 2}, {0, 0377}}; /* = { */",
            "byte a[] = {B10000000, 0b10, 0u, 255};",
            'const char *a = "\\x80\\2" "\\0\\377";',
            "0x80, 0x02, 0x00, 0xFF,",
        ):
            for encoding in ("utf-8", "utf-16"):
                self.write("a.h", source.replace("\n", "\r\n").encode(encoding))
                self.assertEqual(
                    self.dots("decode", "a.h", "--size", "8x4", "--layout", "rows-msb"), expected
                )
        for source, cause in (
            ("char a[] = {1, 2, 3};", "3 bytes"),
            ("char a[] = {1, 2, 3,\n4 | MASK};", "line 2"),
            ("char a[] = {1, 2, 3 4};", "line 1"),
            ("short a[] = {1, 2, 3, 256};", "0 to 255"),
            ("char a[] = {1, 2, 3, 4", "closing brace"),
            ("int x;", "no array"),
        ):
            self.conv(
                "decode",
                self.write("a.h", source),
                "--size",
                "8x4",
                "--layout",
                "rows-msb",
                status=1,
            )
            self.assert_said("a.h", cause)
        self.conv("decode", self.write("a.h", "char a[] = {1};"), status=1)
        self.assert_said("--size")

    def test_decode_picks_one_array_with_its_parts(self):
        pictures = {"a": noise(1, 10, 8), "ab": noise(2, 10, 8)}
        names = [self.save(f"{name}.png", picture) for name, picture in pictures.items()]
        for panel in (["wg128128a"], ["sed1520:16x8", "--split"], ["wh2004a"]):
            self.conv(*names, "-p", *panel, "-o", "all.h")
            for name, picture in pictures.items():
                self.assertEqual(
                    frames_of(self.conv("decode", "all.h", "--array", name)), [rows_of(picture)]
                )
        self.write("theirs.h", "char a[] = {1}, ab[] = {2};")
        shape = ["--size", "2x1", "--layout", "rows-lsb"]
        self.assertEqual(self.dots("decode", "theirs.h", *shape, "--array", "ab"), [".#"])
        for words in (["all.h"], ["theirs.h", *shape]):
            self.conv("decode", *words, "--array", "b", status=1)
            self.assert_said("no array named 'b'", ", ab")

    def test_the_command_in_the_comment_makes_the_header_again(self):
        header = self.conv("text", "-p", "wh2004a", "--align", "right", "it's $5 & up")
        self.assertEqual(self.sh(re.search(rb"\* +(lcdconv .*)", header)[1].decode()), header)


    def test_decode_says_which_of_our_files_it_cannot_read(self):
        for words, output, cause in (
            (["font"], "a.py", "MicroPython module"),
            (["strings", "-p", "1602", self.write("m.txt", "a = A")], "a.py", "MicroPython module"),
            (["font", "-p", "1602", "--scale", "2"], "a.h", "big digits"),
        ):
            self.conv(*words, "-o", output)
            self.conv("decode", output, status=1)
            self.assert_said(cause, "-f term")
