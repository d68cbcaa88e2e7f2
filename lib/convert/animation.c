#include "convert/animation.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/numbered.h"
#include "core/parse.h"
#include "core/path.h"
#include "core/string_set.h"
#include "dots/tiles.h"
#include "io/files.h"

/* A set of digits has ten numbered pictures, and the states of an icon are fewer. */
enum { MOST_NUMBERED_ICONS = 10 };

bool animation_sort_operands(struct strings *operands, lcdkit_error *err)
{
    struct string_set seen = {0};
    bool ok = true, has_repeat = false;
    for (size_t i = 0; ok && !has_repeat && i < operands->count; i++) {
        has_repeat = string_set_has(&seen, operands->items[i]);
        ok = has_repeat || string_set_add(&seen, operands->items[i], err);
    }
    string_set_free(&seen);
    return ok && (has_repeat || sort_by_numbers(operands, err));
}

void animation_note_numbering(const struct strings *paths, const struct notes *notes)
{
    const struct numbering numbering = numbering_of(paths);
    char *const *names = paths->items;
    if (numbering.has_numbers && numbering.new_series)
        note(notes, "%s and %s are not numbered as one series; they are played in this order",
             names[numbering.new_series - 1], names[numbering.new_series]);
    if (numbering.repeat && strcmp(names[numbering.repeat - 1], names[numbering.repeat]) != 0)
        note(notes, "%s and %s have the same number, and both become frames",
             names[numbering.repeat - 1], names[numbering.repeat]);
    if (numbering.gap && numbering.is_mostly_even)
        note(notes, "the numbers have a gap between %s and %s, so a frame may be missing",
             names[numbering.gap - 1], names[numbering.gap]);
}

static bool mentions_frames(const char *path)
{
    const char *text = path_base(path);
    /* The name of its folder counts too. */
    for (text -= text > path; text > path && !is_path_separator(text[-1]);)
        text--;
    while (*text && !starts_with_word(text, "frame"))
        text++;
    return *text != '\0';
}

bool looks_like_animation(const struct strings *paths)
{
    if (paths->count < 2 ||
        (paths->count <= MOST_NUMBERED_ICONS && !mentions_frames(paths->items[0])))
        return false;
    struct strings sorted = {0};
    lcdkit_error ignored;
    const bool ok = strings_add_all(&sorted, paths, &ignored) && sort_by_numbers(&sorted, &ignored);
    const struct numbering numbering = numbering_of(&sorted);
    strings_free(&sorted);
    return ok && !numbering.new_series && !numbering.repeat && !numbering.gap;
}

void animation_file_name(const struct strings *paths, struct buffer *name)
{
    const char *first = path_base(paths->items[0]);
    size_t length = (size_t)(path_extension(first) - first);
    for (size_t i = 1; i < paths->count; i++) {
        const char *other = path_base(paths->items[i]);
        size_t same = 0;
        while (same < length && ascii_lower(first[same]) == ascii_lower(other[same]))
            same++;
        length = same;
    }
    /* A part of a word is no name, so the shared text must end at a number or a separator. */
    static const char *const not_of_a_word = "0123456789 _-.(";
    while (length > 0 && !strchr(not_of_a_word, first[length]))
        length--;
    while (length > 0 && is_digit(first[length - 1]))
        length--;
    while (length > 0 && !is_digit(first[length - 1]) && strchr(not_of_a_word, first[length - 1]))
        length--;
    buffer_printf(name, "%.*s%s", (int)length, first, length ? ".png" : "-");
}

struct frame_files {
    const struct strings *paths;
    const struct picture_options *options;
    struct buffer *streams; /* for each path that can be read only once: its bytes */
    bool is_blamed;         /* the error names its file */
};

/* One run through all the files. It hands their frames on to `sink`. */
struct pass {
    const struct frame_files *files;
    const struct frame_sink *sink;
    struct notes notes; /* of the file in hand */
    size_t frames;
    uint64_t pixels;
    struct rect first; /* what is used of the first frame */
    bool has_other_size;
};

