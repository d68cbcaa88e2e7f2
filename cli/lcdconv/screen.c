#include "lcdconv/lcdconv.h"

const struct command screen_command = {
    .name = "screen",
    .usage = "FILE",
    .summary = "Preview a screen file, or compile it to C; see lcdscreen(5).",
    .examples = {"screen ui.lcd -o ui.png", "screen ui.lcd --set temp=-3.5 -f term",
                 "screen ui.lcd --strict -o ui.h"},
    .groups = SCREEN_GROUPS,
    .operands = OPERAND_PATH,
    .yields_to_pictures = true,
    .convert = convert_screen,
    .run = run_conversion,
};
