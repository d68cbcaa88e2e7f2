#include "screen/load.h"

#include <string.h>

#include "core/path.h"
#include "options/option_table.h"
#include "screen/conditions.h"
#include "screen/macro_names.h"
#include "screen/parse.h"
#include "screen/prove.h"
#include "screen/template.h"
#include "screen/text_layout.h"

static bool check_panel(const struct screen_file *file, lcdkit_error *err)
{
    const struct target *target = target_at(file->options->target);
    if (file->width == 0 || file->height == 0)
        return fail_usage(err, "the panel is smaller than one character");
    if (max32(file->width, file->height * row_height(file)) > MAX_SCREEN_SIDE)
        return fail_usage(err, "the panel is past the limit of %d dots a side", MAX_SCREEN_SIDE);
    if (target_can(target, PRINTS_CELLS) &&
        (file->options->panel.chips > 1 || file->shape.cell_height > 8))
        return fail_usage(
            err,
            "%s drives only one controller with the 5x8 font; leave out --for, and use "
            "'lcdconv firmware'",
            target->name);
    return true;
}

static bool set_panel(struct screen_file *file, lcdkit_error *err)
{
    const lcdkit_options *options = file->options;
    if (!options->has_panel)
        return fail_usage(err, "no panel is named; add a line such as 'defaults -p wg12232a', or "
                               "give -p NAME ('lcdconv panels' lists them)");
    struct run_facts facts = facts_of_request(options, PRODUCT_SCREEN);
    facts.only_refuses = true;
    if (!check_option_rules(&facts, err))
        return false;
    file->in_cells = is_character_display(options);
    if (file->in_cells)
        file->symbols.shape = file->shape = cells_of_panel(&options->panel);
    file->width = file->in_cells ? file->shape.columns : options->panel.width;
    file->height = file->in_cells ? file->shape.rows : options->panel.height;
    file->packing = panel_upright_packing(&options->panel, options_buffer_packing(options));
    return check_panel(file, err);
}

/* The conversion of an item needs to know the panel, but not how the frame buffer is packed. */
static bool inherit_options(const lcdkit_options *whole, lcdkit_options *options, lcdkit_error *err)
{
    bool ok = !whole->strict || options_apply(options, option_named("strict"), "yes", true, err);
    for (size_t i = 0; ok && i < whole->setting_count; i++) {
        const struct setting *setting = &whole->settings[i];
        if (strcmp(setting->option->name, "panel") == 0 ||
            strcmp(setting->option->name, "mode") == 0)
            ok = options_apply(options, setting->option, setting->value, true, err);
    }
    return ok;
}

static void pass_note(void *context, const char *message)
{
    const struct compiler *compiler = context;
    const bool is_fault = strncmp(message, FAULT_MARK, strlen(FAULT_MARK)) == 0;
    /* An editor needs the place first. */
    const char *mark = is_fault && !compiler->faults->each_fault ? FAULT_MARK : "";
    note(compiler->faults->notes, "%s%s: %s", mark, compiler->item->place,
         is_fault ? message + strlen(FAULT_MARK) : message);
}

static void compile_item(struct screen_file *file, struct item *item, struct faults *faults)
{
    struct compiler compiler = {file, faults, item, {.handler = pass_note}};
    lcdkit_error fault;
    compiler.notes.context = &compiler;
    bool ok = inherit_options(file->options, item->options, &fault);
    faults->strict = item->options->strict;
    item->options->notes = compiler.notes;
    ok = ok && conditions_parse(&file->values, item, &fault) &&
         item->kind->compile(&compiler, &fault);
    item->options->notes = (struct notes){0};
    faults->strict = file->options->strict;
    if (!ok && fault.status != LCDKIT_OK)
        fault_take(faults, item->place, &fault);
    if (!ok)
        item_clear(item);
}

