#include "targets/bare_choice.h"

#include "targets/bare_assume.h"

static struct bare_filter filter_of(const struct face_request *request)
{
    const struct font_options *options = request->options;
    const struct cell_names *names = request->cell_names;
    return (struct bare_filter){options->cell_is_fixed ? 0 : options->cell_width,
                                options->cell_is_fixed ? 0 : options->cell_height,
                                options->has_layout, options->layout,
                                .names = names && names->is_given ? names : NULL};
}

/* The user's characters name the glyphs if they fit them. Otherwise they only choose among them. */
static struct bare_guess guess_with(const struct bare_array *bare, struct bare_filter filter,
                                    size_t *dots_left)
{
    const struct bare_guess named =
        filter.names ? bare_guess(bare, &filter, dots_left) : (struct bare_guess){0};
    filter.names = NULL;
    const struct bare_guess unnamed = bare_guess(bare, &filter, dots_left);
    if (unnamed.is_clear && (!named.is_clear || named.letters * 2 < unnamed.letters ||
                             bare_has_same_codes(&named.form, &unnamed.form)))
        return unnamed;
    return named.has_letters || !unnamed.has_letters ? named : unnamed;
}

/* The forms that the options allow, whatever their glyphs look like. */
struct told {
    const struct bare_array *bare;
    struct bare_filter filter;
    struct bare_form form; /* the plainest */
    int32_t rank;          /* of that; the lower the plainer */
    size_t ties;           /* the forms of that rank */
    size_t glyph_count; /* in the given size, with no unknown header, whatever the characters are */
    bool may_be_rows;
    enum bare_doubt doubt; /* about the assumed form */
    struct bare_form assumed;
};

/* A wrong size or a character too few would make a header of the first dots. */
static bool is_header_likely(const struct told *told, const struct bare_form *form)
{
    bool has_width = false, has_height = false;
    for (size_t i = 0; i < form->header; i++) {
        has_width |= bare_element(told->bare->array, i) == (uint32_t)told->filter.width;
        has_height |= bare_element(told->bare->array, i) == (uint32_t)told->filter.height;
    }
    return form->header == 0 || (has_width && has_height);
}

static void visit_told(void *context, const struct bare_form *stored)
{
    struct told *told = context;
    struct bare_form form = *stored;
    if (form.is_swapped || !bare_passes(told->bare, &form, &told->filter))
        return;
    const bool has_trailer = form.header + form.count * form.stride < told->bare->count;
    /* In order: a known header, a plain array, widths, another header, and zeros at the end. */
    const int32_t rank =
        form.stated_width ? 0 : 1 + form.has_widths + 2 * (form.header > 0) + 4 * has_trailer;
    /* The first element of a single glyph passes for a width too easily. */
    if (rank <= 1 + (form.has_widths && form.count > 1) && !told->glyph_count)
        told->glyph_count = form.count;
    form.names = bare_names_for(&form, told->filter.names);
    form.first_code = form.stated_code;
    if (!form.stated_width &&
        (!is_header_likely(told, &form) || (!form.names && !bare_find_space(told->bare, &form))))
        return;
    told->may_be_rows |= bare_is_by_rows(&form);
    if (!told->filter.has_layout && (form.layout != LAYOUT_PAGES || form.height > 8))
        return;
    if (told->ties == 0 || rank < told->rank) {
        told->form = form;
        told->rank = rank;
        told->ties = 0;
    }
    told->ties += rank == told->rank;
}

/* Letters in another form, or under other codes, speak against what the options say. */
static bool is_contradicted(const struct told *told, const struct bare_guess *guess)
{
    const struct bare_form *form = &told->form, *seen = &guess->form;
    if (guess->is_turned)
        return true;
    if (!guess->has_letters || (told->filter.has_layout && form->names))
        return false;
    return guess->stray_code || seen->layout != form->layout || seen->header != form->header ||
           seen->is_swapped || !bare_has_same_codes(seen, form);
}

