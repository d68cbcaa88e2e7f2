/* Translations in JSON: nested keys, the messages of browser extensions, and Flutter's .arb. */
#include "strings/formats.h"

#include <stdio.h>
#include <string.h>
#include <zlib.h>

#include "core/parse.h"
#include "core/path.h"
#include "strings/json_text.h"
#include "strings/language_tags.h"
#include "strings/sentence_name.h"

enum dialect { NESTED_KEYS, EXTENSION, FLUTTER };

/* Of the keys that lead to a node. */
struct key_path {
    uint32_t checksum;
    bool is_plain;
};

struct json_reader {
    struct catalogue *catalogue;
    const char *label;
    enum dialect dialect;
    struct string_file *file;
    struct buffer name; /* of the node in hand */
    struct key_path path;
    const struct json_node *first_boolean;
    size_t boolean_count;
};

/* Such as menu.back or page-title. Any other key counts as a sentence. */
static bool is_path_of_words(const char *key)
{
    for (const char *c = key; *c; c++)
        if (!is_word_character(*c) && !(c > key && strchr(".-/:", *c) && is_word_character(c[1])))
            return false;
    return *key != '\0';
}

static void add_key(struct buffer *name, const char *key)
{
    buffer_text(name, name->size ? "_" : "");
    if (!is_path_of_words(key)) {
        add_sentence_name(name, key, "", false);
        return;
    }
    for (const char *c = key; *c; c++)
        buffer_byte(name, (uint8_t)(is_word_character(*c) ? *c : '_'));
}

static struct key_path path_to(struct key_path parent, const char *key)
{
    const size_t length = strlen(key);
    return (struct key_path){(uint32_t)crc32(parent.checksum, (const Bytef *)key, (uInt)length + 1),
                             parent.is_plain &&
                                 strspn(key, "abcdefghijklmnopqrstuvwxyz0123456789_") == length};
}

/* What a framework would act on, and the header cannot. */
static void note_unread_syntax(const struct json_reader *reader, const struct json_node *node)
{
    static const char link[] = "if it refers to another string, write that text here";
    static const char forms[] =
        "if it parts the forms of a plural, give each form a key of its own";
    /* Menus often list their choices with bars, so a bar is suspect only beside a count. */
    static const struct {
        enum dialect dialect;
        const char *sign, *beside, *advice;
    } unread[] = {
        {NESTED_KEYS, "$t(", "", link},
        {NESTED_KEYS, "@:", "", link},
        {NESTED_KEYS, "|", "{n}", forms},
        {NESTED_KEYS, "|", "{count}", forms},
        {FLUTTER, "''", "", "if it stands for one apostrophe, write one"},
    };
    for (size_t i = 0; i < COUNT_OF(unread); i++)
        if (unread[i].dialect == reader->dialect && strstr(node->text, unread[i].sign) &&
            strstr(node->text, unread[i].beside) &&
            flood_admits(reader->catalogue->faults->floods, "signs that are shown as they are"))
            note(reader->catalogue->faults->notes, "%s:%zu: %s: \"%s\" is shown as it is; %s",
                 reader->label, node->line, buffer_string(&reader->name), unread[i].sign,
                 unread[i].advice);
}

/* `placeholders` are those of an extension's message, or NULL. */
static bool add_string(struct json_reader *reader, const struct json_node *node,
                       const struct json_node *placeholders, lcdkit_error *err)
{
    struct faults *faults = reader->catalogue->faults;
    const char *const name = buffer_string(&reader->name);
    struct string_entry entry = {.at.line = node->line,
                                 .mark = reader->dialect == NESTED_KEYS ? FORMAT_UNMARKED
                                                                        : MARKED_PLAIN,
                                 .is_untranslated = !*node->text,
                                 .is_template = true,
                                 .has_plain_key = reader->path.is_plain,
                                 .key_checksum = reader->path.checksum};
    lcdkit_error fault;
    if (reader->dialect != EXTENSION)
        entry.has_choice =
            !template_from_braces(node->text, reader->dialect == NESTED_KEYS, &entry.text);
    else if (!template_from_dollars(node->text, placeholders, &entry.text, &fault))
        fault_at(faults, reader->label, node->line, "%s: %s", name, fault.message);
    note_unread_syntax(reader, node);
    if (!buffer_ok(&reader->name, err)) {
        buffer_free(&entry.text);
        return false;
    }
    return catalogue_add_entry(reader->catalogue, reader->file, span_of(name), entry, err);
}

