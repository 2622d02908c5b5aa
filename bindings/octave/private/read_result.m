function result = read_result(json)
% The exact numbers may have more digits than a double holds, so they are decoded as text.
exact = {'lower_bound', 'upper_bound', 'capacity', 'claim', 'claim_cut', 'given_cut'};
result = jsondecode(regexprep(json, ['(\n  "(?:', strjoin(exact, '|'), ')": )(-?[0-9.]+)'], ...
    '$1"$2"'));
for name = exact(isfield(result, exact))
    text = char(result.(name{1}));
    in_full = regexprep(name{1}, '^(lower|upper|given)_.*', '$1_fraction');
    if isfield(result, in_full) && ~isempty(result.(in_full)) % a modularity's decimal is rounded
        text = char(result.(in_full));
    end
    result = with_exact(result, name{1}, text);
end
if isfield(result, 'partition')
    result.partition = result.partition + 1;
end
end
