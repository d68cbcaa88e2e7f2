"""Makes random, valid C source with arrays of bytes."""
import math

BYTE_TYPES = ["unsigned char", "uint8_t", "char", "signed char", "int8_t", "octet"]
CASTS = ["uint8_t", "int8_t", "unsigned char", "short", "uint16_t", "int", "unsigned", "uint32_t", "int64_t", "octet"]
PRELUDE = """#include <stdint.h>
typedef unsigned char octet;
#define ADD(a, b) ((a) + (b))
#define TWICE(f, x) f(f(x, 1), 2)
#define JOIN(a, b) a ## b
#define HEX(digits) JOIN(0x, digits)
#define TEXT(x) #x
#define FIRST(a, ...) a
#define ALL(...) __VA_ARGS__
#define NOTHING
#define CALL ADD
enum { SELF = 5 };
#define SELF (SELF + 1)
"""


class Program:
    def __init__(self, rng):
        self.rng, self.lines, self.arrays = rng, [PRELUDE], []
        self.macros, self.constants = [], ["SELF"]
        self.switches = [f"SWITCH_{i}" for i in range(4)]
        self.lines += [f"#undef {name}" for name in self.switches]

    def number(self):
        rng = self.rng
        n = rng.choice([rng.randrange(256), rng.randrange(8), rng.randrange(1 << 32)])
        suffix = rng.choice(["", "", "", "u", "U", "ll", "ULL", "LLu"])
        return rng.choice([f"{n}", f"0x{n:x}", f"0X{n:X}", f"0{n:o}", f"0b{n:b}", f"0B{n:b}"]) + suffix

    def character(self):
        n = self.rng.randrange(128)
        return self.rng.choice([f"\\{n:03o}", "\\n", "\\\\", "\\'", '\\"', "\\a", "\\?", "A", "z", " ", "}", ",", "/", "#", ";"])

    def expression(self, depth=3, in_condition=False):
        rng = self.rng
        if depth == 0 or rng.random() < 0.2:
            leaves = [self.number(), self.number(), f"'{self.character()}'", f"'\\x{rng.randrange(128):x}'", f"HEX({rng.randrange(256):X})"]
            if in_condition:
                name = rng.choice(self.switches)
                return rng.choice([*leaves, name, f"defined {name}", f"defined({name})", "defined(NEVER)"])
            return rng.choice([*leaves, rng.choice(self.constants), *self.macros[-2:]])
        a, b, c = (self.expression(depth - 1, in_condition) for _ in range(3))
        forms = [f"{a} {rng.choice('+ - * & | ^ < > <= >= == != && ||'.split())} {b}"] * 4
        forms += [f"({a})", f"{rng.choice('-+~!')} {a}", f"({a} ? {b} : {c})", f"(({a}) {rng.choice(['<<', '>>'])} {rng.randrange(31)})"]
        forms += [f"({a}) {rng.choice('/%')} {rng.choice([3, -7, '5u'])}"]
        if not in_condition:
            forms += [f"({rng.choice(CASTS)}) {a}", f"ADD({a},\n{b})", f"TWICE(ADD, {a})", f"FIRST({a}, {b}, 1)", f"CALL ({a}, {b})", f"NOTHING {a} /* , */"]
        return rng.choice(forms)

    def byte(self):
        value = self.expression(self.rng.randrange(4))
        return self.rng.choice([f"({value}) & 0xFF", f"(uint8_t)({value})", f"(int8_t)(({value}) >> 8)", f"({value}) % 100", f"~0x{self.rng.randrange(256):X}"])

    def conditional(self, make):
        rng = self.rng
        name = rng.choice(self.switches)
        lines = [rng.choice([f"#ifdef {name}", f" # ifndef {name}", f"#if {self.expression(2, True)}", f"#if \\\n{self.expression(2, True)} // c"]), make()]
        for _ in range(rng.randrange(3)):
            lines += [f"#elif {self.expression(2, True)}", make()]
        return "\n".join(["", *lines, "#else", make(), "#endif", ""])

    def string(self, room):
        parts = [self.character() for _ in range(self.rng.randint(0, room))]
        return '"' + "".join(part + self.rng.choice(["", "", '" "']) for part in parts) + '"'

    def item(self, shape):
        if self.rng.random() < 0.15:
            return self.conditional(lambda: self.item(shape))
        if not shape:
            return self.byte()
        if len(shape) == 1 and self.rng.random() < 0.25:
            return "TEXT( a  +)" if shape[0] > 3 and self.rng.random() < 0.3 else self.string(shape[0])
        return self.braces(shape)

    def braces(self, shape):
        rng, items, at = self.rng, [], 0
        if rng.random() < 0.2:
            return "{ALL(%s)}" % ", ".join(self.byte() for _ in range(rng.randint(1, math.prod(shape))))
        for _ in range(rng.randint(1, shape[0])):
            designator = ""
            if at >= shape[0] or rng.random() < 0.25:
                first = rng.randrange(shape[0])
                at = rng.choice([first, first, rng.randrange(first, shape[0])])
                designator = f"[{first}] = " if at == first else f"[{first} ... {at}] = "
            items.append(designator + self.item(shape[1:]))
            at += 1
        if len(shape) > 1 and rng.random() < 0.3:
            items.append("".join(f"[{rng.randrange(length)}]" for length in shape) + " = " + self.byte())
        return "{" + ", ".join(items) + rng.choice(["", ","]) + "}"

    def add_array(self):
        rng, name = self.rng, f"a{len(self.arrays)}"
        switch = rng.choice(self.switches)
        self.lines += [f"#undef {switch}", rng.choice(["", f"#define {switch} ({rng.randrange(3)})"])]
        self.lines.append(self.conditional(lambda: f"#define M_{name} {self.number()} + {rng.choice(self.constants)}"))
        self.lines.append(f"enum {{ E_{name} = ({self.expression(1)}) & 1023, F_{name} }};")
        self.macros.append(f"M_{name}")
        self.constants += [f"E_{name}", f"F_{name}"]
        shape = [rng.randint(1, 5) for _ in range(rng.randint(1, 3))]
        lengths = [rng.choice([f"{length}", f"ADD({length - 1}, 1)"]) for length in shape]
        lengths[0] = rng.choice([lengths[0], ""])
        self.lines.append(f"static const {rng.choice(BYTE_TYPES)} {name}{''.join(f'[{length}]' for length in lengths)} = {self.braces(shape)};")
        self.arrays.append(name)

    def text(self):
        return "\n".join(self.lines) + "\n"
