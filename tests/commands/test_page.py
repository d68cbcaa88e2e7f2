"""The page: its questions, its options, and each kind of input."""
import json
import random
import shutil

from browser import PAGE, Browser, only_in_chromium
from harness import DEJAVU, SAMPLES, needs_ports, rows_of
from PIL import Image


@needs_ports
class Questions(Browser):
    def offered(self):
        self.script("document.querySelectorAll('main details').forEach((each) => (each.open = true))")
        return set(self.script("return [...document.querySelectorAll('.option [name]')].filter((each) => each.offsetParent && !each.disabled).map((each) => each.name)"))

    @only_in_chromium
    def test_it_opens_on_a_module_with_a_sample_and_stays_offline(self):
        self.sh(f"cp {SAMPLES}/logo.png {SAMPLES}/heart.png .")
        self.assertEqual(self.script("return [...document.querySelectorAll('select, input')].slice(0, 4).map((each) => each.id || each.name)"), ["panel", "other-panel", "library", "rom"])
        self.assert_download_equals_command("logo.h", "-p wg12232a logo.png")
        self.assertEqual(self.dots_of("#glass", 122, 32), self.dots("-p", "wg12232a", "logo.png"))
        self.pick("panel", "wh2004a")
        self.assert_download_equals_command("heart.h", "-p wh2004a heart.png")
        events = [json.loads(entry["message"])["message"] for entry in self.browser.get_log("performance")]
        addresses = [each["params"]["request"]["url"] for each in events if each["method"] == "Network.requestWillBeSent"]
        self.assertIn(PAGE.as_uri(), addresses)
        self.assertEqual([each for each in addresses if not each.startswith(("file:", "blob:", "data:", "chrome"))], [])

    def test_the_sliders_the_switch_and_the_styles(self):
        from selenium.webdriver import Keys

        shutil.copy(SAMPLES / "photo.jpg", self.dir)
        self.choose("photo.jpg")
        self.pick("panel", "wg128128a")
        self.assertIn("Swap dark and light makes it look right", self.find("#notes").text)
        self.set("invert", " ")
        self.set("gamma", Keys.RIGHT * 5)
        self.click("[name=dither][value=atkinson]")
        self.assert_download_equals_command("photo.h", "--invert", "--gamma 1.8", "--dither atkinson")
        self.assertIn("2,048 bytes", self.find("#size").text)
        widths = "return [...document.querySelectorAll('#gallery-list img, #glass')].map((each) => each.hidden ? 0 : each.naturalWidth)"
        self.wait_for(lambda: 0 not in self.script(widths))
        self.assertEqual(len(self.script(widths)), 9)
        self.click("[name=reset-gamma]")
        self.set("threshold", Keys.LEFT * 2)
        self.set("height", "40")
        self.assert_download_equals_command("photo.h", "--size x40 --invert --threshold 126 --dither")

    def test_each_library_gets_its_lines_of_firmware(self):
        self.sh(f"cp {SAMPLES}/logo.png {SAMPLES}/heart.png .")
        for library, name, call in (
            ("gfx", "logo.h", "// This is not a whole sketch: lcdkit knows no driver of Adafruit GFX"),
            ("gfx", "logo.h", "    display.clearDisplay();\n    display.drawBitmap(x, y, logo, LOGO_WIDTH, LOGO_HEIGHT, 1);"),
            ("u8g2", "logo.h", "u8g2.drawXBMP(x, y, LOGO_WIDTH, LOGO_HEIGHT, logo)"),
            ("micropython", "logo.py", "import logo as art"),
            ("", "logo.h", '#include "lcd.h"\n#include "logo.h"\n'),
            ("lcdkit", "logo.h", "lcd_bitmap(&canvas, x, y, logo, LOGO_WIDTH, LOGO_HEIGHT);"),
        ):
            self.pick("library", library)
            self.assertIn(call, self.text_of("#firmware"))
            # Chromium asks before it saves a .py file, so the text on the page is compared.
            self.sh(self.text_of("#command"))
            self.assertEqual(self.text_of("#header"), self.read(name).decode())
        self.pick("library", "u8g2")
        self.pick("panel", "hd44780:16x2")
        self.assertEqual(self.script("return [...document.getElementById('library').options].map((each) => each.value)"), ["", "liquidcrystal", "micropython"])
        self.pick("library", "liquidcrystal")
        self.assertIn("heart_load_glyphs(lcd);", self.text_of("#firmware"))
        self.pick("panel", "ssd1306:128x64")
        self.assertIn("--for u8g2", self.text_of("#command"))
        self.assertEqual(self.text_of("#firmware"), self.sh(self.text_of("#command").replace(".h", ".ino") + "; cat *.ino").decode())

    def test_only_the_options_that_apply_are_offered(self):
        self.assertFalse(self.script("return document.querySelector('[name=strict]').checkVisibility()"))
        self.assertLessEqual({"split", "compress", "layout", "threshold", "tile"}, self.offered())
        self.assertFalse({"gamma", "tile-gap", "delay"} & self.offered())
        self.set("tile", "61x32")
        self.assertLessEqual({"tile-gap", "delay"}, self.offered())
        self.pick("library", "gfx")
        self.assertFalse({"split", "compress", "layout"} & self.offered())
        self.click("#kind-text")
        self.assertLessEqual({"invert", "spacing", "scale"}, self.offered())
        self.pick("panel", "wh2004a")
        self.assertFalse({"invert", "spacing", "px", "mode", "hinting"} & self.offered())
        self.assertLessEqual({"scale", "align"}, self.offered())

    def test_settings_are_remembered_and_those_of_a_file_can_be_reset(self):
        self.click("#kind-text")
        self.find("#text").send_keys("?")
        self.click("#kind-image")
        self.pick("panel", "ssd1306:128x32")
        self.pick("library", "u8g2")
        self.set("invert", " ")
        self.set("name", "splash")
        self.click("[name=dither][value=bayer]")
        command = self.text_of("#command")
        self.reload()
        self.assertEqual(self.text_of("#command"), command)
        self.assertEqual(self.find("#more-count").text, "(set: Name)")
        self.assertTrue(self.find("[name=name]").is_displayed())
        self.click("#reset")
        self.assertEqual(self.text_of("#command"), "lcdconv image -p ssd1306:128x32 --for u8g2 logo.png -o logo.h")
        self.click("#kind-text")
        self.assertIn("21°C?", self.text_of("#command"))
        for stored in ("{", '{"kind": "toString", "options": {"image": 3, "x": {}}, "libraries": "a", "text": []}'):
            self.script("localStorage.setItem(localStorage.key(0), arguments[0])", stored)
            self.reload()
            self.assertEqual(self.text_of("#command"), "lcdconv image -p wg12232a logo.png -o logo.h")

    def test_keyboard_and_phone_width(self):
        from selenium.webdriver import ActionChains, Keys

        reached = set()
        for _ in range(40):
            ActionChains(self.browser).send_keys(Keys.TAB).perform()
            reached.add(self.script("return document.activeElement.id || document.activeElement.name"))
        self.assertLessEqual({"panel", "library", "width", "kind-image", "files", "blank-picture", "download", "edit", "copy", "dither", "invert", "threshold"}, reached)
        self.find("#copy").send_keys(Keys.ENTER)
        self.wait_for(lambda: self.find("#copy").text == "Copied")
        self.script("document.querySelectorAll('details').forEach((each) => (each.open = true))")
        self.wait_for(lambda: "FreeType" in self.text_of("#licences"))
        self.find("#kind-image").send_keys("")
        for command in ("image", "text", "font", "strings", "decode"):
            self.press("" if command == "image" else Keys.RIGHT)
            self.assertIn(f"lcdconv {command} ", self.text_of("#command"))
            self.assertTrue(self.find("#download").is_enabled())
            self.picture_of("#string-list img" if command == "strings" else "#glass")
            self.assert_fits_a_phone()


