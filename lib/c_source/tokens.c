#include "c_source/tokens.h"

#include "core/parse.h"

static void pass_quoted(struct scanner *scanner)
{
    const char quote = *scanner->at++;
    while (*scanner->at && *scanner->at != quote && *scanner->at != '\n')
        scanner_advance(scanner, *scanner->at == '\\' ? 2 : 1);
    scanner->at += *scanner->at == quote;
}

static size_t number_length(const char *text)
{
    size_t length = 1;
    while (is_word_character(text[length]) || text[length] == '.' ||
           (text[length] == '\'' && is_word_character(text[length + 1])))
        length++;
    return length;
}

static size_t sign_length(const char *text)
{
    static const char pairs[] = "<<>><=>===!=&&||##++--->::+=-=*=/=|=&=^=%=";
    if (strncmp(text, "...", 3) == 0)
        return 3;
    for (const char *pair = pairs; *text != ',' && *pair; pair += 2)
        if (text[0] == pair[0] && text[1] == pair[1])
            return 2;
    return 1;
}

struct token token_read(struct scanner *scanner, bool within_line)
{
    const char *before = scanner->at;
    const char c = scanner_peek(scanner, within_line);
    struct token token = {.text = scanner->at,
                          .line = (uint32_t)scanner->line,
                          .follows_space = scanner->at != before};
    if (!c || c == '\n')
        return token;
    if (c == '"' || c == '\'') {
        token.kind = c == '"' ? TOKEN_STRING : TOKEN_CHARACTER;
        pass_quoted(scanner);
    } else if (is_digit(c)) {
        token.kind = TOKEN_NUMBER;
        scanner->at += number_length(scanner->at);
    } else if (is_word_character(c)) {
        token.kind = TOKEN_WORD;
        while (is_word_character(*scanner->at))
            scanner->at++;
    } else {
        token.kind = TOKEN_SIGN;
        scanner->at += sign_length(scanner->at);
    }
    token.length = (uint32_t)(scanner->at - token.text);
    return token;
}

bool token_unquote(struct token token, bool is_python, struct buffer *bytes)
{
    struct scanner scanner = {.at = token.text + 1, .is_python = is_python};
    const char *end = token.text + token.length;
    while (scanner.at < end && *scanner.at != *token.text) {
        const uint8_t c = (uint8_t)*scanner.at++;
        if (c == '\\' && *scanner.at == '\n') {
            scanner.at++;
            continue;
        }
        const int32_t value = c == '\\' ? scanner_read_escape(&scanner) : c;
        if (value > UINT8_MAX)
            return false;
        buffer_byte(bytes, (uint8_t)value);
    }
    return scanner.at < end;
}

void token_spell(struct token token, char *text, size_t size)
{
    const size_t length = min_size(token.length, size - 1);
    if (length)
        memcpy(text, token.text, length);
    text[length] = '\0';
}

bool token_is_among(struct token token, const char *words)
{
    for (const char *at = words; token.length && at[1]; at = strchr(at + 1, ' '))
        if (strncmp(at + 1, token.text, token.length) == 0 && at[1 + token.length] == ' ')
            return true;
    return false;
}
