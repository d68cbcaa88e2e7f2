"""Each cell of a sheet of glyphs goes to its own character, or a note says that it is left out."""
import re
import shlex

from harness import DEJAVU, Case


class Sheets(Case):
    def cells(self, values, *words, across=None, **more):
        """Converts a sheet whose cells are columns that spell these numbers. Returns the number of each character."""
        across = across or len(values)
        rows = [values[at : at + across] for at in range(0, len(values), across)]
        dots = " ".join(str(value >> bit & 1) for row in rows for bit in range(16) for value in row)
        self.write("s.pbm", f"P1 {across} {16 * len(rows)} {dots}\n")
        bdf = self.conv("font", "s.pbm", "--cell", "1x16", *words, "-f", "bdf", **more).decode()
        found = re.findall(r"ENCODING (\d+)\n.*?BBX \d+ (\d+) \d+ (\d+)\nBITMAP\n(.*?)ENDCHAR", bdf, re.S)
        return {
            chr(int(code)): sum((row != "00") << y for y, row in enumerate(bitmap.split(), 16 - int(height) - int(bottom)))
            for code, height, bottom, bitmap in found
        }

    def test_icons_name_the_cells_of_a_sheet_that_supplies_nothing_else(self):
        icons = ("--icons", "b=U+E001,a=U+E000")
        self.assertEqual(self.cells([5, 6, 0], *icons), {"\ue001": 5, "\ue000": 6})
        self.assertEqual(self.said, "")
        self.assertEqual(self.cells([5, 6], "--icons", 'quote=U+22,bang=U+21', "--skip-missing"), {"!": 6})
        self.assertEqual(self.cells([5, 6], "--range", "0xE000-0xE001", *icons), {"\ue000": 5, "\ue001": 6})
        self.cells([5, 6, 7], *icons, status=1)
        self.assert_said("the 3 cells of the sheet", "one code for each")

    def test_a_sheet_after_a_font_supplies_the_icons(self):
        self.write("s.pbm", "P1 6 8 " + "100000 010000 " * 4)
        for code in "U+E000", "U+B0":  # The font has a glyph of its own only for the second.
            words = ("builtin", "s.pbm", "--cell", "6x8", "--range", "ascii", "--icons", f"x={code}")
            self.assertRegex(self.conv("font", *words, "-f", "bdf").decode(), rf"(?s)ENCODING {int(code[2:], 16)}\n.*BITMAP\n80\n40\n80\n")
            self.assertEqual(self.said, "")
        self.conv("font", "s.pbm", "builtin", *words[2:], status=None)
        self.assert_said("name the sheet after the font")

    def test_a_font_or_a_sheet_that_supplies_nothing_gets_a_note(self):
        self.write("s.pbm", "P1 6 8 " + "100000 010000 " * 4)
        for words, status, said in (
            (["s.pbm", "--cell", "6x8"], 0, "s.pbm supplies no glyph; to use the 1 cell of the sheet, give --icons"),
            ([DEJAVU], 0, "DejaVuSans.ttf supplies no glyph; the fonts before it"),
            ([DEJAVU, "--icons", "no-such-icon"], 1, f"no glyph named 'no-such-icon', nor has {DEJAVU}"),
        ):
            self.conv("font", "builtin", *words, status=status)
            self.assert_said(said)

    def test_a_soft_hyphen_keeps_its_cell(self):
        self.write("s.pbm", "P1 3 8 100 010 001" + " 000" * 5)
        self.assertEqual(self.hex("font", "s.pbm", "--cell", "1x8", "--chars", "A\xadB"), "01 04 02")
        self.assertNotIn("s.pbm", self.said)

    def test_each_code_point_can_have_a_cell(self):
        accents = "".join(map(chr, range(0x300, 0x346)))  # normalising would sort and replace these
        for text in "A\u200b\u200d\u2060\ufeffB", "A\x01\x7f\x85\u2028B", "e\u0301x", accents, "\u1100\u1161x", "\u2126\u03a9", "\u2764\ufe0fx":
            with self.subTest(text):
                values = list(range(1, len(text) + 1))
                self.assertEqual(self.cells(values, "--chars", text), dict(zip(text, values)))
                self.assertEqual(self.said, "")

    def test_what_looks_like_one_character_can_have_one_cell(self):
        self.assertEqual(self.cells([1, 2], "--chars", "e\u0301x"), {"é": 1, "x": 2})
        self.assertEqual(self.cells([1, 2, 0, 0], "--chars", "\u2764\ufe0fx"), {"\u2764": 1, "x": 2})
        self.assertEqual(self.said, "")
        self.assertEqual(self.cells([1, 2], "--chars", "A\u200eB"), {"A": 1, "B": 2})
        self.assert_said("leaves out U+200E")

    def test_a_count_that_the_sheet_does_not_settle_is_noted(self):
        self.assertEqual(self.cells([1, 2, 0], "--chars", "A\xadB"), {"A": 1, "\xad": 2, "B": 0})
        self.assert_said("as 3 cells or as 2")

    def test_a_file_of_names_in_rows(self):
        self.write("names.txt", "\ufeffA\xad\r\nBC\r\nD\r\n")
        found = self.cells([1, 2, 3, 4, 5, 0], "--chars-from", "names.txt", across=2)
        self.assertEqual(found, dict(zip("A\xadBCD", range(1, 6))))
        self.assertEqual(self.said, "")

    def test_options_name_the_cells_in_the_order_given_and_the_header_says_so(self):
        self.write("names.txt", "Z")
        words = ["--chars-from", "names.txt", "--chars", "B", "--range", "0x30", "--chars", "A"]
        self.assertEqual(self.cells([1, 2, 3, 4], *words), {"Z": 1, "B": 2, "0": 3, "A": 4})
        self.assertIn(shlex.join(words).encode(), self.conv("font", "s.pbm", "--cell", "1x16", *words))

    def test_a_drawn_cell_without_a_name_is_noted_even_in_the_last_row(self):
        self.assertEqual(self.cells([1, 2, 3, 4], "--chars", "ABC", across=2), {"A": 1, "B": 2, "C": 3})
        self.assert_said("first 3 of its 4 cells")

    def test_a_name_without_a_cell_is_an_error(self):
        self.cells([1, 2], "--chars", "ABC", status=1)
        self.assert_said("no glyph for 'C'")

    def test_a_repeat_is_noted_only_if_it_hides_a_drawing(self):
        self.assertEqual(self.cells([1, 2, 3], "--chars", "ABA"), {"A": 1, "B": 2})
        self.assert_said("same character, 'A'")
        self.assertEqual(self.cells([1, 0, 1, 0, 2], "--chars", "A A B"), {"A": 1, " ": 0, "B": 2})
        self.assertEqual(self.said, "")

    def test_a_code_page_keeps_the_cells_of_its_controls_and_holes(self):
        printable = [code for code in range(32, 256) if code not in (0x7F, 0x98)]
        expected = {bytes([code]).decode("cp1251"): code for code in printable}
        for codes in printable, range(32, 256), range(256):
            with self.subTest(len(codes)):
                found = self.cells(list(codes), "--code-page", "cp1251")
                self.assertEqual(sorted(found.values()), printable)
                self.assertTrue(all(expected.get(name, ord(name)) == code for name, code in found.items()), found)
                self.assertEqual("no printable character" in self.said, codes is not printable)

    def test_another_font_says_that_it_leaves_invisible_characters_out(self):
        self.conv("font", DEJAVU, "--px", 8, "--chars", "A\xad\n")
        self.assert_said("leaves out U+00AD;")
