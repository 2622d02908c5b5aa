#!/bin/bash
# The .m files keep to the language that MATLAB has too, pass their tests in Octave, and leave no
# temporary file.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
available octave-cli || exit 77
export OCTAVE_FILES=$GPBOUND_SOURCE/bindings/octave GPBOUND_BIN=$GPBOUND_BUILD TMPDIR=$PWD/temporary
mkdir temporary

# Octave's parser warns of its own operators, but not of its own keywords, comments and strings.
cat "$OCTAVE_FILES"/{.,private,tests}/*.m | sed -e "s/'[^']*'//g" -e 's/%.*//' >code
lacks code '["#]|\<(end(if|for|while|function|switch|_try_catch)|unwind_protect|until|printf)\>'
cat "$OCTAVE_FILES"/{.,private,tests}/*.m >code
lacks code '.{101}'

cat >lint_and_test.m <<'END'
top = getenv('OCTAVE_FILES');
files = glob({[top, '/*.m'], [top, '/*/*.m']});
usual = warning();
for id = {'language-extension', 'missing-semicolon', 'separator-insert', 'function-name-clash', ...
        'assign-as-truth-value', 'variable-switch-label', 'deprecated-syntax'}
    warning('error', ['Octave:', id{1}]);
end
for k = 1:numel(files)
    __parse_file__(files{k});
end
warning('on', 'all');
warning(usual);
addpath(top, [top, '/tests']);
test_gpbound();
END
expect 0 octave-cli --norc --no-history --quiet lint_and_test.m
holds out '^ok notes$'
lacks err warning
[[ -z $(ls -A temporary) ]] || fail "temporary files were left"

# MATLAB hands a line to the user's own shell. A function in place of system makes Octave do so.
available tcsh || exit 0
mkdir shadow "it's !temporary"
cat >shadow/system.m <<'END'
function [code, output] = system(line)
setenv('LINE', line);
[code, output] = builtin('system', 'echo >>calls; exec tcsh -f -c "$LINE"');
end
END
export TMPDIR="$PWD/it's !temporary"
expect 0 octave-cli --norc --no-history --quiet --path shadow --path "$OCTAVE_FILES" \
    --path "$OCTAVE_FILES/tests" --eval test_gpbound
holds out '^ok notes$'
[[ -s calls && -z $(ls -A "$TMPDIR") ]] || fail "tcsh was not used, or files were left"
