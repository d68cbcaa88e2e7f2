"""Reading the pictures and fonts that other tools have written for LVGL."""
import json
import random
import re
import subprocess
import unittest

from font_readers import read_bdf
from harness import BUILD, DEJAVU, FONTS, TESTS_ALL, Case, frames_of, noise, not_on_windows, rounds, rows_of
from lvgl_sources import BLACK, CLEAR, PICTURE_FORMS, WHITE, font, listed, picture
from test_docs import blocks

CROSS = [[1, 0, 1], [0, 1, 0]]
CROSS_DOTS, CROSS_INVERTED = ["#.#", ".#."], [".#.", "#.#"]
ART = picture("art", CROSS, [WHITE, BLACK])
FONT = font({65: (48, 0, 0, ["101", "010"]), 67: (48, 0, 0, ["111"])}, [("SPARSE_TINY", [65, 67])])


def dots_of(left, bottom, rows):
    return {(left + x, bottom + y) for y, row in enumerate(reversed(rows)) for x, bit in enumerate(row) if bit == "1"}


def random_picture(chance, name):
    """The source of a picture, and its dots."""
    version, depth = chance.choice([8, 9]), chance.choice([0, 1, 1, 1, 2, 4, 8])
    light, dark = chance.choice([(WHITE, BLACK), (CLEAR, BLACK), ((255, 255, 255, 255), (0, 200, 200, 255)), ((0, 90, 0, 255), (90, 0, 0, 255))])
    palette = [tuple(chance.randbytes(4)) for _ in range(2**depth if depth else 0)]
    off, on = chance.sample(range(len(palette)), 2) if depth else (0, 1)
    if depth:
        palette[off], palette[on] = light, dark
    width, height = chance.randint(2, 26), chance.randint(1, 5)
    dots = ["#." + "".join(chance.choices("#.", k=width - 2)) for _ in range(height)]
    indexes = [[on if dot == "#" else off for dot in row] for row in dots]
    form, padding = chance.randrange(len(PICTURE_FORMS[version])), chance.randrange(4) if version == 9 else 0
    return picture(name, indexes, palette, version, form, padding), dots


