"""A mock of the Writer class of micropython-font-to-py."""
import framebuf


class Writer:
    @staticmethod
    def set_textpos(device, row, column):
        device.pen = column, row

    def __init__(self, device, font, verbose=True):
        assert font.height() < device.height and font.max_width() < device.width, "the font is too large"
        assert not verbose, "it would print on the console"
        self.device, self.font = device, font

    def printstring(self, text):
        x, y = self.device.pen
        for rows, height, width in map(self.font.get_ch, text):
            self.device.blit(framebuf.FrameBuffer(bytearray(rows), width, height, framebuf.MONO_HLSB), x, y)
            x += width
