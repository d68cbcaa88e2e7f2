"""The output of 'lcdconv firmware' at work: on simulated pins, in an Arduino sketch, on this computer, and under compilers."""
import re
import shlex

from firmware_programs import glass_of, write_cells_program, write_dots_program
from firmware_rig import AVR_FOLDER, C99, CPP11, WARNINGS, FirmwareCase, changes
from harness import QUICK_LINK, needs_toolchain, not_on_windows, rounds, rows_of
from test_text import typed

PAGE = (1, 8)
# The panel, its size in dots, and the dots of one byte.
GRAPHIC = [
    ("wg12232a", (122, 32), PAGE),
    ("lc7981:100x40,hp=6,stride=20", (100, 40), (6, 1)),
    ("wg12232e", (122, 32), PAGE),
    ("mc122032c6w", (122, 32), PAGE),
    ("wg128128a", (128, 128), (8, 1)),
    ("wg12232a,adc=left", (122, 32), PAGE),
    ("wg12232e,mpu=80,adc=right", (122, 32), PAGE),
    ("sed1520:160x32,select=cs,mpu=80,reset=no", (160, 32), PAGE),
    ("sed1520:99x20,adc=1", (99, 20), PAGE),
    ("sed1520:61x16,select=cs,adc=1", (61, 16), PAGE),
    ("lc7981:128x43,hp=7", (128, 43), (7, 1)),
    ("wg128128a,stride=32", (128, 128), (8, 1)),
    ("lc7981:320x24", (320, 24), (8, 1)),
]
# The panel, its size and that of a character in dots, the glyphs in its CGRAM, and more options.
CHARACTER = [
    ("hd44780:16x1,font=5x10", (80, 10), (5, 10), 4, ""),
    ("wh2004a", (100, 32), (5, 8), 8, ""),
    ("wh2004a", (100, 32), (5, 8), 8, "--wiring bus=4"),
    ("hd44780:40x4", (200, 32), (5, 8), 8, ""),
    ("hd44780:40x4", (200, 32), (5, 8), 8, "--wiring bus=4"),
    ("hd44780:16x1", (80, 8), (5, 8), 8, "--wiring bus=4"),
    ("hd44780:16x1,split=no", (80, 8), (5, 8), 8, ""),
    ("hd44780:16x4", (80, 32), (5, 8), 8, ""),
    ("1602", (80, 16), (5, 8), 8, "--wiring bus=4"),
    ("wg128128a", (128, 128), (8, 8), 0, "--mode char"),
    ("lc7981:100x45,hp=6,vp=10,stride=20", (100, 45), (6, 10), 0, "--mode char"),
    ("lc7981:128x32,rom=external", (128, 32), (8, 8), 0, "--mode char"),
]


def blank(size):
    return [glass_of(set(), *size)]


@needs_toolchain
class Pins(FirmwareCase):
    def test_graphic_panels(self):
        for index, (panel, size, byte) in enumerate(GRAPHIC):
            with self.subTest(panel):
                expected = write_dots_program(self, panel, size, byte)
                self.assertEqual(self.on_avr(panel, "main.c", f"-DFIRST_LEVELS={index % 2 * 0x3F}"), blank(size) + expected)

    def test_character_panels(self):
        for index, (panel, size, cell, slots, more) in enumerate(CHARACTER):
            with self.subTest(f"{panel} {more}"):
                expected = write_cells_program(self, panel, size, cell, slots, f"{more} -o lcd.h")
                self.assertEqual(self.on_avr(panel, "main.c", f"-DFIRST_LEVELS={index % 2 * 0x3F}"), blank(size) + expected)

    def test_a_program_in_cpp_uses_the_library_and_the_board_in_c(self):
        expected = write_dots_program(self, *GRAPHIC[0], "-o lcd.c")
        self.call("avr-gcc", "-mmcu=atmega328p", "-Os", *CPP11, "-c", "main.c")
        shown = self.on_avr("wg12232a", "main.o", "lcd.c")
        self.assertEqual(shown[1:], expected)

    def test_a_wait_that_is_too_short_is_caught(self):
        write_cells_program(self, *CHARACTER[1][:4])
        self.write("lcd.h", self.read("lcd.h").replace(b"LCDKIT_NORMAL_US = 65", b"LCDKIT_NORMAL_US = 37"))
        with self.assertRaisesRegex(AssertionError, "still busy"):
            self.on_avr("wh2004a", "main.c")


