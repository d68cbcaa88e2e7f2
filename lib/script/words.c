#include "script/words.h"

#include <string.h>

#include "core/parse.h"

static char take(struct word_reader *reader)
{
    reader->line += *reader->at == '\n';
    return *reader->at++;
}

/* Blanks after the backslash are forgiven, since no editor shows them. */
static bool skip_continuation(struct word_reader *reader)
{
    const size_t blanks = *reader->at == '\\' ? strspn(reader->at + 1, " \t") : 0;
    if (*reader->at != '\\' || (reader->at[1 + blanks] != '\n' && reader->at[1 + blanks] != '\0'))
        return false;
    reader->at += 1 + blanks;
    if (*reader->at)
        take(reader);
    return true;
}

/* `escapable` is what a backslash may protect; in $'...' it also makes \n and \t. */
static bool read_quoted(struct word_reader *reader, const char *escapable, struct buffer *word,
                        lcdkit_error *err)
{
    const char quote = take(reader);
    while (*reader->at != quote) {
        if (!*reader->at)
            return fail_usage(err, "the quote %c is never closed", quote);
        char c = take(reader);
        if (c == '\\' && *reader->at && strchr(escapable, *reader->at)) {
            c = take(reader);
            if (c == '\n')
                continue;
            c = (char)(c == 'n' ? '\n' : c == 't' ? '\t' : c);
        }
        buffer_byte(word, (uint8_t)c);
    }
    take(reader);
    return true;
}

static bool read_word(struct word_reader *reader, struct buffer *word, struct text_span *span,
                      lcdkit_error *err)
{
    bool ok = true;
    *span = (struct text_span){reader->at, reader->at};
    while (ok && *reader->at && !strchr(" \t\n", *reader->at)) {
        const char c = *reader->at;
        if (skip_continuation(reader))
            continue;
        if (c == '$' && reader->at[1] == '\'') {
            take(reader);
            ok = read_quoted(reader, "nt\\'", word, err);
        } else if (c == '\'' || c == '"') {
            ok = read_quoted(reader, c == '"' ? "\"\\$`\n" : "", word, err);
        } else if (strchr("|<>;&", c)) {
            ok = fail_usage(err,
                            "no shell runs a script, so '%c' has no meaning; put it in quotes, or "
                            "use -o for output",
                            c);
        } else {
            reader->at += c == '\\';
            buffer_byte(word, (uint8_t)take(reader));
        }
        span->end = reader->at;
    }
    return ok && buffer_ok(word, err);
}

/* A quote that is never closed has taken the rest of the text, which still holds commands. */
void words_skip_fault(struct word_reader *reader, struct word_reader before)
{
    const size_t line = reader->command_line;
    if (!*reader->at) {
        *reader = before;
        while (*reader->at && reader->line < line)
            take(reader);
    }
    while (*reader->at && *reader->at != '\n')
        if (!skip_continuation(reader))
            take(reader);
}

static bool add_span(struct text_span **spans, size_t count, struct text_span span,
                     lcdkit_error *err)
{
    struct text_span *grown = list_grow(*spans, count, sizeof *grown, err);
    if (!grown)
        return false;
    grown[count] = span;
    *spans = grown;
    return true;
}

bool words_read_spans(struct word_reader *reader, struct strings *words, struct text_span **spans,
                      lcdkit_error *err)
{
    while (*reader->at && !(*reader->at == '\n' && words->count > 0)) {
        if (strchr(" \t\n", *reader->at)) {
            take(reader);
        } else if (*reader->at == '#') {
            reader->at += strcspn(reader->at, "\n");
        } else if (!skip_continuation(reader)) {
            if (words->count == 0)
                reader->command_line = reader->line;
            struct buffer word = {0};
            struct text_span span;
            const bool ok = read_word(reader, &word, &span, err) &&
                            (!spans || add_span(spans, words->count, span, err)) &&
                            strings_add(words, buffer_string(&word), err);
            buffer_free(&word);
            if (!ok)
                return false;
        }
    }
    return true;
}

bool words_read(struct word_reader *reader, struct strings *words, lcdkit_error *err)
{
    return words_read_spans(reader, words, NULL, err);
}

static void add_escaped(struct buffer *out, const char *word, const char *escaped)
{
    for (const char *c = word; *c; c++) {
        if (strchr(escaped, *c))
            buffer_byte(out, '\\');
        buffer_byte(out, (uint8_t)(*c == '\n' ? 'n' : *c));
    }
}

void word_write(struct buffer *out, const char *word, char quote)
{
    bool is_plain = *word && quote != '\'' && quote != '"';
    for (const char *c = word; *c; c++)
        is_plain &= is_word_character(*c) || strchr("-+.,:=/", *c);
    if (is_plain) {
        buffer_text(out, word);
    } else if (strchr(word, '\n')) {
        buffer_text(out, "$'");
        add_escaped(out, word, "\n\\'");
        buffer_text(out, "'");
    } else if (quote == '"' || strchr(word, '\'')) {
        buffer_text(out, "\"");
        add_escaped(out, word, "\"\\$`");
        buffer_text(out, "\"");
    } else {
        buffer_printf(out, "'%s'", word);
    }
}
