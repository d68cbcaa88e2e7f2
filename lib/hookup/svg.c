#include "hookup/svg.h"

#include <stdio.h>

/* Colour only helps the eye: each rail also has its name, so a print in grey loses nothing. */
static const char style_sheet[] =
    "text{font:13px Helvetica,Arial,'Liberation Sans','DejaVu Sans',sans-serif;fill:#111}\n"
    "line,path,.body,.pad{stroke:#111;stroke-width:1.5;stroke-linecap:round;fill:none}\n"
    ".page{fill:#fff}\n"
    ".body{fill:#fdf8e4}\n"
    ".pad{fill:#fff}\n"
    ".solid{fill:#111}\n"
    ".wire{stroke:#14599c}\n"
    ".dot{fill:#14599c}\n"
    ".ground .wire{stroke:#111}\n"
    ".ground .dot{fill:#111}\n"
    ".supply line,.supply path{stroke:#b81c1c}\n"
    ".supply text,.supply .dot,.alert{fill:#b81c1c}\n"
    ".title{font-size:22px}\n"
    ".heading{font-size:15px}\n"
    ".small{font-size:11px}\n"
    ".title,.heading,.bold{font-weight:bold}\n"
    ".faint{fill:#555}\n"
    ".middle{text-anchor:middle}\n"
    ".end{text-anchor:end}\n";

static void add_escaped(struct buffer *out, const char *text)
{
    for (; *text; text++) {
        if (*text == '&' || *text == '<' || *text == '>')
            buffer_text(out, *text == '&' ? "&amp;" : *text == '<' ? "&lt;" : "&gt;");
        else
            buffer_byte(out, (uint8_t)(*text >= ' ' && *text <= '~' ? *text : '?'));
    }
}

void svg_open(struct buffer *out, int32_t width, int32_t height, const char *title)
{
    buffer_printf(out,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                  "viewBox=\"0 0 %d %d\">\n<title>",
                  width, height, width, height);
    add_escaped(out, title);
    buffer_printf(out, "</title>\n<style>\n%s</style>\n", style_sheet);
    svg_rect(out, "page", 0, 0, width, height);
}

void svg_close(struct buffer *out)
{
    buffer_text(out, "</svg>\n");
}

static void begin_element(struct buffer *out, const char *name, const char *style)
{
    buffer_printf(out, "<%s", name);
    if (*style)
        buffer_printf(out, " class=\"%s\"", style);
}

void svg_begin_group(struct buffer *out, const char *style)
{
    begin_element(out, "g", style);
    buffer_text(out, ">");
}

void svg_end_group(struct buffer *out)
{
    buffer_text(out, "</g>\n");
}

void svg_line(struct buffer *out, const char *style, int32_t x1, int32_t y1, int32_t x2, int32_t y2)
{
    begin_element(out, "line", style);
    buffer_printf(out, " x1=\"%d\" y1=\"%d\" x2=\"%d\" y2=\"%d\"/>", x1, y1, x2, y2);
}

void svg_rect(struct buffer *out, const char *style, int32_t x, int32_t y, int32_t width,
              int32_t height)
{
    begin_element(out, "rect", style);
    buffer_printf(out, " x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/>", x, y, width, height);
}

void svg_circle(struct buffer *out, const char *style, int32_t x, int32_t y, int32_t radius)
{
    begin_element(out, "circle", style);
    buffer_printf(out, " cx=\"%d\" cy=\"%d\" r=\"%d\"/>", x, y, radius);
}

void svg_path(struct buffer *out, const char *style, int32_t x, int32_t y, const char *steps)
{
    begin_element(out, "path", style);
    buffer_printf(out, " d=\"M%d %d%s\"/>", x, y, steps);
}

void svg_text(struct buffer *out, const char *style, int32_t x, int32_t y, const char *format, ...)
{
    char text[256];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    begin_element(out, "text", style);
    buffer_printf(out, " x=\"%d\" y=\"%d\">", x, y);
    add_escaped(out, text);
    buffer_text(out, "</text>");
}
