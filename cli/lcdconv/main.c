#include "lcdconv/lcdconv.h"

int main(int argc, char **argv)
{
    static const struct command *const commands[] = {
        &image_command,    &font_command,   &text_command,  &strings_command, &screen_command,
        &firmware_command, &decode_command, &batch_command, &panels_command,  NULL};
    static const struct program program = {
        "lcdconv", "Turn pictures, fonts and text into the bytes of an LCD controller.", commands};
    return program_main(&program, argc, argv);
}
