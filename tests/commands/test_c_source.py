"""C source is read as a compiler reads it, and nothing in it is dropped in silence."""
import random
import re

from c_programs import Program
from harness import DEJAVU, QUICK_LINK, Case, frames_of, rounds
from test_source_fonts import CORNER, DOT, GFX, Fonts

AS_BYTES = ["--size", "8x", "--from", "rows-msb"]
XBM = "#define {0}_width 8\n#define {0}_height 2\nchar {0}_bits[] = {{1, 2}};\n"


class Compiler(Case):
    def bytes_of(self, source):
        return self.hex("decode", self.write("a.h", source), *AS_BYTES, "--layout", "rows-msb")

    def test_random_arrays_have_the_bytes_of_a_compiled_program(self):
        program = Program(random.Random(28))
        for _ in range(rounds(1200)):
            program.add_array()
        self.write("a.h", program.text())
        table = "".join(f"{{{name}, sizeof {name}}}," for name in program.arrays)
        self.write(
            "main.c",
            f'#include <stdio.h>\n#include "a.h"\nstruct {{ const void *data; int size; }} all[] = {{{table}{{0}}}};\n'
            'int main(void) { for (int i = 0; all[i].data; i++) { printf("P4\\n8 %d\\n", all[i].size); fwrite(all[i].data, 1, all[i].size, stdout); } }',
        )
        self.call("gcc", "-w", "-fwrapv", *QUICK_LINK, "main.c")
        theirs, ours = frames_of(self.call("./a.out")), frames_of(self.conv("decode", "a.h", *AS_BYTES))
        self.assertNotIn("left out a", self.said)
        self.assertEqual(len(ours), len(program.arrays))
        for name, our, their in zip(program.arrays, ours, theirs):
            self.assertEqual(our, their, re.search(rf" {name}\[.*?}};\n", program.text(), re.S)[0] if our != their else "")

    def test_worked_examples(self):
        for source, expected in (
            ("char f[2][2]={{1},{2}};", "01 00 02 00"),
            ("#define T (1)\nchar a[] = {\n#ifndef T\n1\n#else\n2\n#endif\n};", "02"),
            ("constexpr uint8_t N = 3; byte a[N] {B101, uint8_t(0x1'02), static_cast<byte>(_BV(7))};", "05 02 80"),
            ("typedef uint8_t row[2]; row a[] = {{1}, {2}};", "01 00 02 00"),
            ("#ifdef __AVR__\nchar a[2] PROGMEM\n#else\nchar a[2]\n#endif\n= {1};", "01 00"),
            ("#ifdef __AVR__\nchar a[] PROGMEM = {1};\n#else\nchar a[] = {1};\n#endif", "01"),
            ('#include "x.h"\n#ifndef A_H\n#define A_H\n#if ENABLED(X)\nchar a[] = {1};\n#endif\n#endif', "01"),
            ("#ifdef WANTS_A\nchar a[] = {1};\n#endif", "01"),
            ("#if 0\nchar a[] = {1}; // it's old\n#endif\nchar a[] = {2};", "02"),
            ("void f(char a[]) { a[0] = 1; }\nchar b[] = {3};", "03"),
            ('const char *a = "AB";', "41 42"),
            ('char a[][2] = {""};', "00 00"),
            ("{1, 2}, {3 4}", "01 02 03 04"),
        ):
            with self.subTest(source):
                self.assertEqual((self.bytes_of(source), self.said), (expected, ""))

    def test_an_unknown_condition_is_an_error_whose_advice_works(self):
        for body in (
            "#ifdef BIG\nchar a[] = {1};\n#else\nchar a[] = {2};\n#endif",
            "#if BIG\n#define V 1\n#else\n#define V 2\n#endif\nchar a[] = {V};",
            "#if BIG\nenum { V = 1 };\n#else\nenum { V = 2 };\n#endif\nchar a[] = {V};",
            "#undef ON\n#if BIG\n#define ON\n#endif\nchar a[] = {\n#ifdef ON\n1\n#else\n2\n#endif\n};",
            "char a[] = {\n#if defined(BIG)\n1\n#else\n2\n#endif\n};",
        ):
            with self.subTest(body):
                source = '#include "config.h"\n' + body
                self.conv("decode", self.write("a.h", source), *AS_BYTES, status=1)
                self.assertRegex(self.said, r"line \d: .*'#define BIG'.*'#undef BIG'")
                self.assertEqual([self.bytes_of(top + source) for top in ("#define BIG 1\n", "#undef BIG\n")], ["01", "02"])

    def test_a_name_that_is_taken_as_undefined_gets_a_note(self):
        source = "char a[] = {1,\n#ifdef MORE\n2\n#endif\n};"
        self.assertEqual(self.bytes_of(source), "01")
        self.assert_said("line 2", "#define MORE")
        self.assertEqual((self.bytes_of("#define MORE\n" + source), self.said), ("01 02", ""))

    def test_what_cannot_be_read_names_its_line(self):
        for source, cause in (
            ("char a[] = {1,\nX};", "line 2: a cannot be read: 'X' is not defined"),
            ('char a[] = {\n#include "data.inc"\n};', "line 2"),
            ("char a[] = {1 / 0};", "divides by zero"),
            ("char a[] = {1.5, 08};", "not a whole number"),
            ("char a[1] = {1, 2};", "past the end"),
            ("char a[][W] = {{1, 2}, {3}};", "row of another length"),
            ("char a[] = {[0x7fffff00] = 1};", "not an index"),
            ("char a[0x7fffff00] = {1};", "limit"),
            ("char a[] = {" + "(" * 999 + "};", "limit"),
            ("#if 1\n" * 65, "limit"),
            ("#define F(x) x\nchar a[] = {" + "F(" * 70 + "1" + ")" * 70 + "};", "limit"),
            ("#define D(x) x x x x x x x x x x\nchar a[] = {D(D(D(D(D(D(D(1)))))))};", "limit"),
            ("#if 0\nchar a[] = {1};", "no #endif"),
        ):
            with self.subTest(source[:40]):
                self.conv("decode", self.write("a.h", source), *AS_BYTES, status=1)
                self.assert_said("a.h: line ", cause)


