"""Readers for each font format, written from the formats' descriptions.

Each gives {code: (advance, dots)}, with dots a set of (x, y): x from the pen, and y up from the
baseline, where row 0 sits on it.
"""
import re
import struct


def read_bdf(text):
    glyphs = {}
    for match in re.finditer(
        r"ENCODING (\d+)\n.*?DWIDTH (\d+).*?BBX (\S+) (\S+) (\S+) (\S+)\s*\nBITMAP\s*\n(.*?)ENDCHAR",
        text,
        re.S,
    ):
        code, advance, width, height, left, bottom = map(int, match.groups()[:6])
        glyphs[code] = advance, {
            (left + x, bottom + height - 1 - y)
            for y, row in enumerate(match[7].split())
            for x in range(width)
            if int(row, 16) >> (len(row) * 4 - 1 - x) & 1
        }
    return glyphs


def read_gfx(bitmap, table, first):
    glyphs = {}
    for index, (offset, width, height, advance, left, top) in enumerate(
        struct.iter_unpack("HBBBbbx", table)
    ):
        if advance:
            glyphs[first + index] = advance, {
                (left + i % width, -top - i // width)
                for i in range(width * height)
                if bitmap[offset + i // 8] >> (7 - i % 8) & 1
            }
    return glyphs


def lvgl_members(source, type_name):
    """The named members of each struct of this type."""
    body = re.search(rf"const {type_name} [^=;]*= \{{(.*?)\n\}};", re.sub(r"/\*.*?\*/", "", source, flags=re.S), re.S)[1]
    return [dict(re.findall(r"\.(\w+) = &?([-\w]+)", each)) for each in re.findall(r"\{(.*?)\}", body, re.S) or [body]]


def read_lvgl(source):
    """It reads C source, since the format is structs. Only the two tiny kinds of cmap are known."""

    def numbers(name):
        return [int(word, 0) for word in re.findall(r"\w+", re.search(rf" {name}\[\d+\][^=]*= \{{(.*?)\}}", source, re.S)[1])]

    (font,) = lvgl_members(source, "lv_font_fmt_txt_dsc_t")
    bitmap, glyphs = numbers(font["glyph_bitmap"]), {}
    table = [{key: int(value) for key, value in each.items()} for each in lvgl_members(source, "lv_font_fmt_txt_glyph_dsc_t")]
    for cmap in lvgl_members(source, "lv_font_fmt_txt_cmap_t")[: int(font["cmap_num"])]:
        span = range(int(cmap["range_length"]))
        offsets = numbers(cmap["unicode_list"])[: int(cmap["list_length"])] if cmap["type"].endswith("SPARSE_TINY") else span
        assert len(span) <= 0xFFFF and offsets[-1] in span and list(offsets) == sorted(offsets)
        for offset, glyph in zip(offsets, table[int(cmap["glyph_id_start"]) :]):
            width, height = glyph["box_w"], glyph["box_h"]
            glyphs[int(cmap["range_start"], 0) + offset] = glyph["adv_w"] / 16, {
                (glyph["ofs_x"] + i % width, glyph["ofs_y"] + height - 1 - i // width)
                for i in range(width * height)
                if bitmap[glyph["bitmap_index"] + i // 8] >> (7 - i % 8) & 1
            }
    return glyphs


def read_u8g2_glyph(font, data):
    stream = int.from_bytes(data, "little")

    def take(bits, signed=False):
        nonlocal stream
        value, stream = stream & ((1 << bits) - 1), stream >> bits
        return value - (1 << (bits - 1)) if signed else value

    width, height = take(font[4]), take(font[5])
    left, bottom, advance = (take(bits, True) for bits in font[6:9])
    pixels = []
    while len(pixels) < width * height:
        pair = [0] * take(font[2]) + [1] * take(font[3])
        pixels += pair
        while take(1):
            pixels += pair
    assert len(pixels) == width * height
    return advance, {
        (left + i % width, bottom + height - 1 - i // width) for i, on in enumerate(pixels) if on
    }


def find_u8g2(font, code):
    """Looks one character up as the library does, through the offsets and the jump table."""

    def word(at):
        return font[at] << 8 | font[at + 1]

    if code < 256:
        at = 23 + (word(19) if code >= ord("a") else word(17) if code >= ord("A") else 0)
        while font[at + 1] and font[at] != code:
            at += font[at + 1]
        return read_u8g2_glyph(font, font[at + 2 : at + font[at + 1]]) if font[at + 1] else None
    at = entry = 23 + word(21)
    while True:
        at += word(entry)
        entry += 4
        if word(entry - 2) >= code:
            break
    while word(at) and word(at) != code:
        at += font[at + 2]
    return read_u8g2_glyph(font, font[at + 3 : at + font[at + 2]]) if word(at) else None


def read_glcd(font, ascent):
    fixed, height, first, count = font[:2] <= b"\0\1", font[3], font[4], font[5]
    gap = font[:2] != b"\0\1"
    widths = [font[2]] * count if fixed else font[6 : 6 + count]
    at, pages, glyphs = 6 if fixed else 6 + count, (height + 7) // 8, {}
    for index, width in enumerate(widths):

        def is_set(x, y, at=at, width=width):
            shift = -height % 8 if not fixed and y // 8 == pages - 1 else 0
            return font[at + y // 8 * width + x] >> (y % 8 + shift) & 1

        if width:
            glyphs[first + index] = width + gap, {
                (x, ascent - 1 - y) for x in range(width) for y in range(height) if is_set(x, y)
            }
        at += width * pages
    assert at == len(font)
    return glyphs


def read_indexed(bitmap, table, ranges, height, ascent, hp=None):
    """lcdkit's own format: pages, or with `hp`, rows."""
    entries, glyphs = list(struct.iter_unpack("HBbBx", table)), {}
    for first, base, start, count in struct.iter_unpack("IIHH", ranges):
        for index in range(count):
            offset, width, left, advance = entries[start + index]
            data = bitmap[base + offset :]
            glyphs[first + index] = advance, {
                (left + x, ascent - 1 - y)
                for x in range(width)
                for y in range(height)
                if (
                    data[y * -(-width // hp) + x // hp] >> x % hp
                    if hp
                    else data[y // 8 * width + x] >> y % 8
                )
                & 1
            }
    return glyphs

def read_u8x8(font, ascent):
    first, last, across, down = font[:4]
    size, glyphs = across * down * 8, {}
    assert len(font) == 4 + (last + 1 - first) * size
    for code in range(first, last + 1):
        tiles = font[4 + (code - first) * size :]
        glyphs[code] = across * 8, {
            (x, ascent - 1 - y) for x in range(across * 8) for y in range(down * 8) if tiles[(y // 8 * across + x // 8) * 8 + x % 8] >> y % 8 & 1
        }
    return glyphs


def read_thingpulse(font, ascent):
    pages, first, count, glyphs = (font[1] + 7) // 8, font[2], font[3], {}
    for index, (offset, size, advance) in enumerate(struct.iter_unpack(">HBB", font[4 : 4 + 4 * count])):
        data = b"" if offset == 0xFFFF else font[4 + 4 * count + offset :][:size]
        if advance:
            glyphs[first + index] = advance, {
                (i // pages, ascent - 1 - i % pages * 8 - bit) for i, byte in enumerate(data) for bit in range(8) if byte >> bit & 1
            }
    return glyphs


def read_module(source, characters):
    """A MicroPython font module, as the Writer class draws it."""
    module, glyphs = {}, {}
    exec(source, module)
    assert module["hmap"]() and not module["reverse"]()
    for character in characters:
        rows, height, width = module["get_ch"](character)
        assert height == module["height"]() and len(rows) == (width + 7) // 8 * height
        glyphs[ord(character)] = width, {
            (x, module["baseline"]() - 1 - y) for x in range(width) for y in range(height) if rows[y * ((width + 7) // 8) + x // 8] << x % 8 & 0x80
        }
    return glyphs
