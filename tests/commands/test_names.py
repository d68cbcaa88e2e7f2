"""Generated names: whatever the files and strings are called, a header is right or is refused."""
import random
import re

from harness import QUICK_LINK, Case, noise, rounds

PARTS = "a A b ok OK 1 2 count table width size frames font cgram P lines bytes us units t max await flash load_glyphs delays_ms".split()
PREFIXES = "menu MENU Menu STR A ICON X_1 lcdkit LCDKIT int8 uint8 INT co static_a in".split()
STEMS = PARTS + ["int8", "in", "class", "image_in", "a b", "a-b", "żółw", "main", "size_t", "chip1"]


def awkward(rng, parts, count):
    """Names that differ by case or by a suffix that a header adds."""
    names = []
    while len(names) < count:
        name = rng.choice(parts)
        if names and rng.random() < 0.4:
            name = f"{rng.choice(names)}_{name}"
        if name.lower() not in [other.lower() for other in names]:
            names.append(name)
    return names


class Names(Case):
    def accepted(self, *words):
        """Whether it converts. A refusal must name the clash, and write nothing."""
        (self.dir / words[-1]).unlink(missing_ok=True)
        self.conv(*words, status=None)
        if self.status:
            self.assertRegex(self.said, "clashes|cannot be a name", words)
            self.assertFalse((self.dir / words[-1]).exists())
        return self.status == 0

    def pictures(self, names):
        """Returns the files, and the bytes of each in rows."""
        images = [noise(seed, 8, 3) for seed in range(len(names))]
        files = [self.save(f"{name}.png", image) for name, image in zip(names, images)]
        return files, [bytes(byte ^ 255 for byte in image.tobytes()) for image in images]

    def module(self, name):
        """Runs a Python module in which no name may be given twice."""
        text = self.read(name).decode()
        assigned = re.findall(r"^(\w+) = ", text, re.M)
        self.assertEqual(len(assigned), len(set(assigned)), assigned)
        scope = {}
        exec(text, scope)
        return scope

    def test_a_name_in_capitals_works(self):
        self.write("m.txt", "OK = Fine\n")
        self.conv("strings", "-p", "1602", "m.txt", "--name", "STR", "-o", "m.h")
        main = '#include <stdio.h>\n#include "m.h"\nint main(void) { return printf("%s %s", STR_table[STR_OK], str_ok) < 0; }\n'
        self.assertEqual(self.run_c(main), b"Fine Fine")
        files, wanted = self.pictures(["1"])
        options = [*files, "--table", "--name", "ICON", "--layout", "rows-msb", "-o"]
        self.conv(*options, "i.h")
        main = '#include <stdio.h>\n#include "i.h"\nint main(void) { return fwrite(ICON_table[ICON_1].data, 1, 3, stdout) != 3; }\n'
        self.assertEqual(self.run_c(main), wanted[0])
        self.conv(*options, "i.py")
        scope = self.module("i.py")
        self.assertEqual(scope["ICON_table"][scope["ICON_1"]][0], wanted[0])

    def test_a_clash_between_languages_names_both_lines(self):
        for name in "en.txt", "en_us.txt":
            self.write(name, "units = mm\nus_units = in\n")
        self.conv("strings", "-p", "1602", "en.txt", "en_us.txt", "-o", "menu.h", status=1)
        self.assert_said("en_us.txt:1", "menu_en_us_units", "en.txt:2")

    def test_tables_of_pictures_point_at_their_data(self):
        rng, written = random.Random(19), 0
        for _ in range(rounds(40)):
            files, wanted = self.pictures(awkward(rng, STEMS, rng.randint(1, 4)))
            prefix = rng.choice(PREFIXES)
            options = [*files, "--table", "--name", prefix, "--layout", "rows-msb", "-o"]
            with self.subTest(options):
                if self.accepted(*options, "t.py"):
                    self.assertEqual([row[0] for row in self.module("t.py")[f"{prefix}_table"]], wanted)
                output = rng.choice(["t.h", "t.c"])
                (self.dir / "t.h").unlink(missing_ok=True)
                if not self.accepted(*options, output):
                    continue
                written += 1
                indexes = re.search(r"_COUNT \d+\n(.*?)\n\n", self.read("t.h").decode(), re.S)[1]
                body = "".join(f"fwrite({prefix}_table[{macro}].data, 1, 3, stdout);" for macro in re.findall(r"#define (\w+)", indexes))
                main = f'#include <stdio.h>\n#include "t.h"\nint main(void) {{ {body} return 0; }}\n'
                self.assertEqual(self.run_c(main, *[output][: output == "t.c"]), b"".join(wanted))
        self.assertGreater(written, rounds(15))

    def test_pictures_without_a_table_each_get_a_name(self):
        rng, written = random.Random(20), 0
        for _ in range(rounds(25)):
            files, wanted = self.pictures(awkward(rng, STEMS, 5))
            options = [*files, *rng.choice([[], ["--name", rng.choice(PREFIXES)]]), "--layout", "rows-msb", "-o"]
            with self.subTest(options):
                if self.accepted(*options, "p.py"):
                    self.assertEqual([value for value in self.module("p.py").values() if isinstance(value, bytes)], wanted)
                if self.accepted(*options, "p.h"):
                    written += 1
                    arrays = re.findall(r"^static const uint8_t (\w+)", self.read("p.h").decode(), re.M)
                    self.assertEqual(self.array_bytes("p.h", *arrays), b"".join(wanted))
        self.assertGreater(written, rounds(15))

    def test_tables_of_strings_point_at_their_text(self):
        rng, written = random.Random(21), 0
        for _ in range(rounds(50)):
            labels, prefix = awkward(rng, PARTS, rng.randint(1, 4)), rng.choice(PREFIXES)
            languages = rng.choice([["en"], ["en"], ["en", "en_us"], ["en", "en_a"], ["a", "1"]])
            section = rng.choice(["", f"[{rng.choice(PARTS)}]\n"])
            for language in languages:
                self.write(f"{language}.txt", section + "".join(f"{label} = {language}.{i}\n" for i, label in enumerate(labels)))
            in_cpp = rng.random() < 0.4
            options = ["strings", "-p", "1602", *(f"{language}.txt" for language in languages), "--name", prefix]
            with self.subTest(options=options, labels=labels, section=section, in_cpp=in_cpp):
                if not self.accepted(*options, *["--for", "liquidcrystal"][: 2 * in_cpp], "-o", "s.h"):
                    continue
                written += 1
                tables = [f"{prefix}_{language}_table" for language in languages] if languages[1:] else [f"{prefix}_table"]
                body = "".join(f"puts((const char *){table}[{prefix.upper()}_{label.upper()}]);" for table in tables for label in labels)
                main = f'#include <stdio.h>\n#include "s.h"\nint main(void) {{ {body} return 0; }}\n'
                if in_cpp:
                    self.call("gcc", "-std=c++20", *QUICK_LINK, "-Wall", "-Werror", self.write("main.cpp", main), "-o", "main")
                printed = self.call("./main") if in_cpp else self.run_c(main)
                self.assertEqual(printed.decode().split(), [f"{language}.{i}" for language in languages for i in range(len(labels))])
        self.assertGreater(written, rounds(15))