static struct need need_of_sink(void *context, int32_t width, int32_t height)
{
    const struct pass *pass = context;
    return sink_need(pass->sink, width, height);
}

static bool check_size(struct pass *pass, struct rect used, lcdkit_error *err)
{
    const struct picture_options *options = pass->files->options;
    const struct rect first = pass->first;
    if (used.width == first.width && used.height == first.height)
        return true;
    const struct placement own = plan_region(options, used).placement,
                           wanted = plan_region(options, first).placement;
    const char *first_file = path_label(pass->files->paths->items[0]);
    if (options->trim)
        return fail(err,
                    "it is %dx%d and %s is %dx%d, so they cannot be cut in the same way; leave out "
                    "--trim",
                    used.width, used.height, first_file, first.width, first.height);
    if (own.width != wanted.width || own.height != wanted.height)
        return fail(err,
                    "it is %dx%d and %s is %dx%d; remove it if it is no frame, or give both sides "
                    "with --size WxH to bring the frames to one size",
                    used.width, used.height, first_file, first.width, first.height);
    if (!pass->has_other_size)
        note(&pass->notes, "it is %dx%d and %s is %dx%d, so each is fitted by itself", used.width,
             used.height, first_file, first.width, first.height);
    pass->has_other_size = true;
    return true;
}

static bool take_frame(void *context, const struct decoded *frame, lcdkit_error *err)
{
    struct pass *pass = context;
    const struct rect used = first_tile(pass->files->options, frame->width, frame->height);
    if (pass->frames++ == 0)
        pass->first = used;
    pass->pixels += area_of(frame->width, frame->height);
    if (pass->frames > MAX_FRAMES || pass->pixels > (uint64_t)MAX_ANIMATION_MEGAPIXELS * 1000000)
        return fail(err,
                    "with this file the animation is past the limit of %d frames or %d megapixels",
                    MAX_FRAMES, MAX_ANIMATION_MEGAPIXELS);
    return check_size(pass, used, err) && pass->sink->take(pass->sink->context, frame, err);
}

static bool read_file(struct pass *pass, size_t index, lcdkit_error *err)
{
    const struct frame_files *files = pass->files;
    const char *path = files->paths->items[index];
    struct buffer own = {0}, *bytes = file_is_stream(path) ? &files->streams[index] : &own;
    const size_t before = pass->frames;
    pass->notes.subject = path_label(path);
    const struct frame_sink sink = {take_frame, need_of_sink, pass, &pass->notes,
                                    pass->sink->wants_frames};
    const bool ok = (bytes->size > 0 || file_read(path, MAX_FILE_BYTES, bytes, err)) &&
                    (image_read(bytes->data, bytes->size, &sink, err) ||
                     fail_within(err, "%s", path_label(path)));
    if (ok && pass->frames > before + 1 && files->paths->count > 1)
        note(&pass->notes, "it is an animation itself, and all its %zu frames are taken",
             pass->frames - before);
    buffer_free(&own);
    return ok;
}

static bool read_files(void *context, const struct frame_sink *sink, lcdkit_error *err)
{
    struct frame_files *files = context;
    struct pass pass = {files, sink, .notes = *sink->notes};
    for (size_t i = 0; !files->is_blamed && i < files->paths->count; i++)
        files->is_blamed = !read_file(&pass, i, err);
    return !files->is_blamed;
}

bool animation_load(struct picture *picture, const struct strings *paths, lcdkit_error *err)
{
    if (paths->count > MAX_FRAMES)
        return fail(err, "%s: the %zu pictures are past the limit of %d frames",
                    picture->notes->subject, paths->count, MAX_FRAMES);
    struct frame_files files = {paths, picture->options,
                                .streams = allocate(paths->count, sizeof *files.streams, err)};
    const bool ok =
        files.streams && picture_read(picture, (struct frame_source){read_files, &files}, err);
    for (size_t i = 0; files.streams && i < paths->count; i++)
        buffer_free(&files.streams[i]);
    free(files.streams);
    return ok || (!files.is_blamed && fail_within(err, "%s", picture->notes->subject));
}
