"""Compiles the sketches that -f ino writes with Arduino's real core, and runs them on simulated panels."""
from harness import needs_toolchain
from sketch_rig import SketchCase

GRAPHIC_PANELS = ["wg12232e", "wg12232a", "mc122032c6w", "wg128128a", "ssd1306:128x64", "sh1106:128x64"]
SCREEN = """
value level 0..100 --example 42
text "Level {level}" --at 0,0
bar level --at 0,{row} --size 10x{height}
"""


@needs_toolchain
class Screens(SketchCase):
    def test_the_first_picture_is_the_preview(self):
        for index, panel in enumerate([*GRAPHIC_PANELS, "wh2004a", "1602", "ssd1306:128x32", "sed1520:122x32,select=cs,mpu=80"]):
            with self.subTest(panel=panel):
                row, height = (1, 1) if panel in ("wh2004a", "1602") else (12, 6)
                self.write("ui.lcd", SCREEN.replace("{row}", str(row)).replace("{height}", str(height)))
                words = f"screen ui.lcd -p {panel}"
                self.make_sketch(words, f"ui{index}")
                self.assertEqual(self.sketch_glass(f"ui{index}", panel), self.dots(*words.split()))
