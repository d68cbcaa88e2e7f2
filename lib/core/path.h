/* File names as text. Nothing here looks at the disk. */
#ifndef CORE_PATH_H
#define CORE_PATH_H

#include "core/buffer.h"

/* "-" stands for standard input or output. */
bool path_is_standard(const char *path);
bool path_is_standard_output(const char *path);
/* On Windows a backslash is one too. */
bool is_path_separator(char c);
/* What to call an input in a message. */
const char *path_label(const char *path);
const char *path_base(const char *path);
/* The last dot of the base name and what follows it, or the empty end of `path`. */
const char *path_extension(const char *path);
/* Cuts the separators off the end of the path of a folder, unless it is a root. */
void path_trim_separators(char *path);
/* Appends `path` as seen from the folder that holds the file `anchor`. */
void path_beside(struct buffer *out, const char *anchor, const char *path);
/* Adds a space, then the word as a shell would need it. */
void add_shell_word(struct buffer *out, const char *word);

#endif
