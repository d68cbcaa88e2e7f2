"""The files of translators: gettext .po, and sheets that were saved as text."""
import csv
import gettext
import io
import re

from harness import Case, needs
from test_strings import arrays

HEADER = 'msgid ""\nmsgstr ""\n"Language: de\\n"\n"Content-Type: text/plain; charset={}\\n"\n\n'
ENTRIES = r'''# A translator's comment.
#. MSG_BACK c=14
#: menu.c:10
msgid "Back"
msgstr "Zur\303\274ck"

msgctxt "title"
msgid "Set up"
msgstr ""
"Ein" "stell"
"ungen \"A\"\x21"

#, fuzzy
msgid "Speed"
msgstr "Falsch"

msgid "Fan on"
msgstr ""

#, fuzzy
#~ msgid "Old"
#~ msgstr "Alt"

msgid "Size"
msgstr "Größe\n"
"in mm"
'''
ROWS = [
    ["name", "section", "size", "en", "de"],
    ["back", "", "", " Back ", "Zurück"],
    ["stop", "setup", "14", 'Say "stop", now', "Halt; jetzt"],
    ["help", "setup", "10x2", "One\nTwo", "Eins zwei drei vier"],
]


class Translations(Case):
    def made(self, name, content, *words, **more):
        header = self.conv("strings", "-p", "hd44780:20x4,rom=a02", self.write(name, content), "--name", "m", *words, **more)
        return {key: value.decode("latin1") for key, value in arrays(header.decode()).items() if "cgram" not in key}


class Gettext(Translations):
    def test_names_and_texts(self):
        self.assertEqual(
            list(self.made("de.po", HEADER.format("UTF-8") + ENTRIES).items()),
            [("m_MSG_BACK", "Zurück"), ("m_title", 'Einstellungen "A"!'), ("m_speed", "Speed"), ("m_fan_on", "Fan on"), ("m_size", "Größe\nin mm")],
        )
        self.assert_said("2 of the 5")

    @needs("msgfmt")
    def test_the_texts_are_those_of_msgfmt(self):
        plain = ENTRIES.replace("\\303\\274", "ü")
        for charset, line_end in (("UTF-8", "\n"), ("UTF-8", "\r\n"), ("ISO-8859-1", "\n"), ("CP1252", "\r\n")):
            texts = self.made("de.po", (HEADER.format(charset) + plain).replace("\n", line_end).encode(charset))
            catalogue = gettext.GNUTranslations(io.BytesIO(self.call("msgfmt", "de.po", "-o", "-")))
            wanted = [catalogue.gettext("Back"), catalogue.pgettext("title", "Set up"), *map(catalogue.gettext, ("Speed", "Fan on", "Size"))]
            self.assertEqual(list(texts.values()), wanted)

    def test_names_from_a_msgid_are_unique_and_stable(self):
        ids = ["Yes", "YES", "yes", "Yes?", "Yes ", "Count", "...", "Так", "x" * 300, "x" * 301]
        entries = [f'msgid "{each}"\nmsgstr "{number}"\n\n' for number, each in enumerate(ids)]
        entries += [f'msgctxt "{context}"\nmsgid "{each}"\nmsgstr "{context}{each}"\n\n' for context in ("menu", "a b") for each in ("On", "Off")]
        names = self.made("de.po", "".join(entries))
        self.assertEqual(len(names), len(entries))
        self.assertEqual((names["m_yes"], names["m_menu_on"]), ("0", "menuOn"))
        self.assertLessEqual(self.made("de.po", "".join(entries[:0:-1])).items(), names.items())

    def test_a_plural_entry_is_named(self):
        self.made("de.po", 'msgid "a"\nmsgstr "b"\n\nmsgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] "x"\nmsgstr[1] "y"\n')
        self.assert_said("de.po:4", "plural", "%d file")

    def test_one_run_reports_every_fault(self):
        self.made("de.po", 'msgid "a"\nmsgstr "b\n\nmsgid "c"\nmsgstr "\\q"\n\nnonsense\n\nmsgid "d"\n', status=1)
        self.assertEqual(sorted(re.findall(r"de\.po:(\d+):", self.said)), ["2", "5", "7", "9"])
        self.made("a.txt", "a b = 1\nok = 2\n[open\nc 0 = 3\n| x\n", status=1)
        self.assertEqual(sorted(re.findall(r"a\.txt:(\d+):", self.said)), ["1", "3", "4"])
        self.made("a.txt", "a 2 = long\nb = %d%\nc = 日\n", "--strict", status=1)
        self.assertEqual(sorted(re.findall(r"a\.txt:(\d+):", self.said)), ["1", "2", "3"])

    def test_languages_in_gettext_folders(self):
        paths = [self.write(f"{code}/LC_MESSAGES/a.po", f'msgid ""\nmsgstr "Language: {code}\\n"\n\nmsgid "Yes"\nmsgstr "{text}"\n') for code, text in (("de", "Ja"), ("fr", ""))]
        found = arrays(self.conv("strings", "-p", "1602", *paths, "--name", "m", "--fallback", "de").decode())
        self.assertEqual((found["m_de_yes"], found["m_fr_yes"]), (b"Ja", b"Ja"))


