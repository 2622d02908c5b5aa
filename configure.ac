AC_PREREQ([2.69])
AC_INIT([gpbound], [1.1.0])
AC_CONFIG_SRCDIR([src/gpbound.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects no-dependencies tar-ustar -Wall])
AM_SILENT_RULES([yes])

dnl Unless CFLAGS is given, Makefile.am chooses how far to optimise each folder.
AM_CONDITIONAL([DEFAULT_CFLAGS], [test "x${CFLAGS+given}" = x])
: ${CFLAGS=}
AC_PROG_CC
: ${ARFLAGS=cr}
AC_SUBST([ARFLAGS])
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_LN_S
AC_CANONICAL_HOST
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

dnl The interface only grows, so the shared library keeps the number 0.
AS_CASE([$host_os],
  [darwin*], [SHARED_LINK=libgpbound.dylib SHARED_LIBRARY=libgpbound.0.dylib
    SHARED_LDFLAGS='-dynamiclib -install_name $(libdir)/$@ -Wl,-exported_symbol,_gpb_\*'
    SHARED_LDFLAGS="$SHARED_LDFLAGS -compatibility_version 2 -current_version 2"],
  [SHARED_LINK=libgpbound.so SHARED_LIBRARY=libgpbound.so.0
    SHARED_LDFLAGS='-shared -Wl,-soname,$@ -Wl,--version-script,$(srcdir)/src/exports.map'])
AC_SUBST([SHARED_LINK])
AC_SUBST([SHARED_LIBRARY])
AC_SUBST([SHARED_LDFLAGS])
AC_ARG_ENABLE([static],
  [AS_HELP_STRING([--enable-static], [also install libgpbound.a, which hides no internal name])])
AC_ARG_ENABLE([shared], [AS_HELP_STRING([--disable-shared], [install only libgpbound.a])])
AM_CONDITIONAL([INSTALL_STATIC], [test "x$enable_static" = xyes || test "x$enable_shared" = xno])
AM_CONDITIONAL([BUILD_SHARED], [test "x$enable_shared" != xno])

dnl GPB_CFLAG(FLAGS): appends FLAGS to STANDARD_CFLAGS if the compiler takes them.
AC_DEFUN([GPB_CFLAG], [
  AC_MSG_CHECKING([whether $CC accepts $1])
  gpb_saved_CFLAGS=$CFLAGS
  CFLAGS="$CFLAGS -Werror $1"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([int main(void) { return 0; }])],
    [AC_MSG_RESULT([yes]); STANDARD_CFLAGS="$STANDARD_CFLAGS $1"], [AC_MSG_RESULT([no])])
  CFLAGS=$gpb_saved_CFLAGS
  AC_SUBST([STANDARD_CFLAGS])])

GPB_CFLAG([-std=c11])
GPB_CFLAG([-pipe])
dnl Each object then comes with a list of the headers that it depends on, for Makefile.am.
GPB_CFLAG([-MMD -MP])
dnl One set of objects serves the programs and the shared library.
GPB_CFLAG([-fPIC])
dnl Honours "omp simd", which lets a loop's sums be vectorised. It starts no threads.
GPB_CFLAG([-fopenmp-simd])
GPB_CFLAG([-fno-trapping-math -fno-math-errno])

AC_ARG_ENABLE([strict],
  [AS_HELP_STRING([--enable-strict], [compile the source with strict warnings as errors])])
