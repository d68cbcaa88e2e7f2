"""Drives the built page, from file://, in headless Chromium, or with LCDKIT_BROWSER=firefox in Firefox."""
import atexit
import base64
import functools
import io
import os
import shutil
import tempfile
import unittest

from harness import SOURCE, Case
from PIL import Image

PAGE = SOURCE / "build-web/lcdkit.html"
IS_FIREFOX = os.environ.get("LCDKIT_BROWSER") == "firefox"
FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"
only_in_chromium = unittest.skipIf(IS_FIREFOX, "Firefox's driver has no log, and cannot choose a folder")


def start_chromium(folder):
    from selenium import webdriver
    from selenium.webdriver.chrome.service import Service

    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in [*FLAGS.split(), f"--user-data-dir={folder}/profile", *["--no-sandbox"] * (os.geteuid() == 0)]:
        options.add_argument(flag)
    options.add_experimental_option("prefs", {"download.default_directory": str(folder / "saved")})
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


@functools.cache
def shared_firefox():
    """The browser and its folder of downloads. It is slow to start, so all tests use the same one."""
    from selenium import webdriver
    from selenium.webdriver.firefox.service import Service

    downloads = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, downloads)
    options = webdriver.FirefoxOptions()
    options.binary_location = shutil.which("firefox-esr") or shutil.which("firefox")
    options.add_argument("-headless")
    # The driver would switch this off, but a user has it on.
    options.set_preference("security.fileuri.strict_origin_policy", True)
    options.set_preference("browser.download.folderList", 2)
    options.set_preference("browser.download.dir", downloads)
    options.set_preference("browser.download.alwaysOpenPanel", False)
    browser = webdriver.Firefox(service=Service(shutil.which("geckodriver"), log_path=os.devnull), options=options)
    atexit.register(browser.quit)
    return browser, downloads


class Browser(Case):
    def setUp(self):
        super().setUp()
        if IS_FIREFOX:
            self.browser, downloads = shared_firefox()
            (self.dir / "saved").symlink_to(downloads)
            # Firefox keeps the storage of each file apart, so a copy starts empty.
            page = self.dir / PAGE.name
            shutil.copy(PAGE, page)
        else:
            self.browser, page = start_chromium(self.dir), PAGE
            self.addCleanup(self.browser.quit)
            self.addCleanup(lambda: self.assertEqual(self.browser.get_log("browser"), []))
        self.resize(1280, 900)
        self.browser.get(page.as_uri())
        self.settle()

    def resize(self, width, height):
        """Sets the room of the page. A window of Firefox is at least 500 pixels wide."""
        if IS_FIREFOX:
            self.browser.set_window_size(width, height + self.script("return outerHeight - innerHeight"))
        else:
            metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
            self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def script(self, source, *arguments):
        return self.browser.execute_script(source, *arguments)

    def settle(self):
        self.wait_for(lambda: self.find("#result").get_attribute("aria-busy") == "false")

    def click(self, selector):
        self.find(selector).click()
        self.settle()

    def pick(self, name, value):
        self.click(f"#{name} option[value='{value}']")

    def press(self, *keys):
        self.browser.switch_to.active_element.send_keys(*keys)
        self.settle()

    def text_of(self, selector):
        return self.find(selector).get_attribute("textContent")

    def choose(self, *names):
        self.find("#files").send_keys("\n".join(str(self.dir / name) for name in names))
        self.wait_for(lambda: names[0] in self.text_of("#chosen"))
        self.settle()

    def drop(self, *names):
        self.begin_drop(*names)
        self.settle()

    def begin_drop(self, *names):
        """The page may now ask a question. As in a real drop, a file loses its folder."""
        self.script(
            """const data = new DataTransfer();
            for (const [name, content] of arguments)
              data.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer: data, bubbles: true, cancelable: true }));""",
            *([os.path.basename(name), base64.b64encode(self.read(name)).decode()] for name in names),
        )

    def begin_paste(self, text, selector="body"):
        # Firefox ignores the clipboardData that a script gives to the constructor.
        self.script(
            """const event = new Event("paste", { bubbles: true, cancelable: true });
            event.clipboardData = { files: [], getData: () => arguments[0] };
            document.querySelector(arguments[1]).dispatchEvent(event);""",
            text,
            selector,
        )

    def question(self):
        self.wait_for(lambda: self.script("return document.querySelector('dialog[open]') !== null"))
        return self.text_of("dialog p")

    def answer(self, value):
        """An empty value is Cancel."""
        self.question()
        self.click(f"dialog button[value='{value}']")

    def reload(self):
        self.browser.refresh()
        self.settle()

    def listed_files(self):
        """The text of each row of the list, with a + before those that are ticked."""
        return self.script(
            """return [...document.querySelectorAll("#chosen li")].map((row) =>
              (row.querySelector(":checked") ? "+" : "") + row.firstChild.textContent);"""
        )

    def set(self, name, keys):
        self.script("document.querySelectorAll('main details').forEach((each) => (each.open = true))")
        self.find(f"[name={name}]").send_keys(keys)
        self.settle()

    def picture_of(self, selector):
        """The pixels of an image of the page, as a PNG file."""
        image = self.find(selector)
        self.wait_for(lambda: self.script("return !arguments[0].hidden && arguments[0].complete && arguments[0].naturalWidth > 0", image))
        address = self.script(
            """const canvas = Object.assign(document.createElement("canvas"), { width: arguments[0].naturalWidth, height: arguments[0].naturalHeight });
            canvas.getContext("2d").drawImage(arguments[0], 0, 0);
            return canvas.toDataURL();""",
            image,
        )
        return base64.b64decode(address.split(",")[1])

    def dots_of(self, selector, width, height):
        """Reads a preview of one picture on a graphic panel, whose margin is three dots wide."""
        image = Image.open(io.BytesIO(self.picture_of(selector))).convert("RGB")
        across = image.width // (width + 6)
        down = (image.height - 6 * across) // height
        self.assertEqual(image.size, ((width + 6) * across, height * down + 6 * across))
        dots = [[image.getpixel(((x + 3) * across, 3 * across + y * down)) for x in range(width)] for y in range(height)]
        backdrop = sum(image.getpixel((0, 0)))
        return ["".join(".#"[abs(sum(dot) - backdrop) > 150] for dot in row) for row in dots]

    def saved(self, button, name):
        self.find(button).click()
        path = self.dir / "saved" / name
        self.wait_for(lambda: path.exists() and path.stat().st_size > 0)
        content = path.read_bytes()
        path.unlink()
        return content

    def assert_download_equals_command(self, name, *expected_words):
        command = self.text_of("#command")
        for words in expected_words:
            self.assertIn(words, command)
        self.sh(command)
        self.assertEqual(self.saved("#download", name), self.read(name))

    def assert_fits_a_phone(self):
        self.resize(340, 700)
        self.assertLessEqual(self.script("return document.documentElement.scrollWidth"), 500 if IS_FIREFOX else 340)
