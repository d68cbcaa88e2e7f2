"""The sample firmware under simavr, and generated headers under embedded compilers."""
import io

from harness import BUILD, DEJAVU, SAMPLES, SOURCE, STRICT, Case, frames_of, needs_toolchain, rows_of
from PIL import Image, ImageDraw
from test_docs import blocks
from test_text import typed

RUN_AVR = str(BUILD / "tests/run-avr")
TEXT = ["text", "--proportional", "Привет, мир! 21°C"]
# As samples/firmware/board_atmega328p.c connects each module.
WIRING = {
    "wg12232a": "rw=none,res=c3",
    "wg12232e": "rw=none,res=c3,cs1=c4,cs2=c5,cl=c2",
    "mc122032c6w": "rw=none",
    "wg128128a": "rw=none,res=c3,cs1=c4",
    "wh2004a": "rw=none",
}


class OnAvr(Case):
    def picture(self, *words):
        return Image.open(io.BytesIO(self.conv("-f", "pbm", *words)))

    def composed(self, size, *parts):
        glass = Image.new("1", size, 1)
        for words, place in parts:
            glass.paste(self.picture(*words), place)
        return rows_of(glass)

    def screens(self, elf, panel, wiring):
        return frames_of(self.call(RUN_AVR, elf, panel, wiring, env={"ASAN_OPTIONS": "detect_leaks=0"}))

    def menu_previews(self):
        expected = []
        for language in ("pl", "ru"):
            lines = (SAMPLES / f"{language}.txt").read_text().splitlines()
            back, *texts = [line.split(" = ")[1] for line in lines if " = " in line]
            previews = frames_of(self.conv("strings", "-p", "wh2004a", f"s/{language}.txt", "-f", "pbm", "--strict"))
            for text, preview in zip([back, *texts], previews, strict=True):
                text = text.replace("%2d", " 0").replace("%%", "%")
                self.assertEqual(preview, typed([text], 5 * len(text), 8, 5))
            for screen in (texts[:2], texts[2:5], texts[5:]):
                rows = [text % (21 + len(expected)) if "%" in text else text for text in screen]
                expected.append(typed([*rows, back], 100, 32, 5))
        return expected

    def scroll_previews(self):
        expected = []
        for language in ("pl", "ru"):
            lines = (SAMPLES / f"{language}.txt").read_text().splitlines()
            texts = [line.split(" = ")[1].replace("%2d", "21").replace("%%", "%") for line in lines if " = " in line]
            for top in range(len(texts) - 3):
                screen = "\n".join(texts[top : top + 4])
                # This ROM has the Russian letters. The first eight others get the slots.
                others = list(dict.fromkeys(c for c in screen if c in "←°ąćęłńóśźż"))
                plain = {ord(c): dict(zip("ąćęłńóśźż", "acelnoszz"))[c] for c in others[8:]}
                expected.append(typed(screen.translate(plain).split("\n"), 100, 32, 5))
        return expected

    def animation_previews(self):
        return frames_of(self.conv("s/spinner.png", "-p", "wg128128a", "--tile", "16x16", "--fit", "contain", "-f", "pbm"))


@needs_toolchain
class Samples(OnAvr):
    def setUp(self):
        super().setUp()
        self.sh(f"cp -r {SAMPLES} s")

    def shown(self, program, panel):
        elf = f"build/{panel}/{program}.elf"
        self.sh(f"make -C s/firmware {elf}")
        self.assertEqual(self.said, "")
        self.sh(f"make -q -C s/firmware {elf}")
        return self.screens(f"s/firmware/{elf}", panel, WIRING[panel])

    def instrument(self, size, number, filled):
        glass = Image.new("1", size, 1)
        glass.paste(self.picture("s/heart.png", "--size", "16x16"), (0, 0))
        glass.paste(self.picture("text", "Größe"), (19, 3))
        # Each of the four characters takes 12 dots.
        glass.paste(self.picture("text", "--scale", "2", "--", number), (size[0] - 48, 0))
        pen = ImageDraw.Draw(glass)
        pen.rectangle((0, 17, 47, 22), outline=0)
        pen.rectangle((0, 17, filled, 22), fill=0)
        pen.rectangle((0, 23, size[0], 31), fill=0)
        glass.paste(self.picture("text", "Kalibrieren", "--invert"), (2, 24))
        return rows_of(glass)

    def test_the_instrument_on_each_graphic_module(self):
        for panel in ("wg12232a", "wg12232e", "mc122032c6w", "wg128128a"):
            with self.subTest(panel):
                size = (128, 128) if panel == "wg128128a" else (122, 32)
                expected = [self.instrument(size, "21.5", 27), self.instrument(size, "-3.5", 11)]
                # While a clock runs, the pins never stand still, so only the last picture is written.
                self.assertEqual(self.shown("instrument", panel), expected[-1:] if "cl=" in WIRING[panel] else expected)

    def test_translated_text_takes_its_values(self):
        languages = (("Ciepło: 21°C", "Wilgotność: 21%", "← Wróć"), ("Тепло: 21°C", "Влажность: 21%", "← Назад"))
        expected = [self.composed((122, 32), *((["text", row], (0, 1 + 10 * i)) for i, row in enumerate(rows))) for rows in languages]
        self.assertEqual(self.shown("languages", "wg12232a"), expected)

    def test_the_menu(self):
        self.assertEqual(self.shown("menu", "wh2004a"), self.menu_previews())

    def test_the_scrolling_menu(self):
        self.assertEqual(self.shown("scroll", "wh2004a"), self.scroll_previews())

    def test_the_animation(self):
        self.assertEqual(self.shown("animation", "wg128128a"), self.animation_previews())

    def test_the_example_of_the_manual_shows_the_same_as_on_a_computer(self):
        commands, program, _, for_avr = blocks("lcdkit-firmware.3")
        self.write("ui.c", program)
        on_computer = frames_of(self.sh(f"cp -r s/. .\n{commands}{for_avr}cc -DLCD_HOST ui.c; ./a.out"))
        self.assertEqual(len(on_computer), 2)
        self.assertEqual(self.screens("ui.elf", "wg12232a", WIRING["wg12232a"]), on_computer)