@needs_ports
class Inputs(Browser):
    def test_text_and_fonts_and_their_size_in_flash(self):
        shutil.copy(DEJAVU, self.dir)
        self.click("#kind-font")
        self.choose(DEJAVU.name)
        self.set("px", "14")
        self.set("name", "sans")
        self.assert_download_equals_command("DejaVuSans.h", "lcdconv font", "--px 14")
        self.write("a.c", '#include "DejaVuSans.h"\n')
        sizes = self.sh("avr-gcc -mmcu=atmega328p -c a.c; avr-size a.o").split()
        self.assertIn(f" {int(sizes[6]):,} bytes", " " + self.find("#size").text)
        self.click("#kind-text")
        self.find("#text").clear()
        self.find("#text").send_keys("-x <b>it's</b>\nسلام")
        self.settle()
        self.assert_download_equals_command("text.h", "--font DejaVuSans.ttf", "<b>")
        self.assertEqual(self.script("return document.querySelectorAll('b').length"), 0)

    def test_a_bad_file_gets_the_librarys_message_and_names_stay_text(self):
        name = self.write("<img src=x onerror=alert(1)>.png", (SAMPLES / "logo.png").read_bytes()[:99])
        self.choose(name)
        self.conv(name, status=1)
        self.assertEqual(f"lcdconv: {self.find('#error').text}\n", self.said)
        self.assertFalse(self.find("#download").is_enabled())
        self.assertEqual(self.script("return document.querySelectorAll('[onerror]').length"), 0)
        self.write("-a.png", (SAMPLES / "heart.png").read_bytes())
        self.choose("-a.png", self.save("b.webp", Image.open(SAMPLES / "logo.png").convert("RGB")))
        self.set("table", " ")
        self.assertFalse(self.find("#error").is_displayed())
        self.assert_download_equals_command("pictures.h", "--table")

    def test_a_dropped_svg(self):
        shutil.copy(SAMPLES / "icons/home.svg", self.dir)
        self.drop("home.svg")
        self.write("home.png", self.saved("#download-drawn", "home.png"))
        self.assertEqual(len(self.dots("home.png")), len(self.dots("home.svg")))
        self.assert_download_equals_command("home.h", "home.png")

    def test_it_answers_while_it_converts_a_large_photo(self):
        grain = Image.frombytes("L", (4000, 3000), random.Random(1).randbytes(12000000)).convert("RGB")
        self.save("large.png", Image.blend(Image.open(SAMPLES / "photo.jpg").convert("RGB").resize(grain.size), grain, 0.05), compress_level=1)
        self.script(
            """window.busyTicks = 0;
            setInterval(() => (window.busyTicks += document.getElementById("result").ariaBusy === "true"), 1);"""
        )
        self.choose("large.png")
        self.assertGreater(self.script("return window.busyTicks"), 3)
        self.set("width", "100")
        self.set("height", "70")
        self.assert_download_equals_command("large.h", "--size 100x70")

    def paste(self, name, text):
        self.begin_paste(self.read(self.write(name, text)).decode())
        self.settle()

    def test_a_pasted_array_is_shown_as_a_picture_or_a_font(self):
        self.click("#kind-decode")
        self.paste("pasted.h", self.conv(SAMPLES / "logo.png", "--for", "gfx"))
        self.assertEqual(self.dots_of("#glass", 122, 32), self.dots(SAMPLES / "logo.png"))
        self.paste("pasted-2.h", self.conv("font", "--for", "u8g2", "--range", "digits"))
        sheet = self.dots("decode", "pasted-2.h")
        self.assertEqual(self.dots_of("#glass", len(sheet[0]), len(sheet)), sheet)
        self.pick("library", "gfx")
        self.assertIn("display.setFont(", self.text_of("#firmware"))
        self.assert_download_equals_command("converted.h", "decode")
        self.pick("library", "micropython")
        self.assertIn("import converted as font", self.text_of("#firmware"))

    def test_typed_bytes_need_their_size_and_layout(self):
        self.click("#kind-decode")
        self.find("#array").clear()
        self.find("#array").send_keys("{0x80, 0x40, 0x20}")
        self.settle()
        self.assertIn("Size in dots", self.find("#error").text)
        self.set("width", "8")
        self.click("[name=from][value=rows-msb]")
        self.assertIn("0x01, 0x02, 0x04, 0x00", self.text_of("#header"))
        self.wait_for(lambda: self.find("[value=rows-lsb] ~ img").is_displayed())
        self.assertEqual(self.dots_of("[value=rows-lsb] ~ img", 8, 3), [".......#", "......#.", ".....#.."])
        self.assert_fits_a_phone()


