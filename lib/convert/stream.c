#include <stdlib.h>
#include <string.h>

#include "convert/add_picture.h"
#include "convert/asset.h"
#include "core/bounds.h"
#include "core/parse.h"
#include "core/string_set.h"
#include "image/pnm.h"
#include "io/encoding.h"

struct lcdkit_stream {
    lcdkit_options *options;
    lcdkit_stream_kind kind;
    size_t frames;
    bool has_frame;

    /* Each kind of note is given once, or a video would bring one for every frame. */
    struct notes notes;
    struct string_set notes_given;

    struct pnm_reader reader;
    struct raster pixels;
    struct picture_options picture_options;
    struct picture picture;

    struct text_job job;
    struct buffer partial, screen;
    bool feed_began_line; /* the last form feed did, so a newline right after it is part of it */
};

static void on_note(void *context, const char *message)
{
    enum {
        MOST_KINDS = 1000
    }; /* so that a stream of endless new characters takes no more memory */
    lcdkit_stream *stream = context;
    /* Notes of one kind differ in their numbers alone. */
    struct buffer kind = {0};
    for (const char *c = message; *c; c++)
        if (!is_digit(*c))
            buffer_byte(&kind, (uint8_t)*c);
    lcdkit_error ignored;
    if (stream->notes_given.count < MOST_KINDS &&
        !string_set_has(&stream->notes_given, buffer_string(&kind))) {
        note(&stream->notes, "%s", message);
        string_set_add(&stream->notes_given, buffer_string(&kind), &ignored);
    }
    buffer_free(&kind);
}

static enum product product_of(const lcdkit_stream *stream)
{
    return stream->kind == LCDKIT_STREAM_TEXT ? PRODUCT_TEXT : PRODUCT_PICTURES;
}

lcdkit_status lcdkit_stream_new(const lcdkit_options *options, lcdkit_stream_kind kind,
                                lcdkit_stream **stream, lcdkit_error *err)
{
    lcdkit_stream *made = allocate(1, sizeof *made, err);
    bool ok = made && (made->options = options_copy(options, err));
    if (ok) {
        made->kind = kind;
        made->notes = options->notes;
        lcdkit_options_on_note(made->options, on_note, made);
        made->picture_options = picture_options_for(options);
        made->picture = (struct picture){
            .options = &made->picture_options, .notes = &made->options->notes, .moving = true};
        struct run_facts facts = facts_of_request(made->options, product_of(made));
        ok = check_option_rules(&facts, err) &&
             (kind != LCDKIT_STREAM_TEXT || text_job_open(&made->job, made->options, err));
    }
    if (!ok)
        lcdkit_stream_free(made);
    *stream = ok ? made : NULL;
    return status_of(ok, err);
}

static bool feed_picture(lcdkit_stream *stream, const uint8_t **data, size_t *size,
                         lcdkit_error *err)
{
    struct pnm_reader *reader = &stream->reader;
    if (!(*size ? pnm_feed(reader, data, size, err) : pnm_finish(reader, err)))
        return false;
    if (reader->whole) {
        raster_free(&stream->pixels);
        stream->pixels = reader->raster;
        reader->raster = (struct raster){0};
        pnm_reset(reader);
        stream->has_frame = true;
        stream->frames++;
    }
    return true;
}

static bool feed_text(lcdkit_stream *stream, const uint8_t **data, size_t *size, lcdkit_error *err)
{
    struct buffer *partial = &stream->partial;
    const bool ended = *size == 0;
    while (stream->feed_began_line && *size > 0) {
        const uint8_t next = **data;
        stream->feed_began_line = next == '\r';
        if (next != '\r' && next != '\n')
            break;
        (*data)++;
        (*size)--;
    }
    const uint8_t *form_feed = *size ? memchr(*data, '\f', *size) : NULL;
    const size_t length = form_feed ? (size_t)(form_feed - *data) : *size;
    if (partial->size + length > MAX_TEXT_BYTES)
        return fail(err,
                    "a screen is larger than the limit of %d MiB; end each one with a form feed",
                    MAX_TEXT_BYTES / MIB);
    buffer_add(partial, *data, length);
    if (*size > 0) {
        *data += length + (form_feed != NULL);
        *size -= length + (form_feed != NULL);
    }
    if (!buffer_ok(partial, err))
        return false;
    if (form_feed || (ended && strspn(buffer_string(partial), "\r\n") < partial->size)) {
        stream->feed_began_line = partial->size == 0 || partial->data[partial->size - 1] == '\n';
        buffer_free(&stream->screen);
        stream->screen = *partial;
        *partial = (struct buffer){0};
        stream->has_frame = true;
        stream->frames++;
    }
    return true;
}

lcdkit_status lcdkit_stream_feed(lcdkit_stream *stream, const uint8_t **data, size_t *size,
                                 lcdkit_error *err)
{
    const bool ok = stream->kind == LCDKIT_STREAM_TEXT ? feed_text(stream, data, size, err)
                                                       : feed_picture(stream, data, size, err);
    return status_of(ok || fail_within(err, "frame %zu", stream->frames + 1), err);
}

/* One bad byte must not end a display that runs for months. */
static bool convert_text_frame(lcdkit_stream *stream, lcdkit_asset *asset, lcdkit_error *err)
{
    const lcdkit_options *options = stream->options;
    const struct buffer *screen = &stream->screen;
    struct buffer utf8 = {0};
    bool ok = text_decode(screen->data, screen->size, options->encoding, &utf8, err);
    if (!ok && !options->strict) {
        note(&options->notes,
             "frame %zu is not valid %s, so its bad bytes are replaced; cut text only between "
             "characters, or name its code page with --encoding",
             stream->frames, options->encoding ? options->encoding : "UTF-8");
        buffer_truncate(&utf8, 0);
        text_repair(screen->data, screen->size, options->encoding, &utf8);
        ok = buffer_ok(&utf8, err);
    }
    ok = ok && asset_add_text(asset, &stream->job, &utf8, NULL, options->name, err);
    buffer_free(&utf8);
    return ok;
}

static bool convert_frame(lcdkit_stream *stream, lcdkit_asset *asset, lcdkit_error *err)
{
    if (stream->kind == LCDKIT_STREAM_TEXT)
        return convert_text_frame(stream, asset, err);
    return asset_add_pixels(asset, &stream->picture, &stream->pixels, err);
}

lcdkit_status lcdkit_stream_take(lcdkit_stream *stream, lcdkit_asset **asset, lcdkit_error *err)
{
    *asset = NULL;
    if (!stream->has_frame)
        return LCDKIT_OK;
    stream->has_frame = false;
    lcdkit_asset *made = asset_new(stream->options, product_of(stream), err);
    if (made)
        fact_set(&made->facts, IS_STREAMED, true);
    const bool ok =
        made && (convert_frame(stream, made, err) || fail_within(err, "frame %zu", stream->frames));
    const lcdkit_status status = asset_finish(made, ok, asset, err);
    if (*asset)
        (*asset)->options->notes = stream->notes; /* it may outlive the stream */
    return status;
}

void lcdkit_stream_free(lcdkit_stream *stream)
{
    if (!stream)
        return;
    string_set_free(&stream->notes_given);
    pnm_reset(&stream->reader);
    raster_free(&stream->pixels);
    text_free(&stream->job);
    buffer_free(&stream->partial);
    buffer_free(&stream->screen);
    lcdkit_options_free(stream->options);
    free(stream);
}
