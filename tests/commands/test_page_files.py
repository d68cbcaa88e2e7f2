"""The page keeps the user's files, each with its own settings, and loses nothing without a question."""
import base64
import shutil

from browser import PAGE, Browser
from harness import DEJAVU, SAMPLES, needs_ports, noise, rows_of


def po(language, text):
    return f'msgid ""\nmsgstr "Language: {language}\\n"\n\nmsgid "Back"\nmsgstr "{text}"\n'


@needs_ports
class Files(Browser):
    def drop_folder(self, folder):
        """WebDriver cannot drag, so the event gets entries as a browser makes them, with their reader of small batches."""
        files = sorted((path for path in (self.dir / folder).rglob("*") if path.is_file()), reverse=True)
        self.script(
            """const [folder, files] = arguments;
            function entryOf(path) {
              const entry = { name: path.split("/").pop(), fullPath: `/${path}`, isFile: path in files, isDirectory: !(path in files) };
              entry.file = (take) => take(new File([Uint8Array.from(atob(files[path]), (c) => c.charCodeAt(0))], entry.name));
              entry.createReader = () => {
                const inside = Object.keys(files).filter((each) => each.startsWith(`${path}/`));
                const names = [...new Set(inside.map((each) => each.slice(path.length + 1).split("/")[0]))];
                return { readEntries: (take) => take(names.splice(0, 2).map((name) => entryOf(`${path}/${name}`))) };
              };
              return entry;
            }
            const event = new Event("drop", { bubbles: true, cancelable: true });
            event.dataTransfer = { types: ["Files"], files: [], items: [{ webkitGetAsEntry: () => entryOf(folder) }] };
            document.body.dispatchEvent(event);""",
            folder,
            {str(path.relative_to(self.dir)): base64.b64encode(path.read_bytes()).decode() for path in files},
        )
        self.settle()

    def tick(self, name):
        self.click(f"#chosen [title='{name}'] input")

    def test_settings_go_with_their_picture_and_both_survive_a_reload(self):
        self.assertEqual(self.listed_files(), ["logo.png sample"])
        self.choose(self.save("logo.png", noise(1, 32, 16)))
        self.set("tile", "16x16")
        self.set("name", "mine")
        self.set("split", " ")
        self.reload()
        self.assertEqual(self.listed_files(), ["+logo.png"])
        self.assert_download_equals_command("logo.h", "--tile 16x16", "--name mine", "--split")
        self.choose(self.save("next.png", noise(2, 122, 32)))
        self.assert_download_equals_command("next.h", "lcdconv image -p wg12232a --split next.png -o")
        self.pick("panel", "ssd1306:128x64")
        self.click("[aria-label='Remove next.png']")
        self.assert_download_equals_command("logo.h", "ssd1306:128x64 --name mine --tile 16x16 logo.png")
        self.click("[aria-label='Remove logo.png']")
        self.reload()
        self.assertEqual(self.listed_files(), ["logo.png sample"])
        self.assertEqual(self.saved("#chosen .save", "logo.png"), (SAMPLES / "logo.png").read_bytes())
        self.assertEqual(self.text_of("#command"), "lcdconv image -p ssd1306:128x64 logo.png -o logo.h")

    def test_an_edit_survives_a_drop_and_a_reload_and_is_not_inverted_twice(self):
        from selenium.webdriver import Keys

        self.choose(self.save("a.png", noise(1, 16, 8)))
        self.set("invert", " ")
        self.set("rotate", "90")
        before = self.dots_of("#glass", 8, 16)
        self.click("#edit")
        self.press(" ")
        edited = self.dots_of("#glass", 8, 16)
        self.assertEqual(edited, [".#"[before[0][0] == "."] + before[0][1:], *before[1:]])
        self.write("a-edited.png", self.saved("#save-png", "a-edited.png"))
        self.assert_download_equals_command("a.h", "a-edited.png")
        self.press(Keys.CONTROL, "z")
        self.assertEqual(self.dots_of("#glass", 8, 16), before)
        self.press(Keys.CONTROL, "y")

        self.drop(self.write("again.png", self.read("a-edited.png")))
        self.assertEqual(self.dots_of("#glass", 8, 16), edited)
        self.reload()
        self.assertEqual(self.listed_files(), ["a.png", "a-edited.png", "+again.png"])
        self.find("[aria-label='Remove a-edited.png']").click()
        self.answer("")
        self.tick("a-edited.png")
        self.tick("again.png")
        self.assertTrue(self.find("#surface").is_displayed())
        self.assert_download_equals_command("a.h", "a-edited.png")

    def test_two_files_may_have_one_name(self):
        from selenium.webdriver import Keys

        self.drop(*(self.save(f"bat{level}.png", noise(level, 8, 8)) for level in (0, 100, 20)))
        self.assertEqual(self.listed_files(), ["+bat0.png", "+bat20.png", "+bat100.png"])
        self.click("#remove-all")
        shutil.copy(SAMPLES / "icons/home.svg", self.dir / "icon.svg")
        self.drop(self.save("icon.png", noise(1, 8, 8)), "icon.svg")
        self.write("icon-svg.png", self.saved("#download-drawn", "icon-svg.png"))
        self.assert_download_equals_command("pictures.h", "icon.png icon-svg.png")

        self.click("#kind-strings")
        self.drop(self.write("de/messages.po", po("de", "Zurück")))
        self.begin_drop(self.write("ru/messages.po", po("ru", "Назад")))
        self.assertIn("already has messages.po", self.question())
        self.find("#new-folder").clear()
        self.find("#new-folder").send_keys("ru")
        self.find("#old-folder").send_keys("de", Keys.ENTER)
        self.wait_for(lambda: self.listed_files()[-2:] == ["+de/messages.po", "+ru/messages.po"])
        self.settle()
        self.set("fallback", "de")
        self.drop(self.write("pl.po", po("pl", "Wróć")))
        self.begin_drop(self.write("pl.po", po("pl", "Cofnij")))
        self.answer("replace")
        self.reload()
        self.assert_download_equals_command("menu.h", "--fallback de", "'de/messages.po' 'ru/messages.po' pl.po")

    def test_a_folder_of_translations_and_the_settings_of_strings(self):
        self.click("#kind-strings")
        self.drop(self.write("old.txt", "a = Привет, мир".encode("cp1251")))
        self.set("encoding", "cp1251")
        self.assert_download_equals_command("old.h", "--encoding cp1251")
        self.click("[aria-label='Remove old.txt']")
        for name, content in (("de/messages.po", po("de", "Zurück")), ("ru/messages.po", po("ru", "Назад")), ("ru/messages.mo", "x"), (".git/a.txt", "x")):
            self.write(f"locale/{name}", content)
        self.drop_folder("locale")
        self.assertIn("locale/ru/messages.mo", self.find("#notice").text)
        self.assert_download_equals_command("menu.h", "wg12232a 'locale/de/messages.po' 'locale/ru/messages.po' -o")

    def test_a_folder_becomes_an_animation_that_plays_pauses_and_steps(self):
        frames = [noise(seed, 16, 16) for seed in range(3)]
        for number, frame in zip((9, 10, 11), frames):
            self.dir.joinpath("walk").mkdir(exist_ok=True)
            self.save(f"walk/{number}.png", frame)
        self.drop_folder("walk")
        self.assertIn("3 separate pictures", self.text_of("#glass-caption"))
        self.assertFalse(self.find("#player").is_displayed())
        self.set("animate", " ")
        self.set("delay", "300ms")
        self.assert_download_equals_command("walk.h", "--animate --delay 300ms walk -o")
        for number in (2, 3, 1):
            self.wait_for(lambda: self.text_of("#frame-number") == f"Frame {number} of 3")
        self.click("#play")
        self.assertEqual(self.text_of("#play"), "Play")
        self.click("#all-frames")
        self.wait_for(lambda: self.text_of("#frame-number") == "")
        self.click("#step")
        self.wait_for(lambda: self.text_of("#frame-number"))
        index = int(self.text_of("#frame-number").split()[1]) - 1
        for button, step in (("#step", 1), ("#step", 1), ("#step-back", -1)):
            self.click(button)
            index = (index + step) % 3
            self.wait_for(lambda: self.text_of("#frame-number") == f"Frame {index + 1} of 3")
            self.assertEqual(self.dots_of("#glass", 16, 16), rows_of(frames[index]))
        self.assertEqual(self.saved("#save-gif", "walk.gif"), self.conv("-p", "wg12232a", "--animate", "--delay", "300ms", "walk", "-f", "gif"))
        self.click("[aria-label='Remove walk/9.png']")
        self.assert_download_equals_command("pictures.h", "--animate --delay 300ms 'walk/10.png' 'walk/11.png'")

    def test_a_wrong_file_or_a_stray_paste_does_not_change_the_choice(self):
        shutil.copy(DEJAVU, self.dir)
        self.begin_paste("Dear Sir, 1, 2")
        self.begin_drop(DEJAVU.name)
        self.assertIn("“Picture” does not take DejaVuSans.ttf", self.question())
        self.answer("")
        self.begin_paste("{0x01, 0x02}")
        self.answer("")
        self.assertEqual(self.text_of("#command"), "lcdconv image -p wg12232a logo.png -o logo.h")
        self.begin_drop(DEJAVU.name)
        self.answer("open")
        self.set("px", "12")
        self.drop(self.write("letter.doc", "Dear Sir"))
        self.assertEqual(self.text_of("#command"), "lcdconv font -p wg12232a letter.doc -o letter.h")
        self.click("[aria-label='Remove letter.doc']")
        self.assert_download_equals_command("DejaVuSans.h", "--px 12")

    def test_it_works_and_says_so_where_storage_is_refused(self):
        self.assertFalse(self.find("#not-kept").is_displayed())
        refusal = """<script>for (const name of ["indexedDB", "localStorage"])
          Object.defineProperty(window, name, { get() { throw new DOMException("refused", "SecurityError"); } });
          addEventListener("beforeunload", (event) => event.stopImmediatePropagation());</script>"""
        self.write("refused.html", PAGE.read_text().replace("</head>", f"{refusal}</head>", 1))
        self.browser.get((self.dir / "refused.html").as_uri())
        self.settle()
        self.choose(self.save("a.png", noise(1, 8, 8)))
        self.assertIn("gone after a reload", self.find("#not-kept").text)
        self.assert_download_equals_command("a.h", "a.png")
