"""Seeded screen files, and series of values for them."""
import os
import random
from collections import namedtuple

from harness import DEJAVU, noise
from PIL import Image

# `size` is in dots, or in characters if there is a `cell`. `shows` says that lcd.h can take the screen.
Panel = namedtuple("Panel", "options size cell has_cgram shows", defaults=[None, False, True])
# A number or a choice has `low` and `high`. A text has the `letters` that it may hold, and up to `high` of them.
Value = namedtuple("Value", "name low high decimals choices letters", defaults=[0, None, None])

# Another number gives other screens.
FIRST_SEED = int(os.environ.get("LCDKIT_SCREEN_SEED", 0))
LANGUAGES = ["en", "de", "he"]
STRINGS = """key,en,de,he
title,Settings,Einstellungen für alle,הגדרות
greeting,Hi {level},{level} Grüße,שלום {level}
off,Off,Aus,כבוי
heat,Heat up,Heizen,חימום
cool,"Cool
it",Kühlen,קירור
"""
RANGES = [(0, 100, 0), (-400, 1250, 1), (0, 3, 0), (-9, 9, 0), (17, 59, 0), (-999, -5, 2), (0, 70000, 3), (-99999999, 99999999, 0)]
LETTERS = ["Wij .-1", "aäößж€ W", "ąęłśżźćń ", "0123456789:"]
FONTS = ["", "", "", "--scale 2", f"--font {DEJAVU} --px 11", f"--font {DEJAVU} --px 17"]


def write_inputs(case):
    """The files that the screens name."""
    case.write("strings.csv", STRINGS)
    for name, (width, height) in {"dots": (13, 11), "cells": (10, 8)}.items():
        frames = [noise(seed, width, height).convert("L") for seed in range(4)]
        case.save(f"{name}.png", frames[0])
        case.save(f"{name}.gif", frames[0], save_all=True, append_images=frames[1:], duration=[70, 1000, 250, 20])
        case.save(f"{name}_sprite.png", Image.merge("LA", frames[1:3]))


def spell(value, reading):
    if value.choices:
        return value.choices[reading]
    if value.letters:
        return reading
    whole, part = divmod(abs(reading), 10**value.decimals)
    return f"{'-' * (reading < 0)}{whole}" + (f".{part:0{value.decimals}}" if value.decimals else "")


def declaration(value):
    if value.letters:
        return f"value {value.name} text --length {value.high} --chars '{value.letters}'"
    kind = ",".join(value.choices) if value.choices else f"{spell(value, value.low)}..{spell(value, value.high)}"
    return f"value {value.name} {kind}"


def choice(name, choices):
    return Value(name, 0, len(choices) - 1, choices=tuple(choices))


