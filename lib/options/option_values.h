/* The kinds of value that an option can take. */
#ifndef OPTIONS_OPTION_VALUES_H
#define OPTIONS_OPTION_VALUES_H

#include "options/option.h"

option_parser as_switch, as_choice, as_int, as_font_size, as_real, as_size, as_sides, as_duration,
    as_string, as_panel, as_name, as_encoding, as_font_encoding, as_code_page, as_language,
    as_range, as_characters, as_glyph, as_align, as_crop, as_flip, as_background, as_threshold,
    as_position, as_point, as_any_text;

#endif