class Arrays(Case):
    def test_each_array_that_is_left_out_is_named(self):
        self.write("a.h", XBM.format("a") + "char plain[] = {5, 6, 7};\n" + XBM.format("b").replace("2}", "X}") + XBM.format("c").replace("2}", "2, 3}"))
        self.assertEqual(len(frames_of(self.conv("decode", "a.h"))), 1)
        self.assert_said("plain", "--array NAME and --size", "b_bits cannot be read", "c_bits, which is not 8x2")
        self.assertEqual((self.hex("decode", "a.h", "--array", "plain", "--size", "3x8"), self.said), ("05 06 07", ""))
        self.write("own.h", self.conv(self.dot_png()) + b"char added[] = {1};")
        self.conv("decode", "own.h")
        self.assert_said("added")

    def test_each_branch_may_have_its_own_width(self):
        """As a boot screen of Marlin has, for an animation and for a still picture."""
        text = "#if ENABLED(MOVES)\n#define BMPWIDTH 16\nchar a[] = {1, 2};\n#else\n#define BMPWIDTH 8\nchar b[] = {3, 4};\n#endif\n"
        self.assertEqual(self.conv("decode", self.write("a.h", text)), b"P4\n16 1\n\x01\x02P4\n8 2\n\x03\x04")
        for unclear in (text + "char c[] = {5, 6};", text.replace("#define BMPWIDTH 8\n", "#define BMPWIDTH 8\n#endif\n#if X\n").replace("char b", "char c")):
            self.conv("decode", self.write("a.h", unclear))
            self.assert_said("no stated size: c")

    def test_a_compound_literal_gets_a_note(self):
        for line in ("const char *p = (const char[]){1, 2};", "struct s b = {8, (char[2]){1, 2}};", "void f(void) { draw(0, (char[]){1}); }"):
            self.conv("decode", self.write("a.h", XBM.format("a") + line))
            self.assert_said("line 4: compound literals")
        self.conv("decode", self.write("a.h", XBM.format("a") + "void f(int n, char dots[]) { }"))
        self.assertNotIn("compound", self.said)

    def test_an_arrays_own_macros_outrank_a_comment(self):
        self.assertEqual(self.dots("decode", self.write("a.h", "// 128x64 pixels\n" + XBM.format("a"))), ["#.......", ".#......"])

    def test_an_xbm_file_with_several_pictures(self):
        self.assertEqual(self.dots(self.write("a.xbm", "#define screen_width 128\n" + XBM.format("a") + XBM.format("b"))), ["#.......", ".#......"])
        self.assert_said("2 pictures", "lcdconv decode")
        self.assertEqual((len(frames_of(self.conv("decode", "a.xbm"))), self.said), (2, ""))

    def test_a_misfit_is_not_told_to_give_what_it_gave(self):
        self.conv("decode", self.write("a.h", "char a[] = {1, 2, 3};"), "--size", "8x2", "--from", "gfx", status=1)
        self.assertNotIn("--", self.said)

    def test_a_glyph_for_liquidcrystal(self):
        self.write("heart.h", "byte heart[8] = {0, 10, 31, 31, 14, 4, 0};")
        for more in ([], ["--size", "5x8"]):
            header = self.conv("decode", "heart.h", "-p", "1602", "--for", "liquidcrystal", "-f", "c", *more).decode()
            self.assertEqual(self.said, "")
            self.assertIn("createChar", header)
            self.assertRegex(header, r"heart_cgram.*\s+0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00,")


