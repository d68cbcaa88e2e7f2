#include "c_source/preprocessor.h"

#include "c_source/expression.h"
#include "core/parse.h"

void preprocessor_define_presets(struct preprocessor *preprocessor)
{
    /* Generated fonts open their structs once for each version, so one version must be chosen. */
    static const char *const presets[] = {
        "LVGL_VERSION_MAJOR 9", "LVGL_VERSION_MINOR 5",
        "LV_VERSION_CHECK(x, y, z) (x == LVGL_VERSION_MAJOR && y <= LVGL_VERSION_MINOR)",
        "IS_ENABLED(option) option", /* Zephyr's */
    };
    for (size_t i = 0; i < COUNT_OF(presets); i++) {
        struct scanner scanner = {.at = presets[i], .line = 1};
        struct buffer line = {0};
        for (struct token token; (token = token_read(&scanner, true)).kind != TOKEN_END;)
            tokens_add(&line, token);
        preprocessor->macros.failed |= !buffer_ok(&line, preprocessor->macros.err);
        macros_set(&preprocessor->macros, &line, true, 0);
        buffer_free(&line);
    }
    preprocessor->preset_count = preprocessor->macros.count;
}

void preprocessor_watch(struct preprocessor *preprocessor)
{
    preprocessor->earlier_doubts = preprocessor->macros.doubt_count;
    preprocessor->macros.used_doubt = 0;
}

/* Whether #define `name` comes next, as in an include guard or a default value. */
static bool is_defined_next(struct scanner ahead, struct token name)
{
    ahead.generated_comment = NULL;
    return token_is(token_read(&ahead, false), "#") &&
           token_is(token_read(&ahead, true), "define") &&
           token_equals(token_read(&ahead, true), name);
}

/* Whether the branch that begins here declares data, and no other branch follows it. */
static bool is_optional_data(struct scanner ahead)
{
    bool has_value = false, has_end = false;
    size_t depth = 0;
    ahead.generated_comment = NULL;
    for (struct token token; (token = token_read(&ahead, false)).kind != TOKEN_END;) {
        has_value |= token_is(token, "=");
        has_end |= token_is(token, ";");
        if (!token_is(token, "#"))
            continue;
        token = token_read(&ahead, true);
        if (depth == 0 && token_is_among(token, " else elif elifdef elifndef endif "))
            return has_value && has_end && token_is(token, "endif");
        depth += token_is_among(token, " if ifdef ifndef ");
        depth -= token_is(token, "endif");
    }
    return false;
}

static bool may_come_from_compiler(struct token name)
{
    return *name.text == '_' || strncmp(name.text, "ARDUINO", 7) == 0 ||
           strncmp(name.text, "ESP", 3) == 0 || token_is_among(name, " AVR PROGMEM ");
}

/* What `defined name` becomes: 1, 0, or a word that has no value. */
static struct token test_defined(struct preprocessor *preprocessor, struct token name)
{
    const struct macro *macro = macros_find(&preprocessor->macros, name);
    struct token answer = {macro && macro->is_defined ? "1" : "0", 1, .kind = TOKEN_NUMBER};
    if (macro && macros_is_past(&preprocessor->macros, macro->doubt))
        preprocessor->macros.used_doubt = macro->doubt;
    if (macro || is_defined_next(*preprocessor->scanner, name))
        return answer;
    if (preprocessor->lacks_header || may_come_from_compiler(name))
        return name;
    preprocessor->open[preprocessor->depth].assumed = name;
    return answer;
}

