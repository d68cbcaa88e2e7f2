"""A mock of python_lcd on an HD44780 of 16x2, which still shows its last screen."""
CGRAM_BYTES, LINE_BYTES, COLUMNS = 64, 40, 16


class Lcd:
    def __init__(self):
        self.glass = bytearray(b"U" * (CGRAM_BYTES + 2 * LINE_BYTES))
        self.move_to(5, 0)

    def clear(self):
        self.glass[CGRAM_BYTES:] = b" " * 2 * LINE_BYTES
        self.move_to(0, 0)

    def move_to(self, column, row):
        self.column, self.row = column, row

    def custom_char(self, slot, rows):
        self.glass[slot * 8 : slot * 8 + 8] = [rows[i] for i in range(8)]

    def putchar(self, character):
        if character != "\n":
            self.glass[CGRAM_BYTES + self.row * LINE_BYTES + self.column] = ord(character)
        self.column += 1
        if character == "\n" or self.column == COLUMNS:
            self.move_to(0, (self.row + 1) % 2)
