#!/bin/bash
# A program whose locale has a decimal comma gets the same report. Few machines have such a locale,
# so one is made here that has nothing but its numbers.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

printf '%s\n' LC_NUMERIC 'decimal_point ","' 'thousands_sep "."' 'grouping 3' 'END LC_NUMERIC' >source
localedef -c -i ./source "$PWD/de_DE" >/dev/null 2>&1 || true # it warns of what is left out
if [[ ! -f de_DE/LC_NUMERIC ]]; then
    echo "SKIP: localedef cannot make a locale (on Debian, install locales)"
    exit 77
fi
# glibc's newlocale never frees its own copy of LOCPATH, which a sanitizer would report.
echo leak:argz_add_sep >glibc-leaks
export LSAN_OPTIONS=suppressions=$PWD/glibc-leaks
LOCPATH=$PWD expect 0 "$GPBOUND_BUILD/tests/report/pages.test" ignores_a_decimal_comma
holds out 'OK \] ignores_a_decimal_comma'
