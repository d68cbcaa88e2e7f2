/* Raw PBM; several frames follow each other, as netpbm and 'lcdpush stream' expect. */
#include "emit/formats.h"

bool emit_pbm(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    for (const struct sequence *sequence = art->sequences; sequence < art->sequences + art->count;
         sequence++) {
        for (const struct frame *frame = sequence->frames;
             frame < sequence->frames + sequence->count; frame++) {
            buffer_printf(&job->out, "P4\n%d %d\n", frame->dots.width, frame->dots.height);
            pack(&frame->dots, (struct packing){.layout = LAYOUT_ROWS_MSB}, &job->out);
        }
    }
    return buffer_ok(&job->out, err);
}
