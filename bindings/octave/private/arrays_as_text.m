function options = arrays_as_text(options, folder, of_matrix)
% Replaces each option that is an array by what the command takes: a list, or a file in the folder.
numbered = any(isfield(options, {'capacities', 'target_weights', 'fixed'}));
for field = fieldnames(options)'
    name = field{1};
    value = options.(name);
    if ischar(value)
        continue
    end
    switch name
        case {'capacities', 'target_weights'}
            options.(name) = strrep(strtrim(as_lines(value, name, 'group')), newline(), ',');
            continue
        case {'vertex_weights', 'given_partition', 'start', 'fixed'}
            text = as_lines(value, name, 'vertex');
            if strcmp(name, 'fixed') || (numbered && ~strcmp(name, 'vertex_weights'))
                text = as_lines(from_zero(value, name), name, 'vertex');
            end
        case {'together', 'apart'}
            text = as_pairs(value, name, of_matrix);
        otherwise
            continue
    end
    options.(name) = fullfile(folder, name);
    write_text(options.(name), text);
end
end

function text = as_lines(values, name, owner)
if ~(isnumeric(values) || islogical(values)) || ~isvector(values) || ~isreal(values)
    error('gpbound:input', 'gpbound: ''%s'' needs a vector with a number for each %s', name, owner);
end
text = decimal_rows(zeros(numel(values), 0), full(values(:)));
end

function groups = from_zero(groups, name)
% Where the groups' numbers matter, the command counts them from 0, and a free vertex has -1.
least = double(~strcmp(name, 'fixed'));
if any(groups < least | groups ~= round(groups))
    error('gpbound:input', 'gpbound: ''%s'' needs whole numbers from %d here', name, least);
end
groups = double(groups) - 1;
end

function text = as_pairs(pairs, name, of_matrix)
if ~isnumeric(pairs) || ~isreal(pairs) || ~ismatrix(pairs) || size(pairs, 2) ~= 2
    error('gpbound:input', 'gpbound: ''%s'' needs a matrix with two vertices in each row', name);
end
if of_matrix && any(pairs(:) < 1) % the command would count all of them from 0
    error('gpbound:input', 'gpbound: ''%s'' needs vertices that count from 1', name);
end
text = sprintf('%d %d\n', full(pairs)');
end
