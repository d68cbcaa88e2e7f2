#include "lcdpush/lcdpush.h"
#include "lcdpush/signals.h"

int main(int argc, char **argv)
{
    static const struct command *const commands[] = {&image_command,
                                                     &text_command,
                                                     &stream_command,
                                                     &screen_command,
                                                     &serve_command,
                                                     &doctor_command,
                                                     &batch_command,
                                                     &clear_command,
                                                     &off_command,
                                                     &pattern_command,
                                                     &wiring_command,
                                                     &list_command,
                                                     NULL};
    static const struct program program = {
        "lcdpush", "Show pictures and text on an LCD, through FTDI, Linux I2C or the simulator.",
        commands};
    const int status = program_main(&program, argc, argv);
    signals_deliver();
    return status;
}
