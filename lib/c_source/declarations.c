/* Finds the arrays, constants, enums and typedefs among the declarations of a C file. */
#include <stdio.h>
#include <stdlib.h>

#include "c_source/initialiser.h"
#include "c_source/languages.h"
#include "c_source/preprocessor.h"

/* A macro that takes more work than this is not a size or a short string. */
enum { MOST_CONSTANT_TOKENS = 1000 };

struct reader {
    struct preprocessor preprocessor;
    struct expansion input;
    struct parser parser;
    struct symbols symbols;
    struct c_source *source;
    lcdkit_error *err;
};

/* What has been read of a declaration, up to its '='. */
struct declaration {
    struct token name;
    char words[sizeof(((struct c_array *)NULL)->declaration)];
    struct c_type base, type; /* before and after the name's own stars and dimensions */
    bool is_typedef, is_constant, has_dimensions;
    size_t branch;       /* that its dimensions stand in */
    size_t length_doubt; /* a branch that one of its lengths depends on, or 0 */
};

static size_t present_branch(const struct reader *reader)
{
    return reader->preprocessor.open[reader->preprocessor.depth].doubt;
}

static void refuse_for_doubt(const struct reader *reader, struct c_array *array, size_t number)
{
    const struct doubt *doubt = &reader->preprocessor.macros.doubts[number - 1];
    const int length = (int)min_size(doubt->name.length, 60);
    array->is_unreadable = false; /* this is the cause of any other fault */
    array->is_doubted = true;
    if (doubt->name.kind != TOKEN_WORD)
        c_array_refuse(array, doubt->line,
                       "this condition cannot be evaluated; change it to #if 1 or #if 0");
    else
        c_array_refuse(array, doubt->line,
                       "the data depends on %.*s, which this file does not define; add '#define "
                       "%.*s' with its value, or '#undef %.*s', at the top of the file",
                       length, doubt->name.text, length, doubt->name.text, length,
                       doubt->name.text);
}

static bool have_same_contents(const struct buffer *a, const struct buffer *b)
{
    return a->size == b->size && memcmp(buffer_string(a), buffer_string(b), a->size) == 0;
}

/* Branches may each declare the same array. That is harmless only if they agree. */
static void settle_twins(struct reader *reader, struct c_array *first, struct c_array *second)
{
    if (first->branch == second->branch)
        return;
    const bool differs = !have_same_contents(&first->bytes, &second->bytes) ||
                         !have_same_contents(&first->numbers, &second->numbers);
    first->has_other_twin |=
        first->members.size &&
        (differs || !have_same_contents(&first->member_texts, &second->member_texts));
    if (first->has_other_twin || (!first->is_unreadable && (second->is_unreadable || differs)))
        refuse_for_doubt(reader, first, second->branch ? second->branch : first->branch);
    c_array_free(second);
    reader->source->array_count--;
}

static bool read_array(struct reader *reader, const struct declaration *declaration, size_t branch)
{
    struct c_source *source = reader->source;
    struct scanner *scanner = reader->preprocessor.scanner;
    const struct macros *macros = &reader->preprocessor.macros;
    const struct c_type type = declaration->type;
    struct c_array *array = c_source_add_array(source, declaration->name, scanner, reader->err);
    if (!array)
        return false;
    memcpy(array->declaration, declaration->words, sizeof array->declaration);
    array->row_length = type.dimensions > 1 ? (int32_t)type.lengths[type.dimensions - 1] : 0;
    array->element_bits = type.bits;
    array->branch = branch;
    if (branch && macros->last_width) {
        const size_t home = macros->items[macros->last_width - 1].doubt;
        array->width_macro = home && !macros_is_past(macros, home) ? macros->last_width : 0;
    }
    reader->preprocessor.is_in_data = true;
    const bool is_closed = initialiser_read(&reader->parser, type, source, array);
    reader->preprocessor.is_in_data = false;
    const size_t doubt = macros->used_doubt ? macros->used_doubt : declaration->length_doubt;
    if (doubt)
        refuse_for_doubt(reader, array, doubt);
    if (macros->failed || (doubt && !is_closed && !c_array_check(array, reader->err)))
        return false;
    const size_t twin = name_table_find(&source->array_names, array->name, strlen(array->name));
    if (!c_source_end_array(source, scanner, is_closed, reader->err))
        return false;
    if (twin)
        settle_twins(reader, &source->arrays[twin - 1], array);
    return true;
}