AS_IF([test "x$enable_strict" = xyes],
  [GPB_CFLAG([-Wall -Wextra])
   STRICT_CFLAGS="-Werror -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
-Wmissing-prototypes -Wold-style-definition -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla"])
AC_SUBST([STRICT_CFLAGS])

AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#include "$srcdir/src/base/ieee.h"]])], [],
  [AC_MSG_ERROR([gpbound needs NaN and infinity: take -ffast-math or -Ofast out of CFLAGS])])

AC_SEARCH_LIBS([sqrt], [m])

dnl GPB_REQUIRE(VARIABLE, LIBRARIES, FUNCTION, WHAT): sets VARIABLE to LIBRARIES, which must link.
AC_DEFUN([GPB_REQUIRE], [
  gpb_saved_LIBS=$LIBS
  LIBS="$2 $LIBS"
  AC_CHECK_FUNC([$3], [], [AC_MSG_ERROR([cannot link $4; ./bootstrap names what to install])])
  LIBS=$gpb_saved_LIBS
  AC_SUBST([$1], ["$2"])])

AC_ARG_WITH([blas], [AS_HELP_STRING([--with-blas=LIBS], [link BLAS with LIBS (-lblas)])])
AC_ARG_WITH([lapack], [AS_HELP_STRING([--with-lapack=LIBS], [link LAPACK with LIBS (-llapack)])])
AS_CASE([$with_blas], [""|yes], [with_blas=-lblas], [-*|*/*], [], [with_blas=-l$with_blas])
AS_CASE([$with_lapack], [""|yes], [with_lapack=-llapack], [-*|*/*], [],
  [with_lapack=-l$with_lapack])
GPB_REQUIRE([BLAS_LIBS], [$with_blas], [dgemm_], [BLAS])
GPB_REQUIRE([LAPACK_LIBS], [$with_lapack $with_blas], [dsyevd_], [LAPACK])

dnl A probe that cannot run here proves nothing either way; the library repeats it when it runs.
AC_MSG_CHECKING([the width of the integers of BLAS and LAPACK])
gpb_saved_LIBS=$LIBS
LIBS="$LAPACK_LIBS $LIBS"
AC_RUN_IFELSE([AC_LANG_PROGRAM([[#include "$srcdir/src/base/blas_width.h"]],
    [[return blas_is_wide() || lapack_is_wide() ? 64 : 0;]])],
  [gpb_width=32], [AS_IF([test $? = 64], [gpb_width=64], [gpb_width=unknown])],
  [gpb_width=unknown])
LIBS=$gpb_saved_LIBS
AC_MSG_RESULT([$gpb_width])
AS_IF([test $gpb_width = 64],
  [AC_MSG_ERROR([$LAPACK_LIBS has 64-bit integers (ILP64); gpbound needs the usual 32-bit build])])

GPB_REQUIRE([GMP_LIBS], [-lgmp], [__gmpz_roinit_n], [GMP 6])
GPB_REQUIRE([GLPK_LIBS], [-lglpk], [glp_error_hook], [GLPK])
AC_CHECK_HEADERS([gmp.h glpk.h], [], [AC_MSG_ERROR([a header of GMP or GLPK is missing])])

gpb_saved_LIBS=$LIBS
LIBS=
AC_SEARCH_LIBS([dladdr], [dl], [AC_DEFINE([HAVE_DLADDR], [1], [Define if dladdr exists.])])
AC_SEARCH_LIBS([iconv_open], [iconv])
AC_SEARCH_LIBS([pthread_mutex_lock], [pthread])
AC_SUBST([SYSTEM_LIBS], [$LIBS])
LIBS=$gpb_saved_LIBS

dnl GPB_OPTIONAL(NAME, PREFIX, MODULE, PURPOSE): a library that is used if it is there.
AC_DEFUN([GPB_OPTIONAL], [
  AC_ARG_WITH([$1], [AS_HELP_STRING([--without-$1], [leave out $4])])
  have_$1=no
  AS_IF([test "x$with_$1" != xno], [PKG_CHECK_MODULES([$2], [$3], [have_$1=yes], [:])])
  AS_IF([test "x$have_$1" = xyes], [AC_DEFINE([HAVE_$2], [1], [Define for $4.])],
        [test "x$with_$1" = xyes], [AC_MSG_ERROR([$1 was asked for and is missing])],
        [AC_MSG_WARN([building without $1, so without $4])])
  AM_CONDITIONAL([HAVE_$2], [test "x$have_$1" = xyes])])

GPB_OPTIONAL([zlib], [ZLIB], [zlib], [gzip files])
GPB_OPTIONAL([matio], [MATIO], [matio], [MATLAB files])
GPB_OPTIONAL([igraph], [IGRAPH], [igraph >= 0.10], [GML and GraphML files])
GPB_OPTIONAL([cmocka], [CMOCKA], [cmocka], [the tests])

m4_include([oracles/verified/configure.m4])

AC_CONFIG_FILES([Makefile gpbound.pc])
AC_OUTPUT
