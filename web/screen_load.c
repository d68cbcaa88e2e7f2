/* Loads the editor's screen file, and changes its text. */
#include "screen_bridge.h"

#include <stdlib.h>
#include <string.h>

#include "screen/edit.h"
#include "screen/load.h"
#include "screen/outline.h"
#include "script/script.h"

static struct screen_file *loaded;

const struct screen_file *loaded_screen(void)
{
    return loaded;
}

struct listener {
    const char *path;
    bool is_error;
    struct buffer *out;
};

/* A message that begins with "path:line: " belongs to that line, and any other to the line 0. */
static void add_message(void *context, const char *message)
{
    const struct listener *listener = context;
    const size_t length = strlen(listener->path);
    unsigned long line = 0;
    if (strncmp(message, listener->path, length) == 0 && message[length] == ':') {
        char *rest;
        line = strtoul(message + length + 1, &rest, 10);
        message = rest + strspn(rest, ": ");
    }
    json_next(listener->out);
    buffer_printf(listener->out, "{\"line\":%lu,\"isError\":%s", line,
                  listener->is_error ? "true" : "false");
    json_text_member(listener->out, "text", message);
    buffer_text(listener->out, "}");
}

static const char *panel_of(const struct script_source *source)
{
    const struct option *option = option_named("panel");
    const struct source_command *command = defaults_line_with(source, option);
    return command ? command_argument(command, option, 0)->value : "";
}

static bool load(const struct arguments *given, bool is_hasty, const struct script_source *source,
                 struct listener *faults, lcdkit_error *err)
{
    struct listener notes = {faults->path, false, faults->out};
    lcdkit_options *options;
    bool ok = lcdkit_options_new(&options, err) == LCDKIT_OK;
    for (size_t i = 0; ok && i < given->count; i++) {
        const struct argument *argument = &given->options[i];
        if (argument->option != option_named("panel") || !*panel_of(source))
            ok = options_apply(options, argument->option, argument->value, false, err);
    }
    if (ok) {
        lcdkit_options_on_note(options, add_message, &notes);
        loaded = screen_file_draft(options, faults->path, is_hasty,
                                   &(struct notes){.handler = add_message, .context = faults});
    }
    if (loaded)
        lcdkit_options_on_note(loaded->options, NULL, NULL);
    lcdkit_options_free(options);
    return ok;
}

void page_screen_load(const char *words, size_t size, bool is_hasty)
{
    struct buffer *out = begin_result(), text = {0};
    struct strings list = {0};
    struct arguments given = {0};
    struct script_source source = {0};
    struct listener faults = {words, true, out};
    lcdkit_error err;
    screen_file_release(loaded);
    loaded = NULL;
    buffer_text(out, "{\"messages\":[");
    const bool ok =
        split_words(words, size, &list, &err) &&
        arguments_parse(list.items + 1, list.count - 1, NULL, SCREEN_GROUPS, &given, &err) &&
        script_read_text(faults.path, NULL, &text, &err) &&
        script_source_read(&source, buffer_string(&text), &err) &&
        load(&given, is_hasty, &source, &faults, &err);
    if (!ok)
        add_message(&faults, err.message);
    buffer_text(out, "]");
    json_text_member(out, "panel", panel_of(&source));
    add_screen_lines(&source, loaded, out);
    add_screen_values(loaded, out);
    json_list_member(out, "inputs", loaded ? &loaded->inputs : &(struct strings){0});
    buffer_text(out, "}");
    script_source_free(&source);
    buffer_free(&text);
    arguments_free(&given);
    strings_free(&list);
}

void page_screen_edit(const char *words, size_t size)
{
    struct buffer *out = begin_result(), text = {0};
    struct strings list = {0};
    size_t line = 0;
    lcdkit_error err;
    buffer_text(&text, words);
    const bool ok =
        buffer_ok(&text, &err) && split_words(words, size, &list, &err) &&
        screen_edit(&text, (const char *const *)list.items + 1, list.count - 1, &line, &err);
    buffer_printf(out, "{\"line\":%zu", line);
    json_text_member(out, "text", buffer_string(&text));
    json_text_member(out, "refusal", ok ? "" : err.message);
    buffer_text(out, "}");
    strings_free(&list);
    buffer_free(&text);
}

void page_screen_words(const char *command)
{
    struct buffer *out = begin_result();
    struct strings words = {0};
    lcdkit_error ignored;
    words_read(&(struct word_reader){.at = command, .line = 1}, &words, &ignored);
    buffer_text(out, "{");
    json_list_member(out, "words", &words);
    buffer_text(out, "}");
    strings_free(&words);
}