static bool add_symbol(struct reader *reader, struct token name, struct symbol symbol)
{
    struct symbols *symbols = &reader->symbols;
    const size_t old = name_table_find(&symbols->names, name.text, name.length);
    if (old && !symbol.doubt && symbols->items[old - 1].value.number != symbol.value.number)
        symbol.doubt = present_branch(reader);
    struct symbol *items = list_grow(symbols->items, symbols->count, sizeof *items, reader->err);
    if (!items)
        return false;
    symbols->items = items;
    items[symbols->count++] = symbol;
    return name_table_set(&symbols->names, name.text, name.length, symbols->count, reader->err);
}

/* A number with a name may state a size, as a macro does. */
static bool add_number(struct reader *reader, struct token name, struct value value,
                       bool is_constant)
{
    struct symbol symbol = {.value = value, .doubt = reader->preprocessor.macros.used_doubt};
    if (is_constant && !add_symbol(reader, name, symbol))
        return false;
    if (value.fault || value.number != (int32_t)value.number)
        return true;
    const bool is_doubted =
        is_constant ? reader->symbols.items[reader->symbols.count - 1].doubt : symbol.doubt;
    struct c_macro macro = {.value = is_doubted ? 0 : (int32_t)value.number};
    token_spell(name, macro.name, sizeof macro.name);
    if (is_doubted)
        c_source_forget_macro(reader->source, macro.name);
    return c_source_add_macro(reader->source, &macro, reader->err);
}

static bool read_enum(struct reader *reader)
{
    struct parser *parser = &reader->parser;
    while (parser->token.kind == TOKEN_WORD || token_is(parser->token, ":"))
        parser_advance(parser);
    preprocessor_watch(&reader->preprocessor);
    if (!parser_accept(parser, "{"))
        return true;
    bool ok = true;
    for (struct value value = {0}; ok && parser->token.kind == TOKEN_WORD;) {
        const struct token name = parser->token;
        parser_advance(parser);
        if (parser_accept(parser, "="))
            value = expression_read(parser);
        ok = add_number(reader, name, value_as(value, (struct c_type){.bits = 32}), true);
        value.number = (int64_t)((uint64_t)value.number + 1);
        parser_accept(parser, ",");
    }
    return ok;
}

/* What follows `name =`: an array, a number, or something to pass over. */
static bool read_value(struct reader *reader, const struct declaration *declaration)
{
    struct parser *parser = &reader->parser;
    const size_t branch = present_branch(reader);
    preprocessor_watch(&reader->preprocessor);
    parser_accept(parser, "=");
    if (declaration->name.length == 0)
        return true;
    if (token_is(parser->token, "{") || parser->token.kind == TOKEN_STRING ||
        (declaration->has_dimensions && declaration->type.bits))
        return read_array(reader, declaration, branch);
    const struct value value = expression_read(parser);
    return declaration->has_dimensions ||
           add_number(reader, declaration->name,
                      declaration->type.bits ? value_as(value, declaration->type) : value,
                      declaration->is_constant);
}

