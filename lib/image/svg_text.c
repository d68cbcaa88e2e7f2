#include "image/svg_text.h"

#include <string.h>

#include "core/parse.h"
#include "image/formats.h"
#include "image/svg_checks.h"
#include "io/encoding.h"
#include "io/gzip.h"

/* Past a prologue of any length, the first element must be the drawing. */
static bool starts_as_drawing(const uint8_t *data, size_t size)
{
    struct buffer start = {0};
    lcdkit_error ignored;
    text_decode_ascii(data, min_size(size, 64), &start, &ignored);
    const char *at = buffer_string(&start);
    if (at[strspn(at, " \t\n")] == '<' || !at[strspn(at, " \t\n")]) {
        buffer_truncate(&start, 0);
        text_decode_ascii(data, min_size(size, 65536), &start, &ignored);
        at = buffer_string(&start);
    }
    struct xml_tag tag;
    const bool found =
        at[strspn(at, " \t\n")] == '<' && xml_next_tag(&at, &tag) && slice_is(tag.name, "svg");
    buffer_free(&start);
    return found;
}

bool svg_recognise(const uint8_t *data, size_t size)
{
    if (!is_gzip(data, size))
        return starts_as_drawing(data, size);
    struct buffer start = {0};
    gunzip_start(data, size, &start);
    const bool found = start.size && starts_as_drawing(start.data, start.size);
    buffer_free(&start);
    return found;
}

struct rewriter {
    const char *copied; /* the text before this is in `out` */
    struct buffer *out;
    bool has_html, has_import, has_outer_link;
};

/* Copies the text up to `part`, and skips that. The caller adds what takes its place. */
static void cut_out(struct rewriter *rewriter, struct slice part)
{
    buffer_add(rewriter->out, rewriter->copied, (size_t)(part.start - rewriter->copied));
    rewriter->copied = part.start + part.length;
}

static void look_at_style(struct rewriter *rewriter, struct slice style)
{
    const char *end = style.start + style.length;
    const bool has_import = slice_find(style, "@import") != NULL;
    rewriter->has_import |= has_import;
    for (const char *at; !has_import && (at = slice_find(style, "url("));) {
        at += strlen("url(");
        style = (struct slice){at, (size_t)(end - at)};
        at += strspn(at, " \"'");
        at += starts_with_word(at, "&quot;") ? strlen("&quot;") : 0;
        rewriter->has_outer_link |= *at != '#' && !starts_with_word(at, "data:");
    }
}

static bool rewrite_link(struct rewriter *rewriter, struct slice address, lcdkit_error *err)
{
    if (starts_with_word(address.start, "data:")) {
        cut_out(rewriter, address);
        return svg_add_embedded(address, rewriter->out, err);
    }
    return address.length == 0 || *address.start == '#' ||
           fail(err,
                "it draws '%.*s', and lcdkit does not follow links; embed that in the SVG file, or "
                "export it as PNG",
                (int)min_size(address.length, 80), address.start);
}

/* librsvg would ask the locale. A part counts if it is for English, as in the C locale. */
static void rewrite_language(struct rewriter *rewriter, const struct xml_attribute *attribute)
{
    bool is_english = false;
    const char *start = attribute->value.start;
    for (const char *at = start; at < start + attribute->value.length; at++)
        is_english |= (at == start || at[-1] == ',' || at[-1] == ' ') &&
                      starts_with_word(at, "en") && !is_word_character(at[2]);
    cut_out(rewriter, attribute->whole);
    buffer_text(rewriter->out, is_english ? "" : "systemLanguage=\"zxx\"");
}

static bool rewrite_tag(struct rewriter *rewriter, const struct xml_tag *tag, lcdkit_error *err)
{
    /* Other elements have links that draw nothing, such as <a>. */
    const bool draws_link = slice_is(tag->name, "image") || slice_is(tag->name, "feImage") ||
                            slice_is(tag->name, "use");
    struct xml_attribute attribute;
    for (const char *at = tag->attributes; xml_next_attribute(&at, tag, &attribute);) {
        if (slice_is(attribute.name, "systemLanguage"))
            rewrite_language(rewriter, &attribute);
        else if (!slice_is(attribute.name, "href"))
            look_at_style(rewriter, attribute.value);
        else if (draws_link && !rewrite_link(rewriter, attribute.value, err))
            return false;
    }
    /* Illustrator keeps its own editing data in one that requires an extension. */
    const struct slice attributes = {tag->attributes, (size_t)(tag->end - tag->attributes)};
    rewriter->has_html |=
        slice_is(tag->name, "foreignObject") && !slice_find(attributes, "requiredExtensions");
    const char *after = tag->end;
    struct xml_tag next;
    if (slice_is(tag->name, "style") && !tag->closes && xml_next_tag(&after, &next))
        look_at_style(rewriter, (struct slice){tag->end, (size_t)(next.attributes - tag->end)});
    return true;
}

static bool rewrite(const char *text, const struct notes *notes, struct buffer *out,
                    lcdkit_error *err)
{
    struct rewriter rewriter = {text, out, .has_html = false};
    for (struct xml_tag tag; xml_next_tag(&text, &tag);)
        if (tag.opens && !rewrite_tag(&rewriter, &tag, err))
            return false;
    buffer_text(out, rewriter.copied);
    if (rewriter.has_html)
        note(notes, "its <foreignObject> holds HTML, which is left out; turn that text into paths, "
                    "or export the drawing as PNG");
    if (rewriter.has_import)
        note(notes, "its @import is left out, since lcdkit does not follow links; put the style "
                    "into the SVG file");
    if (rewriter.has_outer_link)
        note(notes, "a url() in it points to another file, so that part is left out; put the part "
                    "into the SVG file");
    return buffer_ok(out, err);
}

bool svg_prepare(const uint8_t *data, size_t size, const struct notes *notes, struct buffer *out,
                 lcdkit_error *err)
{
    struct buffer unpacked = {0}, text = {0};
    bool ok = true;
    if (is_gzip(data, size)) {
        ok = gunzip(data, size, &unpacked, err);
        data = unpacked.data;
        size = unpacked.size;
    }
    /* Any other encoding is left to the XML parser, which reads the declaration. */
    const bool is_wide = ok && text_wide_encoding(data, size);
    if (ok && !is_wide)
        buffer_add(&text, data, size);
    ok = ok && (is_wide ? text_decode_ascii(data, size, &text, err) : buffer_ok(&text, err));
    const char *start = buffer_string(&text) + strcspn(buffer_string(&text), "<");
    /* After an editor has saved it as UTF-16, its declaration names the wrong encoding. */
    if (is_wide && strncmp(start, "<?xml ", 6) == 0 && strstr(start, "?>"))
        start = strstr(start, "?>") + 2;
    buffer_free(&unpacked);
    ok = ok && svg_check_depth(start, err) && rewrite(start, notes, out, err);
    buffer_free(&text);
    return ok;
}
