"""Translations in JSON: nested keys, browser extensions and Flutter's .arb files."""
import json
import random
import re
import zlib

from harness import DEJAVU, Case, rounds
from test_strings import arrays

HEBREW = "\u05d0\u05d1"


def flat(value, name="m"):
    if isinstance(value, str):
        return {name: value}
    members = value.items() if isinstance(value, dict) else enumerate(value)
    return {key: text for part, inner in members for key, text in flat(inner, f"{name}_{part}").items()}


def texts_of(header):
    return {key: value.decode() for key, value in arrays(header.decode()).items()}


def messages(**texts):
    return {key: {"message": text, "description": "For translators"} for key, text in texts.items()}


class Json(Case):
    def file(self, name, content):
        return self.write(name, content if isinstance(content, (str, bytes)) else json.dumps(content, indent=1))

    def made(self, files, *words, **more):
        paths = [self.file(name, content) for name, content in files.items()]
        return texts_of(self.conv("strings", "--for", "lcdkit", "--name", "m", *paths, *words, **more))

    def refused(self, content, *said, name="de.json"):
        self.made({name: content}, status=1)
        self.assert_said(*said)


class Syntax(Json):
    def test_generated_files_hold_what_python_reads(self):
        rng = random.Random(28)

        def value(depth):
            kind = rng.choice("ssoa" if depth < 4 else "s")
            if kind == "s":
                return "".join(rng.choices(["a", "Z", " ", '"', "\\", "/", "//", "/*", ",", ":", "[", "]", "}", "{ !", "ü", "Ж", "€", "\nb"], k=rng.randint(1, 6)))
            inner = [value(depth + 1) for _ in range(rng.randint(0, 4))]
            return inner if kind == "a" else {f"k{number}": part for number, part in zip(rng.sample(range(99), 4), inner)}

        lines, expected = [], {}
        for case in range(rounds(80)):
            text = json.dumps({"first": "a", "rest": value(0), "more": value(0)}, ensure_ascii=rng.random() < 0.5, indent=rng.choice([None, 2, "\t"]))
            encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
            self.write(f"{case}.json", text.replace("\n", rng.choice(["\n", "\r\n"])).encode(encoding))
            lines.append(f"strings {case}.json --for lcdkit --name m{case}")
            expected |= flat(json.loads(text), f"m{case}")
        self.assertEqual(list(texts_of(self.conv_lines(lines)).items()), list(expected.items()))

    def test_keys_and_values(self):
        content = """// Made by a tool
            {"$schema": "x", "@metadata": {"authors": ["A"]}, "menu.back": "a", "page-title": "b\\r\\nc", /* two
             lines */ "Fan on": "d", "Fan on?": "e", "@you": "f", "max": 1.50, "big": 123456789012345678901, "none": null,
             "flag": true, "list": [false, "g"]}"""
        in_po = self.made({"de.po": 'msgid "Fan on"\nmsgstr "d"\nmsgid "Fan on?"\nmsgstr "e"\nmsgid "@you"\nmsgstr "f"'})
        expected = {"m_menu_back": "a", "m_page_title": "b\nc", "m_max": "1.50", "m_big": "123456789012345678901", "m_none": "", "m_list_1": "g"}
        self.assertEqual(self.made({"de.json": content}), expected | in_po)
        self.assert_said("de.json:4: 'flag' is left out", "2 values")

    def test_a_message_names_the_line_and_the_key(self):
        self.conv("strings", "-p", "1602", self.write("de.json", '{"a": [[], {}, "x\\"]"],\n/*\n*/ "b": {\n"c":\n"This is far too wide"}}'))
        self.assert_said("de.json:4: b_c: ")

    def test_faults(self):
        for content, *said in (
            ('{"a": "b",\n"c" "d"}', "de.json:2", "not valid JSON"),
            ('{"a": "b",\n"a": "c"}', "de.json:2", '"a"', "rename"),
            ('{"a": "b\\u0000"}', "de.json:1", "remove it"),
            ('{"a": "\\ud83d"}', "de.json:1", "surrogate"),
            ('{"a": "b"} /* open', "not valid JSON"),
            ("[1, 2]", "is an array"),
            ({"width": 128, "on": True}, "has no texts"),
            ({}, "has no strings"),
            ({"a": "b" * 1001}, "'a'", "1000 bytes"),
            ({"a": "{b}" + "%" * 600}, "de.json:2: a", "1000 bytes"),
            ({"a": "".join(f"{{v{number}}}" for number in range(21))}, "limit of 20"),
            ({"a" * 161: {"b": "c"}}, "1 to 160"),
            ('{"a":' * 33 + '"b"' + "}" * 33, "32 levels"),
            ('{"a": [' + "0," * 400000 + "0]}", "400000"),
        ):
            with self.subTest(said):
                self.refused(content, *said)

    def test_the_content_outranks_the_name(self):
        for name, content in (("a.json", "a = b"), ("a.json", "name,en\na,b"), ("a.txt", '{"a": "b"}')):
            self.assertEqual(self.made({name: content}), {"m_a": "b"})


