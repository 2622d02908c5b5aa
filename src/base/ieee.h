/* NaN stands for "no estimate" and infinity for "no limit", so the compiler must honour both. */
#ifndef BASE_IEEE_H
#define BASE_IEEE_H

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "gpbound cannot be built with -ffast-math, -Ofast or -ffinite-math-only"
#endif

#endif
