function [code, output, messages] = run_line(line, folder)
% Runs a line of the shell. Its two streams go to files in the folder, since MATLAB would mix them.
out = fullfile(folder, 'out');
err = fullfile(folder, 'err');
code = system(['{ ', line, '; } </dev/null >', shell_word(out), ' 2>', shell_word(err)]);
output = fileread(out);
% The messages should name the caller's arguments, and not the files that stand for them.
messages = strrep(strtrim(fileread(err)), [folder, filesep, 'A.mtx'], 'the matrix');
messages = strrep(messages, [folder, filesep], '');
end