class RandomScreen:
    """With `box`, which is x, y, width and height, all items have that box."""

    def __init__(self, seed, panel, box=None):
        self.random, self.panel, self.box = random.Random(seed), panel, box
        pick = self.random.choice
        self.numbers = [Value(name, *pick(RANGES)) for name in ("temp", "level")]
        self.choices = [choice("mode", ["off", "heat", "cool"]), choice("page", [f"p{'i' * n}" for n in range(pick([2, 4, 9]))])]
        self.texts = [Value(name, 0, pick([1, 5, 12, 40]), letters=pick(LETTERS)) for name in ("song", "user")]
        self.screen = choice("screen", ["main", "more", "last"][: pick([1, 1, 2, 3])])
        self.has_strings = self.chance(0.6)
        self.own_values = self.numbers + self.choices + self.texts
        self.values = [*self.own_values, self.screen] + [choice("language", LANGUAGES)] * self.has_strings
        self.graphed = set()

    def chance(self, share):
        return self.random.random() < share

    def maybe(self, share, *options):
        return f" {self.random.choice(options)}" if self.chance(share) else ""

    def head(self):
        return ["strings strings.csv"] * self.has_strings + [declaration(value) for value in self.own_values]

    def source(self):
        lines = [f"defaults {self.panel.options}", *self.head()]
        lines += [self.item() for _ in range(self.chance(0.3))]
        for name in self.screen.choices:
            lines += [f"screen {name}", *(self.item() for _ in range(self.random.randint(2, 7)))]
        return "\n".join(lines) + "\n"

    def item(self):
        kinds = [self.text] * 5 + [self.bar, self.graph, self.menu, self.frame, self.line]
        kinds += [self.image] * 2 * (self.panel.has_cgram or not self.panel.cell)
        return self.random.choice(kinds)() + self.condition() + self.condition()

    def condition(self):
        if self.chance(0.8):
            return ""
        value = self.random.choice(self.values)
        if value.letters or self.chance(0.2):
            return f" --if {value.name}"
        low, high = (spell(value, end) for end in sorted(self.random.randint(value.low, value.high) for _ in "ab"))
        return f" --if {value.name}=" + self.random.choice([f"{low}..{high}", f"{low}..", f"..{high}"] + [low] * 3 * bool(value.choices))

    def point(self):
        return [self.random.randint(-(side // 8) - 1, side) if self.chance(0.2) else self.random.randrange((side + 1) // 2) for side in self.panel.size]

    def place(self, needs_size=False):
        x, y, width, height = self.box or (*self.point(), *(self.random.randint(1, side) for side in self.panel.size))
        # A box that reaches to the edge must begin on the panel.
        is_fixed = self.box or needs_size or x >= self.panel.size[0] or y >= self.panel.size[1]
        return f" --at {x},{y}" + self.maybe(1 if is_fixed else 0.7, f"--size {width}x{height}", *[f"--size {width}x{height}", f"--size {width}x"] * (not is_fixed))

    def style(self, shows_hebrew):
        if self.panel.cell:
            return self.maybe(0.5, "--align left", "--align center", "--align right")
        font = self.random.choice(FONTS[-2:] if shows_hebrew and self.chance(0.5) else FONTS)
        return f" {font}" + self.maybe(0.5, "--align left", "--align center", "--align right") + self.maybe(0.2, "--invert")

    def template(self):
        parts = ["{temp}", "{temp}°", "{level:04}", "{level}%", "{mode}", "{page}", "{song}", "{user}", "jump", "Ég", "1:"]
        parts += ["{title}", "{greeting}", "{language}"] * self.has_strings
        return self.random.choice(["", " ", " ", "\\n"]).join(self.random.choices(parts, k=self.random.choice([1, 1, 2, 3])))

    def text(self):
        if self.panel.has_cgram and self.panel.size[1] > 1 and self.chance(0.2):
            return f"text '{self.random.choice(['{temp}', '{level:02}:{temp}°', '12'])}' --scale 2{self.place()}{self.style(False)}"
        motion = self.maybe(0.4, "--scroll", "--scroll --no-wrap", "--scroll --delay 30ms", "--no-wrap")
        valign = self.maybe(0.4, "--valign middle", "--valign bottom")
        return f"text '{self.template()}'{self.place()}{self.style(self.has_strings)}{valign}{motion}"

    def menu(self):
        return f"menu {self.random.choice([*self.choices, *self.values[6:]]).name}{self.place()}{self.style(self.has_strings)}"

    def image(self):
        stem = "cells" if self.panel.cell else "dots"
        frame = self.maybe(0.5, "--frame mode", "--frame temp", "--frame level")
        file = self.random.choice([f"{stem}.png", f"{stem}.gif{frame}", f"{stem}.gif{frame}"] + [f"{stem}_sprite.png --mask"] * (not self.panel.cell))
        place = self.place() if self.box else " --at {},{}".format(*self.point())
        return f"image {file}{place}{self.maybe(0.2, '--invert')}" + self.maybe(0.4 * (not self.panel.cell), "--compress")

    def bar(self):
        return f"bar {self.random.choice(self.numbers).name}{self.place()}"

    def graph(self):
        name = self.random.choice(self.numbers).name
        self.graphed.add(name)
        return f"graph {name}{self.place()}"

    def frame(self):
        return f"box{self.place()}" + self.maybe(0.5, "--fill", *["--invert"] * 3 * (not self.panel.cell))

    def line(self):
        start, end = self.point(), self.point()
        if self.box:
            start, end = self.box[:2], [self.box[0] + self.box[2] - 1, self.box[1] + self.box[3] - 1]
        if self.panel.cell:
            axis = self.random.randrange(2)
            end[axis] = start[axis]
        return "line --at {},{} --to {},{}".format(*start, *end)

    def reading(self, value, may_be_invalid=False):
        if value.letters:
            length = self.random.choice([value.high, self.random.randint(0, value.high)])
            return "".join(self.random.choices(self.random.choice([value.letters, self.random.choice(value.letters)]), k=length))
        if may_be_invalid and not value.choices and self.chance(0.15):
            return self.random.choice([value.low - 1, value.high + 1])
        return self.random.choice([value.low, value.high, *(self.random.randint(value.low, value.high) for _ in "abc")])

    def state(self):
        """Each value's readings in turn, and the time. Only a value with a graph has more than one."""
        counts = {name: self.random.choice([1, 3, 150]) for name in sorted(self.graphed)}
        readings = {value: [self.reading(value, True) for _ in range(counts.get(value.name, 1))] for value in self.values}
        return readings, self.random.choice([0, 70, self.random.randrange(20000), self.random.randrange(2**32)])


def settings(readings, time_ms=0):
    clock = f"--time {time_ms}ms" if time_ms < 60000 else f"--set time_ms={time_ms}"
    return " ".join(f"--set '{value.name}={' '.join(spell(value, each) for each in series)}'" for value, series in readings.items()) + f" {clock}"
