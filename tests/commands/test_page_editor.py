"""The dot editor of the page."""
import re
import shutil

from browser import Browser
from harness import SAMPLES, needs_ports, noise, rows_of


@needs_ports
class Editor(Browser):
    def saved_dots(self, name):
        return rows_of(self.read(self.write(name, self.saved("#save-png", name))))

    def places(self, width, *dots):
        """Where these dots are in the window."""
        left, top, side = self.script(
            """const surface = document.getElementById("surface");
            surface.scrollIntoView({ block: "center" });
            const box = surface.getBoundingClientRect();
            return [box.left, box.top, box.width / arguments[0]];""",
            width,
        )
        return [(round(left + (x + 0.5) * side), round(top + (y + 0.5) * side)) for x, y in dots]

    def drag(self, width, *dots, pointer="mouse"):
        from selenium.webdriver.common.actions.action_builder import ActionBuilder
        from selenium.webdriver.common.actions.pointer_input import PointerInput

        first, *others = self.places(width, *dots)
        actions = ActionBuilder(self.browser, mouse=PointerInput(pointer, pointer), duration=0)
        actions.pointer_action.move_to_location(*first).pointer_down()
        for place in others:
            actions.pointer_action.move_to_location(*place)
        actions.pointer_action.pointer_up()
        actions.perform()
        self.settle()

    def data_of_header(self):
        return re.findall(r"\b0x\w\w", self.text_of("#header"))

    def test_the_mouse_draws_and_erases_and_each_stroke_can_be_undone(self):
        for side, dots in (("width", "4"), ("height", "3")):
            self.find(f"#blank-{side}").clear()
            self.find(f"#blank-{side}").send_keys(dots)
        self.click("#blank-picture")
        self.drag(4, (0, 0), (3, 0), (3, 2))
        self.drag(4, (1, 0), (2, 0))
        self.drag(4, (0, 2))
        self.assertEqual(self.saved_dots("drawing.png"), ["#..#", "...#", "#..#"])
        self.assertEqual(self.data_of_header(), ["0x05", "0x00", "0x00", "0x07"])
        for button in ("#clear", "#undo", "#undo", "#undo", "#redo"):
            self.click(button)
        self.assertEqual(self.saved_dots("drawing.png"), ["#..#", "...#", "...#"])
        self.assert_download_equals_command("drawing.h", "drawing.png")

    def test_the_keyboard_draws_a_cgram_glyph(self):
        from selenium.webdriver import Keys

        self.assertFalse(self.find("#blank-glyph").is_displayed())
        self.pick("panel", "hd44780:16x2")
        self.find("#blank-glyph").send_keys(Keys.ENTER)
        self.settle()
        self.press(Keys.LEFT, " ", Keys.RIGHT * 9, Keys.ENTER)
        self.press(Keys.SHIFT, Keys.DOWN * 3)
        self.press(Keys.CONTROL, "zzy")
        self.assertEqual(self.find("#cursor").text, "Column 4, row 3: off")
        self.assertEqual(self.saved_dots("glyph.png"), ["#...#", "....#", "....#"] + ["....."] * 5)
        self.assertEqual(self.data_of_header()[:4], ["0x11", "0x01", "0x01", "0x00"])
        self.assert_download_equals_command("glyph.h", "-p hd44780:16x2 glyph.png")

    def test_a_finger_draws_on_a_phone(self):
        self.resize(340, 700)
        self.pick("panel", "wh2004a")
        self.click("#blank-glyph")
        self.drag(5, (0, 1), (4, 5), pointer="touch")
        self.click("#pan")
        self.drag(5, (0, 7), (4, 7), pointer="touch")
        self.assertEqual(self.saved_dots("glyph.png"), [".....", "#....", ".#...", "..#..", "...#.", "....#", ".....", "....."])
        self.assert_fits_a_phone()

    def test_an_edit_begins_with_the_result_and_its_png_gives_the_same_bytes(self):
        shutil.copy(SAMPLES / "photo.jpg", self.dir)
        self.choose("photo.jpg")
        self.set("invert", " ")
        self.set("rotate", "90")
        # The second size is larger than the panel, whose dots are not square.
        for width in ("20", "0"):
            self.set("width", width)
            before = self.data_of_header()
            self.click("#edit")
            self.assertEqual(self.data_of_header(), before)
            self.press(" ")
            self.assertEqual([int(a, 16) ^ int(b, 16) for a, b in zip(self.data_of_header(), before, strict=True)], [1] + [0] * (len(before) - 1))
            self.saved_dots("photo-edited.png")
            self.assert_download_equals_command("photo.h", "--name photo", "photo-edited.png")
            self.find("#end-edit").click()
            self.answer("remove")
            self.assertEqual(self.data_of_header(), before)

    def test_drawn_dots_are_not_discarded_without_a_question(self):
        self.click("#edit")
        self.press(" ")
        edited = self.data_of_header()
        self.find("#end-edit").click()
        self.answer("")
        self.click("#kind-text")
        self.click("#kind-image")
        self.assertEqual(self.data_of_header(), edited)
        self.find("#end-edit").click()
        self.answer("remove")
        self.wait_for(lambda: self.data_of_header() != edited)

    def test_several_pictures_cannot_be_edited(self):
        self.choose(self.save("a.png", noise(1, 8, 8)), self.save("b.png", noise(2, 8, 8)))
        self.assertFalse(self.find("#edit").is_displayed())
        self.assertIn("one still picture", self.find("#edit-hint").text)