class Sheets(Translations):
    WANTED = {
        "m_en_back": " Back ", "m_en_stop": 'Say "stop", now', "m_en_help": "One\nTwo",
        "m_de_back": "Zurück", "m_de_stop": "Halt; jetzt", "m_de_help": "Eins zwei\ndrei vier",
    }

    def saved(self, rows, **dialect):
        out = io.StringIO()
        csv.writer(out, **dialect).writerows(rows)
        return out.getvalue()

    def test_each_way_of_saving_gives_the_same(self):
        blank = [""] * 5
        layouts = [ROWS, [["Menu, version 2", *blank[1:]], blank, *ROWS, blank], [["My menu"], *ROWS[:2], [], *ROWS[2:]], [["", *row, ""] for row in ROWS]]
        for rows in layouts:
            for separator in ",;\t|":
                for quoting, line_end, encoding in ((csv.QUOTE_MINIMAL, "\n", "utf-8"), (csv.QUOTE_ALL, "\r\n", "utf-8-sig"), (csv.QUOTE_MINIMAL, "\r\n", "utf-16")):
                    text = self.saved(rows, delimiter=separator, quoting=quoting, lineterminator=line_end)
                    with self.subTest(text=text, encoding=encoding):
                        self.assertEqual(self.made("m.csv", text.encode(encoding)), self.WANTED)
        self.assertEqual(self.made("m.csv", "sep=;\n" + self.saved(ROWS, delimiter=";")), self.WANTED)
        self.assertEqual(self.made("m.txt", self.saved(ROWS, delimiter="\t").encode("utf-16")), self.WANTED)

    def test_what_is_in_doubt_gets_a_message(self):
        self.made("m.csv", self.saved(ROWS).encode("cp1252"), status=1)
        self.assert_said("m.csv", "--encoding")
        self.made("m.csv", "name,en\na,Stop, now\n", status=1)
        self.assert_said("m.csv:2", "quotes")
        self.made("m.csv", 'name,en\na,"Stop\nb,Go\n', status=1)
        self.assert_said("m.csv:2", "not closed")
        self.made("m.csv", "back,Back\nstop,Stop\n")
        self.assert_said("m.csv:1", "headings")

    def test_a_column_of_remarks_is_a_language_until_it_is_renamed(self):
        self.assertEqual(self.made("m.csv", "name,en,Remarks\na,b,c\n"), {"m_en_a": "b", "m_remarks_a": "c"})
        self.assert_said("'Remarks' is read as a language", "name it 'comment'")
        self.assertEqual(self.made("m.csv", "name,en,comment\na,b,c\n"), {"m_a": "b"})

    def test_other_kinds_of_file_say_what_to_export(self):
        for name, content, advice in (("a.xlsx", b"PK\3\4\0\0", "CSV"), ("a.mo", b"\xde\x12\x04\x95\0", "msgunfmt")):
            self.made(name, content, status=1)
            self.assert_said(name, advice)


class Languages(Translations):
    def test_a_fallback_supplies_what_is_missing_or_empty(self):
        self.write("en.txt", "a = One\nb = Two\nc = Three\nd = Four")
        found = self.made("de.txt", 'a = Eins\nb =\nd = ""', "en.txt", "--fallback", "en")
        self.assertEqual([found[f"m_de_{name}"] for name in "abcd"], ["Eins", "Two", "Three", ""])
        self.assert_said("2 of the 4")
        self.made("de.txt", "a = Eins", "en.txt", "--fallback", "fr", status=2)
        self.assert_said("de, en")

    def test_slips_get_notes(self):
        self.write("en.txt", "a = One\nb = Two\nc = Stop")
        found = self.made("de.txt", 'a =\nb = Eins\\nZwei\nc = "Halt" # shown', "en.txt")
        self.assertEqual(found["m_de_b"], "Eins\\nZwei")
        self.assert_said("de.txt:1: 'a' is empty", "de.txt:2: \\n", "de.txt:3: the quotes")

    def test_firmware_chooses_a_language_from_a_table(self):
        for extra, table in (("", "m_language_table[M_LANGUAGE_DE]"), ("language_de = x", "m_language2_table[M_LANGUAGE2_DE]")):
            self.write("en.txt", f"a = One\n{extra}")
            self.conv("strings", "-p", "1602", "en.txt", self.write("de.txt", f"a = Eins\n{extra}"), "-o", "m.h")
            self.assertEqual(self.run_c(f'#include <stdio.h>\n#include "m.h"\nint main(void) {{ return fputs({table}[M_A], stdout) < 0; }}\n'), b"Eins")

    def test_a_python_module_has_the_table_of_languages_too(self):
        for panel, member in (("1602", ""), ("ssd1306", "[0]")):
            for extra, table in (("", "m_language_table[M_LANGUAGE_DE]"), ("language_de = x", "m_language2_table[M_LANGUAGE2_DE]")):
                self.write("en.txt", f"a = One\n{extra}")
                module = {}
                exec(self.conv("strings", "-p", panel, "en.txt", self.write("de.txt", f"a = Eins\n{extra}"), "--name", "m", "-f", "py"), module)
                self.assertIs(eval(f"{table}[M_A]{member}", module), module["m_de_a"])

    def test_a_message_about_a_sheet_names_the_column(self):
        self.conv("strings", "-p", "1602", self.write("m.csv", "name,size,en,de\nsetup,8,Settings,Einstellungen"))
        self.assert_said("m.csv:2: column de: it is 13 characters wide")
        self.assertNotIn("column en", self.said)
