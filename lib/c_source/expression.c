#include "c_source/expression.h"

#include "core/bounds.h"
#include "core/parse.h"

enum { MOST_WORD_BYTES = 2048 };

void parser_advance(struct parser *parser)
{
    const struct token token = parser->token;
    if (token.kind == TOKEN_WORD && parser->words && parser->words->size < MOST_WORD_BYTES)
        buffer_printf(parser->words, " %.*s ", (int)token.length, token.text);
    if (parser->spelling && parser->spelling->size < MOST_WORD_BYTES)
        buffer_printf(parser->spelling, " %.*s ", (int)token.length, token.text);
    parser->open_brackets += token_is(token, "(");
    parser->open_brackets -= parser->open_brackets && token_is(token, ")");
    parser->token = expansion_next(parser->input);
    if (token_is(token, "("))
        parser->may_be_cast = token_is_among(parser->previous, " = , ( { & ? : return ");
    if (token_is(parser->token, "{") && token_is(token, ")") && token_is(parser->previous, "]") &&
        parser->may_be_cast && !parser->compound_line)
        parser->compound_line = token.line;
    parser->previous = token;
}

bool parser_accept(struct parser *parser, const char *text)
{
    const bool is_there = token_is(parser->token, text);
    if (is_there)
        parser_advance(parser);
    return is_there;
}

static const struct symbol *symbol_named(const struct symbols *symbols, struct token name)
{
    const size_t number = symbols ? name_table_find(&symbols->names, name.text, name.length) : 0;
    return number ? &symbols->items[number - 1] : NULL;
}

bool type_add_word(struct c_type *type, struct token word, const struct symbols *symbols)
{
    static const struct {
        const char *words;
        int32_t bits;
        bool is_unsigned;
    } types[] = {
        {" char int8_t ", 8, false},    {" uint8_t byte prog_uchar prog_uint8_t ", 8, true},
        {" short int16_t ", 16, false}, {" uint16_t ", 16, true},
        {" int32_t ", 32, false},       {" uint32_t size_t ", 32, true},
        {" int64_t ", 64, false},       {" uint64_t ", 64, true},
    };
    if (word.kind != TOKEN_WORD)
        return false;
    const struct symbol *symbol = symbol_named(symbols, word);
    if (symbol && symbol->is_type)
        *type = symbol->type;
    if (symbol)
        return symbol->is_type;
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (token_is_among(word, types[i].words)) {
            type->bits = types[i].bits;
            type->is_unsigned |= types[i].is_unsigned;
            return true;
        }
    if (!token_is_among(word, " int long signed unsigned "))
        return token_is_among(word, " const volatile ");
    type->bits = type->bits ? type->bits : 32;
    type->is_unsigned |= token_is(word, "unsigned");
    return true;
}

struct value value_as(struct value value, struct c_type type)
{
    if (type.bits > 0 && type.bits < 64) {
        const int64_t range = INT64_C(1) << type.bits;
        value.number &= range - 1;
        value.number -= !type.is_unsigned && value.number >= range / 2 ? range : 0;
    }
    value.is_wide = type.bits == 64;
    value.is_unsigned = type.is_unsigned && type.bits >= 32;
    return value;
}

static struct value faulty(struct token culprit, const char *fault)
{
    return (struct value){.fault = fault, .culprit = culprit};
}

static struct value unexpected(const struct parser *parser)
{
    return faulty(parser->token, "is not expected here");
}

/* `number` in the type of `like`. */
static struct value typed(uint64_t number, struct value like)
{
    like.number = (int64_t)number;
    return value_as(like, (struct c_type){like.is_wide ? 64 : 32, .is_unsigned = like.is_unsigned});
}

/* In the condition of an #if, every number has 64 bits. */
static struct value plain(const struct parser *parser, int64_t number)
{
    return (struct value){number, .is_wide = !parser->symbols};
}

/* Only the type that both operands are converted to. */
static struct value common_type(struct value a, struct value b)
{
    const bool is_wide = a.is_wide || b.is_wide;
    return (struct value){.is_wide = is_wide,
                          .is_unsigned = (a.is_unsigned && a.is_wide == is_wide) ||
                                         (b.is_unsigned && b.is_wide == is_wide)};
}

