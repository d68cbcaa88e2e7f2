"""The page's screen editor: its samples, opening a user's files, and the download."""
import shutil

from browser import only_in_chromium
from harness import DEJAVU, SAMPLES, needs_ports, needs_toolchain
from screen_browser import ScreenBrowser
from sketch_rig import SketchCase

OTHER_PANELS = ["ssd1306:72x40", "ssd1306:96x16", "ssd1306:64x48", "ssd1306:128x64,rotate=90", "wg12232a,rotate=270", "lc7981:160x80"]
OTHER_PANELS += ["lc7981:240x64", "t6963:640x200", "ks0108:8x8", "hd44780:8x1", "hd44780:8x2", "hd44780:16x1", "hd44780:16x4", "hd44780:40x2"]


@needs_ports
class Files(ScreenBrowser):
    def test_each_panel_has_a_sample_without_a_note(self):
        self.open_editor()
        listed = self.script("return [...document.querySelectorAll('#panel optgroup option')].map((each) => each.value)")
        for panel in [*listed, *OTHER_PANELS]:
            with self.subTest(panel=panel):
                self.choose_panel(panel)
                self.assertIn(f"defaults -p {panel}\n", self.file_text())
                self.assertEqual(self.text_of("#screen-messages"), "")
        self.assertTrue(self.find("#screen-is-sample").is_displayed())

        # This controller has no driver of lcdkit, so the sketch needs a library.
        self.choose_panel("st7565:128x64")
        self.assertNotIn("ui.ino", self.download())
        self.assertIn("sketch", self.text_of("#screen-export-messages"))

    def test_the_sample_moves_and_has_two_languages_and_fits_a_laptop(self):
        self.open_editor("ssd1306:128x64")
        self.resize(1366, 650)
        self.download()
        for selector in ("#screen-glass", "#screen-download", "#screen-values", "#screen-add"):
            self.assertLessEqual(self.script("return arguments[0].getBoundingClientRect().bottom + scrollY", self.find(selector)), 650)
        self.select("text '{temp}")
        fields, room = (self.script("return arguments[0].getBoundingClientRect().bottom", self.find(part)) for part in ("#screen-fields", "#screen-inspector"))
        self.assertLessEqual(fields, room)
        self.choose_row("reading-language", "de")
        self.assert_shows(self.dots("screen", "saved/ui/ui.lcd", "--set", "language=de"))
        self.click("#screen-widest")
        self.assert_shows(self.dots("screen", "saved/ui/ui.lcd", "--set", "language=de", "--widest"))
        self.click("#screen-play")
        first = self.glass_pixels()
        self.wait_for(lambda: self.glass_pixels() != first)

    def test_changed_files_and_the_last_keys_survive_a_reload(self):
        self.open_editor()
        self.type_at_end("# first")
        first = self.file_text()
        self.click("#screen-new")
        self.click("#screen-new")
        self.type_at_end("# second")
        self.click("#screen-sample")
        self.reload()
        self.assertEqual(self.find("#screen-others").text.split("\n"), ["ui.lcd", "ui.lcd (2)", "The sample"])
        self.switch_to("ui.lcd (2)")
        self.assertTrue(self.file_text().endswith("# second"))
        self.click("#screen-remove-file")
        self.answer("remove")
        self.wait_for(lambda: self.file_text() == first)
        self.settle()

        # The page is left before the database has taken the keys.
        self.script(
            """IDBObjectStore.prototype.put = () => {};
            const field = document.getElementById("screen-text");
            Worker.prototype.postMessage = () => {};
            field.value += " and last";
            field.dispatchEvent(new Event("input"));"""
        )
        self.reload()
        self.assertEqual(self.file_text(), first + " and last")
        self.assertEqual(self.text_of("#screen-messages"), "")
        self.assertFalse(self.find("#screen-others").is_displayed())

    @only_in_chromium
    def test_a_file_is_opened_and_its_missing_files_are_added(self):
        shutil.copytree(SAMPLES / "screens", self.dir / "screens")
        self.begin_drop("screens/thermostat.lcd")
        self.answer("open")
        self.drop("screens/icons/drop.svg")
        missing = self.find("#screen-missing").text
        self.assertIn("thermostat.csv, icons/modes.svg, DejaVu Sans Bold.", missing)

        self.find("#folder").send_keys(str(self.dir / "screens"))
        self.wait_for(lambda: self.find("#screen-others").is_displayed())
        self.settle()
        self.switch_to("screens/thermostat.lcd")
        self.assertIn("missing: DejaVu Sans Bold.", self.find("#screen-missing").text)
        self.assertIn("add the file of this font", self.text_of("#screen-messages"))
        shutil.copy(str(DEJAVU).replace("Sans.", "Sans-Bold."), self.dir)
        self.drop("DejaVuSans-Bold.ttf")
        self.assertFalse(self.find("#screen-missing").is_displayed())
        files = self.download("thermostat")
        expected = (SAMPLES / "screens/thermostat.lcd").read_text().replace(".svg", ".png").replace("DejaVu Sans Bold", "fonts/DejaVuSans-Bold.ttf")
        self.assertEqual(files["thermostat.lcd"].decode(), expected)
        self.assert_shows(self.dots("screen", "saved/thermostat/thermostat.lcd", "--set", "screen=home"))

        # The files of a folder share the font, and each keeps its changes.
        self.type_at_end("# mine")
        self.switch_to("screens/charger.lcd")
        self.assertIn("fonts/DejaVuSans-Bold.ttf", self.file_text())
        self.assertFalse(self.find("#screen-missing").is_displayed())
        self.reload()
        self.switch_to("screens/thermostat.lcd")
        expected += "# mine"
        self.assertEqual(self.file_text(), expected)

        # A file that names no panel takes the display, and a path cannot leave the download.
        shutil.copy(SAMPLES / "heart.png", self.dir)
        self.open_file("image ../art/heart.png\n", "heart.png")
        self.assertEqual(set(self.download()), {"ui.lcd", "art/heart.png", "ui.h", "ui.ino", "lcd.h"})
        self.assertIn("ui.lcd -p wg12232a", self.text_of("#screen-commands"))
        self.write("old.lcd", b"text 'K\xfchl'\n")
        self.drop("old.lcd")
        self.assertIn("old.lcd is not a text in UTF-8", self.find("#notice").text)
        self.click("#screen-undo")
        self.assertEqual(self.file_text(), expected)


@needs_ports
@needs_toolchain
class Sketches(ScreenBrowser, SketchCase):
    def test_the_downloaded_sketch_shows_the_dots_of_the_preview(self):
        from selenium.webdriver import Keys

        self.open_editor()
        for panel in ("wg12232a", "wh2004a"):
            with self.subTest(panel=panel):
                self.choose_panel(panel)
                self.click("#screen-sample")
                self.click(self.box("text '{temp}"))
                self.press(Keys.LEFT)
                shutil.rmtree(self.dir / "saved/ui", ignore_errors=True)
                self.download()
                self.assert_shows(self.sketch_glass("saved/ui", panel))
