"""Fonts that are bare arrays in C. Real fonts are drawn by Pillow, and packed here."""
import functools
import random
import re
import string
import zlib

from font_readers import read_bdf
from harness import FONTS, Case, rounds
from PIL import Image, ImageDraw, ImageFont

ASCII = "".join(map(chr, range(32, 127)))
DIGITS = string.digits
LAYOUTS = ["pages", "pages-msb", "columns", "columns-msb", "rows-lsb", "rows-msb"]
TINY, SMALL, NARROW, BOLD, LARGE = SAMPLES = [
    ("X11/misc/spleen-5x8.pcf.gz", 5, 8),
    ("X11/misc/spleen-6x12.pcf.gz", 6, 12),
    ("opentype/terminus/terminus-normal.otb", 8, 14),
    ("opentype/terminus/terminus-bold.otb", 10, 18),
    ("opentype/terminus/terminus-normal.otb", 11, 22),
]


@functools.cache
def cells_of(font):
    """The dots of each character, from the top left corner of its cell."""
    path, width, height = font
    sheet = Image.new("L", (width * len(ASCII), height))
    ImageDraw.Draw(sheet).text((0, 0), ASCII, 255, ImageFont.truetype(str(FONTS / path), height, layout_engine=0))
    pixels = sheet.load()
    return {c: {(x, y) for x in range(width) for y in range(height) if pixels[i * width + x, y]} for i, c in enumerate(ASCII)}


def width_of(dots):
    return max((x + 1 for x, _ in dots), default=2)


