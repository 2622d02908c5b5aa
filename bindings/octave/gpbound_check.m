function result = gpbound_check(file)
%GPBOUND_CHECK Verify a certificate with the program gpbound-check.
%   RESULT = GPBOUND_CHECK(FILE) has the fields lower_bound, upper_bound, optimal
%   and exact, as those of GPBOUND, and text, which is all that the checker said.
%   A certificate that is not valid is the error gpbound:invalid.
%
%   See also GPBOUND.

if nargin < 1 || ~(ischar(file) || isa(file, 'string'))
    error('gpbound:input', 'gpbound: give the name of a certificate''s file');
end
file = home_expanded(char(file));
if strncmp(file, '-', 1)
    file = ['./', file];
end
[folder, cleanup] = scratch_folder(); %#ok<ASGLU> it is removed when cleanup goes out of scope
line = [program_word('gpbound-check'), ' ', shell_word(file)];
if ~isempty(regexp(file, '\.gz$', 'once'))
    % Through a file, since the shell would lose a failure at the start of a pipe.
    plain = shell_word(fullfile(folder, 'certificate'));
    line = ['{ gzip -dcf ', shell_word(file), ' >', plain, ' || exit 2; } && ', ...
        program_word('gpbound-check'), ' ', plain];
end
[code, output, messages] = run_line(line, folder);
if code ~= 0
    raise_failure(code, messages);
end

result = struct();
for name = {'lower', 'upper'}
    found = regexp(output, [name{1}, ' bound +(?:\S+ \(exactly )?(-?[0-9][0-9./]*)'], ...
        'tokens', 'once');
    result = with_exact(result, [name{1}, '_bound'], char(found));
end
result.optimal = strcmp(result.exact.lower_bound, result.exact.upper_bound);
result.text = output;
end
