#include "emit/sketch_names.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "emit/embed.h"
#include "emit/identifier.h"

/* The functions, objects and types of Arduino.h and Wire.h that could be the name of a picture. */
static const char arduino_names[] =
    "setup loop init yield delay millis micros tone map random byte boolean Serial Wire SPI "
    "String Print Stream Server Client acos asin atan atan2 cbrt ceil cos cosh exp fabs floor fma "
    "fmax fmin fmod hypot log log10 pow sin sinh sqrt square tan tanh trunc abort div exit free "
    "labs malloc rand srand system getenv gets puts printf remove rename rewind scanf ffs strlen";

static bool is_taken(struct taken_names taken, const char *name)
{
    if (taken.has_firmware_library && starts_with_word(name, "lcd_"))
        for (const struct embedded_file *file = embedded_files; file->name; file++)
            if (has_word((const char *)file->text, name))
                return true;
    return has_word(arduino_names, name) || (taken.words && has_word(taken.words, name));
}

static bool is_macro(const char *header, const char *name)
{
    char line[sizeof(struct c_name) + 16];
    snprintf(line, sizeof line, "#define %s", name);
    return has_word(header, line);
}

enum clash sketch_find_clash(struct taken_names taken, struct written_header header)
{
    const struct names *names = header.names;
    enum clash clash = CLASHES_NOT;
    for (size_t i = 0; i < names->count && clash != CLASHES_IN_MACROS; i++) {
        const char *name = names_defined_at(names, i);
        if (name && is_taken(taken, name))
            clash = is_macro(header.text, name) ? CLASHES_IN_MACROS : CLASHES_IN_DATA;
    }
    return clash;
}

static bool begins_a_name(const struct names *names, const char *prefix)
{
    for (size_t i = 0; i < names->count; i++)
        if (names_defined_at(names, i) && starts_with_word(names_defined_at(names, i), prefix))
            return true;
    return false;
}

struct c_name sketch_choose_prefix(const struct names *names)
{
    struct c_name prefix = {"my_"};
    for (int32_t number = 2; begins_a_name(names, prefix.text); number++)
        snprintf(prefix.text, sizeof prefix.text, "my%d_", number);
    return prefix;
}

/* A macro that a library defines too is kept as a constant, and then makes way. */
static void add_renamed_macro(struct taken_names taken, const char *name, const char *prefix,
                              struct buffer *out)
{
    const bool makes_way = is_taken(taken, name);
    buffer_text(out, makes_way ? "static const int " : "#define ");
    add_capitals(out, prefix);
    if (makes_way)
        buffer_printf(out, "%s = %s;\n#undef %s\n", name, name, name);
    else
        buffer_printf(out, "%s %s\n", name, name);
}

void sketch_add_renamed(struct taken_names taken, struct written_header header, const char *prefix,
                        struct buffer *out)
{
    const struct names *names = header.names;
    buffer_printf(
        out,
        "// A library has some names of this header too, so here they all begin with %s.\n"
        "// With another --name, the sketch needs none of this.\n",
        prefix);
    for (size_t i = 0; i < names->count; i++) {
        const char *name = names_defined_at(names, i);
        if (name && !is_macro(header.text, name))
            buffer_printf(out, "#define %s %s%s\n", name, prefix, name);
    }
    buffer_printf(out, "#include \"%s\"\n", header.file_name);
    for (size_t i = 0; i < names->count; i++) {
        const char *name = names_defined_at(names, i);
        if (name && is_macro(header.text, name))
            add_renamed_macro(taken, name, prefix, out);
        else if (name)
            buffer_printf(out, "#undef %s\n", name);
    }
}
