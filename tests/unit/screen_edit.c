/* The changes that the page's editor makes to the text of a screen file. */
#include "screen/edit.h"
#include "script/words.h"
#include "support/session.h"

enum { MOST_WORDS = 8 };

struct example {
    const char *before;
    const char *words[MOST_WORDS];
    const char *after; /* or a part of the error */
    size_t line;
};

static bool run(const struct example *example, struct buffer *text, size_t *line, lcdkit_error *err)
{
    size_t count = 0;
    while (count < MOST_WORDS && example->words[count])
        count++;
    buffer_text(text, example->before);
    return screen_edit(text, example->words, count, line, err);
}

static void check(const struct example *examples, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        struct buffer text = {0};
        size_t line;
        lcdkit_error err;
        assert_ok(run(&examples[i], &text, &line, &err));
        cr_expect_str_eq(buffer_string(&text), examples[i].after, "example %zu:\n%s", i,
                         buffer_string(&text));
        cr_expect_eq(line, examples[i].line, "example %zu: line %zu", i, line);
        buffer_free(&text);
    }
}

Test(screen_edit, an_option_keeps_its_place_its_quotes_and_the_comments)
{
    static const struct example examples[] = {
        {"# a\n  box\t--at  1,2   --fill # b",
         {"option", "2", "at", "30,4"},
         "# a\n  box\t--at  30,4   --fill # b",
         2},
        {"box # --at 1,2\n", {"option", "1", "at", "3,4"}, "box --at 3,4 # --at 1,2\n", 1},
        {"box --at=1,2\n", {"option", "1", "at", "3,4"}, "box --at=3,4\n", 1},
        {"box --at '1,2'\n", {"option", "1", "at", "3,4"}, "box --at '3,4'\n", 1},
        {"box --at=\"1,2\"\n", {"option", "1", "at", "3,4"}, "box --at=\"3,4\"\n", 1},
        {"box '--at=1,2'\n", {"option", "1", "at", "3,4"}, "box --at 3,4\n", 1},
        {"box --at 1,2\\\n --fill\n", {"option", "1", "at", "3,4"}, "box --at 3,4\\\n --fill\n", 1},
        {"box --at 1,2 --at 5,6\n", {"option", "1", "at", "3,4"}, "box --at 3,4\n", 1},
        {"text -- --at\n", {"option", "1", "at", "3,4"}, "text --at 3,4 -- --at\n", 1},
        {"text a --font --at\n", {"option", "1", "at", "3,4"}, "text a --font --at --at 3,4\n", 1},
        {"box --if a\n", {"option", "1", "if", "a", "b=1.."}, "box --if a --if b=1..\n", 1},
        {"box \\\n   --at 1,2 --fill\n", {"option", "1", "at"}, "box \\\n   --fill\n", 1},
        {"box \\\n   --at 1,2\nbox\n", {"option", "1", "at"}, "box\nbox\n", 1},
        {"text 'a\nbox\n", {"option", "2", "at", "3,4"}, "text 'a\nbox --at 3,4\n", 2},
    };
    check(examples, COUNT_OF(examples));
}

Test(screen_edit, a_default_is_overridden_on_the_line)
{
    static const struct example examples[] = {
        {"defaults --at 1,2\nbox\n",
         {"option", "2", "at", "0,0"},
         "defaults --at 1,2\nbox --at 0,0\n",
         2},
        {"defaults --fill\nbox\n",
         {"option", "2", "fill", "no"},
         "defaults --fill\nbox --fill=no\n",
         2},
        {"defaults --fill\nbox --fill=no\n",
         {"option", "2", "fill", "yes"},
         "defaults --fill\nbox\n",
         2},
        {"defaults --fill\ndefaults\nbox --fill\n",
         {"option", "3", "fill", "no"},
         "defaults --fill\ndefaults\nbox\n",
         3},
        {"box --fill=no\n", {"option", "1", "fill", "yes"}, "box --fill\n", 1},
        {"defaults -pa\nbox\ndefaults --panel a # b\n",
         {"panel", "0", "c"},
         "defaults -pc\nbox\ndefaults --panel c # b\n",
         1},
        {"lcdscreen 1\nbox\n", {"panel", "0", "c"}, "lcdscreen 1\ndefaults -p c\nbox\n", 2},
    };
    check(examples, COUNT_OF(examples));
}

Test(screen_edit, operands)
{
    static const struct example examples[] = {
        {"text a b --scroll\n", {"operands", "1", "it's"}, "text \"it's\" --scroll\n", 1},
        {"text \"a\"\n", {"operands", "1", "$1"}, "text \"\\$1\"\n", 1},
        {"text a --scroll\n", {"operands", "1", "-x"}, "text --scroll -- -x\n", 1},
        {"text -- -x\n", {"operands", "1", "-y"}, "text -- -y\n", 1},
        {"text --scroll\n", {"operands", "1", "a\nb"}, "text $'a\\nb' --scroll\n", 1},
        {"value a  0..9\n", {"operands", "1", "a", "on,off"}, "value a  on,off\n", 1},
    };
    check(examples, COUNT_OF(examples));
}

