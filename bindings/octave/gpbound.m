function result = gpbound(A, varargin)
%GPBOUND Prove a lower bound on the least cut of a graph, and find a partition.
%   RESULT = GPBOUND(A, 'parts', K) splits the graph into K balanced groups. A is
%   a dense or sparse adjacency matrix, or the name of a graph file.
%
%   RESULT = GPBOUND(A, NAME, VALUE, ...) takes the options of the command
%   "gpbound solve", with _ in place of -. The usual ones are:
%
%     'parts', K            at most K groups
%     'imbalance', P        a group may be P percent heavier than an even share
%     'capacity', W         the most vertex weight that a group may hold
%     'vertex_weights', a   a vector; or give them as one more, last row of A
%     'objective', NAME     'max-cut', 'modularity', 'cluster-editing' or 'clique-partition'
%     'capacities', w       a vector with the capacity of each group
%     'fixed', g            a vector with the group of each vertex, or 0 if it is free
%     'together', P         pairs of vertices, as the rows of a matrix; likewise 'apart'
%     'exact', true         go on until the bounds meet
%     'time_limit', S       stop after S seconds
%     'certificate', FILE   write the proof, for GPBOUND_CHECK
%     'report', FILE        write an HTML page, or if FILE ends in .svg one figure
%
%   With 'claim', 'claim_cut', 'given_partition' or 'given_certificate' it runs
%   "gpbound audit", and RESULT.verdict is 'proved', 'false' or 'not_proved'.
%
%   RESULT has a field for each key of the command's JSON, among them:
%
%     lower_bound   no partition cuts less than this
%     upper_bound   the cut of the partition; empty if none was found
%     maximised     if so, the partition gives lower_bound and the proof upper_bound
%     partition     a column with the group of each vertex, counted from 1
%     optimal       whether the bounds are equal
%     exact         the bounds as text, with all their digits
%
%   Example:
%     A = diag(ones(7, 1), 1);            % a path with 8 vertices
%     result = gpbound(A + A', 'parts', 2, 'exact', true);
%
%   See also GPBOUND_CHECK.

if nargin < 1 || mod(numel(varargin), 2) ~= 0
    error('gpbound:input', ...
        'gpbound: give a graph, and then pairs of a name and a value, such as ''parts'', 2');
end
options = option_struct(varargin);
[folder, cleanup] = scratch_folder(); %#ok<ASGLU> it is removed when cleanup goes out of scope

notes = '';
if ischar(A) || isa(A, 'string')
    file = home_expanded(char(A));
else
    file = fullfile(folder, 'A.mtx');
    [options, notes] = write_matrix(file, A, options);
end
options = arrays_as_text(options, folder, isnumeric(A) || islogical(A));

command = 'solve';
if any(isfield(options, {'claim', 'claim_cut', 'given_partition', 'given_certificate'}))
    command = 'audit';
end
line = [program_word('gpbound'), ' ', command, ' --json', option_words(options), ...
    ' -- ', shell_word(file)];
[code, output, messages] = run_line(line, folder);

% Groups count from 1 here, so the command's numbering from 0 is no news.
messages = regexprep(messages, '[^\n]*groups are renumbered from 0\n?', '');
if ~(isfield(options, 'quiet') && options.quiet)
    messages = strtrim([regexprep(notes, '([^\n]+)', 'gpbound: $1'), messages]);
end
% An audit whose verdict is not "proved" exits with 1, and still has a result.
if code ~= 0 && ~(code == 1 && strcmp(command, 'audit') && ~isempty(output))
    raise_failure(code, messages);
end
if ~isempty(messages)
    warning('gpbound:note', '%s', messages);
end
result = read_result(output);
if ~isempty(notes)
    result.notes = strtrim([notes, char(result.notes)]);
end
if strncmp(file, folder, numel(folder))
    result = rmfield(result, {'graph', 'format'});
end
end

function options = option_struct(pairs)
% An empty value leaves its option at the default.
options = struct();
for k = 1:2:numel(pairs)
    [name, value] = pairs{k:k + 1};
    if isa(name, 'string')
        name = char(name);
    end
    if isa(value, 'string')
        value = char(value);
    end
    if ~ischar(name) || ~isvarname(strrep(name, '-', '_'))
        error('gpbound:input', 'gpbound: argument %d should be the name of an option', k + 1);
    end
    if any(strcmpi(name, {'help', 'json', 'table'}))
        error('gpbound:input', 'gpbound: ''%s'' is an option of the command alone', name);
    end
    if ~isempty(value)
        options.(lower(strrep(name, '-', '_'))) = value;
    end
end
end

function words = option_words(options)
words = '';
for name = fieldnames(options)'
    value = options.(name{1});
    word = ['--', strrep(name{1}, '_', '-')];
    is_switch = any(strcmp(name{1}, ...
        {'exact', 'no_limits', 'quiet', 'second_opinion', 'unweighted', ...
        'unweighted_edges', 'unweighted_vertices'}));
    if ~is_switch
        words = [words, ' ', shell_word([word, '=', value_text(name{1}, value)])]; %#ok<AGROW>
    elseif isequal(value, true)
        words = [words, ' ', word]; %#ok<AGROW>
    elseif ~isequal(value, false)
        error('gpbound:input', 'gpbound: ''%s'' needs true or false', name{1});
    end
end
end

function text = value_text(name, value)
if ischar(value) && isrow(value) && ~strcmp(value, '-')
    text = home_expanded(value);
elseif islogical(value) && isscalar(value)
    answers = {'no', 'yes'};
    text = answers{value + 1};
elseif isnumeric(value) && isreal(value) && isscalar(value)
    text = strtrim(decimal_rows(zeros(1, 0), full(value)));
elseif strcmp(name, 'share') && isnumeric(value) && numel(value) == 2
    text = sprintf('%d/%d', value);
else
    error('gpbound:input', 'gpbound: ''%s'' needs one number, word or file name', name);
end
end
