"""Runs the lines in the comment of each header for the firmware library, with the library that they name."""
import random
import re

from harness import DEJAVU, FONTS, QUICK_LINK, STRICT, frames_of, needs, needs_toolchain, noise, rounds, rows_of
from PIL import Image
from test_recipes import DELAYS, MOCKS, Recipe, RecipeCase, in_corner, inked, lines_of, own_names

NOTO = FONTS / "truetype/noto"


def as_it_runs(lines):
    """Does what the comments leave to the user."""
    lines = lines.replace("// Draw the background here.", "lcd_fill(&@, 0, 0, 128, 64);")
    lines = re.sub(r"// Send \w+ to the panel here.*", "lcd_send(&@);", lines)
    lines = re.sub(r"// Wait here for as many milliseconds as (\w+) .*", r"lcd_delay_ms(\1);", lines)
    return re.sub("(?<=&)@", lambda _: re.search(r"lcd_canvas (\w+);", lines)[1], lines)


def glasses_of(output):
    """For each recipe, its glass at each delay with the milliseconds, or else its last glass."""
    for run in output.split(b"@end\n")[:-1]:
        parts = re.split(rb"((?:@wait \d+\n)+)", run)
        waits = [sum(map(int, re.findall(rb"\d+", part))) for part in parts[1::2]]
        header = re.match(rb"P4\n(\d+) (\d+)\n", run)
        size = header.end() + (int(header[1]) + 7) // 8 * int(header[2])
        yield [frames_of(part[-size:])[0] for part in parts[::2] if part], waits


