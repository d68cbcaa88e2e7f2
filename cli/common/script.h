/* A batch script, read and checked as a whole. lcdbatch(5) defines the format. */
#ifndef CLI_COMMON_SCRIPT_H
#define CLI_COMMON_SCRIPT_H

#include "common/command.h"

enum step_kind { STEP_COMMAND, STEP_WAIT, STEP_REPEAT, STEP_END };
enum { FOREVER = -1 };

struct step {
    enum step_kind kind;
    size_t line;
    int32_t amount;         /* milliseconds, or rounds */
    size_t partner;         /* the index of a repeat's end, and of an end's repeat */
    struct request request; /* of a command */
};

/* Starts zeroed. */
struct script {
    struct step *steps;
    size_t count;
};

/*
 * Reads the script that is the operand of `batch`, whose options become defaults. `timed` allows
 * wait and repeat. Errors begin "file:line:". End with script_free(), whatever the result.
 */
bool script_load(const struct request *batch, bool timed, struct script *script, lcdkit_error *err);
/* The same for text that is already UTF-8 with LF line ends. */
bool script_parse(const struct request *batch, const char *path, const char *text, bool timed,
                  struct script *script, lcdkit_error *err);
void script_free(struct script *script);

#endif