class Placeholders(Json):
    def test_braces(self):
        pairs = [
            ("{name}", "%s"), ("{{name}} {{- a.b }} {{n, number(x: 2)}}", "%s %s %s"), ("%{n}", "%s"), ("{n, number} 5%", "%s 5%%"),
            ("{1} {0}", "%2$s %1$s"), ("{a} {a}", "%1$s %1$s"), ("{'@'}{'{'}", "@{"), ("50% off", "50% off"), ("%d", "%d"),
            *((plain, plain) for plain in ("{", "{}", "} {{", "{two words}", "{a, b}", "$1 $$ $A$")),
        ]
        made = self.made({"de.json": {"t": [text for text, _ in pairs]}})
        self.assertEqual(list(made.values()), [text for _, text in pairs])
        self.assert_said("becomes %s", "6 strings", "'t_0'")

    def test_what_is_shown_as_written_is_noted(self):
        self.made({"de.json": {"a": "$t(b)", "b": "@:a", "c": "one | {n} cars", "d": "{count} | b", "e": "%d {n}", "f": "A | B"}})
        self.assertEqual(sorted(re.findall(r"json:\d: (\w): .* is shown as", self.said)), list("abcde"))
        self.made({"de.arb": {"a": "It''s"}})
        self.assert_said("apostrophe")

    def test_a_glyph_is_no_placeholder(self):
        words = "-p", "1602", "--name", "m", "--glyph", "bell=" + self.write("g.pbm", "P1 1 1 1")
        header = self.conv("strings", self.file("de.json", {"a": "{bell} {n} { x"}), *words)
        self.assertEqual(arrays(header.decode()), arrays(self.conv("strings", self.write("de.txt", "a = {bell} %s {{ x"), *words).decode()))

    def test_all_languages_take_the_values_of_the_first(self):
        made = self.made({"en.json": {"a": "{x} of {y}", "b": "{x} {y}"}, "de.json": {"a": "{y}: {x}", "b": "{x}%"}, "fr.json": {"a": "{y}", "b": ""}})
        self.assertEqual(list(made.values()), ["%s of %s", "%s %s", "%2$s: %1$s", "%s%%%.0s", "%2$s%1$.0s", "%.0s%.0s"])
        self.assertEqual(re.findall(r"(\w+.json:\d): \w: it lacks the placeholder '(\w)'", self.said), [("fr.json:2", "x"), ("de.json:3", "y")])

    def test_values_from_right_to_left_are_numbered(self):
        self.assertEqual(self.made({"he.json": {"a": f"{{x}} {HEBREW} {{y}}"}}, "--font", DEJAVU, "--px", 9), {"m_a": f"%2$s {HEBREW[::-1]} %1$s"})

    def test_a_bitmap_takes_no_value(self):
        files = self.file("en.json", {"a": "{n}"}), self.file("de.json", {"a": "5%"})
        drawn = self.conv("strings", *files, "-f", "pbm")
        self.assert_said("en.json:2: a: a bitmap cannot take")
        self.assertEqual(drawn, self.conv("strings", self.write("en.txt", "a = %s"), self.write("de.txt", "a = 5%"), "-f", "pbm"))

    def test_a_screen_fills_them_with_its_values(self):
        self.file("en.json", {"a": {"b": "{{n}}% { {n:02}"}})
        extension = {"a_b": {"message": "$N$% { 0$1", "placeholders": {"n": {"content": "$2"}}}}
        self.file("_locales/de/messages.json", extension)
        self.write("a.lcd", "value n 0..9\nvalue arg1 0..9\nstrings en.json _locales/de/messages.json\ntext {a_b}\n")
        self.write("b.lcd", "text '7% {{ 07'\n")
        shown = [f"screen a.lcd --set n=7 --set arg1=7 --set language={language}" for language in ("en", "de")]
        self.assertEqual(self.conv_lines(f"{line} -p 1602 -f pbm" for line in shown), self.conv("screen", "b.lcd", "-p", "1602", "-f", "pbm") * 2)


