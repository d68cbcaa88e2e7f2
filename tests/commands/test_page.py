"""The built page, from file://, in headless Chromium."""
import base64
import json
import os
import random
import shutil

from harness import DEJAVU, SAMPLES, SOURCE, Case, needs_ports
from PIL import Image

PAGE = SOURCE / "build-web/lcdkit.html"
FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"


@needs_ports
class Page(Case):
    def setUp(self):
        from selenium import webdriver
        from selenium.webdriver.chrome.service import Service

        super().setUp()
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in [*FLAGS.split(), f"--user-data-dir={self.dir}/profile", *["--no-sandbox"] * (os.geteuid() == 0)]:
            options.add_argument(flag)
        options.add_experimental_option("prefs", {"download.default_directory": str(self.dir / "saved")})
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        self.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.addCleanup(self.browser.quit)
        self.resize(1280, 900)
        self.browser.get(PAGE.as_uri())
        self.settle()

    def resize(self, width, height):
        self.browser.execute_cdp_cmd(
            "Emulation.setDeviceMetricsOverride", {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        )

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def script(self, source, *arguments):
        return self.browser.execute_script(source, *arguments)

    def settle(self):
        self.wait_for(lambda: self.find("#result").get_attribute("aria-busy") == "false")

    def choose(self, *names):
        self.find("#files").send_keys("\n".join(str(self.dir / name) for name in names))
        self.wait_for(lambda: names[0] in self.find("#chosen").text)
        self.settle()

    def set(self, name, keys):
        self.script("document.querySelectorAll('#options details').forEach((each) => (each.open = true))")
        self.find(f"#options > :not([hidden]) [name={name}]").send_keys(keys)
        self.settle()

    def saved(self, button, name):
        self.find(button).click()
        path = self.dir / "saved" / name
        self.wait_for(lambda: path.exists() and path.stat().st_size > 0)
        content = path.read_bytes()
        path.unlink()
        return content

    def assert_download_equals_command(self, name, *expected_words):
        command = self.find("#command").get_attribute("textContent")
        for words in expected_words:
            self.assertIn(words, command)
        self.sh(command)
        self.assertEqual(self.saved("#download", name), self.read(name))

    def test_the_sample_its_options_and_its_dithers(self):
        self.sh(f"cp {SAMPLES}/logo.png {SAMPLES}/photo.jpg .")
        self.assert_download_equals_command("photo.h", "-p lc7981:240x128 photo.jpg")
        self.choose("logo.png")
        self.assert_download_equals_command("logo.h", "logo.png")
        self.choose("photo.jpg")
        self.find("#panel").send_keys("wg128")
        self.settle()
        self.assertIn("--invert", self.find("#notes").text)
        self.set("invert", " ")
        self.set("gamma", "1.8")
        self.find("[name=dither][value=atkinson]").click()
        self.settle()
        self.assert_download_equals_command("photo.h", "wg128128a", "--invert", "--gamma 1.8", "--dither atkinson")
        self.assertIn("2,048 bytes", self.find("#size").text)
        self.assertIn("Drive the light dots", self.find("#options").text)
        widths = "return [...document.querySelectorAll('#dither-list img, #glass')].map((each) => each.hidden ? 0 : each.naturalWidth)"
        self.wait_for(lambda: len(set(self.script(widths))) == 1)
        self.assertEqual(len(self.script(widths)), 9)
        events = [json.loads(entry["message"])["message"] for entry in self.browser.get_log("performance")]
        addresses = [each["params"]["request"]["url"] for each in events if each["method"] == "Network.requestWillBeSent"]
        self.assertIn(PAGE.as_uri(), addresses)
        self.assertEqual([each for each in addresses if not each.startswith(("file:", "blob:", "data:", "chrome"))], [])
        self.assertEqual(self.browser.get_log("browser"), [])

    def test_text_and_fonts_and_their_size_in_flash(self):
        shutil.copy(DEJAVU, self.dir)
        self.choose(DEJAVU.name)
        self.set("px", "14")
        self.set("name", "sans")
        self.assert_download_equals_command("DejaVuSans.h", "lcdconv font", "--px 14")
        self.write("a.c", '#include "DejaVuSans.h"\n')
        sizes = self.sh("avr-gcc -mmcu=atmega328p -c a.c; avr-size a.o").split()
        self.assertIn(f" {int(sizes[6]):,} bytes", self.find("#size").text)
        self.find("[name=kind][value=text]").click()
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
        self.script(
            """const data = new DataTransfer();
            data.items.add(new File([atob(arguments[0])], "home.svg", { type: "image/svg+xml" }));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer: data, bubbles: true, cancelable: true }));""",
            base64.b64encode((SAMPLES / "icons/home.svg").read_bytes()).decode(),
        )
        self.settle()
        self.write("home.png", self.saved("#download-drawn", "home.png"))
        self.assertEqual(len(self.dots("home.png")), len(self.dots(SAMPLES / "icons/home.svg")))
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
        self.set("size", "100x70")
        self.assert_download_equals_command("large.h", "--size 100x70")

    def test_keyboard_and_phone_width(self):
        from selenium.webdriver import ActionChains, Keys

        reached = set()
        for _ in range(45):
            ActionChains(self.browser).send_keys(Keys.TAB).perform()
            reached.add(self.script("return document.activeElement.id || document.activeElement.name"))
        self.assertLessEqual({"kind", "files", "panel", "download", "copy", "dither", "copy-command", "invert"}, reached)
        self.find("#copy").send_keys(Keys.ENTER)
        self.wait_for(lambda: self.find("#copy").text == "Copied")
        self.resize(340, 700)
        self.script("document.querySelectorAll('details').forEach((each) => (each.open = true))")
        self.wait_for(lambda: "FreeType" in self.find("#licences").get_attribute("textContent"))
        self.assertLessEqual(self.script("return document.documentElement.scrollWidth"), 340)