/* C's integer forms, and Arduino's B0101. */
static struct value number_of(const struct parser *parser, struct token token)
{
    const char *at = token.text, *end = at + token.length;
    uint64_t base = *at == '0' ? 8 : *at == 'B' ? 2 : 10, number = 0;
    if (*at == '0' && token.length > 2 && strchr("xXbB", at[1]))
        base = ascii_lower(*++at) == 'x' ? 16 : 2;
    at += base == 2 || base == 16;
    const char *first = at;
    for (; at < end; at++) {
        const uint64_t digit = (uint64_t)(is_digit(*at) ? *at - '0' : ascii_lower(*at) - 'a' + 10);
        if (*at == '\'' || (*at == '_' && token.kind == TOKEN_NUMBER))
            continue;
        if (digit >= base || (number >> 32 && number > (UINT64_MAX - digit) / base))
            break;
        number = number * base + digit;
    }
    struct value value = plain(parser, (int64_t)number);
    const bool has_digits = at > first;
    for (int32_t longs = 0; at < end && strchr("uUlL", *at); at++) {
        value.is_unsigned |= ascii_lower(*at) == 'u';
        value.is_wide |= ascii_lower(*at) == 'l' && ++longs == 2;
    }
    value.is_wide |= number > (base == 10 && !value.is_unsigned ? INT32_MAX : UINT32_MAX);
    value.is_unsigned |= number > (value.is_wide ? INT64_MAX : INT32_MAX);
    return has_digits && at == end ? value : faulty(token, "is not a whole number");
}

static struct value character_of(const struct parser *parser, struct token token)
{
    struct buffer bytes = {0};
    const struct value value = token_unquote(token, false, &bytes) && bytes.size == 1
                                   ? plain(parser, bytes.data[0] - (bytes.data[0] & 0x80) * 2)
                                   : faulty(token, "is not a character of one byte");
    buffer_free(&bytes);
    return value;
}

static struct value name_of(const struct parser *parser, struct token name)
{
    const struct symbol *symbol = symbol_named(parser->symbols, name);
    struct macros *macros = parser->input->macros;
    if (symbol && !symbol->is_type) {
        macros->used_doubt = symbol->doubt ? symbol->doubt : macros->used_doubt;
        return symbol->value;
    }
    if (token_is_among(name, " true false "))
        return plain(parser, token_is(name, "true"));
    if (*name.text == 'B' && !number_of(parser, name).fault)
        return number_of(parser, name);
    if (!parser->symbols && (macros->takes_unknown_as_zero || macros_find(macros, name)))
        return plain(parser, 0);
    return faulty(name, "is not defined in this file; copy its definition to the top of the file");
}

static struct value divide(struct token sign, struct value a, struct value b)
{
    const bool wants_rest = *sign.text == '%';
    const uint64_t left = (uint64_t)a.number, right = (uint64_t)b.number;
    if (right == 0)
        return faulty(sign, "divides by zero");
    if (a.is_unsigned)
        return typed(wants_rest ? left % right : left / right, a);
    if (b.number == -1)
        return typed(wants_rest ? 0 : 0 - left, a);
    return typed((uint64_t)(wants_rest ? a.number % b.number : a.number / b.number), a);
}

static struct value shift(struct token sign, struct value a, struct value b)
{
    const uint64_t bits = (uint64_t)a.number;
    if (b.number < 0 || b.number >= (a.is_wide ? 64 : 32))
        return faulty(sign, "shifts by more bits than the number has");
    if (*sign.text == '<')
        return typed(bits << b.number, a);
    return typed(a.is_unsigned || a.number >= 0 ? bits >> b.number : ~(~bits >> b.number), a);
}

static bool compare(struct token sign, struct value a, struct value b)
{
    if (a.number == b.number)
        return token_is_among(sign, " == <= >= ");
    const bool is_less =
        a.is_unsigned ? (uint64_t)a.number < (uint64_t)b.number : a.number < b.number;
    return *sign.text == '!' || *sign.text == (is_less ? '<' : '>');
}

static struct value apply(const struct parser *parser, struct token sign, struct value a,
                          struct value b)
{
    if (token_is_among(sign, " && || ")) {
        /* One side may settle it, whatever the other is. */
        const bool settles = *sign.text == '|';
        if ((!a.fault && (a.number != 0) == settles) || (!b.fault && (b.number != 0) == settles))
            return plain(parser, settles);
        return a.fault ? a : b.fault ? b : plain(parser, !settles);
    }
    if (a.fault || b.fault)
        return a.fault ? a : b;
    if (token_is_among(sign, " << >> "))
        return shift(sign, a, b);
    const struct value type = common_type(a, b);
    a = typed((uint64_t)a.number, type);
    b = typed((uint64_t)b.number, type);
    const uint64_t left = (uint64_t)a.number, right = (uint64_t)b.number;
    switch (*sign.text) {
    case '+':
        return typed(left + right, type);
    case '-':
        return typed(left - right, type);
    case '*':
        return typed(left * right, type);
    case '&':
        return typed(left & right, type);
    case '|':
        return typed(left | right, type);
    case '^':
        return typed(left ^ right, type);
    case '/':
    case '%':
        return divide(sign, a, b);
    default:
        return plain(parser, compare(sign, a, b));
    }
}