static struct value read_condition(struct preprocessor *preprocessor, struct token directive,
                                   const struct buffer *line)
{
    struct macros *macros = &preprocessor->macros;
    struct buffer tokens = {0};
    const size_t outer_doubt = macros->used_doubt;
    macros->used_doubt = 0;
    if (!token_is_among(directive, " if elif ")) {
        if (token_is_among(directive, " ifndef elifndef "))
            tokens_add(&tokens, (struct token){"!", 1, .kind = TOKEN_SIGN});
        tokens_add(&tokens, test_defined(preprocessor, tokens_at(line, 0)));
    }
    for (size_t at = 0; token_is_among(directive, " if elif ") && at < tokens_count(line); at++) {
        struct token token = tokens_at(line, at);
        if (token_is(token, "defined")) {
            const size_t brackets = token_is(tokens_at(line, at + 1), "(");
            token = test_defined(preprocessor, tokens_at(line, at + 1 + brackets));
            at += 1 + 2 * brackets;
        }
        tokens_add(&tokens, token);
    }
    struct expansion input = {.macros = macros};
    struct parser parser = {.input = &input};
    macros->failed |= !buffer_ok(&tokens, macros->err);
    macros->in_condition = true;
    expansion_push(&input, &tokens, 0, tokens_count(&tokens));
    parser_advance(&parser);
    struct value value = expression_read(&parser);
    if (macros->used_doubt)
        value = (struct value){.fault = "", .culprit = macros->doubts[macros->used_doubt - 1].name};
    else if (!value.fault && parser.token.kind != TOKEN_END)
        value = (struct value){.fault = "", .culprit = parser.token};
    macros->in_condition = false;
    macros->used_doubt = outer_doubt;
    expansion_free(&input);
    buffer_free(&tokens);
    return value;
}

static void end_branch(struct preprocessor *preprocessor)
{
    struct conditional *inner = &preprocessor->open[preprocessor->depth];
    if (inner->doubt != inner[-1].doubt)
        preprocessor->macros.doubts[inner->doubt - 1].is_open = false;
    inner->doubt = inner[-1].doubt;
}

/* Judges a condition as a compiler does if no header defines `unknown`, and keeps that for a note.
 */
static struct value assume_undefined(struct preprocessor *preprocessor, struct token directive,
                                     const struct buffer *line, struct token unknown)
{
    struct c_source *source = preprocessor->source;
    preprocessor->macros.takes_unknown_as_zero = true;
    const struct value value = read_condition(preprocessor, directive, line);
    preprocessor->macros.takes_unknown_as_zero = false;
    if (!value.fault && !source->assumed_line) {
        source->assumed_line = directive.line;
        token_spell(unknown, source->assumed_name, sizeof source->assumed_name);
    }
    return value;
}

static void begin_branch(struct preprocessor *preprocessor, struct token directive,
                         const struct buffer *line)
{
    struct conditional *inner = &preprocessor->open[preprocessor->depth];
    struct macros *macros = &preprocessor->macros;
    inner->is_skipped = inner->is_settled;
    if (inner->is_settled)
        return;
    struct value value = token_is(directive, "else")
                             ? (struct value){.number = 1}
                             : read_condition(preprocessor, directive, line);
    if (value.fault && preprocessor->is_in_data && preprocessor->source->assumes_in_data)
        value = assume_undefined(preprocessor, directive, line, value.culprit);
    /* A file of fonts often has each under a switch of its own, and the user wants them all. */
    if (!value.fault && !value.number && inner->assumed.length && inner->line == directive.line &&
        is_optional_data(*preprocessor->scanner))
        value = (struct value){.fault = "", .culprit = inner->assumed};
    if (value.fault && !inner->unknown.line)
        inner->unknown = (struct doubt){directive.line, value.culprit, true};
    inner->is_settled = !value.fault && value.number;
    inner->is_skipped = !value.fault && !value.number;
    if (inner->is_skipped || !inner->unknown.line)
        return;
    struct doubt *doubts =
        list_grow(macros->doubts, macros->doubt_count, sizeof *doubts, macros->err);
    macros->failed |= !doubts;
    if (!doubts)
        return;
    macros->doubts = doubts;
    doubts[macros->doubt_count++] = inner->unknown;
    inner->doubt = macros->doubt_count;
}

static void follow_conditional(struct preprocessor *preprocessor, struct token directive,
                               const struct buffer *line)
{
    if (*directive.text != 'i') {
        /* A part of a file that was pasted may end a conditional that it does not begin. */
        if (preprocessor->depth == 0)
            return;
        end_branch(preprocessor);
    } else if (preprocessor->depth == MAX_C_NESTING) {
        error_set(preprocessor->macros.err, LCDKIT_ERROR_DATA,
                  "line %u: #if is nested more deeply than the limit of %d", directive.line,
                  MAX_C_NESTING);
        preprocessor->macros.failed = true;
        return;
    } else {
        struct conditional *outer = &preprocessor->open[preprocessor->depth++];
        outer[1] = (struct conditional){directive.line, .is_settled = outer->is_skipped,
                                        .doubt = outer->doubt};
    }
    if (token_is(directive, "endif"))
        preprocessor->depth--;
    else
        begin_branch(preprocessor, directive, line);
}

