#include "firmware/screen/wrap.h"

/*
 * The place at which the line from `line` on ends: a space, a newline or the NUL, or else the first
 * character of the next line.
 */
static char *lcdkit_line_end(lcdkit_writer *writer, char *line, bool keeps_words)
{
    char *at = line, *space = NULL;
    writer->pen.text = line;
    writer->pen.x = 0;
    for (; writer->style.next_glyph(&writer->pen); at = line + (writer->pen.text - line)) {
        if (lcdkit_pass_dots(&writer->pen, at == line, NULL) > writer->style.width && at != line)
            return space && (keeps_words || space + 1 == at) ? space : at;
        if (*at == ' ' && at != line)
            space = at;
    }
    return at;
}

LCDKIT_FUNCTION void lcdkit_wrap(char *text, const lcdkit_style *style, uint16_t most_lines)
{
    lcdkit_writer writer;
    lcdkit_begin_text(&writer, style, text, 0);
    uint16_t lines = 1;
    for (char *at = text; *(at = lcdkit_line_end(&writer, at, true)) != '\0'; lines++)
        if (*at == ' ' || *at == '\n')
            at++;
    const bool keeps_words = lines <= most_lines;
    for (; most_lines > 0 && *(text = lcdkit_line_end(&writer, text, keeps_words)) != '\0';
         text++) {
        if (*text == ' ' || *text == '\n')
            *text = '\n';
        else
            lcdkit_insert(text, '\n');
        most_lines--;
    }
}
