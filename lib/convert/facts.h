/* States the facts of a conversion, for the rules of the options. */
#ifndef LCDKIT_CONVERT_FACTS_H
#define LCDKIT_CONVERT_FACTS_H

#include "options/rule_check.h"

enum product {
    PRODUCT_PICTURES,
    PRODUCT_TEXT,
    PRODUCT_STRINGS,
    PRODUCT_FONT,
    PRODUCT_HEADER,
    PRODUCT_PATTERN,
    PRODUCT_FIRMWARE,
    PRODUCT_SCREEN,
    PRODUCT_SERVER,
    PRODUCT_GLASS, /* a view of the simulator, to which no option of a conversion applies */
};

/* All that follows from the options alone. The result points to them. */
struct run_facts facts_of_request(const lcdkit_options *options, enum product product);
/* These two are for after the glyphs have been drawn. */
void facts_of_typeface(struct run_facts *facts, const struct typeface *typeface);
void facts_of_text(struct run_facts *facts, const struct text_job *job);
/* While the frames still have the times of their files. */
void facts_of_frames(struct run_facts *facts, const struct artwork *art);
void facts_of_output(struct run_facts *facts, const struct emit_job *job, enum format format);

#endif
