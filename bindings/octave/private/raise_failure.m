function raise_failure(code, messages)
% Turns a program's exit code into an error with an identifier.
identifiers = {'gpbound:invalid', 'gpbound:input', 'gpbound:infeasible', 'gpbound:resources'};
if code >= 1 && code <= numel(identifiers)
    error(identifiers{code}, '%s', messages);
elseif code == 126 || code == 127
    error('gpbound:program', ['gpbound: cannot run the program; install it, or call ', ...
        'setenv(''GPBOUND_BIN'', FOLDER). %s'], messages);
end
error('gpbound:program', 'gpbound: the program ended with status %d. %s', code, messages);
end
