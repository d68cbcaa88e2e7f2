#include "c_source/initialiser.h"

#include <stdio.h>

#include "c_source/structs.h"
#include "core/bounds.h"

enum { GFX_FONT_POINTERS = 2 };

/* The structs whose members are known without their header. */
static const struct known_struct {
    const char *type;
    size_t count, pointers; /* the pointers come first */
    const char *members[6];
} known_structs[] = {
    {"GFXglyph ", 6, 0, {"bitmapOffset", "width", "height", "xAdvance", "xOffset", "yOffset"}},
    {"GFXfont ", 5, GFX_FONT_POINTERS, {"bitmap", "glyph", "first", "last", "yAdvance"}},
};

struct layout {
    struct parser *parser;
    struct c_source *source;
    struct c_array *array;
    struct c_type type;
    const struct known_struct *known; /* or NULL; its members are the last dimension */
    /* The values in the whole, in one row, and so on down to 1. The first is 0 if it is open. */
    size_t spans[MOST_DIMENSIONS + 2];
    size_t levels; /* the place of that 1 */
    size_t depth;
    bool is_name_doubted; /* the name of the present member stands under an unknown condition */
};

static void blame(struct layout *layout, struct token culprit, const char *fault)
{
    c_array_refuse(layout->array, culprit.line, "'%.*s' %s", (int)min_size(culprit.length, 60),
                   culprit.text, fault);
}

/* Counts values that the file does not spell out, of which a few words can ask for any number. */
static bool may_fill(struct layout *layout, size_t count)
{
    const bool fits = count <= MAX_C_FILLED - layout->source->filled;
    if (fits)
        layout->source->filled += count;
    else
        c_array_refuse(layout->array, layout->parser->token.line,
                       "the arrays need more zeros than the limit of %d MiB", MAX_C_FILLED / MIB);
    return fits;
}

static bool reach(struct layout *layout, size_t count)
{
    struct c_array *array = layout->array;
    if (count <= array->bytes.size)
        return true;
    if (array->bytes.failed || !may_fill(layout, count - array->bytes.size - 1))
        return false;
    if (layout->type.bits != 8 && min_size(count, MAX_C_NUMBERS) > c_array_number_count(array))
        buffer_extend(&array->numbers,
                      min_size(count, MAX_C_NUMBERS) * sizeof(int32_t) - array->numbers.size);
    return buffer_extend(&array->bytes, count - array->bytes.size) != NULL;
}

static void put(struct layout *layout, size_t at, int64_t number, size_t line)
{
    struct c_array *array = layout->array;
    const int32_t kept = (int32_t)(uint32_t)number;
    if (!reach(layout, at + 1))
        return;
    array->bytes.data[at] = (uint8_t)number;
    if (at < c_array_number_count(array))
        memcpy(array->numbers.data + at * sizeof kept, &kept, sizeof kept);
    /* In an array of bytes, ~0xF0 is a byte too. */
    const bool is_byte = number <= UINT8_MAX && number >= (layout->type.bits == 8 ? -256 : -128);
    if (!is_byte && !array->bad_line)
        array->bad_line = line;
}

/* Braces set all of their part, also where a designator has been there before. */
static void clear(struct layout *layout, size_t at, size_t count)
{
    const size_t end = min_size(at + count, layout->array->bytes.size);
    if (at < end && may_fill(layout, end - at))
        for (; at < end; at++)
            put(layout, at, 0, 0);
}

/* Passes over the rest of a value that cannot be read. */
static void skip_value(struct parser *parser)
{
    for (size_t braces = 0; parser->token.kind != TOKEN_END && !token_is(parser->token, ";");
         parser_advance(parser)) {
        if (braces == 0 && (token_is(parser->token, "}") ||
                            (token_is(parser->token, ",") && parser->open_brackets == 0)))
            break;
        braces += token_is(parser->token, "{");
        braces -= token_is(parser->token, "}");
    }
    parser->open_brackets = 0;
}

static struct value read_number(struct layout *layout, size_t at)
{
    struct parser *parser = layout->parser;
    const size_t line = parser->token.line;
    const struct value value = expression_read(parser);
    const bool is_pointer = layout->type.is_pointer ||
                            (layout->known && at % layout->known->count < layout->known->pointers);
    if (value.fault && value.culprit.kind == TOKEN_INCLUDE)
        blame(layout, value.culprit, "is not followed; copy the text of that file into its place");
    else if (value.fault && !is_pointer)
        blame(layout, value.culprit, value.fault);
    if (value.fault)
        skip_value(parser);
    put(layout, at, value.number, line);
    return value;
}