class Dialects(Json):
    def test_an_extension(self):
        content = messages(a="Hello", b="$2 $1$2", c="5$$ or 5$ {x} %d", d="$$1")
        content["e"] = {"message": "$Who$ 5% $SITE$", "placeholders": {"who": {"content": "$1", "example": "Ann"}, "site": {"content": "a.org"}}}
        made = self.made({"_locales/de/messages.json": content})
        self.assertEqual(made, {"m_a": "Hello", "m_b": "%2$s %1$s%2$s", "m_c": "5$ or 5$ {x} %d", "m_d": "$1", "m_e": "%s 5%% a.org"})
        self.assertNotIn("description", self.said)
        self.refused(messages(a="$WHO$"), "de.json:3: a: $WHO$", "placeholders")
        self.refused({"a": {"message": "b", "placeholders": {str(number): {} for number in range(500)}}}, "limit of 500")

    def test_only_a_file_of_messages_is_an_extension(self):
        titled = {"a": {"message": "b", "title": "c"}}
        self.assertEqual(self.made({"de.json": titled}), flat(titled))
        self.assertEqual(self.made({"_locales/de/messages.json": titled}), {"m_a": "b"})
        mixed = messages(a="b") | {"c": "d"}
        self.assertEqual(self.made({"de.json": mixed}), flat(mixed))
        self.assertEqual(self.made({"de.json": messages(a="b")}), {"m_a": "b"})
        self.assert_said('"description" is left out')

    def test_flutter(self):
        english = {"@@locale": "en", "@_heading": "x", "a": "%{n}", "@a": {"description": "x"}, "b": "{n} items", "c": "%d", "d": "{g, select, other{x}}"}
        files = {"a.json": english, "app_de.arb": {"a": "{n}", "b": "Hat {n,plural, one{1} other{{n}}}", "c": "5%", "d": "x"}}
        self.assertEqual(self.made(files), {"m_en_a": "%%%s", "m_en_c": "%d", "m_de_a": "%s", "m_de_c": "5%"})
        self.assert_said("app_de.arb:3: 'b' is left out", "a.json:10: 'd' is left out")
        self.made(files, "--strict", status=1)
        self.refused({"a": "{n, selectordinal, other{x}}"}, "each string has a plural")


class Languages(Json):
    def test_where_the_language_comes_from(self):
        text = {"a": "b"}
        files = {
            "de.json": text, "pt-BR.json": text, "app_fr.arb": text, "translation_SR_CYRL.json": text, "x_YUE_HK.json": text, "app_id.arb": text,
            "locales/pl/common.json": text, "locales/ru/go_to.json": text, "it/app_es.arb": text, "pirate.json": text,
            "1.json": {"nl": text}, "no.json": {"no": text}, "2.json": {"sv": {"translation": text}, "he": text},
        }
        names = "de pt_br fr sr_cyrl yue_hk id pl ru es pirate nl no sv he".split()
        self.assertEqual(list(self.made(files)), [f"m_{name}_a" for name in names])
        declared = {"a.json": {"languageCode": "JA_JP"}, "b.json": {"languageCode": "Sprachcode"}, "de.json": {"languageCode": "EN"}}
        self.assertEqual(list(self.made(declared)), [f"m_{name}_languageCode" for name in ("ja_jp", "b", "de")])
        self.assertEqual(self.made({"de.json": {"id": text}}), {"m_id_a": "b"})

    def test_a_language_is_one_file(self):
        self.made({"de/common.json": {"a": "b"}, "de/menu.json": {"c": "d"}}, status=1)
        self.assert_said("de/menu.json", "de/common.json", "one file for each language")

    def test_missing_and_empty_translations(self):
        files = {"en.json": {"a": "A", "b": "B", "c": ""}, "de.json": {"a": "", "b": None, "c": "C"}, "fr.json": {}}
        self.assertEqual("|".join(self.made(files, "--fallback", "en").values()), "A|B||A|B|C|A|B|")
        self.assertNotIn("is empty", self.said)
        self.made(files, status=1)
        self.assert_said("de.json:2: 'a' is empty", "missing from fr.json")
        self.refused({"en": {"a": "b"}, "de": {}}, "missing from the language de")

    def test_a_missing_form_of_a_plural_is_the_general_one(self):
        made = self.made({"en.json": {"n_other": "a"}, "pl.json": {"n_few": "b", "n_other": "c"}})
        self.assertEqual(made, {"m_en_n_other": "a", "m_en_n_few": "a", "m_pl_n_other": "c", "m_pl_n_few": "b"})
        self.assert_said("en.json:2", "no 'n_few'")
        self.assertNotIn("--fallback", self.said)

    def test_another_kind_of_file_gives_the_sections_and_sizes(self):
        self.conv("strings", "-p", "1602", "--name", "m", self.file("de.json", {"a": "Lang"}), self.write("en.txt", "[setup]\na 3 = b"), "-o", "m.h")
        self.assert_said("de.json:2: a: ")
        self.assertIn(b"m_de_setup_cgram", self.read("m.h"))

    def test_the_language_chooses_the_letter_forms(self):
        font = "--font", DEJAVU, "--px", 30
        serbian, russian = (self.dots("strings", self.file(name, {"a": "б"}), *font) for name in ("sr.json", "ru.json"))
        self.assertEqual(serbian, self.dots("strings", "ru.json", *font, "--language", "sr"))
        self.assertNotEqual(serbian, russian)


