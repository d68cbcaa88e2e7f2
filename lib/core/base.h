/* The standard types, and arithmetic that every folder needs. */
#ifndef CORE_BASE_H
#define CORE_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#if defined(__MINGW32__) && !defined(__clang__)
#define PRINTF_LIKE(at) __attribute__((format(gnu_printf, (at), (at) + 1)))
#elif defined(__GNUC__)
#define PRINTF_LIKE(at) __attribute__((format(printf, (at), (at) + 1)))
#else
#define PRINTF_LIKE(at)
#endif

/*
 * Follows the declaration of an internal function that liblcdkit-push calls. It is exported under
 * a name that no program has, and under the version of this one release (cmake/private.map.in).
 */
#if defined(__ELF__)
#define PRIVATE_API(name) __asm__("lcdkit_private_" #name) __attribute__((visibility("default")))
#elif defined(__APPLE__)
#define PRIVATE_API(name) __attribute__((visibility("default")))
#else
#define PRIVATE_API(name)
#endif

/* Compiles a function, and what it calls, for AVX2. Call it only if has_wide_vectors(). */
#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32)
#define WIDE_VECTORS __attribute__((target("avx2"), flatten))
#define has_wide_vectors() __builtin_cpu_supports("avx2")
#else
#define WIDE_VECTORS
#define has_wide_vectors() false
#endif

static inline int32_t min32(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

static inline int32_t max32(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

static inline int32_t clamp32(int32_t value, int32_t low, int32_t high)
{
    return max32(low, min32(value, high));
}

static inline size_t min_size(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline int32_t divide_up(int32_t value, int32_t unit)
{
    return (value + unit - 1) / unit;
}

static inline size_t area_of(int32_t width, int32_t height)
{
    return (size_t)width * (size_t)height;
}

static inline int32_t count_bits(uint64_t bits)
{
    bits -= bits >> 1 & 0x5555555555555555;
    bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
    return (int32_t)(((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
}

static inline const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

#endif