/* Joins neighbouring strings, and returns their length. `room` is 0 if there is no limit. */
static size_t read_string(struct layout *layout, size_t at, size_t room)
{
    struct parser *parser = layout->parser;
    const struct token first = parser->token;
    struct buffer bytes = {0};
    for (; parser->token.kind == TOKEN_STRING; parser_advance(parser))
        if (!token_unquote(parser->token, false, &bytes))
            blame(layout, parser->token, "is not a closed string of bytes");
    if (room && bytes.size > room)
        blame(layout, first, "is longer than its array");
    clear(layout, at, room);
    for (size_t i = 0; i < bytes.size; i++)
        put(layout, at + i, bytes.data[i], first.line);
    const size_t size = bytes.size;
    layout->array->bytes.failed |= bytes.failed;
    buffer_free(&bytes);
    return size;
}

/* Where the next value of a list goes. */
struct place {
    size_t at, level;
    size_t repeats; /* further copies, for GNU C's [first ... last] */
};

static size_t read_index(struct layout *layout, size_t level)
{
    struct parser *parser = layout->parser;
    const struct token first = parser->token;
    if (layout->known && level + 1 == layout->levels) {
        parser_advance(parser);
        for (size_t i = 0; i < layout->known->count; i++)
            if (token_is(first, layout->known->members[i]))
                return i;
        blame(layout, first, "is not a member of this struct");
        return 0;
    }
    const struct value index = expression_read(parser);
    const size_t count = (layout->spans[level] ? layout->spans[level] : (size_t)MAX_C_FILLED) /
                         layout->spans[level + 1];
    if (!index.fault && index.number >= 0 && (uint64_t)index.number < count)
        return (size_t)index.number;
    blame(layout, index.fault ? index.culprit : first,
          index.fault ? index.fault : "is not an index of this array");
    return 0;
}

static struct place read_place(struct layout *layout, size_t level, size_t next)
{
    struct parser *parser = layout->parser;
    struct place place = {.level = level};
    while (place.level < layout->levels && !place.repeats &&
           (parser_accept(parser, "[") || parser_accept(parser, "."))) {
        const size_t first = read_index(layout, place.level);
        const size_t last = parser_accept(parser, "...") ? read_index(layout, place.level) : first;
        parser_accept(parser, "]");
        place.at += first * layout->spans[++place.level];
        place.repeats = last > first ? last - first : 0;
    }
    if (place.level > level) {
        parser_accept(parser, "=");
        return place;
    }
    place = (struct place){next, min_size(level + 1, layout->levels), 0};
    while (place.level < layout->levels && next % layout->spans[place.level])
        place.level++;
    return place;
}

static void repeat(struct layout *layout, size_t at, size_t count, size_t copies)
{
    const struct c_array *array = layout->array;
    if (copies && may_fill(layout, count * copies))
        for (size_t i = at; i < at + count * copies; i++)
            put(layout, i + count,
                layout->type.bits == 8 ? c_array_byte(array, i) : c_array_number(array, i), 0);
}

static bool at_list_end(const struct parser *parser)
{
    return parser->token.kind == TOKEN_END || token_is(parser->token, "}") ||
           token_is(parser->token, ";");
}

static void end_value(struct layout *layout)
{
    struct parser *parser = layout->parser;
    if (parser_accept(parser, ",") || at_list_end(parser))
        return;
    blame(layout, parser->token, "is not expected here; is a comma missing?");
    skip_value(parser);
    parser_accept(parser, ",");
}

/* A string that is a whole array has a NUL after it, which is seldom meant as data. */
static void read_whole_string(struct layout *layout)
{
    const size_t length = layout->levels ? layout->spans[0] : 0;
    const size_t size = read_string(layout, 0, length);
    layout->array->ends_in_nul = length == 0 || length == size + 1;
}

