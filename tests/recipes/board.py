"""Runs lines of MicroPython, and prints what the display shows as Arduino.h does."""
import sys

import framebuf
from python_lcd import Lcd


class Oled(framebuf.FrameBuffer):
    """It still shows its last screen, and nothing new until show()."""

    width, height = 128, 64

    def __init__(self):
        self.buffer = bytearray(b"\x55" * (self.width * self.height // 8))
        super().__init__(self.buffer, self.width, self.height, framebuf.MONO_HLSB)
        self.show()

    def show(self):
        self.glass = bytes(self.buffer)


def run(lines):
    device = Lcd() if "# lcd is" in lines else Oled()

    class Time:
        @staticmethod
        def sleep_ms(ms):
            print(f"{device.glass.hex()}:{ms}", end=" ")

    sys.modules["time"] = Time
    exec(lines, {"lcd" if isinstance(device, Lcd) else "display": device})
    print(device.glass.hex())
