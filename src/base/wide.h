/* For the tuned loops, which are plain C that a compiler can vectorise. Where the toolchain allows
 * it, a function marked WIDE is compiled once for each width of vector register, and the loader
 * picks the widest that the processor has. Elsewhere the mark means nothing.
 *
 * Include it first: it also lets the compiler fuse products with sums in this file. */
#ifndef BASE_WIDE_H
#define BASE_WIDE_H

#include <limits.h> /* to learn which C library this is */

/* The thread sanitizer is not set up yet when the loader picks. */
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__) && defined(__x86_64__) &&           \
    defined(__GLIBC__) && !defined(__SANITIZE_THREAD__) && !defined(GPBOUND_NARROW)
#pragma GCC optimize("fp-contract=fast")
/* A loop over 16 floats takes two turns with AVX2, and its sums stay in registers only if it is
 * unrolled. That slows the compiler, so a file has to ask for it. */
#ifdef WIDE_UNROLLED
#pragma GCC optimize("peel-loops")
#endif
#define WIDE __attribute__((flatten, target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define WIDE
#endif

/* Asks for a cache line ahead of its use, where a loop is too short for the processor to guess. */
#ifdef __GNUC__
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address) ((void)(address))
#endif

#endif
