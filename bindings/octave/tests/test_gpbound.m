function test_gpbound()
% The tests, in the language that Octave and MATLAB share. They write into the working folder.
tests = {@dense_and_sparse_match_the_command, @every_class_of_matrix, @triangles_and_merging, ...
    @vertex_weights, @numbers_are_exact, @proves_an_optimum, @audits, @bad_input, @notes, ...
    @objectives_and_constraints};
for k = 1:numel(tests)
    tests{k}();
    fprintf('ok %s\n', func2str(tests{k}));
end
end

function A = grid_matrix(rows, columns)
line = @(n) diag(ones(n - 1, 1), 1) + diag(ones(n - 1, 1), -1);
A = kron(eye(rows), line(columns)) + kron(line(rows), eye(columns));
end

function cut = cut_of(A, partition)
cut = full(sum(sum(A .* (partition ~= partition')))) / 2;
end

function refused(identifier, pattern, varargin)
try
    feval(varargin{:});
catch failure;
    assert(strcmp(failure.identifier, identifier), '%s: %s', failure.identifier, failure.message);
    assert(~isempty(regexp(failure.message, pattern, 'once')), 'got: %s', failure.message);
    return
end
error('no error, where "%s" was due', pattern);
end

function dense_and_sparse_match_the_command()
file = fullfile(getenv('GPBOUND_SOURCE'), 'data', 'grid-4x5.graph');
[code, json] = system(['"$GPBOUND_BIN/gpbound" solve --json --parts 3 --seed 7 "', file, '"']);
assert(code == 0);
expected = jsondecode(json);
A = grid_matrix(4, 5);
for graph = {A, sparse(A), file}
    result = gpbound(graph{1}, 'parts', 3, 'Seed', 7);
    assert(isequal([result.lower_bound, result.upper_bound], ...
        [expected.lower_bound, expected.upper_bound]));
    assert(isequal(result.partition, expected.partition + 1));
    assert(cut_of(A, result.partition) == result.upper_bound);
end
end

function every_class_of_matrix()
A = grid_matrix(1, 4);
for graph = {A > 0, sparse(A > 0), uint8(A), int64(A), single(A)}
    result = gpbound(graph{1}, 'parts', 2);
    assert(result.upper_bound == 1 && result.edges == 3);
end
result = gpbound(sparse(4, 4), 'parts', 2);
assert(result.optimal && result.upper_bound == 0 && result.vertices == 4);
result = gpbound(0, 'parts', 1);
assert(isequal(result.partition, 1));
end

function triangles_and_merging()
A = [0 2 0; 3 0 5; 0 0 0];
cut = @(varargin) getfield(gpbound(varargin{:}, 'parts', 3, 'quiet', true), 'upper_bound');
assert(cut(triu(A)) == 7 && cut(tril(A)) == 3);
assert(cut(A, 'merge', 'sum') == 10 && cut(A, 'merge', 'max') == 8 && cut(A, 'merge', 'min') == 2);
assert(cut(triu(A), 'unweighted', 1) == 2 && cut(triu(A), 'unweighted', false) == 7);
end

function vertex_weights()
A = grid_matrix(1, 4);
a = [0.3, 0.1, 0.1, 0.1];
for given = {{A, 'vertex_weights', a}, {sparse(A), 'vertex-weights', a'}, ...
        {[A; a]}, {sparse([A; a])}}
    result = gpbound(given{1}{:}, 'capacity', 0.3, 'quiet', true);
    assert(result.upper_bound == 1 && strcmp(result.problem, 'knapsack'));
    assert(isequal(result.partition == result.partition(1), [true; false; false; false]));
end
result = gpbound([A; a], 'parts', 2, 'unweighted_vertices', true);
assert(result.capacity == 2);
end

function numbers_are_exact()
pair = @(weight) gpbound([0, weight; weight, 0], 'parts', 2);
result = gpbound([0 0.1 0; 0 0 0.2; 0 0 0], 'parts', 3, 'quiet', true);
assert(strcmp(result.exact.upper_bound, '0.3') && result.upper_bound == 0.3);
result = pair(0.1 + 0.2);
assert(strcmp(result.exact.upper_bound, '0.30000000000000004') && result.upper_bound == 0.1 + 0.2);
result = pair(single(0.1));
assert(strcmp(result.exact.upper_bound, '0.1'));
result = pair(int64(2)^53 + 1);
assert(strcmp(result.exact.upper_bound, '9007199254740993'));
assert(result.lower_bound <= 2^53 && result.upper_bound >= 2^53 + 2);
result = gpbound(1e308 * (1 - eye(3)), 'parts', 3);
assert(result.lower_bound == realmax && result.upper_bound == Inf);
end

function proves_an_optimum()
for name = {'it''s a $file; of (mine)!! \!.cert', 'packed.cert.gz'}
    result = gpbound(grid_matrix(4, 5), 'parts', 2, 'exact', true, 'certificate', name{1});
    checked = gpbound_check(name{1});
    assert(result.optimal && checked.optimal && checked.lower_bound == 5);
end
result = gpbound(grid_matrix(4, 5), 'parts', 2, 'heuristic', 'none', 'certificate', 'bound.cert');
checked = gpbound_check('bound.cert');
assert(isempty(result.partition) && isempty(result.upper_bound) && isempty(checked.upper_bound));
assert(~checked.optimal && checked.lower_bound == result.lower_bound);
stream = fopen('bound.cert', 'a');
fprintf(stream, 'more\n');
fclose(stream);
refused('gpbound:invalid', 'invalid certificate', @gpbound_check, 'bound.cert');
refused('gpbound:input', 'absent', @gpbound_check, 'absent.cert.gz');
end

function audits()
A = grid_matrix(2, 4);
result = gpbound(A, 'parts', 2, 'claim', 2, 'second_opinion', false, 'no_limits', true);
assert(strcmp(result.verdict, 'proved'));
result = gpbound(A, 'parts', 2, 'claim', 2.5);
assert(strcmp(result.verdict, 'false'));
result = gpbound(A, 'parts', 2, 'given_partition', [1 1 1 1 2 2 2 2], 'quiet', true);
assert(result.given_cut == 4);
end

function bad_input()
A = grid_matrix(2, 2);
bad = @(pattern, varargin) refused('gpbound:input', pattern, @gpbound, varargin{:});
bad('give a graph');
bad('pairs', A, 'parts');
bad('name of an option', A, 2, 'parts');
bad('parts', A);
bad('unknown option', A, 'prats', 2);
bad('whole number', A, 'parts', 2.5);
bad('one number', A, 'parts', [2, 3]);
bad('true or false', A, 'parts', 2, 'exact', 'yes');
bad('real matrix', {A}, 'parts', 2);
bad('real matrix', 1i * A, 'parts', 2);
bad('real matrix', [], 'parts', 2);
bad('2 by 3', ones(2, 3), 'parts', 2);
bad('NaN', [0, NaN; NaN, 0], 'parts', 2);
bad('not symmetric', sparse([0, 1; 2, 0]), 'parts', 2);
bad('only by rounding', [0, 0.3; 0.1 + 0.2, 0], 'parts', 2);
bad('vertex_weights', A, 'parts', 2, 'vertex_weights', [1, 2, 3]);
bad('negative', A, 'parts', 2, 'vertex_weights', [1, 2, 3, -4]);
bad('absent', 'absent.graph', 'parts', 2);
refused('gpbound:infeasible', '.', @gpbound, A, 'capacity', 1, 'parts', 2);
refused('gpbound:resources', 'cannot write', @gpbound, A, 'parts', 2, 'certificate', 'no/where');

folder = getenv('GPBOUND_BIN');
setenv('GPBOUND_BIN', pwd());
refused('gpbound:program', 'GPBOUND_BIN', @gpbound, A, 'parts', 2);
setenv('GPBOUND_BIN', folder);
end

function notes()
before = warning('error', 'gpbound:note');
refused('gpbound:note', 'the matrix: 4 loops', @gpbound, ones(4), 'parts', 2);
result = gpbound(ones(4), 'parts', 2, 'quiet', true);
assert(result.loops_dropped == 4);
ring = sparse([2 3 4 5 6 6], [1 2 3 4 5 1], 1); % without its size, it is 6 by 5
refused('gpbound:note', 'last row holds the vertex weights', @gpbound, ring, 'parts', 2);
result = gpbound(ring, 'parts', 2, 'quiet', true);
assert(~isempty(regexp(result.notes, 'last row.*lower triangle', 'once')));
A = grid_matrix(2, 4);
refused('gpbound:note', 'upper triangle', @gpbound, triu(A), 'parts', 2);
refused('gpbound:note', 'Laplacian', @gpbound, diag(sum(A)) - A, 'parts', 2);
result = gpbound(A, 'parts', 2);
result = gpbound(A, 'parts', 2, 'given_partition', result.partition);
assert(result.given_cut == 2);
warning(before);
end

function objectives_and_constraints()
A = blkdiag(ones(3), ones(3)) - eye(6); % two triangles, joined by one edge
A(3, 4) = 1;
A(4, 3) = 1;
result = gpbound(A, 'objective', 'modularity', 'exact', true, 'certificate', 'q.cert');
for found = {result, gpbound_check('q.cert')}
    assert(found{1}.optimal && strcmp(found{1}.exact.upper_bound, '70/196'));
    assert(abs(found{1}.lower_bound - 5 / 14) < 1e-15 && found{1}.lower_bound <= 5 / 14);
end
result = gpbound(A, 'objective', 'max-cut', 'heuristic', 'none', 'certificate', 'm.cert');
checked = gpbound_check('m.cert');
assert(isempty(result.lower_bound) && isempty(checked.lower_bound) && ~checked.optimal);
result = gpbound(A, 'capacities', [2, 4], 'fixed', [2, 0, 0, 0, 0, 0], 'together', [3, 4], ...
    'apart', [1, 6; 2, 5], 'start', [2, 2, 2, 2, 1, 1], 'heuristic', 'none');
assert(isequal(result.partition', [2, 2, 2, 2, 1, 1]) && result.upper_bound == 2);
result = gpbound(A, 'target_weights', [0, 1, 2], 'given_partition', [1, 1, 2, 2, 2, 2]);
assert(strcmp(result.verdict, 'false'));
refused('gpbound:input', 'two vertices in each row', @gpbound, A, 'parts', 2, 'apart', 1:3);
refused('gpbound:input', 'count from 1', @gpbound, A, 'parts', 2, 'apart', [0, 1]);
refused('gpbound:input', 'whole numbers from 0', @gpbound, A, 'parts', 2, 'fixed', -ones(1, 6));
end
