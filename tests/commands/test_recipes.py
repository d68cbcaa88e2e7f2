"""Runs the lines in the opening comment of each kind of output, against the mocks of tests/recipes."""
import random
import re
from collections import namedtuple

from harness import DEJAVU, QUICK_LINK, SOURCE, STRICT, Case, frames_of, noise, rounds, rows_of
from PIL import Image
from test_strings import cell, shown

MOCKS = SOURCE / "tests/recipes"
DELAYS = [70, 66000, 250]
EVEN_DELAYS = [90] * 3
KEYWORDS = {"bool", "char", "class", "const", "false", "for", "if", "int", "sizeof", "static", "template", "unsigned", "void"}

# `screens` is what the display must show: at each delay, or at the end if nothing moves. For text it is the words
# that make its preview. `has_bare_name` says that the output defines its name with no suffix.
Recipe = namedtuple("Recipe", "words screens has_bare_name", defaults=[False])


def cells_of(rows):
    """The CGRAM bytes of each 5x8 cell."""
    bits = [row.replace(".", "0").replace("#", "1") for row in rows]
    return [bytes(int(row[x : x + 5], 2) for row in bits[y : y + 8]) for y in range(0, len(rows), 8) for x in range(0, len(rows[0]), 5)]


def inked(rows):
    return {(x, y) for y, row in enumerate(rows) for x in (match.start() for match in re.finditer("#", row))}


def in_corner(dots):
    left, top = min((x for x, _ in dots), default=0), min((y for _, y in dots), default=0)
    return {(x - left, y - top) for x, y in dots}


