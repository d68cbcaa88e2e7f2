"""Pictures and fonts that are written for LVGL. test_recipes.py runs the lines that draw them."""
import random
import re

from font_readers import lvgl_members, read_lvgl
from harness import STRICT, Case, noise, rounds, rows_of
from PIL import Image
from test_recipes import MOCKS
from test_source_fonts import ASCENT, GFX, bdf_of, random_glyphs

WHITE_AND_BLACK = bytes([255, 255, 255, 255, 0, 0, 0, 255])
DOT = 4, {(0, 0)}


class Fonts(Case):
    def font(self, glyphs, *more):
        return self.conv("font", self.write("a.bdf", bdf_of(glyphs)), "--range", "all", "--for", "lvgl", *more).decode()

    def test_the_tables_give_each_glyph_its_code(self):
        rng = random.Random(9)
        for _ in range(rounds(12)):
            starts = [rng.randrange(*rng.choice([(0x21, 0x500), (0x3400, 0xA000), (0x20000, 0x30000), (0xF0000, 0xF1000)])) for _ in range(rng.randint(1, 12))]
            codes = {start + i for start in starts for i in range(rng.choice([1, 1, 2, 5, 25]))} - {*range(0x7F, 0xA1), 0xAD}
            glyphs = random_glyphs(rng, codes, overhangs=True)
            header = self.font(glyphs)
            self.assertEqual(read_lvgl(header), glyphs)
            (font,) = lvgl_members(header, "lv_font_t")
            self.assertEqual(int(font["line_height"]) - int(font["base_line"]), ASCENT)

    def cmaps(self, codes):
        glyphs = dict.fromkeys(codes, DOT)
        header = self.font(glyphs)
        self.assertEqual(read_lvgl(header), glyphs)
        return [(int(cmap["range_length"]), int(cmap["list_length"])) for cmap in lvgl_members(header, "lv_font_fmt_txt_cmap_t")]

    def test_a_long_run_needs_no_list_and_a_list_spans_65535_codes(self):
        self.assertEqual(self.cmaps([0x21, 0x23, *range(0x41, 0x5B), 0x100, 0x100FE, 0x10100]), [(3, 2), (26, 0), (65535, 2), (1, 0)])

    def test_many_runs_share_a_list(self):
        self.assertEqual(self.cmaps(0x4E00 + run * 30 + i for run in range(65) for i in range(20)), [(64 * 30 + 20, 65 * 20)])

    def test_the_line_holds_all_ink_and_the_recipe_keeps_the_spacing(self):
        for y_advance, is_tall in ((7, False), (1, True)):
            source = self.write("gfx.h", GFX.replace("0x42, 7", f"0x42, {y_advance}"))
            header = self.conv("font", source, "--for", "lvgl", "--name", "f").decode()
            height, spacing = (int(re.search(rf"#define F_{name} (\d+)", header)[1]) for name in ("HEIGHT", "LINE_HEIGHT"))
            self.assertEqual(int(lvgl_members(header, "lv_font_t")[0]["line_height"]), height if is_tall else spacing)
            self.assertEqual([height > spacing, "text_line_space(label, F_LINE_HEIGHT - F_HEIGHT" in header], [is_tall] * 2)

    def test_a_line_break_has_no_dots(self):
        self.assertEqual(read_lvgl(self.font({10: DOT, 13: DOT, 65: DOT})), {10: (0, set()), 13: (0, set()), 65: DOT})
        self.assert_said("its labels do not show U+000A")

    def test_in_strings_a_code_that_lvgl_9_skips_is_replaced(self):
        glyphs = {65: DOT, 0x202F: (2, set()), 0xFEFE: DOT}
        self.font(glyphs)
        self.assert_said("U+202F")
        header = self.conv("strings", self.write("s.txt", "a = A\u202fA\n"), "--font", "a.bdf", "--range", "0xFEFE", "--for", "lvgl").decode()
        self.assertEqual(read_lvgl(header), {65: DOT, 0xFEFE: DOT, 0xFF00: (2, set())})
        self.assertIn(r'"A\357\274\200A"', header)


class Files(Case):
    def compile(self, file, *flags, status=0):
        self.call("gcc", "-std=c99", *STRICT, "-fsyntax-only", *flags, file, status=status)

    def test_raw_bytes_are_the_palette_and_the_rows(self):
        picture = noise(3, 13, 5)
        rows = b"".join(int(row.replace("#", "1").replace(".", "0").ljust(16, "0"), 2).to_bytes(2, "big") for row in rows_of(picture))
        self.assertEqual(self.conv(self.save("a.png", picture), "--for", "lvgl", "-f", "bin"), WHITE_AND_BLACK + rows)
        self.assert_said("LVGL cannot open them as a file")

    def test_pictures_decode_again(self):
        rng = random.Random(4)
        names = [self.save(f"p{i}.png", noise(i, rng.randint(2, 70), rng.randint(2, 40))) for i in range(rounds(16))]
        for output in ("a.h", "b.c"):
            self.conv(*names, "--table", "--for", "lvgl", "-o", output)
            self.assertEqual(self.conv("decode", output, "-f", "pbm"), self.conv(*names, "-f", "pbm"))

    def test_c_files_compile_with_both_versions_and_both_paths_of_the_header(self):
        self.save("a.png", Image.merge("LA", (noise(1, 18, 9).convert("L"), noise(2, 18, 9).convert("L"))))
        self.write("s.txt", "hi = Hi €\n")
        self.conv_lines(["a.png --tile 9x9 --mask --table --for lvgl -o pictures.c", "strings s.txt --for lvgl -o strings.c"])
        self.write("all.c", '#include "pictures.c"\n#include "strings.c"\n')
        self.compile("all.c", f"-I{MOCKS}")
        (self.dir / "lvgl").mkdir()
        self.write("lvgl/lvgl.h", (MOCKS / "lvgl.h").read_text().replace("#define LVGL_VERSION_MAJOR 9", "#define LVGL_VERSION_MAJOR 8"))
        self.compile("all.c")

    def test_what_lvgl_cannot_hold_gets_a_note_and_does_not_compile(self):
        self.conv(self.save("wide.png", noise(1, 2048, 2)), "--for", "lvgl", "-o", "wide.h")
        self.assert_said("wide needs LVGL 9")
        self.compile("wide.h", f"-I{MOCKS}", "-include", "lvgl.h", "-DLVGL_VERSION_MAJOR=8", status=1)
        self.assert_said("too large for LVGL 8")
        self.conv(self.save("line.png", noise(1, 9, 1)), "--for", "lvgl")
        self.assert_said("only one dot wide or high")
        for advance, is_large in ((255, False), (256, True)):
            header = self.conv("font", self.write("a.bdf", bdf_of({65: (advance, {(0, 0)})})), "--range", "all", "--for", "lvgl").decode()
            self.assertEqual("LV_FONT_FMT_TXT_LARGE" in self.said, is_large)
            self.assertEqual(bool(re.search("#if !LV_FONT_FMT_TXT_LARGE\n#error", header)), is_large)