class Pictures(Case):
    def decode(self, source, *more, **keywords):
        return frames_of(self.conv("decode", self.write("art.c", source), *more, **keywords))

    def test_seeded_pictures_of_every_form_and_format(self):
        chance = random.Random(1)
        sources, dots = zip(*(random_picture(chance, f"art{i}") for i in range(200)))
        self.assertEqual(self.decode("".join(sources)), list(dots))
        self.assertEqual(self.said, "")
        for name in "art7", "art7_map":
            self.assertEqual(self.decode("".join(sources), "--array", name), [dots[7]])

    def test_a_palette_under_a_condition_is_that_of_the_default_build(self):
        usual = listed(WHITE) + listed(BLACK)
        for condition in ("#if CONFIG_INVERT", "#if IS_ENABLED(CONFIG_INVERT)", "#ifdef CONFIG_INVERT"):
            source = "#include <lvgl.h>\n" + ART.replace(usual, f"{condition}\n{listed(BLACK + WHITE)}\n#else\n{usual}\n#endif")
            self.assertEqual(self.decode(source), [CROSS_DOTS])
            self.assert_said("line 3", "add '#define CONFIG_INVERT 1'", "no longer has this #if")
        self.assertEqual(self.decode("#define CONFIG_INVERT 1\n" + source), [CROSS_INVERTED])
        self.assertEqual(self.said, "")

    def test_a_picture_for_a_turned_panel_is_shown_upright(self):
        panel, upright = ("-p", "t6963:160x68,rotate=90"), ["#.", ".#", ".."]
        stored = picture("art", [[0, 0, 1], [0, 1, 0]], [WHITE, BLACK])
        self.assertEqual(self.decode(stored, *panel), [upright])
        self.write("up.pbm", "P1 2 3 10 01 00")
        for written in (), panel:
            ours = self.conv("up.pbm", "--for", "lvgl", *written)
            self.assertEqual([self.decode(ours), self.decode(ours, *panel)], [[upright]] * 2)

    def test_the_recipe_for_the_art_of_a_nice_view(self):
        (recipe,) = blocks("lcdkit-recipes.7", " -offset 2n")
        stored = noise(1, 140, 68)
        rows = rows_of(stored)
        self.write("art.c", picture("balloon", [[int(dot == "#") for dot in row] for row in rows], [WHITE, BLACK]) + ART)
        self.sh(recipe)
        self.assertEqual(rows_of(self.read("balloon.bmp")), rows_of(stored.rotate(90, expand=True)))
        self.assertEqual(self.dots("decode", "balloon.c"), rows)
        self.assertRegex(self.read("balloon.h"), rb"\bballoon\b")

    def test_transparent_dots_are_blank_and_a_light_shape_is_kept(self):
        outlined = picture("outlined", [[0, 1, 2]], [CLEAR, WHITE, BLACK, CLEAR])
        plain = picture("white", [[0, 0]], [WHITE, WHITE]) + picture("black", [[0, 0]], [BLACK, WHITE])
        self.assertEqual(self.decode(outlined + plain + picture("shape", CROSS, [CLEAR, WHITE])), [["..#"], [".."], ["##"], CROSS_DOTS])
        self.assert_said("shape has one light colour on a transparent ground")

    def test_an_array_of_structs_is_an_animation_and_a_table_of_pointers_is_none(self):
        frame = "{{.header = {{.cf = 7, .w = 3, .h = 2}}, .data = {}_map}}"
        source = ART + picture("other", CROSS, [BLACK, WHITE]) + "const lv_img_dsc_t *const both[] = {&art, &other};\n"
        source += f"const lv_img_dsc_t film[] = {{{frame.format('other')}, {frame.format('art')}}};"
        self.assertEqual(self.decode(source), [CROSS_DOTS, CROSS_INVERTED, CROSS_INVERTED, CROSS_DOTS])
        self.assertEqual(self.said, "")

    def test_what_is_left_out_is_named(self):
        colour = picture("photo", CROSS, []).replace("_A1", "_RGB565")
        self.assertEqual(self.decode(ART + colour + "const uint8_t loose[] = {1, 2};"), [CROSS_DOTS])
        self.assert_said("left out a picture: photo is in LVGL's format LV_COLOR_FORMAT_RGB565,", "1 array of no stated size: loose;")
        self.assertEqual(self.decode(ART + "const uint8_t loose[] = {1, 2};", "--array", "loose", "--size", "2x2"), [["#.", ".#"]])

    def test_from_lvgl_reads_the_bytes_without_their_struct(self):
        with_palette, alpha = (source.split("const lv_")[0] for source in (picture("a", CROSS, [BLACK, WHITE]), picture("a", CROSS, [])))
        self.assertEqual(self.decode(with_palette, "--from", "lvgl", "--size", "3x"), [CROSS_INVERTED])
        self.assertEqual(self.decode("#define a_width 3\n" + with_palette, "--from", "lvgl"), [CROSS_INVERTED])
        self.assertEqual(self.decode(alpha, "--from", "lvgl", "--size", "3x2"), [CROSS_DOTS])
        self.assertEqual(self.decode(ART, "--from", "lvgl"), [CROSS_DOTS])
        self.assertEqual(self.said, "")
        self.decode(with_palette, "--from", "lvgl", "--size", "3x4", status=1)
        self.assert_said("has 10 bytes", "need 12")

    def test_a_picture_goes_into_the_layout_of_another_library(self):
        self.assertEqual(self.hex("decode", self.write("art.c", ART), "--for", "gfx"), "A0 40")
        self.assertEqual(self.hex("decode", "art.c", "-p", "ssd1306"), "01 02 01")
        self.assertEqual(self.said, "")

    def test_our_own_pictures_and_animations_come_back_under_their_names(self):
        chance, written, decoded, expected = random.Random(3), [], [], []
        for i in range(rounds(24)):
            width, height, output = chance.randint(1, 40), chance.randint(1, 20), f"{i}.{chance.choice('hc')}"
            frames = [noise(chance.random(), width, height) for _ in range(chance.choice([1, 1, 3]))]
            self.write(f"{i}.pbm", b"".join(b"P4 %d %d\n" % frame.size + frame.tobytes("raw", "1;I") for frame in frames))
            written.append(f"{i}.pbm --for lvgl --name art -o {output}")
            decoded += [f"decode {output} {way} -f pbm" for way in ("", "--array art", f"--from lvgl --size {width}x{height} --array art_map")]
            expected += [rows_of(frame) for frame in frames] * 3
        self.conv_lines(written)
        self.assertEqual(frames_of(self.conv_lines(decoded)), expected)
        self.assertEqual(self.said, "")

    def test_a_colour_picture_gets_no_note_about_its_conditions(self):
        source = ART.replace("LV_COLOR_FORMAT_I1", "LV_IMG_CF_TRUE_COLOR").replace("{", "{\n#if LV_COLOR_DEPTH == 16\n1, 2,\n#endif\n", 1)
        self.decode(source, status=1)
        self.assert_said("LV_IMG_CF_TRUE_COLOR")
        self.assertNotIn("LV_COLOR_DEPTH", self.said)

    def test_refusals(self):
        twin = ART.splitlines()[-1]
        for source, *phrases in [
            (ART.replace("LV_COLOR_FORMAT_I1", "LV_IMG_CF_TRUE_COLOR"), "format LV_IMG_CF_TRUE_COLOR,", "'lcdconv image'"),
            (ART.replace("LV_COLOR_FORMAT_I1", "18"), "format number 18"),
            (picture("art", [[0, 1, 2]], [WHITE, BLACK, (99, 99, 99, 255), CLEAR]), "LV_COLOR_FORMAT_I2", "more than two colours"),
            (ART.replace(".data ", ".header.flags = 0 | LV_IMAGE_FLAGS_COMPRESSED, .data "), "--compress NONE"),
            (ART.replace(".data ", ".header.flags = 8, .data "), "is compressed"),
            (ART.replace(".h = 2", ".h = 3"), "has 10 bytes", "needs 11"),
            (ART.replace(".w = 3", ".w = 9"), ".header.stride of art is 1, but it must be from 2"),
            (ART.replace(".w = 3", ".w = 70000"), "must be from 1 to 8192"),
            (ART.replace(".w = 3", ".w = SIDE"), ".header.w of art is SIDE,"),
            (ART.replace("&art_map[0]", "art_map + 8"), ".data of art is not the name of an array"),
            (ART.replace("&art_map[0]", "elsewhere"), "points to elsewhere, which is not in this file"),
            (ART.replace(".header.h = 2", "2"), "not certain which members"),
            (ART.replace(twin, f"#if TALL\n{twin}\n#else\n{twin.replace('.h = 2', '.h = 1')}\n#endif"), "depends on TALL"),
        ]:
            self.decode(source, status=1)
            self.assert_said(*phrases)
        self.decode(ART, "--size", "3x3", status=1)
        self.assert_said("has 3x2 dots; leave out --size")

    def test_a_picture_is_not_taken_for_a_bare_font(self):
        self.write("art.c", picture("art", [[x % 3 % 2 for x in range(40)]] * 96, []))
        self.conv("font", "art.c", "--cell", "5x8", status=1)
        self.assert_said("it holds pictures")


