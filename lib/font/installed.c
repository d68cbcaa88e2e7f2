#include "font/installed.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "core/string_set.h"
#include "os/lazy_load.h"

static bool unavailable(const char *cause, lcdkit_error *err)
{
    return fail(err, "there is no such file, and to find fonts by name %s; give the file's path",
                cause);
}

#ifdef HAVE_FONTCONFIG
#include <fontconfig/fontconfig.h>

/* clang-format off */
#define FONTCONFIG(X) \
    X(FcInitLoadConfigAndFonts) X(FcConfigGetFonts) X(FcConfigDestroy) X(FcPatternGetString) \
    X(FcPatternGetInteger) X(FcPatternGetBool) X(FcWeightToOpenType)
/* clang-format on */

enum {
    REGULAR = 400,
    NORMAL_WIDTH = 100,

    NO_MATCH = INT32_MAX,
    MOST_LISTED = 12
};

struct search {
    struct {
        LAZY_FUNCTIONS(FONTCONFIG)
    } fc;
    const FcFontSet *fonts;
    const char *name;
    const struct face_request *request;
};

/* A font has some fields once for each language. Empty past the last. */
static const char *text_of(const struct search *search, const FcPattern *font, const char *field,
                           int index)
{
    FcChar8 *text;
    return search->fc.FcPatternGetString(font, field, index, &text) == FcResultMatch
               ? (const char *)text
               : "";
}

static int32_t number_of(const struct search *search, const FcPattern *font, const char *field,
                         int otherwise)
{
    search->fc.FcPatternGetInteger(font, field, 0, &otherwise);
    return otherwise;
}

static bool has_name(const struct search *search, const FcPattern *font, const char *field,
                     const char *name)
{
    for (int i = 0; *text_of(search, font, field, i); i++)
        if (same_name(text_of(search, font, field, i), name))
            return true;
    return false;
}

/* 0 for a variable font as a whole. */
static int32_t weight_of(const struct search *search, const FcPattern *font)
{
    FcBool varies = FcFalse;
    search->fc.FcPatternGetBool(font, FC_VARIABLE, 0, &varies);
    return varies ? 0
                  : search->fc.FcWeightToOpenType(
                        number_of(search, font, FC_WEIGHT, FC_WEIGHT_REGULAR));
}

/* Fontconfig lists the default instance of a variable font like a plain font, and the whole too. */
static bool is_in_variable_file(const struct search *search, const FcPattern *font)
{
    for (int i = 0; i < search->fonts->nfont; i++) {
        const FcPattern *other = search->fonts->fonts[i];
        if (weight_of(search, other) == 0 &&
            strcmp(text_of(search, other, FC_FILE, 0), text_of(search, font, FC_FILE, 0)) == 0)
            return true;
    }
    return false;
}

/* How badly the font suits. What was not asked for should be as plain as possible. */
static int32_t misfit(const struct search *search, const FcPattern *font)
{
    enum { OTHER_SIZE = 5000, SLANTED = 2000, WEIGHT_STEP = 50 };
    const struct font_options *options = search->request->options;
    if (!has_name(search, font, FC_FAMILY, search->name) &&
        !has_name(search, font, FC_FULLNAME, search->name) &&
        !has_name(search, font, FC_POSTSCRIPT_NAME, search->name))
        return NO_MATCH;
    const int32_t own = weight_of(search, font),
                  wanted = options->weight ? options->weight : REGULAR;
    const int32_t weight_error = own ? abs(own - wanted) : options->weight ? 0 : 1;
    const bool lacks_style = options->style && !has_name(search, font, FC_STYLE, options->style);
    if (!search->request->is_fallback &&
        (lacks_style ||
         (options->weight && weight_error >= WEIGHT_STEP && !is_in_variable_file(search, font))))
        return NO_MATCH;
    const int32_t px = number_of(search, font, FC_PIXEL_SIZE, 0);
    return weight_error * 2 +
           (lacks_style + (number_of(search, font, FC_SLANT, 0) != 0)) * SLANTED +
           abs(number_of(search, font, FC_WIDTH, NORMAL_WIDTH) - NORMAL_WIDTH) * 20 +
           (px ? (px == options->px ? 1 : OTHER_SIZE) : 0);
}

