/* Finds the bytes and the numbers that a MicroPython module assigns to names. */
#include "c_source/expression.h"
#include "c_source/languages.h"
#include "core/bounds.h"

static struct token next_token(void *scanner)
{
    return token_read(scanner, false);
}

static bool is_quoted(struct token token)
{
    return token.kind == TOKEN_STRING || token.kind == TOKEN_CHARACTER;
}

static bool at_bytes_literal(const struct parser *parser)
{
    return token_is(parser->token, "b") &&
           (parser->token.text[1] == '"' || parser->token.text[1] == '\'');
}

static void read_number(struct parser *parser, struct c_array *array)
{
    const struct token first = parser->token;
    const struct value value = expression_read(parser);
    if (value.fault)
        c_array_refuse(array, first.line, "only numbers and bytes literals can be read");
    else if ((value.number < INT8_MIN || value.number > UINT8_MAX) && !array->bad_line)
        array->bad_line = first.line;
    array->is_table |= value.fault && first.kind == TOKEN_WORD;
    const int32_t number = (int32_t)(uint32_t)value.number;
    if (c_array_number_count(array) == array->bytes.size && array->bytes.size < MAX_C_NUMBERS)
        buffer_add(&array->numbers, &number, sizeof number);
    buffer_byte(&array->bytes, (uint8_t)value.number);
    if (parser->token.text == first.text)
        parser_advance(parser);
}

/* Returns whether its brackets closed. */
static bool read_bytes(struct parser *parser, struct c_array *array)
{
    size_t depth = 0;
    do {
        if (at_bytes_literal(parser))
            parser_advance(parser);
        if (is_quoted(parser->token)) {
            if (!token_unquote(parser->token, true, &array->bytes))
                c_array_refuse(array, parser->token.line, "a bytes literal is damaged");
            parser_advance(parser);
        } else if (token_is_among(parser->token, " ( [ ) ] , ")) {
            depth += token_is_among(parser->token, " ( [ ");
            depth -= token_is_among(parser->token, " ) ] ");
            parser_advance(parser);
        } else {
            read_number(parser, array);
        }
    } while (parser->token.kind != TOKEN_END && (depth > 0 || at_bytes_literal(parser)));
    if (token_is_among(parser->token, " + * "))
        c_array_refuse(array, parser->token.line, "only numbers and bytes literals can be read");
    return depth == 0;
}

static bool read_value(struct parser *parser, struct token name, struct c_source *source,
                       lcdkit_error *err)
{
    struct scanner *scanner = parser->input->context;
    if (token_is_among(parser->token, " bytes bytearray memoryview "))
        parser_advance(parser);
    if (at_bytes_literal(parser) || token_is_among(parser->token, " ( [ ")) {
        struct c_array *array = c_source_add_array(source, name, scanner, err);
        return array && c_source_end_array(source, scanner, read_bytes(parser, array), err);
    }
    parser_accept(parser, "const");
    if (parser->token.kind != TOKEN_NUMBER && !token_is(parser->token, "("))
        return true;
    const struct value value = expression_read(parser);
    struct c_macro macro = {.value = (int32_t)value.number};
    token_spell(name, macro.name, sizeof macro.name);
    return value.fault || value.number != macro.value || c_source_add_macro(source, &macro, err);
}

bool read_python_assignments(struct scanner *scanner, struct c_source *source, lcdkit_error *err)
{
    struct macros none = {.err = err};
    struct expansion input = {&none, {0}, next_token, scanner};
    struct parser parser = {.input = &input, .symbols = &(struct symbols){0}};
    bool ok = true;
    for (parser_advance(&parser); ok && parser.token.kind != TOKEN_END;) {
        const struct token name = parser.token;
        parser_advance(&parser);
        if (name.kind == TOKEN_WORD && parser_accept(&parser, "="))
            ok = read_value(&parser, name, source, err);
    }
    return ok;
}