static bool is_metadata(enum dialect dialect, const struct json_node *member)
{
    const bool may_be_sentence = dialect != FLUTTER && member->kind == NODE_STRING;
    return strcmp(member->key, "$schema") == 0 || (*member->key == '@' && !may_be_sentence);
}

/* NOLINTBEGIN(misc-no-recursion): values nest, to at most MAX_JSON_DEPTH levels. */
static bool add_value(struct json_reader *reader, const struct json_node *node, lcdkit_error *err);

static bool add_children(struct json_reader *reader, const struct json_node *parent,
                         lcdkit_error *err)
{
    const size_t prefix = reader->name.size;
    const struct key_path path = reader->path;
    for (const struct json_node *child = parent + 1; child < node_end(parent);
         child = node_end(child)) {
        if (prefix == 0 && is_metadata(reader->dialect, child))
            continue;
        add_key(&reader->name, child->key);
        reader->path = path_to(path, child->key);
        if (!add_value(reader, child, err))
            return false;
        buffer_truncate(&reader->name, prefix);
    }
    return true;
}

static bool add_value(struct json_reader *reader, const struct json_node *node, lcdkit_error *err)
{
    if (reader->dialect == EXTENSION)
        return add_string(reader, node_member(node, "message", NODE_STRING),
                          node_member(node, "placeholders", NODE_OBJECT), err);
    /* A name that is already too long is reported once, and not for each string below it. */
    if ((node->kind == NODE_OBJECT || node->kind == NODE_ARRAY) &&
        reader->name.size <= LONGEST_STRING_NAME)
        return add_children(reader, node, err);
    if (node->kind != NODE_BOOLEAN)
        return add_string(reader, node, NULL, err);
    if (reader->boolean_count++ == 0)
        reader->first_boolean = node;
    return true;
}
/* NOLINTEND(misc-no-recursion) */

/* Outside an extension's folder, a member such as "title" shows that these are nested keys. */
static bool is_extension(const struct json_reader *reader, const struct json_node *root)
{
    const bool is_in_extension = strstr(reader->label, "_locales") != NULL;
    bool has_description = false;
    for (const struct json_node *message = root + 1; message < node_end(root);
         message = node_end(message)) {
        if (is_metadata(EXTENSION, message))
            continue;
        if (!node_member(message, "message", NODE_STRING))
            return false;
        for (const struct json_node *part = message + 1; part < node_end(message);
             part = node_end(part))
            if (!is_in_extension &&
                !span_is_one_of(span_of(part->key), "message|description|placeholders"))
                return false;
        has_description |= node_member(message, "description", NODE_STRING) != NULL;
    }
    if (has_description && !same_word(path_base(reader->label), "messages.json"))
        note(reader->catalogue->faults->notes,
             "%s: it is read as the messages of a browser extension, so each \"description\" is "
             "left out",
             reader->label);
    return true;
}

static enum dialect dialect_of(const struct json_reader *reader, const struct json_node *root)
{
    if (same_word(path_extension(reader->label), ".arb") ||
        node_member(root, "@@locale", NODE_STRING))
        return FLUTTER;
    return is_extension(reader, root) ? EXTENSION : NESTED_KEYS;
}

