#!/bin/bash
# Run in a tree that was built with --coverage and tested. Writes coverage/index.html, and fails
# below 95% of the lines of src/ and oracles/, or below 100% of the checker's.
set -euo pipefail
lcov --quiet --capture --initial --directory . --output-file none.info
lcov --quiet --capture --directory . --output-file run.info
lcov --quiet --add-tracefile none.info --add-tracefile run.info --output-file all.info
lcov --quiet --extract all.info "$(pwd -P)/src/*" "$(pwd -P)/oracles/*" --output-file coverage.info
genhtml --quiet --output-directory coverage coverage.info
echo "Report: $PWD/coverage/index.html"

# at_least PERCENT FOLDER NAME
at_least() {
    awk -F '[:,]' -v least="$1" -v folder="$(pwd -P)/$2" -v name="$3" '
        $1 == "SF" { inside = index($0, folder) == 4 }
        $1 == "DA" && inside { lines++; hit += $3 > 0 }
        END {
            if (lines == 0) exit 1
            printf "%s: %d of %d lines, %.1f%% (at least %d%% required)\n", name, hit, lines,
                int(1000 * hit / lines) / 10, least
            exit 100 * hit < least * lines
        }' coverage.info
}

status=0
at_least 95 "" "src/ and oracles/" || status=1
at_least 100 oracles/check/ "the checker" || status=1
exit $status
