# shellcheck shell=bash
# Sourced by the tests of gpbound-check-verified, which are skipped if it is not built.
if [[ ! -x $GPBOUND_BUILD/gpbound-check-verified ]]; then
    echo "SKIP: gpbound-check-verified is not built; ./bootstrap verified builds it"
    exit 77
fi
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

# The verified checker under the other one's name, with which it then starts its messages.
mkdir renamed
ln -s "$GPBOUND_BUILD/gpbound-check-verified" renamed/gpbound-check