/* 0 for a token that is no binary operator. */
static size_t precedence_of(struct token token)
{
    static const char *const levels[] = {" || ",    " && ",        " | ",     " ^ ",   " & ",
                                         " == != ", " < > <= >= ", " << >> ", " + - ", " * / % "};
    for (size_t i = 0; token.kind == TOKEN_SIGN && *token.text != ',' && i < COUNT_OF(levels); i++)
        if (token_is_among(token, levels[i]))
            return i + 1;
    return 0;
}

/* False if no type begins here. */
static bool read_type(struct parser *parser, struct c_type *type)
{
    bool found = false;
    for (; parser->symbols && type_add_word(type, parser->token, parser->symbols); found = true)
        parser_advance(parser);
    return found;
}

/* NOLINTBEGIN(misc-no-recursion): expressions nest, to at most MAX_C_NESTING levels. */
static struct value read_unary(struct parser *parser);

static struct value read_cast(struct parser *parser, struct c_type type, const char *closing)
{
    if (!type.bits || type.dimensions || type.is_pointer || !parser_accept(parser, closing))
        return unexpected(parser);
    return value_as(read_unary(parser), type);
}

/* What follows an opening bracket: a cast, or an expression. */
static struct value read_bracketed(struct parser *parser)
{
    struct c_type type = {0};
    if (read_type(parser, &type))
        return read_cast(parser, type, ")");
    const struct value value = expression_read(parser);
    return parser_accept(parser, ")") || value.fault ? value : unexpected(parser);
}

static struct value read_word(struct parser *parser, struct token word)
{
    struct c_type type = {0};
    if (token_is(word, "static_cast") && parser_accept(parser, "<") && read_type(parser, &type))
        return read_cast(parser, type, ">");
    if (token_is(word, "sizeof")) {
        const bool is_known = parser_accept(parser, "(") && read_type(parser, &type) && type.bits &&
                              !type.dimensions && !type.is_pointer && parser_accept(parser, ")");
        return is_known ? (struct value){type.bits / 8, .is_unsigned = true}
                        : faulty(word, "is only known for integer types; write the number");
    }
    if (!parser_accept(parser, "("))
        return name_of(parser, word);
    const struct value argument = read_bracketed(parser);
    if (type_add_word(&type, word, parser->symbols))
        return value_as(argument, type);
    if (token_is_among(word, " UINT8_C UINT16_C INT8_C INT16_C "))
        return argument;
    if (token_is(word, "_BV") && !argument.fault)
        return shift((struct token){"<<", 2, .line = word.line}, plain(parser, 1), argument);
    return faulty(word, "is not a macro of this file; copy its definition to the top of the file");
}

static struct value read_operand(struct parser *parser)
{
    const struct token token = parser->token;
    if (token.kind != TOKEN_NUMBER && token.kind != TOKEN_CHARACTER && token.kind != TOKEN_WORD &&
        !token_is_among(token, " ( + - ~ ! "))
        return unexpected(parser);
    parser_advance(parser);
    if (token.kind == TOKEN_NUMBER)
        return number_of(parser, token);
    if (token.kind == TOKEN_CHARACTER)
        return character_of(parser, token);
    if (token.kind == TOKEN_WORD)
        return read_word(parser, token);
    if (*token.text == '(')
        return read_bracketed(parser);
    const struct value value = read_unary(parser);
    if (value.fault || *token.text == '+')
        return value;
    if (*token.text == '!')
        return plain(parser, !value.number);
    return typed(~(uint64_t)value.number + (*token.text == '-'), value);
}

static struct value read_nested(struct parser *parser, struct value (*read)(struct parser *))
{
    if (parser->depth >= MAX_C_NESTING)
        return faulty(parser->token, "is nested more deeply than the limit");
    parser->depth++;
    const struct value value = read(parser);
    parser->depth--;
    return value;
}

static struct value read_unary(struct parser *parser)
{
    return read_nested(parser, read_operand);
}

static struct value read_binary(struct parser *parser, size_t lowest)
{
    struct value left = read_unary(parser);
    for (size_t level; (level = precedence_of(parser->token)) >= lowest;) {
        const struct token sign = parser->token;
        parser_advance(parser);
        left = apply(parser, sign, left, read_binary(parser, level + 1));
    }
    return left;
}

struct value expression_read(struct parser *parser)
{
    const struct value condition = read_binary(parser, 1);
    if (!parser_accept(parser, "?"))
        return condition;
    const struct value yes = read_nested(parser, expression_read);
    if (!parser_accept(parser, ":"))
        return yes.fault ? yes : unexpected(parser);
    const struct value no = read_nested(parser, expression_read);
    const struct value chosen = condition.fault ? condition : condition.number ? yes : no;
    return chosen.fault ? chosen : typed((uint64_t)chosen.number, common_type(yes, no));
}
/* NOLINTEND(misc-no-recursion) */