/* Without a layout, the plainest form is taken, unless the glyphs speak against it. */
static bool try_assumed(struct told *told, const struct font_options *options, size_t *dots_left,
                        struct bare_form *form, lcdkit_error *err)
{
    const struct bare_filter size = bare_assume_size(told->bare, options);
    *form = (struct bare_form){0};
    if (told->filter.has_layout || !size.width)
        return true;
    struct told plain = {told->bare, size,
                         .form = bare_assume_form(told->bare, size.width, size.height)};
    struct bare_form named = plain.form;
    named.names = bare_names_for(&named, told->filter.names);
    if (!bare_has_same_codes(&named, &plain.form))
        return true;
    told->assumed = plain.form;
    struct bare_guess guess = bare_guess(told->bare, &size, dots_left);
    if (!guess.has_letters)
        guess = bare_guess(told->bare, &(struct bare_filter){0}, dots_left);
    if (is_contradicted(&plain, &guess))
        told->doubt = BARE_SHOWS_LETTERS;
    else if (!bare_find_doubt(told->bare, &plain.form, &size, &told->doubt, err))
        return false;
    if (told->doubt == BARE_NO_DOUBT)
        *form = plain.form;
    return true;
}

/* A space that has dots passes for a header. With the size alone, it is the first glyph. */
static void keep_inked_space(const struct told *told, struct bare_form *form)
{
    if (!told->filter.width || told->filter.has_layout ||
        !bare_passes(told->bare, form, &told->filter) || form->names || form->has_widths ||
        form->first_code != '!' || form->header != form->stride || is_header_likely(told, form))
        return;
    form->header = 0;
    form->first_code = ' ';
    form->count++;
}

static bool has_wrong_size(const struct told *told)
{
    return told->filter.width && !told->glyph_count && !told->ties;
}

static void add_reason(struct buffer *text, const struct told *told, const struct bare_guess *guess)
{
    const char *name = bare_name(told->bare);
    const struct bare_filter *filter = &told->filter;
    const char *unit = told->bare->element_size > 1 ? "element" : "byte";
    if (guess->has_letters && guess->stray_code)
        buffer_printf(text,
                      "%s looks like a font, but near '%c' or soon after, its glyphs are not the "
                      "characters of their codes; one may be missing, as after a comment that ends "
                      "in a backslash",
                      name, (char)guess->stray_code);
    else if (told->doubt == BARE_SHOWS_NUMBERS)
        buffer_printf(text, "%s seems to have a header, or a width before each glyph", name);
    else if (told->doubt == BARE_SHOWS_LAYOUT)
        buffer_printf(text, "the glyphs of %s look scrambled when they are read as columns", name);
    else if (told->doubt == BARE_SHOWS_LETTERS)
        buffer_printf(text,
                      "%s has room for %zu glyph%s of %dx%d dots, but its glyphs look like letters "
                      "or digits in another layout or under other codes",
                      name, told->assumed.count, plural(told->assumed.count), told->assumed.width,
                      told->assumed.assumed_height);
    else if (told->glyph_count && !told->ties && (filter->has_layout || !filter->names))
        buffer_printf(text, "%s has %zu glyph%s of %dx%d dots, and each needs a character", name,
                      told->glyph_count, plural(told->glyph_count), filter->width, filter->height);
    else if (has_wrong_size(told))
        buffer_printf(text,
                      "%s has %zu %ss, which is not a whole number of glyphs of %dx%d dots if "
                      "each row or column begins with a new %s",
                      name, told->bare->count, unit, filter->width, filter->height, unit);
    else
        buffer_printf(text, "%s does not clearly show letters or digits in any one layout", name);
}

