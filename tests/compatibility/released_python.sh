#!/bin/bash
# The released Python package runs on today's library, and today's package does what that one did.
# shellcheck source=bindings/python/tests/common.sh
source "$GPBOUND_SOURCE/bindings/python/tests/common.sh"
find_python igraph networkx numpy pytest scipy || exit 77
tar -xzf "$GPBOUND_SOURCE/tests/compatibility/1.1.0/bindings.tar.gz"

# Each public name with its base classes, and each member, parameter and option, a line each.
cat >interface.py <<'END'
import inspect
import gpbound

def describe(name, thing):
    print(name)
    if inspect.isfunction(thing):
        for place, given in enumerate(inspect.signature(thing).parameters.values()):
            place = place if given.kind == given.POSITIONAL_OR_KEYWORD else given.kind
            print(name, place, given.name, given.default)
    elif inspect.isclass(thing):
        for base in thing.__mro__:
            print(name, "is", base.__name__)
        for member in {*vars(thing), *getattr(thing, "__annotations__", ())}:
            if not member.startswith("_"):
                describe(f"{name}.{member}", getattr(thing, member, None))

for name in gpbound.__all__:
    describe(name, getattr(gpbound, name))
END

# The released tests, but for those of today's manual and --help, and of when the tree stops.
tests=(bindings/python/tests/test_{graphs,results,header}.py)
left_out='not (manual_is_true or every_option or shares_merge or failed_checkpoint)'

use_package bindings/python
"$python" interface.py | sort >released
satisfied "$(wc -l <released) > 150"
run_pytest "${tests[@]}" -k "$left_out"

use_package "$GPBOUND_SOURCE/bindings/python"
"$python" interface.py | sort | comm -23 released - >lost
[[ ! -s lost ]] || fail "today's package lacks $(cat lost)"
# The released tests expect a refusal of 30,001 vertices, which now only the dense method gives.
sed 's/empty_graph(30001), 2/&, relaxation="dnn"/' "${tests[1]}" >edited && mv edited "${tests[1]}"
# One test holds a wrong result: that a MultiGraph's parallel edges count once.
run_pytest "${tests[@]}" -k "$left_out and not loops_and_repeats"