class FirmwareRecipes(RecipeCase):
    def program(self, recipes, panel, tries_names=False):
        """Writes main.c and the one library that all recipes name, and returns the recipes with their names."""
        named = [(recipe, f"a{index}") for index, recipe in enumerate(recipes)]
        outputs = self.convert(named, ".h", "plain")
        if tries_names:
            # C has no namespaces, so each name is tried with one recipe.
            users = {}
            for (recipe, own), (_, header) in zip(named, outputs):
                for name in sorted(own_names(lines_of(header)) - {own}) if recipe.has_bare_name else []:
                    users.setdefault(name, []).append(recipe)
            choose = random.Random(1).choice
            clashes = [(choose(each), name) for name, each in users.items()][: rounds(len(users))]
            outputs += self.convert(clashes, ".h", "clash")
            named += clashes
        (command,) = {re.search(r"lcdconv (firmware .*)", header)[1] for _, header in outputs}
        self.conv_lines([command.replace("PANEL", panel)])
        source = '#include "lcd.h"\n#include "host.h"\n' + "".join(f'#include "{file}"\n' for file, _ in outputs)
        source += "".join(f"static void run{index}(void)\n{{\n{as_it_runs(lines_of(header))}}}\n" for index, (_, header) in enumerate(outputs))
        runs = "".join(f"lcd_init(); run{index}(); end_recipe();\n" for index in range(len(outputs)))
        self.write("main.c", f"{source}int main(void)\n{{\n{runs}}}\n")
        return named

    def check(self, recipes, panel="", tries_names=False, language=("-std=c99",)):
        named = self.program(recipes, panel, tries_names)
        self.call("gcc", *language, *STRICT, *QUICK_LINK, "-DLCD_HOST", f"-I{MOCKS}", "main.c")
        for (recipe, name), (glasses, waits) in zip(named, glasses_of(self.call("./a.out")), strict=True):
            with self.subTest(words=recipe.words, name=name):
                screens = recipe.screens
                if isinstance(screens, str):
                    screens = [*map(inked, frames_of(self.conv_lines([f"{screens} -f pbm -o -"]))[: len(glasses)])]
                    self.assertTrue(screens[0])
                width, height = len(glasses[0][0]), len(glasses[0])
                expected = [{(x, y) for x, y in dots if x < width and y < height} for dots in screens]
                place = in_corner if recipe.words.startswith("font") else set
                self.assertEqual([place(inked(glass)) for glass in glasses], [*map(place, expected)])
                self.assertEqual(waits, DELAYS if "moving" in recipe.words else [])

    def previewed(self, *commands):
        return [Recipe(words, words, not words.startswith("strings")) for words in commands]

    def dot_recipes(self, options):
        frames = [Image.merge("LA", [noise(seed + part, 10, 9).convert("L") for part in (0, 9)]) for seed in range(len(DELAYS))]
        first, *others = [frame.convert("RGBA") for frame in frames]
        self.save("moving-sprite.webp", first, save_all=True, append_images=others, duration=DELAYS, lossless=True)
        whole = {(x, y) for x in range(128) for y in range(64)}
        covered = [{(x, y) for x in range(10) for y in range(9)} - inked(rows_of(frame.getchannel("A"))) for frame in frames]
        sprites = [whole - each | inked(rows_of(frame.getchannel("L"))) & each for frame, each in zip(frames, covered)]
        self.save("star.png", noise(3, 7, 8))
        text = f"{options} --for lcdkit --font {DEJAVU} --px 11"
        languages = self.write("languages.csv", "name,ru,en\na,Жар %2d%%,Heat %2d%%\n")
        return [
            *self.picture_recipes(options),
            *self.picture_recipes(f"{options} --compress"),
            *(Recipe(f"image moving-sprite.webp --mask --threshold 128 {options} {more}", sprites, True) for more in ("", "--compress")),
            Recipe(f"font {DEJAVU} --px 11 --chars Helo {options}", f"strings {self.strings('a = Hello')} {text}", True),
            Recipe(f"font --chars 'Ж*/' {options} --for lcdkit", "text '*/Ж'"),
            *self.previewed(
                f"strings {languages} {options}",
                f"strings {languages} {text}",
                f"strings {self.strings('a = Ж€é {star} j')} --glyph star=star.png {text}",
                f"strings {self.strings('a = Hi' + chr(10) + '| you')} {text}",
                f"strings {self.strings('a = %3d%% %s' + chr(10) + '| %.1f %c%lu')} {text}",
                f"strings {self.strings('a 60x24 = One two three four')} {options} --for lcdkit",
            ),
        ]

    def test_pages(self):
        recipes = self.dot_recipes("-p wg12232a")
        whole = [noise(seed, 122, 32).convert("L") for seed in range(3)]
        self.save("moving-whole.gif", whole[0], save_all=True, append_images=whole[1:], duration=DELAYS)
        self.save("whole.png", whole[1])
        played = self.previewed(*(f"image {file} -p wg12232a --compress" for file in ("moving-whole.gif", "whole.png")))
        self.check(played + recipes, tries_names=True)
        self.assertIn(b"lcd_play(", self.read("plain0.h"))

    def test_rows_with_hp_and_stride(self):
        self.check(self.dot_recipes("-p lc7981:120x60,hp=6,stride=32"))

    def test_a_buffer_for_the_users_driver(self):
        self.check(self.dot_recipes("--layout rows-msb"), "ssd1306", language=("-std=c++11", "-xc++"))

    @needs_toolchain
    def test_pages_with_bit_7_at_the_top(self):
        self.check(self.dot_recipes("--layout pages-msb"), "ssd1306")

    def test_characters(self):
        recipes = [Recipe(each.words, each.words, each.has_bare_name) for each in self.cell_recipes("", "12") if "--scale" not in each.words]
        recipes += [Recipe("font --scale 2 -p 1602", "text 12 --scale 2 -p 1602", True), Recipe("font -p 1602 --chars ęś", "text ę -p 1602", True)]
        self.check(recipes, tries_names=True)

    def test_tall_characters(self):
        options = "-p hd44780:16x1,font=5x10"
        texts = self.previewed(f"text 'gęś, żółw' {options}", f"strings {self.strings('a = gęś, żółw')} {options}")
        self.check([*texts, Recipe(f"font --chars ęś {options}", f"text ę {options}")])

    def test_the_character_mode_of_an_lc7981(self):
        options = "-p lc7981:96x24,hp=6,stride=20 --mode char"
        self.check(self.previewed(f"text 'AB cd' {options}", f"strings {self.strings('a = Hi %d' + chr(10) + '| you')} {options} --for lcdkit"))

    @needs(str(NOTO / "NotoNaskhArabic-Regular.ttf"), str(NOTO / "NotoSansDevanagari-Regular.ttf"))
    def test_shaped_scripts(self):
        texts = {"NotoNaskhArabic": "السَّلَامُ عليكم", "NotoSansDevanagari": "किताब क्षत्रिय पूर्व"}
        for panel in ("wg12232a", "lc7981:126x60,hp=7,stride=32")[: rounds(2)]:
            options = f"-p {panel} --for lcdkit --px 14"
            self.check(self.previewed(*(f"strings {self.strings('a = ' + text)} {options} --font {NOTO}/{font}-Regular.ttf" for font, text in texts.items())))

    @needs_toolchain
    def test_they_compile_for_an_avr(self):
        for recipes in (lambda: self.dot_recipes("-p wg12232a"), lambda: self.cell_recipes("", "12")):
            self.program(recipes(), "")
            self.call("avr-gcc", "-mmcu=atmega328p", "-std=c99", *STRICT, f"-I{MOCKS}", "-fsyntax-only", "main.c")

    def test_a_range_of_a_font_stays_in_its_unicode_plane(self):
        """The glyphs of pictures take the codes after the last character, here U+FFFF and U+10000."""
        self.write("last.hex", "0020:" + "00" * 16 + "\nFFFD:" + "7E" * 16 + "\n")
        glyphs = " ".join(f"--glyph {name}={self.save(name + '.png', noise(seed, 7, 8))}" for seed, name in enumerate("bcde"))
        self.check(self.previewed(f"strings {self.strings('a = ' + chr(0xFFFD) + '{b}{c}{d}{e}')} --font last.hex {glyphs} -p wg12232a --for lcdkit"))

    def test_the_font_of_strings_can_be_read_back(self):
        for panel in ("wg12232a", "lc7981:120x60,hp=6,stride=32"):
            self.conv("strings", self.strings("a = Жук j"), "-p", panel, "--for", "lcdkit", "-o", "a.h")
            self.assertEqual(in_corner(inked(self.dots("text", "Жук j", "--font", "a.h"))), in_corner(inked(self.dots("text", "Жук j"))))
            self.assertEqual(rows_of(self.conv("decode", "a.h")), self.dots("font", "a.h"))

    def test_what_the_library_cannot_draw_is_explained(self):
        self.conv("font", "--for", "lcdkit", "--code-page", "cp1251", "--chars", "Ж")
        self.assert_said("reads UTF-8", "leave out --code-page")
        self.conv("font", "--for", "lcdkit", "--chars", "Ж")
        self.assertEqual(self.said, "")
        self.conv("strings", self.strings("a = b"), "--for", "lcdkit", "--layout", "cgram", status=2)
        self.assert_said("leave out --layout cgram")
        self.assertIn(b"--split.", self.conv(self.dot_png(), "-p", "wg12232a", "--split"))
        self.assertNotIn(b"another --name", self.conv("dot.png", "--name", "lcd_logo"))
        self.assertIn(b"another --name", self.conv("dot.png", "--name", "lcd_text"))
        self.conv("dot.png", "-o", "lcd.h")
        self.assertIn(b"-o lcd_library.h", self.read("lcd.h"))
