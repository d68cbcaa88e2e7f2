"""Follows docs/tutorial.md."""
import re

from harness import SOURCE, needs_toolchain
from PIL import Image
from sketch_rig import SketchCase

TUTORIAL = (SOURCE / "docs/tutorial.md").read_text()
PICTURES = SOURCE / "docs/tutorial"
# The user turns the potentiometer from its end to a tenth, and then presses the button twice.
USER = """
#define analogRead(pin) (millis() < 500 ? 1023 : 103)
#define digitalRead(pin) (millis() / 250 == 4 || millis() / 250 == 6 ? LOW : HIGH)
"""


def blocks():
    return re.findall(r"```(\w+)\n(.*?)```", TUTORIAL, re.S)


def pixels(path):
    with Image.open(path) as image:
        return image.size, image.convert("RGB").tobytes()


class Tutorial(SketchCase):
    def follow(self):
        """Saves each screen file and runs each command, in their order. Returns the notes."""
        notes = set()
        for language, text in blocks():
            if language == "lcd":
                self.write("tank.lcd", text)
            elif language == "sh":
                self.sh(text)
                notes.update(self.said.splitlines())
        return notes

    def test_its_commands_make_its_pictures_and_its_notes(self):
        self.assertEqual(self.follow(), {text.strip() for language, text in blocks() if language == "text"})
        names = re.findall(r'src="tutorial/(.*?)"', TUTORIAL)
        self.assertCountEqual(names, [path.name for path in PICTURES.iterdir()])
        for name in names:
            self.assertEqual(pixels(self.dir / name), pixels(PICTURES / name))

    @needs_toolchain
    def test_its_sketch_follows_the_potentiometer_and_the_button(self):
        self.follow()
        sketch = self.read("tank.ino").decode()
        for function, lines in zip(("setup", "loop"), [text for language, text in blocks() if language == "cpp"], strict=True):
            opening = f"void {function}()\n{{\n"
            self.assertIn(opening, sketch)
            sketch = sketch.replace(opening, opening + lines)
        self.write("tank.ino", USER + sketch)
        states = [
            "screen=main",
            "level=100",
            "level=10",
            "screen=settings --set pump=Auto",
            "screen=settings --set pump=Off",
            "level=10 --set pump=Off",
        ]
        previews = [self.dots("screen", "tank.lcd", "--set", *state.split()) for state in states]
        self.assertEqual(self.sketch_frames(".", "ssd1306", 5000), previews)