def pack(dots, width, height, layout, bits=8, at_end=False, swapped=False):
    by_rows = layout.startswith("rows")
    lines, length = (height, width) if by_rows else (width, height)
    table = [[0] * -(-length // bits) for _ in range(lines)]
    for x, y in dots:
        line, along = (y, x) if by_rows else (x, y)
        element, bit = divmod(along + (-length % bits if at_end else 0), bits)
        table[line][element] |= 1 << (bits - 1 - bit if layout.endswith("msb") else bit)
    return [value for line in (zip(*table) if layout.startswith("pages") else table) for value in (line[::-1] if swapped else line)]


def packed(font, layout, chars=ASCII, before=lambda dots: [], **more):
    return [value for c in chars for value in before(cells_of(font)[c]) + pack(cells_of(font)[c], *font[1:], layout, **more)]


def array(values, name="old", bits=8):
    return f"const uint{bits}_t {name}[] = {{{','.join(map(str, values))}}};\n"


def fonts_in(output):
    """For each font, the advance of each character, and its dots from the top of the line."""
    fonts = []
    for text in output.decode().split("ENDFONT")[:-1]:
        top = int(re.search(r"FONT_ASCENT (\d+)", text)[1]) - 1
        fonts.append({chr(code): (advance, {(x, top - y) for x, y in dots}) for code, (advance, dots) in read_bdf(text).items()})
    return fonts


def dots_of(font):
    return {c: dots for c, (_, dots) in font.items()}


class Bare(Case):
    def font(self, source, *words):
        return fonts_in(self.conv("font", self.write("a.c", source), *words, "-f", "bdf"))[0]

    def assert_reads(self, source, font, *words, chars=ASCII):
        self.assertEqual(dots_of(self.font(source, *words)), {c: cells_of(font)[c] for c in chars})

    def assert_refused(self, source, *words):
        self.conv("font", self.write("a.c", source), *words, "-f", "bdf", status=1)


class RoundTrip(Bare):
    def make_case(self, rng, layout):
        """The source, the options that describe it, whether it needs them, and its glyphs."""
        font = rng.choice(SAMPLES)
        _, width, height = font
        chars = rng.choice([ASCII, ASCII, ASCII[:59], DIGITS, string.ascii_uppercase, "".join(rng.sample(ASCII[1:], 3))])
        variant = rng.choice(["plain", "header", "widths", "wide", "at_end", "swapped"] if len(chars) > 10 else ["plain", "header", "widths"])
        bits = rng.choice([16, 32]) if variant in ("wide", "at_end") and not layout.startswith("pages") else 8
        # With few spare bits, the dots would fit at either end.
        at_end = variant == "at_end" and -(width if layout.startswith("rows") else height) % bits > 4
        values = [width, height, ord(chars[0]), len(chars)] if variant == "header" else []
        before = (lambda dots: [width_of(dots)]) if variant == "widths" else (lambda dots: [])
        values += packed(font, layout, chars, before, bits=bits, at_end=at_end, swapped=variant == "swapped" and not layout.startswith("pages"))
        source = array(values, f"old{width}x{height}", bits)
        options = f"--from {layout} --cell {width}x{height} --range {','.join(str(ord(c)) for c in chars)}"
        return source, options, len(chars) == 3, {c: cells_of(font)[c] for c in chars}

    def test_each_layout_and_variant_with_and_without_options(self):
        rng, lines, expected = random.Random(26), [], []
        for i in range(rounds(24)):
            source, options, needs_options, glyphs = self.make_case(rng, LAYOUTS[i % len(LAYOUTS)])
            for words in [options] if needs_options else [options, ""]:
                lines.append(f"font {self.write(f'{i}.c', source)} {words} -f bdf")
                expected.append(glyphs)
        for line, font, glyphs in zip(lines, fonts_in(self.conv_lines(lines)), expected, strict=True):
            self.assertEqual(dots_of(font), glyphs, line)

    def test_the_note_gives_options_with_the_same_result(self):
        for values in (packed(TINY, "rows-lsb"), packed(SMALL, "columns", DIGITS, lambda dots: [width_of(dots)])):
            guessed = self.font(array(values))
            self.assertEqual(self.font(array(values), *re.search("--from .*", self.said)[0].split()), guessed)

    def test_chars_names_the_glyphs_in_order_or_else_chooses_among_them(self):
        source = array(packed(TINY, "pages", "T01"))
        self.assert_refused(source, "--cell", "5x8")
        self.assert_said("3 glyphs of 5x8", "--chars")
        self.assert_refused(source, "--cell", "5x8", "--chars", "T0")
        self.assert_refused(source, "--cell", "5x8", "--chars", "T00")
        self.assert_reads(source, TINY, "--cell", "5x8", "--chars", "T01", chars="T01")
        self.assertEqual(self.font(source, "--from", "pages", "--cell", "5x8", "--chars", "ЖéЯ")["é"][1], cells_of(TINY)["0"])
        self.assertEqual(self.said, "")
        self.assert_reads(array(packed(TINY, "pages")), TINY, "--chars", "T01", chars="T01")

    def test_other_commands_take_it_or_name_the_way_out(self):
        self.conv("font", self.write("a.c", array(packed(TINY, "rows-msb"))), "-o", "a.bdf")
        self.assertEqual(self.dots("text", "Fj", "--font", "a.c"), self.dots("text", "Fj", "--font", "a.bdf"))
        self.write("a.txt", "hello = Fj\n")
        results = []
        for font in ("a.c", "a.bdf"):
            self.write("ui.lcd", f"lcdscreen 1\ndefaults -p ssd1306\nscreen main\ntext Fj --font {font}\n")
            results.append(
                [
                    self.dots("strings", "a.txt", "--font", font),
                    self.dots("screen", "ui.lcd"),
                    self.conv_lines([f"text Fj --font {font} -f pbm"]),
                    self.glass("text", "Fj", "-p", "ssd1306", "--font", font),
                ]
            )
        self.assertEqual(*results)
        self.assertEqual(self.dots("decode", "a.c"), self.dots("font", "a.bdf"))
        self.conv("text", "0", "--font", self.write("b.c", array(packed(TINY, "pages", "01T"))), status=1)
        self.assert_said("first convert it to a .bdf file with 'lcdconv font'", "--from", "--cell", "--chars")


class Sizes(Bare):
    def advances(self, source):
        return {advance for advance, _ in self.font(source).values()}

    def test_a_struct_or_a_name_gives_the_width_and_else_the_dots_do(self):
        values = packed(TINY, "rows-msb")
        self.assertEqual(self.advances(array(values)), {6})
        self.assertEqual(self.advances(array(values, "old7x8")), {7})
        self.assertEqual(self.advances(array(values, "old4x8")), {6})
        self.assertEqual(self.advances(array(values, "old7x8") + "struct font big = {old7x8, 8, 8};"), {8})

    def test_the_header_of_the_ssd1306_library(self):
        # With its last byte, this array is also a whole number of glyphs without a header.
        font = self.font(array([0, 5, 8, ord("+"), *packed(TINY, "pages", ASCII[11:27]), 0]))
        self.assertEqual(font, {c: (5, cells_of(TINY)[c]) for c in ASCII[11:27]})

    def test_a_table_of_widths(self):
        widths = {c: width_of(cells_of(SMALL)[c]) + 1 for c in ASCII}
        source = array(packed(SMALL, "rows-msb", bits=16), bits=16) + array(widths.values(), "table")
        font = self.font(source + "const font_t old_font = {16, 12, old, table};")
        self.assertEqual(font, {c: (widths[c], cells_of(SMALL)[c]) for c in ASCII})
        self.assertEqual(self.advances(source + "const font_t old_font = {7, 12, old, NULL};"), {7})

    def test_a_width_before_each_glyph_gets_a_gap(self):
        # MikroElektronika's tool declares its bytes as short.
        font = self.font(array(packed(TINY, "pages", DIGITS, lambda dots: [width_of(dots)]), bits=16))
        self.assertEqual(font, {c: (width_of(cells_of(TINY)[c]) + 1, cells_of(TINY)[c]) for c in DIGITS})

    def test_a_few_glyphs_with_widths_need_only_their_characters(self):
        self.assert_refused(array(packed(TINY, "pages", "+-", lambda dots: [width_of(dots)])), "--from", "pages", "--cell", "5x8")
        self.assert_said("2 glyphs of 5x8", "--chars")

    def test_a_cell_that_cuts_the_glyphs(self):
        self.assert_refused(array(packed(NARROW, "rows-msb")), "--cell", "4x14")
        self.assert_said("larger --cell")


class SizeAlone(Bare):
    """Release 1.2.0 read any array of columns with only --cell."""

    # A heart, an arrow, a signal and a bell.
    ICONS = [0x0C, 0x1E, 0x3C, 0x1E, 0x0C, 0x08, 0x08, 0x2A, 0x1C, 0x08, 0x40, 0x60, 0x70, 0x78, 0x7C, 0x10, 0x1E, 0x5F, 0x1E, 0x10]
    SHAPES = [{(x, y) for x, byte in enumerate(icon) for y in range(8) if byte >> y & 1} for icon in zip(*[iter(ICONS)] * 5)]
    LARGE = [{(2 * x + u, 2 * y + v) for x, y in dots for u in (0, 1) for v in (0, 1)} for dots in SHAPES]

    def test_icons_are_numbered_from_the_space(self):
        expected = {c: (6, dots) for c, dots in zip(ASCII, self.SHAPES)}
        self.assertEqual(self.font(array(self.ICONS), "--cell", "5x8"), expected)
        self.assert_said("assumed to be 4 glyphs of 5x8", "pages", "0x20", "--from", "--chars")
        self.assertEqual(self.font(array(self.ICONS), "--cell", "5x8", "--chars", "#!"), {c: expected[c] for c in "#!"})
        self.assertEqual(dots_of(self.font(array(self.ICONS), "--cell", "5x8", "--chars", "dcba")), dict(zip("dcba", self.SHAPES)))

    def test_high_icons_are_in_pages_or_in_columns(self):
        for layout, more in (("pages", []), ("columns", ["--range", "32-35"])):
            source = array([value for dots in self.LARGE for value in pack(dots, 10, 16, layout)])
            self.assertEqual(dots_of(self.font(source, "--cell", "10x16", *more)), dict(zip(ASCII, self.LARGE)))

    def test_text_and_strings_take_the_icons(self):
        self.conv("font", self.write("a.c", array(self.ICONS)), "--cell", "5x8", "-o", "a.bdf")
        for words in (["text", "!#"], ["strings", self.write("a.txt", "hello = !#\n")]):
            self.assertEqual(self.dots(*words, "--font", "a.c", "--cell", "5x8"), self.dots(*words, "--font", "a.bdf"))

    def test_a_font_of_letters_comes_before_other_arrays(self):
        self.assert_reads(array(self.ICONS, "icons") + array(packed(TINY, "pages")), TINY, "--cell", "5x8")
        self.assert_refused(array(self.ICONS, "icons") + array(packed(TINY, "pages", "01T")), "--cell", "5x8")
        self.assert_said("--array", "icons, old")

    def test_letters_at_their_own_codes_after_a_space_that_has_dots(self):
        for font, cell in ((TINY, "5x8"), (BOLD, "10x18")):
            source = array(pack(self.SHAPES[0], *font[1:], "pages") + packed(font, "pages", ASCII[1:]))
            self.assertEqual(dots_of(self.font(source, "--cell", cell)), {**cells_of(font), " ": self.SHAPES[0]})

    def test_signs_like_letters_that_are_not_on_one_line(self):
        signs = [{(x, y + down) for x, y in cells_of(TINY)[c]} for c, down in (("0", -1), ("T", 1))]
        source = array([value for dots in signs for value in pack(dots, 5, 8, "pages")])
        self.assertEqual(dots_of(self.font(source, "--cell", "5x8")), dict(zip(ASCII, signs)))

    def test_letters_under_other_codes_or_in_rows(self):
        signs = "+,-./" * 6
        for chars in ("01T", signs[:12] + DIGITS + ":", signs + "KLMNOPQRSTUV"):
            self.assert_refused(array(packed(TINY, "pages", chars)), "--cell", "5x8")
            self.assert_said("look like letters", "--from", "--chars")
        self.assert_refused(array(packed(TINY, "rows-lsb", "Fgjpk,RP4y")), "--cell", "8x8")
        self.assert_said("look like letters")

    def test_a_header_or_widths(self):
        with_widths = [value for at in range(0, 20, 5) for value in [5, *self.ICONS[at : at + 5]]]
        for values, cell in (([0, 0, 5, 8, 65, *self.ICONS], "5x8"), (with_widths, "6x8"), (with_widths + with_widths[:6], "5x8")):
            self.assert_refused(array(values), "--cell", cell)
            self.assert_said("a header, or a width")

    def test_signs_that_are_smoother_in_rows(self):
        self.assert_refused(array(packed(BOLD, "rows-msb", "#$%&@{}*?~")), "--cell", "10x18")
        self.assert_said("scrambled", "--from")

    def test_fonts_that_no_option_can_help(self):
        for more in ([], ["--cell", "7x8"]):
            self.assert_refused(array(self.ICONS), *more)
            self.assert_said("different lengths, or in one stream of bits, cannot be read")


class OtherScripts(Bare):
    """Release 1.2.0 knew a font of columns by its blank space and its narrow exclamation mark."""

    def columns(self, seed, mark=(0, 0, 0x5F, 0, 0)):
        rng = random.Random(seed)
        return [0] * len(mark) + [*mark] + [rng.randrange(1, 128) for _ in range(93 * len(mark))]

    def glyphs(self, values, width=5):
        return {c: {(x, y) for x in range(width) for y in range(8) if values[i * width + x] >> y & 1} for i, c in enumerate(ASCII)}

    def test_the_space_and_the_exclamation_mark_give_the_size(self):
        for seed, mark in enumerate([(0, 0x5F, 0), (0, 0, 0x5F, 0, 0), (0, 6, 0x5F, 0x5F, 6, 0, 0, 0)]):
            values = self.columns(seed, mark)
            self.assertEqual(dots_of(self.font(array(values))), self.glyphs(values, len(mark)))
            self.assert_said(f"assumed to be 95 glyphs of {len(mark)}x8", "--from")

    def test_glyphs_that_are_like_letters_but_in_no_order(self):
        chars = " !" + "".join(random.Random(1).choices("ABEKMHOPCTX", k=93))
        self.assertEqual(dots_of(self.font(array(packed(TINY, "pages", chars)))), {c: cells_of(TINY)[like] for c, like in zip(ASCII, chars)})

    def test_other_marks_show_no_size(self):
        for mark in ((0, 7, 0, 7, 0), (0, 0, 0, 7, 7), (0, 7, 7, 7, 7, 7, 0, 0), (0, 0, 0, 0, 0, 0, 7, 0)):
            self.assert_refused(array(self.columns(1, mark)))

    def test_the_panel_gives_the_size(self):
        values = self.columns(1, mark=(1, 2, 3, 4, 5))
        self.conv("font", self.write("a.c", array(values)), "--cell", "5x8", "-o", "a.bdf")
        results = [self.conv("font", font, "-p", "1602", "--chars", "Az", "-f", "bin") for font in ("a.bdf", "a.c")]
        self.assertEqual(*results)
        self.assert_said("assumed to be 95 glyphs of 5x8")


class NumberFonts(Bare):
    BARS = [{(x, y) for x in range(7)} for y in (0, 6, 12)] + [{(x, top + y) for y in range(7)} for top in (0, 6) for x in (0, 6)]
    LIT = ["023456", "46", "01245", "01246", "1346", "01236", "012356", "046", "0123456", "012346"]
    SIGNS = {"-": BARS[1], ".": {(3, 12)}, "/": {(6 - y // 2, y) for y in range(13)}, ":": {(3, 3), (3, 9)}, "°": {(3, 0)}, " ": set()}
    SIGNS |= {"_": BARS[2], "\\": {(y // 2, y) for y in range(13)}, "|": BARS[3] | BARS[5]}

    def glyph(self, c):
        return self.SIGNS[c] if c in self.SIGNS else set().union(*(self.BARS[int(bar)] for bar in self.LIT[int(c)]))

    def source(self, chars, name="old"):
        return array([value for c in chars for value in pack(self.glyph(c), 9, 16, "columns-msb")], name)

    def test_square_digits_and_their_neighbours_in_ascii(self):
        for chars in (f"-./{DIGITS}:", f"./{DIGITS}:", f"{DIGITS}:"):
            self.assertEqual(dots_of(self.font(self.source(chars))), {c: self.glyph(c) for c in chars})
        self.assertEqual(self.font(self.source(f". {DIGITS}"))["."][1], self.glyph("."))

    def test_other_signs_get_the_form_and_the_place_of_the_digits(self):
        for chars in (f"_./{DIGITS}:", f"-°/{DIGITS}:", f"-.\\{DIGITS}:", f"-./{DIGITS}|", f" {DIGITS}"):
            self.assert_refused(self.source(chars))
            zero = chars.index("0") + 1
            self.assert_said(f"a.c: old has {len(chars)} glyphs", f"glyphs {zero} to {zero + 9}", "--from columns-msb --cell 9x16", "--chars")

    def test_a_wrong_layout_is_refused(self):
        chars = f"-./{DIGITS}:"
        for layout in ("pages", "columns", "rows-msb"):
            self.assert_refused(self.source(chars), "--from", layout, "--cell", "9x16", f"--chars={chars}")
            self.assert_said("give --from columns-msb")
        self.font(self.source(chars), "--from", "columns-msb", "--cell", "9x16", f"--chars={chars}")
        self.assertEqual(self.said, "")

    def test_glyphs_that_are_not_like_their_names_get_a_note(self):
        words = [array(SizeAlone.ICONS), "--from", "pages", "--cell", "5x8", "--chars", "0123"]
        self.font(*words)
        self.assert_said("do not look like the letters")
        self.assert_refused(*words, "--strict")

    def test_the_list_of_fonts_names_the_other_arrays(self):
        self.assert_refused(self.source(DIGITS, "a") + self.source(DIGITS, "b") + self.source("-.", "signs"))
        self.assert_said("2 fonts", "a, b", "not clearly fonts", ": signs")


class UnicodeBlocks(Bare):
    """The bytes follow ssd1306_generic.c of the ssd1306 library."""

    FIXED = [1, 2, 8, 32, 0, 0xE4, 2, 1, 2, 4, 0, 0x04, 0x16, 1, 0, 0x80, 0, 0, 0]
    FREE = [2, 6, 12, 0, 0, 32, 3, 0, 0, 0, 0, 0, 0, 1, 9, 0, 2, 2, 3, 0, 4, 1, 1, 2, 4, 0, 0, 0]

    def test_fixed_glyphs(self):
        self.assertEqual(self.font(array(self.FIXED)), {"ä": (2, {(0, 0), (1, 1)}), "å": (2, {(0, 2)}), "Ж": (2, {(1, 7)})})
        self.assertEqual(self.said, "")

    def test_free_glyphs(self):
        self.assertEqual(self.font(array(self.FREE)), {" ": (3, set()), "!": (2, {(0, 0), (0, 8)}), '"': (3, {(0, 1), (1, 2)})})

    def test_the_last_block_may_state_too_many_bytes(self):
        self.assertEqual(self.font(array(self.FREE[:20] + [6] + self.FREE[21:])), self.font(array(self.FREE)))

    def test_bare_fonts_in_the_same_file_are_found_too(self):
        source = array(self.FIXED, "german") + array(packed(TINY, "pages"), "latin") + array(packed(TINY, "pages", "+-"), "signs")
        self.assert_refused(source)
        self.assert_said("2 fonts", "german, latin")
        self.assert_refused(source, "--array", "signs")
        self.assert_said("--from", "--cell", "--chars")

    def test_the_blocks_must_fill_the_array_and_hold_their_glyphs(self):
        for values in (self.FIXED[:-4], self.FIXED + [0] * 8, self.FREE[:16] + [3] + self.FREE[17:]):
            self.assert_refused(array(values))


class Guessing(Bare):
    def test_data_that_is_no_font(self):
        rng = random.Random(1)
        crc = array([zlib.crc32(bytes([i])) for i in range(256)], "crc", 32)
        noise = [array(bytes(8) + rng.randbytes(8 * 25), f"noise{i}") for i in range(8)]
        self.assert_refused(crc + "".join(noise))
        self.assert_said("a.c: crc does not clearly show letters", "--from", "--cell", "--chars")

    def test_most_letters_must_be_right(self):
        self.assert_refused(array(packed(TINY, "rows-msb", [c if i % 3 == 0 else "." for i, c in enumerate(ASCII)])))

    def test_a_missing_glyph_would_shift_the_codes(self):
        self.assert_refused(array(packed(TINY, "pages", ASCII.replace("o", ""))), "--cell", "5x8")
        self.assert_said("one may be missing")
        self.assert_refused(array(packed(TINY, "pages", ASCII.replace("$", ""))))
        self.assert_refused(array(packed(TINY, "pages", ASCII.replace("v", ""))))
        self.assert_refused(array(packed(TINY, "pages", ASCII.replace("v", "vv"))))

    def test_letters_that_are_replaced_by_other_signs(self):
        chars = ASCII[:65] + "-" * 12 + ASCII[77:]
        self.assert_refused(array(packed(TINY, "rows-msb", chars)))
        # Release 1.2.0 read these in plain columns.
        self.assertEqual(self.font(array(packed(TINY, "pages", chars)))["b"][1], cells_of(TINY)["-"])

    def test_letters_that_follow_the_digits_at_once(self):
        self.assert_refused(array(packed(TINY, "pages", ASCII[:26] + ASCII[33:])))

    def test_the_space_must_be_blank(self):
        self.assert_refused(array(packed(NARROW, "rows-msb", "#" + ASCII[1:])))

    def test_a_square_cell_of_signs_needs_its_layout(self):
        source, words = array(range(1, 17)), ["--cell", "8x8", "--chars", "<>"]
        self.assert_refused(source, *words)
        self.assertEqual(len(self.font(source, *words, "--from", "rows-lsb")), 2)
        self.assert_refused(source, "--cell", "7x8", "--chars", "<>", "--from", "pages")

    def test_signs_after_the_digits_are_not_guessed(self):
        source = array(packed(TINY, "pages", DIGITS + ".-"))
        self.assert_refused(source)
        self.assert_reads(source, TINY, "--chars", DIGITS + ".-", chars=DIGITS + ".-")

    def test_a_code_or_width_after_each_glyph_is_not_taken_for_dots(self):
        for extra in (ord, lambda c: 7):
            self.assert_refused(array([value for c in DIGITS for value in packed(("X11/misc/spleen-8x16.pcf.gz", 8, 16), "rows-msb", c)[2:12] + [extra(c)]]))

    def test_zeros_on_both_sides_leave_the_start_open(self):
        self.assert_reads(array([32, 126, *packed(TINY, "pages")]), TINY)
        self.assert_refused(array([32, 126, *packed(TINY, "pages"), 0]))

    def test_two_forms_that_are_about_as_good(self):
        # The second page is blank, so it might as well be the right half of a wide glyph.
        source = array([value for c in DIGITS for value in pack(cells_of(TINY)[c], 5, 16, "pages")])
        self.assert_refused(source)
        self.assert_reads(source, TINY, "--cell", "5x16", chars=DIGITS)
        self.assert_reads(source.replace("{", "{5, 16, 48, 10,"), TINY, chars=DIGITS)

    def test_blank_bytes_do_not_pass_for_blank_columns(self):
        lowered = {c: {(x, y + 1) for x, y in cells_of(TINY)[c]} for c in ASCII}
        self.assertEqual(dots_of(self.font(array([value for c in ASCII for value in pack(lowered[c], 5, 9, "columns")]))), lowered)

    def test_mirrored_glyphs(self):
        source = array([value for c in ASCII for value in packed(TINY, "pages", c)[::-1]])
        self.assert_refused(source)
        self.assert_refused(source, "--cell", "5x8")
        self.assert_said("mirrored")

    def test_small_letters_may_be_capitals(self):
        for font in (TINY, BOLD):
            self.assertEqual(self.font(array(packed(font, "pages", ASCII.upper())))["q"][1], cells_of(font)["Q"])

    def test_a_layout_that_the_glyphs_contradict(self):
        self.assert_refused(array(packed(TINY, "rows-lsb")), "--from", "rows-msb", "--cell", "5x8", "--range", "ascii")
        self.assert_said("give --from rows-lsb")

    def test_the_search_has_a_limit(self):
        source = "".join(f"char a{i}[] = {{1}};" for i in range(3100)) + array(packed(TINY, "pages"))
        self.assert_refused(source)
        self.assert_said("too many arrays", "--array")
        self.assert_reads(source, TINY, "--array", "old")