def random_font(chance):
    """The source of a font with each kind of map, and its glyphs."""
    glyphs, maps = {}, []
    for kind, first in zip(chance.sample(["FORMAT0_TINY", "FORMAT0_FULL", "SPARSE_TINY", "SPARSE_FULL"], 4), (0x41, 0xC0, 0x410, 0x1F600)):
        codes = list(range(first, first + 5)) if kind == "FORMAT0_TINY" else sorted(chance.sample(range(first, first + 20), 6))
        maps.append((kind, codes))
        for code in codes:
            width = chance.randint(1, 19)
            rows = ["1" + "".join(chance.choices("01", k=width - 1)) for _ in range(chance.randint(1, 9))]
            glyphs[code] = (chance.randint(16, 300), chance.randint(-2, 3), chance.randint(-5, 6), rows)
    source = font(glyphs, maps, chance.choice([0, 0, 1, 4]), chance.random() < 0.7)
    return source, {code: ((advance + 8) >> 4, dots_of(*shape)) for code, (advance, *shape) in glyphs.items()}


class Fonts(Case):
    def test_seeded_fonts_with_every_kind_of_map(self):
        cases = [random_font(random.Random(seed)) for seed in range(rounds(48))]
        self.conv_lines(f"font {self.write(f'{i}.c', source)} -o {i}.bdf" for i, (source, _) in enumerate(cases))
        self.assertEqual(self.said, "")
        for i, (_, glyphs) in enumerate(cases):
            self.assertEqual(read_bdf(self.read(f"{i}.bdf").decode()), glyphs, i)

    def test_lines_have_the_height_and_the_baseline_of_the_font(self):
        self.write("f.c", FONT.replace("line_height = 20, .base_line = 5", "line_height = 4, .base_line = 1"))
        self.assertEqual(self.dots("text", "A\nC", "--font", "f.c"), ["...", "#.#", ".#.", "...", "...", "...", "###", "..."])

    def test_our_own_font_keeps_its_height_and_its_line_spacing(self):
        words = [DEJAVU, "--px", "12", "--chars", "AB"]
        self.conv("font", *words, "--for", "lvgl", "-o", "f.c")
        self.assertEqual(self.dots("decode", "f.c"), self.dots("font", *words))

    def test_only_the_first_map_that_spans_a_character_counts(self):
        glyphs = {code: (16, 0, 0, ["1"]) for code in (65, 66, 67, 68, 69)}
        self.write("f.c", font(glyphs, [("SPARSE_TINY", [65, 68]), ("FORMAT0_TINY", [66, 67]), ("FORMAT0_TINY", [69])]))
        self.assertEqual(list(read_bdf(self.conv("font", "f.c", "-f", "bdf").decode())), [65, 68, 69])

    def test_kerning_and_a_fallback_are_named_as_left_out(self):
        self.write("f.c", FONT.replace("kern_dsc = NULL", "kern_dsc = &pairs").replace("&parts,", "&parts, .fallback = &other,"))
        self.conv("decode", "f.c")
        self.assert_said("the kerning of my_font is left out", "from another font, which is left out")

    def test_refusals(self):
        for old, new, *phrases in [
            (".bpp = 1", ".bpp = 4", "4 bits for each dot", "again with --bpp 1"),
            (".bitmap_format = 0", ".bitmap_format = 1", "compressed", "--no-compress"),
            ("SUBPX_NONE", "SUBPX_HOR", "subpixels", "without --lcd"),
            (".bitmap_index = 1,", ".bitmap_index = 2,", "the data of bits does not match"),
            (".glyph_id_start = 1", ".glyph_id_start = 2", "the data of table does not match"),
            (".list_length = 2", ".list_length = 3", "the data of places_0 does not match"),
            (".cmap_num = 1", ".cmap_num = 2", ".cmap_num of parts is 2"),
            ("{0, 2, }", "{2, 0}", "not in rising order"),
            (".box_w = 3", ".box_w = -3", ".box_w of table is -3"),
            (".range_start = 65", ".range_start = 0x110000", ".range_start of maps"),
            (".stride = 0", "\n#if WIDE\n.stride = 4\n#endif\n", "depends on WIDE"),
        ]:
            self.assertIn(old, FONT)
            self.conv("font", self.write("f.c", FONT.replace(old, new)), status=1)
            self.assert_said(*phrases)

    def test_binary_files_are_named(self):
        self.conv("font", self.write("font.bin", b"\x30\0\0\0head" + bytes(60)), status=1)
        self.assert_said("binary font of LVGL", "--format lvgl")
        self.conv("image", self.write("art.bin", b"\x19\x07\0\0\x03\0\x02\0\x01\0\0\0" + bytes(10)), status=1)
        self.assert_said("binary picture of LVGL")