static void read_dimensions(struct reader *reader, struct declaration *declaration)
{
    struct parser *parser = &reader->parser;
    struct c_type *type = &declaration->type;
    const struct c_type earlier = *type;
    const size_t branch = present_branch(reader);
    type->dimensions = 0;
    parser->open_brackets = 0; /* so that the closing bracket of a function ends its parameter */
    preprocessor_watch(&reader->preprocessor);
    while (parser_accept(parser, "[")) {
        const struct value length = expression_read(parser);
        if (reader->preprocessor.macros.used_doubt)
            declaration->length_doubt = reader->preprocessor.macros.used_doubt;
        if (type->dimensions < MOST_DIMENSIONS)
            type->lengths[type->dimensions++] =
                length.fault || length.number < 0 || length.number > INT32_MAX
                    ? 0
                    : (size_t)length.number;
        parser_accept(parser, "]");
    }
    for (size_t i = 0; i < declaration->base.dimensions && type->dimensions < MOST_DIMENSIONS; i++)
        type->lengths[type->dimensions++] = declaration->base.lengths[i];
    /* Each branch may have its own start of the declaration, as for PROGMEM. */
    if (declaration->has_dimensions && branch != declaration->branch &&
        memcmp(earlier.lengths, type->lengths, sizeof type->lengths) != 0)
        declaration->length_doubt = branch ? branch : declaration->branch;
    declaration->has_dimensions = true;
    declaration->branch = branch;
}

static void skip_brackets(struct parser *parser)
{
    const size_t outside = parser->open_brackets;
    parser_accept(parser, "(");
    while (parser->open_brackets > outside && parser->token.kind != TOKEN_END)
        parser_advance(parser);
}

/* The name is the last word before any dimension, apart from a macro that places the data. */
static void read_declared_word(struct reader *reader, struct declaration *declaration)
{
    const struct token word = reader->parser.token;
    const size_t used = strlen(declaration->words);
    parser_advance(&reader->parser);
    if (token_is_among(word, " __attribute__ alignas _Alignas ")) {
        skip_brackets(&reader->parser);
        return;
    }
    snprintf(declaration->words + used, sizeof declaration->words - used, "%.*s ",
             (int)min_size(word.length, 31), word.text);
    declaration->is_typedef |= token_is(word, "typedef");
    declaration->is_constant |= token_is_among(word, " const constexpr ");
    if (declaration->has_dimensions || token_is_among(word, " PROGMEM LCDKIT_FLASH const "))
        return;
    if (type_add_word(&declaration->base, word, &reader->symbols))
        declaration->type = declaration->base;
    declaration->name = word;
}

static bool read_sign(struct reader *reader, struct declaration *declaration)
{
    struct parser *parser = &reader->parser;
    const struct token sign = parser->token;
    bool ok = true;
    if (token_is(sign, "[")) {
        read_dimensions(reader, declaration);
    } else if (token_is(sign, "=") ||
               (token_is(sign, "{") && declaration->has_dimensions && declaration->type.bits)) {
        ok = read_value(reader, declaration);
        if (!token_is(parser->token, ","))
            *declaration = (struct declaration){0};
    } else {
        if (declaration->is_typedef && declaration->name.length && token_is_among(sign, " , ; "))
            ok = add_symbol(reader, declaration->name,
                            (struct symbol){.type = declaration->type, .is_type = true});
        declaration->type.is_pointer |= token_is(sign, "*");
        if (token_is_among(sign, " ; { } ") || (token_is(sign, ")") && !parser->open_brackets)) {
            *declaration = (struct declaration){0};
        } else if (token_is(sign, ",") && !(declaration->has_dimensions && parser->open_brackets)) {
            declaration->type = declaration->base;
            declaration->has_dimensions = false;
            declaration->length_doubt = 0;
        }
        parser_advance(parser);
    }
    return ok;
}