def checksum(*keys):
    path = "".join(f"{key}\0" for key in keys)
    return f"{zlib.crc32(path.encode()) & 0xFFFFFF:06x}"


class Clashes(Json):
    def test_keys_that_give_one_name_get_checksums_in_all_languages(self):
        files = {"de.json": {"Light": "Hell"}, "en.json": {"light": "l", "Light": "L", "a": {"b": "1"}, "a_b": "2", "count": "c", "table": "t"}}
        texts = self.made(files, "--fallback", "en")
        wanted = {"light": "l", f"light_{checksum('Light')}": "Hell", f"a_b_{checksum('a', 'b')}": "1", f"a_b_{checksum('a_b')}": "2"}
        wanted |= {f"count_{checksum('count')}": "c", f"table_{checksum('table')}": "t"}
        self.assertLessEqual({f"m_de_{name}": text for name, text in wanted.items()}.items(), {name.lower(): text for name, text in texts.items()}.items())
        self.assertEqual(self.said.count("checksum"), 1)
        self.assert_said("applies to 5 keys")

    def test_a_key_that_has_the_new_name_is_a_fault(self):
        self.refused({"a": "1", "A": "2", f"a_{checksum('A')}": "3"}, "both give the name")


class ManyStrings(Json):
    def setUp(self):
        super().setUp()
        self.file("en.json", {f"k{i}": "The quick brown fox jumps over the dog" for i in range(9)})

    def test_size_wraps_each_string_that_states_none(self):
        self.conv("strings", "en.json", "-p", "lcd2004")
        self.assert_said("or give --size 20x4", "left out 4 more notes about strings that do not fit")
        self.assertEqual(self.said.count("wide"), 5)
        self.conv("strings", "en.json", "-p", "lcd2004", "--strict", status=1)
        self.assertEqual(self.said.count("wide"), 9)
        self.conv("strings", "en.json", "-p", "lcd1602")
        self.assertNotIn("--size", self.said)
        self.assertEqual(self.made({}, "en.json", "-p", "lcd2004", "--size", "20x4")["m_k0"], "The quick brown fox\njumps over the dog")
        self.assertEqual(self.said, "")
        texts = self.made({"a.txt": "own 8x2 = one two three\nother = one two three\n"}, "-p", "lcd2004", "--size", "20x4")
        self.assertEqual((texts["m_own"], texts["m_other"]), ("one two\nthree", "one two three"))

    def test_a_size_for_the_pictures_of_a_script_is_not_for_its_strings(self):
        plain = self.conv_lines(["strings en.json"])
        self.assertEqual(self.conv_lines(["defaults --size 16x16", "strings en.json"]), plain)

    def test_missing_and_empty_strings_are_counted(self):
        self.made({"de.json": {"k0": "a"}}, "en.json", status=1)
        self.assert_said("left out 3 more notes about missing strings", "8 faults")
        self.made({"de.json": {f"k{i}": "" for i in range(9)}}, "en.json")
        self.assert_said("left out 4 more notes about empty strings")

    def test_a_key_that_the_fallback_has_dropped_is_left_out(self):
        files, words = {"de.json": {"old": "alt", "k0": "a"}}, ("en.json", "--fallback", "en")
        self.assertNotIn("m_de_old", self.made(files, *words))
        self.assert_said("'old' is left out, since en.json lacks it")
        self.made(files, *words, "--strict", status=1)

    def test_sections_are_proposed_only_where_a_file_can_have_them(self):
        for name, content in ("a.json", {"a": "ąćęłńóśźżĄĆ"}), ("a.txt", "a = ąćęłńóśźżĄĆ"):
            self.made({name: content}, "-p", "lcd2004")
            self.assert_said("--cgram runtime")
            self.assertEqual("[section]" in self.said, name == "a.txt")
