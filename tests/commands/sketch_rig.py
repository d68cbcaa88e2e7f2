"""Compiles a sketch folder, unchanged, with Arduino's AVR core, and runs it on a simulated Uno and panel."""
import fcntl
import re
import subprocess
from pathlib import Path

from firmware_rig import changes
from harness import BUILD, Case, frames_of

ARDUINO = Path("/usr/share/arduino/hardware/arduino/avr")
CORE = [ARDUINO / "cores/arduino", ARDUINO / "libraries/Wire/src", ARDUINO / "libraries/SPI/src"]
# Those of platform.txt, but for -flto, which would leave loop() no address. Debian's avr-gcc lacks DECIMAL_DIG in C++.
FLAGS = ["-mmcu=atmega328p", "-Os", "-ffunction-sections", "-fdata-sections", "-DF_CPU=16000000L", "-DARDUINO=10819"]
FLAGS += ["-DARDUINO_AVR_UNO", "-DARDUINO_ARCH_AVR", "-DDECIMAL_DIG=__DECIMAL_DIG__", f"-I{ARDUINO}/variants/standard"]
CPP = ["-std=gnu++11", "-fno-exceptions", "-fno-threadsafe-statics"]
UNO_FLASH_BYTES = 32256
UNO_PINS = [*map(str, range(2, 14)), "A0", "A1", "A2", "A3"]
WIRES = dict(zip(UNO_PINS, [f"{port}{bit}" for port in "dc" for bit in range(8)]))


def compiled_library(name, folders, others=()):
    """The archive of all sources in the folders. It is made once, and kept in the build folder."""
    cache = BUILD / "arduino" / name
    cache.mkdir(parents=True, exist_ok=True)
    archive = cache / "library.a"
    with open(cache / "lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not archive.exists():
            includes = [f"-I{folder}" for folder in (*CORE, *others)]
            sources = [file for folder in folders for file in folder.rglob("*.[cS]*") if "examples" not in file.parts]
            for ending, flags in ((".c", ["-std=gnu11"]), (".S", []), (".cpp", [*CPP, "-fpermissive"])):
                for source in (file for file in sources if file.suffix == ending):
                    subprocess.run(["avr-gcc", "-c", "-w", *FLAGS, *flags, *includes, source, "-o", f"{source.name}.o"], cwd=cache, check=True)
            subprocess.run(["avr-ar", "rcs", "new.a", *cache.glob("*.o")], cwd=cache, check=True)
            (cache / "new.a").rename(archive)
    return archive


def wiring_of(folder, sketch):
    """The --wiring of a module that is wired to the pins that the sketch names. It is empty for I2C."""
    data = re.search(r"^#define LCD_DATA_PINS ([\w, ]+)", sketch, re.M)
    if not data:
        return ""
    pins = {f"db{bit}": pin for bit, pin in enumerate(re.findall(r"\w+", data[1]))}
    pins.update((name.lower(), pin) for name, pin in re.findall(r"^#define LCD_PIN_(\w+) (\w+)", sketch, re.M))
    wires = {name: WIRES[pin] for name, pin in pins.items()}
    # On the 80-family bus, E is /RD and is tied high. The simulator needs a pin for it, and pin 13 floats high.
    is_80 = any(re.search(r"R/?W +LCD_E1", header.read_text()) for header in folder.glob("*.h"))
    wires.update({"rw": wires["e1"], "e1": WIRES["13"]} if is_80 else {"rw": "none"})
    return ",".join(f"{name}={wire}" for name, wire in wires.items())


class SketchCase(Case):
    """Its tests need `needs_toolchain`."""

    def compile_sketch(self, folder, libraries=()):
        """Builds the one .ino file of the folder with no warning. `libraries` are folders of sources."""
        (sketch,) = (self.dir / folder).glob("*.ino")
        archives = [*(compiled_library("-".join(each.parts[-2:]), [each], libraries) for each in libraries), compiled_library("core", CORE)]
        includes = [word for each in (*CORE, *libraries) for word in ("-I", each)]
        elf = self.dir / "sketch.elf"
        self.call(
            *("avr-gcc", *FLAGS, *CPP, "-Wall", "-Wextra", "-Werror", *includes, "-include", "Arduino.h", "-x", "c++", sketch, "-x", "none"),
            *("-Wl,--gc-sections", "-Wl,--start-group", *archives, "-Wl,--end-group", "-lm", "-o", elf),
        )
        text, data = map(int, self.call("avr-size", elf).splitlines()[1].split()[:2])
        self.assertLessEqual(text + data, UNO_FLASH_BYTES, "the sketch does not fit an Uno")
        return elf

    def sketch_frames(self, folder, panel, milliseconds, libraries=(), wiring=None):
        """The glass after setup(), and each new picture that loop() shows in that time. A turned panel is not turned back."""
        elf = self.compile_sketch(folder, libraries)
        (sketch,) = (self.dir / folder).glob("*.ino")
        symbols = {name: int(at, 16) & 0xFFFF for at, name in re.findall(r"^(\w+) \w (\w+)$", self.call("avr-nm", elf).decode(), re.M)}
        wiring = wiring_of(sketch.parent, sketch.read_text()) if wiring is None else wiring
        # With seed 2, an OLED waits for the rest of a command that was cut off. Other libraries do not expect that.
        seed = 1 if libraries else 2
        words = [elf, panel, wiring, symbols["loop"], symbols["_end"], milliseconds, seed]
        return changes(frames_of(self.call(BUILD / "tests/run-sketch", *words, env={"ASAN_OPTIONS": "detect_leaks=0"})))

    def sketch_glass(self, folder, panel):
        """What the panel shows when setup() has ended, as rows of # and ."""
        return self.sketch_frames(folder, panel, 0)[0]

    def make_sketch(self, words, folder, name=None):
        """Writes a sketch, and then its headers with the commands in its opening comment. Returns its text."""
        sketch = f"{folder}/{name or folder}.ino"
        (self.dir / folder).mkdir()
        self.sh(f"lcdconv {words} -o {sketch}")
        text = self.read(sketch).decode()
        self.sh(f"lcdconv {words} -o {sketch[:-4]}.h")
        for command in re.findall(r"^ \*     (lcdconv firmware .*)", text, re.M):
            self.sh(command, cwd=self.dir / folder)
        return text
