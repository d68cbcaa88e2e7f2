"""The sample firmware under simavr, and generated headers under embedded compilers."""
import io

from harness import BUILD, DEJAVU, SAMPLES, STRICT, Case, frames_of, needs_toolchain, rows_of
from PIL import Image
from test_text import typed

RUN_AVR = str(BUILD / "tests/run-avr")
TEXT = ["text", "--proportional", "Привет, мир! 21°C"]


@needs_toolchain
class Firmware(Case):
    def setUp(self):
        super().setUp()
        self.sh(f"cp -r {SAMPLES} s")

    def composed(self, size, *parts):
        glass = Image.new("1", size, 1)
        for words, place in parts:
            glass.paste(Image.open(io.BytesIO(self.conv(*words, "-f", "pbm"))), place)
        return rows_of(glass)

    def run_demo(self, controller, panel, wiring, *arrays):
        elf = f"s/firmware/demo_{controller}.elf"
        symbols = {
            line.split()[-1]: int(line.split()[0], 16)
            for line in self.call("avr-nm", "--defined-only", elf).decode().splitlines()
        }
        for array in arrays:
            self.assertLess(symbols[array], 0x8000, f"{array} is not in flash")
        return self.screens(elf, panel, wiring)[-1]

    def screens(self, elf, panel, wiring):
        return frames_of(self.call(RUN_AVR, elf, panel, wiring, env={"ASAN_OPTIONS": "detect_leaks=0"}))

    def test_the_menu_equals_its_previews_in_both_languages(self):
        self.sh("make -C s/firmware demo_menu.elf")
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
        self.assertEqual(self.screens("s/firmware/demo_menu.elf", "wh2004a", "rw=none"), expected)

    def test_a_scrolling_menu_gives_out_cgram_at_run_time(self):
        self.sh("make -C s/firmware demo_scroll.elf")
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
        self.assertEqual(self.screens("s/firmware/demo_scroll.elf", "wh2004a", "rw=none"), expected)

    def test_the_compressed_animation_plays(self):
        self.sh("make -C s/firmware demo_animation.elf; make -q -C s/firmware demo_animation.elf")
        self.assertEqual(
            self.screens("s/firmware/demo_animation.elf", "wg128128a", "rw=none,res=c3,cs1=none"),
            frames_of(self.conv("s/spinner.png", "-p", "wg128128a", "--tile", "16x16", "--fit", "contain", "-f", "pbm")),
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