/* ImageMagick and GIMP use the file's name for an XBM's macros, hyphens, spaces and all. */
static bool define_xbm_side(struct preprocessor *preprocessor, const struct buffer *line)
{
    struct c_macro macro = {0};
    const size_t count = tokens_count(line);
    const struct token name = tokens_at(line, count - 2), number = tokens_at(line, count - 1);
    const char *digits = number.text;
    if (number.kind != TOKEN_NUMBER || (count == 2 && name.kind == TOKEN_WORD))
        return false;
    token_spell(name, macro.name, sizeof macro.name);
    if ((!ends_with(macro.name, "_width") && !ends_with(macro.name, "_height")) ||
        !scan_number(&digits, 10, &macro.value))
        return false;
    preprocessor->macros.failed |=
        !c_source_add_macro(preprocessor->source, &macro, preprocessor->macros.err);
    return true;
}

/* These define no macro that chooses between data. */
static bool is_standard_header(const struct buffer *line)
{
    const struct token stem = tokens_at(line, tokens_count(line) - 4);
    return token_is_among(stem, " stdint inttypes stddef stdbool stdio stdlib string pgmspace ");
}

/* Returns whether it was an #include. */
static bool follow_directive(struct preprocessor *preprocessor)
{
    const struct token directive = token_read(preprocessor->scanner, true);
    const struct conditional *inner = &preprocessor->open[preprocessor->depth];
    const bool includes = !inner->is_skipped && token_is_among(directive, " include embed "),
               defines = token_is(directive, "define");
    struct buffer line = {0};
    for (struct token token; (token = token_read(preprocessor->scanner, true)).kind != TOKEN_END;)
        tokens_add(&line, token);
    preprocessor->macros.failed |= !buffer_ok(&line, preprocessor->macros.err);
    preprocessor->lacks_header |= includes && !is_standard_header(&line);
    /* GLCDFONTDECL stays as it is, since it marks a font. */
    if (token_is_among(directive, " if ifdef ifndef elif elifdef elifndef else endif "))
        follow_conditional(preprocessor, directive, &line);
    else if (!inner->is_skipped && (defines || token_is(directive, "undef")) &&
             !token_is(tokens_at(&line, 0), "GLCDFONTDECL") &&
             !define_xbm_side(preprocessor, &line))
        macros_set(&preprocessor->macros, &line, defines, inner->doubt);
    buffer_free(&line);
    return includes;
}

static void record_skipped_data(struct preprocessor *preprocessor)
{
    struct c_source *source = preprocessor->source;
    const struct conditional *outermost = preprocessor->open;
    while (!outermost->is_skipped)
        outermost++;
    if (source->assumed_line || !outermost->assumed.length)
        return;
    source->assumed_line = outermost->line;
    token_spell(outermost->assumed, source->assumed_name, sizeof source->assumed_name);
}

struct token preprocessor_next(void *context)
{
    struct preprocessor *preprocessor = context;
    struct scanner *scanner = preprocessor->scanner;
    struct macros *macros = &preprocessor->macros;
    while (!macros->failed) {
        const struct conditional *inner = &preprocessor->open[preprocessor->depth];
        scanner->ignores_comments = inner->is_skipped;
        struct token token = token_read(scanner, false);
        if (token.kind == TOKEN_END && inner->is_skipped) {
            error_set(macros->err, LCDKIT_ERROR_DATA,
                      "line %zu: this #if has no #endif; is the file cut short?", inner->line);
            macros->failed = true;
        } else if (token_is(token, "#")) {
            if (follow_directive(preprocessor))
                return (struct token){"#include", 8, token.line, .kind = TOKEN_INCLUDE};
        } else if (!inner->is_skipped) {
            if (inner->doubt > preprocessor->earlier_doubts)
                macros->used_doubt = inner->doubt;
            return token;
        } else if (token.kind == TOKEN_NUMBER || token.kind == TOKEN_STRING) {
            record_skipped_data(preprocessor);
        }
    }
    return (struct token){.text = ""};
}
