#include "lcdconv/lcdconv.h"

const struct command text_command = {
    .name = "text",
    .usage = "[TEXT...]",
    .summary = "Lay out text as dots, or as ROM codes and CGRAM glyphs.",
    .examples = {"text -p wh2004a 'Привет, мир! 21°C' -o hello.h",
                 "text -p wg12232a --font DejaVuSans.ttf --px 14 -f term Ready",
                 "text -p hd44780:16x2 --glyph heart=heart.png 'I {heart} LCDs'"},
    .groups = TEXT_GROUPS,
    .operands = OPERANDS_TEXT,
    .convert = convert_text,
    .run = run_conversion,
};