class ReadBack(Fonts):
    def test_a_font_with_casts_conditions_and_member_names(self):
        source = GFX.replace("0xE0", "(uint8_t)0xE0").replace("#if (MORE)", "#if !defined(MORE)\n1,\n#elif MORE").replace("{1, 1, 1, 2, 0, 0}", "{1, .xAdvance = 2, .width = 1, 1}")
        self.assertEqual(self.glyphs(self.write("a.h", source)), {65: (3, CORNER), 66: (2, DOT)})

    def test_a_code_page_is_kept_or_reported(self):
        self.conv("font", "--chars", "AЖ", "--code-page", "cp1251", "--for", "u8g2", "-o", "a.h")
        self.assertEqual(self.hex("font", "a.h", "--for", "u8g2"), self.hex("font", "--chars", "AЖ", "--code-page", "cp1251", "--for", "u8g2"))
        self.conv("font", "a.h")
        self.assert_said("--code-page cp1251")
        self.assertIn(b'_CODE_PAGE "cp1251"', self.conv("font", "a.h", "--code-page", "cp1251"))
        self.assertNotIn("--code-page", self.said)
        self.conv("font", "a.h", "builtin", "--chars", "ą", "--for", "u8g2")
        self.assert_said("no longer uses that page")

    def test_the_macros_of_icons_are_kept(self):
        for target in ("--for gfx", "--for u8g2", "--for glcd", "--for thingpulse", "--for lvgl", "--layout pages", "-p 1602"):
            with self.subTest(target):
                self.conv("font", DEJAVU, *([] if "1602" in target else ["--px", 12]), "--icons", "love=heart,at,Euro", "--name", "f", *target.split(), "-o", "a.h")
                old, new = (re.findall(rb'#define F_\w+ ".*"', text) for text in (self.read("a.h"), self.conv("font", "a.h", *target.split())))
                self.assertIn(b"F_LOVE", b"".join(old))
                self.assertEqual(new, old)

    def test_a_bare_font_is_not_told_to_give_the_cell_that_it_gave(self):
        self.write("a.c", "char font[] = {1, 2, 3, 4, 5, 6};")
        for more, cause in (([], "6 bytes"), (["-p", "1602"], ".bdf")):
            self.conv("font", "a.c", "--cell", "5x8", *more, status=1)
            self.assert_said(cause)
            self.assertNotIn("--cell", self.said)
        self.conv("font", "a.c", "--cell", "3x8", "--chars", "<>", "-o", "a.bdf")
        self.assertNotIn("give --cell", self.said)
        self.conv("font", "a.bdf", "--range", "all", "-p", "1602")
