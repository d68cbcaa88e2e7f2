#include "lcdpush/lcdpush.h"

const struct command text_command = {
    .name = "text",
    .usage = "[TEXT...]",
    .summary = "Show text.",
    .examples = {"text -p wh2004a 'Привет, мир! 21°C'",
                 "text -p wg12232a --font DejaVuSans.ttf --px 20 --align center Ready",
                 "text -p hd44780:16x2 --no-wrap --scroll 'Too long for one line'"},
    .groups = CONNECTION_GROUPS | GROUP_TEXT | GROUP_FONT | GROUP_PLAY | GROUP_WATCH,
    .operands = OPERANDS_TEXT,
    .convert = convert_text,
    .run = run_showing,
};