/* False if the macro is neither a number nor a short string. */
static bool evaluate_macro(struct reader *reader, const struct macro *macro, struct c_macro *result)
{
    struct macros *macros = &reader->preprocessor.macros;
    struct expansion input = {.macros = macros};
    struct parser parser = {.input = &input, .symbols = &reader->symbols};
    struct buffer text = {0};
    bool ok = true;
    macros->tokens_left = MOST_CONSTANT_TOKENS;
    macros->used_doubt = 0;
    expansion_push(&input, &macros->bodies, macro->first, macro->count);
    parser_advance(&parser);
    if (parser.token.kind == TOKEN_STRING) {
        for (; parser.token.kind == TOKEN_STRING; parser_advance(&parser))
            ok = ok && token_unquote(parser.token, false, &text) && text.size < sizeof result->text;
        memcpy(result->text, buffer_string(&text), ok ? text.size : 0);
    } else {
        const struct value value = expression_read(&parser);
        result->value = (int32_t)value.number;
        ok = !value.fault && value.number == result->value;
    }
    ok = ok && parser.token.kind == TOKEN_END && !macros->used_doubt && !macros->failed;
    macros->failed = false;
    expansion_free(&input);
    buffer_free(&text);
    return ok;
}

/* This comes last, since a macro may use one that is defined after it. */
static bool add_macros(struct reader *reader)
{
    const struct macros *macros = &reader->preprocessor.macros;
    for (size_t i = reader->preprocessor.preset_count; i < macros->count; i++) {
        const struct macro *macro = &macros->items[i];
        struct c_macro result = {0};
        token_spell(macro->name, result.name, sizeof result.name);
        if (macro->is_defined && !macro->is_function &&
            !macros_find(macros, macro->name)->dispute && evaluate_macro(reader, macro, &result) &&
            !c_source_add_macro(reader->source, &result, reader->err))
            return false;
    }
    return true;
}

static void add_branch_widths(struct reader *reader)
{
    const struct macros *macros = &reader->preprocessor.macros;
    for (size_t i = 0; !macros->has_several_widths && i < reader->source->array_count; i++) {
        struct c_array *array = &reader->source->arrays[i];
        struct c_macro width = {0};
        if (array->width_macro &&
            evaluate_macro(reader, &macros->items[array->width_macro - 1], &width))
            array->branch_width = width.value;
    }
}

static bool read_all(struct reader *reader)
{
    struct parser *parser = &reader->parser;
    struct declaration declaration = {0};
    parser_advance(parser);
    bool ok = (parser->token.kind != TOKEN_NUMBER && !token_is(parser->token, "{")) ||
              read_array(reader, &(struct declaration){.name = {"", .line = 1}}, 0);
    while (ok && parser->token.kind != TOKEN_END) {
        if (token_is(parser->token, "enum"))
            ok = read_enum(reader);
        else if (parser->token.kind == TOKEN_WORD || parser->token.kind == TOKEN_NUMBER)
            read_declared_word(reader, &declaration);
        else
            ok = read_sign(reader, &declaration);
    }
    if (!ok || reader->preprocessor.macros.failed)
        return false;
    add_branch_widths(reader);
    return add_macros(reader);
}

bool read_c_declarations(struct scanner *scanner, struct c_source *source, lcdkit_error *err)
{
    struct reader *reader = allocate(1, sizeof *reader, err);
    if (!reader)
        return false;
    struct preprocessor *preprocessor = &reader->preprocessor;
    reader->source = preprocessor->source = source;
    reader->err = preprocessor->macros.err = err;
    preprocessor->scanner = scanner;
    preprocessor->macros.tokens_left =
        MAX_EXPANDED_TOKENS + strlen(scanner->at) * MAX_EXPANDED_TOKENS_PER_BYTE;
    reader->input = (struct expansion){&preprocessor->macros, {0}, preprocessor_next, preprocessor};
    reader->parser = (struct parser){.input = &reader->input, .symbols = &reader->symbols};
    preprocessor_define_presets(preprocessor);
    const bool ok = read_all(reader);
    source->compound_line = reader->parser.compound_line;
    expansion_free(&reader->input);
    macros_free(&preprocessor->macros);
    name_table_free(&reader->symbols.names);
    free(reader->symbols.items);
    free(reader);
    return ok;
}
