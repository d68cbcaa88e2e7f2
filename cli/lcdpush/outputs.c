/* Keeps a snapshot or a trace from overwriting an input. */
#include <string.h>

#include "convert/picture_folder.h"
#include "io/files.h"
#include "lcdpush/player.h"

static bool are_same_file(const char *output, const char *other)
{
    if (!output || !other || staged_is_direct(output))
        return false;
    struct buffer a = {0}, b = {0};
    file_identity(output, &a);
    file_identity(other, &b);
    const bool same = strcmp(buffer_string(&a), buffer_string(&b)) == 0;
    buffer_free(&a);
    buffer_free(&b);
    return same;
}

bool check_outputs_spare(const struct request *request, const char *input, lcdkit_error *err)
{
    const char *const outputs[] = {request->options->run.snapshot,
                                   arguments_value(&request->effective, "trace")};
    for (size_t i = 0; i < COUNT_OF(outputs); i++)
        if (are_same_file(outputs[i], input))
            return fail(err,
                        "%s: it is both an input and an output, and would be lost; choose another "
                        "output name",
                        outputs[i]);
    return true;
}

/* A folder stands for its pictures. If it has none, its conversion says so. */
static bool check_pictures_spared(const struct request *request, const char *folder, bool as_frames,
                                  lcdkit_error *err)
{
    struct strings pictures = {0};
    lcdkit_error ignored;
    folder_add_pictures(folder, as_frames, &(struct notes){0}, &pictures, &ignored);
    bool ok = true;
    for (size_t i = 0; ok && i < pictures.count; i++)
        ok = check_outputs_spare(request, pictures.items[i], err);
    strings_free(&pictures);
    return ok;
}

bool check_outputs(const struct request *request, const struct request *reader, lcdkit_error *err)
{
    if (are_same_file(request->options->run.snapshot,
                      arguments_value(&request->effective, "trace")))
        return fail_usage(err, "--snapshot and --trace name the same file");
    bool ok = check_outputs_spare(request, "-", err);
    for (size_t i = 0; ok && request_input(reader, i); i++) {
        const char *input = request_input(reader, i);
        ok = is_folder(input) ? check_pictures_spared(request, input, reader->options->animate, err)
                              : check_outputs_spare(request, input, err);
    }
    return ok;
}
