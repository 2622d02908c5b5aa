function result = with_exact(result, name, text)
% Stores an exact number both as text and as a double. As in a matrix, a double means its shortest
% decimal. If that is not the number, a bound moves to its safe side.
result.exact.(name) = text;
result.(name) = [];
if isempty(text)
    return
end
terms = sscanf(text, '%f/%f'); % the checker may print a fraction
value = terms(1) / prod(terms(2:end));
if ~strcmp(significant(text), significant(decimal_rows(zeros(1, 0), value)))
    if strcmp(name, 'lower_bound')
        value = step_down(value, numel(terms));
    elseif strcmp(name, 'upper_bound')
        value = -step_down(-value, numel(terms));
    end
end
result.(name) = value;
end

function digits = significant(text)
digits = regexprep(regexprep(text, 'e.*|[-.\s]', ''), '^0+|0+$', '');
end

function value = step_down(value, terms)
% A quotient has been rounded three times.
if value == Inf && terms == 1
    value = realmax;
elseif isfinite(value)
    value = value - terms^2 * eps(value);
else
    value = -Inf;
end
end