@needs_toolchain
class DriversOfRelease120(OnAvr):
    """Programs that were written against the sample drivers of that release work with new headers."""

    def setUp(self):
        super().setUp()
        self.sh(f"cp -r {SAMPLES} s; rm -r s/firmware; cp -r {SOURCE}/tests/firmware/release_1_2_0 s/firmware")

    def run_demo(self, controller, panel, wiring, *arrays):
        elf = f"s/firmware/demo_{controller}.elf"
        symbols = {
            line.split()[-1]: int(line.split()[0], 16)
            for line in self.call("avr-nm", "--defined-only", elf).decode().splitlines()
        }
        for array in arrays:
            self.assertLess(symbols[array], 0x8000, f"{array} is not in flash")
        return self.screens(elf, panel, wiring)[-1]

    def test_the_menu_equals_its_previews_in_both_languages(self):
        self.sh("make -C s/firmware demo_menu.elf")
        self.assertEqual(self.screens("s/firmware/demo_menu.elf", "wh2004a", "rw=none"), self.menu_previews())

    def test_a_scrolling_menu_gives_out_cgram_at_run_time(self):
        self.sh("make -C s/firmware demo_scroll.elf")
        self.assertEqual(self.screens("s/firmware/demo_scroll.elf", "wh2004a", "rw=none"), self.scroll_previews())

    def test_the_compressed_animation_plays(self):
        self.sh("make -C s/firmware demo_animation.elf; make -q -C s/firmware demo_animation.elf")
        self.assertEqual(
            self.screens("s/firmware/demo_animation.elf", "wg128128a", "rw=none,res=c3,cs1=none"), self.animation_previews()
        )

    def test_the_demos_draw_lcdconvs_previews(self):
        self.call("make", "-C", "s/firmware")
        font = ("small_bitmap", "small_glyphs", "small_ranges")
        self.assertEqual(
            self.run_demo("sed1520", "wg12232a", "rw=none,res=c3", "spinner", *font),
            self.composed((122, 32), (["s/spinner.png"], (29, 0)), (TEXT, (20, 24))),
        )
        self.assertEqual(
            self.run_demo("lc7981", "wg128128a", "rw=none,res=c3,cs1=none", "logo", *font),
            self.composed((128, 128), (["s/logo.png"], (0, 30)), (TEXT, (21, 75))),
        )
        self.assertEqual(
            self.run_demo("hd44780", "wh2004a", "rw=none", "greeting_cgram", "greeting_lines"),
            self.dots(
                "text",
                "-p",
                "wh2004a",
                "--glyph",
                "heart=s/heart.png",
                "Привет, мир! 21°C\nI {heart} LCDs\nGröße\nrow four",
            ),
        )

    def test_headers_and_drivers_compile_for_other_processors(self):
        self.sh(
            f"lcdconv batch s/assets.lcd; lcdconv batch s/firmware/assets.lcd; lcdconv s/logo.png -o split.c --split -p wg12232a --name halves\n"
            f"lcdconv font {DEJAVU} --px 12 --for glcd -o glcd.h; lcdconv font -p wh2004a -o cgram.h; lcdconv s/heart.png -p wh2004a -o cells.h"
            "; lcdconv strings -p 1602 s/pl.txt s/ru.txt --cgram runtime -o list.h"
        )
        self.write(
            "all.c",
            "".join(
                f'#include "{name}.h"\n'
                for name in (
                    "s/logo",
                    "s/spinner",
                    "s/small",
                    "s/greeting",
                    "split",
                    "glcd",
                    "cgram",
                    "cells",
                    "list",
                )
            )
            + "int main(void) { return logo[0]; }\n",
        )
        sources = ["all.c", "split.c"] + [
            f"s/firmware/{name}.c" for name in ("sed1520", "lc7981", "hd44780", "lcd_font", "lcd_unpack")
        ]
        for compiler in (
            ["avr-gcc", "-mmcu=atmega328p", "-std=c99", *STRICT],
            ["arm-none-eabi-gcc", "-mcpu=cortex-m0", "-ffreestanding", "-std=c99", *STRICT],
            ["sdcc", "-mstm8", "--std-c99", "--Werror"],
            ["sdcc", "-mmcs51", "--model-large", "--std-c99", "--Werror"],
        ):
            for source in sources:
                self.call(*compiler, "-c", source)
                self.assertEqual(self.said, "")
