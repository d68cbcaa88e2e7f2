/* Runs a conversion for the page, and keeps it for the questions that follow. */
#include "bridge.h"

#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "convert/encode.h"
#include "convert/program.h"
#include "core/parse.h"
#include "core/path.h"
#include "emit/identifier.h"
#include "image/png_write.h"
#include "lcdconv/lcdconv.h"

static const struct command *const commands[] = {
    &image_command,  &text_command,   &font_command,     &strings_command,
    &decode_command, &screen_command, &firmware_command, NULL};
const struct program page_program = {"lcdconv", "", commands};

static struct buffer result;
static struct {
    const struct command *command;
    lcdkit_asset *asset; /* NULL after a failure, but for a draft of strings */
    enum format source_format;
    size_t flash_bytes;
} last;

struct buffer *begin_result(void)
{
    buffer_free(&result);
    return &result;
}

const uint8_t *page_result(void)
{
    return result.data;
}

size_t page_result_size(void)
{
    return result.size;
}

static lcdkit_status report(bool ok, const lcdkit_error *err)
{
    if (!ok)
        report_error(err);
    return status_of(ok, err);
}

/* The strings of files that have faults. Some of its messages repeat those of the conversion. */
static lcdkit_asset *draft_strings(const struct request *request)
{
    const struct strings *paths = &request->effective.operands;
    lcdkit_error err;
    lcdkit_asset *draft = asset_new(request->options, PRODUCT_STRINGS, &err);
    if (!draft)
        return NULL;
    draft->is_draft = true;
    report(asset_add_strings(draft, (const char *const *)paths->items, paths->count, &err), &err);
    return draft;
}

bool split_words(const char *words, size_t size, struct strings *list, lcdkit_error *err)
{
    bool ok = true;
    for (const char *word = words; ok && word < words + size; word += strlen(word) + 1)
        ok = strings_add(list, word, err);
    return ok;
}

bool prepare_request(const struct strings *list, struct request *request, lcdkit_error *err)
{
    *request = (struct request){.program = &page_program};
    report_set_program(page_program.name);
    return arguments_parse(list->items, list->count, NULL, program_groups(&page_program),
                           &request->given, err) &&
           request_prepare(request, &(struct arguments){0}, NULL, NULL, err);
}

const lcdkit_asset *last_asset(void)
{
    return last.asset;
}

lcdkit_status page_convert(const char *words, size_t size)
{
    struct strings list = {0};
    struct request request = {0};
    lcdkit_error err;
    lcdkit_asset_free(last.asset);
    last.asset = NULL;
    last.source_format = FORMAT_C;
    const bool is_prepared =
        split_words(words, size, &list, &err) && prepare_request(&list, &request, &err);
    buffer_text(begin_result(), page_program.name);
    for (size_t i = 0; i < list.count; i++)
        add_shell_word(&result, list.items[i]);
    last.command = request.command;
    const bool ok = is_prepared && request.command->convert(&request, &last.asset, &err);
    const lcdkit_status status = report(ok, &err);
    if (is_prepared && !ok && request.command == &strings_command)
        last.asset = draft_strings(&request);
    request_free(&request);
    strings_free(&list);
    return status;
}

lcdkit_status page_encode(const char *format)
{
    lcdkit_error err;
    int32_t index;
    if (!last.asset)
        return report(fail_usage(&err, "nothing has been converted"), &err);
    if (!parse_choice(format, FORMAT_NAMES, &index, &err))
        return report(false, &err);
    const char *output = last.asset->options->run.output;
    char name[IDENTIFIER_SIZE];
    identifier_from_path(output ? output : "", "screen", name);
    const bool is_source = format_has((enum format)index, FORMAT_IS_SOURCE);
    struct emit_job job = {.path = output, .default_name = name, .is_side_view = !is_source};
    if (is_source)
        last.source_format = (enum format)index;
    const bool ok = asset_emit(last.asset, &job, (enum format)index, &err);
    *begin_result() = job.out;
    if (is_source)
        last.flash_bytes = job.flash_bytes;
    return report(ok, &err);
}

size_t page_flash_bytes(void)
{
    return last.flash_bytes;
}

void page_draw_call(void)
{
    struct buffer *out = begin_result();
    lcdkit_error err;
    if (last.asset)
        report(asset_add_program(last.asset, last.asset->options->run.output, last.source_format,
                                 out, &err),
               &err);
}

void page_survey(void)
{
    struct buffer *out = begin_result();
    if (!last.asset)
        return;
    add_usable_options(last.asset, last.command, last.source_format, out);
    if (last.command == &strings_command)
        add_string_list(&last.asset->art, out);
    add_result(last.asset, out);
    add_editable_bitmap(last.asset, out);
}

lcdkit_status page_write_png(const uint8_t *dots, int32_t width, int32_t height)
{
    enum { RGB = 3 };
    lcdkit_error err;
    const size_t count = area_of(width, height);
    uint8_t *pixels = allocate(count, RGB, &err);
    for (size_t i = 0; pixels && i < count; i++)
        memset(pixels + i * RGB, dots[i] ? 0 : UINT8_MAX, RGB);
    const bool ok = pixels && png_write(pixels, width, height, RGB, begin_result(), &err);
    free(pixels);
    return report(ok, &err);
}
