/* How lcdkit calls report failure. */
#ifndef LCDKIT_ERROR_H
#define LCDKIT_ERROR_H

#if defined(__GNUC__) && !defined(_WIN32)
#define LCDKIT_API __attribute__((visibility("default")))
#else
#define LCDKIT_API
#endif

/** The result of a call. The values are also the exit statuses of lcdconv and lcdpush. */
typedef enum lcdkit_status {
    LCDKIT_OK = 0,
    LCDKIT_ERROR_DATA = 1,    /**< Input cannot be read or converted, or output not written. */
    LCDKIT_ERROR_USAGE = 2,   /**< An option or argument is wrong. */
    LCDKIT_ERROR_ADAPTER = 3, /**< The adapter is missing or lost. */
    LCDKIT_ERROR_MISMATCH = 4 /**< The panel or a checked file does not hold what it should. */
} lcdkit_status;

/** Belongs to the caller, must not be NULL, and is meaningful only after a call has failed. */
typedef struct lcdkit_error {
    lcdkit_status status;
    /** One UTF-8 sentence that names the cause. It holds no control characters. */
    char message[2048];
} lcdkit_error;

#endif
