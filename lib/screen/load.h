/* From the path of a screen file to what is drawn: parse, convert the items, finish, and prove. */
#ifndef LCDKIT_SCREEN_LOAD_H
#define LCDKIT_SCREEN_LOAD_H

#include "screen/screen_file.h"

/* The file has one user. End with screen_file_release(). NULL on failure. */
struct screen_file *screen_file_load(const lcdkit_options *options, const char *path,
                                     lcdkit_error *err);

#endif
