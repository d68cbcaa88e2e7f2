/* What the fuzz targets share. Each is also run, by replay.c, on its kept inputs. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <stdlib.h>

#include "image/formats.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A broken promise is a finding, just as a crash is. */
#define REQUIRE(condition) ((condition) ? (void)0 : abort())

/* Runs a decoder, and takes small frames on through scaling and dithering. */
void fuzz_decoder(decoder_fn *decode, const uint8_t *data, size_t size);
/* Requires that a message is safe to print. */
void fuzz_check_message(void *context, const char *message);
/* The bytes as a string that the caller frees. */
char *fuzz_string(const uint8_t *data, size_t size);

/* Reads a file of strings that has this name, and matches its languages. */
void fuzz_catalogue(const char *name, const uint8_t *data, size_t size);

/* Opens C source as a font, and draws its first glyphs. */
void fuzz_source_font(const uint8_t *data, size_t size);

#endif
