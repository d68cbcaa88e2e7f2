#include "emit/py_start.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "emit/sketch.h"

/* An import of one of these would not find the generated module, or another import would. */
static const char other_modules[] =
    "array|binascii|bluetooth|boot|builtins|cmath|collections|errno|esp|esp32|framebuf|gc|hashlib|"
    "heapq|io|json|lcd_api|machine|machine_i2c_lcd|main|math|micropython|network|os|platform|"
    "random|re|rp2|select|sh1106|socket|ssd1306|ssl|struct|sys|time|uctypes|writer";
/* identifier_is_python_keyword() knows only those that C lacks. */
static const char shared_keywords[] =
    "and|assert|break|class|continue|else|for|if|not|or|return|try|while|yield";

static bool can_import(const char *name)
{
    int32_t index;
    lcdkit_error ignored;
    return !identifier_is_python_keyword(name) &&
           !parse_choice(name, other_modules, &index, &ignored) &&
           !parse_choice(name, shared_keywords, &index, &ignored);
}

/* The name of the output without its extension, if that is a name in Python. */
static struct c_name module_name(const struct emit_job *job)
{
    const char *base = job->path ? path_base(job->path) : "";
    size_t length = 0;
    while (is_word_character(base[length]))
        length++;
    struct c_name name;
    if (length > 0 && !is_digit(*base) && strcmp(base + length, ".py") == 0)
        snprintf(name.text, sizeof name.text, "%.*s", (int)length, base);
    else
        snprintf(name.text, sizeof name.text, "%s", job->default_name);
    return name;
}

void py_add_import(const struct emit_job *job, const char *alias, struct buffer *call)
{
    const struct c_name name = module_name(job);
    const char *prefix = can_import(name.text) ? "" : "my_";
    lines_add(call, "", "# Copy the generated module to the board as ");
    buffer_printf(call, "%s%s.py%s.\nimport %s%s as %s", prefix, name.text,
                  *prefix ? ", since its own name is taken" : "", prefix, name.text, alias);
}

static const char start_i2c[] = "from machine import Pin, SoftI2C\n"
                                "i2c = SoftI2C(scl=Pin(5), sda=Pin(4))  # Give your pins here.";

static bool is_usual_ssd1306(const struct panel *panel)
{
    static const char *const names[] = {"ssd1306:128x64", "ssd1306:128x32", "ssd1306:72x40",
                                        "ssd1306:64x48", "ssd1306:64x32"};
    bool is_found = false;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        is_found |= panel_is_like(panel, names[i]);
    return is_found;
}

static void add_console(int32_t width, int32_t height, struct buffer *call)
{
    buffer_printf(
        call,
        "\n# lcdkit knows no MicroPython driver for this panel, so this class prints the dots\n"
        "# on the console. Put your driver in its place.\n"
        "class Console(framebuf.FrameBuffer):\n"
        "    width, height = %d, %d\n"
        "    def show(self):\n"
        "        for y in range(self.height):\n"
        "            print(\"\".join(\".#\"[self.pixel(x, y)] for x in range(self.width)))\n"
        "display = Console(bytearray(%d), %d, %d, framebuf.MONO_VLSB)",
        width, height, width * divide_up(height, 8), width, height);
}

void py_start_dots(const struct panel *panel, struct buffer *call)
{
    const struct panel module =
        panel ? panel_unturned(panel) : (struct panel){.width = 128, .height = 64};
    if (!panel || is_usual_ssd1306(panel)) {
        lines_add(call, "", "from ssd1306 import SSD1306_I2C  # mpremote mip install ssd1306");
        lines_add(call, "", start_i2c);
        buffer_printf(call, "\ndisplay = SSD1306_I2C(%d, %d, i2c, addr=0x3C)", module.width,
                      module.height);
    } else if (panel_is_like(panel, "sh1106:128x64")) {
        lines_add(call, "", "from sh1106 import SH1106_I2C  # It is part of robert-hh/SH1106.");
        lines_add(call, "", start_i2c);
        lines_add(call, "",
                  "display = SH1106_I2C(128, 64, i2c, addr=0x3C, rotate=180)  # This is upright.");
    } else {
        add_console(module.width, module.height, call);
    }
}

void py_start_cells(const struct panel *panel, struct buffer *call)
{
    const bool is_known = panel_can(panel, SHOWS_ONLY_CELLS);
    const int32_t halves = is_known && panel->split ? 2 : 1;
    lines_add(call, "",
              "from machine_i2c_lcd import I2cLcd  # It and lcd_api are part of python_lcd.");
    lines_add(call, "", start_i2c);
    if (halves == 2)
        lines_add(call, "", "# The one row of this module is wired as two.");
    if (is_known && panel->chips > 1)
        lines_add(call, "",
                  "# I2cLcd drives one HD44780, and this module has two. Use another driver.");
    buffer_printf(call,
                  "\nlcd = I2cLcd(i2c, 0x27, %d, %d)  # Some backpacks have the address 0x3F.",
                  is_known ? panel->rows * halves : 2, is_known ? panel->columns / halves : 16);
}
