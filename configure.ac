AC_PREREQ([2.69])
AC_INIT([gpbound], [1.1.0])
AC_CONFIG_SRCDIR([src/gpbound.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
dnl Only the shared library is installed: it can hide the names outside the public header.
LT_INIT([disable-static])
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

dnl GPB_CFLAG(FLAG, VARIABLE): appends FLAG to VARIABLE if the compiler takes it.
AC_DEFUN([GPB_CFLAG], [
  AC_MSG_CHECKING([whether $CC accepts $1])
  gpb_saved_CFLAGS=$CFLAGS
  CFLAGS="$CFLAGS -Werror $1"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([int main(void) { return 0; }])],
    [AC_MSG_RESULT([yes]); $2="$$2 $1"], [AC_MSG_RESULT([no])])
  CFLAGS=$gpb_saved_CFLAGS
  AC_SUBST([$2])])

GPB_CFLAG([-std=c11], [STANDARD_CFLAGS])
GPB_CFLAG([-Wall], [STANDARD_CFLAGS])
GPB_CFLAG([-Wextra], [STANDARD_CFLAGS])
dnl Honours "omp simd", which lets a loop's sums be vectorised. It starts no threads.
GPB_CFLAG([-fopenmp-simd], [VECTOR_CFLAGS])
GPB_CFLAG([-fno-trapping-math], [VECTOR_CFLAGS])
GPB_CFLAG([-fno-math-errno], [VECTOR_CFLAGS])

AC_ARG_ENABLE([strict],
  [AS_HELP_STRING([--enable-strict], [compile the source with strict warnings as errors])])
AS_IF([test "x$enable_strict" = xyes],
  [STRICT_CFLAGS="-Werror -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
-Wmissing-prototypes -Wold-style-definition -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla"])
AC_SUBST([STRICT_CFLAGS])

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
