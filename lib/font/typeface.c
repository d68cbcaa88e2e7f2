#include "font/typeface.h"

#include <stdlib.h>
#include <string.h>

#include "core/path.h"
#include "font/font_file.h"
#include "font/installed.h"
#include "image/read.h"
#include "io/files.h"

static bool is_font_name(const char *name)
{
    return !path_is_standard(name) && path_base(name) == name && !file_exists(name);
}

static bool check_unstyled(const struct face_request *request, lcdkit_error *err)
{
    return request->is_fallback || (!request->options->weight && !request->options->style) ||
           fail(err,
                "it has only one weight and style; drop --weight and --style, or use another font");
}

static bool open_source(struct typeface *typeface, struct face *face, const char *path,
                        const struct buffer *file, const struct face_request *request,
                        lcdkit_error *err)
{
    struct c_source source = {0};
    const bool ok = source_file_parse(path, file, &source, &typeface->files, err) &&
                    request->options->open_source(face, &source, request, err);
    c_source_free(&source);
    /* That cell was the size of the stored bytes, and lacks the gap that the library adds. */
    if (ok && face->has_used_cell)
        typeface->options.cell_width = face->cell_width;
    if (ok && face->has_used_cell && !face->cell_width)
        typeface->options.cell_height = 0;
    return ok;
}

static bool open_file(struct typeface *typeface, struct face *face, const char *path,
                      const struct face_request *request, lcdkit_error *err)
{
    struct buffer file = {0};
    if (!font_file_read(path, &file, err))
        return false;
    const bool is_rows = is_psf(&file) || is_hex_font(&file),
               is_sheet = !is_rows && image_is_picture(file.data, file.size);
    const bool is_source = !is_rows && !is_sheet && is_c_source(&file);
    bool ok = (!is_rows && !is_sheet && !is_source) || check_unstyled(request, err);
    if (ok && is_source)
        ok = open_source(typeface, face, path, &file, request, err);
    else if (ok && is_sheet)
        ok = face_open_sheet(face, &file, request, err);
    else if (ok && is_psf(&file))
        ok = face_open_psf(face, &file, request, err);
    else if (ok && is_rows)
        ok = face_open_hex(face, &file, request, err);
    else if (ok)
        ok = face_open_freetype(face, &file, request, err);
    buffer_free(&file);
    return ok || fail_within(err, "%s", face->label);
}

bool typeface_add(struct typeface *typeface, const char *name, struct cell_names *cell_names,
                  lcdkit_error *err)
{
    struct face *faces = list_grow(typeface->faces, typeface->count, sizeof *faces, err);
    if (!faces)
        return false;
    typeface->faces = faces;
    struct face *face = &faces[typeface->count++];
    struct notes notes = *typeface->notes;
    struct face_request request = {&typeface->options,
                                   &notes,
                                   .index = face == faces ? typeface->options.face_index : 0,
                                   .is_fallback = face != faces,
                                   .cell_names = cell_names,
                                   .icon_codes = &typeface->icon_codes,
                                   .earlier = faces,
                                   .earlier_count = typeface->count - 1};
    if (strcmp(name, BUILTIN_FONT) == 0) {
        face_open_builtin(face);
        return check_unstyled(&request, err) || fail_within(err, "%s", face->label);
    }

    notes.subject = face->label = path_label(name);
    struct buffer found = {0};
    bool ok = !is_font_name(name) || installed_font_find(name, &request, &found, err) ||
              fail_within(err, "%s", name);
    const char *path = found.size ? buffer_string(&found) : name;
    ok = ok && strings_add(&typeface->files, path, err) &&
         open_file(typeface, face, path, &request, err);
    buffer_free(&found);
    return ok;
}

uint32_t face_find(const struct face *face, uint32_t code)
{
    enum { SYMBOL_AREA = 0xF000 };
    if (code > LAST_CODE_POINT)
        return 0;
    const uint32_t number = face->type->find(face, code);
    if (number)
        return number;
    /* Symbol fonts keep their 8-bit codes in the private use area. */
    return face->type->find(face, face->is_symbol && code <= UINT8_MAX ? SYMBOL_AREA + code
                                                                       : canonical_twin(code));
}

const struct face *typeface_find(const struct typeface *typeface, uint32_t code, uint32_t *number)
{
    size_t first = 0;
    for (size_t i = 1; i < typeface->count; i++)
        if (typeface->faces[i].holds_icons && face_find(&typeface->faces[i], code))
            first = i;
    for (size_t i = first; i < typeface->count; i++) {
        const bool is_own = code >= FIRST_SHAPED_CODE && (code - FIRST_SHAPED_CODE) >> 16 == i;
        const uint32_t found = is_own ? code & UINT16_MAX : face_find(&typeface->faces[i], code);
        if (number)
            *number = found;
        if (found || is_own)
            return &typeface->faces[i];
    }
    return NULL;
}

bool typeface_has(const struct typeface *typeface, uint32_t code)
{
    return typeface_find(typeface, code, NULL) != NULL;
}

void typeface_close(struct typeface *typeface)
{
    for (size_t i = 0; i < typeface->count; i++) {
        struct face *face = &typeface->faces[i];
        if (face->type && face->type->close)
            face->type->close(face);
    }
    codes_free(&typeface->icon_codes);
    strings_free(&typeface->files);
    free(typeface->faces);
    typeface->faces = NULL;
    typeface->count = 0;
}
