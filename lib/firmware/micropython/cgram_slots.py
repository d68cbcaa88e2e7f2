"""The class of --cgram runtime. It makes the same choices as assets/cgram_slots.h.

emit/source_part.h says how the part gets into a module.
"""
# Stand-ins for what the module defines.
SLOT_COUNT = 8
EACH_LANGUAGES_NUMBERS = (b"",)
standin_glyphs = b""


# --- allocator ---
class standin_slots:
    COUNT = SLOT_COUNT
    GLYPHS = standin_glyphs
    NUMBERS = EACH_LANGUAGES_NUMBERS

    def __init__(self) -> None:
        self.loaded = [0] * self.COUNT
        self.used = set()  # type: set[int]
        self.next = 0

    def new_screen(self) -> None:
        """Every slot may be used again. The glyphs that are loaded are remembered."""
        self.used = set()

    def code(self, byte: int, language: int = 0) -> "tuple[int, bytes | None]":
        """Returns the code to write, and None or the rows to load into slot code & 7 first."""
        number = self.NUMBERS[language][byte - 0x80] if byte >= 0x80 else 0
        if not number:
            return byte, None
        glyph, rows = self.GLYPHS[number * 9 - 9 : number * 9], None
        if number not in self.loaded:
            turns = [(self.next + step) % self.COUNT for step in range(self.COUNT)]
            free = [slot for slot in turns if slot not in self.used]
            if not free:
                return glyph[8], None
            self.loaded[free[0]], self.next, rows = number, free[0] + 1, glyph[:8]
        slot = self.loaded.index(number)
        self.used.add(slot)
        return slot or 8, rows
