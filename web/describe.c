/* What the page builds its controls from. */
#include "bridge.h"

#include "core/utf8.h"
#include "options/option_table.h"
#include "panel/catalogue.h"
#include "panel/controllers.h"
#include "panel/names.h"

extern const char bundled_licences[];

static void describe_options(const struct command *command, struct buffer *out)
{
    for (struct option_walk walk = {.groups = command->groups}; option_walk_next(&walk);) {
        const struct option *option = walk.option;
        if (!(option->traits & (FOR_COMMANDS | IS_PATH)))
            buffer_printf(out, "option\t%s\t%s\t%s\t%s\t%s\n", command->name, walk.title,
                          option->name, option->value ? option->value : "", option->help);
    }
}

static void offer_panel(const char *name, struct buffer *out)
{
    struct panel panel;
    lcdkit_error ignored;
    if (!panel_parse(name, &panel, &ignored))
        return;
    const bool has_cells = panel_can(&panel, SHOWS_ONLY_CELLS);
    buffer_printf(out, "panel\t%s\t%s\t%s\t%d\t%d\t%s\n", name, panel.module ? "module" : "chip",
                  panel.controller->name, has_cells ? panel.columns : panel.width,
                  has_cells ? panel.rows : panel.height, has_cells ? "characters" : "dots");
}

#define TARGET_WORD(name) #name,

static void describe_libraries(struct buffer *out)
{
    static const char *const words[] = {LIBRARY_TARGETS(TARGET_WORD)};
    for (int32_t i = 1; i < TARGET_COUNT; i++)
        buffer_printf(out, "library\t%s\t%s\t%s\n", words[i - 1],
                      target_is_foreign(target_at(i)) ? target_at(i)->name
                                                      : "lcdkit, with strings as text",
                      target_can(target_at(i), PRINTS_CELLS) ? "characters" : "dots");
}

/* A message may name an option that no command of the page has. */
static void describe_known_options(struct buffer *out)
{
    for (size_t i = 0; option_at(i); i++) {
        const char letter[] = {option_at(i)->letter, '\0'};
        buffer_printf(out, "known\t%s\t%s\n", option_at(i)->name, letter);
    }
}

void page_describe(void)
{
    /* Common sizes that are not the example of their controller. */
    static const char *const other_sizes[] = {"ssd1306:128x32", "hd44780:20x4"};
    struct buffer *out = begin_result();
    buffer_printf(out, "version\t%s\n", lcdkit_version());
    for (size_t i = 0; catalogue_module(i); i++)
        offer_panel(catalogue_module(i)->name, out);
    for (size_t i = 0; controller_at(i); i++)
        offer_panel(controller_at(i)->example, out);
    for (size_t i = 0; i < COUNT_OF(other_sizes); i++)
        offer_panel(other_sizes[i], out);
    describe_libraries(out);
    describe_known_options(out);
    for (const struct command *const *command = page_program.commands; *command; command++)
        describe_options(*command, out);
}

/* Each ROM with its characters at the codes that page.html tells the user to print. */
static void describe_roms(const struct panel *panel, struct buffer *out)
{
    enum { FIRST_TELLING_CODE = 0xF0, TELLING_CODES = 4 };
    for (enum rom_id id = ROM_A00; id < ROM_EXTERNAL; id++) {
        const struct rom *rom = rom_get(id);
        buffer_printf(out, "rom\t%s\t", rom_name(rom));
        for (int32_t i = 0; i < TELLING_CODES; i++)
            utf8_add(out, rom_character(rom, (uint8_t)(FIRST_TELLING_CODE + i)));
        buffer_printf(out, "\t%s\n", rom == panel->rom ? "usual" : "");
    }
}

void page_describe_panel(const char *name)
{
    struct buffer *out = begin_result();
    struct panel panel;
    lcdkit_error ignored;
    if (!panel_parse(name, &panel, &ignored))
        return;
    const bool has_cells = panel_can(&panel, SHOWS_ONLY_CELLS);
    buffer_printf(out, "panel\t%d\t%d\t%s\n", panel.width, panel.height,
                  has_cells ? "characters" : "dots");
    if (has_cells)
        describe_roms(&panel, out);
}

void page_licences(void)
{
    buffer_text(begin_result(), bundled_licences);
}
