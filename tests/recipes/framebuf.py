"""A mock of MicroPython's framebuf module."""
MONO_VLSB, MONO_HLSB, MONO_HMSB = 0, 3, 4


class FrameBuffer:
    def __init__(self, buffer, width, height, layout):
        assert isinstance(buffer, bytearray) and width > 0
        self._buffer, self._width, self._height, self._layout = buffer, width, height, layout

    def _place(self, x, y):
        if self._layout == MONO_VLSB:
            return y // 8 * self._width + x, y % 8
        return y * ((self._width + 7) // 8) + x // 8, x % 8 if self._layout == MONO_HMSB else 7 - x % 8

    def pixel(self, x, y, colour=None):
        if not (0 <= x < self._width and 0 <= y < self._height):
            return None
        at, bit = self._place(x, y)
        if colour is not None:
            self._buffer[at] = self._buffer[at] & ~(1 << bit) | colour << bit
        return self._buffer[at] >> bit & 1

    def fill(self, colour):
        self._buffer[:] = bytes([255 * colour]) * len(self._buffer)

    def blit(self, source, left, top, key=-1, palette=None):
        for y in range(source._height):
            for x in range(source._width):
                colour = palette.pixel(source.pixel(x, y), 0) if palette else source.pixel(x, y)
                if colour != key:
                    self.pixel(left + x, top + y, colour)
