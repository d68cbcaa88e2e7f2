/* Finds a font that is installed, through Fontconfig. */
#ifndef FONT_INSTALLED_H
#define FONT_INSTALLED_H

#include "font/face.h"

/*
 * By its family, its full name or its file's name, with the options' weight and style. Appends its
 * path, and completes the request. Anything short of a match is an error that lists the nearest:
 * nothing is substituted.
 */
bool installed_font_find(const char *name, struct face_request *request, struct buffer *path,
                         lcdkit_error *err);

#endif