@needs_ports
class Strings(Browser):
    def setUp(self):
        super().setUp()
        self.click("#kind-strings")

    def string_rows(self):
        return self.script(
            """return [...document.querySelectorAll("#string-list > li")].filter((row) => row.offsetParent).map((row) =>
              [row.firstChild.textContent, row.querySelectorAll("img").length, row.lastChild.textContent]);"""
        )

    def test_every_string_is_shown_with_its_faults_beside_it(self):
        self.pick("panel", "hd44780:16x2")
        self.drop(self.write("m.csv", "name,size,en,de\nback,,Back,Zurück\nheat,,%d%%,%d%\nsetup,8,Settings,Einstellungen"))
        back, heat, setup = self.string_rows()
        self.assertEqual([back, heat[:2], setup[:2]], [["back", 2, ""], ["heat", 2], ["setup", 2]])
        self.assertIn("column de: the % at character 3 is stray", heat[2])
        self.assertIn("13 characters wide", setup[2])
        self.assertFalse(self.find("#download").is_enabled())
        alone = self.conv("strings", "-p", "1602", self.write("one.txt", "a = Zurück"), "-f", "png")
        self.assertEqual(rows_of(self.picture_of("#string-list .previews > :nth-child(2) img")), rows_of(alone))
        self.find("#only-faults").send_keys(" ")
        self.assertEqual(self.string_rows(), [heat, setup])
        self.assert_fits_a_phone()

    def test_a_heading_is_shown_as_it_was_typed(self):
        self.drop(self.write("m.csv", "name,en,Русский язык\nback,Back,Back"))
        self.assertEqual(self.script("return [...document.querySelectorAll('#string-list .hint')].map((each) => each.textContent)"), ["en", "Русский язык"])

    def test_a_wide_string_does_not_cover_its_fault(self):
        self.drop(self.write("m.txt", "a = " + "Much too wide " * 4))
        self.picture_of("#string-list img")
        preview, fault = (self.find(f"#string-list {part}").rect for part in ("img", "ul"))
        self.assertLessEqual(preview["x"] + preview["width"], fault["x"])

    def test_a_bad_line_or_a_missing_translation_leaves_the_other_strings_in_view(self):
        self.drop(self.write("en.txt", "a = One\n<b>bad line\nb = Two"), self.write("de.txt", "a = Eins"))
        self.assertIn("en.txt:2", self.find("#error").text)
        a, b, bad = self.string_rows()
        self.assertEqual(bad[:2], ["en.txt:2", 0])
        self.assertEqual(a, ["a", 2, ""])
        self.assertIn("missing from de.txt", b[2])

    def test_json_translations(self):
        self.choose(self.write("de.json", '{"menu": {"back": "Zurück"}}'), self.write("app_en.arb", '{"menu_back": "Back"}'))
        self.assertEqual([row[0] for row in self.string_rows()], ["menu_back"])

    def test_a_long_po_file(self):
        self.pick("panel", "wh2004a")
        self.pick("library", "liquidcrystal")
        self.choose(self.write("de.po", "".join(f'msgid "item{n}"\nmsgstr "Größe {n}"\n\n' for n in range(500))))
        self.assertEqual(len(self.string_rows()), 500)
        self.script("document.getElementById('string-list').scrollTop = 1e6")
        last = self.conv("strings", "-p", "wh2004a", self.write("one.txt", "a = Größe 499"), "-f", "png")
        self.assertEqual(rows_of(self.picture_of("#string-list > :last-child img")), rows_of(last))
        self.assertIn("lcd.print(de_item0", self.text_of("#firmware"))
        self.assert_download_equals_command("de.h", "strings")
