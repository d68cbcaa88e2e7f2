"""Sheets, compared with what Python's csv module reads."""
import csv
import io
import random

from harness import rounds
from test_po_files import Texts

TITLES = (["Menu"], ["Menu (max=20)"], ["max=20"], ["[Menu]"], ["Name", "Thermostat"], ["Version", "2", "draft", "x"], ["Menu, part 2; new"], ["", "Texts"], ["# ours"], [], [" ", ""])


class AgainstPython(Texts):
    def test_generated_sheets(self):
        for seed in range(rounds(160)):
            rng = random.Random(seed)
            languages, margin = rng.sample(("en", "de", "pl"), rng.randint(1, 3)), [""] * rng.choice((0, 0, 2))
            rows = rng.sample(TITLES, rng.randrange(4)) + [margin + [rng.choice(("key", "Name", "ID")), *languages]]
            first = len(rows)
            for number in range(rng.randint(1, 12)):
                cells = ["".join(rng.choices('ab1ü    ,;|""\'=#', k=rng.randrange(6))) + rng.choice(("", "", "", "x\ny")) for _ in languages]
                rows += [margin + [f"n{number}", *cells] + [""] * rng.randrange(2)] + rng.choice(([], [], [[]], [["", ""]]))
            separator, out = rng.choice(",;\t|"), io.StringIO()
            csv.writer(out, delimiter=separator, quoting=rng.choice((csv.QUOTE_MINIMAL, csv.QUOTE_ALL)), lineterminator=rng.choice(("\n", "\r\n"))).writerows(rows)
            read = [row[len(margin):] for row in list(csv.reader(io.StringIO(out.getvalue(), newline=""), delimiter=separator))[first:] if any(row)]
            wanted = {f"{language}_" * (len(languages) > 1) + row[0]: row[1 + at] for row in read for at, language in enumerate(languages)}
            with self.subTest(seed=seed, text=out.getvalue()):
                self.assertEqual(self.texts("m.csv", out.getvalue().encode(rng.choice(("utf-8", "utf-8-sig", "utf-16")))), wanted)


class Cells(Texts):
    def test_spaces_are_kept(self):
        self.assertEqual(self.texts("m.csv", 'name,en\nblank,"    "', "--strict"), {"blank": "    "})
        self.assertEqual(self.texts("m.csv", 'name,en, de\na," A "," B "', "--strict"), {"en_a": " A ", "de_a": " B "})
        self.assertEqual(self.texts("m.csv", 'name, en, de\na, A , " B "', "--strict"), {"en_a": "A", "de_a": " B "})

    def test_spaces_without_quotes_give_way_to_a_fallback(self):
        self.assertEqual(self.texts("m.csv", 'name,en,de\na,A, \nb,B," "', "--fallback", "en"), {"en_a": "A", "en_b": "B", "de_a": "A", "de_b": " "})

    def test_a_string_may_look_like_headings(self):
        for headings in ("name,en", "name,English", "name,Polski"):
            self.assertEqual(self.texts("m.csv", f"{headings}\nback,Back\nkey,on\nid,No\nz,Z", "--strict"), {"back": "Back", "key": "on", "id": "No", "z": "Z"})

    def test_the_names_may_be_in_a_later_column(self):
        self.assertEqual(self.texts("m.csv", "de,Key,en\nJa,yes,Yes", "--strict"), {"de_yes": "Ja", "en_yes": "Yes"})
        self.assertEqual(self.texts("m.csv", "en,id\nBack,Kembali"), {"Back": "Kembali"})
        self.texts("m.csv", "key,en\n", status=1)
        self.assert_said("m.csv:1", "add a row")

    def test_the_kind_of_file_is_told_by_its_lines(self):
        for name, content in (("m.csv", "Menu (max=20)\nkey,en\na,A"), ("m.txt", "Menu (max=20)\t\nkey\ten\na\tA"), ("m.csv", "[s]\na 9 = A"), ("m.txt", "key,en\na,A")):
            self.assertEqual(self.texts(name, content, "--px", 16), {"a": "A"})

    def test_what_is_in_doubt_or_left_out_is_named(self):
        for content, wanted, said, strict_status in (
            ("Name,Thermostat\nkey,en\na,A", {"a": "A"}, "m.csv:1: this row is left out as a title", 1),
            ("Name,Thermostat\nkey,Polski\na,A", {"key": "Polski", "a": "A"}, "m.csv:1: this row is taken as the headings, but line 2", 1),
            ("name,en, de\na, A , B ", {"en_a": " A ", "de_a": "B"}, "m.csv:2: the spaces", 1),
            ("name,size,en,size\na,1,A,90", {"a": "A"}, "column 2 is left out", 1),
            ("name,\u00a0,en\na,B,A", {"a": "A"}, "column 2 is left out", 1),
            ("name,en\na,one\\ntwo", {"a": "one\\ntwo"}, "m.csv:2: \\n in column 2", 0),
            ("name,en\n#REF!,B\na,A", {"a": "A"}, "m.csv:2: this row is left out", 0),
            ("name,text\na,A\nname,text", {"a": "A"}, "m.csv:3: this row is left out", 0),
        ):
            with self.subTest(content):
                self.assertEqual(self.texts("m.csv", content), wanted)
                self.assert_said(said)
                self.texts("m.csv", content, "--strict", status=strict_status)
        self.texts("m.csv", "# Name,Thermostat\nkey,en\n# old,B\na,A")
        self.assertEqual(self.said, "")