@needs_toolchain
class Arduino(FirmwareCase):
    def pins(self):
        return "".join(re.findall(r"^ \* +(#define .*\n)", self.read("lcd.h").decode(), re.M))

    def run_sketch(self, panel, *sources):
        """With the pins that the comment of lcd.h proposes. If the clock on CL is wrong, it ends at once."""
        clock = "tone_pin != A3 || tone_hertz != 2000" if panel == "wg12232e" else "tone_hertz != 0"
        program = self.read("main.c").decode().replace("lcd_init();", f"lcd_init(); if ({clock}) return 1;")
        self.write("sketch.cpp", self.pins() + program)
        return self.run_elf(self.build_for_avr("-DARDUINO", f"-I{AVR_FOLDER}", "sketch.cpp", *sources, language=CPP11), panel)[1:]

    def test_graphic_panels(self):
        for panel, size, byte in GRAPHIC[:4]:
            with self.subTest(panel):
                expected = write_dots_program(self, panel, size, byte)
                self.assertEqual(self.run_sketch(panel), expected)

    def test_character_panels_with_the_library_in_a_file_of_its_own(self):
        for *panel, more in CHARACTER[1], CHARACTER[4]:
            with self.subTest(f"{panel} {more}"):
                expected = write_cells_program(self, *panel, f"{more} -o lcd.c")
                self.assertEqual(self.run_sketch(panel[0], "lcd.c"), expected)

    def test_a_pin_that_is_missing_is_named(self):
        for panel, missing, message in [
            ("1602", "#define LCD_PIN_RS 10", "Define LCD_PIN_RS"),
            ("1602", "2, 3, 4, 5,", "LCD_DATA_PINS needs 8 pins"),
            ("wg12232a", "#define LCD_PIN_E2 12", "Define LCD_PIN_E2"),
            ("wg12232e", "#define LCD_PIN_CS2 A2", "and LCD_PIN_CS2"),
        ]:
            self.conv("firmware", "-p", panel, "-o", "lcd.h")
            self.write("sketch.cpp", self.pins().replace(missing, "") + '#include "lcd.h"\n')
            self.call("avr-gcc", "-mmcu=atmega328p", *CPP11, "-DARDUINO", f"-I{AVR_FOLDER}", "-fsyntax-only", "sketch.cpp", status=1)
            self.assert_said(message)


@not_on_windows("there is no lcdpush")
class Host(FirmwareCase):
    def streamed(self):
        """The glass after the command that the comment of lcd.h gives."""
        comment = self.read("lcd.h").decode().replace("\n * ", " ")
        command = re.search(r"'\./program \| lcdpush (.*?)'", comment)[1]
        return rows_of(self.push(*shlex.split(command), "--snapshot", "-", stdin=self.call("./host")))

    def test_graphic_panels(self):
        for panel, size, byte in GRAPHIC[: rounds(8)]:
            with self.subTest(panel):
                expected = write_dots_program(self, panel, size, byte)
                self.assertEqual(changes(self.on_host("main.c")), expected)
                self.assertEqual(self.streamed(), expected[-1])

    def test_character_panels(self):
        for *panel, more in (CHARACTER[0], CHARACTER[3], *CHARACTER[-2:])[: rounds(4)]:
            with self.subTest(f"{panel} {more}"):
                expected = write_cells_program(self, *panel, f"{more} -o lcd.h")
                self.assertEqual(changes(self.on_host("main.c")), expected)

    def test_panels_without_a_driver(self):
        for panel, size, byte, options, layout in [
            ("wg128128a", (128, 128), (8, 1), "--for gfx", "--layout rows-msb"),
            ("pcd8544", (84, 48), PAGE, "", ""),
            ("st7920", (128, 64), (8, 1), "", ""),
        ][: rounds(3)]:
            with self.subTest(f"{panel} {options}"):
                expected = write_dots_program(self, panel, size, byte, f"{options} -o lcd.c", layout)
                self.assertEqual(changes(self.on_host("main.c", "lcd.c")), expected)

    def test_cyrillic_text_from_two_files_in_c_and_cpp_reaches_the_glass(self):
        lines = ["Привет, мир! 21°C", "Съешь ещё этих", "мягких булок, да", "выпей же чаю: żółć"]
        self.write("a.txt", "\n".join(lines))
        self.write("rest.cpp", '#include "lcd.h"\n#include "a.h"\nextern "C" void rest() { for (uint8_t y = 1; y < 4; y++) lcd_print_flash(0, y, a_lines[y]); }\n')
        start = "lcd_init(); lcd_load_glyphs(a_cgram, sizeof a_cgram); lcd_print_flash(0, 0, a_lines[0]);"
        self.write("main.c", f'#include "lcd.h"\n#include "a.h"\nvoid rest(void);\nint main(void) {{ {start} rest(); return 0; }}\n')
        for output, sources in [("lcd.h", []), ("lcd.c", ["lcd.c"])][: rounds(2)]:
            with self.subTest(output):
                self.conv_lines(["defaults -p wh2004a", f"firmware -o {output}", "text --file a.txt --strict --name a -o a.h"])
                self.assertEqual(self.on_host("main.c", "rest.cpp", *sources, language=[])[-1], typed(lines, 100, 32, 5))
                self.assertEqual(self.streamed(), typed(lines, 100, 32, 5))

    @needs_toolchain
    def test_the_program_ends_when_its_reader_does(self):
        self.conv("firmware", "-p", "1602", "-o", "lcd.h")
        self.write("main.c", '#include "lcd.h"\nint main(void) { for (lcd_init();;) lcd_clear(); }\n')
        self.call("gcc", "-DLCD_HOST", *QUICK_LINK, "main.c", "-o", "host")
        self.sh("trap '' PIPE; timeout 60 ./host | head -c 1", status=1)


