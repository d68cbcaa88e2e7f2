/*
 * What the page calls. It takes lcdconv's own words, so the command that the page shows is the one
 * that ran. Notes and errors go to standard error, and any other result to page_result().
 */
#include <stdio.h>
#include <string.h>

#include "common/report.h"
#include "convert/encode.h"
#include "core/parse.h"
#include "emit/identifier.h"
#include "lcdconv/lcdconv.h"
#include "options/option_table.h"
#include "panel/catalogue.h"
#include "panel/controllers.h"

const uint8_t *page_result(void);
size_t page_result_size(void);
/* Lines of tab-separated fields: the version, the panels, and the options of each command. */
void page_describe(void);
void page_licences(void);
/* Each word ends in a NUL. The result is the command, as a shell needs it. */
lcdkit_status page_convert(const char *words, size_t size);
/* The last conversion, in a format of lcdconv(1). */
lcdkit_status page_encode(const char *format);
/* Of the last one in C. */
size_t page_flash_bytes(void);

extern const char bundled_licences[];

static const struct command *const commands[] = {&image_command, &text_command, &font_command,
                                                 NULL};
static const struct program program = {"lcdconv", "", commands};

static struct buffer result;
static lcdkit_asset *asset;
static size_t flash_bytes;

const uint8_t *page_result(void)
{
    return result.data;
}

size_t page_result_size(void)
{
    return result.size;
}

size_t page_flash_bytes(void)
{
    return flash_bytes;
}

static void describe_options(const struct command *command)
{
    for (struct option_walk walk = {.groups = command->groups}; option_walk_next(&walk);) {
        const struct option *option = walk.option;
        if (!(option->traits & (FOR_COMMANDS | IS_PATH)))
            buffer_printf(&result, "option\t%s\t%s\t%s\t%s\t%s\n", command->name, walk.title,
                          option->name, option->value ? option->value : "", option->help);
    }
}

void page_describe(void)
{
    buffer_free(&result);
    buffer_printf(&result, "version\t%s\n", lcdkit_version());
    for (size_t i = 0; catalogue_module(i); i++)
        buffer_printf(&result, "panel\t%s\t%s\n", catalogue_module(i)->name,
                      catalogue_module(i)->chips);
    for (size_t i = 0; controller_at(i); i++)
        buffer_printf(&result, "panel\t%s\t\n", controller_at(i)->example);
    for (const struct command *const *command = commands; *command; command++)
        describe_options(*command);
}

void page_licences(void)
{
    buffer_free(&result);
    buffer_text(&result, bundled_licences);
}

static lcdkit_status report(bool ok, const lcdkit_error *err)
{
    if (!ok)
        report_error(err);
    return status_of(ok, err);
}

lcdkit_status page_convert(const char *words, size_t size)
{
    struct strings list = {0};
    struct request request = {.program = &program};
    lcdkit_error err;
    report_set_program(program.name);
    lcdkit_asset_free(asset);
    asset = NULL;
    buffer_free(&result);
    buffer_text(&result, program.name);
    bool ok = true;
    for (const char *word = words; ok && word < words + size; word += strlen(word) + 1) {
        add_shell_word(&result, word);
        ok = strings_add(&list, word, &err);
    }
    ok = ok &&
         arguments_parse(list.items, list.count, NULL, program_groups(&program), &request.given,
                         &err) &&
         request_prepare(&request, &(struct arguments){0}, NULL, NULL, &err) &&
         request.command->convert(&request, &asset, &err);
    request_free(&request);
    strings_free(&list);
    return report(ok, &err);
}

lcdkit_status page_encode(const char *format)
{
    char name[IDENTIFIER_SIZE];
    struct emit_job job = {.default_name = name, .is_side_view = strcmp(format, "c") != 0};
    lcdkit_error err;
    int32_t index;
    identifier_from_path(asset && asset->options->run.output ? asset->options->run.output : "",
                         "screen", name);
    const bool ok = (asset || fail_usage(&err, "nothing has been converted")) &&
                    parse_choice(format, FORMAT_NAMES, &index, &err) &&
                    asset_emit(asset, &job, (enum format)index, &err);
    buffer_free(&result);
    result = job.out;
    flash_bytes = job.flash_bytes;
    return report(ok, &err);
}