static bool finish_data(struct screen_file *file, lcdkit_error *err)
{
    if (!symbols_check(&file->symbols, err))
        return false;
    symbols_finish(&file->symbols);
    for (size_t i = 0; file->in_cells && i < file->blobs.count; i++)
        if (file->blobs.items[i].kind == BLOB_DOTS)
            symbols_to_bytes(&file->symbols, file->blobs.items[i].bytes.data,
                             file->blobs.items[i].bytes.size);
    return font_pool_finish(&file->fonts, picture_packing(file),
                            file->in_cells ? &file->symbols : NULL, err);
}

static bool finish_texts(struct screen_file *file, struct faults *faults, lcdkit_error *err)
{
    struct readings scratch;
    const bool ok = readings_init(&scratch, &file->values, NULL, err);
    for (struct item *item = file->items; ok && item < file->items + file->item_count; item++) {
        lcdkit_error fault;
        if (item->text && !text_layout_finish(file, item, &scratch, &fault)) {
            fault_take(faults, item->place, &fault);
            item_clear(item);
        }
    }
    number_styles(file);
    readings_free(&scratch);
    return ok;
}

/* A graph gives its value a further member. */
static bool check_history_name(const struct value_list *values, const struct screen_value *value,
                               lcdkit_error *err)
{
    struct buffer name = {0};
    buffer_printf(&name, "%s_history", value->name);
    const bool ok = !value->history || value_list_find(values, buffer_string(&name)) < 0 ||
                    fail_usage(err,
                               "in C, the samples of its graph are named %s, as another value "
                               "is; rename one of them",
                               buffer_string(&name));
    buffer_free(&name);
    return ok;
}

static bool read_examples(struct screen_file *file, struct faults *faults, lcdkit_error *err)
{
    if (!readings_init(&file->examples, &file->values, NULL, err))
        return false;
    for (size_t i = FIRST_OWN_VALUE; i < file->values.count; i++) {
        const struct screen_value *value = &file->values.items[i];
        const char *example = value->is_faulty ? NULL : value->options->item.example;
        struct notes notes = *faults->notes;
        lcdkit_error fault;
        notes.subject = value->place;
        if (!check_history_name(&file->values, value, &fault) ||
            (example &&
             !reading_set(&file->examples.items[i], value, example, &notes, faults->strict,
                          &fault) &&
             !fail_within(&fault, "--example")))
            fault_take(faults, value->place, &fault);
        file->examples.items[i].is_set = false;
    }
    return true;
}

static bool build(struct screen_file *file, bool is_hasty, struct faults *faults, lcdkit_error *err)
{
    if (file->item_count == 0 && faults->count == 0)
        return fail(err, "the file has no items; add a line such as \"text Hello\"");
    if (!check_macro_names(&file->values, path_label(file->path), faults, err))
        return false;
    if (file->has_faulty_defaults && !file->options->has_panel)
        return true;
    if (!set_panel(file, err))
        return false;
    faults->strict = file->options->strict;
    for (size_t i = 0; i < file->item_count; i++)
        compile_item(file, &file->items[i], faults);
    for (size_t i = FIRST_OWN_VALUE; file->strings && i < file->values.count; i++)
        note_misspelt_labels(file, &file->values.items[i], faults->notes);
    if (file->item_count == 0)
        return read_examples(file, faults, err);
    /* After such a fault, an item may have another place or screen than was meant. */
    const bool can_prove =
        !file->has_faulty_defaults && !file->values.items[SCREEN_VALUE].is_faulty;
    return finish_data(file, err) && finish_texts(file, faults, err) &&
           read_examples(file, faults, err) &&
           (!can_prove ||
            (prove_fit(file, faults, err) && (is_hasty || prove_glyphs(file, faults, err))));
}

