"""Writes LVGL's C sources in the forms that people have, from the layouts in LVGL's headers."""
BLACK, WHITE, CLEAR = (0, 0, 0, 255), (255, 255, 255, 255), (76, 112, 71, 0)  # blue, green, red, alpha
FORMATS = {
    8: {0: "LV_IMG_CF_ALPHA_1BIT", **{bits: f"LV_IMG_CF_INDEXED_{bits}BIT" for bits in (1, 2, 4, 8)}},
    9: {0: "LV_COLOR_FORMAT_A1", **{bits: f"LV_COLOR_FORMAT_I{bits}" for bits in (1, 2, 4, 8)}},
}
PICTURE_FORMS = {
    8: [
        ".header.cf = {cf}, .header.always_zero = 0, .header.w = {w}, .header.h = {h}, .data_size = 9, .data = {data}",
        ".data = (const uint8_t *){data}, .header = {{.h = {h}, .w = {w}, .cf = {cf}}}",
        "{{{cf}, 0, 0, {w}, {h}}}, sizeof({data}), {data}",
    ],
    9: [
        ".header.cf = {cf}, .header.w = {w}, .header.h = {h}, .header.stride = {stride}, .data = &{data}[0],",
        ".header = {{.magic = LV_IMAGE_HEADER_MAGIC, .cf = {cf}, .flags = 0 | LV_IMAGE_FLAGS_PREMULTIPLIED, .w = {w}, .h = {h},"
        " .stride = {stride}}}, .data_size = sizeof({data}), .data = {data}, .reserved = NULL",
        "{{LV_IMAGE_HEADER_MAGIC, {cf}, 0, {w}, {h}, {stride}, 0}}, sizeof {data}, {data}, NULL",
        ".header = {{0x19, {cf}, 0, {w}, {h}, {stride}}}, .data = {data}",
    ],
}


def listed(numbers):
    return "".join(f"{number}, " for number in numbers)


def packed(bits, size=None, filler="0"):
    """The bytes of a string of 0 and 1."""
    size = size or (len(bits) + 7) // 8
    return int("0" + bits.ljust(size * 8, filler), 2).to_bytes(size, "big")


def picture(name, indexes, palette, version=9, form=0, padding=0):
    """`palette` is empty for the alpha format. The bits that are not used are 1."""
    depth = max(len(palette) - 1, 0).bit_length()
    bits = depth or 1
    stride = (len(indexes[0]) * bits + 7) // 8 + padding
    data = b"".join(packed("".join(f"{index:0{bits}b}" for index in row), stride, "1") for row in indexes)
    members = PICTURE_FORMS[version][form].format(cf=FORMATS[version][depth], w=len(indexes[0]), h=len(indexes), stride=stride, data=f"{name}_map")
    return (
        f"const LV_ATTRIBUTE_MEM_ALIGN LV_ATTRIBUTE_LARGE_CONST LV_ATTRIBUTE_IMG_{name.upper()} uint8_t {name}_map[] = {{\n"
        f"{''.join(listed(colour) for colour in palette)}\n{listed(data)}\n}};\n"
        f"const {'lv_img_dsc_t' if version == 8 else 'lv_image_dsc_t'} {name} = {{{members}}};\n"
    )


def struct(named, **members):
    return "{" + ", ".join(f".{name} = {value}" if named else str(value) for name, value in members.items()) + "}"


def character_map(number, kind, codes, order, named):
    """The lists and the struct of one map. `order` has the characters by the number of their glyph."""
    first, start = codes[0], order.index(codes[0])
    steps = {code - first: order.index(code) - start for code in codes}
    span = codes[-1] - first + 1
    lists, places, offsets = "", "NULL", "NULL"
    if "SPARSE" in kind:
        places = f"places_{number}"
        lists += f"static const uint16_t {places}[] = {{{listed(steps)}}};\n"
    if "FULL" in kind:
        offsets = f"offsets_{number}"
        values = steps.values() if "SPARSE" in kind else [steps.get(place, 0) for place in range(span)]
        lists += f"static const {'uint16_t' if 'SPARSE' in kind else 'uint8_t'} {offsets}[] = {{{listed(values)}}};\n"
    return lists, struct(
        named, range_start=first, range_length=span, glyph_id_start=start, unicode_list=places, glyph_id_ofs_list=offsets,
        list_length=len(codes) if "SPARSE" in kind else 0, type=f"LV_FONT_FMT_TXT_CMAP_{kind}",
    )


def font(glyphs, maps, stride=0, named=True, line_height=20, base_line=5):
    """`glyphs` has (advance in 16ths, x, y, rows) for each character. `maps` has pairs of a kind and its characters."""
    order = [None]
    for kind, codes in maps:
        order += codes[:1] + codes[:0:-1] if "FULL" in kind else codes
    data, table = b"", ["{0}"]
    for advance, x, y, rows in (glyphs[code] for code in order[1:]):
        width = len(rows[0]) if rows else 0
        table.append(struct(named, bitmap_index=len(data), adv_w=advance, box_w=width, box_h=len(rows), ofs_x=x, ofs_y=y))
        data += b"".join(packed(row, -(-width // (8 * stride)) * stride, "1") for row in rows) if stride else packed("".join(rows))
    lists, structs = zip(*(character_map(number, kind, codes, order, named) for number, (kind, codes) in enumerate(maps)))
    members = struct(
        named, glyph_bitmap="bits", glyph_dsc="table", cmaps="maps", kern_dsc="NULL", kern_scale=0, cmap_num=len(maps), bpp=1,
        kern_classes=0, bitmap_format=0, stride=stride,
    )
    return f"""#include "lvgl.h"
#if MY_FONT
static LV_ATTRIBUTE_LARGE_CONST const uint8_t bits[] = {{{listed(data)}}};
static const lv_font_fmt_txt_glyph_dsc_t table[] = {{{listed(table)}}};
{"".join(lists)}static const lv_font_fmt_txt_cmap_t maps[] = {{{listed(structs)}}};
#if LV_VERSION_CHECK(8, 0, 0) || LVGL_VERSION_MAJOR > 8
static const lv_font_fmt_txt_dsc_t parts = {{
#else
static lv_font_fmt_txt_dsc_t parts = {{
#endif
{members[1:]};
const lv_font_t my_font = {{
    .line_height = {line_height}, .base_line = {base_line}, .subpx = LV_FONT_SUBPX_NONE, .dsc = &parts,
#if LV_USE_USER_DATA
    .user_data = NULL,
#endif
}};
#endif
"""