/* NOLINTBEGIN(misc-no-recursion): braces nest, to at most MAX_C_NESTING levels. */
static bool read_list(struct layout *layout, size_t level, size_t start)
{
    struct parser *parser = layout->parser;
    const size_t span = layout->spans[level];
    clear(layout, start, span);
    layout->depth++;
    for (size_t next = 0; !at_list_end(parser); end_value(layout)) {
        const struct place place = read_place(layout, level, next);
        const size_t at = start + place.at, row = layout->spans[layout->levels - 1];
        const bool is_text = parser->token.kind == TOKEN_STRING && !layout->type.is_pointer;
        size_t count = 1;
        if (span && place.at >= span)
            blame(layout, parser->token, "is past the end of its array or row");
        if (layout->depth < MAX_C_NESTING && parser_accept(parser, "{")) {
            count = layout->spans[place.level];
            if (!read_list(layout, place.level, at))
                return false;
        } else if (is_text && layout->levels == 1 && at == 0) {
            read_whole_string(layout);
            count = span ? span : layout->array->bytes.size;
        } else if (is_text && row && at % row == 0) {
            read_string(layout, at, row);
            reach(layout, at + row);
            count = row;
        } else {
            read_number(layout, at);
        }
        repeat(layout, at, count, place.repeats);
        next = place.at + count * (place.repeats + 1);
    }
    layout->depth--;
    if (level > 0)
        reach(layout, start + span);
    return parser_accept(parser, "}");
}

/* Reads `.header.w =` and the like into `path`, and returns whether it was there. */
static bool read_member_name(struct parser *parser, char *path)
{
    if (!token_is(parser->token, "."))
        return false;
    while (parser_accept(parser, ".")) {
        const size_t used = strlen(path);
        snprintf(path + used, MEMBER_PATH_SIZE - used, "%s%.*s", used ? "." : "",
                 (int)parser->token.length, parser->token.text);
        if (parser->token.kind == TOKEN_WORD)
            parser_advance(parser);
    }
    parser_accept(parser, "=");
    return true;
}

/* `position` is SIZE_MAX after a member with a name, whose own position is not known. */
static void add_position(char *path, size_t position)
{
    const size_t used = strlen(path);
    if (position == SIZE_MAX)
        snprintf(path + used, MEMBER_PATH_SIZE - used, "%s?", used ? "." : "");
    else
        snprintf(path + used, MEMBER_PATH_SIZE - used, "%s%zu", used ? "." : "", position);
}

/* A value that has no braces. It is kept as a member too, unless the list is bare. */
static void read_member(struct layout *layout, size_t at, const char *path)
{
    struct parser *parser = layout->parser;
    struct macros *macros = parser->input->macros;
    const size_t earlier_doubt = macros->used_doubt;
    struct buffer text = {0};
    struct value value = {.fault = ""};
    macros->used_doubt = 0;
    parser->spelling = *layout->array->name ? &text : NULL;
    if (parser->token.kind == TOKEN_STRING)
        read_string(layout, at, 0);
    else
        value = read_number(layout, at);
    parser->spelling = NULL;
    const bool is_number = !value.fault && value.number == (int32_t)value.number;
    const struct c_member member = {.number = is_number ? (int32_t)value.number : 0,
                                    .is_doubted = macros->used_doubt || layout->is_name_doubted};
    if (*layout->array->name)
        c_struct_add(layout->source, layout->array, member, *path ? path : "?",
                     is_number   ? NULL
                     : text.size ? buffer_string(&text)
                                 : " ");
    layout->array->members.failed |= text.failed;
    macros->used_doubt = macros->used_doubt ? macros->used_doubt : earlier_doubt;
    buffer_free(&text);
}

/* Adds the next value's own step to `path`, and returns the position of the value after it. */
static size_t read_step(struct layout *layout, char *path, size_t position, bool has_rows)
{
    struct macros *macros = layout->parser->input->macros;
    const struct token first = layout->parser->token;
    const size_t earlier_doubt = macros->used_doubt;
    macros->used_doubt = 0;
    const bool has_name = read_member_name(layout->parser, path);
    layout->is_name_doubted = macros->used_doubt != 0;
    macros->used_doubt = macros->used_doubt ? macros->used_doubt : earlier_doubt;
    if (has_name)
        blame(layout, first, "names a member of a struct whose order is not known");
    else if (!has_rows)
        add_position(path, position);
    return has_name || position == SIZE_MAX ? SIZE_MAX : position + 1;
}

