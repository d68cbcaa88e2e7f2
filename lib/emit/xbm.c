#include "emit/c_file.h"

bool emit_xbm(struct emit_job *job, lcdkit_error *err)
{
    const struct sequence *sequence = job->art->sequences;
    if (job->art->count > 1 || sequence->count > 1)
        return fail(err, "an XBM file holds one picture; for several, write a .h file%s",
                    job->art->packing.layout == LAYOUT_ROWS_LSB
                        ? ", which has the same bytes"
                        : " with --layout rows-lsb, which has the same bytes");
    const struct bitmap *dots = &sequence->frames[0].dots;
    const char *name = name_of(job, sequence);
    struct buffer bytes = {0};
    pack(dots, (struct packing){.layout = LAYOUT_ROWS_LSB}, &bytes);
    /* Not const: ImageMagick would refuse the file. */
    buffer_printf(&job->out,
                  "#define %s_width %d\n#define %s_height %d\nstatic unsigned char %s_bits[] = {\n",
                  name, dots->width, name, dots->height, name);
    c_add_bytes(&job->out, bytes.data, bytes.size, 0, 1);
    buffer_text(&job->out, "};\n");
    job->out.failed |= bytes.failed;
    buffer_free(&bytes);
    return true;
}
