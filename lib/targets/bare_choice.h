/* Decides how a bare array is read, from its glyphs and from the user's options. */
#ifndef LCDKIT_TARGETS_BARE_CHOICE_H
#define LCDKIT_TARGETS_BARE_CHOICE_H

#include "font/face.h"
#include "targets/bare_form.h"

/*
 * Fails, and names the options to give, unless the glyphs or the options leave only one form,
 * or nothing speaks against the form that bare_assume_form() gives.
 * `dots_left` is as for bare_guess(). Without `wants_reason`, which takes another search,
 * `err` may be left as it is.
 */
bool bare_choose_form(const struct bare_array *bare, const struct face_request *request,
                      size_t *dots_left, bool wants_reason, struct bare_form *form,
                      lcdkit_error *err);

#endif
