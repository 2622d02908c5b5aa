function [options, notes] = write_matrix(file, A, options)
% Writes an adjacency matrix in Matrix Market format, which every build of the command reads.
% A last row of vertex weights moves to the options. The notes are lines of text.
if ~(isnumeric(A) || islogical(A)) || ~isreal(A) || ~ismatrix(A) || isempty(A)
    error('gpbound:input', 'gpbound: the graph must be a real matrix, or the name of a file');
end
n = size(A, 2);
if size(A, 1) ~= n && size(A, 1) ~= n + 1
    error('gpbound:input', ['gpbound: an adjacency matrix is n by n, or n + 1 by n with the ', ...
        'vertex weights as its last row; this one is %d by %d'], size(A, 1), n);
end
if ~all(isfinite(nonzeros(A)))
    error('gpbound:input', 'gpbound: the matrix has NaN or Inf');
end
notes = '';
if size(A, 1) > n
    if ~isfield(options, 'vertex_weights') && ~unweighted(options, 'vertices')
        options.vertex_weights = A(end, :);
        notes = sprintf('the matrix is %d by %d, so its last row holds the vertex weights\n', ...
            n + 1, n);
    end
    A = A(1:n, :);
end
if unweighted(options, 'edges')
    A = A ~= 0;
end

% One triangle stands for both.
filled = [nnz(tril(A ~= 0, -1)), nnz(triu(A ~= 0, 1))] > 0;
if sum(filled) == 1
    sides = {'lower', 'upper'};
    notes = sprintf('%sonly the %s triangle of the matrix is filled, and it was mirrored\n', ...
        notes, sides{filled});
end
if ~filled(1)
    A = A';
end
[listed, kind] = entries_to_list(A, all(filled), options);
[i, j] = find(listed);
values = full(A(sub2ind([n, n], i, j)));
header = sprintf('%%%%MatrixMarket matrix coordinate real %s\n%d %d %d\n', kind, n, n, numel(i));
write_text(file, [header, decimal_rows([i(:), j(:)], values(:))]);
end

function answer = unweighted(options, what)
answer = false;
for name = {'unweighted', ['unweighted_', what]}
    answer = answer || (isfield(options, name{1}) && isequal(options.(name{1}), true));
end
end

function [listed, kind] = entries_to_list(A, both_triangles, options)
% With both triangles, a missing reverse entry is a weight of 0.
if both_triangles && isfield(options, 'merge') && ~strcmp(options.merge, 'equal')
    listed = A ~= 0 | A' ~= 0;
    kind = 'general';
    return
end
[i, j] = find(A ~= A', 1);
if both_triangles && ~isempty(i)
    error('gpbound:input', ['gpbound: the matrix is not symmetric: A(%d,%d) differs from ', ...
        'A(%d,%d); %s'], i, j, j, i, merging_advice(A));
end
listed = tril(A ~= 0);
kind = 'symmetric';
end

function advice = merging_advice(A)
if isfloat(A) && max(abs(nonzeros(A - A'))) <= 16 * eps(max(abs(nonzeros(A))))
    advice = 'the entries differ only by rounding, so set ''merge'' to ''max''';
else
    advice = '''merge'', ''max'' or ''min'' takes one entry of each pair, and ''sum'' adds the two';
end
end
