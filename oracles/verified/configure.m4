dnl gpbound-check-verified needs Coq, and OCaml with Zarith. A proof script can fail in another
dnl version of Coq, which must not break the whole build: only --with-coq tries one.
AC_ARG_WITH([coq], [AS_HELP_STRING([--without-coq], [leave out gpbound-check-verified])])
AC_ARG_VAR([COQC], [the Coq compiler])
AC_ARG_VAR([COQCHK], [Coq's checker of compiled proofs])
AC_ARG_VAR([OCAMLFIND], [OCaml's library manager])
have_coq=no
AS_IF([test "x$with_coq" != xno], [
  AC_CHECK_PROGS([COQC], [coqc], [false])
  AC_CHECK_PROGS([COQCHK], [coqchk], [false])
  AC_CHECK_PROGS([OCAMLFIND], [ocamlfind], [false])
  AC_MSG_CHECKING([for Coq 8.16, and OCaml 4.13 or later with Zarith])
  AS_CASE(["$with_coq:`$COQC --print-version 2>/dev/null`"], [*:8.16.*|yes:?*], [have_coq=yes])
  AS_CASE([`$OCAMLFIND ocamlopt -package zarith -version 2>/dev/null`],
    [4.1[[3-9]].*|[[5-9]].*], [], [have_coq=no])
  $OCAMLFIND query zarith >/dev/null 2>&1 || have_coq=no
  AC_MSG_RESULT([$have_coq])])
AS_IF([test "x$with_coq:$have_coq" = xyes:no],
  [AC_MSG_ERROR([Coq, OCaml or Zarith is missing; ./bootstrap verified installs them])])
AM_CONDITIONAL([HAVE_COQ], [test "x$have_coq" = xyes])
AS_IF([test "x$enable_strict" = xyes], [OCAML_STRICT="-warn-error +a"])
AC_SUBST([OCAML_STRICT])
