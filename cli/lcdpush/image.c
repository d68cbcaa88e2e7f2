#include "lcdpush/lcdpush.h"

const struct command image_command = {
    .name = "image",
    .usage = "FILE...",
    .summary = "Show a picture, an animation or a slide show.",
    .examples = {"-p wg12232a -d sim logo.png", "-p wg12232a logo.png --watch",
                 "-p wg128128a --invert --delay 0.5 photo.jpg logo.png"},
    .groups = CONNECTION_GROUPS | GROUP_PICTURE | GROUP_PLAY | GROUP_WATCH,
    .operands = OPERANDS_PATHS,
    .convert = convert_pictures,
    .run = run_showing,
};
