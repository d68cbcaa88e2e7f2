/* Prints FreeType's own mono rendering of a range as BDF glyphs: FONT PX FIRST LAST.
 * A negative code is a glyph's index. */
#include <stdio.h>
#include <stdlib.h>

#include <ft2build.h>
#include FT_FREETYPE_H

int main(int argc, char **argv)
{
    FT_Library library;
    FT_Face face;
    if (argc != 5 || FT_Init_FreeType(&library) || FT_New_Face(library, argv[1], 0, &face) ||
        FT_Set_Pixel_Sizes(face, 0, (FT_UInt)atoi(argv[2])))
        return 1;
    for (int code = atoi(argv[3]); code <= atoi(argv[4]); code++) {
        const FT_UInt index = code < 0 ? (FT_UInt)-code : FT_Get_Char_Index(face, (FT_ULong)code);
        if (!index || FT_Load_Glyph(face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO))
            continue;
        const FT_GlyphSlotRec *slot = face->glyph;
        const int width = (int)slot->bitmap.width, rows = (int)slot->bitmap.rows;
        printf("ENCODING %d\nDWIDTH %ld 0\nBBX %d %d %d %d\nBITMAP\n", code, slot->advance.x >> 6,
               width, rows, slot->bitmap_left, slot->bitmap_top - rows);
        for (int y = 0; y < rows; y++)
            for (int x = 0; x < width; x += 8)
                printf(x + 8 < width ? "%02X" : "%02X\n",
                       slot->bitmap.buffer[y * slot->bitmap.pitch + x / 8]);
        puts("ENDCHAR");
    }
    return FT_Done_FreeType(library);
}