def glass_dots(data):
    return {(at % 16 * 8 + bit, at // 16) for at, byte in enumerate(data) if byte for bit in range(8) if byte << bit & 0x80}


def glass_cells(data):
    return shown(data[64:80] + data[104:120], data[:64])


def screen(*rows):
    """Each row is a text, or a list of glyphs."""
    rows = [[*map(cell, row)] if isinstance(row, str) else row for row in (*rows, "")][:2]
    return [each for row in rows for each in row + [cell(" ")] * (16 - len(row))]


def lines_of(output):
    found = re.search(r"Draw it [^\n]*:\n((?:(?: \*|#)     .*\n)+)", output)[1]
    return re.sub(r"^( \*|#)     ", "", found, flags=re.M)


def own_names(source):
    """The variables and types of some C++, which could also be the name of a picture."""
    code = re.sub(r'//.*|/\*.*?\*/|"[^"]*"|\'[^\']*\'', "", source)
    return set(re.findall(r"(?<![.\w])([A-Za-z][a-z0-9]*)\b(?!\()", code)) - KEYWORDS - {"a"}


class RecipeCase(Case):
    """The outputs whose lines are run, and what each must show."""

    def animation(self, width, height, name="moving.gif", delays=DELAYS):
        frames = [noise(seed, width, height).convert("L") for seed in range(len(delays))]
        self.save(name, frames[0], save_all=True, append_images=frames[1:], duration=delays)
        return [rows_of(frame) for frame in frames]

    def strings(self, text):
        return self.write(f"strings{len(list(self.dir.glob('strings*')))}.txt", text + "\n")

    def picture_recipes(self, options, uses_mask=True):
        still, opaque = noise(7, 13, 11), noise(8, 13, 11)
        self.save("still.png", still)
        self.save("other.png", noise(9, 5, 20))
        self.save("sprite.png", Image.merge("LA", (still.convert("L"), opaque.convert("L"))))
        dots, clear = inked(rows_of(still)), inked(rows_of(opaque))
        covered = {(x, y) for x in range(13) for y in range(11)} - clear
        background = {(x, y) for x in range(128) for y in range(64)} - covered if uses_mask else set()
        options += " --threshold 128"
        return [
            Recipe(f"image still.png {options}", [dots], True),
            Recipe(f"image sprite.png --mask {options}", [background | dots & covered], True),
            Recipe(f"image moving.gif {options}", [*map(inked, self.animation(10, 9))], True),
            Recipe(f"image still.png other.png --table {options}", [dots]),
            Recipe(f"image moving.gif still.png --table {options}", [*map(inked, self.animation(10, 9))]),
        ]

    def text_recipes(self, library):
        """The preview of strings shows the glyphs as the library's format holds them."""
        def preview(text):
            return f"strings {self.strings(text)} {options} --font {DEJAVU}"

        options = f"--for {library} --px 12"
        texts = ["a = Hjgf", "a = Ж€é", "a = Hi\n| you", "a = A\n|\n|\n| B", "a = %3d%% %s\n| %.1f %c%lu"]
        return [
            Recipe(f"font {DEJAVU} {options} --chars Helo", preview("a = Hello"), True),
            Recipe(f"font {DEJAVU} {options} --chars '*/$@\\'", preview("a = $*/@\\")),
            Recipe(f"font {DEJAVU} {options} --chars éЖ€", preview("a = éЖ€")),
            Recipe(f"font {DEJAVU} {options} --chars Жя --code-page cp1251", preview("a = Жя")),
            *(Recipe(words, words) for words in map(preview, texts)),
        ]

    def cell_recipes(self, options, digits):
        still = noise(7, 10, 16)
        self.save("glyphs.png", still)
        glyphs = cells_of(rows_of(still))
        big = self.conv("text", "-p", "1602", "--scale", "2", digits, "-f", "bin")
        sections = self.strings("[one]\n[two]\na = gęś\n[three]\nb = żółw")
        languages = self.write("languages.csv", "name,pl,en\na,gęś %2d%%,goose %2d%%\n")
        options += " -p 1602"
        return [
            Recipe(f"image glyphs.png {options}", [screen(glyphs[:2], glyphs[2:])], True),
            Recipe(f"image moving.gif {options}", [screen(cells_of(rows)) for rows in self.animation(15, 8)], True),
            Recipe(f"text gęś {options}", [screen("gęś")], True),
            Recipe(f"font --scale 2 {options}", [shown(big[64:], big[:64])], True),
            Recipe(f"strings {sections} {options}", [screen("gęś")]),
            Recipe(f"strings {languages} {options}", [screen("gęś  0%")]),
            Recipe(f"strings {languages} --cgram runtime {options}", [screen("gęś  0%")]),
            *(
                Recipe(f"strings {self.strings(text)} {cgram} {options}", [screen(*rows)])
                for text, rows in (("a = Hi", ["Hi"]), ("a = gęś\n| żółw", ["gęś", "żółw"]), ("a = ę%s\n| %.1f %2lu%%l", ["ę?", "0.0  0%l"]))
                for cgram in ("", "--cgram runtime")
            ),
        ]

    def convert(self, named, extension, stem):
        """Returns the name and the text of the output for each recipe and name."""
        files = [f"{stem}{index}{extension}" for index in range(len(named))]
        self.conv_lines(f"{recipe.words} --name {name} -o {file}" for (recipe, name), file in zip(named, files))
        return [(file, self.read(file).decode()) for file in files]


class Recipes(RecipeCase):
    def compile_and_run(self, library, source):
        self.write("main.cpp", f'#include "{library}.h"\n{source}')
        self.call("gcc", "-std=c++11", *STRICT, *QUICK_LINK, "-fno-rtti", "-fno-exceptions", "-fno-pie", "-no-pie", f"-I{MOCKS}", "main.cpp")
        return self.call("./a.out")

    def run_python(self, program):
        return self.call("python3", "-BS", self.write("main.py", program), env={"PYTHONPATH": str(MOCKS)})

    def check_library(self, library, recipes):
        named = [(recipe, f"a{index}") for index, recipe in enumerate(recipes)]
        outputs = self.convert(named, ".h", "plain")
        clashes = [
            (recipe, name)
            for (recipe, own), (_, header) in zip(named, outputs)
            if recipe.has_bare_name
            for name in sorted(own_names(lines_of(header) + "".join(re.findall(r"template.* a\d+_print\(.*\n(?:.+\n)+", header))) - {own})
        ]
        clashes = random.Random(1).sample(clashes, rounds(len(clashes)))
        outputs += self.convert(clashes, ".h", "clash")
        source = ""
        for index, (file, header) in enumerate(outputs):
            lines = lines_of(header)
            found = re.match(r"// (\w+) is your", lines)
            name = found[1] if found else "GLCD"
            lines = lines.replace("// Draw the background here.", f"{name}.draw_background();")
            lines = lines.replace("// LV_TXT_ENC must be LV_TXT_ENC_ASCII.", "scene.has_ascii_encoding = true;")
            include, opening = f'#include "{file}"\n', f"namespace sketch{index} {{\n"
            # The first headers define the shared types. The others repeat names, so each has a namespace.
            source += include + opening if index < len(named) else opening + include
            source += f"extern Display {name}; // As in a sketch, it must not clash with the header.\n"
            source += f"void run(Display &{name})\n{{\n(void){name};\n{lines}}}\n}}\n"
            source += "".join(f"#undef {macro}\n" for macro in re.findall(r"^#define (?!LCDKIT)(\w+)", header, re.M))
        runs = "".join(f'{{ Display display; sketch{index}::run(display); print_glass(); puts(""); }}\n' for index in range(len(outputs)))
        self.check_screens(named + clashes, self.compile_and_run(library, f"{source}int main()\n{{\n{runs}}}\n"))

    def check_screens(self, named, printed):
        previewed = sorted({recipe.screens for recipe, _ in named if isinstance(recipe.screens, str)})
        previews = dict(zip(previewed, frames_of(self.conv_lines(f"{words} -f pbm -o -" for words in previewed)) if previewed else []))
        self.assertEqual(len(printed.splitlines()), len(named))
        for (recipe, name), line in zip(named, printed.decode().splitlines()):
            with self.subTest(words=recipe.words, name=name):
                *delayed, last = [word.split(":") for word in line.split()]
                glasses = [bytes.fromhex(each[0]) for each in delayed or [last]]
                screens = [glass_dots(data) if len(data) == 1024 else glass_cells(data) for data in glasses]
                if isinstance(recipe.screens, str):
                    self.assertEqual([*map(in_corner, screens)], [in_corner(inked(previews[recipe.screens]))])
                else:
                    self.assertEqual(screens, recipe.screens)
                self.assertEqual([int(ms) for _, ms in delayed], DELAYS if "moving" in recipe.words else EVEN_DELAYS if "even.gif" in recipe.words else [])

    def check_graphics(self, library, uses_mask=True):
        self.check_library(library, self.picture_recipes(f"--for {library}", uses_mask) + self.text_recipes(library))

    def test_gfx(self):
        self.check_graphics("gfx")

    def test_u8g2(self):
        self.check_graphics("u8g2")

    def test_u8x8(self):
        self.check_graphics("u8x8", uses_mask=False)

    def test_glcd(self):
        self.check_graphics("glcd")

    def test_thingpulse(self):
        self.check_graphics("thingpulse")

    def test_lvgl(self):
        even = Recipe("image even.gif --for lvgl --threshold 128", [*map(inked, self.animation(7, 6, "even.gif", EVEN_DELAYS))])
        self.assertIn(b"lv_animimg_start", self.conv(*even.words.split()))
        self.check_library("lvgl", [*self.picture_recipes("--for lvgl"), *self.text_recipes("lvgl"), even])

    def test_liquidcrystal(self):
        halves = [
            Recipe(f"{words} -p hd44780:16x1 --for liquidcrystal", [screen("Hello wo", "rld")])
            for words in ("text 'Hello world'", f"strings {self.strings('a = Hello world')}")
        ]
        self.check_library("liquidcrystal", self.cell_recipes("--for liquidcrystal", "12:34") + halves)

    def check_modules(self, recipes, names):
        named = [(recipe, name) for name in names for recipe in recipes if name == names[0] or recipe.has_bare_name]
        program = "from board import run\n"
        for _, module in self.convert(named, ".py", "module"):
            lines = lines_of(module).replace("# Draw the background here.", "display.fill(1)")
            program += f"run({lines!r})\n"
        self.check_screens(named, self.run_python(program))

    def test_micropython_with_dots(self):
        recipes = [each for layout in ("pages", "rows-msb", "rows-lsb") for each in self.picture_recipes(f"--layout {layout}")[: 5 if layout == "pages" else 1]]
        recipes += [
            Recipe("font --chars Helo", "text Hello", True),
            Recipe("font --chars 'Ж\"'", "text '\"Ж'"),
            Recipe("text Hello -p sh1106", "text Hello"),
            Recipe(f"decode {self.write('pasted.h', self.conv('font', '--for', 'gfx', '--chars', 'Helo'))}", "text Hello"),
            Recipe("font --chars 12 --scale 8 -p ssd1306", "text 12 --scale 8"),
        ]
        self.check_modules(recipes, ["a", "display"])
        self.conv(*recipes[-1].words.split(), "-f", "py")
        self.assert_said("the Writer class takes only glyphs that are smaller than the panel's 128x64 dots")

    def test_micropython_with_cells(self):
        font = Recipe("font -p 1602 --chars ęś", [screen("ęś")])
        self.check_modules([*self.cell_recipes("", "12"), font], ["a", "range"])

    def test_a_panel_with_no_micropython_driver_is_printed_on_the_console(self):
        words = ["text", "Hello", "-p", "wg12232a"]
        for name in ("hello", "class", "framebuf"):
            self.conv(*words, "-o", f"{name}.py")
            lines = lines_of(self.read(f"{name}.py").decode())
            (self.dir / f"{name}.py").rename(self.dir / re.search(r"to the board as (\w+\.py)", lines)[1])
            self.assertEqual(self.run_python(lines).decode().split(), self.dots(*words))

    def test_a_micropython_string_has_no_size_in_a_conversion(self):
        module = {}
        exec(self.conv("strings", "-p", "2004", self.strings("a = %2lu%%l %lldl"), "--name", "m", "-f", "py"), module)
        self.assertEqual(module["m_a"], b"%2u%%l %dl")

    def test_a_micropython_font_draws_no_other_character_for_one_that_it_lacks(self):
        for characters, lacking in (("0123", " "), ("0123", "A"), ("0123", "\U0001f600"), ("0123?", " ")):
            font = {}
            exec(self.conv("font", "--chars", characters, "-f", "py"), font)
            self.assertEqual(font["get_ch"](lacking), (bytes(8), 8, 6))
        self.assertEqual(font["get_ch"]("A"), font["get_ch"]("?"))
        self.assertTrue(any(font["get_ch"]("?")[0]))
