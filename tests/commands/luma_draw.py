"""Draws with luma, an independent driver, on the stand-in bus. Run it with the stand-ins preloaded.

    luma_draw.py i2c|ftdi ssd1306|sh1106 PICTURE...
    luma_draw.py i2c hd44780 TEXT...
"""
import ctypes
import sys

from luma.core.interface import serial
from PIL import Image


def use_libftdi():
    """pyftdi loads libusb by a way that no preloading reaches, so its bytes go through libftdi1."""
    from pyftdi import ftdi, i2c

    library = ctypes.CDLL("libftdi1.so.2")
    library.ftdi_new.restype = ctypes.c_void_p
    context = ctypes.c_void_p(library.ftdi_new())

    class Adapter(ftdi.Ftdi):
        is_connected = is_mpsse = is_H_series = has_drivezero = has_wide_port = True
        fifo_sizes = (1024, 1024)
        mpsse_bit_delay = 50e-9

        def open_mpsse_from_url(self, url, direction, initial, frequency):
            assert library.ftdi_usb_open(context, 0x0403, 0x6014) == 0
            assert library.ftdi_set_bitmode(context, 0, 2) == 0
            self.write_data(bytes([0x8A, 0x86, round(30e6 / frequency) - 1, 0, 0x80, initial & 0xFF, direction & 0xFF]))
            return frequency

        def write_data(self, data):
            return library.ftdi_write_data(context, bytes(data), len(data))

        def read_data_bytes(self, size, attempt=1, request_gen=None):
            found = ctypes.create_string_buffer(size)
            # The stand-in answers only every other read, and pyftdi also reads when no answer is due.
            count = library.ftdi_read_data(context, found, size) or library.ftdi_read_data(context, found, size)
            return bytearray(found.raw[:count])

    i2c.Ftdi = Adapter


def main(link, chip, *things):
    if chip == "hd44780":
        from luma.lcd.device import hd44780

        device = hd44780(serial.pcf8574(port=77, address=0x27), width=20, height=4, backlight=lambda _: None)
        device.persist = True
        for text in things:
            device.text = text
        return
    from luma.oled import device as oled

    if link == "ftdi":
        use_libftdi()
    pictures = [Image.open(path).convert("1").point(lambda level: 255 - level) for path in things]
    width, height = pictures[0].size
    bus = serial.ftdi_i2c() if link == "ftdi" else serial.i2c(port=77)
    device = getattr(oled, chip)(bus, width=width, height=height)
    device.persist = True
    for picture in pictures:
        device.display(picture)
    device.cleanup = lambda: None
    bus.cleanup = lambda: None


main(*sys.argv[1:])