/* For a type whose shape is not known: its values, in the order of the file. */
static bool read_in_order(struct layout *layout, const char *outer_path, bool is_bare)
{
    struct parser *parser = layout->parser;
    struct c_array *array = layout->array;
    const bool has_rows = layout->depth++ < layout->type.dimensions;
    for (size_t row = SIZE_MAX, position = 0; !at_list_end(parser);) {
        const struct token first = parser->token;
        const size_t at = array->bytes.size;
        char path[MEMBER_PATH_SIZE];
        snprintf(path, sizeof path, "%s", outer_path);
        position = read_step(layout, path, position, has_rows);
        if (layout->depth < MAX_C_NESTING && parser_accept(parser, "{")) {
            if (!read_in_order(layout, path, false))
                return false;
            if (has_rows && row != SIZE_MAX && row != array->bytes.size - at)
                blame(layout, first,
                      "begins a row of another length, and the full length is not known; write "
                      "out the zeros of the short rows");
            row = array->bytes.size - at;
        } else {
            read_member(layout, at, path);
        }
        /* Numbers that were pasted may have only spaces between them. */
        if (*array->name || parser->token.kind != TOKEN_NUMBER)
            end_value(layout);
    }
    array->struct_count += --layout->depth == layout->type.dimensions;
    return parser_accept(parser, "}") || is_bare;
}
/* NOLINTEND(misc-no-recursion) */

/* False if the length of a row is not known. */
static bool find_spans(struct layout *layout)
{
    const struct c_type *type = &layout->type;
    layout->levels = type->dimensions + (layout->known != NULL);
    layout->spans[layout->levels] = 1;
    for (size_t i = layout->levels; i-- > 0;) {
        const size_t length =
            layout->known && i == type->dimensions ? layout->known->count : type->lengths[i];
        const uint64_t span = (uint64_t)layout->spans[i + 1] * length;
        layout->spans[i] = span > MAX_C_FILLED ? (size_t)MAX_C_FILLED * 2 : (size_t)span;
    }
    return layout->levels > 0 && layout->spans[1] > 0;
}

/* Whether its values name other arrays, as those of a font's struct do. */
static bool names_arrays(const struct layout *layout)
{
    const char *at = buffer_string(&layout->array->references);
    for (size_t length; *at; at += length + 2) {
        length = strcspn(at + 1, " ");
        if (name_table_find(&layout->source->array_names, at + 1, length))
            return true;
    }
    return false;
}

bool initialiser_read(struct parser *parser, struct c_type type, struct c_source *source,
                      struct c_array *array)
{
    struct layout layout = {parser, source, array, .type = type};
    for (size_t i = 0; i < COUNT_OF(known_structs); i++)
        if (!type.is_pointer && strstr(array->declaration, known_structs[i].type))
            layout.known = &known_structs[i];
    const bool has_shape = find_spans(&layout), is_string = parser->token.kind == TOKEN_STRING;
    bool is_closed = true, is_filled = has_shape;
    parser->words = &array->references;
    parser->open_brackets = 0;
    if (is_string) {
        read_whole_string(&layout);
        if (!at_list_end(parser) && !token_is_among(parser->token, " , ) "))
            blame(&layout, parser->token, "is not expected after a string");
    } else if (!*array->name) {
        is_closed = read_in_order(&layout, "", true);
    } else if (!parser_accept(parser, "{")) {
        blame(&layout, parser->token, "is not a list in braces; copy the list into its place");
    } else {
        /* The elements of an unknown type are structs if they have braces of their own. */
        is_filled &=
            type.bits || layout.known || type.dimensions > 1 || !token_is(parser->token, "{");
        is_closed = is_filled ? read_list(&layout, 0, 0) : read_in_order(&layout, "", false);
    }
    if (is_filled && !array->ends_in_nul) {
        const size_t row = layout.spans[1], rows = (array->bytes.size + row - 1) / row;
        reach(&layout, layout.spans[0] ? layout.spans[0] : rows * row);
    }
    parser->words = NULL;
    array->is_table = !is_string && (type.is_pointer || (!type.bits && names_arrays(&layout)));
    if (array->is_table && !array->bad_line)
        array->bad_line = array->line;
    return is_closed;
}
