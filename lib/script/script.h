/* What batch scripts and screen files share: the line with the version, and 'defaults'. */
#ifndef LCDKIT_SCRIPT_SCRIPT_H
#define LCDKIT_SCRIPT_SCRIPT_H

#include "script/arguments.h"
#include "script/words.h"

/* Reads a file in any encoding as UTF-8 with LF line ends. Errors name the file. */
bool script_read_text(const char *path, const char *encoding, struct buffer *text,
                      lcdkit_error *err);

/* Set the first group, call script_begin(), and end with script_end(). */
struct script_reader {
    const char *path;   /* other paths are relative to it */
    const char *format; /* the first word of the line with the version */
    void *context;
    /* Fails for options that cannot be defaults in this kind of file. */
    bool (*check_defaults)(void *context, const struct arguments *line, lcdkit_error *err);
    /* Takes a note about a place, which is "file:line". */
    void (*note)(void *context, const char *place, const char *message);

    size_t line; /* of the command that was read last */
    struct arguments defaults;
    struct word_reader words;
    bool has_begun;
    size_t untaken_line[MOST_OPTIONS]; /* by row: of a default that no command has taken, or 0 */
};

/* `text` must outlast the reader. Errors name the file. */
bool script_begin(struct script_reader *reader, const char *text, lcdkit_error *err);
bool script_has_more(const struct script_reader *reader);
/*
 * Reads one line, and appends its words. It appends none for a line that it takes itself. After a
 * failure, which does not name the place, `words` has those that were read, and the reader can go
 * on with the next line.
 */
bool script_read(struct script_reader *reader, struct strings *words, lcdkit_error *err);
/* "file:line" of the last command. Release it with free(). NULL on failure. */
char *script_place(const struct script_reader *reader, lcdkit_error *err);
/* Notes about the last command. */
struct notes script_notes(struct script_reader *reader);

/* Says that a command takes this option, if it is among the defaults. */
void script_take_default(struct script_reader *reader, const struct option *option);
/* Notes the defaults of these groups that no command has taken. */
void script_note_untaken(struct script_reader *reader, uint32_t groups);
void script_end(struct script_reader *reader);

#endif
