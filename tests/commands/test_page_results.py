"""What the page shows and says about a result is true, and stays in view."""
import re
import shutil

from browser import Browser
from harness import SAMPLES, needs_ports, noise


@needs_ports
class Results(Browser):
    def follow(self, selector, label):
        """Clicks a link of a message, and gives the control that it has reached."""
        [link] = [each for each in self.browser.find_elements("css selector", f"{selector} .link") if each.text == label]
        link.click()
        return self.browser.switch_to.active_element

    def is_in_view(self, selector):
        return self.script(
            """const box = document.querySelector(arguments[0]).getBoundingClientRect();
            const seen = (y) => document.elementFromPoint(box.left + box.width / 2, y) === document.querySelector(arguments[0]);
            return seen(box.top + 1) && seen(box.bottom - 1);""",
            selector,
        )

    def test_a_photo_on_an_oled_with_the_preview_in_view(self):
        shutil.copy(SAMPLES / "photo.jpg", self.dir)
        self.resize(1366, 650)
        self.pick("panel", "ssd1306:128x64")
        self.choose("photo.jpg")
        self.assertNotIn("darker", self.find("#adjustments").text)
        self.follow("#notes", "Swap dark and light").send_keys(" ")
        self.settle()
        self.assertEqual({dot for row in self.dots_of("#glass", 128, 64) for dot in row[:32] + row[96:]}, {"."})
        self.wait_for(lambda: self.find("[value=local] ~ img").is_displayed())
        # An image that the browser scales by a fraction shows moiré.
        scales = "return [...document.querySelectorAll('#gallery img, #glass')].map((each) => each.width / each.naturalWidth % 1)"
        self.wait_for(lambda: self.script(scales) == [0] * 9)
        for size, style in (((1366, 650), "local"), ((1024, 650), "outline"), ((360, 700), "best")):
            self.resize(*size)
            self.click(f"[name=dither][value={style}]")
            self.assertTrue(self.is_in_view("#glass"), size)
        self.assert_fits_a_phone()
        self.resize(1366, 650)
        self.assert_download_equals_command("photo.h", "--invert --dither best")

        self.assertIn("What the panel will show", self.text_of("#glass-caption"))
        self.set("width", "200")
        self.set("height", "100")
        self.assertEqual(self.text_of("#glass-caption"), "Larger than the panel: this is 200×100 dots, and the panel has 128×64")

    def test_messages_speak_of_the_pages_own_controls(self):
        self.drop(self.write("code.png", "uint8_t a[] = {1};"))
        self.assertEqual(self.find("#error").text, "code.png: this is source code; use the choice “C array”")
        self.drop(self.write("broken.svg", "<svg"))
        self.assertEqual(self.find("#error").text, "broken.svg: the browser cannot draw this SVG; export it again, or as PNG")
        svg = '<svg xmlns="http://www.w3.org/2000/svg"><rect x="400" y="200" width="400" height="100"/></svg>'
        for name in ("sizeless.svg", "disguised.png"):
            self.drop(self.write(name, svg))
            self.assertEqual(self.dots_of("#glass", 122, 32), self.dots("-p", "wg12232a", name))

        self.click("#kind-text")
        self.pick("panel", "other")
        self.find("#other-panel").clear()
        self.find("#other-panel").send_keys("wg1223")
        self.settle()
        self.assertIn("the menu “Panel” lists them all", self.find("#error").text)
        self.find("#other-panel").clear()
        self.find("#other-panel").send_keys("WH2004A-YYH-JT")
        self.settle()
        self.assertNotIn("lcdpush", self.find("#notes").text)
        self.assertEqual(self.follow("#notes li:first-child", "Character ROM a00").get_attribute("id"), "rom")

        self.click("#kind-image")
        self.pick("panel", "wg12232a")
        self.drop(self.save("sheet.png", noise(1, 16, 8)))
        self.set("tile", "8x8")
        self.set("tile-gap", "1")
        self.find("[name=tile]").send_keys("\b" * 3)
        self.settle()
        self.script("document.getElementById('more').open = false")
        self.assertEqual(self.follow("#result", "Tile").get_attribute("name"), "tile")

    def test_the_character_rom_is_chosen_and_remembered_for_its_panel(self):
        self.assertFalse(self.find("#rom").is_displayed())
        self.click("#kind-text")
        self.assertTrue(self.find("#text-is-sample").is_displayed())
        self.pick("panel", "hd44780:16x2")
        self.assertIn(r"\xF0\xF1\xF2\xF3", self.find("#rom-field").text)
        # Table 4 of the HD44780U datasheet has these at F0 to F3 of the ROM A02.
        self.assertEqual(self.text_of("#rom [value=a02]"), "a02, which shows ðñòó")
        self.pick("rom", "a02")
        self.pick("panel", "wh2004a")
        self.assertIn("-p wh2004a -o", self.text_of("#command"))
        self.pick("panel", "hd44780:16x2")
        self.reload()
        self.assert_download_equals_command("text.h", "-p hd44780:16x2,rom=a02")
        [command] = re.findall("lcdconv firmware .*rom=a02.*", self.text_of("#firmware"))
        self.sh(command)
        self.assertEqual(self.saved("#download-library", "lcd.h"), self.read("lcd.h"))
        self.settle()
        self.pick("library", "liquidcrystal")
        self.assertFalse(self.find("#download-library").is_displayed())

    def test_a_pasted_array_is_shown_in_its_likeliest_layout_and_converted(self):
        self.resize(1366, 650)
        self.pick("panel", "ssd1306:128x64")
        self.pick("library", "u8g2")
        self.click("#kind-decode")
        logo = self.dots(SAMPLES / "logo.png")

        def paste(name, start, layout):
            data = self.conv(SAMPLES / "logo.png", "--layout", layout, "-f", "bin")
            self.write(name, f"{start}[] = {{{', '.join(map(str, data))}}};")
            self.script("document.getElementById('array').select()")
            self.begin_paste(self.read(name).decode(), "#array")
            self.settle()

        paste("pasted.h", "const uint8_t a", "pages")
        self.set("width", "122")
        self.assertEqual(self.dots_of("#glass", 122, 32), logo)
        self.assert_download_equals_command("converted.h", "--size 122x --from pages pasted.h")
        self.assertEqual(self.dots("decode", "converted.h"), logo)
        self.assertIn("layout=rows-lsb", self.text_of("#header"))

        paste("pasted-2.h", "#define B_WIDTH 122\n#define B_HEIGHT 32\nconst uint8_t b", "rows-msb")
        self.assertEqual(self.dots_of("#glass", 122, 32), logo)
        self.assert_download_equals_command("converted.h", "--for u8g2 --from rows-msb pasted-2.h")
        self.assertTrue(self.find("[value=rows-msb] ~ span .tag").is_displayed())
        self.assertGreater(self.find("#gallery").rect["x"], self.find("#glass").rect["x"] + self.find("#glass").rect["width"])
        self.click("[name=from][value=rows-lsb]")
        self.reload()
        self.assertNotEqual(self.dots_of("#glass", 122, 32), logo)
        self.assertEqual(self.find("#array").get_property("value"), self.read("pasted-2.h").decode())
        self.assert_download_equals_command("converted.h", "--from rows-lsb")

        # What the file states outranks the ranking.
        paste("pasted-3.h", "#define c_width 122\n#define c_height 32\nconst uint8_t c_bits", "rows-msb")
        self.assertIn("--from rows-lsb", self.text_of("#command"))

        # A custom character needs no size on a character display, and is not mirrored.
        self.script("document.getElementById('array').select()")
        self.begin_paste(self.read(self.write("pasted-4.h", "byte f[8] = {31, 16, 16, 30, 16, 16, 16, 0};")).decode(), "#array")
        self.settle()
        self.assertIn("Size in dots", self.find("#error").text)
        self.pick("panel", "hd44780:16x2")
        self.assert_download_equals_command("converted.h", "--from cgram")
        self.assertIn("0x1F, 0x10, 0x10, 0x1E", self.text_of("#header"))

    def test_lvgl_and_json_and_a_row_with_a_bad_name(self):
        shutil.copy(SAMPLES / "logo.png", self.dir)
        self.pick("panel", "ssd1306:128x64")
        self.pick("library", "lvgl")
        self.assert_download_equals_command("logo.h", "--for lvgl")
        self.click("#kind-decode")
        self.drop("logo.h")
        self.assertEqual(self.dots_of("#glass", 122, 32), self.dots("logo.png"))
        self.assert_download_equals_command("converted.h", "--for lvgl logo.h")
        self.click("#kind-font")
        self.assert_download_equals_command("font.h", "--for lvgl")
        self.click("#kind-strings")
        self.drop(self.write("en.json", '{"menu": {"back": "Back"}}'), self.write("de.json", '{"menu": {"back": "Zurück"}}'))
        self.assert_download_equals_command("menu.h", "--for lvgl en.json de.json")
        self.click("#remove-all")
        self.drop(self.write("m.csv", "name,en\nback,Back\n9 lives!,Cat\n,Dog"))
        self.assertEqual(self.text_of("#string-count"), "Strings: 1. Rows with a fault or a note: 2.")
        self.assertRegex(self.text_of("#string-list"), "m.csv:3: '9 lives!'.*m.csv:4: ")
