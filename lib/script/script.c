#include "script/script.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/path.h"
#include "io/encoding.h"
#include "io/files.h"

bool script_read_text(const char *path, const char *encoding, struct buffer *text,
                      lcdkit_error *err)
{
    struct buffer file = {0};
    const bool ok = file_read(path, MAX_SCRIPT_BYTES, &file, err) &&
                    (text_decode(file.data, file.size, encoding, text, err) ||
                     fail_within(err, "%s", path_label(path)));
    buffer_free(&file);
    return ok;
}

bool script_begin(struct script_reader *reader, const char *text, lcdkit_error *err)
{
    size_t lines = 0;
    for (const char *at = text; *at; at++)
        lines += *at == '\n' || !at[1];
    reader->words = (struct word_reader){.at = text, .line = 1};
    return lines <= MAX_SCRIPT_LINES || fail(err, "%s: it has more lines than the limit of %d",
                                             path_label(reader->path), MAX_SCRIPT_LINES);
}

bool script_has_more(const struct script_reader *reader)
{
    return *reader->words.at != '\0';
}

char *script_place(const struct script_reader *reader, lcdkit_error *err)
{
    struct buffer text = {0};
    char *place = NULL;
    buffer_printf(&text, "%s:%zu", path_label(reader->path), reader->line);
    buffer_release(&text, &place, err);
    buffer_free(&text);
    return place;
}

static void note_at_line(void *context, const char *message)
{
    const struct script_reader *reader = context;
    lcdkit_error ignored;
    char *place = script_place(reader, &ignored);
    reader->note(reader->context, place ? place : path_label(reader->path), message);
    free(place);
}

struct notes script_notes(struct script_reader *reader)
{
    return (struct notes){.handler = note_at_line, .context = reader};
}

static size_t row_of(const struct option *option)
{
    return (size_t)(option - option_at(0));
}

void script_take_default(struct script_reader *reader, const struct option *option)
{
    if (arguments_value(&reader->defaults, option->name))
        reader->untaken_line[row_of(option)] = 0;
}

void script_note_untaken(struct script_reader *reader, uint32_t groups)
{
    const struct notes notes = script_notes(reader);
    const struct option *option;
    for (size_t row = 0; (option = option_at(row)); row++) {
        reader->line = reader->untaken_line[row];
        if (reader->line && option->groups & groups)
            note(&notes,
                 "--%s has no effect: no command after this 'defaults' takes it; move the line up, "
                 "or leave the option out",
                 option->name);
    }
}

static bool read_version(const struct script_reader *reader, const struct strings *words,
                         lcdkit_error *err)
{
    if (reader->has_begun || words->count != 2)
        return fail_usage(err, "'%s 1' can only be the first command", reader->format);
    return strcmp(words->items[1], "1") == 0 ||
           fail_usage(
               err,
               "this script is version %s, and this lcdkit reads version 1; use a newer lcdkit",
               words->items[1]);
}

static bool read_defaults(struct script_reader *reader, const struct strings *words,
                          lcdkit_error *err)
{
    if (words->count == 1)
        arguments_free(&reader->defaults);
    struct arguments line = {0};
    bool ok =
        arguments_parse(words->items + 1, words->count - 1, reader->path, UINT32_MAX, &line, err);
    if (ok && line.operands.count)
        ok = fail_usage(err, "'defaults' takes only options, and '%s' is not an option",
                        line.operands.items[0]);
    ok = ok && arguments_check_values(&line, err) &&
         reader->check_defaults(reader->context, &line, err) &&
         arguments_overlay(&reader->defaults, &line, UINT32_MAX, err);
    const struct notes notes = script_notes(reader);
    if (ok)
        arguments_note_replaced(&line, &notes);
    for (size_t i = 0; ok && i < line.count; i++)
        reader->untaken_line[row_of(line.options[i].option)] = reader->line;
    arguments_free(&line);
    return ok;
}

bool script_read(struct script_reader *reader, struct strings *words, lcdkit_error *err)
{
    const struct word_reader before = reader->words;
    bool ok = words_read(&reader->words, words, err), is_taken = false;
    reader->line = reader->words.command_line;
    if (!ok) {
        words_skip_fault(&reader->words, before);
    } else if (words->count && strcmp(words->items[0], reader->format) == 0) {
        ok = read_version(reader, words, err);
        is_taken = true;
    } else if (words->count && strcmp(words->items[0], "defaults") == 0) {
        ok = read_defaults(reader, words, err);
        is_taken = true;
    }
    reader->has_begun = true;
    if (ok && is_taken)
        strings_free(words);
    return ok;
}

void script_end(struct script_reader *reader)
{
    arguments_free(&reader->defaults);
}
