"""The files of samples/screens: their proof, and their firmware on the simulated pins of each module."""
import re

from firmware_rig import LOOK, FirmwareCase
from harness import BUILD, SAMPLES, frames_of, needs_toolchain

FOLDER = SAMPLES / "screens"
FLASH_BYTES, RAM_BYTES = 32768, 2048  # of an ATmega328P
# Each sample's module, and its steps. A step is a value for --set, and the same in C.
STEPS = {
    "thermostat": ("wg12232a", [("temp=-3.5", "-35"), ("mode=cool", "UI_MODE_COOL"), ("screen=settings", "UI_SCREEN_SETTINGS"), ("language=de", "UI_LANGUAGE_DE")]),
    "power-supply": ("wg12232e", [("volts=4.99", "499"), ("state=CC", "UI_STATE_CC"), ("screen=history", "UI_SCREEN_HISTORY"), ("amps=4.5", "4500")]),
    "charger": ("mc122032c6w", [("volts=9.5", "950"), ("level=100", "100")]),
    "weather": ("wg128128a", [("temp=-12.5", "-125"), ("sky=Storm", "UI_SKY_STORM"), ("pressure=980", "980")]),
    "printer": ("wh2004a", [("done=89", "89"), ("screen=remaining", "UI_SCREEN_REMAINING"), ("minutes=7", "7"), ("screen=menu", "UI_SCREEN_MENU")]),
}


class ScreenSamples(FirmwareCase):
    def previews(self, sample, *states):
        """The example values, and then the glass after each further group of settings."""
        first_screen = re.search(r"^screen (\w+)", (FOLDER / f"{sample}.lcd").read_text() + "\nscreen main", re.M)[1]
        words, frames = [], []
        for state in (f"screen={first_screen}", *states):
            words += [f"--set={setting}" for setting in state.split()]
            frames.append(self.dots("screen", FOLDER / f"{sample}.lcd", *words))
        return frames

    def test_each_sample_passes_the_proof_without_a_note(self):
        samples = sorted(FOLDER.glob("*.lcd"))
        self.assertEqual({path.stem for path in samples}, {*STEPS, "player"})
        self.conv_lines(f"screen '{path}' --strict -o {path.stem}.h" for path in samples)
        self.assertEqual(self.said, "")

    @needs_toolchain
    def test_each_module_shows_its_sample_as_the_preview_does(self):
        for sample, (panel, steps) in STEPS.items():
            with self.subTest(sample):
                self.conv("firmware", "-p", panel, "-o", "lcd.h")
                self.conv("screen", FOLDER / f"{sample}.lcd", "--name", "ui", "-o", "ui.h")
                changes = "".join(
                    f"before = now; now.{setting.split('=')[0]} = {value}; ui_show(&now, &before); look();\n" for setting, value in steps
                )
                self.write(
                    "main.c",
                    f'#include "lcd.h"\n#include "ui.h"\n{LOOK}static ui_values now = UI_EXAMPLE_VALUES, before;\n'
                    f"int main(void) {{ lcd_init(); ui_show(&now, NULL); look();\n{changes}return 0; }}\n",
                )
                self.assertEqual(self.on_avr(panel, "main.c"), self.previews(sample, *(setting for setting, _ in steps)))
                code, data, zeroed = map(int, self.call("avr-size", "avr.elf").splitlines()[1].split()[:3])
                self.assertLessEqual(code + data, FLASH_BYTES)
                self.assertLessEqual(data + zeroed, RAM_BYTES // 2, "half of the RAM is left for the stack")

    @needs_toolchain
    def test_the_sample_program(self):
        elf = "build/wg12232a/thermostat.elf"
        self.sh(f"cp -r {SAMPLES} s; make -C s/firmware {elf}; make -q -C s/firmware {elf}")
        self.assertEqual(self.said, "")
        shown = self.call(BUILD / "tests/run-avr", f"s/firmware/{elf}", "wg12232a", "rw=none,res=c3", env={"ASAN_OPTIONS": "detect_leaks=0"})
        self.assertEqual(frames_of(shown), self.previews("thermostat", "temp=21.8", "screen=settings entry=language", "language=de"))