Test(screen_edit, lines_are_added_and_removed)
{
    static const struct example examples[] = {
        {"screen a\nbox\n\nscreen b",
         {"add", "1", "text", "x y"},
         "screen a\nbox\ntext 'x y'\n\nscreen b\n",
         3},
        {"value a 0..1\n\nbox\n",
         {"add", "0", "value", "b", "text"},
         "value a 0..1\nvalue b text\n\nbox\n",
         2},
        {"value a 0..1\n\nbox\n",
         {"add", "0", "screen", "b"},
         "value a 0..1\n\nscreen main\nbox\n\nscreen b\n",
         6},
        {"", {"add", "0", "box"}, "box\n", 1},
        {"# a\nbox \\\n --fill # b\nbox\n", {"remove", "2"}, "# a\nbox\n", 0},
        {"screen a\nbox\ndefaults --fill\nvalue v text\nbox\nscreen b\n",
         {"remove", "1"},
         "defaults --fill\nvalue v text\nscreen b\n",
         0},
        {"screen a\nbox\n\nscreen b\nbox\n", {"remove", "4"}, "screen a\nbox\n", 0},
    };
    check(examples, COUNT_OF(examples));
}

Test(screen_edit, a_line_moves_with_its_comment_and_its_defaults)
{
    static const struct example examples[] = {
        {"text a\n# b\ntext b", {"up", "3"}, "# b\ntext b\ntext a\n", 2},
        {"screen a\nbox\nscreen b\nbox\n", {"down", "2"}, "screen a\nbox\nscreen b\nbox\n", 2},
        {"value a text\nbox\nvalue b text\n",
         {"down", "1"},
         "box\nvalue b text\nvalue a text\n",
         3},
        {"screen a\nbox\n\nscreen b\nbar v\n",
         {"send", "5", "0"},
         "bar v\nscreen a\nbox\n\nscreen b\n",
         1},
        {"text a\ndefaults --scale 2\ntext b\ntext c\n",
         {"down", "1"},
         "defaults --scale 2\ntext b\ndefaults\ntext a\ndefaults --scale 2\ntext c\n",
         4},
        {"box\ndefaults --scale 2\ntext b\n",
         {"down", "1"},
         "defaults --scale 2\ntext b\nbox\n",
         3},
        {"defaults -p a --px 9\n\nscreen a\ntext a\n\nscreen b\ndefaults --px 12\ntext b\n",
         {"up", "6"},
         "defaults -p a --px 9\n\nscreen b\ndefaults --px 12\ntext b\n\ndefaults --px 9\nscreen "
         "a\ntext a\n",
         3},
    };
    check(examples, COUNT_OF(examples));
}

Test(screen_edit, a_refused_change_leaves_the_text)
{
    static const struct example examples[] = {
        {"text 'a\n", {"option", "1", "at", "1,2"}, "line 1 cannot be read", 0},
        {"box --size\n", {"option", "1", "at", "1,2"}, "line 1 cannot be read", 0},
        {"box\n", {"option", "1", "et", "1,2"}, "no option", 0},
        {"# a\nbox", {"up", "1"}, "no command begins", 0},
        {"screen a\n", {"send", "1", "0"}, "not an item", 0},
        {"box\n", {"option", "1"}, "not known", 0},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        struct buffer text = {0};
        size_t line;
        lcdkit_error err;
        assert_fails(run(&examples[i], &text, &line, &err), examples[i].after);
        cr_assert_str_eq(buffer_string(&text), examples[i].before);
        buffer_free(&text);
    }
}

Test(screen_edit, every_short_word_is_read_back_as_it_was_written)
{
    static const char alphabet[] = "an'\"\\$`\n\t #;-";
    enum { LETTERS = sizeof alphabet, QUOTES = 3 }; /* the NUL gives the shorter words */
    for (int32_t i = 0; i < LETTERS * LETTERS * LETTERS * QUOTES; i++) {
        const int32_t n = i / QUOTES;
        const char word[] = {alphabet[n % LETTERS], alphabet[n / LETTERS % LETTERS],
                             alphabet[n / LETTERS / LETTERS], '\0'};
        struct buffer text = {0};
        struct strings words = {0};
        lcdkit_error err;
        word_write(&text, word, "'\""[i % QUOTES]);
        const bool is_same =
            words_read(&(struct word_reader){.at = buffer_string(&text)}, &words, &err) &&
            words.count == 1 && strcmp(words.items[0], word) == 0;
        if (!is_same)
            cr_assert_fail("%s", buffer_string(&text));
        strings_free(&words);
        buffer_free(&text);
    }
}
