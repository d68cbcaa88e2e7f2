#include <stdio.h>

#include <lcdkit/lcdkit.h>

#include "panel/catalogue.h"
#include "panel/controllers.h"
#include "panel/names.h"

static void add_row(struct buffer *out, const char *name, const char *chips, const char *size,
                    const char *glass)
{
    buffer_printf(out, "%-22s%-14s%-9s%s\n", name, chips, size, glass);
}

lcdkit_status lcdkit_panels_describe(char **text, lcdkit_error *err)
{
    struct buffer out = {0};
    add_row(&out, "NAME", "CONTROLLER", "SIZE", "GLASS");
    const struct module *module;
    struct panel panel;
    for (size_t i = 0; (module = catalogue_module(i)) && panel_parse(module->name, &panel, err);
         i++) {
        char name[64], size[32];
        snprintf(name, sizeof name, "%s%s%s", module->name, module->other_name ? ", " : "",
                 module->other_name ? module->other_name : "");
        snprintf(size, sizeof size, "%dx%d", panel.columns ? panel.columns : panel.width,
                 panel.columns ? panel.rows : panel.height);
        add_row(&out, name, module->chips, size, module->glass->description);
    }
    buffer_text(&out,
                "\nFull part numbers work too. Name any other module by controller and size:\n\n");
    const struct controller *controller;
    for (size_t i = 0; (controller = controller_at(i)); i++)
        buffer_printf(&out, "  %-17s%s%s\n", controller->example,
                      controller->keys ? "keys: " : "for lcdconv only",
                      controller->keys ? controller->keys : "");
    buffer_text(
        &out, "\nKeys follow any name, as in -p wh2004a,rom=a00. The SSD1306 and the controllers\n"
              "after it need no size. 1602, lcd2004, 16x2 and wh1602b name HD44780 modules.\n"
              "A graphic panel that is mounted on its side or upside down takes the key\n"
              "rotate=90|180|270, which turns everything clockwise.\n");
    return status_of(buffer_release(&out, text, err), err);
}
