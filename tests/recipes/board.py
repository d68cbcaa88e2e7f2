"""Runs a main.py on mocks of MicroPython's drivers, and prints what the display shows as Arduino.h does."""
import sys
from types import SimpleNamespace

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
    device = Lcd() if "I2cLcd" in lines else Oled()

    def driver(*wanted, **wanted_by_name):
        def start(*given, **by_name):
            assert (given, by_name) == (wanted, wanted_by_name)
            return device

        return start

    sys.modules.update(
        time=SimpleNamespace(sleep_ms=lambda ms: print(f"{device.glass.hex()}:{ms}", end=" ")),
        machine=SimpleNamespace(Pin=int, SoftI2C=lambda scl, sda: "bus"),
        ssd1306=SimpleNamespace(SSD1306_I2C=driver(128, 64, "bus", addr=0x3C)),
        sh1106=SimpleNamespace(SH1106_I2C=driver(128, 64, "bus", addr=0x3C, rotate=180)),
        machine_i2c_lcd=SimpleNamespace(I2cLcd=driver("bus", 0x27, 2, 16)),
    )
    exec(lines, {})
    print(device.glass.hex())
