"""The end of a font module. emit/source_part.h says how the part gets there."""
# Stand-ins for what the module defines.
_rows = b""
_index = b""
_MISSING: "int | None" = None
_BLANK = 1


def height() -> int:
    return 8


# --- lookup ---
_view = memoryview(_rows)


def _number(at: int, size: int) -> int:
    return int.from_bytes(_index[at : at + size], "big")


def get_ch(ch: str) -> "tuple[bytes | memoryview, int, int]":
    """Returns the rows, the height and the width of a character's glyph."""
    code = ord(ch)
    low, high = 0, len(_index) // 9 - 1
    while low < high:
        middle = (low + high) // 2
        if _number(middle * 9, 3) < code:
            low = middle + 1
        else:
            high = middle
    if _number(low * 9, 3) != code:
        if _MISSING is None or ch == " ":
            return bytes((_BLANK + 7) // 8 * height()), height(), _BLANK
        low = _MISSING
    at = low * 9
    offset, width = _number(at + 3, 4), _number(at + 7, 2)
    return _view[offset : offset + (width + 7) // 8 * height()], height(), width