/* Fails only if the lines cannot be read to their end. */
static struct screen_file *load(const lcdkit_options *options, const char *path, bool is_hasty,
                                struct faults *faults, lcdkit_error *err)
{
    struct screen_file *file = allocate(1, sizeof *file, err);
    if (!file)
        return NULL;
    atomic_init(&file->users, 1);
    const bool ok = (file->path = copy_string(path, err)) &&
                    (file->options = options_copy(options, err)) &&
                    screen_file_parse(file, options, faults, err);
    lcdkit_error fault;
    if (ok && !build(file, is_hasty, faults, &fault))
        fault_take(faults, path_label(path), &fault);
    if (!ok)
        screen_file_release(file);
    return ok ? file : NULL;
}

struct screen_file *screen_file_load(const lcdkit_options *options, const char *path,
                                     lcdkit_error *err)
{
    struct faults faults = {.notes = &options->notes, .strict = options->strict};
    struct screen_file *file = load(options, path, false, &faults, err);
    if (!file || faults_check(&faults, err))
        return file;
    screen_file_release(file);
    return NULL;
}

struct screen_file *screen_file_draft(const lcdkit_options *options, const char *path,
                                      bool is_hasty, const struct notes *each_fault)
{
    struct faults faults = {
        .notes = &options->notes, .each_fault = each_fault, .strict = options->strict};
    lcdkit_error err;
    struct screen_file *file = load(options, path, is_hasty, &faults, &err);
    if (!file && faults.count == 0)
        note(each_fault, "%s", err.message);
    /* The examples are read last, so without them the items have not been finished. */
    if (file && file->examples.items)
        return file;
    screen_file_release(file);
    return NULL;
}

static bool shows_fixed_text(const struct screen_file *file, const struct item *model)
{
    for (size_t i = 0; i < file->values.count; i++)
        if (file->fixed_texts[i] && item_shows(model, (int32_t)i))
            return true;
    return false;
}

/* The proof has been made for the model. */
static bool build_like(struct screen_file *file, const struct screen_file *model,
                       struct faults *faults, const struct notes *notes, lcdkit_error *err)
{
    const struct notes *silent = faults->notes;
    if (!faults_check(faults, err) || !set_panel(file, err))
        return false;
    if (language_count(file) != language_count(model))
        return fail(err, "the strings now have other languages; start again");
    for (size_t i = 0; i < file->item_count; i++) {
        struct item *item = &file->items[i];
        const bool is_changed = shows_fixed_text(file, &model->items[i]);
        if (is_changed) {
            item->box = model->items[i].box;
            /* A text that runs from the right must start on the panel. */
            if (model->items[i].text->sets_own_width)
                item->box.width = clamp32(file->width - item->box.x, 1, item->box.width);
            item->options->text.no_wrap =
                model->items[i].options->text.no_wrap || model->items[i].text->sets_own_width;
        }
        options_make_defaults(item->options);
        faults->notes = is_changed ? notes : silent;
        if (!options_apply(item->options, option_named("strict"), "no", true, err))
            return false;
        compile_item(file, item, faults);
    }
    faults->notes = silent;
    return finish_data(file, err) && finish_texts(file, faults, err) && faults_check(faults, err);
}

struct screen_file *screen_file_with_texts(const struct screen_file *model,
                                           const char *const *texts, const struct notes *notes,
                                           lcdkit_error *err)
{
    struct screen_file *file = allocate(1, sizeof *file, err);
    if (!file)
        return NULL;
    atomic_init(&file->users, 1);
    struct faults faults = {.notes = &(struct notes){0}};
    file->fixed_texts = texts;
    buffer_add(&file->source, model->source.data, model->source.size);
    bool ok = buffer_ok(&file->source, err) && (file->path = copy_string(model->path, err)) &&
              (file->options = options_copy(model->options, err)) &&
              screen_file_parse(file, model->options, &faults, err);
    if (ok) {
        file->options->strict = false;
        file->options->notes = (struct notes){0};
        ok = build_like(file, model, &faults, notes, err);
    }
    file->fixed_texts = NULL;
    if (!ok)
        screen_file_release(file);
    return ok ? file : NULL;
}
