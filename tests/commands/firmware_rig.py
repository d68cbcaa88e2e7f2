"""Builds a program on the firmware library, and runs it on a simulated ATmega328P or on this computer."""
import itertools
import re

from harness import BUILD, QUICK_LINK, SOURCE, STRICT, Case, frames_of

AVR_FOLDER = SOURCE / "tests/firmware/avr"
WARNINGS = [*STRICT, "-Wconversion"]
C99, CPP11 = ["-std=c99"], ["-x", "c++", "-std=c++11"]
# So many simulated panels listen to each run, each from another random state.
STATES = 12
# A program calls look() where the test is to see the glass. run-avr takes it once the pins have stood still for 83 ms.
LOOK = """
#ifdef LCD_HOST
#define look() lcd_delay_ms(0)
#else
#define look() lcd_delay_ms(90)
#endif
"""


def changes(frames):
    """The frames without those that only repeat the one before."""
    return [frame for frame, _ in itertools.groupby(frames)]


def wiring_of(header):
    """The --wiring of board.c, for a module that is wired as the comment of its lcd.h says."""
    table = header.split("Wire the module like this:")[1].split(" *\n")[0]
    wiring = [f"{name.lower()}=c{bit}" for bit, name in enumerate(("E2", "RES", "CS1", "CS2"), 2) if f"LCD_{name}" in table]
    # On the 80-family bus, E is /RD and is tied high. The simulator needs a pin for it, and c6 stays low.
    wiring.append("rw=c1,e1=!c6" if re.search(r"R/?W +LCD_E1", table) else "rw=none")
    return ",".join(wiring + ["bus=4"] * bool(re.search(r"DB0 +leave open", table)))


class FirmwareCase(Case):
    """The scratch folder must hold lcd.h, and the other headers that the program includes."""

    def run_elf(self, elf, panel):
        """Each picture on the glass. It fails if a timing rule is broken, or if the first state of the panel shows."""
        wiring = wiring_of(self.read("lcd.h").decode())
        return frames_of(self.call(BUILD / "tests/run-avr", elf, panel, wiring, STATES, env={"ASAN_OPTIONS": "detect_leaks=0"}))

    def build_for_avr(self, *words, language=C99):
        self.call("avr-gcc", "-mmcu=atmega328p", "-Os", *WARNINGS, "-I.", *language, *words, "-o", "avr.elf")
        return "avr.elf"

    def on_avr(self, panel, *words, language=C99):
        """`words` are the source files, and more flags."""
        return self.run_elf(self.build_for_avr(*words, AVR_FOLDER / "board.c", language=language), panel)

    def on_host(self, *words, language=C99):
        """Each finished picture. The program stays as ./host."""
        self.call("gcc", "-DLCD_HOST", *WARNINGS, *QUICK_LINK, "-I.", *language, *words, "-o", "host")
        return frames_of(self.call("./host"))