static void add_advice(struct buffer *text, const struct told *told,
                       const struct face_request *request)
{
    const struct bare_filter *filter = &told->filter;
    struct buffer options = {0};
    if (!filter->has_layout)
        buffer_join(&options, ", ", "its layout with --from");
    if (!filter->width)
        buffer_join(&options, ", ", "the size of a glyph with --cell WxH");
    if (!filter->names)
        buffer_join(&options, ", ", "its characters in order with --chars or --range");
    if (request->options->cell_is_fixed)
        buffer_text(text, "; the panel sets the size of a cell, so first convert it to a .bdf file "
                          "with 'lcdconv font' and no panel");
    else if (!request->cell_names)
        buffer_printf(
            text, "; first convert it to a .bdf file with 'lcdconv font', and give that command %s",
            buffer_string(&options));
    else if (has_wrong_size(told))
        buffer_printf(text, "; check the size%s, and remove any values that are not glyphs",
                      filter->has_layout ? " and the layout" : "");
    else if (options.size)
        buffer_printf(text, "; give %s", buffer_string(&options));
    else
        buffer_text(text, "; check the options, and name each glyph once");
    if (!told->doubt && !told->bare->array->row_length && (!filter->width || has_wrong_size(told)))
        buffer_text(text,
                    "; glyphs of different lengths, or in one stream of bits, cannot be read");
    buffer_free(&options);
}

/* Where only the signs beside the digits are unknown, the user need not search for the form. */
static bool add_found_digits(struct buffer *text, const struct told *told,
                             const struct face_request *request)
{
    size_t dots_left = BARE_GUESS_DOTS;
    const struct bare_guess guess =
        bare_guess(told->bare, &(struct bare_filter){.takes_any_signs = true}, &dots_left);
    const struct bare_form *form = &guess.form;
    if (!guess.is_clear || form->first_code > '0' || bare_names_for(form, told->filter.names))
        return false;
    const uint32_t zero = '0' - form->first_code + 1;
    buffer_printf(
        text,
        "%s has %zu glyphs, and each needs a character; glyphs %u to %u look like the "
        "digits with --from %s --cell %dx%d; %s all %zu characters in order with --chars",
        bare_name(told->bare), form->count, zero, zero + 9, layout_name(form->layout), form->width,
        form->height,
        request->cell_names && !request->options->cell_is_fixed
            ? "give"
            : "first convert it to a .bdf file with 'lcdconv font', and give that command",
        form->count);
    return true;
}

static bool explain(const struct told *told, const struct bare_guess *guess,
                    const struct face_request *request, lcdkit_error *err)
{
    if (guess->is_turned)
        return fail(err,
                    "the glyphs of %s are mirrored or upside down in each layout that fits, so it "
                    "cannot be read",
                    bare_name(told->bare));
    struct buffer text = {0};
    if (!add_found_digits(&text, told, request)) {
        add_reason(&text, told, guess);
        add_advice(&text, told, request);
    }
    error_set(err, LCDKIT_ERROR_DATA, "%s", buffer_string(&text));
    buffer_free(&text);
    return false;
}

bool bare_choose_form(const struct bare_array *bare, const struct face_request *request,
                      size_t *dots_left, bool wants_reason, struct bare_form *form,
                      lcdkit_error *err)
{
    const struct bare_filter filter = filter_of(request);
    /* The glyphs come first, since --cell may also be the size of the result. */
    struct bare_guess guess =
        guess_with(bare, (struct bare_filter){.names = filter.names}, dots_left);
    if (guess.is_clear && filter.has_layout && !request->is_fallback &&
        !bare_has_layout(bare, &guess.form, filter.layout))
        return fail(err,
                    "the glyphs of %s are letters in the layout %s, and not in %s; give --from %s",
                    bare_name(bare), layout_name(guess.form.layout), layout_name(filter.layout),
                    layout_name(guess.form.layout));
    if (!guess.is_clear && (filter.width || filter.has_layout)) {
        const struct bare_guess narrowed = guess_with(bare, filter, dots_left);
        guess = narrowed.has_letters ? narrowed : guess;
    }
    *form = guess.form;
    struct told told = {bare, filter, .ties = 0};
    if (guess.is_clear) {
        keep_inked_space(&told, form);
        return true;
    }
    if (filter.width)
        bare_each_form(bare, visit_told, &told);
    *form = told.form;
    if (told.ties == 1 && (filter.has_layout || !told.may_be_rows) &&
        !is_contradicted(&told, &guess))
        return true;
    return try_assumed(&told, request->options, dots_left, form, err) &&
           (form->assumed_height || (wants_reason && explain(&told, &guess, request, err)));
}
