#include "emit/emit.h"

#include "core/parse.h"
#include "emit/formats.h"
#include "emit/sketch.h"
#include "emit/turn.h"

static bool emit_specimen(struct emit_job *job, emitter_fn *emit_pictures, lcdkit_error *err)
{
    struct frame frame = {0};
    struct sequence sequence = {.frames = &frame, .count = 1};
    const struct artwork *font = job->art;
    const struct artwork sheet = {
        .sequences = &sequence, .count = 1, .panel = font->panel, .notes = font->notes};
    job->art = &sheet;
    job->default_name = font->font_name;
    const bool ok = draw_specimen(&font->font, &frame.dots, err) &&
                    name_sequences(job, false, err) && emit_pictures(job, err);
    job->art = font;
    bitmap_free(&frame.dots);
    return ok;
}

enum {
    SOURCE_CODE = FORMAT_IS_SOURCE | FORMAT_HAS_NAMES | FORMAT_HAS_TIMES,
    UPRIGHT_VIEW = FORMAT_IS_VIEW | FORMAT_IS_UPRIGHT,
};

static const struct {
    const char *extensions;
    uint32_t traits;
    emitter_fn *pictures;             /* NULL where it holds only fonts */
    emitter_fn *font;                 /* NULL where a font is shown as a picture of its glyphs */
    emitter_fn *strings, *big_digits; /* NULL where they are written as pictures */
} formats[] = {
    [FORMAT_C] = {".h|.c|.hpp|.inc", SOURCE_CODE | FORMAT_IS_C, emit_c_pictures, emit_c_font,
                  emit_c_strings, emit_c_big_digits},
    [FORMAT_BIN] = {".bin|.rom|.raw", FORMAT_IS_RAW | FORMAT_IS_BINARY, emit_bin, emit_bin, NULL,
                    NULL},
    [FORMAT_HEX] = {".hex|.ihx|.ihex", FORMAT_IS_RAW, emit_hex, emit_hex, NULL, NULL},
    [FORMAT_XBM] = {".xbm", FORMAT_HAS_NAMES, emit_xbm, NULL, NULL, NULL},
    [FORMAT_PBM] = {".pbm", UPRIGHT_VIEW | FORMAT_IS_BINARY, emit_pbm, NULL, NULL, NULL},
    [FORMAT_BDF] = {".bdf", 0, NULL, emit_bdf, NULL, NULL},
    [FORMAT_PNG] = {".png", UPRIGHT_VIEW | FORMAT_IS_BINARY, emit_png, NULL, NULL, NULL},
    [FORMAT_TERM] = {".term|.txt", UPRIGHT_VIEW, emit_term, NULL, NULL, NULL},
    [FORMAT_PY] = {".py", SOURCE_CODE, emit_python, emit_python_font, emit_python_strings,
                   emit_python_big_digits},
    /* It is for a device, which copies it to the panel, so it holds the turned dots. */
    [FORMAT_BMP] = {".bmp", FORMAT_IS_VIEW | FORMAT_IS_BINARY, emit_bmp, NULL, NULL, NULL},
    [FORMAT_GIF] = {".gif", UPRIGHT_VIEW | FORMAT_IS_BINARY | FORMAT_HAS_TIMES, emit_gif, NULL,
                    NULL, NULL},
    /* The writers of C give it its drawing. */
    [FORMAT_INO] = {".ino", SOURCE_CODE | FORMAT_IS_C | FORMAT_IS_EDITED, NULL, NULL, NULL, NULL},
};

bool format_of_extension(const char *extension, enum format *format)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        int32_t index;
        lcdkit_error ignored;
        if (parse_choice(extension, formats[i].extensions, &index, &ignored)) {
            *format = (enum format)i;
            return true;
        }
    }
    return false;
}

bool format_has(enum format format, enum format_trait trait)
{
    return formats[format].traits & trait;
}

/* The pictures of code are views of it. Where they are data, only the first is meant. */
static bool emit_first_view(struct emit_job *job, emitter_fn *emit_pictures, lcdkit_error *err)
{
    const struct artwork *whole = job->art;
    struct artwork first = *whole;
    first.count = 1;
    job->art = &first;
    const bool ok = emit_pictures(job, err);
    job->art = whole;
    return ok;
}

static bool write_format(struct emit_job *job, enum format format, lcdkit_error *err)
{
    if (job->art->write_c && format == FORMAT_C)
        return job->art->write_c(job, err);
    if (job->art->write_c && !format_has(format, FORMAT_IS_VIEW))
        return emit_first_view(job, formats[format].pictures, err);
    if (job->art->big_font.rows && formats[format].big_digits)
        return formats[format].big_digits(job, err);
    if (job->art->strings && formats[format].strings)
        return formats[format].strings(job, err);
    if (job->art->strings || job->art->font.count == 0)
        return formats[format].pictures(job, err);
    if (formats[format].font)
        return formats[format].font(job, err);
    return emit_specimen(job, formats[format].pictures, err);
}

static bool write_header(struct emit_job *job, lcdkit_error *err)
{
    return write_format(job, FORMAT_C, err);
}

enum turner turner_of(const struct artwork *art, enum format format)
{
    if (!artwork_quarter_turns(art) || format_has(format, FORMAT_IS_UPRIGHT))
        return TURNER_NOBODY;
    const bool firmware_turns = art->write_c || target_can(art->target, TURNS_DOTS);
    return format_has(format, FORMAT_IS_C) && firmware_turns ? TURNER_FIRMWARE : TURNER_WRITER;
}

/* The writers get the artwork as the format must hold it for a panel that is turned. */
static bool write_as_mounted(struct emit_job *job, enum format format, lcdkit_error *err)
{
    const struct artwork *upright = job->art;
    const enum turner turner = turner_of(upright, format);
    struct artwork art = *upright;
    struct sequence *turned = NULL;
    if (turner == TURNER_FIRMWARE && !art.write_c)
        art.packing = panel_upright_packing(art.panel, art.packing);
    if (turner == TURNER_WRITER) {
        turned = sequences_turn(art.sequences, art.count, art.panel->quarter_turns, err);
        if (!turned)
            return false;
        art.sequences = turned;
    }
    job->art = &art;
    const bool ok =
        format == FORMAT_INO ? emit_sketch(job, write_header, err) : write_format(job, format, err);
    job->art = upright;
    sequences_free(turned, art.count);
    return ok;
}

bool emit(struct emit_job *job, enum format format, lcdkit_error *err)
{
    const bool ok = name_sequences(job, format == FORMAT_PY, err) &&
                    write_as_mounted(job, format, err) &&
                    names_check(&job->names, job->art->notes, err) && buffer_ok(&job->out, err) &&
                    buffer_ok(&job->header, err);
    if (ok && format_has(format, FORMAT_HAS_NAMES))
        note_names_with_codes(job);
    strings_free(&job->sequence_names);
    names_free(&job->names);
    return ok;
}