static const FcPattern *best_font(const struct search *search, bool *by_file)
{
    const FcPattern *best = NULL;
    int32_t least = NO_MATCH;
    for (int i = 0; i < search->fonts->nfont; i++) {
        const FcPattern *font = search->fonts->fonts[i];
        const char *file = text_of(search, font, FC_FILE, 0);
        const int32_t cost = same_word(path_base(file), search->name) ? -1 : misfit(search, font);
        /* Equals go by their paths, since Fontconfig's own order is that of the disk. */
        if (cost < least ||
            (best && cost == least && strcmp(file, text_of(search, best, FC_FILE, 0)) < 0)) {
            best = font;
            least = cost;
        }
    }
    *by_file = least < 0;
    return best;
}

static const char *candidate_of(const struct search *search, const FcPattern *font, bool is_family)
{
    if (is_family)
        return has_name(search, font, FC_FAMILY, search->name) ? text_of(search, font, FC_STYLE, 0)
                                                               : "";
    return *path_extension(search->name) ? path_base(text_of(search, font, FC_FILE, 0))
                                         : text_of(search, font, FC_FAMILY, 0);
}

static bool explain(const struct search *search, lcdkit_error *err)
{
    bool is_family = false;
    for (int i = 0; i < search->fonts->nfont; i++)
        is_family |= has_name(search, search->fonts->fonts[i], FC_FAMILY, search->name);
    struct string_set listed = {0};
    struct buffer near = {0};
    const int32_t farthest = 1 + (int32_t)min_size(strlen(search->name), 16) / 4;
    for (int32_t distance = 0; distance <= farthest; distance++) {
        for (int i = 0; i < search->fonts->nfont && listed.count < MOST_LISTED; i++) {
            const char *name = candidate_of(search, search->fonts->fonts[i], is_family);
            const bool is_near = is_family || word_distance(name, search->name) == distance ||
                                 (distance == farthest && starts_with_word(name, search->name));
            if (*name && is_near && !string_set_has(&listed, name) &&
                string_set_add(&listed, name, err))
                buffer_join(&near, ", ", name);
        }
    }
    if (is_family)
        error_set(err, LCDKIT_ERROR_DATA,
                  "it is not installed in that weight or style; --style can be %s",
                  buffer_string(&near));
    else
        error_set(err, LCDKIT_ERROR_DATA,
                  "there is no such file, and no installed font has that name; %s%s",
                  near.size ? "the nearest are " : "'fc-list' lists them", buffer_string(&near));
    string_set_free(&listed);
    buffer_free(&near);
    return false;
}

bool installed_font_find(const char *name, struct face_request *request, struct buffer *path,
                         lcdkit_error *err)
{
    struct search search = {.name = name, .request = request};
    FcConfig *config = lazy_load(&search.fc, FONTCONFIG, "fontconfig", 1)
                           ? search.fc.FcInitLoadConfigAndFonts()
                           : NULL;
    if (!config)
        return unavailable("Fontconfig must be installed", err);
    search.fonts = search.fc.FcConfigGetFonts(config, FcSetSystem);
    search.fonts = search.fonts ? search.fonts : &(const FcFontSet){0};
    bool by_file;
    const FcPattern *font = best_font(&search, &by_file);
    if (font)
        buffer_text(path, text_of(&search, font, FC_FILE, 0));
    if (font && !by_file) {
        request->is_installed = true;
        request->index = number_of(&search, font, FC_INDEX, 0);
    }
    const bool ok = font ? buffer_ok(path, err) : explain(&search, err);
    search.fc.FcConfigDestroy(config);
    return ok;
}
#else
bool installed_font_find(const char *name, struct face_request *request, struct buffer *path,
                         lcdkit_error *err)
{
    (void)request;
    if (system_font_find(name, path))
        return buffer_ok(path, err);
#ifdef _WIN32
    return unavailable("they must be installed, and named in full as 'Arial Bold' or arialbd.ttf",
                       err);
#else
    return unavailable("lcdkit must be built with Fontconfig", err);
#endif
}
#endif
