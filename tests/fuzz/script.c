#include "common/script.h"

#include "fuzz/fuzz.h"

/* It only parses, so no file that a script names is opened. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct command image = {.name = "image",
                                         .usage = "FILE",
                                         .groups = UINT32_MAX,
                                         .operands = OPERANDS_PATHS,
                                         .convert = convert_pictures};
    static const struct command text = {.name = "text",
                                        .groups = GROUP_TEXT | GROUP_PANEL,
                                        .operands = OPERANDS_TEXT,
                                        .convert = convert_text};
    static const struct command list = {.name = "list"};
    static const struct command *const commands[] = {&image, &text, &list, NULL};
    static const struct program program = {"lcdpush", "", commands};
    const struct request batch = {.program = &program};

    char *source = fuzz_string(data, size);
    struct script script = {0};
    lcdkit_error err;
    const bool ok = script_parse(&batch, "folder/script", source, true, &script, &err);
    if (!ok)
        fuzz_check_message(NULL, err.message);
    for (size_t i = 0; ok && i < script.count; i++)
        if (script.steps[i].kind >= STEP_REPEAT)
            REQUIRE(script.steps[script.steps[i].partner].partner == i);
    script_free(&script);
    free(source);
    return 0;
}
