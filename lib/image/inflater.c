#include "image/inflater.h"

#define ZLIB_CONST
#include <stdlib.h>
#include <zlib.h>

#ifdef HAVE_ISAL
#include <isa-l/igzip_lib.h>

#include "os/lazy_load.h"

#define ISAL(X) X(isal_inflate_init) X(isal_inflate)
#endif

struct inflater {
    next_piece_fn *next;
    void *context;
    z_stream zlib; /* its pointers and counts serve ISA-L too */
    int result;
#ifdef HAVE_ISAL
    struct {
        LAZY_FUNCTIONS(ISAL)
    } isal;
    struct inflate_state *quick;
#endif
};

static void refill(struct inflater *in)
{
    for (struct piece piece; in->zlib.avail_in == 0 && (piece = in->next(in->context)).data;) {
        in->zlib.next_in = piece.data;
        in->zlib.avail_in = piece.size;
    }
}

#ifdef HAVE_ISAL
/* ISA-L takes any size of window, which zlib does not. */
static void try_isal(struct inflater *in)
{
    enum { LARGEST_WINDOW = 0x78 };
    refill(in);
    if (in->zlib.avail_in < 2 || *in->zlib.next_in > LARGEST_WINDOW ||
        !lazy_load(&in->isal, ISAL, "isal", 2))
        return;
    in->quick = calloc(1, sizeof *in->quick);
    if (in->quick) {
        in->isal.isal_inflate_init(in->quick);
        in->quick->crc_flag = ISAL_ZLIB;
    }
}

static int step_isal(struct inflater *in)
{
    struct inflate_state *state = in->quick;
    z_stream *stream = &in->zlib;
    state->next_in = (uint8_t *)stream->next_in;
    state->avail_in = stream->avail_in;
    state->next_out = stream->next_out;
    state->avail_out = stream->avail_out;
    const int result = in->isal.isal_inflate(state);
    const bool moved = state->avail_in != stream->avail_in || state->avail_out != stream->avail_out;
    stream->next_in = state->next_in;
    stream->avail_in = state->avail_in;
    stream->next_out = state->next_out;
    stream->avail_out = state->avail_out;
    if (result != ISAL_DECOMP_OK)
        return Z_DATA_ERROR;
    return state->block_state == ISAL_BLOCK_FINISH ? Z_STREAM_END : moved ? Z_OK : Z_BUF_ERROR;
}
#endif

struct inflater *inflater_new(next_piece_fn *next, void *context, bool prefer_isal,
                              lcdkit_error *err)
{
    struct inflater *in = allocate(1, sizeof *in, err);
    if (!in || inflateInit(&in->zlib) != Z_OK) {
        free(in);
        (void)fail_memory(err);
        return NULL;
    }
    in->next = next;
    in->context = context;
#ifdef HAVE_ISAL
    if (prefer_isal)
        try_isal(in);
#else
    (void)prefer_isal;
#endif
    return in;
}

static int step(struct inflater *in)
{
#ifdef HAVE_ISAL
    if (in->quick)
        return step_isal(in);
#endif
    return inflate(&in->zlib, Z_NO_FLUSH);
}

bool inflater_read(struct inflater *in, uint8_t *out, size_t size)
{
    in->zlib.next_out = out;
    in->zlib.avail_out = (uInt)size;
    while (in->zlib.avail_out > 0 && in->result == Z_OK) {
        refill(in);
        in->result = step(in);
    }
    return in->zlib.avail_out == 0;
}

bool inflater_ended(const struct inflater *in)
{
    return in->result == Z_STREAM_END;
}

void inflater_free(struct inflater *in)
{
    inflateEnd(&in->zlib);
#ifdef HAVE_ISAL
    free(in->quick);
#endif
    free(in);
}
