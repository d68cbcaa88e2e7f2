"""Reads a drawing of 'lcdpush wiring' as a person does: from where its lines and words stand."""
import functools
import itertools
import re
from xml.etree import ElementTree

from harness import DEJAVU
from PIL import ImageFont


def has(element, style):
    return style in element.get("class", "").split()


def numbers(element, *names):
    return tuple(int(element.get(name)) for name in names)


def ends(line):
    return numbers(line, "x1", "y1"), numbers(line, "x2", "y2")


def bounds(points):
    xs, ys = zip(*points)
    return min(xs), min(ys), max(xs), max(ys)


def touch(a, b):
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


@functools.cache
def text_width(text, size, is_bold):
    """In DejaVu Sans, which is wider than the other fonts that a viewer may choose."""
    return font(is_bold).getlength(text) * size / 100


@functools.cache
def font(is_bold):
    return ImageFont.truetype(str(DEJAVU.with_stem("DejaVuSans-Bold") if is_bold else DEJAVU), 100, layout_engine=ImageFont.Layout.BASIC)


def text_box(text):
    size = next((size for style, size in (("title", 22), ("heading", 15), ("small", 11)) if has(text, style)), 13)
    width = text_width(text.text, size, any(has(text, style) for style in ("bold", "title", "heading")))
    x, y = numbers(text, "x", "y")
    left = x - (width / 2 if has(text, "middle") else width if has(text, "end") else 0)
    return left, y - size * 0.75, left + width, y + size * 0.2


class Schematic:
    """`net` maps (part, pin) and the names of the rails to a net. The parts without a reference are "host" and
    "module". A pin is its number, or else its name, or else its position in the part."""

    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.wires = [ends(line) for line in self.all("line") if has(line, "wire")]
        self.values, self.names, self.points, self.crossed = {}, {}, {}, set()
        for part in self.all("g"):
            if has(part, "part"):
                self.read_part(part)
        self.join()

    def all(self, tag):
        return self.root.findall(f".//{{*}}{tag}")

    def read_part(self, part):
        label = next(text for text in part.findall("{*}text") if has(text, "label"))
        reference, _, value = label.text.partition(" ")
        if not re.fullmatch(r"(U|R|RV|C)\d+", reference):
            reference, value = "host" if int(label.get("x")) < 300 else "module", label.text
        self.values[reference] = value or self.values.get(reference)
        for index, pin in enumerate(part.findall("{*}g")):
            end = ends(pin.find("{*}line"))[0]
            words = {text.get("class").split()[0]: text for text in pin.findall("{*}text")}
            assert all(abs(int(text.get("y")) - end[1]) <= 4 for text in words.values())
            name = words["name"].text if "name" in words else None
            key = reference, int(words["number"].text) if "number" in words else name or index
            assert key not in self.points, key
            self.names[key], self.points[key] = name, end
            if any(has(path, "open") for path in pin):
                self.crossed.add(key)

    def join(self):
        """Wires that touch are one net, and so are wires that have the same word beside them."""
        leader = {}

        def find(node):
            while leader.setdefault(node, node) != node:
                node = leader[node]
            return node

        boxes = [bounds(wire) for wire in self.wires]
        links = [(a, b) for a, b in itertools.combinations(boxes, 2) if touch(a, b)]
        links += [(key, box) for key, point in self.points.items() for box in boxes if touch(point * 2, box)]
        rails = set()
        for text in self.all("text"):
            if has(text, "rail"):
                x, y = numbers(text, "x", "y")
                (box,) = (box for box in boxes if box[1] == box[3] and touch((x - 13, y - 4, x + 13, y + 4), box))
                links.append((text.text, box))
                rails.add(text.text)
        for a, b in links:
            leader[find(a)] = find(b)
        self.net = {node: find(node) for node in [*self.points, *rails]}

    def on(self, node):
        """All that is joined to a pin or a rail, with itself."""
        return {other for other, net in self.net.items() if net == self.net[node]}

    def parts(self, value):
        return [reference for reference, own in self.values.items() if re.fullmatch(value, own)]

    def between(self, a, b):
        """The values of the parts with two pins that join these two."""
        return sorted(
            value for part, value in self.values.items()
            if part[0] in "RC" and (part, 2) not in self.net and {self.net[part, 0], self.net[part, 1]} == {self.net[a], self.net[b]}
        )

    def untidy(self):
        """What is wrong with its looks."""
        faults = []
        boxes = [bounds(wire) for wire in self.wires]
        arms = {}
        for point in {point for wire in self.wires for point in wire}:
            through = [wire for wire, box in zip(self.wires, boxes) if touch(point * 2, box)]
            arms[point] = sum(1 if point in wire else 2 for wire in through)
            if arms[point] > 3:
                faults.append(("four wires meet", point))
        dots = {numbers(circle, "cx", "cy") for circle in self.all("circle") if has(circle, "dot")}
        faults += [("dot", point) for point in dots ^ {point for point, count in arms.items() if count > 2}]
        for (a, a_box), (b, b_box) in itertools.combinations(zip(self.wires, boxes), 2):
            if touch(a_box, b_box) and not any(touch(p * 2, box) for wire, box in ((a, b_box), (b, a_box)) for p in wire):
                faults.append(("wires cross", a, b))
        bodies = [numbers(rect, "x", "y", "width", "height") for rect in self.all("rect") if has(rect, "body")]
        bodies = [(x, y, x + width, y + height) for x, y, width, height in bodies]
        faults += [("through a part", a, b) for i, a in enumerate(bodies) for b in boxes + bodies[:i] if touch(a, b)]
        faults += [("open or not", key) for key in self.points if (len(self.on(key)) == 1) != (key in self.crossed)]
        return faults

    def unreadable(self):
        """The texts that touch another, a line or the outline of a part, or that leave the page."""
        width, height = numbers(self.root, "width", "height")
        lines = [bounds(ends(line)) for line in self.all("line")]
        for rect in self.all("rect"):
            x, y, w, h = numbers(rect, "x", "y", "width", "height")
            lines += [(x, y, x + w, y), (x, y + h, x + w, y + h), (x, y, x, y + h), (x + w, y, x + w, y + h)]
        texts = [(text.text, text_box(text)) for text in self.all("text")]
        boxes = [box for _, box in texts]
        return [
            text for i, (text, box) in enumerate(texts)
            if box[2] > width or box[3] > height or any(touch(box, other) for other in lines + boxes[:i])
        ]