@not_on_windows("it needs Node.js")
@unittest.skipUnless(TESTS_ALL, "downloads lv_font_conv; LCDKIT_TEST_ALL=1 runs it, as .ci/run does")
class OwnTool(Case):
    SOURCES = ["truetype/dejavu/DejaVuSans.ttf", "truetype/dejavu/DejaVuSansMono-Bold.ttf", "truetype/dejavu/DejaVuSerif.ttf"]
    # One process converts them all, since starting the tool takes most of the time.
    RUN_ALL = "(async () => { for (const words of JSON.parse(process.argv[2])) await require(process.argv[1]).run(words); })()"

    def lv_font_conv(self, runs):
        home = BUILD / "lv_font_conv"
        program = home / "node_modules/lv_font_conv/lib/cli.js"
        if not program.exists():
            subprocess.run(["npm", "install", "--silent", "--no-audit", "--ignore-scripts", "--prefix", home, "lv_font_conv@1.5.3"], check=True)
        self.call("node", "-e", self.RUN_ALL, program, json.dumps(runs))

    def test_seeded_fonts_have_the_dots_of_the_dump(self):
        chance, runs, count = random.Random(2), [], 18
        for i in range(count):
            codes = set(range(0x30, chance.randint(0x31, 0x50)))
            for block, share in ((range(0xC0, 0x180), 0.04), (range(0x410, 0x450), chance.choice([0.1, 0.9]))):
                codes |= {code for code in block if chance.random() < share}
            words = ["--font", str(FONTS / self.SOURCES[i % 3]), "--range", ",".join(map(str, sorted(codes))), "--bpp", "1"]
            words += ["--size", str(chance.randint(7, 30))] + chance.choice([[], ["--no-kerning"], ["--force-fast-kern-format"]])
            runs += [words + ["--format", "lvgl", "-o", f"f{i}.c"], words + ["--format", "dump", "--full-info", "-o", f"f{i}"]]
        self.lv_font_conv(runs)
        self.conv_lines(f"font f{i}.c -o f{i}.bdf" for i in range(count))
        self.assertEqual([line for line in self.said.splitlines() if "kerning" not in line], [])
        kinds = set()
        for i in range(count):
            dump, bdf = json.loads(self.read(f"f{i}/font_info.json")), self.read(f"f{i}.bdf").decode()
            expected = {}
            for glyph in dump["glyphs"]:
                rows = ["".join("01"[value >= 128] for value in row) for row in glyph["pixels"]]
                advance = (int(glyph["advanceWidth"] * 16 + 0.5) + 8) >> 4
                expected[glyph["code"]] = (advance, dots_of(glyph["bbox"]["x"], glyph["bbox"]["y"], rows))
            self.assertEqual(read_bdf(bdf), expected, i)
            self.assertIn(f"FONT_ASCENT {dump['ascent']}\n", bdf)
            self.assertIn(f"FONT_DESCENT {-dump['descent']}\n", bdf)
            kinds |= set(re.findall(r"CMAP_(\w+)", self.read(f"f{i}.c").decode()))
        # The tool numbers its glyphs in order, so it never needs the fourth kind.
        self.assertEqual(kinds, {"FORMAT0_TINY", "FORMAT0_FULL", "SPARSE_TINY"})

    def test_its_other_outputs_are_refused(self):
        cases = {
            **{f"grey{bits}.c": (f"--bpp {bits} --no-compress --format lvgl", f"has {bits} bits for each dot") for bits in (2, 4, 8)},
            "compressed.c": ("--bpp 3 --format lvgl", "again with --bpp 1"),
            "subpixels.c": ("--bpp 1 --lcd --format lvgl", "is drawn for subpixels"),
            "binary.bin": ("--bpp 1 --format bin", "binary font of LVGL"),
        }
        self.lv_font_conv([["--font", str(DEJAVU), *f"--range 65-70 --size 12 {words} -o {name}".split()] for name, (words, _) in cases.items()])
        for name, (_, phrase) in cases.items():
            self.conv("font", name, status=1)
            self.assert_said(name, phrase)
