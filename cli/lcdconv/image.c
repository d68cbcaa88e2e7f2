#include "lcdconv/lcdconv.h"

const struct command image_command = {
    .name = "image",
    .usage = "FILE...",
    .summary = "Convert pictures: PNG, SVG, WebP, ICO, JPEG, GIF, BMP and others.",
    .examples = {"-p wg12232a logo.png -o logo.h", "-p wg128128a --invert photo.jpg -o preview.png",
                 "--for u8g2 --tile 16x16 spinner.png -o spinner.h"},
    .groups = PICTURE_GROUPS,
    .operands = OPERANDS_PATHS,
    .convert = convert_pictures,
    .run = run_conversion,
};
