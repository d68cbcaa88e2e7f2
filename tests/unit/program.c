/* The whole program that the page shows. The tests of commands run the sketches and the main.py. */
#include "convert/program.h"

#include "support/session.h"

static struct buffer program_of(const char *panel, const char *library, const char *name,
                                enum format format)
{
    lcdkit_error err;
    lcdkit_options *options;
    lcdkit_asset *asset;
    struct buffer program = {0};
    assert_ok(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    assert_ok(lcdkit_options_set(options, "panel", panel, &err) == LCDKIT_OK);
    assert_ok(lcdkit_options_set(options, "for", library, &err) == LCDKIT_OK);
    assert_ok(lcdkit_options_set(options, "name", name, &err) == LCDKIT_OK);
    assert_ok(lcdkit_asset_from_text(options, "Hi", &asset, &err) == LCDKIT_OK);
    assert_ok(
        asset_add_program(asset, format == FORMAT_PY ? "hi.py" : "hi.h", format, &program, &err));
    lcdkit_asset_free(asset);
    lcdkit_options_free(options);
    return program;
}

static void assert_holds(struct buffer program, const char *start, const char *part)
{
    const char *text = buffer_string(&program);
    cr_assert(strncmp(text, start, strlen(start)) == 0 && strstr(text, part), "%s", text);
    buffer_free(&program);
}

Test(program, it_is_the_sketch_where_there_is_one)
{
    assert_holds(program_of("ssd1306", "gfx", "hi", FORMAT_C), "/*\n * An Arduino sketch",
                 "\nAdafruit_SSD1306 display(");
}

Test(program, it_is_a_function_for_lvgl_whose_name_yields)
{
    assert_holds(program_of("ssd1306", "lvgl", "hi", FORMAT_C),
                 "#include \"hi.h\"\n\nvoid drawScreen(void)\n{\n", "(image, &hi);\n}\n");
    assert_holds(program_of("ssd1306", "lvgl", "drawScreen", FORMAT_C), "#include",
                 "void drawScreen2(void)");
}

Test(program, it_says_why_it_is_no_sketch)
{
    assert_holds(program_of("st7920:128x64", "none", "hi", FORMAT_C),
                 "// This is not a whole sketch",
                 "#include \"lcd.h\"\n#include \"hi.h\"\n\nvoid drawScreen(void)");
}

Test(program, it_is_a_main_file_for_micropython)
{
    assert_holds(program_of("ssd1306", "none", "hi", FORMAT_PY), "import framebuf\n",
                 "\nimport hi as art\n");
}
