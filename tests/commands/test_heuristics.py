"""Each heuristic of lib/dots has a small picture in tests/dots that is right only with it.

A file there has three parts, with an empty line between them: settings, the input, and the dots
that a person would draw. docs/pictures.md describes the settings.
"""
import random
import re

from harness import BUILD, SOURCE, Case, frames_of, not_on_windows
from PIL import Image, ImageColor

EXAMPLES = sorted((SOURCE / "tests/dots").glob("*.txt"))


def draw(rows, settings):
    colours = {"#": "black", ".": "white", "_": "#00000000"}
    colours.update(pair.split("=") for pair in settings.get("colours", "").split())
    scale, rng = int(settings.get("scale", 1)), random.Random(1)
    image = Image.new("RGBA", (len(rows[0]) * scale, len(rows) * scale))
    for y in range(image.height):
        for x in range(image.width):
            name, _, grain = colours[rows[y // scale][x // scale]].partition("~")
            *colour, alpha = ImageColor.getcolor(name, "RGBA")
            shift = rng.randint(-int(grain or 0), int(grain or 0))
            image.putpixel((x, y), (*(min(max(value + shift, 0), 255) for value in colour), alpha))
    return image


class Heuristics(Case):
    def example(self, path):
        """Returns the words that convert it, and the rows that are expected."""
        head, picture, expected = path.read_text().split("\n\n")
        settings = dict(re.findall(r"^(\w+): (.*)", head, re.M))
        self.save("input.png", draw(picture.split(), settings))
        return ["input.png", *settings.get("options", "").split(), "-f", "pbm"], expected.split()

    def test_every_rule_has_an_example(self):
        sources = "".join(path.read_text() for path in (SOURCE / "lib/dots").glob("*.c"))
        self.assertEqual({path.stem for path in EXAMPLES}, set(re.findall(r"RULE\((\w+)\)", sources)))

    def test_each_example_is_drawn_as_expected(self):
        for path in EXAMPLES:
            with self.subTest(path.stem):
                words, expected = self.example(path)
                self.assertEqual(sum(frames_of(self.conv(*words)), []), expected)

    @not_on_windows("it runs a program of the Linux build")
    def test_each_example_fails_without_its_rule(self):
        for path in EXAMPLES:
            with self.subTest(path.stem):
                words, expected = self.example(path)
                made = self.call(BUILD / "tests/lcdconv-ablate", *words, env={"LCDKIT_RULE_OFF": path.stem})
                self.assertNotEqual(sum(frames_of(made), []), expected)


@not_on_windows("it runs a tool of the Linux build")
class Ablate(Case):
    def test_it_names_what_is_missing(self):
        for words, phrase in ([], "tools/install-packages benchmark"), (["no_such"], "no rule 'no_such'"):
            self.call(SOURCE / "tools/ablate", *words, status=1, env={"LCDKIT_PACKAGE_ROOT": str(self.dir)})
            self.assert_said(phrase)
            self.assertNotIn("Traceback", self.said)
