function text = decimal_rows(indices, values)
% A line for each value: its row of indices, and then the shortest decimal that reads back as it.
format = repmat('%d ', 1, size(indices, 2));
if isempty(values)
    text = '';
elseif isa(values, 'int64') || isa(values, 'uint64')
    conversions = {'%d\n', '%u\n'};
    text = sprintf([format, conversions{isa(values, 'uint64') + 1}], ...
        [cast(indices, class(values)), values]');
else
    text = sprintf([format, '%.*g\n'], [indices, digits_needed(values), double(values)]');
end
end

function digits = digits_needed(values)
% %g drops trailing zeros, so the search can start at the digits that every such number holds.
if isa(values, 'single')
    tried = 6:9;
else
    values = double(values);
    tried = 15:17;
end
digits = repmat(tried(1), size(values));
unsure = find(isfinite(values) & (values ~= round(values) | abs(values) >= 10^tried(1)));
for count = tried(1:end - 1)
    if ~isempty(unsure)
        back = sscanf(sprintf(sprintf('%%.%dg ', count), values(unsure)), '%f');
        unsure = unsure(cast(back, class(values)) ~= values(unsure));
        digits(unsure) = count + 1;
    end
end
end
