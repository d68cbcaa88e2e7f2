"""The page's screen editor: dragging, the keys, the form, the text, and undo."""
from pathlib import Path

from harness import DEJAVU, SAMPLES, needs_ports, noise
from screen_browser import ScreenBrowser

ODD_FILE = """lcdscreen 1
defaults -p wg12232a   # the panel
value level 0..100 --example 60

# A frame
box\t--at='4,2'  \\
    --size 20x10 # keep me
defaults --size 30x8 --at 60,2
bar level
line --at 10,28 --to 40,20
"""


@needs_ports
class Editing(ScreenBrowser):
    def assert_preview_is_of_the_file(self, *words):
        self.write("shown.lcd", self.file_text())
        self.assert_shows(self.dots("screen", "shown.lcd", *words))

    def test_a_drag_changes_only_its_words_and_can_be_undone(self):
        from selenium.webdriver import Keys

        self.open_editor()
        self.open_file("\ufeff" + ODD_FILE.replace("\n", "\r\n").replace("1\r\n", "1\n", 1))
        step = self.step_of("box", 20, 10)
        texts = [ODD_FILE]

        def assert_changed(old, new):
            texts.append(texts[-1].replace(old, new))
            self.assertEqual(self.file_text(), texts[-1])

        self.click(self.box("bar"))
        self.assertEqual(self.file_text(), ODD_FILE)
        self.drag(self.box("box"), step, 7, 3)
        assert_changed("'4,2'", "'11,5'")
        self.drag("[data-grip='bottom right']", step, 5, -2)
        assert_changed("20x10", "25x8")
        self.drag(self.box("bar"), step, 4, 10)
        assert_changed("bar level", "bar level --at 64,12")
        self.drag("[data-grip='left']", step, -6, 0)
        assert_changed("--at 64,12", "--at 58,12 --size 36x8")
        self.drag(self.box("line"), step, 2, 1)
        assert_changed("10,28 --to 40,20", "12,29 --to 42,21")
        self.drag("[data-grip='to']", step, 8, 30)
        assert_changed("42,21", "50,31")
        self.press(Keys.LEFT, Keys.LEFT, Keys.UP)
        assert_changed("12,29 --to 50,31", "10,28 --to 48,30")
        self.type_at_end("text Hi")
        assert_changed("48,30\n", "48,30\ntext Hi")
        self.assert_preview_is_of_the_file()
        self.assertEqual(self.download()["ui.lcd"].decode(), "\ufeff" + texts[-1].replace("\n", "\r\n").replace("1\r\n", "1\n", 1))

        for text in reversed(texts[:-1]):
            self.press(Keys.CONTROL, "z")
            self.assertEqual(self.file_text(), text)
        self.assert_preview_is_of_the_file()
        self.click("#screen-redo")
        self.press(Keys.CONTROL, "y")
        self.assertEqual(self.file_text(), texts[2])

    def test_characters_a_turned_panel_and_a_finger(self):
        from selenium.webdriver import Keys

        self.open_editor()
        self.open_file("defaults -p wh2004a\nbox --at 1,1 --size 4x2\n")
        self.drag(self.box("box"), self.step_of("box", 4, 2), 9, -1)
        self.press(Keys.SHIFT, Keys.DOWN)
        self.assertEqual(self.line("box"), "box --at 10,0 --size 4x3")
        self.assert_preview_is_of_the_file()
        # CGRAM is checked when the drag ends. Here it brings the ninth glyph into view.
        self.save("wide.png", noise(1, 25, 8))
        self.save("more.png", noise(2, 20, 8))
        self.open_file("defaults -p wh2004a\nimage wide.png\nimage more.png --at 17,1\n", "wide.png", "more.png")
        self.assertNotIn("CGRAM", self.text_of("#screen-messages"))
        self.drag(self.box("image more"), self.step_of("image more", 4, 1), -5, 0)
        self.assertIn("can need 9 glyphs", self.text_of("#screen-messages"))

        self.open_file("defaults -p ssd1306:128x64,rotate=90\nbox --at 2,4 --size 30x20\n")
        self.assertIn("This file is for ssd1306:128x64,rotate=90", self.find("#screen-other-panel").text)
        self.click("#screen-panel-to-display")
        self.assertFalse(self.find("#screen-other-panel").is_displayed())
        self.assert_fits_a_phone()
        self.settle()
        self.drag(self.box("box"), self.step_of("box", 30, 20), 10, 90, pointer="touch")
        self.assertEqual(self.line("box"), "box --at 12,94 --size 30x20")
        self.choose_panel("wg128128a")
        self.assertEqual(self.line("defaults"), "defaults -p wg128128a")

    def test_a_screen_is_built_from_nothing(self):
        from selenium.webdriver import Keys

        self.open_editor("wg128128a")
        self.click("#screen-new")
        self.click("#screen-add-number-value")
        self.press("speed")
        self.fill("line-operand-1", "0.0..99.9")
        self.assertEqual(self.line("value"), "value speed 0.0..99.9")
        for kind in ("bar", "graph", "menu", "box", "line", "image", "text"):
            self.click(f"#screen-add-{kind}")
        self.press("It's {speed}")
        self.fill("line-at", "0,100")
        self.fill("line-size", "128x20")
        self.choose_row("line-align", "right")
        self.click("[name=line-invert]")
        self.choose_row("line-font", "/choose")
        self.find("#screen-fonts-file").send_keys(str(DEJAVU))
        self.wait_for(lambda: "fonts/" in self.file_text())
        self.settle()
        font = f"fonts/{Path(DEJAVU).name}"
        self.assertEqual(self.line('text "'), f"""text "It's {{speed}}" --at 0,100 --size 128x20 --align right --invert --font {font} --height 20""")

        self.select("image")
        self.choose_row("line-picture", "/built-in/battery")
        self.choose_row("line-frame", "speed")
        self.click("#screen-up")
        self.assertEqual(self.line_of("image") + 1, self.line_of("line"))
        self.select("box")
        self.click("#screen-remove")
        self.click("#screen-add-screen")
        self.press("second")
        self.assertEqual(self.line("screen s"), "screen second")
        self.click("#screen-add-image")
        self.choose_row("line-picture", "/choose")
        self.find("#screen-pictures-file").send_keys(str(SAMPLES / "screens/icons/bolt.svg"))
        self.wait_for(lambda: "pictures/bolt.png" in self.file_text())
        self.settle()
        self.select("menu")
        self.choose_row("line-screen", self.line_of("screen second"))
        words = [line.split()[0] for line in self.file_text().splitlines() if line]
        self.assertEqual(" ".join(words), "lcdscreen defaults value value screen text bar graph image line text screen image menu")

        text = self.file_text()
        self.reload()
        self.assertEqual(self.file_text(), text)
        self.assertFalse(self.find("#screen-is-sample").is_displayed())
        self.assertEqual(set(self.download()), {"ui.lcd", "ui.h", "ui.ino", "lcd.h", font, "pictures/battery.png", "pictures/bolt.png"})
        self.find("[name=reading-speed][type=range]").send_keys(Keys.END)
        self.settle()
        self.assert_shows(self.dots("screen", "saved/ui/ui.lcd", "--set", "speed=99.9"))
        self.choose_row("reading-screen", "second")
        self.choose_row("reading-option", "two")
        self.assert_shows(self.dots("screen", "saved/ui/ui.lcd", "--set", "screen=second", "--set", "option=two"))

    def test_new_items_find_room_and_bring_no_notes(self):
        self.open_editor("hd44780:16x2")
        self.click("#screen-new")
        self.click("#screen-add-menu")
        self.assertEqual(self.browser.find_elements("name", "line-invert"), [])
        for kind in ("bar", "box"):
            self.click(f"#screen-add-{kind}")
        self.assertEqual([self.line("bar"), self.line("box")], ["bar level --at 0,1 --size 5x1", "box --at 13,0 --size 3x2"])
        self.select("value level")
        self.fill("line-operand-1", "0.00..14.99")
        self.assertEqual(self.line("value level"), "value level 0.00..14.99")
        self.click("#screen-add-line")
        self.assertIn("no room left", self.find("#notice").text)

        self.save("large.png", noise(1, 256, 256))
        self.open_file("defaults -p wg12232a\nimage a.png --at 40,0\n", self.save("a.png", noise(2, 20, 20)))
        self.drop("large.png")
        self.select("image")
        self.choose_row("line-picture", "pictures/large.png")
        self.wait_for(lambda: self.line("image") == "image pictures/large.png --at 40,0 --size 20x20")

        for typed in ("", "bye,Bye,Ade\n"):
            self.click("#screen-add-strings")
            self.question()
            self.script("document.getElementById('screen-table').value += arguments[0]", typed)
            self.answer("table")
            self.wait_for(lambda: "strings ui.csv" in self.file_text())
            self.settle()
        self.type_at_end("text {bye}")
        self.assertEqual(self.download()["ui.csv"], b"key,en,de\nhello,Hello,Hallo\nready,Ready,Bereit\nbye,Bye,Ade\n")

    def test_notes_and_faults_stand_at_their_item_and_their_line(self):
        self.open_editor()
        self.open_file("defaults -p wg12232a\nvalue n 0..9999\ntext '{n}' --size 40x8\nbox --at 60,4 --size 20x20\n")
        step = self.step_of("box", 20, 20)
        self.click(self.box("text"))
        self.drag("[data-grip='right']", step, -30, 0)
        self.assertIn("has-note", self.find(self.box("text")).get_attribute("class"))
        self.assertEqual(self.text_of("#screen-rows .has-note"), "text '{n}' --size 10x8")
        self.assertIn("n=", self.find("#screen-line-messages .note").text)
        self.assertTrue(self.find("#screen-messages .note").text.startswith("Line 3: "))
        self.drag(self.box("box"), step, 50, 0)
        self.select("text")
        self.browser.find_element("xpath", "//*[@id='screen-messages']/li[button='Line 4']/button[.='--at']").click()
        self.wait_for(lambda: self.browser.switch_to.active_element.get_property("value") == "110,4")
        self.click("#screen-undo")

        good = self.glass_pixels()
        self.type_at_end("bar <b>\nbar m --at 90,9 --size 20x9")
        self.assertEqual(self.script("return [...document.querySelectorAll('#screen-messages .error')].map((each) => each.textContent.slice(0, 6))"), ["Line 5", "Line 6"])
        self.assertIn("has-fault", self.find(self.box("bar m")).get_attribute("class"))
        self.assertFalse(self.find("#screen-download").is_enabled())
        self.drag(self.box("box"), step, -5, 0)
        self.assertEqual(self.line("box"), "box --at 55,4 --size 20x20")
        self.assertEqual(self.glass_pixels(), good)
        self.select("bar m")
        self.choose_row("line-value", "n")
        self.select("bar <")
        self.click("#screen-remove")
        self.assertEqual(self.text_of("#screen-stale"), "")
        self.assert_preview_is_of_the_file()