@needs_toolchain
class Compilers(FirmwareCase):
    PANELS = [
        "wg12232a",
        "wg128128a,hp=6",
        "wh2004a",
        "hd44780:16x1 --wiring bus=4",
        "wg12232e,mpu=80,adc=1",
        "wg128128a",
        "wg128128a --mode char",
        "hd44780:40x4",
        "hd44780:16x1,font=5x10",
        "ssd1306 --for u8g2",
    ]

    def sources(self):
        """For each panel, the library as a source file, and a file that includes it as a header and calls nothing."""
        self.conv_lines(f"firmware -p {panel} -o {name}" for i, panel in enumerate(self.PANELS) for name in (f"lcd{i}.c", f"only{i}.h"))
        users = [self.write(f"user{i}.c", f'#include "only{i}.h"\n') for i in range(len(self.PANELS))]
        return [f"lcd{i}.c" for i in range(len(self.PANELS))] + users

    def test_gcc_and_clang_give_no_warning(self):
        sources = self.sources()
        for compiler in (
            "avr-gcc -mmcu=atmega328p -Os -S",
            "arm-none-eabi-gcc -mcpu=cortex-m0 -ffreestanding -Os -S",
            "gcc -DLCD_HOST -fsyntax-only",
            "clang -DLCD_HOST -fsyntax-only",
            "clang --target=thumbv7m-none-eabi -ffreestanding -fsyntax-only",
            "clang --target=avr -mmcu=atmega328p -nostdlib -isystem /usr/lib/avr/include -Wno-avr-rtlib-linking-quirks -fsyntax-only",
        ):
            for language in C99, CPP11:
                with self.subTest(f"{compiler} {language}"):
                    self.call(*compiler.split(), *WARNINGS, *language, *sources)
                    self.assertEqual(self.said, "")


@needs_toolchain
class Sdcc(FirmwareCase):
    SDCC = ["sdcc", "-mmcs51", "--model-large", "--std-c99"]
    # It prints a checksum of all that goes over the bus. The simulator s51 takes commands at the last address.
    BOARD = """
        static uint16_t sum;
        void lcd_init_pins(void) {}
        void lcd_set_data(uint8_t byte) { sum = sum * 31 + byte; }
        void lcd_set_pin(enum lcd_pin pin, bool high) { sum += pin * 2 + high; }
        void lcd_delay_us(uint16_t us) { sum += us; }
        #ifdef __SDCC
        static volatile __xdata __at(0xFFFF) char simulator;
        #define putchar(c) (simulator = 'p', simulator = (c))
        #else
        #include <stdio.h>
        static char simulator;
        #endif
        int main(void)
        {
            program();
            for (uint8_t bit = 0; bit < 16; bit++)
                putchar('0' + (sum >> bit & 1));
            simulator = 's';
            return 0;
        }
    """

    def compile(self, *words):
        self.assertEqual((self.call(*self.SDCC, "--Werror", *words), self.said), (b"", ""))

    def test_a_simulated_8051_sends_what_this_computer_does(self):
        for write, panel, output in [
            (write_dots_program, GRAPHIC[0], "lcd.h"),
            (write_dots_program, GRAPHIC[1], "lcd.c"),
            (write_cells_program, CHARACTER[4][:4], "lcd.h"),
        ]:
            with self.subTest(panel[0]):
                write(self, *panel, f"-o {output}")
                self.write("main.c", self.read("main.c").decode().replace("int main", "static int program") + self.BOARD)
                library = ["lcd.c"] * (output == "lcd.c")
                if library:
                    self.compile("-c", "lcd.c")
                self.compile("main.c", *["lcd.rel"] * len(library))
                self.call("gcc", *QUICK_LINK, "main.c", *library, "-o", "native")
                report = self.call("s51", "-t", "8052", "-I", "if=xram[0xffff]", "-e", "run", "-e", "state", "-e", "quit", "main.ihx")
                self.assertIn(self.call("./native"), report)

    def test_it_still_warns_about_the_code_of_the_user(self):
        self.conv("firmware", "-p", "1602", "-o", "lcd.h")
        self.write("main.c", '#include "lcd.h"\nvoid draw(void) { if (LCD_ROWS == 4) lcd_clear(); }\n')
        self.call(*self.SDCC, "-S", "main.c")
        self.assert_said("main.c:2: warning 126")
        self.assertNotIn("lcd.h", self.said)
