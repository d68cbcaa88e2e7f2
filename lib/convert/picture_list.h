/* Which picture files the operands stand for, and what each is called in C. */
#ifndef CONVERT_PICTURE_LIST_H
#define CONVERT_PICTURE_LIST_H

#include "convert/asset.h"

/* Starts zeroed. Release both lists with strings_free(). */
struct picture_list {
    struct strings paths, names;
};

/* Also gives the asset its folders as inputs, its command, and with --table its table. */
bool picture_list_make(lcdkit_asset *asset, const char *const *operands, size_t count,
                       struct picture_list *list, lcdkit_error *err);

#endif
