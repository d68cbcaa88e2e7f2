/* From characters, and from names, to a FreeType font's glyphs. */
#include <string.h>

#include "core/parse.h"
#include "font/bdf_text.h"
#include "font/freetype.h"
#include "font/shaper.h"

#include FT_BDF_H
#include FT_TRUETYPE_IDS_H
#include FT_TRUETYPE_TABLES_H
#include FT_WINFONTS_H

uint32_t freetype_find(const struct face *face, uint32_t code)
{
    const struct freetype *state = face->state;
    const uint32_t own = state->is_legacy ? charmap_find(&state->legacy, code) : code + 1;
    return own ? FT_Get_Char_Index(state->face, own - 1) : 0;
}

static const char *windows_code_page(FT_Byte charset)
{
    static const struct {
        FT_Byte charset;
        const char *name;
    } pages[] = {{0, "CP1252"},   {77, "MACINTOSH"}, {128, "CP932"},  {129, "CP949"},
                 {130, "JOHAB"},  {134, "CP936"},    {136, "CP950"},  {161, "CP1253"},
                 {162, "CP1254"}, {163, "CP1258"},   {177, "CP1255"}, {178, "CP1256"},
                 {186, "CP1257"}, {204, "CP1251"},   {222, "CP874"},  {238, "CP1250"},
                 {255, "CP437"}};
    for (size_t i = 0; i < COUNT_OF(pages); i++)
        if (pages[i].charset == charset)
            return pages[i].name;
    return "";
}

/* The name of what the font's codes mean; empty if it does not say. */
static void declared_charset(FT_Face font, char *name, size_t size)
{
    static const struct {
        FT_Encoding encoding;
        const char *name;
    } maps[] = {{FT_ENCODING_UNICODE, "unicode"}, {FT_ENCODING_MS_SYMBOL, "unicode"},
                {FT_ENCODING_SJIS, "CP932"},      {FT_ENCODING_PRC, "CP936"},
                {FT_ENCODING_BIG5, "CP950"},      {FT_ENCODING_WANSUNG, "CP949"},
                {FT_ENCODING_JOHAB, "JOHAB"},     {FT_ENCODING_APPLE_ROMAN, "MACINTOSH"}};
    const char *encoding = NULL, *registry = NULL;
    FT_WinFNT_HeaderRec header;
    *name = '\0';
    if (FT_Get_BDF_Charset_ID(font, &encoding, &registry) == 0 && encoding && registry)
        snprintf(name, size, "%s-%s", registry, encoding);
    if (FT_Get_WinFNT_Header(font, &header) == 0)
        snprintf(name, size, "%s", windows_code_page(header.charset));
    for (size_t i = 0; i < COUNT_OF(maps); i++)
        if (maps[i].encoding == font->charmap->encoding)
            snprintf(name, size, "%s", maps[i].name);
}

/* FreeType takes any Unicode map, even one that stands beside a symbol font's own. */
static FT_CharMap best_charmap(FT_Face font)
{
    FT_CharMap best = font->charmap ? font->charmap : font->charmaps[0];
    const bool trusted = best->encoding == FT_ENCODING_UNICODE &&
                         best->platform_id == TT_PLATFORM_MICROSOFT &&
                         FT_Get_CMap_Format(best) >= 0;
    for (FT_Int i = 0; !trusted && i < font->num_charmaps; i++)
        if (font->charmaps[i]->encoding == FT_ENCODING_MS_SYMBOL ||
            (!font->charmap && font->charmaps[i]->platform_id == TT_PLATFORM_MICROSOFT))
            best = font->charmaps[i];
    return best;
}

bool freetype_choose_charmap(struct face *face, const struct face_request *request,
                             lcdkit_error *err)
{
    struct freetype *state = face->state;
    FT_Face font = state->face;
    if (font->num_charmaps == 0 || FT_Set_Charmap(font, best_charmap(font)))
        return fail(err, "the font has no character map, so its glyphs cannot be told apart");
    face->is_symbol = font->charmap->encoding == FT_ENCODING_MS_SYMBOL;
    char declared[64];
    declared_charset(font, declared, sizeof declared);
    const char *name = request->options->encoding;
    name = name && !(request->is_fallback && *declared) ? name : declared;
    struct legacy_charset charset;
    if (!legacy_charset_open(&charset, name)) {
        if (*name)
            note(request->notes,
                 "the font's codes are '%s', which is not a known charset; they are taken as "
                 "Unicode, and --font-encoding names a code page",
                 name);
        else
            note(request->notes, "the font does not say which characters its codes are; they are "
                                 "taken as Unicode, and --font-encoding names a code page");
    }
    state->is_legacy = charset.page != NULL;
    bool ok = true;
    FT_UInt index;
    for (FT_ULong code = FT_Get_First_Char(font, &index); ok && state->is_legacy && index;
         code = FT_Get_Next_Char(font, code, &index))
        ok = charmap_add_legacy(&state->legacy, &charset,
                                (uint32_t)(face->is_symbol ? code & 0xFF : code),
                                (uint32_t)code + 1, err);
    charmap_finish(&state->legacy);
    legacy_charset_close(&charset);
    return ok;
}

/* Fonts spell one name as battery-full, battery_full and BatteryFull. */
static void plain_name(const char *name, char *plain, size_t size)
{
    for (; *name && size > 1; name++) {
        if (!strchr("-_ ", *name)) {
            *plain++ = ascii_lower(*name);
            size--;
        }
    }
    *plain = '\0';
}

static FT_UInt glyph_named(FT_Face font, const char *name, struct buffer *near)
{
    enum { LONGEST = 64, ENOUGH_NEAR = 100 };
    char wanted[LONGEST], own[LONGEST], plain[LONGEST];
    plain_name(name, wanted, sizeof wanted);
    FT_UInt found = FT_Get_Name_Index(font, name);
    for (FT_UInt index = 1; !found && FT_HAS_GLYPH_NAMES(font) && (FT_Long)index < font->num_glyphs;
         index++) {
        if (FT_Get_Glyph_Name(font, index, own, sizeof own))
            continue;
        plain_name(own, plain, sizeof plain);
        found = strcmp(plain, wanted) == 0 ? index : 0;
        if (near->size < ENOUGH_NEAR &&
            (strstr(plain, wanted) || word_distance(plain, wanted) <= 1 + (strlen(wanted) > 5)))
            buffer_join(near, ", ", own);
    }
    return found;
}

uint32_t freetype_find_named(const struct face *face, const char *name, struct buffer *near)
{
    const struct freetype *state = face->state;
    if (is_bdf(&state->file))
        return state->is_legacy ? 0 : bdf_code_of_name(&state->file, name);
    FT_UInt wanted = glyph_named(state->face, name, near), index;
    /* Material Icons has no names, but makes a ligature of each. */
    if (!wanted && face->shaper)
        wanted = shaper_ligature(face->shaper, name);
    for (FT_ULong code = FT_Get_First_Char(state->face, &index); wanted && index;
         code = FT_Get_Next_Char(state->face, code, &index))
        if (index == wanted && !state->is_legacy)
            return (uint32_t)code;
    return 0;
}
