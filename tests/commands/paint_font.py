"""Writes paints.ttf with fontTools. Each capital is a COLRv1 glyph, and its small letter shows the
same shape as a plain outline, which fontTools has moved."""
from math import radians

from fontTools.colorLib.builder import buildCOLR, buildCPAL
from fontTools.fontBuilder import FontBuilder
from fontTools.misc.transform import Identity
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen

HOOK = [(200, 0), (200, 600), (700, 600), (700, 400), (400, 400), (400, 0)]
CORNER = [(200, 400), (200, 600), (400, 600), (400, 400)]
ARMS = [[(200, 0), (200, 400), (400, 400), (400, 0)], [(400, 400), (400, 600), (700, 600), (700, 400)]]
BLACK = {"Format": 2, "PaletteIndex": 0, "Alpha": 1}
DARK_STOPS = {"ColorStop": [{"StopOffset": at, "PaletteIndex": at, "Alpha": 1} for at in (0, 1)], "Extend": "pad"}
GRADIENT = {"Format": 4, "ColorLine": DARK_STOPS, "x0": 0, "y0": 0, "x1": 900, "y1": 0, "x2": 0, "y2": 900}
CENTRE = {"centerX": 400, "centerY": 300}


def about_centre(movement):
    return Identity.translate(400, 300).transform(movement).translate(-400, -300)


# The format counts all angles counter-clockwise.
MOVEMENTS = {
    "A": ({"Format": 12, "Transform": (0.9, 0.2, -0.1, 1.1, 100, -50)}, (0.9, 0.2, -0.1, 1.1, 100, -50)),
    "B": ({"Format": 14, "dx": 150, "dy": -100}, Identity.translate(150, -100)),
    "C": ({"Format": 16, "scaleX": 1.3, "scaleY": 0.7}, Identity.scale(1.3, 0.7)),
    "D": ({"Format": 18, "scaleX": -1, "scaleY": 0.7, **CENTRE}, about_centre(Identity.scale(-1, 0.7))),
    "E": ({"Format": 20, "scale": 1.25}, Identity.scale(1.25)),
    "F": ({"Format": 22, "scale": 0.7, **CENTRE}, about_centre(Identity.scale(0.7))),
    "G": ({"Format": 24, "angle": -15}, Identity.rotate(radians(-15))),
    "H": ({"Format": 26, "angle": 90, **CENTRE}, about_centre(Identity.rotate(radians(90)))),
    "I": ({"Format": 28, "xSkewAngle": -20, "ySkewAngle": 10}, Identity.skew(radians(20), radians(10))),
    "J": ({"Format": 30, "xSkewAngle": 20, "ySkewAngle": -10, **CENTRE}, about_centre(Identity.skew(radians(-20), radians(-10)))),
}


def outline(polygons, movement=Identity):
    pen = TTGlyphPen(None)
    moved = TransformPen(pen, movement)
    for first, *rest in polygons:
        moved.moveTo(first)
        for point in rest:
            moved.lineTo(point)
        moved.closePath()
    return pen.glyph()


def shape(name, paint=None):
    return {"Format": 10, "Glyph": name, "Paint": paint or BLACK}


def composite(mode):
    return {"Format": 32, "SourcePaint": shape("hook"), "CompositeMode": mode, "BackdropPaint": shape("corner")}


paints = {letter: {**movement, "Paint": shape("hook")} for letter, (movement, _) in MOVEMENTS.items()}
expected = {
    "K": (shape("hook", GRADIENT), [HOOK]),
    "L": ({"Format": 1, "Layers": [shape("arms"), shape("corner")]}, [HOOK]),
    "M": (shape("hook", shape("corner")), [CORNER]),
    "N": (composite("src_in"), [CORNER]),
    "O": (composite("src_out"), ARMS),
    "P": ({"Format": 11, "Glyph": "K"}, [HOOK]),
}
paints.update({letter: paint for letter, (paint, _) in expected.items()})
# Y holds itself, and Z has 8 to the power of 10 layers.
paints["Y"] = {"Format": 11, "Glyph": "Y"}
for name, inner in zip("Z012345678", "012345678K"):
    paints[name] = {"Format": 1, "Layers": [{"Format": 11, "Glyph": inner}] * 8}

glyphs = {".notdef": outline([]), "hook": outline([HOOK]), "corner": outline([CORNER]), "arms": outline(ARMS)}
glyphs.update({name: outline([]) for name in paints})
glyphs.update({letter.lower(): outline(polygons) for letter, (_, polygons) in expected.items()})
glyphs.update({letter.lower(): outline([HOOK], movement) for letter, (_, movement) in MOVEMENTS.items()})

builder = FontBuilder(1000)
builder.setupGlyphOrder(list(glyphs))
builder.setupCharacterMap({ord(name): name for name in glyphs if name.isalpha() and len(name) == 1})
builder.setupGlyf(glyphs)
builder.setupHorizontalMetrics({name: (1200, getattr(glyph, "xMin", 0)) for name, glyph in glyphs.items()})
builder.setupHorizontalHeader(ascent=1000, descent=-400)
builder.setupNameTable({"familyName": "Paints", "styleName": "Regular"})
builder.setupOS2()
builder.setupPost()
boxes = {letter: (100, -100, 800, 700) for letter in expected}
builder.font["COLR"] = buildCOLR(paints, glyphMap=builder.font.getReverseGlyphMap(), clipBoxes=boxes)
builder.font["CPAL"] = buildCPAL([[(0, 0, 0, 1), (0, 0, 0.3, 1)]])
builder.save("paints.ttf")
