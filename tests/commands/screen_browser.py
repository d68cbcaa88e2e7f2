"""Drives the page's screen editor."""
import base64
import io
import zipfile

from browser import Browser
from PIL import Image

STEP = """const box = document.querySelector(`#screen-boxes [data-line="${arguments[0]}"]`).getBoundingClientRect();
return [box.width / arguments[1], box.height / arguments[2]];"""


class ScreenBrowser(Browser):
    def open_editor(self, panel=None):
        if panel:
            self.choose_panel(panel)
        self.click("#kind-screen")
        self.click("#screen-play")

    def choose_panel(self, panel):
        if self.script("return [...document.getElementById('panel').options].some((each) => each.value === arguments[0])", panel):
            return self.pick("panel", panel)
        self.pick("panel", "other")
        self.script("const field = document.getElementById('other-panel'); field.value = arguments[0]; field.dispatchEvent(new Event('input'))", panel)
        self.settle()

    def open_file(self, text, *others):
        self.write("ui.lcd", text.encode())
        self.drop("ui.lcd", *others)

    def switch_to(self, title):
        self.browser.find_element("xpath", f"//select[@id='screen-others']/option[text()='{title}']").click()
        self.settle()

    def file_text(self):
        return self.find("#screen-text").get_property("value")

    def line_of(self, start):
        """The number of the first line that begins so."""
        return next(number for number, line in enumerate(self.file_text().split("\n"), 1) if line.startswith(start))

    def line(self, start):
        return self.file_text().split("\n")[self.line_of(start) - 1]

    def box(self, start):
        return f"#screen-boxes [data-line='{self.line_of(start)}']"

    def select(self, start):
        self.pick("screen-list", self.line_of(start))

    def fill(self, name, text):
        from selenium.webdriver import Keys

        self.find(f"[name='{name}']").send_keys(Keys.CONTROL, "a")
        self.press(text or Keys.DELETE)

    def type_at_end(self, text):
        from selenium.webdriver import Keys

        self.find("#screen-text").send_keys(Keys.CONTROL, Keys.END)
        self.press(text)

    def choose_row(self, name, value):
        self.click(f"[name='{name}'] option[value='{value}']")

    def step_of(self, start, width, height):
        """The pixels of a dot or a character, from an item of this size."""
        return self.script(STEP, self.line_of(start), width, height)

    def drag(self, selector, step, across, down, pointer="mouse"):
        from selenium.webdriver.common.actions.action_builder import ActionBuilder
        from selenium.webdriver.common.actions.pointer_input import PointerInput

        x, y = self.script(
            """arguments[0].scrollIntoView({ block: "center" });
            const { x, y, width, height } = arguments[0].getBoundingClientRect();
            return [x + width / 2, y + height / 2];""",
            self.find(selector),
        )
        actions = ActionBuilder(self.browser, mouse=PointerInput(pointer, pointer), duration=0)
        actions.pointer_action.move_to_location(round(x), round(y)).pointer_down()
        for share in (0.5, 1):
            actions.pointer_action.move_to_location(round(x) + round(share * across * step[0]), round(y) + round(share * down * step[1]))
        actions.pointer_action.pointer_up()
        actions.perform()
        self.settle()

    def glass_pixels(self):
        return self.script("return document.getElementById('screen-glass').toDataURL()")

    def shown_dots(self, width, height):
        """Reads the dots off the canvas. They are the only patches whose colour is not that of the margin."""
        image = Image.open(io.BytesIO(base64.b64decode(self.glass_pixels().split(",")[1]))).convert("RGB")
        backdrop = image.getpixel((0, 0))
        margin = next(at for at in range(image.width) if image.getpixel((at, at)) != backdrop)

        def starts(count, pixels):
            inked = [at for at, pixel in enumerate(pixels) if pixel != backdrop]
            return inked[:: len(inked) // count]

        columns = starts(width, [image.getpixel((x, margin)) for x in range(image.width)])
        rows = starts(height, [image.getpixel((margin, y)) for y in range(image.height)])
        return ["".join(".#"[abs(sum(image.getpixel((x, y))) - sum(backdrop)) > 150] for x in columns) for y in rows]

    def assert_shows(self, dots):
        self.assertEqual(self.shown_dots(len(dots[0]), len(dots)), dots)

    def download(self, name="ui"):
        """Unpacks the download into saved/, and returns its files. The commands of the page must make the same bytes."""
        archive = zipfile.ZipFile(io.BytesIO(self.saved("#screen-download", f"{name}.zip")))
        self.settle()
        self.assertIsNone(archive.testzip())
        archive.extractall(self.dir / "saved")
        files = {path.removeprefix(f"{name}/"): archive.read(path) for path in archive.namelist()}
        again = self.dir / "again" / name
        archive.extractall(again.parent)
        made = [path for path in files if path.endswith((".h", ".ino"))]
        for path in made:
            (again / path).unlink()
        self.sh(self.text_of("#screen-commands"), cwd=again)
        for path in made:
            self.assertEqual((again / path).read_bytes(), files[path], path)
        return files