/* Any key but Flutter's may also be a label, whose text is then no tag. */
static struct span declared_language(const struct json_node *root)
{
    static const char *const keys[] = {"@@locale", "languageCode", "locale"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const struct json_node *tag = node_member(root, keys[i], NODE_STRING);
        if (tag && (*keys[i] == '@' || is_language_tag(span_of(tag->text))))
            return span_of(tag->text);
    }
    return span_of("");
}

static bool add_language(struct json_reader *reader, const struct json_node *root, struct span tag,
                         lcdkit_error *err)
{
    struct string_file *file = catalogue_add_language(reader->catalogue, reader->label, err);
    if (!file)
        return false;
    file->is_json = true;
    snprintf(file->language, sizeof file->language, "%.*s", span_length(tag), tag.start);
    for (const struct string_file *other = reader->catalogue->languages; other < file; other++)
        if (other->is_json && *file->language && same_word(other->language, file->language))
            return fail(err,
                        "%s: it is in the language %s, as %s is; give one file for each language, "
                        "and make another header from the other files",
                        file->label, file->language, other->label);
    reader->file = file;
    reader->path = (struct key_path){.is_plain = true};
    reader->dialect = dialect_of(reader, root);
    return add_children(reader, root, err);
}

/* As in {"en": {...}, "de": {...}}. A lone key such as "id" counts only in a file of that name. */
static bool has_language_keys(const struct json_node *root, struct span own)
{
    bool is_clear = false;
    for (const struct json_node *member = root + 1; member < node_end(root);
         member = node_end(member)) {
        const struct span key = span_of(member->key);
        if (member->kind != NODE_OBJECT || !is_language_tag(key))
            return false;
        is_clear |= is_clear_language_tag(key) || span_is_one_of(own, member->key);
    }
    return is_clear;
}

/* i18next puts the strings of a language under "translation". */
static const struct json_node *without_namespace(const struct json_node *language)
{
    const struct json_node *inner = node_member(language, "translation", NODE_OBJECT);
    return inner && inner->size + 1 == language->size ? inner : language;
}

/* Settings or measurements. A language that nobody has begun may have no values at all. */
static bool has_only_data(const struct json_tree *tree)
{
    bool has_data = false;
    for (const struct json_node *node = tree->nodes; node < node_end(tree->nodes); node++) {
        if (node->kind == NODE_STRING)
            return false;
        has_data |= node->kind == NODE_NUMBER || node->kind == NODE_BOOLEAN;
    }
    return has_data;
}

static bool add_languages(struct json_reader *reader, const struct json_tree *tree,
                          lcdkit_error *err)
{
    const struct json_node *root = tree->nodes;
    if (root->kind != NODE_OBJECT || has_only_data(tree))
        return fail(err, "%s: this JSON %s; write translations as an object, such as %s",
                    reader->label, root->kind == NODE_OBJECT ? "has no texts" : "is an array",
                    "{\"back\": \"Go back\"}");
    const struct span own = language_of_file(reader->label, declared_language(root));
    if (!has_language_keys(root, own))
        return add_language(reader, root, own, err);
    for (const struct json_node *language = root + 1; language < node_end(root);
         language = node_end(language))
        if (!add_language(reader, without_namespace(language), span_of(language->key), err))
            return false;
    return true;
}

bool read_json(struct catalogue *catalogue, const struct strings_source *source, lcdkit_error *err)
{
    struct json_reader reader = {.catalogue = catalogue, .label = source->label};
    struct json_tree tree;
    const bool ok = json_tree_parse(source->label, source->text, &tree, err) &&
                    add_languages(&reader, &tree, err);
    if (ok && reader.first_boolean)
        note(catalogue->faults->notes,
             "%s:%zu: '%.80s' is left out, since true and false are not texts; this applies to %zu "
             "value%s",
             source->label, reader.first_boolean->line, reader.first_boolean->key,
             reader.boolean_count, plural(reader.boolean_count));
    buffer_free(&reader.name);
    json_tree_free(&tree);
    return ok;
}
