#include "targets/bare_choice.h"

#include "targets/bare_guess.h"

static struct bare_filter filter_of(const struct face_request *request)
{
    const struct font_options *options = request->options;
    const struct cell_names *names = request->cell_names;
    return (struct bare_filter){options->cell_is_fixed ? 0 : options->cell_width,
                                options->cell_is_fixed ? 0 : options->cell_height,
                                options->has_layout, options->layout,
                                names && names->is_given ? names : NULL};
}

static bool has_same_codes(const struct bare_form *a, const struct bare_form *b)
{
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++)
        same = bare_code(a, i) == bare_code(b, i);
    return same;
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
                             has_same_codes(&named.form, &unnamed.form)))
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
};

/* A blank space with ink in all glyphs after it, up to Z, tells where the codes begin. */
static bool find_space(const struct bare_array *bare, struct bare_form *form)
{
    for (size_t space = ' ';; space = 0) {
        bool is_text = space + GLYPHS_TO_Z <= form->count && bare_is_blank(bare, form, space);
        for (size_t i = 1; is_text && i < GLYPHS_TO_Z; i++)
            is_text = !bare_is_blank(bare, form, space + i);
        form->first_code = (uint32_t)(' ' - space);
        if (is_text || space == 0)
            return is_text;
    }
}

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
        (!is_header_likely(told, &form) || (!form.names && !find_space(told->bare, &form))))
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
           seen->is_swapped || !has_same_codes(seen, form);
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
    else if (told->glyph_count && !told->ties && (filter->has_layout || !filter->names))
        buffer_printf(text, "%s has %zu glyph%s of %dx%d dots, and each needs a character", name,
                      told->glyph_count, plural(told->glyph_count), filter->width, filter->height);
    else if (has_wrong_size(told))
        buffer_printf(text,
                      "%s has %zu %ss, which is not a whole number of glyphs of %dx%d dots if "
                      "each row or column begins with a new %s",
                      name, told->bare->count, unit, filter->width, filter->height, unit);
    else
        buffer_printf(text, "%s is not clearly a font of equal cells", name);
}

static void add_advice(struct buffer *text, const struct told *told,
                       const struct face_request *request)
{
    const struct bare_filter *filter = &told->filter;
    struct buffer options = {0};
    if (!filter->has_layout)
        buffer_join(&options, ", ", "its layout as in --from rows-msb");
    if (!filter->width)
        buffer_join(&options, ", ", "the size of a glyph as in --cell 5x8");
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
    buffer_free(&options);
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
    add_reason(&text, told, guess);
    add_advice(&text, told, request);
    error_set(err, LCDKIT_ERROR_DATA, "%s", buffer_string(&text));
    buffer_free(&text);
    return false;
}

bool bare_choose_form(const struct bare_array *bare, const struct face_request *request,
                      size_t *dots_left, struct bare_form *form, lcdkit_error *err)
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
    if (guess.is_clear)
        return true;
    struct told told = {bare, filter, .ties = 0};
    if (filter.width)
        bare_each_form(bare, visit_told, &told);
    *form = told.form;
    return (told.ties == 1 && (filter.has_layout || !told.may_be_rows) &&
            !is_contradicted(&told, &guess)) ||
           explain(&told, &guess, request, err);
}
